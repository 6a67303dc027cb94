//! The tutor in a web page. It runs in a worker, and `web/` has the page around it.
//!
//! A `request` comes in, the `session` passes it to the screens or runs it as a `command`, and a `frame` goes out.
//! Only `browser` calls JavaScript.

#[cfg(target_family = "wasm")]
mod browser;
mod command;
mod console;
mod frame;
mod request;
mod session;
#[cfg(test)]
mod tests;
