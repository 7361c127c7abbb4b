//! What some pieces earn, if they are taken together as one verse.

use std::slice::from_ref;

use super::piece::{Gap, Piece, Role};
use crate::verse::costs::{self, Bits};
use crate::verse::metre::{SLOKA, Terms};
use crate::verse::reading::{Line, Reading, Schemes};

/// Letters enough for four pādas of 27 syllables. Only a daṇḍaka has more.
pub(super) const LONGEST: usize = 360;

/// What the verses so far lead us to expect.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    pub schemes: Schemes,
    epic: Bits,
    /// Whether the last one had a number, or an element to itself.
    declares: bool,
}

impl Context {
    pub fn terms(self) -> Terms {
        Terms { epic: self.epic.min(costs::AMONG_EPIC), ..Terms::PLAIN }
    }

    /// Whether one of the last two lines is long enough for a pāda of them all,
    /// and scans by itself. That is quick to ask, with no faults to seek.
    fn vouches_for(self, pieces: &[Piece]) -> bool {
        let (all, terms) =
            (letters(pieces), Terms { most_faults: 0, ..self.terms() });
        let scans = |line: &Piece| {
            let fit = || read(from_ref(line), self.schemes, terms).fit;
            all <= 6 * line.letters()
                && *line.scans.get_or_init(|| fit().is_some())
        };
        all <= LONGEST && lines(pieces).rev().take(2).any(scans)
    }

    pub fn learn(&mut self, verse: &Reading, last: &Piece) {
        self.declares = last.declares();
        let Some(fit) = &verse.fit else { return };
        self.schemes.usual = Some(verse.scheme);
        self.epic = match fit.name() {
            _ if fit.is_epic && fit.is_whole => {
                self.terms().epic + costs::AMONG_EPIC
            }
            Some(SLOKA) => {
                self.epic + Bits::from(self.epic < costs::AMONG_SLOKAS)
            }
            _ => (self.epic - Bits::from(verse.is_sound())).max(0),
        };
    }
}

/// Where a stretch stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// It is all the input, and so was given as a verse.
    Alone,
    AfterVerse,
    /// After a verse that no strong mark has ended.
    InRun,
    AfterProse,
    /// After prose that no strong mark has ended.
    InProse,
}

impl Place {
    pub fn after(last: &Piece, is_verse: bool) -> Self {
        match (is_verse, last.has_strong_stop()) {
            (true, true) => Self::AfterVerse,
            (true, false) => Self::InRun,
            (false, true) => Self::AfterProse,
            (false, false) if last.gap > Gap::None => Self::AfterProse,
            (false, false) => Self::InProse,
        }
    }
}

/// How much some pieces look like a verse, before any of them is read.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Look {
    Prose,
    /// They stand apart from what is round them, or are even.
    Apart,
    /// They are even, with the daṇḍas of a verse or none.
    Shaped,
    /// They also end on a double daṇḍa.
    Closed,
    /// Their number or their markup says that they are a verse.
    Declared,
}

fn look(pieces: &[Piece], place: Place, is_unbroken: bool) -> Look {
    let (last, inner) =
        (&pieces[pieces.len() - 1], &pieces[..pieces.len() - 1]);
    let is_shaped = place != Place::InProse && is_shaped(pieces);
    let is_block = || inner.iter().all(|piece| piece.gap < Gap::Blank);
    let is_brief = || lines(pieces).count() <= 4 && letters(pieces) <= LONGEST;
    match place {
        _ if last.gap == Gap::Element && (is_shaped || is_block()) => {
            Look::Declared
        }
        _ if is_shaped && last.is_numbered => Look::Declared,
        _ if is_shaped && last.dandas == 2 => Look::Closed,
        _ if is_shaped => Look::Shaped,
        Place::Alone => Look::Apart,
        Place::AfterVerse | Place::InRun if is_unbroken || is_even(pieces) => {
            Look::Apart
        }
        Place::AfterProse
            if is_unbroken && last.has_strong_stop() && is_brief() =>
        {
            Look::Apart
        }
        _ => Look::Prose,
    }
}

