//! What is taken for sequences, and what is kept of them.

use std::path::Path;

use super::{FileEnding, SequenceFormat};

/// `None` for prose. A record break is `|`.
fn read(name: &str, text: &str) -> Option<String> {
    let format = SequenceFormat::recognised(text, FileEnding::of(Path::new(name)))?;
    let (residues, sequences) = format.read(text.into()).unwrap();
    let spelled = String::from_utf8_lossy(&residues).replace(char::REPLACEMENT_CHARACTER, "|");
    assert_eq!(sequences.records, spelled.split('|').count());
    Some(spelled)
}

#[test]
fn fasta_is_recognised_however_it_is_laid_out() {
    let files = [
        ("\r\n>one first\r\nACgt\r\nAC\r\n\r\n>two\r\nggt\r\n", "ACGTAC|GGT"),
        (";a note\r>one\rAC\r>empty\r>three\rG", "AC||G"),
        (">p\nMKVLAAGIVG LLAQWERTYI PASDFGHKLC\nVNMQ\n", "MKVLAAGIVGLLAQWERTYIPASDFGHKLCVNMQ"),
        (">s\nACGTACGTRA YGTACGTAGA\nTTACA\n", "ACGTACGTRAYGTACGTAGATTACA"),
        (">s\n-----\nGA..AC\nTTACA\n", "-----GA..ACTTACA"),
        (">p\nmkvlaagivg\nllaq\n", "MKVLAAGIVGLLAQ"),
        ("> codons, spaced.\nATG GCC TAA\n", "ATGGCCTAA"),
        (">numbered\n   1 gatcctccat atacaa\n  17 cggt 20\n", "GATCCTCCATATACAACGGT"),
    ];
    for (file, residues) in files {
        for name in ["x.fa", "x.txt", "-"] {
            assert_eq!(read(name, file).as_deref(), Some(residues), "{name}: {file:?}");
        }
    }
}

#[test]
fn a_quotation_is_prose() {
    let quotations = [
        "> Lunch?\nYes, at noon.",
        "> Here it is\nThanks\nAnna",
        "> one\n> two",
        "> Shall we meet on Tuesday?\n> Thanks\n\nOK\n",
        ">Shall we meet?\nNO",
        ">are you coming\nyes",
        "> Coming?\nabsolutely",
        "> Which animal?\nCAT",
        "> To be or not to be\n\n---\n\n> All the world is a stage\n",
        ">menu\nALL YOU CAN EAT",
        "@anna\nhello\n+1 from me\nsee you",
    ];
    for quotation in quotations {
        for name in ["reply.txt", "quotes.md", "-"] {
            assert_eq!(read(name, quotation), None, "{name}: {quotation:?}");
        }
    }
}

#[test]
fn the_ending_decides_a_doubtful_file() {
    assert_eq!(read("P.FASTA.gz", "> peptide\nMkv").as_deref(), Some("MKV"));
    assert_eq!(read("p.txt", "> peptide\nMkv"), None);
    assert_eq!(read("note.txt", ">Thanks\nOK").as_deref(), Some("OK"));
    assert_eq!(read("note.md", ">Thanks\nOK"), None);
    assert_eq!(read("note.md", ">s\nACGTACGTACGTACGTACGTACGT").as_deref(), Some("ACGTACGTACGTACGTACGTACGT"));
    assert_eq!(read("no-header.fa", "ACGT\nACGT"), None);
}

#[test]
fn of_fastq_only_the_sequences_are_kept() {
    let files = [
        "@ACG read 1\nACGT\n+\nACGI\n@two\nggt\n+two\nIII\n",
        "@qualities like headers\r\nACGT\r\n+\r\n@III\r\n@two\r\nGGT\r\n+\r\n+II\r\n",
        "@wrapped\nAC\nGT\n+\nII\n@I\n\n@two\nGGT\n+\nIII",
        "@cut\nACGT\n+\nIIII\n@two\nGGT\n",
    ];
    for file in files {
        assert_eq!(read("-", file).as_deref(), Some("ACGT|GGT"), "{file:?}");
    }
    assert_eq!(read("x.fq", "@trimmed away\n\n+\n\n@two\nA\n+\nI").as_deref(), Some("|A"));
}

#[test]
fn a_damaged_record_is_refused_by_its_line() {
    let refusal = |text: &str| SequenceFormat::by_first_sign(text).read(text.into()).unwrap_err().to_string();
    assert!(refusal("@a\nACGT\n+\nIII\n@next\nA").contains("'@next' follows a FASTQ read that has not one quality"));
    assert!(refusal("@a\nACGT\n@b\nA").contains("'@b' is no part of a FASTQ record"));
    assert!(refusal(">a\nACGT\ncafé").contains("'café' is no part of a FASTA record"));
}
