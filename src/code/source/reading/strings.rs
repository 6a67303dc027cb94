//! The fixed strings of a program that reads no input. One of them may be its text, and another its pattern.

use super::input::reads_input;
use crate::code::source::syntax::{Syntax, SyntaxNode};

const MOST_STRINGS: usize = 6;

/// Whether it goes into a variable, or to one of the student's own functions.
fn is_data<'a>(syntax: &Syntax<'a>, literal: SyntaxNode<'a>) -> bool {
    let is_needed_to_compile = literal.ancestors().any(|it| it.has_word("constexpr"));
    let (Some(parent), false) = (literal.parent(), is_needed_to_compile) else { return false };
    let is_copied = |name: &str| syntax.defined.contains(name) || ["strcpy", "String", "string"].contains(&name);
    match (parent.kind(), parent.parent()) {
        ("argument_list" | "arguments", Some(user)) => {
            user.kind() == "init_declarator" || user.as_call().is_some_and(|call| is_copied(call.name))
        }
        ("method_invocation", _) => parent.as_call().is_some_and(|call| call.name == "toCharArray"),
        ("pair", _) => parent.field("value") == Some(literal),
        // Only a local array can have a size that changes from case to case.
        _ => literal.stored_in().is_some_and(|it| literal.enclosing_function().is_some() || !is_measured(syntax, it)),
    }
}

/// Whether `sizeof` gives the length of its string.
fn is_measured<'a>(syntax: &Syntax<'a>, variable: SyntaxNode<'a>) -> bool {
    let sizes = syntax.nodes.iter().filter(|node| node.kind() == "sizeof_expression");
    sizes.flat_map(|node| node.descendants()).any(|it| it.text() == variable.text())
}

pub fn fixed_strings<'a>(syntax: &Syntax<'a>) -> Vec<SyntaxNode<'a>> {
    if syntax.nodes.iter().any(|&node| reads_input(syntax, node)) {
        return Vec::new();
    }
    let literals = syntax.nodes.iter().copied().filter(|node| node.is_string_literal() && node.text().len() > 2);
    literals.filter(|&literal| is_data(syntax, literal)).take(MOST_STRINGS).collect()
}
