//! `strtutor mark`

use std::io::Write;
use std::path::{Path, PathBuf};

use strum::{EnumString, VariantNames};

use super::class_list::ClassArguments;
use super::output::{Finding, Output};
use super::values::one_of;
use crate::base::error::{Error, Fallible};
use crate::export::{Format, gradebook, json};
use crate::study::Tutor;
use crate::study::exam::Assignment;
use crate::study::gradebook::{EarlierPaper, FeedbackFiles, Gradebook, MarkedWork, Pile, report};

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum GradebookFormat {
    Text,
    Csv,
    Json,
    Moodle,
    Gradescope,
}

impl GradebookFormat {
    pub fn of_the_file(self) -> Format {
        match self {
            Self::Text => Format::Text,
            Self::Csv | Self::Moodle => Format::Csv,
            Self::Json | Self::Gradescope => Format::Json,
        }
    }
}

#[derive(clap::Args)]
pub struct Arguments {
    /// The paper's file, or its name in the course
    paper: PathBuf,
    /// Files, folders and zip files of hand-ins
    #[arg(value_name = "HAND-IN", required = true)]
    hand_ins: Vec<PathBuf>,
    #[command(flatten)]
    class: ClassArguments,
    /// Write each student's feedback into this folder, or this file that ends in .zip
    #[arg(long, value_name = "FOLDER")]
    feedback: Option<PathBuf>,
    /// Also mark hand-ins from before you edited the paper, if their problems are the same
    #[arg(long)]
    accept_earlier: bool,
    /// How to print; moodle is its grade import, and gradescope is one student's results.json
    #[arg(long, default_value = "text", value_parser = one_of::<GradebookFormat>(GradebookFormat::VARIANTS))]
    format: GradebookFormat,
}

impl Arguments {
    fn gather(&self, tutor: &Tutor) -> Fallible<Pile> {
        let own = [Some(&self.paper), self.class.students.as_ref(), self.feedback.as_ref()];
        let own = Vec::from_iter(own.into_iter().flatten().map(PathBuf::as_path));
        let is_given =
            |place: &Path| self.hand_ins.iter().any(|it| tutor.host.full_path(it) == tutor.host.full_path(place));
        if self.feedback.as_deref().is_some_and(is_given) {
            return Err(
                Error::new("the feedback could replace hand-ins there", "give --feedback a place of its own").into()
            );
        }
        Ok(Pile::gather(&self.hand_ins, &own, &*tutor.host)?)
    }
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let (assignment, format) = (Assignment::find(&arguments.paper, tutor)?, arguments.format);
    let (class, pile) = (arguments.class.read(&*tutor.host, &*output.console)?, arguments.gather(tutor)?);
    let mut files = arguments.feedback.as_deref().map(|place| FeedbackFiles::new(place, &*tutor.host)).transpose()?;
    let (mut meter, mut results) = (output.console.meter(pile.hand_ins.len(), false), Vec::new());
    let mut marked = 0;
    let mut each = |work: &MarkedWork| {
        marked += 1;
        meter(marked);
        if format == GradebookFormat::Gradescope {
            results.clear();
            gradebook::gradescope(work, &assignment, &mut results)?;
        }
        let Some(files) = &mut files else { return Ok(()) };
        if format == GradebookFormat::Gradescope {
            files.add(&work.result.student, "json", &results)?;
        }
        let mut text = Vec::new();
        Format::Text.document(output.looks.glyphs, &mut text, |paper| report::feedback(work, &assignment, paper))?;
        files.add(&work.result.student, "txt", &text)
    };
    let earlier = if arguments.accept_earlier { EarlierPaper::Accepted } else { EarlierPaper::Refused };
    let book = Gradebook::new(&assignment, pile, class, earlier, &mut each)?;
    drop(meter);
    files.map(FeedbackFiles::finish).transpose()?;
    let finding = if book.unread.is_empty() { Finding::Fine } else { Finding::Mistake };
    finding.after(print(&book, arguments, &results, output))
}

/// `results` are the last student's, for Gradescope.
fn print(book: &Gradebook, arguments: &Arguments, results: &[u8], output: &mut Output) -> Fallible {
    if !matches!(arguments.format, GradebookFormat::Text | GradebookFormat::Json) {
        // These formats have no place for it.
        let unread = book.unread.iter().map(|it| format!("{} is not marked: {}", it.file, it.reason));
        unread.chain(report::mismatches(book)).for_each(|words| output.console.complain(&words));
    }
    match (arguments.format, book.students.len()) {
        (GradebookFormat::Text, _) => output.text(|paper| report::gradebook(book, paper)),
        (GradebookFormat::Json, _) => json::gradebook(book, &mut output.out),
        (GradebookFormat::Csv, _) => gradebook::csv(book, &mut output.out),
        (GradebookFormat::Moodle, _) => gradebook::moodle(book, &mut output.out),
        (GradebookFormat::Gradescope, 0) => gradebook::gradescope_without_marks(&book.unread, &mut output.out),
        (GradebookFormat::Gradescope, 1) => Ok(output.out.write_all(results)?),
        (GradebookFormat::Gradescope, _) if arguments.feedback.is_some() => Ok(()),
        (GradebookFormat::Gradescope, students) => {
            let cause = format!("Gradescope's results are those of one student, and here are {students}");
            Err(Error::new(cause, "give one hand-in, or add --feedback FOLDER to get a file for each").into())
        }
    }
}
