//! Figures for slides, and the web page of a run.

use serde_json::Value;

use crate::support::{assert_refused, printed};

const TERMINAL_LINES: &str = "─│┬├└╭╮▶";

fn printed_as(format: &str, line: &str) -> String {
    printed(line.split(' ').chain(["--format", format]))
}

fn count(svg: &str, is_counted: impl Fn(&roxmltree::Node) -> bool) -> usize {
    roxmltree::Document::parse(svg).unwrap().descendants().filter(is_counted).count()
}

fn is_curve(node: &roxmltree::Node) -> bool {
    node.attribute("d").is_some_and(|path| path.contains('C'))
}

/// ABABAC has 7 states, one of which accepts, 6 edges forward, and 4 edges back to a state other than 0.
#[test]
fn an_automaton_has_round_states_and_a_curved_arrow_for_each_edge_back() {
    let svg = printed_as("svg", "table kmp-dfa -p ABABAC");
    assert_eq!(count(&svg, |node| node.has_tag_name("circle")), 7 + 1);
    assert_eq!(count(&svg, is_curve), 4);
    assert_eq!(count(&svg, |node| node.has_tag_name("polygon")), 1 + 6 + 4);

    let latex = printed_as("latex", "table kmp-dfa -p ABABAC");
    assert_eq!([" circle (", ".. controls", r"\draw[->"].map(|shape| latex.matches(shape).count()), [8, 4, 11]);
}

/// The suffix tree of banana has a root, 3 other nodes with a suffix link each, and 7 leaves.
#[test]
fn a_tree_has_its_nodes_its_leaves_and_its_links() {
    let svg = printed_as("svg", "table ukkonen -t banana");
    assert_eq!(count(&svg, |node| node.has_tag_name("circle")), 4);
    assert_eq!(count(&svg, |node| node.has_tag_name("rect") && node.has_attribute("stroke")), 7);
    assert_eq!(count(&svg, |node| is_curve(node) && node.has_attribute("stroke-dasharray")), 3);
}

#[test]
fn a_figure_is_black_and_white_and_has_none_of_the_terminals_lines() {
    for algorithm in ["horspool", "kmp-fsa", "aho-corasick", "trie", "ukkonen", "rabin-karp-2d", "suffix-array"] {
        for moment in ["", " --at end", " --at build"] {
            let svg = printed_as("svg", &format!("trace {algorithm}{moment}"));
            assert!(!svg.contains(|letter| TERMINAL_LINES.contains(letter)), "{algorithm}");
            let is_coloured = |value: &str| value.len() == 7 && value.starts_with('#') && value[1..3] != value[5..];
            assert_eq!(count(&svg, |node| node.attributes().any(|it| is_coloured(it.value()))), 0);
        }
    }
}

#[test]
fn a_tree_too_large_for_a_page_is_listed() {
    let text = String::from_iter((0..150).map(|at: u32| char::from(b'a' + (at * at % 23) as u8)));
    let latex = printed_as("latex", &format!("table suffix-tree -t {text}"));
    assert!(latex.contains("leaf of the suffix") && !latex.contains(" circle ("));
}

#[test]
fn an_automaton_too_long_for_round_states_still_needs_no_special_font() {
    let latex = printed_as("latex", &format!("table kmp-dfa -p {}", "aab".repeat(7)));
    assert!(!latex.contains(" circle (") && !latex.contains(r"\sym{25"));
}

#[test]
fn one_step_is_printed_with_its_reason() {
    let step = printed(["trace", "kmp", "-p", "ababaca", "-t", "abababacaba", "--at", "attempt 1 shift"]);
    assert!(step.contains("shift 2") && step.contains("Its longest border is 'aba'") && !step.contains("Result"));
    assert_refused(&["trace", "kmp", "--at", "end", "--format", "json"], &["one step", "--at"]);
}

#[test]
fn one_step_of_a_large_tree_says_that_it_is_only_a_part() {
    let text = "ab".repeat(400);
    let step = ["trace", "ukkonen", "-p", "ab", "-t", &text, "--at", "end"];
    assert!(printed(step).contains("only a part"));
    assert_refused(&[&step[..], &["--format", "svg"]].concat(), &["too long for a page"]);
}

fn frames_of(page: &str) -> Value {
    let (_, data) = page.split_once(r#"type="application/json">"#).unwrap();
    serde_json::from_str(data.split_once("</script>").unwrap().0).unwrap()
}

/// Searching 'aab' for 'ab' takes a start, two alignments, four comparisons, a shift, a match and an end.
#[test]
fn a_web_page_has_a_frame_for_each_step_and_loads_nothing() {
    let page = printed(["trace", "naive", "-p", "ab", "-t", "aab", "--at", "match 1", "--format", "html"]);
    let run = frames_of(&page);
    let frames = run["frames"].as_array().unwrap();
    assert_eq!((frames.len(), &run["first"]), (10, &Value::from(8)));
    assert!(frames[8]["why"].as_str().unwrap().contains("a match at position 1"));
    for frame in frames {
        let figure = run["figures"][frame["strip"]["figures"][0].as_u64().unwrap() as usize].as_str().unwrap();
        assert!(count(figure, |node| node.has_tag_name("rect")) >= 3 + 2);
        assert!(frame["code"].as_array().unwrap().iter().any(|line| line["is_lit"] == true));
    }
    assert!(["://", "src=", "href=", "url(", "@import"].iter().all(|reference| !page.contains(reference)));
}

/// The naive search compares position 0, 1, 2 and 3 of 'aaaa' with 'b'.
#[test]
fn a_web_page_labels_each_figure_and_knows_where_to_scroll() {
    let run = frames_of(&printed(["trace", "naive", "-p", "b", "-t", "aaaa", "--format", "html"]));
    let strips = Vec::from_iter(run["frames"].as_array().unwrap().iter().map(|frame| &frame["strip"]));
    assert!(strips.iter().all(|strip| !strip["label"].as_str().unwrap().is_empty()));
    let mut focuses = Vec::from_iter(strips.iter().map(|strip| strip["focus"].as_f64().unwrap()));
    focuses.dedup();
    assert!(focuses.len() >= 4 && focuses[..4].is_sorted(), "{focuses:?}");
}

#[test]
fn users_text_stays_text_in_a_web_page() {
    let text = "</script><img/src=x><!--{{name}}&lt;";
    let page = printed(["trace", "trie", "-p", "<b>", "-t", text, "--format", "html"]);
    assert_eq!((page.matches("</script>").count(), page.contains("<img"), page.contains("<!--")), (2, false, false));
    let run = frames_of(&page);
    assert!(run["description"].as_str().unwrap().contains(text));
    let shapes = ["", "svg", "rect", "circle", "path", "polygon", "text", "tspan"];
    for figure in run["figures"].as_array().unwrap() {
        assert_eq!(count(figure.as_str().unwrap(), |node| !shapes.contains(&node.tag_name().name())), 0);
    }
}

#[test]
fn a_run_too_long_for_a_web_page_is_refused() {
    let text = "a".repeat(1_000);
    assert_refused(&["trace", "naive", "-p", "b", "-t", &text, "--format", "html"], &["2,000 steps", "shorter input"]);
    assert_refused(&["trace", "ukkonen", "-p", "b", "-t", &text, "--format", "html"], &["2,000 steps"]);
    assert_refused(&["trace", "naive", "--summary", "--format", "html"], &["--summary"]);
}
