//! One algorithm on one input, with its type erased: all that screens, quizzes and exports need.

mod api;
mod conventions;
mod ending;
mod flags;
mod long_tables;
mod moment_name;
mod notes;
mod position;
pub mod report;
mod staircase;
pub mod stream;
mod variables;

use std::sync::Arc;

pub use api::Outcome;
pub use conventions::Conventions;
pub use ending::Baseline;
pub use flags::flags;
pub use position::Position;

use crate::algorithms::Naive;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, joined, list};
use crate::base::error::{Error, Result};
use crate::base::watch::Watch;
use crate::model::card::{Card, CodeLine, DisplayOptions, Notation, RowKey, SearchShape, Subject, Template};
use crate::model::engine::Engine;
use crate::model::input::{Extra, Input, Query};
use crate::model::scene::{Context, GraphKind, Scene, Table};
use crate::model::text::{SequenceFormat, Sequences};
use crate::model::trace::{Attempt, BuildLog, Goal, MORE, Seek, Timeline};

pub struct Run {
    pub algorithm: Algorithm,
    /// As given, with any switches that this algorithm sets aside.
    pub query: Query,
    pub display: DisplayOptions,
    pub input: Arc<Input>,
    pub engine: Box<dyn Engine>,
    /// Whether only an index was asked for, so that the pattern must not be shown.
    pub is_pattern_a_placeholder: bool,
    /// The naive search for each pattern.
    baselines: Vec<Timeline<Naive>>,
}

impl Run {
    pub fn new(algorithm: Algorithm, query: Query, display: &DisplayOptions) -> Result<Self> {
        Self::watched(algorithm, query, display, &Watch::default())
    }

    /// For an input that may be large.
    pub fn watched(algorithm: Algorithm, query: Query, display: &DisplayOptions, watch: &Watch) -> Result<Self> {
        let card = algorithm.card();
        watch.begin(if card.shape.is_of_an_index() {
            format!("Building the index of {algorithm}")
        } else {
            format!("Preparing {algorithm}")
        });
        if query.patterns.len() > 1 && !card.subject.takes_a_set() {
            let several = Algorithm::all().filter(|it| it.card().subject.takes_a_set());
            let remedy = format!("give one, or use {}", list(several, "or"));
            return Err(Error::new(
                format!("there are {} patterns, but {algorithm} takes one pattern", query.patterns.len()),
                remedy,
            ));
        }
        algorithm.check_wildcard(&query.options.switches)?;
        let mut input = Input::new(&query)?;
        if card.subject == Subject::Grid {
            input.drop_blank_lines()?;
        }
        input.options.switches = card.switches_in_force(&query.options.switches);
        let mut display = display.clone();
        let has_marker_row = display.notation(card).extras.contains(&Extra::EndMarkerRow);
        if has_marker_row && input.ends_with_dollar() && input.pattern_ends_with_dollar() {
            // That book's search never looks at the marker. The usual notation has the same rows, and does.
            display.book = None;
        }
        input.extras = display.notation(card).extras.clone();
        if card.adds_end_marker || input.has(Extra::EndMarkerRow) {
            input.take_end_marker_off();
        } else if card.shape.is_of_an_index() && card.subject == Subject::Text {
            input.keep_end_marker();
        }
        let input = Arc::new(input);
        let engine = algorithm.prepare(Arc::clone(&input), watch)?;
        let has_baseline = card.subject != Subject::Grid && card.shape != SearchShape::Fills && !card.is_baseline;
        let scanned = if has_baseline { &input.patterns[..] } else { &[] };
        let baselines = scanned
            .iter()
            .map(|pattern| Timeline::new(Naive::of(pattern, input.matching), BuildLog::default(), Arc::clone(&input)))
            .collect();
        Ok(Self { algorithm, query, display, input, engine, is_pattern_a_placeholder: false, baselines })
    }

    /// A run that has been made to its end, so that every seek is answered. For small inputs.
    pub fn finished(algorithm: Algorithm, query: Query, display: &DisplayOptions) -> Result<Self> {
        let run = Self::new(algorithm, query, display)?;
        while run.work(u64::MAX) {}
        Ok(run)
    }

