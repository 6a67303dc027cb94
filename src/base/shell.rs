//! Writes an argument so that the student's shell hands it over unchanged.

use crate::base::stand_in::is_unprintable;

/// Linux takes 128 KiB in one argument. cmd.exe takes 8,191 characters in a whole command.
const LONGEST_POSIX: usize = 100_000;
const LONGEST_WINDOWS: usize = 3_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shell {
    /// Such as bash and zsh.
    Posix,
    Cmd,
    /// PowerShell, old or new.
    Pwsh,
    /// In a link to the web page, which has only the quotes of a POSIX shell.
    Link,
}

impl Shell {
    /// `None` if this shell has no way to pass it.
    pub fn quoted(self, argument: &[u8]) -> Option<String> {
        if self == Self::Link {
            return shlex::try_quote(str::from_utf8(argument).ok()?).ok().map(Into::into);
        }
        let plain = str::from_utf8(argument).ok().filter(|word| !word.contains(is_unprintable));
        if self == Self::Posix {
            let escaped = || format!("$'{}'", argument.escape_ascii());
            let quoted = || plain.and_then(|word| shlex::try_quote(word).ok()).map_or_else(escaped, Into::into);
            return (argument.len() <= LONGEST_POSIX && !argument.contains(&0)).then(quoted);
        }
        // Windows PowerShell drops an empty argument, and spoils one with a double quote or a last backslash.
        let is_spoilt = |word: &str| word.is_empty() || word.contains(['"', '“', '”', '„']) || word.ends_with('\\');
        let word = plain.filter(|word| word.len() <= LONGEST_WINDOWS && !is_spoilt(word))?;
        let is_bare = word.bytes().all(|byte| byte.is_ascii_alphabetic() || b"_-".contains(&byte));
        Some(match self {
            _ if is_bare => word.into(),
            // Inside quotes, nothing keeps cmd.exe from taking %name% for a variable.
            Self::Cmd if word.matches('%').count() > 1 => return None,
            Self::Pwsh if word.contains(['$', '`']) => {
                let doubled = |letter: char| letter.to_string().repeat(1 + usize::from("'‘’‚‛".contains(letter)));
                format!("'{}'", word.chars().map(doubled).collect::<String>())
            }
            _ => format!("\"{word}\""),
        })
    }

    /// Where there is no other way to pass it, the form for bash at least shows what it is.
    pub fn quoted_anyhow(self, argument: &[u8]) -> String {
        self.quoted(argument).unwrap_or_else(|| format!("$'{}'", argument.escape_ascii()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_gets_double_quotes_wherever_both_of_its_shells_take_them() {
        for shell in [Shell::Cmd, Shell::Pwsh] {
            let quoted = |word: &str| shell.quoted(word.as_bytes());
            assert_eq!(quoted("BARBER").unwrap(), "BARBER");
            for word in ["step 3", "it's", "a&b|c^", "007", "a,b", r"C:\My files\x.txt", "50%"] {
                assert_eq!(quoted(word).unwrap(), format!("\"{word}\""));
            }
            assert!(["", "a\nb", "say \"a\"", "a b\\"].into_iter().all(|word| quoted(word).is_none()));
        }
    }

    #[test]
    fn no_shell_of_windows_is_given_a_variable() {
        assert_eq!(Shell::Pwsh.quoted(b"it's $x").unwrap(), "'it''s $x'");
        assert_eq!(Shell::Cmd.quoted(b"it's $x").unwrap(), "\"it's $x\"");
        assert_eq!(Shell::Cmd.quoted(b"%PATH%"), None);
    }
}
