//! `strtutor completions` and `strtutor man`

use std::io::Write;

use clap::CommandFactory;
use clap_mangen::Man;

use super::args::Cli;
use super::output::Output;
use crate::base::error::Fallible;

pub fn completions(shell: clap_complete::Shell, output: &mut Output) -> Fallible {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "strtutor", &mut script);
    Ok(output.out.write_all(&script)?)
}

/// One page, with each command's options in a section of its own.
pub fn man(output: &mut Output) -> Fallible {
    let command = Cli::command();
    Man::new(command.clone()).render(&mut output.out)?;
    for subcommand in command.get_subcommands().filter(|it| it.get_arguments().next().is_some()) {
        let mut options = Vec::new();
        Man::new(subcommand.clone().disable_help_flag(true)).render_options_section(&mut options)?;
        writeln!(output.out, ".SH \"STRTUTOR {}\"", subcommand.get_name().to_uppercase())?;
        output.out.write_all(String::from_utf8_lossy(&options).replace(".SH ", ".SS ").as_bytes())?;
    }
    Ok(())
}
