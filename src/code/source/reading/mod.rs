//! Learns from the syntax how a program may be run.

mod functions;
mod input;
mod strings;

use std::collections::BTreeSet;

use super::files::Dialect;
use super::outline::{FixedString, HashClues, MainProgram, ProgramOutline};
use super::syntax::{Syntax, SyntaxNode, defined_name};
pub use functions::class_of;
pub use input::reads_input;
pub use strings::fixed_strings;

const FILE_OPENERS: [&str; 9] =
    ["fopen", "ifstream", "fstream", "File", "FileReader", "FileInputStream", "Files", "Paths", "createReadStream"];

pub fn outline(syntax: &Syntax) -> ProgramOutline {
    ProgramOutline {
        functions: functions::all(syntax),
        main: main(syntax),
        arithmetic: arithmetic(syntax),
        sizes: sizes(syntax),
    }
}

pub fn main_functions<'a>(syntax: &Syntax<'a>) -> impl Iterator<Item = SyntaxNode<'a>> {
    let is_main = |node: &SyntaxNode| node.is_function() && defined_name(*node).is_some_and(|it| it.text() == "main");
    syntax.nodes.iter().copied().filter(is_main)
}

fn main(syntax: &Syntax) -> Option<MainProgram> {
    let main = main_functions(syntax).next();
    let owner = match syntax.dialect {
        Dialect::JavaScript => started_file(syntax)?.file.name(),
        Dialect::Java => class_of(main?).map(|class| functions::class_name(syntax, class))?,
        _ => main?.file.name(),
    };
    let has_name = |names: &[&str]| syntax.nodes.iter().any(|node| names.contains(&node.text()));
    let is_used = |name: SyntaxNode| {
        main.is_some_and(|main| main.descendants().iter().any(|it| *it != name && it.text() == name.text()))
    };
    let mut parameters = syntax.variables.iter().filter(|variable| Some(variable.scope) == main);
    let reads_a_file = |call: &super::syntax::WrittenCall| call.name.starts_with("readFile");
    let strings = fixed_strings(syntax).into_iter();
    Some(MainProgram {
        reads_input: syntax.nodes.iter().any(|&node| reads_input(syntax, node)),
        asks: input::asks(syntax),
        reads_arguments: has_name(&["process.argv"]) || parameters.any(|it| is_used(it.name)),
        opens_files: has_name(&FILE_OPENERS)
            || syntax.calls().any(|(node, call)| reads_a_file(&call) && !reads_input(syntax, node)),
        strings: strings.map(|it| FixedString { length: it.text().len() - 2, line: it.line() }).collect(),
        owner,
    })
}

/// The first file that no other one names, if its top level calls anything.
fn started_file<'a>(syntax: &Syntax<'a>) -> Option<SyntaxNode<'a>> {
    let is_named = |root: &SyntaxNode| {
        let module = format!("./{}", root.file.name().split('.').next().unwrap_or_default());
        syntax.roots.iter().any(|other| other != root && other.file.code.contains(&module))
    };
    let root = syntax.roots.iter().copied().find(|root| !is_named(root))?;
    syntax.calls().any(|(call, _)| root.contains(call) && call.enclosing_function().is_none()).then_some(root)
}

fn arithmetic(syntax: &Syntax) -> HashClues {
    let numbers = syntax.nodes.iter().filter_map(|&node| u64::try_from(syntax.number(node)?).ok());
    let operators =
        syntax.nodes.iter().filter(|it| it.kind() != "pointer_expression").filter_map(|it| it.field("operator"));
    HashClues {
        numbers: BTreeSet::from_iter(numbers).into_iter().rev().collect(),
        reduces: operators.into_iter().any(|it| matches!(it.text(), "%" | "%=" | "&" | "&=")),
    }
}

fn sizes(syntax: &Syntax) -> Vec<usize> {
    let mut written = Vec::new();
    for &node in &syntax.nodes {
        match node.kind() {
            "array_declarator" => written.extend(node.field("size")),
            "dimensions_expr" | "new_declarator" => written.extend(node.children()),
            "init_declarator" => written.extend(
                node.field("value")
                    .filter(|it| it.kind() == "argument_list")
                    .into_iter()
                    .flat_map(SyntaxNode::children),
            ),
            _ => {}
        }
    }
    let takes_a_size = |name: &str| name.ends_with("alloc") || ["fgets", "getline"].contains(&name);
    let sized = syntax.calls().filter(|(_, call)| takes_a_size(call.name)).flat_map(|(_, call)| call.arguments);
    written.extend(sized.flat_map(SyntaxNode::descendants));
    let sizes = written.into_iter().filter_map(|size| usize::try_from(syntax.number(size)?).ok());
    BTreeSet::from_iter(sizes.chain(input::widths(syntax))).into_iter().collect()
}
