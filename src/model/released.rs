//! The names in `assets/released-names.toml`. They are data, and no screen's words lead to them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::mistake::Mistake;

pub static RELEASED: LazyLock<ReleasedNames> = LazyLock::new(|| {
    toml::from_str(include_str!("../../assets/released-names.toml")).expect("the released names are valid")
});

type ById = BTreeMap<String, String>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct ReleasedNames {
    mistakes: ById,
    first_mistakes: ById,
    mistakes_in_programs: ById,
    pub tables: ById,
    pub layout_parts: ById,
    pub layouts: ById,
}

impl Mistake {
    pub fn released_name(self) -> &'static str {
        RELEASED.mistakes.get(self.id()).map_or(self.id(), String::as_str)
    }

    /// For a mistake of the first release, the name that it had then.
    pub fn first_released_name(self) -> &'static str {
        RELEASED.first_mistakes.get(self.id()).map_or(self.released_name(), String::as_str)
    }

    pub fn name_in_a_program(self) -> &'static str {
        RELEASED.mistakes_in_programs.get(self.id()).map_or(self.id(), String::as_str)
    }

    pub fn with_first_released_name(name: &str) -> Option<Self> {
        let mut mistakes = RELEASED.mistakes.keys().filter_map(|id| id.parse::<Self>().ok());
        mistakes.find(|mistake| mistake.first_released_name() == name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_released_mistake_has_been_renamed() {
        let lists = [&RELEASED.mistakes, &RELEASED.first_mistakes, &RELEASED.mistakes_in_programs];
        for id in lists.into_iter().flat_map(ById::keys) {
            assert_eq!(id.parse().map(Mistake::id), Ok(id.as_str()));
        }
    }
}
