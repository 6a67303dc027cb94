//! The variables and the other names of the pseudocode at one step.

use super::{GLOSSARY, Meaning, Term};
use crate::runs::run::{Position, Run};

pub struct Name {
    pub name: String,
    /// Its value at this step, if it is a variable that has one.
    pub value: Option<String>,
    pub meaning: String,
    /// The term that explains it further.
    pub term: Option<&'static Term>,
}

fn look_up(meanings: &'static [Meaning], key: &str, run: &Run) -> Option<&'static Meaning> {
    let applies = |it: &Meaning| it.algorithms.is_empty() || it.algorithms.iter().any(|id| id == run.algorithm.id());
    meanings.iter().find(|it| it.known_as.iter().any(|known| known == key) && applies(it))
}

/// The variables that have a value come first.
pub fn names_at(run: &Run, position: Position) -> Vec<Name> {
    let (notation, listing, scene) = (run.notation(position), run.listing(position), run.scene(position));
    let explained = |name: &str, value, it: &Meaning| Name {
        name: name.into(),
        value,
        meaning: notation.meanings.get(name).unwrap_or(&it.meaning).clone(),
        term: Term::find(&it.term).ok(),
    };
    let variable =
        |letter, quantity, value| Some(explained(letter, value, look_up(&GLOSSARY.variables, quantity, run)?));
    let shown = run.variables(position, &scene).into_iter();
    let mut names: Vec<Name> = shown.filter_map(|it| variable(it.letter, it.quantity, Some(it.value))).collect();

    // One letter can stand for one thing in the search and for another in the building.
    let mut letters: Vec<_> = notation.variables().collect();
    if let Position::Build(..) = position {
        letters.reverse();
    }
    let strings = [(&notation.strings.text, "text"), (&notation.strings.pattern, "pattern")].map(|(name, term)| Name {
        name: name.clone(),
        value: None,
        meaning: format!("the {term}; {name}[{}] is its first symbol", notation.first_index),
        term: Term::find(term).ok(),
    });
    let context = run.context();
    let of_book = notation.rows.iter().filter_map(|row| run.card().key_of_row(&row.name));
    let tables = of_book.chain(run.card().named_rows()).filter_map(|key| {
        Some(Name { name: context.label(key), value: None, meaning: run.worded(context.means(key)?), term: None })
    });
    let own = notation.meanings.iter();
    let own = own.map(|(name, meaning)| Name { name: name.clone(), value: None, meaning: meaning.clone(), term: None });
    let others = GLOSSARY.names.iter().flat_map(|it| &it.known_as);
    let others = others.filter_map(|name| Some(explained(name, None, look_up(&GLOSSARY.names, name, run)?)));
    let without_value = letters.into_iter().filter_map(|(letter, quantity)| variable(letter, quantity, None));
    // Of several meanings for one name, the first counts.
    for name in without_value.chain(strings).chain(own).chain(tables).chain(others) {
        if listing.iter().any(|line| line.uses(&name.name)) && names.iter().all(|it| it.name != name.name) {
            names.push(name);
        }
    }
    names
}
