//! What some pieces earn, if they are taken together as one verse.
//!
//! They earn what their metre saves, and what their marks are worth. But a verse
//! can be plain to see and yet save little, so two kinds are promised a minimum:
//! what is laid out or marked up as a verse, and a sure verse that is quoted in prose.

use std::slice::from_ref;

use super::context::{Context, Setting};
use super::likeness::{
    Likeness, crossed, is_block, is_in_one_element, likeness,
};
use super::piece::{Gap, Piece, letters, lines};
use super::read;
use crate::verse::costs::*;
use crate::verse::metre::Terms;
use crate::verse::reading::Reading;

/// What the pieces earn and how they read, if they earn what is `needed`.
pub(super) fn earnings(
    pieces: &[Piece],
    context: Context,
    needed: Bits,
) -> Option<(Bits, Reading)> {
    let likeness = likeness(pieces, context.setting)?;
    let claim = Claim { pieces, last: pieces.last()?, context, likeness };
    if likeness == Likeness::Doubtful && !claim.has_a_line_that_scans() {
        return None;
    }
    let reading = read::as_verse(pieces, context.schemes, claim.terms(needed));
    let mut earned = claim.earned_by(&reading)?;
    if !reading.is_whole() {
        earned -= context.cost_of_a_remnant(lines(pieces).next()?);
    }
    (earned >= needed && reading.syllables() > 0).then_some((earned, reading))
}

/// The claim that some pieces are one verse.
struct Claim<'a> {
    pieces: &'a [Piece],
    last: &'a Piece,
    context: Context,
    likeness: Likeness,
}

