//! The algorithms as a textbook has them: on bytes, with no probe, counting only their matches.
//! These are the yardstick, so they share no code with the engine.

pub type Search = fn(&[u8], &[u8]) -> u64;

pub const ALL: [(&str, Search); 8] = [
    ("naive", naive),
    ("kmp", kmp),
    ("kmp-dfa", dfa),
    ("horspool", horspool),
    ("bm-bad-char", bad_character),
    ("boyer-moore", boyer_moore),
    ("sunday", sunday),
    ("rabin-karp", rabin_karp),
];

/// Symbol by symbol: `==` on slices would call the C library's vectorised comparison.
#[inline(always)]
fn agrees(pattern: &[u8], window: &[u8]) -> bool {
    (0..pattern.len()).all(|j| pattern[j] == window[j])
}

fn naive(p: &[u8], t: &[u8]) -> u64 {
    t.windows(p.len()).filter(|window| agrees(p, window)).count() as u64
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

fn boyer_moore(p: &[u8], t: &[u8]) -> u64 {
    let (m, right) = (p.len(), rightmost(p));
    let suits = |j: usize, by: usize| (j + 1..m).all(|k| k < by || p[k - by] == p[k]) && (j < by || p[j - by] != p[j]);
    let good: Vec<isize> = (0..m).map(|j| (1..m).find(|&by| suits(j, by)).unwrap_or(m) as isize).collect();
    let period = (m - borders(p)[m - 1]) as isize;
    from_the_right(p, t, |i, failed| {
        failed.map_or(period, |j| (j as isize - right[usize::from(t[i + j])]).max(good[j]))
    })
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
