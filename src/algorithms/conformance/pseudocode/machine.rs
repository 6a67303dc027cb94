//! Runs a listing, and records the variables before and after everything that it does.

use std::collections::{BTreeMap, VecDeque};

use num_bigint::BigInt;

use super::library::PlainTrie;
use super::syntax::{Clause, Expr, Header, Operator, Simple, Statement};
use super::value::{Datum, Whose};

/// Looking a text symbol up in one of these tables is counted as a comparison, as `docs/algorithms.md` says.
const COUNTED_TABLES: [&str; 3] = ["dfa", "δ", "mask"];
/// A listing that takes more snapshots than this does not end.
const PATIENCE: usize = 200_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// Of this text position with this pattern index, as far as the listing names them.
    Comparison(Option<usize>, Option<usize>),
    Report(usize),
    Other,
}

#[derive(Debug)]
pub struct Snapshot {
    pub line: usize,
    pub event: Effect,
    pub comparisons: u64,
    pub reports: usize,
    /// Of each watched variable. `None` if nothing has been assigned to it yet.
    pub values: Vec<Option<String>>,
}

/// How a block was left.
#[derive(PartialEq, Eq)]
pub enum Exit {
    End,
    Break,
    Continue,
    Stop,
    Restart,
}

#[derive(Default)]
pub struct Interpreter {
    /// Variables by their names, and table cells by names such as `dfa[a][3]`.
    pub memory: BTreeMap<String, Datum>,
    pub pattern: Vec<char>,
    /// The index of a string's first symbol.
    pub first_index: usize,
    /// The code point of the symbol whose value is 0.
    pub zero: u32,
    /// The moduli that restarts will draw.
    pub primes: VecDeque<BigInt>,
    pub trie: PlainTrie,
    pub watched: Vec<Expr>,
    pub snapshots: Vec<Snapshot>,
    pub comparisons: u64,
    pub reports: Vec<usize>,
    pub line: usize,
}

impl Interpreter {
    fn snapshot(&mut self, event: Effect) {
        assert!(self.snapshots.len() < PATIENCE, "the listing does not end");
        let mut values = Vec::new();
        for variable in self.watched.clone() {
            let is_known =
                |machine: &Self, index: &Expr| matches!(index, Expr::Name(name) if machine.memory.contains_key(name));
            let key =
                (!matches!(&variable, Expr::Index(_, index) if !is_known(self, index))).then(|| self.key(&variable));
            values.push(key.and_then(|key| self.memory.get(&key)).map(Datum::to_string));
        }
        let (line, comparisons, reports) = (self.line, self.comparisons, self.reports.len());
        self.snapshots.push(Snapshot { line, event, comparisons, reports, values });
    }

    pub fn count_comparison(&mut self, a: &Datum, b: &Datum) {
        let (mut text, mut pattern) = (None, None);
        for value in [a, b] {
            match *value {
                Datum::Symbol(_, Whose::Text(i)) => text = Some(i),
                Datum::Symbol(_, Whose::Pattern(j)) => pattern = Some(j),
                _ => {}
            }
        }
        self.comparisons += 1;
        self.snapshot(Effect::Comparison(text, pattern));
    }

    pub fn run(&mut self, block: &[Statement]) -> Exit {
        let mut is_decided = false;
        for statement in block {
            let exit = match &statement.clause {
                Clause::Simple(simple) => self.simple(simple, statement.line),
                Clause::Header(Header::Else | Header::ElseIf(_)) if is_decided => Exit::End,
                Clause::Header(Header::Else) => self.run(&statement.body),
                Clause::Header(Header::If(test) | Header::ElseIf(test)) => {
                    is_decided = self.test(test, statement.line);
                    if is_decided { self.run(&statement.body) } else { Exit::End }
                }
                Clause::Header(header) => self.repeat(header, statement),
            };
            if exit != Exit::End {
                return exit;
            }
        }
        Exit::End
    }

    fn at(&mut self, line: usize) {
        self.line = line;
        self.snapshot(Effect::Other);
    }

    fn test(&mut self, test: &Expr, line: usize) -> bool {
        self.at(line);
        let holds = matches!(self.eval(test), Datum::Truth(true));
        self.at(line);
        holds
    }

    fn repeat(&mut self, header: &Header, statement: &Statement) -> Exit {
        let items = if let Header::ForEach(_, list) = header { self.eval(list).list().to_vec() } else { Vec::new() };
        let mut items = items.into_iter();
        for round in 0.. {
            let goes_on = match header {
                Header::While(test) => self.test(test, statement.line),
                Header::For(name, from, to) => {
                    if round > 0 {
                        self.at(statement.line);
                    }
                    let value = self.eval_number(from) + round;
                    self.memory.insert(name.clone(), Datum::Number(value));
                    self.test(
                        &Expr::Binary(Expr::Name(name.clone()).into(), Operator::AtMost, to.clone().into()),
                        statement.line,
                    )
                }
                Header::ForEach(name, _) => {
                    let item = items.next().map(|item| self.memory.insert(name.clone(), item));
                    self.at(statement.line);
                    item.is_some()
                }
                _ => unreachable!("only loops repeat"),
            };
            match if goes_on { self.run(&statement.body) } else { Exit::Break } {
                Exit::End | Exit::Continue => {}
                Exit::Break => break,
                exit => return exit,
            }
        }
        Exit::End
    }

