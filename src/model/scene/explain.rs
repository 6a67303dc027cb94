//! What an algorithm's explanation provides, and the part of a scene that all algorithms share.

use super::{Context, Emphasis, Graph, Picture, Role, Scene, Strip, Table, Tone, Value};
use crate::base::english::{count, grouped, joined, some_of};
use crate::base::stand_in::look_alike;
use crate::model::card::{Quantity, SearchShape, Tag, Vocabulary};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Attempt, Comparison, Counts, Hit, Moment, Search};

/// Where a match is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Match {
    /// At this position of the text.
    At(usize),
    /// The word of the text with this index, from a trie.
    Word(usize),
    /// In a grid, with its top left corner at this row and column.
    Cell(usize, usize),
    /// At this position of the text, of the pattern with this index.
    Pattern(usize, usize),
    /// Its last symbol is at this position of the text, and it has this many errors.
    Ending(usize, usize),
}

impl Match {
    pub(crate) fn shown(self, context: &Context) -> String {
        match self {
            Self::At(at) | Self::Word(at) => context.index(at),
            Self::Ending(end, errors) => format!("{} ({})", context.index(end), count(errors, "error")),
            Self::Cell(row, column) => format!("({}, {})", context.index(row), context.index(column)),
            Self::Pattern(at, pattern) => {
                format!("{} ({})", context.index(at), context.string(&context.input.patterns[pattern]))
            }
        }
    }
}

/// A step of building can be shown in several parts, so that each screen has one idea. Lesson files name
/// steps by their numbers, and lead-ins do not change those.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// Counted from 0.
    LeadIn(usize),
    /// The step is done. Most steps have only this part.
    Last,
}

/// Something that preparing has found out, such as the pattern's hash.
pub struct Fact {
    /// Its name in JSON. With spaces for the underscores, it is the label too.
    pub key: &'static str,
    pub value: Value,
}

impl Fact {
    /// The one fact about an index that depends on the pattern.
    pub const COMPLETIONS: &str = "completions";
    pub const MODULUS: &str = "modulus";
}

pub trait Explain: Search {
    /// The tags, quantities and rows that it uses besides the shared ones. Its card is checked against them.
    const VOCABULARY: &[Vocabulary] = &[];

    /// Adds to a scene that already shows the attempt and says the plain facts of the step.
    /// At the end, `why` is empty, and may take a closing remark.
    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene);

    /// Tells of the last of `steps`, on a scene that has the finished tables.
    fn explain_build(&self, _steps: &[Self::BuildStep], _context: &Context, _scene: &mut Scene) {}

    /// How many parts lead up to the last of `steps`.
    fn lead_ins(&self, _steps: &[Self::BuildStep]) -> usize {
        0
    }

    /// As `explain_build`, for the lead-in with this number.
    fn explain_lead_in(&self, _steps: &[Self::BuildStep], _number: usize, _context: &Context, _scene: &mut Scene) {}

    fn tables(&self, _context: &Context) -> Vec<Table> {
        Vec::new()
    }

    /// The tables that a scene starts with. Those too large to make at every step are left out.
    fn stepping_tables(&self, context: &Context) -> Vec<Table> {
        self.tables(context)
    }

    /// The whole search as a table, for one that has no attempts to list.
    fn search_table(&self, _context: &Context) -> Option<Table> {
        None
    }

    /// The finished automaton or tree.
    fn picture(&self, _steps: &[Self::BuildStep], _context: &Context) -> Option<Picture> {
        None
    }

    fn graph<'a>(&'a self, _context: &'a Context) -> Option<Graph<'a>> {
        None
    }

    fn facts(&self, _context: &Context) -> Vec<Fact> {
        Vec::new()
    }

    fn locate(&self, hit: Hit) -> Match {
        Match::At(hit.at)
    }

    /// For a match with errors: the pattern's symbols under those of the text, with the gaps.
    fn alignment(&self, _hit: Hit, _context: &Context) -> Option<Table> {
        None
    }

    /// For an index of words: the comparisons that a plain scan of the words makes for the same answer.
    fn word_scan(&self, _context: &Context) -> Option<u64> {
        None
    }

    /// The pattern that stands under the text at this moment.
    fn aligned<'a>(&self, _moment: &Moment<Self>, context: &Context<'a>) -> &'a [Symbol] {
        context.input.pattern()
    }

    /// For an index: the text position that the build has reached at `step`.
    fn reached(&self, _step: &Self::BuildStep) -> Option<usize> {
        None
    }
}

