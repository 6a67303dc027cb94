//! Checks a table, a trace or a count that the student types or pastes.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::error::Result;
use crate::export::Sheet;
use crate::model::card::DisplayOptions;
use crate::model::scene::Size;
use crate::model::text::{Source, read_string};
use crate::runs::run::Position;
use crate::runs::run::flags;
use crate::study::Tutor;
use crate::study::check::SIZE_LIMIT;
use crate::study::check::{Claim, Findings, Homework, TraceVerdict, report};
use crate::study::solve::{Parts, Problem};
use crate::tui::address::{Address, quoted};
use crate::tui::explorer::Explorer;
use crate::tui::input::Key::{Char, Enter};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::reader::Reader;
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Closing, Dialog, Form, Scroll, Surface, centred, parsed};

const ANY: &str = "any";
const WIDEST: usize = 110;

#[derive(Clone, Copy)]
enum Intent {
    Edit,
    Explore,
    Solve,
    Scroll(isize),
}

const KEYS: &[Binding<Intent>] = &[
    bind("e  Enter", "change it, and check again", &[(Char('e'), Intent::Edit), (Enter, Intent::Edit)])
        .footer("e", "edit"),
    bind("x", "see the right way in the explorer", &[(Char('x'), Intent::Explore)]).footer("x", "explore"),
    bind("y", "your turn: do it again, with each move marked", &[(Char('y'), Intent::Solve)]).footer("y", "solve"),
    keymap::scrolling!(Intent::Scroll),
];

/// What was given, and what was found. The findings have only what was read from it.
type Checked = (Homework, Findings);

pub struct CheckScreen {
    /// It keeps what was typed while the findings are read.
    form: Dialog<Checked>,
    is_editing: bool,
    findings: Option<Findings>,
    address: Address,
    scroll: Scroll,
}

fn form(given: &Homework, tutor: &Tutor) -> Dialog<Checked> {
    let algorithm = given.algorithms.first().map_or(ANY, |algorithm| algorithm.id());
    let numbers = |list: Option<&Vec<i64>>| list.map_or(String::new(), |list| joined(list, " "));
    let claim = given.claim.clone().unwrap_or_default();
    let new_line = tutor.host.medium().new_line_key();
    let form = Form::default()
        .text(
            "Pattern",
            joined(&given.patterns, "\n"),
            &format!("For a suffix array, the string. For Aho-Corasick, {new_line} starts another pattern."),
        )
        .text(
            "Table",
 given.table.as_deref().unwrap_or_default(),
            &format!("Type or paste it as you have it: numbers, an array, a map, or several rows. {new_line} starts a new row."),
        )
.taking_files()
.text(
"Text",
            given.text.as_deref().unwrap_or_default(),
            "Only for a trace or a count. Then fill in any of the next three.",
        )
        .text("Attempts", numbers(claim.attempts.as_ref()), "The position of the pattern in each attempt, as in 0 4 5.")
        .text("Shifts", numbers(claim.shifts.as_ref()), "Each shift, in order.")
        .text("Comparisons", joined(claim.comparisons, ""), "How many you have counted.")
        .text(
            "Staircase",
 given.staircase.as_deref().unwrap_or_default(),
            "Paste the text, with the pattern under it once for each attempt. If no step shows the whole pattern, fill in Pattern too.",
        )
        .choice(
            "Algorithm",
            [ANY].into_iter().chain(Algorithm::all().map(Algorithm::id)),
            algorithm,
            "With 'any', all are tried.",
        );
    let (given, books) = (given.clone(), tutor.library.books.clone());
    Dialog::form("Check your work", form, move |values| {
        let filled = |index: usize| Some(values[index].as_str()).filter(|value| !value.trim().is_empty());
        let comparisons = filled(5).map(|value| parsed("Comparisons", value)).transpose()?;
        let homework = Homework {
            patterns: values[0].split('\n').filter(|pattern| !pattern.is_empty()).map(Into::into).collect(),
            table: filled(1).map(Into::into),
            text: filled(2).map(Into::into),
            claim: Claim::read(filled(3), filled(4), comparisons)?,
            staircase: filled(6).map(Into::into),
            algorithms: Algorithm::find(&values[7]).into_iter().collect(),
            ..given.clone()
        };
        Ok((homework.clone(), homework.check(&books)?))
    })
}

