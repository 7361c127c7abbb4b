//! Short cuts: quick tests that turn away most forms before they are walked.
//!
//! They judge nothing. Each turns away only what the walk would, and a test in
//! `search.rs` holds them to that.

use std::sync::OnceLock;

use super::damage::Damage;
use super::form::{Bounds, Form, misfit};
use super::forms;
use super::search::Terms;
use super::walk::Walk;
use crate::Syllable::{Guru, Laghu};
use crate::verse::costs::{BREAK, Bits, MOST_PADAS};
use crate::verse::weigh::Akshara;

/// The sieve has a bit for each syllable. No listed form has nearly so many.
const MOST_SYLLABLES: usize = u128::BITS as usize;

/// The most that a form could save.
type Promise = (Bits, &'static Form);

/// The forms that a verse of some length could be in, the most promising first.
/// Every verse asks this, so the answers are kept.
pub(super) fn promising(length: usize, damage: Damage) -> &'static [Promise] {
    type Lists = [OnceLock<Vec<Promise>>; Damage::ALL.len()];
    static LISTS: [Lists; MOST_SYLLABLES] =
        [const { [const { OnceLock::new() }; Damage::ALL.len()] };
            MOST_SYLLABLES];

    let promise = |form: &'static Form| {
        let faults = misfit(form.lengths[0], length);
        if !damage.may_befall(form) || faults > damage.most_faults() {
            return None;
        }
        let paid_for = if damage == Damage::None { 0 } else { faults.max(1) };
        let cost = damage.loss(form) + damage.least_price() * paid_for as Bits;
        Some((form.saves - cost, form))
    };
    let Some(lists) = LISTS.get(length) else { return &[] };
    lists[damage as usize].get_or_init(|| {
        let mut list = Vec::from_iter(forms::all().iter().filter_map(promise));
        list.sort_by_key(|&(promise, _)| -promise);
        list
    })
}

pub(super) struct Sieve {
    length: usize,
    /// Which syllables may be heavy, and which light: a bit for each.
    heavy: u128,
    light: u128,
    beats: Bounds,
}

impl Sieve {
    pub fn new(verse: &[Akshara]) -> Self {
        let (mut heavy, mut light) = (0_u128, 0_u128);
        for &Akshara { running, stopped, doubt, .. } in verse.iter().rev() {
            let is_either = running != stopped || doubt.is_some();
            heavy = heavy << 1 | u128::from(is_either || running == Guru);
            light = light << 1 | u128::from(is_either || running == Laghu);
        }
        let length = verse.len();
        let surely_heavy = (heavy & !light).count_ones() as usize;
        let surely_light = (light & !heavy).count_ones() as usize;
        let beats = (length + surely_heavy, 2 * length - surely_light);
        Self { length, heavy, light, beats }
    }

    /// The most that a verse's layout and surroundings can add to a promise.
    pub fn most_besides(cuts: usize, terms: Terms) -> Bits {
        BREAK * cuts.min(MOST_PADAS - 1) as Bits + terms.epic + terms.familiar
    }

    /// How many faults a walk need allow for, or none if it is sure to fail.
    pub fn faults_worth_seeking(&self, walk: &Walk) -> Option<usize> {
        if walk.damage.is_ruin() && walk.middles().next().is_none() {
            return None;
        }
        let fewest = self.fewest_by_count(walk.form);
        let faults = affordable_faults(walk).filter(|&most| fewest <= most)?;
        let can_tell = faults > 0
            && !walk.form.outline.is_empty()
            && self.length < MOST_SYLLABLES;
        let is_too_far = can_tell && self.differs_by_more(walk.form, faults);
        (!is_too_far).then_some(faults)
    }

    /// The fewest faults that could give the verse a form's syllables and beats.
    pub fn fewest_by_count(&self, form: &Form) -> usize {
        let (ours, theirs) = (self.beats, form.beats);
        let gap = ours.0.max(theirs.0).saturating_sub(ours.1.min(theirs.1));
        gap.div_ceil(2).max(misfit(form.lengths[0], self.length))
    }

    /// Whether it takes more faults than the `most` to give it a form's outline.
    ///
    /// This is the usual table of edit distances, by Myers's method: a column at
    /// a time, held as the places where it goes `up` by one, and `down`.
    fn differs_by_more(&self, form: &Form, most: usize) -> bool {
        let Self { length, heavy, light, .. } = *self;
        let all = heavy | light;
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
            if left.is_multiple_of(8)
                && left < length
                && column + count(up) - count(down) > most
            {
                return true;
            }
        }
        false
    }
}

/// How many faults a walk can pay for, once it has paid for the line ends that
/// must fall inside a pāda. This turns away most prose before a weight is read.
fn affordable_faults(walk: &Walk) -> Option<usize> {
    let padas = walk.form.padas.len();
    // There may be more lines than pādas,
    let surplus = (walk.cuts.len() + 1).saturating_sub(padas);
    let faults = faults_after_paying_for(surplus, walk)?;
    // and a line may end too far from where any pāda could.
    let may_begin = |pada, at| {
        walk.misfit_before(pada, at) + walk.misfit_from(pada, at) <= faults
    };
    let is_inside = |&&at: &&usize| !(1..padas).any(|pada| may_begin(pada, at));
    let inside = walk.cuts.iter().filter(is_inside).count();
    faults_after_paying_for(surplus.max(inside), walk)
}

fn faults_after_paying_for(broken_padas: usize, walk: &Walk) -> Option<usize> {
    let left = walk.budget - walk.broken_pada * broken_padas as Bits;
    let faults =
        usize::try_from(left).ok()? / walk.damage.least_price() as usize;
    // Damage with no fault is the sound reading, which has been tried.
    let is_of_use = faults > 0 || walk.damage == Damage::None;
    is_of_use.then_some(faults.min(walk.most_faults))
}
