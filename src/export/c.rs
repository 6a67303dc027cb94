//! An automaton hard-wired as a C program: the place in the program is the state.

use std::collections::BTreeSet;

use crate::base::error::Result;
use crate::model::scene::{EdgeKind, Vertex};
use crate::model::text::Symbol;
use crate::runs::run::Run;

const OPENING: &str = "#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The position of the first match in the n bytes of t, or -1. */
long search(const unsigned char *t, long n) {
        long i = 0;
";

const MAIN: &str = r#"
/* Searches the first argument, or else standard input. */
int main(int argc, char **argv) {
    unsigned char *text = NULL;
    long n = 0, room = 0;
    int c;
    if (argc > 1) {
        printf("%ld\n", search((const unsigned char *)argv[1], (long)strlen(argv[1])));
        return 0;
    }
    while ((c = getchar()) != EOF) {
        if (n == room && !(text = realloc(text, (size_t)(room = 2 * room + 64)))) return 1;
        text[n++] = (unsigned char)c;
    }
    printf("%ld\n", search(text, n));
    free(text);
    return 0;
}
"#;

fn literal(symbol: Symbol) -> String {
    match symbol.ascii().filter(|byte| matches!(byte, b' '..=b'~') && !b"'\\".contains(byte)) {
        Some(byte) => format!("'{}'", char::from(byte)),
        None => format!("0x{:02x}", symbol.index()),
    }
}

/// The body of the search function: one line for each state.
pub fn hard_wired(run: &Run) -> Result<Vec<String>> {
    let context = run.context();
    run.can_be_hard_wired()?;
    let graph = run.engine.graph(&context).expect("an automaton has a graph");
    let m = graph.nodes - 1;
    let states: Vec<Vertex> = (0..m).map(&graph.vertex).collect();
    let fallbacks = |state: usize| states[state].edges.iter().filter(|edge| edge.kind == EdgeKind::Back);
    // An unused label would draw a warning.
    let targets: BTreeSet<usize> = (0..m).flat_map(fallbacks).map(|edge| edge.to).chain([0]).collect();
    let line = |state: usize| {
        let label = if targets.contains(&state) { format!("s{state}:") } else { format!("/*s{state}*/") };
        let on_symbols: String = fallbacks(state)
            .filter_map(|edge| Some(format!("if (t[i-1] == {}) goto s{}; ", literal(edge.on?), edge.to)))
            .collect();
        let otherwise = format!("goto s{};", fallbacks(state).find(|edge| edge.on.is_none()).map_or(0, |edge| edge.to));
        let mismatch = if on_symbols.is_empty() { otherwise } else { format!("{{ {on_symbols}{otherwise} }}") };
        format!(
            "{label:7} if (i == n) {{ return -1; }} if (t[i++] != {}) {mismatch}",
            literal(run.input.pattern()[state])
        )
    };
    Ok((0..m).map(line).chain([format!("        return i - {m};")]).collect())
}

pub fn program(run: &Run) -> Result<String> {
    let body = hard_wired(run)?.join("\n");
    let (name, idea) = (run.algorithm.name(), &run.card().idea);
    Ok(format!("/* {name}, hard-wired for one pattern.\n   {idea} */\n{OPENING}{body}\n}}\n{MAIN}"))
}
