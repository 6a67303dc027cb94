//! Changes to a file that keep each line at its number.

use std::cmp::Reverse;
use std::ops::Range;

use crate::code::source::files::SourceFile;
use crate::code::source::syntax::SyntaxNode;

#[derive(Clone)]
struct Wrapping {
    /// The file, by the lines before it.
    file: usize,
    range: Range<usize>,
    before: String,
    after: String,
    drops_the_range: bool,
}

/// Of two edits of one node, the earlier one stands outside.
#[derive(Clone, Default)]
pub struct Edits(Vec<Wrapping>);

impl Edits {
    pub fn wrap(&mut self, node: SyntaxNode, before: impl Into<String>, after: impl Into<String>) {
        let (file, range) = (node.file.lines_before, node.range());
        self.0.push(Wrapping { file, range, before: before.into(), after: after.into(), drops_the_range: false });
    }

    pub fn replace(&mut self, node: SyntaxNode, new: impl Into<String>) {
        self.replace_range(node.file, node.range(), new);
    }

    pub fn replace_range(&mut self, file: &SourceFile, range: Range<usize>, new: impl Into<String>) {
        let after = "\n".repeat(file.code[range.clone()].matches('\n').count());
        self.0.push(Wrapping { file: file.lines_before, range, before: new.into(), after, drops_the_range: true });
    }

    pub fn followed_by(mut self, later: &Self) -> Self {
        self.0.extend(later.0.iter().cloned());
        self
    }

    pub fn applied_to(&self, file: &SourceFile) -> String {
        let mut edits = Vec::from_iter(self.0.iter().filter(|edit| edit.file == file.lines_before));
        edits.sort_by_key(|edit| (edit.range.start, !edit.range.is_empty(), Reverse(edit.range.end)));
        let mut writer = EditedCode { source: &file.code, written: String::new(), copied: 0, open: Vec::new() };
        for edit in edits {
            writer.open(edit);
        }
        writer.go_on_to(file.code.len());
        writer.written
    }
}

struct EditedCode<'a> {
    source: &'a str,
    written: String,
    /// How much of the source is written or dropped.
    copied: usize,
    /// The edits whose ends are still to come, the innermost last.
    open: Vec<&'a Wrapping>,
}

impl<'a> EditedCode<'a> {
    fn open(&mut self, edit: &'a Wrapping) {
        let is_in_dropped_code = edit.range.start < self.copied;
        if is_in_dropped_code {
            return;
        }
        self.go_on_to(edit.range.start);
        self.written += &edit.before;
        self.open.push(edit);
        if edit.drops_the_range {
            self.copied = edit.range.end;
        }
    }

    fn go_on_to(&mut self, position: usize) {
        while let Some(edit) = self.open.pop_if(|edit| edit.range.end <= position) {
            self.copy_to(edit.range.end);
            self.written += &edit.after;
        }
        self.copy_to(position);
    }

    fn copy_to(&mut self, position: usize) {
        if position > self.copied {
            self.written += &self.source[self.copied..position];
            self.copied = position;
        }
    }
}
