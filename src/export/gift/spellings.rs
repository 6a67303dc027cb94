//! The ways in which people type a row of numbers.
//!
//! Moodle trims a short answer, and then compares it letter by letter. Its only wildcard is `*`, which would let
//! `-1` or `11` pass for `1`. So each spelling has to be an answer of its own.

use crate::base::english::joined;

/// These are also used inside brackets, and for the feedback on a wrong row.
const COMMON_GAPS: [&str; 3] = [" ", ", ", ","];
const OTHER_GAPS: [&str; 12] = ["  ", "   ", "    ", "\t", ",  ", " , ", " ,", "; ", ";", " ; ", " | ", "|"];
const BRACKETS: [(&str, &str); 5] = [("[", "]"), ("(", ")"), ("{", "}"), ("[ ", " ]"), ("{ ", " }")];
/// Besides the hyphen: those that slides and word processors have.
const MINUS_SIGNS: [&str; 2] = ["−", "–"];
/// For numbers that are lined up under the question's table.
const COLUMN_WIDTHS: [usize; 3] = [2, 3, 4];

pub fn common(row: &[i64]) -> Vec<String> {
    distinct(COMMON_GAPS.map(|gap| joined(row, gap)))
}

/// The first has single spaces. Moodle shows that one as the right answer.
pub fn all(row: &[i64]) -> Vec<String> {
    let mut spellings = common(row);
    for (open, close) in BRACKETS {
        spellings.extend(common(row).iter().map(|inside| format!("{open}{inside}{close}")));
    }
    spellings.extend(OTHER_GAPS.map(|gap| joined(row, gap)));
    let lined_up = |width| joined(row.iter().map(|number| format!("{number:width$}")), " ").trim().to_owned();
    spellings.extend(COLUMN_WIDTHS.map(lined_up));
    if row.iter().all(|number| (0..10).contains(number)) {
        spellings.push(joined(row, ""));
    }
    let with_minus = MINUS_SIGNS.map(|minus| Vec::from_iter(spellings.iter().map(|it| it.replace('-', minus))));
    distinct([spellings, with_minus.concat()].concat())
}

fn distinct(spellings: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    spellings.into_iter().filter(|spelling| seen.insert(spelling.clone())).collect()
}
