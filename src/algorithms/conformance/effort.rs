//! How long the long tests run. The tests of the built program share this file.

/// `quick`, unless `STRTUTOR_THOROUGH` is set to a number. Then it is that many times `thorough`.
pub fn how_many(quick: usize, thorough: usize) -> usize {
    match std::env::var("STRTUTOR_THOROUGH") {
        Ok(times) => thorough * times.parse::<usize>().expect("STRTUTOR_THOROUGH is a number"),
        Err(_) => quick,
    }
}
