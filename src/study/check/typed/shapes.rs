//! Finds a table's entries in rows of cells, among their labels and heads.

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
        let start = row.iter().rposition(|cell| !is_numeric(cell) && !is_blank(cell)).map_or(0, |last| last + 1);
        let is_labelled = start > 0 || first == FirstCell::Label && !is_numeric(row.first()?);
        let start = start.max(is_labelled.into());
        let (label, name) = (row[..start].last().map(String::as_str), (start > 0).then(|| row[..start].join(" ")));
        let mut numbers = Self { label, name, cells: row[start..].to_vec() };
        if first == FirstCell::Blank && numbers.label.is_some_and(|label| label.eq_ignore_ascii_case("x")) {
            numbers.label = start.checked_sub(2).map(|last| row[last].as_str());
            numbers.name = (start > 1).then(|| row[..start - 1].join(" "));
            numbers.cells.insert(0, String::new());
        }
        let has_number = |cells: &[String]| cells.iter().any(|cell| is_numeric(cell));
        // Three words and one number are a sentence, such as a table's title.
        let is_prose = start > 2 && row.len() <= start + 1;
        (has_number(&numbers.cells) && !has_number(&row[..start.saturating_sub(1)]) && !is_prose).then_some(numbers)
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
    let number = i128::from_str_radix(digits, radix).ok().filter(|_| m < 64)?;
    // The bits above the pattern's are all 0 or all 1, in a machine word of any size.
    let above = number >> m;
    let is_whole = radix == 10 || digits.len() >= m || cell != digits;
    (is_whole && above & above.wrapping_add(1) == 0).then(|| (0..m).map(|j| Some((number >> j & 1) as i64)).collect())
}

/// One way to look at the cells.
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
    fn parsing(&self, shape: TableShape, name: Option<&str>, what: String, doubt: usize) -> Parsing {
        let how = [what.as_str()].into_iter().chain(self.remarks.iter().copied()).collect::<Vec<_>>().join(", ");
        Parsing { shape, name: name.or(self.name).map(Into::into), how, doubt: self.doubt + doubt }
    }

    /// Each row of heads that has one for each of this many columns, after a label of at most two words.
    fn keys(&self, columns: usize) -> Vec<&[String]> {
        let is_over_them = |keys: &&&[String]| (columns..=columns + 2).contains(&keys.len());
        self.key_rows.iter().filter(is_over_them).map(|keys| &keys[keys.len() - columns..]).collect()
    }

    /// The student has said which symbol each entry is for, so no other order is tried.
    fn names_symbols(&self, keys: &[String]) -> bool {
        keys.iter().any(|key| self.pattern.iter().any(|symbol| symbol.to_lowercase() == key.to_lowercase()))
    }

    fn of_row(&self, row: &Numbers) -> Vec<Parsing> {
        let (length, m, mut shapes) = (row.cells.len(), self.pattern.len(), Vec::new());
        let keys = self.keys(length);
        let is_keyed = keys.iter().any(|keys| self.names_symbols(keys));
        if let Some(entries) = entries(&row.cells) {
            let what = format!("a row of {}", count(length, "entry"));
            shapes.push((TableShape::Row(entries.clone(), self.first_index), what.clone(), 0));
            shapes.extend((!is_keyed).then(|| (TableShape::BySymbol(vec![TypedLane { key: None, entries }]), what, 0)));
        }
        for keys in keys.into_iter().map(Some).chain((!is_keyed).then_some(None)) {
            let key = |column: usize| keys.map(|keys| keys[column].clone());
            let lanes = |entries: &dyn Fn(&str) -> Option<Vec<Entry>>| {
                let lane = |column: usize| Some(TypedLane { key: key(column), entries: entries(&row.cells[column])? });
                (0..length).map(lane).collect::<Option<Vec<_>>>()
            };
            let pairs = lanes(&|cell| Some(vec![entry(cell)?])).filter(|_| keys.is_some());
            shapes.extend(pairs.map(|lanes| (TableShape::BySymbol(lanes), "symbols with their entries".into(), 0)));
            for (radix, what, doubt) in MASKS {
                let masks = lanes(&|cell| bits(cell, radix, m)).filter(|_| m > 1);
                shapes.extend(masks.map(|lanes| (TableShape::Bits(lanes), what.into(), doubt)));
            }
        }
        shapes.into_iter().map(|(shape, what, doubt)| self.parsing(shape, row.name.as_deref(), what, doubt)).collect()
    }

    fn of_several_rows(&self, rows_are: &str) -> Vec<Parsing> {
        let is_keyed = self.data.iter().all(|row| row.label.is_some());
        let lane = |row: &Numbers| {
            Some(TypedLane { key: row.label.filter(|_| is_keyed).map(Into::into), entries: entries(&row.cells)? })
        };
        let lanes: Option<Vec<TypedLane>> = self.data.iter().map(lane).collect();
        let what = format!("{} of entries, one for each symbol", count(self.data.len(), rows_are));
        let grid = lanes.map(|lanes| self.parsing(TableShape::BySymbol(lanes), None, what, 0));
        let cells = self.data.iter().flat_map(|row| row.cells.clone()).collect();
        // One long row may go on over several lines, but not under heads that fit each line.
        let is_wrapped = self.data[1..].iter().all(|row| row.label.is_none())
            && !self.keys(self.data[0].cells.len()).iter().any(|keys| self.names_symbols(keys));
        let wrapped = is_wrapped.then_some(Numbers { cells, ..self.data[0].clone() });
        let doubted = wrapped.iter().flat_map(|row| self.of_row(row)).map(|it| Parsing { doubt: it.doubt + 1, ..it });
        grid.into_iter().chain(doubted).collect()
    }
}

