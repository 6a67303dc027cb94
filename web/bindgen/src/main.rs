//! Writes the JavaScript that calls a WebAssembly module: `bindgen MODULE FOLDER`.
//!
//! `wasm-bindgen-cli` does the same, but brings a web server and a test runner, and takes minutes to install.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments = Vec::from_iter(std::env::args_os());
    let [_, module, folder] = &arguments[..] else { bail!("give a module and a folder") };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)
}
