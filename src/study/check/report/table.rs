//! The verdict on a table.

use crate::base::english::{count, joined, list};
use crate::base::error::Fallible;
use crate::model::card::{Book, RowKey};
use crate::model::input::Extra;
use crate::model::paper::Paper;
use crate::model::scene::{Row, Table, Tone, TonedCell, Value};
use crate::runs::harm::Harm;
use crate::study::check::{Doubt, Ground, Judged, Reading, Slip, TableVerdict, Twist};

/// A longer table is not printed again.
const MOST_SHOWN: usize = 200;
const MOST_DERIVED: usize = 20;

/// The table and its convention, without the algorithm.
pub fn described(reading: &Reading) -> String {
    let (table, layout) = (&reading.table, reading.layout());
    let row = if let RowKey::Symbol(_) = table.key()
        && !table.is_by_symbol()
    {
        format!("row '{}' of ", table.name)
    } else {
        String::new()
    };
    let switches = table.run.input.switches().flags();
    let switches = Some(joined(switches, " ")).filter(|all| !all.is_empty()).map(|all| format!(" ({all})"));
    let accepting = table.run.input.has(Extra::AcceptingState).then(|| "with the accepting state".to_owned());
    let clauses =
        [format!("{row}{}{}", table.called, switches.unwrap_or_default())].into_iter().chain(accepting).chain([layout]);
    joined(clauses.filter(|clause| !clause.is_empty()), ", ")
}

fn book(reading: &Reading) -> Option<String> {
    let course = &reading.own_book()?.book;
    let (algorithm, label) = (reading.table.run.algorithm, reading.book_label()?);
    Some(format!("'strtutor explore {algorithm} --notation {}' shows it as '{label}'.", course.id()))
}

fn read_as(reading: &Reading, paper: &mut dyn Paper) -> Fallible {
    paper.paragraph(&format!("Your table was read as {}.", reading.parsing.how))
}

/// The student's entries over the right ones.
pub fn side_by_side(slip: &Slip) -> Table {
    let reading = &slip.reading;
    let right = reading.right_entries();
    let length = right.len().max(reading.given.len());
    let differs = |column: usize| match reading.given.get(column) {
        Some(Some(given)) => right.get(column) != Some(given),
        Some(None) => false,
        None => true,
    };
    let yours = reading.given.iter().map(|entry| entry.map_or("-".into(), |entry| reading.shown(entry)));
    let marks = (0..length).map(|column| if differs(column) || column == slip.first_wrong { "✗" } else { "" });
    let mut rows = Vec::from_iter(reading.symbols().map(|all| Row::named("symbol", "symbol", all)));
    let toned_rows = [rows.len(), rows.len() + 2];
    rows.push(Row::named("yours", "yours", yours));
    rows.push(Row::named("right", "right", right.iter().map(|&entry| reading.shown(entry))));
    rows.push(Row::named("marks", "", marks));
    let mut table = Table::new("", "entry", 1..=length, rows);
    for column in (0..length).filter(|&column| differs(column)) {
        table.tones.extend(toned_rows.map(|row| TonedCell { row, column, tone: Tone::Mismatched }));
    }
    table
}

pub fn first_wrong_cell(slip: &Slip) -> String {
    let (reading, index) = (&slip.reading, slip.first_wrong);
    let entry = format!("entry {}", index + 1);
    let named = reading.head(index).map_or(entry.clone(), |head| format!("{entry} from the left, at {head}"));
    let lengths = format!(
        "Yours has {}, and it should have {}.",
        count(reading.given.len(), "entry"),
        reading.right_entries().len()
    );
    let lengths = if reading.has_right_length() { String::new() } else { lengths + " " };
    match (reading.given.get(index), reading.right(index)) {
        (Some(&given), Some(right)) => {
            let (given, right) =
                (given.map_or("nothing".into(), |it| reading.shown(it).to_string()), reading.shown(right));
            format!("{lengths}The first wrong cell is {named}: you have {given}, and it should be {right}.")
        }
        (None, Some(_)) => format!("{lengths}It is right as far as it goes. The first that is missing is {named}."),
        _ => lengths + "The others are right.",
    }
}

pub fn cause(slip: &Slip) -> Option<String> {
    slip.mistake.as_ref().map(|row| format!("It looks as if you {} ({}).", row.mistake.sentence(), row.how))
}

fn harm(harm: &Harm) -> String {
    match harm {
        Harm::Counterexample { text, expected, got } => {
            let lacking = |from: &[usize], other: &[usize]| {
                let times = |list: &[usize], at: &usize| list.iter().filter(|&it| it == at).count();
                from.iter().copied().find(|at| times(from, at) > times(other, at))
            };
            let lost = lacking(expected, got).map(|at| format!("skips the match at position {at}"));
            let invented =
                lacking(got, expected).map(|at| format!("reports a match at position {at} that is not there"));
            let fault = list(lost.into_iter().chain(invented), "and");
            format!(
                "On the text '{text}', a search with your table {fault}. Positions count from 0, and no shorter text shows this."
            )
        }
        Harm::Stuck { text } => format!(
            "On the text '{text}', a search with your table cannot go on: an entry does not lead forward, or leads outside the table or the text."
        ),
        Harm::Safe { slower: None } => {
            "Still, your table is safe: a search with it finds just the right matches, on every text.".into()
        }
        Harm::Safe { slower: Some(slower) } => format!(
            "Your table is safe but slower. A search with it finds just the right matches, but on the text '{}' it makes {}, and not {}.",
            slower.text,
            count(slower.own, "comparison"),
            slower.right
        ),
    }
}

