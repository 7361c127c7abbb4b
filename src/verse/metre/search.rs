//! Tries every form that could save more than the best so far.

use std::sync::OnceLock;

use super::damage::Damage;
use super::fault::FaultKind::Missing;
use super::fit::Fit;
use super::form::{Form, misfit};
use super::forms::{self, SLOKA};
use super::sieve::Sieve;
use super::walk::{Trail, Walk};
use crate::verse::costs::*;
use crate::verse::weigh::{Akshara, Pause};

/// What a verse's surroundings say about it.
#[derive(Clone, Copy)]
pub(in crate::verse) struct Terms {
    /// What a metre must save, to be of any use to the caller.
    pub floor: Bits,
    /// How far a whole verse may fall short of `LEAST`. A part gets half.
    pub trust: Bits,
    /// What is taken off the names of the epics' metres.
    pub epic: Bits,
    /// What is taken off all names but the rare ones.
    pub familiar: Bits,
    /// No verse is taken for a metre from which it differs in more places.
    pub most_faults: usize,
}

impl Terms {
    /// Those of a text about which nothing is known.
    pub const PLAIN: Self = Self {
        floor: LEAST,
        trust: 0,
        epic: 0,
        familiar: 0,
        most_faults: FAULTS_IN_RUIN,
    };

    /// More than any metre saves, for prose, which is only weighed.
    pub const NONE: Self = Self { floor: 9999, ..Self::PLAIN };

    /// Whatever comes nearest.
    pub const ANY: Self = Self { floor: -999, trust: 999, ..Self::PLAIN };

    pub fn is_prose(self) -> bool {
        self.floor >= Self::NONE.floor
    }
}

/// Of the forms that are `wanted`, the one that saves most. Sound readings are
/// quick to try and hard to beat, so they go first, and win a tie.
pub(super) fn cheapest(
    verse: &[Akshara],
    terms: Terms,
    wanted: &dyn Fn(&Form) -> bool,
) -> Option<Fit> {
    let last = verse.last().filter(|_| !terms.is_prose())?;
    let is_cut = |&at: &usize| verse[at - 1].pause >= Pause::Line;
    let cuts = Vec::from_iter((1..verse.len()).filter(is_cut));
    let breaks = cuts.len() as Bits;
    let is_quatrain = matches!(cuts[..], [a, b, c]
        if [b - a, c - b, verse.len() - c].iter().all(|n| n.abs_diff(a) < 2));
    let (dandakas, sieve) = (forms::dandakas(verse), Sieve::new(verse));
    let (mut best, mut floor) = (None, terms.floor);

    for damage in Damage::ALL {
        let most_faults = terms.most_faults.min(damage.faults().1);
        if most_faults < damage.faults().0 {
            break;
        }
        let doublings = [is_quatrain, damage != Damage::None].map(u8::from);
        let broken = BROKEN_PADA << doublings[0] << doublings[1];
        let whole = dandakas.iter().filter(|f| f.is_whole || !damage.is_ruin());
        let dandakas = whole.map(|form| (Bits::MAX / 2, form));
        let listed = promising(verse.len(), damage).iter().copied();
        for (promise, form) in dandakas.chain(listed) {
            let misfit = sieve.fewest_faults(form);
            // No verse has more than five breaks between its pādas.
            if promise + BREAK * breaks.min(5) + terms.epic + terms.familiar
                < floor
            {
                break;
            } else if misfit > most_faults {
                continue;
            }
            let is_open = last.pause == Pause::Danda
                && (form.is_whole
                    || form.padas.len() == 1 && form.name == SLOKA);
            let most = form.saves
                + BREAK * breaks
                + terms.epic * Bits::from(form.is_epic)
                + terms.familiar * Bits::from(!form.is_rare)
                - OPEN_END * Bits::from(is_open)
                - damage.loss(form);
            let least = match form.is_whole {
                true => LEAST - terms.trust,
                false => {
                    LEAST + Bits::from(damage != Damage::None) - terms.trust / 2
                }
            };
            let (budget, trail) = (most - least.max(floor), Trail::default());

            let walk = Walk { verse, form, damage, broken, budget, trail };
            if let Some(faults) = walk.affords(&cuts, most_faults)
                && misfit <= faults
                && wanted(form)
                && let Some(faults) = sieve.narrow(form, faults)
                && let Some((spent, steps)) = walk.cheapest(&cuts, faults)
            {
                best = Some(Fit::new(form, steps, most - spent));
                floor = most - spent + 1;
            }
        }
    }
    best
}

/// The most that a form could save.
type Promise = (Bits, &'static Form);

/// The forms that a verse of some length could be in, the most promising first.
/// Every verse asks this, so the answers are kept.
fn promising(length: usize, damage: Damage) -> &'static [Promise] {
    static LISTS: [[OnceLock<Vec<Promise>>; 4]; 128] =
        [const { [const { OnceLock::new() }; 4] }; 128];
    let promise = |form: &'static Form| {
        let faults = misfit(form.lengths[0], length);
        let paid = faults.max(usize::from(damage != Damage::None));
        let cost = damage.price(Missing) * paid as Bits;
        let may_be = form.padas.len() == 4 || !damage.is_ruin();
        (may_be && faults <= damage.faults().1)
            .then(|| (form.saves - damage.loss(form) - cost, form))
    };
    let Some(lists) = LISTS.get(length) else { return &[] };
    lists[damage as usize].get_or_init(|| {
        let mut list: Vec<_> =
            forms::all().iter().filter_map(promise).collect();
        list.sort_by_key(|&(promise, ..)| -promise);
        list
    })
}
