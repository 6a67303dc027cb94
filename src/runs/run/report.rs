//! A run as a document: its tables, its picture, the staircase of its attempts, and its counts.

use super::stream::{each_attempt, each_match};
use crate::base::english::{agreeing, capitalised, count, grouped, joined, list, some_of};
use crate::base::error::{Error, Fallible};
use crate::base::stand_in::width;
use crate::model::card::{SearchShape, Subject};
use crate::model::paper::Paper;
use crate::model::scene::draw::{Columns, Staircase, outcome};
use crate::model::scene::{Canvas, Context, Fact, GraphKind, Picture, Role, Table, Tone};
use crate::model::trace::{Action, Attempt, Goal};
use crate::runs::run::stream::Meter;
use crate::runs::run::{Position, Run};

/// What a page holds at most.
const PAGE_ATTEMPTS: u64 = 300;
const PAGE_CELLS: usize = 2_000;
const PAGE_PATTERN: usize = 60;

/// In a summary, a table of more cells is cut to this many columns and rows.
const SUMMARY_CELLS: usize = 1_000;
const SUMMARY_SIDE: usize = 20;

/// The attempts in one staircase, and the matches in one paragraph.
const FLIGHT: usize = 40;
const MATCHES: usize = 200;
/// The matches with errors that are drawn.
const ALIGNMENTS: u64 = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Tables,
    Summary,
    Whole,
    /// One step, as a slide would show it.
    Step(Position),
}

fn too_long(what: String, remedy: &str) -> anyhow::Error {
    Error::new(format!("{what}, which is too long for a page"), remedy).into()
}

pub fn write(run: &Run, extent: Extent, paper: &mut dyn Paper, meter: &mut Meter) -> Fallible {
    let context = run.context();
    paper.title(run.algorithm.name())?;
    paper.paragraph(&description(run, extent, &context))?;
    if let Extent::Step(position) = extent {
        return step(run, position, paper);
    }
    run.notes().iter().try_for_each(|note| paper.paragraph(note))?;
    courses_tables(run, extent, paper)?;
    body(run, extent, paper, meter)
}

/// Someone who asks for a course's table must find it, also if we have it under another name.
fn courses_tables(run: &Run, extent: Extent, paper: &mut dyn Paper) -> Fallible {
    let (Extent::Tables, Some(course), Some(taught)) = (extent, &run.display.book, run.courses_algorithm()) else {
        return Ok(());
    };
    match Run::new(taught, run.query.clone(), &run.display) {
        Ok(own) => {
            let named =
                |table: Table| Table { name: format!("{} · {taught}, as in {}", table.name, course.id()), ..table };
            tables(&Vec::from_iter(own.engine.tables(&own.context()).into_iter().map(named)), paper)?;
            paper.paragraph(&own.tables_and_rule())
        }
        Err(error) => paper.paragraph(&error.sentence()),
    }
}

/// All that follows the title and the input.
pub fn body(run: &Run, extent: Extent, paper: &mut dyn Paper, meter: &mut Meter) -> Fallible {
    let context = run.context();
    for (number, table) in run.table_starts().into_iter().enumerate() {
        let (length, is_part) = (table.part_of.unwrap_or(table.columns.len()), table.part_of.is_some());
        match extent {
            Extent::Summary => shortened(table, length, paper)?,
            _ if is_part => {
                check_that_it_fits(length * table.rows.len(), paper)?;
                paper.heading(&table.name)?;
                run.table_parts(number, length).try_for_each(|part| paper.table(&part))?
            }
            _ => tables(&[table], paper)?,
        }
    }
    preparation(run, extent, &context, paper)?;
    if extent == Extent::Tables {
        return Ok(());
    }
    if extent == Extent::Whole {
        attempts(run, &context, paper, meter)?;
    }
    while run.work(1 << 22) {
        meter(run.engine.progress().position);
    }
    paper.heading("Result")?;
    paper.paragraph(&run.scene(Position::Search(run.reach(Goal::End).unwrap_or_default())).why)?;
    let counts = run.engine.progress().counts;
    if counts.matches > 5 && !paper.is_page() {
        let mut places = Vec::new();
        each_match(run, meter, |found| {
            places.push(found.shown(&context));
            if places.len() < MATCHES { Ok(()) } else { paper.paragraph(&joined(places.drain(..), " ")) }
        })?;
        places.chunks(MATCHES).try_for_each(|rest| paper.paragraph(&rest.join(" ")))?;
    }
    paper.paragraph(&capitalised(&joined(run.headline(&counts), " · ")))
}

