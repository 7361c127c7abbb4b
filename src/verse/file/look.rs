//! How much some pieces look like a verse, before any of them is read.

use super::piece::{Gap, Piece, letters, lines};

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

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Look {
    /// They are worth reading only if one of their lines scans by itself.
    Doubtful,
    /// They are all the input, or a few lines that marks set apart from prose.
    Apart,
    /// They stand where a verse would.
    Expected,
    /// They have a verse's shape, but no double daṇḍa.
    Shaped,
    /// They have both.
    Closed,
    /// Their number or their markup says that they are a verse.
    Declared,
}

/// Gives none if no verse could end so. They `cross` a mark if they run past one
/// as strong as their last.
pub(super) fn look(
    pieces: &[Piece],
    place: Place,
    cross: bool,
) -> Option<Look> {
    let (last, inner) = pieces.split_last()?;
    let is_even = place != Place::InProse && is_even(pieces);
    let is_shaped = is_even && is_shaped(pieces);
    let is_block = || is_shaped || inner.iter().all(|p| p.gap < Gap::Blank);
    let is_brief = || lines(pieces).count() <= 4 && last.has_strong_stop();
    Some(match place {
        _ if last.gap == Gap::Element && is_block() => Look::Declared,
        _ if is_shaped && last.is_numbered => Look::Declared,
        _ if is_shaped && last.dandas == 2 => Look::Closed,
        _ if is_shaped => Look::Shaped,
        Place::Alone if !is_even => Look::Apart,
        Place::Alone => Look::Expected,
        Place::AfterVerse | Place::InRun if is_even || !cross => Look::Expected,
        _ if !is_even && !last.has_break() => return None,
        _ if letters(pieces) > LONGEST => return None,
        Place::AfterProse if !cross && is_brief() => Look::Apart,
        _ => Look::Doubtful,
    })
}

/// Whether there are two lines or four, and they are much of a length.
fn is_even(pieces: &[Piece]) -> bool {
    // Bytes are as good a measure as letters, and much quicker.
    let lengths = lines(pieces).map(|piece| piece.words.trim_end().len());
    matches!(lines(pieces).count(), 2 | 4)
        && lengths.clone().min() > Some(12)
        && lengths.clone().max() <= lengths.min().map(|least| least * 3 / 2)
}

/// Whether they have a verse's length, and its daṇḍas or none.
fn is_shaped(pieces: &[Piece]) -> bool {
    let dandas = Vec::from_iter(lines(pieces).map(|piece| piece.dandas));
    matches!(dandas[..], [0, 0] | [1, 0 | 2] | [0, 0, 0, 0] | [0, 1, 0, 0 | 2])
        && pieces.iter().rev().skip(1).all(|piece| !piece.is_numbered)
        && (60..=LONGEST).contains(&letters(pieces))
}
