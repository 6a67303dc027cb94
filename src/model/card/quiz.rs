//! What a card says about quizzes.

use std::collections::BTreeMap;

use serde::Deserialize;
use strum::{Display, EnumString, VariantNames};

use super::Template;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct QuizCard {
    pub inputs: InputKind,
    /// The first is the main one.
    pub kinds: Vec<Kind>,
    #[serde(default)]
    pub problems: ProblemCard,
    /// The conventions on which an answer of each kind depends. The prompt states them.
    #[serde(default)]
    pub states: BTreeMap<Kind, Template>,
}

/// How the inputs of its generated whole problems differ from the usual.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ProblemCard {
    /// The search is for all matches, since the first alone would show too little.
    pub all: bool,
    /// Pattern and text are shorter, since each position takes work.
    pub brief: bool,
    /// A pattern with fewer symbols would show too little.
    pub shortest: usize,
}

/// A kind of question.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, Display, EnumString, VariantNames)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    NextShift,
    TableCell,
    TableRow,
    NextState,
    NextHash,
    NextRange,
    NextCell,
    NextColumn,
    NextMask,
    Candidates,
    SpuriousHit,
    WhichRule,
    Comparisons,
    Factorisation,
    Tree,
    // These are kinds of task.
    Construct,
    Invert,
    Apply,
    Prove,
    // A quiz has none of the rest. They are moves in a whole problem.
    NextComparison,
    Known,
    Hash,
    Hit,
    BitVector,
    Branch,
    ExtensionRule,
    SuffixLink,
    Lookup,
    BinarySearch,
    RareSymbol,
    Matches,
}

impl Kind {
    /// The names of those that a quiz can ask.
    pub const IN_QUIZZES: &[&str] = Self::VARIANTS.split_at(Self::Prove as usize + 1).0;

    pub fn is_in_quizzes(self) -> bool {
        self <= Self::Prove
    }

    pub fn is_of_tasks(self) -> bool {
        (Self::Construct..=Self::Prove).contains(&self)
    }
}

/// The kind of random input on which an algorithm has something to show.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum InputKind {
    /// A pattern that repeats its start, in a text made of its starts.
    Borders,
    Binary,
    /// Many different symbols, and a text that holds the pattern's ends.
    Skips,
    /// As `Skips`, with a pattern that repeats its end.
    Suffixes,
    Digits,
    Bits,
    Grid,
    Words,
    Repeats,
    Patterns,
    /// A short text that holds the pattern with an error.
    Misspelt,
    /// A short word, in a text that has it and other words that are nearly it.
    Decoys,
}
