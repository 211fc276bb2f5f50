//! `pixelstep worksheet`.

use std::collections::HashSet;

use calamine::{Reader, Xlsx, open_workbook};

use crate::support::program::{Folder, lines};

fn made(options: &str) -> Folder {
    let folder = Folder::new();
    folder.output(&format!("worksheet {options} --out-dir ."));
    folder
}

/// The cells of the first problem's table.
fn first_table(html: &str) -> Vec<Vec<String>> {
    let section = html.split("</section>").next().unwrap();
    let rows = section.lines().filter_map(|line| line.strip_prefix("<tr><td>"));
    let cells = |row: &str| {
        let cells = row.strip_suffix("</td></tr>").unwrap().split("</td><td>");
        cells.map(|cell| cell.replace('−', "-")).collect()
    };
    rows.map(cells).collect()
}

#[test]
fn a_seed_gives_the_same_distinct_problems_under_the_conventions() {
    let options = "bresenham --tie straight --count 12 --level 2 --random-seed";
    let folder = made(&format!("{options} 7"));
    let problems = folder.read("problems.txt");
    assert_eq!(problems.lines().collect::<HashSet<_>>().len(), 12);
    assert!(problems.lines().all(|problem| problem.contains("--tie straight")));
    assert_eq!(problems, made(&format!("{options} 7")).read("problems.txt"));
    assert_ne!(problems, made(&format!("{options} 8")).read("problems.txt"));
    assert_eq!(folder.file_count(), 6 + 12);
    assert_eq!(folder.read("answer-12.csv"), "k,x,y,p,move,x_next,y_next\r\n");
    assert_eq!(folder.read("worksheet.html").matches("step straight").count(), 12);
    assert_eq!(folder.read("worksheet.tex").matches("step straight").count(), 12);
}

#[test]
fn the_key_has_the_table_and_the_sheet_has_spare_empty_rows() {
    for id in ["bresenham", "midpoint-circle", "midpoint-ellipse", "boundary-fill"] {
        let folder = made(&format!("{id} --count 2 --random-seed 3"));
        let problems = folder.read("problems.txt");
        let table = lines(&format!("table {} --format tsv", problems.lines().next().unwrap()));
        let key: Vec<String> =
            first_table(&folder.read("key.html")).iter().map(|row| row.join("\t")).collect();
        assert_eq!(key, table[1..], "{id}");
        let blank = first_table(&folder.read("worksheet.html"));
        assert!(blank.len() >= key.len() + 2, "{id}");
        assert!(blank.iter().flatten().all(String::is_empty), "{id}");
    }
}

#[test]
fn the_empty_grid_is_the_same_whichever_way_ties_go() {
    let grids = |tie: &str, file: &str| -> Vec<String> {
        let html =
            made(&format!("bresenham --tie {tie} --level 3 --count 8 --random-seed 1")).read(file);
        html.split("<svg").skip(1).map(|rest| rest.split("</svg>").next().unwrap().into()).collect()
    };
    assert!(grids("straight", "worksheet.html") == grids("diagonal", "worksheet.html"));
    assert!(grids("straight", "key.html") != grids("diagonal", "key.html"));
}

#[test]
fn bad_requests_are_refused_and_write_nothing() {
    let folder = Folder::new();
    folder.write("taken", "");
    for (options, words) in [
        ("bresenham --from 1,2 --count 2 --out-dir a", &["--from", "its own inputs"][..]),
        ("bresenham --count 0 --out-dir a", &["--count"]),
        ("bresenham --count 2 --level 4 --out-dir a", &["--level"]),
        ("gamma --count 2 --out-dir a", &["gamma", "bresenham"]),
        ("bresenham --count 2 --out-dir taken", &["taken"]),
    ] {
        folder.assert_refused(&format!("worksheet {options} --random-seed 1"), words);
    }
    assert_eq!(folder.file_count(), 1);
}

/// A document's words, without its tags and with ordinary spaces.
fn prose(html: &str) -> String {
    let parts = html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text));
    String::from_iter(parts).replace('\u{a0}', " ")
}

fn own(list: &str) -> Folder {
    let folder = Folder::new();
    folder.write("list.txt", list);
    folder.output("worksheet --problems list.txt --out-dir .");
    folder
}

/// The lines of problems.txt under each name.
fn hands(folder: &Folder) -> Vec<Vec<String>> {
    let text = format!("\n{}", folder.read("problems.txt"));
    text.split("\n[").skip(1).map(|part| part.lines().skip(1).map(String::from).collect()).collect()
}

fn class(size: usize, options: &str) -> (Folder, String) {
    let folder = Folder::new();
    folder.write("class.txt", String::from_iter((1..=size).map(|n| format!("Student {n}\n"))));
    let receipt = folder
        .output(&format!("worksheet {options} --students class.txt --random-seed 4 --out-dir ."));
    (folder, receipt)
}

