//! Users' text stays text in every format.

use crate::support::{printed, printed_json};

const AWKWARD: &str = "_%&#\\{}$~^|<>\"=:```語";

fn trace(algorithm: &str, format: &str) -> String {
    printed(["trace", algorithm, "-p", AWKWARD, "-t", AWKWARD, "--format", format])
}

#[test]
fn latex_escapes_every_special_character() {
    let expected = r"\_\%\&\#\textbackslash{}\{\}\$\textasciitilde{}\textasciicircum{}\textbar{}\textless{}\textgreater{}\textquotedbl{}=:\textasciigrave{}";
    let latex = trace("horspool", "latex");
    assert!(latex.contains(expected) && latex.contains(r"\sym{8A9E}") && latex.is_ascii());
    assert!(latex.starts_with(r"\documentclass") && latex.ends_with("\\end{document}\n"));
}

#[test]
fn svg_is_well_formed_and_reads_back_as_the_text() {
    for algorithm in ["horspool", "kmp-dfa", "rabin-karp", "suffix-tree"] {
        let svg = trace(algorithm, "svg");
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert!(document.descendants().filter_map(|node| node.text()).any(|text| text.contains(AWKWARD)));
    }
}

#[test]
fn markdown_reads_back_as_the_text_with_its_tables_and_figures_whole() {
    use pulldown_cmark::{Event, Options, Parser, Tag};
    let markdown = trace("horspool", "markdown");
    let events: Vec<Event> = Parser::new_ext(&markdown, Options::all() - Options::ENABLE_SMART_PUNCTUATION).collect();
    let text: String =
        events.iter().filter_map(|event| if let Event::Text(text) = event { Some(&**text) } else { None }).collect();
    assert!(
        text.contains(&format!("Pattern '{AWKWARD}'"))
            && text.contains("_ % & # \\ { } $ ~ ^ | < > \" = : ` ` ` 語".replace(' ', "  ").as_str())
    );
    // The 18 different symbols, `other` and the label, in two rows.
    assert_eq!(events.iter().filter(|event| matches!(event, Event::Start(Tag::TableCell))).count(), 2 * 20);
    assert!(
        !events.iter().any(|event| matches!(
            event,
            Event::Html(_) | Event::InlineHtml(_) | Event::InlineMath(_) | Event::Code(_)
        ))
    );
}

#[test]
fn dot_escapes_its_labels() {
    assert!(trace("suffix-tree", "dot").contains(r#"[label="_%&amp;#\\{}$~^|<>\"=:```語$"]"#));
}

#[test]
fn csv_quotes_its_cells_and_defuses_a_formula() {
    let csv = printed(["compare", "-a", "naive", "-p", "=A1,\"x\"", "-t", "abc", "--format", "csv"]);
    assert!(csv.lines().nth(1).unwrap().starts_with("naive,\"'=A1,\"\"x\"\"\",3,"), "{csv}");
}

#[test]
fn a_sheet_shows_its_key_only_on_request_and_seeds_differ() {
    for format in ["text", "markdown", "latex"] {
        let sheet = |flags: &str| printed(["worksheet", "--format", format].into_iter().chain(flags.split(' ')));
        assert!(!sheet("--seed 1").contains("Key to") && sheet("--seed 1 --answers").contains("Key to sheet 1"));
    }
    assert_ne!(
        printed_json(["worksheet", "--seed", "1"])["questions"],
        printed_json(["worksheet", "--seed", "2"])["questions"]
    );
}

#[test]
fn the_experiments_csv_has_a_row_for_each_point() {
    let csv = printed("experiment -a naive --corpus worst --vary pattern -n 100 --trials 3 --format csv".split(' '));
    let mut lines = csv.lines();
    assert_eq!(lines.next(), Some("algorithm,vary,x,measure,mean,deviation,trials,found,formula,predicted"));
    let expected = [2, 4, 8, 12, 16, 24, 32].map(|m| {
        // Each of the n − m + 1 attempts fails at its last symbol.
        let comparisons = m * (100 - m + 1);
        format!("naive,pattern,{m},search-work,{comparisons}.000,0.000,3,0,m(n-m+1),{comparisons}.000")
    });
    assert_eq!(Vec::from_iter(lines), expected);
}

#[test]
fn a_hash_that_javascript_would_round_is_also_a_string() {
    let run = printed_json("trace rabin-karp -p abcdefgh -t abcdefgi --modulus none".split(' '));
    // With radix 256 and no modulus, a string's hash is its bytes read as one number.
    let [pattern, window] = [b"abcdefgh", b"abcdefgi"].map(|bytes| u64::from_be_bytes(*bytes));
    assert_eq!(pattern as f64, window as f64);
    assert_eq!(run["pattern_hash_string"], pattern.to_string());
    assert_eq!(run["attempts"][0]["hash_string"], window.to_string());
    assert_eq!((run["pattern_hash"].as_u64(), run["radix_string"].as_str()), (Some(pattern), Some("256")));
    let rows = run["tables"].as_array().unwrap().iter().flat_map(|table| table["rows"].as_array().unwrap());
    let strings = Vec::from_iter(rows.filter_map(|row| row["value_strings"].as_array()).flatten());
    assert!(strings.iter().any(|value| value.as_str() == Some(&pattern.to_string())), "{strings:?}");
}

#[test]
fn a_summary_shortens_a_long_table_and_says_so() {
    let (text, symbols) = ("mississippi".repeat(500), String::from_iter('A'..='z'));
    let summary = |algorithm, pattern, format| {
        printed(["trace", algorithm, "-p", pattern, "-t", &text, "--summary", "--format", format]).replace('\n', " ")
    };
    for format in ["text", "markdown", "latex"] {
        let shown = summary("suffix-array", "ssi", format);
        assert!(shown.contains("the first 20 of 5") && shown.len() < 30_000, "{format}: {shown}");
    }
    assert!(summary("suffix-array", "ssi", "text").contains("the first 20 of 5,500 columns."));
    assert!(summary("kmp-dfa", &symbols, "text").contains("columns and the first 20 of"));
    assert!(!summary("kmp", &symbols, "text").contains("the first 20"));
    let whole = printed_json(["trace", "suffix-array", "-p", "ssi", "-t", &text, "--summary"]);
    assert_eq!(whole["tables"][0]["columns"].as_array().unwrap().len(), 5_500);
}

#[test]
fn the_figure_of_a_grid_has_the_next_hash_in_its_title() {
    // With one column and one row, the hash of a block is its digit.
    let arguments = ["trace", "rabin-karp-2d", "-p", "9", "-t", "17\n23", "--at", "attempt 1 shift", "--format", "svg"];
    assert!(printed(arguments).contains("Grid and pattern · next hash 7"));
}
