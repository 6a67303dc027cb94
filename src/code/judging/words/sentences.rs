//! The sentences of a report. They tell what was seen, and call a guess a guess.

use crate::base::english::{agreeing, count, grouped, joined, list, some_of, times};
use crate::base::stand_in::printable;
use crate::code::judging::mistakes::Diagnosis;
use crate::code::judging::{
    Anchor, Assumed, Breach, Broken, Channel, Fault, Numbering, Report, Reported, Returns, SearchReport, TableFinding,
    TableReport, TestVerdict, Trial, Watched,
};
use crate::code::running::{Ending, LineOrder, ProgramValue};
use crate::study::check::BuilderVerdict;
use crate::study::check::report::table::{cause, described, first_wrong_cell};

const MOST_LISTED: usize = 12;
const MOST_QUOTED: usize = 60;

pub fn subject(report: &Report) -> String {
    printable(&format!("{} · {}", report.algorithm, report.name))
}

pub fn headline(report: &Report) -> &'static str {
    match (report.verdict(), report.fault()) {
        (_, Some(Fault::Breach(breach))) => match breach.broken {
            Broken::GoesBack { .. } => "✗ right matches, but it goes back",
            Broken::ComparesAgain { .. } => "✗ right matches, but not in linear time",
            Broken::ShiftsTooLittle { never_skips: true, .. } => "✗ right matches, but it was not seen to skip",
            Broken::ShiftsTooLittle { .. } => "✗ right matches, but it shifts too little",
            Broken::DoesNotRoll { .. } => "✗ right matches, but it does not roll",
            Broken::DoesNotHash => "✗ right matches, but it compares everywhere",
            Broken::DoesNotVerify => "✗ it does not verify a hit",
        },
        (TestVerdict::Right, _) => "✓ right",
        (TestVerdict::Crash, _) => "✗ it crashes",
        (TestVerdict::Timeout, _) => "✗ it does not end in time",
        _ if report.search.is_none() => "✗ wrong table",
        _ => "✗ wrong result",
    }
}

fn quoted(string: &str) -> String {
    let cut = if string.chars().count() > MOST_QUOTED { "…" } else { "" };
    format!("'{}{cut}'", printable(&String::from_iter(string.chars().take(MOST_QUOTED))))
}

fn assumed(assumed: &Assumed) -> String {
    let (reporting, lines) = (
        &assumed.reporting,
        match assumed.order {
            LineOrder::PatternFirst => "the pattern and then the text",
            LineOrder::TextFirst => "the text and then the pattern",
        },
    );
    let who = assumed.call.as_ref().map_or(format!("your program reads {lines}, and"), ToString::to_string);
    let verb = if reporting.channel.is_printed() { "reports" } else { "returns" };
    let what = match reporting.goal {
        Returns::All => "all matches",
        Returns::First => "the first match",
        Returns::Any => "one of the matches",
        Returns::Truth => "whether there is a match",
        Returns::Count => "the number of matches",
    };
    let place = match &reporting.channel {
        Channel::Part(index) => format!(" as part {} of its result", index + 1),
        Channel::PrintedAfter(word) | Channel::FirstPrintedAfter(word) => format!(" after the word '{word}'"),
        Channel::PrintedAfterCount => " after their number".into(),
        Channel::Printed => " in what it prints".into(),
        Channel::LastOfEach => " as the last part of each tuple".into(),
        Channel::Returned => String::new(),
    };
    let numbering = match reporting.goal {
        Returns::Truth | Returns::Count => String::new(),
        _ if reporting.anchor == Anchor::End => {
            format!(", each by its last position, counted from {}", reporting.numbering.first())
        }
        _ => format!(", counted from {}", reporting.numbering.first()),
    };
    printable(&format!("Assumed: {who} {verb} {what}{place}{numbering}."))
}

pub fn assumptions(report: &Report) -> Vec<String> {
    let Some(search) = &report.search else {
        return vec!["No search was tested, only the building of a table.".into()];
    };
    let mut sentences = vec![assumed(&search.assumed)];
    if report.symbols.len() < 26 || report.symbols[0] != 'a' {
        sentences.push(format!("The cases use only the symbols {}.", quoted(&String::from_iter(&report.symbols))));
    }
    sentences.push("If that is not so, 'strtutor test --help' lists the flags.".into());
    sentences
}

fn answer(answer: &Reported) -> String {
    match answer {
        Reported::Positions(positions) if positions.is_empty() => "no match".into(),
        Reported::Positions(positions) if positions.len() == 1 => format!("a match at {}", positions[0]),
        Reported::Positions(positions) => format!("matches at {}", some_of(positions, positions.len(), MOST_LISTED)),
        Reported::Truth(true) => "that there is a match".into(),
        Reported::Truth(false) => "that there is no match".into(),
        Reported::Count(matches) => count(matches, "match"),
    }
}

