//! The functions and methods that can be called from outside.

use itertools::Itertools;

use crate::base::english::joined;
use crate::code::source::files::Dialect;
use crate::code::source::outline::{GivenValue, Parameter, StudentFunction, ValueKind};
use crate::code::source::syntax::{Syntax, SyntaxNode, defined_name, is_class};

pub fn class_of(node: SyntaxNode) -> Option<SyntaxNode> {
    node.ancestors().find(|&it| is_class(it))
}

/// With the namespaces around it, or in Java the classes.
pub fn class_name(syntax: &Syntax, class: SyntaxNode) -> String {
    let outer = class.ancestors().filter(|&it| is_class(it) || it.kind() == "namespace_definition");
    let names = Vec::from_iter([class].into_iter().chain(outer).filter_map(|it| it.field("name")));
    joined(names.iter().rev().map(|name| name.text()), if syntax.dialect == Dialect::Java { "$" } else { "::" })
}

/// The class of a method. C++ may define one outside of its class, as `Class::method`.
fn owner<'a>(syntax: &Syntax<'a>, function: SyntaxNode<'a>) -> Option<SyntaxNode<'a>> {
    let named = || {
        let scope = defined_name(function)?.field("scope")?.text();
        syntax.nodes.iter().copied().find(|&it| is_class(it) && it.field("name").is_some_and(|it| it.text() == scope))
    };
    class_of(function).or_else(named)
}

fn parameter_nodes(function: SyntaxNode) -> Vec<SyntaxNode> {
    let list = function.declarators().find_map(|it| it.field("parameters"));
    let all = list.map_or_else(|| function.fields("parameter"), SyntaxNode::children).into_iter();
    let is_required =
        |node: &SyntaxNode| !node.is(&["optional_parameter_declaration", "assignment_pattern", "rest_pattern"]);
    all.filter(is_required).filter(|node| node.text() != "void").collect()
}

fn given<'a>(syntax: &Syntax<'a>, argument: SyntaxNode<'a>) -> Option<GivenValue> {
    let value = syntax.variable(argument).and_then(|variable| variable.initial).unwrap_or(argument);
    match value.is_string_literal() {
        true => Some(GivenValue::String { length: value.text().len() - 2 }),
        false => syntax.number(argument).map(GivenValue::Number),
    }
}

/// `name` is what a call of the function has, which for a constructor is the class.
fn parameters<'a>(syntax: &Syntax<'a>, function: SyntaxNode<'a>, name: &str) -> Vec<Parameter> {
    let own_call = syntax.calls().find(|(node, call)| call.name == name && !function.contains(*node));
    let arguments = own_call.map(|(_, call)| call.arguments).unwrap_or_default();
    let parameter = |(index, node): (usize, SyntaxNode<'a>)| {
        let name = node.field("name").or_else(|| node.declared_name()).map_or("", SyntaxNode::text);
        let mut of_type = syntax.type_of(node, node.field("declarator"));
        if syntax.calls().any(|(node, call)| call.name == name && call.receiver.is_none() && function.contains(node)) {
            of_type.kind = ValueKind::Function;
        } else if node.is(&["object_pattern", "array_pattern"]) {
            of_type.kind = ValueKind::Other;
        }
        Parameter { name: name.into(), of_type, given: arguments.get(index).and_then(|&it| given(syntax, it)) }
    };
    parameter_nodes(function).into_iter().enumerate().map(parameter).collect()
}

fn is_constructor(function: SyntaxNode, class: SyntaxNode) -> bool {
    let name = defined_name(function).map(|it| it.last_name().text());
    name == Some("constructor") || name == class.field("name").map(SyntaxNode::text)
}

