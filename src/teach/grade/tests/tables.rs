use super::*;

fn workbook(sheets: &[(&str, String)]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(text.lines()) {
            sheet.write_row(row, 0, line.split(',')).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn contents_tell_the_problem_whatever_the_name_says() {
    let class = graded(&[("s/answer-2 (1).csv", right(2)), ("s/hw3.csv", slipped())]);
    assert_eq!(rows(&class), ["s: 10 - 10"]);
    assert_eq!(class.students[0].all_notes(), "Missing: problem 2.");
    assert_eq!((class.students[0].total(), class.students[0].out_of()), (Some(20), Some(29)));
}

#[test]
fn two_algorithms_on_one_line_are_told_apart() {
    let problems = "bresenham --from 1,1 --to 5,3\ndda --from 1,1 --to 5,3";
    let dda = "x,y,plot_x,plot_y\n1,1,1,1\n2,1.5,2,2\n3,2,-3,2\n4,2.5,4,3\n5,3,5,3";
    assert_eq!(rows(&graded_by(problems, &[("s.csv", dda.into())])), ["s: - 4"]);
}

#[test]
fn one_file_may_hold_several_tables() {
    let [a, b, c] = [worked(LINES[2], None), worked(LINES[0], Some(3)), worked(LINES[1], None)];
    let bare = |table: &str| table.replace("k,x,y,p\n", "");
    let beside = b.lines().zip(a.lines().chain([",,,"; 9])).zip(c.lines().chain([",,,"; 9]));
    let beside = String::from_iter(beside.map(|((b, a), c)| format!("{b},,{a},,{c}\n")));
    for text in [
        format!("{a}{b}{c}"),
        format!("{}{}{}", bare(&a), bare(&b), bare(&c)),
        format!("Problem 3\ndx = 9, dy = 2\n{a}\nProblem 1\n{b}\n\nProblem 2\n{c}"),
        beside,
    ] {
        let files =
            [("s.csv", text.clone().into()), ("t.xlsx", workbook(&[("Sheet1", text.clone())]))];
        assert_eq!(rows(&graded(&files)), ["s: 10 8 10", "t: 10 8 10"], "{text}");
    }
}

#[test]
fn an_unfinished_table_does_not_run_into_the_next() {
    let start = String::from_iter(worked(LINES[0], None).split_inclusive('\n').take(6));
    let class = graded(&[("s.csv", (start + &worked(LINES[1], None)).into())]);
    assert_eq!(rows(&class), ["s: 5 8 -"]);
}

#[test]
fn an_ellipse_in_two_regions_stays_one_table() {
    let ellipse = "Region 1\nk,p,x,y\n0,-332,1,6\n1,-224,2,6\n2,-44,3,6\n3,208,4,5\n4,-108,5,5\n5,288,6,4\n6,244,7,3\n\n\
        Region 2\nk,p,x,y\n0,-23,8,2\n1,361,8,1\n2,297,8,0\n\n";
    let problems = format!("midpoint-ellipse --center 0,0 --rx 8 --ry 6\n{}", problem(LINES[1]));
    let class = graded_by(&problems, &[("s.csv", [ellipse.as_bytes(), &right(1)].concat())]);
    assert_eq!(rows(&class), ["s: 11 8"], "{}", class.students[0].all_notes());
}

#[test]
fn an_untouched_sheet_was_not_handed_in() {
    let empty = || "k,x,y,p".to_owned();
    let sheets =
        [("Problem 1", empty()), ("Problem 2", worked(LINES[1], None)), ("Problem 3", empty())];
    let class = graded(&[("s.xlsx", workbook(&sheets)), ("t.xlsx", workbook(&sheets[..1]))]);
    assert_eq!(rows(&class), ["s: - 8 -", "t: - - - !"]);
    assert_eq!(class.students[0].all_notes(), "Missing: problems 1, 3.");
}

#[test]
fn what_cannot_be_marked_is_listed_and_stops_nothing() {
    let others = [
        ("s/page.JPG", b"x".to_vec(), "it is a picture"),
        ("s/scan.csv", b"%PDF-1.7".to_vec(), "it is a PDF"),
        ("s/lab.py", right(1), "it is a program"),
        ("s/broken.xlsx", b"PK\x03\x04".to_vec(), "it is not a workbook"),
        ("s/broken.zip", b"PK".to_vec(), "it is not a zip archive"),
        ("s/hw2.csv", worked([40, 70, 52, 75], None).into(), ""),
    ];
    for (name, bytes, words) in others {
        let class = graded(&[(name, bytes), ("s/lines.csv", right(0)), ("t/lines.csv", right(1))]);
        assert_eq!(rows(&class), ["s: 11 - - !", "t: - 8 -"], "{name}");
        assert_noted(&class.students[0], &format!("{} is not marked: {words}", &name[2..]));
    }
}

#[test]
fn the_commonest_slip_comes_first_with_its_step() {
    let other = worked(LINES[1], None).replace("2,4,4,3", "2,4,4,-3");
    let class = graded(&[("r.csv", other.into()), ("s.csv", slipped()), ("t.csv", slipped())]);
    // The p of row 3 is worked out in step 2.
    let slips = Vec::from_iter(class.slips.iter().map(|slip| (slip.students, slip.step)));
    assert_eq!(slips, [(2, 2), (1, 1)]);
}
