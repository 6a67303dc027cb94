//! The variables that a program declares, and what their types mean to us.

use super::{Syntax, SyntaxNode};
use crate::code::source::files::Dialect;
use crate::code::source::outline::{ValueKind, ValueType};

/// The words of which the type of a whole number is made.
const NUMBER_WORDS: [&str; 9] = ["int", "long", "short", "unsigned", "signed", "size_t", "ssize_t", "Integer", "Long"];
const SYMBOL_TYPES: [&str; 5] = ["char", "Character", "byte", "uint8_t", "int8_t"];
const STRING_TYPES: [&str; 5] = ["string", "string_view", "String", "CharSequence", "StringBuilder"];
const LIST_TYPES: [&str; 4] = ["vector", "List", "ArrayList", "LinkedList"];

pub struct Declared<'a> {
    pub name: SyntaxNode<'a>,
    pub of_type: ValueType,
    pub initial: Option<SyntaxNode<'a>>,
    pub declarator: SyntaxNode<'a>,
    pub declaration: SyntaxNode<'a>,
    /// The block, loop, function, class or file in which it is known.
    pub scope: SyntaxNode<'a>,
    /// `None` for a global variable or a field.
    pub function: Option<SyntaxNode<'a>>,
    /// Whether it has a value from the start, as a parameter has.
    pub is_set: bool,
}

fn is_parameter(node: SyntaxNode) -> bool {
    let is_in_javascript =
        node.kind() == "identifier" && node.parent().is_some_and(|it| it.kind() == "formal_parameters");
    is_in_javascript || node.is(&["parameter_declaration", "optional_parameter_declaration", "formal_parameter"])
}

fn declarators(node: SyntaxNode) -> Vec<SyntaxNode> {
    match node.kind() {
        "declaration" | "field_declaration" | "local_variable_declaration" | "for_range_loop" => {
            node.fields("declarator")
        }
        "parameter_declaration" | "optional_parameter_declaration" => node.fields("declarator"),
        "formal_parameter" | "enhanced_for_statement" => node.fields("name"),
        "lexical_declaration" | "variable_declaration" => node.children(),
        "for_in_statement" => node.fields("left"),
        _ if is_parameter(node) => vec![node],
        _ => Vec::new(),
    }
}

impl<'a> Syntax<'a> {
    fn kind_of_type(&self, written: &str) -> ValueKind {
        let words = written.split(|it: char| !it.is_alphanumeric() && it != '_');
        let expanded = words.map(|word| self.aliases.get(word).copied().unwrap_or(word));
        let words = expanded.flat_map(|it| it.split([' ', '<', '>', ':']));
        let words = Vec::from_iter(words.filter(|word| !["", "std", "const"].contains(word)));
        let is_number = |word: &&str| NUMBER_WORDS.contains(word) || word.contains("int") && word.ends_with("_t");
        let simple = |words: &[&str]| match words {
            [.., last] if SYMBOL_TYPES.contains(last) && words.len() <= 2 => ValueKind::Symbol,
            [_, ..] if words.iter().all(is_number) => ValueKind::Number,
            _ => ValueKind::Other,
        };
        match words[..] {
            [] | ["auto" | "var"] => ValueKind::Unknown,
            ["void"] => ValueKind::Nothing,
            ["bool" | "boolean" | "Boolean" | "_Bool"] => ValueKind::Truth,
            [name] if STRING_TYPES.contains(&name) => ValueKind::String,
            [list, ref items @ ..] if LIST_TYPES.contains(&list) => match simple(items) {
                ValueKind::Symbol if items.len() == 1 => ValueKind::String,
                ValueKind::Number => ValueKind::Numbers,
                _ => ValueKind::Other,
            },
            _ if written.contains('<') => ValueKind::Other,
            _ => simple(&words),
        }
    }

    /// The type of a variable, or of a function's result.
    pub fn type_of(&self, declaration: SyntaxNode<'a>, declarator: Option<SyntaxNode<'a>>) -> ValueType {
        let written = declaration.field("type").map_or("", SyntaxNode::text);
        let base = written.split('[').next().unwrap_or_default().trim().to_owned();
        let mut depth = written.matches('[').count();
        for inner in declarator.into_iter().flat_map(SyntaxNode::declarators).chain([declaration]) {
            depth += usize::from(inner.is(&["pointer_declarator", "array_declarator"]));
            depth += inner.field("dimensions").map_or(0, |it| it.text().matches('[').count());
        }
        let kind = match (self.kind_of_type(&base), depth) {
            (kind, 0) => kind,
            (ValueKind::Symbol, 1) => ValueKind::String,
            (ValueKind::Number, 1) => ValueKind::Numbers,
            _ => ValueKind::Other,
        };
        ValueType { kind, base, depth }
    }

    pub fn declared_by(&self, declaration: SyntaxNode<'a>) -> Vec<Declared<'a>> {
        let declared = |declarator: SyntaxNode<'a>| {
            let name = declarator.declared_name()?;
            let function = declaration.enclosing_function();
            let is_prototype = declarator.declarators().any(|it| it.kind() == "function_declarator");
            // Inside a function, C++'s `vector<int> z(n)` looks like a prototype.
            if is_prototype && (function.is_none() || self.dialect == Dialect::C) {
                return None;
            }
            let is_loop = declaration.is_loop();
            let scope = match function {
                _ if is_loop => declaration,
                Some(function) if is_parameter(declaration) => function,
                None if is_parameter(declaration) => declaration,
                _ => declaration.parent()?,
            };
            let initial = declarator.field("value").or(declaration.field("default_value"));
            let is_set = initial.is_some() || is_loop || is_parameter(declaration);
            let of_type = self.type_of(declaration, Some(declarator));
            Some(Declared { name, of_type, initial, declarator, declaration, scope, function, is_set })
        };
        declarators(declaration).into_iter().filter_map(declared).collect()
    }
}
