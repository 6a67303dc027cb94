//! The list of commands.

use std::path::PathBuf;

use clap::{Parser, Subcommand};

use super::values::TextOrJson;
use super::{
    check, compare, course, exam, experiment, explore, glossary, lesson, mark, progress, quiz, solve, trace, worksheet,
};
use crate::base::english::joined;

const GROUPS: [(&str, &[&str]); 5] = [
    ("Learn", &["lesson", "explore", "compare", "experiment", "list", "glossary"]),
    ("Practise", &["quiz", "solve", "exam", "progress"]),
    ("Check my work", &["check", "test"]),
    ("Teach", &["course", "mark", "worksheet", "trace", "table"]),
    ("Set up", &["completions", "man"]),
];

const CLOSING: &str = "\
Examples:
  strtutor                    the home screen; Enter twice starts a lesson
  strtutor explore horspool   step through an algorithm's own example
  strtutor check -h           a command's flags and examples

Exit status: 0, also when nothing matches; 1 when a check or a test finds a mistake or the run fails; 2 for bad \
arguments or input. STRTUTOR_HOME overrides the folder for saved progress.";

pub const SHORT_CLOSING: &str = "\
With no command, it opens the home screen. Each command has its own -h.
--help has more.";

/// clap has only one heading for commands, so they are listed here.
fn template(groups: &[(&str, &[&str])], ending: &str) -> String {
    let commands = Command::augment_subcommands(clap::Command::new(""));
    let group = |(heading, names): &(&str, &[&str])| {
        let listed = names.iter().filter_map(|name| commands.find_subcommand(name));
        let lines = listed.map(|it| format!("  {:12} {}", it.get_name(), it.get_about().unwrap_or_default()));
        format!("{heading}:\n{}", joined(lines, "\n"))
    };
    let listing = joined(groups.iter().map(group), "\n\n");
    format!("{{about}}\n\n{{usage-heading}} {{usage}}\n\n{listing}{ending}{{after-help}}")
}

/// Without the last group, and without the options.
pub fn short_help_template() -> String {
    template(&GROUPS[..GROUPS.len() - 1], "")
}

/// A tutor for string search: step through it, follow a lecture, take a quiz
#[derive(Parser)]
#[command(name = "strtutor", version, help_template = template(&GROUPS, "\n\nOptions:\n{options}"), after_help = CLOSING, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Follow this course: its id, folder or packed file
    #[arg(long, global = true)]
    pub course: Option<PathBuf>,
    /// Draw with ASCII only, for fonts without box drawing
    #[arg(long, global = true, hide_short_help = true)]
    pub ascii: bool,
    /// Move the pattern at once, without showing it on its way
    #[arg(long, global = true, hide_short_help = true)]
    pub no_animation: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Step through a search; with no input, the algorithm's own example
    #[command(after_help = "Example: strtutor explore horspool -p Hatter -f alice.txt --all")]
    Explore(explore::Arguments),
    /// Print a run: its tables, attempts and counts
    #[command(after_help = "Example: strtutor trace kmp -p aab -t aaabaab --all --format markdown")]
    Trace(trace::TraceArguments),
    /// Print an algorithm's tables or its tree
    #[command(after_help = "Example: strtutor table kmp-dfa -p ABABAC --format dot")]
    Table(trace::TableArguments),
    /// Race algorithms on one input; with --format, print the totals
    #[command(after_help = "Example: strtutor compare -p the -f book.txt --all -a naive,kmp,horspool")]
    Compare(compare::Arguments),
    /// Chart the cost as the text, the pattern or the alphabet grows
    #[command(after_help = "Example: strtutor experiment --vary pattern --corpus dna --format csv")]
    Experiment(experiment::Arguments),
    /// Take, list or verify lessons
    #[command(after_help = "Examples: strtutor lesson comp2230\n          strtutor lesson my.toml --check")]
    Lesson(lesson::Arguments),
    /// Practise, with each mistake explained
    #[command(after_help = "Example: strtutor quiz -a kmp,horspool --kind next-shift --level 2")]
    Quiz(quiz::Arguments),
    /// Be the algorithm: build its table and search, move by move
    #[command(after_help = "Examples: strtutor solve horspool\n          strtutor solve kmp -p ababaca -t abababacaba")]
    Solve(solve::Arguments),
    /// Sit a mock exam, or take your homework
    #[command(
        after_help = "Examples: strtutor exam --course algs4 --minutes 30\n          strtutor exam --paper homework-1.toml --student s123"
    )]
    Exam(exam::Arguments),
    /// Check your own table, trace, count or answer to a task
    #[command(after_help = "Examples: strtutor check -p ababaca --table \"0 0 1 2 3 0 1\"
          strtutor check -p aab -t acaabc --attempts \"0 1 2\" --comparisons 6
          strtutor check --task period -t abaab --answer 3
With nothing to check, it opens a screen into which a table can be pasted.")]
    Check(check::Arguments),
    /// Test your own program, and step through it beside the algorithm
    #[command(after_help = "Examples: strtutor test kmp homework.py
          strtutor test horspool --start c > search.c
          strtutor test horspool -- ./search
Test only code that you trust: it runs with your own rights, in no sandbox.
Exit status: 0 if it is right, 1 if a fault was found, 2 if it could not run.")]
    #[cfg(not(target_family = "wasm"))]
    Test(super::test::Arguments),
    /// Write, check and pack a course of your own, or add your teacher's
    #[command(subcommand, after_help = "Example: strtutor course new cs201", disable_help_subcommand = true)]
    Course(course::CourseCommand),
    /// Mark a class's homework, and print the gradebook
    #[command(after_help = "Example: strtutor mark homework-1.toml hand-ins.zip --students class.csv --format csv
Exit status: 0 if every file was marked, 1 if one was not, 2 for bad arguments or a faulty paper.")]
    Mark(mark::Arguments),
    /// Print questions for paper, or for Moodle
    #[command(after_help = "Example: strtutor worksheet -a kmp --seed 7 --answers --format latex")]
    Worksheet(worksheet::Arguments),
    /// Show your mastery by algorithm and kind of question
    Progress(progress::Arguments),
    /// List the algorithms, with their ideas and costs, and the tasks
    List(TextOrJson),
    /// Explain the terms that the tutor uses
    #[command(after_help = "Example: strtutor glossary suffix link")]
    Glossary(glossary::Arguments),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
    /// Print the man page
    Man,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_help_lists_every_command_once() {
        let commands = Command::augment_subcommands(clap::Command::new(""));
        let mut all = Vec::from_iter(commands.get_subcommands().map(clap::Command::get_name));
        let mut listed = Vec::from_iter(GROUPS.iter().flat_map(|group| group.1.iter().copied()));
        all.sort_unstable();
        listed.sort_unstable();
        assert_eq!(listed, all);
    }
}
