//! Runs a command line as the terminal would, and gives a screen whatever comes of it.

use std::rc::Rc;
use std::sync::Arc;

use clap::FromArgMatches;

use super::console::{ConsoleOutput, PageConsole};
use crate::base::english::{capitalised, joined};
use crate::base::error::{Error, Result};
use crate::base::link;
use crate::base::stand_in::printable;
use crate::cli::args::Cli;
use crate::cli::console::{Console, Looks};
use crate::cli::mark::GradebookFormat;
use crate::cli::output::Finding;
use crate::cli::{execute, help};
use crate::export::Format;
use crate::study::Tutor;
use crate::tui::{PrintedScreen, Reader, Screen};

const REFUSED: &str = "That cannot be opened";

pub struct Opened {
    pub screen: Box<dyn Screen>,
    /// `None` unless the command chose them.
    pub looks: Option<Looks>,
    pub warning: Option<String>,
}

impl Opened {
    fn plain(screen: impl Screen + 'static) -> Self {
        Self { screen: Box::new(screen), looks: None, warning: None }
    }

    pub fn refusal(error: &Error) -> Self {
        Self::plain(Reader::refusal(REFUSED, error))
    }
}

pub fn open(line: &str, tutor: &Tutor) -> Opened {
    try_to_open(line, tutor).unwrap_or_else(|error| Opened::refusal(&error))
}

fn try_to_open(line: &str, tutor: &Tutor) -> Result<Opened> {
    let arguments = link::arguments(line)?;
    if arguments.iter().find(|word| !word.starts_with('-')).is_some_and(|command| command == "test") {
        let remedy = "install strtutor, and run this command in a terminal";
        return Err(Error::new("'test' runs your code, so it needs the installed program", remedy));
    }
    let matches = match help::parse(&Vec::from_iter(["strtutor".into()].into_iter().chain(arguments).map(Into::into))) {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => {
            return Ok(Opened::plain(Reader::message(REFUSED, joined(error.to_string().lines().map(printable), "\n"))));
        }
        Err(help) => return Ok(Opened::plain(PrintedScreen::new(line, "help.txt".into(), help.to_string().into()))),
    };
    let cli = Cli::from_arg_matches(&matches).map_err(|error| Error::new(error.to_string(), "see --help"))?;

    let console = Rc::new(PageConsole { host: Arc::clone(&tutor.host), captured: Rc::default() });
    let outcome = execute(cli, tutor, console.clone());
    if let Err(error) = &outcome {
        console.complain(&error.to_string());
    }
    let ConsoleOutput { printed, complaints, shown } = console.captured.take();
    let sentences = Vec::from_iter(complaints.iter().map(|words| format!("{}.", capitalised(&printable(words)))));
    let warning = (!sentences.is_empty()).then(|| sentences.join(" "));
    if let Some((screen, looks)) = shown {
        return Ok(Opened { screen, looks: Some(looks), warning });
    }
    // A gradebook is shown even if some hand-ins could not be marked.
    let has_only_faults = matches!(outcome, Ok(Finding::Mistake)) && printed.is_empty() && !sentences.is_empty();
    if outcome.is_err() || has_only_faults {
        return Ok(Opened::plain(Reader::message(REFUSED, sentences.join("\n"))));
    }
    let (command, flags) = matches.subcommand().expect("with no command, a screen is shown");
    let of_gradebook = flags.try_get_one::<GradebookFormat>("format").ok().flatten().map(|format| format.of_the_file());
    let format = flags.try_get_one::<Format>("format").ok().flatten().copied().or(of_gradebook).unwrap_or(Format::Text);
    let screen = PrintedScreen::new(line, format!("{command}.{}", format.extension()), printed);
    Ok(Opened { warning, ..Opened::plain(screen) })
}
