//! Lays a verse against one form, syllable by syllable, as cheaply as it can.

use super::damage::Damage;
use super::fault::FaultKind::{Extra, Missing, ShouldBe};
use super::fit::Step;
use super::form::{Form, Slot, misfit};
use crate::Syllable::{self, Guru, Laghu};
use crate::matra::duration;
use crate::verse::costs::{Bits, CUT_HALF, CUT_WORD, STOPPED_PADA};
use crate::verse::weigh::{Akshara, Pause};

/// More than any real verse needs. It fits a note, and bounds the recursion.
const MOST_SPENT: Bits = 200;

/// The most places at which a walk notes what it has spent.
const MOST_NOTES: usize = 1 << 20;

/// A point on the way: so far into the verse, and so far into the form.
#[derive(Clone, Copy, Default)]
struct Place<'a> {
    at: usize,
    pada: usize,
    /// The syllable at which the pāda began.
    start: usize,
    slots: &'a [Slot],
    /// Where the notes for this shape begin.
    notes: usize,
    spent: Bits,
    /// How many more faults there may be.
    faults: usize,
}

/// What was spent on getting through a form, and on what.
type Way<'a> = (Bits, Vec<Step<'a>>);

#[derive(Clone)]
pub(super) struct Walk<'a> {
    pub verse: &'a [Akshara],
    pub form: &'a Form,
    pub damage: Damage,
    /// What a line end costs inside a pāda.
    pub broken: Bits,
    /// The most that may be spent. Each way that is found lowers it.
    pub budget: Bits,
    pub trail: Trail<'a>,
}

#[derive(Clone, Default)]
pub(super) struct Trail<'a> {
    /// For each place, the least spent on reaching it. Made at the first fork.
    notes: Vec<u8>,
    steps: Vec<Step<'a>>,
    best: Option<Way<'a>>,
}

impl<'a> Walk<'a> {
    /// How many faults it can pay for, after those `cuts` between lines that must
    /// fall inside a pāda. This turns away most prose before any weight is read.
    pub fn affords(&self, cuts: &[usize], most: usize) -> Option<usize> {
        let Self { verse, form, damage, broken, budget, .. } = *self;
        let within = |inside: usize| {
            let left = budget - broken * inside as Bits;
            let paid_for = left.div_euclid(damage.price(Missing));
            (paid_for >= most.min(1) as Bits)
                .then(|| most.min(paid_for as usize))
        };
        // How many syllables out it is before a pāda that begins `at`, and after.
        let out = |at: usize, pada: usize| {
            let (all, rest) = (form.lengths[0], form.lengths[pada]);
            let before = misfit((all.0 - rest.0, all.1 - rest.1), at);
            [before, misfit(rest, verse.len() - at)]
        };
        let surplus = (cuts.len() + 1).saturating_sub(form.padas.len());
        let faults = within(surplus)?;
        let is_far = |[before, after]: [usize; 2]| before + after > faults;
        let is_inside = |at| (1..form.padas.len()).all(|p| is_far(out(at, p)));
        let inside = cuts.iter().filter(|&&at| is_inside(at));
        // A half is given up only if a cut sets it off from one that is sound.
        let is_half = |&at| out(at, 2)[usize::from(damage.spares(2))] == 0;
        let is_possible = !damage.is_ruin() || cuts.iter().any(is_half);
        is_possible.then(|| within(surplus.max(inside.count())))?
    }

