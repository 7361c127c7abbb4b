//! Reads all that was typed as one value, or says what was not understood.

use pingala::explain::{joined, notes, pattern};
use pingala::svara;

use super::numbers::{list, number, terms};
use crate::pictures::html::sentence;

// The harmless words. With what the question is about, they are all that is passed over.
const OPENINGS: &str =
    "i got|i get|i think|it's|it’s|that's|there are|she sings|the|a|#|:|=|...|…|`|\"|“";
const NOUNS: &str = "it|that|my answer|answer|number|numbers|row|rows|pattern|patterns|notes|\
    beats|mātrās|matras|मात्राएँ|मात्रा|syllables|ways|count|total|sum";
/// Only straight after a noun: `is` also spells a pattern.
const LINKS: &str = "is|are|of";
const CLOSINGS: &str = "it is|.|?|,|`|\"|”";

/// English words that are also formulas of gaṇas.
const NO_FORMULAS: [&str; 3] = ["by", "my", "try"];

#[derive(PartialEq)]
pub enum Kind {
    Number,
    List,
    /// A list in which each number is one digit, so that they may be run together.
    Digits,
    Sum,
    Pattern,
    Notes,
    /// The choices are parted by commas, and the spellings of each by strokes.
    Choice(String),
}

/// The value in its one plain spelling, or else a request that can be shown to the reader.
pub fn read(kind: &Kind, about: &str, typed: &str) -> Result<String, String> {
    let text = without_harmless(kind, about, typed);
    if let Some(value) = value(kind, text) {
        return value.map_err(|why| sentence(&why));
    }
    let request = match kind {
        _ if typed.trim().is_empty() => "Type an answer first.".into(),
        Kind::Number => "Give just one whole number, or a sum that comes to it.".into(),
        Kind::List | Kind::Digits => "Give just the numbers, with commas between.".into(),
        Kind::Sum => "Give just the numbers, with + between.".into(),
        Kind::Pattern => "Give just one pattern, in one notation.".into(),
        Kind::Notes => "Give just the notes, all named in one way.".into(),
        Kind::Choice(all) => {
            let names = all.split(", ").filter_map(|it| it.split('/').next());
            format!("Answer {}.", joined(names, " or "))
        }
    };
    let words = text.split_whitespace().map(|word| word.trim_matches(['(', ')', ',', ':', ';']));
    let is_stray = |word: &&str| word.contains(char::is_alphabetic) && value(kind, word).is_none();
    let stray = words.filter(is_stray).min_by_key(|word| word.contains(char::is_numeric));
    Err(stray.map_or(request.clone(), |word| format!("“{word}” was not understood. {request}")))
}

/// `None` if the text is no such value, and an error if it is a sum that cannot be worked.
fn value(kind: &Kind, text: &str) -> Option<Result<String, String>> {
    Some(Ok(match kind {
        Kind::Number => return Some(number(text)?.map(|number| number.to_string())),
        Kind::Digits if text.len() > 1 && text.chars().all(char::is_numeric) => {
            joined(list(&joined(text.chars(), " "))?, ", ")
        }
        Kind::List | Kind::Digits => joined(list(text)?, ", "),
        Kind::Sum => joined(terms(text)?, " + "),
        Kind::Pattern if text.split(' ').any(|it| NO_FORMULAS.contains(&&*it.to_lowercase())) => {
            return None;
        }
        Kind::Pattern => pattern(text).ok().filter(|it| !it.is_empty())?.to_string(),
        Kind::Notes => svara::spell(&notes(text).ok()?),
        Kind::Choice(all) => {
            let is_meant = |all: &&str| all.split('/').any(|it| letters(it) == letters(text));
            all.split(", ").find(is_meant)?.split('/').next()?.into()
        }
    }))
}

/// A word as a keyboard without accents has it.
fn letters(word: &str) -> String {
    let plain = [("ā", "a"), ("\u{304}", ""), ("aa", "a"), ("-", ""), (" ", "")];
    plain.iter().fold(word.to_lowercase(), |word, (from, to)| word.replace(from, to))
}

fn without_harmless<'a>(kind: &Kind, about: &str, typed: &'a str) -> &'a str {
    // Beside a number a “!” is a factorial, and anywhere else “no.” may be an answer.
    let (opening, closing) = if *kind == Kind::Number { ("no.", "") } else { ("", "!") };
    let nouns = format!("{about}|{NOUNS}").to_ascii_lowercase();
    let openings = format!("{OPENINGS}|{opening}");
    let closings = format!("{nouns}|{CLOSINGS}|{closing}");
    let mut text = typed.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    loop {
        let small = text.to_ascii_lowercase();
        if let Some(length) = longest(&closings, |word| ends(&small, word)) {
            text = text[..text.len() - length].trim_end();
        } else if let Some(length) = longest(&openings, |word| begins(&small, word)) {
            text = text[length..].trim_start();
        } else if let Some(length) = longest(&nouns, |word| begins(&small, word)) {
            text = text[length..].trim_start();
            text = text[longest(LINKS, |word| begins(text, word)).unwrap_or(0)..].trim_start();
        } else {
            return text;
        }
    }
}

fn longest(words: &str, fits: impl Fn(&str) -> bool) -> Option<usize> {
    words.split('|').filter(|word| !word.is_empty() && fits(word)).map(str::len).max()
}

fn begins(text: &str, word: &str) -> bool {
    text.strip_prefix(word).is_some_and(|rest| are_apart(word, rest))
}

fn ends(text: &str, word: &str) -> bool {
    text.strip_suffix(word).is_some_and(|rest| are_apart(rest, word))
}

/// `27beats` is two words, but `rowan` is one, and `row 57` does not begin with `row 5`.
fn are_apart(left: &str, right: &str) -> bool {
    let both = |is: fn(char) -> bool| left.ends_with(is) && right.starts_with(is);
    !both(char::is_alphabetic) && !both(char::is_numeric)
}
