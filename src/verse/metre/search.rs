//! Finds the form in which a verse saves most.

use super::damage::Damage;
use super::fit::Fit;
use super::form::Form;
use super::forms::{self, SLOKA};
use super::sieve::{Sieve, promising};
use super::walk::Walk;
use crate::verse::costs::*;
use crate::verse::weigh::{Akshara, Pause, cuts, lines};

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

    /// These take any metre that is not hopeless, even for a part of a verse.
    pub const LENIENT: Self =
        Self { floor: -HOPELESS, trust: 2 * HOPELESS, ..Self::PLAIN };
}

/// Of the forms that are `wanted`, the one that saves most. Sound readings are
/// quick to try and hard to beat, so they go first, and win a tie.
pub(super) fn cheapest(
    verse: &[Akshara],
    terms: Terms,
    wanted: &dyn Fn(&Form) -> bool,
) -> Option<Fit> {
    let mut search = Search::new(verse, terms)?;
    let sieve = Sieve::new(verse);
    let attempt = |search: &mut Search, form: &Form, damage: Damage| {
        if sieve.fewest_by_count(form) <= damage.most_faults()
            && let Some(mut walk) = search.walk(form, damage)
            && let Some(faults) = sieve.faults_worth_seeking(&walk)
            && wanted(form)
        {
            walk.most_faults = faults;
            search.keep_if_better(search.fit(walk));
        }
    };
    let dandakas = forms::dandakas(verse);
    for damage in Damage::within(terms.most_faults) {
        for form in &dandakas {
            attempt(&mut search, form, damage);
        }
        let most_besides = Sieve::most_besides(search.cuts.len(), terms);
        for &(promise, form) in promising(verse.len(), damage) {
            if promise + most_besides < search.floor {
                break;
            }
            attempt(&mut search, form, damage);
        }
    }
    search.best
}

/// What each form would save for one verse, and the best so far.
struct Search<'a> {
    verse: &'a [Akshara],
    terms: Terms,
    /// The syllables at which its second and later lines begin.
    cuts: Vec<usize>,
    /// Whether it has four lines of one length, give or take a syllable.
    is_quatrain: bool,
    best: Option<Fit>,
    /// What a form must save to be the best.
    floor: Bits,
}

impl<'a> Search<'a> {
    fn new(verse: &'a [Akshara], terms: Terms) -> Option<Self> {
        let first = lines(verse).next()?.len();
        let cuts = Vec::from_iter(cuts(verse));
        let is_quatrain = cuts.len() == 3
            && lines(verse).all(|line| line.len().abs_diff(first) <= 1);
        let floor = terms.floor;
        Some(Self { verse, terms, cuts, is_quatrain, best: None, floor })
    }

    /// The task of laying the verse against a form, with what may be spent on it.
    fn walk<'b>(&'b self, form: &'b Form, damage: Damage) -> Option<Walk<'b>> {
        if !damage.may_befall(form) {
            return None;
        }
        let least = self.least_saving(form, damage).max(self.floor);
        Some(Walk {
            verse: self.verse,
            cuts: &self.cuts,
            form,
            damage,
            broken_pada: self.broken_pada(damage),
            budget: self.saving_at_best(form, damage) - least,
            most_faults: damage.most_faults().min(self.terms.most_faults),
        })
    }

    fn fit(&self, walk: Walk) -> Option<Fit> {
        let (spent, steps) = walk.cheapest()?;
        let saving = self.saving_at_best(walk.form, walk.damage) - spent;
        Some(Fit::new(walk.form, steps, saving))
    }

    fn keep_if_better(&mut self, fit: Option<Fit>) {
        if let Some(fit) = fit.filter(|fit| fit.saving >= self.floor) {
            self.floor = fit.saving + 1;
            self.best = Some(fit);
        }
    }

