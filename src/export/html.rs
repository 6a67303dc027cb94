//! A run as one web page that needs no network. The page only turns frames, which the engine has made.

use std::collections::HashMap;
use std::fmt::Write as _;
use std::io::Write;

use serde::Serialize;

use super::figure::{self, Drawing};
use super::svg_shapes::{self, Styling, escaped_xml};
use crate::base::direction::{Setting, held};
use crate::base::english::{grouped, joined};
use crate::base::error::{Error, Fallible};
use crate::base::stand_in::printable;
use crate::model::card::CodeLine;
use crate::model::scene::{Picture, Role, Strip, Table};
use crate::model::trace::{Action, Goal};
use crate::runs::run::report::Extent;
use crate::runs::run::{Position, Run, report};

const PAGE: &str = include_str!("../../assets/run.html");
const MOST_STEPS: usize = 2_000;
const MOST_MEGABYTES: usize = 40;
/// The characters of a table's row that stand in one line.
const TABLE_COLUMNS: usize = 90;
/// A label reads out no more cells in a row.
const MOST_SPOKEN: usize = 30;
/// So that an outline at a figure's edge is not cut in half.
const MARGIN: f32 = 3.0;

#[derive(Serialize)]
struct PageJson {
    description: String,
    first: usize,
    /// Each different figure, once.
    figures: Vec<String>,
    frames: Vec<FrameJson>,
}

#[derive(Serialize)]
struct FrameJson {
    phase: &'static str,
    counts: String,
    why: String,
    /// Whether the keys that go from attempt to attempt stop here.
    is_stop: bool,
    strip: Option<Panel>,
    picture: Option<Panel>,
    tables: Vec<Panel>,
    code: Vec<StatementJson>,
    variables: Vec<String>,
}

#[derive(Serialize)]
struct Panel {
    title: String,
    /// What the figures show, for someone who cannot see them.
    label: String,
    figures: Vec<usize>,
    /// How far from the left the part is that must be in view.
    focus: Option<f32>,
}

#[derive(Serialize)]
struct StatementJson {
    code: String,
    is_lit: bool,
}

#[derive(Default)]
struct Figures {
    numbers: HashMap<String, usize>,
    bytes: usize,
}

fn too_long(what: String) -> anyhow::Error {
    Error::new(format!("{what}, which is too long for a web page"), "use a shorter input, or --format markdown").into()
}

fn sentence(text: &str) -> String {
    held(&printable(text), Setting::Sentence).into()
}

/// Each lane that has symbols, as far as it is in the window.
fn strip_in_words(strip: &Strip) -> String {
    let lanes = strip.lanes.iter().filter(|(role, _)| role.has_symbols()).filter_map(|(_, lane)| {
        let mut cells = lane.cells.range(strip.window.start..).take(strip.window.len().min(MOST_SPOKEN)).peekable();
        let first = cells.peek()?.0 + strip.first_number;
        Some(format!("{} from {} {first}: {}", lane.label, strip.ruler, joined(cells.map(|(_, cell)| &cell.text), " ")))
    });
    joined([strip.title.clone()].into_iter().chain(lanes), "; ")
}

impl Figures {
    fn panel(&mut self, title: &str, label: &str, drawings: impl IntoIterator<Item = Drawing>) -> Fallible<Panel> {
        let drawings = Vec::from_iter(drawings);
        let figures = drawings.iter().map(|drawing| self.number(drawing)).collect::<Fallible<_>>()?;
        let focus = drawings.iter().find_map(|drawing| drawing.focus);
        Ok(Panel { title: sentence(title), label: sentence(label), figures, focus })
    }

    fn strip(&mut self, strip: &Strip) -> Fallible<Panel> {
        self.panel(&strip.title, &strip_in_words(strip), [figure::strip(strip)])
    }

    fn picture(&mut self, picture: &Picture) -> Fallible<Panel> {
        let title = picture.drawn_title.clone();
        self.panel(&title, &format!("{title}. The step's reason says what changes in it."), [figure::picture(picture)])
    }

