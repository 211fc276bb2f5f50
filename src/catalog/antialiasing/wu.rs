mod story;

use super::smooth::GAMMA;
use crate::algorithms::antialiasing::wu::Ends;
use crate::catalog::lines::line::{FROM, ORDER, TO};
use crate::catalog::prelude::*;

choices! {
    for Ends {
        Half = "half", "Half weight";
        Full = "full", "Full weight";
    }
}

const ENDS: Opt<Ends> = Opt::choice("ends", "Ends")
    .convention()
    .help("The weight of the end pixels; half, since the line stops at their centers, or full");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "wu-line",
    name: "Wu line",
    topic: Topic::Antialiasing,
    summary: "Shares each column's light between the two pixels nearest to the line.",
    why: include_str!("../../../assets/derivations/wu-line.txt"),
    options: &[FROM.spec, TO.spec, ENDS.spec, GAMMA.spec, ORDER.spec],
    columns: &[
        Column::new("x", "x", "x on the true line").role(ColumnRole::Position(Axis::X)).extra(),
        Column::new("y", "y", "y on the true line").role(ColumnRole::Position(Axis::Y)).extra(),
        Column::new("fraction", "f", "How far the line is past the center of the low pixel"),
        Column::new("low_x", "low x", "x of the pixel with the smaller minor coordinate").paired(),
        Column::new("low_y", "low y", "y of the pixel with the smaller minor coordinate"),
        Column::new("low_coverage", "c_{low}", "The low pixel's share, before gamma correction")
            .key(),
        Column::new("high_x", "high x", "x of the pixel with the larger minor coordinate").paired(),
        Column::new("high_y", "high y", "y of the pixel with the larger minor coordinate"),
        Column::new("high_coverage", "c_{high}", "The high pixel's share, before gamma correction")
            .key(),
    ],
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 1,1 --to 11,5"),
        Example::new("Steep and falling", "--from 2,9 --to 5,1"),
        Example::new("Full ends", "--from 1,1 --to 11,5 --ends full"),
        Example::new("Dim diagonal", "--from 1,1 --to 7,7"),
        Example::new("Level", "--from 1,2 --to 8,2"),
        Example::new("Long and shallow", "--from 0,0 --to 40,5"),
        Example::new("Gamma corrected", "--from 0,0 --to 40,5 --gamma 2.2"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: None,
    listing: Some(&super::listings::WU),
    run: story::record,
};
