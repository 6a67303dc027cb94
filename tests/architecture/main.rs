//! The rules on imports and names that `docs/architecture.md` states.

mod imports;
mod machine;

use std::collections::{BTreeMap, BTreeSet};

use imports::{ModulePath, imports, shared_types};

/// What a search loop may use, besides other loops and the limits of its input.
const BELOW_THE_LOOPS: [&str; 6] =
    ["base::error", "base::random", "model::input", "model::text", "model::trace", "model::tree"];

/// Each top-level module, and its line in the document's diagram.
fn rooms() -> BTreeMap<&'static str, usize> {
    let section = include_str!("../../docs/architecture.md").split_once("## Rooms").unwrap().1;
    let diagram = section.split("```").nth(1).unwrap();
    let module = |word: &'static str| word.strip_suffix('/').or(word.strip_suffix(".rs"));
    let modules = |(number, line): (usize, &'static str)| {
        line.split_whitespace().map_while(module).zip([number].into_iter().cycle())
    };
    diagram.lines().enumerate().flat_map(modules).collect()
}

/// Every import from one module by another, except those of the crate's root.
fn edges() -> Vec<(ModulePath, ModulePath)> {
    let each = imports().into_iter().flat_map(|(from, sources)| sources.into_iter().map(move |to| (from.clone(), to)));
    each.filter(|(from, _)| !from.is_empty()).collect()
}

#[track_caller]
fn assert_none(faults: impl Iterator<Item = (ModulePath, ModulePath)>) {
    let faults = Vec::from_iter(faults.map(|(from, to)| format!("{} imports {}", from.join("::"), to.join("::"))));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_diagram_names_every_top_level_module() {
    let modules: BTreeSet<String> = imports().into_keys().filter_map(|path| path.into_iter().next()).collect();
    assert_eq!(Vec::from_iter(modules), Vec::from_iter(rooms().into_keys()));
}

#[test]
fn a_room_imports_only_from_the_lines_above_it() {
    let rooms = rooms();
    let is_allowed = |from: &String, to: &String| from == to || rooms[to.as_str()] < rooms[from.as_str()];
    assert_none(edges().into_iter().filter(|(from, to)| !to.first().is_some_and(|to| is_allowed(&from[0], to))));
}

/// A module and its own children count as one, so only modules that stand side by side are compared.
#[test]
fn no_modules_import_each_other_even_by_way_of_others() {
    let as_siblings = |(from, to): (ModulePath, ModulePath)| {
        let parting = from.iter().zip(&to).position(|(a, b)| a != b)?;
        Some((from[..=parting].to_vec(), to[..=parting].to_vec()))
    };
    let mut edges: BTreeSet<_> = edges().into_iter().filter_map(as_siblings).collect();
    // An import can be part of a cycle only if others lead to it and on from it.
    loop {
        let (importers, imported): (BTreeSet<_>, BTreeSet<_>) = edges.iter().cloned().unzip();
        let before = edges.len();
        edges.retain(|(from, to)| imported.contains(from) && importers.contains(to));
        if edges.len() == before {
            break;
        }
    }
    assert_none(edges.into_iter());
}

#[test]
fn no_search_loop_imports_wording() {
    let modules = imports();
    let is_folder = |path: &ModulePath| modules.keys().any(|other| other.len() > path.len() && other.starts_with(path));
    let has_words = |file: &str| {
        ["explain", "questions", "moves", "answers", "limits", "form", "side_tables"]
            .iter()
            .any(|job| file.starts_with(job))
    };
    let is_loop = |path: &ModulePath| {
        path[0] == "algorithms"
            && !path.contains(&"catalog".into())
            && !is_folder(path)
            && !has_words(&path[path.len() - 1])
    };
    // The input's limits are checked before a loop starts, and their errors are the only words that it passes on.
    let is_allowed = |to: &ModulePath| {
        BELOW_THE_LOOPS.iter().any(|it| to.join("::").starts_with(it)) || is_loop(to) || to[to.len() - 1] == "limits"
    };
    let from_loops = Vec::from_iter(edges().into_iter().filter(|(from, _)| is_loop(from)));
    assert!(from_loops.iter().any(|(from, _)| from.join("::") == "algorithms::skipping::horspool::search"));
    assert_none(from_loops.into_iter().filter(|(_, to)| !is_allowed(to)));
}

#[test]
fn a_name_has_one_meaning() {
    // Each screen has its intents, each command its arguments, and each search its window, all in one sense.
    const ONE_FOR_EACH: [&str; 3] = ["Intent", "Arguments", "Window"];
    let mut modules_by_name = BTreeMap::<String, Vec<String>>::new();
    for (module, name) in shared_types() {
        modules_by_name.entry(name).or_default().push(module.join("::"));
    }
    assert!(modules_by_name["Arguments"].len() > 1);
    modules_by_name.retain(|name, modules| modules.len() > 1 && !ONE_FOR_EACH.contains(&name.as_str()));
    assert_eq!(modules_by_name, BTreeMap::new());
}
