//! Has each use of a string tell its values. A value goes through `seen`, which notes it and gives it back.

use super::sites::{Holder, Operation, Site, Sites, SliceEnd};
use super::{Rewriter, Watching, helper};
use crate::code::source::files::Dialect;
use crate::code::source::outline::ValueKind;
use crate::code::source::syntax::{Declared, SyntaxNode, WrittenCall};

// The functions and methods of the standard libraries, by what they do with a string.
const READERS: [&str; 4] = ["at", "charAt", "charCodeAt", "codePointAt"];
const COMPARERS: [&str; 7] =
    ["equals", "contentEquals", "equalsIgnoreCase", "compareTo", "compare", "strcmp", "localeCompare"];
const OPAQUE: [&str; 6] = ["equal", "mismatch", "endsWith", "ends_with", "starts_with", "hashCode"];
const SEARCHES: [&str; 22] = [
    "strstr",
    "strcasestr",
    "memmem",
    "regexec",
    "find",
    "rfind",
    "search",
    "regex_search",
    "sregex_iterator",
    "find_end",
    "indexOf",
    "lastIndexOf",
    "contains",
    "includes",
    "split",
    "replace",
    "replaceAll",
    "matcher",
    "matches",
    "match",
    "matchAll",
    "RegExp",
];

/// An operation, and the nodes that have its values.
type Operands<'a> = (Operation, Vec<SyntaxNode<'a>>);

fn holder(side: SyntaxNode) -> Holder {
    let core = side.core();
    if core.kind() == "identifier" { Holder::Variable(core.text().into()) } else { Holder::Operand(core.node.id()) }
}

fn compared(sides: [SyntaxNode; 2]) -> Operands {
    (Operation::Compare(sides.map(holder)), sides.into())
}

/// Whether the symbol is written, or only tested for the string's end.
fn is_no_reading(read: SyntaxNode) -> bool {
    let value = read.shell();
    let Some(user) = value.parent() else { return true };
    let is_written = user.kind().ends_with("assignment_expression") && user.field("left") == Some(value);
    let is_tested = user.field("condition") == Some(value)
        || user.is(&["condition_clause", "update_expression", "pointer_expression"])
        || user.kind() == "unary_expression" && user.text().starts_with('!')
        || user.as_binary().is_some_and(|(operator, ..)| matches!(operator, "&&" | "||"));
    is_written || is_tested || user.as_equality().is_some_and(|sides| sides.iter().any(|it| it.is_literal()))
}

