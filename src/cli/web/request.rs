//! What the page asks of the tutor. `web/src/protocol.ts` has the same types.

use serde::{Deserialize, Serialize};

/// Names a screen for as long as it is open, so that the browser's history can return to it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct ScreenId(pub u32);

#[derive(Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum PageRequest {
    /// Goes back to this screen if it is still open. Otherwise it opens what follows the link's `#`.
    Link {
        fragment: String,
        screen: Option<ScreenId>,
    },
    /// A command line that the student has typed.
    Command {
        line: String,
    },
    Resize {
        columns: u16,
        rows: u16,
    },
    Key {
        name: String,
    },
    /// From an input method, or a phone's keyboard.
    Text {
        text: String,
    },
    Paste {
        text: String,
    },
    Click {
        x: u16,
        y: u16,
    },
    Drag {
        x: u16,
        y: u16,
        across: isize,
        down: isize,
    },
    /// The student has dropped or picked this file.
    File {
        name: String,
    },
    Merge {
        name: String,
    },
    SaveProgress,
    Tick,
}
