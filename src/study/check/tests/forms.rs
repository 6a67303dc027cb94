//! The forms in which people type, print and paste a table.

use super::books::BookTable;
use crate::base::english::joined;

fn cells<T: ToString>(label: &str, entries: impl IntoIterator<Item = T>) -> Vec<String> {
    [label.to_owned()].into_iter().chain(entries.into_iter().map(|entry| entry.to_string())).collect()
}

fn transposed(rows: &[Vec<String>]) -> Vec<Vec<String>> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

/// Rows of cells as plain text, CSV, a spreadsheet's clipboard, Markdown and LaTeX, lying and standing.
fn documents(rows: Vec<Vec<String>>) -> Vec<String> {
    let written = |rows: &[Vec<String>]| {
        let lines = |lead: &str, wall: &str, end: &str| {
            Vec::from_iter(rows.iter().map(|row| format!("{lead}{}{end}", row.join(wall))))
        };
        let mut markdown = lines("| ", " | ", " |\n");
        markdown.insert(1, "|---".repeat(rows[0].len()) + "|\n");
        let columns = "c|".repeat(rows[0].len());
        [
            lines("", "  ", "\n").concat(),
            lines("", ",", "\r\n").concat(),
            lines("", ";", "\r\n").concat(),
            lines("", "\t", "\r\n").concat(),
            markdown.concat(),
            format!(
                "\\begin{{tabular}}{{|{columns}}}\\hline\n{}\\end{{tabular}}",
                lines("$", "$ & $", "$ \\\\ \\hline\n").concat()
            ),
        ]
    };
    [written(&rows), written(&transposed(&rows))].concat()
}

fn of_row(entries: &[i64], pattern: &[char]) -> Vec<String> {
    let (spaced, listed) = (joined(entries, " "), joined(entries, ", "));
    let mut forms = vec![
        spaced.clone(),
        spaced.replace('-', "−"),
        joined(entries, "，"),
        joined(entries, "、"),
        joined(entries, "\n"),
        format!("[{listed}]"),
        format!("table: {spaced}"),
        format!("table[j] = ({listed})"),
        format!("int[] table = new int[]{{{listed}}};"),
        format!("int table[{}] = {{ {listed} }}; // mine", entries.len()),
        format!("let table = vec![\n    {},\n];", joined(entries, ",\n    ")),
        format!("array([{listed}])"),
        format!("[{}.]", joined(entries, ". ")),
        format!("[{}]", joined(entries, "; ")),
        joined(entries.iter().enumerate().map(|(j, entry)| format!("f[{j}]={entry}")), ", "),
        format!("{{{}}}", joined((1..).zip(entries).map(|(j, entry)| format!("{j}: {entry}")), ", ")),
        format!("{}\n{spaced}", joined(0..entries.len(), " ")),
    ];
    forms.extend(entries.iter().all(|entry| entry.abs() < 10).then(|| joined(entries, "")));
    let mut rows = vec![cells("j", 1..=entries.len()), cells("table", entries)];
    if entries.len() == pattern.len() {
        forms.push(format!("{}\n{spaced}", joined(pattern, " ")));
        rows.insert(1, cells("pattern", pattern));
    }
    [forms, documents(rows)].concat()
}

