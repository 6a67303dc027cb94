//! One input for a student's program.

/// Its symbols are code points, as they are in Python.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Case {
    pub pattern: Vec<char>,
    pub text: Vec<char>,
}

impl Case {
    pub fn new(pattern: &str, text: &str) -> Self {
        Self { pattern: pattern.chars().collect(), text: text.chars().collect() }
    }

    pub fn spelled_pattern(&self) -> String {
        self.pattern.iter().collect()
    }

    pub fn spelled_text(&self) -> String {
        self.text.iter().collect()
    }

    pub fn size(&self) -> usize {
        self.pattern.len() + self.text.len()
    }

    /// Every match, by the definition.
    pub fn matches(&self) -> Vec<usize> {
        (0..self.text.len()).filter(|&at| self.text[at..].starts_with(&self.pattern)).collect()
    }
}
