//! The worked examples of the lectures and of well-known books. Where a lecture gives only the
//! pattern, the text is our own.

use serde_json::{Value, json};

use crate::support::printed_json;

struct Figure(Value);

fn trace(algorithm: &str, pattern: &str, text: &str, flags: &str) -> Figure {
    Figure(printed_json(["trace", algorithm, "-p", pattern, "-t", text].into_iter().chain(flags.split_whitespace())))
}

fn table(algorithm: &str, pattern: &str) -> Figure {
    Figure(printed_json(["table", algorithm, "-p", pattern]))
}

fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}

impl Figure {
    #[track_caller]
    fn has(&self, actual: &Value, expected: Value) -> &Self {
        assert_eq!(*actual, expected, "in {}", self.0);
        self
    }

    /// The columns and the values of the row with this label.
    fn labelled(&self, label: &str) -> (&Value, &Value) {
        let rows =
            items(&self.0["tables"]).iter().flat_map(|table| items(&table["rows"]).iter().map(move |row| (table, row)));
        rows.filter(|(_, row)| row["label"] == label)
            .map(|(table, row)| (&table["columns"], &row["values"]))
            .next()
            .unwrap()
    }

    #[track_caller]
    fn row(&self, label: &str, values: &[i64]) -> &Self {
        self.has(self.labelled(label).1, json!(values))
    }

    #[track_caller]
    fn entries(&self, label: &str, entries: &[(&str, i64)]) -> &Self {
        let (columns, values): (Vec<&str>, Vec<i64>) = entries.iter().copied().unzip();
        self.has(self.labelled(label).0, json!(columns)).row(label, &values)
    }

    /// One field of every attempt.
    #[track_caller]
    fn each(&self, field: &str, values: &[u64]) -> &Self {
        self.has(&items(&self.0["attempts"]).iter().map(|attempt| attempt[field].clone()).collect(), json!(values))
    }

    #[track_caller]
    fn pattern_hash(&self, hash: u64) -> &Self {
        self.has(&self.0["pattern_hash"], json!(hash))
    }

    #[track_caller]
    fn matches(&self, positions: &[u64]) -> &Self {
        self.has(&self.0["matches"], json!(positions))
    }

    #[track_caller]
    fn count(&self, name: &str, number: u64) -> &Self {
        self.has(&self.0["counts"][name], json!(number))
    }
}

#[test]
fn comp2230() {
    trace("naive", "001", "010001", "").each("at", &[0, 1, 2, 3]).matches(&[3]).count("comparisons", 9);
    trace("parity", "0011", "0001001000", "")
        .each("at", &[0, 1, 2, 3, 4, 5, 6])
        .each("hash", &[1, 1, 1, 0, 1, 1, 1])
        .pattern_hash(0)
        .matches(&[])
        .count("comparisons", 1)
        .count("spurious", 1);
    trace("rabin-karp", "0011", "0001001000", "--radix 2 --modulus 5")
        .each("at", &[0, 1, 2, 3, 4, 5, 6])
        .each("hash", &[1, 2, 4, 4, 2, 4, 3])
        .pattern_hash(3)
        .matches(&[])
        .count("comparisons", 1)
        .count("spurious", 1);
    trace("rabin-karp", "0011", "0001001000", "--radix 2 --modulus none")
        .each("at", &[0, 1, 2, 3, 4, 5, 6])
        .each("hash", &[1, 2, 4, 9, 2, 4, 8])
        .pattern_hash(3)
        .matches(&[])
        .count("comparisons", 0)
        .count("spurious", 0);
    trace("kmp-shift", "THANKS", "TRACINGSTREETMAPS", "")
        .row("shift", &[1, 1, 2, 3, 4, 5, 6])
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11])
        .matches(&[])
        .count("comparisons", 14);
    trace("kmp-shift", "THANKS", "THINKINGSTRAIGHT", "")
        .row("shift", &[1, 1, 2, 3, 4, 5, 6])
        .each("at", &[0, 2, 3, 4, 5, 6, 7, 8, 9, 10])
        .matches(&[])
        .count("comparisons", 13);
    table("kmp-shift", "PAPPAR").row("shift", &[1, 1, 2, 2, 3, 3, 6]);
    table("kmp-shift", "papper").row("shift", &[1, 1, 2, 2, 3, 5, 6]);
}

