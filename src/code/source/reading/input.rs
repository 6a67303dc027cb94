//! Where a program reads from the keyboard, and what it asks for there. The names are those of the standard libraries.

use crate::code::source::outline::{Asked, ValueKind};
use crate::code::source::syntax::{Syntax, SyntaxNode, WrittenCall};

const LINE_READERS: [&str; 12] = [
    "showInputDialog",
    "readString",
    "gets",
    "gets_s",
    "fgets",
    "getline",
    "next",
    "nextLine",
    "readLine",
    "prompt",
    "question",
    "readline",
];
const NUMBER_READERS: [&str; 4] = ["readInt", "nextInt", "nextLong", "questionInt"];
const NUMBER_PARSERS: [&str; 4] = ["parseInt", "parseLong", "valueOf", "Number"];
const STANDARD_INPUT: [&str; 9] = [
    "StdIn",
    "showInputDialog",
    "cin",
    "stdin",
    "System.in",
    "process.stdin",
    "'/dev/stdin'",
    "\"/dev/stdin\"",
    "getchar",
];
const FORMATTED_READERS: [&str; 2] = ["scanf", "scanf_s"];

pub fn reads_input<'a>(syntax: &Syntax<'a>, node: SyntaxNode<'a>) -> bool {
    let Some(call) = node.as_call() else { return STANDARD_INPUT.contains(&node.text()) };
    match call.name {
        "gets" | "gets_s" | "prompt" | "question" => !syntax.defined.contains(call.name),
        "readFileSync" => call.arguments.first().is_some_and(|it| it.text() == "0" || it.text().contains("stdin")),
        name => FORMATTED_READERS.contains(&name),
    }
}

/// What follows each `%` in the format of a `scanf`.
fn conversions<'a>(call: &WrittenCall<'a>) -> Vec<&'a str> {
    let format = call.arguments.first().map_or("", |it| it.text());
    let is_scanf = FORMATTED_READERS.contains(&call.name);
    format.split('%').skip(1).filter(|conversion| is_scanf && !conversion.starts_with('*')).collect()
}

/// The 19 of `scanf("%19s", …)`.
pub fn widths(syntax: &Syntax) -> Vec<usize> {
    let conversions = syntax.calls().flat_map(|(_, call)| conversions(&call));
    conversions.filter_map(|it| it.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()).collect()
}

/// The variables of `cin >> a >> b`, if this is the whole of it.
fn extracted(node: SyntaxNode) -> Vec<SyntaxNode> {
    let (mut variables, mut stream) = (Vec::new(), node);
    while let Some((">>", left, right)) = stream.as_binary() {
        variables.insert(0, right);
        stream = left;
    }
    let is_whole = || node.parent().and_then(SyntaxNode::as_binary).is_none_or(|(operator, ..)| operator != ">>");
    if stream.last_name().text() == "cin" && is_whole() { variables } else { Vec::new() }
}

/// Each thing that this node reads: whether it is a number, and where it goes.
fn read_by<'a>(syntax: &Syntax<'a>, node: SyntaxNode<'a>) -> Vec<(bool, &'a str)> {
    let Some(call) = node.as_call() else {
        let variables = extracted(node).into_iter().filter(|it| it.last_name().text() != "ws");
        return variables.map(|it| (syntax.kind_of(it) == ValueKind::Number, it.text())).collect();
    };
    if FORMATTED_READERS.contains(&call.name) {
        let is_number =
            |conversion: &str| conversion.trim_start_matches(char::is_numeric).starts_with(['d', 'i', 'u', 'l', 'z']);
        return conversions(&call)
            .into_iter()
            .zip(&call.arguments[1..])
            .map(|(it, to)| (is_number(it), to.text()))
            .collect();
    }
    let is_reader = LINE_READERS.contains(&call.name) || NUMBER_READERS.contains(&call.name);
    // To read a line and drop it only gets past a line's end.
    let is_dropped = call.arguments.is_empty() && node.parent().is_some_and(|it| it.kind() == "expression_statement");
    if !is_reader || is_dropped || syntax.defined.contains(call.name) {
        return Vec::new();
    }
    let around = || node.ancestors().take_while(|it| !it.kind().ends_with("statement") && !it.is_function());
    let is_parsed = around().filter_map(SyntaxNode::as_call).any(|outer| NUMBER_PARSERS.contains(&outer.name));
    let variable = [node].into_iter().chain(around()).find_map(SyntaxNode::stored_in);
    let place = variable.or_else(|| call.arguments.iter().copied().find(|it| it.last_name().text() != "cin"));
    vec![(is_parsed || NUMBER_READERS.contains(&call.name), place.map_or("", SyntaxNode::text))]
}

pub fn asks(syntax: &Syntax) -> Vec<Asked> {
    let (mut asks, mut prompt) = (Vec::new(), "");
    for &node in &syntax.nodes {
        let read = read_by(syntax, node);
        // A prompt that asks for several things does not tell which is which.
        let hint = if read.len() == 1 { prompt.replace("\\n", " ").replace("\\t", " ") } else { String::new() };
        asks.extend(read.iter().map(|&(is_number, name)| Asked { is_number, hint: format!("{name} {hint}") }));
        if node.is_string_literal() && !node.text().contains('%') {
            prompt = node.text();
        } else if !read.is_empty() {
            prompt = "";
        }
    }
    asks
}
