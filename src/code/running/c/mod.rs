//! Compiles a C or C++ program with the helper from `assets/c/`, and with a function for each way to call it.
//!
//! The first build has all that a test can use. If the compiler refuses it, later ones do with less.

mod calls;
mod headers;

use std::process::Command;

use super::folder::{Complaint, Folder};
use super::helper::{Helper, READY};
use super::{Call, Megabytes};
use crate::base::error::{Error, Result};
use crate::code::source::{Dialect, Rewritten, SourceFile, StudentFiles};
use headers::Headers;

const HELPER: [(&str, &str); 2] = [
    ("strtutor.h", include_str!("../../../../assets/c/strtutor.h")),
    ("strtutor.hpp", include_str!("../../../../assets/c/strtutor.hpp")),
];
const SERVING: &str = include_str!("../../../../assets/c/strtutor_serving.c");
const PROGRAM: &str = "strtutor.exe";
/// What an older or a laxer compiler lets pass is let pass here too. A hash may rely on numbers that wrap around.
const LENIENT: &str = "-O0 -w -fwrapv -fcommon -fpermissive -DONLINE_JUDGE -DCLK_TCK=CLOCKS_PER_SEC -Wno-error=implicit-function-declaration \
    -Wno-error=implicit-int -Wno-error=int-conversion -Wno-error=incompatible-pointer-types -Wno-error=return-type -Wno-narrowing";
const CHECKING_BOUNDS: &str =
    "-fsanitize=address -fno-common -fno-sanitize-address-use-after-scope -DSTRTUTOR_CHECKS_BOUNDS";
const CHECKING_CONTAINERS: &str = "-D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST";

#[derive(Clone, Copy)]
struct Build {
    standard: &'static str,
    headers: Headers,
    is_watched: bool,
    checks_bounds: bool,
    has_calls: bool,
}

pub struct CProgram<'a> {
    pub folder: &'a Folder,
    pub program: &'a StudentFiles,
    pub code: &'a Rewritten,
    pub calls: &'a [Call],
    pub memory: Megabytes,
}

/// A program that has been built and started, and what it can do.
pub struct Compiled {
    pub helper: Helper,
    pub checks_bounds: bool,
    pub has_calls: bool,
}

pub fn command(folder: &Folder) -> Command {
    folder.command(folder.path().join(PROGRAM))
}

impl CProgram<'_> {
    fn is_cpp(&self) -> bool {
        self.program.dialect == Dialect::Cpp
    }

    /// The file that is compiled in order to get this one.
    fn unit_of<'a>(&'a self, file: &'a SourceFile) -> &'a SourceFile {
        let includer =
            |inner: &&SourceFile| self.program.files.iter().find(|it| it.includes().any(|name| name == inner.name()));
        std::iter::successors(Some(file), includer).take(self.program.files.len()).last().unwrap_or(file)
    }

    /// Gives the names of the files to compile.
    fn write_files(&self, build: Build) -> Result<Vec<String>> {
        let mut units = Vec::new();
        let codes = if build.is_watched { &self.code.watched } else { &self.code.plain };
        for (file, code) in self.program.files.iter().zip(codes) {
            let mut code = code.clone();
            if std::ptr::eq(self.unit_of(file), file) {
                let is_here = |call: &Call| std::ptr::eq(self.unit_of(&self.program.files[call.function.file]), file);
                let calls = self.calls.iter().enumerate().filter(|(_, call)| build.has_calls && is_here(call));
                code = headers::for_a_bare_file(file, self.program.dialect)
                    + &code
                    + &calls::code(calls, file, self.program.dialect);
                // A compiler takes a header for something to precompile.
                let ending = if file.is_header() { if self.is_cpp() { ".cpp" } else { ".c" } } else { "" };
                units.push(format!("./{}{ending}", file.name()));
                self.folder.write(&units[units.len() - 1], &code)?;
            } else {
                self.folder.write(&file.name(), &code)?;
            }
        }
        Ok(units)
    }

    fn compile(&self, build: Build) -> Result<Result<(), Complaint>> {
        let serving = if self.is_cpp() { "strtutor_serving.cpp" } else { "strtutor_serving.c" };
        self.folder.write(serving, SERVING)?;
        headers::write(self.folder, self.program, build.headers)?;
        let mut flags =
            format!("-std={} {LENIENT} -include strtutor.h -I lean -idirafter missing -o {PROGRAM}", build.standard);
        if build.checks_bounds {
            flags += &format!(" {CHECKING_BOUNDS}");
        }
        if self.is_cpp() {
            flags += &format!(" -fno-access-control {CHECKING_CONTAINERS} -x c++");
        } else {
            flags += " -x c";
        }
        let mut arguments = Vec::from_iter(flags.split_whitespace().chain([serving]).map(String::from));
        arguments.extend(self.write_files(build)?);
        for folder in
            self.program.files.iter().filter_map(|file| std::path::absolute(file.path.with_file_name(".")).ok())
        {
            arguments.extend(["-iquote".into(), folder.to_string_lossy().into()]);
        }
        arguments.push("-lm".into());
        self.folder
            .compile(if self.is_cpp() { &["c++", "g++", "clang++"] } else { &["cc", "gcc", "clang"] }, &arguments)
    }

    /// `None` if it does not compile, or does not start.
    fn started(&self, build: Build) -> Result<Option<Compiled>> {
        if self.compile(build)?.is_err() {
            return Ok(None);
        }
        let Some(mut helper) = Helper::start(command(self.folder), self.memory) else { return Ok(None) };
        let is_ready = helper.greeting().is_some_and(|greeting| greeting == READY);
        Ok(is_ready.then_some(Compiled { helper, checks_bounds: build.checks_bounds, has_calls: build.has_calls }))
    }

    /// The build with least of ours in it, for the first standard under which that compiles.
    fn plainest(&self, standards: &[&'static str]) -> Result<Build> {
        let plain = |standard| Build {
            standard,
            headers: Headers::All,
            is_watched: false,
            checks_bounds: false,
            has_calls: false,
        };
        let Err(complaint) = self.compile(plain(standards[0]))? else { return Ok(plain(standards[0])) };
        for &standard in &standards[1..] {
            if self.compile(plain(standard))?.is_ok() {
                return Ok(plain(standard));
            }
        }
        Err(Complaint(complaint.0.trim_start_matches("./").into()).error())
    }

    pub fn build(&self) -> Result<Compiled> {
        HELPER.iter().try_for_each(|(name, helper)| self.folder.write(name, helper))?;
        let standards: &[_] = if self.is_cpp() { &["gnu++17", "gnu++11", "gnu++20"] } else { &["gnu17", "gnu2x"] };
        let full = Build {
            standard: standards[0],
            headers: Headers::Used,
            is_watched: true,
            checks_bounds: true,
            has_calls: true,
        };
        if let Some(compiled) = self.started(full)? {
            return Ok(compiled);
        }
        let plainest = self.plainest(standards)?;
        for (has_calls, is_watched, checks_bounds) in itertools::iproduct!([true, false], [true, false], [true, false])
        {
            if let Some(compiled) = self.started(Build { has_calls, is_watched, checks_bounds, ..plainest })? {
                return Ok(compiled);
            }
        }
        Err(Error::new("the compiled program does not start", "set TMPDIR to a folder in which programs may run"))
    }
}