impl Scene {
    fn blank(context: &Context, counts: Counts) -> Self {
        let quantities = vec![(Quantity::M, context.m().to_string()), (Quantity::N, context.n().to_string())];
        Self {
            strip: Strip::default(),
            tables: Vec::new(),
            picture: None,
            emphasis: Emphasis::Picture,
            tag: Tag::START,
            older_tag: None,
            quantities,
            why: String::new(),
            counts,
            history: Vec::new(),
        }
    }

    pub fn of_build<S: Explain>(
        search: &S,
        steps: &[S::BuildStep],
        part: Part,
        counts: Counts,
        context: &Context,
    ) -> Self {
        let mut scene = Self { tables: search.stepping_tables(context), ..Self::blank(context, counts) };
        match part {
            Part::LeadIn(number) => search.explain_lead_in(steps, number, context, &mut scene),
            Part::Last => search.explain_build(steps, context, &mut scene),
        }
        scene.tables = context.laid_out(scene.tables);
        scene
    }

    pub fn of_search<S: Explain>(search: &S, moment: &Moment<S>, history: Vec<Attempt>, context: &Context) -> Self {
        let mut scene =
            Self { history, tables: search.stepping_tables(context), ..Self::blank(context, moment.counts) };
        let pattern = search.aligned(moment, context);
        match context.card.shape {
            SearchShape::Descends => _ = scene.set_indexes(&moment.attempt, pattern.len()),
            SearchShape::Fills | SearchShape::Filters => {}
            _ => {
                let at = if moment.attempt.number == 0 { search.position(&moment.state) } else { moment.attempt.at };
                scene.show_attempt(&moment.attempt, at, pattern, context);
            }
        }
        scene.explain_action(moment, pattern, context);
        search.explain_search(moment, context, &mut scene);
        scene.tables = context.laid_out(scene.tables);
        if moment.is_last && matches!(moment.action, Action::Shift(_)) {
            scene.add("Too little text is left for another match, so the search ends.");
        }
        if scene.tag == Tag::END {
            // The loop is over, and its variables' last values would seem to contradict that.
            scene.quantities.retain(|(quantity, _)| quantity.is_constant);
        }
        scene
    }

    fn show_attempt(&mut self, attempt: &Attempt, at: usize, pattern: &[Symbol], context: &Context) {
        let m = pattern.len();
        let latest = attempt.comparisons.last();
        let mut strip = context.text_strip(at..at + m, latest.map_or(at + attempt.known, |it| it.text));
        context.lay(&mut strip, Role::Pattern, "pattern", at, pattern);
        for hit in self.history.iter().filter(|it| !it.spurious).filter_map(|it| it.found) {
            strip.tone(&[Role::Text], hit.at..hit.at + hit.length, Tone::Found);
        }
        strip.mark(at..at + attempt.known, Tone::Known);
        attempt.comparisons.iter().for_each(|it| strip.compared(it.text, it.equal));
        strip.lane(Role::Next);
        if let Some(by) = attempt.shift {
            context.lay(&mut strip, Role::Next, "next", at + by, pattern);
            strip.lane(Role::Next).note = format!("shift {by}");
        }
        self.strip = strip;

        let ahead = self.set_indexes(attempt, m);
        self.set(Quantity::START, at);
        self.set(Quantity::END, at + m - 1);
        self.set(Quantity::PAST, at + m);
        self.set(Quantity::POINTER, at + ahead);
    }

    /// Sets the quantities that index the pattern, and gives the one for a search from left to right.
    fn set_indexes(&mut self, attempt: &Attempt, m: usize) -> usize {
        let compared = attempt.comparisons.last().map(|comparison| comparison.pattern);
        let latest = compared.or(attempt.descents.last().map(|descent| descent.pattern));
        let tested = latest.unwrap_or(attempt.known);
        let is_whole = attempt.found.is_some() && !attempt.has_failed();
        let (ahead, back) = if is_whole { (m, -1) } else { (tested, latest.unwrap_or(m - 1) as isize) };
        self.set(Quantity::KNOWN, attempt.known);
        self.set(Quantity::AHEAD, ahead);
        self.set(Quantity::TESTED, tested);
        self.set(Quantity::BACK, back);
        self.set(Quantity::SUFFIX, m as isize - 1 - back);
        ahead
    }

