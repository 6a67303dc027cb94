//! The manual: each command in it runs, and each link leads somewhere. Some commands need Python or a compiler.

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use portable_pty::CommandBuilder;
use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::support::PROGRAM;
use crate::terminal::Terminal;
use crate::{C_COMPILER, PYTHON, here, needing};

/// What the shell prints after a command, before its status.
const ENDED: &str = "It ended with status ";

pub fn trials() -> Vec<Trial> {
    let trial = |page: PathBuf| {
        let name = format!("the_commands_run_in_{}", page.file_stem().unwrap().display());
        let commands = commands(&page);
        let tool = if commands.iter().any(|it| it.starts_with(C_COMPILER)) { C_COMPILER } else { PYTHON };
        (!commands.is_empty()).then(|| needing(tool, name, move || run_in_order(&commands)))
    };
    let links = Trial::test("each_link_leads_somewhere", || {
        pages().iter().for_each(|page| check_links(page));
        Ok(())
    });
    pages().into_iter().filter_map(trial).chain([links]).collect()
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn pages() -> Vec<PathBuf> {
    let files = [root().into(), root().join("docs")].into_iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    files.map(|file| file.unwrap().path()).filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

fn blocks(page: &Path, language: &str) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    text.split(&format!("```{language}\n")).skip(1).map(|rest| rest.split_once("```").unwrap().0.into()).collect()
}

/// Without those of Cargo, which is running this test.
fn commands(page: &Path) -> Vec<String> {
    blocks(page, "sh").concat().lines().filter(|line| !line.starts_with("cargo")).map(Into::into).collect()
}

/// In a folder that has the reader's own files.
fn run_in_order(commands: &[String]) {
    let folder = tempfile::tempdir().unwrap();
    fs::copy(here("right/kmp_all_matches.py"), folder.path().join("homework.py")).unwrap();
    fs::write(folder.path().join("my.toml"), &blocks(&root().join("docs/lessons.md"), "toml")[0]).unwrap();
    fs::write(folder.path().join("class.csv"), "s123\n").unwrap();
    fs::create_dir(folder.path().join("hand-ins")).unwrap();
    commands.iter().for_each(|command| run(command, folder.path()));
}

/// It must open its screen, or end with 0. A check or a test may also find a mistake.
fn run(command: &str, folder: &Path) {
    let input = if command.contains("--plain") { "echo quit | " } else { "" };
    let programs = Path::new(PROGRAM).parent().unwrap().display();
    let mut shell = CommandBuilder::new("sh");
    shell.args(["-c", &format!("{input}{command}\necho \"{ENDED}$?.\"; read _")]);
    shell.env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
    shell.env("STRTUTOR_HOME", folder);
    shell.cwd(folder);
    let mut terminal = Terminal::start(shell);
    let has_ended = |screen: &vt100::Screen| screen.contents().split_once(ENDED).is_some_and(|it| it.1.contains('.'));
    let is_open = |screen: &vt100::Screen| screen.alternate_screen() && !screen.contents().trim().is_empty();
    let screen = terminal.wait_until(|screen| is_open(screen) || has_ended(screen)).parser.screen().clone();
    let ended_with = |status: u8| screen.contents().contains(&format!("{ENDED}{status}."));
    let is_marking = command.starts_with("strtutor check") || command.starts_with("strtutor test");
    assert!(is_open(&screen) || ended_with(0) || is_marking && ended_with(1), "{command}\n{}", screen.contents());
    if is_open(&screen) {
        terminal.press("\x03").wait_until(has_ended);
    }
}

fn check_links(page: &Path) {
    for event in Parser::new_ext(&fs::read_to_string(page).unwrap(), Options::ENABLE_TABLES) {
        let Event::Start(Tag::Link { dest_url: link, .. } | Tag::Image { dest_url: link, .. }) = event else {
            continue;
        };
        let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
        let target = if file.is_empty() { page.into() } else { page.with_file_name(file) };
        let text = fs::read_to_string(target).unwrap_or_else(|error| panic!("{}: {link}: {error}", page.display()));
        let mut anchors = text.lines().filter(|line| line.starts_with('#')).map(anchor_of);
        assert!(anchor.is_empty() || anchors.any(|it| it == anchor), "{}: {link}", page.display());
    }
}

/// As GitHub makes it.
fn anchor_of(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.chars().filter(|&letter| letter.is_alphanumeric() || letter == '-').collect()
}
