//! `list`, `pixels`, `draw` and `open`, and what all commands share.

use std::io::Read as _;
use std::process::Stdio;

use crate::support::program::*;

const LINE: &str = "bresenham --from 0,0 --to 5,2";

#[test]
fn list_has_a_line_for_each_algorithm_with_its_id_first() {
    let listed = lines("list");
    let ids: Vec<&str> = listed.iter().filter_map(|line| line.split(' ').next()).collect();
    for id in [
        "dda",
        "bresenham",
        "midpoint-circle",
        "midpoint-ellipse",
        "scanline-fill",
        "flood-fill",
        "boundary-fill",
    ] {
        assert!(ids.contains(&id), "{id}");
    }
}

#[test]
fn list_gives_an_algorithms_options_and_columns() {
    let page = output("list bresenham");
    for words in ["--from X,Y", "--tie diagonal|straight", "default: diagonal", "x_next"] {
        assert!(page.contains(words), "{words}");
    }
}

#[test]
fn listed_examples_run_as_printed_and_the_first_is_the_default() {
    for line in lines("list") {
        let id = line.split(' ').next().unwrap();
        let page = output(&format!("list {id}"));
        let examples = page.split_once("Examples:\n").unwrap().1.lines();
        let problems: Vec<&str> = examples.map(|line| line.rsplit_once("  ").unwrap().1).collect();
        assert_eq!(output(&format!("table {id}")), output(&format!("table {}", problems[0])));
        for problem in problems {
            let status =
                Folder::new().command(&format!("pixels {problem}")).output().unwrap().status;
            assert!(status.success(), "{problem}");
        }
    }
}

#[test]
fn help_and_version() {
    assert_eq!(output("--version"), format!("pixelstep {}\n", env!("CARGO_PKG_VERSION")));
    for command in ["open", "list", "table", "pixels", "draw"] {
        assert!(output("--help").contains(command));
        assert!(output(&format!("{command} --help")).contains("Usage:"));
    }
    assert!(output(&format!("table {LINE} --help")).contains("--csv-dialect"));
}

#[test]
fn pixels_come_once_each_sorted_by_y_and_then_x() {
    let ring = "x,y,value\r\n0,-1,1\r\n-1,0,1\r\n1,0,1\r\n0,1,1\r\n";
    assert_eq!(output("pixels midpoint-circle --radius 1"), ring);
    let filled = lines("pixels flood-fill --picture .#/.. --seed 0,0 --fill 7");
    assert_eq!(filled, ["x,y,value", "0,0,7", "1,0,7", "0,1,7"]);
}

#[test]
fn an_empty_result_gives_its_reason_on_stderr() {
    let command = r#"pixels scanline-fill --polygon "0,0 1,1 2,2""#;
    let result = Folder::new().command(command).output().unwrap();
    assert!(result.status.success());
    assert_eq!(text(result.stdout), "x,y,value\r\n");
    assert!(text(result.stderr).contains("no area"));
}

#[test]
fn draw_shows_the_picture_or_one_step_either_way_up() {
    let [top, middle, bottom, ruler] =
        ["2  . . . . # #", "1  . . # # . .", "0  # # . . . .", "   0         5"];
    assert_eq!(lines(&format!("draw {LINE}")), [top, middle, bottom, ruler]);
    assert_eq!(lines(&format!("draw --y-down {LINE}")), [bottom, middle, top, ruler]);
    let at_step = ["2  . . . . . .", "1  . . @ . . .", bottom, ruler];
    assert_eq!(lines(&format!("draw {LINE} --at-step 2")), at_step);
}

#[test]
fn draw_shows_a_canvas_under_its_fill() {
    let picture = lines("draw flood-fill --picture .#./.3. --seed 0,0 --fill 5");
    assert_eq!(picture[..2], ["1  5 # .", "0  5 3 ."]);
}

#[test]
fn a_problem_is_read_however_it_is_typed() {
    let expected = output("pixels bresenham --from -3,2 --to 4,5");
    for from in ["\"(-3, 2)\"", "(-3, 2)", "\"-3 2\"", "-3 2", "-3;2", "−3,2", "-3.0,2"] {
        assert_eq!(output(&format!("pixels bresenham --from {from} --to 4,5")), expected, "{from}");
    }
    assert_eq!(output("pixels bresenham --to=4,5 --from=-3,2"), expected);
    assert_eq!(output(r#"pixels "bresenham --from -3,2 --to 4,5""#), expected);

    let triangle = |list: &str| output(&format!("pixels scanline-fill --polygon \"{list}\""));
    for list in ["(2,1), (9,1), (11,4)", "A(2,1) B(9,1) C(11,4)"] {
        assert_eq!(triangle(list), triangle("2,1 9,1 11,4"));
    }
}

#[test]
fn a_closed_pipe_is_quiet() {
    // Each prints far more than a pipe holds.
    let fill = "flood-fill --size 400,400 --seed 0,0";
    let small = "flood-fill --size 100,100 --seed 0,0";
    for line in [
        format!("table {small}"),
        format!("table {small} --format csv"),
        format!("pixels {fill}"),
        format!("draw {fill}"),
    ] {
        let folder = Folder::new();
        let mut command = folder.command(&line);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        let result = child.wait_with_output().unwrap();
        assert_eq!((result.status.code(), text(result.stderr).as_str()), (Some(0), ""), "{line}");
    }
}

// Other systems have a display whatever the environment says.
#[cfg(target_os = "linux")]
#[test]
fn the_window_with_no_display_exits_2_with_the_reason() {
    for line in [String::new(), format!("open {LINE}"), format!("open {LINE} --at-step 3")] {
        let result = Folder::new().command(&line).output().unwrap();
        let message = text(result.stderr);
        assert_eq!(result.status.code(), Some(2), "{message}");
        assert!(message.starts_with("error: "), "{message}");
        assert!(message.contains("display") || message.contains("window"), "{message}");
    }
}