fn step(run: &Run, position: Position, paper: &mut dyn Paper) -> Fallible {
    // The last step tells the naive search's count too.
    while run.is_end(position) && run.work(u64::MAX) {}
    let mut scene = run.scene(position);
    run.add_pointers(position, &mut scene);
    scene.strip.lanes.retain(|&role, lane| role != Role::Looks && !(lane.cells.is_empty() && lane.note.is_empty()));
    if !scene.strip.lanes.is_empty() {
        paper.heading(&scene.strip.title)?;
        paper.strip(&scene.strip)?;
    }
    if let Some(picture) = &scene.picture {
        titled_picture(run, picture, paper)?;
    }
    paper.paragraph(&scene.why)?;
    tables(&scene.tables, paper)
}

fn titled_picture(run: &Run, picture: &Picture, paper: &mut dyn Paper) -> Fallible {
    let remedy = if run.engine.graph(&run.context()).is_some() { "use --format dot" } else { "use a shorter input" };
    if picture.canvas.cropped && paper.is_page() {
        return Err(too_long("the picture is of a large input".into(), remedy));
    }
    paper.heading(&paper.title_of(picture))?;
    paper.picture(picture)?;
    if picture.canvas.cropped {
        paper.paragraph(&format!("That is only a part of it; to see it whole, {remedy}."))?;
    }
    Ok(())
}

fn check_that_it_fits(cells: usize, paper: &dyn Paper) -> Fallible {
    if paper.is_page() && cells > PAGE_CELLS {
        return Err(too_long(format!("a table has {}", count(cells, "cell")), "use a shorter input, or --format text"));
    }
    Ok(())
}

fn tables(tables: &[Table], paper: &mut dyn Paper) -> Fallible {
    for table in tables {
        check_that_it_fits(table.columns.len().saturating_mul(table.rows.len()), paper)?;
        paper.heading(&table.name)?;
        paper.table(table)?;
    }
    Ok(())
}

fn shortened(mut table: Table, columns: usize, paper: &mut dyn Paper) -> Fallible {
    let rows = table.rows.len();
    if columns * rows <= SUMMARY_CELLS {
        return tables(&[table], paper);
    }
    table.columns.truncate(SUMMARY_SIDE);
    table.rows.truncate(SUMMARY_SIDE);
    table.rows.iter_mut().for_each(|row| row.values.truncate(SUMMARY_SIDE));
    tables(&[table], paper)?;
    let cut = [(columns, "column"), (rows, "row")].into_iter().filter(|&(all, _)| all > SUMMARY_SIDE);
    let cut = cut.map(|(all, noun)| format!("the first {SUMMARY_SIDE} of {}", count(all, noun)));
    paper.paragraph(&format!("That is {}. 'strtutor table' prints the whole table.", list(cut, "and")))
}

pub fn description(run: &Run, extent: Extent, context: &Context) -> String {
    let patterns = run.input.patterns.iter().map(|it| format!("'{}'", context.abridged(it, PAGE_PATTERN)));
    let given = run.input.patterns.len();
    let mut description = format!("{} {}", agreeing(given, "Pattern", "Patterns"), some_of(patterns, given, 10));
    if extent != Extent::Tables || run.card().shape.has_tables_of_the_text() {
        let typed = (context.n() <= PAGE_PATTERN)
            .then(|| format!("'{}'", context.abridged(&Vec::from_iter(run.input.given_text()), PAGE_PATTERN)));
        let about = [count(run.input.given_length(), "symbol")].into_iter().chain(run.provenance());
        let text = format!("text {}({})", typed.map_or(String::new(), |it| it + " "), joined(about, "; "));
        // An index of a text is the same for every pattern.
        let is_text_alone = extent == Extent::Tables
            && run.card().shape.is_of_an_index()
            && (run.card().subject == Subject::Text || run.is_pattern_a_placeholder);
        description = if is_text_alone { capitalised(&text) } else { format!("{description}, {text}") };
    }
    let flags = run.flags();
    if flags.is_empty() { description + "." } else { format!("{description}, with {}.", flags.join(" ")) }
}

