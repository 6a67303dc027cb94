//! The same search with the processor's own vector instructions, for a run that only counts.
//!
//! It takes 64 lanes at a time, which is one register of AVX-512, two of AVX2, or four of NEON or WebAssembly. The
//! candidates are verified together too: each index of the pattern is one more test, and one comparison for each lane
//! that has agreed so far. So no branch depends on a single candidate.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64, u32x16};

use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Counter, Probe};

const WIDTH: usize = 64;
/// The room that 64 lanes take: a turn for each of their blocks.
const TURNS: u64 = 8;

#[derive(Default)]
pub struct WorkDone {
    pub lanes: usize,
    pub candidates: u64,
    pub comparisons: u64,
}

/// Bit k tells whether `units[k]` is the `wanted` symbol.
#[inline(always)]
fn equal<S: Simd, U: Unit>(simd: S, units: &[U], wanted: Symbol) -> u64 {
    let units = &units[..WIDTH];
    if let Some(bytes) = U::bytes(units) {
        return u8x64::from_slice(simd, bytes).simd_eq(u8x64::splat(simd, wanted.index() as u8)).to_bitmask();
    }
    let mut mask = 0;
    for (quarter, units) in units.as_chunks::<16>().0.iter().enumerate() {
        let numbers = u32x16::from_slice(simd, &units.map(|unit| unit.symbol().index() as u32));
        mask |= numbers.simd_eq(u32x16::splat(simd, wanted.index() as u32)).to_bitmask() << (16 * quarter);
    }
    mask
}

/// From position `at` on, for as long as there is `room` and all lanes fit. It reports its matches. But if only the
/// first is wanted, it stops before that.
pub fn search<U: Unit>(
    pattern: &[Symbol],
    pair: [usize; 2],
    text: &[U],
    at: usize,
    room: u64,
    counter: &mut Counter,
) -> WorkDone {
    // A text of bytes cannot have a symbol with a larger number.
    let is_foreign = |symbol: &Symbol| U::bytes(text).is_some() && symbol.index() > usize::from(u8::MAX);
    if room < TURNS || pattern.iter().any(is_foreign) {
        return WorkDone::default();
    }
    dispatch!(Level::new(), simd => search_with(simd, pattern, pair, text, at, room, counter))
}

#[inline(always)]
fn search_with<S: Simd, U: Unit>(
    simd: S,
    pattern: &[Symbol],
    [a, b]: [usize; 2],
    text: &[U],
    at: usize,
    room: u64,
    counter: &mut Counter,
) -> WorkDone {
    let (m, mut done) = (pattern.len(), WorkDone::default());
    let fitting = (text.len() + 1).saturating_sub(at + m) / WIDTH;
    let lanes = WIDTH * fitting.min((room / TURNS) as usize);
    let [firsts, seconds] = [a, b].map(|j| text.get(at + j..at + j + lanes).unwrap_or_default().as_chunks::<WIDTH>().0);
    let (first_symbol, second_symbol) = (pattern[a], pattern[b]);
    for (number, (firsts, seconds)) in firsts.iter().zip(seconds).enumerate() {
        let candidates = equal(simd, firsts, first_symbol) & equal(simd, seconds, second_symbol);
        if candidates == 0 {
            continue;
        }
        let (i, mut agreeing, mut comparisons) = (at + number * WIDTH, candidates, 0);
        for (j, &symbol) in pattern.iter().enumerate() {
            comparisons += u64::from(agreeing.count_ones());
            agreeing &= equal(simd, &text[i + j..], symbol);
            if agreeing == 0 {
                break;
            }
        }
        if agreeing != 0 && !counter.all || done.comparisons > room {
            return WorkDone { lanes: i - at, ..done };
        }
        done.candidates += u64::from(candidates.count_ones());
        done.comparisons += comparisons;
        while agreeing != 0 {
            let _ = Probe::<()>::found(counter, i + agreeing.trailing_zeros() as usize, m);
            agreeing &= agreeing - 1;
        }
    }
    WorkDone { lanes, ..done }
}
