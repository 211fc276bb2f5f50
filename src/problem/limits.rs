//! The limits on input. Each is checked before any memory is taken for the run.

use super::{Error, Spec};
use crate::geometry::Bounds;

/// The web page cannot stop a run, so it takes only those that end within about a second.
const IN_PAGE: bool = cfg!(target_arch = "wasm32");
/// Follows a limit that is lower in the page.
pub(crate) const WHERE: &str = if IN_PAGE { " in the web page" } else { "" };

/// The largest size of a coordinate or a radius.
pub(crate) const COORDINATE: i64 = if IN_PAGE { 2000 } else { 10_000 };
pub(crate) const DECIMALS: usize = 9;
/// The longest side of a canvas for seed fills.
pub(crate) const CANVAS: i64 = if IN_PAGE { 512 } else { 1024 };
/// The longest side of the box around anything else that fills an area.
pub(crate) const AREA: i64 = if IN_PAGE { 1024 } else { 4096 };
/// The longest side of a frame buffer.
pub(crate) const SCREEN: i64 = 4096;
pub(crate) const VERTICES: usize = if IN_PAGE { 500 } else { 10_000 };
/// The longest side of a fill pattern.
pub(crate) const PATTERN: i64 = 16;
pub(crate) const MASK_BITS: usize = 64;
pub(crate) const TEXT_CHARACTERS: usize = 200;
pub(crate) const STEPS: i64 = if IN_PAGE { 2_100_000 } else { 10_000_000 };
/// Of a lesson, and of a link's title and notes.
const PAGE_TEXT_BYTES: usize = 200_000;
pub(crate) const FILE_BYTES: u64 = if IN_PAGE { 1 << 20 } else { 16 << 20 };
/// Of a class's download, and of all that is unpacked from it.
pub(crate) const ARCHIVE_BYTES: u64 = if IN_PAGE { 128 << 20 } else { 1 << 30 };

/// Refuses a shape that is too large to fill, and blames `option`.
pub(crate) fn check_area(bounds: Bounds, option: &Spec) -> Result<(), Error> {
    let (width, height) = (bounds.width() - 1, bounds.height() - 1);
    if width.max(height) > AREA {
        return Err(option.error(format!(
            "the shape spans {width} × {height}, and the limit for a fill is {AREA} × {AREA}{WHERE}"
        )));
    }
    Ok(())
}

/// Refuses a text that would take too long to read and to set.
pub(crate) fn check_text(bytes: usize) -> Result<(), String> {
    if IN_PAGE && bytes > PAGE_TEXT_BYTES {
        return Err(format!(
            "its text is longer than the limit of {} kB{WHERE}",
            PAGE_TEXT_BYTES / 1000
        ));
    }
    Ok(())
}

/// Whether the pixels of a run with so many writes are held against another's.
pub(crate) fn can_compare(writes: usize) -> bool {
    !IN_PAGE || writes <= 1_100_000
}

/// Refuses a run that is too long to mark a table against.
pub(crate) fn check_marked_steps(steps: usize) -> Result<(), Error> {
    const MOST: usize = 1000;
    if IN_PAGE && steps > MOST {
        return Err(Error::new(format!(
            "the problem has {steps} steps, and the limit for marking is {MOST}{WHERE}"
        )));
    }
    Ok(())
}

/// Refuses a run that would take too many steps, and blames `option`.
pub(crate) fn check_steps(steps: i64, option: &Spec) -> Result<(), Error> {
    if steps > STEPS {
        let limit = STEPS as f64 / 1e6;
        return Err(option.error(format!(
            "that would take {steps} steps, and the limit is {limit} million{WHERE}"
        )));
    }
    Ok(())
}
