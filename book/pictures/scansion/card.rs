//! One answer of `try.html`: a metre, its lines, their faults, and a line's place in the list.
//! `theme/cards.js` makes its buttons work.

use pingala::explain::joined;
use pingala::verse::{Note, Passage, Scan, Scheme};
use pingala::{Error, Pattern, gana, uddishta};

use super::entries::Entry;
use super::examples::Example;
use super::faults::{self, Faults};
use super::line::{Line, WHY};
use super::links::{to_entry, to_metre};
use super::{rows, wording};
use crate::pictures::html::{escape, paragraph, sentence, with_commas, with_shapes};

/// A longer line is drawn smaller.
const LONGEST_AT_FULL_SIZE: usize = 18;

pub enum Card {
    /// One for each line.
    Patterns(Vec<Pattern>),
    Metre(Entry),
    Verse(Box<Passage>),
}

impl Card {
    pub fn scan(&self) -> Option<&Scan> {
        match self {
            Self::Verse(passage) => passage.scan.as_ref().ok(),
            _ => None,
        }
    }

    pub fn entry(&self) -> Option<Entry> {
        match self {
            Self::Patterns(patterns) => Entry::with_padas(patterns).next(),
            Self::Metre(entry) => Some(*entry),
            Self::Verse(_) => Entry::of(self.scan()?),
        }
    }

    /// What it is, in a few words. The metre is written by `name`.
    pub fn verdict(&self, name: fn(Entry) -> String) -> String {
        let Some(entry) = self.entry() else { return self.verdict_without_a_name() };
        let named = name(entry);
        let variety = match self.scan() {
            Some(scan) if is_casual(scan) => return format!("probably {named}"),
            Some(scan) if !faults::found_in(scan).is_empty() => {
                return format!("nearest to {named}");
            }
            Some(scan) => scan.metre.as_ref().and_then(|metre| metre.variety.as_deref()),
            None => entry.variety(),
        };
        match variety {
            Some(variety) => format!("{named} ({variety})"),
            None => named,
        }
    }

    fn verdict_without_a_name(&self) -> String {
        match (self, self.scan()) {
            (Self::Patterns(all), _) if all.len() == 1 && all[0].len() == 3 => {
                format!("the gaṇa {}", gana::formula(&all[0]))
            }
            (Self::Patterns(_), _) => "a pattern with no name".into(),
            (_, None) => "cannot be read".into(),
            (_, Some(scan)) if !scan.unnamed.is_empty() => "regular, but with no name".into(),
            (_, Some(scan)) if is_verse(scan) => "no named metre".into(),
            _ => "its syllables, weighed".into(),
        }
    }

    /// The `examples` are a list of [`Example`]s.
    pub fn draw(&self, examples: &str) -> Result<String, Error> {
        let body = match self {
            Self::Patterns(patterns) => Body::of_patterns(patterns, self.entry(), examples),
            Self::Metre(entry) => Body::of_metre(*entry, examples),
            Self::Verse(passage) => match &passage.scan {
                Ok(scan) => Body::of_verse(scan),
                Err(error) => return Ok(paragraph("notice", &escape(&wording::error(error)))),
            },
        };
        let verdict = self.verdict(to_entry);
        Ok(format!(
            "<div class=\"card\"><div class=\"card-head\"><h2>{verdict}</h2></div>{}</div>",
            body.draw()?
        ))
    }
}

/// Whether it has a metre or, failing that, lines of like length whose weights can be trusted.
pub fn is_verse(scan: &Scan) -> bool {
    let lengths = || scan.padas.iter().map(|pada| pada.weights.len()).filter(|&length| length > 4);
    let longest = lengths().max().unwrap_or(0);
    let is_shaped = lengths().filter(|length| 3 * length >= 2 * longest).count() > 1;
    scan.metre.is_some() || !is_casual(scan) && (is_shaped || !scan.unnamed.is_empty())
}

pub fn is_casual(scan: &Scan) -> bool {
    scan.scheme == Scheme::Casual
}

/// What else needs a look, as sentences. That a guess is a guess, the card says in its own way.
pub fn notes(scan: &Scan) -> Vec<String> {
    let notes = scan.notes.iter().filter(|&note| *note != Note::UnmarkedLength);
    let notes = notes.map(wording::note).chain(scan.doubt.map(wording::doubt));
    notes.map(|note| sentence(&note)).collect()
}

/// All that stands under a card's heading. Its strings are HTML.
#[derive(Default)]
struct Body {
    above: String,
    lines: Vec<Line>,
    faults: Faults,
    remarks: Vec<String>,
}

impl Body {
    fn of_patterns(patterns: &[Pattern], entry: Option<Entry>, examples: &str) -> Self {
        let caesuras = |length| entry.map_or(&[][..], |entry| entry.caesuras(length));
        let mut body = Self::default();
        let words = entry.and_then(|entry| body.quote(entry, examples));
        for (i, pattern) in patterns.iter().enumerate() {
            let line = Line::new(pattern, caesuras(pattern.len()));
            body.lines.push(match &words {
                Some(scan) => line.spelt(&scan.padas[i % scan.padas.len()], &[Scheme::Iast]),
                None => line,
            });
        }
        body
    }

