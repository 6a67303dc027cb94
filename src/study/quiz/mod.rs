//! Questions made from a seed and answered by the engine, and the mistakes that explain wrong answers.

mod consequence;
mod contents;
mod edition;
mod edition_1;
mod edition_2;
mod figure;
mod inputs;
mod item;
mod level;
pub mod limits;
mod on_runs;
mod on_tables;
mod own_input;
mod plan;
mod question;
mod reading;
mod running;
mod scope;
mod score;
mod seed;
mod setting;
mod skill;
#[cfg(test)]
mod tests;
mod topic;
mod verdict;
pub mod worksheet;

pub use edition::Edition;
pub use inputs::text_for;
pub use item::{QuizItem, log_task};
pub use level::Level;
pub use own_input::OwnInput;
pub use plan::Plan;
pub use question::Question;
pub use running::Quiz;
pub use scope::Scope;
pub use score::{Score, Section};
pub use seed::{Seed, SeedFlags};
pub use setting::QuizSetting;
pub use topic::Topic;
pub use verdict::{Experience, Verdict, answer_event};
