//! The id from which a student's inputs are drawn.

use std::fmt;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use crate::base::error::{Error, Result};
use crate::base::stand_in::is_unprintable;

const LONGEST: usize = 100;

/// It prints as it was written.
#[derive(Debug, Clone)]
pub struct StudentId(String);

impl StudentId {
    pub fn new(written: &str) -> Result<Self> {
        let id: String = written.trim().nfc().collect();
        match id.chars().count() {
            0 => Err(Error::new("the student id is empty", "give the one that the teacher has on the class list")),
            length if length > LONGEST => {
                Err(Error::new(format!("a student id has at most {LONGEST} characters"), "check it"))
            }
            _ if id.contains(is_unprintable) => {
                Err(Error::new(format!("the student id '{id}' has a control character"), "type it again"))
            }
            _ => Ok(Self(id)),
        }
    }

    /// Two ids are one student if they have the same key. Case and the length of a gap do not count.
    pub fn key(&self) -> String {
        self.0.to_lowercase().split_whitespace().join(" ")
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for StudentId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.0)
    }
}
