//! What each step of Sellers' algorithm shows and says.

use super::explain_table::neighbours;
use super::search::Sellers;
use super::table::{Neighbour, Place, TablePart, Way};
use crate::base::english::{count, list};
use crate::model::card::{Quantity, Tag, Vocabulary, vocabulary};
use crate::model::input::Distance;
use crate::model::scene::{Context, Explain, Fact, Match, Role, Scene, Table, Tone, Value};
use crate::model::trace::{Action, Hit, Moment};

vocabulary! {
    quantities { ROW = variable("table-row"), ERRORS = constant("errors") }
}

/// A longer path is lit only this far.
const LONGEST_PATH: usize = 60;

impl Sellers {
    /// Names the two symbols of a cell, and says whether they match.
    pub fn on_symbols(&self, part: &TablePart, place: Place, context: &Context) -> String {
        let (in_text, in_pattern) =
            (context.text_symbol(place.column - 1), context.symbol(self.pattern[place.row - 1]));
        let verdict =
            if part.agrees(place) { "match, so the diagonal costs 0" } else { "differ, so the diagonal costs 1" };
        format!("The text's {in_text} and the pattern's {in_pattern} {verdict}.")
    }

    /// How a cell gets its entry.
    pub fn on_cell(&self, part: &TablePart, place: Place, context: &Context) -> String {
        let gives = |way: &Way| format!("{} + {} = {}", way.entry, way.cost, way.sum());
        let sums = match (&part.ways(place)[..], part.entry(place)) {
            ([diagonal, above, left], Some(entry)) => format!(
                "The diagonal gives {}, the cell above {}, and the cell on the left {}. The least is {entry}.",
                gives(diagonal),
                gives(above),
                gives(left)
            ),
            ([diagonal], _) => {
                format!("Hamming distance has no gaps, so only the diagonal counts: {}.", gives(diagonal))
            }
            _ => format!("But there are fewer than {} symbols to compare with, so the cell is ∞.", place.row),
        };
        format!("{} {sums}", self.on_symbols(part, place, context))
    }

    fn opening(&self, context: &Context) -> String {
        let (pattern, errors) = (context.string(&self.pattern), count(self.most_errors, "error"));
        let (substring, top) = match self.distance {
            Distance::Global => ("the text up to that column", "Row 0 counts up, since no text may be skipped."),
            _ => ("a substring that ends in that column", "Row 0 is all 0, since a match may start anywhere."),
        };
        format!(
            "We look for {pattern} with at most {errors}. A cell in row j holds the fewest errors between the first j \
             symbols of the pattern and {substring}. {top}"
        )
    }

    /// The path of the match that ends at this position, and the part of the table that it lies in.
    fn traced_back<'a>(&'a self, end: usize, context: &Context<'a>) -> (TablePart<'a>, Vec<(Place, Way)>) {
        let (place, around) = (Place { row: context.m(), column: end + 1 }, self.columns_around(end + 1, context));
        let first = place.column.saturating_sub(self.reach().saturating_add(1)).min(*around.start());
        let part = self.part(first..=*around.end(), context.input);
        let path = part.path(place);
        (part, path)
    }

    fn explain_match(&self, hit: Hit, context: &Context, scene: &mut Scene) {
        let (part, path) = self.traced_back(hit.at, context);
        let (end, origin) = (path[0].0, path[path.len() - 1].0.towards(path[path.len() - 1].1.from));
        let around = self.columns_around(end.column, context);
        let first = origin.column.max(end.column.saturating_sub(LONGEST_PATH)).min(*around.start());
        let mut window = self.window(&part, first..=*around.end(), end, context);
        window.tone(origin, Tone::Lit);
        path.iter().rev().for_each(|&(place, _)| window.tone(place, Tone::Lit));
        scene.picture = Some(window.picture("[ ] the path back to row 0", Some(self.alignment_of(&path, context))));
        scene.strip.tone(&[Role::Text], origin.column..end.column, Tone::Found);
        scene.strip.bracket("match", origin.column..end.column, Tone::Found);

        let errors = path.iter().filter(|(_, way)| way.cost > 0).map(|(_, way)| way.from);
        let kinds =
            [(Neighbour::Diagonal, "substitution"), (Neighbour::Left, "insertion"), (Neighbour::Above, "deletion")];
        let made = kinds.map(|(from, name)| (errors.clone().filter(|&it| it == from).count(), name));
        let made = list(made.into_iter().filter(|it| it.0 > 0).map(|(times, name)| count(times, name)), "and");
        let substring = if origin.column == end.column {
            "the empty string".into()
        } else {
            context.substring(origin.column..end.column)
        };
        scene.why = format!(
            "The last row has {}, and {} allowed. So a match ends at position {}. Go back to the neighbour that gave \
             each cell its value. That path spells {substring}: the pattern {}.",
            hit.errors,
            if self.most_errors == 1 { "1 error is".into() } else { format!("{} errors are", self.most_errors) },
            context.index(hit.at),
            if made.is_empty() { "with no error".into() } else { format!("after {made}") }
        );
    }

    fn explain_cell(&self, part: &TablePart, place: Place, context: &Context, scene: &mut Scene) {
        scene.set(quantity::ROW, place.row);
        scene.why = self.on_cell(part, place, context);
        if place.row == context.m() && part.entry(place).is_some_and(|entry| entry > self.most_errors) {
            scene.add(format!("That is more than {}, so no match ends here.", self.most_errors));
        }
    }

    fn on_column(&self, part: &TablePart, position: usize, context: &Context) -> String {
        if part.is_first_column(position + 1) {
            return "A record ends here, and no match may reach into the next. So the first column comes again.".into();
        }
        let top = match self.distance {
            Distance::Global => "Its top cell is one more than the last, since that symbol has no partner there.",
            _ => "Its top cell is 0, since the empty prefix fits anywhere.",
        };
        let (c, position) = (context.text_symbol(position), context.index(position));
        format!(
            "The next column is for the text's {c} at position {position}. {top} The rest needs only the column before it."
        )
    }
}

