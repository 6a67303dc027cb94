//! The ways in which a function may be meant to be called, going by its parameters and by the student's own call.

use itertools::Itertools;

use super::names::{MODULUS, meanings, suggests_a_length};
use crate::code::running::{Argument, Call, LineOrder};
use crate::code::source::{GivenValue, Parameter, StudentFunction, ValueKind, ValueType};

const MOST_CALLS: usize = 24;
const MOST_PREPARED: usize = 8;

/// What the calls of one function are made of.
struct CallMaker<'a> {
    function: &'a StudentFunction,
    symbols: &'a [char],
    /// What can stand for a table.
    tables: Vec<Argument>,
}

fn takes(of_type: &ValueType, argument: &Argument) -> bool {
    match (of_type.kind, argument) {
        (ValueKind::Unknown, _) => *argument != Argument::Collector,
        (ValueKind::String, Argument::Pattern | Argument::Text | Argument::Alphabet(_)) => true,
        (ValueKind::Number, Argument::PatternLength | Argument::TextLength | Argument::Number(_)) => true,
        (ValueKind::Numbers, Argument::ListToFill) | (ValueKind::Function, Argument::Collector) => true,
        (ValueKind::Numbers, Argument::EmptyList) => of_type.depth == 0,
        (ValueKind::Numbers | ValueKind::Other, Argument::Built(call)) => call.gives() == of_type,
        _ => false,
    }
}

impl CallMaker<'_> {
    /// The length that a number in the student's own call is, if it is that of a string there.
    fn measured(&self, parameter: &Parameter) -> Option<Argument> {
        let Some(GivenValue::Number(number)) = parameter.given else { return None };
        let length = Some(GivenValue::String { length: number.try_into().ok()? });
        let string = self.own_string(self.function.all_parameters().find(|it| it.given == length)?)?;
        Some(if string == Argument::Text { Argument::TextLength } else { Argument::PatternLength })
    }

    fn own_numbers(&self, parameter: &Parameter) -> Vec<Argument> {
        let Some(GivenValue::Number(number)) = parameter.given else { return Vec::new() };
        // One number can be a length by chance.
        let numbers = self.function.all_parameters().filter(|it| self.measured(it).is_some()).count();
        match self.measured(parameter) {
            Some(length) if numbers == 1 && !suggests_a_length(&parameter.name) => {
                vec![Argument::Number(number), length]
            }
            length => length.into_iter().chain([Argument::Number(number)]).collect(),
        }
    }

    /// Of two strings in the student's own call, the longer one is the text.
    fn own_string(&self, parameter: &Parameter) -> Option<Argument> {
        let length =
            |it: &Parameter| if let Some(GivenValue::String { length }) = it.given { Some(length) } else { None };
        let (own, lengths) = (length(parameter)?, self.function.all_parameters().filter_map(length));
        let (shortest, longest) = lengths.minmax().into_option()?;
        (shortest < longest).then_some(if own == longest { Argument::Text } else { Argument::Pattern })
    }

    /// The likeliest first.
    fn arguments_for(&self, parameter: &Parameter) -> Vec<Argument> {
        let by_name = meanings(&parameter.name, self.symbols, &self.tables);
        let by_type = match parameter.of_type.kind {
            ValueKind::Unknown
                if !by_name.is_empty() || parameter.given.is_some_and(|it| matches!(it, GivenValue::Number(_))) =>
            {
                Vec::new()
            }
            ValueKind::Number if by_name.iter().any(|it| takes(&parameter.of_type, it)) => Vec::new(),
            ValueKind::Number => {
                vec![Argument::TextLength, Argument::PatternLength, Argument::Number(0), Argument::Number(MODULUS)]
            }
            ValueKind::Function => vec![Argument::Collector],
            _ => [&[Argument::Text, Argument::Pattern], &self.tables[..]].concat(),
        };
        let own = self.own_numbers(parameter).into_iter().chain(self.own_string(parameter));
        own.chain(by_name).chain(by_type).filter(|it| takes(&parameter.of_type, it)).unique().collect()
    }

    fn calls(&self, arguments_for: impl Fn(&Parameter) -> Vec<Argument>, fits: impl Fn(&Call) -> bool) -> Vec<Call> {
        let for_object = self.function.class_parameters.as_ref().map_or(0, Vec::len);
        let mut choices = vec![Vec::new()];
        for parameter in self.function.all_parameters() {
            let arguments = arguments_for(parameter);
            let longer = choices.iter().flat_map(|before: &Vec<Argument>| {
                // A method may get again what its object has got.
                let beside = before.get(for_object..).unwrap_or(before);
                let unused =
                    arguments.iter().filter(move |it| matches!(it, Argument::Number(_)) || !beside.contains(it));
                unused.map(move |next| [before, std::slice::from_ref(next)].concat())
            });
            choices = longer.take(MOST_CALLS * MOST_CALLS).collect();
        }
        choices.into_iter().map(|arguments| Call::new(self.function, arguments)).filter(fits).take(MOST_CALLS).collect()
    }
}

