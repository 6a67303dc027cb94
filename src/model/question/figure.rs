//! What is shown with a question.

use crate::base::english::{capitalised, list};
use crate::model::scene::{Context, Emphasis, Explain, Part, Picture, Role, Scene, Strip, Table, Tone};
use crate::model::trace::Counts;

#[derive(Clone, Default)]
pub struct Figure {
    pub strip: Strip,
    pub tables: Vec<Table>,
    pub picture: Option<Picture>,
    pub emphasis: Emphasis,
}

impl From<Scene> for Figure {
    fn from(scene: Scene) -> Self {
        Self { strip: scene.strip, tables: scene.tables, picture: scene.picture, ..Self::default() }
    }
}

impl Figure {
    /// What the explorer shows once the last of these steps is done.
    pub fn of_building<S: Explain>(search: &S, steps: &[S::BuildStep], context: &Context) -> Self {
        Scene::of_build(search, steps, Part::Last, Counts::default(), context).into()
    }

    /// Points at the text symbol that is read next.
    pub fn reading(mut self, position: usize) -> Self {
        self.strip.tone(&[Role::Text], position..position + 1, Tone::Lit);
        self.strip.put(Role::Marks, position, "▲", Tone::Heading);
        self
    }

    /// Leaves out the earlier matches, the lanes below the attempt, and the pseudocode's letters.
    pub fn without_distractions(mut self) -> Self {
        let lanes = &mut self.strip.lanes;
        let spans = lanes.values_mut().flat_map(|lane| lane.cells.values_mut());
        spans.filter(|span| span.tone == Tone::Found).for_each(|span| span.tone = Tone::Plain);
        lanes.retain(|&role, lane| role <= Role::Signs && !lane.cells.is_empty());
        let labels = [Role::Text, Role::Pattern].into_iter().filter_map(|role| lanes.get(&role));
        self.strip.title = capitalised(&list(labels.map(|lane| &lane.label), "and"));
        self
    }
}
