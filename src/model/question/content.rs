//! What an algorithm gives the quiz: its questions, and its mistakes as wrong rules.

use super::answer::AnswerForm;
use super::{Answer, Figure, SideTable};
use crate::base::english::joined;
use crate::model::card::{Kind, RowKey};
use crate::model::mistake::Mistake;
use crate::model::scene::{Context, Explain, Picture};
use crate::model::trace::Moment;

/// The answer that a mistake leads to.
#[derive(Debug, Clone)]
pub struct WrongAnswer {
    pub mistake: Mistake,
    pub answer: Answer,
    /// How it comes to that answer here.
    pub how: String,
    /// False if the mistaken rule does not really differ from the right one here, or if what the student
    /// sees rules it out. It is then never named, and is kept only because edition 1 draws by it.
    pub is_plausible: bool,
}

impl WrongAnswer {
    pub fn only_if(self, is_plausible: bool) -> Self {
        Self { is_plausible, ..self }
    }
}

impl Mistake {
    pub fn gives(self, answer: impl Into<Answer>, how: impl Into<String>) -> WrongAnswer {
        WrongAnswer { mistake: self, answer: answer.into(), how: how.into(), is_plausible: true }
    }

    pub fn builds<V: TryInto<i64>>(
        self,
        key: RowKey,
        values: impl IntoIterator<Item = V>,
        how: impl Into<String>,
    ) -> WrongRow {
        WrongRow { mistake: self, key, values: widened(values), offset: 0, how: how.into() }
    }
}

fn widened<V: TryInto<i64>>(values: impl IntoIterator<Item = V>) -> Vec<i64> {
    values.into_iter().filter_map(|value| value.try_into().ok()).collect()
}

/// A table's row as a mistake builds it.
#[derive(Clone)]
pub struct WrongRow {
    pub mistake: Mistake,
    pub key: RowKey,
    pub values: Vec<i64>,
    /// The right row's column `c` is column `c + offset` here.
    pub offset: isize,
    pub how: String,
}

impl WrongRow {
    /// The row with this key, as the same wrong rule builds it. A table with a row for each symbol has one such rule
    /// for a mistake, but a single row may have several.
    pub fn for_row<'a>(&'a self, key: RowKey, all: &'a [Self]) -> Option<&'a Self> {
        match key {
            _ if key == self.key => Some(self),
            RowKey::Named(_) | RowKey::Prefix(_) => None,
            RowKey::Symbol(_) | RowKey::OtherSymbols => {
                all.iter().find(|row| (row.key, row.mistake) == (key, self.mistake))
            }
        }
    }
}

#[derive(Clone)]
pub struct QuestionContent {
    /// The question itself. The card adds the conventions on which its answer depends.
    pub prompt: String,
    /// Said as well at the level at which tables are shown.
    pub note_with_tables: String,
    /// A lesson's words, in place of the prompt and its conventions.
    pub reworded: Option<String>,
    /// Takes that note's place from edition 2 on, so that level 1 is easier even if there is no table to show.
    pub head_start: String,
    pub answer: Answer,
    pub form: AnswerForm,
    /// Each a word to type, and what it means.
    pub choices: &'static [(&'static str, &'static str)],
    pub wrong_answers: Vec<WrongAnswer>,
    /// The first hint, if the card's rule is not the method for this question.
    pub method: Option<String>,
    /// The second hint: where to look. It may not speak of a table.
    pub hint: String,
    /// Added to that hint if the tables are shown.
    pub table_hint: String,
    /// By default, the explorer's reason for the step.
    pub reason: Option<String>,
    /// A fact that speaks against every wrong answer, for a question whose algorithm has nothing more exact to say.
    pub evidence: String,
    /// What speaks against single answers. In a set, against the number that is wrongly there or missing.
    pub refutations: Vec<(Answer, String)>,
    /// For a row or a list: the reason for each entry, and after them the reason why a list ends.
    pub entry_reasons: Vec<String>,
    /// Whether those end with the reason, which then need not be said again.
    pub refutes_by_its_reason: bool,
    /// Whether it needs no thought once the method is known.
    pub is_routine: bool,
    /// Numbers in view from which a lazy student might guess, such as the state before.
    pub cues: Vec<i64>,
    /// A text position that the rule reads without comparing it.
    pub also_read: Option<usize>,
}

impl QuestionContent {
    pub fn new(
        prompt: impl Into<String>,
        answer: impl Into<Answer>,
        hint: impl Into<String>,
        wrong_answers: Vec<WrongAnswer>,
    ) -> Self {
        Self {
            prompt: prompt.into(),
            note_with_tables: String::new(),
            reworded: None,
            head_start: String::new(),
            answer: answer.into(),
            form: AnswerForm::Fixed,
            method: None,
            refutations: Vec::new(),
            entry_reasons: Vec::new(),
            refutes_by_its_reason: false,
            is_routine: false,
            choices: &[],
            wrong_answers,
            hint: hint.into(),
            table_hint: String::new(),
            reason: None,
            evidence: String::new(),
            cues: Vec::new(),
            also_read: None,
        }
    }