/// The calls that build a table from one string, which is given as the pattern.
pub fn table_calls(function: &StudentFunction, symbols: &[char]) -> Vec<Call> {
    let maker = CallMaker { function, symbols, tables: vec![Argument::ListToFill, Argument::EmptyList] };
    let of_one_string = |parameter: &Parameter| {
        let mut arguments = maker.arguments_for(parameter);
        if arguments == [Argument::Text] {
            return vec![Argument::Pattern];
        }
        arguments.retain(|it| !matches!(it, Argument::Text | Argument::TextLength));
        arguments
    };
    maker.calls(of_one_string, |call| call.arguments().filter(|it| **it == Argument::Pattern).count() == 1)
}

/// The same call for the text, from which an index is built.
fn on_text(mut call: Call) -> Call {
    for argument in &mut call.function.arguments {
        match argument {
            Argument::Pattern => *argument = Argument::Text,
            Argument::PatternLength => *argument = Argument::TextLength,
            _ => {}
        }
    }
    call
}

/// The calls that search. A table that one needs is built by another function of the file.
pub fn search_calls(
    function: &StudentFunction,
    all: &[StudentFunction],
    symbols: &[char],
    order: Option<LineOrder>,
) -> Vec<Call> {
    let is_other = |it: &&StudentFunction| it.full_name() != function.full_name();
    let mut others = Vec::from_iter(all.iter().filter(is_other).cloned());
    let classes = others.iter().filter_map(StudentFunction::of_its_class).unique_by(|class| class.name.clone());
    others.extend(Vec::from_iter(classes));

    let first_call = |other: &StudentFunction| table_calls(other, symbols).into_iter().next();
    let mut builders = Vec::from_iter(others.iter().filter_map(first_call));
    builders.extend(builders.clone().into_iter().map(on_text));
    let built = builders.into_iter().map(|call| Argument::Built(call.into()));
    let maker =
        CallMaker { function, symbols, tables: built.chain([Argument::ListToFill, Argument::EmptyList]).collect() };
    let arguments_for = |parameter: &Parameter| {
        let arguments = maker.arguments_for(parameter);
        let is_a_string = matches!(arguments[..], [Argument::Text] | [Argument::Pattern, ..]);
        // The student's word counts for more than the names.
        if is_a_string && order.is_some() { vec![Argument::Pattern, Argument::Text] } else { arguments }
    };
    let gets_both_strings =
        |call: &Call| LineOrder::of(call.arguments()).is_some_and(|own| order.is_none_or(|it| it == own));
    let plain = maker.calls(arguments_for, gets_both_strings);

    // A function that only the main program calls may fill a global table, which the search then reads.
    let mut calls = plain.clone();
    let prepares = |it: &&StudentFunction| !it.is_helper && it.class_parameters.is_none() && it.file == function.file;
    for preparation in others.iter().filter(prepares).filter_map(first_call) {
        for call in plain.iter().take(MOST_PREPARED) {
            calls.push(Call { preparation: Some(preparation.clone().into()), ..call.clone() });
        }
    }
    calls
}
