//! The GIFT bank, as Moodle imports and marks it.

use crate::support::{printed, printed_json};

#[test]
fn the_bank_is_well_formed_and_has_the_mistakes_as_feedback() {
    let bank = printed("worksheet --seed 3 --count 60 --format gift".split(' '));
    assert!(bank.contains("=%0%") && bank.contains("Perhaps you"));
    let questions: Vec<&str> = bank.trim().split("\n\n").collect();
    assert_eq!(questions.len(), 60);
    for question in questions {
        let bare = ["\\\\", "\\{", "\\}", "\\=", "\\#", "\\~", "\\:"]
            .iter()
            .fold(question.to_owned(), |text, escape| text.replace(escape, ""));
        let (stem, answers) = bare.split_once('{').unwrap();
        let right = answers.matches("#Right.\n").count();
        assert!(if stem.contains("table-row") { right > 1 } else { right == 1 }, "{question}");
        assert!(!stem.contains(['=', '~', '#', '}']) && stem.matches(':').count() == 4, "{stem}");
        assert!(
            answers.matches('=').count() == answers.matches("#Right.\n").count() + answers.matches("=%0%").count()
                && answers.find('}') == Some(answers.len() - 1),
            "{answers}"
        );
    }
}

/// Moodle's rule for a short answer: the first answer that equals the trimmed response, in any case, gives the mark.
/// Only `*` would be a wildcard.
fn is_marked_right(question: &str, response: &str) -> bool {
    let answers = question.lines().filter_map(|line| line.strip_prefix("  ="));
    let mut answers = answers.map(|line| line.split('#').next().unwrap().trim().replace('\\', ""));
    let first = answers.find(|answer| {
        assert!(!answer.contains('*'), "{answer}");
        answer.trim_start_matches("%0%").eq_ignore_ascii_case(response.trim())
    });
    first.is_some_and(|answer| !answer.starts_with("%0%"))
}

fn usual_spellings(row: &[i64]) -> Vec<String> {
    let with = |gap| Vec::from_iter(row.iter().map(i64::to_string)).join(gap);
    let mut spellings = Vec::from([" ", "  ", "   ", "\t", ",", ", ", " , ", "; ", " | "].map(with));
    spellings.extend([format!("{row:?}"), format!("[{}]", with(" ")), format!("({})", with(","))]);
    spellings.extend([format!("{{{}}}", with(", ")), format!(" {} ", with(" ")), with(", ").replace('-', "−")]);
    spellings.push(row.iter().map(|number| format!("{number:3}")).collect());
    spellings
}

#[test]
fn every_usual_spelling_of_a_right_row_is_right_and_none_of_a_wrong_row() {
    let sheet = || "worksheet --seed 1 --count 40 --kind table-row".split(' ');
    let (bank, key) = (printed(sheet().chain(["--format", "gift"])), printed_json(sheet()));
    assert!(is_marked_right(bank.split("\n\n").next().unwrap(), "5125") && bank.contains("=-1"));
    for (question, asked) in bank.split("\n\n").zip(key["questions"].as_array().unwrap()) {
        let right: Vec<i64> = serde_json::from_value(asked["answer"].clone()).unwrap();
        for spelling in usual_spellings(&right) {
            assert!(is_marked_right(question, &spelling), "{spelling}");
        }
        let mut wrong_rows = vec![right[1..].to_vec(), [&right[..], &[0]].concat()];
        for (cell, &entry) in right.iter().enumerate() {
            let slips = [-entry, entry + 1, entry + 10].into_iter().filter(|&slip| slip != entry);
            wrong_rows.extend(slips.map(|slip| [&right[..cell], &[slip], &right[cell + 1..]].concat()));
        }
        for spelling in wrong_rows.iter().flat_map(|row| usual_spellings(row)) {
            assert!(!is_marked_right(question, &spelling), "{spelling} for {right:?}");
        }
    }
}

#[test]
fn each_question_has_its_legend_and_its_convention() {
    let bank = printed("worksheet --seed 2 --count 30 --format gift".split(' ')).replace("<br>", " ");
    for question in bank.trim().split("\n\n") {
        let needed = ["Positions count from 0", "✓ matched, ✗ mismatched", r"Convention\: "];
        assert!(needed.iter().all(|words| question.contains(words)), "{question}");
    }
}
