//! What the marks mean: students who do not think earn little, and a student who slips once earns most.

use std::collections::BTreeMap;

use super::{carried_through, order, perfect, worked_on, written};
use crate::algorithms::catalog::Algorithm;
use crate::base::random::Random;
use crate::model::question::{Line, LineKey, LineShape, Work};
use crate::study::exam::{ExamProblem, MarkedProblem, Order};
use crate::study::progress::Written;
use crate::study::quiz::{Edition, Seed};

const PROBLEMS_PER_EDITION: usize = 15;

fn problems(algorithm: Algorithm) -> Vec<ExamProblem> {
    let orders = [Seed::new(2, Edition::Second), Seed::new(3, Edition::Third)]
        .map(|seed| Order { seed, ..order(&[algorithm], PROBLEMS_PER_EDITION) });
    orders.iter().flat_map(super::traces).collect()
}

fn percent(marked: &MarkedProblem) -> usize {
    100 * marked.marks().earned / marked.marks().out_of
}

/// A list is as long as the right one, which flatters this student.
fn constant(line: &Line, number: i64) -> Written {
    written(&vec![number; line.marks()])
}

fn shortest(line: &Line, list: &[i64]) -> Written {
    match line.shape {
        LineShape::Boxes => constant(line, list.first().copied().unwrap_or(0)),
        LineShape::List => written(list),
        LineShape::Set | LineShape::OneOrNone => written(&[]),
    }
}

/// The line above is the right one, which flatters this student too.
fn copies(problem: &ExamProblem) -> Vec<Written> {
    let copy = |pair: &[Line]| match pair[1].shape {
        LineShape::Boxes => written(&Vec::from_iter(pair[0].right.iter().copied().chain([0; 40]).take(pair[1].room()))),
        _ => written(&pair[0].right[..pair[0].right.len().min(pair[1].room())]),
    };
    [None].into_iter().chain(problem.lines.windows(2).map(copy)).collect()
}

/// What comes before the search: the rows of its tables, or else its single numbers. One number alone
/// would be a slip, so the line after it is taken too.
fn prepared(problem: &ExamProblem) -> &[Line] {
    let rows = problem.lines.iter().take_while(|line| matches!(line.key, LineKey::Row(_))).count();
    let numbers = problem.lines.iter().take_while(|line| line.room() == 1).count();
    &problem.lines[..if rows > 0 { rows } else { (numbers + 1).min(2) }]
}

/// What is prepared is nonsense. Each other line is what follows from that, or is not answered.
fn nonsense(problem: &ExamProblem, entry: &mut dyn FnMut(usize) -> i64) -> Vec<Written> {
    let m = problem.run.input.pattern().len().max(2) as i64;
    let row = |line: &Line| {
        let row = Vec::from_iter((0..line.marks()).map(&mut *entry));
        // A single number that is right is no nonsense, and nothing follows from a cut outside the pattern.
        let wrong = |number: i64| [number % m, (number + 1) % m].into_iter().find(|&it| it != line.right[0]);
        if let [number] = row[..] { Vec::from_iter(wrong(number)) } else { row }
    };
    let mut script = worked_on(problem, 0, prepared(problem).iter().map(row).collect(), |_| 0);
    let work = Work(problem.lines.iter().map(|line| (line.key, line.right.clone())).collect());
    for (line, written) in problem.lines.iter().zip(&mut script).skip(prepared(problem).len()) {
        if problem.run.engine.follows(line.key, &work, &problem.run.context()).is_none() {
            *written = None;
        }
    }
    script
}

/// A short random table is often right but for one entry. That is a slip, so another one is drawn.
fn random_nonsense(problem: &ExamProblem, bound: usize, random: &mut Random) -> Vec<Written> {
    let is_nonsense = |script: &Vec<Written>| {
        let rows = prepared(problem).iter().zip(script.iter().flatten());
        rows.flat_map(|(line, own)| line.right.iter().zip(own)).filter(|&(&right, &own)| Some(right) != own).count() > 1
    };
    std::iter::repeat_with(|| nonsense(problem, &mut |_| random.below(bound) as i64)).find(is_nonsense).unwrap()
}

