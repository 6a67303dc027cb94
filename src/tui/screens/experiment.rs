//! An experiment's chart, beside the lectures' formulas.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;
use strum::VariantArray;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{capitalised, joined};
use crate::base::error::Result;
use crate::model::scene::Tone;
use crate::model::scene::draw::table_wrapped;
use crate::model::text::{Decoding, Source, Text};
use crate::model::trace::{DONE, MORE};
use crate::runs::compare::{Experiment, Series, or_family_leaders};
use crate::study::Tutor;
use crate::tui::address::{Address, quoted};
use crate::tui::input::Key::{Char, Down, Esc, Tab, Up};
use crate::tui::input::UserInput;
use crate::tui::job::Job;
use crate::tui::keymap::{Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::about_files;
use crate::tui::widgets::{Closing, Curve, Dialog, Form, Scroll, Stroke, Surface, parsed, take_bottom};
use crate::tui::{job, keymap};

/// The fewest rows in which a chart is worth drawing above the table.
const CHART_ROWS: usize = 16;

#[derive(Clone, Copy)]
enum Intent {
    Vary,
    Corpus,
    Searches,
    Measure,
    Reseed,
    Options,
    Figures,
    Scroll(isize),
    Cancel,
}

const KEYS: &[Binding<Intent>] = &[
    bind("v", "vary the text, the pattern or the alphabet", &[(Char('v'), Intent::Vary)]).footer("v", "vary"),
    bind("c", "another kind of text", &[(Char('c'), Intent::Corpus)]).footer("c", "text"),
    bind("s", "successful or unsuccessful searches", &[(Char('s'), Intent::Searches)]).footer("s", "searches"),
    bind("m", "measure work, comparisons or spurious hits", &[(Char('m'), Intent::Measure)]).footer("m", "measure"),
    bind("o", "algorithms, sizes, or a file", &[(Char('o'), Intent::Options)]).footer("o", "options"),
    bind("r", "the next seed", &[(Char('r'), Intent::Reseed)]).footer("r", "reseed"),
    bind("Tab", "the chart, or the figures", &[(Tab, Intent::Figures)]).footer("tab", "figures"),
    bind("↑ ↓", "scroll the figures", &[(Up, Intent::Scroll(-1)), (Down, Intent::Scroll(1))]),
    bind("Esc, while working", "cancel the experiment", &[(Esc, Intent::Cancel)]),
];

enum ExperimentState {
    Working(Job<Result<Vec<Series>>>),
    Done(Result<Vec<Series>>),
    Cancelled,
}

pub struct ExperimentScreen {
    experiment: Experiment,
    state: ExperimentState,
    figures_first: bool,
    scroll: Scroll,
    dialog: Option<Dialog<Experiment>>,
}

fn after<T: VariantArray + PartialEq + Copy>(current: T) -> T {
    T::VARIANTS[(T::VARIANTS.iter().take_while(|&&it| it != current).count() + 1) % T::VARIANTS.len()]
}

impl ExperimentScreen {
    pub fn new(experiment: Experiment, tutor: &Tutor) -> Self {
        let shared = experiment.clone();
        let job = Job::start(&*tutor.host, move |watch| {
            shared.run(&mut |share| if watch.report_share(share).is_ok() { MORE } else { DONE })
        });
        Self {
            experiment,
            state: job.wait_briefly().map_or(ExperimentState::Working(job), ExperimentState::Done),
            figures_first: false,
            scroll: Scroll::default(),
            dialog: None,
        }
    }

    fn restart(&mut self, experiment: Experiment, tutor: &Tutor) {
        *self = Self { figures_first: self.figures_first, ..Self::new(experiment, tutor) };
    }

    fn options(&self, tutor: &Tutor) -> Dialog<Experiment> {
        let host = Arc::clone(&tutor.host);
        let old = self.experiment.clone();
        let file =
            old.file.as_ref().and_then(|text| text.origin().source.as_ref()).map_or(String::new(), Source::to_string);
        let form = Form::default()
            .text("Algorithms", joined(&old.algorithms, ", "), "Ids, with commas between them.")
            .text("Text length", old.text_length, "The longest text. Of a file, at most this much is used.")
            .text("Pattern length", old.pattern_length, "Used unless it is the pattern that varies.")
            .text("Trials", old.trials, "The searches for each point.")
            .text("File", &file, &about_files("a generated text", host.medium()))
            .taking_files();
        Dialog::slow_form("Experiment", form, move |values, watch| {
            let experiment = Experiment {
                algorithms: or_family_leaders(&Algorithm::find_all(&values[0])?),
                text_length: parsed("Text length", &values[1])?,
                pattern_length: parsed("Pattern length", &values[2])?,
                trials: parsed("Trials", &values[3])?,
                file: match &values[4] {
                    same if *same == file => old.file.clone(),
                    path if path.is_empty() => None,
                    path => Some(Arc::new(Text::load_to_search(
                        &*host,
                        &Source::File(path.into()),
                        Decoding::default(),
                        &[],
                        watch,
                    )?)),
                },
                ..old.clone()
            };
            experiment.check().map(|()| experiment)
        })
    }

    fn close(&mut self, closing: Option<Closing<Experiment>>, tutor: &Tutor) {
        match closing {
            Some(Closing::Done(experiment)) => self.restart(experiment, tutor),
            Some(Closing::Cancelled) => self.dialog = None,
            None => {}
        }
    }

    fn results(&self, surface: &mut Surface, mut area: Rect, all: &[Series], scroll: &mut Scroll) {
        let table = self.experiment.table(all);
        let figures = table_wrapped(&table, usize::from(area.width) - 2);
        surface.speak_lines(&figures);
        let fits_both = usize::from(area.height) > figures.height() + CHART_ROWS;
        if fits_both || self.figures_first {
            let rows = if fits_both { 1 + figures.height() } else { usize::MAX };
            let inside = surface.pane(take_bottom(&mut area, rows), &table.name, "");
            surface.scrolled(inside, &figures, scroll);
        }
        let mut curves: Vec<Curve> = Vec::new();
        for (number, series) in all.iter().enumerate() {
            let points = series.points.iter().map(|it| (it.x as f64, it.mean)).collect();
            curves.push(Curve { name: series.algorithm.to_string(), series: number, stroke: Stroke::Measured, points });
            let points = series.points.iter().filter_map(|it| Some((it.x as f64, it.predicted?))).collect();
            let formula = series.formula.clone().filter(|name| curves.iter().all(|curve| curve.name != *name));
            curves.extend(formula.map(|name| Curve { name, series: number, stroke: Stroke::Formula, points }));
        }
        let corner = curves
            .iter()
            .flat_map(|curve| &curve.points)
            .fold((0.0, 0.0), |(x, y): (f64, f64), point| (x.max(point.0), y.max(point.1)));
        let inside = surface.pane_with_whole_title(area, &capitalised(&self.experiment.conditions()), "");
        surface.chart(inside, &curves, self.experiment.axis_name(), corner);
    }
}

impl Screen for ExperimentScreen {
    fn address(&self) -> Address {
        let Experiment {
            algorithms, axis, corpus, searches, measure, text_length, pattern_length, trials, seed, ..
        } = &self.experiment;
        let text = match self.experiment.file.as_ref().and_then(|text| text.origin().source.as_ref()) {
            Some(file) => format!("-f {}", quoted(&file.short_name())),
            None => format!("--corpus {corpus}"),
        };
        let mut command = format!(
            "experiment -a {} --vary {axis} {text} --searches {searches} --measure {measure} -n {text_length} \
             -m {pattern_length} --trials {trials} --seed {seed}",
            joined(algorithms, ",")
        );
        for (switch, value) in self.experiment.options.switches.given() {
            command += &format!(" --{switch} {value}");
        }
        Address::Command(command)
    }

    fn take_file(&mut self, name: &str, tutor: &Tutor) -> bool {
        let mut dialog = self.dialog.take().unwrap_or_else(|| self.options(tutor));
        dialog.take_file(name);
        self.dialog = Some(dialog);
        true
    }

    fn draw(&mut self, surface: &mut Surface, whole: Rect) {
        let mut area = whole;
        surface.header(&mut area, &self.experiment.title(), "dots: formulas · Tab: figures");
        let message = match &self.state {
            ExperimentState::Done(Ok(all)) => Ok(all),
            ExperimentState::Done(Err(error)) => Err(format!("✗ {}.", capitalised(&error.to_string()))),
            ExperimentState::Working(job) => Err(format!("Working: {}%. Esc cancels.", job.percent())),
            ExperimentState::Cancelled => Err("Cancelled. Press o for a smaller experiment.".into()),
        };
        match message {
            Ok(all) => {
                let mut scroll = self.scroll;
                self.results(surface, area, all, &mut scroll);
                self.scroll = scroll;
            }
            Err(message) => {
                let inside = surface.pane_with_whole_title(area, &capitalised(&self.experiment.conditions()), "");
                surface.prose(inside, &message, Tone::Plain);
            }
        }
        self.dialog.iter().for_each(|dialog| dialog.draw(surface, whole));
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        if let Some(dialog) = &mut self.dialog {
            let closing = dialog.handle(input, tutor);
            self.close(closing, tutor);
            return Next::Stay;
        }
        let old = self.experiment.clone();
        match keymap::intent(KEYS, input) {
            Some(Intent::Vary) => self.restart(Experiment { axis: after(old.axis), ..old }, tutor),
            Some(Intent::Corpus) => self.restart(Experiment { corpus: after(old.corpus), file: None, ..old }, tutor),
            Some(Intent::Searches) => self.restart(Experiment { searches: after(old.searches), ..old }, tutor),
            Some(Intent::Measure) => self.restart(Experiment { measure: after(old.measure), ..old }, tutor),
            Some(Intent::Reseed) => self.restart(Experiment { seed: old.seed.wrapping_add(1), ..old }, tutor),
            Some(Intent::Options) => self.dialog = Some(self.options(tutor)),
            Some(Intent::Figures) => self.figures_first = !self.figures_first,
            Some(Intent::Scroll(rows)) => self.scroll.down += rows,
            Some(Intent::Cancel) if matches!(self.state, ExperimentState::Working(_)) => {
                self.state = ExperimentState::Cancelled
            }
            Some(Intent::Cancel) | None => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        self.dialog.as_ref().map_or_else(|| keymap::help(KEYS), Dialog::keys)
    }

    fn is_typing(&self) -> bool {
        self.dialog.is_some()
    }

    fn pace(&self) -> Option<Duration> {
        self.dialog
            .as_ref()
            .and_then(Dialog::pace)
            .or(matches!(self.state, ExperimentState::Working(_)).then_some(job::PACE))
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        if let ExperimentState::Working(job) = &self.state
            && let Some(outcome) = job.poll()
        {
            self.state = ExperimentState::Done(outcome);
        }
        let closing = self.dialog.as_mut().and_then(Dialog::tick);
        self.close(closing, tutor);
        Next::Stay
    }
}
