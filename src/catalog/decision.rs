//! What the algorithms with a decision parameter share: the tie rule, the columns of a decision
//! table, and the picture of two candidates.

use super::prelude::*;
use crate::algorithms::decision::Tie;

choices! {
    for Tie {
        Diagonal = "diagonal", "Step diagonally";
        Straight = "straight", "Step straight";
    }
}

pub(super) const TIE: Opt<Tie> =
    Opt::choice("tie", "If p = 0").convention().help("The move when p = 0");

impl Tie {
    /// As an exam states it.
    pub(super) fn rule(self) -> &'static str {
        match self {
            Self::Diagonal => "If p = 0, step diagonally.",
            Self::Straight => "If p = 0, step straight.",
        }
    }

    /// The sign in `if p < 0`.
    pub(super) fn straight_test(self) -> &'static str {
        match self {
            Self::Diagonal => "<",
            Self::Straight => "≤",
        }
    }

    pub(super) fn note(self) -> &'static str {
        match self {
            Self::Diagonal => {
                "The convention “if p = 0, step diagonally” decides here; some courses step straight."
            }
            Self::Straight => {
                "The convention “if p = 0, step straight” decides here; some courses step diagonally."
            }
        }
    }
}

pub(super) const X: Column =
    Column::new("x", "x_k", "x of the pixel just plotted").role(ColumnRole::Position(Axis::X));
pub(super) const Y: Column =
    Column::new("y", "y_k", "y of the pixel just plotted").role(ColumnRole::Position(Axis::Y));
pub(super) const P: Column =
    Column::new("p", "p_k", "The decision parameter, tested from this pixel")
        .role(ColumnRole::Decision)
        .key();
pub(super) const MOVE: Column =
    Column::new("move", "move", "The move that it chooses, as a compass name")
        .role(ColumnRole::Move);
pub(super) const X_NEXT: Column = Column::new("x_next", "x_{k+1}", "x of the next pixel")
    .role(ColumnRole::Next(Axis::X))
    .paired();
pub(super) const Y_NEXT: Column =
    Column::new("y_next", "y_{k+1}", "y of the next pixel").role(ColumnRole::Next(Axis::Y));

pub(super) const COLUMNS: &[Column] = &[X, Y, P, MOVE, X_NEXT, Y_NEXT];

/// The cells under [`COLUMNS`].
pub(super) fn decision_row(pixel: Pixel, p: impl Into<Cell>, next: Option<Pixel>) -> Row {
    let direction = next.and_then(|next| Direction::between(pixel, next));
    row![pixel.x, pixel.y, p.into(), direction, next.map(|next| next.x), next.map(|next| next.y)]
}

/// `p_3 = 14 > 0`, or `p_3 = 0`.
pub(super) fn sign_of(name: &str, value: Fraction, voice: Voice) -> String {
    let against_zero = match value.numer().signum() {
        1 => " > 0",
        -1 => " < 0",
        _ => "",
    };
    format!("{name} = {}{against_zero}", voice.number(value))
}

/// A move with its goal, such as `NE (24, 13)`.
pub(super) fn move_name(from: Pixel, to: Pixel) -> String {
    move_about(Pixel::default(), from, to)
}

/// The same for pixels that are counted from a center.
pub(super) fn move_about(center: Pixel, from: Pixel, to: Pixel) -> String {
    let goal = in_both_frames(center, to);
    match Direction::between(from, to) {
        Some(direction) if center == Pixel::default() => format!("{direction} {goal}"),
        Some(direction) => format!("{direction}, {goal}"),
        None => goal,
    }
}

/// `center + (3, 5) = (10, 3)`: as the table has a pixel, and where it is on the grid.
pub(crate) fn in_both_frames(center: Pixel, pixel: Pixel) -> String {
    match center == Pixel::default() {
        true => pixel.to_string(),
        false => format!("center + {pixel} = {}", center + pixel),
    }
}

/// The two pixels that may follow the current one.
pub(super) struct Fork {
    pub from: Pixel,
    pub straight: Pixel,
    pub diagonal: Pixel,
}

impl Fork {
    pub fn midpoint(&self) -> Point {
        Point::from(self.straight).lerp(self.diagonal.into(), 0.5)
    }

    /// Asks which of the two comes next. `p` states the decision parameter, as in `p_3 = 14`.
    pub fn question(&self, p: &str, center: Pixel) -> Question {
        let [straight, diagonal] =
            [self.straight, self.diagonal].map(|pixel| move_about(center, self.from, pixel));
        let text = format!("Which pixel is next: **{straight}** or **{diagonal}**?");
        let question = Question::new(text, &["region", "x", "y", "p", "plot_x", "plot_y"])
            .annotated(|annotations| {
                for pixel in [self.straight, self.diagonal] {
                    annotations
                        .cell(Role::Candidate, center + pixel)
                        .label(move_about(center, self.from, pixel));
                }
                annotations.add(Role::Probe, Shape::Diamond(self.midpoint() + center.into()));
            });
        Question { shows_pixels: true, ..question.stating(format!("{p}.")) }
    }

    /// Shows the winner, the loser and the midpoint, with the grid's origin moved to `center`.
    /// `remark` says something short about a candidate, such as its distance from the shape.
    pub fn annotate(
        &self,
        chosen: Pixel,
        center: Pixel,
        annotations: &mut Annotations,
        remark: impl Fn(Pixel) -> String,
    ) {
        let rejected = if chosen == self.straight { self.diagonal } else { self.straight };
        for (role, pixel) in [(Role::Chosen, chosen), (Role::Rejected, rejected)] {
            let label = format!("{} · {}", move_about(center, self.from, pixel), remark(pixel));
            annotations.cell(role, center + pixel).label(label);
        }
        annotations.add(Role::Probe, Shape::Diamond(self.midpoint() + center.into()));
    }
}
