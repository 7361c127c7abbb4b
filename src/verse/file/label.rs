//! Verse numbers and references: `॥ १ ॥`, `2.47ab`, `Ragh_1.1`, `(Manu 2.1)`.

use std::ops::Range;

use crate::verse::costs::*;
use crate::verse::script::{is_digit, is_letter};

const DOUBLE_DANDAS: [&str; 4] = ["॥", "।।", "||", "//"];
pub(super) const DANDAS: [char; 4] = ['।', '॥', '|', '/'];
pub(super) const OPENERS: [char; 4] = ['(', '[', '{', '<'];
pub(super) const CLOSERS: [char; 4] = [')', ']', '}', '>'];

pub(super) struct Label<'a> {
    /// Where the whole label lies in its line.
    pub span: Range<usize>,
    pub number: &'a str,
    pub is_bracketed: bool,
}

/// The labels in one line, from left to right. Its first `bare` bytes are known to
/// have no digit.
pub(super) fn labels(line: &str, bare: usize) -> Vec<Label<'_>> {
    let (mut labels, mut done) = (Vec::new(), 0);
    while let Some(at) = line[done.max(bare)..].find(is_digit) {
        let start = done.max(bare) + at;
        let (before, rest) = (&line[done..start], &line[start..]);
        let run = leading(rest, |c| is_digit(c) || ".,:-_*@/".contains(c));
        let number = run.trim_end_matches(|c| !is_digit(c));
        let number = number.split_once("//").map_or(number, |parts| parts.0);
        let after = &rest[number.len()..];
        let word = leading(after, is_letter);
        let padas = if "abcdefx".contains(word) { word } else { "" };
        done = start + number.len();
        // One digit may belong to its word: SLP1's e1, Tamil's க2, a drawn-out o3m.
        if before.ends_with(is_letter) && number.chars().count() == 1 {
            continue;
        }
        let bracket = brackets(before, after);
        let name = || name_of_work(before, start == before.len(), number);
        let (back, on) = bracket.unwrap_or_else(|| (name().len(), padas.len()));
        done += on;
        let is_bracketed = bracket.is_some();
        labels.push(Label { span: start - back..done, number, is_bracketed });
    }
    labels
}

pub(super) fn leading(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())]
}

/// How far back and on the brackets round a number reach, unless they hold verse.
pub(super) fn brackets(before: &str, after: &str) -> Option<(usize, usize)> {
    let is_bound = |c| [OPENERS, CLOSERS, DANDAS].as_flattened().contains(&c);
    let opening = &before[before.rfind(is_bound)?..];
    let (end, closer) = after
        .char_indices()
        .take(LONGEST_REFERENCE)
        .find(|&(_, c)| is_bound(c))?;
    (opening.starts_with(OPENERS) && CLOSERS.contains(&closer))
        .then_some((opening.len(), end + 1))
}

/// The end of `before`, if it belongs to the number and not to the verse.
fn name_of_work<'a>(
    before: &'a str,
    opens_line: bool,
    number: &str,
) -> &'a str {
    let words = before.rsplit(DANDAS).next().unwrap_or("");
    let opening = &before[..before.len() - words.len()];
    let gap = words.trim_end().rfind(char::is_whitespace);
    let word = &words[gap.unwrap_or(0)..];
    let is_dotted = number.contains(['.', ',']);
    let is_closing = DOUBLE_DANDAS.iter().any(|end| opening.ends_with(end));
    let is_apart = !opening.is_empty() || opens_line && words.is_ascii();
    let length = words.trim().chars().count();
    // Beside letters with marks, a capital is no sound of its own.
    let is_name =
        word.trim_start().starts_with(char::is_uppercase) && !before.is_ascii();
    match words {
        _ if length == 0 || is_closing && length <= LONGEST_NAME => words,
        _ if is_apart && is_dotted && length <= LONGEST_ABBREVIATION => words,
        _ if word.ends_with('_') || is_name && is_dotted => word,
        _ => "",
    }
}
