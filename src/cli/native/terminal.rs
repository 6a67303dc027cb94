//! Runs the event loop, and gives the terminal back however that ends.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::atomic::Ordering;
use std::time::Duration;

use crossterm::event::KeyCode::{Char, Enter, Esc};
use crossterm::event::{self, Event};
use crossterm::terminal::enable_raw_mode;
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::keyboard::Keyboard;
use super::raw_mode::{MUST_REPAINT, drawing, enter, leave};
use crate::base::error::Fallible;
use crate::tui::App;

/// While idle, how often to look whether the terminal is still there.
const IDLE: Duration = Duration::from_millis(500);

pub fn run(mut app: App) -> Fallible {
    // Work that ends at once needs no frame of its own, and an error that comes at once needs no screen.
    if app.pace().is_some() {
        app.tick();
    }
    if app.is_running() {
        on_screen(&mut app)?;
    }
    app.failure.map_or(Ok(()), |error| Err(error.into()))
}

fn on_screen(app: &mut App) -> io::Result<()> {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        leave();
        report(panic);
        // A job's panic must end the program too, now that the screen is gone.
        std::process::exit(101);
    }));
    #[cfg(unix)]
    super::suspending::watch()?;
    // Under NO_COLOR crossterm would drop reverse video too. The theme leaves colours out instead.
    crossterm::style::force_color_output(true);
    let outcome = enter().and_then(|()| event_loop(app));
    leave();
    if io::stdout().is_terminal() { outcome } else { Ok(()) }
}

fn event_loop(app: &mut App) -> io::Result<()> {
    let terminal = Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout())))?;
    // Dropping it would print a complaint, and so panic, if the terminal has closed.
    let mut terminal = std::mem::ManuallyDrop::new(terminal);
    // crossterm starts to watch for resizes at its first poll, which must precede the first frame.
    event::poll(Duration::ZERO)?;
    let mut keyboard = Keyboard::default();
    while app.is_running() {
        let lock = drawing();
        if MUST_REPAINT.swap(false, Ordering::Relaxed) {
            let size = terminal.size()?;
            terminal.resize(size.into())?;
        }
        terminal.draw(|frame| app.draw(frame))?;
        drop(lock);
        match next_event(app.pace())? {
            #[cfg(unix)]
            Some(Event::Key(key)) if key.code == Char('z') && key.modifiers == event::KeyModifiers::CONTROL => {
                super::suspending::suspend()
            }
            Some(event) => keyboard.pass_on(event, app),
            None => app.tick(),
        }
        app.to_print.take().iter().try_for_each(|line| print_aside(line))?;
    }
    Ok(())
}

fn print_aside(line: &str) -> io::Result<()> {
    leave();
    writeln!(io::stdout(), "\n{line}\n\nCopy the line above. Then press Enter to go back.")?;
    enable_raw_mode()?;
    // Ctrl-C is passed over, since many people copy with it.
    let goes_back =
        |event| matches!(event, Event::Key(key) if key.is_press() && matches!(key.code, Enter | Esc | Char('q')));
    while !next_event(None)?.is_some_and(goes_back) {}
    MUST_REPAINT.store(true, Ordering::Relaxed);
    enter()
}

/// Gives `None` once the `pace` has passed. With no pace it waits for as long as it takes.
fn next_event(pace: Option<Duration>) -> io::Result<Option<Event>> {
    // With `use-dev-tty`, a poll of no time at all would miss keys.
    while !event::poll(pace.map_or(IDLE, |it| it.max(Duration::from_millis(2))))? {
        if !io::stdout().is_terminal() {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        if pace.is_some() {
            return Ok(None);
        }
    }
    event::read().map(Some)
}