    fn simple(&mut self, simple: &Simple, line: usize) -> Exit {
        self.at(line);
        match simple {
            Simple::Assign(Expr::Bit(j, word), value) => {
                let (mut bits, key) = (self.eval_number(word), self.key(word));
                bits.set_bit(self.eval(j).index() as u64, self.eval(value).index() == 1);
                self.memory.insert(key, Datum::Number(bits));
            }
            Simple::Assign(place, value) => {
                let (value, key) = (self.eval(value), self.key(place));
                self.memory.insert(key, value);
            }
            Simple::Call(call) => _ = self.eval(call),
            Simple::Report(at) | Simple::Return(at) => {
                let at = self.eval(at).index() - self.first_index;
                self.reports.push(at);
                self.snapshot(Effect::Report(at));
                return if matches!(simple, Simple::Return(_)) { Exit::Stop } else { Exit::End };
            }
            Simple::Restart(modulus) => {
                let (prime, restarts) =
                    (self.primes.pop_front().expect("the engine restarts too"), self.memory["restarts"].index());
                self.memory
                    .extend([(modulus.clone(), Datum::Number(prime)), ("restarts".into(), (restarts + 1).into())]);
                return Exit::Restart;
            }
            Simple::Stop => return Exit::Stop,
            Simple::Break => return Exit::Break,
            Simple::Continue => return Exit::Continue,
        }
        self.at(line);
        Exit::End
    }

    /// The name under which a variable or a cell is kept.
    fn key(&mut self, place: &Expr) -> String {
        match place {
            Expr::Name(name) => name.clone(),
            Expr::Index(table, index) => {
                let (table, index) = (self.key(table), self.eval(index));
                let is_counted = table.split('[').next().is_some_and(|name| COUNTED_TABLES.contains(&name));
                if is_counted && matches!(index, Datum::Symbol(_, Whose::Text(_))) {
                    self.count_comparison(&index, &index);
                }
                format!("{table}[{index}]")
            }
            _ => panic!("{place:?} is no variable"),
        }
    }

    pub fn number(&self, value: &Datum) -> BigInt {
        match value {
            Datum::Number(number) => number.clone(),
            Datum::Symbol(c, _) => (u32::from(*c) - self.zero).into(),
            _ => panic!("{value} is no number"),
        }
    }

    fn eval_number(&mut self, expr: &Expr) -> BigInt {
        let value = self.eval(expr);
        self.number(&value)
    }

    fn eval(&mut self, expr: &Expr) -> Datum {
        let is_string =
            |expr: &Expr| matches!(expr, Expr::Name(name) if matches!(self.memory.get(name), Some(Datum::List(_))));
        match expr {
            Expr::Number(number) => Datum::Number((*number).into()),
            Expr::Index(string, index) if is_string(string) => {
                let (string, index) = (self.eval(string).list(), self.eval(index).index() - self.first_index);
                string.get(index).unwrap_or_else(|| panic!("{expr:?} reads outside the string, at {index}")).clone()
            }
            Expr::Name(_) | Expr::Index(..) => {
                let key = self.key(expr);
                self.memory.get(&key).unwrap_or_else(|| panic!("{key} is read, but was never written")).clone()
            }
            Expr::Slice(string, from, to) => {
                let (from, end) = (self.eval(from).index(), Datum::Number(self.eval_number(to) + 1).index());
                Datum::List(self.eval(string).list()[from - self.first_index..end - self.first_index].into())
            }
            Expr::Bit(j, word) => usize::from(self.eval_number(word).bit(self.eval(j).index() as u64)).into(),
            Expr::Call(name, arguments) => {
                let arguments: Vec<Datum> = arguments.iter().map(|argument| self.eval(argument)).collect();
                self.call(name, &arguments)
            }
            Expr::Not(test) => Datum::Truth(matches!(self.eval(test), Datum::Truth(false))),
            Expr::Binary(a, Operator::And, b) => match self.eval(a) {
                Datum::Truth(true) => self.eval(b),
                _ => Datum::Truth(false),
            },
            Expr::Binary(a, operator, b) => {
                let (a, b) = (self.eval(a), self.eval(b));
                self.apply(&a, *operator, &b)
            }
        }
    }

    /// Strings are compared from left to right, up to the first difference.
    fn equal(&mut self, a: &Datum, b: &Datum) -> bool {
        match (a, b) {
            (Datum::List(a), Datum::List(b)) => {
                a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| self.equal(a, b))
            }
            (Datum::Symbol(..), Datum::Symbol(..)) => {
                self.count_comparison(a, b);
                a.symbol() == b.symbol()
            }
            _ => a.to_string() == b.to_string(),
        }
    }

    fn apply(&mut self, a: &Datum, operator: Operator, b: &Datum) -> Datum {
        match operator {
            Operator::Equal => return Datum::Truth(self.equal(a, b)),
            Operator::Unequal => return Datum::Truth(!self.equal(a, b)),
            Operator::Modulo if matches!(b, Datum::None) => return a.clone(),
            _ => {}
        }
        let (x, y) = (self.number(a), self.number(b));
        Datum::Number(match operator {
            Operator::Less => return Datum::Truth(x < y),
            Operator::AtMost => return Datum::Truth(x <= y),
            Operator::BitAnd => x & y,
            Operator::BitOr => x | y,
            Operator::ShiftLeft => x << b.index(),
            Operator::Modulo => (x % &y + &y) % y,
            Operator::Plus => x + y,
            Operator::Minus => x - y,
            Operator::Times => x * y,
            Operator::Power => x.pow(b.index() as u32),
            Operator::And | Operator::Equal | Operator::Unequal => unreachable!("these take no numbers"),
        })
    }
}