#[test]
fn algs4() {
    trace("kmp-dfa", "ABABAC", "BCBAABACAABABACAA", "")
        .row("A", &[1, 1, 3, 1, 5, 1])
        .row("B", &[0, 2, 0, 4, 0, 4])
        .row("C", &[0, 0, 0, 0, 0, 6])
        .matches(&[9])
        .count("comparisons", 15);
    trace("naive-backup", "ABABAC", "BCBAABACAABABACAA", "")
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
        .matches(&[9])
        .count("comparisons", 21);
    trace("bm-bad-char", "NEEDLE", "FINDINAHAYSTACKNEEDLEINA", "")
        .entries("right", &[("D", 3), ("E", 5), ("L", 4), ("N", 0), ("other", -1)])
        .each("at", &[0, 5, 11, 15])
        .matches(&[15])
        .count("comparisons", 10);
    trace("bm-bad-char", "NEEDLE", "...TLE......", "")
        .entries("right", &[("D", 3), ("E", 5), ("L", 4), ("N", 0), ("other", -1)])
        .each("at", &[0, 4])
        .matches(&[])
        .count("comparisons", 4);
    trace("bm-bad-char", "NEEDLE", "...NLE......", "")
        .entries("right", &[("D", 3), ("E", 5), ("L", 4), ("N", 0), ("other", -1)])
        .each("at", &[0, 3])
        .matches(&[])
        .count("comparisons", 4);
    trace("bm-bad-char", "NEEDLE", "...ELE......", "")
        .entries("right", &[("D", 3), ("E", 5), ("L", 4), ("N", 0), ("other", -1)])
        .each("at", &[0, 1])
        .matches(&[])
        .count("comparisons", 4);
    trace("rabin-karp", "26535", "3141592653589793", "--radix 10 --modulus 997")
        .each("at", &[0, 1, 2, 3, 4, 5, 6])
        .each("hash", &[508, 201, 715, 971, 442, 929, 613])
        .pattern_hash(613)
        .matches(&[6])
        .count("comparisons", 5)
        .count("spurious", 0);
}

#[test]
fn inf4130() {
    trace("kmp-next", "00100201", "0010010020001002012", "")
        .row("next", &[0, 0, 1, 0, 1, 2, 0, 1])
        .matches(&[10])
        .count("comparisons", 21);
    trace("kmp-next", "ab", "xxxx", "").row("next", &[0, 0]).matches(&[]).count("comparisons", 8);
    table("horspool", "character")
        .entries("shift", &[("a", 4), ("c", 3), ("e", 1), ("h", 7), ("r", 5), ("t", 2), ("other", 9)]);
    trace("rabin-karp", "9372458", "79372458", "--radix 10 --modulus none")
        .each("at", &[0, 1])
        .each("hash", &[7937245, 9372458])
        .pattern_hash(9372458)
        .matches(&[1])
        .count("comparisons", 7)
        .count("spurious", 0);
}

#[test]
fn cos423() {
    trace("naive", "needle", "nneenledeneeneedlenld", "")
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
        .matches(&[12])
        .count("comparisons", 26);
    trace("naive", "aaaaab", "aaaaaaaaaaaaaaaaaaaab", "")
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
        .matches(&[15])
        .count("comparisons", 96);
    trace("kmp", "aaaaab", "aaaaaaaaaaaaaaaaaaaab", "")
        .row("prefix", &[0, 1, 2, 3, 4, 0])
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
        .matches(&[15])
        .count("comparisons", 36);
    trace("kmp-fsa", "aabaaa", "aaabaabaaab", "")
        .row("next", &[0, 0, 2, 0, 0, 3])
        .matches(&[4])
        .count("comparisons", 10);
    table("kmp-fsa", "aabaaabb").row("next", &[0, 0, 2, 0, 0, 3, 2, 4]);
    table("bm-bad-char", "sting").entries("right", &[("g", 4), ("i", 2), ("n", 3), ("s", 0), ("t", 1), ("other", -1)]);
    trace("bm-bad-char", "xcabdabdab", "xxxxxxxbabxxxxxxxxxxxxxx", "")
        .entries("right", &[("a", 8), ("b", 9), ("c", 1), ("d", 7), ("x", 0), ("other", -1)])
        .each("at", &[0, 1, 10])
        .matches(&[])
        .count("comparisons", 5);
    trace("boyer-moore", "xcabdabdab", "xxxxxxxbabxxxxxxxxxxxxxx", "")
        .entries("right", &[("a", 8), ("b", 9), ("c", 1), ("d", 7), ("x", 0), ("other", -1)])
        .row("good-suffix", &[10, 10, 10, 10, 3, 10, 10, 6, 10, 1])
        .each("at", &[0, 6])
        .matches(&[])
        .count("comparisons", 4);
    trace("boyer-moore", "xcabdabdab", "xxxxxxxbabxxxxxxxxxxxxxx", "--good-suffix weak")
        .entries("right", &[("a", 8), ("b", 9), ("c", 1), ("d", 7), ("x", 0), ("other", -1)])
        .row("good-suffix", &[10, 10, 10, 10, 3, 3, 3, 3, 3, 1])
        .each("at", &[0, 3, 12])
        .matches(&[])
        .count("comparisons", 5);
    trace("boyer-moore", "aaaa", "aaaaaaaaaaaa", "--all")
        .entries("right", &[("a", 3), ("other", -1)])
        .row("good-suffix", &[1, 2, 3, 4])
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8])
        .matches(&[0, 1, 2, 3, 4, 5, 6, 7, 8])
        .count("comparisons", 36);
    trace("bm-galil", "aaaa", "aaaaaaaaaaaa", "--all")
        .entries("right", &[("a", 3), ("other", -1)])
        .row("good-suffix", &[1, 2, 3, 4])
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8])
        .matches(&[0, 1, 2, 3, 4, 5, 6, 7, 8])
        .count("comparisons", 12);
    trace("rabin-karp", "59265", "314159265358979323846", "--radix 10 --modulus 97")
        .each("at", &[0, 1, 2, 3, 4])
        .each("hash", &[84, 94, 76, 18, 95])
        .pattern_hash(95)
        .matches(&[4])
        .count("comparisons", 5)
        .count("spurious", 0);
    trace("rabin-karp", "59265", "59362", "--radix 10 --modulus 97")
        .each("at", &[0])
        .each("hash", &[95])
        .pattern_hash(95)
        .matches(&[])
        .count("comparisons", 3)
        .count("spurious", 1);
    trace("rabin-karp", "59265", "59362", "--radix 10 --modulus 97 --mode monte-carlo")
        .each("at", &[0])
        .each("hash", &[95])
        .pattern_hash(95)
        .matches(&[0])
        .count("comparisons", 0)
        .count("spurious", 1);
}

