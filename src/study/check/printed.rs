//! What books and courses print: the layouts of each table, and the labels that have one meaning. They are listed in
//! `assets/conventions.toml`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::conventions::Convention;
use crate::algorithms::catalog::Algorithm;
use crate::base::layout::Change;

static PRINTED: LazyLock<Printed> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../assets/conventions.toml")).expect("the conventions are valid")
});

/// Words that add nothing to a label, as in `the lps array`.
const FILLERS: [&str; 8] = ["array", "arr", "table", "function", "func", "values", "row", "vector"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Printed {
    table: Vec<Layouts>,
    label: Vec<Label>,
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct PrintedLayout(Vec<Change>);

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Layouts {
    rows: Vec<String>,
    common: Vec<PrintedLayout>,
    other: Vec<PrintedLayout>,
    rare: Vec<PrintedLayout>,
    with_marker: Vec<PrintedLayout>,
    pub last_may_be_blank: bool,
    /// Whether a row counts as this table only under its label, since a known mistake gives the same numbers.
    pub needs_label: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Label {
    words: Vec<String>,
    rows: Vec<String>,
    layouts: Option<Vec<PrintedLayout>>,
    #[serde(default)]
    also_for: Vec<String>,
}

impl TryFrom<String> for PrintedLayout {
    type Error = String;

    fn try_from(written: String) -> Result<Self, String> {
        written.split_terminator(", ").map(|change| change.to_owned().try_into()).collect::<Result<_, _>>().map(Self)
    }
}

impl Layouts {
    /// `row` is named as in `kmp/prefix`.
    pub fn of(row: &str) -> &'static Self {
        static NONE: LazyLock<Layouts> = LazyLock::new(Layouts::default);
        PRINTED.table.iter().find(|table| table.rows.iter().any(|it| it == row)).unwrap_or(&NONE)
    }

    /// The algorithm's own comes first.
    pub fn conventions(&self) -> Vec<Convention> {
        let mut all = vec![Convention { changes: Vec::new(), rarity: 0 }];
        for (rarity, layouts) in (1..).zip([&self.common, &self.other, &self.rare]) {
            all.extend(layouts.iter().map(|layout| Convention { changes: layout.0.clone(), rarity }));
        }
        all
    }

    pub fn adds_marker(&self, changes: &[Change]) -> bool {
        self.with_marker.iter().any(|layout| layout.0 == changes)
    }
}

/// The ways to spell a name as a label's word, the longest first. `The Z_suffix array[i]` gives `thezsuffixarray`,
/// `thezsuffix`, and so on down to `suffix`.
pub fn spellings(name: &str) -> Vec<String> {
    let name = name.split(['[', '(']).next().unwrap_or_default().to_lowercase().replace('\'', "′");
    let words = Vec::from_iter(
        name.split(|letter: char| !letter.is_alphanumeric() && letter != '′').filter(|it| !it.is_empty()),
    );
    let with_fillers = (0..words.len()).map(|first| words[first..].concat());
    let without_filler = |spelling: String| {
        let shorter = FILLERS.iter().find_map(|filler| spelling.strip_suffix(filler)).map(str::to_owned);
        [spelling].into_iter().chain(shorter)
    };
    with_fillers.flat_map(without_filler).collect()
}

/// `rank4` as `rank` and 4.
pub fn number_in(name: &str) -> Option<(&str, usize)> {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

impl Label {
    /// `None` for a name that books use in several ways, or not at all.
    pub fn of(name: &str) -> Option<&'static Self> {
        let with_word = |word: &str| PRINTED.label.iter().find(|label| label.words.iter().any(|it| it == word));
        let numbered = |spelling: &str| number_in(spelling).and_then(|(stem, _)| with_word(&format!("{stem}#")));
        spellings(name).iter().find_map(|spelling| with_word(spelling).or_else(|| numbered(spelling)))
    }

    pub fn allows(&self, row: &str, changes: &[Change]) -> bool {
        let has_layout = |layouts: &Vec<PrintedLayout>| layouts.iter().any(|layout| layout.0 == changes);
        self.rows.iter().any(|it| it == row) && self.layouts.as_ref().is_none_or(has_layout)
    }

    /// The algorithms that make its tables.
    pub fn makers(&self) -> impl Iterator<Item = Algorithm> {
        Algorithm::all().filter(|it| self.rows.iter().any(|row| row.split('/').next() == Some(it.id())))
    }

    /// Whether a student who names this algorithm may hand in such a table.
    pub fn goes_with(&self, named: Algorithm) -> bool {
        self.makers().any(|it| it == named) || self.also_for.iter().any(|it| it == named.id())
    }
}

#[cfg(test)]
mod tests {
    use super::PRINTED;
    use crate::algorithms::catalog::Algorithm;
    use crate::algorithms::catalog::Books;
    use crate::model::input::{Options, Query};
    use crate::study::check::shelf::Shelf;

    #[test]
    fn each_row_that_is_listed_is_one_of_some_algorithm() {
        let tables_of = |algorithm: Algorithm| {
            let (query, strings) = (Query::typed("abaababb", "abaababbab", Options::default()), vec!["abaababb"]);
            Shelf { query, strings, named: vec![algorithm], book: None, books: &Books::built_in() }
                .tables()
                .unwrap_or_default()
        };
        let known = Vec::from_iter(Algorithm::all().flat_map(tables_of).map(|table| table.id.clone()));
        let listed = PRINTED.table.iter().flat_map(|it| &it.rows).chain(PRINTED.label.iter().flat_map(|it| &it.rows));
        assert_eq!(Vec::from_iter(listed.filter(|row| !known.contains(row))), [""; 0]);
    }
}
