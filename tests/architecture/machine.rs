//! Only the native host and `code/` touch the machine. Elsewhere such a call would compile for a web page, and then fail.

use crate::imports::{ModulePath, foreign_names};

/// Modules and functions of other crates, by their paths or the ends of those.
const OF_THE_MACHINE: [&str; 15] = [
    "std::fs",
    "std::env",
    "std::net",
    "std::process",
    "std::thread",
    "io::stdin",
    "io::stdout",
    "io::stderr",
    "Instant",
    "SystemTime",
    "Utc::now",
    "RandomState",
    "crossterm",
    "println",
    "eprintln",
];
/// Methods that ask the disk, or wait by the machine's clock.
const METHODS: [&str; 8] =
    [".exists", ".is_dir", ".is_file", ".metadata", ".symlink_metadata", ".canonicalize", ".read_dir", ".recv_timeout"];

fn is_native(module: &ModulePath) -> bool {
    let path = module.join("::");
    path.starts_with("cli::native") || path.starts_with("code")
}

/// Each use of one of these names, with its module.
fn uses_of(names: &[&str]) -> Vec<(ModulePath, String)> {
    let mut uses = Vec::new();
    for (module, written) in foreign_names() {
        let has = |name: &&str| format!("::{written}::").contains(&format!("::{name}::"));
        if names.iter().any(has) {
            uses.push((module, written));
        }
    }
    uses
}

#[test]
fn only_the_native_host_and_code_touch_the_machine() {
    let (native, others): (Vec<_>, Vec<_>) =
        uses_of(&[&OF_THE_MACHINE[..], &METHODS].concat()).into_iter().partition(|(module, _)| is_native(module));
    for known in ["std::fs::File", "io::stdin", ".canonicalize"] {
        assert!(native.iter().any(|(_, written)| written == known), "the native host's {known} was not seen");
    }
    assert_eq!(others, []);
}

#[test]
fn only_the_screens_and_the_two_hosts_use_ratatui() {
    let mut uses = uses_of(&["ratatui"]);
    assert!(!uses.is_empty());
    let shows_frames = |path: &str| ["tui", "cli::native", "cli::web"].iter().any(|room| path.starts_with(room));
    uses.retain(|(module, _)| !shows_frames(&module.join("::")));
    assert_eq!(uses, []);
}
