//! Finds a table's entries in rows of cells, among their labels and heads.

use itertools::Itertools;

use super::matrix::Matrix;
use super::{Entry, Parsing, TableShape, Typed, TypedLane};
use crate::base::english::count;

/// What people write in a cell that has no entry.
const BLANKS: [&str; 16] =
    ["", "-", "--", "_", "*", "?", "/", "·", ".", "∅", "×", "none", "null", "nil", "undefined", "n/a"];
const INDEX_LABELS: [&str; 12] = ["i", "j", "k", "q", "index", "idx", "pos", "position", "state", "node", "row", "#"];
/// A row with such a label only shows how the table was worked out.
const WORKING_LABELS: [&str; 7] = ["window", "windows", "substring", "text", "digits", "value", "values"];
/// More rows than this are not taken for tables of their own, unless each has a name.
const MOST_TABLES: usize = 4;
const MOST_NAMED_TABLES: usize = 8;
/// No table has larger entries, and sums of such entries cannot overflow.
const LARGEST: i64 = 1 << 40;

/// The ways to write a mask: its radix, in words, and how doubtful that reading is.
const MASKS: [(u32, &str, usize); 2] =
    [(2, "binary words, with bit 0 on the right", 0), (10, "numbers that stand for their bits", 3)];

/// A row of numbers, as it was typed.
#[derive(Clone)]
struct Numbers<'a> {
    /// The last word before them, which may be a symbol.
    label: Option<&'a str>,
    /// All the words before them.
    name: Option<String>,
    cells: Vec<String>,
}

/// What the first cell of a row is taken for, if it is no number.
#[derive(Clone, Copy, PartialEq)]
enum FirstCell {
    Label,
    /// If it looks like one. Here `X` does too.
    Blank,
}

fn is_blank(cell: &str) -> bool {
    BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(cell))
}

/// Also digits that are run together, and binary words.
fn is_numeric(cell: &str) -> bool {
    let digits = cell.trim_start_matches("0b");
    digits.ends_with(|last: char| last.is_ascii_digit())
        && digits.chars().all(|letter| letter.is_ascii_digit() || letter == '-')
        && !digits.contains("--")
}

fn is_fraction(cell: &str) -> bool {
    cell.contains('.') && cell.parse::<f64>().is_ok()
}

/// The first cell that keeps this row from being one of numbers, if it has a number at all.
pub fn stray_cell(row: &[String]) -> Option<&String> {
    let numbers = &row[row.iter().position(|cell| is_numeric(cell) || is_fraction(cell))?..];
    numbers.iter().find(|cell| !is_blank(cell) && entry(cell).is_none())
}

fn entry(cell: &str) -> Option<Entry> {
    match cell.parse::<i64>() {
        Ok(number) => (number.unsigned_abs() < LARGEST as u64).then_some(Some(number)),
        Err(_) => is_blank(cell).then_some(None),
    }
}

fn entries(cells: &[String]) -> Option<Vec<Entry>> {
    cells.iter().map(|cell| entry(cell)).collect()
}

impl<'a> Numbers<'a> {
    fn of(row: &'a [String], first: FirstCell) -> Option<Self> {
        let start = match row.iter().rposition(|cell| !is_numeric(cell) && !is_blank(cell)) {
            Some(last_word) => last_word + 1,
            None => usize::from(first == FirstCell::Label && !is_numeric(row.first()?)),
        };
        let (mut words, cells) = row.split_at(start);
        let has_number = |cells: &[String]| cells.iter().any(|cell| is_numeric(cell));
        // Three words and one number are a sentence, such as a table's title.
        let is_prose = words.len() > 2 && cells.len() <= 1;
        if !has_number(cells) || has_number(&row[..start.saturating_sub(1)]) || is_prose {
            return None;
        }
        let mut cells = cells.to_vec();
        if first == FirstCell::Blank
            && let [before @ .., last] = words
            && last.eq_ignore_ascii_case("x")
        {
            words = before;
            cells.insert(0, String::new());
        }
        let name = (!words.is_empty()).then(|| words.join(" "));
        Some(Self { label: words.last().map(String::as_str), name, cells })
    }

