//! The screens that lead to the explorer, one a file.

mod activity;
mod algorithm_list;
mod check;
mod clock;
mod course_menu;
mod exam;
mod experiment;
mod home;
mod lesson_list;
mod lesson_player;
mod loading;
mod namesakes;
mod printed;
mod progress;
mod quiz;
mod race;
pub mod solve;
mod task;
#[cfg(not(target_family = "wasm"))]
mod testing;

pub use algorithm_list::AlgorithmList;
pub use check::CheckScreen;
pub use exam::{ExamScreen, HomeworkStart};
pub use experiment::ExperimentScreen;
pub use home::Home;
pub use lesson_list::LessonList;
pub use lesson_player::LessonPlayer;
pub use loading::Loading;
pub use namesakes::Namesakes;
pub use printed::PrintedScreen;
pub use progress::ProgressScreen;
pub use quiz::QuizScreen;
pub use race::RaceScreen;
pub use solve::SolveScreen;
pub use task::TaskScreen;
#[cfg(not(target_family = "wasm"))]
pub use testing::{Rerun, TestScreen};
