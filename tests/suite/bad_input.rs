//! Bad input exits 2, names the option and the value, and shows a form that works.

use pixelstep::Problem;

use crate::support::program::*;
use crate::support::{Xy, points, run};

#[test]
fn a_bad_value_is_named_with_a_form_that_works() {
    for (rest, option, value, reason) in [
        ("bresenham --to 5,5", "from", "1.5,2", "whole number"),
        ("bresenham --to 5,5", "from", "1", "two numbers"),
        ("bresenham --to 5,5", "from", "a,b", "not a number"),
        ("bresenham", "tie", "up", "diagonal, straight"),
        ("dda", "round", "nearest", "half-up"),
        ("dda", "increment-decimals", "-1", "limits"),
        ("midpoint-circle", "radius", "-3", "limits"),
        ("midpoint-ellipse --rx 3", "ry", "2.5", "whole number"),
        ("scanline-fill", "polygon", "1,1 2,2", "3 vertices"),
        ("flood-fill --size 5,5", "seed", "5,0", "off the canvas"),
        ("flood-fill --seed 0,0", "size", "0,4", "limits"),
        ("flood-fill --seed 0,0", "picture", "##/#", "row 2"),
        ("flood-fill --size 5,5 --seed 0,0", "outline", "1,1 2,x 3,3", "not a number"),
        ("flood-fill", "fill", "10", "limits"),
        ("flood-fill", "connect", "6", "4, 8"),
        ("flood-fill", "neighbors", "E,N,W", "S is missing"),
        ("flood-fill", "neighbors", "E,N,W,S,NE,NW,SW,SE", "4-connected"),
        // Each limit, just passed.
        ("dda --from 0,0", "to", "10001,0", "10000"),
        ("dda --from 0,0", "to", "0,-10001", "10000"),
        ("dda --from 0,0", "to", "1.0000000001,0", "9 decimals"),
        ("midpoint-circle", "radius", "10001", "10000"),
        ("midpoint-ellipse --ry 3", "rx", "99999999999999999999999", "10000"),
        ("boundary-fill --seed 0,0", "size", "1025,1", "1024"),
        ("scanline-fill", "polygon", "0,0 4097,0 0,1", "4096"),
        ("scanline-fill", "polygon", "0,0 1,0 0,-4097", "4096"),
    ] {
        let problem = format!("{rest} --{option} \"{value}\"");
        assert_refused(&format!("table {problem}"), &[&format!("--{option}"), value, reason]);
        let error = problem.parse().and_then(|problem: Problem| problem.run()).unwrap_err();
        assert_eq!(error.option(), Some(option));
        run(&format!("{rest} {}", error.to_string().split_once("Try: ").unwrap().1));
    }
}

#[test]
fn the_limits_themselves_are_allowed() {
    assert_eq!(run(r#"scanline-fill --polygon "0,0 4096,0 0,4096""#).steps(), 4097);
    assert_eq!(run("dda --from -10000,10000 --to -9999.000000000,10000").steps(), 2);
}

#[test]
fn a_polygon_has_at_most_10000_vertices() {
    let zigzag = |count: i64| points(&(0..count).map(|i| (i % 7, i % 2)).collect::<Vec<Xy>>());
    assert_eq!(run(&format!("scanline-fill --polygon {}", zigzag(10_000))).steps(), 2);
    // Through the library, since some systems allow no command line this long.
    for (problem, option) in [
        (format!("scanline-fill --polygon {}", zigzag(10_001)), "polygon"),
        (
            format!("flood-fill --size 9,9 --seed 0,0 --outline {0} --outline {0}", zigzag(5_001)),
            "outline",
        ),
    ] {
        let error = problem.parse::<Problem>().unwrap_err();
        assert_eq!(error.option(), Some(option));
        assert!(error.to_string().contains("10000") && error.to_string().len() < 200, "{error}");
    }
}

#[test]
fn every_command_refuses_a_malformed_problem() {
    for command in ["table", "pixels", "draw", "open"] {
        for (problem, words) in [
            ("", &["PROBLEM"][..]),
            ("bresenam", &["bresenam", "did you mean \"bresenham\""]),
            ("bresenham --form 1,1", &["--form", "--from"]),
            ("bresenham --from 1,1", &["--to"]),
            ("bresenham --from 1,1 --to", &["--to", "missing"]),
            ("bresenham --from 1,1 --to 2,2 --to 3,3", &["--to", "more than once"]),
            ("bresenham 1,1 2,2", &["1,1", "--from"]),
            ("midpoint-circle --center 1,1", &["--radius"]),
            ("flood-fill --seed 1,1", &["--size", "picture"]),
            ("flood-fill --seed 0,0 --size 2,2 --picture ..", &["--size", "picture"]),
        ] {
            assert_refused(&format!("{command} {problem}"), words);
        }
    }
}

#[test]
fn a_commands_own_options_are_checked() {
    for (line, words) in [
        ("tabel dda", &["tabel", "table"][..]),
        ("list circle", &["circle"]),
        ("table dda --format pdf", &["--format", "pdf", "csv"]),
        ("table dda --numbers roman", &["--numbers", "roman", "fraction"]),
        ("table dda --precision -1", &["--precision", "-1"]),
        ("table dda --precision 99", &["--precision", "99"]),
        ("table dda --columns k,p", &["--columns", "\"p\"", "plot_x"]),
        ("table dda --columns k,k", &["--columns", "twice"]),
        ("table dda --side mirrors", &["--side", "mirrors"]),
        ("table scanline-fill --side mirrors", &["--side edges"]),
        ("table scanline-fill --side edges --explain", &["--explain"]),
        ("table dda --csv-dialect german", &["--csv-dialect", "excel-semicolon"]),
        ("table dda --format text --csv-dialect excel", &["--csv-dialect"]),
        ("table dda -o", &["--output"]),
        ("draw bresenham --at-step 11", &["--at-step", "11", "0 to 10"]),
        ("draw bresenham --at-step -1", &["--at-step", "-1"]),
        ("open bresenham --at-step 11", &["--at-step", "11", "0 to 10"]),
        ("draw midpoint-circle --radius 10000", &["limit", "pixelstep pixels"]),
    ] {
        assert_refused(line, words);
    }
}
