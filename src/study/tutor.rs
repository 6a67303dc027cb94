//! What every command and every screen is given.

use std::sync::Arc;

use super::progress::Log;
use crate::base::host::Host;
use crate::study::course::Library;

/// It is made once, at the start. A clone is the same tutor.
#[derive(Clone)]
pub struct Tutor {
    pub host: Arc<dyn Host>,
    pub log: Log,
    pub library: Arc<Library>,
}

impl Tutor {
    pub fn new(host: Arc<dyn Host>, library: Library) -> Self {
        Self { log: Log::new(Arc::clone(&host)), host, library: Arc::new(library) }
    }

    /// For a student who has done nothing yet.
    #[cfg(test)]
    pub fn fresh() -> Self {
        Self::new(Arc::new(crate::base::host::fake::FakeHost::default()), Library::built_in())
    }
}
