//! The sentences of a report. They tell what was seen, and call a guess a guess.

use crate::base::english::{agreeing, count, grouped, joined, list, some_of, times};
use crate::base::stand_in::printable;
use crate::code::judging::mistakes::Diagnosis;
use crate::code::judging::{
    Breach, Broken, CaseKind, Channel, CommandDoubt, Fault, FaultExtent, Numbering, Report, Reported, SearchReport,
    TableFinding, TableReport, TestVerdict, Trial, Watched,
};
use crate::code::running::{Ending, Observation, ProgramValue};
use crate::model::mistake::Mistake;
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
            Broken::BuiltIn => "✗ right matches, but a library finds them",
        },
        (TestVerdict::Right, _) => "✓ right",
        (TestVerdict::Crash, _) => "✗ it crashes",
        (TestVerdict::Timeout, _) => "✗ it does not end in time",
        _ if report.search.is_none() => "✗ wrong table",
        _ => "✗ wrong result",
    }
}

pub fn quoted(string: &str) -> String {
    let cut = if string.chars().count() > MOST_QUOTED { "…" } else { "" };
    format!("'{}{cut}'", printable(&String::from_iter(string.chars().take(MOST_QUOTED))))
}

/// The answer comes after the prompts, so the end is kept.
pub fn quoted_end(printed: &str) -> String {
    let symbols = Vec::from_iter(printed.trim().chars());
    let (cut, kept) = symbols.split_at(symbols.len().saturating_sub(MOST_QUOTED));
    format!("'{}{}'", if cut.is_empty() { "" } else { "…" }, printable(&String::from_iter(kept)))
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
    let at = |line: &Option<usize>| line.map(|line| format!(" at line {}", report.line_name(line))).unwrap_or_default();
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
        list(lines.iter().map(|&line| report.line_name(line)), "and")
    ))
}

pub fn failure(trial: &Trial, report: &Report) -> String {
    let did = breaking_off(&trial.record.ending, report).unwrap_or_else(|| match (&trial.got, &trial.record.ending) {
        // A position that is 1 too small can look like a book's way to say "no match".
        (Some(Reported::Positions(read)), Ending::Returned(value))
            if read.is_empty() && is_one_number(value, report) =>
        {
            format!("returns {value}, which is read as no match.")
        }
        (Some(got), _) if trial.record.printed.trim().is_empty() => format!("reports {}.", answer(got)),
        (Some(got), _) => format!("reports {}. It prints {}.", answer(got), quoted_end(&trial.record.printed)),
        (None, Ending::Returned(value)) if trial.record.printed.is_empty() => {
            format!("gives {}.", quoted(&value.to_string()))
        }
        (None, _) => format!("prints {}.", quoted_end(&trial.record.printed)),
    });
    let longer = if trial.case.further.is_empty() && trial.case.pattern.len() > trial.case.text.len() {
        ", since the pattern is longer than the text"
    } else {
        ""
    };
    format!("{}, your search should report {}{longer}. But it {did}", input(trial), answer(&trial.expected))
}

pub fn breach(breach: &Breach) -> Vec<String> {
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
        Broken::ShiftsTooLittle { from, yours, least, .. } => format!(
            "the algorithm shifts the pattern from position {from} to {least} or further. \
             Your search compares with the pattern at {yours}."
        ),
        Broken::DoesNotRoll { position, times: often } => format!(
            "your search puts the symbol at position {position} into a hash {}. \
             A rolling hash takes each symbol in once, and out once.",
            times(often)
        ),
        Broken::BuiltIn => {
            let mut events = breach.trial.record.events.iter().rev();
            let name =
                events.find_map(|it| if let Observation::BuiltIn(name) = it { Some(name.as_str()) } else { None });
            format!(
                "your program leaves the search to {}, which is built in. On a long text, hardly any more of your own lines run. \
                 A built-in search or a regular expression is not this algorithm.",
                quoted(name.unwrap_or_default())
            )
        }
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
        Watched::Hidden => "Only results were checked: it reads the text in a way that cannot be watched.".into(),
        Watched::Unseen if has_promises && search.assumed.entry.is_none() => {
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

fn all_else_is_right(extent: FaultExtent) -> String {
    let (kind, others) = match extent {
        FaultExtent::Only(kind, others) => (kind, count(others, "other case")),
        FaultExtent::SkipsOverlaps(cases) => {
            let cases = count(cases, "case");
            return format!(
                "It is right on all {cases} if matches may not overlap. If your task says so, add --no-overlap."
            );
        }
    };
    let when = match kind {
        CaseKind::LongerPattern => "the pattern is longer than the text",
        CaseKind::SameLength => "the pattern is at least as long as the text",
        CaseKind::OneSymbol => "the pattern has one symbol",
        CaseKind::OverlappingMatches => "matches overlap",
        CaseKind::MatchAtTheStart => "the text starts with a match",
        CaseKind::MatchAtTheEnd => "the text ends with a match",
        CaseKind::NoMatch => "there is no match",
    };
    format!("It fails only when {when}. All else is right: it passes the {others}.")
}

fn diagnosis(Diagnosis { mistake, advice, line }: Diagnosis, report: &Report) -> String {
    let name = mistake.name_in_a_program();
    match line {
        _ if mistake == Mistake::LongerPatternUnhandled => advice.into(),
        Some(line) => format!("This mistake shows at line {}: {name}. {advice}", report.line_name(line)),
        None => format!("Your search answers like one with this mistake: {name}. {advice}"),
    }
}

fn doubted(doubt: CommandDoubt) -> String {
    match doubt {
        CommandDoubt::FitsSwapped => "It does better with the two lines in the other order. See --text-first.",
        CommandDoubt::IgnoresItsInput => {
            "It prints the same for each case, so it seems to ignore its input. Have it read the pattern and the text, \
            or name its source file in place of a command."
        }
    }
    .into()
}

pub fn why(report: &Report) -> Vec<String> {
    let mut paragraphs = match (&report.search, report.fault()) {
        (_, Some(Fault::Breach(found))) => breach(found),
        (_, Some(Fault::Failure { trial, mistake, extent, doubt })) => {
            let mut paragraphs = vec![failure(trial, report)];
            paragraphs.extend(standstill(report));
            paragraphs.extend(extent.map(all_else_is_right));
            paragraphs.extend(mistake.map(|mistake| diagnosis(mistake, report)).or(doubt.map(doubted)));
            let is_unexplained = paragraphs.len() == 1 && report.tables.iter().all(TableReport::is_right);
            if is_unexplained && report.verdict() == TestVerdict::WrongResult {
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
    if matches!(report.fault(), Some(Fault::Failure { mistake: None, extent: None, .. }))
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
