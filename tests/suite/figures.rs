//! `draw` to SVG, PNG, TikZ and GIF.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::BufReader;

use crate::support::program::{Folder, assert_refused, output, text};

const LINE: &str = "bresenham --from 0,0 --to 5,2";
const PLOTTED: [u8; 3] = [0x9d, 0xb9, 0xf5];

struct Image {
    width: usize,
    pixels: Vec<[u8; 4]>,
}

fn png(problem: &str) -> Image {
    let folder = Folder::new();
    folder.output(&format!("draw {problem} -o a.png"));
    let file = BufReader::new(File::open(folder.path("a.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut bytes).unwrap().width as usize;
    Image { width, pixels: bytes.as_chunks().0.to_vec() }
}

/// The frames, and the picture that they leave.
fn gif(folder: &Folder) -> (Vec<gif::Frame<'static>>, Image) {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(File::open(folder.path("a.gif")).unwrap()).unwrap();
    let width = usize::from(decoder.width());
    let mut pixels = vec![[0; 4]; width * usize::from(decoder.height())];
    let mut frames = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let [left, top, across] = [frame.left, frame.top, frame.width].map(usize::from);
        for (n, pixel) in frame.buffer.as_chunks::<4>().0.iter().enumerate() {
            if pixel[3] != 0 {
                pixels[(top + n / across) * width + left + n % across] = *pixel;
            }
        }
        frames.push(gif::Frame { buffer: Vec::new().into(), ..frame.clone() });
    }
    (frames, Image { width, pixels })
}

/// The cells that show a color, counted from the leftmost and the topmost that do.
fn cells(image: &Image, color: [u8; 3], size: usize) -> BTreeSet<(usize, usize)> {
    let found = (0..image.pixels.len()).filter(|&n| image.pixels[n][..3] == color);
    let found: Vec<_> = found.map(|n| (n % image.width, n / image.width)).collect();
    let (left, top) = (found.iter().map(|at| at.0).min().unwrap(), found[0].1);
    found.iter().map(|(x, y)| ((x - left) / size, (y - top) / size)).collect()
}

#[test]
fn a_png_shows_the_pixels_of_a_step_either_way_up() {
    // y = 2x/5, rounded. The pixel of the step itself has another color.
    let plotted = |more: &str| cells(&png(&format!("{LINE} --cell-size 30 {more}")), PLOTTED, 30);
    assert_eq!(plotted("--y-down"), [(0, 0), (1, 0), (2, 1), (3, 1), (4, 2)].into());
    assert_eq!(plotted(""), [(0, 2), (1, 2), (2, 1), (3, 1), (4, 0)].into());
    assert_eq!(plotted("--at-step 3"), [(0, 1), (1, 1), (2, 0)].into());
}

#[test]
fn the_default_size_suits_one_pixel_and_the_longest_line() {
    for problem in ["dda --from 3,3 --to 3,3", "dda --from -10000,-7000 --to 10000,7000"] {
        let Image { width, pixels } = png(problem);
        assert!([width, pixels.len() / width].iter().all(|side| (200..2400).contains(side)));
    }
}

#[test]
fn a_gif_has_a_frame_for_each_step_and_ends_on_the_finished_picture() {
    let folder = Folder::new();
    folder.output(&format!("draw {LINE} --cell-size 64 -o a.gif"));
    let (frames, last) = gif(&folder);
    assert_eq!(frames.len(), 6);
    assert!(frames[1..].iter().all(|frame| frame.width < frames[0].width));
    assert!(frames[..5].iter().all(|frame| frame.delay < frames[5].delay));
    assert_eq!(cells(&last, PLOTTED, 64), [(0, 2), (1, 2), (2, 1), (3, 1), (4, 0)].into());
    assert!(last.pixels.iter().all(|pixel| pixel[3] == 255));
}

#[test]
fn a_long_run_is_sampled_and_says_so() {
    let folder = Folder::new();
    let line = "draw dda --from 0,0 --to 299,0 --cell-size 1 -o a.gif";
    let result = folder.command(line).output().unwrap();
    assert!(result.status.success());
    assert!(text(result.stderr).contains("sampled: 200 of 300 steps"));
    assert_eq!(gif(&folder).0.len(), 200);
}

#[test]
fn the_extension_and_the_format_option_agree() {
    let folder = Folder::new();
    for (name, format) in [("a.SVG", "svg"), ("a.tex", "tikz"), ("a.txt", "text")] {
        folder.output(&format!("draw {LINE} -o {name}"));
        assert_eq!(folder.read(name), output(&format!("draw {LINE} --format {format}")));
    }
}

#[test]
fn a_users_text_stays_text_in_svg() {
    let svg = output("draw bitmap-text --text </title>& --format svg");
    assert!(svg.contains("&lt;/title&gt;&amp;"));
    assert_eq!(svg.matches("</title>").count(), 1);
}

#[test]
fn a_size_that_cannot_be_drawn_is_refused() {
    let circle = "draw midpoint-circle --radius 10000 --cell-size 1";
    assert_refused(&format!("{circle} -o a.png"), &["--cell-size", "40 million", "without"]);
    assert_refused("draw dda --cell-size 4000000000 -o a.gif", &["--cell-size", "4 million"]);
    assert_refused("draw dda --cell-size 0 -o a.svg", &["--cell-size", "at least 1"]);
    assert_refused("draw dda --cell-size 8", &["--cell-size", "text"]);
    let busy = "draw dda --from 0,0 --to 150,150 --cell-size 30 -o a.tex";
    assert_refused(busy, &["--cell-size", "TeX"]);
}