    /// What a form saves, before anything is spent on making the verse fit it.
    fn saving_at_best(&self, form: &Form, damage: Damage) -> Bits {
        let mut saving = form.saves - damage.loss(form);
        saving += BREAK * self.cuts.len() as Bits;
        if form.is_epic {
            saving += self.terms.epic;
        }
        if !form.is_rare {
            saving += self.terms.familiar;
        }
        let ends_as_a_half =
            self.verse[self.verse.len() - 1].pause == Pause::Danda;
        let is_sloka_pada = form.padas.len() == 1 && form.name == SLOKA;
        if ends_as_a_half && (form.is_whole || is_sloka_pada) {
            saving -= OPEN_END;
        }
        saving
    }

    /// What a form must save to be believed at all.
    fn least_saving(&self, form: &Form, damage: Damage) -> Bits {
        match damage {
            _ if form.is_whole => LEAST - self.terms.trust,
            Damage::None => LEAST - self.terms.trust / 2,
            _ => LEAST + FAULTY_PART - self.terms.trust / 2,
        }
    }

    fn broken_pada(&self, damage: Damage) -> Bits {
        let for_faults = if damage == Damage::None { 1 } else { 2 };
        let for_quatrain = if self.is_quatrain { 2 } else { 1 };
        BROKEN_PADA * for_faults * for_quatrain
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::verse::metre::form::Slot;
    use crate::verse::script::{Scheme, read};
    use crate::verse::weigh::aksharas;

    /// What `cheapest` would find, if it walked every form in every way.
    fn full_search(verse: &[Akshara], terms: Terms) -> Option<Fit> {
        let mut search = Search::new(verse, terms)?;
        let dandakas = forms::dandakas(verse);
        for damage in Damage::within(terms.most_faults) {
            for form in dandakas.iter().chain(forms::all()) {
                let fit =
                    search.walk(form, damage).and_then(|walk| search.fit(walk));
                search.keep_if_better(fit);
            }
        }
        search.best
    }

    /// A verse in some form, with its lines broken anyhow and a few misprints.
    fn misprinted(random: &mut Rng) -> String {
        let forms = forms::all().iter();
        let is_rare = random.bool();
        let forms =
            Vec::from_iter(forms.filter(|form| form.is_rare == is_rare));
        let mut signs = Vec::new();
        for shapes in &random.choice(forms).unwrap().padas {
            for slot in &random.choice(shapes).unwrap().slots {
                signs.push(match slot {
                    Slot::Fixed(crate::Syllable::Guru) => "tā",
                    Slot::Free if random.bool() => "tā",
                    _ => "ta",
                });
            }
            signs.push(random.choice(["", " ", "\n", "\n", " |\n"]).unwrap());
        }
        for _ in 0..random.usize(..5) {
            let misprint = ["", "ta", "tā", "tata", "tātā", "ta\n"];
            let at = random.usize(..signs.len());
            signs[at] = random.choice(misprint).unwrap();
        }
        signs.concat()
    }

    #[test]
    fn the_sieve_loses_nothing_that_the_full_search_finds() {
        let mut random = Rng::with_seed(27);
        let trusting = Terms {
            floor: -DECLARED,
            trust: DECLARED,
            epic: AMONG_EPIC,
            ..Terms::PLAIN
        };
        let wary = Terms { most_faults: FAULTS_IN_PROSE, ..Terms::PLAIN };
        let mut named = 0;
        for _ in 0..300 {
            let (text, mut sounds) = (misprinted(&mut random), Vec::new());
            for line in text.lines() {
                read(line, Scheme::Iast, &mut sounds);
            }
            let verse = aksharas(&sounds, random.usize(..8) == 0);
            let terms = random.choice([Terms::PLAIN, trusting, wary]).unwrap();
            let quick =
                cheapest(&verse, terms, &|_| true).map(|fit| fit.saving);
            let full = full_search(&verse, terms).map(|fit| fit.saving);
            assert_eq!(quick, full, "{text}");
            named += usize::from(full.is_some());
        }
        assert!(named > 100, "only {named} had a metre to find");
    }
}
