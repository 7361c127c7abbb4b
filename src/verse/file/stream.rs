//! Divides a file as it is read, a few pieces at a time.

use std::io::{self, Read};

use super::divide::{Verse, divide};
use super::markup::Source;
use super::passage::{Gatherer, Passage};
use super::piece::{Gap, Piece};
use super::stretch::{
    Context, LONGEST, Place, is_shaped, letters, lines, read,
};
use crate::limits::VERSE_BYTES;
use crate::verse::costs::{BLANK, Bits, DECLARED, DOUBLE_DANDA, NUMBER, SURE};
use crate::verse::metre::{MetreName, Terms};
use crate::verse::script::Scheme;

/// How many pieces are divided at once, if no sure verse comes first.
const WINDOW: usize = 96;

pub(super) struct Stream<R> {
    source: Source<R>,
    intended: Option<MetreName>,
    context: Context,
    place: Place,
    /// How strong a mark each line of the last whole verse had.
    habit: Vec<Bits>,
    passages: Gatherer,
}

impl<R: Read> Iterator for Stream<R> {
    type Item = io::Result<Passage>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            // What follows a verse on its last line may prove to be a gloss on it.
            let next = self.source.pieces().first().map(|piece| piece.line);
            let may_grow = next.is_some() && next == self.passages.verse_ended;
            if self.passages.ready.len() > usize::from(may_grow) {
                self.source.note_progress();
                break;
            } else if !self.source.has(1) {
                self.passages.end_prose(self.context);
                break;
            }
            self.advance();
        }
        let passage = self.passages.ready.pop_front().map(Ok);
        passage.or_else(|| self.source.failure.take().map(Err))
    }
}

impl<R: Read> Stream<R> {
    pub fn new(
        bytes: R,
        given: Option<Scheme>,
        intended: Option<MetreName>,
    ) -> Self {
        let (mut context, habit, passages): (Context, _, _) =
            Default::default();
        context.schemes.given = given;
        let (source, place) = (Source::new(bytes, given), Place::Alone);
        Self { source, intended, context, place, habit, passages }
    }

    /// Reads on to the next sure verse, and divides what comes before it.
    fn advance(&mut self) {
        let (mut end, mut bytes, mut sure) = (0, 0, None);
        let is_full = |end, bytes| end == WINDOW || bytes > 2 * VERSE_BYTES;
        while sure.is_none()
            && !is_full(end, bytes)
            && self.source.has_settled(end + 1)
        {
            bytes += self.source.pieces()[end].text.len();
            end += 1;
            sure = self.sure_verse(end);
            if self.source.pieces()[end - 1].gap == Gap::Wall {
                break;
            }
        }
        if self.place == Place::Alone
            && (sure.is_some()
                || bytes > VERSE_BYTES
                || self.source.has(end + 1))
        {
            self.place = Place::AfterVerse;
        }
        let unsure = &self.source.pieces()
            [..sure.as_ref().map_or(end, |sure| sure.0.start)];
        // The last few wait for the next time, since what follows may matter.
        let waiting =
            end / 8 * usize::from(sure.is_none() && is_full(end, bytes));
        let mut verses = divide(unsure, waiting, self.place, self.context);
        end -= waiting;
        verses.retain(|verse| verse.0.start < end);
        let (mut done, epic) = (0, self.context.terms().epic);
        for (range, mut reading) in verses.into_iter().chain(sure) {
            self.pass_over(range.start - done);
            let pieces =
                Vec::from_iter(self.source.pieces().drain(..range.len()));
            // The verses just before may have shown that this is an epic.
            if let Some(floor) =
                reading.saving().filter(|_| !reading.is_sound())
                && self.context.terms().epic > epic
            {
                let terms =
                    Terms { floor, trust: DECLARED, ..self.context.terms() };
                reading = read(&pieces, self.context.schemes, terms);
            }
            let last = &pieces[range.len() - 1];
            self.context.learn(&reading, last);
            (self.place, done) = (Place::after(last, true), range.end);
            if reading.is_whole() {
                self.habit = lines(&pieces).map(Piece::stop).collect();
            }
            let scan = reading.into_scan(self.intended.as_ref());
            self.passages.verse(pieces, scan, self.context);
        }
        self.pass_over(end.saturating_sub(done));
    }

    fn pass_over(&mut self, count: usize) {
        for piece in self.source.pieces().drain(..count) {
            if piece.is_words() || self.place == Place::InProse {
                self.place = Place::after(&piece, false);
            }
            self.passages.pass_over(piece, self.context);
        }
    }

    /// A whole verse that ends here and needs no rival tried: it is laid out as
    /// the last one was, or else lies between strong marks.
    fn sure_verse(&mut self, end: usize) -> Option<Verse> {
        let (pieces, habit) = (&self.source.pieces()[..end], &self.habit);
        let stop = pieces.last().filter(|last| last.is_words())?.stop();
        let usual =
            habit.last().map_or(NUMBER, |&n| n.clamp(DOUBLE_DANDA, NUMBER));
        let is_habit =
            |pieces| lines(pieces).map(Piece::stop).eq(habit.iter().copied());
        let is_mark = |piece: &Piece| piece.stop() >= stop.min(BLANK);
        let start = match is_habit(pieces) {
            true => 0,
            false if stop < usual => return None,
            false => pieces[..end - 1]
                .iter()
                .rposition(is_mark)
                .map_or(0, |at| at + 1),
        };
        let first = start + pieces[start..].iter().position(Piece::is_words)?;
        // A fault may be a heading, and a shorter verse half of another.
        let verse = &pieces[first..];
        let is_shaped = || first == start && is_shaped(verse);
        if first > 0 && !is_habit(verse) && !is_shaped()
            || letters(verse) > LONGEST
        {
            return None;
        }
        let terms = Terms { floor: SURE, ..self.context.terms() };
        let reading = read(verse, self.context.schemes, terms);
        let is_clear = reading.is_sound() || is_shaped();
        (reading.is_whole() && reading.syllables() > 30 && is_clear)
            .then_some((first..end, reading))
    }
}
