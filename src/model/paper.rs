//! What a document is made of. Each format for people says how to put these down.

use crate::base::error::Fallible;
use crate::base::stand_in::in_ascii;
use crate::model::scene::draw::{self, Spacing, Staircase};
use crate::model::scene::{Canvas, Picture, Strip, Table};

/// The columns of printed text.
pub const WIDTH: usize = 80;

/// Which characters the terminal's font has.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Unicode,
    Ascii,
}

impl Style {
    pub fn applied(self, line: String) -> String {
        if self == Self::Unicode {
            return line;
        }
        let before = [' '].into_iter().chain(line.chars());
        line.chars().zip(before).map(|(letter, before)| in_ascii(letter, before)).collect()
    }
}

/// All strings are plain text. It is for the format to escape them.
pub trait Paper {
    fn title(&mut self, title: &str) -> Fallible;
    fn heading(&mut self, heading: &str) -> Fallible;
    fn paragraph(&mut self, text: &str) -> Fallible;
    fn table(&mut self, table: &Table) -> Fallible;
    fn figure(&mut self, figure: &Canvas) -> Fallible;

    fn strip(&mut self, strip: &Strip) -> Fallible {
        self.figure(&draw::strip(strip, WIDTH))
    }

    fn staircase(&mut self, staircase: &Staircase) -> Fallible {
        self.figure(&staircase.draw(usize::MAX))
    }

    /// A picture's title, which names its marks as they look on this paper.
    fn title_of(&self, picture: &Picture) -> String {
        if self.is_page() { picture.drawn_title.clone() } else { picture.title.clone() }
    }

    /// Without its title.
    fn picture(&mut self, picture: &Picture) -> Fallible {
        let fits = picture.size(Spacing::Tight).width <= WIDTH;
        self.figure(&picture.drawn(if fits { Spacing::Tight } else { Spacing::Compact }, WIDTH))
    }

    /// Whether it is a page, which holds only so much.
    fn is_page(&self) -> bool {
        false
    }

    /// What follows is not to be seen together with what came before.
    fn new_page(&mut self) -> Fallible {
        Ok(())
    }
}
