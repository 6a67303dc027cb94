//! Students who search with their own wrong table, by the textbook's loop. The other students ask the marker what
//! follows, so they cannot show that it is wrong about that.

use super::{first_match, written};
use crate::base::random::Random;
use crate::study::exam::MarkedProblem;

/// The three lines after the table.
#[derive(Default)]
struct HandTrace {
    positions: Vec<i64>,
    comparisons: Vec<i64>,
    first_match: Vec<i64>,
}

/// The table has the entries of `a`, `b` and `c`, and then that of any other symbol.
fn horspool(pattern: &[u8], text: &[u8], table: &[i64]) -> HandTrace {
    let (m, mut at, mut trace) = (pattern.len(), 0, HandTrace::default());
    while at + m <= text.len() {
        let matched = (0..m).rev().take_while(|&j| pattern[j] == text[at + j]).count();
        trace.positions.push(at as i64);
        trace.comparisons.push(m.min(matched + 1) as i64);
        if matched == m {
            trace.first_match.push(at as i64);
            break;
        }
        at += table[usize::from(text[at + m - 1] - b'a')] as usize;
    }
    trace
}

fn kmp(pattern: &[u8], text: &[u8], prefix: &[i64]) -> HandTrace {
    let (m, mut at, mut known, mut trace) = (pattern.len(), 0, 0, HandTrace::default());
    while at + m <= text.len() {
        let matched = known + (known..m).take_while(|&j| pattern[j] == text[at + j]).count();
        trace.positions.push(at as i64);
        trace.comparisons.push((m.min(matched + 1) - known) as i64);
        if matched == m {
            trace.first_match.push(at as i64);
            break;
        }
        known = if matched == 0 { 0 } else { prefix[matched - 1] as usize };
        at += (matched - known).max(1);
    }
    trace
}

type Search = fn(&[u8], &[u8], &[i64]) -> HandTrace;

/// `may_be` says whether the loop can go on with this entry in this column.
fn assert_only_the_slip_costs(id: &str, search: Search, may_be: fn(i64, usize) -> bool) {
    let (mut random, mut changed_traces) = (Random::new(1, 0), 0);
    for pattern in ["abcab", "cabac", "ababc", "bcaab", "aacab"].repeat(8) {
        let pieces =
            Vec::from_iter((0..4).map(|_| format!("{}{}", &pattern[..random.below(5)], random.pick(&['a', 'c', 'd']))));
        let text = pieces.concat() + &pattern.repeat(3);
        let problem = first_match(id, pattern, &text);
        let right = &problem.lines[0].right;
        for (column, by) in (0..right.len()).flat_map(|column| [(column, -1), (column, 1)]) {
            let mut table = right.clone();
            table[column] += by;
            if !may_be(table[column], column) {
                continue;
            }
            let trace = search(pattern.as_bytes(), text.as_bytes(), &table);
            // Books differ in how a search ends that finds nothing. A slip that spares half the search earns no credit.
            if trace.first_match.is_empty() || 2 * trace.positions.len() < problem.lines[1].right.len() {
                continue;
            }
            let script = [&table, &trace.positions, &trace.comparisons, &trace.first_match].map(|line| written(line));
            let marked = MarkedProblem::new(&problem, &script);
            assert_eq!(marked.marks().earned + 1, problem.marks(), "{pattern} in {text}: {script:?}");
            changed_traces += usize::from(trace.positions != problem.lines[1].right);
        }
    }
    assert!(changed_traces > 50, "only {changed_traces} slips changed the search");
}

#[test]
fn horspool_by_the_book_with_a_wrong_table_loses_only_that_mark() {
    assert_only_the_slip_costs("horspool", horspool, |shift, _| shift > 0);
}

#[test]
fn kmp_by_the_book_with_a_wrong_table_loses_only_that_mark() {
    assert_only_the_slip_costs("kmp", kmp, |border, column| (0..=column as i64).contains(&border));
}