fn of_symbols(pairs: &[(char, i64)], other: i64) -> Vec<String> {
    let each = |between: &str, pair: &dyn Fn(char, i64) -> String| {
        joined(pairs.iter().map(|&(c, entry)| pair(c, entry)), between)
    };
    let entries = Vec::from_iter(pairs.iter().map(|pair| pair.1));
    let alphabet = ('a'..='z').map(|letter| pairs.iter().find(|pair| pair.0 == letter).map_or(other, |pair| pair.1));
    let forms = vec![
        joined(&entries, " "),
        format!("{} {other}", joined(&entries, " ")),
        format!("[{}]", joined(alphabet, ", ")),
        format!("shift = {{{}}}", each(", ", &|c, entry| format!("'{c}': {entry}"))),
        format!("{{{}}}", each(", ", &|c, entry| format!("{c}={entry}"))),
        format!("{{{}}}", each(",", &|c, entry| format!("\"{c}\":{entry}"))),
        format!("map[{}]", each(" ", &|c, entry| format!("{c}:{entry}"))),
        format!("Map({}) {{ {} }}", pairs.len(), each(", ", &|c, entry| format!("'{c}' => {entry}"))),
        format!("defaultdict(<class 'int'>, {{{}}})", each(", ", &|c, entry| format!("'{c}': {entry}"))),
        format!("[{}]", each(", ", &|c, entry| format!("('{c}', {entry})"))),
        format!("{}, other = {other}", each(", ", &|c, entry| format!("t({c}) = {entry}"))),
        format!("{}\n* -> {other}", each("\n", &|c, entry| format!("{c} -> {entry}"))),
        each(" ", &|c, entry| format!("{} {entry}", c.to_uppercase())),
    ];
    let heads = cells("symbol", pairs.iter().map(|pair| pair.0.to_string()).chain(["other".into()]));
    [forms, documents(vec![heads, cells("shift", entries.into_iter().chain([other]))])].concat()
}

fn of_grid(rows: &[(char, Vec<i64>)]) -> Vec<String> {
    let each = |between: &str, row: &dyn Fn(char, &[i64]) -> String| {
        joined(rows.iter().map(|(c, entries)| row(*c, entries)), between)
    };
    let states = 0..rows[0].1.len();
    let by_state = |between: &str, cell: &dyn Fn(char, i64) -> String| {
        Vec::from_iter(states.clone().map(|state| each(between, &|c, entries| cell(c, entries[state]))))
    };
    let maps = by_state(", ", &|c, entry| format!("'{c}': {entry}"));
    let forms = vec![
        each("\n", &|_, entries| joined(entries, " ")),
        each(" ", &|_, entries| joined(entries, " ")),
        each("\n", &|c, entries| format!("{c}: {}", joined(entries, " "))),
        each("; ", &|c, entries| format!("{c}: {}", joined(entries, " "))),
        each("\n", &|c, entries| format!("{c} = {entries:?}")),
        format!("dfa = [{}]", each(", ", &|_, entries| format!("{entries:?}"))),
        format!("[{}]", each("; ", &|_, entries| joined(entries, " "))),
        format!("{{{}}}", each(", ", &|c, entries| format!("'{c}': {entries:?}"))),
        by_state(" ", &|_, entry| entry.to_string()).join("\n"),
        format!("{{{}}}", joined(maps.iter().enumerate().map(|(state, map)| format!("{state}: {{{map}}}")), ", ")),
        format!("[{}]", joined(maps.iter().map(|map| format!("{{{map}}}")), ", ")),
    ];
    let table = [cells("state", states.clone())]
        .into_iter()
        .chain(rows.iter().map(|(c, entries)| cells(&c.to_string(), entries)));
    [forms, documents(table.collect())].concat()
}

/// The first is the plainest.
pub fn forms(table: &BookTable, pattern: &[char]) -> Vec<String> {
    match table {
        BookTable::Row(entries) => of_row(entries, pattern),
        BookTable::BySymbol(pairs, other) => of_symbols(pairs, *other),
        BookTable::Grid(rows) => of_grid(rows),
        BookTable::Masks(rows) => {
            let words = Vec::from_iter(rows.iter().map(|(c, bits)| (c, joined(bits.iter().rev(), ""))));
            let each = |between: &str, mask: &dyn Fn(char, &str) -> String| {
                joined(words.iter().map(|(c, word)| mask(**c, word)), between)
            };
            let number = |word: &str| u64::from_str_radix(word, 2).unwrap_or_default();
            let forms = vec![
                each(" ", &|_, word| word.into()),
                each("\n", &|c, word| format!("B[{c}] = 0b{word}")),
                format!("{{{}}}", each(", ", &|c, word| format!("'{c}': {}", number(word)))),
            ];
            [forms, of_grid(rows)].concat()
        }
    }
}
