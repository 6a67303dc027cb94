//! A class list, as a spreadsheet saves it.

use std::collections::HashSet;

use itertools::Itertools;

use crate::base::english::{grouped, list, some_of};
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::base::stand_in::printable;
use crate::model::text::{Source, read_string};
use crate::study::exam::StudentId;

const FILE_LIMIT: usize = 8 << 20;
const MOST_STUDENTS: usize = 20_000;
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];
/// A title and notes may stand above the header, but not more rows than this.
const ROWS_ABOVE: usize = 20;
const MOST_NAMED: usize = 5;

/// Heads in lower case, with only their letters. The likeliest comes first: in Canvas, `ID` is not the student's own.
const ID_HEADS: [&str; 22] = [
    "studentid",
    "idnumber",
    "studentnumber",
    "studentno",
    "studentnr",
    "sisuserid",
    "sid",
    "matriculationnumber",
    "matrikelnummer",
    "idnummer",
    "学号",
    "id",
    "userid",
    "username",
    "sisloginid",
    "loginid",
    "login",
    "netid",
    "emailaddress",
    "email",
    "student",
    "students",
];
const NAME_HEADS: [&str; 11] = [
    "name",
    "fullname",
    "studentname",
    "student",
    "firstname",
    "givenname",
    "lastname",
    "surname",
    "familyname",
    "vorname",
    "nachname",
];

pub struct ListedStudent {
    pub id: StudentId,
    pub name: Option<String>,
}

pub struct ClassList {
    pub students: Vec<ListedStudent>,
    /// What a teacher should know of how it was read.
    pub remarks: Vec<String>,
}

/// Its line's number, and its cells.
type ListRow = (u64, Vec<String>);

fn letters_of(head: &str) -> String {
    head.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect()
}

/// Without the empty rows.
fn rows_by(separator: u8, written: &str) -> Vec<ListRow> {
    let mut builder = csv::ReaderBuilder::new();
    let records =
        builder.delimiter(separator).has_headers(false).flexible(true).from_reader(written.as_bytes()).into_records();
    let row = |record: csv::StringRecord| {
        (record.position().map_or(0, csv::Position::line), record.iter().map(unguarded).collect_vec())
    };
    let is_content = |(_, cells): &ListRow| cells.iter().any(|cell| !cell.is_empty()) && !cells[0].starts_with("sep=");
    records.flatten().map(row).filter(is_content).collect()
}

/// To keep a cell as text, programs write `="007"` or `'=x`.
fn unguarded(cell: &str) -> String {
    let cell = cell.trim();
    let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    quoted.or(cell.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']))).unwrap_or(cell).into()
}

/// The separator that cuts most rows into as many cells as each other.
fn rows_of(written: &str) -> Vec<ListRow> {
    let evenness = |rows: &Vec<ListRow>| {
        let widths = rows.iter().map(|(_, cells)| cells.len()).filter(|&width| width > 1).counts();
        widths.into_values().max().filter(|&even| 2 * even >= rows.len())
    };
    let readings = SEPARATORS.iter().rev().map(|&separator| rows_by(separator, written));
    readings.max_by_key(evenness).unwrap_or_default()
}

/// The row of the header, and the column of the ids.
fn header_in(rows: &[ListRow], heads: &[String]) -> Option<(usize, usize)> {
    let has_ids = |&(row, column): &(usize, usize)| {
        rows[row + 1..].iter().any(|(_, cells)| cells.get(column).is_some_and(|it| !it.is_empty()))
    };
    let cells = Vec::from_iter(rows.iter().take(ROWS_ABOVE).enumerate().flat_map(|(row, (_, cells))| {
        cells.iter().enumerate().map(move |(column, cell)| ((row, column), letters_of(cell)))
    }));
    heads.iter().find_map(|head| cells.iter().filter(|(_, cell)| cell == head).map(|&(place, _)| place).find(has_ids))
}

impl ClassList {
    pub fn read(source: &Source, id_column: Option<&str>, host: &dyn Host) -> Result<Self> {
        let as_csv = |error: Error| match source.short_name().rsplit('.').next() {
            Some("xlsx" | "xls" | "ods" | "numbers") => {
                Error::new(format!("{source} is a workbook"), "save its sheet as CSV")
            }
            _ => error,
        };
        Self::parse(&read_string(host, source, FILE_LIMIT).map_err(as_csv)?, id_column)
            .map_err(|error| error.within(source))
    }

    pub fn parse(written: &str, id_column: Option<&str>) -> Result<Self> {
        let rows = rows_of(written);
        let heads = id_column.map_or(ID_HEADS.map(String::from).into(), |head| vec![letters_of(head)]);
        let filled = |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty()).count();
        match header_in(&rows, &heads) {
            Some((row, column)) => Self::under(&rows[row].1, column, &rows[row + 1..]),
            None if id_column.is_none() && rows.iter().all(|(_, cells)| filled(cells) == 1 && !cells[0].is_empty()) => {
                Self::under(&[], 0, &rows)
            }
            None => {
                let widest = rows.iter().take(ROWS_ABOVE).rev().max_by_key(|(_, cells)| filled(cells));
                let heads = widest
                    .into_iter()
                    .flat_map(|(_, cells)| cells)
                    .filter(|cell| !cell.is_empty())
                    .take(2 * MOST_NAMED);
                let remedy =
                    format!("name one of {} with --id-column", list(heads.map(|head| format!("'{head}'")), "or"));
                Err(Error::new("no column is known to hold the student ids", remedy))
            }
        }
    }

    fn under(header: &[String], id_column: usize, rows: &[ListRow]) -> Result<Self> {
        if rows.len() > MOST_STUDENTS {
            return Err(Error::new(format!("a class list has at most {} rows", grouped(MOST_STUDENTS)), "split it"));
        }
        let is_name = |head: &String| NAME_HEADS.contains(&letters_of(head).as_str());
        let name_columns = Vec::from_iter(header.iter().positions(is_name).filter(|&column| column != id_column));
        let (mut students, mut seen, mut without_id, mut repeated) =
            (Vec::new(), HashSet::new(), Vec::new(), Vec::new());
        for (line, cells) in rows {
            let Some(written) = cells.get(id_column).filter(|cell| !cell.is_empty()) else {
                without_id.push(line);
                continue;
            };
            let id = StudentId::new(written).map_err(|error| error.within(format_args!("line {line}")))?;
            let name = name_columns
                .iter()
                .filter_map(|&column| cells.get(column))
                .flat_map(|it| it.split_whitespace())
                .join(" ");
            if seen.insert(id.key()) {
                students.push(ListedStudent { id, name: (!name.is_empty()).then(|| printable(&name)) });
            } else {
                repeated.push(line);
            }
        }
        if students.is_empty() {
            return Err(Error::new("the class list has no student", "write one id on each line"));
        }
        let mut remarks = Vec::new();
        if header.iter().filter(|head| ID_HEADS.contains(&letters_of(head).as_str())).count() > 1 {
            remarks.push(format!(
                "the ids are taken from the column '{}'; --id-column names another",
                printable(&header[id_column])
            ));
        }
        for (lines, fault) in [(without_id, "have no id"), (repeated, "repeat an id")] {
            if !lines.is_empty() {
                remarks.push(format!(
                    "these lines of the class list {fault}, and are left out: {}",
                    some_of(&lines, lines.len(), MOST_NAMED)
                ));
            }
        }
        Ok(Self { students, remarks })
    }
}
