//! Bitmap and outline text.

use crate::support::program::assert_refused;
use crate::support::{Pixels, Read, drawn, reached, run};

#[test]
fn a_glyph_of_ones_own_is_copied_bit_for_bit() {
    let glyph = run("bitmap-text --picture #../##./#.#");
    assert_eq!(glyph.column("row"), "0 1 2");
    assert_eq!(glyph.column("bits"), "100 110 101");
    assert_eq!(glyph.written(), drawn((0, 0), &["#..", "##.", "#.#"]));
}

#[test]
fn the_pixels_are_the_bits_and_scaling_makes_each_a_square() {
    let text = run("bitmap-text --text Léω");
    let mut ones = Pixels::new();
    for k in 0..text.steps() {
        let (left, y) = (8 * (k as i64 / 8), 7 - text.int(k, "row"));
        ones.extend(
            (left..)
                .zip(text.text(k, "bits").chars())
                .filter(|&(_, bit)| bit == '1')
                .map(|(x, _)| (x, y)),
        );
    }
    assert_eq!((text.steps(), &text.written()), (24, &ones));
    let squares =
        ones.iter().flat_map(|&(x, y)| (0..9).map(move |i| (3 * x + i % 3, 3 * y + i / 3)));
    assert_eq!(run("bitmap-text --text Léω --scale 3").written(), squares.collect());
}

#[test]
fn an_l_stands_the_right_way_in_both_kinds_of_font() {
    for problem in ["bitmap-text --text L", "outline-text --text L"] {
        let pixels = run(problem).written();
        let rightmost = |y| pixels.iter().filter(|pixel| pixel.1 == y).map(|pixel| pixel.0).max();
        let ys = || pixels.iter().map(|pixel| pixel.1);
        assert!(rightmost(ys().min().unwrap()) > rightmost(ys().max().unwrap()), "{problem}");
    }
}

/// In DejaVu Sans, I is the rectangle from 201 to 403 by 0 to 1493, in 2048ths of an em.
#[test]
fn a_rectangular_glyph_has_its_exact_pixels_and_area() {
    for height in [7, 24, 100, 333] {
        let scale = f64::from(height) / 2048.0;
        let is_inside = |(x, y): (i64, i64)| {
            (201.0..403.0).contains(&((x as f64 + 0.5) / scale))
                && (y as f64 + 0.5) / scale < 1493.0
        };
        let centers: Pixels = (0..100)
            .flat_map(|x| (0..300).map(move |y| (x, y)))
            .filter(|&at| is_inside(at))
            .collect();
        assert_eq!(run(&format!("outline-text --text I --height {height}")).written(), centers);

        let smooth = run(&format!("outline-text --text I --height {height} --antialias on"));
        let area: f64 = smooth.pixels().map(|(.., coverage)| coverage.as_f64().unwrap()).sum();
        assert!((area - 202.0 * 1493.0 * scale * scale).abs() < 1e-3, "{height}: {area}");
    }
}

#[test]
fn holes_stay_empty() {
    for (character, holes) in [('C', 0), ('o', 1), ('8', 2)] {
        let ink = run(&format!("outline-text --text {character} --height 48")).written();
        let is_paper = |(x, y): (i64, i64)| {
            (-3..50).contains(&x) && (-3..50).contains(&y) && !ink.contains(&(x, y))
        };
        let mut paper: Pixels = (-3..50)
            .flat_map(|x| (-3..50).map(move |y| (x, y)))
            .filter(|&at| is_paper(at))
            .collect();
        let mut regions = 0;
        while let Some(&start) = paper.first() {
            paper = &paper - &reached(start, 4, is_paper);
            regions += 1;
        }
        assert_eq!(regions, 1 + holes, "{character}");
    }
}

#[test]
fn glyphs_that_share_a_pixel_both_count() {
    let area = |text: &str| -> f64 {
        let smooth = run(&format!("outline-text --text {text} --height 3 --antialias on"));
        smooth.pixels().map(|(.., coverage)| coverage.as_f64().unwrap()).sum()
    };
    assert!((area("IIIII") - 5.0 * area("I")).abs() < 1e-4);
}

#[test]
fn the_stages_come_in_order_and_the_spans_are_the_pixels() {
    let text = run("outline-text --text a");
    let mut stages: Vec<String> = (0..text.steps()).map(|k| text.text(k, "stage")).collect();
    stages.dedup();
    assert_eq!(stages, ["outline", "flatten", "fill", "advance"]);
    let mut listed = Pixels::new();
    for k in (0..text.steps()).filter(|&k| text.text(k, "stage") == "fill") {
        let spans = text.text(k, "spans");
        let ends: Vec<i64> = spans
            .split(['[', ']', '(', ')', ',', ' '])
            .filter_map(|end| end.parse().ok())
            .collect();
        listed.extend(
            ends.chunks(2).flat_map(|span| span[0]..=span[1]).map(|x| (x, text.int(k, "y"))),
        );
    }
    assert_eq!(listed, text.written());
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    assert_refused("table bitmap-text --text a€", &["--text", "€", "U+20AC"]);
    assert_refused("table outline-text --text a漢", &["--text", "漢", "U+6F22"]);
    assert_refused("table bitmap-text --text a --picture #", &["--text", "not both"]);
    assert_refused("table bitmap-text --text abcdefghijklmnopq --scale 32", &["--scale", "4096"]);
    assert_refused("table outline-text --text MMMMMM --height 1000", &["--height", "4096"]);
}
