//! The arguments that say what to search, and how.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use strum::VariantArray;

use super::output::{Output, TextFrom, named_book};
use super::pattern_file::{PatternFile, remark_on_spaces};
use super::values::one_of;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::base::watch::Watch;
use crate::model::card::{DisplayOptions, Sample, Subject};
use crate::model::input::{Options, Pattern, Query, Switch, Switches};
use crate::model::text::{Decoding, Fasta, Source, Text};
use crate::runs::run::Run;
use crate::study::Tutor;
use crate::study::task::Task;

/// A longer text is folded in place under `--ignore-case`, where a shorter one keeps its original.
const KEPT_UNFOLDED: usize = 4 << 20;
pub const SWITCHES_HEADING: &str = "Switches, where books differ";
pub const ALGORITHM_HELP: &str = "Such as kmp or horspool; 'strtutor list' shows them all";

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct InputArguments {
    /// The pattern; aho-corasick takes several
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    pattern: Vec<OsString>,
    /// A file with the pattern; for aho-corasick, one a line
    #[arg(long, value_name = "FILE", conflicts_with = "pattern", hide_short_help = true)]
    pattern_file: Option<PathBuf>,
    /// The text to search
    #[arg(short, long, allow_hyphen_values = true)]
    text: Option<OsString>,
    /// A file to search; - is standard input
    #[arg(short, long, conflicts_with = "text")]
    file: Option<PathBuf>,
    /// Find every match, overlapping ones too, and not only the first
    #[arg(long)]
    all: bool,
    /// Start at this position, counted from 0
    #[arg(long, value_name = "N", hide_short_help = true)]
    from: Option<usize>,
    /// Fold upper and lower case
    #[arg(short, long)]
    ignore_case: bool,
    /// The text file's encoding, in place of the detected one
    #[arg(long, value_name = "NAME", conflicts_with = "bytes", hide_short_help = true)]
    encoding: Option<String>,
    /// Search byte by byte, in any file
    #[arg(long, hide_short_help = true)]
    bytes: bool,
    /// Whether the files are FASTA or FASTQ; auto goes by their content and their endings
    #[arg(
        long,
        value_name = "WHEN",
        default_value = "auto",
        num_args = 0..=1,
        default_missing_value = "yes",
        value_parser = one_of::<Fasta>(&["auto", "yes", "no"]),
        hide_short_help = true
    )]
    fasta: Fasta,
    /// Show text positions from 1
    #[arg(long, hide_short_help = true)]
    one_based: bool,
    /// Use this course's or book's pseudocode, names and tables, such as algs4 or clrs
    #[arg(long, value_name = "COURSE")]
    notation: Option<String>,
    #[command(flatten)]
    pub switches: SwitchArguments,
}

/// What stands in for the part of the input that is not given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Missing {
    /// The example's pattern or text.
    FromExample,
    /// With a pattern, the text may be left out. With a text, an index needs no pattern.
    NotNeeded,
    Refused,
}

/// Which arguments were given.
#[derive(Clone, Copy)]
pub struct GivenArguments {
    pub pattern: bool,
    pub text: bool,
    pub all: bool,
}

impl InputArguments {
    pub fn given(&self) -> GivenArguments {
        GivenArguments {
            pattern: !self.pattern.is_empty() || self.pattern_file.is_some(),
            text: self.text.is_some() || self.file.is_some(),
            all: self.all,
        }
    }

    pub fn display(&self, tutor: &Tutor) -> Result<DisplayOptions> {
        Ok(DisplayOptions { book: named_book(self.notation.as_deref(), tutor)?, one_based: self.one_based })
    }

    pub fn text_from(&self) -> TextFrom {
        TextFrom::files(self.file.iter().chain(&self.pattern_file))
    }

