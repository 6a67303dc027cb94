//! The courses, which `assets/lessons/courses.toml` lists.

use serde::Deserialize;

use crate::algorithms::catalog::find_course;
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::model::card::{DisplayOptions, InputKind};
use crate::model::input::Switches;

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Course {
    pub id: String,
    pub title: String,
    pub about: String,
    /// What its exam asks.
    pub problems: Vec<ProblemKind>,
}

/// A kind of whole problem that a course works through.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ProblemKind {
    pub algorithm: String,
    /// By default, those of the algorithm's card.
    pub inputs: Option<InputKind>,
    #[serde(default)]
    pub switches: Switches,
}

pub fn courses() -> Vec<Course> {
    #[derive(Deserialize)]
    struct Courses {
        course: Vec<Course>,
    }
    let written = include_str!("../../../assets/lessons/courses.toml");
    toml::from_str::<Courses>(written).expect("the list of courses is valid").course
}

impl Course {
    /// The course of a student who has done nothing yet.
    pub fn first() -> Self {
        courses().remove(0)
    }

    pub fn find(name: &str) -> Result<Self> {
        courses().into_iter().find(|course| course.id.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let known = list(courses().iter().map(|course| &course.id), "or");
            Error::new(format!("there is no course '{name}'"), format!("use {known}"))
        })
    }

    /// Its notation. A course that follows no lecture has the usual one.
    pub fn display(&self) -> DisplayOptions {
        DisplayOptions { course: find_course(&self.id).ok(), ..DisplayOptions::default() }
    }
}
