//! How much some pieces look like a verse, before any of them is read.

use super::piece::{Gap, Piece, Role, letters, lines};
use crate::verse::costs::{Bits, VERSE};

/// Letters enough for four pādas of 27 syllables. Only a daṇḍaka has more.
pub(super) const LONGEST: usize = 360;

/// Where they stand.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Place {
    /// They are all the input, and so were given as a verse.
    #[default]
    Alone,
    AfterVerse,
    /// After a verse that no strong mark has ended.
    InRun,
    AfterProse,
    /// In the middle of a line of prose, after no strong mark.
    InProse,
}

#[derive(Clone, Copy)]
pub(super) enum Look {
    /// They are worth reading only if a line of theirs scans by itself.
    Doubtful,
    /// They are a few lines that strong marks set apart from prose.
    Apart,
    /// They are all the input, though they look like prose.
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
pub(super) fn look(pieces: &[Piece], place: Place) -> Option<Look> {
    let (last, inner) = pieces.split_last()?;
    let is_even = place != Place::InProse && is_even(pieces);
    let is_prose = matches!(place, Place::InProse | Place::AfterProse);
    // Reading is slow, and most of what prose offers is turned away here.
    let is_ragged = || !last.has_break() || crossed(pieces) >= VERSE;
    if is_prose && !is_even && is_ragged() {
        return None;
    }
    let length = letters(pieces);
    let is_long = length > LONGEST;
    if length == 0
        || is_long && !last.has_strong_stop()
        || [&pieces[0], last].iter().any(|end| end.role == Role::Remark)
        || inner.iter().any(|piece| piece.gap == Gap::Wall)
    {
        return None;
    }
    let is_shaped = is_even && is_shaped(pieces);
    let is_unbroken = || crossed(pieces) == 0;
    let is_brief = || lines(pieces).count() <= 4 && last.has_strong_stop();
    Some(match place {
        _ if last.gap == Gap::Element && (is_shaped || is_block(pieces)) => {
            Look::Declared
        }
        _ if is_shaped && last.is_numbered => Look::Declared,
        _ if is_shaped && last.dandas == 2 => Look::Closed,
        _ if is_shaped => Look::Shaped,
        Place::Alone if !is_even => Look::Given,
        Place::Alone => Look::Expected,
        _ if !is_prose && (is_even || is_unbroken()) => Look::Expected,
        _ if is_long => return None,
        Place::AfterProse if is_brief() && is_unbroken() => Look::Apart,
        _ => Look::Doubtful,
    })
}

/// The marks that they run past, of those as strong as their last.
pub(super) fn crossed(pieces: &[Piece]) -> Bits {
    let mut stops = pieces.iter().map(Piece::stop);
    let last = stops.next_back();
    stops.filter(|&stop| Some(stop) >= last).sum()
}

/// Whether no blank line parts them.
pub(super) fn is_block(pieces: &[Piece]) -> bool {
    pieces.iter().rev().skip(1).all(|piece| piece.gap < Gap::Blank)
}

/// Whether there are two lines or four, and they are much of a length. Pādas may
/// differ more than halves do.
pub(super) fn is_even(pieces: &[Piece]) -> bool {
    let lengths = lines(pieces).map(Piece::letters);
    let (count, least) = (lengths.clone().count(), lengths.clone().min());
    matches!(count, 2 | 4)
        && least > Some(12)
        && lengths.max() <= least.map(|least| least + least * count / 4)
}

/// Whether they also have a verse's length, and its daṇḍas or none.
pub(super) fn is_shaped(pieces: &[Piece]) -> bool {
    let dandas = Vec::from_iter(lines(pieces).map(|piece| piece.dandas));
    matches!(dandas[..], [0, 0] | [1, 0 | 2] | [0, 0, 0, 0] | [0, 1, 0, 0 | 2])
        && pieces.iter().rev().skip(1).all(|piece| !piece.is_numbered)
        && (52..=LONGEST).contains(&letters(pieces))
}
