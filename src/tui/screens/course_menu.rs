//! The dialog that asks for a course.

use crate::study::course::Course;
use crate::tui::widgets::{Dialog, Item, Menu};

/// It gives the id of one of the `offered` courses, of which there must be some.
pub fn course_menu<'a>(
    title: &'static str,
    offered: impl IntoIterator<Item = &'a Course>,
    selected: &str,
) -> Dialog<String> {
    let item = |course: &Course| Item {
        group: String::new(),
        label: course.id.clone(),
        detail: course.title.clone(),
        about: course.about.clone(),
    };
    let items = Vec::from_iter(offered.into_iter().map(item));
    let selected = items.iter().position(|item| item.label == selected).unwrap_or(0);
    Dialog::menu(title, Menu { items, selected }, |id, _| Ok(id.into()))
}
