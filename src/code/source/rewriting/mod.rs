//! Rewrites a program so that it can be run many times, and watched.
//!
//! `fitting` makes the changes that any run needs. `steps` has each statement tell its line and its variables, and
//! `reads` has each use of a string tell its values. The names that they write are those of the helpers in `assets/`.

mod edits;
mod fitting;
mod reads;
mod sites;
mod steps;

use super::files::Dialect;
use super::syntax::{Syntax, SyntaxNode};
use edits::Edits;
pub use sites::{Holder, Operation, Site, Sites, SliceEnd};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Watching {
    Strings,
    /// Products and remainders too.
    Hashes,
}

/// Each list has an entry for each of the student's files.
pub struct Rewritten {
    /// What the compiler wants the files to be named.
    pub names: Vec<String>,
    pub watched: Vec<String>,
    /// For a program whose watched form does not compile.
    pub plain: Vec<String>,
    pub sites: Sites,
}

struct Rewriter<'a, 'b> {
    syntax: &'b Syntax<'a>,
    watching: Watching,
    edits: Edits,
    sites: Sites,
}

/// How the code calls a helper of this name.
fn helper(dialect: Dialect, name: &str) -> String {
    match dialect {
        Dialect::C | Dialect::Cpp => format!("strtutor_{name}"),
        Dialect::Java => format!("StrtutorWatch.{name}"),
        Dialect::JavaScript | Dialect::Python => format!("strtutor.{name}"),
    }
}

/// Whether the compiler may need its value, so that no call may stand in it.
fn is_constant(node: SyntaxNode) -> bool {
    let is_a_label =
        node.is(&["array_declarator", "template_argument_list", "switch_label", "enum_specifier", "decltype"]);
    let is_in_a_case = node.parent().is_some_and(|it| it.kind() == "case_statement" && it.field("value") == Some(node));
    let is_static = node.kind() == "declaration" && node.has_word("static");
    is_a_label
        || is_in_a_case
        || is_static
        || node.has_word("constexpr")
        || node.is(&["sizeof_expression", "static_assert_declaration"])
}

impl<'a> Rewriter<'a, '_> {
    /// Goes through the code that runs, outer nodes first.
    fn visit(&mut self, root: SyntaxNode<'a>) {
        let mut waiting = vec![(root, self.syntax.dialect == Dialect::JavaScript)];
        while let Some((node, runs)) = waiting.pop() {
            if is_constant(node) || node.kind() == "ERROR" {
                continue;
            }
            if runs {
                self.mark_step(node);
                self.watch_reads(node);
            }
            let body = if node.is_function() { node.field("body") } else { None };
            if let Some(body) = body {
                self.enter(body);
            }
            waiting.extend(node.children().into_iter().rev().map(|child| (child, runs || Some(child) == body)));
        }
    }
}

pub fn rewrite(syntax: &Syntax, watching: Watching) -> Rewritten {
    let mut rewriter = Rewriter { syntax, watching, edits: Edits::default(), sites: Sites::default() };
    syntax.roots.iter().for_each(|&root| rewriter.visit(root));
    let fitting = fitting::edits(syntax);
    let applied = |edits: &Edits| syntax.roots.iter().map(|root| edits.applied_to(root.file)).collect();
    Rewritten {
        names: syntax.roots.iter().map(|&root| fitting::file_name(syntax, root)).collect(),
        watched: applied(&rewriter.edits.followed_by(&fitting).followed_by(&fitting::string_edits(syntax))),
        plain: applied(&fitting),
        sites: rewriter.sites,
    }
}