    /// The first of them, if they count up by one.
    fn as_indexes(&self) -> Option<i64> {
        let numbers: Vec<i64> = self.cells.iter().map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
        let first = *numbers.first().filter(|first| (-1..=2).contains(*first))?;
        numbers.iter().copied().eq(first..first + numbers.len() as i64).then_some(first)
    }

    fn has_index_label(&self) -> bool {
        self.label.is_some_and(|label| INDEX_LABELS.iter().any(|known| known.eq_ignore_ascii_case(label)))
    }

    /// Its one cell as a cell for each digit.
    fn taken_apart(&self) -> Option<Self> {
        let [digits] = &self.cells[..] else { return None };
        let cells = Vec::from_iter(digits.split_inclusive(|letter: char| letter.is_ascii_digit()).map(String::from));
        (cells.len() > 1).then_some(Self { cells, ..self.clone() })
    }
}

/// The bits of a binary word, or of a decimal number, from bit 0 on.
fn bits(cell: &str, radix: u32, m: usize) -> Option<Vec<Entry>> {
    let digits = cell.trim_start_matches("0b");
    let is_whole_word = radix == 10 || digits.len() >= m || cell.starts_with("0b");
    if !is_whole_word || !(2..64).contains(&m) {
        return None;
    }
    let number = i128::from_str_radix(digits, radix).ok()?;
    // The bits above the pattern's are all 0 or all 1, in a machine word of any size.
    let above = number >> m;
    let are_all_alike = above & above.wrapping_add(1) == 0;
    are_all_alike.then(|| (0..m).map(|j| Some((number >> j & 1) as i64)).collect())
}

/// A lane for each cell, under its key if there are keys. `None` if a cell cannot be read so.
fn lanes(
    cells: &[String],
    keys: Option<&[String]>,
    read: impl Fn(&str) -> Option<Vec<Entry>>,
) -> Option<Vec<TypedLane>> {
    let mut lanes = Vec::new();
    for (column, cell) in cells.iter().enumerate() {
        lanes.push(TypedLane { key: keys.map(|keys| keys[column].clone()), entries: read(cell)? });
    }
    Some(lanes)
}

/// One way to look at the cells.
#[derive(Clone, Default)]
struct HeadsTakenOff<'a> {
    /// The rows that are no heads.
    data: Vec<Numbers<'a>>,
    first_index: Option<i64>,
    /// The rows that may name the columns' symbols.
    key_rows: Vec<&'a [String]>,
    name: Option<&'a str>,
    remarks: Vec<&'static str>,
    doubt: usize,
    pattern: &'a [String],
}

