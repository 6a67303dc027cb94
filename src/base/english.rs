//! Numbers and lists as a sentence needs them.

use std::fmt::Display;

/// `1234567` as `1,234,567`.
pub fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 match`, `2 matches`.
pub fn count(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    if number == "1" { format!("1 {noun}") } else { format!("{number} {}", plural(noun)) }
}

/// The form of a verb, or of a whole phrase, that agrees with this number.
pub fn agreeing<'a>(number: impl Display, one: &'a str, many: &'a str) -> &'a str {
    if number.to_string() == "1" { one } else { many }
}

pub fn times(number: usize) -> String {
    if number == 1 { "once".into() } else { count(number, "time") }
}

fn plural(noun: &str) -> String {
    if noun.ends_with("ch") || noun.ends_with('x') || noun.ends_with("sh") {
        format!("{noun}es")
    } else if let Some(stem) = noun.strip_suffix("leaf") {
        format!("{stem}leaves")
    } else if let Some(stem) = noun.strip_suffix("ry") {
        format!("{stem}ries")
    } else {
        format!("{noun}s")
    }
}

/// `a, b and c`, with `and` or `or` as the conjunction.
pub fn list<T: Display>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.as_slice() {
        [] => String::new(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} {conjunction} {last}", rest.join(", ")),
    }
}

/// The first few of `total` items: `1, 2, 3 and 40 more`.
pub fn some_of<T: Display>(items: impl IntoIterator<Item = T>, total: usize, most: usize) -> String {
    let mut shown: Vec<String> = items.into_iter().take(most).map(|item| item.to_string()).collect();
    if total > shown.len() {
        shown.push(format!("{} more", grouped(total - shown.len())));
    }
    list(shown, "and")
}

pub fn joined<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// A file's name at the start stays as it is.
pub fn capitalised(sentence: &str) -> String {
    let first_word = sentence.split(' ').next().unwrap_or_default();
    if first_word.trim_end_matches('.').contains(['.', '/', '\\']) {
        return sentence.into();
    }
    let mut letters = sentence.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// A subtraction with its result, as in `shift 5 - 3 = 2` or `gives 3 - (-1) = 4`.
pub fn difference(lead: &str, from: usize, less: isize) -> String {
    let result = from as isize - less;
    if less < 0 { format!("{lead} {from} - ({less}) = {result}") } else { format!("{lead} {from} - {less} = {result}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nouns_agree_with_their_number() {
        assert_eq!(count(1, "comparison"), "1 comparison");
        assert_eq!(count(0, "match"), "0 matches");
        assert_eq!(count(12_000, "leaf"), "12,000 leaves");
        assert_eq!(count(2, "entry"), "2 entries");
    }

    #[test]
    fn long_lists_are_cut_with_a_count() {
        assert_eq!(some_of(1..=9, 9, 2), "1, 2 and 7 more");
        assert_eq!(some_of(1..=2, 2, 5), "1 and 2");
    }

    #[test]
    fn a_file_name_is_not_capitalised() {
        assert_eq!(
            ["homework.toml:5: no", "cs201/paper has", "it is.", "no."].map(capitalised),
            ["homework.toml:5: no", "cs201/paper has", "It is.", "No."]
        );
    }
}
