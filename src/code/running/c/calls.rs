//! Writes the C or C++ that makes each call. It stands at the end of the file that has the function.

use crate::base::english::joined;
use crate::code::running::call::{Argument, Call, Invocation};
use crate::code::source::{Dialect, SourceFile, ValueKind, ValueType};

/// A stream that does not wait for C's would keep its last lines to itself.
const FLUSHING: &str = "static struct StrtutorFlush { ~StrtutorFlush() { std::cout.flush(); } } strtutor_flush;\n";

/// The statements of one call. Each value gets a variable, since a parameter may be a reference.
struct CallWriter {
    dialect: Dialect,
    statements: Vec<String>,
    /// The variable that points at the text.
    text: Option<String>,
}

impl CallWriter {
    fn variable(&mut self, of_type: &str, initializer: &str) -> String {
        let name = format!("strtutor_{}", self.statements.len());
        self.statements.push(format!("{of_type} {name}{initializer};"));
        name
    }

    fn string(&mut self, source: &str, ValueType { base, depth, .. }: &ValueType) -> String {
        if *depth > 0 {
            return self.variable(&format!("{base} *"), &format!(" = ({base} *)strtutor_copy({source})"));
        }
        match base.contains("vector") {
            true => self.variable(base, &format!("({source}, {source} + __builtin_strlen({source}))")),
            false => self.variable(base, &format!(" = {source}")),
        }
    }

    /// `is_result` is whether a table that is filled is the call's result.
    fn argument(&mut self, argument: &Argument, of_type: &ValueType, is_result: bool) -> String {
        let base = &of_type.base;
        match argument {
            Argument::Pattern | Argument::Patterns => self.string("strtutor_pattern", of_type),
            Argument::Alphabet(_) => self.string("strtutor_alphabet", of_type),
            Argument::Text => {
                let text = self.string("strtutor_text", of_type);
                self.text = (of_type.depth > 0).then(|| text.clone());
                text
            }
            Argument::PatternLength => self.variable(base, " = strtutor_pattern_length"),
            Argument::TextLength => self.variable(base, " = strtutor_text_length"),
            Argument::Number(number) => self.variable(base, &format!(" = {number}")),
            Argument::Built(call) => self.call(call, false),
            _ if of_type.depth > 0 => {
                let table = format!(" = ({base} *)strtutor_table(sizeof({base}), {})", u8::from(is_result));
                self.variable(&format!("{base} *"), &table)
            }
            Argument::ListToFill => self.variable(base, "(strtutor_pattern_length)"),
            Argument::EmptyList | Argument::Collector => self.variable(base, ""),
        }
    }

    fn arguments(&mut self, invocation: &Invocation, is_result: bool) -> Vec<String> {
        invocation
            .arguments
            .iter()
            .zip(&invocation.types)
            .map(|(it, of_type)| self.argument(it, of_type, is_result))
            .collect()
    }

    /// Gives the variable that has what the call gives. It is empty if there is nothing.
    fn call(&mut self, call: &Call, is_last: bool) -> String {
        if let Some(preparation) = &call.preparation {
            self.call(preparation, false);
        }
        let mut callee = call.function.name.replace('.', "::");
        if let Some(object) = &call.object {
            let arguments = joined(self.arguments(object, false), ", ");
            let initializer = if arguments.is_empty() { "{}".into() } else { format!("({arguments})") };
            callee = format!("{}.{callee}", self.variable(&format!("static {}", object.name), &initializer));
        }
        let is_void = call.function.result.kind == ValueKind::Nothing;
        // A search's own table is no result, and may be read before it is written.
        let is_a_search = call.arguments().any(|argument| *argument == Argument::Text);
        let arguments = self.arguments(&call.function, is_last && is_void && !is_a_search);
        let written = format!("{callee}({})", joined(&arguments, ", "));
        if !is_void {
            return self
                .variable(if self.dialect == Dialect::Cpp { "auto" } else { "__auto_type" }, &format!(" = {written}"));
        }
        self.statements.push(written + ";");
        let filled = call.function.arguments.iter().rposition(Argument::is_filled);
        filled.map(|index| arguments[index].clone()).unwrap_or_default()
    }

    /// The statement that tells the result.
    fn giving(&self, call: &Call, result: &str) -> String {
        let is_a_table =
            call.function.result.kind == ValueKind::Nothing && !call.arguments().any(|it| *it == Argument::Text);
        let text = self.text.as_deref().unwrap_or("0");
        match (call.gives().kind, call.gives().depth) {
            (ValueKind::String, 1) => format!("strtutor_give_pointer((const char *){result}, (const char *){text});"),
            (ValueKind::Numbers, 1) if is_a_table => format!(
                r#"strtutor_give("{{\"list\":["); for (strtutor_int i = 0; i < strtutor_table_length({result}, sizeof *{result}); i++) {{
                strtutor_give(i ? "," : ""); strtutor_give_number({result}[i]); }} strtutor_give("]}}");"#
            ),
            (ValueKind::Nothing, _) | (_, 1..) => r#"strtutor_give("\"nothing\"");"#.into(),
            _ if self.dialect == Dialect::Cpp => format!("strtutor_give_any({result});"),
            (ValueKind::Truth, _) => {
                format!(r#"strtutor_give({result} ? "{{\"truth\":true}}" : "{{\"truth\":false}}");"#)
            }
            (ValueKind::Number | ValueKind::Unknown, _) => format!("strtutor_give_number({result});"),
            _ => r#"strtutor_give("{\"other\":\"a struct\"}");"#.into(),
        }
    }
}

/// Each call comes with the number by which a request names it.
pub fn code<'a>(calls: impl Iterator<Item = (usize, &'a Call)>, file: &SourceFile, dialect: Dialect) -> String {
    let mut code = String::from("\nstatic void strtutor_calls(strtutor_int strtutor_entry) {\n");
    for (number, call) in calls {
        let mut writer = CallWriter { dialect, statements: Vec::new(), text: None };
        let result = writer.call(call, true);
        code += &format!(
            "if (strtutor_entry == {number}) {{ {} {} }}\n",
            writer.statements.join(" "),
            writer.giving(call, &result)
        );
    }
    code += "}\nSTRTUTOR_AT_START(calls) { strtutor_offer(strtutor_calls); }\n";
    if dialect == Dialect::Cpp && file.code.contains("sync_with_stdio") {
        code += FLUSHING;
    }
    code
}
