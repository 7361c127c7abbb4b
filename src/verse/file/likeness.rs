//! How like a verse some pieces are, before any of them is read.

use super::context::Setting;
use super::piece::{Gap, Piece, Role, letters, lines};
use crate::verse::costs::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Likeness {
    /// Nothing but their metre speaks for them.
    Doubtful,
    /// They are a few lines that strong marks set apart from prose.
    Apart,
    /// They are all the input, though they are laid out like prose.
    Given,
    /// They stand where a verse would.
    Expected,
    /// They have a verse's shape, but no double daṇḍa.
    Shaped,
    /// They have both.
    Closed,
    /// Their number or their markup says that they are a verse.
    Declared,
}

/// Gives none if they could not be a verse.
pub(super) fn likeness(pieces: &[Piece], setting: Setting) -> Option<Likeness> {
    let last = pieces.last()?;
    // Whatever has gone before, verse is expected where the markup declares it.
    let is_marked_up = lines(pieces).all(|piece| piece.verse.is_some());
    let setting = match setting.is_prose() && is_marked_up {
        true => Setting::AfterVerse,
        false => setting,
    };
    let is_even = setting != Setting::InProse && is_even(pieces);
    if setting.is_prose() && !is_even && is_ragged(pieces) {
        return None;
    }
    if !could_be_one_verse(pieces) {
        return None;
    }
    let is_shaped = is_even && is_shaped(pieces);
    if last.gap == Gap::Element && (is_shaped || is_block(pieces)) {
        return Some(Likeness::Declared);
    }
    if is_shaped {
        return Some(match last.dandas {
            _ if last.is_numbered => Likeness::Declared,
            2 => Likeness::Closed,
            _ => Likeness::Shaped,
        });
    }
    let is_unbroken = crossed(pieces) == 0;
    let is_brief = lines(pieces).count() <= 4 && last.has_strong_stop();
    match setting {
        _ if is_in_one_element(pieces) => Some(Likeness::Expected),
        Setting::Alone if is_even => Some(Likeness::Expected),
        Setting::Alone => Some(Likeness::Given),
        Setting::AfterVerse | Setting::InRun if is_even || is_unbroken => {
            Some(Likeness::Expected)
        }
        _ if letters(pieces) > LONGEST_VERSE => None,
        Setting::AfterProse if is_brief && is_unbroken => Some(Likeness::Apart),
        _ => Some(Likeness::Doubtful),
    }
}

/// Whether the markup puts all their words in one `lg`, or one `l`.
pub(super) fn is_in_one_element(pieces: &[Piece]) -> bool {
    let mut verses = lines(pieces).map(|piece| piece.verse);
    let first = verses.next().flatten();
    first.is_some() && verses.all(|verse| verse == first)
}

/// A verse has words, begins and ends with them, and has no wall inside.
fn could_be_one_verse(pieces: &[Piece]) -> bool {
    let Some((last, inner)) = pieces.split_last() else { return false };
    let length = letters(pieces);
    length > 0
        && !reaches_for_a_scrap(pieces)
        && (length <= LONGEST_VERSE
            || last.has_strong_stop()
            || is_in_one_element(pieces))
        && pieces[0].role != Role::Remark
        && last.role != Role::Remark
        && inner.iter().all(|piece| piece.gap != Gap::Wall)
}

/// Whether a blank line parts a word or two, or an aside, from the rest of them.
/// A loose metre could swallow such a heading or gloss, and still be sound.
fn reaches_for_a_scrap(pieces: &[Piece]) -> bool {
    let is_no_line = |piece: &Piece| !piece.is_words() || piece.is_scrap();
    let ([first, ..], [.., before, last]) = (pieces, pieces) else {
        return false;
    };
    first.gap >= Gap::Blank && is_no_line(first)
        || before.gap >= Gap::Blank && is_no_line(last)
}

/// Whether they stop in the middle of a line, or run past many marks.
fn is_ragged(pieces: &[Piece]) -> bool {
    !pieces.last().is_some_and(Piece::has_break) || crossed(pieces) >= VERSE
}

/// The marks that they run past, of those as strong as their last.
pub(super) fn crossed(pieces: &[Piece]) -> Bits {
    let Some((last, inner)) = pieces.split_last() else { return 0 };
    let stops = inner.iter().map(Piece::stop);
    stops.filter(|&stop| stop >= last.stop()).sum()
}

/// Whether no blank line parts them.
pub(super) fn is_block(pieces: &[Piece]) -> bool {
    pieces.iter().rev().skip(1).all(|piece| piece.gap < Gap::Blank)
}

/// Whether there are two lines or four, and they are much of a length.
pub(super) fn is_even(pieces: &[Piece]) -> bool {
    let spread = match lines(pieces).count() {
        2 => HALVES_SPREAD,
        4 => PADAS_SPREAD,
        _ => return false,
    };
    let lengths = lines(pieces).map(Piece::letters);
    let shortest = lengths.clone().min().unwrap_or(0);
    let longest = lengths.max().unwrap_or(0);
    shortest >= SHORTEST_LINE && 100 * longest <= spread * shortest
}

/// Whether they also have a verse's length, and its daṇḍas or none.
pub(super) fn is_shaped(pieces: &[Piece]) -> bool {
    let dandas = Vec::from_iter(lines(pieces).map(|piece| piece.dandas));
    matches!(dandas[..], [0, 0] | [1, 0 | 2] | [0, 0, 0, 0] | [0, 1, 0, 0 | 2])
        && pieces.iter().rev().skip(1).all(|piece| !piece.is_numbered)
        && (SHORTEST_VERSE..=LONGEST_VERSE).contains(&letters(pieces))
}
