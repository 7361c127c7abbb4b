//! Divides a file as it is read, a few pieces at a time.

use std::io::{self, Read};
use std::mem::replace;

use super::context::Context;
use super::divide::{Verse, divide};
use super::look::{LONGEST, Place, is_even, is_shaped};
use super::markup::Source;
use super::passage::{Gatherer, Passage};
use super::piece::{Gap, Piece, letters, lines};
use super::stretch::read;
use crate::limits::VERSE_BYTES;
use crate::verse::costs::{BLANK, Bits, DOUBLE_DANDA, NUMBER, SURE};
use crate::verse::metre::{MetreName, Terms};
use crate::verse::reading::Reading;
use crate::verse::script::Scheme;

/// How many pieces are divided at once, if no sure verse comes first.
const WINDOW: usize = 48;

pub(super) struct Stream<R> {
    source: Source<R>,
    intended: Option<MetreName>,
    context: Context,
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
                self.passages.end_prose();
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
        let (source, passages) =
            (Source::new(bytes, given), Gatherer::default());
        let (context, habit) = (Context::new(given), Vec::new());
        Self { source, intended, context, habit, passages }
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
        let is_more = sure.is_some() || bytes > VERSE_BYTES;
        if self.context.place == Place::Alone
            && (is_more || self.source.has(end + 1))
        {
            self.context.place = Place::AfterVerse;
        }
        // The last few wait for the next time, since what follows may matter.
        let (unsure, spare) = match &sure {
            Some((range, _)) => (range.start, 0),
            None => (end, end / 4 * usize::from(is_full(end, bytes))),
        };
        let pieces = &self.source.pieces()[..unsure];
        let (mut verses, mut done) = (divide(pieces, spare, self.context), 0);
        verses.retain(|verse| verse.0.start < end - spare);
        for (range, reading) in verses.into_iter().chain(sure) {
            self.pass_over(range.start - replace(&mut done, range.end));
            let pieces = self.source.pieces().drain(..range.len()).collect();
            self.hand_on(pieces, reading);
        }
        self.pass_over((end - spare).saturating_sub(done));
    }

    fn hand_on(&mut self, pieces: Vec<Piece>, reading: Reading) {
        self.context = self.context.after(&reading, &pieces[pieces.len() - 1]);
        if reading.is_whole() {
            self.habit = lines(&pieces).map(Piece::stop).collect();
        }
        self.passages.verse(pieces, reading.into_scan(self.intended.as_ref()));
    }

    fn pass_over(&mut self, count: usize) {
        self.passages.schemes = self.context.schemes;
        for piece in self.source.pieces().drain(..count) {
            self.context.pass_over(&piece);
            self.passages.pass_over(piece);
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
            false => end - 1 - pieces[..end - 1].rsplit(is_mark).next()?.len(),
        };
        let first = start + pieces[start..].iter().position(Piece::is_words)?;
        let (verse, is_even) = (&pieces[first..], is_even(&pieces[first..]));
        let is_likely = first == 0 || is_even || is_habit(verse);
        if !is_likely || letters(verse) > LONGEST {
            return None;
        }
        let terms = Terms { floor: SURE, ..self.context.terms() };
        let reading = read(verse, self.context.schemes, terms);
        // Faults may be a heading, and a shorter verse half of another.
        let faults = reading.fit.as_ref().filter(|fit| fit.is_whole)?.faults();
        let is_clear = reading.is_sound()
            || faults < 4 && first == start && is_even && is_shaped(verse);
        (is_clear && reading.syllables() > 30).then_some((first..end, reading))
    }
}
