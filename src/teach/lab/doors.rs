//! The ways in which a program might take its numbers.

use super::Request;
use super::program::{Call, Function, Outline};
use super::subject::{self, Case, Shape, Subject};
use crate::problem::{Error, did_you_mean, shorten};

/// What a program is given in one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    X,
    Y,
    EndX,
    EndY,
    Rx,
    Ry,
    /// Such as a color, or a choice from a menu.
    Number(i64),
}

use Slot::{EndX, EndY, Number, Rx, Ry, X, Y};

impl Slot {
    fn value(self, case: Case) -> i64 {
        match self {
            X => case.at.x,
            Y => case.at.y,
            EndX => case.end().x,
            EndY => case.end().y,
            Rx => case.size.x,
            Ry => case.size.y,
            Number(number) => number,
        }
    }

    fn names(shape: Shape) -> &'static [(&'static str, Self)] {
        match shape {
            Shape::Line => &[("x1", X), ("y1", Y), ("x2", EndX), ("y2", EndY)],
            Shape::Circle => &[("xc", X), ("yc", Y), ("r", Rx)],
            Shape::Ellipse => &[("xc", X), ("yc", Y), ("rx", Rx), ("ry", Ry)],
        }
    }

    fn list(slots: impl IntoIterator<Item = Self>, shape: Shape) -> String {
        let name = |slot| match Self::names(shape).iter().find(|(_, own)| *own == slot) {
            Some((name, _)) => (*name).to_owned(),
            None => slot.value(Case::new(0, 0, 0, 0)).to_string(),
        };
        Vec::from_iter(slots.into_iter().map(name)).join(", ")
    }

    /// The usual orders, those with a center first.
    fn orders(shape: Shape) -> &'static [&'static [Self]] {
        match shape {
            Shape::Line => &[&[X, Y, EndX, EndY], &[X, EndX, Y, EndY]],
            Shape::Circle => &[&[X, Y, Rx], &[Rx, X, Y], &[Rx]],
            Shape::Ellipse => &[
                &[X, Y, Rx, Ry],
                &[Rx, Ry, X, Y],
                &[X, Y, Ry, Rx],
                &[Ry, Rx, X, Y],
                &[Rx, Ry],
                &[Ry, Rx],
            ],
        }
    }
}

/// What the user has said of the way in.
#[derive(Default)]
pub(super) struct Hints {
    pub function: Option<String>,
    order: Option<Vec<Slot>>,
}

impl Hints {
    pub fn read(request: &Request, shape: Shape) -> Result<Self, Error> {
        let names = || Slot::names(shape).iter().map(|&(name, _)| name);
        let order = request.arguments.as_deref().map(|text| {
            let refuse = |reason: String| {
                let remedy = format!("--arguments {}", Vec::from_iter(names()).join(","));
                Error::blaming("arguments", reason).with_value(text).with_remedy(remedy)
            };
            let slot = |word: &str| {
                let named =
                    Slot::names(shape).iter().find(|(name, _)| word.eq_ignore_ascii_case(name));
                let number = word.parse::<i32>().ok().map(|number| Number(number.into()));
                named.map(|&(_, slot)| slot).or(number).ok_or_else(|| {
                    refuse(format!("\"{}\" is no whole number, and no input's name", shorten(word)))
                })
            };
            let order: Vec<Slot> = text
                .split([',', ' '])
                .filter(|word| !word.is_empty())
                .map(slot)
                .collect::<Result<_, _>>()?;
            let is_needed = |slot| shape == Shape::Line || !matches!(slot, X | Y);
            match Slot::names(shape)
                .iter()
                .find(|&&(_, slot)| is_needed(slot) && !order.contains(&slot))
            {
                _ if order.len() > MOST_PARAMETERS => {
                    Err(refuse(format!("the limit is {MOST_PARAMETERS} arguments")))
                }
                Some((name, _)) => Err(refuse(format!("{name} is missing"))),
                None => Ok(order),
            }
        });
        Ok(Self { function: request.function.clone(), order: order.transpose()? })
    }

