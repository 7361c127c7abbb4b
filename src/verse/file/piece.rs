//! A piece: the words from one mark to the next, and the marks that end them.

use std::cell::OnceCell;
use std::ops::Range;

use crate::verse::costs::{self, Bits};
use crate::verse::script::is_letter;

/// Tells one `lg` from another, or one `l` that stands in none.
pub(super) type VerseId = u64;

#[derive(Default)]
pub(super) struct Piece {
    /// The line that it stands on.
    pub line: usize,
    /// As it stands in the file, but for markup.
    pub text: String,
    /// What is left to scan.
    pub words: String,
    pub role: Role,
    /// References and comments that go with it.
    pub remarks: Vec<String>,
    /// How many daṇḍas end it: none, one or two.
    pub dandas: usize,
    /// The number that it carries, in front or behind.
    pub label: Option<String>,
    /// Whether the numbers say that a verse ends here.
    pub is_numbered: bool,
    pub gap: Gap,
    /// The verse that the markup puts it in, if any.
    pub verse: Option<VerseId>,
    /// Whether it scans by itself, once that has been asked.
    pub scans: OnceCell<bool>,
    /// How many letters its words have, likewise.
    pub letters: OnceCell<usize>,
}

#[derive(Clone, Default, PartialEq)]
pub(super) enum Role {
    #[default]
    Words,
    /// Words that may be verse and may not: in brackets, in the margin, or an
    /// opening oṃ. This is how to quote them.
    Aside(String),
    /// A comment, or English.
    Remark,
}

/// What follows a piece and its marks.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    #[default]
    None,
    Line,
    Blank,
    /// The end of what the markup calls a verse.
    Element,
    /// Two blank lines, which no verse runs past.
    Wall,
}

impl Piece {
    pub fn new(line: usize, text: &str, words: &str) -> Self {
        Self { line, text: text.into(), words: words.into(), ..Self::default() }
    }

    /// Makes a remark of some of its words.
    pub fn set_aside(&mut self, span: Range<usize>) {
        self.remarks.push(self.words[span.clone()].into());
        self.words.replace_range(span.clone(), &" ".repeat(span.len()));
    }

    /// How strongly its daṇḍas and its number say that a verse ends here.
    pub fn marks(&self) -> Bits {
        match self.dandas {
            _ if self.is_numbered => costs::NUMBER,
            2 => costs::DOUBLE_DANDA,
            1 => costs::DANDA,
            _ => 0,
        }
    }

    /// The same, with the gap after them.
    pub fn stop(&self) -> Bits {
        match self.gap {
            Gap::None | Gap::Line => self.marks(),
            Gap::Blank => (self.marks() + costs::BLANK).min(costs::VERSE),
            Gap::Element | Gap::Wall => costs::ELEMENT,
        }
    }

    pub fn has_strong_stop(&self) -> bool {
        self.stop() >= costs::DOUBLE_DANDA
    }

    /// Whether it ends its line, or has as good as done so.
    pub fn has_break(&self) -> bool {
        self.gap > Gap::None || self.has_strong_stop()
    }

    pub fn declares(&self) -> bool {
        self.is_numbered || self.label.is_some() || self.gap == Gap::Element
    }

    /// Editors do put a heading in an `l`, before a verse that is whole.
    pub fn may_be_a_heading(&self) -> bool {
        self.letters()
            <= match self.dandas {
                0 => costs::LONGEST_HEADING,
                _ => costs::LONGEST_PADA_OF_SLOKA,
            }
    }

    /// Whether it is too short to be a line of any verse.
    pub fn is_scrap(&self) -> bool {
        self.letters() < costs::SHORTEST_LINE
    }

    /// Whether no mark at all parts it from the next.
    pub fn runs_on(&self) -> bool {
        self.gap == Gap::None && self.dandas == 0
    }

    pub fn is_words(&self) -> bool {
        self.role == Role::Words
    }

    /// Near enough: a daṇḍa counts too, if it is outside ASCII.
    pub fn letters(&self) -> usize {
        let is_sign = |b: &u8| b.is_ascii() && !b.is_ascii_alphabetic();
        *self.letters.get_or_init(|| {
            let signs = self.words.bytes().filter(is_sign).count();
            self.words.chars().count() - signs
        })
    }

    pub fn quoted(&self) -> &str {
        match &self.role {
            Role::Aside(quoted) => quoted,
            _ => self.text.trim(),
        }
    }
}

/// Those that are surely words.
pub(super) fn lines(
    pieces: &[Piece],
) -> impl DoubleEndedIterator<Item = &Piece> + Clone {
    pieces.iter().filter(|piece| piece.is_words())
}

pub(super) fn letters(pieces: &[Piece]) -> usize {
    lines(pieces).map(Piece::letters).sum()
}

/// The text of some pieces, as the file has it.
pub(super) fn text(pieces: &[Piece]) -> String {
    let mut text = String::new();
    for piece in pieces {
        text += &piece.text;
        text.extend((piece.gap > Gap::None).then_some('\n'));
    }
    text.truncate(text.trim_end().len());
    text
}

/// How pieces are listed beside a verse, if they are passed over.
pub(super) fn quotations(pieces: &[Piece]) -> Vec<String> {
    let joins =
        |a: &Piece, b: &Piece| b.is_words() && (a.is_words() || a.runs_on());
    let mut quotations =
        Vec::from_iter(pieces.chunk_by(joins).map(|run| match run {
            [piece] => piece.quoted().into(),
            _ => text(run).trim().to_string(),
        }));
    for Piece { text, remarks, .. } in pieces {
        quotations
            .extend(remarks.iter().filter(|r| !text.contains(*r)).cloned());
    }
    quotations
}

/// Undecodable bytes count, so that they are reported.
pub(super) fn is_wordlike(character: char) -> bool {
    is_letter(character)
        || matches!(character, '\0' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}')
}

pub(super) fn has_words(text: &str) -> bool {
    text.contains(is_wordlike)
}
