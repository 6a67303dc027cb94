//! Has each statement and each condition tell its line and its variables. That also lets an endless loop be stopped.

use itertools::Itertools;

use super::sites::{Operation, Site};
use super::{Rewriter, helper};
use crate::base::english::joined;
use crate::code::source::files::Dialect;
use crate::code::source::outline::ValueKind;
use crate::code::source::reading::reads_input;
use crate::code::source::syntax::{Declared, SyntaxNode};

const SIMPLE_STATEMENTS: [&str; 6] = [
    "expression_statement",
    "return_statement",
    "break_statement",
    "continue_statement",
    "throw_statement",
    "goto_statement",
];
const DECLARATIONS: [&str; 4] =
    ["declaration", "local_variable_declaration", "lexical_declaration", "variable_declaration"];
const BLOCKS: [&str; 5] = ["compound_statement", "block", "constructor_body", "statement_block", "program"];
const MOST_VARIABLES: usize = 16;

/// Whether a statement that surely runs before `place` gives the variable a value.
fn is_assigned_before(variable: &Declared, place: SyntaxNode) -> bool {
    let assigns = |node: SyntaxNode| {
        let parts = if node.is(&["expression_statement", "comma_expression"]) { node.children() } else { vec![node] };
        let is_plain = |it: &SyntaxNode| it.kind() == "assignment_expression" && it.has_word("=");
        parts
            .into_iter()
            .filter(is_plain)
            .any(|it| it.field("left").is_some_and(|it| it.text() == variable.name.text()))
    };
    let around = place.ancestors().take_while(|&it| variable.scope.contains(it));
    let mut earlier = around.flat_map(|outer| match outer.kind() {
        "for_statement" => [outer.fields("init"), outer.fields("initializer")].concat(),
        _ if outer.is(&BLOCKS) => outer.children(),
        _ => Vec::new(),
    });
    earlier.any(|it| it.node.end_byte() <= place.node.start_byte() && assigns(it))
}

