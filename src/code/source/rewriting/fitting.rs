//! The changes that let a program run many times over, with no keyboard and on the strings of a case.

use super::edits::Edits;
use super::helper;
use crate::code::source::files::Dialect;
use crate::code::source::reading::{fixed_strings, main_functions};
use crate::code::source::syntax::{Declared, Syntax, SyntaxNode, defined_name, is_class};

/// They clear the screen, wait, or swap the keyboard for a file.
const IDLE_IN_C: [&str; 15] = [
    "SetConsoleOutputCP",
    "SetConsoleCP",
    "gotoxy",
    "textcolor",
    "clrscr",
    "getch",
    "_getch",
    "getche",
    "system",
    "sleep",
    "usleep",
    "Sleep",
    "delay",
    "freopen",
    "sleep_for",
];
/// Swing's dialogs, and the classes of Sedgewick and Wayne's book.
const CONSOLES_IN_JAVA: [&str; 3] = ["JOptionPane", "StdIn", "StdOut"];
/// Room for the longest text that a student may give.
const ARRAY_FOR_A_STRING: usize = 10_240;

pub fn edits(syntax: &Syntax) -> Edits {
    let mut edits = Edits::default();
    match syntax.dialect {
        Dialect::C | Dialect::Cpp => fit_c(syntax, &mut edits),
        Dialect::Java => fit_java(syntax, &mut edits),
        Dialect::JavaScript | Dialect::Python => fit_javascript(syntax, &mut edits),
    }
    edits
}

/// Lets a case stand in for the program's fixed strings.
pub fn string_edits(syntax: &Syntax) -> Edits {
    let mut edits = Edits::default();
    for (index, literal) in fixed_strings(syntax).into_iter().enumerate() {
        let variable = syntax.variables.iter().find(|variable| variable.initial == Some(literal));
        match variable.filter(|it| syntax.dialect.is_c_or_cpp() && it.of_type.depth > 0) {
            Some(variable) if is_an_exact_array(variable) => resize(variable, literal, index, &mut edits),
            Some(variable) => refill(variable, index, &mut edits),
            None => edits.wrap(literal, format!("{}({index}, ", helper(syntax.dialect, "fixed")), ")"),
        }
    }
    edits
}

/// Java wants a file to have the name of its public class.
pub fn file_name(syntax: &Syntax, root: SyntaxNode) -> String {
    let is_public = |node: &SyntaxNode| syntax.dialect == Dialect::Java && node.has_word("public");
    let class = root.children().into_iter().filter(is_public).find_map(|class| class.field("name"));
    class.map_or_else(|| root.file.name(), |class| format!("{}.java", class.text()))
}

/// Such an array can get the size of each case's string, so that `sizeof` holds and its end is guarded.
fn is_an_exact_array(variable: &Declared) -> bool {
    let is_unsized =
        variable.declarator.declarators().any(|it| it.kind() == "array_declarator" && it.field("size").is_none());
    is_unsized && variable.function.is_some() && !variable.declaration.has_word("static")
}

fn drop_const(declaration: SyntaxNode, edits: &mut Edits) {
    declaration.children().into_iter().filter(|it| it.text() == "const").for_each(|it| edits.replace(it, ""));
}

fn resize(variable: &Declared, literal: SyntaxNode, index: usize, edits: &mut Edits) {
    let (name, string) = (variable.name.text(), format!("strtutor_fixed({index}, {})", literal.text()));
    drop_const(variable.declaration, edits);
    edits.replace(variable.declarator, format!("{name}[__builtin_strlen({string}) + 1]"));
    edits.wrap(variable.declaration, "", format!("__builtin_strcpy((char *){name}, {string});"));
}

/// In C, an array or a global pointer cannot start with what a call gives. So it gets its string just afterwards.
fn refill(variable: &Declared, index: usize, edits: &mut Edits) {
    let (name, declaration) = (variable.name.text(), variable.declaration);
    let array = variable.declarator.declarators().find(|it| it.kind() == "array_declarator");
    if let Some(array) = array.filter(|array| array.field("size").is_none()) {
        let end = array.range().end - 1;
        edits.replace_range(array.file, end..end, ARRAY_FOR_A_STRING.to_string());
    }
    if array.is_some() {
        drop_const(declaration, edits);
    }
    let statement = match array {
        Some(_) => format!("strtutor_refill({index}, (char *){name});"),
        None => format!("{name} = strtutor_fixed({index}, {name});"),
    };
    match (variable.function, declaration.kind()) {
        (Some(_), _) => edits.wrap(declaration, "", statement),
        (None, "declaration") => edits.wrap(declaration, "", format!(" STRTUTOR_AT_START({index}) {{ {statement} }}")),
        (None, _) => {}
    }
}

/// The helper has its own `main`, which calls the student's.
fn rename_main(main: SyntaxNode, edits: &mut Edits) -> Option<()> {
    let (declarator, body) = (main.field("declarator")?, main.field("body")?);
    let result = main.field("type").filter(|it| it.text() != "main");
    let has_arguments = declarator.text().contains(',');
    let (end, ending) =
        (body.range().end - 1, if result.is_some_and(|it| it.text() == "void") { "" } else { "; return 0; " });
    let lead = if result.is_none() { "int " } else { "" };
    edits.replace(defined_name(main)?, format!("{lead}strtutor_main"));
    edits.replace_range(main.file, end..end, ending);
    let arguments = if has_arguments { "STRTUTOR_ARGUMENTS" } else { "" };
    edits.wrap(main, "", format!(" STRTUTOR_START {{ strtutor_main({arguments}); }}"));
    Some(())
}

