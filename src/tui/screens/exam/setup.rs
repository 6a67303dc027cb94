//! The form that asks which exam to sit.

use crate::base::error::Error;
use crate::study::Tutor;
use crate::study::advice::{own_course, studied};
use crate::study::exam::{Order, Sitting, USUAL_COUNT};
use crate::study::quiz::{Scope, Seed};
use crate::tui::widgets::{Dialog, Form, parsed};

const NO_CLOCK: &str = "no clock";
const OF_THE_COURSE: &str = "the whole course";
const STUDIED: &str = "those I have studied";
const RESUME: &str = "resume";

pub fn setup(tutor: &Tutor) -> Dialog<Sitting> {
    let (tutor, record) = (tutor.clone(), tutor.log.read());
    let mut form = Form::default();
    if record.exams.mock_exams().any(|(order, _)| Order::restored(order, &tutor.library).is_some()) {
        let help = "You have an exam that is not submitted. The fields below are only for a new one.";
        form = form.choice("Exam", [RESUME, "new"], RESUME, help);
    }
    let ids = tutor.library.courses.iter().map(|course| &course.id);
    let form = form
        .choice(
            "Course",
            ids,
            &own_course(&record, &tutor.library).id,
            "It gives the notation, and by default the kinds of problem.",
        )
        .choice("Problems", [1, 2, 3, 4, 6, 8], USUAL_COUNT, "There are no hints, and the marks come at the end.")
        .choice("Minutes", [NO_CLOCK, "10", "20", "30", "45", "60"], NO_CLOCK, "If you leave, the clock stops.")
        .choice(
            "Algorithms",
            [OF_THE_COURSE, STUDIED],
            OF_THE_COURSE,
            "You have studied one if you finished its lesson, or answered a question on it.",
        );
    Dialog::form("Mock exam", form, move |values| {
        let [.., course, count, minutes, which] = values else { unreachable!("the form has these fields") };

        let (course, count, minutes) =
            (tutor.library.course(course)?.clone(), parsed("Problems", count)?, minutes.parse().ok());
        if values[0] == RESUME
            && let Some(sitting) = record.exams.mock_exams().find_map(|(_, saved)| Sitting::resumed(saved, &tutor))
        {
            return Ok(sitting);
        }
        let algorithms = if which == STUDIED { studied(&record, &tutor.library) } else { Vec::new() };
        if which == STUDIED && algorithms.is_empty() {
            return Err(Error::new(
                "you have not studied an algorithm yet",
                "finish a lesson, or take the whole course",
            ));
        }
        Sitting::new(
            Order {
                course,
                scope: Scope::of_algorithms(&algorithms),
                count,
                minutes,
                seed: Seed::fresh(&*tutor.host),
                book: None,
            },
            &tutor,
        )
    })
}
