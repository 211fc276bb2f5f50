//! Thins a quantity by step to what a chart can show.

/// About one for each screen pixel across a chart.
const BUCKETS: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sample {
    pub k: usize,
    pub value: f64,
}

/// Keeps the lowest and the highest value in each stretch of steps, so that no peak is lost.
pub(super) fn thin(count: usize, value_at: impl Fn(usize) -> Option<f64>) -> Vec<Sample> {
    let stride = count.div_ceil(BUCKETS);
    let mut kept = Vec::new();
    for start in (0..count).step_by(stride) {
        let stretch = start..count.min(start + stride);
        let mut samples = stretch.filter_map(|k| Some(Sample { k, value: value_at(k)? }));
        let Some(first) = samples.next() else { continue };
        let (mut low, mut high) = (first, first);
        for sample in samples {
            if sample.value < low.value {
                low = sample;
            } else if sample.value > high.value {
                high = sample;
            }
        }
        kept.extend(if low.k < high.k { [low, high] } else { [high, low] });
    }
    kept.dedup();
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_run_is_kept_whole_and_a_long_one_keeps_its_peak() {
        assert_eq!(thin(11, |k| Some(k as f64)).len(), 11);
        let long = thin(100_000, |k| Some(if k == 54_321 { 9.0 } else { 0.0 }));
        assert!(long.len() <= 2 * BUCKETS);
        assert!(long.contains(&Sample { k: 54_321, value: 9.0 }));
    }
}
