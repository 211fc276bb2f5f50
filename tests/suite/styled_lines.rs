//! Dashes, widths and pens.

use pixelstep::Problem;
use proptest::prelude::*;

use crate::support::{Pixels, Read, drawn, run, seeded};

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn the_pen_is_put_down_on_bresenhams_pixels_where_the_mask_has_a_one(
        (x0, y0, x1, y1) in (-12..12_i64, -12..12_i64, -12..12_i64, -12..12_i64),
        mask in prop::collection::vec(any::<bool>(), 1..20),
        width in 1..9_i64,
        pen in prop::sample::select(vec!["span", "square", "round"]),
        tie in prop::sample::select(vec!["diagonal", "straight"]),
        order in prop::sample::select(vec!["given", "left-to-right", "increasing"]),
    ) {
        let line = format!("--from {x0},{y0} --to {x1},{y1} --tie {tie} --order {order}");
        let bits: String = mask.iter().map(|&bit| if bit { '1' } else { '0' }).collect();
        let styled = run(&format!("styled-line {line} --dash {bits} --width {width} --pen {pen}"));
        let path = run(&format!("bresenham {line}")).path("x", "y");
        prop_assert_eq!(&styled.path("x", "y"), &path);

        let (radius, middle) = (width as f64 / 2.0, if width % 2 == 0 { 0.5 } else { 0.0 });
        let holds = |&(i, j): &(i64, i64)| {
            let (u, v) = ((i as f64 - middle).abs(), (j as f64 - middle).abs());
            match pen {
                "span" if (y1 - y0).abs() > (x1 - x0).abs() => j == 0 && u < radius,
                "span" => i == 0 && v < radius,
                "square" => u.max(v) < radius,
                _ => u.hypot(v) <= radius,
            }
        };
        let stamp: Vec<_> = (-9..9).flat_map(|i| (-9..9).map(move |j| (i, j))).filter(holds).collect();
        let mut expected = Pixels::new();
        for (k, (&(x, y), &bit)) in path.iter().zip(mask.iter().cycle()).enumerate() {
            prop_assert_eq!(styled.int(k, "bit"), i64::from(bit));
            prop_assert_eq!(styled.int(k, "drawn"), i64::from(bit) * stamp.len() as i64);
            expected.extend(stamp.iter().filter(|_| bit).map(|(i, j)| (x + i, y + j)));
        }
        prop_assert_eq!(styled.written(), expected);
    }
}

#[test]
fn named_masks_and_a_round_pen_look_as_drawn() {
    for (dash, row) in [("solid", "##########"), ("dashed", "####....##"), ("dotted", "#.#.#.#.#.")]
    {
        let line = run(&format!("styled-line --from 0,0 --to 9,0 --dash {dash}"));
        assert_eq!(line.written(), drawn((0, 0), &[row]));
    }
    let dot = run("styled-line --from 0,0 --to 0,0 --width 4 --pen round --color 255,128,0");
    assert_eq!(dot.written(), drawn((-1, -1), &[".##.", "####", "####", ".##."]));
    assert!(dot.pixels().all(|(.., value)| value.to_string() == "#ff8000"));
}

#[test]
fn flaws_are_pointed_out() {
    // On a 3-4-5 slope a step is 5/4 long.
    let spans = run("styled-line --from 0,0 --to 12,9 --width 5");
    assert!(spans.says(1, "4 thick, not 5"));
    assert!(spans.says(4, "a dash of 4 pixels is 5 long"));
    assert!(spans.says(12, "falls in a gap"));
    let squares = run("styled-line --from 0,0 --to 12,9 --width 5 --pen square");
    assert!(squares.says(1, "6.4 thick") && squares.says(5, "eats into the gaps"));
    let blank = run("styled-line --from 0,0 --to 5,2 --dash 00");
    assert!(blank.written().is_empty() && blank.says(0, "nothing is drawn"));
}

#[test]
fn the_limits_are_reached_and_kept() {
    let longest = run("styled-line --from -10000,-10000 --to 10000,10000 --width 64 --pen round");
    assert_eq!(longest.steps(), 20_001);
    assert!(longest.says(20_000, "a disk"));
    for (option, value) in [("width", "0"), ("width", "65"), ("dash", "12"), ("color", "1,2")] {
        let text = format!("styled-line --from 0,0 --to 5,2 --{option} {value}");
        assert_eq!(text.parse::<Problem>().unwrap_err().option(), Some(option));
    }
}
