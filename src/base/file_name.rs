//! A file's name that is made from a user's words.

use itertools::Itertools;

/// In characters. Of four bytes each, they still fit any file system's limit.
const LONGEST: usize = 50;
/// Windows takes these for devices, whatever their ending. A digit may follow.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// Without an ending. It has only letters, digits and hyphens, so it is no path and no flag on any system.
pub fn stem_for(words: &str) -> String {
    let lower = words.to_lowercase();
    let joined = lower.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).join("-");
    let stem: String = joined.chars().take(LONGEST).collect();
    let is_device = stem.len() <= 4 && DEVICES.contains(&stem.trim_end_matches(char::is_numeric));
    if stem.is_empty() || is_device { format!("x{stem}") } else { stem }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_words_give_a_path_a_flag_or_a_device() {
        let stems = ["../../etc/passwd", "-rf", "=1+1", "COM1", "…", "Åse O'Neil"].map(super::stem_for);
        assert_eq!(stems, ["etc-passwd", "rf", "1-1", "xcom1", "x", "åse-o-neil"]);
    }
}
