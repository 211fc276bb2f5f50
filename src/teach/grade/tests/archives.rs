use super::*;
use crate::files::bundle::Room;

const SMALL: Limits = Limits {
    all: Room { entries: 20, bytes: 4 << 20 },
    inner: Room { entries: 5, bytes: 1 << 20 },
    nesting: 3,
};

/// Each file's name, and its size or why it was left.
fn read(files: &[(&str, Vec<u8>)], limits: Limits) -> Result<Vec<String>, String> {
    let folder = tempfile::tempdir().unwrap();
    let paths = [folder.path().join("class.zip")];
    std::fs::write(&paths[0], zipped(files)).unwrap();
    let members = gather(&LocalDisk, &paths, kinds::may_hold_tables, limits, &Progress::default());
    let told = members.map_err(|error| error.to_string())?.into_iter().map(|member| {
        let outcome = member.bytes.map_or_else(|reason| reason, |bytes| bytes.len().to_string());
        format!("{}: {outcome}", member.path[member.root + 1..].join("/"))
    });
    Ok(told.collect())
}

fn many(count: usize, size: usize, then: impl FnOnce(&[(&str, Vec<u8>)])) {
    let names = Vec::from_iter((0..count).map(|number| format!("{number}.csv")));
    then(&Vec::from_iter(names.iter().map(|name| (name.as_str(), vec![b'0'; size]))));
}

#[test]
fn a_download_past_a_limit_is_refused_with_that_limit() {
    many(19, 1, |files| assert_eq!(read(files, SMALL).unwrap().len(), 19));
    many(20, 1, |files| assert!(read(files, SMALL).unwrap_err().contains("limit of 20 entries")));
    many(4, 1 << 20, |files| assert_eq!(read(files, SMALL).unwrap().len(), 4));
    many(5, 1 << 20, |files| assert!(read(files, SMALL).unwrap_err().contains("limit of 4 MB")));
}

#[test]
fn one_students_archive_past_a_limit_stops_no_one_else() {
    for (count, size, reason) in [
        (6, 1, "it has more than the limit of 5 entries"),
        (3, 1 << 19, "unpacked, it is larger than the limit of 1 MB"),
    ] {
        many(count, size, |files| {
            let found = read(&[("s.zip", zipped(files)), ("t.csv", vec![1])], SMALL);
            assert_eq!(found.unwrap(), [&format!("s.zip: {reason}"), "t.csv: 1"]);
        });
    }
}

#[test]
fn the_stated_limits_hold() {
    let third = zipped(&[("d.zip", zipped(&[("e.csv", vec![1])])), ("f.csv", vec![1])]);
    let large = || vec![0; (16 << 20) + 1];
    let files = [("b.zip", zipped(&[("c.zip", third)])), ("g.csv", large()), ("h.jpg", large())];
    let expected = [
        "b.zip/c.zip/d.zip: archives are opened only 3 deep",
        "b.zip/c.zip/f.csv: 1",
        "g.csv: it is larger than the limit of 16 MB",
        "h.jpg: 0",
    ];
    assert_eq!(read(&files, Limits::USUAL).unwrap(), expected);
    let Limits { all, inner, .. } = Limits::USUAL;
    let page = include_str!("../../../../docs/grading.md").replace(',', "");
    for Room { entries, bytes } in [all, inner] {
        assert!(
            page.contains(&format!("| {entries} |"))
                && page.contains(&format!("| {} MB |", bytes >> 20))
        );
    }
}

#[test]
fn no_name_decides_where_feedback_goes() {
    let class = graded(&[
        ("../../<b>summary_501_9007_a.csv", slipped()),
        ("/b summary_502_assignsubmission_file/..\\a.csv", right(0)),
    ]);
    let folder = tempfile::tempdir().unwrap();
    let inner = folder.path().join("a/b");
    feedback::save(&class, &LocalDisk, &inner, &Progress::default()).unwrap();
    let names = ["feedback-b-summary-2.html", "feedback-b-summary.html", "summary.html"];
    let all =
        gather(&LocalDisk, &[folder.path().into()], |_| true, SMALL, &Progress::default()).unwrap();
    let written = Vec::from_iter(all.iter().map(|member| member.path[member.root + 1..].join("/")));
    assert_eq!(written, names.map(|name| format!("a/b/{name}")));
    let page = std::fs::read_to_string(inner.join(names[1])).unwrap();
    for part in ["Feedback for &lt;b&gt;summary", "is 16 and should be 14", "<svg"] {
        assert!(page.contains(part), "{part}");
    }
}
