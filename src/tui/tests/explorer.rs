//! The explorer's keys and panes.

use insta::assert_snapshot;

use super::{Student, THEME};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::positions;
use crate::model::card::DisplayOptions;
use crate::model::paper::Style;
use crate::model::scene::Tone;
use crate::runs::run::Run;
use crate::tui::Explorer;
use crate::tui::input::{Key, UserInput};
use crate::tui::theme::Theme;

#[test]
fn a_horspool_shift_with_its_reason_lit() {
    let mut student = Student::on_example("horspool");
    assert_snapshot!(student.press("nnnnn").text());
    assert_eq!(
        [student.toned(3, Tone::Mismatched), student.toned(5, Tone::Mismatched), student.toned(5, Tone::Matched)],
        ["A", "E", "R"]
    );
    assert_eq!([3, 6, 12].map(|row| student.toned(row, Tone::Lit)), ["R", "R", "[3]"]);
}

#[test]
fn a_kmp_shift_lights_the_border_in_both_places() {
    let mut student = Student::searching("kmp", "ababaca", "abababacaba");
    assert_snapshot!(student.press("n").text());
    assert_eq!([5, 6, 11].map(|row| student.toned(row, Tone::Lit)), ["aba", "aba", "[3]"]);
    assert_eq!(student.press("Right").toned(4, Tone::Known), "===");
}

#[test]
fn the_automaton_lights_its_state_and_the_edge_taken() {
    let mut student = Student::searching("kmp-dfa", "ABABAC", "ABABAB");
    assert_snapshot!(student.press("n").text());
    assert_eq!(student.toned(12, Tone::Lit), "[4][4]", "the state, and the table's cell");
    assert!(student.toned(14, Tone::Lit).contains('B'));
}

#[test]
fn ukkonen_shows_the_split_the_active_point_and_the_links() {
    assert_snapshot!(Student::on_example("ukkonen").press(": 8 Enter lllll").text());
}

#[test]
fn a_larger_terminal_adds_the_history_and_the_chart() {
    let mut student = Student::on_example("horspool");
    student.size = (190, 50);
    assert_snapshot!(student.press("G").text());
}

#[test]
fn the_shift_table_is_traced_as_in_the_lecture() {
    let mut student = Student::on_example("kmp-shift");
    student
        .press("Left")
        .sees("i=1, j=0: p[1]≠p[0], j=0 → shift[1]=2")
        .sees("i=2, j=1: p[3]≠p[1], j≠0")
        .sees("i=5, j=0: p[5]≠p[0], j=0 → shift[5]=6");
}

#[test]
fn every_step_of_every_example_shows_its_whole_reason_at_80_by_24() {
    for algorithm in Algorithm::all() {
        let run = Run::finished(algorithm, algorithm.card().example.query(), DisplayOptions::USUAL).unwrap();
        let mut student = Student::on_example(algorithm.id());
        student.press("t");
        let mut screens = Vec::new();
        for position in positions(&run) {
            screens.push(student.press("x").sees(&run.scene(position).why).text());
            student.press("Right");
        }
        screens.pop();
        screens.iter().rev().for_each(|screen| assert_eq!(student.press("Left").text(), *screen));
    }
}

#[test]
fn an_examples_tables_are_whole_beside_the_pseudocode_at_80_by_24() {
    for id in ["kmp", "kmp-shift", "kmp-next", "kmp-dfa", "kmp-fsa", "horspool", "boyer-moore", "sunday", "z"] {
        let screen = Student::on_example(id).press("n").text();
        let tables = screen.lines().skip(8).take(9).collect::<String>();
        assert!(tables.contains('┬') && !tables.contains('…'), "{screen}");
    }
}

#[test]
fn the_help_shows_the_keys_and_the_marks_at_80_by_24() {
    Student::on_example("kmp").press("?").sees("Ctrl-C").sees("known, not compared").sees("at an edge: scroll");
}

#[test]
fn the_smallest_footer_names_predict_and_the_glossary() {
    let mut student = Student::on_example("kmp");
    for key in ["←→ step", "space play", "n attempt", "t table", "a algorithm", "e edit", "p predict", "d define"] {
        student.sees(key);
    }
}

#[test]
fn keys_move_by_match_attempt_and_position() {
    let mut student = Student::searching("horspool", "ab", "xxabxxxxabxab");
    student
        .press("m")
        .sees("a match at position 2")
        .press("mm")
        .sees("a match at position 11")
        .press("m")
        .sees("no later match");
    student.press("M").sees("a match at position 8").press("N").sees("attempts 4").press("g").sees("comparisons 0");
    student
        .press(": 6 Enter")
        .sees("the pattern is aligned at position 6")
        .press(": 99 Enter")
        .sees("99 is outside the text");
    student.press("Esc G").sees("3 matches, at 2, 8 and 11");
}

#[test]
fn playing_steps_on_ticks_and_pausing_asks_for_none() {
    let mut student = Student::on_example("naive");
    assert_eq!(student.app.pace(), None);
    student.press("Space").app.tick();
    student.sees("attempts 1").sees("playing 2/s").press("+").sees("playing 4/s").press("Space");
    assert_eq!(student.app.pace(), None);
}

#[test]
fn bad_input_keeps_the_editor_open_with_what_was_typed() {
    let mut student = Student::on_example("kmp-fsa");
    student
        .press("e Clear Enter")
        .sees("The pattern is empty")
        .press("abc Enter")
        .sees("use kmp-dfa")
        .sees("Pattern abc");
    student
        .press("Clear ab Tab Tab nowhere.txt Enter")
        .sees("There is no file nowhere.txt")
        .press("Clear Enter G")
        .sees("First match at 2");
}

