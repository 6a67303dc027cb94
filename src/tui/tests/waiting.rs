//! Long work: it tells how far it is, and stops when it is not wanted.

use super::*;
use crate::input::{Options, Query};
use crate::run::Run;
use crate::text::{Reading, Source, Text};
use crate::watch::{Done, Watch};

#[test]
fn reading_and_building_tell_their_progress_and_stop_when_cancelled() {
    let (text, file) = ("né".repeat(50_000), tempfile::NamedTempFile::new().unwrap());
    std::fs::write(&file, &text).unwrap();
    let (wanted, cancelled) = (Watch::default(), Watch::default());
    cancelled.cancel();
    let read = |watch| Text::load_to_search(&Source::named(file.path()), Reading::default(), &[], watch);
    assert!(read(&wanted).is_ok() && read(&cancelled).is_err());
    assert!(matches!(wanted.status().done, Done::Percent(1..)));
    for id in ["ukkonen", "suffix-array"] {
        let query = Query::typed("n", &text, Options::default());
        let build = |watch| Run::watched(Algorithm::find(id).unwrap(), query.clone(), DisplayOptions::default(), watch);
        assert!(build(&wanted).is_ok() && build(&cancelled).is_err(), "{id}");
        assert!(wanted.status().task.contains(id) && matches!(wanted.status().done, Done::Percent(1..)));
    }
}
