//! One way to call a student's function.

use std::fmt;

use serde::Serialize;

use crate::base::english::joined;
use crate::code::source::{Parameter, StudentFunction, ValueKind, ValueType};

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Argument {
    Pattern,
    /// A list of them.
    Patterns,
    Text,
    PatternLength,
    TextLength,
    Number(i64),
    /// The symbols that the cases use.
    Alphabet(String),
    /// A list of m zeros, which the function fills.
    ListToFill,
    /// A list to which the function adds.
    EmptyList,
    /// A function that keeps what it is given.
    Collector,
    /// What another function of the file gives.
    Built(Box<Call>),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Invocation {
    /// A static method's has its class before it.
    pub name: String,
    pub arguments: Vec<Argument>,
    /// An index into the program's files.
    pub file: usize,
    /// One for each argument.
    #[serde(skip)]
    pub types: Vec<ValueType>,
    #[serde(skip)]
    pub result: ValueType,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Call {
    /// Is called first.
    pub preparation: Option<Box<Call>>,
    /// Makes the object, if `function` is a method.
    pub object: Option<Invocation>,
    pub filling: Option<SetMethods>,
    pub function: Invocation,
}

/// The methods that make an object ready to search for several patterns.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
pub struct SetMethods {
    /// Is called with each pattern.
    pub add: Option<String>,
    pub finish: Option<String>,
}

impl Argument {
    pub fn is_filled(&self) -> bool {
        matches!(self, Self::ListToFill | Self::EmptyList)
    }
}

impl Invocation {
    fn new(function: &StudentFunction, name: String, arguments: Vec<Argument>) -> Self {
        let types = function.parameters.iter().map(|parameter: &Parameter| parameter.of_type.clone()).collect();
        Self { name, arguments, file: function.file, types, result: function.result.clone() }
    }
}

impl Call {
    /// The first `arguments` go to the class, if it takes any.
    pub fn new(definition: &StudentFunction, mut arguments: Vec<Argument>) -> Self {
        let own = arguments.split_off(definition.class_parameters.as_ref().map_or(0, Vec::len));
        let object = definition.of_its_class().map(|class| Invocation::new(&class, class.name.clone(), arguments));
        let name = if object.is_some() { definition.name.clone() } else { definition.full_name() };
        Self { preparation: None, object, filling: None, function: Invocation::new(definition, name, own) }
    }

    pub fn full_name(&self) -> String {
        joined(self.object.iter().chain([&self.function]).map(|it| &it.name), ".")
    }

    pub fn is_of(&self, definition: &StudentFunction) -> bool {
        self.full_name() == definition.full_name()
    }

    /// The type of its result, or else of the list that it fills.
    pub fn gives(&self) -> &ValueType {
        let Invocation { arguments, types, result, .. } = &self.function;
        let filled = arguments.iter().zip(types).rfind(|(argument, _)| argument.is_filled());
        match filled {
            Some((_, list)) if result.kind == ValueKind::Nothing => list,
            _ => result,
        }
    }

    pub fn arguments(&self) -> impl Iterator<Item = &Argument> {
        self.object.iter().chain([&self.function]).flat_map(|invocation| &invocation.arguments)
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pattern => write!(out, "pattern"),
            Self::Patterns => write!(out, "patterns"),
            Self::Text => write!(out, "text"),
            Self::PatternLength => write!(out, "len(pattern)"),
            Self::TextLength => write!(out, "len(text)"),
            Self::Number(number) => write!(out, "{number}"),
            Self::Alphabet(symbols) => write!(out, "'{symbols}'"),
            Self::ListToFill => write!(out, "a table to fill"),
            Self::EmptyList => write!(out, "an empty list"),
            Self::Collector => write!(out, "a function that collects"),
            Self::Built(call) => write!(out, "{call}"),
        }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(preparation) = &self.preparation {
            write!(out, "after {preparation}, ")?;
        }
        if let Some(SetMethods { add, finish }) = &self.filling {
            let steps = add.iter().map(|add| format!("{add}(pattern) for each pattern"));
            write!(out, "after {}, ", joined(steps.chain(finish.iter().map(|it| format!("{it}()"))), " and "))?;
        }
        let written = |it: &Invocation| format!("{}({})", it.name, joined(&it.arguments, ", "));
        write!(out, "{}", joined(self.object.iter().chain([&self.function]).map(written), "."))
    }
}