#[test]
fn a_paste_is_typed_and_none_of_it_is_a_command() {
    let mut student = Student::on_example("naive");
    student.press("e Clear @");
    student.press("Tab Clear").app.handle(UserInput::Paste("q\r\n\x1b@\r\n".into()));
    student.press("Enter").sees("text q ↵ ␛ @").press("G").sees("First match at 3");
}

#[test]
fn options_apply_and_a_switch_is_set_aside_by_another_algorithm() {
    let mut student = Student::on_example("horspool");
    student
        .press("o Right Up Right Enter")
        .sees("--all --order last-first")
        .press("a Down Enter")
        .sees("Bad-character rule");
    assert!(!student.text().contains("--order"));
    student.press("a Up Enter").sees("--order last-first").press("o Down Down Down y Enter G").sees("1 match, at 17");
}

#[test]
fn an_empty_text_and_a_long_pattern_explain_themselves() {
    Student::searching("kmp", "abc", "").sees("The text is empty").press("G").sees("No match: the text is empty");
    Student::searching("horspool", "abc", "ab")
        .sees("cannot fit")
        .press("G")
        .sees("the pattern is longer than the text");
}

#[test]
fn wide_symbols_keep_the_pattern_under_the_text() {
    let mut student = Student::searching("naive", "語e\u{301}", "a👍\t語é日");
    let buffer = student.press("m").buffer();
    let column = |row| (0..80).find(|&x| buffer[(x, row)].symbol() == "é");
    assert!(column(3).is_some() && column(3) == column(5));
}

#[test]
fn appending_to_the_text_continues_ukkonens_build() {
    let mut student = Student::searching("ukkonen", "ssi", "missi");
    student.press("nnnn ll").sees("step 12 of").press("e Tab ssippi Enter").sees("step 12 of 39");
    student.press("G e Tab x Enter").sees("Read 'x'");
}

#[test]
fn predict_mode_asks_before_each_shift_and_records_the_answer() {
    let mut student = Student::on_example("horspool");
    student.press("p n").sees("How far does the pattern shift now?");
    assert!(!student.text().contains("shift 4"));
    student
        .press("4 Enter")
        .sees("✓ Right")
        .press("Enter")
        .sees("shift 4")
        .press("lll")
        .sees("How far")
        .press("Esc")
        .sees("Predict is off");
    assert_eq!(student.tutor.log.read().answered(), 1);
}

#[test]
fn saving_asks_before_it_overwrites_and_shows_the_way_back() {
    let mut student = Student::on_example("horspool");
    student.host.machine().files.insert("run.md".into(), "mine".into());
    student.press("n s Clear run.md Enter").sees("is there already");
    assert_eq!(student.file("run.md"), "mine");
    student.size = (120, 24);
    student
        .press("Tab y Enter")
        .sees("strtutor explore horspool -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP --at 'step 3'");
    assert!(student.file("run.md").starts_with("# Horspool"));
}

#[test]
fn a_saved_web_page_opens_at_the_step_in_view() {
    let mut student = Student::on_example("naive");
    student.press("lll s Clear run.html Enter").sees("The run is saved");
    assert!(student.file("run.html").contains(r#""first":3,"#));
}

#[test]
fn without_colour_or_unicode_every_example_is_still_complete() {
    for algorithm in Algorithm::all() {
        let mut student = Student::with_theme(Theme { coloured: false, glyphs: Style::Ascii, ..THEME }, |tutor| {
            Box::new(Explorer::of_example(algorithm, DisplayOptions::USUAL, tutor))
        });
        student.size = (140, 48);
        for keys in ["t", "lll", "g n", "n l", "m", "G", "?", "Esc c", "Esc a"] {
            assert!(student.press(keys).text().is_ascii(), "{}", student.text());
            assert!(student.buffer().content.iter().all(|cell| (cell.fg, cell.bg) == Default::default()));
        }
    }
    assert_ne!(Theme { coloured: false, ..THEME }.look(Tone::Lit), THEME.look(Tone::Plain));
}

/// An automaton's new state, or a new bit vector, tells the shift one step before the shift itself.
#[test]
fn predict_mode_asks_before_any_screen_tells_the_shift() {
    for id in ["kmp-dfa", "kmp-fsa", "shift-or"] {
        let mut student = Student::searching(id, "abb", "aba");
        student.press("p");
        let screens = Vec::from_iter((0..9).map(|_| student.press("Right").text()));
        let before = Vec::from_iter(screens.iter().take_while(|screen| !screen.contains("How far")));
        assert!(before.len() < screens.len(), "{id} never asks");
        assert!(before.iter().all(|screen| !screen.contains("comparisons 3")), "{id}");
    }
}

#[test]
fn one_key_defines_the_terms_and_the_variables_in_view() {
    let mut student = Student::searching("kmp", "ababaca", "abababacaba");
    student.size = (100, 60);
    student.press("n d").sees("border").sees("Lesson: basics/borders").sees("m = 7");
    assert!(!student.text().contains("suffix link"));
    student.press("Esc e").app.handle(UserInput::Key(Key::F1));
    student.sees("What the words on that screen mean");
}

#[test]
fn a_terminal_that_reorders_leaves_every_row_as_it_is() {
    let screen = Student::searching("kmp", "שלש", "שלום שלשלום").press("n").text();
    assert!(screen.contains('ש'));
    for row in screen.lines() {
        let analysed = unicode_bidi::BidiInfo::new(row, Some(unicode_bidi::Level::ltr()));
        analysed.paragraphs.iter().for_each(|it| assert_eq!(analysed.reorder_line(it, it.range.clone()), row));
    }
}
