//! Knows a plain verse at sight, so that no other division need be tried.
//!
//! This is for speed, and so that a verse typed at a keyboard is answered at
//! once. It is meant to judge nothing: wherever `divide` might group the lines
//! otherwise, it gives way. A test in `stream.rs` holds it to that. But it does
//! not read on, so they can differ over a lone half that might go with either of
//! its neighbours.

use super::context::Context;
use super::divide::Verse;
use super::likeness::{is_even, is_shaped};
use super::piece::{Gap, Piece, letters, lines};
use super::read;
use crate::verse::costs::*;
use crate::verse::metre::Terms;

/// How a file lays out its verses: the mark after each line of the last one.
#[derive(Default)]
pub(super) struct Habit(Vec<Bits>);

impl Habit {
    pub fn of(verse: &[Piece]) -> Self {
        Self(lines(verse).map(Piece::stop).collect())
    }

    fn is_kept_by(&self, pieces: &[Piece]) -> bool {
        lines(pieces).map(Piece::stop).eq(self.0.iter().copied())
    }

    /// Whether a verse that breaks the habit is likely to end at this mark. After
    /// a single daṇḍa it may well go on, even past a blank line.
    fn may_end_with(&self, last: &Piece) -> bool {
        match self.0.last() {
            None => last.stop() >= NUMBER,
            Some(&usual) => {
                last.stop() >= usual.clamp(DOUBLE_DANDA, NUMBER)
                    && last.marks() != DANDA
            }
        }
    }

    /// Where a verse that ends with these pieces would begin: at the first, if
    /// they keep the habit, or else after the last mark as strong as their own.
    fn start(&self, pieces: &[Piece]) -> Option<usize> {
        let (last, before) = pieces.split_last()?;
        if !last.is_words() {
            return None;
        } else if self.is_kept_by(pieces) {
            return Some(0);
        } else if !self.may_end_with(last) {
            return None;
        }
        let is_as_strong =
            |piece: &Piece| piece.stop() >= last.stop().min(BLANK);
        Some(before.iter().rposition(is_as_strong).map_or(0, |at| at + 1))
    }
}

/// A whole verse that ends with the last of these pieces, if it is beyond doubt.
pub(super) fn sure_verse(
    pieces: &[Piece],
    habit: &Habit,
    context: Context,
) -> Option<Verse> {
    let start = habit.start(pieces)?;
    let asides = pieces[start..].iter().position(Piece::is_words)?;
    let first = start + asides;
    let verse = &pieces[first..];
    let is_likely = first == 0 || is_even(verse) || habit.is_kept_by(verse);
    // A loose metre would swallow a short heading, and still be sound.
    let has_a_scrap = lines(verse).any(Piece::is_scrap);
    if !is_likely || has_a_scrap || letters(verse) > LONGEST_VERSE {
        return None;
    }
    let terms = Terms { floor: SURE, ..context.terms() };
    let reading = read::as_verse(verse, context.schemes, terms);
    // Three halves may be a verse and a half.
    let fit = reading
        .fit
        .as_ref()
        .filter(|fit| fit.is_whole && fit.starts.len() <= 4)?;
    let last = verse.last()?;
    // With no mark at its end, a loose metre may mean that we are out of step.
    let is_sound =
        reading.is_sound() && (last.has_strong_stop() || !fit.is_epic);
    // Faults may be a heading, or words that the next line supplies, unless its
    // shape and its end rule that out.
    let is_only_misprinted = fit.faults() < FEWEST_FAULTS_IN_RUIN
        && (last.dandas == 2 || last.gap >= Gap::Blank)
        && asides == 0
        && is_even(verse)
        && is_shaped(verse);
    let is_sure = reading.syllables() >= SHORTEST_SURE_VERSE
        && (is_sound || is_only_misprinted);
    is_sure.then_some((first..pieces.len(), reading))
}