#[test]
fn own_problems_keep_their_order_and_each_has_its_own_columns() {
    let (line, circle) = ("dda --from 0,0 --to 5,2", "circle-equation --center 1,1 --radius 4");
    let folder =
        own(&format!("# Week 3\r\n{line}\r\n\r\n  {circle}\r\nbresenham --from 1,1 --to 4,2"));
    assert_eq!(
        folder.read("problems.txt"),
        format!("{line}\n{circle}\nbresenham --from 1,1 --to 4,2\n")
    );
    assert_eq!(folder.read("answer-1.csv"), "k,x,y,plot_x,plot_y\r\n");
    assert_eq!(folder.read("answer-3.csv"), "k,x,y,p,move,x_next,y_next\r\n");
    let sheet = prose(&folder.read("worksheet.html"));
    assert!(
        sheet.contains("the DDA algorithm to find the pixels of the line from (0, 0) to (5, 2).")
    );
    assert!(sheet.contains("circle with center (1, 1) and radius r = 4."));
}

#[test]
fn a_mix_gives_each_algorithm_its_own_conventions_and_shapes() {
    let folder =
        made("bresenham --tie straight dda --round floor --count 2 --random-seed 7 --columns k,p");
    let (text, alone) =
        (folder.read("problems.txt"), made("bresenham --tie straight --count 2 --random-seed 7"));
    assert!(text.starts_with(&alone.read("problems.txt")));
    let lines = Vec::from_iter(text.lines());
    assert!(lines[2..].iter().all(|it| it.starts_with("dda ") && it.ends_with("--round floor")));
    let ends = lines.iter().map(|line| Vec::from_iter(line.split(' ').skip(1).take(4)));
    assert_eq!(ends.collect::<HashSet<_>>().len(), 4);
    assert_eq!(folder.read("answer-1.csv"), "k,x,y,p\r\n");
    assert_eq!(folder.read("answer-4.csv"), "k,x,y,plot_x,plot_y\r\n");
}

/// The fixture is a promise twice over: of the format, and of what this seed deals.
#[test]
fn each_students_problems_follow_their_name() {
    let folder = Folder::new();
    folder
        .write("list.txt", "dda --from 0,0 --to 5,2\nbresenham --tie straight\nmidpoint-circle\n");
    folder.write("class.txt", "Student A\nB, Student\n学生 C\n");
    folder.output(
        "worksheet --problems list.txt --students class.txt --random-seed 2026 --out-dir .",
    );
    assert_eq!(
        folder.read("problems.txt"),
        include_str!("../fixtures/problems-per-student-v1.txt")
    );
    for document in ["worksheet.html", "key.html"].map(|name| prose(&folder.read(name))) {
        assert!(document.contains("Sheet 2: B, Student") && document.contains("Sheet 3: 学生 C"));
        assert_eq!(document.matches("Problem 3").count(), 3);
    }
    let alone = prose(&folder.read("students/学生 C/worksheet.html"));
    assert!(alone.contains("学生 C") && !alone.contains("Student") && !alone.contains("2026"));
    let latex = folder.read("worksheet.tex");
    assert!(latex.contains("Sheet 1: Student A") && latex.contains(r"Sheet 3\par"));
}

#[test]
fn students_share_no_problem_and_a_late_one_changes_no_sheet() {
    let options = "midpoint-circle --count 5";
    let dealt = hands(&class(12, options).0);
    assert_eq!(dealt.iter().flatten().collect::<HashSet<_>>().len(), 12 * 5);
    for hand in &dealt {
        let radii = hand.iter().map(|problem| problem.rsplit(' ').next());
        assert_eq!(radii.collect::<HashSet<_>>().len(), 5, "{hand:?}");
    }
    assert_eq!(hands(&class(7, options).0), dealt[..7]);
}

#[test]
fn names_stay_text_and_their_folders_stay_inside() {
    let folder = Folder::new();
    let names = ["../../up", "/top", r"C:\x", "nul", "..", "<b>&", r"\input{x}%", "=1+1", "up"];
    folder.write("class.txt", names.join("\n"));
    folder.output("worksheet dda --count 1 --students class.txt --random-seed 1 --out-dir set");
    assert_eq!(folder.file_count(), 2);
    let entries = std::fs::read_dir(folder.path("set/students")).unwrap();
    let made = HashSet::from_iter(entries.map(|it| it.unwrap().file_name().into_string().unwrap()));
    let expected = ["up", "top", "C x", "student nul", "b", "input x", "1 1", "up 2"];
    assert_eq!(made, HashSet::from(expected.map(String::from)));
    assert!(folder.read("set/key.html").contains("<bdi>&lt;b&gt;&amp;</bdi>"));
    assert!(!folder.read("set/key.tex").contains(r"\input"));
}

