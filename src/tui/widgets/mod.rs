//! The parts that screens are made of.

mod chart;
mod dialog;
mod field;
mod form;
mod input_form;
mod joined_line;
mod layer;
mod menu;
mod paragraphs;
mod surface;
mod ticks;

pub use chart::{Curve, Stroke};
pub use dialog::{Closing, Dialog};
pub use field::TextField;
pub use form::{Form, is_yes, parsed};
pub use input_form::{about_files, input_dialog};
pub use layer::{KeyboardUse, Layer, Scroll};
pub use menu::{Item, Menu};
pub use paragraphs::Paragraphs;
pub use surface::{
    Surface, centred, fits_rule, is_narrow, is_roomy, lines_of, size_of, take_bottom, take_left, take_right, take_top,
};
