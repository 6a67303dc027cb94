//! One input for a student's program.

use std::ops::Range;

/// Its symbols are code points, as they are in Python.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Case {
    pub pattern: Vec<char>,
    pub text: Vec<char>,
    /// The other patterns, for a search for several. No two patterns are the same.
    pub further: Vec<Vec<char>>,
}

impl Case {
    pub fn new(pattern: &str, text: &str) -> Self {
        Self::of(pattern.chars().collect(), text.chars().collect())
    }

    pub fn of(pattern: Vec<char>, text: Vec<char>) -> Self {
        Self { pattern, text, further: Vec::new() }
    }

    pub fn patterns(&self) -> impl Iterator<Item = &Vec<char>> {
        [&self.pattern].into_iter().chain(&self.further)
    }

    pub fn spelled_patterns(&self) -> Vec<String> {
        self.patterns().map(String::from_iter).collect()
    }

    pub fn spelled_pattern(&self) -> String {
        self.pattern.iter().collect()
    }

    pub fn spelled_text(&self) -> String {
        self.text.iter().collect()
    }

    pub fn size(&self) -> usize {
        self.patterns().map(Vec::len).sum::<usize>() + self.text.len()
    }

    /// Whether the text is at least as long as the first pattern.
    pub fn has_room(&self) -> bool {
        self.pattern.len() <= self.text.len()
    }

    /// Every match, by the definition.
    pub fn spans(&self) -> impl Iterator<Item = Range<usize>> {
        (0..self.text.len()).flat_map(move |at| {
            self.patterns().filter(move |it| self.text[at..].starts_with(it)).map(move |it| at..at + it.len())
        })
    }

    pub fn matches(&self) -> Vec<usize> {
        self.spans().map(|span| span.start).collect()
    }
}
