//! How long `test` takes for a right program in each language, with its compiling.

use std::process::{Command, Stdio};

use crate::{quickest, verdict};

const TARGET_SECONDS: f64 = 5.0;
const LANGUAGES: [(&str, &[&str]); 5] =
    [("Python", &["py"]), ("C", &["c"]), ("C++", &["cpp"]), ("Java", &["java"]), ("JavaScript", &["js", "mjs"])];

fn seconds(file: &std::path::Path) -> f64 {
    let source = std::fs::read_to_string(file).unwrap();
    let algorithm = source.lines().find_map(|line| line.split_once("test: ")).unwrap().1;
    let mut test = Command::new(env!("CARGO_BIN_EXE_strtutor"));
    test.args(["test", algorithm]).arg(file).stdout(Stdio::null());
    quickest(1, || assert!(test.status().unwrap().success(), "{}", file.display())).as_secs_f64()
}

pub fn measure() -> Vec<String> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/student_programs/right")).unwrap();
    let files = Vec::from_iter(folder.map(|entry| entry.unwrap().path()));
    let of_language = |(language, endings): (&str, &[&str])| {
        let own = files.iter().filter(|file| endings.iter().any(|&ending| file.extension().unwrap() == ending));
        let mut times = Vec::from_iter(own.map(|file| seconds(file)));
        times.sort_by(f64::total_cmp);
        let (median, slowest) = (times[times.len() / 2], times[times.len() - 1]);
        let measure = format!("`test` on {} right programs in {language}: median; slowest", times.len());
        verdict(&measure, &format!("{median:.1} s; {slowest:.1} s"), "≤ 5 s", slowest <= TARGET_SECONDS)
    };
    LANGUAGES.map(of_language).into()
}
