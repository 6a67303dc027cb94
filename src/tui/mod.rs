//! The screens: keymap → intent → state → draw. Nothing here knows any one algorithm.
//!
//! In come keys, pastes and a `Tutor`. Out go frames, drawn with ratatui. The machine is reached only through the host.

mod address;
mod answer_field;
mod app;
mod asking;
mod buttons;
mod explorer;
mod input;
mod job;
mod keymap;
mod question_figure;
mod reader;
mod screen;
mod screens;
mod task_asking;
mod task_board;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;

pub use app::App;
pub use buttons::{ButtonGroup, key_named};
pub use explorer::Explorer;
pub use input::{Key, UserInput};
pub use reader::Reader;
pub use screen::Screen;
pub use screens::{
    AlgorithmList, CheckScreen, ExamScreen, ExperimentScreen, Home, HomeworkStart, LessonList, LessonPlayer, Loading,
    Namesakes, PrintedScreen, ProgressScreen, QuizScreen, RaceScreen, SolveScreen, TaskScreen,
};
#[cfg(not(target_family = "wasm"))]
pub use screens::{Rerun, TestScreen};
pub use theme::{Animation, Theme};
pub use widgets::{KeyboardUse, Scroll};
#[cfg(test)]
pub use {keymap::KeyHelp, screen::Next, widgets::Surface};
