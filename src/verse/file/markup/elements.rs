//! What the elements of TEI and HTML mean for the text inside them.

use std::mem::{replace, take};

use super::plain::Plain;
use crate::limits::VERSE_BYTES;
use crate::verse::file::piece::{Gap, has_words};
use crate::verse::script::is_among;

/// How deep elements may be nested. Real editions stay under twenty.
pub(super) const DEEPEST: usize = 256;

/// A header, a note, or code. Nothing is said of these.
const HIDDEN: &str = "teiheader note script style";
/// Words that are reported, and not scanned.
const ASIDES: &str = "head trailer label speaker stage fw ref bibl figure del \
    surplus wit witdetail desc title nav footer summary sup rt template";
/// Their children are alternatives, of which one is scanned.
const CHOICES: &str = "choice app rdggrp subst";
const REJECTED: &str = "del note";
/// These alternatives are scanned only if no other is given.
const SECOND_BEST: &str = "sic orig abbr";
const BREAKS: &str = "br lb";
const LINES: &str = "l li dd dt div tr td th";
const BLOCKS: &str = "p lg ab hr h1 h2 h3 h4 h5 h6 pre poem table blockquote \
    details section article body";
const SPACES: &str = "seg caesura";
const OTHERS: &str = "rdg a b i u em strong span font center html";