#[test]
fn a_clippers_key_draws_and_states_what_is_left() {
    let (line, window) = ("--from 0,2 --to 16,10", r#"--window "11,8 7,4""#);
    let segment = "The clipped line runs from (7, 5.5) to (11, 7.5).";
    for (problem, answer, is_drawn) in [
        (format!("cohen-sutherland {line}"), segment, true),
        (format!("liang-barsky {line}"), segment, true),
        ("liang-barsky --from 0,0 --to 9,1".to_owned(), "The line is rejected", false),
        (
            r#"sutherland-hodgman --polygon "9,5 13,5 9,7""#.to_owned(),
            "(9, 5), (11, 5), (11, 6) and (9, 7).",
            true,
        ),
    ] {
        let folder = own(&format!("{problem} {window}"));
        let [sheet, key] = ["worksheet.html", "key.html"].map(|name| folder.read(name));
        assert!(prose(&sheet).contains("to the window 7 ≤ x ≤ 11, 4 ≤ y ≤ 8."), "{problem}");
        assert!(prose(&key).contains(answer) && !prose(&sheet).contains(answer), "{problem}");
        let strokes = |html: &str| -> HashSet<String> {
            html.split("stroke=\"").skip(1).map(|rest| rest[..7].to_owned()).collect()
        };
        assert_eq!(
            strokes(&key).difference(&strokes(&sheet)).count(),
            usize::from(is_drawn),
            "{problem}"
        );
    }
}

#[test]
fn the_workbook_has_a_sheet_of_headings_for_each_problem_and_nothing_to_mark() {
    let folder = own("dda --from 0,0 --to 4,3\nbresenham --from 1,1 --to 4,2");
    let mut workbook: Xlsx<_> = open_workbook(folder.path("answers.xlsx")).unwrap();
    let cells = |(name, range): (String, calamine::Range<_>)| {
        let texts = range.used_cells().map(|(.., cell): (_, _, &calamine::Data)| cell.to_string());
        format!("{name}: {}", Vec::from_iter(texts).join(","))
    };
    assert_eq!(
        Vec::from_iter(workbook.worksheets().into_iter().map(cells)),
        ["Problem 1: k,x,y,plot_x,plot_y", "Problem 2: k,x,y,p,move,x_next,y_next"]
    );
    let mut zip =
        zip::ZipArchive::new(std::fs::File::open(folder.path("answers.xlsx")).unwrap()).unwrap();
    let mut part = |name| std::io::read_to_string(zip.by_name(name).unwrap()).unwrap();
    assert!(prose(&part("xl/drawings/drawing2.xml")).contains("line from (1, 1) to (4, 2)."));
    let (sheet, styles) = (part("xl/worksheets/sheet1.xml"), part("xl/styles.xml"));
    let style: usize = sheet.split(r#"<c r="C30" s=""#).nth(1).unwrap()[..1].parse().unwrap();
    let formats = styles.split("<cellXfs").nth(1).unwrap();
    let id = &formats.split(r#"<xf numFmtId=""#).nth(1 + style).unwrap()[..3];
    assert!(styles.contains(&format!(r#"numFmtId="{id}" formatCode="@""#)));
}

#[test]
fn a_long_table_loses_no_row_and_a_vast_grid_is_left_out() {
    let key = own("dda --from 0,0 --to 149,7").read("key.html");
    assert_eq!(key.matches("<tr><td>").count(), 150);
    let sheet = own(r#"viewport --window "0,0 4,3" --viewport "0,0 1919,1079" --at 1,1"#)
        .read("worksheet.html");
    assert!(!sheet.contains("<svg") && !sheet.contains("on the grid"));
}

#[test]
fn faulty_lists_are_refused_by_their_line() {
    let folder = Folder::new();
    for (list, words) in [
        ("# none\n", &["no problem"][..]),
        ("# a\n\ndda --from 1,1\n", &["line 3", "--to"]),
        ("gamma", &["line 1", "no exercises"]),
        ("dda --from 0,0 --to 900,1", &["line 1", "300 rows"]),
        ("flood-fill --size 1000,1000 --seed 1,1", &["line 1", "300 rows"]),
        ("flood-fill --size 4,4 --seed 9,9", &["line 1", "off the canvas"]),
        ("[Student A]\ndda", &["line 1", "whole class"]),
        ("dda", &["--random-seed"]),
    ] {
        folder.write("problems.txt", list);
        folder.assert_refused("worksheet --problems problems.txt --out-dir a", words);
    }
    folder.assert_refused(
        "worksheet --problems problems.txt --random-seed 1 --out-dir .",
        &["replace your list"],
    );
    assert_eq!((folder.file_count(), folder.read("problems.txt").as_str()), (1, "dda"));
}
