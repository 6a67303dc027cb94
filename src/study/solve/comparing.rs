//! The moves of an attempt: what is known already, what is compared, and when the pattern shifts.

use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::WrongAnswer;
use crate::model::question::{Answer, AnswerForm, Figure, Gesture, Move, NONE, QuestionContent};
use crate::model::scene::{Context, Role, Tone};
use crate::model::trace::Attempt;

/// The answer that ends an attempt.
pub const SHIFT: &str = "shift";
const SHIFT_CHOICE: &[(&str, &str)] = &[(SHIFT, "")];

/// Asked only in a run that keeps something, and only where the attempt before it had something to keep.
pub fn known(attempts: &[Attempt], index: usize, aligned: &Figure, context: &Context) -> Option<Move> {
    let (attempt, previous) = (&attempts[index], &attempts[index.checked_sub(1)?]);
    let equal = attempts[..index].iter().flat_map(|it| &it.comparisons).filter(|it| it.equal);
    if attempts.iter().all(|it| it.known == 0) || equal.map(|it| it.text).max()? < previous.at {
        return None;
    }
    let (at, known, pattern) = (attempt.at, attempt.known, context.input.pattern());
    let prompt = format!(
        "The pattern is now at position {}. How many of its first symbols are known to match, with no new comparison?",
        context.index(at)
    );
    let wrong_answers = vec![
        Mistake::KnownSymbolsForgotten.gives(0usize, "what has matched need not be compared again"),
        Mistake::AllMatchedKept.gives(previous.matched(), "the shift has moved some of it out of the window"),
    ];
    let hint = "Which text symbols above the pattern's start have matched before? Does the algorithm remember that?";
    let mut content = QuestionContent::new(prompt, known, hint, wrong_answers);
    content.refutations =
        (0..=pattern.len()).map(|given| (given.into(), refute_known(given, attempt, context))).collect();
    let reason = match known {
        0 => "Here the algorithm knows no symbol to match.".into(),
        _ => format!("The text has {} here, and that has matched before.", context.string(&pattern[..known])),
    };
    let evidence = format!("The pattern has {}.", count(pattern.len(), "symbol"));
    let mut figure = aligned.clone();
    figure.strip.lane(Role::Marks).cells.clear();
    figure.strip.tone(&[Role::Text, Role::Pattern], at..at + known, Tone::Plain);
    let gesture = Gesture::Measuring { lane: Role::Pattern, start: at };
    Some(Move::new(Kind::Known, content.because(reason).with_evidence(evidence), figure).by(gesture))
}

fn refute_known(given: usize, attempt: &Attempt, context: &Context) -> String {
    let (at, pattern, text) = (attempt.at, context.input.pattern(), &context.input.text);
    if given <= attempt.known {
        let (c, position) = (context.symbol(pattern[given.min(pattern.len() - 1)]), context.index(at + given));
        return format!(
            "That keeps too little. The text's {c} at {position} has matched before, and the pattern has {c} there again."
        );
    }
    match (0..given).find(|&j| at + j >= context.n() || text.at(at + j) != pattern[j]) {
        Some(j) if at + j >= context.n() => format!("The text has only {} from here on.", count(j, "symbol")),
        Some(j) => format!(
            "That would mean that the text's {} at {} equals the pattern's {} at index {}. They differ.",
            context.text_symbol(at + j),
            context.index(at + j),
            context.symbol(pattern[j]),
            context.pattern_index(j)
        ),
        None => format!(
            "Those symbols do match. But the algorithm has no record of that for index {}.",
            context.pattern_index(attempt.known)
        ),
    }
}

