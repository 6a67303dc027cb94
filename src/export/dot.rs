//! Trees and automata for Graphviz.

use std::io::Write;

use crate::base::error::{Error, Fallible};
use crate::base::stand_in::printable;
use crate::model::scene::{EdgeKind, GraphKind};
use crate::runs::run::Run;

/// Graphviz reads both backslash escapes and HTML entities in a label.
fn quoted(label: &str) -> String {
    format!("\"{}\"", printable(label).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}

pub fn write(run: &Run, out: &mut dyn Write) -> Fallible {
    let context = run.context();
    let graph = run.engine.graph(&context).ok_or_else(|| {
        Error::new(format!("there is no tree or automaton in {} to print as dot", run.algorithm), "use --format svg")
    })?;
    let is_automaton = graph.kind == GraphKind::Automaton;
    writeln!(out, "digraph {} {{", quoted(run.algorithm.id()))?;
    writeln!(
        out,
        "  rankdir=LR; ordering=out;\n  node [shape=circle, width=0.25, margin=0.03, fontname=monospace];\n  edge [fontname=monospace];"
    )?;
    for node in 0..graph.nodes {
        let vertex = (graph.vertex)(node);
        let shape = if vertex.accepts {
            ", shape=doublecircle"
        } else if vertex.edges.is_empty() {
            ", shape=box, height=0.25"
        } else {
            ""
        };
        writeln!(out, "  {node} [label={}{shape}];", quoted(&vertex.label))?;
        for edge in vertex.edges {
            let style = match edge.kind {
                EdgeKind::Forward if is_automaton => ", weight=100",
                EdgeKind::Forward => "",
                EdgeKind::Back if is_automaton => ", style=dashed",
                EdgeKind::Back => ", style=dashed, color=gray50, constraint=false",
                EdgeKind::Output => ", style=dotted, constraint=false",
            };
            let label = if edge.on.is_none() && is_automaton { edge.label } else { edge.label.replace(' ', "␣") };
            writeln!(out, "  {node} -> {} [label={}{style}];", edge.to, quoted(&label))?;
        }
    }
    Ok(writeln!(out, "}}")?)
}