/// Follows "it" or a function's name. `None` for a run that came to its end.
fn breaking_off(ending: &Ending, report: &Report) -> Option<String> {
    let at = |line: &Option<usize>| line.map(|line| format!(" at line {line}")).unwrap_or_default();
    match ending {
        Ending::Returned(_) => None,
        Ending::Crashed { message, line } | Ending::Refused { message, line } => {
            Some(format!("stops{} with an error: {}.", at(line), printable(message).trim_end_matches('.')))
        }
        Ending::TimedOut { line } => Some(format!(
            "was stopped{} after {}. That is most likely an endless loop. If it is only slow, raise --timeout.",
            at(line),
            count(report.limit.as_secs_f64(), "second")
        )),
    }
}

fn input(trial: &Trial) -> String {
    let patterns = trial.case.spelled_patterns();
    let (noun, named) =
        (agreeing(patterns.len(), "pattern", "patterns"), list(patterns.iter().map(|it| quoted(it)), "and"));
    format!("For the {noun} {named} in the text {}", quoted(&trial.case.spelled_text()))
}

/// Whether the search's result is this value, and that is a number, alone or in a list.
fn is_one_number(returned: &ProgramValue, report: &Report) -> bool {
    let is_read = report.search.as_ref().is_some_and(|it| it.assumed.reporting.channel == Channel::Returned);
    is_read
        && match returned {
            ProgramValue::List(items) => matches!(items[..], [ProgramValue::Number(_)]),
            other => matches!(other, ProgramValue::Number(_)),
        }
}

fn standstill(report: &Report) -> Option<String> {
    if report.verdict() != TestVerdict::Timeout {
        return None;
    }
    let lines = report.replay.as_ref()?.standstill()?;
    let (noun, verb) = (agreeing(lines.len(), "line", "lines"), agreeing(lines.len(), "runs", "run"));
    Some(format!(
        "In the last steps that were watched, {noun} {} {verb} again and again, and none of the variables in view changes.",
        list(&lines, "and")
    ))
}

fn failure(trial: &Trial, report: &Report) -> String {
    let did = breaking_off(&trial.record.ending, report).unwrap_or_else(|| match (&trial.got, &trial.record.ending) {
        // A position that is 1 too small can look like a book's way to say "no match".
        (Some(Reported::Positions(read)), Ending::Returned(value))
            if read.is_empty() && is_one_number(value, report) =>
        {
            format!("returns {value}, which is read as no match.")
        }
        (Some(got), _) if trial.record.printed.trim().is_empty() => format!("reports {}.", answer(got)),
        (Some(got), _) => format!("reports {}. It prints {}.", answer(got), quoted(trial.record.printed.trim())),
        (None, Ending::Returned(value)) if trial.record.printed.is_empty() => {
            format!("gives {}.", quoted(&value.to_string()))
        }
        (None, _) => format!("prints {}.", quoted(trial.record.printed.trim())),
    });
    let longer = if trial.case.further.is_empty() && trial.case.pattern.len() > trial.case.text.len() {
        ", since the pattern is longer than the text"
    } else {
        ""
    };
    format!("{}, your search should report {}{longer}. But it {did}", input(trial), answer(&trial.expected))
}

fn breach(breach: &Breach) -> Vec<String> {
    let seen = match breach.broken {
        Broken::GoesBack { from, to } => format!(
            "your search reads the text at position {from}, and then goes back to position {to}. \
             This algorithm never goes back in the text."
        ),
        Broken::ComparesAgain { position, times: often } => format!(
            "your search comes back to position {position} of the text, and is there {} in all. \
             This algorithm remembers what has matched, and does not compare it again.",
            times(often)
        ),
        Broken::ShiftsTooLittle { yours, least, .. } => format!(
            "the algorithm shifts the pattern from position 0 to {least} or further. \
             Your search compares with the pattern at {yours}."
        ),
        Broken::DoesNotRoll { position, times: often } => format!(
            "your search puts the symbol at position {position} into a hash {}. \
             A rolling hash takes each symbol in once, and out once.",
            times(often)
        ),
        Broken::DoesNotHash => {
            "your search compares symbols at every alignment. This algorithm compares them only where the \
            hashes are equal."
                .into()
        }
        Broken::DoesNotVerify => "your search reports a match, but was not seen to compare any symbols. Two different \
            strings can have the same hash, so a hit must be verified. If you mean to trust the hash, \
            use --mode monte-carlo."
            .into(),
    };
    let mut paragraphs = vec![format!("No wrong result was found. {}, {seen}", input(&breach.trial))];
    if let Broken::ShiftsTooLittle { kin: Some(kin), .. } = breach.broken {
        paragraphs
            .push(format!("Your shifts were long enough for {kin}. If that is your task, use 'strtutor test {kin}'."));
    }
    paragraphs.extend(breach.cost.map(|cost| {
        let (length, yours, own) = (grouped(cost.length), count(cost.yours, "comparison"), grouped(cost.algorithm));
        format!("On one text of {length} symbols, your search makes {yours}, and the tutor's makes {own}.")
    }));
    paragraphs
}

