//! `pixelstep grade`, from outside.

use calamine::{Data, Reader, Xlsx};

use crate::support::program::Folder;

const GRADE: &str = "grade --problems problems.txt class";

fn class() -> Folder {
    let folder = Folder::new();
    folder.write("problems.txt", "bresenham --from 1,1 --to 5,3\n\ndda --from 0,0 --to 6,2\n");
    std::fs::create_dir(folder.path("class")).unwrap();
    let table = "x,y,p\n1,1,0\n2,2,-4\n3,2,0\n4,3,-4\n5,3,\n";
    folder.write("class/=1+1_501_9007_lines.csv", table);
    folder.write("class/学生甲_502_assignsubmission_file_lines.csv", table.replace("3,-4", "3,-2"));
    folder
}

#[test]
fn the_gradebook_keeps_names_as_text_in_every_format() {
    let folder = class();
    let csv = "student,problem_1,problem_2,total,out_of,notes\r\n\
        '=1+1,5,,5,12,Missing: problem 2.\r\n学生甲,4,,4,12,Missing: problem 2.\r\n";
    assert_eq!(folder.output(&format!("{GRADE} --format csv")), csv);
    folder.output(&format!("{GRADE} -o marks.csv"));
    assert_eq!(folder.read("marks.csv"), format!("\u{feff}{csv}"));
    let semicolons = folder.output(&format!("{GRADE} --csv-dialect excel-semicolon"));
    assert_eq!(semicolons, format!("\u{feff}{}", csv.replace(',', ";")));

    folder.output(&format!("{GRADE} -o marks.xlsx"));
    let mut book: Xlsx<_> = calamine::open_workbook(folder.path("marks.xlsx")).unwrap();
    let sheet = book.worksheet_range("Gradebook").unwrap();
    assert_eq!(sheet[1][..3], [Data::String("=1+1".into()), Data::Float(5.0), Data::Empty]);

    let json = folder.output(&format!("{GRADE} --format json"));
    let second = &serde_json::from_str::<serde_json::Value>(&json).unwrap()[1];
    assert!(second["student"] == "学生甲" && second["problem_2"].is_null() && second["total"] == 4);
    assert_eq!(second["tables"][0]["first_error"]["line"], 5);
}

#[test]
fn the_summary_tells_how_to_open_each_slip() {
    let folder = class();
    let command = "pixelstep open bresenham --from 1,1 --to 5,3 --at-step 2";
    assert!(folder.output(&format!("{GRADE} --feedback out")).contains(command));
    assert!(folder.read("out/summary.html").contains(command));
    assert!(folder.read("out/feedback-学生甲.html").contains("is -2 and should be -4"));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = class();
    folder.write("cut.zip", "PK");
    folder.write("each.txt", "[Student A]\ndda\n");
    folder.assert_refused(&format!("{GRADE} gone"), &["gone", "no such file"]);
    folder.assert_refused("grade --problems problems.txt cut.zip", &["not a zip archive"]);
    folder.assert_refused(&format!("{GRADE} -o a.json --csv-dialect excel"), &["only to CSV"]);
    folder.assert_refused("check --problems each.txt a.csv", &["pixelstep grade"]);
}
