//! Seeded texts.

use rand::rngs::ChaCha8Rng;
use rand::{Rng, SeedableRng};

pub fn dna(length: usize) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    (0..length).map(|_| char::from(b"ACGT"[random.next_u32() as usize % 4])).collect()
}

/// The words of the lessons in random order, so that letters and words are as common as in prose.
pub fn english(length: usize) -> String {
    let prose = [
        include_str!("../../assets/lessons/basics/01-first-search.toml"),
        include_str!("../../assets/lessons/cos423/02-fsa.toml"),
    ]
    .concat();
    let words: Vec<&str> =
        prose.split_whitespace().filter(|word| word.bytes().all(|byte| byte.is_ascii_alphabetic())).collect();
    let (mut random, mut text) = (ChaCha8Rng::seed_from_u64(2), String::with_capacity(length + 32));
    while text.len() < length {
        text.extend([words[random.next_u32() as usize % words.len()], " "]);
    }
    text.truncate(length);
    text
}

/// Three bytes a symbol, from more symbols than one byte can number.
pub fn chinese(bytes: usize) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(3);
    (0..bytes / 3).filter_map(|_| char::from_u32(0x4e00 + random.next_u32() % 3_000)).collect()
}

/// Every tenth word is in quotes, as in a book with much speech.
pub fn with_curly_quotes(text: &str) -> String {
    let word =
        |(number, word): (usize, &str)| if number % 10 == 0 { format!("“{word}” ") } else { format!("{word} ") };
    text.split(' ').enumerate().map(word).collect()
}

/// By the second bit of each byte, which also divides the four bases evenly.
pub fn in_two_symbols(text: &str) -> String {
    text.bytes().map(|byte| if byte & 2 == 0 { 'a' } else { 'b' }).collect()
}
