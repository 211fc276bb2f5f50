//! `pixelstep table`: its formats, dialects, columns and side tables.

use crate::support::program::*;
use crate::support::{Read, run};

const THIRDS: &str = "dda --from 0,0 --to 3,-1";
const TRIANGLE: &str = r#"scanline-fill --polygon "0,0 5,0 0,2""#;

fn records(csv: &str) -> Vec<csv::StringRecord> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(csv.as_bytes());
    reader.records().map(Result::unwrap).collect()
}

#[test]
fn text_is_the_default_and_lines_its_numbers_up() {
    let expected = [
        "k   x   y   p  move  x_next  y_next",
        "0   8   0   0  SE         9      -1",
        "1   9  -1  -2  E         10      -1",
        "2  10  -1   0",
    ];
    let table = lines("table bresenham --from 8,0 --to 10,-1");
    assert_eq!(table, expected);
    assert_eq!(table, lines("table bresenham --from 8,0 --to 10,-1 --format text"));
}

#[test]
fn the_three_csv_dialects_and_tsv() {
    let table = |options| output(&format!("table {THIRDS} --columns k,y {options}"));
    let plain = "k,y\r\n0,0\r\n1,-0.333333\r\n2,-0.666667\r\n3,-1\r\n";
    assert_eq!(table("--format csv"), plain);
    assert_eq!(table("--format csv --csv-dialect plain"), plain);
    assert_eq!(table("--csv-dialect excel"), format!("\u{feff}{plain}"));
    let semicolons = "\u{feff}k;y\r\n0;0\r\n1;-0,333333\r\n2;-0,666667\r\n3;-1\r\n";
    assert_eq!(table("--csv-dialect excel-semicolon"), semicolons);
    assert_eq!(table("--format tsv"), "k\ty\n0\t0\n1\t-0.333333\n2\t-0.666667\n3\t-1\n");
}

#[test]
fn a_list_stays_in_one_cell() {
    let row = |options| {
        lines(&format!("table {TRIANGLE} --columns crossings,spans {options}")).swap_remove(2)
    };
    assert_eq!(row("--format csv"), r#"[0 2.5],"[(0,2)]""#);
    assert_eq!(row("--csv-dialect excel-semicolon"), r#"[0 2,5];"[(0;2)]""#);
}

#[test]
fn the_library_writes_the_same_csv() {
    for problem in [THIRDS, TRIANGLE, "midpoint-ellipse", "boundary-fill"] {
        assert_eq!(lines(&format!("table {problem} --format csv")), run(problem).csv());
    }
}

#[test]
fn fractions_and_precision() {
    let column = |options| lines(&format!("table {THIRDS} --format csv --columns y {options}"));
    assert_eq!(column("--numbers fraction"), ["y", "0", "-1/3", "-2/3", "-1"]);
    assert_eq!(column("--numbers decimal --precision 2"), ["y", "0", "-0.33", "-0.67", "-1"]);
    assert_eq!(column("--precision 0"), ["y", "0", "0", "-1", "-1"]);
    // A spreadsheet would take 1/3 for a date.
    assert_eq!(column("--numbers fraction --csv-dialect excel")[2], "−1⁄3");
}

#[test]
fn few_decimals_never_make_an_explanation_contradict_itself() {
    let explained = |problem| output(&format!("table {problem} --precision 1 --explain"));
    assert!(explained("dda --from 0,0 --to 21,10").contains("round(0.48) = 0"));
    assert!(explained(r#"scanline-fill --polygon "0,0 9,0 1,30""#).contains("⌈0.03⌉"));
}

#[test]
fn columns_come_in_the_order_asked() {
    let table = lines("table bresenham --format csv --columns p,k,x_next");
    assert_eq!(table[..3], ["p,k,x_next", "6,0,21", "2,1,22"]);
}

#[test]
fn explain_adds_one_column() {
    let table = records(&output("table bresenham --format csv --explain"));
    let run = run("bresenham");
    assert!(table[0].iter().eq(run.columns().chain(["explanation"])));
    assert_eq!(table.len(), 1 + run.steps());
    assert!(table[3][7].contains("p₃ = p₂ + 2Δy = −2 + 16 = 14"), "{:?}", table[3]);
    assert_eq!(lines("table bresenham --format csv --explain --columns k")[0], "k,explanation");
}

#[test]
fn no_cell_of_any_algorithm_looks_like_a_formula() {
    for line in lines("list") {
        let id = line.split(' ').next().unwrap();
        for record in records(&output(&format!("table {id} --explain --format csv"))) {
            for cell in record.iter().filter(|cell| cell.parse::<f64>().is_err()) {
                assert!(!cell.starts_with(['=', '+', '-', '@']), "{id}: {cell}");
            }
        }
    }
}

#[test]
fn output_options_may_stand_anywhere() {
    let expected = output("table dda --from 0,0 --to -3,1 --format csv --precision 2 --explain");
    for line in [
        "table --format csv --precision 2 --explain dda --from 0,0 --to -3,1",
        "table --explain dda --format=csv --from 0,0 --precision 2 --to -3,1",
    ] {
        assert_eq!(output(line), expected, "{line}");
    }
}

#[test]
fn the_edge_table_and_the_active_edges() {
    let side = |name| lines(&format!("table {TRIANGLE} --format csv --side {name}"));
    assert_eq!(side("edges"), ["edge,y_min,y_max,x,inverse_slope", "CA,0,2,0,0", "BC,0,2,5,-2.5"]);
    let active = [
        "k,edge,y_max,x,inverse_slope",
        "0,CA,2,0,0",
        "0,BC,2,5,-2.5",
        "1,CA,2,0,0",
        "1,BC,2,2.5,-2.5",
    ];
    assert_eq!(side("active"), active);
}

#[test]
fn mirror_images_are_listed_for_every_step() {
    let images = |problem: &str, k: &str| {
        let options = "--center 10,20 --format csv --side mirrors --columns k,plot_x,plot_y";
        let rows = lines(&format!("table {problem} {options}"));
        let mut of_step: Vec<String> =
            rows.iter().filter_map(|row| row.strip_prefix(k)).map(str::to_owned).collect();
        of_step.sort();
        of_step
    };
    // The steps plot (2, 5) and (1, 2).
    let eight = ["12,15", "12,25", "15,18", "15,22", "5,18", "5,22", "8,15", "8,25"];
    assert_eq!(images("midpoint-circle --radius 5", "2,"), eight);
    assert_eq!(images("midpoint-ellipse --rx 3 --ry 2", "1,"), ["11,18", "11,22", "9,18", "9,22"]);
}