/// Takes the heads off in each way that may be meant. A first row that counts up may also be a row of the table.
fn views<'a>(rows: &'a [Vec<String>], first: FirstCell, pattern: &'a [String]) -> Vec<HeadsTakenOff<'a>> {
    let spells_pattern = |row: &[String]| row.ends_with(pattern) || row.last() == Some(&pattern.concat());
    let numbers = |row: &'a Vec<String>| Numbers::of(row, first);
    let (mut data, mut key_rows, mut remarks) = (Vec::new(), Vec::new(), Vec::new());
    for (number, row) in rows.iter().enumerate() {
        let is_working = row.first().is_some_and(|label| WORKING_LABELS.contains(&label.to_lowercase().as_str()));
        match numbers(row).filter(|_| !(spells_pattern(row) || is_working) || number + 1 == rows.len()) {
            Some(numbers) => data.push(numbers),
            None if !spells_pattern(row) && stray_cell(row).is_some() && number + 1 == rows.len() => return Vec::new(),
            None => key_rows.push(&row[..]),
        }
    }
    remarks.extend(rows.iter().any(|row| spells_pattern(row) && rows.len() > 1).then_some("under the pattern"));
    let view = |data: &[Numbers<'a>], doubt| HeadsTakenOff {
        data: data.to_vec(),
        first_index: None,
        key_rows: key_rows.clone(),
        name: None,
        remarks: remarks.clone(),
        doubt,
        pattern,
    };
    let head = data.iter().position(|row| row.has_index_label() && row.as_indexes().is_some()).unwrap_or(0);
    let Some(first_index) = data.get(head).and_then(Numbers::as_indexes).filter(|_| data.len() > 1) else {
        return vec![view(&data, 0)];
    };
    let as_data = (!data[head].has_index_label()).then(|| view(&data, 1));
    let heads = data.remove(head);
    let mut headed = HeadsTakenOff { first_index: Some(first_index), ..view(&data, 0) };
    headed.remarks.push("under its indexes");
    // Those may also be the symbols of a pattern of digits.
    headed.key_rows.extend(rows.iter().map(Vec::as_slice).find(|row| row.ends_with(&heads.cells)));
    [headed].into_iter().chain(as_data).collect()
}

/// `None` if the rows have different lengths, but for a first one that lacks its corner.
fn transposed(rows: &[Vec<String>]) -> Option<Vec<Vec<String>>> {
    let width = rows.last()?.len();
    let corner = (rows[0].len() + 1 == width).then(String::new);
    let top = Vec::from_iter(corner.into_iter().chain(rows[0].iter().cloned()));
    let rows = Vec::from_iter([&top].into_iter().chain(&rows[1..]));
    let column = |column: usize| rows.iter().map(|row| row[column].clone()).collect();
    (rows.len() > 1 && rows.iter().all(|row| row.len() == width)).then(|| (0..width).map(column).collect())
}

/// `A 4 B 2` as a row of symbols over a row of numbers.
fn unzipped(rows: &[Vec<String>]) -> Option<Vec<Vec<String>>> {
    let [row] = rows else { return None };
    let pairs = row[row.len() % 2..].chunks(2);
    let are_pairs = pairs.len() > 1 && pairs.clone().all(|pair| !is_numeric(&pair[0]) && is_numeric(&pair[1]));
    are_pairs.then(|| [0, 1].map(|side| pairs.clone().map(|pair| pair[side].clone()).collect()).into())
}

pub fn add_parsings(matrix: &Matrix, pattern: &[String], typed: &mut Typed) {
    let layouts =
        [(Some(matrix.rows.clone()), "row"), (transposed(&matrix.rows), "column"), (unzipped(&matrix.rows), "row")];
    for (rows, rows_are) in layouts.iter().filter_map(|(rows, rows_are)| Some((rows.as_ref()?, rows_are))) {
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