    pub fn run(
        &self,
        algorithm: Algorithm,
        missing: Missing,
        display: &DisplayOptions,
        tutor: &Tutor,
        watch: &Watch,
    ) -> Result<Run> {
        Run::watched(
            algorithm,
            self.query(&[algorithm], &algorithm.card().example, missing, tutor, watch)?,
            display,
            watch,
        )
    }

    /// With the order of comparing that the notation's book has. `trace` may not use it, since it would change counts
    /// that programs read.
    pub fn run_in_books_order(
        &self,
        algorithm: Algorithm,
        missing: Missing,
        display: &DisplayOptions,
        tutor: &Tutor,
        watch: &Watch,
    ) -> Result<Run> {
        let mut query = self.query(&[algorithm], &algorithm.card().example, missing, tutor, watch)?;
        let of_book = display.notation(algorithm.card()).switches.order;
        query.options.switches.order = query.options.switches.order.or(of_book);
        Run::watched(algorithm, query, display, watch)
    }

    /// For a command that takes only a small input.
    pub fn small_query(&self, algorithm: Algorithm, missing: Missing, tutor: &Tutor, output: &Output) -> Result<Query> {
        output.prepared(self.text_from(), |watch| {
            self.query(&[algorithm], &algorithm.card().example, missing, tutor, watch)
        })
    }

    /// With no pattern and no text, it is the `example`.
    pub fn query(
        &self,
        algorithms: &[Algorithm],
        example: &Sample,
        missing: Missing,
        tutor: &Tutor,
        watch: &Watch,
    ) -> Result<Query> {
        let switches = self.switches.read()?;
        Algorithm::check_switches(algorithms, &switches)?;
        let reading = if self.bytes { Decoding::Bytes } else { Decoding::text(self.encoding.as_deref(), self.fasta)? };
        let takes_several = algorithms.iter().all(|it| it.card().subject.takes_a_set());
        let pattern_file = self.read_pattern_file(
            reading,
            if takes_several { Subject::Patterns } else { Subject::Text },
            &*tutor.host,
        )?;
        let mut patterns = match &pattern_file {
            Some(file) => file.patterns(None)?,
            None => self.pattern.iter().map(|it| self.bytes_of(it).map(Pattern)).collect::<Result<_>>()?,
        };
        let has_text = self.given().text;
        let is_example = patterns.is_empty() && !has_text;
        let spared = |is_index| {
            is_example
                || missing == Missing::FromExample
                || missing == Missing::NotNeeded && algorithms[0].card().shape.is_of_an_index() == is_index
        };
        if patterns.is_empty() && !spared(true) {
            return Err(Error::new("there is no pattern", "give one with -p or --pattern-file"));
        }
        let mut text = match (&self.text, &self.file) {
            (Some(typed), _) => Text::typed(self.bytes_of(typed)?, reading),
            (_, Some(path)) => {
                let sought = Vec::from_iter(patterns.iter().map(Pattern::spelled));
                Text::load_to_search(&*tutor.host, &Source::named(path), reading, &sought, watch)?
            }
            _ if !spared(false) => {
                return Err(Error::new(
                    "there is no text",
                    "give one with -t, or a file with -f (- is standard input)",
                ));
            }
            _ if missing == Missing::NotNeeded && !is_example => Text::typed(Vec::new(), reading),
            _ => Text::typed(example.query().text.typed_bytes(), reading),
        };
        if let (Some(file), Some(code_page)) = (&pattern_file, text.origin().guessed_encoding()) {
            patterns = file.patterns(Some(code_page))?;
        }
        if pattern_file.is_some() && !self.bytes {
            remark_on_spaces(&patterns).into_iter().for_each(|remark| watch.remark(remark));
        }
        if self.ignore_case && text.len() > KEPT_UNFOLDED && text.origin().sequences.is_none() {
            text.fold_case();
        }
        let options = Options {
            all: self.all || is_example && example.all,
            from: self.from.unwrap_or(0),
            ignore_case: self.ignore_case,
            switches: tutor.library.repertoire().switches_under(&switches, algorithms),
        };
        Ok(Query {
            patterns: if patterns.is_empty() { example.query().patterns } else { patterns },
            text: Arc::new(text),
            options,
        })
    }

