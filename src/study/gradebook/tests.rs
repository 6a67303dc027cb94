//! Class lists as people save them, and piles of hand-ins as a teacher gets them.

use std::io::{Cursor, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use itertools::Itertools;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;
use crate::base::host::fake::FakeHost;
use crate::study::course::Library;
use crate::study::exam::{Assignment, OwnPaper, Script, StudentId};
use crate::study::written::Lines;

const PAPER: &str = "version = 1\ntitle = 'HW'\n[[problem]]\ntask = 'period'\ngiven = { text = 'abaab' }\npoints = 2\n";

#[test]
fn a_class_list_is_read_as_a_spreadsheet_saves_it() {
    let lists = [
        "s1\n\ns2\n",
        "Student ID\ns1\ns2",
        "CS201, autumn\n\nName;Student ID\nLee, Ann;s1\n;\nBob;s2\n",
        "CS201 class list,,\n,,\n,Name,Student no.\n,\"Lee; Ann\",s1\n,,\n,Bob,s2\n",
        "sep=|\nid|name\ns1|Ann\ns2|Bob\nS1|Ann again",
        "Name\tUsername\nAnn\t=\"s1\"\nBob\t s2 \n",
        "\"First name\",\"Last name\",\"ID number\",\"Email address\"\nAnn,Lee,s1,a@x.org\nBob,Ng,s2,b@x.org\n",
        "First name,ID number,Username\nAnn,,s1\nBob,,s2\n",
        "Student,ID,SIS User ID,Section\n    Points Possible,,,\n\"Lee, Ann\",71,s1,A\n\"Ng, Bob\",72,s2,A\n",
        "Class list\nID\ns1\ns2\n",
    ];
    for written in lists {
        let class = ClassList::parse(written, None).unwrap_or_else(|error| panic!("{written}: {error}"));
        assert_eq!(class.students.iter().map(|it| &it.id).join(" "), "s1 s2", "{written}");
    }
    assert_eq!(ClassList::parse(lists[6], Some("email address")).unwrap().students[0].id.as_str(), "a@x.org");
    assert_eq!(ClassList::parse(lists[6], None).unwrap().students[1].name.as_deref(), Some("Bob Ng"));
    assert!(ClassList::parse(lists[8], None).unwrap().remarks[1].ends_with("have no id, and are left out: 2"));
    assert_eq!(
        ClassList::parse("Navn;Nummer\nAnn;1", None).err().unwrap().remedy(),
        "name one of 'Navn' or 'Nummer' with --id-column"
    );
}

fn paper(written: &str) -> Arc<Assignment> {
    Assignment::parse(&Lines { name: "hw.toml", written }, String::new(), &Library::built_in()).unwrap()
}

fn hand_in(written: &str, student: &str, answer: &str, second: u64) -> String {
    let (host, own) = (FakeHost::default(), OwnPaper::new(&paper(written), StudentId::new(student).unwrap()));
    host.machine().uptime = Duration::from_secs(second);
    own.hand_in(&own.problems().unwrap(), &[Script { typed: answer.into(), ..Script::default() }], &host).unwrap();
    String::from_utf8(host.machine().files.pop_first().unwrap().1).unwrap()
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(*name, SimpleFileOptions::DEFAULT).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each student with their points, and each unread file with its reason.
fn marked(files: &[(&str, &[u8])], earlier: EarlierPaper) -> (String, Vec<String>) {
    let host = FakeHost::default();
    host.machine().files.extend(files.iter().map(|(name, content)| (PathBuf::from("in").join(name), content.to_vec())));
    let pile = Pile::gather(&["in".into()], &[], &host).unwrap();
    let book = Gradebook::new(&paper(PAPER), pile, None, earlier, &mut |_| Ok(())).unwrap();
    let points = book.students.iter().map(|it| format!("{} {}", it.student, it.points())).join(", ");
    (points, book.unread.iter().map(|it| format!("{}: {}", &it.file[3..], it.reason.cause())).collect())
}

#[test]
fn renamed_resaved_and_zipped_hand_ins_are_marked() {
    let [ann, bob, cy] =
        [("ann", "3"), ("bob", "2"), ("cy", "3")].map(|(student, answer)| hand_in(PAPER, student, answer, 0));
    let resaved = format!("\u{feff}{}", ann.replace(",\"", ",\r\n  \""));
    let in_utf16 = format!("\u{feff}{bob}").encode_utf16().flat_map(u16::to_le_bytes).collect_vec();
    let own_zip = zipped(&[("hw.json", cy.as_bytes()), ("__MACOSX/._hw.json", b"\0\x05")]);
    let from_moodle = zipped(&[
        ("Bob Ng_7_assignsubmission_file_/a.txt", &in_utf16),
        ("Cy_8_assignsubmission_file_/b.zip", &own_zip),
    ]);
    let files = [("leeann_71_9_final (1).docx", resaved.as_bytes()), ("all.zip", &from_moodle), (".DS_Store", b"\0")];
    assert_eq!(marked(&files, EarlierPaper::Refused), ("ann 2, bob 0, cy 2".into(), Vec::new()));
}

#[test]
fn what_cannot_be_marked_is_named_and_the_rest_is_marked() {
    let wrong = hand_in(PAPER, "bob", "2", 0);
    let files = [
        ("a-later", hand_in(PAPER, "ann", "3", 9)),
        ("b-first", hand_in(PAPER, "Ann", "2", 1)),
        ("c-answer", wrong.replace("[\"2\"]", "[\"3\"]")),
        ("d-points", wrong.replace("\"time\"", "\"points\":2,\"time\"")),
        ("e-cut", wrong[..100].into()),
        ("f-other", hand_in(&PAPER.replace("HW", "HW 2"), "cy", "3", 0)),
        ("g-easier", hand_in(&PAPER.replace("abaab", "aaa"), "di", "1", 0)),
        ("h-worth", hand_in(&PAPER.replace("= 2", "= 20"), "ed", "3", 0)),
        ("i-comment", hand_in(&format!("# A note.\n{}", PAPER.replace('\'', "\"")), "flo", "3", 0)),
        ("j-next", wrong.replace("\"version\":1", "\"version\":2")),
        ("k.pdf", "%PDF\0\0\u{1}".into()),
        ("l.zip", "PK\u{3}\u{4}".into()),
    ];
    let files = files.each_ref().map(|(name, content)| (*name, content.as_bytes()));
    let (points, unread) = marked(&files, EarlierPaper::Refused);
    let reasons = [
        "b-first: Ann has more than one hand-in",
        "c-answer: it was changed after",
        "d-points: it was changed after",
        "e-cut: it is damaged",
        "f-other: it is for another paper, 'HW 2'",
        "g-easier: it is for an altered version",
        "h-worth: it is for an altered version",
        "j-next: this strtutor reads hand-ins of version 1, not 2",
        "k.pdf: it is not a hand-in",
        "l.zip: it is a damaged zip",
    ];
    assert_eq!(points, "ann 2, flo 2");
    assert!(unread.iter().zip_eq(reasons).all(|(said, reason)| said.starts_with(reason)), "{unread:#?}");
    assert_eq!(marked(&files, EarlierPaper::Accepted).0, "ann 2, ed 2, flo 2");
}

#[test]
fn a_huge_file_and_an_endless_nest_of_zip_files_are_named() {
    let nest = (0..5).fold(Vec::new(), |inner, _| zipped(&[("z", &inner)]));
    let (_, unread) =
        marked(&[("bomb", &zipped(&[("a", &vec![b' '; 2 << 20])])), ("nest", &nest)], EarlierPaper::Refused);
    assert_eq!(
        unread,
        [
            "bomb/a: it is larger than the limit of 1 MiB for a hand-in",
            "nest/z/z/z: it lies too deep inside other zip files"
        ]
    );
}