#[test]
fn comp20007() {
    trace("naive", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", "")
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])
        .matches(&[16])
        .count("comparisons", 22);
    trace("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", "")
        .entries("shift", &[("A", 4), ("B", 2), ("E", 1), ("R", 3), ("other", 6)])
        .each("at", &[0, 4, 5, 11, 13, 16])
        .matches(&[16])
        .count("comparisons", 12);
    trace("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", "--from 5")
        .entries("shift", &[("A", 4), ("B", 2), ("E", 1), ("R", 3), ("other", 6)])
        .each("at", &[5, 11, 13, 16])
        .matches(&[16])
        .count("comparisons", 10);
    trace("horspool", "SEESAW", "JIM_SAW_ME_IN_A_BARBERSHOP", "--from 1")
        .entries("shift", &[("A", 1), ("E", 3), ("S", 2), ("W", 6), ("other", 6)])
        .each("at", &[1, 7, 13, 19])
        .matches(&[])
        .count("comparisons", 7);
    trace("horspool", "REORDER", "JIM_SAW_ME_IN_A_BARBERSHOP", "--from 12")
        .entries("shift", &[("D", 2), ("E", 1), ("O", 4), ("R", 3), ("other", 7)])
        .each("at", &[12, 15, 18])
        .matches(&[])
        .count("comparisons", 6);
}