    fn table(&mut self, table: &Table) -> Fallible<Panel> {
        let rows = table.grid(0..table.columns.len().min(MOST_SPOKEN)).take(MOST_SPOKEN).map(|row| row.join(" "));
        let label = format!("{}: {}", table.name, joined(rows, "; "));
        self.panel(&table.name, &label, table.bands(TABLE_COLUMNS).map(|columns| figure::table(table, columns)))
    }

    fn number(&mut self, drawing: &Drawing) -> Fallible<usize> {
        let [width, height] = [drawing.size().x, drawing.size().y].map(|side| (side + 2.0 * MARGIN).ceil());
        let mut svg =
            format!(r#"<svg width="{width}" height="{height}" viewBox="-{MARGIN} -{MARGIN} {width} {height}">"#);
        svg_shapes::write(drawing, Styling::Classes, &mut svg)?;
        write!(svg, "</svg>")?;
        let (next, bytes) = (self.numbers.len(), svg.len());
        let number = *self.numbers.entry(svg).or_insert(next);
        self.bytes += if number == next { bytes } else { 0 };
        if self.bytes > MOST_MEGABYTES * 1_000_000 {
            return Err(too_long(format!("the run's pictures take more than {MOST_MEGABYTES} MB")));
        }
        Ok(number)
    }

    fn in_order(self) -> Vec<String> {
        let mut figures = Vec::from_iter(self.numbers);
        figures.sort_by_key(|&(_, number)| number);
        figures.into_iter().map(|(svg, _)| svg).collect()
    }
}

fn positions(run: &Run) -> Fallible<Vec<Position>> {
    let building = Vec::from_iter(run.building().take(MOST_STEPS));
    if run.reach(Goal::Step((MOST_STEPS - building.len()) as u64)).is_some() {
        return Err(too_long(format!("the run has more than {} steps", grouped(MOST_STEPS))));
    }
    // The last step tells the naive search's count too.
    while run.work(u64::MAX) {}
    let end = run.reach(Goal::End).unwrap_or_default();
    Ok(building.into_iter().chain((0..=end).map(Position::Search)).collect())
}

fn frame(run: &Run, position: Position, figures: &mut Figures) -> Fallible<FrameJson> {
    let mut scene = run.scene(position);
    run.add_pointers(position, &mut scene);
    scene.strip.lanes.remove(&Role::Looks);
    let (phase, counts, is_stop) = match position {
        Position::Build(step, _) => {
            ("building", format!("preprocessing {}", grouped(scene.counts.preprocessing)), step == 0)
        }
        Position::Search(step) => {
            let is_stop = matches!(run.engine.action(step).0, Action::Start | Action::Shift(_) | Action::Match(_));
            ("search", joined(run.headline(&scene.counts), " · "), is_stop)
        }
    };
    let has_strip = !scene.strip.lanes.is_empty();
    let line = |line: CodeLine| StatementJson { is_lit: line.is_lit(scene.tag), code: line.code };
    Ok(FrameJson {
        phase,
        counts,
        why: sentence(&scene.why),
        is_stop,
        strip: has_strip.then(|| figures.strip(&scene.strip)).transpose()?,
        picture: scene.picture.as_ref().map(|it| figures.picture(it)).transpose()?,
        tables: scene.tables.iter().map(|table| figures.table(table)).collect::<Fallible<_>>()?,
        code: run.listing(position).into_iter().map(line).collect(),
        variables: run.variables(position, &scene).iter().map(|it| sentence(&it.to_string())).collect(),
    })
}

/// The page opens at `first`.
pub fn write(run: &Run, first: Position, out: &mut dyn Write) -> Fallible {
    let (positions, mut figures) = (positions(run)?, Figures::default());
    let frames = positions.iter().map(|&position| frame(run, position, &mut figures)).collect::<Fallible<_>>()?;
    let json = serde_json::to_string(&PageJson {
        description: sentence(&report::description(run, Extent::Whole, &run.context())),
        first: positions.iter().position(|&position| position == first).unwrap_or(0),
        figures: figures.in_order(),
        frames,
    })?;
    // Without a `<`, nothing in the data can end its element. The data goes in last, so it is never searched.
    let page =
        PAGE.replace("{{name}}", &escaped_xml(run.algorithm.name())).replace("{{run}}", &json.replace('<', r"\u003c"));
    Ok(out.write_all(page.as_bytes())?)
}
