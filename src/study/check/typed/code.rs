//! Cuts plain numbers, arrays and maps into rows of cells, in the syntax of any usual language.

use super::matrix::Matrix;

#[derive(Debug, Clone, PartialEq)]
enum Token {
    /// With its subscript, as in `t(A)` and `next[3]`.
    Word(String, Option<String>),
    Open,
    Close,
    /// `=`, `:` or an arrow.
    Assign,
    Comma,
    Break,
}

impl Token {
    fn word(&self) -> Option<&str> {
        if let Self::Word(word, _) = self { Some(word) } else { None }
    }

    fn is_number(&self) -> bool {
        self.word().is_some_and(is_number)
    }
}

struct InnerMap<'a> {
    /// Its key in the outer map, or its index in a list.
    name: String,
    pairs: Vec<(&'a String, &'a String)>,
}

const PUNCTUATION: &str = "[](){}=:,;→\"";

fn is_number(word: &str) -> bool {
    word.trim_start_matches("0b").parse::<i128>().is_ok()
}

/// Splits a string in quotes off the front. A lone apostrophe, as in L', starts none.
fn quoted(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|letter| matches!(letter, '\'' | '"'))?;
    text[1..].split_once(quote).filter(|(inside, _)| !inside.contains('\n'))
}

/// Splits a subscript off the front: brackets around one word, or around none.
fn subscript(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix(['[', '('])?;
    let (word, rest) = quoted(inside).unwrap_or_else(|| inside.split_at(word_length(inside)));
    Some((word, rest.strip_prefix([']', ')'])?))
}

fn word_length(text: &str) -> usize {
    let ends = |(at, letter): (usize, char)| {
        (letter.is_whitespace() || PUNCTUATION.contains(letter) || text[at..].starts_with("->")).then_some(at)
    };
    text.char_indices().find_map(ends).unwrap_or(text.len())
}

fn tokens(mut text: &str, semicolon: &Token) -> Vec<Token> {
    let mut tokens = Vec::new();
    while let Some(letter) = text.chars().next() {
        let rest = &text[letter.len_utf8()..];
        let (token, rest) = match (letter, quoted(text)) {
            (_, Some((inside, rest))) => (Some(Token::Word(inside.into(), None)), rest),
            ('/', _) if rest.starts_with('/') => (None, &rest[rest.find('\n').unwrap_or(rest.len())..]),
            ('=' | '-', _) if rest.starts_with('>') => (Some(Token::Assign), &rest[1..]),
            ('=' | ':' | '→', _) => (Some(Token::Assign), rest),
            ('[' | '(' | '{', _) => (Some(Token::Open), rest),
            (']' | ')' | '}', _) => (Some(Token::Close), rest),
            (',', _) => (Some(Token::Comma), rest),
            (';', _) => (Some(semicolon.clone()), rest),
            ('\n', _) => (Some(Token::Break), rest),
            _ if letter.is_whitespace() || letter == '"' => (None, rest),
            _ => {
                let (word, rest) = text.split_at(word_length(text));
                match subscript(rest) {
                    Some((index, rest)) if !is_number(word) => {
                        (Some(Token::Word(word.into(), Some(index.into()))), rest)
                    }
                    _ => (Some(Token::Word(word.into(), None)), rest),
                }
            }
        };
        tokens.extend(token);
        text = rest;
    }
    tokens
}

/// Takes a declaration such as `int[] next = new int[]` off the front, and gives the name in it.
fn take_declaration(tokens: &mut Vec<Token>) -> Option<String> {
    let open = tokens.iter().position(|token| *token == Token::Open)?;
    let is_data = |token: &Token| matches!(token, Token::Break | Token::Comma) || token.is_number();
    // In `a: [1, 2]` and `b: [0, 1]`, the names are labels of rows.
    let assignments = tokens.windows(2).filter(|pair| pair == &[Token::Assign, Token::Open]).count();
    let is_labelled = tokens[..open].last() == Some(&Token::Assign)
        && assignments > 1
        && tokens.get(open + 2) != Some(&Token::Assign);
    if tokens[..open].iter().any(is_data) || is_labelled {
        return None;
    }
    let declaration = Vec::from_iter(tokens.drain(..open));
    let before_sign = declaration.split(|token| *token == Token::Assign).next()?;
    let words = Vec::from_iter(before_sign.iter().filter_map(Token::word));
    (!words.is_empty()).then(|| words.join(" "))
}

/// The name in `pi[0] = 0, pi[1] = 0`.
fn subscripted_name(tokens: &[Token]) -> Option<String> {
    let names = Vec::from_iter(
        tokens.iter().filter_map(|it| if let Token::Word(word, Some(_)) = it { Some(word) } else { None }),
    );
    (names.len() > 1 && names.iter().all(|&name| name == names[0])).then(|| names[0].clone())
}