    pub fn shift(by: usize, hint: impl Into<String>, wrong_answers: Vec<WrongAnswer>) -> Self {
        Self::new("How far does the pattern shift now?", by, hint, wrong_answers)
    }

    pub fn choice(
        prompt: &str,
        choices: &'static [(&'static str, &'static str)],
        right: usize,
        hint: impl Into<String>,
    ) -> Self {
        Self { choices, ..Self::new(prompt, Answer::Choice(choices[right].0), hint, Vec::new()) }
    }

    pub fn because(self, reason: impl Into<String>) -> Self {
        Self { reason: Some(reason.into()), ..self }
    }

    pub fn with_evidence(self, evidence: impl Into<String>) -> Self {
        Self { evidence: evidence.into(), ..self }
    }

    pub fn with_method(self, method: impl Into<String>) -> Self {
        Self { method: Some(method.into()), ..self }
    }

    pub fn with_wrong_answer(mut self, wrong: WrongAnswer) -> Self {
        self.wrong_answers.push(wrong);
        self
    }

    pub fn routine(self) -> Self {
        Self { is_routine: true, ..self }
    }

    /// What its `refutations` and `entry_reasons` say against this answer.
    pub fn refutation(&self, given: &Answer) -> Option<String> {
        let against = |answer: &Answer| self.refutations.iter().find(|it| it.0 == *answer).map(|it| it.1.clone());
        let (Answer::Row(given), Answer::Row(right)) = (given, &self.answer) else { return against(given) };
        if self.form == AnswerForm::Set {
            let differs = given.iter().chain(right).find(|number| given.contains(number) != right.contains(number))?;
            return against(&Answer::Number(*differs));
        }
        let agreed = given.iter().zip(right).take_while(|(a, b)| a == b).count();
        let lead = match agreed {
            0 => String::new(),
            _ => format!("Your answer is right as far as {}. ", joined(&right[..agreed], " ")),
        };
        Some(lead + self.entry_reasons.get(agreed)?)
    }

    /// Drops the wrong answers that are right here, and those that are listed twice.
    pub fn tidied(mut self) -> Self {
        self.wrong_answers.retain(|wrong| wrong.answer != self.answer);
        self.wrong_answers.dedup_by(|a, b| (a.mistake, &a.answer) == (b.mistake, &b.answer));
        self
    }

    pub fn with_table_hint(self, table_hint: impl Into<String>) -> Self {
        Self { table_hint: table_hint.into(), ..self }
    }

    pub fn with_cue(mut self, cue: impl TryInto<i64>) -> Self {
        self.cues.extend(cue.try_into().ok());
        self
    }
}

/// One cell of a finished table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cell {
    pub row: RowKey,
    pub column: usize,
}

/// What an algorithm says of one cell.
pub struct CellContent {
    /// Why it has its entry, in whole sentences.
    pub reason: String,
    /// The same in a few words, for the key to a whole row.
    pub brief: String,
    pub hint: String,
    /// Slips in this one cell. Those that spoil a whole row are in [`Questions::wrong_rows`].
    pub wrong_answers: Vec<WrongAnswer>,
}

/// The tree that a question on building shows.
pub struct TreeFigure {
    pub picture: Picture,
    /// Whether the question cannot be answered without it, so that no level hides it.
    pub is_needed: bool,
}

pub trait Questions: Explain {
    /// A question of this kind about the step at `moment`, if that step lends itself to one.
    fn question(&self, _kind: Kind, _moment: &Moment<Self>, _context: &Context) -> Option<QuestionContent> {
        None
    }

    /// What that question shows, if that is not the step before it.
    fn figure(&self, _moment: &Moment<Self>, _context: &Context) -> Option<Figure> {
        None
    }

    /// Shows that a number given for that question is wrong. The quiz itself refutes a shift.
    fn refute(&self, _moment: &Moment<Self>, _given: i64, _context: &Context) -> Option<String> {
        None
    }

    /// A question about the last of these steps in the building of a tree.
    fn tree_question(&self, _steps: &[Self::BuildStep], _context: &Context) -> Option<QuestionContent> {
        None
    }

    fn tree_figure(&self, _steps: &[Self::BuildStep], _context: &Context) -> Option<TreeFigure> {
        None
    }

    /// `None` for a row that no question is about.
    fn cell(&self, _cell: Cell, _context: &Context) -> Option<CellContent> {
        None
    }

    /// Shows that `given` cannot be that cell's entry, in the symbols of this input.
    fn refute_cell(&self, _cell: Cell, _given: i64, _context: &Context) -> Option<String> {
        None
    }

    fn wrong_rows(&self, _context: &Context) -> Vec<WrongRow> {
        Vec::new()
    }

    /// What else a student may hand in to be checked.
    fn side_tables<'a>(&'a self, _context: &'a Context) -> Vec<SideTable<'a>> {
        Vec::new()
    }
}
