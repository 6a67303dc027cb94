//! The C program that `--format c` prints must compile and run.
//!
//! This has a harness of its own, because the usual one cannot report a skip once a test has started.

use std::env;
use std::ffi::OsString;
use std::process::Command;

use libtest_mimic::{Arguments, Completion, Failed, Trial};

fn main() {
    let trial = Trial::ignorable_test("the_c_program_compiles_and_finds_the_first_match", check_programs);
    libtest_mimic::run(&Arguments::from_args(), vec![trial]).exit();
}

fn compiler() -> OsString {
    env::var_os("CC").unwrap_or_else(|| if cfg!(windows) { "gcc" } else { "cc" }.into())
}

fn check_programs() -> Result<Completion, Failed> {
    if Command::new(compiler()).arg("--version").output().is_err() {
        let missing = format!("there is no C compiler '{}'", compiler().display());
        return if env::var_os("CI").is_some() { Err(missing.into()) } else { Ok(Completion::ignored_with(missing)) };
    }
    check_program("kmp-fsa", "aabaaabb");
    check_program("kmp-fsa", "a");
    check_program("kmp-dfa", "ababb");
    check_program("kmp-dfa", "'\\*/'?");
    Ok(Completion::Completed)
}

fn printed(command: &mut Command) -> String {
    String::from_utf8(command.output().unwrap().stdout).unwrap()
}

fn check_program(algorithm: &str, pattern: &str) {
    let folder = tempfile::tempdir().unwrap();
    let (source, program) = (folder.path().join("search.c"), folder.path().join("search"));
    let arguments = ["table", algorithm, "-p", pattern, "--format", "c"];
    std::fs::write(&source, printed(Command::new(env!("CARGO_BIN_EXE_strtutor")).args(arguments))).unwrap();
    let compiled = Command::new(compiler()).args(["-Wall", "-Werror", "-o"]).args([&program, &source]).status();
    assert!(compiled.unwrap().success());

    let scrambled = (0..60u32).map(|number| format!("{:b}", number.wrapping_mul(2_654_435_761)));
    let texts = scrambled.map(|bits| bits.replace('0', "a").replace('1', "b"));
    let edge_cases = [String::new(), pattern.into(), pattern[1..].into(), format!("{}{pattern}", &pattern[..1])];
    for text in texts.chain(edge_cases) {
        let expected = text.find(pattern).map_or("-1".into(), |at| at.to_string());
        assert_eq!(printed(Command::new(&program).arg(&text)).trim(), expected, "{pattern} in {text}");
    }
}