impl HeadsTakenOff<'_> {
    fn parsing(&self, shape: TableShape, name: Option<&str>, what: &str, doubt: usize) -> Parsing {
        let how = [&[what], &self.remarks[..]].concat().join(", ");
        Parsing { shape, name: name.or(self.name).map(Into::into), how, doubt: self.doubt + doubt }
    }

    /// Each row of heads that has one for each of this many columns, after a label of at most two words.
    fn keys(&self, columns: usize) -> Vec<&[String]> {
        let is_over_them = |keys: &&&[String]| (columns..=columns + 2).contains(&keys.len());
        self.key_rows.iter().filter(is_over_them).map(|keys| &keys[keys.len() - columns..]).collect()
    }

    /// The student has said which symbol each entry is for, so no other order is tried.
    fn names_symbols(&self, columns: usize) -> bool {
        let is_symbol = |key: &String| self.pattern.iter().any(|symbol| symbol.to_lowercase() == key.to_lowercase());
        self.keys(columns).into_iter().flatten().any(is_symbol)
    }

    fn of_row(&self, row: &Numbers) -> Vec<Parsing> {
        let mut parsings = Vec::new();
        let mut add = |shape, what: &str, doubt| parsings.push(self.parsing(shape, row.name.as_deref(), what, doubt));
        let length = row.cells.len();
        let may_be_bare = !self.names_symbols(length);
        if let Some(entries) = entries(&row.cells) {
            let what = format!("a row of {}", count(length, "entry"));
            add(TableShape::Row(entries.clone(), self.first_index), &what, 0);
            if may_be_bare {
                add(TableShape::BySymbol(vec![TypedLane { key: None, entries }]), &what, 0);
            }
        }
        let mut ways_to_key = Vec::from_iter(self.keys(length).into_iter().map(Some));
        if may_be_bare {
            ways_to_key.push(None);
        }
        for keys in ways_to_key {
            if keys.is_some()
                && let Some(pairs) = lanes(&row.cells, keys, |cell| Some(vec![entry(cell)?]))
            {
                add(TableShape::BySymbol(pairs), "symbols with their entries", 0);
            }
            for (radix, what, doubt) in MASKS {
                if let Some(masks) = lanes(&row.cells, keys, |cell| bits(cell, radix, self.pattern.len())) {
                    add(TableShape::Bits(masks), what, doubt);
                }
            }
        }
        parsings
    }

    /// Each row as the entries of one symbol.
    fn as_grid(&self, rows_are: &str) -> Option<Parsing> {
        let is_keyed = self.data.iter().all(|row| row.label.is_some());
        let mut lanes = Vec::new();
        for row in &self.data {
            let key = if is_keyed { row.label.map(String::from) } else { None };
            lanes.push(TypedLane { key, entries: entries(&row.cells)? });
        }
        let what = format!("{} of entries, one for each symbol", count(lanes.len(), rows_are));
        Some(self.parsing(TableShape::BySymbol(lanes), None, &what, 0))
    }

    fn of_several_rows(&self, rows_are: &str) -> Vec<Parsing> {
        let mut parsings = Vec::from_iter(self.as_grid(rows_are));
        // One long row may go on over several lines, but not under heads that fit each line.
        if self.data[1..].iter().all(|row| row.label.is_none()) && !self.names_symbols(self.data[0].cells.len()) {
            let cells = self.data.iter().flat_map(|row| row.cells.clone()).collect();
            let as_one_row = self.of_row(&Numbers { cells, ..self.data[0].clone() });
            parsings.extend(as_one_row.into_iter().map(|it| Parsing { doubt: it.doubt + 1, ..it }));
        }
        parsings
    }
}

/// Sets the rows of numbers apart from the others. `None` if the last row is meant as numbers, and has a stray cell.
fn without_words<'a>(rows: &'a [Vec<String>], first: FirstCell, pattern: &'a [String]) -> Option<HeadsTakenOff<'a>> {
    let mut view = HeadsTakenOff { pattern, ..HeadsTakenOff::default() };
    for (number, row) in rows.iter().enumerate() {
        let is_last = number + 1 == rows.len();
        let spells_pattern = row.ends_with(pattern) || row.last() == Some(&pattern.concat());
        let is_working = row.first().is_some_and(|label| WORKING_LABELS.contains(&label.to_lowercase().as_str()));
        match Numbers::of(row, first) {
            Some(numbers) if is_last || !spells_pattern && !is_working => view.data.push(numbers),
            None if is_last && !spells_pattern && stray_cell(row).is_some() => return None,
            _ => view.key_rows.push(row),
        }
        if spells_pattern && rows.len() > 1 {
            view.remarks = vec!["under the pattern"];
        }
    }
    Some(view)
}

