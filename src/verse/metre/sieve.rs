//! Two quick tests that turn away most forms before they are walked.

use super::form::{Bounds, Form, misfit};
use crate::Syllable::{Guru, Laghu};
use crate::verse::weigh::Akshara;

pub(super) struct Sieve {
    length: usize,
    /// Which syllables may be heavy, and which light: a bit for each.
    heavy: u128,
    light: u128,
    beats: Bounds,
}

impl Sieve {
    pub fn new(verse: &[Akshara]) -> Self {
        let [heavy, light] = [Guru, Laghu].map(|weight| {
            let may_be = |a: &Akshara| {
                a.running == weight || a.stopped == weight || a.doubt.is_some()
            };
            verse.iter().rfold(0, |bits, a| bits << 1 | u128::from(may_be(a)))
        });
        let (length, count) = (verse.len(), |b: u128| b.count_ones() as usize);
        let beats = (
            length + count(!light & heavy),
            2 * length - count(!heavy & light),
        );
        Self { length, heavy, light, beats }
    }

    /// The fewest faults that could give the verse a form's syllables and beats.
    pub fn fewest_faults(&self, form: &Form) -> usize {
        let (ours, theirs) = (self.beats, form.beats);
        let gap = ours.0.max(theirs.0).saturating_sub(ours.1.min(theirs.1));
        gap.div_ceil(2).max(misfit(form.lengths[0], self.length))
    }

    /// If so many faults could bring the verse to a form, how many are worth
    /// trying: one more than the fewest, since that may suit the layout better.
    ///
    /// This is the usual table of edit distances, by Myers's method: a column at
    /// a time, held as the places where it goes `up` by one, and `down`.
    pub fn narrow(&self, form: &Form, faults: usize) -> Option<usize> {
        let Self { length, heavy, light, .. } = *self;
        if faults == 0 || form.outline.is_empty() || length >= 128 {
            return Some(faults);
        }
        let (all, mut fewest) = (heavy | light, 0);
        let (mut up, mut down) = (all, 0);
        for (column, &weight) in (1..).zip(&form.outline) {
            let fits = match weight {
                Some(Guru) => heavy,
                Some(Laghu) => light,
                None => all,
            };
            let level = ((fits & up).wrapping_add(up) ^ up) | fits | down;
            let rises = (down | !(level | up)) << 1 | 1;
            (up, down) = ((up & level) << 1 | !(level | rises), rises & level);

            // Along the diagonal that ends in the answer, distances never fall.
            let left = form.outline.len() - column;
            let count = |bits: u128| (bits & all >> left).count_ones() as usize;
            if left.is_multiple_of(8) && left < length {
                fewest = Some(column + count(up) - count(down))
                    .filter(|&fewest| fewest <= faults)?;
            }
        }
        // A shape that the outline leaves open may need more.
        Some(if form.is_fixed() { faults.min(fewest + 1) } else { faults })
    }
}
