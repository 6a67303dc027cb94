//! Headers that a student's program expects, and that the compiler may lack or be slow to read.

use std::collections::HashSet;

use crate::base::error::Result;
use crate::code::running::folder::Folder;
use crate::code::source::{Dialect, SourceFile, StudentFiles};

const ALWAYS: &str =
    "algorithm cassert cctype climits cmath cstdint cstdio cstdlib cstring ctime iostream string utility vector";
/// Each header, and the names that call for it.
const BY_NAME: [(&str, &str); 22] = [
    ("array", "array"),
    ("bitset", "bitset"),
    ("chrono", "chrono"),
    ("complex", "complex"),
    ("deque", "deque"),
    ("fstream", "ifstream ofstream fstream"),
    ("functional", "function greater less hash boyer_moore_searcher"),
    ("iomanip", "setw setprecision setfill"),
    ("iterator", "back_inserter ostream_iterator istream_iterator"),
    ("limits", "numeric_limits"),
    ("list", "list"),
    ("map", "map multimap"),
    ("memory", "unique_ptr shared_ptr make_unique make_shared"),
    ("numeric", "accumulate iota gcd"),
    ("queue", "queue priority_queue"),
    ("random", "mt19937 mt19937_64 random_device uniform_int_distribution"),
    ("regex", "regex"),
    ("set", "set multiset"),
    ("sstream", "stringstream istringstream ostringstream"),
    ("stack", "stack"),
    ("unordered_map", "unordered_map"),
    ("unordered_set", "unordered_set"),
];
/// Those of Turbo C and of Visual Studio. What a program calls in them is rewritten.
const MISSING: [(&str, &str); 8] = [
    ("conio.h", ""),
    ("dos.h", ""),
    ("process.h", "#include <stdlib.h>"),
    ("malloc.h", "#include <stdlib.h>"),
    ("windows.h", "#include <stdlib.h>\n#include <string.h>"),
    ("stdafx.h", "#include <stdio.h>"),
    ("pch.h", ""),
    ("iostream.h", "#include <iostream>\nusing namespace std;"),
];

/// What `bits/stdc++.h` stands for. To read all of it takes most of a test's time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Headers {
    Used,
    All,
}

fn includes<'a>(headers: impl Iterator<Item = &'a str>) -> String {
    headers.map(|header| format!("#include <{header}>\n")).collect()
}

pub fn write(folder: &Folder, program: &StudentFiles, headers: Headers) -> Result<()> {
    MISSING.iter().try_for_each(|(name, content)| folder.write(&format!("missing/{name}"), content))?;
    let words = program.files.iter().flat_map(|file| file.code.split(|it: char| !it.is_alphanumeric() && it != '_'));
    let words = HashSet::<&str>::from_iter(words);
    let is_wanted = |names: &str| headers == Headers::All || names.split(' ').any(|name| words.contains(name));
    let mut content = includes(ALWAYS.split(' ').chain(BY_NAME.iter().filter(|it| is_wanted(it.1)).map(|it| it.0)));
    if headers == Headers::All {
        content += "#if __has_include_next(<bits/stdc++.h>)\n#include_next <bits/stdc++.h>\n#endif\n";
    }
    folder.write("lean/bits/stdc++.h", &content)
}

/// Online judges include the usual headers, so pasted code does not.
pub fn for_a_bare_file(file: &SourceFile, dialect: Dialect) -> String {
    let usual = match dialect {
        _ if file.code.lines().any(|line| line.trim_start_matches(['#', ' ']).starts_with("include")) => {
            return String::new();
        }
        Dialect::Cpp => "#include <bits/stdc++.h>\nusing namespace std;\n".into(),
        _ => includes(["stdbool.h", "stdio.h", "stdlib.h", "string.h"].into_iter()),
    };
    usual + "#line 1\n"
}