fn right(search: &SearchReport, report: &Report) -> Vec<String> {
    if let Some(trial) = &search.given {
        let reported = format!("{}, your search reports {}, which is right.", input(trial), answer(&trial.expected));
        return vec![reported + " Only this case was tried."];
    }
    let has_promises = !report.algorithm.card().promises.is_empty();
    let how = match search.watched {
        Watched::Seen if has_promises => "The way it reads the text was watched too, and no fault was seen.".to_owned(),
        Watched::LeftToPython => {
            "Only results were checked: it hands the text to a method of Python, such as find or encode.".into()
        }
        Watched::Unseen if has_promises && search.assumed.call.is_none() => {
            "Only results were checked: it reports no comparisons. The files from --start show how to do that.".into()
        }
        Watched::Unseen if has_promises => "Only results were checked: its comparisons cannot be seen.".into(),
        _ => "Only results were checked.".into(),
    };
    vec![format!("Your search is right on all {}. {how}", count(search.tried, "case"))]
}

fn table(table: &TableReport, report: &Report) -> String {
    let call = printable(&table.call.to_string());
    match &table.finding {
        TableFinding::Judged(BuilderVerdict::Right(reading)) => {
            let (owner, tried) = (reading.table.run.algorithm, count(table.tried, "pattern"));
            format!("Your table {call} is right for {tried}, as a table of {owner}: {}.", described(reading))
        }
        TableFinding::Judged(BuilderVerdict::Wrong { pattern, slip }) => {
            // The shortest pattern that fails is named, so a shorter one most likely gets a right table.
            let is_apart = matches!(report.fault(), Some(Fault::Failure { trial, .. })
                if trial.case.pattern.len() < pattern.chars().count());
            let lead = if is_apart { "There seems to be a second fault, on a longer pattern. " } else { "" };
            let nearest = format!(
                "{lead}Your table {call} is not right in any form that the tutor knows. The nearest is that of {}: {}. \
                 It differs for the pattern {}.",
                slip.reading.table.run.algorithm,
                described(&slip.reading),
                quoted(pattern)
            );
            joined([nearest, first_wrong_cell(slip)].into_iter().chain(slip.refutation()).chain(cause(slip)), " ")
        }
        TableFinding::BrokeOff { pattern, ending } => {
            format!("For the pattern {}, {call} {}", quoted(pattern), breaking_off(ending, report).unwrap_or_default())
        }
    }
}

pub fn why(report: &Report) -> Vec<String> {
    let mut paragraphs = match (&report.search, report.fault()) {
        (_, Some(Fault::Breach(found))) => breach(found),
        (_, Some(Fault::Failure { trial, mistake, fits_swapped })) => {
            let mut paragraphs = vec![failure(trial, report)];
            paragraphs.extend(standstill(report));
            if let Some(Diagnosis { mistake, advice }) = mistake {
                let name = mistake.name_in_a_program();
                paragraphs.push(format!("Your search answers like one with this mistake: {name}. {advice}"));
            } else if *fits_swapped {
                paragraphs.push("It does better with the two lines in the other order. See --text-first.".into());
            } else if report.verdict() == TestVerdict::WrongResult && report.tables.iter().all(TableReport::is_right) {
                paragraphs.push("The tutor cannot name your mistake.".into());
            }
            paragraphs
        }
        (Some(search), None) => right(search, report),
        (None, None) => Vec::new(),
    };
    // Beside a right search, a function that fits no known table may be a table of the student's own.
    let is_right_search = report.search.is_some() && report.fault().is_none();
    paragraphs.extend(report.tables.iter().filter(|it| it.is_right() || !is_right_search).map(|it| table(it, report)));
    if matches!(report.fault(), Some(Fault::Failure { .. }))
        && !report.tables.is_empty()
        && report.tables.iter().all(TableReport::is_right)
    {
        paragraphs.push("So the fault is likely to be in the search, or in how it uses the table.".into());
    }
    let numbering = report.search.as_ref().map(|search| search.assumed.reporting.numbering);
    if report.replay.is_some() && numbering == Some(Numbering::FromOne) {
        paragraphs.push("The picture counts positions from 0, and your results count them from 1.".into());
    }
    paragraphs
}
