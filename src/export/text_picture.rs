//! The pixels of a run as a picture in characters.

use std::io::{self, Write};

use crate::geometry::Bounds;
use crate::problem::Error;
use crate::trace::{Ink, Moment, Trace};

/// A picture for a terminal, with two characters to a pixel so that it comes out square.
pub(crate) struct TextPicture<'a> {
    trace: &'a Trace,
    bounds: Bounds,
    /// The step to stop at and to point out. With none, the finished picture.
    step: Option<usize>,
    y_down: bool,
}

impl<'a> TextPicture<'a> {
    const MOST_CELLS: i64 = 5000 * 5000;

    pub fn new(trace: &'a Trace, step: Option<usize>, y_down: bool) -> Result<Self, Error> {
        let bounds = trace.bounds();
        let (width, height) = (bounds.width(), bounds.height());
        if width * height > Self::MOST_CELLS {
            let reason = format!(
                "the picture is {width} × {height}, and the limit for text is 25 million pixels"
            );
            return Err(
                Error::new(reason).with_remedy("pixelstep pixels, which lists only those written")
            );
        }
        Ok(Self { trace, bounds, step, y_down })
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Bounds { min, max } = self.bounds;
        let margin = min.y.to_string().len().max(max.y.to_string().len());
        let moment = Moment::after(self.step.unwrap_or(self.trace.last()));
        for row in 0..self.bounds.height() {
            let y = if self.y_down { min.y + row } else { max.y - row };
            let mut symbols = vec!['.'; self.bounds.width() as usize];
            for write in self.trace.writes.row(y, moment) {
                let is_current = self.step.is_some() && write.moment == moment;
                let symbol = if is_current { '@' } else { symbol(write.ink) };
                write.xs().for_each(|x| symbols[(x - min.x) as usize] = symbol);
            }
            let line: String = symbols.into_iter().flat_map(|symbol| [' ', symbol]).collect();
            writeln!(out, "{y:>margin$} {line}")?;
        }
        writeln!(out, "{:margin$}  {}", "", self.x_ruler())
    }

    /// The first x, and then each multiple of 5 that has room, starting under its column.
    fn x_ruler(&self) -> String {
        let first = self.bounds.min.x;
        let mut ruler = first.to_string();
        for x in (first..=self.bounds.max.x).filter(|x| x % 5 == 0) {
            let column = 2 * (x - first) as usize;
            if column > ruler.len() {
                ruler.extend(std::iter::repeat_n(' ', column - ruler.len()));
                ruler += &x.to_string();
            }
        }
        ruler
    }
}

fn symbol(ink: Ink) -> char {
    match ink {
        Ink::Palette(0) => '.',
        Ink::On | Ink::Palette(1) => '#',
        Ink::Palette(color) => char::from(b'0' + color),
        Ink::Coverage(millionths) => shade(Ink::share(millionths)),
        Ink::Color(color) => shade(color.luminance().sqrt()),
    }
}

/// Denser characters for a larger share, from 0 to 1.
fn shade(share: f64) -> char {
    ['.', ':', '+', '*', '%', '#'][(5.0 * share).ceil().min(5.0) as usize]
}
