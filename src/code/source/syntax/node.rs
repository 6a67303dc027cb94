//! One node of a syntax tree, seen the same way in each language.

use std::ops::Range;

use tree_sitter::Node;

use crate::code::source::files::SourceFile;

#[derive(Clone, Copy)]
pub struct SyntaxNode<'a> {
    pub node: Node<'a>,
    pub file: &'a SourceFile,
}

/// A call of a function, a method or a constructor.
pub struct WrittenCall<'a> {
    pub receiver: Option<SyntaxNode<'a>>,
    /// Without its namespace.
    pub name: &'a str,
    pub arguments: Vec<SyntaxNode<'a>>,
}

/// These leave a symbol what it is, as far as a comparison goes.
const CASE_FOLDERS: [&str; 5] = ["tolower", "toupper", "toLowerCase", "toUpperCase", "static_cast"];
const FUNCTIONS: [&str; 10] = [
    "function_definition",
    "method_declaration",
    "constructor_declaration",
    "lambda_expression",
    "function_declaration",
    "generator_function_declaration",
    "function_expression",
    "generator_function",
    "arrow_function",
    "method_definition",
];

impl PartialEq for SyntaxNode<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.node.id() == other.node.id()
    }
}

impl<'a> SyntaxNode<'a> {
    fn with(self, node: Node<'a>) -> Self {
        Self { node, ..self }
    }

