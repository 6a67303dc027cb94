//! What a program defines, and what its source tells about the way to run it.

use serde::Deserialize;

use crate::base::english::joined;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct ProgramOutline {
    pub functions: Vec<StudentFunction>,
    /// `None` if the files only define things.
    pub main: Option<MainProgram>,
    pub arithmetic: HashClues,
    /// The sizes of its fixed arrays, the smallest first.
    pub sizes: Vec<usize>,
}

/// A function, or a method with what its class needs to make an object.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct StudentFunction {
    pub name: String,
    /// Those without a default value.
    pub parameters: Vec<Parameter>,
    pub result: ValueType,
    pub class: Option<String>,
    /// `None` for a function or a static method.
    pub class_parameters: Option<Vec<Parameter>>,
    /// Whether another function with parameters calls it.
    pub is_helper: bool,
    /// An index into the program's files.
    pub file: usize,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct Parameter {
    pub name: String,
    pub of_type: ValueType,
    /// What the student's own call passes.
    pub given: Option<GivenValue>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum GivenValue {
    Number(i64),
    String { length: usize },
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(default)]
pub struct ValueType {
    pub kind: ValueKind,
    /// As the source writes it, without `const`, `&`, `*` and `[]`.
    pub base: String,
    /// The number of its `*` and `[]`.
    pub depth: usize,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ValueKind {
    Nothing,
    Truth,
    Number,
    Symbol,
    /// Also an array of symbols.
    String,
    /// A list or an array of them.
    Numbers,
    Function,
    Other,
    /// The source does not tell.
    #[default]
    Unknown,
}

/// What the program does when it is started.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct MainProgram {
    pub reads_input: bool,
    /// What it reads, in the order of the source, as far as that can be told.
    pub asks: Vec<Asked>,
    pub reads_arguments: bool,
    pub opens_files: bool,
    /// The strings that a case's strings can stand in for. There are none if it reads input.
    pub strings: Vec<FixedString>,
    /// In Java, the class that has `main`. In JavaScript, the file that is started.
    pub owner: String,
}

#[derive(Debug, Clone, Deserialize)]
pub struct Asked {
    pub is_number: bool,
    /// The variable's name, and the prompt.
    pub hint: String,
}

#[derive(Debug, Clone, Deserialize)]
pub struct FixedString {
    pub length: usize,
    pub line: usize,
}

/// What the source tells about a hash in it.
#[derive(Debug, Clone, Default, Deserialize)]
pub struct HashClues {
    /// Its constants, the largest first.
    pub numbers: Vec<u64>,
    /// Whether it takes a remainder, or masks bits.
    pub reduces: bool,
}

impl StudentFunction {
    /// The class of a method, as a function that makes an object.
    pub fn of_its_class(&self) -> Option<Self> {
        let (name, parameters) = (self.class.clone()?, self.class_parameters.clone()?);
        Some(Self { name, parameters, is_helper: true, file: self.file, ..Self::default() })
    }

    pub fn full_name(&self) -> String {
        joined(self.class.iter().chain([&self.name]), ".")
    }

    /// Those of its class first.
    pub fn all_parameters(&self) -> impl Iterator<Item = &Parameter> + Clone {
        self.class_parameters.iter().flatten().chain(&self.parameters)
    }
}
