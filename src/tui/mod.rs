//! The screens: keymap → action → state → draw. Nothing here knows any one algorithm.

mod abilities;
mod answer_field;
mod app;
mod asking;
mod explorer;
mod input;
mod job;
mod keymap;
mod question_figure;
mod raw_mode;
mod reader;
mod releases;
mod screen;
mod screens;
#[cfg(unix)]
mod signals;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;

pub use abilities::{is_available, is_dumb};
pub use app::App;
pub use explorer::Explorer;
pub use input::{Key, UserInput};
pub use screen::Screen;
pub use screens::{
    CheckScreen, ExamScreen, ExperimentScreen, Home, LessonList, LessonPlayer, Loading, QuizScreen, RaceScreen, Rerun,
    SolveScreen, TestScreen,
};
pub use terminal::run;
pub use theme::Animation;
