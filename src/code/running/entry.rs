//! How a program is given a case.

use serde::Serialize;

use super::call::{Argument, Call};
use super::case::Case;
use crate::base::english::joined;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum LineOrder {
    PatternFirst,
    TextFirst,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum EntryPoint {
    Function(Box<Call>),
    /// The whole program runs.
    Main(Feeding),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Feeding {
    /// It is typed in, with a line's end or a space after each item.
    Typed {
        items: Vec<Argument>,
        separator: char,
    },
    CommandLine(LineOrder),
    /// The case stands in for two of the program's fixed strings, which are given by their indexes.
    Fixed {
        text: usize,
        pattern: usize,
    },
}

impl LineOrder {
    pub fn other(self) -> Self {
        if self == Self::TextFirst { Self::PatternFirst } else { Self::TextFirst }
    }

    pub fn strings(self, case: &Case) -> [String; 2] {
        match self {
            Self::PatternFirst => [case.spelled_pattern(), case.spelled_text()],
            Self::TextFirst => [case.spelled_text(), case.spelled_pattern()],
        }
    }

    /// A table stands for its pattern. `None` if one of the two strings is not among the arguments.
    pub fn of<'a>(arguments: impl Iterator<Item = &'a Argument>) -> Option<Self> {
        let arguments = Vec::from_iter(arguments);
        let text = arguments.iter().position(|argument| **argument == Argument::Text)?;
        let pattern = arguments.iter().position(|argument| match argument {
            Argument::Built(table) => table.arguments().any(|it| *it == Argument::Pattern),
            _ => matches!(argument, Argument::Pattern | Argument::Patterns),
        })?;
        Some(if text < pattern { Self::TextFirst } else { Self::PatternFirst })
    }
}

impl EntryPoint {
    pub fn call(&self) -> Option<&Call> {
        if let Self::Function(call) = self { Some(call) } else { None }
    }

    pub fn order(&self) -> Option<LineOrder> {
        match self {
            Self::Function(call) => LineOrder::of(call.arguments()),
            Self::Main(Feeding::Typed { items, .. }) => LineOrder::of(items.iter()),
            Self::Main(Feeding::CommandLine(order)) => Some(*order),
            Self::Main(Feeding::Fixed { text, pattern }) if text < pattern => Some(LineOrder::TextFirst),
            Self::Main(Feeding::Fixed { .. }) => Some(LineOrder::PatternFirst),
        }
    }

    /// What is typed for this case.
    pub fn typed(&self, case: &Case) -> String {
        let Self::Main(Feeding::Typed { items, separator }) = self else { return String::new() };
        let written = items.iter().map(|item| match item {
            Argument::Pattern => case.spelled_pattern(),
            Argument::Text => case.spelled_text(),
            Argument::PatternLength => case.pattern.len().to_string(),
            Argument::TextLength => case.text.len().to_string(),
            other => other.to_string(),
        });
        joined(written, &separator.to_string()) + "\n"
    }
}

impl From<Call> for EntryPoint {
    fn from(call: Call) -> Self {
        Self::Function(call.into())
    }
}
