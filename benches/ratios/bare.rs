//! The algorithms as a textbook has them: on bytes, with no probe, counting only their matches.
//! These are the yardstick, so they share no code with the engine.

pub type Search = fn(&[u8], &[u8]) -> u64;

pub const ALL: [(&str, Search); 20] = [
    ("naive", naive),
    ("naive-backup", naive_backup),
    ("kmp", kmp),
    ("kmp-shift", kmp_shift),
    ("kmp-next", kmp_next),
    ("kmp-strong", kmp_strong),
    ("kmp-dfa", dfa),
    ("kmp-fsa", fsa),
    ("horspool", horspool),
    ("bm-bad-char", bad_character),
    ("boyer-moore", boyer_moore),
    ("bm-galil", galil),
    ("sunday", sunday),
    ("parity", parity),
    ("rabin-karp", rabin_karp),
    ("z", z),
    ("shift-or", shift_or),
    ("aho-corasick", aho_corasick),
    ("two-way", two_way),
    ("sellers", sellers),
];

/// Symbol by symbol: `==` on slices would call the C library's vectorised comparison.
#[inline(always)]
fn agrees(pattern: &[u8], window: &[u8]) -> bool {
    (0..pattern.len()).all(|j| pattern[j] == window[j])
}

fn naive(p: &[u8], t: &[u8]) -> u64 {
    t.windows(p.len()).filter(|window| agrees(p, window)).count() as u64
}

fn naive_backup(p: &[u8], t: &[u8]) -> u64 {
    let (mut i, mut j, mut matches) = (0, 0, 0);
    while i < t.len() {
        (i, j) = if t[i] == p[j] { (i + 1, j + 1) } else { (i - j + 1, 0) };
        if j == p.len() {
            matches += 1;
            (i, j) = (i - j + 1, 0);
        }
    }
    matches
}

fn borders(p: &[u8]) -> Vec<usize> {
    (1..=p.len()).map(|end| (0..end).rfind(|&length| p[..end].ends_with(&p[..length])).unwrap_or(0)).collect()
}

fn kmp(p: &[u8], t: &[u8]) -> u64 {
    let (prefix, mut j, mut matches) = (borders(p), 0, 0);
    for &c in t {
        while j > 0 && p[j] != c {
            j = prefix[j - 1];
        }
        if p[j] == c {
            j += 1;
        }
        if j == p.len() {
            matches += 1;
            j = prefix[j - 1];
        }
    }
    matches
}

fn kmp_shift(p: &[u8], t: &[u8]) -> u64 {
    let (m, prefix) = (p.len(), borders(p));
    let shift = Vec::from_iter((0..=m).map(|matched| if matched == 0 { 1 } else { matched - prefix[matched - 1] }));
    let (mut i, mut j, mut matches) = (0, 0, 0);
    while i + m <= t.len() {
        while j < m && t[i + j] == p[j] {
            j += 1;
        }
        matches += u64::from(j == m);
        (i, j) = (i + shift[j], j.saturating_sub(shift[j]));
    }
    matches
}

fn kmp_next(p: &[u8], t: &[u8]) -> u64 {
    let next = [vec![0], borders(p)].concat();
    let (mut i, mut j, mut matches) = (0, 0, 0);
    while i < t.len() {
        if p[j] == t[i] {
            (i, j) = (i + 1, j + 1);
            if j == p.len() {
                matches += 1;
                j = next[j];
            }
        } else {
            j = next[j];
            i += usize::from(j == 0 && t[i] != p[0]);
        }
    }
    matches
}

fn kmp_strong(p: &[u8], t: &[u8]) -> u64 {
    let is_useful = |j: usize, length: usize| p[..j].ends_with(&p[..length]) && p.get(j) != Some(&p[length]);
    let longest = |j: usize| (0..j).rfind(|&length| is_useful(j, length)).map_or(-1, |length| length as isize);
    let (next, mut j, mut matches) = (Vec::from_iter((0..=p.len()).map(longest)), 0, 0);
    for &c in t {
        while j >= 0 && p[j as usize] != c {
            j = next[j as usize];
        }
        j += 1;
        if j as usize == p.len() {
            matches += 1;
            j = next[p.len()];
        }
    }
    matches
}

