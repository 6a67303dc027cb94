//! The browser as a host, and the tutor as JavaScript sees it. `web/src/worker.ts` is the other side.

use std::cell::{Cell, RefCell};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::rc::{Rc, Weak};
use std::sync::Arc;
use std::time::Duration;

use chrono::{DateTime, Utc};
use wasm_bindgen::prelude::wasm_bindgen;

use super::request::PageRequest;
use super::session::Session;
use crate::base::host::{Host, Medium, OpenFile, Overwrite, PathKind, Slices, Worker};
use crate::base::shell::Shell;
use crate::base::watch::{Done, Watch};
use crate::study::Tutor;
use crate::study::course::Library;
use crate::tui::Animation;

#[wasm_bindgen(js_namespace = host)]
extern "C" {
    fn now() -> f64;
    fn uptime() -> f64;
    fn random() -> u32;
    #[wasm_bindgen(js_name = pageAddress)]
    fn page_address() -> String;
    #[wasm_bindgen(js_name = fileSize)]
    fn file_size(name: &str) -> Option<f64>;
    /// `None` if the file has changed or gone since it was chosen.
    #[wasm_bindgen(js_name = readFile)]
    fn read_file(name: &str, from: f64, length: usize) -> Option<Vec<u8>>;
    fn download(name: &str, content: &[u8]);
    #[wasm_bindgen(js_name = readLog)]
    fn read_log() -> String;
    #[wasm_bindgen(js_name = appendToLog)]
    fn append_to_log(lines: &str);
    fn progress(task: &str, percent: Option<u8>);
    fn stopped(why: &str);
}

thread_local! {
    /// The work that goes on between requests, for as long as its job is wanted.
    static WORK: RefCell<Vec<Weak<Unfinished>>> = RefCell::default();
    /// A link is a stranger's input. So nothing can be written while one is opened, whatever its command.
    static IS_OPENING_A_LINK: Cell<bool> = const { Cell::new(false) };
}

fn may_write() -> io::Result<()> {
    if IS_OPENING_A_LINK.get() { Err(io::Error::other("a link may not write anything")) } else { Ok(()) }
}

/// `None` once it has ended.
struct Unfinished(RefCell<Option<Slices>>);

impl Unfinished {
    /// Tells whether there is more to do.
    fn do_a_slice(&self) -> bool {
        let mut work = self.0.borrow_mut();
        work.take_if(|slice| slice().is_break());
        work.is_some()
    }
}

impl Worker for Rc<Unfinished> {
    fn wait(&self, at_most: Duration) {
        let end = BrowserHost.uptime() + at_most;
        while self.do_a_slice() && BrowserHost.uptime() < end {}
    }
}

/// It is read in pieces, so that a file past the limit is refused before it is in memory.
struct ChosenFile {
    name: String,
    read: u64,
}

impl Read for ChosenFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let piece = read_file(&self.name, self.read as f64, buffer.len());
        let piece = piece.ok_or_else(|| io::Error::other("it has changed since it was chosen"))?;
        buffer[..piece.len()].copy_from_slice(&piece);
        self.read += piece.len() as u64;
        Ok(piece.len())
    }
}

struct BrowserHost;

impl Host for BrowserHost {
    fn now(&self) -> DateTime<Utc> {
        DateTime::from_timestamp_millis(now() as i64).unwrap_or_default()
    }

    fn uptime(&self) -> Duration {
        Duration::from_secs_f64(uptime() / 1_000.0)
    }

    fn fresh_seed(&self) -> u64 {
        u64::from(random()) % 1_000_000
    }

    fn shell(&self) -> Shell {
        Shell::Link
    }

    fn medium(&self) -> Medium {
        Medium::Page
    }

    fn page_address(&self) -> Option<String> {
        Some(page_address())
    }

    fn standard_input(&self) -> Box<dyn Read> {
        Box::new(io::empty())
    }

    fn open(&self, path: &Path) -> io::Result<OpenFile> {
        let name = path.to_string_lossy().into_owned();
        let size = file_size(&name).ok_or(ErrorKind::NotFound)? as u64;
        // Each call into the browser is slow.
        let reader = io::BufReader::with_capacity(1 << 20, ChosenFile { name, read: 0 });
        Ok(OpenFile { size, reader: Box::new(reader) })
    }

    fn write(&self, path: &Path, content: &[u8], _: Overwrite) -> io::Result<()> {
        may_write().map(|()| download(&path.to_string_lossy(), content))
    }

    fn make_folder(&self, _: &Path) -> io::Result<()> {
        Err(io::Error::other("a web page cannot make a folder"))
    }

    fn list_folder(&self, _: &Path) -> io::Result<Vec<PathBuf>> {
        Err(ErrorKind::NotFound.into())
    }

    /// What was downloaded is out of sight, and a chosen file is opened by its name alone.
    fn what_is_at(&self, _: &Path) -> Option<PathKind> {
        None
    }

    fn full_path(&self, path: &Path) -> PathBuf {
        path.into()
    }

    fn read_log(&self) -> io::Result<Vec<u8>> {
        Ok(read_log().into())
    }

    /// If the browser's storage fails, the page says so, and keeps the lines for as long as it is open.
    fn append_to_log(&self, lines: &str) -> io::Result<()> {
        may_write().map(|()| append_to_log(lines))
    }

    fn log_place(&self) -> String {
        "this browser's storage".into()
    }

    fn start(&self, work: Slices) -> Box<dyn Worker> {
        let work = Rc::new(Unfinished(RefCell::new(Some(work))));
        WORK.with_borrow_mut(|all| all.push(Rc::downgrade(&work)));
        Box::new(work)
    }

    fn watch(&self) -> Watch {
        let watch = Watch::default();
        watch.report_to(|status| {
            progress(&status.task, if let Done::Percent(percent) = status.done { Some(percent) } else { None })
        });
        watch
    }
}

#[wasm_bindgen]
struct PageTutor(Session);

#[wasm_bindgen]
impl PageTutor {
    #[wasm_bindgen(constructor)]
    pub fn new(may_move: bool, course: &str) -> Self {
        std::panic::set_hook(Box::new(|panic| stopped(&panic.to_string())));
        let tutor = Tutor::new(Arc::new(BrowserHost), Library::built_in());
        Self(Session::with_course(tutor, course, if may_move { Animation::On } else { Animation::Off }))
    }

    /// Takes a request and gives a frame, both as JSON.
    pub fn answer(&mut self, request: &str) -> String {
        let request: PageRequest = serde_json::from_str(request).expect("the page sends only requests");
        IS_OPENING_A_LINK.set(matches!(request, PageRequest::Link { .. }));
        let frame = self.0.answer(request);
        IS_OPENING_A_LINK.set(false);
        serde_json::to_string(&frame).expect("a frame is plain data")
    }

    /// Does a slice of each piece of work, and tells whether any is left.
    pub fn work(&self) -> bool {
        let mut all = WORK.take();
        all.retain(|work| work.upgrade().is_some_and(|work| work.do_a_slice()));
        WORK.with_borrow_mut(|started_since| {
            started_since.append(&mut all);
            !started_since.is_empty()
        })
    }
}
