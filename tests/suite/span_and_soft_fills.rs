//! The span fill against flood fill, and the soft fill against areas found by sampling.

use pixelstep::Run;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::program::assert_refused;
use crate::support::*;

fn deepest(run: &Run) -> i64 {
    (0..run.steps()).map(|k| run.int(k, "depth")).max().unwrap()
}

fn soft(polygon: &[Xy], options: &str) -> Run {
    run(&format!("soft-fill --polygon {} {options}", points(polygon)))
}

/// The share of a pixel with a nonzero winding number, along many vertical lines through it.
fn covered(polygon: &[Xy], (x, y): Xy) -> f64 {
    const LINES: i32 = 200;
    let length_inside = |line: i32| {
        let at = x as f64 - 0.5 + (f64::from(line) + 0.5) / f64::from(LINES);
        let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
        let mut crossings: Vec<(f64, i64)> = sides
            .filter(|(a, b)| (at < a.0 as f64) != (at < b.0 as f64))
            .map(|(a, b)| {
                let height =
                    (a.1 - y) as f64 + (at - a.0 as f64) * (b.1 - a.1) as f64 / (b.0 - a.0) as f64;
                (height.clamp(-0.5, 0.5), (b.0 - a.0).signum())
            })
            .collect();
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut winding = 0;
        let gaps = crossings.windows(2).map(|pair| {
            winding += pair[0].1;
            if winding == 0 { 0.0 } else { pair[1].0 - pair[0].0 }
        });
        gaps.sum::<f64>()
    };
    (0..LINES).map(length_inside).sum::<f64>() / f64::from(LINES)
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn spans_fill_what_flood_fill_does_and_report_its_depth(
        rows in vec(vec(select(vec!['0', '0', '0', '0', '1', '2']), 8), 6),
        (x, y) in (0..8, 0..6),
        connect in select(vec![4, 8]),
        order in select(vec!["E,N,W,S", "S,W,N,E"]),
    ) {
        let picture = Vec::from_iter(rows.iter().map(String::from_iter)).join("/");
        let canvas = format!("--picture {picture} --seed {x},{y} --connect {connect} --neighbors {order}");
        let spans = run(&format!("span-fill {canvas}"));
        let [stack, recursive] = ["stack", "recursive"].map(|list| run(&format!("flood-fill {canvas} --worklist {list}")));
        prop_assert_eq!(spans.written(), stack.written());
        if !stack.written().is_empty() {
            let lengths = (0..spans.steps()).map(|k| spans.int(k, "right") - spans.int(k, "left") + 1);
            prop_assert_eq!(lengths.sum::<i64>(), stack.written().len() as i64);
            let claims = [format!("stacks {}", deepest(&stack)), format!("recurses {} calls", deepest(&recursive))];
            prop_assert!(claims.iter().all(|claim| spans.says(spans.steps() - 1, claim)));
        }
    }

    #[test]
    fn a_soft_fill_recovers_the_coverage(polygon in vec((-4..=4_i64, -4..=4_i64), 3..8)) {
        let seed = points(&polygon[..1]);
        let run = soft(&polygon, &format!("--seed {seed} --foreground 9,255,40 --background 0,0,0 --color 0,0,255"));
        let mut tinted = Pixels::new();
        for (k, pixel) in run.path("x", "y").into_iter().enumerate() {
            let level = (run.exact(k, "t") * 255).to_integer();
            prop_assert!((level as f64 - 255.0 * covered(&polygon, pixel)).abs() < 0.6, "{:?}", pixel);
            let result = if level == 0 { String::new() } else { format!("#0000{level:02x}") };
            prop_assert_eq!(run.text(k, "result"), result);
            prop_assert!(level == 0 || tinted.insert(pixel));
        }
        let looked_at = Pixels::from_iter(run.path("x", "y"));
        for (x, y) in &tinted {
            prop_assert!(COMPASS[..4].iter().all(|(_, (dx, dy))| looked_at.contains(&(x + dx, y + dy))));
        }
        prop_assert_eq!(run.written(), tinted);
    }
}

#[test]
fn a_span_fill_around_an_island_by_hand() {
    let run = run("span-fill --picture .../.#./... --seed 1,0");
    let expected = [
        "k,y,left,right,pushed,depth",
        r#"0,0,0,2,"[(0,1) (2,1)]",1"#,
        r#"1,1,2,2,"[(2,2)]",2"#,
        r#"2,2,0,2,"[(0,1)]",2"#,
        "3,1,0,0,[],2",
    ];
    assert_eq!(run.csv(), expected);
    assert!(run.says(3, "dropped"));
}

#[test]
fn a_rectangle_needs_two_seeds() {
    let run = run("span-fill --size 64,64 --seed 30,30");
    assert_eq!(run.steps(), 64);
    assert!(run.says(63, "never held more than 2 seeds"));
}

#[test]
fn a_soft_fill_by_hand() {
    // A quarter of the corner pixel is covered. Green differs most: 200/4 = 50.
    let square = [(0, 0), (2, 0), (2, 2), (0, 2)];
    let run =
        soft(&square, "--seed 0,0 --foreground 100,200,0 --background 0,0,40 --color 2,40,240");
    assert_eq!(run.csv()[1], "0,0,0,#19321e,0.25,#010a5a");
    assert_eq!((run.written().len(), run.steps()), (9, 21));
}

#[test]
fn fills_with_nothing_to_do_say_so() {
    let triangle = [(0, 0), (6, 0), (0, 6)];
    for run in [
        run("span-fill --picture 22/22 --seed 0,0"),
        soft(&triangle, "--seed 10000,-10000"),
        soft(&triangle, "--seed 1,1 --foreground 1,2,3 --background 1,2,3"),
        soft(&[(0, 0), (2, 2), (4, 4)], "--seed 2,2"),
    ] {
        assert!(run.steps() == 1 && run.written().is_empty() && run.says(0, "nothing to do"));
    }
}

#[test]
fn fills_past_the_limits_are_refused() {
    assert_refused("table span-fill --size 1025,4 --seed 0,0", &["--size", "1024"]);
    assert_refused(r#"table soft-fill --polygon "0,0 5000,0 0,9" --seed 1,1"#, &["4096"]);
    assert_refused(
        r#"table soft-fill --polygon "0,0 4000,0 4000,2600 0,2600" --seed 1,1"#,
        &["10 million"],
    );
}
