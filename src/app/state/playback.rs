//! Play, and its speed. Times are seconds on the window's clock.

use std::time::Duration;

use serde::{Deserialize, Serialize};

/// Steps a second: always one of [`Speed::ALL`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "f64", into = "f64")]
pub(in crate::app) struct Speed(f64);

impl Speed {
    pub const ALL: [Self; 12] = [
        Self(0.25),
        Self(0.5),
        Self(1.0),
        Self(2.0),
        Self(4.0),
        Self(10.0),
        Self(30.0),
        Self(100.0),
        Self(1e3),
        Self(1e4),
        Self(1e5),
        Self(1e6),
    ];

    pub fn faster(self) -> Option<Self> {
        Self::ALL.into_iter().find(|speed| speed.0 > self.0)
    }

    /// This speed, or the slowest one that reaches `rate`.
    pub fn at_least(self, rate: f64) -> Self {
        Self::ALL
            .into_iter()
            .find(|speed| speed.0 >= rate.max(self.0))
            .unwrap_or(Self::ALL[Self::ALL.len() - 1])
    }

    pub fn slower(self) -> Option<Self> {
        Self::ALL.into_iter().rfind(|speed| speed.0 < self.0)
    }

    pub fn label(self) -> String {
        match self.0 {
            slow if slow < 1.0 => format!("{} s/step", 1.0 / slow),
            1.0 => "1 step/s".to_owned(),
            fast if fast >= 1e6 => format!("{}M steps/s", fast / 1e6),
            fast if fast >= 1e3 => format!("{}k steps/s", fast / 1e3),
            rate => format!("{rate} steps/s"),
        }
    }
}

impl From<f64> for Speed {
    fn from(rate: f64) -> Self {
        Self::ALL.into_iter().rfind(|speed| speed.0 <= rate).unwrap_or(Self::ALL[0])
    }
}

impl From<Speed> for f64 {
    fn from(speed: Speed) -> Self {
        speed.0
    }
}

#[derive(Default)]
pub(in crate::app) struct Playback {
    /// While playing: the time of the last look at the clock, and the part of a step earned by then.
    progress: Option<(f64, f64)>,
    /// The step at which a slide's play ends, and its own speed.
    goal: Option<(usize, Speed)>,
}

impl Playback {
    pub fn is_playing(&self) -> bool {
        self.progress.is_some()
    }

    /// Going on from a step that has been seen moves `at_once`.
    pub fn play(&mut self, now: f64, at_once: bool) {
        self.progress = Some((now, if at_once { 1.0 } else { 0.5 }));
    }

    pub fn play_to(&mut self, now: f64, goal: usize, speed: Speed) {
        self.play(now, true);
        self.goal = Some((goal, speed));
    }

    pub fn goal(&self) -> Option<usize> {
        self.goal.map(|(step, _)| step)
    }

    fn rate(&self, usual: Speed) -> f64 {
        self.goal.map_or(usual, |(_, speed)| speed).0
    }

    pub fn pause(&mut self) {
        *self = Self::default();
    }

    pub fn steps_due(&mut self, now: f64, speed: Speed) -> usize {
        let rate = self.rate(speed);
        let Some((then, earned)) = &mut self.progress else { return 0 };
        // After a stall, such as a hidden window, go on from here and do not race to catch up.
        *earned += ((now - *then) * rate).min(rate.max(1.0));
        *then = now;
        let due = earned.floor();
        *earned -= due;
        due as usize
    }

    pub fn until_next(&self, now: f64, speed: Speed) -> Option<Duration> {
        let rate = self.rate(speed);
        let (then, earned) = self.progress?;
        Some(Duration::from_secs_f64((then + (1.0 - earned) / rate - now).max(0.0)))
    }
}
