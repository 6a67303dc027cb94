//! What a Python file defines, and one way to call it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::base::english::joined;

/// A function, or a method with what its class needs to make an object.
#[derive(Debug, Clone, Deserialize)]
pub struct StudentFunction {
    pub name: String,
    /// Those without a default value.
    pub parameters: Vec<String>,
    pub class: Option<String>,
    /// `None` for a function or a static method.
    pub class_parameters: Option<Vec<String>>,
    /// Whether another definition of the file calls it.
    pub is_helper: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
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
    /// What another function of the file gives.
    Built(Box<Call>),
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Invocation {
    /// A static method's has its class before it.
    pub name: String,
    pub arguments: Vec<Argument>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Call {
    /// Is called first.
    pub preparation: Option<Box<Call>>,
    /// Makes the object, if `function` is a method.
    pub object: Option<Invocation>,
    pub filling: Option<SetMethods>,
    pub function: Invocation,
}

/// The methods that make an object ready to search for several patterns.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct SetMethods {
    /// Is called with each pattern.
    pub add: Option<String>,
    pub finish: Option<String>,
}

impl StudentFunction {
    /// The class of a method, as a function that makes an object.
    pub fn of_its_class(&self) -> Option<Self> {
        let (name, parameters) = (self.class.clone()?, self.class_parameters.clone()?);
        Some(Self { name, parameters, class: None, class_parameters: None, is_helper: true })
    }

    pub fn full_name(&self) -> String {
        joined(self.class.iter().chain([&self.name]), ".")
    }
}

impl Call {
    /// The first `arguments` go to the class, if it takes any.
    pub fn new(definition: &StudentFunction, mut arguments: Vec<Argument>) -> Self {
        let own = arguments.split_off(definition.class_parameters.as_ref().map_or(0, Vec::len));
        let object = definition.of_its_class().map(|class| Invocation { name: class.name, arguments });
        let name = if object.is_some() { definition.name.clone() } else { definition.full_name() };
        Self { preparation: None, object, filling: None, function: Invocation { name, arguments: own } }
    }

    pub fn is_of(&self, definition: &StudentFunction) -> bool {
        joined(self.object.iter().chain([&self.function]).map(|it| &it.name), ".") == definition.full_name()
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
            Self::ListToFill => write!(out, "[0] * len(pattern)"),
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
