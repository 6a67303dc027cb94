//! The pseudocode's letters at one step: their values, and where they point.

use std::fmt;

use super::{Position, Run};
use crate::model::card::{Indexed, Quantity};
use crate::model::scene::{Role, Scene};

/// A letter of the pseudocode at one step. It prints as `i = 18`.
pub struct Variable<'a> {
    pub letter: &'a str,
    /// The name of the quantity that it stands for.
    pub quantity: &'a str,
    pub value: String,
}

impl fmt::Display for Variable<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} = {}", self.letter, self.value)
    }
}

impl Run {
    /// The variables that have a value in this scene. One that the listing in force does not use is left out.
    pub fn variables(&self, position: Position, scene: &Scene) -> Vec<Variable<'_>> {
        let listing = self.listing(position);
        let is_length = |quantity| [Quantity::M, Quantity::N].iter().any(|it| it.name() == quantity);
        let notation = self.notation(position);
        let mut variables = Vec::new();
        for (letter, quantity) in notation.variables() {
            let is_used = is_length(quantity) || listing.iter().any(|line| line.uses(letter));
            if is_used && let Some(raw) = scene.quantity_named(quantity) {
                let offset = notation.offset(letter, quantity) as i64;
                let value = match raw.parse::<i64>() {
                    Ok(number) if offset > 0 => (number + offset).to_string(),
                    _ => raw.into(),
                };
                variables.push(Variable { letter, quantity, value });
            }
        }
        variables
    }

    /// Puts each variable that is an index on the symbol that it indexes.
    pub fn add_pointers(&self, position: Position, scene: &mut Scene) {
        let is_building = matches!(position, Position::Build(..));
        let (context, variables) = (self.context(), self.variables(position, scene));
        for Variable { letter, quantity, .. } in variables {
            let indexes = scene.quantities.iter().find(|(it, _)| it.name() == quantity).and_then(|(it, _)| it.indexes);
            let value = scene.quantity_named(quantity).and_then(|raw| raw.parse::<isize>().ok());
            let (Some(indexes), Some(value)) = (indexes, value) else { continue };
            // In a book that counts from 1, a letter that counts symbols is one short of the index after them.
            let is_short = self.notation(position).offset(letter, quantity) < context.first_index;
            let letter = &*if is_short { format!("{letter}+1") } else { letter.into() };
            let (role, index, name) = match (indexes, is_building) {
                (Indexed::Text, _) => (Role::Text, value, letter.into()),
                (Indexed::Pattern, true) if !self.card().shape.is_of_an_index() => (Role::Text, value, letter.into()),
                (Indexed::Pattern, false) if scene.strip.indexes_next => (Role::Next, value, letter.into()),
                (Indexed::Pattern, false) | (Indexed::Copy, true) => (Role::Pattern, value, letter.into()),
                (Indexed::PatternFromEnd, false) => {
                    let name = format!("{}-1-{letter}", context.letter(Quantity::M));
                    (Role::Pattern, context.m() as isize - 1 - value, name)
                }
                _ => continue,
            };
            if let Some(lane) = scene.strip.lanes.get_mut(&role).filter(|lane| !lane.cells.is_empty())
                && let Some(at) = lane.origin.checked_add_signed(index)
            {
                lane.pointers.entry(at).or_default().push(name);
            }
        }
    }
}
