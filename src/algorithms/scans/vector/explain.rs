//! What each step of the vector search shows and says.

use super::rare_pair::commonness;
use super::search::{BlockStep, LANES, LaneMask, Vector};
use crate::base::english::{agreeing, count, list};
use crate::model::card::{Quantity, RowKey, Tag, Vocabulary, vocabulary};
use crate::model::scene::diagram::Diagram;
use crate::model::scene::draw::{table_wrapped, walled_table};
use crate::model::scene::{Context, Explain, Fact, Picture, Role, Row, Scene, Strip, Table, Tone, TonedCell, Value};
use crate::model::trace::{Action, Moment};

vocabulary! {
    tags { FIRST = "first", SECOND = "second", BOTH = "both", CANDIDATE = "candidate" }
    quantities { BLOCK = in_text("block"), LANE = variable("lane"), FIRST = constant("first-rare"), SECOND = constant("second-rare") }
    rows { COMMONNESS = "commonness" }
}

pub const MASK_NAMES: [&str; 2] = ["A", "B"];

/// How many of a block's three masks are made: A, B and their AND.
pub type MasksMade = usize;

impl Vector {
    /// A, B and their AND.
    pub fn masks(&self, i: usize, context: &Context) -> [LaneMask; 3] {
        let [first, second] =
            self.pair.map(|j| self.mask(|position| context.input.text.at(position), context.n(), i, j));
        [first, second, first.and(second)]
    }

    /// As in `'x' at index 2`.
    pub fn tested(&self, which: usize, context: &Context) -> String {
        format!("{} at index {}", context.symbol(self.pattern[self.pair[which]]), self.pair[which])
    }

    /// The positions of these lanes of the block at `i`.
    pub fn positions(i: usize, mask: LaneMask, context: &Context) -> Vec<usize> {
        mask.ones().map(|lane| i + lane + context.first_number).collect()
    }

    /// For each test, the text symbols that it meets and its mask. Then the AND.
    pub fn lanes_table(&self, i: usize, made: MasksMade, context: &Context) -> Table {
        let (lanes, masks) = (0..self.lanes(i, context.n()), self.masks(i, context));
        let bits = |number: usize, label: String| {
            let bit = |lane| if number < made { Value::Number(masks[number].has(lane).into()) } else { Value::Blank };
            Row::named("mask", label, lanes.clone().map(bit))
        };
        let mut rows = Vec::new();
        for (which, j) in self.pair.into_iter().enumerate() {
            let symbols = lanes.clone().map(|lane| context.value(context.input.text.at(i + lane + j)));
            rows.push(Row::named("symbols", format!("text at +{j}"), symbols));
            rows.push(bits(which, format!("{}: is it {}?", MASK_NAMES[which], context.symbol(self.pattern[j]))));
        }
        rows.push(bits(2, "C = A AND B".into()));
        let ones = [1, 3, 4].into_iter().zip(masks).take(made);
        let tones =
            ones.flat_map(|(row, mask)| mask.ones().map(move |column| TonedCell { row, column, tone: Tone::Matched }));
        let heads = lanes.map(|lane| i + lane + context.first_number);
        Table { tones: tones.collect(), ..Table::new("Lanes", "lane starts at", heads, rows) }
    }

    pub fn picture_of(table: Table) -> Picture {
        Picture::new("Lanes · 1: yes, 0: no", table_wrapped(&table, usize::MAX), Some(Diagram::Grids(vec![table])))
    }

    /// The text, with the pattern at position `at` and a bracket under the positions at which the block's lanes start.
    pub fn strip(&self, i: usize, at: usize, context: &Context) -> Strip {
        let mut strip = context.text_strip(at..at + context.m(), at);
        context.lay(&mut strip, Role::Pattern, "pattern", at, &self.pattern);
        strip.bracket("block", i..i + self.lanes(i, context.n()), Tone::Known);
        strip
    }

    pub fn on_choice(&self, which: usize, context: &Context) -> String {
        let tested = self.tested(which, context);
        match which {
            0 => format!(
                "A rare symbol rules out the most positions. The text is not known yet, so we go by how common each symbol is in \
                 English; all but small letters and the space count as 0. No symbol here is less common than the {tested}."
            ),
            _ if self.pattern[self.pair[0]] == self.pattern[self.pair[1]] => {
                format!("The pattern has no other symbol. So the second test is for its last one, the {tested}.")
            }
            _ => format!(
                "A second test rules out still more. None of the other symbols is less common than the {tested}."
            ),
        }
    }

    pub fn on_mask(&self, i: usize, which: usize, context: &Context) -> String {
        let (j, passing) = (self.pair[which], Self::positions(i, self.masks(i, context)[which], context));
        let outcome = match passing.len() {
            0 => "No lane passes.".into(),
            lanes => format!(
                "The {} at {} {}.",
                agreeing(lanes, "lane", "lanes"),
                list(passing, "and"),
                agreeing(lanes, "passes", "pass")
            ),
        };
        let (c, name) = (context.symbol(self.pattern[j]), MASK_NAMES[which]);
        format!(
            "One instruction tests every lane: would the pattern's {c} at index {j} stand under the same symbol of the text? That gives mask {name}. {outcome}"
        )
    }

    pub fn on_candidates(&self, i: usize, context: &Context) -> String {
        let candidates = Self::positions(i, self.masks(i, context)[2], context);
        let outcome = match candidates.len() {
            0 => "No lane passes both. So the whole block is ruled out, with no comparison.".into(),
            1 => format!("That leaves one candidate, at position {}.", candidates[0]),
            many => format!("That leaves {many} candidates, at positions {}.", list(candidates, "and")),
        };
        format!("A match must pass both tests, so we take the AND of the masks. {outcome}")
    }

