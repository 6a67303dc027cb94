//! The language of the listings. It takes each course's spelling: `←` or `=`, `≤` or `<=`, `j++`.

#[derive(Debug, Clone, PartialEq)]
pub enum Expr {
    Number(i64),
    Name(String),
    Index(Box<Expr>, Box<Expr>),
    /// Both ends are included.
    Slice(Box<Expr>, Box<Expr>, Box<Expr>),
    /// `bit j of D`.
    Bit(Box<Expr>, Box<Expr>),
    Call(String, Vec<Expr>),
    Not(Box<Expr>),
    Binary(Box<Expr>, Operator, Box<Expr>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Operator {
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    BitAnd,
    BitOr,
    ShiftLeft,
    Modulo,
    Plus,
    Minus,
    Times,
    Power,
}

#[derive(Debug)]
pub enum Simple {
    Assign(Expr, Expr),
    Call(Expr),
    Report(Expr),
    Return(Expr),
    Stop,
    Break,
    Continue,
    /// Draws a new prime for this variable, and runs both listings again.
    Restart(String),
}

#[derive(Debug)]
pub enum Header {
    If(Expr),
    ElseIf(Expr),
    Else,
    While(Expr),
    /// As in C, the variable is one past the last value when the loop ends.
    For(String, Expr, Expr),
    ForEach(String, Expr),
}

#[derive(Debug)]
pub enum Clause {
    Simple(Simple),
    Header(Header),
}

#[derive(Debug)]
pub struct Statement {
    /// The index of the line on which it starts.
    pub line: usize,
    pub clause: Clause,
    pub body: Vec<Statement>,
}

fn binary(left: Expr, operator: Operator, right: Expr) -> Expr {
    Expr::Binary(left.into(), operator, right.into())
}

fn update(target: Expr, operator: Operator, by: Expr) -> Simple {
    Simple::Assign(target.clone(), binary(target, operator, by))
}

peg::parser! {
    pub grammar parse() for str {
        use Operator::*;

        rule _ = " "*
        rule name() -> String = name:$("good-suffix" / ['a'..='z' | 'A'..='Z' | 'π' | 'δ'] ['a'..='z' | 'A'..='Z' | '0'..='9' | '\'']*) {
            name.into()
        }

        pub rule expr() -> Expr = precedence! {
            a:(@) _ "and " _ b:@ { binary(a, And, b) }
            --
            "not " a:@ { Expr::Not(a.into()) }
            --
            a:(@) _ ("==" / "=") _ b:@ { binary(a, Equal, b) }
            a:(@) _ ("!=" / "≠") _ b:@ { binary(a, Unequal, b) }
            a:(@) _ ("<=" / "≤") _ b:@ { binary(a, AtMost, b) }
            a:(@) _ (">=" / "≥") _ b:@ { binary(b, AtMost, a) }
            a:(@) _ "<" _ b:@ { binary(a, Less, b) }
            a:(@) _ ">" _ b:@ { binary(b, Less, a) }
            --
            a:(@) _ "AND " b:@ { binary(a, BitAnd, b) }
            a:(@) _ "OR " b:@ { binary(a, BitOr, b) }
            a:(@) _ "<<" _ b:@ { binary(a, ShiftLeft, b) }
            --
            a:(@) _ "+" _ b:@ { binary(a, Plus, b) }
            a:(@) _ "-" _ b:@ { binary(a, Minus, b) }
            --
            a:(@) _ "·" _ b:@ { binary(a, Times, b) }
            a:(@) _ "mod " b:@ { binary(a, Modulo, b) }
            --
            a:@ "^" b:(@) { binary(a, Power, b) }
            --
            number:$("-"? ['0'..='9']+) { Expr::Number(number.parse().unwrap()) }
            // In two's complement, every bit of −1 is 1.
            "all ones" { Expr::Number(-1) }
            "∞" { Expr::Number(1 << 40) }
            "(" a:expr() ")" { a }
            a:call() { a }
            a:place() { a }
        }

        rule call() -> Expr = name:name() "(" arguments:expr() ** ("," _) ")" { Expr::Call(name, arguments) }

        rule place() -> Expr = precedence! {
            "bit " j:expr() " of " a:@ { Expr::Bit(j.into(), a.into()) }
            --
            a:@ "[" from:expr() _ (".." / ":") _ to:expr() "]" { Expr::Slice(a.into(), from.into(), to.into()) }
            a:@ "[" j:expr() "]" { Expr::Index(a.into(), j.into()) }
            --
            name:name() { Expr::Name(name) }
        }

        rule becomes() = _ ("←" / "=") _

        rule simple() -> Simple
            = ("return -1" / "no more matches" / "not found") { Simple::Stop }
            / "return " a:expr() { Simple::Return(a) }
            / "report " a:expr() { Simple::Report(a) }
            / "break" { Simple::Break }
            / "continue" { Simple::Continue }
            / "start again with a new " name:name() { Simple::Restart(name) }
            / a:place() "++" { update(a, Plus, Expr::Number(1)) }
            / a:place() "--" { update(a, Minus, Expr::Number(1)) }
            / a:place() _ "+=" _ b:expr() { update(a, Plus, b) }
            / a:place() becomes() b:expr() { Simple::Assign(a, b) }
            / a:call() { Simple::Call(a) }

        rule header() -> Header
            = "if " a:expr() { Header::If(a) }
            / "else if " a:expr() { Header::ElseIf(a) }
            / "else" { Header::Else }
            / "while " a:expr() { Header::While(a) }
            / "for every symbol " name:name() { Header::ForEach(name, Expr::Name("alphabet".into())) }
            / "for each " name:name() " in " a:expr() { Header::ForEach(name, a) }
            / "for " name:name() becomes() from:expr() " to " to:expr() { Header::For(name, from, to) }

        rule clause() -> Clause
            = header:header() (":" _ / ![_]) { Clause::Header(header) }
            / simple:simple() (";" _ / ![_]) { Clause::Simple(simple) }

        pub rule line() -> Vec<Clause> = clause()+
    }
}

/// A line goes on in the next if it ends in an operator, or has a bracket open.
fn is_unfinished(code: &str) -> bool {
    code.ends_with(['=', '←']) || code.ends_with(" and") || code.matches('(').count() > code.matches(')').count()
}

/// A header's body is the rest of its line, and the deeper lines that follow.
pub fn program(lines: &[&str]) -> Vec<Statement> {
    let (mut statements, mut next) = (Vec::new(), 0);
    while next < lines.len() {
        statements.extend(block(lines, &mut next));
    }
    statements
}

/// The statements of the line `next`, with the deeper lines after it.
fn block(lines: &[&str], next: &mut usize) -> Vec<Statement> {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let (line, mut code) = (*next, lines[*next].trim().to_owned());
    *next += 1;
    while is_unfinished(&code) {
        code = format!("{code} {}", lines[*next].trim());
        *next += 1;
    }
    let mut deeper = Vec::new();
    while lines.get(*next).is_some_and(|it| indent(it) > indent(lines[line])) {
        deeper.extend(block(lines, next));
    }
    let clauses = parse::line(&code).unwrap_or_else(|error| panic!("'{code}' cannot be read: {error}"));
    assert!(
        deeper.is_empty() || clauses.iter().any(|it| matches!(it, Clause::Header(_))),
        "nothing belongs under '{code}'"
    );
    clauses.into_iter().rev().fold(deeper, |mut after, clause| {
        let body = if matches!(clause, Clause::Header(_)) { std::mem::take(&mut after) } else { Vec::new() };
        after.insert(0, Statement { line, clause, body });
        after
    })
}