impl Explain for Sellers {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let (from, length) = (context.input.options.from, context.n() - context.input.options.from + 1);
        let wanted = context.wanted_of(length);
        let part = self.part(from + wanted.start..=from + wanted.end - 1, context.input);
        let part_of = (wanted.len() < length).then_some(length);
        vec![Table { part_of, ..self.table_of(&part, part.columns(), context) }]
    }

    fn stepping_tables(&self, _: &Context) -> Vec<Table> {
        Vec::new()
    }

    fn facts(&self, _: &Context) -> Vec<Fact> {
        vec![Fact { key: "errors_allowed", value: Value::Number(self.most_errors.into()) }]
    }

    fn locate(&self, hit: Hit) -> Match {
        Match::Ending(hit.at, hit.errors)
    }

    fn alignment(&self, hit: Hit, context: &Context) -> Option<Table> {
        Some(self.alignment_of(&self.traced_back(hit.at, context).1, context))
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (i, m) = (moment.attempt.at, context.m());
        let filled = match moment.action {
            Action::Column(_) if Some(context.input.text.at(i)) != self.matching.barrier => {
                Place { row: 0, column: i + 1 }
            }
            Action::Compare(comparison) => Place { row: comparison.pattern + 1, column: i + 1 },
            _ if moment.attempt.number == 0 => Place { row: m, column: context.input.options.from },
            _ => Place { row: m, column: i + 1 },
        };
        let cursor = filled.column.saturating_sub(1);
        scene.strip = context.text_alone(cursor..cursor + 1, cursor);
        scene.strip.lanes.remove(&Role::Marks);
        scene.strip.lane(Role::Signs);
        scene.set(quantity::ERRORS, self.most_errors);
        if moment.attempt.number > 0 && scene.tag != Tag::END {
            scene.set(Quantity::POINTER, i);
            scene.strip.tone(&[Role::Text], i..i + 1, Tone::Lit);
            scene.strip.put(Role::Signs, i, "▲", Tone::Heading);
        }
        let part = self.part(self.columns_around(filled.column, context), context.input);
        let mut window = self.window(&part, part.columns(), filled, context);
        let (mut legend, mut beside) = ("", None);
        match moment.action {
            Action::Match(hit) => return self.explain_match(hit, context, scene),
            Action::Start => scene.why = self.opening(context),
            Action::Column(_) => {
                window.tone(filled, Tone::Lit);
                scene.why = self.on_column(&part, i, context);
            }
            Action::Compare(_) => {
                let ways = part.ways(filled);
                ways.iter().for_each(|way| window.tone(filled.towards(way.from), Tone::Known));
                window.tone(filled, Tone::Lit);
                (legend, beside) = ("[ ] the new cell", (!ways.is_empty()).then(|| neighbours(&ways)));
                self.explain_cell(&part, filled, context, scene);
            }
            _ => {}
        }
        scene.picture = Some(window.picture(legend, beside));
    }
}