/// For a text of two symbols.
fn fsa(p: &[u8], t: &[u8]) -> u64 {
    let (m, other) = (p.len(), |c: u8| t.iter().copied().find(|&it| it != c).unwrap_or(c));
    let after_mismatch = |j: usize| {
        let read = [&p[..j], &[other(p[j])]].concat();
        (0..=j).rfind(|&length| read.ends_with(&p[..length])).unwrap_or(0)
    };
    let (next, border) = (Vec::from_iter((0..m).map(after_mismatch)), borders(p)[m - 1]);
    let (mut j, mut matches) = (0, 0);
    for &c in t {
        j = if c == p[j] { j + 1 } else { next[j] };
        if j == m {
            matches += 1;
            j = border;
        }
    }
    matches
}

fn dfa(p: &[u8], t: &[u8]) -> u64 {
    let prefix = borders(p);
    let mut dfa = vec![[0u16; 256]; p.len()];
    for j in 0..p.len() {
        dfa[j] = if j == 0 { [0; 256] } else { dfa[prefix[j - 1]] };
        dfa[j][usize::from(p[j])] = j as u16 + 1;
    }
    let (mut j, mut matches) = (0, 0);
    for &c in t {
        j = usize::from(dfa[j][usize::from(c)]);
        if j == p.len() {
            matches += 1;
            j = prefix[j - 1];
        }
    }
    matches
}

fn rightmost(p: &[u8]) -> [isize; 256] {
    let mut right = [-1; 256];
    (0..).zip(p).for_each(|(j, &c)| right[usize::from(c)] = j);
    right
}

/// `shift` is given the window's start, and the place that failed.
#[inline(always)]
fn from_the_right(p: &[u8], t: &[u8], shift: impl Fn(usize, Option<usize>) -> isize) -> u64 {
    let (mut i, mut matches) = (0, 0);
    while i + p.len() <= t.len() {
        let failed = (0..p.len()).rfind(|&j| p[j] != t[i + j]);
        matches += u64::from(failed.is_none());
        i += shift(i, failed) as usize;
    }
    matches
}

fn horspool(p: &[u8], t: &[u8]) -> u64 {
    let last = p.len() - 1;
    let shift = rightmost(&p[..last]).map(|j| last as isize - j);
    from_the_right(p, t, |i, _| shift[usize::from(t[i + last])])
}

fn bad_character(p: &[u8], t: &[u8]) -> u64 {
    let right = rightmost(p);
    from_the_right(p, t, |i, failed| failed.map_or(1, |j| (j as isize - right[usize::from(t[i + j])]).max(1)))
}

fn good_suffix(p: &[u8]) -> Vec<isize> {
    let m = p.len();
    let suits = |j: usize, by: usize| (j + 1..m).all(|k| k < by || p[k - by] == p[k]) && (j < by || p[j - by] != p[j]);
    (0..m).map(|j| (1..m).find(|&by| suits(j, by)).unwrap_or(m) as isize).collect()
}

fn boyer_moore(p: &[u8], t: &[u8]) -> u64 {
    let (m, right, good) = (p.len(), rightmost(p), good_suffix(p));
    let period = (m - borders(p)[m - 1]) as isize;
    from_the_right(p, t, |i, failed| {
        failed.map_or(period, |j| (j as isize - right[usize::from(t[i + j])]).max(good[j]))
    })
}

fn galil(p: &[u8], t: &[u8]) -> u64 {
    let (m, right, good, border) = (p.len(), rightmost(p), good_suffix(p), borders(p)[p.len() - 1]);
    let (mut i, mut known, mut matches) = (0, 0, 0);
    while i + m <= t.len() {
        if let Some(j) = (known..m).rfind(|&j| p[j] != t[i + j]) {
            (i, known) = (i + (j as isize - right[usize::from(t[i + j])]).max(good[j]) as usize, 0);
        } else {
            matches += 1;
            (i, known) = (i + m - border, border);
        }
    }
    matches
}

fn sunday(p: &[u8], t: &[u8]) -> u64 {
    let (m, mut i, mut matches) = (p.len(), 0, 0);
    let shift = rightmost(p).map(|j| (m as isize - j) as usize);
    while i + m <= t.len() {
        matches += u64::from(agrees(p, &t[i..i + m]));
        i += t.get(i + m).map_or(1, |&c| shift[usize::from(c)]);
    }
    matches
}

