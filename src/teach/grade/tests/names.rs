use super::*;

#[test]
fn each_platform_gives_the_name_without_its_numbers() {
    for (path, name) in [
        ("studenta_501_9007_lines.csv", "studenta"),
        ("studenta_LATE_501_9007_answer_3_1.csv", "studenta"),
        ("Student B_502_assignsubmission_file/lines.csv", "Student B"),
        ("Student B_502_assignsubmission_file_/lines.csv", "Student B"),
        ("week/学生 乙_502_assignsubmission_file_lines.csv", "学生 乙"),
        ("Homework 1_studentd_attempt_2026-01-31-09-05-00_lines.csv", "studentd"),
        ("studentc/lines.csv", "studentc"),
        ("studentc/anything.csv", "studentc"),
        ("section b/studentc/homework/answer-2 (1).csv", "studentc"),
        ("studentc.csv", "studentc"),
        ("studentc_answer-1.csv", "studentc"),
        ("20261234/lines.csv", "20261234"),
    ] {
        assert_eq!(rows(&graded(&[(path, right(0))])), [format!("{name}: 11 - -")], "{path}");
    }
}

#[test]
fn folders_files_and_archives_by_hand_are_students() {
    let class = graded(&[
        ("cs/student_1.csv", right(0)),
        ("cs/student_2/foo.csv", right(1)),
        ("cs/student_2/bar.csv", right(2)),
        ("cs/student_3.zip", zipped(&[("mine/foo.csv", right(0))])),
        ("__MACOSX/cs/._student_1.csv", vec![0, 5]),
    ]);
    assert_eq!(rows(&class), ["student_1: 11 - -", "student_2: - 8 10", "student_3: 11 - -"]);
}

#[test]
fn the_later_upload_counts_even_if_it_is_worse() {
    for [earlier, later] in [
        ["s_501_9007_lines.csv", "s_501_9007_lines-1.csv"],
        ["s_501_9007_z.csv", "s_LATE_501_10008_a.csv"],
        ["s/answer-1.csv", "s/answer-1 (1).csv"],
        ["H_s_attempt_2026-01-31-09-05-00_b.csv", "H_s_attempt_2026-02-01-08-00-00_a.csv"],
    ] {
        let class = graded(&[(later, slipped()), (earlier, right(0))]);
        assert_eq!(rows(&class), ["s: 10 - -"], "{later}");
        assert_noted(&class.students[0], "took the later upload");
    }
    let unordered = graded(&[("s/draft.csv", right(0)), ("s/final.csv", slipped())]);
    assert_eq!(rows(&unordered), ["s: - - - !"]);
}

#[test]
fn namesakes_keep_their_own_rows() {
    let class = graded(&[("s_501_9007_a.csv", right(0)), ("s_502_9008_a.csv", slipped())]);
    assert_eq!(rows(&class), ["s: 11 - - !", "s: 10 - - !"]);
}

#[test]
fn a_roster_is_matched_tolerantly_and_never_by_a_guess() {
    let names = ["Á Stüdent", "Student, B", "C Student", "Student C", "Student D", "Student E"];
    let sheets = names.iter().zip([0, 1, 2, 2, 2, 1]);
    let text = String::from_iter(
        sheets.map(|(name, at)| format!("# 1\n[{name}]\n\n{}", problem(LINES[at]))),
    );
    let receipt = "Name: E Student (e42)\nThere is no student submission text data.\nThere are no student comments.";
    let class = graded_by(
        &text,
        &[
            ("studenta_501_9001_a.csv", right(0)),
            ("B Student_502_assignsubmission_file/a.csv", right(0)),
            ("studentc_503_9003_a.csv", right(2)),
            ("studentz_504_9004_a.csv", right(2)),
            ("H_e42_attempt_2026-01-31-09-05-00.txt", receipt.into()),
            ("H_e42_attempt_2026-01-31-09-05-00_a.csv", right(1)),
        ],
    );
    let expected = [
        "B Student: - !",
        "C Student: -",
        "e42: 8",
        "studenta: 11",
        "Student C: -",
        "studentc: - !",
        "Student D: -",
        "studentz: - !",
    ];
    assert_eq!(rows(&class), expected);
    assert_noted(&class.students[0], "someone else's problem, number 1 of Á Stüdent");
    assert_noted(&class.students[5], r#"may mean "C Student" or "Student C""#);
    assert_noted(&class.students[6], "Nothing was handed in");
    assert_noted(&class.students[7], "not on the roster");
    let told = class.students[0].notes.iter().filter_map(Note::for_student);
    assert!(!String::from_iter(told).contains("Stüdent"));
}

#[test]
fn a_bad_list_of_problems_is_refused_with_its_line() {
    for (text, words) in [
        ("# nothing", "no problems"),
        ("dda\n[A]\ndda", "line 1: it stands before"),
        ("[A]\ndda\n[A]\ndda", "line 3: [A] is there twice"),
        ("[A]\n[B]\ndda", "no problem follows [A]"),
        ("\n[A", "line 2"),
        ("dda\nflood-fill --size 400,400 --seed 0,0", "line 2: it is too long"),
    ] {
        let error =
            Assignment::read(text).and_then(|it| Grader::new(it, Rules::default())).err().unwrap();
        assert!(error.reason.contains(words), "{error}");
    }
}
