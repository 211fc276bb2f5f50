//! The pixels of a run as a list.

use std::io::{self, Write};

use crate::trace::{Numbers, Trace};

/// CSV with the columns x, y and value.
pub(crate) fn write_pixels(trace: &Trace, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(b"x,y,value\r\n")?;
    for (pixel, ink) in trace.writes.pixels() {
        write!(out, "{},{},{}\r\n", pixel.x, pixel.y, Numbers::default().text(&ink.into()))?;
    }
    Ok(())
}