fn rabin_karp(p: &[u8], t: &[u8]) -> u64 {
    // The engine takes these as switches, so here too the compiler may not know them.
    let (radix, q) = std::hint::black_box((256u64, 997u64));
    let hash = |symbols: &[u8]| symbols.iter().fold(0, |hash, &c| (hash * radix + u64::from(c)) % q);
    let (m, target, lead) = (p.len(), hash(p), (1..p.len()).fold(1, |power, _| power * radix % q));
    let (mut x, mut matches) = (hash(&t[..m]), 0);
    for i in 0..=t.len() - m {
        matches += u64::from(x == target && agrees(p, &t[i..i + m]));
        if let Some(&c) = t.get(i + m) {
            x = ((x + q - u64::from(t[i]) * lead % q) * radix + u64::from(c)) % q;
        }
    }
    matches
}

fn parity(p: &[u8], t: &[u8]) -> u64 {
    let parity = |symbols: &[u8]| symbols.iter().fold(0, |sum, &c| (sum ^ c) & 1);
    let (m, target, mut matches) = (p.len(), parity(p), 0);
    let mut x = parity(&t[..m]);
    for i in 0..=t.len() - m {
        matches += u64::from(x == target && agrees(p, &t[i..i + m]));
        if let Some(&c) = t.get(i + m) {
            x = (x ^ t[i] ^ c) & 1;
        }
    }
    matches
}

fn z(p: &[u8], t: &[u8]) -> u64 {
    let m = p.len();
    let z = Vec::from_iter((0..m).map(|j| (0..m - j).take_while(|&k| p[k] == p[j + k]).count()));
    let (mut l, mut r, mut matches) = (0, 0usize, 0);
    for i in 0..=t.len() - m {
        if i < r && z[i - l] < r - i {
            continue;
        }
        let mut k = r.saturating_sub(i);
        while k < m && t[i + k] == p[k] {
            k += 1;
        }
        matches += u64::from(k == m);
        (l, r) = (i, i + k);
    }
    matches
}

/// For a pattern that fits one machine word.
fn shift_or(p: &[u8], t: &[u8]) -> u64 {
    let (mut mask, mut d, mut matches) = ([u64::MAX; 256], u64::MAX, 0);
    p.iter().enumerate().for_each(|(j, &c)| mask[usize::from(c)] &= !(1 << j));
    for &c in t {
        d = (d << 1) | mask[usize::from(c)];
        matches += u64::from(d & (1 << (p.len() - 1)) == 0);
    }
    matches
}

/// With the tables that any set of patterns needs, though there is one. No edge leads to the root, so 0 is "none".
fn aho_corasick(p: &[u8], t: &[u8]) -> u64 {
    let (mut goto, fail) = (vec![[0u16; 256]; p.len() + 1], [vec![0], borders(p)].concat());
    (0..).zip(p).for_each(|(node, &c)| goto[usize::from(node)][usize::from(c)] = node + 1);
    let outputs = Vec::from_iter((0..=p.len()).map(|node| u64::from(node == p.len())));
    let (mut node, mut matches) = (0, 0);
    for &c in t {
        while node > 0 && goto[node][usize::from(c)] == 0 {
            node = fail[node];
        }
        node = usize::from(goto[node][usize::from(c)]);
        matches += outputs[node];
    }
    matches
}

fn two_way(p: &[u8], t: &[u8]) -> u64 {
    let (m, period) = (p.len(), |string: &[u8]| string.len() - borders(string)[string.len() - 1]);
    let maximal = |flip: u8| (0..m).max_by_key(|&start| Vec::from_iter(p[start..].iter().map(|c| c ^ flip)));
    let l = maximal(0).max(maximal(u8::MAX)).unwrap_or(0);
    let (jump, keep) = if period(p) == period(&p[l..]) { (period(p), m - period(p)) } else { (l.max(m - l) + 1, 0) };
    let (mut i, mut known, mut matches) = (0, 0, 0);
    while i + m <= t.len() {
        if let Some(j) = (l.max(known)..m).find(|&j| p[j] != t[i + j]) {
            (i, known) = (i + j - l + 1, 0);
        } else {
            matches += u64::from((known..l).rev().all(|j| p[j] == t[i + j]));
            (i, known) = (i + jump, keep);
        }
    }
    matches
}

/// With one error at most.
fn sellers(p: &[u8], t: &[u8]) -> u64 {
    let (mut column, mut matches) = (Vec::from_iter(1..=p.len() as u32), 0);
    for &c in t {
        let (mut diagonal, mut above) = (0, 0);
        for (cell, &wanted) in column.iter_mut().zip(p) {
            above = (diagonal + u32::from(c != wanted)).min(*cell + 1).min(above + 1);
            diagonal = std::mem::replace(cell, above);
        }
        matches += u64::from(above <= 1);
    }
    matches
}
