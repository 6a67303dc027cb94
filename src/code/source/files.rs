//! The files of one program. Their lines are numbered on from one file to the next, so a number names a line.

use std::path::{Path, PathBuf};

use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::model::text::{Source, read_string};

const SOURCE_LIMIT: usize = 1 << 20;
/// The time to read and rewrite a program grows faster than its size.
const REWRITING_LIMIT: usize = 128 << 10;
const MOST_FILES: usize = 50;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Python,
    C,
    Cpp,
    Java,
    JavaScript,
}

#[derive(Debug, Clone)]
pub struct SourceFile {
    pub path: PathBuf,
    pub code: String,
    /// The lines of all files before this one.
    pub lines_before: usize,
}

#[derive(Debug, Clone)]
pub struct StudentFiles {
    pub dialect: Dialect,
    /// At least one.
    pub files: Vec<SourceFile>,
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl Dialect {
    fn of_file(path: &Path) -> Result<Self> {
        match ending(path).as_str() {
            "py" => Ok(Self::Python),
            "c" | "h" => Ok(Self::C),
            "cpp" | "cc" | "cxx" | "hpp" => Ok(Self::Cpp),
            "java" => Ok(Self::Java),
            "js" | "mjs" | "cjs" => Ok(Self::JavaScript),
            _ => Err(Error::new(
                format!("{} is not a .py, .c, .cpp, .java or .js file", path.display()),
                "for another language, put the command after --, as in -- ./search",
            )),
        }
    }

    /// C beside C++ is compiled as C++.
    pub fn of(paths: &[PathBuf]) -> Result<Self> {
        let mut dialect = Self::of_file(&paths[0])?;
        for path in &paths[1..] {
            match (dialect, Self::of_file(path)?) {
                (Self::C, Self::Cpp) | (Self::Cpp, Self::C) => dialect = Self::Cpp,
                (one, other) if one == other => {}
                _ => {
                    let cause = format!("{} and {} are in different languages", paths[0].display(), path.display());
                    return Err(Error::new(cause, "name the files of one program"));
                }
            }
        }
        Ok(dialect)
    }

    pub fn is_c_or_cpp(self) -> bool {
        matches!(self, Self::C | Self::Cpp)
    }
}

impl SourceFile {
    /// Without its folder.
    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into()
    }

    pub fn is_header(&self) -> bool {
        matches!(ending(&self.path).as_str(), "h" | "hpp")
    }

    /// What stands in quotes after each `#include`.
    pub fn includes(&self) -> impl Iterator<Item = &str> {
        let directives = self.code.lines().filter_map(|line| line.trim().strip_prefix('#'));
        directives.filter_map(|directive| directive.trim().strip_prefix("include")?.split('"').nth(1))
    }

    /// The files beside this one that it may need. Some of them do not exist.
    fn neighbours(&self, dialect: Dialect) -> Vec<PathBuf> {
        let names = match dialect {
            Dialect::Python => Vec::new(),
            Dialect::C | Dialect::Cpp => {
                self.includes().filter(|it| !it.contains(['/', '\\'])).map(Into::into).collect()
            }
            Dialect::Java => self.classes_used().map(|class| format!("{class}.java")).collect(),
            Dialect::JavaScript => {
                let modules = self.code.split(['"', '\'']).filter_map(|quoted| quoted.strip_prefix("./"));
                modules.flat_map(|module| [module.into(), format!("{module}.js")]).collect()
            }
        };
        let paths = names.iter().map(|name: &String| self.path.with_file_name(name));
        paths.filter(|path| Dialect::of_file(path).is_ok()).collect()
    }

    /// The names that stand as `new Name` or `Name.`, and that this file does not define.
    fn classes_used(&self) -> impl Iterator<Item = &str> {
        let code = self.code.as_str();
        let words = code.split(|it: char| !it.is_alphanumeric() && it != '_');
        let names = std::collections::BTreeSet::from_iter(words.filter(|word| word.starts_with(char::is_uppercase)));
        let is_used = move |name: &&str| code.contains(&format!("new {name}(")) || code.contains(&format!("{name}."));
        names.into_iter().filter(is_used).filter(move |name| !code.contains(&format!("class {name}")))
    }
}

impl StudentFiles {
    /// With the headers, classes and modules beside them that they name.
    pub fn read(host: &dyn Host, paths: &[PathBuf]) -> Result<Self> {
        let mut program = Self { dialect: Dialect::of(paths)?, files: Vec::new() };
        paths.iter().try_for_each(|path| program.add(host, path))?;
        let mut searched = 0;
        while let Some(file) = program.files.get(searched) {
            for neighbour in file.neighbours(program.dialect).iter().filter(|path| path.is_file()) {
                program.add(host, neighbour)?;
            }
            searched += 1;
        }
        Ok(program)
    }

    fn add(&mut self, host: &dyn Host, path: &Path) -> Result<()> {
        if let Some(namesake) = self.files.iter().find(|file| file.path.file_name() == path.file_name()) {
            if namesake.path.canonicalize().ok() == path.canonicalize().ok() {
                return Ok(());
            }
            return Err(Error::new(
                format!("two files are named {}", namesake.name()),
                "name the files of one program",
            ));
        }
        if self.files.len() == MOST_FILES {
            return Err(Error::new(format!("the program has more than {MOST_FILES} files"), "test a smaller one"));
        }
        let code = read_string(host, &Source::named(path), SOURCE_LIMIT)
            .map_err(|error| Error::new(error.cause(), "give a source file of at most 1 MiB"))?;
        let size = code.len() + self.files.iter().map(|file| file.code.len()).sum::<usize>();
        if self.dialect != Dialect::Python && size > REWRITING_LIMIT {
            return Err(Error::new("the program has more than 128 KiB of source", "test it as a command, after --"));
        }
        let lines_before = self.files.last().map_or(0, |last| last.lines_before + last.code.lines().count() + 1);
        self.files.push(SourceFile { path: path.into(), code, lines_before });
        Ok(())
    }

    /// The file that has this line, and the line's number in that file.
    pub fn place(&self, line: usize) -> (&SourceFile, usize) {
        let file = self.files.iter().rfind(|file| file.lines_before < line).unwrap_or(&self.files[0]);
        (file, line - file.lines_before)
    }

    /// Follows the word "line".
    pub fn line_name(&self, line: usize) -> String {
        let (file, number) = self.place(line);
        if self.files.len() == 1 { number.to_string() } else { format!("{number} of {}", file.name()) }
    }
}
