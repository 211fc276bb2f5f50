//! Tables as Markdown, LaTeX, JSON and xlsx.

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use crate::support::program::*;

const THIRDS: &str = "dda --from 0,0 --to 3,-1";
const TRIANGLE: &str = r#"scanline-fill --polygon "0,0 5,0 0,2""#;

fn parsed(options: &str) -> Value {
    serde_json::from_str(&output(&format!("table {options} --format json"))).unwrap()
}

/// Each sheet's name and rows.
fn sheets(options: &str) -> Vec<(String, Vec<Vec<Data>>)> {
    let folder = Folder::new();
    folder.output(&format!("table {options} -o table.xlsx"));
    let mut workbook: Xlsx<_> = calamine::open_workbook(folder.path("table.xlsx")).unwrap();
    let sheets = workbook.worksheets().into_iter();
    sheets.map(|(name, cells)| (name, cells.rows().map(<[Data]>::to_vec).collect())).collect()
}

fn word(text: &str) -> Data {
    Data::String(text.to_owned())
}

#[test]
fn the_extension_names_the_format() {
    let folder = Folder::new();
    for (file, format) in [("a.md", "markdown"), ("a.tex", "latex"), ("a.JSON", "json")] {
        folder.output(&format!("table {THIRDS} -o {file}"));
        assert_eq!(folder.read(file), output(&format!("table {THIRDS} --format {format}")));
    }
}

#[test]
fn markdown_aligns_numbers_to_the_right() {
    let table = lines("table bresenham --from 8,0 --to 10,-1 --columns k,p,move --format markdown");
    let expected = [
        "|   k |   p | move |",
        "| --: | --: | ---- |",
        "|   0 |   0 | SE   |",
        "|   1 |  -2 | E    |",
        "|   2 |   0 |      |",
    ];
    assert_eq!(table, expected);
}

#[test]
fn json_has_numbers_lists_and_nulls() {
    assert_eq!(parsed(&format!("{THIRDS} --columns k,y"))[1], json!({"k": 1, "y": -0.333333}));
    assert_eq!(parsed(&format!("{THIRDS} --numbers fraction"))[1]["y"], "-1/3");
    let row = &parsed(&format!("{TRIANGLE} --columns crossings,spans"))[1];
    assert_eq!(*row, json!({"crossings": [0, 2.5], "spans": [[0, 2]]}));
    let moves = parsed("bresenham --from 0,0 --to 1,0 --columns move");
    assert_eq!(moves, json!([{"move": "E"}, {"move": null}]));
}

#[test]
fn latex_is_a_document_with_mathematics() {
    let document =
        output("table bresenham --from 8,0 --to 10,-1 --columns k,p,x_next --format latex");
    assert!(document.starts_with(r"\documentclass") && document.ends_with("\\end{document}\n"));
    for line in [r"\begin{longtable}{rrr}", r"$k$ & $p_{k}$ & $x_{k+1}$ \\", r"1 & $-$2 & 10 \\"] {
        assert!(document.lines().any(|found| found == line), "{line}");
    }
}

#[test]
fn every_algorithm_is_explained_in_json_and_in_symbols_that_tex_has() {
    for line in lines("list") {
        let id = line.split(' ').next().unwrap();
        assert!(parsed(&format!("{id} --explain"))[0]["explanation"].is_string(), "{id}");
        let document = output(&format!("table {id} --explain --format latex"));
        assert!(!document.contains("{[}U+") && document.contains(r"\linewidth"), "{id}");
    }
}

#[test]
fn a_workbook_holds_whole_values_side_tables_and_the_problem() {
    for options in ["--numbers fraction", "--precision 1"] {
        let sheets = sheets(&format!("{THIRDS} --columns k,y {options}"));
        assert_eq!(sheets[0].1[0], [word("k"), word("y")]);
        assert_eq!(sheets[0].1[2], [Data::Float(1.0), Data::Float(-1.0 / 3.0)]);
        assert_eq!(sheets[1].1[1], [word("Problem"), word(THIRDS)]);
    }
    let sheets = sheets(TRIANGLE);
    assert_eq!((sheets.len(), &*sheets[0].0, &*sheets[3].0), (4, "Steps", "Problem"));
    let edge = [vec![word("BC")], [0.0, 2.0, 5.0, -2.5].map(Data::Float).to_vec()].concat();
    assert!(sheets.iter().any(|(_, rows)| rows.contains(&edge)));
}

#[test]
fn text_and_bits_stay_text_in_a_workbook() {
    // The top row of an equals sign is blank.
    assert_eq!(sheets("bitmap-text --text = --columns bits")[0].1[1], [word("00000000")]);
    assert_eq!(sheets("outline-text --text = --columns glyph")[0].1[1], [word("=")]);
}

const HUGE: &str = "flood-fill --size 600,600 --seed 0,0";

#[test]
fn too_many_rows_for_a_sheet_are_refused() {
    let folder = Folder::new();
    folder.assert_refused(&format!("table {HUGE} -o a.xlsx"), &["a.xlsx", "1048575", "CSV"]);
    assert_eq!(folder.file_count(), 0);
}

#[cfg(unix)]
#[test]
fn an_interrupted_export_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new();
    folder.write("a.csv", "old");
    let mut export = folder.command(&format!("table {HUGE} --explain -o a.csv")).spawn().unwrap();
    while folder.file_count() == 1 {
        assert!(export.try_wait().unwrap().is_none());
        std::thread::yield_now();
    }
    let kill = format!("kill -TERM {}", export.id());
    std::process::Command::new("sh").args(["-c", &kill]).status().unwrap();
    assert_eq!(export.wait().unwrap().code(), Some(130));
    assert_eq!((folder.read("a.csv").as_str(), folder.file_count()), ("old", 1));
}
