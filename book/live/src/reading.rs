//! What the box of `try.html` has made of a text, and how that is shown.

use std::cell::RefCell;

use pingala::explain::joined;
use pingala::uddishta;
use pingala::verse::{Passage, Scan};

use crate::advice::Advice;
use crate::pictures::html::{escape, in_own_script, paragraph, with_commas};
use crate::pictures::scansion::card::{self, Card};
use crate::pictures::scansion::entries::Entry;
use crate::pictures::scansion::links::try_address;
use crate::pictures::scansion::{faults, wording};
use crate::{Answer, json};

/// How many cards are drawn in full, and how many of anything a sentence names.
const FEW: usize = 4;

const VEDIC: &str = "A Vedic mantra or a song follows other rules, most of which \
    <a href=\"scanning.html#what-it-leaves-out\">the scanner leaves out</a>.";

thread_local! {
    /// The cards of the last reading. Those of a long list are drawn as they are unfolded.
    static CARDS: RefCell<Vec<Card>> = const { RefCell::new(Vec::new()) };
}

/// What a text was read as.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    Row,
    Pattern,
    Name,
    Verse,
    #[default]
    Other,
}

#[derive(Default)]
pub struct Reading {
    pub kind: Kind,
    pub cards: Vec<Card>,
    /// How each passage opens that is not verse.
    pub asides: Vec<String>,
    /// Names of metres that the text resembles.
    pub like: Vec<&'static str>,
    pub advice: Advice,
    pub may_be_vedic: bool,
}

impl Reading {
    pub fn of(kind: Kind, cards: Vec<Card>) -> Self {
        Self { kind, cards, ..Self::default() }
    }

    pub fn unread(advice: Advice) -> Self {
        Self { advice, ..Self::default() }
    }

    pub fn has_metre(&self) -> bool {
        self.cards.iter().filter_map(Card::scan).any(is_regular)
    }

    /// Gives the page its `summary` and its `html`, and keeps the cards for [`unfolded`].
    pub fn show(self, examples: &str) -> Answer {
        let (summary, html) = (json::quoted(&self.summary()), json::quoted(&self.draw(examples)?));
        CARDS.set(self.cards);
        Ok(json::object(&[("summary", summary), ("html", html)]))
    }

    /// The whole answer in a sentence, which a screen reader speaks as it changes.
    fn summary(&self) -> String {
        match (self.kind, &self.cards[..]) {
            _ if !self.advice.taken.is_empty() => self.advice.taken.into(),
            (Kind::Row, [Card::Patterns(patterns)]) => {
                let (length, row) = (patterns[0].len(), uddishta::row(&patterns[0]));
                format!("Read as a length, {length}, and a row, {}.", with_commas(&row))
            }
            (Kind::Pattern, _) => "Read as a pattern.".into(),
            (Kind::Name, [_]) => "Read as the name of a metre.".into(),
            (Kind::Name, cards) => format!("{} metres go by this name.", cards.len()),
            (_, [card]) if card.scan().is_some() => {
                let scheme = card.scan().map(|scan| wording::scheme(scan.scheme));
                format!("Read as {}: {}.", scheme.unwrap_or_default(), in_words(card))
            }
            (_, cards) => tally(cards),
        }
    }