#[test]
fn charras_and_lecroq() {
    trace("kmp", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all --stop fit")
        .row("prefix", &[0, 0, 0, 1, 0, 1, 0, 1])
        .each("at", &[0, 3, 4, 5, 12, 13, 14, 15, 16])
        .matches(&[5])
        .count("comparisons", 19);
    trace("kmp", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all")
        .row("prefix", &[0, 0, 0, 1, 0, 1, 0, 1])
        .each("at", &[0, 3, 4, 5, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23])
        .matches(&[5])
        .count("comparisons", 27);
    trace("kmp-strong", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all --stop fit")
        .row("next", &[-1, 0, 0, -1, 1, -1, 1, -1, 1])
        .each("at", &[0, 4, 5, 12, 13, 14, 15, 16])
        .matches(&[5])
        .count("comparisons", 18);
    trace("boyer-moore", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all")
        .entries("right", &[("A", 6), ("C", 1), ("G", 7), ("other", -1)])
        .row("good-suffix", &[7, 7, 7, 2, 7, 4, 7, 1])
        .each("at", &[0, 1, 5, 12, 16])
        .matches(&[5])
        .count("comparisons", 17);
    trace("horspool", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all --order last-first")
        .entries("shift", &[("A", 1), ("C", 6), ("G", 2), ("other", 8)])
        .each("at", &[0, 1, 3, 5, 7, 8, 16])
        .matches(&[5])
        .count("comparisons", 17);
    trace("horspool", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all")
        .entries("shift", &[("A", 1), ("C", 6), ("G", 2), ("other", 8)])
        .each("at", &[0, 1, 3, 5, 7, 8, 16])
        .matches(&[5])
        .count("comparisons", 21);
    trace("sunday", "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG", "--all")
        .entries("shift", &[("A", 2), ("C", 7), ("G", 1), ("other", 9)])
        .each("at", &[0, 1, 3, 5, 14])
        .matches(&[5])
        .count("comparisons", 15);
}

#[test]
fn levitin() {
    trace("boyer-moore", "BAOBAB", "BESS_KNEW_ABOUT_BAOBABS", "")
        .entries("right", &[("A", 4), ("B", 5), ("O", 2), ("other", -1)])
        .row("good-suffix", &[5, 5, 5, 5, 2, 1])
        .each("at", &[0, 6, 11, 16])
        .matches(&[16])
        .count("comparisons", 12);
}

#[test]
fn cormen_leiserson_rivest_and_stein() {
    trace("kmp", "ababaca", "abababacaba", "--all")
        .row("prefix", &[0, 0, 1, 2, 3, 0, 1])
        .each("at", &[0, 2, 8])
        .matches(&[2])
        .count("comparisons", 12);
    trace("rabin-karp", "31415", "2359023141526739921", "--all --radix 10 --modulus 13")
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14])
        .each("hash", &[8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11])
        .pattern_hash(7)
        .matches(&[6])
        .count("comparisons", 6)
        .count("spurious", 1);
}

#[test]
fn cases_that_are_often_got_wrong() {
    // Fallback resets to 0.
    table("kmp", "ABACABABC").row("prefix", &[0, 0, 1, 0, 1, 2, 3, 2, 0]);
    // Fallback by one.
    table("kmp", "ABABBA").row("prefix", &[0, 0, 1, 2, 0, 1]);
    // Strong taken for weak.
    table("kmp-strong", "ABCDABD").row("next", &[-1, 0, 0, 0, -1, 0, 2, 0]);
    // Overlap lost.
    trace("kmp", "ABA", "ABABA", "--all")
        .row("prefix", &[0, 0, 1])
        .each("at", &[0, 2])
        .matches(&[0, 2])
        .count("comparisons", 5);
    // Slides backwards.
    trace("bm-bad-char", "abcab", "abcacabcab", "")
        .entries("right", &[("a", 3), ("b", 4), ("c", 2), ("other", -1)])
        .each("at", &[0, 2, 3, 5])
        .matches(&[5])
        .count("comparisons", 11);
    // Prefix case.
    table("boyer-moore", "DRIDI")
        .entries("right", &[("D", 3), ("I", 4), ("R", 1), ("other", -1)])
        .row("good-suffix", &[5, 5, 5, 2, 1]);
    // Pattern longer than text.
    trace("horspool", "GTGGT", "GTG", "")
        .entries("shift", &[("G", 1), ("T", 3), ("other", 5)])
        .each("at", &[])
        .matches(&[])
        .count("comparisons", 0);
    // Non-ascii.
    trace("horspool", "собой", "Сам с собой", "")
        .entries("shift", &[("б", 2), ("й", 5), ("о", 1), ("с", 4), ("other", 5)])
        .each("at", &[0, 4, 6])
        .matches(&[6])
        .count("comparisons", 7);
    // Negative remainder.
    trace("rabin-karp", "abc", "abcdabc", "--all --radix 7 --modulus 1123")
        .each("at", &[0, 1, 2, 3, 4])
        .each("hash", &[1046, 1103, 33, 62, 1046])
        .pattern_hash(1046)
        .matches(&[0, 4])
        .count("comparisons", 6)
        .count("spurious", 0);
    // True hit counted as spurious.
    trace("rabin-karp", "26", "3141592653589793", "--all --radix 10 --modulus 11")
        .each("at", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14])
        .each("hash", &[9, 3, 8, 4, 4, 4, 4, 10, 9, 2, 3, 1, 9, 2, 5])
        .pattern_hash(4)
        .matches(&[6])
        .count("comparisons", 5)
        .count("spurious", 3);
}

#[test]
fn aho_and_corasick() {
    let run = Figure(printed_json("trace aho-corasick -p he -p she -p his -p hers -t ushers --all".split(' ')));
    run.row("fail", &[0, 0, 0, 0, 1, 2, 0, 3, 0, 3]).has(&run.0["matches"], json!([[1, 1], [2, 0], [2, 3]]));
}

#[test]
fn the_suffixes_of_banana() {
    trace("suffix-array", "ana", "banana", "--all")
        .row("suffix", &[5, 3, 1, 0, 4, 2])
        .row("lcp", &[0, 1, 3, 0, 0, 2])
        .matches(&[1, 3]);
    let tree = trace("suffix-tree", "ana", "banana", "--all");
    tree.has(&tree.0["tree"]["nodes"], json!(11))
        .has(&tree.0["tree"]["leaves"], json!(7))
        .matches(&[1, 3])
        .count("comparisons", 3);
}
