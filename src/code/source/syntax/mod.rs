//! The syntax trees of a program, with its variables and constants.

mod node;
mod variables;

use std::collections::{HashMap, HashSet};

use tree_sitter::{Parser, Tree};

use super::files::{Dialect, StudentFiles};
use super::outline::ValueKind;
pub use node::{SyntaxNode, WrittenCall};
pub use variables::Declared;

/// A constant may be defined by another, but not by more than these in a row.
const MOST_DEFINITIONS: usize = 8;

pub struct Syntax<'a> {
    pub dialect: Dialect,
    /// One for each file.
    pub roots: Vec<SyntaxNode<'a>>,
    /// In the order of the source.
    pub nodes: Vec<SyntaxNode<'a>>,
    pub variables: Vec<Declared<'a>>,
    by_name: HashMap<&'a str, Vec<usize>>,
    /// What each `#define`, `typedef` and `using` stands for.
    pub aliases: HashMap<&'a str, &'a str>,
    /// The names of its functions and classes.
    pub defined: HashSet<&'a str>,
}

pub fn parse(program: &StudentFiles) -> Vec<Tree> {
    let language = match program.dialect {
        Dialect::C => tree_sitter_c::LANGUAGE,
        Dialect::Cpp => tree_sitter_cpp::LANGUAGE,
        Dialect::Java => tree_sitter_java::LANGUAGE,
        Dialect::JavaScript => tree_sitter_javascript::LANGUAGE,
        Dialect::Python => return Vec::new(),
    };
    let mut parser = Parser::new();
    parser.set_language(&language.into()).expect("the grammars are locked to fit the parser");
    program.files.iter().filter_map(|file| parser.parse(&file.code, None)).collect()
}

fn alias(node: SyntaxNode<'_>) -> Option<(&str, &str)> {
    let (name, meaning) = match node.kind() {
        "preproc_def" | "preproc_function_def" => (node.field("name")?, node.field("value")),
        "alias_declaration" => (node.field("name")?, node.field("type")),
        "type_definition" => {
            (node.field("declarator").filter(|it| it.kind() == "type_identifier")?, node.field("type"))
        }
        _ => return None,
    };
    let meaning = meaning.map_or("", SyntaxNode::text);
    Some((name.text(), meaning.split_once("//").map_or(meaning, |it| it.0).trim()))
}

/// The name of a function or a class, if this node defines one.
pub fn defined_name(node: SyntaxNode<'_>) -> Option<SyntaxNode<'_>> {
    if node.kind() == "function_definition" {
        return node.field("declarator")?.declared_name();
    }
    if node.is_function() || is_class(node) { node.stored_in().or(node.field("name")) } else { None }
}

pub fn is_class(node: SyntaxNode) -> bool {
    node.is(&["class_specifier", "struct_specifier", "class_declaration"]) && node.field("body").is_some()
}

/// A whole number as C, Java or JavaScript writes it, or a sum of such.
fn written_number(written: &str) -> Option<i64> {
    let plain = written.replace(['_', '\'', '(', ')', ' '], "").to_lowercase();
    let term = |term: &str| match term.trim_end_matches(['l', 'u', 'n']) {
        hexadecimal if hexadecimal.starts_with("0x") => i64::from_str_radix(&hexadecimal[2..], 16).ok(),
        decimal if decimal.contains('e') => decimal.parse::<f64>().ok().filter(|it| *it < 1e18).map(|it| it as i64),
        decimal => decimal.parse().ok(),
    };
    plain.split('+').try_fold(0_i64, |sum, next| sum.checked_add(term(next)?))
}

impl<'a> Syntax<'a> {
    pub fn new(program: &'a StudentFiles, trees: &'a [Tree]) -> Self {
        let files = program.files.iter().zip(trees);
        let roots = Vec::from_iter(files.map(|(file, tree)| SyntaxNode { node: tree.root_node(), file }));
        let nodes = Vec::from_iter(roots.iter().flat_map(|root| root.descendants()));
        let aliases = nodes.iter().copied().filter_map(alias).collect();
        let defined = nodes.iter().copied().filter_map(defined_name).map(|name| name.last_name().text()).collect();
        let (variables, by_name) = (Vec::new(), HashMap::new());
        let mut syntax = Self { dialect: program.dialect, roots, nodes, variables, by_name, aliases, defined };
        syntax.variables = syntax.nodes.iter().flat_map(|&node| syntax.declared_by(node)).collect();
        for (index, variable) in syntax.variables.iter().enumerate() {
            syntax.by_name.entry(variable.name.text()).or_default().push(index);
        }
        syntax
    }

    pub fn calls(&self) -> impl Iterator<Item = (SyntaxNode<'a>, WrittenCall<'a>)> {
        self.nodes.iter().filter_map(|&node| Some((node, node.as_call()?)))
    }

    /// The variable or the field that this expression names.
    pub fn variable(&self, expression: SyntaxNode<'a>) -> Option<&Declared<'a>> {
        let is_field = expression.is(&["field_expression", "field_access", "member_expression"]);
        if !is_field && expression.kind() != "identifier" {
            return None;
        }
        let namesakes = self.by_name.get(expression.last_name().text())?.iter().map(|&index| &self.variables[index]);
        let in_scope = namesakes.clone().filter(|it| !is_field && it.scope.contains(expression));
        let nearest = in_scope.min_by_key(|it| it.scope.node.byte_range().len());
        nearest.or_else(|| namesakes.clone().find(|it| it.function.is_none()))
    }

    pub fn kind_of(&self, expression: SyntaxNode<'a>) -> ValueKind {
        let expression = expression.core();
        if let Some(variable) = self.variable(expression) {
            return variable.of_type.kind;
        }
        match expression.as_subscript().map(|(array, _)| self.kind_of(array)) {
            Some(ValueKind::String) => ValueKind::Symbol,
            Some(ValueKind::Numbers) => ValueKind::Number,
            Some(ValueKind::Other) => ValueKind::Other,
            _ => ValueKind::Unknown,
        }
    }

    /// The value of a constant expression. A variable counts with its first value.
    pub fn number(&self, expression: SyntaxNode<'a>) -> Option<i64> {
        self.number_within(expression, MOST_DEFINITIONS)
    }

    fn number_within(&self, expression: SyntaxNode<'a>, definitions: usize) -> Option<i64> {
        let expression = expression.core();
        let of = |inner| self.number_within(inner, definitions.checked_sub(1)?);
        if let Some((operator, left, right)) = expression.as_binary() {
            let (left, right) = (of(left)?, of(right)?);
            return match operator {
                "+" => left.checked_add(right),
                "-" => left.checked_sub(right),
                "*" => left.checked_mul(right),
                "<<" => left.checked_shl(right.try_into().ok()?),
                "**" => left.checked_pow(right.try_into().ok()?),
                _ => None,
            };
        }
        match (self.variable(expression), self.aliases.get(expression.text())) {
            (Some(variable), _) => of(variable.initial?),
            (None, Some(meaning)) => written_number(meaning),
            (None, None) if matches!(expression.text(), "INT_MAX" | "Integer.MAX_VALUE") => Some(i32::MAX.into()),
            (None, None) if expression.is_literal() && !expression.text().starts_with('\'') => {
                written_number(expression.text())
            }
            (None, None) => None,
        }
    }
}
