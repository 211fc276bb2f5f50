//! `pixelstep worksheet`.

use std::collections::HashSet;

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
    assert_eq!(folder.file_count(), 5 + 12);
    assert_eq!(folder.read("answer-12.csv"), "k,x,y,p,move,x_next,y_next\r\n");
    assert_eq!(folder.read("worksheet.html").matches("Step straight").count(), 12);
    assert_eq!(folder.read("worksheet.tex").matches("Step straight").count(), 12);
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
