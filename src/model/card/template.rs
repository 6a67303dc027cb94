//! Text in a card that follows the options in force.
//!
//! | Written | Becomes |
//! |---|---|
//! | `{?weak:text}` | `text` if a switch has the value `weak`, and else nothing |
//! | `{!weak ?all:text}` | `text` if none has that value, and all matches are sought |
//! | `{report}` | `report` if all matches are sought, and else `return` |
//! | `{from}`, `{from+}` | where the search starts: `5` and `5+`, or `0` and nothing |
//! | `{before}` | the position before that: `4`, or `-1` |

use serde::Deserialize;

use super::names::UnknownName;
use crate::model::input::{Mode, Modulus, Options, Switch};

/// The condition that holds when all matches are sought.
const ALL: &str = "all";
/// The condition that holds when a hash never has a modulus.
const UNREDUCED: &str = "unreduced";

/// The condition that holds when the pattern may have wildcards.
const WILDCARD: &str = "wildcard";

/// The options of a run, as a card's conditions name them.
pub struct InForce {
    values: Vec<String>,
    from: usize,
}

impl InForce {
    /// For an algorithm that has these `switches`.
    pub(super) fn new(switches: &[Switch], options: &Options) -> Self {
        let mut values: Vec<String> = switches.iter().filter_map(|&switch| options.switches.in_force(switch)).collect();
        values.extend(options.all.then(|| ALL.into()));
        values.extend(options.switches.wildcard.map(|_| WILDCARD.into()));
        // A restart draws a prime, even if the search began without one.
        if options.switches.modulus == Some(Modulus::None) && options.switches.mode != Some(Mode::Restart) {
            values.push(UNREDUCED.into());
        }
        Self { values, from: options.from }
    }

    pub fn has(&self, value: &str) -> bool {
        self.values.iter().any(|it| it == value)
    }

    pub(super) fn meets(&self, conditions: &[Condition]) -> bool {
        conditions.iter().all(|condition| self.has(&condition.value) == condition.must_hold)
    }
}

#[derive(Debug)]
pub(super) struct Condition {
    value: String,
    must_hold: bool,
}

impl Condition {
    /// `None` unless the word starts with `?` or `!`.
    pub fn parse(word: &str) -> Option<Self> {
        Some(Self { value: word.strip_prefix(['?', '!'])?.into(), must_hold: word.starts_with('?') })
    }

    pub fn check(&self, switches: &[Switch]) -> Result<(), UnknownName> {
        check_value(&self.value, switches)
    }
}

/// Refuses a value that none of the `switches` can have.
pub(super) fn check_value(value: &str, switches: &[Switch]) -> Result<(), UnknownName> {
    if [ALL, UNREDUCED, WILDCARD].contains(&value) || switches.iter().any(|switch| switch.choices().contains(&value)) {
        return Ok(());
    }
    let known = switches.iter().flat_map(|switch| switch.choices()).copied().chain([ALL]);
    Err(UnknownName::new("no switch has the value", value, known))
}

#[derive(Debug, Default, Deserialize)]
#[serde(try_from = "String")]
pub struct Template(Vec<Piece>);

#[derive(Debug)]
enum Piece {
    Text(Vec<Condition>, String),
    Report,
    From,
    FromPlus,
    Before,
}

impl TryFrom<String> for Template {
    type Error = String;

    fn try_from(written: String) -> Result<Self, String> {
        let (mut pieces, mut rest) = (Vec::new(), written.as_str());
        while let Some((plain, after)) = rest.split_once('{') {
            let (inside, after) =
                after.split_once('}').ok_or_else(|| format!("a '{{' is not closed in '{written}'; close it"))?;
            pieces.push(Piece::Text(Vec::new(), plain.into()));
            pieces.push(Piece::parse(inside).ok_or_else(|| {
                format!("'{{{inside}}}' has no meaning; leave the braces out, or write {{report}} or {{from}}")
            })?);
            rest = after;
        }
        pieces.push(Piece::Text(Vec::new(), rest.into()));
        Ok(Self(pieces))
    }
}

impl Piece {
    fn parse(inside: &str) -> Option<Self> {
        Some(match inside {
            "report" => Self::Report,
            "from" => Self::From,
            "before" => Self::Before,
            "from+" => Self::FromPlus,
            _ => {
                let (conditions, text) = inside.split_once(':')?;
                Self::Text(conditions.split(' ').map(Condition::parse).collect::<Option<_>>()?, text.into())
            }
        })
    }
}

impl Template {
    pub fn fill(&self, in_force: &InForce) -> String {
        let filled = |piece: &Piece| match piece {
            Piece::Text(conditions, text) if in_force.meets(conditions) => text.clone(),
            Piece::Report if in_force.has(ALL) => "report".into(),
            Piece::Report => "return".into(),
            Piece::Before => (in_force.from as isize - 1).to_string(),
            Piece::From => in_force.from.to_string(),
            Piece::FromPlus if in_force.from > 0 => format!("{}+", in_force.from),
            Piece::Text(..) | Piece::FromPlus => String::new(),
        };
        self.0.iter().map(filled).collect()
    }

    pub(super) fn check(&self, switches: &[Switch]) -> Result<(), UnknownName> {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Text(conditions, _) => conditions.iter().try_for_each(|condition| condition.check(switches)),
            _ => Ok(()),
        })
    }
}
