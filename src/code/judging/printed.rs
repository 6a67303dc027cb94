//! Finds the answer in what a program prints. Where it stands is learnt from the program's own sentences.

use itertools::Itertools;

use crate::base::english::joined;
use crate::code::running::{Case, Ending, ProgramValue, Recording};

const WORDS_FOR_NO: [&str; 6] = ["no", "not", "false", "none", "absent", "missing"];
const WORDS_FOR_A_NEAR_MISS: [&str; 4] = ["spurious", "collision", "positive", "mismatch"];
const MOST_LABELS: usize = 20;
const LONGEST_PHRASE: usize = 4;
const MOST_PHRASES: usize = 40;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum PrintedPlace {
    Anywhere,
    /// The number of matches, and then their positions, as online judges ask.
    AfterCount,
    BeforeCount,
    LastNumber,
    /// Of the lines that have a number.
    LastLine,
    /// Of the lines that have a number. The last one may be a table.
    BeforeLastLine,
    /// The rest of each line that has this word, where other things are printed too.
    AfterWord(String),
    /// The numbers that follow these words, up to the next word.
    AfterPhrase(Vec<String>),
    /// Only the first of them, as in `found at 3, 5` for a match from 3 to 5.
    FirstAfterPhrase(Vec<String>),
    BeforeWord(String),
    /// It prints one of two sentences. This is the one for no match.
    Unlike(String),
    /// A dash before a number is no minus, as in `position:-3`.
    Unsigned(Box<PrintedPlace>),
}

struct PrintedNumber<'a> {
    value: i64,
    /// Those since the start of the line or since another number. A list goes on under its first number's words.
    phrase: Vec<&'a str>,
    is_first: bool,
    next_word: Option<&'a str>,
}

pub fn numbers_in(text: &str) -> impl Iterator<Item = i64> {
    let pieces = text.split(|it: char| !it.is_ascii_digit() && it != '-' && it != '−');
    pieces.filter_map(|piece| piece.replace('−', "-").parse().ok())
}

fn words_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty())
}

pub fn says_no(text: &str) -> bool {
    text.contains("n't") || words_in(text).any(|word| WORDS_FOR_NO.contains(&word.to_lowercase().as_str()))
}

/// What it printed, and a message that it returned. A line that tells of a near miss is left out.
fn said(record: &Recording) -> String {
    let returned =
        if let Ending::Returned(ProgramValue::Text(message)) = &record.ending { message.as_str() } else { "" };
    let is_near_miss =
        |line: &str| words_in(line).any(|word| WORDS_FOR_A_NEAR_MISS.iter().any(|it| it.eq_ignore_ascii_case(word)));
    joined(record.printed.lines().chain(returned.lines()).filter(|line| !is_near_miss(line)), "\n")
}

/// Whether the word is only the program's echo of a string that it was given.
fn is_echo(word: &str, case: &Case) -> bool {
    case.patterns().chain([&case.text]).any(|string| word.chars().eq(string.iter().copied()))
}

/// All that it says, without the strings that it was given.
pub fn wording(record: &Recording, case: &Case) -> String {
    let said = said(record);
    joined(said.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty() && !is_echo(word, case)), " ")
}

/// Its words and its numbers, in order.
fn tokens(line: &str) -> Vec<&str> {
    let is_in_a_number = |letter: char| letter.is_ascii_digit() || letter == '-';
    let (mut tokens, mut rest) = (Vec::new(), line);
    while let Some(start) = rest.find(|it: char| it.is_alphabetic() || is_in_a_number(it)) {
        rest = &rest[start..];
        let is_word = rest.starts_with(char::is_alphabetic);
        let belongs =
            |&(at, it): &(usize, char)| if is_word { it.is_alphabetic() } else { it.is_ascii_digit() || at == 0 };
        let length = rest.char_indices().take_while(belongs).map(|(_, it)| it.len_utf8()).sum();
        tokens.push(&rest[..length]);
        rest = &rest[length..];
    }
    tokens.retain(|token| *token != "-");
    tokens
}

fn numbers_with_words<'a>(said: &'a str, case: &Case) -> Vec<PrintedNumber<'a>> {
    let (mut numbers, mut phrase, mut is_first) = (Vec::<PrintedNumber>::new(), Vec::new(), true);
    for line in said.lines() {
        let (mut starts_a_phrase, earlier) = (true, numbers.len());
        for token in tokens(line) {
            if let Ok(value) = token.parse() {
                numbers.push(PrintedNumber { value, phrase: phrase.clone(), is_first, next_word: None });
                (starts_a_phrase, is_first) = (true, false);
            } else if !is_echo(token, case) {
                if starts_a_phrase {
                    numbers[earlier..].last_mut().into_iter().for_each(|number| number.next_word = Some(token));
                    phrase.clear();
                }
                phrase.push(token);
                (starts_a_phrase, is_first) = (false, true);
            }
        }
    }
    numbers
}