fn fit_c(syntax: &Syntax, edits: &mut Edits) {
    main_functions(syntax)
        .filter(|main| main.ancestors().all(|it| !is_class(it)))
        .for_each(|main| _ = rename_main(main, edits));
    for (node, call) in
        syntax.calls().filter(|(_, call)| call.receiver.is_none() && !syntax.defined.contains(call.name))
    {
        let Some(function) = node.field("function") else { continue };
        match call.name {
            "gets" | "gets_s" => edits.replace(function, "strtutor_gets"),
            "scanf_s" => edits.replace(function, "scanf"),
            "fflush" if node.text().contains("stdin") => edits.replace(function, "strtutor_end_line"),
            name if IDLE_IN_C.contains(&name) => edits.replace(function, "strtutor_idle"),
            _ => {}
        }
    }
}

/// All classes go into the package of the helper.
fn fit_java(syntax: &Syntax, edits: &mut Edits) {
    let packages = Vec::from_iter(syntax.nodes.iter().filter(|node| node.kind() == "package_declaration"));
    let names = Vec::from_iter(packages.iter().filter_map(|package| package.children().pop()));
    packages.into_iter().for_each(|&package| edits.replace(package, ""));
    for &import in syntax.nodes.iter().filter(|node| node.kind() == "import_declaration") {
        let is_of_the_book = ["algs4.StdIn", "algs4.StdOut", "algs4.*"].iter().any(|it| import.text().contains(it));
        if is_of_the_book || names.iter().any(|package| import.text().contains(&format!(" {}.", package.text()))) {
            edits.replace(import, "");
        }
    }
    for (_, call) in syntax.calls() {
        let Some(receiver) = call.receiver else { continue };
        let is_a_console = CONSOLES_IN_JAVA.contains(&receiver.text()) && !syntax.defined.contains(receiver.text());
        if is_a_console || matches!((receiver.text(), call.name), ("System", "exit") | ("Thread", "sleep")) {
            edits.replace(receiver, if is_a_console { "StrtutorConsole" } else { "StrtutorWatch" });
        }
    }
}

/// `import a, { b as c } from "d"`, as `require` has it.
fn as_require(import: SyntaxNode) -> Option<String> {
    let module = format!("require({})", import.field("source")?.text());
    let clause = import.children().into_iter().find(|it| it.kind() == "import_clause");
    let bindings = clause.into_iter().flat_map(SyntaxNode::children).map(|binding| match binding.kind() {
        "named_imports" => format!("const {} = {module};", binding.text().replace(" as ", ": ").replace('\n', " ")),
        "namespace_import" => format!("const {} = {module};", binding.children().pop().map_or("_", SyntaxNode::text)),
        _ => format!("const {} = {module}.default ?? {module};", binding.text()),
    });
    Some(bindings.collect())
}

fn fit_export(export: SyntaxNode, edits: &mut Edits) {
    let start = export.range().start;
    if let Some(declaration) = export.field("declaration") {
        edits.replace_range(export.file, start..declaration.range().start, "");
        let declarators = declaration.children().into_iter().filter_map(|it| it.field("name"));
        for name in declaration.field("name").map_or_else(|| declarators.collect(), |name| vec![name]) {
            let exported = if export.has_word("default") { "default" } else { name.text() };
            edits.wrap(declaration, "", format!("; exports.{exported} = {};", name.text()));
        }
    } else if let Some(value) = export.field("value") {
        edits.replace_range(export.file, start..value.range().start, "exports.default = ");
    } else {
        let specifiers = export.descendants().into_iter().filter(|it| it.kind() == "export_specifier");
        let assigned = |it: SyntaxNode| {
            Some(format!("exports.{} = {};", it.any_field(&["alias", "name"])?.text(), it.field("name")?.text()))
        };
        edits.replace(export, specifiers.filter_map(assigned).collect::<String>());
    }
}

/// Whether this code at the top level tries the search out, or talks to the user.
fn drives<'a>(syntax: &Syntax<'a>, code: SyntaxNode<'a>) -> bool {
    let is_run_now = |node: &SyntaxNode| node.enclosing_function().is_none();
    let mut calls = code.descendants().into_iter().filter(is_run_now).filter_map(SyntaxNode::as_call);
    calls.any(|call| {
        let is_own =
            syntax.defined.contains(call.name) && (!call.arguments.is_empty() || code.kind().ends_with("statement"));
        is_own || ["log", "question", "on", "prompt", "readFileSync", "describe", "test"].contains(&call.name)
    })
}

/// A module becomes a script. When one function is tested, the code that drives it is not run.
fn fit_javascript(syntax: &Syntax, edits: &mut Edits) {
    for statement in syntax.roots.iter().flat_map(|root| root.children()) {
        match statement.kind() {
            "hash_bang_line" => edits.replace(statement, ""),
            "import_statement" => edits.replace(statement, as_require(statement).unwrap_or_default()),
            "export_statement" => fit_export(statement, edits),
            "lexical_declaration" | "variable_declaration" => {
                let values = statement.children().into_iter().filter_map(|it| it.field("value"));
                values
                    .filter(|&value| drives(syntax, value))
                    .for_each(|it| edits.wrap(it, "strtutor.drives ? (", ") : []"));
            }
            kind if kind.ends_with("statement") && drives(syntax, statement) => {
                edits.wrap(statement, "if (strtutor.drives) { ", " }")
            }
            _ => {}
        }
    }
    syntax
        .nodes
        .iter()
        .filter(|it| it.kind() == "meta_property" && it.text() == "import.meta")
        .for_each(|&it| edits.replace(it, "({})"));
}
