//! Files to start from, with all but the algorithm written.

use strum::EnumString;

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Language {
    Python,
    Java,
    C,
    Cpp,
    Rust,
    JavaScript,
}

impl Language {
    /// For the algorithm that has this id and this name.
    pub fn starter(self, id: &str, name: &str) -> String {
        let template = match self {
            Self::Python => include_str!("../../../assets/starters/search.py"),
            Self::Java => include_str!("../../../assets/starters/Search.java"),
            Self::C => include_str!("../../../assets/starters/search.c"),
            Self::Cpp => include_str!("../../../assets/starters/search.cpp"),
            Self::Rust => include_str!("../../../assets/starters/search.rs"),
            Self::JavaScript => include_str!("../../../assets/starters/search.js"),
        };
        template.replace("{id}", id).replace("{name}", name)
    }
}
