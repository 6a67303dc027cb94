//! Text that LaTeX sets as it is.

use crate::base::stand_in::printable;

pub fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in printable(text).chars() {
        let command = match letter {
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
            _ => &format!("\\sym{{{:04X}}}", u32::from(letter)),
        };
        escaped.push_str(command);
    }
    escaped
}
