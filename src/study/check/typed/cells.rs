//! Cuts a text into rows of cells: along the walls of a document's table, or else as code and plain numbers are.

use unicode_normalization::UnicodeNormalization;

use super::code;
use super::matrix::Matrix;
use crate::base::english::joined;

const WALLS: [char; 4] = ['|', '│', '&', '\t'];

/// One spelling for all line ends, and no symbols that cannot be seen.
pub fn plain_lines(text: &str) -> String {
    text.replace("\r\n", "\n").replace(['\r', '\u{2028}'], "\n").replace(['\u{feff}', '\u{200b}'], "")
}

/// One spelling for all full-width forms, dashes, quotes and arrows.
pub fn plain(text: &str) -> String {
    let text: String = text.replace('′', "\u{e000}").nfkc().collect();
    let text = plain_lines(&text);
    let text =
        text.replace(['−', '–', '—', '‐'], "-").replace('、', ",").replace(['‘', '’'], "'").replace(['“', '”'], "\"");
    text.replace('\u{e000}', "′")
}

/// Keeps the walls, the line breaks and the contents of the cells.
fn without_latex(text: &str) -> String {
    let text = text.replace('\n', " ").replace("\\\\", "\n").replace("\\pi", "π").replace("\\_", "_");
    let mut pieces = text.split('\\');
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
        kept += match &piece[..piece.len() - rest.len()] {
            // The environment's name, and for a table its columns.
            "begin" | "end" | "cline" => after_arguments(rest),
            _ => rest,
        };
    }
    kept.replace(['$', '{', '}'], "")
}

fn after_arguments(mut text: &str) -> &str {
    while text.starts_with(['{', '[']) {
        let mut depth = 0;
        let closes = |letter: char| {
            depth += i32::from(matches!(letter, '{' | '[')) - i32::from(matches!(letter, '}' | ']'));
            depth == 0
        };
        text = text.split_once(closes).map_or("", |(_, rest)| rest);
    }
    text
}

/// A rule of a drawn table, or the fence of a block of code.
pub fn is_rule(line: &str) -> bool {
    let is_drawn = line.chars().all(|letter| "-=+|: ─━═│┼├┤┬┴┌┐└┘".contains(letter));
    is_drawn && ["--", "==", "──", ":-", "-:", "-|"].iter().any(|rule| line.contains(rule))
        || line.trim_start().starts_with("```")
}

fn unwrapped(cell: &str) -> String {
    let mut cell = cell.trim();
    for (open, close) in [("**", "**"), ("`", "`"), ("$", "$"), ("\"", "\""), ("'", "'"), ("[", "]")] {
        cell = cell.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)).unwrap_or(cell);
    }
    cell.to_owned()
}

fn walled(line: &str) -> Vec<String> {
    let line = line.trim_matches(' ');
    let line = line.strip_prefix(['|', '│']).map_or(line, |rest| rest.strip_suffix(['|', '│']).unwrap_or(rest));
    line.split(WALLS).map(unwrapped).collect()
}

/// An array of floating-point numbers prints 2 as `2.` or `2.0`.
fn drop_zero_fraction(cell: &mut String) {
    if let Some((whole, fraction)) = cell.split_once('.')
        && whole.parse::<i64>().is_ok()
        && fraction.chars().all(|digit| digit == '0')
    {
        cell.truncate(whole.len());
    }
}

/// `a(5) b(2)` as `a=5, b=2`. `None` for a text that is not written so.
fn with_entries_unbracketed(text: &str) -> Option<String> {
    let pair = |piece: &str| {
        let (key, entry) = piece.rsplit_once(['(', '['])?;
        let key = key.split([' ', '\n', ',', ';', ':', '=']).rfind(|word| !word.is_empty())?;
        Some((key.to_owned(), entry.trim().parse::<i64>().ok()?))
    };
    let inside = text.trim_end_matches([' ', '\n', '.', ';', ',']).strip_suffix([')', ']'])?;
    let pairs: Vec<_> = inside.split([')', ']']).map(pair).collect::<Option<_>>()?;
    // In `f(0) 0 f(1) 0 f(2)`, the brackets hold indexes.
    (pairs.len() > 1 && pairs[0].0 != pairs[1].0)
        .then(|| joined(pairs.iter().map(|(key, entry)| format!("{key}={entry}")), ", "))
}

/// A wall may also be a symbol of the pattern, so a text with walls is cut in both ways.
pub fn matrices(text: &str) -> Vec<Matrix> {
    let text = plain(text);
    let text = with_entries_unbracketed(&text).unwrap_or(text);
    let is_latex = ["\\\\", "\\hline", "\\begin"].iter().any(|command| text.contains(command));
    let text = if is_latex { without_latex(&text) } else { text };
    let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty() && !is_rule(line)));
    let source = if is_latex {
        "from a LaTeX table"
    } else if text.contains('\t') {
        "from a spreadsheet's cells"
    } else {
        "from a table with lines between its cells"
    };
    let rows = lines.iter().filter(|line| line.contains(WALLS)).map(|line| walled(line)).collect();
    let by_walls = text.contains(WALLS).then_some(Matrix { rows, name: None, source: Some(source) });
    let as_code = code::matrix(&lines.join("\n").replace(['│', '\t'], " ").replace(" | ", " "));
    let mut matrices = Vec::from_iter(by_walls.into_iter().chain([as_code]));
    matrices.iter_mut().flat_map(|matrix| matrix.rows.iter_mut().flatten()).for_each(drop_zero_fraction);
    matrices
}