impl Claim<'_> {
    /// The best of what a reading earns for itself and what it was promised.
    fn earned_by(&self, reading: &Reading) -> Option<Bits> {
        let Some(saving) = reading.saving() else {
            return self.promised_with_no_metre();
        };
        let saving = saving - self.cost_of_a_third_half(reading);
        let mut earned = saving + self.marks();
        if let Some(promised) = self.promised_with_any_metre() {
            earned = earned.max(promised);
        }
        if self.may_be_quoted() && reading.is_whole() && saving >= SURE {
            earned = earned.max(QUOTED);
        }
        Some(earned)
    }

    /// What their layout is worth, with the beginning of a verse paid for.
    fn marks(&self) -> Bits {
        let for_likeness = match self.likeness {
            Likeness::Declared => DECLARED,
            Likeness::Shaped => SHAPED,
            _ => 0,
        };
        let undeclared = if self.lacks_a_number() { UNDECLARED } else { 0 };
        for_likeness + self.last.stop()
            - crossed(self.pieces)
            - undeclared
            - VERSE
    }

    /// Whether they end with no number, though the verse before them had one, or
    /// they have just run past one.
    fn lacks_a_number(&self) -> bool {
        let has_one = self.pieces.iter().any(|piece| piece.is_numbered);
        (self.context.declares || has_one) && !self.last.declares()
    }

    fn cost_of_a_third_half(&self, reading: &Reading) -> Bits {
        let padas = reading.fit.as_ref().map_or(0, |fit| fit.starts.len());
        match padas {
            ..=4 => 0,
            _ if !self.is_set_apart() => THIRD_HALF,
            _ if !reading.is_sound() => FAULTY_THIRD_HALF,
            _ => 0,
        }
    }

    /// Whether strong marks stand round three halves, and nothing shows them to
    /// be a verse and a half.
    fn is_set_apart(&self) -> bool {
        // A number or a blank line shows that, unless every half has one.
        let inner = lines(&self.pieces[..self.pieces.len() - 1]);
        let is_parted = inner.filter(|line| line.stop() >= NUMBER).count() == 1;
        // So does a variant or a gloss that has the first line to itself.
        let first = &self.pieces[0];
        let opens_with_an_aside = !first.is_words() && !first.runs_on();
        self.last.has_strong_stop()
            && self.context.setting != Setting::InRun
            && !is_parted
            && !opens_with_an_aside
    }

    fn promised_with_any_metre(&self) -> Option<Bits> {
        match self.likeness {
            Likeness::Closed | Likeness::Declared if self.follows_prose() => {
                Some(self.marks().max(SET_IN_PROSE))
            }
            Likeness::Closed | Likeness::Declared => Some(self.marks()),
            _ if is_in_one_element(self.pieces) => Some(self.marks()),
            Likeness::Given if self.is_a_paragraph() => None,
            _ if self.context.setting == Setting::Alone => Some(GIVEN),
            _ => None,
        }
    }

    /// With no metre, the layout has to speak for itself.
    fn promised_with_no_metre(&self) -> Option<Bits> {
        let is_set_out = || {
            let mut inner = self.pieces.iter().rev().skip(1);
            is_block(self.pieces)
                && (!self.is_a_paragraph() || inner.all(Piece::has_break))
        };
        match self.likeness {
            Likeness::Declared => self.promised_with_any_metre(),
            Likeness::Closed => Some(self.marks()),
            _ if is_in_one_element(self.pieces) => self.promised_by_markup(),
            _ if is_set_out() => self.promised_with_any_metre(),
            _ => None,
        }
    }

    /// The markup's word is good for lines with no metre, whatever marks they lack
    /// or run past. They cost only their beginning, so that a verse beside them
    /// is not swallowed to spare them more. A heading is better passed over.
    fn promised_by_markup(&self) -> Option<Bits> {
        let is_heading = lines(self.pieces).count() == 1
            && lines(self.pieces).all(Piece::may_be_a_heading);
        let has_several = self
            .pieces
            .iter()
            .rev()
            .skip(1)
            .any(|piece| piece.is_numbered && piece.dandas == 2);
        let least = if has_several { self.marks() } else { -VERSE };
        (!is_heading).then(|| self.marks().max(least))
    }

    /// What to ask of a metre. The likelier a verse, the more is forgiven.
    fn terms(&self, needed: Bits) -> Terms {
        let (trust, most_faults) = match self.likeness {
            Likeness::Doubtful => (0, FAULTS_IN_PROSE),
            Likeness::Apart if self.pieces.len() == 1 => (0, FAULTS_IN_PROSE),
            Likeness::Apart | Likeness::Given => (0, FAULTS_IN_RUIN),
            Likeness::Declared => (DECLARED, FAULTS_IN_RUIN),
            _ => (EXPECTED, FAULTS_IN_RUIN),
        };
        // A metre is of use if it earns what is needed, or wins a promise that does.
        let mut floor = needed - self.marks();
        if self.promised_with_any_metre().is_some_and(|sum| sum >= needed) {
            floor = -trust;
        } else if self.may_be_quoted() && QUOTED >= needed {
            floor = floor.min(SURE);
        }
        Terms { floor, trust, most_faults, ..self.context.terms() }
    }

    fn follows_prose(&self) -> bool {
        self.context.setting == Setting::AfterProse
    }

    /// A quotation need have no mark at its end. But it does not run past a double
    /// daṇḍa or a number to a weaker mark, nor take just the first line of the next
    /// paragraph: that is the tail of one thing and the head of another.
    fn may_be_quoted(&self) -> bool {
        let strongest = self.last.marks().max(DANDA);
        self.follows_prose()
            && self.pieces.iter().all(|piece| piece.marks() <= strongest)
            && (is_block(self.pieces) || self.last.gap != Gap::Line)
    }

    /// A verse has two sentences at most, one for each half.
    fn is_a_paragraph(&self) -> bool {
        let inner = self.pieces.iter().rev().skip(1);
        inner.filter(|piece| piece.dandas > 0).count() >= 2
    }

    /// Whether one of the last two lines is long enough for a pāda of them all,
    /// and is sound by itself. Some run of any long prose fits some metre, so
    /// without this much a fit is taken for chance.
    fn has_a_line_that_scans(&self) -> bool {
        let terms = Terms { most_faults: 0, ..self.context.terms() };
        let scans = |line: &Piece| {
            let schemes = self.context.schemes;
            read::as_verse(from_ref(line), schemes, terms).fit.is_some()
        };
        lines(self.pieces).rev().take(2).any(|line| {
            letters(self.pieces) <= MOST_PADAS * line.letters()
                && *line.scans.get_or_init(|| scans(line))
        })
    }
}
