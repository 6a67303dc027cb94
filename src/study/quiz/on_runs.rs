//! The questions on a whole run: its comparisons, and its spurious hits.

use crate::base::english::{capitalised, count, list, some_of};
use crate::model::card::RowKey;
use crate::model::input::Values;
use crate::model::mistake::Mistake;
use crate::model::question::QuestionContent;
use crate::model::scene::{Table, Value};
use crate::model::trace::Attempt;
use crate::runs::run::{Baseline, Run};

/// `None` unless the algorithm hashes.
pub fn window_hashes(run: &Run) -> Option<Table> {
    let (attempts, context) = (run.attempts(), run.context());
    let hashes: Vec<u128> = attempts.iter().map(|it| it.hash).collect::<Option<_>>()?;
    let columns = attempts.iter().map(|it| it.at + context.first_number);
    (!hashes.is_empty()).then(|| Table::new("Window hashes", "at", columns, vec![context.row(RowKey::HASH, hashes)]))
}

/// The numbers that a hash needs, as sentences.
fn givens(run: &Run) -> String {
    let facts = run.engine.facts(&run.context());
    let numbers = facts.iter().filter(|fact| matches!(fact.value, Value::Hash(_)));
    let stated: Vec<String> =
        numbers.map(|fact| format!("the {} is {}", fact.key.replace('_', " "), fact.value)).collect();
    if stated.is_empty() {
        return String::new();
    }
    let mut symbols = run.input.text.symbols().chain(run.input.pattern().iter().copied());
    let values = match run.input.switches().values.unwrap_or_default() {
        Values::Auto if symbols.all(|it| it.ascii().is_some_and(|byte| byte.is_ascii_digit())) => "",
        Values::Auto | Values::Codes => "A symbol's value is its code point. ",
        Values::Letters => "The value of a is 0, that of b is 1, and so on. ",
        Values::Letters1 => "The value of a is 1, that of b is 2, and so on. ",
    };
    format!("{values}{}. ", capitalised(&list(stated, "and")))
}

fn extent(run: &Run) -> String {
    let goal = if run.input.options.all {
        "to find all matches, overlapping ones too"
    } else {
        "up to its first match, if there is one"
    };
    match run.input.options.from {
        0 => goal.into(),
        from => format!("from position {} {goal}", run.context().index(from)),
    }
}

pub fn spurious_hits(run: &Run) -> Option<QuestionContent> {
    window_hashes(run)?;
    let (attempts, context) = (run.attempts(), run.context());
    let hits: Vec<&Attempt> = attempts.iter().filter(|it| it.spurious || it.found.is_some()).collect();
    let spurious: Vec<String> = hits.iter().filter(|it| it.spurious).map(|it| context.index(it.at)).collect();
    let wrong_answers = vec![
        Mistake::HitAsMatch.gives(0usize, "different strings can have the same hash"),
        Mistake::MatchAsSpurious.gives(hits.len(), "a hit is spurious only if the symbols differ"),
    ];
    let named = match spurious.len() {
        0 => "None is spurious".into(),
        total => format!("The symbols differ from the pattern's at {}", some_of(&spurious, total, 6)),
    };
    let windows =
        hits.iter().map(|it| format!("{} at {}", context.substring(it.at..it.at + context.m()), context.index(it.at)));
    let evidence = match hits.len() {
        0 => "No window has the pattern's hash.".into(),
        total => format!("The windows with the pattern's hash are: {}.", some_of(windows, total, 8)),
    };
    let prompt = format!("{}How many spurious hits does the search meet {}?", givens(run), extent(run));
    let hint = "Find the windows that have the pattern's hash. Then look at their symbols.";
    let reason = format!("The hashes give {}. {named}.", count(hits.len(), "hit"));
    Some(QuestionContent::new(prompt, spurious.len(), hint, wrong_answers).because(reason).with_evidence(evidence))
}

pub fn comparisons(run: &Run) -> QuestionContent {
    let (attempts, context) = (run.attempts(), run.context());
    let (m, n, made) = (context.m(), context.n(), attempts.iter().flat_map(|it| &it.comparisons));
    let mut wrong_answers =
        vec![Mistake::MismatchesNotCounted.gives(made.clone().filter(|it| it.equal).count(), "a mismatch counts too")];
    if let Some(Baseline::Exactly(naive)) = run.baseline() {
        wrong_answers
            .push(Mistake::CountedAsNaive.gives(naive as usize, "this algorithm does not compare the same pairs"));
    }
    wrong_answers.extend([
        Mistake::WorstCaseFormula.gives(m * n, format!("{m}·{n} is only an upper limit")),
        Mistake::WorstCaseFormula
            .gives(m * (n + 1).saturating_sub(m), "m(n - m + 1) needs every attempt to reach the last symbol"),
        Mistake::WholePatternEachTime.gives(m * attempts.len(), "not every attempt compares all of it"),
        Mistake::AttemptsForComparisons.gives(attempts.len(), "an attempt need not make exactly one comparison"),
    ]);
    let costly: Vec<&Attempt> = attempts.iter().filter(|it| !it.comparisons.is_empty()).collect();
    let alike = |a: &&Attempt, b: &&Attempt| a.comparisons.len() == b.comparisons.len() && a.at + 1 == b.at;
    let parts = costly.chunk_by(alike).map(|alike| {
        let (each, from, to) =
            (alike[0].comparisons.len(), context.index(alike[0].at), context.index(alike[alike.len() - 1].at));
        if alike.len() == 1 { format!("{each} at {from}") } else { format!("{each} each at {from} to {to}") }
    });
    let total = made.count();
    let reason = match total {
        0 => "No attempt compares a symbol.".into(),
        _ => format!("Attempt by attempt it makes {}: {total} in all.", list(parts, "and")),
    };
    let prompt = format!("{}How many symbol comparisons does the search make {}?", givens(run), extent(run));
    let hint = "Go attempt by attempt, and add up. The work before the search does not count.";
    let mut content = QuestionContent::new(prompt, total, hint, wrong_answers).because(reason);
    if run.engine.build_steps() == 0
        && let Some(first) = attempts.first()
    {
        content.head_start = format!("The first attempt makes {}.", first.comparisons.len());
    }
    let most = costly.iter().map(|it| it.comparisons.len()).max().unwrap_or(0);
    content.with_evidence(format!(
        "Symbols are compared in {}, and none makes more than {most}.",
        count(costly.len(), "attempt")
    ))
}