    /// The cheapest way through the form, with at most so many faults.
    pub fn cheapest(mut self, cuts: &[usize], most: usize) -> Option<Way<'a>> {
        self.budget = self.budget.min(MOST_SPENT);
        let set_out = |at, pada, faults| {
            let mut walk = self.clone();
            walk.open(Place { at, pada, faults, ..Place::default() });
            walk.trail.best
        };
        // Without notes, the ways multiply with every fault.
        let faults =
            if self.places() > MOST_NOTES { most.min(1) } else { most };
        let is_possible = self.damage != Damage::FirstHalf
            || cuts.iter().any(|&at| set_out(at, 2, 0).is_some());
        is_possible.then(|| set_out(0, 0, faults))?
    }

    fn places(&self) -> usize {
        self.form.padas.len() * self.form.width * (self.verse.len() + 1)
    }

    /// Begins a pāda, in each of its shapes.
    fn open(&mut self, mut here: Place<'a>) {
        let Some(shapes) = self.form.padas.get(here.pada) else {
            if here.at == self.verse.len() && here.spent <= self.budget {
                self.trail.best = Some((here.spent, self.trail.steps.clone()));
                self.budget = here.spent - 1;
            }
            return;
        };
        (here.start, here.notes) = (here.at, here.pada * self.form.width);
        for shape in shapes {
            let next = Place { slots: &shape.slots, ..here };
            let cost = shapes[0].saves - shape.saves;
            self.take(Step::Pada(here.at, shape), cost, next);
            here.notes += shape.slots.len() + 1;
        }
    }

    fn take(&mut self, step: Step<'a>, cost: Bits, next: Place<'a>) {
        if next.spent + cost <= self.budget {
            self.trail.steps.push(step);
            self.fill(Place { spent: next.spent + cost, ..next });
            self.trail.steps.pop();
        }
    }

    /// Fills the rest of a pāda. A fault is put as late as it can be.
    fn fill(&mut self, mut here: Place<'a>) {
        let spare = if self.damage.spares(here.pada) { 0 } else { here.faults };
        // Where a syllable fits, only beats or the pāda's end offer a choice.
        let is_plain = |slots: &[Slot]| {
            slots.len() > spare && !matches!(slots[0], Slot::Beat(_))
        };
        while is_plain(here.slots)
            && let Some(next) = self.fitted(here)
        {
            here = next;
        }
        let (akshara, at) = (self.verse.get(here.at), here.at);
        let doubt = akshara.and_then(|akshara| akshara.doubt);
        let is_stuck = spare == 0 && doubt.is_none() && is_plain(here.slots);
        if is_stuck || !self.is_promising(here) {
            return;
        }
        if let Some(next) = self.fitted(here) {
            self.fill(next);
        } else if here.slots.is_empty() && at > here.start {
            let is_cut = self.verse[at - 1].pause == Pause::None;
            let cut = [CUT_WORD, CUT_HALF][here.pada % 2] * Bits::from(is_cut);
            let (pada, spent) = (here.pada + 1, here.spent + cut);
            self.open(Place { pada, spent, ..here });
        }
        let other = akshara.map_or(Guru, |akshara| akshara.running.other());
        let changed = self.after(here, remaining(here.slots, other));
        if let Some((cost, next)) = doubt.zip(changed) {
            self.take(Step::Doubt(at), cost, next);
        }
        if spare > 0 {
            let lost = |weight| {
                Some(Place { slots: remaining(here.slots, weight)?, ..here })
            };
            for (kind, next) in [
                (ShouldBe(other), changed),
                (Missing, lost(Guru)),
                (Missing, lost(Laghu)),
                (Extra, self.after(here, Some(here.slots))),
            ] {
                let Some(next) = next else { continue };
                let next = Place { faults: spare - 1, ..next };
                self.take(Step::Fault(at, kind), self.damage.price(kind), next);
            }
        }
    }

    /// Past the next syllable, if it fits as it stands.
    #[inline(always)]
    fn fitted(&self, here: Place<'a>) -> Option<Place<'a>> {
        let akshara = self.verse.get(here.at)?;
        // A cluster that opens a pāda may leave the last one light (Kedāra 1.10).
        let as_light = || {
            let slots = remaining(here.slots, akshara.stopped)?;
            let ends = slots.is_empty() || akshara.pause >= Pause::Line;
            (ends && akshara.stopped == Laghu).then_some(slots)
        };
        let slots = remaining(here.slots, akshara.running).or_else(as_light);
        self.after(here, slots)
    }

    /// Past the next syllable, if there is one and it leaves these slots.
    fn after(
        &self,
        here: Place<'a>,
        slots: Option<&'a [Slot]>,
    ) -> Option<Place<'a>> {
        let (slots, at) = (slots?, here.at + 1);
        let crossed = match self.verse.get(here.start..at)? {
            [.., last, _] if last.pause == Pause::Line => self.broken,
            [.., last, _] if last.pause == Pause::Danda => {
                self.broken + STOPPED_PADA
            }
            _ => 0,
        };
        Some(Place { at, slots, spent: here.spent + crossed, ..here })
    }

    /// Whether the rest could fit, and no cheaper way has led here before.
    fn is_promising(&mut self, here: Place) -> bool {
        let (fewest, most) = self.form.lengths[here.pada + 1];
        let left = here.slots.len();
        let fewest =
            fewest + left / (1 + usize::from(self.form.outline.is_empty()));
        let faults = misfit((fewest, most + left), self.verse.len() - here.at);
        let least = here.spent + self.damage.price(Missing) * faults as Bits;
        let places = self.places();
        if faults > here.faults || least > self.budget {
            return false;
        } else if self.trail.steps.len() <= here.pada + 1 || places > MOST_NOTES
        {
            return true;
        }
        let notes = &mut self.trail.notes;
        notes.resize(places, u8::MAX);
        let place = (here.notes + left) * (self.verse.len() + 1) + here.at;
        let before = notes[place];
        notes[place] = before.min(here.spent as u8);
        notes[place] < before
    }
}

/// The slots that are left when a syllable of some weight has taken its share.
fn remaining(slots: &[Slot], weight: Syllable) -> Option<&[Slot]> {
    match *slots.first()? {
        Slot::Fixed(wanted) if wanted != weight => None,
        Slot::Beat(left) => {
            let beats = duration(&[weight]);
            (beats <= left.into()).then(|| &slots[beats..])
        }
        _ => Some(&slots[1..]),
    }
}