/// Those of the constructor that takes most strings and least else.
fn class_parameters<'a>(syntax: &Syntax<'a>, class: SyntaxNode<'a>, functions: &[SyntaxNode<'a>]) -> Vec<Parameter> {
    let name = class.field("name").map_or("", SyntaxNode::text);
    let constructors = functions.iter().filter(|&&it| is_constructor(it, class) && owner(syntax, it) == Some(class));
    let rank = |parameters: &Vec<Parameter>| {
        let has = |kind| parameters.iter().any(|it| it.of_type.kind == kind);
        (has(ValueKind::Other), !has(ValueKind::String), parameters.len())
    };
    constructors.map(|&constructor| parameters(syntax, constructor, name)).min_by_key(rank).unwrap_or_default()
}

fn can_be_called(function: SyntaxNode) -> bool {
    let is_closed = |it: SyntaxNode| {
        let is_nameless_class =
            it.is(&["object_creation_expression", "object", "interface_declaration", "enum_declaration"]);
        it.is_function() || is_nameless_class || it.is(&["template_declaration", "preproc_if", "ERROR"])
    };
    let is_abstract =
        function.field("body").is_none() || function.field("parameters").is_some_and(|it| it.node.has_error());
    !is_abstract && !function.ancestors().any(is_closed)
}

fn described<'a>(syntax: &Syntax<'a>, function: SyntaxNode<'a>, all: &[SyntaxNode<'a>]) -> Option<StudentFunction> {
    let (written, class) = (defined_name(function)?, owner(syntax, function));
    let name = written.last_name().text();
    let is_special = name == "main" && syntax.dialect != Dialect::JavaScript || name.starts_with('~');
    if is_special || class.is_some_and(|class| is_constructor(function, class)) {
        return None;
    }
    let namespace = function.ancestors().find(|it| it.kind() == "namespace_definition" && it.field("name").is_some());
    let is_static = class.is_none() || function.has_word("static");
    let drives = |caller: SyntaxNode| {
        let is_named = defined_name(caller).is_some_and(|it| it.text() != "main");
        caller == function || !is_named || parameter_nodes(caller).is_empty()
    };
    let mut callers =
        syntax.calls().filter(|(_, call)| call.name == name).filter_map(|(it, _)| it.enclosing_function());
    let described = StudentFunction {
        name: if class.is_some() { name } else { written.text() }.into(),
        parameters: parameters(syntax, function, name),
        result: syntax.type_of(function, function.field("declarator")),
        class: class.or(namespace).map(|class| class_name(syntax, class)),
        class_parameters: if is_static { None } else { class.map(|class| class_parameters(syntax, class, all)) },
        is_helper: callers.any(|caller| !drives(caller)),
        file: syntax.roots.iter().position(|root| root.contains(function))?,
    };
    match written.text().split_once(".prototype.") {
        Some((class, _)) => {
            Some(on_a_prototype(syntax, class, StudentFunction { name: name.into(), ..described }, all))
        }
        None => (written.text().replace("module.", "").matches('.').count() < 2).then_some(described),
    }
}

/// JavaScript's older way to write a method. A method of `String` searches the string that it is called on.
fn on_a_prototype<'a>(
    syntax: &Syntax<'a>,
    class: &str,
    method: StudentFunction,
    all: &[SyntaxNode<'a>],
) -> StudentFunction {
    let constructor = all.iter().find(|&&it| defined_name(it).is_some_and(|name| name.text() == class));
    let of_a_string = || vec![Parameter { name: "text".into(), ..Parameter::default() }];
    let class_parameters = constructor.map_or_else(of_a_string, |&it| parameters(syntax, it, class));
    StudentFunction { class: Some(class.into()), class_parameters: Some(class_parameters), ..method }
}

pub fn all(syntax: &Syntax) -> Vec<StudentFunction> {
    let functions = Vec::from_iter(syntax.nodes.iter().copied().filter(|&it| it.is_function() && can_be_called(it)));
    let described = functions.iter().filter_map(|&function| described(syntax, function, &functions));
    described.unique_by(|it| (it.full_name(), it.parameters.len())).collect()
}
