//! The page's session, without a browser. `web/tests` has the tests in one.

use std::sync::Arc;

use super::frame::PageFrame;
use super::request::PageRequest;
use super::session::Session;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::how_many;
use crate::base::english::joined;
use crate::base::host::fake::FakeHost;
use crate::base::link;
use crate::base::random::Random;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::tui::Animation;

const PHONE: (u16, u16) = (48, 36);

fn opened(command: &str, (columns, rows): (u16, u16)) -> (Session, PageFrame) {
    let host = FakeHost::default();
    host.machine().is_page = true;
    host.machine().page_address = Some("page.html".into());
    let mut session = Session::new(Tutor::new(Arc::new(host), Library::built_in()), Animation::Off);
    session.answer(PageRequest::Resize { columns, rows });
    let frame = session.answer(PageRequest::Link { fragment: link::fragment(command).unwrap(), screen: None });
    (session, frame)
}

fn press(session: &mut Session, keys: &str) -> PageFrame {
    keys.split(' ')
        .map(|name| session.answer(PageRequest::Key { name: name.into() }))
        .fold(None, |_, it| Some(it))
        .unwrap()
}

fn text(frame: &PageFrame) -> String {
    joined(frame.rows.iter().map(|row| joined(row.iter().map(|stretch| &stretch.text), "")), "\n")
}

fn squeezed(text: &str) -> String {
    joined(text.split_whitespace(), " ")
}

fn commands() -> Vec<String> {
    let fixed = ["", "list", "lesson", "lesson algs4", "progress", "check", "compare", "experiment -n 200", "glossary"];
    let of_algorithms = Algorithm::all().flat_map(|id| {
        [format!("explore {id}"), format!("solve {id} --seed 1"), format!("quiz -a {id}"), format!("exam -a {id}")]
    });
    let lessons = Library::built_in().lessons().into_iter().map(|entry| format!("lesson {}", entry.id));
    fixed.map(String::from).into_iter().chain(of_algorithms).chain(lessons).collect()
}

#[test]
fn a_command_that_fails_after_it_has_printed_is_refused() {
    let screen = squeezed(&text(&opened("quiz --plain", PHONE).1));
    assert!(screen.contains("cannot ask by lines") && !screen.contains("Question 1"), "{screen}");
}

#[test]
fn a_phone_has_the_question_right_under_the_strings() {
    let screen = text(&opened("solve horspool -p ab -t xyab --part search", PHONE).1);
    let row = |words| screen.lines().position(|line| line.contains(words)).expect(words);
    assert!(row("Text and pattern") < row("Your move") && row("Your move") < row("Shift table"), "{screen}");
}

#[test]
fn the_address_of_a_screen_opens_that_screen() {
    let typed = [
        "explore aho-corasick -p 'a b' -p \"it's\" -t 'a b\nit' --all --one-based",
        "explore rabin-karp --modulus 7 --notation clrs",
        "solve kmp -p abab",
        "solve horspool -p ab -t cab --all",
        "solve suffix-array -t banana",
        "compare -a kmp,horspool -p ab -t cab --order last-first",
        "check -p abab -t ababab --table '0 0 1 1' --attempts '0 2' -a kmp --all",
        "check --trace 'aab\nab\n ab'",
        "trace kmp -p a -t a",
        "explore shift-or -p 'a*' -t ab --wildcard '*'",
        "quiz --kind prove,next-shift",
        "exam --course methods",
        "check --task longest-repeat -t 'a b a b' --answer 'a b'",
        "check --task collision -p 26 --modulus 13",
    ];
    for command in commands().iter().map(String::as_str).chain(typed) {
        let (mut session, mut frame) = opened(command, (100, 30));
        if command.starts_with("explore") {
            frame = press(&mut session, "→ → →");
        }
        assert!(!text(&frame).contains("cannot be opened"), "{command}: {}", text(&frame));
        let address = link::command_in(&frame.fragment).unwrap();
        assert_eq!(text(&opened(&address, (100, 30)).1), text(&frame), "{command} has the address {address}");
    }
}

#[test]
fn an_address_leaves_out_what_is_answered() {
    let (mut session, _) = opened("quiz -a kmp --kind next-shift --seed 4 --count 3", PHONE);
    let address = link::command_in(&press(&mut session, "1 enter").fragment).unwrap();
    assert!(address.ends_with("--questions 2,3"), "{address}");

    let (mut session, _) = opened("solve kmp -p abab", PHONE);
    let third = press(&mut session, "0 enter 0 enter");
    let reopened = opened(&link::command_in(&third.fragment).unwrap(), PHONE).1;
    assert_eq!(format!("✓ Right. {}", reopened.spoken), third.spoken);
}

#[test]
fn on_a_phone_each_page_of_each_lesson_shows_all_its_words() {
    for entry in Library::built_in().lessons() {
        let (mut session, mut frame) = opened(&format!("lesson {}", entry.id), PHONE);
        for page in entry.open().unwrap().pages {
            assert!(squeezed(&text(&frame)).contains(&squeezed(&page.prose)), "{}", text(&frame));
            frame = press(&mut session, "pgdn");
        }
    }
}

#[test]
fn no_button_click_or_size_of_a_page_causes_a_panic_and_each_hint_has_a_button() {
    for (seed, command) in (0..).zip(commands()) {
        let (mut random, (mut session, mut frame)) = (Random::new(seed, 0), opened(&command, PHONE));
        for _ in 0..how_many(25, 150) {
            assert!(frame.hints.iter().all(|hint| !hint.keys.is_empty()), "{command}: {:?}", frame.hints);
            let (x, y) = (random.below(50) as u16, random.below(36) as u16);
            frame = session.answer(match random.below(10) {
                0 | 1 => {
                    PageRequest::Resize { columns: random.within(34..=70) as u16, rows: random.within(11..=40) as u16 }
                }
                2 | 3 => PageRequest::Click { x, y },
                4 => {
                    PageRequest::Drag { x, y, across: random.below(9) as isize - 4, down: random.below(9) as isize - 4 }
                }
                5 => PageRequest::Text { text: random.below(4).to_string() },
                _ => PageRequest::Key { name: random.pick(&frame.all_keys).keys[0].clone() },
            });
        }
    }
}

#[test]
fn on_a_phone_the_end_of_a_questions_text_is_reached_by_dragging() {
    let (mut session, frame) = opened("quiz -a naive -p ab -t aaaaaaaaaaaaaaaaaaaaaaaaaaz --seed 1", PHONE);
    assert!(!text(&frame).contains("a z") && text(&frame).contains('▶'), "{}", text(&frame));
    assert!(text(&session.answer(PageRequest::Drag { x: 20, y: 3, across: 99, down: 0 })).contains("a z"));
}