    fn bytes_of(&self, argument: &OsString) -> Result<Vec<u8>> {
        match argument.to_str() {
            None if !self.bytes => Err(Error::new("an argument is not UTF-8 text", "use --bytes, or put it in a file")),
            _ => Ok(argument.as_encoded_bytes().to_vec()),
        }
    }

    fn read_pattern_file(&self, reading: Decoding, subject: Subject, host: &dyn Host) -> Result<Option<PatternFile>> {
        let Some(path) = &self.pattern_file else { return Ok(None) };
        let source = Source::named(path);
        if source == Source::StandardInput && self.file.as_ref() == Some(path) {
            return Err(Error::new(
                "pattern and text cannot both come from standard input",
                "put one of them in a file",
            ));
        }
        PatternFile::read(source, reading, subject, host).map(Some)
    }
}

/// A flag for each [`Switch`]. Values are read later, so that their errors are the tutor's own.
pub struct SwitchArguments(Vec<(Switch, String)>);

impl SwitchArguments {
    /// For a command in which any algorithm may be given a seed.
    pub fn take_seed(&mut self) -> Result<Option<u64>> {
        let seed = self.read()?.seed;
        self.0.retain(|(switch, _)| *switch != Switch::Seed);
        Ok(seed)
    }

    pub fn read(&self) -> Result<Switches> {
        let mut switches = Switches::default();
        self.0.iter().try_for_each(|(switch, value)| switches.set(*switch, value))?;
        Ok(switches)
    }
}

impl FromArgMatches for SwitchArguments {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |&switch: &Switch| Some((switch, matches.get_one::<String>(switch.into())?.clone()));
        Ok(Self(Switch::VARIANTS.iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|updated| *self = updated)
    }
}

impl Args for SwitchArguments {
    fn augment_args(command: Command) -> Command {
        command.args(Switch::VARIANTS.iter().map(|&switch| {
            let name: &str = switch.into();
            let parser = Suggesting(switch.choices().to_vec());
            Arg::new(name)
                .long(name)
                .value_name("VALUE")
                .help(switch.help())
                .help_heading(SWITCHES_HEADING)
                .allow_negative_numbers(true)
                .value_parser(parser)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

/// Takes any word, but offers these to the help and to shell completion.
#[derive(Clone)]
pub struct Suggesting(Vec<&'static str>);

impl Suggesting {
    pub fn algorithms() -> Self {
        Self(Algorithm::all().map(Algorithm::id).collect())
    }
}

impl TypedValueParser for Suggesting {
    type Value = String;

    fn parse_ref(&self, command: &Command, arg: Option<&Arg>, value: &std::ffi::OsStr) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        (!self.0.is_empty()).then(|| Box::new(self.0.iter().map(PossibleValue::new)) as _)
    }
}

#[derive(Args)]
pub struct TasksArgument {
    /// The tasks, with commas between them; 'strtutor list' shows them
    #[arg(long, value_name = "T,U", value_delimiter = ',')]
    task: Vec<String>,
}

impl TasksArgument {
    pub fn read(&self, tutor: &Tutor) -> Result<Vec<Task>> {
        Task::find_all(&tutor.library.repertoire().proofs, &self.task)
    }
}

#[derive(Args)]
pub struct AlgorithmsArgument {
    /// The algorithms, with commas between them
    #[arg(
        short = 'a',
        long = "algorithms",
        visible_alias = "algorithm",
        value_name = "A,B",
        value_parser = Suggesting::algorithms(),
        hide_possible_values = true
    )]
    names: Vec<String>,
}

impl AlgorithmsArgument {
    pub fn read(&self) -> Result<Vec<Algorithm>> {
        Algorithm::find_all(&self.names.join(","))
    }
}
