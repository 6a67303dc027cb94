//! What is the same for each compiled language: errors, several files, and the student's folder.

use libtest_mimic::Trial;
use serde_json::json;

use crate::support::{assert_refused, command, finish};
use crate::{C_COMPILER, Saved, assert_says, here, verdict, with};

const ONE_CASE: [&str; 4] = ["-p", "ab", "-t", "cab"];
const NAIVE_IN_C: &str = "int locate(const char *t, const char *p) {
    for (int s = 0, j; t[s]; s++) {
        for (j = 0; p[j] && t[s + j] == p[j]; j++);
        if (!p[j]) return s;
    }
    return -1;
}
";

pub fn trials() -> Vec<Trial> {
    let mut trials = with![C_COMPILER =>
        a_compile_error_has_the_files_own_line,
        a_crash_in_a_second_file_has_that_files_line,
        nothing_is_left_beside_the_file_or_in_the_temporary_folder,
        a_program_that_cannot_be_understood_gets_no_verdict,
        the_students_run_is_shown_with_its_line_and_variables,
    ];
    #[cfg(unix)]
    trials.extend(with![C_COMPILER => results_are_checked_with_a_compiler_that_has_no_sanitizer]);
    trials.extend(with!["javac" => java_finds_its_other_class_and_names_the_students_file]);
    trials.extend(with!["node" => javascript_finds_its_module_and_tells_a_syntax_error]);
    trials
}

fn a_compile_error_has_the_files_own_line() {
    let broken = Saved::new("my lab.c", "int main() {\n    int i;\n    i = j;\n}\n");
    assert_refused(&["test", "kmp", broken.path()], &["does not compile", "my lab.c:3:"]);
    assert_refused(&["test", "kmp", &broken.add("large.c", &"int i;\n".repeat(20_000))], &["128 KiB"]);
    let without_tools = finish(command(["test", "kmp", broken.path()]).env("PATH", ""));
    assert!(without_tools.status == 2 && without_tools.error.contains("there is no cc"), "{}", without_tools.error);
}

fn a_crash_in_a_second_file_has_that_files_line() {
    let main = Saved::new("main.c", "#include \"locate.h\"\nint main() {\n    return locate(\"banana\", \"an\");\n}\n");
    main.add("locate.h", "int locate(const char *text, const char *pattern);\n");
    assert_refused(&["test", "naive", main.path()], &["locate", "other files"]);
    let other = main.add("locate.c", NAIVE_IN_C);
    assert_eq!(verdict("naive", &[&[main.path(), &other], &ONE_CASE[..]].concat())["verdict"], "right");
    main.add("locate.c", &NAIVE_IN_C.replace("j; t[s];", "j; ;"));
    let report = verdict("naive", &[main.path(), &other, "--function", "locate"]);
    assert_eq!((&report["case"]["file"], &report["case"]["line"]), (&json!("locate.c"), &json!(3)), "{report}");
    assert_says(&report, "at line 3 of locate.c with an error: it reads out of bounds");
}

fn nothing_is_left_beside_the_file_or_in_the_temporary_folder() {
    let logging = NAIVE_IN_C.replace("    for (int s", "    fclose(fopen(\"log.txt\", \"w\"));\n    for (int s");
    let (saved, temporary) = (Saved::new("a.c", logging), tempfile::tempdir().unwrap());
    let mut test = command(["test", "naive", "a.c"]);
    assert_eq!(finish(test.args(ONE_CASE).current_dir(saved.folder()).env("TMPDIR", temporary.path())).status, 0);
    assert_eq!([saved.folder(), temporary.path()].map(|it| it.read_dir().unwrap().count()), [1, 0]);
}

fn a_program_that_cannot_be_understood_gets_no_verdict() {
    let fixed = "int main() {\n    char t[] = {'a', 'b'};\n    printf(\"%d\", t[1] == 'b');\n}\n";
    let drawn = NAIVE_IN_C.replace(
        "int locate(const char *t, const char *p) {",
        "int main() {\nchar t[99], p[99];\nscanf(\"%s %s\", t, p);",
    );
    let drawn = drawn.replace("if (!p[j]) return s;", "printf(p[j] ? \"o\" : \"X\");");
    for (source, words) in [(fixed, "ignores its input"), (&drawn, "cannot tell what")] {
        let report = verdict("naive", &[Saved::new("a.c", source).path()]);
        assert_eq!(report["verdict"], "cannot-run", "{report}");
        assert_says(&report, words);
        assert_says(&report, "--function");
    }
}

fn the_students_run_is_shown_with_its_line_and_variables() {
    let told = finish(&mut command(["test", "kmp", Saved::new("a.c", NAIVE_IN_C).path()])).out;
    // On aab in aaaa, the naive search fails at position 2, and then compares position 1.
    for words in ["goes back to position 1", "▶  3", "s = 1", "j = 0", "at 1, shifted by 1"] {
        assert!(told.contains(words), "{words}\n{told}");
    }
}

#[cfg(unix)]
fn results_are_checked_with_a_compiler_that_has_no_sanitizer() {
    use std::os::unix::fs::PermissionsExt;
    let saved = Saved::new("a.c", std::fs::read(here("right/kmp_all_in_main_with_small_arrays.c")).unwrap());
    let path = std::env::var("PATH").unwrap();
    let script = format!("#!/bin/sh\ncase \"$*\" in *-fsanitize*) exit 1;; esac\nPATH='{path}' exec cc \"$@\"\n");
    std::fs::set_permissions(saved.add("cc", &script), std::fs::Permissions::from_mode(0o755)).unwrap();
    let told = finish(command(["test", "kmp", saved.path()]).env("PATH", saved.folder()));
    let words = told.out.replace('\n', " ");
    assert!(
        told.status == 0 && words.contains("at most 18 symbols in the pattern and the text"),
        "{words}{}",
        told.error
    );
}

fn java_finds_its_other_class_and_names_the_students_file() {
    let main = "public class App {\n    public static void main(String[] a) {\n        Finder.find(\"banana\", \"an\");\n    }\n}\n";
    let saved = Saved::new("Week 3.java", main);
    assert_refused(&["test", "naive", saved.path()], &["Week 3.java:3:", "cannot find symbol variable Finder"]);
    let finder = "class Finder {\n    static int find(String text, String pattern) {\n        return text.charAt(9);\n    }\n}\n";
    saved.add("Finder.java", finder);
    let report = verdict("naive", &[&[saved.path()], &ONE_CASE[..]].concat());
    assert_eq!((&report["case"]["file"], &report["case"]["line"]), (&json!("Finder.java"), &json!(3)), "{report}");
}

fn javascript_finds_its_module_and_tells_a_syntax_error() {
    let saved = Saved::new("app.js", "const KMP = require('./kmp');\nconsole.log(new KMP('an').search('banana'));\n");
    saved.add("kmp.js", &std::fs::read_to_string(here("wrong/kmp_that_is_naive.js")).unwrap());
    assert_eq!(verdict("naive", &[&[saved.path()], &ONE_CASE[..]].concat())["case"]["got"], json!([1]));
    saved.add("kmp.js", "let i = 0;\nlet j = ;\n");
    assert_refused(&["test", "naive", saved.path()], &["kmp.js:2", "SyntaxError"]);
}
