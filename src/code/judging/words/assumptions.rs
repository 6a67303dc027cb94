//! What was assumed about the program, and what its arrays allow.

use super::sentences::quoted;
use crate::base::english::{count, list};
use crate::base::stand_in::printable;
use crate::code::judging::{Anchor, Assumed, Capacity, Channel, Fault, Overlaps, PrintedPlace, Report, Returns};
use crate::code::running::{Argument, EntryPoint, Feeding, LineOrder};

fn item(typed: &Argument) -> String {
    match typed {
        Argument::Text => "the text".into(),
        Argument::Pattern => "the pattern".into(),
        Argument::TextLength => "the text's length".into(),
        Argument::PatternLength => "the pattern's length".into(),
        other => format!("the number {other}"),
    }
}

/// Stands before the verb.
fn who(assumed: &Assumed, report: &Report) -> String {
    let both = match assumed.order {
        Some(LineOrder::TextFirst) => "the text and then the pattern",
        _ => "the pattern and then the text",
    };
    match (&assumed.entry, assumed.replaced_lines) {
        (_, Some([text, pattern])) => format!(
            "your program has its text at line {} and its pattern at line {}. With other strings there, it",
            report.line_name(text),
            report.line_name(pattern)
        ),
        (Some(EntryPoint::Function(call)), _) => call.to_string(),
        (Some(EntryPoint::Main(Feeding::Typed { items, .. })), _) => {
            format!("your program reads {}, and", list(items.iter().map(item), "and then"))
        }
        (Some(_), _) => format!("your program takes {both} as arguments, and"),
        (None, _) => format!("your program reads {both}, and"),
    }
}

fn printed_place(place: &PrintedPlace) -> String {
    match place {
        PrintedPlace::Anywhere | PrintedPlace::Unlike(_) => " in what it prints".into(),
        PrintedPlace::AfterCount => " after their number".into(),
        PrintedPlace::BeforeCount => " before their number".into(),
        PrintedPlace::LastNumber => " as the last number that it prints".into(),
        PrintedPlace::LastLine => " in its last line of numbers".into(),
        PrintedPlace::BeforeLastLine => " before its last line of numbers".into(),
        PrintedPlace::AfterWord(word) => format!(" after '{word}'"),
        PrintedPlace::AfterPhrase(words) | PrintedPlace::FirstAfterPhrase(words) => {
            format!(" after '{}'", words.join(" "))
        }
        PrintedPlace::BeforeWord(word) => format!(" before '{word}'"),
        PrintedPlace::Unsigned(place) => printed_place(place),
    }
}

fn assumed(assumed: &Assumed, report: &Report) -> String {
    let reporting = &assumed.reporting;
    let verb = if reporting.channel.is_printed() { "reports" } else { "returns" };
    let what = match (reporting.goal, reporting.overlaps) {
        (Returns::All, Overlaps::Reported) => "all matches",
        (Returns::All, Overlaps::Skipped) => "the matches that do not overlap",
        (Returns::First, _) => "the first match",
        (Returns::Any, _) => "one of the matches",
        (Returns::Truth, _) => "whether there is a match",
        (Returns::Count, Overlaps::Reported) => "the number of matches",
        (Returns::Count, Overlaps::Skipped) => "the number of matches that do not overlap",
    };
    let place = match &reporting.channel {
        Channel::Part(index) => format!(" as part {} of its result", index + 1),
        Channel::Printed(_) if reporting.goal == Returns::Truth => printed_place(&PrintedPlace::Anywhere),
        Channel::Printed(place) => printed_place(place),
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
    printable(&format!("Assumed: {} {verb} {what}{place}{numbering}.", who(assumed, report)))
}

fn limits(capacity: &Capacity) -> Option<String> {
    let named = [
        (capacity.text, "symbol", " in the text"),
        (capacity.pattern, "symbol", " in the pattern"),
        (capacity.together, "symbol", " in the pattern and the text together"),
        (capacity.matches, "match", ""),
    ];
    let limits = Vec::from_iter(named.iter().filter_map(|(most, noun, place)| Some(count((*most)?, noun) + place)));
    (!limits.is_empty())
        .then(|| format!("Your arrays have a fixed size. The cases keep to at most {}.", list(limits, "and")))
}

pub fn assumptions(report: &Report) -> Vec<String> {
    let Some(search) = &report.search else {
        return vec!["No search was tested, only the building of a table.".into()];
    };
    let mut sentences = vec![assumed(&search.assumed, report)];
    if report.symbols.len() < 26 || report.symbols[0] != 'a' {
        sentences.push(format!("The cases use only the symbols {}.", quoted(&String::from_iter(&report.symbols))));
    }
    sentences.push("If that is not so, 'strtutor test --help' lists the flags.".into());
    if search.assumed.leaves_out_main {
        sentences.push("The code that reads the input was not tested.".into());
    }
    // A program that fails on a small case may fail at any size, so its limits cannot be told.
    if search.given.is_some() || !matches!(search.fault, Some(Fault::Failure { .. })) {
        sentences.extend(limits(&search.assumed.capacity));
    }
    sentences
}
