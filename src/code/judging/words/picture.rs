//! One step of the student's run, beside the algorithm's attempt.

use crate::base::english::count;
use crate::base::stand_in::printable;
use crate::code::judging::{Replay, ReplayStep, Report};
use crate::code::running::Compared;
use crate::model::scene::{Canvas, Role, Strip, Tone};
use crate::runs::run::Position;

const TAB: &str = "    ";

pub fn title(report: &Report) -> &'static str {
    match report.search.as_ref().is_some_and(|search| search.given.is_some()) {
        true => "Your input",
        false => "Smallest input found that shows it",
    }
}

fn tone(equal: bool) -> Tone {
    if equal { Tone::Matched } else { Tone::Mismatched }
}

fn note(at: usize, came_from: Option<usize>) -> String {
    match came_from {
        Some(before) if before < at => format!("at {at}, shifted by {}", at - before),
        Some(before) => format!("at {at}, back from {before}"),
        None => format!("at {at}"),
    }
}

/// The algorithm's marks stand over its pattern, and the student's over theirs.
pub fn strip(replay: &Replay, frame: usize) -> Strip {
    let (frame, case) = (&replay.frames[frame], &replay.case);
    let (m, n) = (case.pattern.len(), case.text.len());
    let at = frame.alignment().or(frame.beside.map(|index| replay.attempts[index].at)).unwrap_or(0);
    let cursor = frame.comparisons.last().map_or(at, |compared| compared.text);
    let mut strip = Strip { window: at..at + m, cursor, ruler: "position", length: n, ..Strip::default() };
    lay(&mut strip, Role::Text, "text", 0, &case.text);
    for role in [Role::Marks, Role::Pattern, Role::Signs, Role::Alternative] {
        strip.lane(role);
    }
    if let Some(index) = frame.beside {
        let attempt = &replay.attempts[index];
        let came_from = replay.attempts[..index].last().map(|before| before.at);
        lay(&mut strip, Role::Pattern, "tutor", attempt.at, &case.pattern);
        strip.lane(Role::Pattern).note = note(attempt.at, came_from);
        (attempt.at..attempt.at + attempt.known).for_each(|at| strip.put(Role::Marks, at, "=", Tone::Known));
        for it in &attempt.comparisons {
            let compared = Compared { text: it.text, pattern: it.pattern, length: 1, equal: it.equal };
            mark(&mut strip, Role::Marks, Role::Pattern, compared);
        }
    }
    if let Some(at) = frame.alignment() {
        lay(&mut strip, Role::Alternative, "yours", at, &case.pattern);
        strip.lane(Role::Alternative).note = note(at, frame.came_from);
        frame.comparisons.iter().for_each(|&it| mark(&mut strip, Role::Signs, Role::Alternative, it));
    }
    if strip.lane(Role::Pattern).cells.is_empty() && frame.attempt == 0 {
        if case.further.is_empty() {
            lay(&mut strip, Role::Pattern, "pattern", 0, &case.pattern);
        } else {
            strip.lanes.retain(|&role, _| role == Role::Text);
        }
    }
    strip
}

fn lay(strip: &mut Strip, role: Role, label: &'static str, at: usize, symbols: &[char]) {
    let shown =
        |index: usize| if symbols[index] == ' ' { "␣".into() } else { printable(&symbols[index].to_string()) };
    strip.lay(role, label, at..at + symbols.len(), Tone::Plain, shown);
}

fn mark(strip: &mut Strip, marks: Role, pattern: Role, Compared { text, length, equal, .. }: Compared) {
    strip.tone(&[pattern], text..text + length, tone(equal));
    // Of two slices that differ, it is not known which symbols were compared.
    let unequal = if length == 1 { "✗" } else { "≠" };
    (text..text + length).for_each(|at| strip.put(marks, at, if equal { "✓" } else { unequal }, tone(equal)));
}

/// What is special about this frame.
pub fn caption(replay: &Replay, index: usize) -> Vec<String> {
    let frame = &replay.frames[index];
    let attempt = frame.beside.map(|it| &replay.attempts[it]);
    if index != replay.opening {
        return Vec::new();
    }
    match (replay.parts_at_opening, frame.alignment(), attempt) {
        (true, Some(yours), Some(attempt)) => {
            let parting = format!(
                "The two runs first differ here: your pattern is at {yours}, and the tutor's is at {}.",
                attempt.at
            );
            [parting].into_iter().chain(reason(replay, index)).collect()
        }
        (true, Some(yours), None) => vec![format!("Your pattern is at {yours}. The tutor's search has ended by then.")],
        (false, _, Some(attempt)) if replay.ends_early && frame.attempt > 0 => vec![format!(
            "Your run ends after {}. The tutor's goes on to the match at {}.",
            count(frame.attempt, "attempt"),
            attempt.at
        )],
        _ if replay.case.further.is_empty() && replay.frames.iter().all(|frame| frame.attempt == 0) => {
            vec!["Your search was not seen to compare a symbol here, so the picture cannot show its alignment.".into()]
        }
        _ => Vec::new(),
    }
}

/// The engine's own reason for the shift that led to this attempt.
fn reason(replay: &Replay, index: usize) -> Option<String> {
    let before = replay.frames[index].beside?.checked_sub(1)?;
    let why = replay.run.as_ref()?.scene(Position::Search(replay.end_of_attempt(before)?)).why;
    Some(format!("The tutor's last shift: {why}"))
}

/// The whole file, with a pointer at this line.
pub fn source(source: &str, current: usize) -> Canvas {
    let mut canvas = Canvas::default();
    for (row, line) in source.lines().enumerate() {
        let is_current = row + 1 == current;
        let x = canvas.put(0, row, if is_current { "▶" } else { " " }, Tone::Pointing);
        let x = canvas.put(x, row, &format!("{:>3}  ", row + 1), Tone::Dim);
        canvas.put(x, row, &printable(&line.replace('\t', TAB)), if is_current { Tone::Lit } else { Tone::Plain });
    }
    canvas
}

/// One a line.
pub fn variables(frame: &ReplayStep) -> Canvas {
    let mut canvas = Canvas::default();
    for (name, value) in &frame.variables {
        canvas.push_line(&printable(&format!("{name} = {value}")), Tone::Plain);
    }
    canvas
}