impl<'a> Rewriter<'a, '_> {
    fn can_show(&self, variable: &Declared) -> bool {
        match variable.of_type.kind {
            ValueKind::Number | ValueKind::Symbol | ValueKind::Truth | ValueKind::Unknown => true,
            // Of an array in C, it is not known how much has been filled.
            ValueKind::String | ValueKind::Numbers => variable.of_type.depth == 0 || !self.syntax.dialect.is_c_or_cpp(),
            ValueKind::Nothing | ValueKind::Function | ValueKind::Other => false,
        }
    }

    fn variables_at(&self, place: SyntaxNode<'a>) -> Vec<String> {
        let function = place.enclosing_function();
        let is_declared = |variable: &&Declared| {
            let is_loops_own = variable.scope == variable.declaration;
            let end = if is_loops_own { variable.declarator } else { variable.declaration }.node.end_byte();
            variable.function == function && variable.scope.contains(place) && end <= place.node.start_byte()
        };
        // An inner variable hides an outer one of its name.
        let known = self.syntax.variables.iter().filter(is_declared).rev().unique_by(|it| it.name.text());
        let shown = known.filter(|it| self.can_show(it) && (it.is_set || is_assigned_before(it, place)));
        let mut names = Vec::from_iter(shown.take(MOST_VARIABLES).map(|it| it.name.text().to_owned()));
        names.reverse();
        names
    }

    /// An expression that is always false.
    fn marker(&mut self, place: SyntaxNode<'a>) -> String {
        let (dialect, variables) = (self.syntax.dialect, self.variables_at(place));
        let shown = joined(variables.iter().map(|name| format!("{}({name}) || ", helper(dialect, "show"))), "");
        let operation = Operation::Step(variables);
        let site = self.sites.add(Site { line: place.line(), operation, values: 0, holders: Vec::new() });
        let never = if dialect.is_c_or_cpp() { "0" } else { "false" };
        format!("{}({site}, {}) && ({shown}{never})", helper(dialect, "step"), place.line())
    }

    fn mark_condition(&mut self, written: SyntaxNode<'a>) {
        let is_wrapped = written.is(&["parenthesized_expression", "condition_clause", "expression_statement"]);
        let Some(condition) = (if is_wrapped { written.children().pop() } else { Some(written) }) else { return };
        // Java's compiler reasons about these, and would refuse the program if they changed.
        let is_reasoned_about = self.syntax.dialect == Dialect::Java
            && (condition.kind() == "true"
                || condition.descendants().iter().any(|it| it.is(&["assignment_expression", "instanceof_expression"])));
        if !is_reasoned_about && !condition.is(&["declaration", "empty_statement"]) && !written.node.has_error() {
            let marker = self.marker(condition);
            self.edits.wrap(condition, format!("{marker} || ("), ")");
        }
    }

    /// A macro may stand for the start of a statement, and the parser does not know that.
    fn is_plain_code(&self, statement: SyntaxNode) -> bool {
        let first_word = statement.text().split(|it: char| !it.is_alphanumeric() && it != '_').next();
        let is_macro =
            statement.kind() != "declaration" && first_word.is_some_and(|it| self.syntax.aliases.contains_key(it));
        !statement.node.has_error() && !is_macro
    }

    pub(super) fn mark_step(&mut self, node: SyntaxNode<'a>) {
        if node.is(&["if_statement", "while_statement", "do_statement", "for_statement"]) {
            return node.field("condition").into_iter().for_each(|condition| self.mark_condition(condition));
        }
        let (is_simple, is_declaration) = (node.is(&SIMPLE_STATEMENTS), node.is(&DECLARATIONS));
        if !is_simple && !is_declaration {
            return;
        }
        let Some(parent) = node.parent() else { return };
        let is_in_a_head = parent.kind() == "switch_rule" || parent.is_loop() && parent.field("body") != Some(node);
        let is_a_directive = node.children().first().is_some_and(|it| it.is_string_literal());
        if is_in_a_head || is_a_directive || !self.is_plain_code(node) || is_declaration && !parent.is(&BLOCKS) {
            return;
        }
        let mut marker = format!("if ({}) {{}} ", self.marker(node));
        if self.syntax.dialect.is_c_or_cpp() && node.ancestors().any(SyntaxNode::is_loop) {
            marker += self.ending_of_a_menu(node);
        }
        match is_declaration {
            true => self.edits.wrap(node, marker, ""),
            false => self.edits.wrap(node, format!("{{ {marker}"), " }"),
        }
    }

    /// A menu in C would go round for ever after the input's end. Other languages throw an error there.
    fn ending_of_a_menu(&self, statement: SyntaxNode<'a>) -> &'static str {
        let nodes = statement.descendants();
        let format = nodes
            .iter()
            .filter_map(|it| it.as_call())
            .find(|call| call.name == "scanf")
            .and_then(|it| it.arguments.first().copied());
        // These skip white space, so it does no harm to skip it first.
        if format.is_some_and(|format| format.text().starts_with("\"%d")) {
            "strtutor_scans(); "
        } else if nodes.iter().any(|it| {
            it.as_binary().is_some_and(|(operator, stream, _)| operator == ">>" && stream.last_name().text() == "cin")
        }) {
            "if (!(std::cin >> std::ws).good()) strtutor_exit(); "
        } else if nodes.iter().any(|&node| reads_input(self.syntax, node)) {
            "strtutor_asks(); "
        } else {
            ""
        }
    }

    /// C has no stack trace. So a function puts its caller's line back when it ends.
    pub(super) fn enter(&mut self, body: SyntaxNode<'a>) {
        if self.syntax.dialect.is_c_or_cpp() && body.kind() == "compound_statement" {
            let inside = body.node.start_byte() + 1;
            self.edits.replace_range(body.file, inside..inside, " STRTUTOR_ENTER ");
        }
    }
}