impl<'a> Rewriter<'a, '_> {
    fn may_be_string(&self, node: SyntaxNode<'a>) -> bool {
        let is_a_class = self.syntax.dialect == Dialect::Java
            && node.is(&["identifier", "field_access"])
            && self.syntax.variable(node).is_none();
        let is_a_value = !is_a_class && !node.is(&["super", "this"]) && !node.text().contains("?.");
        is_a_value && matches!(self.syntax.kind_of(node), ValueKind::String | ValueKind::Unknown)
    }

    /// An iterator, or a type of the student's own, shows only at run time what it is.
    fn may_point_at_symbols(&self, node: SyntaxNode<'a>) -> bool {
        let is_of_own_type = |it: &Declared| {
            it.of_type.kind == ValueKind::Other && it.of_type.depth == 0 && !it.of_type.base.ends_with('>')
        };
        self.may_be_string(node)
            || self.syntax.dialect.is_c_or_cpp() && self.syntax.variable(node).is_some_and(is_of_own_type)
    }

    fn library_call(&self, call: WrittenCall<'a>) -> Option<Operands<'a>> {
        let string = call.receiver.filter(|&receiver| self.may_be_string(receiver));
        if string.is_none() && self.syntax.defined.contains(call.name) {
            return None;
        }
        let values = Vec::from_iter(string.into_iter().chain(call.arguments));
        let parts = |strings, starts, length| Operation::CompareParts { strings, starts, length };
        let operation = match (call.name, values.len()) {
            (name, 2) if READERS.contains(&name) => Operation::Read,
            ("charCodeAt" | "codePointAt", 1) => Operation::Read,
            (name, 2) if COMPARERS.contains(&name) => return Some(compared([values[0], values[1]])),
            ("substr", 2 | 3) => Operation::Slice(SliceEnd::Length),
            ("substring" | "slice" | "subSequence" | "copyOfRange", 2 | 3) => Operation::Slice(SliceEnd::Index),
            ("strncmp" | "memcmp", 3) => parts([0, 1], [None, None], Some(2)),
            ("startsWith", 2) => parts([0, 1], [None, None], None),
            ("startsWith", 3) => parts([0, 1], [Some(2), None], None),
            ("compare", 4) => parts([0, 3], [Some(1), None], Some(2)),
            ("regionMatches", 5) => parts([0, 2], [Some(1), Some(3)], Some(4)),
            (name, 1..) if SEARCHES.contains(&name) => return Some((Operation::BuiltIn(name.into()), vec![values[0]])),
            (name, 1..) if COMPARERS.contains(&name) || OPAQUE.contains(&name) => {
                return Some((Operation::Opaque, vec![values[0]]));
            }
            _ => return None,
        };
        Some((operation, values))
    }

    /// A symbol or a slice that is taken from a string, or a call of a library.
    fn string_use(&self, node: SyntaxNode<'a>) -> Option<Operands<'a>> {
        if let Some((string, index)) = node.as_subscript() {
            return self.may_point_at_symbols(string).then(|| (Operation::Read, vec![string, index]));
        }
        if let Some(pointer) = node.as_dereference() {
            return self.may_point_at_symbols(pointer).then(|| (Operation::Read, vec![pointer]));
        }
        self.library_call(node.as_call()?)
    }

    fn may_have_symbols(&self, side: SyntaxNode<'a>) -> bool {
        let core = side.core();
        let is_taken = self.string_use(core).is_some_and(|it| matches!(it.0, Operation::Read | Operation::Slice(_)));
        let variable = self.syntax.variable(core).map(|it| (it.of_type.kind, it.of_type.depth));
        // In C and in Java, `==` on strings compares addresses.
        let is_a_string = variable == Some((ValueKind::String, 0)) && self.syntax.dialect == Dialect::Cpp;
        is_taken || is_a_string || matches!(variable, Some((ValueKind::Symbol | ValueKind::Unknown, _)))
    }

    fn arithmetic(&self, node: SyntaxNode<'a>) -> Option<Operands<'a>> {
        let (operator, left, right) = node.as_binary()?;
        // The compiler may need the value of what is made of constants.
        let is_constant =
            |it: &Declared| it.initial.is_some() && ["const", "final"].iter().any(|word| it.declaration.has_word(word));
        let mut variables = node.descendants().into_iter().filter_map(|it| self.syntax.variable(it));
        let is_variable = self.syntax.number(node).is_none() || variables.any(|it| !is_constant(it));
        match operator {
            "*" if is_variable => Some((Operation::Product, vec![node, left, right])),
            "%" if is_variable => Some((Operation::Remainder, vec![right])),
            _ => None,
        }
    }

    fn operands(&self, node: SyntaxNode<'a>) -> Option<Operands<'a>> {
        let has_hashes = self.watching == Watching::Hashes;
        if let Some(sides) = node.as_equality() {
            let is_wanted = sides.iter().any(|&side| {
                self.may_have_symbols(side) || has_hashes && self.syntax.kind_of(side) == ValueKind::Number
            });
            return (is_wanted && !sides.iter().any(|side| side.is_literal())).then(|| compared(sides));
        }
        if node.as_binary().is_some() {
            return if has_hashes { self.arithmetic(node) } else { None };
        }
        self.string_use(node).filter(|(operation, _)| !matches!(operation, Operation::Read) || !is_no_reading(node))
    }

    fn holders(&self, taken: SyntaxNode<'a>) -> Vec<Holder> {
        let user = taken.shell().parent();
        // An argument stands in a list, and the list in the call.
        let call = || user?.parent()?.as_call();
        let is_compared = user.is_some_and(|it| it.as_equality().is_some())
            || user.and_then(SyntaxNode::as_call).or_else(call).is_some_and(|call| COMPARERS.contains(&call.name));
        match taken.stored_in() {
            Some(variable) => vec![Holder::Variable(variable.text().into())],
            None if is_compared => vec![Holder::Operand(taken.node.id())],
            None => Vec::new(),
        }
    }

    fn seen(&self, site: usize, value: usize) -> String {
        format!("{}({}, ", helper(self.syntax.dialect, "seen"), site * Sites::MOST_VALUES + value)
    }

    fn watch_loop(&mut self, node: SyntaxNode<'a>) -> Option<()> {
        let (string, body) = (node.loop_over().filter(|&it| self.may_be_string(it))?, node.field("body")?);
        let is_an_array = self.syntax.variable(string).is_some_and(|it| it.of_type.depth > 0);
        if is_an_array && self.syntax.dialect == Dialect::Cpp {
            // It would come back from `seen` as a pointer, which has no end.
            return None;
        }
        let variable = self.syntax.declared_by(node).pop()?.name.text();
        let holders = vec![Holder::Variable(variable.into())];
        let site = self.sites.add(Site { line: node.line(), operation: Operation::ReadEach, values: 2, holders });
        self.edits.wrap(string, self.seen(site, 0), ")");
        self.edits.wrap(body, format!("{{ {}0); ", self.seen(site, 1)), " }");
        Some(())
    }

    pub(super) fn watch_reads(&mut self, node: SyntaxNode<'a>) {
        if node.node.has_error() || self.watch_loop(node).is_some() {
            return;
        }
        let Some((operation, values)) = self.operands(node) else { return };
        let cannot_be_passed =
            |value: &SyntaxNode| value.is_function() || value.is(&["initializer_list", "spread_element"]);
        if values.iter().any(cannot_be_passed) {
            return;
        }
        let site =
            self.sites.add(Site { line: node.line(), operation, values: values.len(), holders: self.holders(node) });
        for (index, value) in values.into_iter().enumerate() {
            // The parentheses keep a comma from splitting the arguments of C's macro.
            self.edits.wrap(value, self.seen(site, index) + "(", "))");
        }
    }
}
