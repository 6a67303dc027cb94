//! The ways in which a table can be written, and their words.
//!
//! A table on paper must be in a layout that is `printed` somewhere. But a program may keep any combination of a few
//! changes, as long as it keeps to it for every pattern.

use crate::base::layout::Change::{self, *};
use crate::model::card::Holds;

/// A convention up to this rarity is common.
pub const COMMON: usize = 2;

/// Changes with their rarity: 0 for none, 1 for what many books do, and more for what few do.
type Choices = &'static [(&'static [Change], usize)];

#[derive(Debug, Clone, PartialEq)]
pub struct Convention {
    pub changes: Vec<Change>,
    pub rarity: usize,
}

fn at_the_ends(holds: Holds) -> Choices {
    match holds {
        Holds::Borders => &[
            (&[Lead(-1)], 1),
            (&[Lead(0)], 1),
            (&[Lead(-1), DropLast], 1),
            (&[Lead(0), DropLast], 1),
            (&[DropFirst], 3),
            (&[First(-1)], 3),
        ],
        Holds::Resumptions => &[(&[First(-1)], 1), (&[DropLast], 1), (&[DropFirst], 3)],
        Holds::Lengths => &[
            (&[First(0)], 1),
            (&[DropFirst], 1),
            (&[DropFirst, Trail(0)], 2),
            (&[Lead(0)], 2),
            (&[First(-1)], 3),
            (&[DropLast], 3),
        ],
        Holds::ShiftsAfterPrefixes => &[(&[DropFirst], 1), (&[DropLast], 2)],
        Holds::ShiftsAfterSuffixes => &[(&[RepeatFirst], 1), (&[DropLast], 3)],
        Holds::States => &[(&[DropFirst], 2), (&[First(-1)], 3)],
        Holds::Positions => &[(&[LeadLength], 1)],
        Holds::Occurrences | Holds::Distances | Holds::Bits | Holds::Numbers | Holds::Symbols => &[],
    }
}

fn of_the_entries(holds: Holds) -> Choices {
    match holds {
        Holds::Borders | Holds::Resumptions => &[(&[Plus(1)], 1), (&[Plus(-1)], 1)],
        Holds::ShiftsAfterSuffixes => &[(&[Jump], 1), (&[FromColumn], 1)],
        Holds::Occurrences => &[(&[Plus(1)], 1), (&[FromEnd], 1), (&[FromEnd, AtLeast(1)], 2)],
        Holds::Distances => &[(&[FromEnd], 2), (&[FromEnd, Plus(1)], 3)],
        Holds::Positions => &[(&[Plus(1)], 1)],
        Holds::States => &[(&[Plus(1)], 2)],
        Holds::Bits => &[(&[Inverted], 1)],
        Holds::Lengths | Holds::ShiftsAfterPrefixes | Holds::Numbers | Holds::Symbols => &[],
    }
}

fn of_the_order(holds: Holds) -> Choices {
    match holds {
        Holds::Occurrences | Holds::Distances => &[],
        Holds::Bits => &[(&[Reversed], 1)],
        Holds::ShiftsAfterSuffixes => &[(&[Reversed], 2)],
        _ => &[(&[Reversed], 3)],
    }
}

/// For a row of this length, on a pattern of m symbols.
pub fn combinations(holds: Holds, length: usize, m: usize) -> Vec<Convention> {
    let mut all = vec![Convention { changes: Vec::new(), rarity: 0 }];
    for choices in [at_the_ends(holds), of_the_entries(holds), of_the_order(holds)] {
        for before in all.clone() {
            all.extend(choices.iter().map(|&(changes, rarity)| {
                // That looks just like a table that is not finished.
                let is_cut_short = holds == Holds::Resumptions && changes == [DropLast] && length <= m;
                let rarity = before.rarity + rarity + if is_cut_short { COMMON } else { 0 };
                Convention { changes: [&before.changes, changes].concat(), rarity }
            }));
        }
    }
    all
}

/// Follows the name of a table.
pub fn in_words(change: Change, holds: Holds) -> String {
    match (change, holds) {
        (Lead(entry), _) => return format!("with a leading {entry}"),
        (First(entry), _) => return format!("with {entry} as the first entry"),
        (Last(entry), _) => return format!("with {entry} as the last entry"),
        (Trail(entry), _) => return format!("with a {entry} at the end"),
        (AtLeast(entry), _) => return format!("but at least {entry}"),
        (LeadLength, _) => "with the end marker's suffix first",
        (RepeatFirst, _) => "with the period in front",
        (RepeatLast, _) => "with the result once more",
        (DropFirst, _) => "without the first entry",
        (DropLast, _) => "without the last entry",
        (Reversed, _) => "in reverse order",
        (Plus(1..), _) => "1-based (1 is added to each entry)",
        (Plus(_), _) => "with a last index for each length (1 is taken from each entry)",
        (Jump, _) => "with the text pointer's jump for each shift (delta2)",
        (FromColumn, Holds::Occurrences) => "with the shift for each index",
        (FromColumn, _) => "with j minus each shift (the suffix skip)",
        (FromEnd, Holds::Occurrences) => "with each one's distance to the last index (delta1)",
        (FromEnd, _) => "with m - 1 minus each entry, which is an index",
        (Inverted, _) => "with 1 for 'equal', as in Shift-And",
    }
    .into()
}

/// Follows "stands for", before an entry.
pub fn noun(holds: Holds) -> &'static str {
    match holds {
        Holds::Borders | Holds::Resumptions => "a border of length",
        Holds::Lengths => "the length",
        Holds::ShiftsAfterPrefixes | Holds::ShiftsAfterSuffixes | Holds::Distances => "a shift of",
        Holds::States => "the state",
        Holds::Occurrences => "the index",
        Holds::Positions => "the position",
        Holds::Bits => "Shift-Or's bit",
        Holds::Numbers | Holds::Symbols => "the entry",
    }
}