fn command(homework: &Homework) -> String {
    let mut words = vec!["check".to_owned()];
    let mut add = |flag: &str, value: Option<&String>| words.extend(value.map(|it| format!("{flag} {}", quoted(it))));
    homework.patterns.iter().for_each(|pattern| add("-p", Some(pattern)));
    add("-t", homework.text.as_ref());
    add("--table", homework.table.as_ref());
    add("--trace", homework.staircase.as_ref());
    if let Some(claim) = &homework.claim {
        add("--attempts", claim.attempts.as_ref().map(|list| joined(list, " ")).as_ref());
        add("--shifts", claim.shifts.as_ref().map(|list| joined(list, " ")).as_ref());
        add("--comparisons", claim.comparisons.map(|count| count.to_string()).as_ref());
    }
    words.extend(homework.algorithms.iter().map(|algorithm| format!("-a {algorithm}")));
    words.extend(flags(&homework.options, &DisplayOptions::in_book(homework.book.as_ref())));
    words.join(" ")
}

/// At the attempt that went wrong, or else where the table is built.
fn explorer(findings: &Findings, tutor: &Tutor) -> Result<Next> {
    let run = Arc::new(findings.run()?);
    let position = match &findings.trace {
        Some(TraceVerdict::Parts { nearest, parting, .. }) => {
            nearest.ending_before(parting).map(|(_, step)| Position::Search(step))
        }
        Some(_) => None,
        None => run.building().next(),
    };
    let position = position.unwrap_or(run.opening());
    Ok(Next::open(Explorer::new(run, position, tutor)))
}

fn problem(findings: &Findings) -> Result<Next> {
    let parts = if findings.trace.is_some() { Parts::All } else { Parts::Table };
    Ok(Next::Solve(Problem::new(Arc::new(findings.run()?), parts)?.into()))
}

impl CheckScreen {
    /// The form starts with what is `given`.
    pub fn new(given: &Homework, tutor: &Tutor) -> Self {
        Self {
            form: form(given, tutor),
            is_editing: true,
            findings: None,
            address: Address::of("check"),
            scroll: Scroll::default(),
        }
    }

    pub fn of_findings(given: &Homework, findings: Findings, tutor: &Tutor) -> Self {
        let address = Address::Command(command(given));
        Self { is_editing: false, findings: Some(findings), address, ..Self::new(given, tutor) }
    }

    fn close(&mut self, closing: Option<Closing<Checked>>) -> Next {
        match closing {
            Some(Closing::Done((given, findings))) => {
                self.address = Address::Command(command(&given));
                (self.findings, self.scroll, self.is_editing) = (Some(findings), Scroll::default(), false)
            }
            Some(Closing::Cancelled) if self.findings.is_none() => return Next::Back,
            Some(Closing::Cancelled) => self.is_editing = false,
            None => {}
        }
        Next::Stay
    }
}

impl Screen for CheckScreen {
    fn address(&self) -> Address {
        self.address.clone()
    }

    fn take_file(&mut self, name: &str, tutor: &Tutor) -> bool {
        match read_string(&*tutor.host, &Source::File(name.into()), SIZE_LIMIT) {
            Ok(table) => self.form.take_file(table.trim_end()),
            Err(error) => self.form.refuse(&error),
        }
        self.is_editing = true;
        true
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        let patterns =
            self.findings.iter().flat_map(|findings| &findings.homework.patterns).map(|it| format!("'{it}'"));
        surface.header(&mut area, &joined(["Check".into()].into_iter().chain(patterns), " · "), "");
        if let Some(findings) = &self.findings {
            let mut sheet = Sheet::new(usize::from(area.width).min(WIDEST) - 2);
            report::write(findings, &mut sheet).expect("a sheet takes anything");
            let inside = surface.pane(centred(area, Size::new(WIDEST, sheet.canvas.height() + 1)), "Result", "");
            surface.scrolled(inside, &sheet.canvas, &mut self.scroll);
            surface.speak_lines(&sheet.canvas);
        }
        if self.is_editing {
            self.form.draw(surface, area);
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let (Some(findings), false) = (&self.findings, self.is_editing) else {
            let closing = self.form.handle(input, tutor);
            return self.close(closing);
        };
        let opened = |next: Result<Next>| {
            next.unwrap_or_else(|error| Next::open(Reader::refusal("That cannot be opened", &error)))
        };
        match keymap::intent(KEYS, input) {
            Some(Intent::Edit) => self.is_editing = true,
            Some(Intent::Scroll(rows)) => self.scroll.down += rows,
            Some(Intent::Explore) => return opened(explorer(findings, tutor)),
            Some(Intent::Solve) => return opened(problem(findings)),
            None => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        if self.is_editing { self.form.keys() } else { keymap::help(KEYS) }
    }

    fn is_typing(&self) -> bool {
        self.is_editing
    }

    fn pace(&self) -> Option<Duration> {
        self.form.pace()
    }

    fn tick(&mut self, _: &Tutor) -> Next {
        let closing = self.form.tick();
        self.close(closing)
    }
}