/// Why the comparison with this number, from 0, comes next. After the last one, why the attempt is over.
fn reason_for(number: usize, attempt: &Attempt, context: &Context) -> String {
    let (made, m) = (attempt.pairs(), context.m());
    let last = number.checked_sub(1).map(|before| made[before]);
    match (last, made.get(number).map(|it| it.pattern)) {
        (None, Some(_)) if context.card.first_comparison.is_some() => {
            context.card.first_comparison.clone().unwrap_or_default()
        }
        (None, Some(0)) => "This algorithm starts at the pattern's first symbol.".into(),
        (None, Some(next)) if next == attempt.known => {
            format!(
                "Nothing before index {} needs comparing, so the attempt starts there.",
                context.pattern_index(next)
            )
        }
        (None, Some(_)) => "This algorithm starts at the pattern's last symbol.".into(),
        (Some(last), Some(next)) => {
            let way = match next {
                _ if next == last.pattern + 1 => "to the right, at",
                _ if next + 1 == last.pattern => "to the left, at",
                _ => "at",
            };
            let [last, next] = [last.pattern, next].map(|j| context.pattern_index(j));
            format!("Index {last} has matched, so the attempt goes on {way} index {next}.")
        }
        (Some(last), None) if !last.equal => {
            format!(
                "The mismatch at index {} ends this attempt. It cannot be a match now.",
                context.pattern_index(last.pattern)
            )
        }
        _ if attempt.found.is_some() => {
            format!("The whole pattern, {}, has matched. Nothing is left to compare.", count(m, "symbol"))
        }
        (Some(_), None) => "The text ends here, so nothing is left to compare.".into(),
        (None, None) => "What has matched before already tells how this attempt ends. It needs no comparison.".into(),
    }
}

/// The indexes that are compared if the attempt takes them in this order.
fn in_order(order: impl Iterator<Item = usize>, attempt: &Attempt, context: &Context) -> Answer {
    let (mut indexes, text) = (Vec::new(), &context.input.text);
    for j in order.filter(|j| attempt.at + j < text.len()) {
        indexes.push(context.pattern_index(j));
        if !context.input.agrees_at(attempt.at + j, context.input.pattern()[j]) {
            break;
        }
    }
    Answer::from_iter(indexes)
}

fn overhang(attempt: &Attempt, context: &Context) -> &'static str {
    if attempt.at + context.m() > context.n() {
        " It no longer fits, but this loop reads to the end of the text."
    } else {
        ""
    }
}

/// The comparisons of an attempt: as one move, and one by one with the decision to shift as the last.
pub fn comparisons(attempt: &Attempt, aligned: &Figure, context: &Context) -> (Move, Vec<Move>) {
    let (made, m, known) = (attempt.pairs(), context.m(), attempt.known);
    let prompt = format!(
        "The pattern is at position {}.{} Which of its indexes does this attempt compare? Give each one once, in \
         order and counted from {}, or answer {NONE}.",
        context.index(attempt.at),
        overhang(attempt, context),
        context.first_index
    );
    let mut wrong_answers = Vec::new();
    if let Some(first) = made.first() {
        let from_left = first.pattern == known;
        let reversed =
            if from_left { in_order((known..m).rev(), attempt, context) } else { in_order(known..m, attempt, context) };
        wrong_answers.push(Mistake::ComparedFromWrongEnd.gives(reversed, wrong_end(from_left, context)));
        let equal = made.iter().filter(|it| it.equal).map(|it| context.pattern_index(it.pattern));
        wrong_answers
            .push(Mistake::MismatchesNotCounted.gives(Answer::from_iter(equal), "a mismatch is a comparison too"));
        if known > 0 {
            let again =
                if from_left { in_order(0..m, attempt, context) } else { in_order((0..m).rev(), attempt, context) };
            wrong_answers.push(Mistake::KnownSymbolsCompared.gives(again, "they are marked ="));
        }
    }
    let entry_reasons = Vec::from_iter((0..=made.len()).map(|number| reason_for(number, attempt, context)));
    let (first, last) = (&entry_reasons[0], &entry_reasons[made.len()]);
    let reason = if made.is_empty() { first.clone() } else { format!("{first} {last}") };
    let content = QuestionContent::new(
        prompt,
        Answer::from_iter(made.iter().map(|it| context.pattern_index(it.pattern))),
        first,
        wrong_answers,
    );
    let content =
        QuestionContent { form: AnswerForm::List, entry_reasons, refutes_by_its_reason: made.is_empty(), ..content }
            .because(reason)
            .with_method(METHOD);
    let picks =
        (0..made.len() + usize::from(attempt.shift.is_some())).map(|number| pick(number, attempt, aligned, context));
    (Move::new(Kind::NextComparison, content.routine(), aligned.clone()), picks.collect())
}

const METHOD: &str = "Compare one pair at a time, in this algorithm's order, and leave out what is known. The attempt \
                      ends at its first mismatch, or when the whole pattern has matched.";

