//! What a file has led us to expect, by some point in it.

use super::look::Place;
use super::piece::Piece;
use crate::verse::costs::*;
use crate::verse::metre::{SLOKA, Terms};
use crate::verse::reading::{Reading, Schemes};
use crate::verse::script::Scheme;

#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    pub place: Place,
    pub schemes: Schemes,
    /// Whether the last whole verse, or a part since, had a number or an element.
    pub declares: bool,
    epic: Bits,
}

impl Context {
    pub fn new(given: Option<Scheme>) -> Self {
        Self { schemes: Schemes { given, usual: None }, ..Self::default() }
    }

    pub fn terms(self) -> Terms {
        Terms { epic: self.epic.min(AMONG_EPIC), ..Terms::PLAIN }
    }

    /// Moves past a verse.
    pub fn after(mut self, verse: &Reading, last: &Piece) -> Self {
        let is_ended = last.has_strong_stop();
        self.place = if is_ended { Place::AfterVerse } else { Place::InRun };
        self.declares = last.declares() || self.declares && !verse.is_whole();
        let Some(fit) = &verse.fit else { return self };
        self.schemes.usual = Some(verse.scheme);
        self.epic = match fit.name() {
            _ if fit.is_epic && fit.is_whole => self.terms().epic + AMONG_EPIC,
            Some(SLOKA) => self.epic + Bits::from(self.epic < AMONG_SLOKAS),
            _ => (self.epic - Bits::from(verse.is_sound())).max(0),
        };
        self
    }

    /// Moves past a piece that is in no verse, and says what that costs.
    pub fn pass_over(&mut self, piece: &Piece) -> Bits {
        let cost = match self.place {
            Place::InProse => 0,
            _ if !piece.is_words() => return 0,
            Place::AfterProse => 0,
            Place::Alone | Place::AfterVerse => PROSE,
            Place::InRun => SUDDEN_PROSE,
        };
        let is_ended = piece.has_break();
        self.place = if is_ended { Place::AfterProse } else { Place::InProse };
        cost
    }
}