    /// Why the function that was named cannot be called.
    pub fn complaint(&self, outline: &Outline) -> Option<String> {
        let wanted = self.function.as_ref()?;
        let known = || outline.functions.iter().map(|function| function.name.as_str());
        let Some(function) = outline.functions.iter().find(|function| is_named(function, wanted))
        else {
            let guess = did_you_mean(wanted, known());
            return Some(format!(
                "It has no function \"{}\" that can be given numbers{guess}.",
                shorten(wanted)
            ));
        };
        let (given, taken) = (self.order.as_ref()?.len(), function.parameters.len());
        (taken > 0 && given != taken)
            .then(|| format!("{} takes {taken} numbers, and {given} were named.", function.name))
    }
}

pub(super) const MOST_PARAMETERS: usize = 12;

fn is_named(function: &Function, name: &str) -> bool {
    function.name == name || function.name.rsplit(['.', ':']).next() == Some(name)
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Door {
    pub function: Option<usize>,
    arguments: Vec<Slot>,
    globals: Vec<(usize, Slot)>,
    typed: Vec<Slot>,
    /// Whether it passes a made-up number that may steer the drawing, so that a failure proves nothing.
    pub is_guess: bool,
}

impl Door {
    pub fn call(&self, case: Case, room: usize) -> Call {
        let values = |slots: &[Slot]| slots.iter().map(|slot| slot.value(case)).collect();
        let globals = self.globals.iter().map(|&(index, slot)| (index, slot.value(case))).collect();
        Call {
            function: self.function,
            arguments: values(&self.arguments),
            globals,
            typed: values(&self.typed),
            room,
        }
    }

    pub fn takes_center(&self) -> bool {
        self.arguments
            .iter()
            .chain(&self.typed)
            .chain(self.globals.iter().map(|(_, slot)| slot))
            .any(|&slot| slot == X)
    }

    /// Such as `shape(x1, y1, x2, y2)`.
    pub fn describe(&self, outline: &Outline, shape: Shape) -> String {
        let mut words = self.function.map_or("the program".to_owned(), |index| {
            format!(
                "{}({})",
                outline.functions[index].name,
                Slot::list(self.arguments.clone(), shape)
            )
        });
        if !self.typed.is_empty() {
            words += &format!(", typing {}", Slot::list(self.typed.clone(), shape));
        }
        if !self.globals.is_empty() {
            let names = Vec::from_iter(
                self.globals.iter().map(|&(index, _)| outline.globals[index].as_str()),
            );
            words += &format!(", setting the globals {}", names.join(", "));
        }
        words
    }
}

/// The doors of one function, or of the whole program, which differ only in order.
pub(super) type Entrance = Vec<Door>;

/// The ways in, in three rounds: functions that take the numbers, the whole program, and the rest.
pub(super) fn rounds(outline: &Outline, subject: &Subject, hints: &Hints) -> [Vec<Entrance>; 3] {
    let shape = subject.shape;
    let orders: Vec<Vec<Slot>> = match &hints.order {
        Some(order) => vec![order.clone()],
        None => Slot::orders(shape).iter().map(|order| order.to_vec()).collect(),
    };
    let has_own = outline.functions.iter().any(|function| is_for(function, subject));
    let is_others = |function: &Function| {
        has_own
            && !is_for(function, subject)
            && subject::ALL.iter().any(|other| is_for(function, other))
    };
    let functions =
        outline.functions.iter().enumerate().filter(|(_, function)| match &hints.function {
            Some(name) => is_named(function, name),
            None => !is_others(function),
        });
    let (mut bare, mut taking): (Vec<_>, Vec<_>) =
        functions.partition(|(_, function)| function.parameters.is_empty());
    for functions in [&mut bare, &mut taking] {
        functions.sort_by_key(|(_, function)| !is_for(function, subject));
    }

    let typing = |function, before: &[Slot], after: &[Slot]| -> Entrance {
        orders
            .iter()
            .map(|order| Door {
                function,
                typed: [before, order, after].concat(),
                ..Door::default()
            })
            .collect()
    };
    let mut whole = Vec::new();
    let mut rest = Vec::from_iter(bare.iter().map(|&(index, _)| typing(Some(index), &[], &[])));
    if hints.function.is_none() {
        // A menu might lead to another algorithm than the one asked for.
        if !outline.functions.iter().any(is_others) {
            whole.push(typing(None, &[], &[]));
        }
        rest.extend([
            typing(None, &[], &[Number(1); 2]),
            typing(None, &[Number(1)], &[]),
            typing(None, &[], &[]),
        ]);
    }
    if let Some(globals) = roles(&outline.globals, shape) {
        let door = |&(index, _): &(usize, _)| {
            vec![Door { function: Some(index), globals: globals.clone(), ..Door::default() }]
        };
        rest.extend(bare.iter().map(door));
    }
    let calling = |&(index, function): &(usize, &Function)| -> Entrance {
        orders.iter().filter_map(|order| passing(index, function, order)).collect()
    };
    [taking.iter().map(calling).collect(), whole, rest]
}

fn is_for(function: &Function, subject: &Subject) -> bool {
    let name = function.name.to_lowercase();
    let names_other_shape = match subject.shape {
        Shape::Line => name.contains("circ") || name.contains("ellip"),
        Shape::Circle => name.contains("line") || name.contains("ellip"),
        Shape::Ellipse => false,
    };
    !names_other_shape && subject.names.iter().any(|part| name.contains(part))
}

fn passing(index: usize, function: &Function, order: &[Slot]) -> Option<Door> {
    let parameters = &function.parameters;
    let door = Door { function: Some(index), ..Door::default() };
    if parameters.len() == order.len() {
        return Some(Door { arguments: order.to_vec(), ..door });
    }
    let mut rest = order.iter().copied();
    let mut is_guess = false;
    let arguments = Vec::from_iter(parameters.iter().map(|name| {
        let slot = if is_style(name) { None } else { rest.next() };
        is_guess |= slot.is_none() && !is_style(name);
        slot.unwrap_or(Number(is_style(name).into()))
    }));
    (rest.next().is_none() && parameters.len() <= order.len() + 3).then_some(Door {
        arguments,
        is_guess,
        ..door
    })
}

fn is_style(name: &str) -> bool {
    let name = name.to_lowercase();
    ["col", "clr", "size", "thick", "delay", "speed"].iter().any(|part| name.contains(part))
        || ["c", "red", "green", "blue"].contains(&name.as_str())
}

/// Which of some variables are a shape's numbers, going by their names.
pub(super) fn roles(names: &[String], shape: Shape) -> Option<Vec<(usize, Slot)>> {
    const STARTS: [&str; 10] = ["0", "1", "a", "s", "i", "start", "st", "initial", "init", "begin"];
    const ENDS: [&str; 10] = ["1", "01", "2", "b", "e", "f", "n", "end", "final", "last"];
    const CENTERS: [&str; 9] = ["c", "center", "centre", "cen", "mid", "0", "o", "1", "pnt1"];
    let plain =
        Vec::from_iter(names.iter().map(|name| name.to_lowercase().replace(['_', '.'], "")));
    let find = |wanted: &[&str]| {
        wanted.iter().find_map(|wanted| plain.iter().position(|name| name == wanted))
    };
    let point = |stem: &&str| {
        let on = |axis| {
            find(&[
                &format!("{axis}{stem}"),
                &format!("{stem}{axis}"),
                &format!("{axis}{stem}{stem}"),
                &format!("{axis}{axis}{stem}"),
                &format!("p{stem}{axis}"),
            ])
        };
        on('x').zip(on('y'))
    };
    if shape == Shape::Line {
        let start = STARTS.iter().find_map(point)?;
        let end = ENDS.iter().filter_map(point).find(|&end| end != start)?;
        return Some(vec![(start.0, X), (start.1, Y), (end.0, EndX), (end.1, EndY)]);
    }
    let mut roles = match shape {
        Shape::Circle => vec![(find(&["radius", "rad", "r"])?, Rx)],
        _ => vec![
            (find(&["rx", "radiusx", "xradius", "xr", "a"])?, Rx),
            (find(&["ry", "radiusy", "yradius", "yr", "b"])?, Ry),
        ],
    };
    let center = CENTERS.iter().find_map(point).or_else(|| find(&["h"]).zip(find(&["k"])));
    roles.extend(center.into_iter().flat_map(|(x, y)| [(x, X), (y, Y)]));
    Some(roles)
}