impl PrintedPlace {
    fn numbers(&self, said: &str, case: &Case) -> Option<Vec<i64>> {
        let all = || Vec::from_iter(numbers_in(said));
        let lines = || Vec::from_iter(said.lines().filter(|line| numbers_in(line).next().is_some()));
        let chosen = |is_chosen: &dyn Fn(&PrintedNumber) -> bool| {
            Some(numbers_with_words(said, case).iter().filter(|it| is_chosen(it)).map(|it| it.value).collect())
        };
        let follows = |number: &PrintedNumber, words: &[String]| {
            let own = words.iter().filter(|word| !is_echo(word, case));
            own.clone().count() <= number.phrase.len()
                && own.rev().zip(number.phrase.iter().rev()).all(|(one, other)| one == other)
        };
        let without_count = |split: Option<(&i64, &[i64])>| match split {
            Some((&count, positions)) => (count.max(0) == positions.len() as i64).then(|| positions.to_vec()),
            None => Some(Vec::new()),
        };
        match self {
            Self::Anywhere | Self::Unlike(_) => Some(all()),
            Self::AfterCount => without_count(all().split_first()),
            Self::BeforeCount => without_count(all().split_last()),
            Self::LastNumber => Some(Vec::from_iter(all().pop())),
            Self::LastLine => Some(lines().into_iter().rev().take(1).flat_map(numbers_in).collect()),
            Self::BeforeLastLine => Some(lines().into_iter().dropping_back(1).flat_map(numbers_in).collect()),
            Self::AfterWord(word) => {
                Some(said.lines().filter_map(|it| it.split_once(word)).flat_map(|it| numbers_in(it.1)).collect())
            }
            Self::AfterPhrase(words) => chosen(&|number| follows(number, words)),
            Self::FirstAfterPhrase(words) => chosen(&|number| number.is_first && follows(number, words)),
            Self::BeforeWord(word) => chosen(&|number| number.next_word == Some(word)),
            Self::Unsigned(place) => place.numbers(&said.replace('-', " "), case),
        }
    }

    /// `None` if what it printed does not have this form.
    pub fn value(&self, record: &Recording, case: &Case) -> Option<ProgramValue> {
        let said = said(record);
        match self {
            Self::Anywhere => Some(ProgramValue::Text(said.trim().into())),
            Self::Unlike(no) => Some(ProgramValue::Truth(wording(record, case) != *no)),
            _ => Some(ProgramValue::List(self.numbers(&said, case)?.into_iter().map(ProgramValue::Number).collect())),
        }
    }
}

/// The sentence for no match, if the program has just two, and a list of English words cannot tell which is which.
fn sentence_for_no(cases: &[Case], records: &[Recording]) -> Option<PrintedPlace> {
    let told = |has_match: bool| {
        let probes = cases.iter().zip(records).filter(|(case, _)| case.matches().is_empty() != has_match);
        probes.map(|(case, record)| wording(record, case)).all_equal_value().ok()
    };
    let (yes, no) = (told(true)?, told(false)?);
    let has_other_numbers = !numbers_in(&yes).eq(numbers_in(&no));
    let is_swapped = says_no(&yes) && !says_no(&no);
    (!has_other_numbers && !is_swapped).then_some(PrintedPlace::Unlike(no))
}

/// The places that are worth a try for a program that has printed this, the likeliest first.
pub fn places(cases: &[Case], records: &[Recording]) -> Vec<PrintedPlace> {
    use PrintedPlace::*;
    let said = Vec::from_iter(records.iter().map(said));
    let numbered_lines = said.iter().flat_map(|it| it.lines()).filter(|line| numbers_in(line).next().is_some());
    let labels = numbered_lines.flat_map(words_in).filter(|word| word.len() > 1).unique().take(MOST_LABELS);
    let numbers = Vec::from_iter(said.iter().zip(cases).flat_map(|(said, case)| numbers_with_words(said, case)));
    let ends = (1..=LONGEST_PHRASE)
        .cartesian_product(&numbers)
        .filter_map(|(length, it)| it.phrase.get(it.phrase.len().checked_sub(length)?..));
    let phrases = Vec::from_iter(
        ends.unique().take(MOST_PHRASES).map(|words| Vec::from_iter(words.iter().map(|&it| it.to_owned()))),
    );

    let mut places = vec![Anywhere, AfterCount];
    places.extend(phrases.iter().cloned().map(AfterPhrase));
    places.extend(labels.map(|word| AfterWord(word.into())));
    places.extend(phrases.into_iter().map(FirstAfterPhrase));
    places.extend(
        numbers.iter().filter_map(|it| it.next_word).unique().take(MOST_LABELS).map(|word| BeforeWord(word.into())),
    );
    places.extend([BeforeCount, LastLine, BeforeLastLine, LastNumber]);
    if numbers.iter().any(|number| number.value < -1) {
        places.extend(places.clone().into_iter().map(|place| Unsigned(place.into())));
    }
    places.extend(sentence_for_no(cases, records));
    places
}