    pub fn card(&self) -> &'static Card {
        self.algorithm.card()
    }

    pub fn context(&self) -> Context<'_> {
        Context::new(&self.input, self.card(), &self.display)
    }

    /// For its tables as it makes them, before any book changes them.
    pub fn plain_context(&self) -> Context<'_> {
        Context::new(&self.input, self.card(), DisplayOptions::USUAL)
    }

    /// Makes about `steps` more steps of the search, and after it of the baseline. Tells whether
    /// there is more to do.
    pub fn work(&self, steps: u64) -> bool {
        !self.engine.extend(steps).finished || self.extend_baseline(steps)
    }

    /// Every attempt. For small inputs.
    pub fn attempts(&self) -> Vec<Attempt> {
        let mut attempts = Vec::new();
        self.engine.attempts(1, u64::MAX, &mut |attempt| {
            attempts.push(attempt.clone());
            MORE
        });
        attempts
    }

    /// The attempts, if they make a staircase under the text. Otherwise none.
    pub fn alignments(&self) -> Vec<Attempt> {
        if self.card().is_scanning() { self.attempts() } else { Vec::new() }
    }

    /// Whether there are earlier alignments to show at this position, or will be.
    pub fn has_history(&self, position: Position) -> bool {
        self.card().is_scanning() && matches!(position, Position::Search(_))
    }

    /// The finished table that has this row.
    pub fn table(&self, key: RowKey) -> Table {
        let found = self.engine.tables(&self.context()).into_iter().find(|table| table.has(key));
        found.unwrap_or_else(|| panic!("{} has no row {key:?}", self.algorithm))
    }

    /// A text of its card, under its options and in its notation.
    pub fn worded(&self, template: &Template) -> String {
        self.context().renamed(&template.fill(&self.card().in_force(&self.input.options)))
    }

    /// What each of its tables holds, and then the rule, in its notation.
    pub fn tables_and_rule(&self) -> String {
        let (context, options) = (self.context(), &self.input.options);
        if context.notation.rows.is_empty() {
            return context.renamed(&self.card().tables_and_rule(options));
        }
        let rows = self.engine.tables(&context).into_iter().flat_map(|table| table.rows);
        let mut sentences =
            Vec::from_iter(rows.filter_map(|row| context.means(row.key)).map(|means| self.worded(means)));
        sentences.dedup();
        joined(sentences.into_iter().chain([self.card().rule(options)]), " ")
    }

    pub fn opening(&self) -> Position {
        if self.card().shape.is_of_an_index() { Position::built(0) } else { Position::Search(0) }
    }

    pub fn scene(&self, position: Position) -> Scene {
        let context = self.context();
        let mut scene = match position {
            Position::Build(step, part) => self.engine.build_scene(step, part, &context),
            Position::Search(step) => {
                let mut scene = self.engine.search_scene(step, &context);
                if self.is_end(position) {
                    let remark = std::mem::replace(&mut scene.why, self.ending(&context));
                    scene.add(remark);
                    scene.why.truncate(scene.why.trim_end().len());
                }
                scene
            }
        };
        if position == self.opening() {
            self.notes().into_iter().for_each(|note| scene.add(note));
        }
        scene
    }

    pub fn is_end(&self, position: Position) -> bool {
        matches!(self.engine.seek(Goal::End), Seek::Found(end) if position == Position::Search(end))
    }

    pub fn notation(&self, position: Position) -> &Notation {
        match position {
            Position::Build(..) => self.display.building_notation(self.card()),
            Position::Search(_) => self.display.notation(self.card()),
        }
    }

    pub fn listing(&self, position: Position) -> Vec<CodeLine<'_>> {
        let listing = match position {
            Position::Build(..) => self.notation(position).build.as_ref(),
            Position::Search(_) => Some(&self.notation(position).search),
        };
        listing.map_or_else(Vec::new, |it| it.lines(&self.card().in_force(&self.input.options)))
    }

    /// Refuses a run that cannot be written as a C program with one label for each state.
    pub fn can_be_hard_wired(&self) -> Result<()> {
        if self.engine.graph(&self.context()).is_none_or(|graph| graph.kind != GraphKind::Automaton) {
            let cause = format!("{} is no automaton, so it has no C program", self.algorithm);
            return Err(Error::new(cause, "use kmp-dfa or kmp-fsa"));
        }
        let is_bytes = self.input.alphabet.is_bytes() || self.input.pattern().iter().all(|it| it.ascii().is_some());
        if self.input.options.ignore_case || !is_bytes {
            let remedy = "use an ASCII pattern or --bytes, without --ignore-case";
            return Err(Error::new("the C program compares plain bytes", remedy));
        }
        Ok(())
    }

    /// The options in force that differ from the usual, as on the command line.
    pub fn flags(&self) -> Vec<String> {
        flags(&self.input.options, &self.display)
    }

    /// Where the text came from, and what was done to it.
    pub fn provenance(&self) -> Vec<String> {
        let origin = self.input.text.origin();
        let mut notes: Vec<String> = origin.source.iter().map(|source| source.short_name()).collect();
        notes.extend(origin.encoding.map(|it| it.to_string()));
        notes.extend(self.input.alphabet.is_bytes().then(|| "bytes".into()));
        notes.extend(origin.sequences.map(|Sequences { format, records }| match (format, records) {
            (SequenceFormat::Fasta, ..2) => "FASTA: header and line breaks are not searched".into(),
            (SequenceFormat::Fasta, _) => {
                format!("FASTA: {} separated by ‖, headers not searched", count(records, "record"))
            }
            (SequenceFormat::Fastq, ..2) => "FASTQ: name and qualities are not searched".into(),
            (SequenceFormat::Fastq, _) => {
                format!("FASTQ: {} separated by ‖, names and qualities not searched", count(records, "read"))
            }
        }));
        notes
    }
}
