//! Divides pieces into verses and the rest, in the way that earns most.
//!
//! This is how TeX breaks a paragraph into lines. Nothing has to recognise a
//! heading, a gloss or a colophon, since they earn nothing.

use std::ops::Range;

use super::context::Context;
use super::look::Place;
use super::piece::Piece;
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
    /// Where its last verse ends.
    last: usize,
    /// What it leads us to expect.
    context: Context,
}

/// The best way up to each point, with any verse that ends there.
fn ways(pieces: &[Piece], context: Context) -> Vec<(Way, Option<Verse>)> {
    let mut ways = vec![(Way { earns: 0, last: 0, context }, None)];
    // The best so far that ends in prose.
    let mut prose = Way { earns: -999, ..ways[0].0 };

    for (end, piece) in (1..).zip(pieces) {
        // Either this piece is passed over,
        let (mut best, mut verse) = (ways[end - 1].0, None);
        best.earns -= best.context.pass_over(piece);
        prose.earns -= prose.context.pass_over(piece);
        if piece.is_words() {
            prose = if best.earns > prose.earns { best } else { prose };
            best = prose;
        }
        // or a verse ends with it, that began a few pieces back.
        for start in (0..end).rev().take(MOST_PIECES) {
            let Way { earns, mut context, .. } = ways[start].0;
            // Only the whole input counts as given.
            if context.place == Place::Alone && end < pieces.len() {
                context.place = Place::AfterProse;
            }
            let (stretch, need) = (&pieces[start..end], best.earns + 1 - earns);
            if let Some((gain, reading)) = weigh(stretch, context, need) {
                let context = context.after(&reading, piece);
                best = Way { earns: earns + gain, last: end, context };
                verse = Some((start..end, reading));
            }
        }
        ways.push((best, verse));
    }
    ways
}
// ANCHOR_END: divide

/// Follows the best way back. If the text goes on, it may leave some `spare`.
pub(super) fn divide(
    pieces: &[Piece],
    spare: usize,
    context: Context,
) -> Vec<Verse> {
    let (mut ways, mut verses) = (ways(pieces, context), Vec::new());
    let ends = (0..).zip(ways.iter().rev().take(1 + spare));
    let best = ends.max_by_key(|(left, (way, _))| way.earns + LEFT_OVER * left);
    let mut last = best.map_or(0, |(_, (way, _))| way.last);
    while let Some((range, reading)) = ways[last].1.take() {
        last = ways[range.start].0.last;
        verses.insert(0, (range, reading));
    }
    verses
}
