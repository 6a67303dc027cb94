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

/// Its key in the outer map or its index in a list, and its own keys with their values.
type InnerMap<'a> = (String, Vec<[&'a String; 2]>);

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
                let (index, rest) = subscript(rest)
                    .filter(|_| !is_number(word))
                    .map_or((None, rest), |(index, rest)| (Some(index), rest));
                (Some(Token::Word(word.into(), index.map(Into::into))), rest)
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
    let is_data = |token: &Token| {
        matches!(token, Token::Break | Token::Comma) || matches!(token, Token::Word(word, _) if is_number(word))
    };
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
    let words = Vec::from_iter(
        before_sign.iter().filter_map(|it| if let Token::Word(word, _) = it { Some(word.as_str()) } else { None }),
    );
    (!words.is_empty()).then(|| words.join(" "))
}

/// The name in `pi[0] = 0, pi[1] = 0`.
fn subscripted_name(tokens: &[Token]) -> Option<String> {
    let names = Vec::from_iter(
        tokens.iter().filter_map(|it| if let Token::Word(word, Some(_)) = it { Some(word) } else { None }),
    );
    (names.len() > 1 && names.iter().all(|&name| name == names[0])).then(|| names[0].clone())
}

/// A map as a column of keys beside a column of values, or a map of maps as a grid.
fn pairs(tokens: &[Token]) -> Option<Vec<Vec<String>>> {
    let (mut outer, mut grid): (_, Vec<InnerMap>) = (None, Vec::new());
    let is_list = tokens.starts_with(&[Token::Open, Token::Open]) && tokens.get(3) == Some(&Token::Assign);
    for (at, three) in tokens.windows(3).enumerate() {
        let [Token::Word(word, index), Token::Assign, value] = three else { continue };
        let key = index.as_ref().unwrap_or(word);
        if at > 0 && tokens[at - 1] == Token::Open && is_list {
            outer = Some(grid.len().to_string());
        }
        let is_key = tokens.get(at + 4) == Some(&Token::Assign);
        match (value, tokens.get(at + 3)) {
            (Token::Open, _) => outer = Some(key.clone()),
            // More numbers follow, so that was the label of a row.
            (Token::Word(..), Some(Token::Word(next, _))) if is_number(next) && !is_key => return None,
            (Token::Word(value, _), _) => match grid.last_mut().filter(|_| outer.is_none()) {
                Some((_, row)) => row.push([key, value]),
                None => grid.push((outer.take().unwrap_or_default(), vec![[key, value]])),
            },
            _ => {}
        }
    }
    let paired = grid.iter().map(|(_, row)| row.len()).sum::<usize>();
    let is_loose =
        |pair: &[Token]| matches!(&pair[1], Token::Word(word, _) if is_number(word)) && pair[0] != Token::Assign;
    let keys = tokens.windows(3).filter(|three| is_loose(three) && three[2] == Token::Assign).count();
    if paired < 2 || tokens.windows(2).filter(|pair| is_loose(pair)).count() > keys {
        return None;
    }
    if let [(_, only)] = &grid[..] {
        return Some(only.iter().map(|pair| pair.map(String::clone).into()).collect());
    }
    let mut heads = Vec::from_iter(grid.iter().flat_map(|(_, row)| row).map(|pair| pair[0]));
    heads.sort_by_key(|head| (head.parse::<i64>().ok(), *head));
    heads.dedup();
    let row = |(key, pairs): &InnerMap| {
        let value =
            |head: &&String| pairs.iter().find(|pair| pair[0] == *head).map_or(String::new(), |pair| pair[1].clone());
        [key.clone()].into_iter().chain(heads.iter().map(value)).collect()
    };
    let top = [String::new()].into_iter().chain(heads.iter().map(|&head| head.clone())).collect();
    (heads.len() * grid.len() <= 4 * paired + 1_000).then(|| [top].into_iter().chain(grid.iter().map(row)).collect())
}

fn rows(tokens: &[Token]) -> Vec<Vec<String>> {
    let (mut rows, mut depth) = (vec![Vec::new()], 0usize);
    for (at, token) in tokens.iter().enumerate() {
        let (row, next) = (rows.len() - 1, tokens.get(at + 1));
        let has_number = || rows[row].iter().any(|cell: &String| is_number(cell));
        let mut after = tokens[at + 1..].iter().filter(|token| !matches!(token, Token::Comma | Token::Break));
        let ends_row = match token {
            Token::Word(..) => next == Some(&Token::Assign) && has_number(),
            // An array may go on over several lines.
            Token::Break => depth == 0 || at > 0 && tokens[at - 1] != Token::Comma,
            Token::Close => after.next() == Some(&Token::Open) && rows[row].len() > 1,
            _ => false,
        };
        rows.extend(ends_row.then(Vec::new));
        let is_first = at == 0 || matches!(tokens[at - 1], Token::Break | Token::Comma);
        match token {
            Token::Word(word, _) => rows.last_mut().into_iter().for_each(|row| row.push(word.clone())),
            Token::Comma if is_first => rows[row].push(String::new()),
            Token::Open => depth += 1,
            Token::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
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