    fn draw(&self, examples: &str) -> Answer {
        let mut html = String::new();
        if !self.advice.to_try.is_empty() {
            html += &paragraph("notice", &escape(&self.advice.to_try));
        }
        if !self.like.is_empty() {
            let link = |name: &&str| format!("<a href=\"{}\">{name}</a>", try_address(name));
            let links = joined(self.like.iter().map(link), ", ");
            html += &paragraph("notice", &format!("Did you mean {links}?"));
        }
        if self.may_be_vedic && !self.has_metre() {
            html += &paragraph("remark", VEDIC);
        }
        if self.cards.len() > FEW {
            html += &list(&self.cards);
        } else {
            for card in &self.cards {
                html += &card.draw(examples)?;
            }
        }
        // What was found comes before a doubt about it.
        if self.may_be_vedic && self.has_metre() {
            html += &paragraph("remark", VEDIC);
        }
        if !self.asides.is_empty() {
            let quoted = |words: &String| format!("“{}”", escape(words));
            let mut shown = joined(self.asides.iter().take(FEW).map(quoted), ", ");
            if self.asides.len() > FEW {
                shown += &format!(", and {} more", self.asides.len() - FEW);
            }
            html += &paragraph("remark", &format!("Set aside as not verse: {shown}."));
        }
        Ok(html)
    }
}

/// One card of the list that was last shown.
pub fn unfolded(number: usize, examples: &str) -> Answer {
    CARDS.with_borrow(|cards| Ok(cards.get(number).ok_or("that card is gone")?.draw(examples)?))
}

/// Enough of a passage to know it by.
pub fn opening(passage: &Passage) -> String {
    let first_line = passage.text.trim().lines().next().unwrap_or_default();
    first_line.chars().take(80).collect()
}

fn in_words(card: &Card) -> String {
    card.verdict(|entry: Entry| entry.metre().into())
}

/// How many verses there are in each of the commonest metres.
fn tally(cards: &[Card]) -> String {
    let mut counts: Vec<(String, usize)> = Vec::new();
    for card in cards {
        let kind = match card.scan().map(|scan| (scan, &scan.metre)) {
            Some((scan, Some(metre))) if card::is_casual(scan) => {
                format!("probably in {}", metre.name)
            }
            Some((_, Some(metre))) => format!("in {}", metre.name),
            Some((scan, None)) if card::is_verse(scan) => "in no named metre".into(),
            _ => "not understood".into(),
        };
        match counts.iter_mut().find(|(known, _)| *known == kind) {
            Some((_, count)) => *count += 1,
            None => counts.push((kind, 1)),
        }
    }
    let mut told = Vec::new();
    while let Some(most) = (0..counts.len()).rev().max_by_key(|&i| counts[i].1) {
        if told.len() == FEW {
            told.push("and others".into());
            break;
        }
        let (kind, count) = counts.remove(most);
        told.push(format!("{} {kind}", with_commas(&count)));
    }
    format!("{} verses: {}.", with_commas(&cards.len()), told.join(", "))
}

/// Every card folded, in a template, from which `theme/cards.js` takes some at a time.
fn list(cards: &[Card]) -> String {
    let folded: String = cards.iter().enumerate().map(folded).collect();
    let filter = match cards.iter().filter(|card| needs_a_look(card)).count() {
        0 => String::new(),
        count => format!("<label><input type=\"checkbox\"> Only the {count} to look at</label>"),
    };
    format!(
        "{filter}<div class=\"cards\"></div><button class=\"more\">Show more</button>\
         <template>{folded}</template>"
    )
}

fn folded((number, card): (usize, &Card)) -> String {
    let mut summary = format!("<b>{}</b>", in_words(card));
    if let Card::Verse(passage) = card {
        let (line, opening) = (passage.line, in_own_script(&opening(passage)));
        summary = format!("<span class=\"line-number\">line {line}</span>{summary}{opening}");
    }
    let class = if needs_a_look(card) { " class=\"needs-a-look\"" } else { "" };
    format!("<details data-card=\"{number}\"><summary{class}>{summary}</summary></details>")
}

/// Whether it has a metre, with a name or without.
fn is_regular(scan: &Scan) -> bool {
    scan.metre.is_some() || !scan.unnamed.is_empty()
}

fn needs_a_look(card: &Card) -> bool {
    let Card::Verse(passage) = card else { return false };
    let Ok(scan) = &passage.scan else { return true };
    !is_regular(scan) || !faults::found_in(scan).is_empty() || !card::notes(scan).is_empty()
}