/// Its reading, if a stretch earns at least the `floor`, and what it earns.
pub(super) fn weigh(
    pieces: &[Piece],
    place: Place,
    context: Context,
    floor: Bits,
) -> Option<(Bits, Reading)> {
    let (last, inner) = pieces.split_last()?;
    let stops = inner.iter().map(Piece::stop);
    let crossed: Bits = stops.filter(|&stop| stop >= last.stop()).sum();
    let look = look(pieces, place, crossed == 0);
    let may_end = || {
        last.gap > Gap::None
            || last.has_strong_stop()
            || place != Place::InProse && is_even(pieces)
    };
    if look == Look::Prose && !(may_end() && context.vouches_for(pieces)) {
        return None;
    }
    let layout = match look {
        Look::Declared => costs::DECLARED,
        // Even lines say as much as the daṇḍas that they lack.
        Look::Shaped => costs::DOUBLE_DANDA,
        _ => 0,
    };
    let marks = last.stop() + layout
        - crossed
        - costs::VERSE
        - costs::UNDECLARED * Bits::from(context.declares && !last.declares());

    // What is laid out as a verse is worth a little, however poor its metre.
    let is_short = inner.iter().filter(|piece| piece.dandas > 0).count() < 2;
    let assured = |has_metre: bool| match (look, place) {
        (Look::Closed, Place::AfterProse) if !has_metre => Some(marks),
        (Look::Closed | Look::Declared, Place::AfterProse) => {
            Some(marks.max(costs::PROSE + 1))
        }
        (Look::Closed | Look::Declared, _) => Some(marks),
        // Three sentences are prose, even if they are all that is given.
        (_, Place::Alone) if is_short || is_even(pieces) => {
            Some(-costs::PROSE / 2)
        }
        _ => None,
    };
    let trust = match (look, place) {
        (Look::Declared, _) => costs::DECLARED,
        (Look::Closed, _) | (_, Place::AfterVerse | Place::InRun) => {
            costs::EXPECTED
        }
        (_, Place::Alone) if is_even(pieces) => costs::EXPECTED,
        _ => 0,
    };
    let least =
        if assured(true) >= Some(floor) { -trust } else { floor - marks };
    let most_faults = if look == Look::Prose {
        costs::FAULTS_IN_PROSE
    } else {
        costs::FAULTS_IN_RUIN
    };
    let terms = Terms { floor: least, trust, most_faults, ..context.terms() };
    let reading = read(pieces, context.schemes, terms);

    let is_long = reading.fit.as_ref().is_some_and(|fit| fit.starts.len() > 4);
    let is_apart = last.has_strong_stop() && place != Place::InRun;
    let marks = marks - costs::THIRD_HALF * Bits::from(is_long && !is_apart);
    let gain = reading.saving().map(|saving| saving + marks);
    let gain = gain.max(assured(gain.is_some()))?;
    (gain >= floor && reading.syllables() > 0).then_some((gain, reading))
}

/// Reads pieces with their asides or without, whichever saves more.
pub(super) fn read(
    pieces: &[Piece],
    schemes: Schemes,
    terms: Terms,
) -> Reading {
    let floor = terms.floor;
    let read = |is_kept: &dyn Fn(&Piece) -> bool, floor| {
        let (mut lines, mut skipped) = (Vec::<Line>::new(), Vec::new());
        let mut runs_on = false;
        for piece in pieces {
            match lines.last_mut() {
                _ if !is_kept(piece) => skipped.push(piece.quoted().into()),
                Some(line) if runs_on => *line.1.to_mut() += &piece.words,
                _ => lines.push((piece.line, (&piece.words).into())),
            }
            runs_on = piece.runs_on() && (runs_on || is_kept(piece));
            skipped.extend(piece.remarks.iter().cloned());
        }
        let mut reading =
            Reading::new(&lines, schemes, Terms { floor, ..terms });
        reading.skipped = skipped;
        reading
    };
    let is_unmarked = |piece: &Piece| piece.role != Role::Remark;
    if !pieces.iter().any(Piece::is_words) {
        return read(&|_| true, floor);
    } else if !pieces.iter().any(|piece| matches!(piece.role, Role::Aside(_))) {
        return read(&is_unmarked, floor);
    }
    let mut without = read(&Piece::is_words, floor);
    without.cost += costs::ASIDE;
    let with = read(&is_unmarked, without.saving().unwrap_or(floor));
    if with.fit.is_some() || without.fit.is_none() { with } else { without }
}

pub(super) fn lines(
    pieces: &[Piece],
) -> impl DoubleEndedIterator<Item = &Piece> + Clone {
    pieces.iter().filter(|piece| piece.is_words())
}

pub(super) fn letters(pieces: &[Piece]) -> usize {
    lines(pieces).map(Piece::letters).sum()
}

/// Whether there are two lines or four, and they are much of a length.
fn is_even(pieces: &[Piece]) -> bool {
    // Bytes are as good a measure as letters, and much quicker.
    let lengths = lines(pieces).map(|piece| piece.words.trim_end().len());
    matches!(lines(pieces).count(), 2 | 4)
        && lengths.clone().min() > Some(12)
        && lengths.clone().max() <= lengths.min().map(|least| least * 3 / 2)
}

/// Whether they also have a verse's length, and its daṇḍas and no others.
pub(super) fn is_shaped(pieces: &[Piece]) -> bool {
    let dandas = || Vec::from_iter(lines(pieces).map(|piece| piece.dandas));
    is_even(pieces)
        && matches!(
            dandas()[..],
            [0, 0] | [1, 0 | 2] | [0, 0, 0, 0] | [0, 1, 0, 0 | 2]
        )
        && pieces.iter().rev().skip(1).all(|piece| !piece.is_numbered)
        && (60..=LONGEST).contains(&letters(pieces))
}