/// The innermost maps. `None` if what looks like a key is the label of a row.
fn inner_maps(tokens: &[Token]) -> Option<Vec<InnerMap<'_>>> {
    let is_list_of_maps = tokens.starts_with(&[Token::Open, Token::Open]) && tokens.get(3) == Some(&Token::Assign);
    let mut maps: Vec<InnerMap> = Vec::new();
    let mut next_name = None;
    for (at, three) in tokens.windows(3).enumerate() {
        let [Token::Word(word, index), Token::Assign, value] = three else { continue };
        let key = index.as_ref().unwrap_or(word);
        if is_list_of_maps && tokens[..at].last() == Some(&Token::Open) {
            next_name = Some(maps.len().to_string());
        }
        let more_numbers_follow =
            tokens.get(at + 3).is_some_and(Token::is_number) && tokens.get(at + 4) != Some(&Token::Assign);
        match value {
            Token::Open => next_name = Some(key.clone()),
            Token::Word(..) if more_numbers_follow => return None,
            Token::Word(value, _) => match maps.last_mut() {
                Some(map) if next_name.is_none() => map.pairs.push((key, value)),
                _ => maps.push(InnerMap { name: next_name.take().unwrap_or_default(), pairs: vec![(key, value)] }),
            },
            _ => {}
        }
    }
    Some(maps)
}

/// Whether some number is neither a key nor a value.
fn has_loose_number(tokens: &[Token]) -> bool {
    (1..tokens.len()).any(|at| {
        tokens[at].is_number() && tokens[at - 1] != Token::Assign && tokens.get(at + 1) != Some(&Token::Assign)
    })
}

/// A map as a column of keys beside a column of values, or a map of maps as a grid.
fn pairs(tokens: &[Token]) -> Option<Vec<Vec<String>>> {
    let maps = inner_maps(tokens)?;
    let mut heads = Vec::from_iter(maps.iter().flat_map(|map| &map.pairs).map(|&(key, _)| key));
    let filled = heads.len();
    if filled < 2 || has_loose_number(tokens) {
        return None;
    }
    if let [only] = &maps[..] {
        return Some(only.pairs.iter().map(|&(key, value)| vec![key.clone(), value.clone()]).collect());
    }
    heads.sort_by_key(|head| (head.parse::<i64>().ok(), *head));
    heads.dedup();
    let is_mostly_empty = heads.len().saturating_mul(maps.len()) > 4 * filled + 1_000;
    if is_mostly_empty {
        return None;
    }
    let mut rows = vec![vec![String::new()]];
    rows[0].extend(heads.iter().copied().cloned());
    for InnerMap { name, pairs } in maps {
        let mut row = vec![name];
        for head in &heads {
            let pair = pairs.iter().find(|(key, _)| key == head);
            row.push(pair.map_or(String::new(), |&(_, value)| value.clone()));
        }
        rows.push(row);
    }
    Some(rows)
}

fn rows(tokens: &[Token]) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    let mut row: Vec<String> = Vec::new();
    let mut depth = 0usize;
    for (at, token) in tokens.iter().enumerate() {
        let before = tokens[..at].last();
        let mut later = tokens[at + 1..].iter();
        let ends_row = match token {
            Token::Word(..) => later.next() == Some(&Token::Assign) && row.iter().any(|cell| is_number(cell)),
            // An array may go on over several lines.
            Token::Break => depth == 0 || before != Some(&Token::Comma),
            Token::Close => {
                row.len() > 1 && later.find(|it| !matches!(it, Token::Comma | Token::Break)) == Some(&Token::Open)
            }
            _ => false,
        };
        if ends_row {
            rows.push(std::mem::take(&mut row));
        }
        match token {
            Token::Word(word, _) => row.push(word.clone()),
            Token::Comma if matches!(before, None | Some(Token::Break | Token::Comma)) => row.push(String::new()),
            Token::Open => depth += 1,
            Token::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    rows.push(row);
    rows.retain(|row| !row.is_empty());
    rows
}

/// A semicolon ends a row if something else stands between the cells, as in MATLAB's `[1 0; 0 2]`. If nothing
/// does, it is the comma of a European CSV file.
fn semicolon(text: &str) -> Token {
    let in_code = text.contains(['[', '{', '(', '=']) && text.contains([',', ' ']);
    let between_rows = text.matches(' ').count() > text.matches(';').count() + 2;
    if in_code || between_rows { Token::Break } else { Token::Comma }
}

pub fn matrix(text: &str) -> Matrix {
    let mut tokens = tokens(text.trim_end_matches([';', '.', ' ']), &semicolon(text));
    let name = take_declaration(&mut tokens).or_else(|| subscripted_name(&tokens));
    let source = tokens.contains(&Token::Open).then_some("from an array");
    match pairs(&tokens) {
        Some(rows) => Matrix { rows, name, source: Some("from a map") },
        None => Matrix { rows: rows(&tokens), name, source },
    }
}
