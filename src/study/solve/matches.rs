//! The last move with an index: reading the matches off.

use crate::base::english::{count, joined, list};
use crate::model::card::{Kind, Subject};
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, AnswerForm, Figure, Move, NONE, QuestionContent};
use crate::model::scene::Context;
use crate::model::trace::Goal;
use crate::runs::run::{Position, Run};

/// Where each match is, as the student counts. A trie gives the numbers of words.
pub fn found(run: &Run) -> Vec<usize> {
    let mut found = Vec::new();
    run.sweep(&mut |hit| found.push(hit.at + run.context().first_number));
    found
}

/// The question, with all that it depends on.
pub fn prompt(run: &Run) -> String {
    let (context, options) = (run.context(), &run.input.options);
    let (pattern, first) = (context.string(run.input.pattern()), context.first_number);
    let question = match run.card().subject {
        Subject::Words => format!("Which words of the text are {pattern}? Give their numbers, counted from {first}."),
        _ => format!("At which positions does {pattern} occur in the text?"),
    };
    let unit = run.card().subject.unit();
    let from = (options.from > 0).then(|| format!("Start at {unit} {}.", context.index(options.from)));
    let only_first = (!options.all).then(|| "Give only the first.".into());
    joined([question].into_iter().chain(from).chain(only_first), " ")
}

pub fn read_off(run: &Run) -> Move {
    let (context, found) = (run.context(), found(run));
    let (pattern, first) = (run.input.pattern(), context.first_number);
    let is_words = run.card().subject == Subject::Words;
    let hint = if is_words {
        "The pattern is a word only if its path ends at a mark."
    } else {
        "Each suffix that begins with the pattern starts at a match."
    };
    let slip =
        Mistake::CountedFromOne.gives(Answer::from_iter(found.iter().map(|at| at + 1)), "here the first one is 0");
    let prompt = format!("{} If there is none, answer {NONE}.", prompt(run));
    let mut content =
        QuestionContent::new(prompt, Answer::from_iter(found.iter().copied()), hint, vec![slip.only_if(first == 0)]);
    let evidence = match (is_words, found.is_empty()) {
        (true, true) => format!("The search finds no word {}.", context.string(pattern)),
        (true, false) => format!("The search finds {} at word {}.", context.string(pattern), list(&found, "and")),
        (false, _) => {
            format!("The text has positions from {first} to {}.", context.index(context.n().saturating_sub(1)))
        }
    };
    if !is_words {
        content.refutations =
            (0..context.n()).map(|at| ((at + first).into(), at_position(at, &found, &context))).collect();
    }
    // The step before the first match shows where the search has come to, and names no match yet.
    let arrival = run.reach(Goal::Match(1)).or(run.reach(Goal::End)).unwrap_or(1) - 1;
    let scene = run.scene(Position::Search(arrival));
    let figure = Figure { strip: context.text_strip(0..0, 0), picture: scene.picture, ..Figure::default() };
    let reason = match found.len() {
        0 => "The search reports no match.".into(),
        matches => format!("{hint} The search reports {}.", count(matches, "match")),
    };
    let content = QuestionContent { form: AnswerForm::Set, ..content };
    Move::new(Kind::Matches, content.with_evidence(evidence).because(reason), figure)
}

/// Why this position is among those `found`, or why not.
fn at_position(at: usize, found: &[usize], context: &Context) -> String {
    let (pattern, position) = (context.input.pattern(), context.index(at));
    let suffix = format!("The suffix at {position} is {}.", context.substring(at..context.n()));
    match context.input.text.slice(at..at + pattern.len()).eq(pattern.iter().copied()) {
        false => format!("{suffix} It does not begin with the pattern."),
        true if found.contains(&(at + context.first_number)) => {
            format!("{suffix} It begins with the pattern, and you left it out.")
        }
        true if at < context.input.options.from => {
            format!("The match at {position} lies before the start of the search.")
        }
        true => format!("The match at {position} is not the first."),
    }
}
