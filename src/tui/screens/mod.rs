//! Every screen but the explorer, one a file.

mod algorithm_list;
mod asking;
mod experiment;
mod home;
mod lesson_list;
mod lesson_player;
mod quiz;
mod race;
mod reader;

pub use asking::{Asking, Reply};
pub use experiment::ExperimentScreen;
pub use home::Home;
pub use lesson_list::LessonList;
pub use lesson_player::LessonPlayer;
pub use quiz::QuizScreen;
pub use race::RaceScreen;
pub use reader::Reader;
