//! Divides pieces into verses and the rest, in the way that earns most.
//!
//! This is how TeX breaks a paragraph into lines. Nothing has to recognise a
//! heading, a gloss or a colophon, since they earn nothing.

use std::ops::Range;

use super::context::Context;
use super::look::{LONGEST, Place};
use super::piece::{Gap, Piece, Role};
use super::stretch::weigh;
use crate::verse::costs::{Bits, LEFT_OVER};
use crate::verse::reading::Reading;

/// The most pieces in a verse, with its asides.
const MOST_PIECES: usize = 16;

/// Some pieces, as they read together.
pub(super) type Verse = (Range<usize>, Reading);

// ANCHOR: divide
/// A way to divide the pieces up to some point.
#[derive(Clone, Copy)]
struct Way {
    earns: Bits,
    /// Which of the verses found so far is its last.
    last: Option<usize>,
    /// What it leads us to expect.
    context: Context,
}

pub(super) fn divide(
    pieces: &[Piece],
    spare: usize,
    context: Context,
) -> Vec<Verse> {
    // Each verse, with the one before it.
    let mut found = Vec::new();
    // The best way up to each piece, and the best that ends in prose.
    let mut ways = vec![Way { earns: 0, last: None, context }];
    let mut prose = Way { earns: -999, ..ways[0] };

    for (end, piece) in (1..).zip(pieces) {
        // Either this piece is passed over,
        let mut best = ways[end - 1];
        for way in [&mut best, &mut prose] {
            way.earns -= way.context.pass_over(piece);
        }
        if piece.is_words() {
            prose = if best.earns > prose.earns { best } else { prose };
            best = prose;
        }
        // or a verse ends with it, that began a few pieces back.
        for start in starts(&pieces[..end]) {
            let Way { earns, last, mut context } = ways[start];
            if context.place == Place::Alone && end < pieces.len() {
                context.place = Place::AfterProse;
            }
            let (verse, floor) = (&pieces[start..end], best.earns + 1 - earns);
            if let Some((gain, reading)) = weigh(verse, context, floor) {
                let (earns, context) =
                    (earns + gain, context.after(&reading, piece));
                best = Way { earns, last: Some(found.len()), context };
                found.push((Some((start..end, reading)), last));
            }
        }
        ways.push(best);
    }

    // If the text goes on, a few pieces may be left for later.
    let ends = (0..=spare as Bits).zip(ways.iter().rev());
    let best = ends.max_by_key(|(left, way)| way.earns + LEFT_OVER * left);
    let (mut verses, mut last) =
        (Vec::new(), best.and_then(|(_, way)| way.last));
    while let Some(at) = last {
        verses.splice(..0, found[at].0.take());
        last = found[at].1;
    }
    verses
}
// ANCHOR_END: divide

/// Where a verse could begin that ends with the last piece, the nearest first.
fn starts(pieces: &[Piece]) -> Vec<usize> {
    let (mut starts, mut letters) = (Vec::new(), 0);
    let last = &pieces[pieces.len() - 1];
    for (start, first) in pieces.iter().enumerate().rev().take(MOST_PIECES) {
        let before = pieces[..start].last();
        let is_apart =
            last.has_strong_stop() && before.is_none_or(Piece::has_strong_stop);
        letters += first.letters() * usize::from(first.is_words());
        let longest = if is_apart { 40 * LONGEST } else { LONGEST };
        let has_remark = [first, last].iter().any(|p| p.role == Role::Remark);
        let may_be = (1..=longest).contains(&letters) && !has_remark;
        starts.extend(may_be.then_some(start));
        if is_apart && letters > LONGEST
            || before.is_some_and(|p| p.gap == Gap::Wall)
        {
            break;
        }
    }
    starts
}