    pub fn kind(self) -> &'static str {
        self.node.kind()
    }

    pub fn is(self, kinds: &[&str]) -> bool {
        kinds.contains(&self.kind())
    }

    /// Without a comment at its end, which JavaScript's grammar counts in where the semicolon is left out.
    pub fn range(self) -> Range<usize> {
        let mut last = self.node;
        while let Some(child) = last.children(&mut last.walk()).filter(|it| !it.is_extra()).last() {
            last = child;
        }
        self.node.start_byte()..last.end_byte()
    }

    pub fn text(self) -> &'a str {
        &self.file.code[self.node.byte_range()]
    }

    /// Counted through all files.
    pub fn line(self) -> usize {
        self.file.lines_before + self.node.start_position().row + 1
    }

    pub fn contains(self, other: Self) -> bool {
        let (outer, inner) = (self.node.byte_range(), other.node.byte_range());
        std::ptr::eq(self.file, other.file) && outer.start <= inner.start && inner.end <= outer.end
    }

    pub fn field(self, name: &str) -> Option<Self> {
        self.node.child_by_field_name(name).map(|node| self.with(node))
    }

    /// The first of these fields that it has.
    pub fn any_field(self, names: &[&str]) -> Option<Self> {
        names.iter().find_map(|name| self.field(name))
    }

    pub fn fields(self, name: &str) -> Vec<Self> {
        self.node.children_by_field_name(name, &mut self.node.walk()).map(|node| self.with(node)).collect()
    }

    /// Without punctuation, keywords and comments.
    pub fn children(self) -> Vec<Self> {
        self.node.named_children(&mut self.node.walk()).filter(|it| !it.is_extra()).map(|it| self.with(it)).collect()
    }

    /// Whether this keyword stands in it, or among its modifiers.
    pub fn has_word(self, word: &str) -> bool {
        let has = |node: Node| node.children(&mut node.walk()).any(|it| self.with(it).text() == word);
        has(self.node) || self.children().iter().any(|it| it.kind() == "modifiers" && has(it.node))
    }

    pub fn parent(self) -> Option<Self> {
        self.node.parent().map(|node| self.with(node))
    }

    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(self.parent(), |it| it.parent())
    }

    /// Itself and all below it, in the order of the source.
    pub fn descendants(self) -> Vec<Self> {
        let (mut found, mut waiting) = (Vec::new(), vec![self]);
        while let Some(next) = waiting.pop() {
            found.push(next);
            waiting.extend(next.children().into_iter().rev());
        }
        found
    }

    pub fn is_function(self) -> bool {
        self.is(&FUNCTIONS)
    }

    pub fn enclosing_function(self) -> Option<Self> {
        self.ancestors().find(|it| it.is_function())
    }

    pub fn is_loop(self) -> bool {
        self.is(&["for_statement", "while_statement", "do_statement"]) || self.loop_over().is_some()
    }

    /// What a loop of the form "for each" goes through.
    pub fn loop_over(self) -> Option<Self> {
        match self.kind() {
            "for_range_loop" => self.field("right"),
            "for_in_statement" if self.has_word("of") => self.field("right"),
            "enhanced_for_statement" => self.field("value"),
            _ => None,
        }
    }

    pub fn is_string_literal(self) -> bool {
        self.is(&["string_literal", "string"])
    }

    pub fn is_literal(self) -> bool {
        let is_signed =
            self.kind() == "unary_expression" && self.children().iter().all(|it| it.kind().contains("number"));
        is_signed
            || self.kind().ends_with("literal")
            || self.is(&["string", "number", "null", "undefined", "true", "false"])
    }

    /// The operator and the two sides of a binary expression.
    pub fn as_binary(self) -> Option<(&'a str, Self, Self)> {
        if self.kind() != "binary_expression" {
            return None;
        }
        Some((self.field("operator")?.text(), self.field("left")?, self.field("right")?))
    }

    /// The two sides of `==` or `!=`.
    pub fn as_equality(self) -> Option<[Self; 2]> {
        let (operator, left, right) = self.as_binary()?;
        matches!(operator, "==" | "!=" | "===" | "!==").then_some([left, right])
    }

    /// The array and the index of `a[i]`.
    pub fn as_subscript(self) -> Option<(Self, Self)> {
        if !self.is(&["subscript_expression", "array_access"]) {
            return None;
        }
        let index = self.field("index").or_else(|| self.field("indices")?.children().pop())?;
        Some((self.any_field(&["argument", "array", "object"])?, index))
    }

    /// The pointer of `*p`.
    pub fn as_dereference(self) -> Option<Self> {
        let is_one = self.kind() == "pointer_expression" && self.text().starts_with('*');
        if is_one { self.field("argument") } else { None }
    }

    /// The last name in `a.b`, `a::b` or `b<T>`.
    pub fn last_name(self) -> Self {
        match self.any_field(&["field", "property", "name"]) {
            Some(inner) => inner.last_name(),
            None if self.kind() == "generic_type" => self.children().first().map_or(self, |it| it.last_name()),
            None => self,
        }
    }

    pub fn as_call(self) -> Option<WrittenCall<'a>> {
        let (receiver, name) = match self.kind() {
            "call_expression" => {
                let function = self.field("function")?;
                let is_method = function.is(&["field_expression", "member_expression"]);
                (if is_method { function.any_field(&["argument", "object"]) } else { None }, function)
            }
            "method_invocation" => (self.field("object"), self.field("name")?),
            "new_expression" | "object_creation_expression" => (None, self.any_field(&["constructor", "type"])?),
            _ => return None,
        };
        let arguments = self.field("arguments").map(Self::children).unwrap_or_default();
        Some(WrittenCall { receiver, name: name.last_name().text(), arguments })
    }

    /// What is inside parentheses, a cast, or a change of case.
    pub fn inner_value(self) -> Option<Self> {
        match (self.kind(), self.as_call()) {
            ("parenthesized_expression", _) => self.children().pop(),
            ("cast_expression", _) => self.field("value"),
            (_, Some(call)) if CASE_FOLDERS.contains(&call.name) => call.arguments.first().copied().or(call.receiver),
            _ => None,
        }
    }

    pub fn core(self) -> Self {
        std::iter::successors(Some(self), |it| it.inner_value()).last().unwrap_or(self)
    }

    /// The largest expression of which this is the `core`.
    pub fn shell(self) -> Self {
        let near = self.ancestors().take(2).find(|it| it.inner_value() == Some(self));
        near.map_or(self, Self::shell)
    }

    /// The variable that gets this value.
    pub fn stored_in(self) -> Option<Self> {
        let value = self.shell();
        let parent = value.parent()?;
        match parent.kind() {
            "assignment_expression" if parent.field("right") == Some(value) => parent.field("left"),
            "init_declarator" | "variable_declarator" if parent.field("value") == Some(value) => parent.declared_name(),
            _ => None,
        }
    }

    /// A declarator, and those inside it. The last is the name.
    pub fn declarators(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |outer| match outer.kind() {
            "reference_declarator" | "parenthesized_declarator" => outer.children().pop(),
            "variable_declarator" => outer.field("name"),
            _ => outer.field("declarator"),
        })
    }

    pub fn declared_name(self) -> Option<Self> {
        self.declarators().last().filter(|name| name.kind().ends_with("identifier"))
    }
}
