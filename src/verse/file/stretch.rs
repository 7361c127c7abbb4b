//! What some pieces earn, if they are taken together as one verse.

use std::slice::from_ref;

use super::piece::{Gap, Piece, Role};
use crate::verse::costs::{self, Bits, FAULTS_IN_PROSE, FAULTS_IN_RUIN};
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

    /// Whether a third of their letters are in lines that scan by themselves.
    /// That is asked once of each line, and is quick with no faults to seek.
    pub fn vouches_for(self, pieces: &[Piece]) -> bool {
        let terms = Terms { most_faults: 0, ..self.terms() };
        let scans = |line: &&Piece| {
            let fit = || read(from_ref(line), self.schemes, terms).fit;
            *line.scans.get_or_init(|| fit().is_some())
        };
        let sound = lines(pieces).filter(scans).map(Piece::letters);
        letters(pieces) <= LONGEST
            && letters(pieces) <= 3 * sound.sum::<usize>()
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
            (false, false) => Self::InProse,
        }
    }

    fn is_after_prose(self) -> bool {
        matches!(self, Self::AfterProse | Self::InProse)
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
    let (is_even, is_shaped) = (is_even(pieces), is_shaped(pieces));
    let is_declared = match last.gap {
        Gap::Element => is_shaped || inner.iter().all(|p| p.gap < Gap::Blank),
        _ => is_shaped && last.is_numbered,
    };
    let stops = inner.iter().map(Piece::stop);
    let crossed: Bits = stops.filter(|&stop| stop >= last.stop()).sum();
    // A search is slow, so it needs a reason, and a full one needs a good one.
    let is_expected = is_shaped
        || is_declared
        || place == Place::Alone
        || !place.is_after_prose() && (is_even || crossed == 0);
    let is_closed = last.has_strong_stop() && crossed == 0;
    let may_end = is_even || last.gap > Gap::None || last.has_strong_stop();
    let is_vouched = || may_end && context.vouches_for(pieces);
    let most_faults = match lines(pieces).count() {
        _ if is_expected || is_closed && is_vouched() => FAULTS_IN_RUIN,
        2 | 4 if is_closed && last.is_numbered => FAULTS_IN_RUIN,
        count if is_closed && (is_even || count == 4) => FAULTS_IN_PROSE,
        _ => is_vouched().then_some(FAULTS_IN_PROSE)?,
    };
    let marks = last.stop() - crossed - costs::VERSE
        + costs::DECLARED * Bits::from(is_declared)
        - costs::UNDECLARED * Bits::from(context.declares && !last.declares());

    // Three sentences are prose, even if they are all that is given.
    let is_short = inner.iter().filter(|piece| piece.dandas > 0).count() < 2;
    // What has a verse's shape is worth a little, even with no metre.
    let bare = match place {
        Place::AfterProse if is_declared => Some(marks.max(costs::PROSE + 1)),
        _ if is_declared || is_shaped && last.dandas == 2 => Some(marks),
        Place::Alone if is_short || is_even => Some(-costs::PROSE / 2),
        _ => None,
    };
    let trust = match place {
        _ if is_declared => costs::DECLARED,
        Place::Alone if !is_even => 0,
        Place::AfterProse | Place::InProse => 0,
        _ => costs::EXPECTED,
    };
    let least = if bare >= Some(floor) { -trust } else { floor - marks };
    let terms = Terms { floor: least, trust, most_faults, ..context.terms() };
    let reading = read(pieces, context.schemes, terms);

    let is_long = reading.fit.as_ref().is_some_and(|fit| fit.starts.len() > 4);
    let is_apart = last.has_strong_stop() && place != Place::InRun;
    let marks = marks - costs::THIRD_HALF * Bits::from(is_long && !is_apart);
    let gain = reading.saving().map(|saving| saving + marks).max(bare);
    gain.filter(|&gain| gain >= floor && reading.syllables() > 0)
        .zip(Some(reading))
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

pub(super) fn lines(pieces: &[Piece]) -> impl Iterator<Item = &Piece> + Clone {
    pieces.iter().filter(|piece| piece.is_words())
}

fn letters(pieces: &[Piece]) -> usize {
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
