//! Each student's points, worked out from the paper and their answers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use super::class_list::{ClassList, ListedStudent};
use super::collecting::{Pile, Unread};
use crate::base::error::{Error, Fallible, Result};
use crate::model::mistake::Mistake;
use crate::study::exam::{Assessed, Assignment, HandIn, Marks, Points, Script, SetProblem, StudentId};

/// Whether a hand-in is marked if the paper has been edited since, but still sets the same problems.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EarlierPaper {
    Refused,
    Accepted,
}

pub struct ProblemResult {
    pub points: Points,
    pub out_of: Points,
    pub marks: Marks,
    pub is_answered: bool,
    /// Those that fit the wrong entries. They are likely, and not certain.
    pub mistakes: BTreeSet<Mistake>,
}

pub struct StudentResult {
    /// As the class list spells it, if it has it.
    pub student: StudentId,
    pub name: Option<String>,
    /// False only if there is a class list.
    pub is_expected: bool,
    pub file: String,
    pub problems: Vec<ProblemResult>,
}

/// A student's result, while their problems are at hand.
pub struct MarkedWork<'a> {
    pub result: &'a StudentResult,
    pub assessed: &'a [Assessed<'a>],
}

pub struct Gradebook {
    pub assignment: Arc<Assignment>,
    /// In the order of their ids.
    pub students: Vec<StudentResult>,
    /// Those on the class list who have no mark.
    pub missing: Vec<ListedStudent>,
    pub unread: Vec<Unread>,
}

impl StudentResult {
    pub fn points(&self) -> Points {
        self.problems.iter().map(|problem| problem.points).sum()
    }
}

impl ProblemResult {
    fn new(assessed: &Assessed, out_of: Points) -> Self {
        let (is_answered, mistakes) = match assessed {
            Assessed::Task(_, verdict) => {
                (verdict.is_some(), verdict.iter().flatten().flat_map(|verdict| verdict.mistakes.clone()).collect())
            }
            Assessed::Trace(marked) => {
                let wrong = (0..marked.lines.len()).filter(|&line| !marked.lines[line].is_right());
                let is_answered = marked.lines.iter().any(|line| line.written.is_some());
                (is_answered, wrong.flat_map(|line| marked.remarks(line).mistakes).collect())
            }
        };
        Self { points: out_of.share(assessed.marks()), out_of, marks: assessed.marks(), is_answered, mistakes }
    }
}

/// The student's problems, set afresh, and their answers.
fn opened(
    hand_in: &HandIn,
    student: &StudentId,
    paper: &Assignment,
    earlier: EarlierPaper,
) -> Result<(Vec<SetProblem>, Vec<Script>)> {
    if hand_in.title != paper.title {
        return Err(Error::new(format!("it is for another paper, '{}'", hand_in.title), "mark it with that one"));
    }
    let problems = paper.problems_for(student)?;
    let scripts = hand_in.scripts(&problems);
    let remedy = match scripts {
        _ if hand_in.paper == paper.fingerprint => return Ok((problems, scripts?)),
        Ok(scripts) if earlier == EarlierPaper::Accepted => return Ok((problems, scripts)),
        Ok(_) => "its problems are the same, so if you made the change, add --accept-earlier",
        Err(_) => "its problems differ, so mark it with the paper that the student had",
    };
    Err(Error::new("it is for an altered version of this paper", remedy))
}

impl Gradebook {
    /// Of several hand-ins from one student, the latest that can be marked counts. `each` is shown every marked work.
    pub fn new(
        assignment: &Arc<Assignment>,
        Pile { hand_ins, mut unread, .. }: Pile,
        class: Option<ClassList>,
        earlier: EarlierPaper,
        each: &mut dyn FnMut(&MarkedWork) -> Fallible,
    ) -> Fallible<Self> {
        let mut by_student = BTreeMap::<String, Vec<(String, StudentId, HandIn)>>::new();
        for (file, hand_in) in hand_ins {
            match StudentId::new(&hand_in.student) {
                Ok(student) => by_student.entry(student.key()).or_default().push((file, student, hand_in)),
                Err(reason) => unread.push(Unread { file, reason }),
            }
        }
        let has_list = class.is_some();
        let mut waiting: HashMap<_, _> =
            class.into_iter().flat_map(|it| it.students).map(|it| (it.id.key(), it)).collect();
        let mut students: Vec<StudentResult> = Vec::new();
        for (key, mut own) in by_student {
            own.sort_by_key(|(_, _, hand_in)| Reverse(hand_in.time));
            let mut counted = None;
            for (file, student, hand_in) in own {
                match (opened(&hand_in, &student, assignment, earlier), &counted) {
                    (Err(reason), _) => unread.push(Unread { file, reason }),
                    (Ok(_), Some(other)) => unread.push(Unread { file, reason: one_more(&student, other) }),
                    (Ok((problems, scripts)), None) => {
                        let assessed =
                            Vec::from_iter(problems.iter().zip(&scripts).map(|(it, script)| it.assess(script)));
                        let problems = assessed
                            .iter()
                            .zip(assignment.points())
                            .map(|(it, points)| ProblemResult::new(it, points))
                            .collect();
                        let listed = waiting.remove(&key);
                        let is_expected = listed.is_some() || !has_list;
                        let (student, name) = listed.map_or((student, None), |it| (it.id, it.name));
                        let result = StudentResult { student, name, is_expected, file, problems };
                        each(&MarkedWork { result: &result, assessed: &assessed })?;
                        counted = Some(result);
                    }
                }
            }
            students.extend(counted);
        }
        let mut missing = Vec::from_iter(waiting.into_values());
        missing.sort_by_cached_key(|listed| listed.id.key());
        unread.sort_by(|a, b| a.file.cmp(&b.file));
        Ok(Self { assignment: Arc::clone(assignment), students, missing, unread })
    }
}

fn one_more(student: &StudentId, counted: &StudentResult) -> Error {
    let cause = format!("{student} has more than one hand-in, and {} counts, since none is later", counted.file);
    Error::new(cause, "to count this one, take the other away")
}
