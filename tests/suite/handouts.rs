//! `pixelstep handout`, and two runs in one figure.

use crate::support::program::{Folder, assert_refused, output};

const LESSON: &str = r#"version = 2
title = "<b>Ties & 100%</b>"
[[slide]]
title = "\\input{x}"
notes = "- <script> **p_k**"
[[slide]]
problem = "bresenham --from 20,10 --to 30,18"
step = 1
until = 2
columns = ["k", "p"]
notation = "p=d"
notes = "Is p_k negative?\n\nOnce."
"#;

#[test]
fn a_handout_has_each_slides_figure_table_and_notes_and_text_stays_text() {
    let folder = Folder::new();
    folder.write("own.toml", LESSON);
    let html = folder.output("handout own.toml");
    for part in [
        "<h1>&lt;b&gt;Ties &amp; 100%&lt;/b&gt;</h1>",
        "&lt;script&gt; <b>p</b><b><sub>k</sub></b>",
        "Is d<sub>k</sub> negative?",
        "<td>1</td><td>2</td></tr>\n<tr><td>2</td><td>−2</td></tr>\n</table>",
        "Once.",
    ] {
        assert!(html.contains(part), "{part}");
    }
    assert_eq!(html.matches("<svg").count(), 1);
    folder.output("handout own.toml -o own.tex");
    let latex = folder.read("own.tex");
    assert!(
        latex.contains(r"100\%") && !latex.contains(r"\input{") && latex.contains("tikzpicture")
    );
    assert_refused("handout 1 -o own.pdf", &[".html"]);
}

#[test]
fn every_built_in_lesson_makes_a_whole_handout() {
    for number in 1..=6 {
        for format in ["html", "latex"] {
            assert!(
                !output(&format!("handout {number} --format {format}")).contains("cannot be shown")
            );
        }
    }
}

#[test]
fn two_runs_make_one_figure_side_by_side_or_overlaid() {
    let both = r#"draw bresenham --from 0,0 --to 2,1 --compare "bresenham --from 2,1 --to 0,0" --format svg"#;
    let [beside, overlaid] =
        [both.to_owned(), format!("{both} --overlaid")].map(|line| output(&line));
    assert!(beside.contains(">A  Bresenham line") && beside.contains(">B  Bresenham line"));
    assert!(overlaid.contains("◯ B  Bresenham line") && overlaid.len() < beside.len());
    assert_refused(r#"draw dda --compare "bresenham""#, &["--compare", "picture.png"]);
}
