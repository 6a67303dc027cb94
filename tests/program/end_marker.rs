//! A text that ends in `$` has its end marker already.

use serde_json::json;

use crate::support::{printed, printed_json};

const INDEXES: [&str; 5] = ["suffix-tree", "ukkonen", "fm-index", "suffix-array", "suffix-array --notation contest"];

#[test]
fn an_index_is_the_same_with_the_marker_given_or_added() {
    for index in INDEXES.into_iter().filter(|&index| index != "suffix-array") {
        let [mut given, added] =
            ["banana$", "banana"].map(|text| printed_json(format!("trace {index} -p ana -t {text} --all").split(' ')));
        assert_eq!(given["text_length"], 7);
        given["text_length"] = json!(6);
        assert_eq!(given, added, "{index}");
    }
    let tree = printed_json("table suffix-tree -t banana$".split(' '))["tree"].take();
    assert_eq!((&tree["nodes"], &tree["leaves"]), (&json!(11), &json!(7)));
}

#[test]
fn the_marker_sorts_before_a_space() {
    let rows = printed_json(["table", "suffix-array", "-t", "a b$"])["tables"][0]["rows"].take();
    assert_eq!(rows[0]["values"], json!([3, 1, 0, 2]));
}

#[test]
fn the_matches_are_those_of_the_whole_text() {
    for text in ["$", "a$", "$$", "ab$", "a$a$", "a$b$", "a$b", "ab"] {
        for pattern in ["$", "a$", "b$", "$a", "$$", "a"] {
            let expected = Vec::from_iter((0..text.len()).filter(|&at| text[at..].starts_with(pattern)));
            for index in INDEXES {
                let arguments = format!("trace {index} -p {pattern} -t {text} --all");
                assert_eq!(printed_json(arguments.split(' '))["matches"], json!(expected), "{arguments}");
            }
        }
    }
}

#[test]
fn a_dollar_elsewhere_is_said_to_be_ordinary() {
    let told = |text: &str| printed(["table", "suffix-tree", "-t", text]).replace('\n', " ");
    assert!(told("a$b").contains("ordinary symbol") && told("a$b$").contains("Any other $ is an ordinary"));
    assert!(told("ab$").contains("no other is added") && !told("ab").contains("ordinary"));
}
