//! Sequence files as they are handed out: FASTA and FASTQ, packed or not.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::{Value, json};

use crate::support::{assert_refused, command, finish, printed_json, saved};

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(bytes.as_ref()).unwrap();
    packer.finish().unwrap()
}

fn matches(pattern: &str, name: &str, content: impl AsRef<[u8]>) -> Value {
    let folder = tempfile::tempdir().unwrap();
    printed_json(["trace", "kmp", "--all", "-p", pattern, "-f", &saved(&folder, name, content)])["matches"].take()
}

#[test]
fn gzip_is_unpacked_whatever_its_name_and_in_however_many_blocks() {
    let genome = ">one\nGGAT\nTACA\n";
    let in_blocks = [gzip(&genome[..7]), gzip(&genome[7..]), gzip("")].concat();
    for (name, packed) in [("one.fa.gz", gzip(genome)), ("download", gzip(genome)), ("one.fa.bgz", in_blocks)] {
        assert_eq!(matches("GATTACA", name, packed), json!([1]), "{name}");
    }
    assert_eq!(matches("b", "padded.gz", [gzip("a"), gzip("b"), vec![0; 500]].concat()), json!([1]));
    assert_eq!(matches("é", "book.txt.gz", gzip("café\r\n")), json!([3]));
    let piped = finish(command(["trace", "kmp", "-p", "GATTACA", "-f", "-"]).write_stdin(gzip(genome)));
    assert!(piped.out.contains("First match at 1"), "{}", piped.out);
}

#[test]
fn the_limit_is_on_the_unpacked_size_and_bytes_are_searched_as_they_are() {
    let folder = tempfile::tempdir().unwrap();
    let swelling = saved(&folder, "a.gz", gzip(vec![b'a'; 1 << 20]).repeat(257));
    assert_refused(&["trace", "kmp", "-p", "a", "-f", &swelling], &["unpacked", "256 MiB"]);
    assert_eq!(printed_json(["trace", "kmp", "-p", "\x1f", "-f", &swelling, "--bytes"])["matches"], json!([0]));
}

#[test]
fn a_file_that_cannot_be_unpacked_is_refused_by_its_cause() {
    let (folder, whole) = (tempfile::tempdir().unwrap(), gzip(">one\nGGATTACA\n"));
    let files: [(&[u8], &str); 5] = [
        (&whole[..whole.len() - 9], "damaged gzip"),
        (b"BZh91AY&SY\x01\x02", "bzip2"),
        (b"\xfd7zXZ\0\0\x04", "xz"),
        (b"\x28\xb5\x2f\xfd\x04", "zstd"),
        (b"PK\x03\x04\x14\0", "zip"),
    ];
    for (bytes, cause) in files {
        assert_refused(&["trace", "kmp", "-p", "A", "-f", &saved(&folder, "genome", bytes)], &[cause]);
    }
}

#[test]
fn sequences_and_prose_are_each_searched_as_what_they_are() {
    assert_eq!(matches("LCVN", "p.fa", ">p\nMKVLAAGIVG LLAQWERTYI PASDFGHKLC\nVNMQWERTYI\n"), json!([28]));
    assert_eq!(matches("Tuesday", "reply.txt", "> Shall we meet on Tuesday?\n> Thanks\n\nOK\n"), json!([19]));
    let reads = "@ACG read 1\nACGTACGT\n+\nACGIIIII\n@two\nACG\n+\nACG\n";
    assert_eq!(matches("acg", "reads.fq", reads), json!([0, 4, 9]));
    assert_eq!(matches("ACG", "reads.fastq.gz", gzip(reads)), json!([0, 4, 9]));
}

#[test]
fn a_pattern_file_obeys_the_fasta_flag() {
    let folder = tempfile::tempdir().unwrap();
    let found = |pattern: &str, text: &str, fasta| {
        let file = saved(&folder, "pattern.txt", pattern);
        printed_json(["trace", "kmp", "--pattern-file", &file, "-t", text, "--fasta", fasta])["matches"].take()
    };
    assert_eq!(found(">x\nAC", "AC >x\nAC", "auto"), json!([0]));
    assert_eq!(found(">x\nAC", "AC >x\nAC", "no"), json!([3]));
    assert_eq!(found("> x\nMkv", "AMKV", "yes"), json!([1]));
    assert_eq!(found("MKV", "AMKV", "yes"), json!([1]), "a bare pattern may go with a FASTA text");
}

#[test]
fn a_table_that_is_printed_in_parts_is_whole() {
    let folder = tempfile::tempdir().unwrap();
    let file = saved(&folder, "a.txt", "a".repeat(45_000));
    // Of suffixes that are all one letter, the shorter sorts first.
    let table = printed_json(["table", "suffix-array", "-f", &file])["tables"][0].take();
    assert_eq!(table["columns"], json!(Vec::from_iter((0..45_000).map(|row| row.to_string()))));
    assert_eq!(table["rows"][0]["values"], json!(Vec::from_iter((0..45_000).rev())));
    assert_eq!(table["rows"][1], json!({"label": "lcp", "values": Vec::from_iter(0..45_000)}));
    let text = crate::support::printed(["table", "fm-index", "-f", &file]);
    let bwt: String = text.lines().filter_map(|line| line.strip_prefix("bwt  ")).collect();
    assert_eq!(bwt.replace(' ', ""), "a".repeat(45_000) + "$");
    let too_long = saved(&folder, "long.txt", "a".repeat(10_000_001));
    for algorithm in ["suffix-array", "fm-index"] {
        assert_refused(&["trace", algorithm, "-p", "a", "-f", &too_long], &["10,000,000"]);
    }
}
