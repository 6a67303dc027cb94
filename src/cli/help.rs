//! Parses a command line. Help is cut to what was asked: `-h` has the usual flags, and a named algorithm brings only its
//! own switches.

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command, CommandFactory};
use itertools::Itertools;

use super::args::{Cli, SHORT_CLOSING, short_help_template};
use super::input::SWITCHES_HEADING;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::list;
use crate::model::input::Switch;

#[derive(Clone, Copy, PartialEq, Eq)]
enum HelpLength {
    Short,
    Whole,
}

/// `words` start with the program's name. Help comes as an error, as it does from clap.
pub fn parse(words: &[OsString]) -> Result<ArgMatches, clap::Error> {
    match Cli::command().try_get_matches_from(words) {
        Err(error) if error.kind() == ErrorKind::DisplayHelp => tailored(words).try_get_matches_from(words),
        parsed => parsed,
    }
}

fn tailored(words: &[OsString]) -> Command {
    let length = if words.iter().any(|word| word == "-h") { HelpLength::Short } else { HelpLength::Whole };
    let named = named_algorithms(words);
    let root = Cli::command().mut_args(|flag| shown(flag, length));
    let root = root.mut_subcommands(|command| tailored_command(command, length, &named));
    match length {
        HelpLength::Short => root.help_template(short_help_template()).after_help(SHORT_CLOSING),
        HelpLength::Whole => root,
    }
}

fn named_algorithms(words: &[OsString]) -> Vec<Algorithm> {
    let rest = words.iter().filter(|word| *word != "-h" && *word != "--help");
    let Ok(matches) = Cli::command().ignore_errors(true).try_get_matches_from(rest) else { return Vec::new() };
    let Some((_, flags)) = matches.subcommand() else { return Vec::new() };
    let names = ["algorithm", "names"].into_iter().filter_map(|id| flags.try_get_many::<String>(id).ok()?);
    Algorithm::find_all(&names.flatten().join(",")).unwrap_or_default()
}

/// If clap itself hid a flag from `-h`, it would give each flag of `--help` three lines.
fn shown(flag: Arg, length: HelpLength) -> Arg {
    let is_hidden = flag.is_hide_set() || flag.is_hide_short_help_set() && length == HelpLength::Short;
    flag.hide(is_hidden).hide_short_help(false)
}

fn switch_of(flag: &Arg) -> Option<Switch> {
    if flag.get_help_heading() == Some(SWITCHES_HEADING) { flag.get_id().as_str().parse().ok() } else { None }
}

fn tailored_command(command: Command, length: HelpLength, named: &[Algorithm]) -> Command {
    let applies = |switch: &Switch| named.iter().any(|algorithm| algorithm.card().switches.contains(switch));
    let switches = Vec::from_iter(command.get_arguments().filter_map(switch_of));
    let own = Vec::from_iter(switches.iter().copied().filter(applies).map(|switch| format!("--{switch}")));
    let has_more = !switches.is_empty() || command.get_arguments().any(Arg::is_hide_short_help_set);
    let more = match length {
        HelpLength::Short if !own.is_empty() => Some(format!("--help has more, such as {}.", list(own, "and"))),
        HelpLength::Short if has_more => Some("--help has more flags.".into()),
        _ => None,
    };
    let closing = command.get_after_help().map(ToString::to_string).into_iter().chain(more).join("\n");
    let command = command.mut_args(|flag| match switch_of(&flag) {
        Some(_) if length == HelpLength::Short => flag.hide(true),
        Some(switch) if !named.is_empty() => flag.hide(!applies(&switch)),
        _ if flag.get_id() == "algorithm" => {
            flag.hide_possible_values(length == HelpLength::Short || !named.is_empty())
        }
        _ if flag.get_id() == "kind" && length == HelpLength::Short => flag.hide_possible_values(true),
        _ => shown(flag, length),
    });
    if closing.is_empty() { command } else { command.after_help(closing) }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// On a terminal of 80 columns.
    fn help(line: &str) -> String {
        let words = Vec::from_iter(["strtutor"].into_iter().chain(line.split_whitespace()).map(OsString::from));
        tailored(&words).term_width(80).try_get_matches_from(words).unwrap_err().to_string()
    }

    #[test]
    fn every_short_help_fits_35_lines() {
        let root = Cli::command();
        let takes_algorithm = |command: &&Command| command.get_arguments().any(|flag| flag.get_id() == "algorithm");
        let with_most_switches = root.get_subcommands().filter(takes_algorithm).map(|it| format!("{it} rabin-karp"));
        let lines = root.get_subcommands().map(Command::to_string).chain(with_most_switches).chain([String::new()]);
        let lengths = lines.map(|line| (help(&format!("{line} -h")).lines().count(), line));
        assert_eq!(Vec::from_iter(lengths.filter(|(length, _)| *length > 35)), []);
    }

    #[test]
    fn a_named_algorithm_brings_only_its_own_switches() {
        for command in ["explore", "test", "compare -a"] {
            for flag in ["-h", "--help"] {
                let (kmp, hashing) =
                    (help(&format!("{command} kmp {flag}")), help(&format!("{command} rabin-karp {flag}")));
                assert!(!kmp.contains("--radix") && hashing.contains("--radix"), "{command} {flag}");
            }
        }
        assert!(["--radix", "--fasta"].iter().all(|flag| help("explore --help").contains(flag)));
        assert!(["--radix", "--fasta"].iter().all(|flag| !help("test --help").contains(flag)));
    }
}