pub(super) fn is_known(name: &str) -> bool {
    let all = [HIDDEN, ASIDES, CHOICES, BREAKS, LINES, BLOCKS, SPACES, OTHERS];
    all.iter().any(|names| is_among(name, names))
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Inside {
    Nothing,
    Verse,
    Line,
    Aside,
    Hidden,
}

/// Gives the value of a tag's attribute.
pub(super) type Attribute<'a> = &'a dyn Fn(&str) -> Option<String>;

pub(super) struct Element {
    pub name: String,
    pub line: usize,
    inside: Inside,
    choice: Option<Choice>,
}

#[derive(Clone, Copy, PartialEq)]
enum Choice {
    Open,
    /// A second best has been taken, from this byte of the line on.
    Meanwhile(usize),
    Made,
}

#[derive(Default)]
pub(super) struct Elements {
    pub plain: Plain,
    pub open: Vec<Element>,
    /// XML closes every element. Of HTML's, we keep only those that matter.
    pub is_xml: bool,
    /// The words of this line, those set aside, and where it began.
    text: String,
    aside: String,
    start: usize,
    /// The kind of break that came last, if no words have come since.
    last_break: Option<char>,
    /// The lines so far of a verse that is given in parts.
    parts: Vec<(usize, String)>,
    /// Whether we are in a part that is not its last.
    is_unfinished: bool,
}

impl Elements {
    fn inside(&self) -> Inside {
        self.open.last().map_or(Inside::Nothing, |element| element.inside)
    }

    pub fn is_hiding(&self) -> bool {
        self.inside() == Inside::Hidden
    }

    /// Takes a start tag, whose name is in lower case.
    pub fn enter(&mut self, line: usize, name: &str, attribute: Attribute) {
        // HTML forgives a footnote's mark that is never closed.
        self.open.pop_if(|last| {
            last.name == "sup" && !self.is_xml && is_among(name, BLOCKS)
        });
        let (outer, is) = (self.inside(), |key, value| {
            attribute(key).is_some_and(|own| own == value)
        });
        let inside = outer.max(self.own_kind(name, attribute));
        if name == "lg" && outer == Inside::Nothing {
            let is_linked = |key, part| {
                attribute(key).is_some() || is("part", part) || is("part", "M")
            };
            // A first part gives up on any verse before it that was never finished.
            if is_linked("prev", "F") != is_linked("next", "I") {
                self.release_parts();
            }
            self.is_unfinished = is_linked("next", "I");
        }
        let is_last_part =
            name == "lg" && (is("part", "F") || attribute("prev").is_some());
        if inside != Inside::Hidden && !is("break", "no") && !is_last_part {
            self.lay_out(name, true);
        }
        let choice = is_among(name, CHOICES).then_some(Choice::Open);
        let matters = inside != outer || choice.is_some();
        if self.is_xml || matters && self.open.len() < DEEPEST {
            let name = name.into();
            self.open.push(Element { name, line, inside, choice });
        }
    }

    fn own_kind(&mut self, name: &str, attribute: Attribute) -> Inside {
        let parent = self.open.last_mut();
        let is_restored = parent.as_ref().is_some_and(|p| p.name == "restore");
        let is_rejected = match parent.and_then(|p| p.choice.as_mut()) {
            None => name == "rdg",
            Some(_) if is_among(name, REJECTED) => true,
            Some(choice @ Choice::Open) if is_among(name, SECOND_BEST) => {
                *choice = Choice::Meanwhile(self.text.len());
                // So that no line end hands it on before the choice is made.
                return Inside::Line;
            }
            Some(_) if is_among(name, SECOND_BEST) => true,
            Some(choice) => {
                if let Choice::Meanwhile(at) = *choice
                    && self.text.is_char_boundary(at)
                {
                    self.text.truncate(at);
                }
                replace(choice, Choice::Made) == Choice::Made
            }
        };
        match name {
            _ if is_rejected || is_among(name, HIDDEN) => Inside::Hidden,
            // Such an apparatus stands beside its text, and not round it.
            "app" if attribute("from").or(attribute("loc")).is_some() => {
                Inside::Hidden
            }
            "head" if !self.is_xml => Inside::Nothing,
            "lg" | "l" if attribute("xml:lang") == Some("en".into()) => {
                Inside::Aside
            }
            "lg" => Inside::Verse,
            "l" => Inside::Line,
            _ if is_among(name, ASIDES) && !is_restored => Inside::Aside,
            _ => Inside::Nothing,
        }
    }

    pub fn leave(&mut self, name: &str) {
        let inside = self.inside();
        if let Some(at) = self.open.iter().rposition(|open| open.name == name) {
            self.open.truncate(at);
        }
        if inside != Inside::Hidden {
            self.aside.extend((self.inside() < inside).then_some(' '));
            self.lay_out(name, false);
        }
        if (inside, self.inside()) == (Inside::Verse, Inside::Nothing)
            && !take(&mut self.is_unfinished)
        {
            self.plain.queue.gap(Gap::Element);
        }
    }

    /// The parts of a verse are kept back until the last, since commentary may
    /// come between them.
    fn release_parts(&mut self) {
        self.lay_out("p", true);
        for (line, text) in take(&mut self.parts) {
            self.plain.read(line, &text);
        }
    }

    fn lay_out(&mut self, name: &str, is_start: bool) {
        // In other XML, we can only suppose that each field stands apart.
        let is_tei = self.open.first().is_none_or(|root| {
            root.name.starts_with("tei") || is_known(&root.name)
        });
        if is_among(name, SPACES) && !is_start {
            self.text.push(' ');
        } else if is_among(name, BREAKS)
            && is_start
            && self.inside() != Inside::Line
        {
            self.break_line('<');
        } else if is_among(name, LINES) {
            self.end_line();
        } else if is_among(name, BLOCKS) || !is_tei && !is_known(name) {
            self.end_line();
            self.plain.queue.gap(Gap::Blank);
        }
        self.last_break.take_if(|last| *last == '\n');
    }

    pub fn add(&mut self, line: usize, text: &str) {
        let inside = self.inside();
        let is_between =
            self.open.last().is_some_and(|last| last.choice.is_some());
        if inside == Inside::Hidden || is_between && text.trim().is_empty() {
            return;
        }
        for (line, part) in (line..).zip(text.split_inclusive('\n')) {
            if !has_words(&self.text) && !has_words(&self.aside) {
                self.start = line;
            }
            let is_aside = inside == Inside::Aside;
            let words = if is_aside { &mut self.aside } else { &mut self.text };
            words.extend(part.split_terminator('\n'));
            words.extend(part.ends_with('\n').then_some(' '));
            if words.len() > VERSE_BYTES {
                self.end_line();
            } else if part.ends_with('\n') && inside <= Inside::Verse {
                self.break_line('\n');
            }
        }
    }

    /// Two breaks of one kind make a blank line.
    fn break_line(&mut self, kind: char) {
        self.end_line();
        match self.last_break {
            Some(last) if last == kind && self.inside() != Inside::Verse => {
                self.plain.queue.gap(Gap::Blank)
            }
            Some('<') => {}
            _ => self.last_break = Some(kind),
        }
    }

    fn end_line(&mut self) {
        let (text, aside) = (take(&mut self.text), take(&mut self.aside));
        if !text.trim().is_empty() {
            self.last_break = None;
            match self.is_unfinished && self.parts.len() < DEEPEST {
                true => self.parts.push((self.start, text)),
                false => self.plain.read(self.start, text.trim()),
            }
        }
        if has_words(&aside) {
            self.plain.queue.remark(self.start, aside.trim());
        }
    }

    /// Hands on whatever has been kept back.
    pub fn finish(&mut self) {
        self.release_parts();
        self.plain.queue.finish();
    }
}
