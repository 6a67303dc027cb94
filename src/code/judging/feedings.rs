//! The ways in which a whole program may be meant to get its text and its pattern.

use itertools::{Itertools, iproduct};

use super::names::{MODULUS, suggested_number, suggests_a_length, suggests_the_pattern};
use crate::code::running::Argument::{self, Number, Pattern, PatternLength, Text, TextLength};
use crate::code::running::{EntryPoint, Feeding, LineOrder};
use crate::code::source::{Asked, HashClues, MainProgram};

/// `a` and `b` are the two strings, in either order, and `|a|` is a length.
const USUAL_LAYOUTS: [&str; 12] = [
    "a b",
    "1 a b",
    "|a| |b| a b",
    "|a| a |b| b",
    "|a| a b",
    "1 |a| |b| a b",
    "1 |a| a |b| b",
    "a b 101",
    "a 1 b",
    "2 a b",
    "3 a b",
    "1 a 2 b 3",
];
const MOST_NUMBERS: usize = 4;
const MOST_FROM_THE_SOURCE: usize = 80;

fn typed(items: Vec<Argument>, separator: char) -> EntryPoint {
    EntryPoint::Main(Feeding::Typed { items, separator })
}

fn length_of(string: &Argument) -> Argument {
    if *string == Text { TextLength } else { PatternLength }
}

/// Before the strings, 1 may be a count of cases or a menu's entry. After them it may be taken for a modulus, which
/// would hide each fault of the hash.
fn numbers_for(asked: &Asked, is_before_the_strings: bool) -> Vec<Argument> {
    let lengths =
        if suggests_the_pattern(&asked.hint) { [PatternLength, TextLength] } else { [TextLength, PatternLength] };
    match suggested_number(&asked.hint) {
        Some(number) if !is_before_the_strings => vec![Number(number)],
        Some(number) => [Number(number)].into_iter().chain(lengths).collect(),
        None if suggests_a_length(&asked.hint) => lengths.into(),
        None if is_before_the_strings => [Number(1)].into_iter().chain(lengths).chain([Number(MODULUS)]).collect(),
        None => lengths.into_iter().chain([MODULUS, 0].map(Number)).collect(),
    }
}

/// The same with 1 for a leading length. If that works as well, the number was a count of cases.
pub fn with_a_count(entry: &EntryPoint) -> Option<EntryPoint> {
    let EntryPoint::Main(Feeding::Typed { items, separator }) = entry else { return None };
    let [TextLength | PatternLength, rest @ ..] = &items[..] else { return None };
    Some(typed([&[Number(1)], rest].concat(), *separator))
}

/// Those that fit what the source reads, the likeliest first. There are none unless it reads exactly two strings.
pub fn from_the_source(main: &MainProgram) -> Vec<EntryPoint> {
    let strings = Vec::from_iter(main.asks.iter().filter(|asked| !asked.is_number));
    let [first, second] = strings[..] else { return Vec::new() };
    if main.asks.len() - strings.len() > MOST_NUMBERS {
        return Vec::new();
    }
    let is_pattern_first = suggests_the_pattern(&first.hint) && !suggests_the_pattern(&second.hint);
    let both = if is_pattern_first { [Pattern, Text] } else { [Text, Pattern] };
    let choices = main.asks.iter().enumerate().map(|(index, asked)| match asked {
        Asked { is_number: true, .. } => numbers_for(asked, main.asks[..index].iter().all(|it| it.is_number)),
        _ if std::ptr::eq(asked, first) => both.to_vec(),
        _ => both.iter().rev().cloned().collect(),
    });
    let ranked = choices.map(|choices| Vec::from_iter(choices.into_iter().enumerate())).multi_cartesian_product();
    let sorted = ranked.sorted_by_key(|items| items.iter().map(|(rank, _)| rank).sum::<usize>());
    let layouts = sorted.map(|items| Vec::from_iter(items.into_iter().map(|(_, item)| item)));
    let layouts = layouts.filter(|items| items.iter().filter(|it| !matches!(it, Number(_))).all_unique());
    layouts.take(MOST_FROM_THE_SOURCE).map(|items| typed(items, '\n')).collect()
}

/// The layouts of online judges and of menus, for a source that does not show its own.
pub fn usual(main: &MainProgram, least_items: usize) -> Vec<EntryPoint> {
    let mut entries = Vec::new();
    if main.reads_arguments {
        entries.extend(
            [LineOrder::PatternFirst, LineOrder::TextFirst].map(|it| EntryPoint::Main(Feeding::CommandLine(it))),
        );
    }
    if !main.reads_input {
        return entries;
    }
    let layouts = USUAL_LAYOUTS.into_iter().filter(|layout| layout.split(' ').count() >= least_items);
    for (layout, [one, other]) in iproduct!(layouts, [[Text, Pattern], [Pattern, Text]]) {
        let items = layout.split_whitespace().map(|item| match item {
            "a" => one.clone(),
            "b" => other.clone(),
            "|a|" => length_of(&one),
            "|b|" => length_of(&other),
            number => Number(number.parse().expect("a layout has only these")),
        });
        let items = Vec::from_iter(items);
        entries.extend(['\n', ' '].map(|separator| typed(items.clone(), separator)));
    }
    entries
}

/// For each pair of its fixed strings, with the longer one as the text.
pub fn fixed(main: &MainProgram, clues: &HashClues) -> Vec<EntryPoint> {
    // A program that has a string's length as a number too cannot take other strings.
    let is_free = |&(_, length): &(usize, usize)| length <= 2 || !clues.numbers.contains(&(length as u64));
    let strings = Vec::from_iter(main.strings.iter().map(|it| it.length).enumerate().filter(is_free));
    let pairs = iproduct!(&strings, &strings).filter(|(text, pattern)| text.0 != pattern.0 && text.1 >= pattern.1);
    pairs.map(|(text, pattern)| EntryPoint::Main(Feeding::Fixed { text: text.0, pattern: pattern.0 })).collect()
}