/// Where a convention takes several changes, the words alone are hard to follow.
fn derivation(reading: &Reading, paper: &mut dyn Paper) -> Fallible {
    let stages = reading.stages();
    if stages.len() < 3 || reading.given.len() > MOST_DERIVED {
        return Ok(());
    }
    let length = stages.iter().map(|(_, entries)| entries.len()).max().unwrap_or(0);
    let row =
        |(words, entries): &(String, Vec<i64>)| Row::named("stage", words, entries.iter().copied().map(Value::Number));
    paper.table(&Table::new("", "one change at a time", 1..=length, stages.iter().map(row).collect()))
}

fn right(readings: &[Reading], doubt: Option<&Doubt>, paper: &mut dyn Paper) -> Fallible {
    let mut told = Vec::new();
    for (reading, description) in readings.iter().map(|reading| (reading, described(reading))) {
        if !told.contains(&description) {
            let alike =
                readings.iter().filter(|other| described(other) == description).map(|other| other.table.run.algorithm);
            let sentence = format!("✓ Right for {}: {description}.", list(alike, "and"));
            paper.paragraph(&joined([sentence].into_iter().chain(book(reading)), " "))?;
            if told.is_empty() {
                derivation(reading, paper)?;
            }
            told.push(description);
        }
    }
    doubt.iter().try_for_each(|doubt| paper.paragraph(&warning(doubt)))
}

fn warning(Doubt { slip, ground }: &Doubt) -> String {
    let (meant, algorithm) = (described(&slip.reading), slip.reading.table.run.algorithm);
    let likeness = match (ground, slip.mistake_id()) {
        (Ground::KnownMistake, Some(mistake)) => {
            format!("You get the same numbers for {meant}, if you {}.", mistake.sentence())
        }
        (Ground::ShortRow, _) => format!("So short a row says little, and only one cell differs from {meant}."),
        _ => format!("Few write it so, and only one cell differs from {meant}."),
    };
    format!(
        "Take care. {likeness} If your course has that table, check yours with its --notation, or with -a {algorithm}."
    )
}

fn twist(twist: Twist) -> &'static str {
    match twist {
        Twist::Added(1..) => "Each entry is 1 too large.",
        Twist::Added(_) => "Each entry is 1 too small.",
        Twist::Reversed => "These are the right entries, but in reverse order.",
    }
}

/// What the table must be, if the student or the teacher has said so.
fn demand(judged: &Judged, notation: Option<&Book>) -> Option<String> {
    let by_notation = notation.map(|course| format!("In the notation {}, it should be", course.id()));
    let label = judged.label.as_ref().map(|label| label.replace('\'', "′"));
    by_notation.or(label.map(|label| format!("You call it '{label}', so it is checked as")))
}

fn wrong(slip: &Slip, demand: Option<String>, paper: &mut dyn Paper) -> Fallible {
    let reading = &slip.reading;
    let lead = demand.unwrap_or_else(|| format!("The nearest is {}:", reading.table.run.algorithm));
    let nearest = format!("✗ Not right. {lead} {}.", described(reading));
    paper.paragraph(&joined([nearest].into_iter().chain(book(reading)), " "))?;
    if reading.given.len() <= MOST_SHOWN {
        paper.table(&side_by_side(slip))?;
    }
    paper.paragraph(&joined([first_wrong_cell(slip)].into_iter().chain(slip.refutation()), " "))?;
    let sentences = Vec::from_iter(reading.twist().map(|it| twist(it).to_owned()).into_iter().chain(cause(slip)));
    if sentences.is_empty() && reading.is_one_swap() {
        return paper.paragraph("Two entries have changed places, and all others are right.");
    }
    paper.paragraph(&if sentences.is_empty() {
        "No common mistake gives this table.".into()
    } else {
        sentences.join(" ")
    })
}

pub fn write(judged: &Judged, notation: Option<&Book>, paper: &mut dyn Paper) -> Fallible {
    read_as(judged.verdict.likeliest(), paper)?;
    verdict(&judged.verdict, demand(judged, notation), paper)?;
    let Some(other) = &judged.otherwise else { return Ok(()) };
    paper.paragraph(&format!(
        "Your entries are those of another table: {} ({}).",
        described(other),
        other.table.run.algorithm
    ))
}

fn verdict(verdict: &TableVerdict, demand: Option<String>, paper: &mut dyn Paper) -> Fallible {
    match verdict {
        TableVerdict::Right { readings, doubt } => right(readings, doubt.as_ref(), paper),
        TableVerdict::Wrong { slip, harm: found } => {
            wrong(slip, demand, paper)?;
            found.iter().try_for_each(|found| paper.paragraph(&harm(found)))
        }
        TableVerdict::NothingClose(slips) if demand.is_some() => wrong(&slips[0], demand, paper),
        TableVerdict::NothingClose(slips) => {
            paper.paragraph(
                "✗ Nothing is close. It is none of the tables that were tried for this pattern, nor near a usual one. \
                 Check the pattern. These are the likeliest tables for it:",
            )?;
            slips.iter().map(|slip| &slip.reading).try_for_each(|reading| {
                let entries = reading.right_entries();
                let shown = joined(entries.iter().take(MOST_SHOWN).map(|&it| reading.shown(it)), " ")
                    + if entries.len() > MOST_SHOWN { " …" } else { "" };
                paper.paragraph(&format!("{}, {}: {shown}", reading.table.run.algorithm, described(reading)))
            })
        }
    }
}
