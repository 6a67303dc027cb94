//! A node of a tree, or a state of an automaton, as one step shows it.

use crate::model::scene::canvas::Tone;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Outline {
    #[default]
    Round,
    /// A leaf of a suffix tree.
    Square,
}

/// Stands before a node that the step speaks of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    Here,
    Other,
}

/// Stands after a leaf, or under it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Caption {
    Word(String),
    New,
    Found,
}

#[derive(Debug, Clone, Default)]
pub struct Node {
    /// A node without a name is a small circle.
    pub name: String,
    pub outline: Outline,
    /// A word ends here, or the automaton accepts.
    pub accepts: bool,
    pub markers: Vec<Marker>,
    pub caption: Option<Caption>,
    pub tone: Tone,
}

impl Node {
    pub fn named(name: impl Into<String>, tone: Tone) -> Self {
        Self { name: name.into(), tone, ..Self::default() }
    }

    pub fn nameless(tone: Tone) -> Self {
        Self::named("", tone)
    }

    /// As characters, without its markers and its caption.
    pub fn glyph(&self) -> String {
        match (self.outline, self.name.as_str(), self.accepts) {
            (Outline::Square, name, _) => format!("[{name}]"),
            (Outline::Round, "", true) => "●".into(),
            (Outline::Round, "", false) => "○".into(),
            (Outline::Round, name, true) => format!("({name})●"),
            (Outline::Round, name, false) => format!("({name})"),
        }
    }

    pub fn marker_glyphs(&self) -> String {
        let glyph = |marker: &Marker| match marker {
            Marker::Here => '▸',
            Marker::Other => '◆',
        };
        self.markers.iter().map(glyph).collect()
    }
}

impl Caption {
    pub fn text(&self) -> &str {
        match self {
            Self::Word(word) => word,
            Self::New => "new",
            Self::Found => "✓",
        }
    }
}