    fn on_block(&self, i: usize, context: &Context) -> String {
        let (lanes, start) = (self.lanes(i, context.n()), context.index(i));
        let short = if lanes < LANES { " The pattern fits at no later position." } else { "" };
        format!(
            "The block at position {start} has {}: one for each position at which the pattern may start.{short}",
            count(lanes, "lane")
        )
    }

    /// The candidate that is being verified at this step.
    fn lane_at(moment: &Moment<Self>) -> Option<usize> {
        match (moment.action, moment.note) {
            (_, Some(BlockStep::Candidate(lane))) => Some(lane),
            (Action::Compare(it), _) => Some(it.text - it.pattern - moment.attempt.at),
            (Action::Match(hit), _) => Some(hit.at - moment.attempt.at),
            _ => None,
        }
    }

    fn explain_verifying(&self, moment: &Moment<Self>, lane: usize, context: &Context, scene: &mut Scene) {
        let at = moment.attempt.at + lane;
        let own = moment.attempt.comparisons.iter().filter(|it| it.text - it.pattern == at);
        own.for_each(|it| scene.strip.compared(it.text, it.equal));
        scene.set(quantity::LANE, lane);
        let Action::Compare(comparison) = moment.action else {
            let has_begun = moment.note.is_some();
            scene.set(Quantity::AHEAD, if has_begun { 0 } else { context.m() });
            if has_begun {
                let position = context.index(at);
                scene.say(tag::CANDIDATE, format!("The candidate at position {position} has passed both tests. Now it is verified, from left to right."));
            }
            return;
        };
        scene.set(Quantity::AHEAD, comparison.pattern);
        scene.strip.cursor = comparison.text;
        let in_text =
            format!("text's {} at position {}", context.text_symbol(comparison.text), context.index(comparison.text));
        let in_pattern =
            format!("pattern's {} at index {}", context.symbol(self.pattern[comparison.pattern]), comparison.pattern);
        scene.why = match comparison.equal {
            true => format!(
                "The {in_text} equals the {in_pattern}. That makes {} of {}.",
                comparison.pattern + 1,
                count(context.m(), "symbol")
            ),
            false => {
                format!("A mismatch: the {in_text} differs from the {in_pattern}. So this candidate is not a match.")
            }
        };
    }
}

impl Explain for Vector {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let symbols = context.row(RowKey::PATTERN, self.pattern.iter().map(|&symbol| context.value(symbol)));
        // As text, since a row of numbers is one that a student is asked to work out.
        let given = self.pattern.iter().map(|&symbol| Value::Text(commonness(symbol).to_string()));
        let numbers = context.row(row::COMMONNESS, given);
        vec![Table::new("How common in English", "j", 0..context.m(), vec![symbols, numbers])]
    }

    fn facts(&self, _: &Context) -> Vec<Fact> {
        ["first_index_tested", "second_index_tested"]
            .into_iter()
            .zip(self.pair)
            .map(|(key, j)| Fact { key, value: j.into() })
            .collect()
    }

    fn explain_build(&self, steps: &[usize], context: &Context, scene: &mut Scene) {
        let which = steps[steps.len() - 1];
        scene.strip = context.pattern_strip(&self.pattern, self.pair[which]);
        for (&j, quantity) in self.pair[..=which].iter().zip([quantity::FIRST, quantity::SECOND]) {
            scene.strip.tone(&[Role::Text], j..j + 1, Tone::Lit);
            scene.set(quantity, j);
        }
        scene.light(row::COMMONNESS, self.pair[which]);
        scene.say([tag::FIRST, tag::SECOND][which], self.on_choice(which, context));
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let i = if moment.attempt.number == 0 { moment.state } else { moment.attempt.at };
        let lane = Self::lane_at(moment);
        scene.strip = self.strip(i, i + lane.unwrap_or(0), context);
        scene.set(quantity::BLOCK, i);
        scene.set(quantity::FIRST, self.pair[0]);
        scene.set(quantity::SECOND, self.pair[1]);
        let made = match (moment.action, moment.note) {
            (Action::Start, _) => 0,
            (Action::Block(_), _) => {
                scene.say(Tag::ALIGN, self.on_block(i, context));
                0
            }
            (_, Some(BlockStep::Test(which))) => {
                let j = i + self.pair[which];
                scene.strip.tone(&[Role::Pattern], j..j + 1, Tone::Lit);
                scene.strip.tone(&[Role::Text], j..j + self.lanes(i, context.n()), Tone::Lit);
                scene.say([tag::FIRST, tag::SECOND][which], self.on_mask(i, which, context));
                which + 1
            }
            (_, Some(BlockStep::And)) => {
                scene.say(tag::BOTH, self.on_candidates(i, context));
                3
            }
            _ => 3,
        };
        let mut table = self.lanes_table(i, made, context);
        if let Some(lane) = lane {
            self.explain_verifying(moment, lane, context, scene);
            table.tones.retain(|cell| (cell.row, cell.column) != (4, lane));
            table.tones.push(TonedCell { row: 4, column: lane, tone: Tone::Lit });
        }
        // The last block may be short, and the panes must not move for it.
        let kept_width = walled_table(&self.lanes_table(0, 0, context)).width();
        scene.picture = (!table.columns.is_empty()).then(|| Picture { kept_width, ..Self::picture_of(table) });
    }
}
