//! A course as one file, or inside the web page.

use serde::{Deserialize, Serialize};

use super::Course;
use crate::base::error::{Error, Result};
use crate::study::progress::CourseFiles;

const FORMAT: &str = "strtutor course";
const VERSION: u32 = 1;

/// `web/src/page.html` has this element, and it is empty there.
const SLOT_START: &str = r#"<script id="course" type="application/json">"#;
const SLOT_END: &str = "</script>";

#[derive(Serialize, Deserialize)]
struct Label {
    format: String,
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Packed {
    #[serde(flatten)]
    label: Label,
    files: CourseFiles,
}

pub fn packed(course: &Course) -> String {
    let packed = Packed { label: Label { format: FORMAT.into(), version: VERSION }, files: (*course.files).clone() };
    // Without this sign, no text of the course can end the page's element or begin another.
    serde_json::to_string_pretty(&packed).expect("it is plain data").replace('<', "\\u003c") + "\n"
}

pub fn is_packed_course(written: &str) -> bool {
    serde_json::from_str::<Label>(written).is_ok_and(|label| label.format == FORMAT)
}

pub(super) fn unpacked(written: &str) -> Result<CourseFiles> {
    let damaged = || {
        Error::new("this is no packed course, or it is damaged", "give a course's folder, or ask for the file again")
    };
    match serde_json::from_str::<Label>(written) {
        Ok(Label { format, version }) if format == FORMAT && version != VERSION => Err(Error::new(
            format!("this strtutor reads packed courses of version {VERSION}, not {version}"),
            "update strtutor",
        )),
        Ok(Label { format, .. }) if format == FORMAT => {
            serde_json::from_str::<Packed>(written).map(|packed| packed.files).map_err(|_| damaged())
        }
        _ => Err(damaged()),
    }
}

pub fn is_web_page(written: &str) -> bool {
    written.contains(SLOT_START)
}

/// The course takes the place of any that the page has.
pub fn page_with(course: &Course, page: &str) -> Result<String> {
    let parts = page.split_once(SLOT_START).and_then(|(before, rest)| Some((before, rest.split_once(SLOT_END)?.1)));
    let (before, after) = parts.ok_or_else(|| {
        Error::new("this is not strtutor's web page, or an old one", "give the strtutor.html of this release")
    })?;
    Ok([before, SLOT_START, &packed(course), SLOT_END, after].concat())
}