    fn explain_action<S: Search>(&mut self, moment: &Moment<S>, pattern: &[Symbol], context: &Context) {
        let attempt = &moment.attempt;
        match moment.action {
            Action::Start => self.say(Tag::START, opening(context)),
            Action::Align { at, known } => {
                let (number, at) = (grouped(attempt.number), context.index(at));
                self.say(Tag::ALIGN, format!("Attempt {number}: the pattern is aligned at position {at}."));
                if known > 0 {
                    let known = context.string(&pattern[..known]);
                    self.add(format!("{known} is known to match (=), so it is not compared again."));
                }
            }
            Action::Compare(comparison) => {
                self.tag = if comparison.equal { Tag::EQUAL } else { Tag::DIFFER };
                if comparison.text < context.n() && comparison.pattern < pattern.len() {
                    self.why = comparison_sentence(comparison, attempt, pattern, context);
                }
            }
            Action::Match(hit) => {
                let (pattern, at) = (context.string(pattern), context.index(hit.at));
                self.say(Tag::MATCH, format!("The whole pattern {pattern} matches: a match at position {at}."));
                if !context.input.options.all {
                    self.add("We want only the first match, so the search stops here.");
                } else if !moment.is_last {
                    self.add("We want all matches, so the search does not stop here.");
                }
            }
            Action::Enter | Action::Column(_) | Action::Block(_) => self.tag = Tag::ALIGN,
            Action::Descend(descent) => self.tag = if descent.goes_on { Tag::EQUAL } else { Tag::DIFFER },
            Action::Hash { .. } => self.tag = Tag::HASH,
            Action::Shift(_) => self.tag = Tag::SHIFT,
            Action::TestLanes | Action::Other => {}
            Action::End => {
                self.tag = if !context.input.options.all && self.counts.matches > 0 { Tag::MATCH } else { Tag::END }
            }
        }
    }
}

fn opening(context: &Context) -> String {
    let (m, n, patterns) = (context.m(), context.n(), context.patterns());
    let patterns = some_of(&patterns, patterns.len(), 4);
    match n {
        0 => format!("The text is empty, so {patterns} cannot be in it."),
        _ if m > n && context.input.patterns.len() == 1 => {
            format!("The pattern has {} and the text only {n}, so it cannot fit anywhere.", count(m, "symbol"))
        }
        _ => format!("We look for {patterns} in a text of {}. {}", count(n, "symbol"), context.card.idea),
    }
}

fn comparison_sentence(comparison: Comparison, attempt: &Attempt, pattern: &[Symbol], context: &Context) -> String {
    let Comparison { text: i, pattern: j, equal } = comparison;
    let in_text = format!("text's {} at position {}", context.text_symbol(i), context.index(i));
    let in_pattern = format!("pattern's {} at index {}", context.symbol(pattern[j]), context.pattern_index(j));
    if !equal {
        let at = context.index(attempt.at);
        let warning = on_look_alikes([context.input.text.at(i), pattern[j]], context).unwrap_or_default();
        return format!(
            "A mismatch: the {in_text} differs from the {in_pattern}{warning}. So there is no match at position {at}."
        );
    }
    // A symbol that is tested twice in a row matches once.
    let matched = attempt.known + attempt.pairs().len();
    let equals =
        if context.input.matching.is_wildcard(pattern[j]) { "matches the wildcard, which is" } else { "equals" };
    format!("The {in_text} {equals} the {in_pattern}. That makes {matched} of {}.", count(pattern.len(), "symbol"))
}

fn on_look_alikes(pair: [Symbol; 2], context: &Context) -> Option<String> {
    let code_points =
        |symbol| joined(context.input.alphabet.spell(symbol).chars().map(|it| format!("U+{:04X}", u32::from(it))), " ");
    look_alike(&context.show(pair[0]), &context.show(pair[1]))
        .then(|| format!(" (they may look alike, but in Unicode they are {})", pair.map(code_points).join(" and ")))
}