fn thoughtless(problem: &ExamProblem, random: &mut Random) -> Vec<(String, Vec<Written>)> {
    let each = |answer: &dyn Fn(&Line) -> Written| Vec::from_iter(problem.lines.iter().map(answer));
    let m = problem.run.input.pattern().len();
    let mut scripts = vec![
        ("the line above".into(), copies(problem)),
        ("empty lists".into(), each(&|line| shortest(line, &[]))),
        ("a table that counts up".into(), nonsense(problem, &mut |column| column as i64)),
        ("a random table".into(), random_nonsense(problem, m + 1, random)),
        ("a table of random bits".into(), random_nonsense(problem, 2, random)),
    ];
    for (name, number) in [("0", 0), ("1", 1), ("2", 2), ("m", m as i64), ("99", 99)] {
        scripts.push((format!("{name} in every box"), each(&|line| constant(line, number))));
        scripts.push((format!("lists of one {name}"), each(&|line| shortest(line, &[number]))));
        scripts.push((format!("a table of {name}"), nonsense(problem, &mut |_| number)));
    }
    scripts
}

#[test]
fn answers_that_need_no_thought_earn_at_most_35_percent() {
    let (mut random, mut best) = (Random::new(1, 0), Vec::new());
    for algorithm in Algorithm::all() {
        let (problems, mut totals) = (problems(algorithm), BTreeMap::<String, usize>::new());
        for problem in &problems {
            for (student, script) in thoughtless(problem, &mut random) {
                *totals.entry(student).or_default() += percent(&MarkedProblem::new(problem, &script));
            }
        }
        let (student, total) = totals.into_iter().max_by_key(|(_, total)| *total).unwrap();
        println!("{algorithm}: {}%, by {student}", total.div_ceil(problems.len()));
        best.push((total.div_ceil(problems.len()), algorithm, student));
    }
    best.retain(|(mean, ..)| *mean > 35);
    assert!(best.is_empty(), "{best:?}");
}

/// Each entry in turn is 1 too large or too small, and all after it follows from that.
fn slips(problem: &ExamProblem) -> Vec<Vec<Written>> {
    let mut scripts = Vec::new();
    for (number, line) in problem.lines.iter().enumerate() {
        for (column, &right) in line.right.iter().enumerate() {
            let slipped = if right > 0 && (number + column) % 2 == 0 { right - 1 } else { right + 1 };
            scripts.push(carried_through(problem, number, vec![[&line.right[..column], &[slipped]].concat()]));
        }
    }
    scripts
}

/// Whether the student is left with less than half of a list, or with one number in every box of a grid.
fn spares_the_work(problem: &ExamProblem, script: &[Written]) -> bool {
    let own = Vec::from_iter(script.iter().flatten());
    let is_short = |(line, own): (&Line, &&Vec<_>)| line.shape == LineShape::List && 2 * own.len() < line.right.len();
    let is_constant = |own: &&Vec<_>| own.len() > 2 && own.iter().all(|entry| *entry == own[0]);
    problem.lines.iter().zip(&own).any(is_short)
        || problem.grids().into_iter().any(|grid| own[grid].iter().all(is_constant))
}

#[test]
fn one_slip_that_is_carried_on_earns_at_least_75_percent() {
    let (mut all, mut sparing) = (0, 0);
    for algorithm in Algorithm::all() {
        let mut shares = Vec::new();
        for problem in problems(algorithm).iter().step_by(3) {
            for script in slips(problem) {
                let share = percent(&MarkedProblem::new(problem, &script));
                assert!(share >= 75 || spares_the_work(problem, &script), "{algorithm}: {share}% for {script:?}");
                sparing += usize::from(share < 75);
                shares.push(share);
            }
        }
        let mean = shares.iter().sum::<usize>() / shares.len();
        println!("{algorithm}: a slip earns {mean}%");
        assert!(mean >= 75, "{algorithm}");
        all += shares.len();
    }
    println!("{sparing} of {all} slips earn less than 75%, since they spare most of the work");
    assert!(100 * sparing < 2 * all);
}

#[test]
fn a_list_with_one_entry_missing_or_extra_loses_one_mark() {
    for problem in Algorithm::all().flat_map(|algorithm| problems(algorithm).into_iter().step_by(3)) {
        for (number, line) in problem.lines.iter().enumerate().filter(|(_, line)| line.shape == LineShape::List) {
            for (before, after) in (0..=line.right.len()).map(|column| line.right.split_at(column)) {
                let missing = after.get(1..).map(|rest| [before, rest].concat());
                let doubled = before.last().map(|&last| [before, &[last], after].concat());
                for list in missing.into_iter().chain(doubled).chain([[before, &[77], after].concat()]) {
                    let mut script = perfect(&problem);
                    script[number] = written(&list);
                    let marked = MarkedProblem::new(&problem, &script);
                    let case = format!("{}: {list:?} for {:?}", problem.run.algorithm, line.right);
                    assert_eq!(marked.marks().earned + 1, problem.marks(), "{case}");
                    assert!(percent(&marked) >= 75, "{case}");
                }
            }
        }
    }
}
