//! What every algorithm is written against.
//!
//! In come a text and patterns. Out go the traits that an algorithm implements, and the steps, scenes and questions
//! that they give. No algorithm is named here.

pub mod card;
#[cfg(test)]
pub mod definition;
pub mod engine;
pub mod input;
pub mod mistake;
pub mod paper;
pub mod question;
pub mod released;
pub mod scene;
pub mod text;
pub mod trace;
pub mod tree;