fn wrong_end(starts_left: bool, context: &Context) -> &'static str {
    match starts_left {
        _ if context.card.first_comparison.is_some() => "this algorithm does not start there",
        true => "this algorithm starts on the left",
        false => "this algorithm starts on the right",
    }
}

fn pick(number: usize, attempt: &Attempt, aligned: &Figure, context: &Context) -> Move {
    let (made, m, known) = (attempt.pairs(), context.m(), attempt.known);
    let done = &made[..number];
    let next = made.get(number).map(|it| it.pattern);
    let reason = reason_for(number, attempt, context);
    let shown = |j: usize| context.pattern_index(j);
    let wrong_answers = wrong_picks(number, attempt, context);
    let against = |j: usize| match j {
        _ if j < known => format!("Index {} is known to match already. {reason}", shown(j)),
        _ if done.iter().any(|it| it.pattern == j) => format!("Index {} has been compared already. {reason}", shown(j)),
        _ => reason.clone(),
    };
    let too_early =
        (Answer::Choice(SHIFT), format!("Nothing has mismatched in this attempt, so it is not over. {reason}"));
    let overhang = if done.is_empty() && attempt.at + m > context.n() {
        format!("The pattern has moved.{} ", overhang(attempt, context))
    } else {
        String::new()
    };
    let prompt = format!(
        "{overhang}Which index of the pattern is compared next? Point at it with ← → and press Enter. If the attempt is over, press s to shift."
    );
    let content = QuestionContent {
        form: AnswerForm::NumberOrChoice,
        choices: SHIFT_CHOICE,
        refutes_by_its_reason: true,
        refutations: (0..m).map(|j| (shown(j).into(), against(j))).chain([too_early]).collect(),
        ..QuestionContent::new(
            prompt,
            next.map(shown).map_or(Answer::Choice(SHIFT), Answer::from),
            &reason,
            wrong_answers,
        )
    };
    let content =
        content.with_evidence(format!("The pattern has the indexes {} to {}.", shown(0), shown(m - 1))).because(reason);
    let mut figure = aligned.clone();
    done.iter().for_each(|it| figure.strip.compared(it.text, it.equal));
    let gesture = Gesture::Pointing { from: done.last().map(|it| it.pattern) };
    Move::new(Kind::NextComparison, content.with_method(METHOD).routine(), figure).by(gesture)
}

/// For an algorithm that has no question of its own on a shift.
pub fn plain_shift(by: usize, attempt: &Attempt, context: &Context) -> QuestionContent {
    let matched = attempt.matched();
    let skips = [matched, matched + 1].into_iter().filter(|&skip| skip > by && matched > 0);
    let wrong_answers =
        skips.map(|skip| Mistake::SkippedWhatMatched.gives(skip, "a match could start among them")).collect();
    let hint = format!("Does {} ever skip an alignment?", context.card.name);
    QuestionContent::shift(by, hint, wrong_answers)
        .with_evidence(format!("The next alignment is {by} to the right."))
        .routine()
}

/// The indexes that modelled mistakes give for the comparison with this number.
fn wrong_picks(number: usize, attempt: &Attempt, context: &Context) -> Vec<WrongAnswer> {
    let (made, m, known) = (attempt.pairs(), context.m(), attempt.known);
    let Some(first) = made.first() else { return Vec::new() };
    let starts_at_left = first.pattern == known;
    let mut wrong_answers = Vec::new();
    if number == 0 {
        let other_end = context.pattern_index(if starts_at_left { m - 1 } else { known });
        wrong_answers.push(Mistake::ComparedFromWrongEnd.gives(other_end, wrong_end(starts_at_left, context)));
        if known > 0 {
            wrong_answers.push(Mistake::KnownSymbolsCompared.gives(context.pattern_index(0), "they are marked ="));
        }
    } else if number == made.len() && !made[number - 1].equal {
        let mismatch = made[number - 1].pattern;
        let onwards = if starts_at_left { Some(mismatch + 1) } else { mismatch.checked_sub(1) };
        if let Some(j) = onwards
            && (known..m).contains(&j)
            && made.iter().all(|it| it.pattern != j)
        {
            wrong_answers.push(Mistake::ComparedPastMismatch.gives(context.pattern_index(j), "one mismatch is enough"));
        }
    }
    wrong_answers
}