fn preparation(run: &Run, extent: Extent, context: &Context, paper: &mut dyn Paper) -> Fallible {
    if extent != Extent::Summary
        && let Some(picture) = run.engine.picture(context)
    {
        titled_picture(run, &picture, paper)?;
    }
    let is_told = |fact: &Fact| {
        !(fact.value.to_string().is_empty() || run.is_pattern_a_placeholder && fact.key == Fact::COMPLETIONS)
    };
    let facts = run.engine.facts(context).into_iter().filter(is_told);
    let mut facts: Vec<String> = facts.map(|fact| format!("{}: {}", fact.key.replace('_', " "), fact.value)).collect();
    if let Some((nodes, GraphKind::Tree { leaves })) = run.engine.graph(context).map(|graph| (graph.nodes, graph.kind))
    {
        facts.insert(0, list([count(nodes, "node"), count(leaves, "leaf")], "and"));
    }
    if !facts.is_empty() {
        paper.paragraph(&format!("{}.", capitalised(&facts.join("; "))))?;
    }
    if extent == Extent::Tables {
        if run.engine.build_steps() == 0 && run.card().shape != SearchShape::Fills {
            paper.paragraph("It prepares nothing, so it has no table.")?;
        }
        paper.paragraph(&run.tables_and_rule())?;
        paper.paragraph(&context.lettering().applied(&run.card().costs(&run.input.options).to_string()))?;
    }
    Ok(())
}

/// For a search with errors, whose table has been printed: how its first matches line up with the pattern.
fn alignments(run: &Run, context: &Context, paper: &mut dyn Paper) -> Fallible {
    for step in (1..=ALIGNMENTS).map_while(|number| run.reach(Goal::Match(number))) {
        let Action::Match(hit) = run.engine.action(step).0 else { continue };
        paper.heading(&format!("Match ending at {}", run.engine.locate(hit).shown(context)))?;
        run.engine.alignment(hit, context).iter().try_for_each(|table| paper.table(table))?;
    }
    Ok(())
}

fn attempts(run: &Run, context: &Context, paper: &mut dyn Paper, meter: &mut Meter) -> Fallible {
    if run.card().shape == SearchShape::Fills {
        return alignments(run, context, paper);
    }
    let m = run.input.patterns.iter().map(Vec::len).max().unwrap_or(1);
    if paper.is_page() && (m > PAGE_PATTERN || run.reach(Goal::Attempt(PAGE_ATTEMPTS + 1)).is_some()) {
        let what = format!("the run has more than {PAGE_ATTEMPTS} attempts or {PAGE_PATTERN} symbols of pattern");
        return Err(too_long(what, "use a shorter input, --summary, or --format markdown"));
    }
    if run.reach(Goal::Attempt(1)).is_none()
        || run.engine.graph(context).is_some() && run.card().shape == SearchShape::Descends
    {
        return Ok(());
    }
    if let Some(table) = run.engine.search_table(context) {
        return tables(&[table], paper);
    }
    paper.heading("Attempts")?;
    if !run.card().is_scanning() {
        let mut lines = Canvas::default();
        each_attempt(run, meter, |attempt| {
            let place = run.engine.locate(attempt.as_hit(run.input.pattern().len())).shown(context);
            let outcome = attempt.hash.map(|_| outcome(attempt));
            let parts = joined([count(attempt.cost(), "comparison")].into_iter().chain(outcome), ", ");
            lines.push_line(&format!("{:>4}  at {place}: {parts}", grouped(attempt.number)), Tone::Plain);
            if lines.height() < FLIGHT { Ok(()) } else { paper.figure(&std::mem::take(&mut lines)) }
        })?;
        return paper.figure(&lines);
    }
    paper.paragraph("A symbol that is shown has matched, unless ✗ follows it. = was known, and · was not compared.")?;
    let columns = if context.n() <= 32 { context.n() } else { 26 }.max(m + 8);
    let mut flight: Vec<Attempt> = Vec::new();
    let mut draw = |flight: &mut Vec<Attempt>| {
        let Some(first) = flight.first() else { return Ok(()) };
        let start = if context.n() <= columns { 0 } else { first.at };
        let symbols = run.input.text.slice(start..start + columns).chain(run.input.pattern().iter().copied());
        let pitch = 1 + symbols.map(|symbol| width(&context.show(symbol))).max().unwrap_or(1);
        paper.staircase(&Staircase::new(
            &std::mem::take(flight),
            Columns::plain(start..start + columns, pitch),
            context,
            outcome,
        ))
    };
    each_attempt(run, meter, |attempt| {
        let fits = |first: &Attempt| {
            attempt.at >= first.at && (context.n() <= columns || attempt.at + m <= first.at + columns)
        };
        if flight.len() == FLIGHT || !flight.first().is_none_or(fits) {
            draw(&mut flight)?;
        }
        flight.push(attempt.clone());
        Fallible::Ok(())
    })?;
    draw(&mut flight)
}