    fn of_metre(entry: Entry, examples: &str) -> Self {
        let mut body = match entry {
            Entry::Fixed(metre) => Self::of_patterns(&metre.padas, Some(entry), examples),
            Entry::Family(family) => {
                let above = format!("<p>{} For example:</p>", with_shapes(family.rule));
                let mut body = Self { above, ..Self::default() };
                if let Some(scan) = body.quote(entry, examples) {
                    body.lines = Line::all_of(&scan, &[Scheme::Iast]);
                } else if let Some(scan) =
                    Example::find(examples, entry).and_then(|it| it.scan(entry))
                {
                    body.lines = Line::all_of(&scan, &[]);
                }
                body
            }
        };
        let synonyms = joined(entry.synonyms(), ", ");
        if !synonyms.is_empty() {
            body.above.insert_str(0, &format!("<p>Also called {synonyms}.</p>"));
        }
        body
    }

    /// Scans the book's words in a metre, if it has any, and says whose they are.
    fn quote(&mut self, entry: Entry, examples: &str) -> Option<Scan> {
        let example = Example::find(examples, entry).filter(|it| !it.source.is_empty())?;
        let scan = example.scan(entry)?;
        self.remarks.push(format!(
            "The words are from {}:<br><i lang=\"sa-Latn\">{}</i>",
            escape(example.source),
            escape(example.text).replace('/', "<br>").replace(" |", "&nbsp;|"),
        ));
        Some(scan)
    }

    fn of_verse(scan: &Scan) -> Self {
        // A guess is spelt with the long vowels that it supposes.
        let scheme = if is_casual(scan) { Scheme::Iast } else { scan.scheme };
        let mut body = Self { lines: Line::all_of(scan, &[scheme]), ..Self::default() };

        body.faults = Faults::of(scan, scheme);
        if is_casual(scan) {
            body.above += &paragraph("notice", &guess(scan));
        }
        if let Some(freer) = scan.metre.as_ref().and_then(|metre| metre.freer) {
            let words = format!("As it stands it is a sound {}, a freer metre.", to_metre(freer));
            body.above += &paragraph("notice", &words);
        }
        body.above.extend(notes(scan).iter().map(|note| paragraph("notice", &escape(note))));

        if let Some(Entry::Family(family)) = Entry::of(scan) {
            body.remarks.push(with_shapes(family.rule));
        }
        for words in &scan.skipped {
            body.remarks.push(format!("Set aside as not verse: “{}”.", escape(words.trim())));
        }
        body
    }

    fn draw(mut self) -> Result<String, Error> {
        let Some(first) = self.lines.first() else { return Ok(self.above) };
        let place = rows::place(&first.weights.clone().into(), &self.title(1))?;
        let lines: String = (1..=self.lines.len()).map(|number| self.line(number)).collect();
        let is_long = self.lines.iter().any(|line| line.weights.len() > LONGEST_AT_FULL_SIZE);
        let size = if is_long { " long" } else { "" };
        let why = if first.is_spelt() { WHY } else { "" };
        if self.lines.iter().any(|line| !line.caesuras.is_empty()) {
            self.remarks.insert(0, "The double bar is the caesura, where the voice pauses.".into());
        }
        let remarks: String = self.remarks.iter().map(|it| paragraph("remark", it)).collect();
        Ok(format!(
            "{}{}<div class=\"scansion timed{size}\">{lines}{why}</div>{remarks}\
             <div class=\"line-place\">{place}</div>",
            self.faults.at_the_head(),
            self.above,
        ))
    }

    fn title(&self, number: usize) -> String {
        if self.lines.len() > 1 { format!("Line {number}") } else { "Its place".into() }
    }

    /// A line, under a button that shows its place in the list.
    fn line(&self, number: usize) -> String {
        let (line, title) = (&self.lines[number - 1], self.title(number));
        let (pattern, length) = (joined(&line.weights, ""), line.weights.len());
        let named = if self.lines.len() > 1 { format!("{title} · ") } else { "".into() };
        let noun = if length == 1 { "syllable" } else { "syllables" };
        let faults = self.faults.under(number);
        format!(
            "<div class=\"line\"><p class=\"line-head\"><span>{named}{length} {noun}</span>\
             <button class=\"row\" aria-pressed=\"{}\" data-pattern=\"{pattern}\" \
             data-title=\"{title}\">row {}</button></p>{}{faults}</div>",
            number == 1,
            with_commas(&uddishta::row(&line.weights)),
            line.draw(),
        )
    }
}

fn guess(scan: &Scan) -> String {
    let mut words = String::from("This is a guess, since the long vowels are not marked. ");
    if let Some(guess) = &scan.guess {
        let spoken = |&(pada, at): &(usize, usize)| scan.padas[pada - 1].syllables()[at - 1];
        let long = joined(guess.lengthened.iter().map(spoken), ", ");
        if !long.is_empty() {
            words += &format!("It takes these as long: <i lang=\"sa-Latn\">{long}</i>. ");
        }
        if let Some(rival) = guess.rival {
            words += &format!("It could also be {}. ", to_metre(rival));
        }
    }
    words + "To be sure, write every long vowel double, as aa, ii and uu, or as ā, ī and ū."
}
