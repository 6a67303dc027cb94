//! Long work: it tells how far it is, and stops when it is not wanted.

use super::*;
use crate::base::host::fake::FakeHost;
use crate::base::watch::{Done, Watch};
use crate::model::input::{Options, Query};
use crate::model::text::{Decoding, Source, Text};
use crate::runs::compare::Race;
use crate::runs::run::Run;
use crate::tui::RaceScreen;

#[test]
fn reading_and_building_tell_their_progress_and_stop_when_cancelled() {
    let text = "né".repeat(100_000);
    let host = FakeHost::with_file("long.txt", text.clone());
    let (wanted, cancelled) = (Watch::default(), Watch::default());
    cancelled.cancel();
    let read = |watch| Text::load_to_search(&host, &Source::File("long.txt".into()), Decoding::default(), &[], watch);
    assert!(read(&wanted).is_ok() && read(&cancelled).is_err());
    assert!(matches!(wanted.status().done, Done::Percent(1..)));
    for id in ["ukkonen", "suffix-array"] {
        let query = Query::typed("n", &text, Options::default());
        let build = |watch| Run::watched(Algorithm::find(id).unwrap(), query.clone(), DisplayOptions::USUAL, watch);
        assert!(build(&wanted).is_ok() && build(&cancelled).is_err(), "{id}");
        assert!(wanted.status().task.contains(id) && matches!(wanted.status().done, Done::Percent(1..)));
    }
}

#[test]
fn a_race_stops_its_work_when_it_is_left_or_changed_and_goes_on_afterwards() {
    let hopeless = Query::typed(&("a".repeat(9_000) + "b"), &"a".repeat(1_000_000), Options::default());
    for keys in ["Enter", "a", "e", "b", "q"] {
        let algorithms = Algorithm::find_all("horspool,naive").unwrap();
        let race = Race::new(&algorithms, &hopeless, DisplayOptions::USUAL).unwrap();
        let slow = Arc::clone(race.lanes.iter().find(|run| run.algorithm.id() == "naive").unwrap());
        let mut student = Student::at(|tutor| RaceScreen::new(race, tutor));
        let advances = |student: &mut Student| {
            let before = slow.engine.progress().counts.steps();
            student.host.work();
            slow.engine.progress().counts.steps() > before
        };
        assert!(advances(&mut student));
        assert!(!advances(student.press(keys)), "{keys}");
        assert_eq!(advances(student.press("Esc")), !["b", "q"].contains(&keys), "{keys}");
    }
}
