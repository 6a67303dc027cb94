//! Text that LaTeX sets as it is.

use crate::base::stand_in::printable;

/// What the text can count on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Preamble {
    Ours,
    /// It may have TeX's oldest font encoding, and it has none of our commands.
    Unknown,
}

pub fn escaped(text: &str) -> String {
    escaped_for(Preamble::Ours, text)
}

pub fn escaped_for(preamble: Preamble, text: &str) -> String {
    let code_point = |letter: char| match preamble {
        Preamble::Ours => format!("\\sym{{{:04X}}}", u32::from(letter)),
        Preamble::Unknown => {
            format!(r"{{\fboxsep=0.5pt\resizebox{{1em}}{{0.7em}}{{\fbox{{{:04X}}}}}}}", u32::from(letter))
        }
    };
    let mut escaped = String::new();
    for letter in printable(text).chars() {
        let command = match letter {
            '"' if preamble == Preamble::Unknown => r"{\ttfamily\symbol{34}}",
            'Ð' | 'ð' | 'Þ' | 'þ' if preamble == Preamble::Unknown => &code_point(letter),
            '\\' => r"\textbackslash{}",
            '~' => r"\textasciitilde{}",
            '^' => r"\textasciicircum{}",
            '|' => r"\textbar{}",
            '<' => r"\textless{}",
            '>' => r"\textgreater{}",
            '"' => r"\textquotedbl{}",
            '\'' => r"\textquotesingle{}",
            '`' => r"\textasciigrave{}",
            '␣' => r"\textvisiblespace{}",
            '…' => r"\ldots{}",
            '·' => r"$\cdot$",
            '×' | '✗' => r"$\times$",
            '✓' => r"$\surd$",
            '≠' => r"$\neq$",
            '≡' => r"$\equiv$",
            '→' => r"$\rightarrow$",
            '←' => r"$\leftarrow$",
            '∞' => r"$\infty$",
            'π' => r"$\pi$",
            'δ' => r"$\delta$",
            '⇒' => r"$\Rightarrow$",
            '↵' => r"$\hookleftarrow$",
            '○' => r"$\circ$",
            '●' => r"$\bullet$",
            '▸' => r"$\triangleright$",
            '◆' => r"$\diamond$",
            '▲' => r"$\triangle$",
            '▶' => r"$\triangleright$",
            '◀' => r"$\triangleleft$",
            '≤' => r"$\leq$",
            '≥' => r"$\geq$",
            '∎' => r"\rule{0.4em}{0.6em}",
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => &format!("\\{letter}"),
            // These would form a ligature, or be read as an argument after a line break.
            '-' | ',' | '[' | ']' | '*' => &format!("{{{letter}}}{{}}"),
            ' '..='~' | 'À'..='ÿ' | 'œ' | 'Œ' => &letter.to_string(),
            _ => &code_point(letter),
        };
        escaped.push_str(command);
    }
    escaped
}
