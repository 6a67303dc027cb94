//! A link to a screen of the web page: `#`, and then a percent-encoded command line.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::english::grouped;
use super::error::{Error, Result};

/// The characters after the `#`.
pub const LONGEST: usize = 100_000;
/// Mail and chat programs cut a link at many signs, so few are left as they are.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'/');

fn too_long() -> Error {
    Error::new(format!("a link has at most {} characters", grouped(LONGEST)), "put the text in a file")
}

/// What follows the `#`. The command is without the program's name.
pub fn fragment(command: &str) -> Result<String> {
    let fragment = utf8_percent_encode(command, ENCODED).to_string();
    if fragment.len() > LONGEST { Err(too_long()) } else { Ok(fragment) }
}

pub fn to_page(page_address: &str, command: &str) -> Result<String> {
    let page = page_address.split('#').next().unwrap_or_default();
    Ok(format!("{page}#{}", fragment(command)?))
}

pub fn command_in(fragment: &str) -> Result<String> {
    if fragment.len() > LONGEST {
        return Err(too_long());
    }
    let decoded = percent_decode_str(fragment).decode_utf8();
    Ok(decoded.map_err(|_| Error::new("this link is not UTF-8 text", "ask for it again"))?.into())
}

/// Quotes work as in a POSIX shell, and nothing else does. The program's name may stand first.
pub fn arguments(command: &str) -> Result<Vec<String>> {
    let unclosed = || Error::new("a quote in the command is not closed", "see if the link was cut short");
    let mut arguments = shlex::split(command).ok_or_else(unclosed)?;
    if arguments.first().is_some_and(|first| first == "strtutor") {
        arguments.remove(0);
    }
    Ok(arguments)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::shell::Shell;

    #[test]
    fn any_text_comes_through_a_link_as_one_argument() {
        for text in ["", "a b", "it's \"$HOME\" `x` \\", "#1 100%+", "two\nlines\t\x1b", "語é👩‍👧", "<script>"]
        {
            let command = format!("explore -t {}", Shell::Link.quoted(text.as_bytes()).unwrap());
            assert_eq!(arguments(&command_in(&fragment(&command).unwrap()).unwrap()).unwrap(), ["explore", "-t", text]);
        }
    }

    #[test]
    fn a_link_replaces_what_the_address_had_after_its_hash() {
        assert_eq!(to_page("a.html#quiz", "explore kmp -p ababaca").unwrap(), "a.html#explore%20kmp%20-p%20ababaca");
    }
}
