//! What some pieces earn, if they are taken together as one verse.

use std::slice::from_ref;

use super::context::Context;
use super::look::{Look, Place::*, crossed, is_block, look};
use super::piece::{Piece, Role, letters, lines};
use crate::verse::costs::*;
use crate::verse::metre::Terms;
use crate::verse::reading::{Line, Reading, Schemes};

/// Its reading, if a stretch earns at least the `floor`, and what it earns.
pub(super) fn weigh(
    pieces: &[Piece],
    context: Context,
    floor: Bits,
) -> Option<(Bits, Reading)> {
    let (last, inner) = pieces.split_last()?;
    let (place, look) = (context.place, look(pieces, context.place)?);
    let (earns, trust, most_faults) = match look {
        Look::Doubtful if !is_vouched_for(pieces, context) => return None,
        Look::Doubtful => (0, 0, FAULTS_IN_PROSE),
        Look::Apart if inner.is_empty() => (0, 0, FAULTS_IN_PROSE),
        Look::Apart | Look::Given => (0, 0, FAULTS_IN_RUIN),
        Look::Expected | Look::Closed => (0, EXPECTED, FAULTS_IN_RUIN),
        Look::Shaped => (DOUBLE_DANDA, EXPECTED, FAULTS_IN_RUIN),
        Look::Declared => (DECLARED, DECLARED, FAULTS_IN_RUIN),
    };
    let marks = earns + last.stop()
        - crossed(pieces)
        - VERSE
        - UNDECLARED * Bits::from(context.declares && !last.declares());

    // What is laid out as a verse is worth a little, however poor its metre.
    let sentences = 1 + inner.iter().filter(|piece| piece.dandas > 0).count();
    let has_lines = || inner.iter().all(Piece::has_break);
    let is_set_out = || is_block(pieces) && (sentences <= 2 || has_lines());
    let assured = |has_metre: bool| match (look, place) {
        (Look::Closed, AfterProse) if !has_metre => Some(marks),
        (Look::Closed | Look::Declared, AfterProse) => {
            Some(marks.max(PROSE + 1))
        }
        (Look::Closed | Look::Declared, _) => Some(marks),
        // Three sentences are prose, even if they are all that is given.
        (Look::Given, _) if sentences > 2 => None,
        (_, Alone) if has_metre || is_set_out() => Some(-PROSE / 2),
        _ => None,
    };
    // And a whole verse that is no accident pays for the way back to prose.
    let quoted = (place == AfterProse).then_some(SUDDEN_PROSE + 1);
    let least = match floor - marks {
        _ if assured(true) >= Some(floor) => -trust,
        least if quoted >= Some(floor) => least.min(SURE),
        least => least,
    };
    let terms = Terms { floor: least, trust, most_faults, ..context.terms() };
    let reading = read(pieces, context.schemes, terms);

    let is_long = reading.fit.as_ref().is_some_and(|fit| fit.starts.len() > 4);
    let is_apart = last.has_strong_stop() && place != InRun;
    let third = THIRD_HALF * Bits::from(is_long && !is_apart);
    let saving = reading.saving().map(|saving| saving - third);
    let quoted = quoted.filter(|_| reading.is_whole() && saving >= Some(SURE));
    let gain = saving.map(|saving| saving + marks);
    let gain = gain.max(quoted).max(assured(gain.is_some()))?;
    (gain >= floor && reading.syllables() > 0).then_some((gain, reading))
}

/// Whether one of the last two lines is long enough for a pāda of them all, and
/// scans by itself. That is quick to ask, with no faults to seek.
fn is_vouched_for(pieces: &[Piece], context: Context) -> bool {
    let terms = Terms { most_faults: 0, ..context.terms() };
    lines(pieces).rev().take(2).any(|line| {
        let fit = || read(from_ref(line), context.schemes, terms).fit;
        letters(pieces) <= 6 * line.letters()
            && *line.scans.get_or_init(|| fit().is_some())
    })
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
    let has_words = pieces.iter().any(Piece::is_words);
    let is_unmarked = |piece: &Piece| piece.role != Role::Remark || !has_words;
    let has_aside = pieces.iter().any(|p| matches!(p.role, Role::Aside(_)));
    if !has_words || !has_aside || terms.is_prose() {
        return read(&is_unmarked, floor);
    }
    let mut without = read(&Piece::is_words, floor);
    without.cost += ASIDE;
    let with = read(&is_unmarked, without.saving().unwrap_or(floor));
    if with.fit.is_some() || without.fit.is_none() { with } else { without }
}
