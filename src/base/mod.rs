//! What knows nothing of string search: errors, English, seeded numbers, the forms of symbols, and the host's traits.
//!
//! Every other room may use it. It imports from none of them.

pub mod direction;
pub mod english;
pub mod error;
pub mod file_name;
pub mod host;
pub mod layout;
pub mod link;
pub mod random;
pub mod shell;
pub mod stand_in;
pub mod watch;