/// Takes the heads off in each way that may be meant. A first row that counts up may also be a row of the table.
fn views<'a>(rows: &'a [Vec<String>], first: FirstCell, pattern: &'a [String]) -> Vec<HeadsTakenOff<'a>> {
    let Some(view) = without_words(rows, first, pattern) else { return Vec::new() };
    let head = view.data.iter().position(|row| row.has_index_label() && row.as_indexes().is_some()).unwrap_or(0);
    if view.data.len() < 2 || view.data[head].as_indexes().is_none() {
        return vec![view];
    }
    let mut headed = view.clone();
    let indexes = headed.data.remove(head);
    headed.first_index = indexes.as_indexes();
    headed.remarks.push("under its indexes");
    // Those may also be the symbols of a pattern of digits.
    headed.key_rows.extend(rows.iter().map(Vec::as_slice).find(|row| row.ends_with(&indexes.cells)));
    if indexes.has_index_label() { vec![headed] } else { vec![headed, HeadsTakenOff { doubt: 1, ..view }] }
}

/// `None` if the rows have different lengths, but for a first one that lacks its corner.
fn transposed(rows: &[Vec<String>]) -> Option<Vec<Vec<String>>> {
    let width = rows.last()?.len();
    let mut rows = rows.to_vec();
    if rows[0].len() + 1 == width {
        rows[0].insert(0, String::new());
    }
    if rows.len() < 2 || rows.iter().any(|row| row.len() != width) {
        return None;
    }
    Some((0..width).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect())
}

/// `A 4 B 2` as a row of symbols over a row of numbers.
fn unzipped(rows: &[Vec<String>]) -> Option<Vec<Vec<String>>> {
    let [row] = rows else { return None };
    let after_label = &row[row.len() % 2..];
    let (symbols, numbers): (Vec<String>, Vec<String>) = after_label.iter().cloned().tuples::<(_, _)>().unzip();
    let are_pairs = !symbols.iter().any(|cell| is_numeric(cell)) && numbers.iter().all(|cell| is_numeric(cell));
    (are_pairs && numbers.len() > 1).then_some(vec![symbols, numbers])
}

pub fn add_parsings(matrix: &Matrix, pattern: &[String], typed: &mut Typed) {
    let layouts =
        [(Some(matrix.rows.clone()), "row"), (transposed(&matrix.rows), "column"), (unzipped(&matrix.rows), "row")];
    for (rows, rows_are) in &layouts {
        let Some(rows) = rows else { continue };
        for mut view in [FirstCell::Label, FirstCell::Blank].into_iter().flat_map(|first| views(rows, first, pattern)) {
            view.name = matrix.name.as_deref();
            view.remarks.extend(matrix.source);
            add_view(&view, rows_are, typed);
            if let Some(data) = view.data.iter().map(Numbers::taken_apart).collect() {
                view.remarks.insert(0, "with a digit for each");
                add_view(&HeadsTakenOff { data, ..view }, rows_are, typed);
            }
        }
    }
}

fn add_view(view: &HeadsTakenOff, rows_are: &str, typed: &mut Typed) {
    let parsings = match &view.data[..] {
        [] => Vec::new(),
        [row] => view.of_row(row),
        _ => view.of_several_rows(rows_are),
    };
    for parsing in parsings {
        match typed.whole.iter_mut().find(|known| known.shape == parsing.shape) {
            Some(known) if parsing.doubt < known.doubt => *known = parsing,
            Some(_) => {}
            None => typed.whole.push(parsing),
        }
    }
    let rows = view.data.iter().map(|row| view.of_row(row));
    let is_name = |name: &Option<String>| name.as_ref().is_some_and(|name| name.chars().count() > 1);
    let are_named = view.data.iter().all(|row| is_name(&row.name));
    let is_better = typed.rows.is_empty() || are_named && !typed.rows.iter().all(|row| is_name(&row[0].name));
    let most = if are_named { MOST_NAMED_TABLES } else { MOST_TABLES };
    if (2..=most).contains(&view.data.len()) && is_better && rows.clone().all(|row| !row.is_empty()) {
        typed.rows = rows.collect();
    }
}
