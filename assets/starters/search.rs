// {name}. Save this as search.rs, write search(), and test it:
//   rustc search.rs
//   strtutor test {id} -- ./search

/// Compare symbols with this, so that the tutor sees each comparison.
fn same(text: &[char], i: usize, pattern: &[char], j: usize) -> bool {
    eprintln!("cmp {} {}", i, j);
    text[i] == pattern[j]
}

/// Gives the position of every match, counted from 0. Matches may overlap.
fn search(pattern: &[char], text: &[char]) -> Vec<usize> {
    let mut matches = Vec::new();
    // Write your search here. For a match: matches.push(position);
    matches
}

fn main() {
    let mut lines = std::io::stdin().lines().map(|line| line.unwrap().chars().collect::<Vec<char>>());
    let pattern = lines.next().unwrap_or_default();
    let text = lines.next().unwrap_or_default();
    for position in search(&pattern, &text) {
        println!("{}", position);
    }
}
