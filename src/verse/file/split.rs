//! Cuts a line of a file into pieces, and takes out its numbers.

use super::label::{
    CLOSERS, DANDAS, Label, OPENERS, brackets, labels, leading,
};
use super::piece::{Piece, Role, has_words, is_wordlike};
use super::speaker::{speaker, three_worlds};
use crate::verse::costs::WORDS_IN_NAME;
use crate::verse::script::{Scheme, is_letter, may_have};

pub(super) const COMMENT_SIGNS: [char; 4] = ['#', '%', ';', '$'];

const OMS: [&str; 7] = ["ॐ", "oṃ ", "oṁ ", "OM ", "Om ", "om ", "ओं "];

/// What sets off a name in a play, or the "and also" before a quotation.
const DASHES: [&str; 4] = ["—", "–", "- ", ": "];

/// Every Indian letter begins with the same byte as Devanagari's a or Grantha's.
const INDIAN_LETTERS: &str = "अ\u{11305}";

/// The pieces of a line, and whether a number stands in front of them.
pub(super) fn split(line: usize, text: &str) -> (Vec<Piece>, bool) {
    // Most of a line is letters and spaces, and one pass over those will do.
    let bare = leading(text, |c| is_letter(c) || c == ' ').len();
    let labels = labels(text, bare);
    let mut words = String::from(text);
    for Label { span, .. } in &labels {
        words.replace_range(span.clone(), &" ".repeat(span.len()));
    }
    let first = words.find(is_wordlike).unwrap_or(words.len());
    let in_front = labels.first().filter(|label| label.span.start < first);
    let in_front = in_front.filter(|_| first < words.len());
    let (mut pieces, mut later, mut start) = (Vec::new(), &labels[..], 0);
    while start < text.len() {
        let (marks, end) = next_marks(&words, start, bare, later);
        let own;
        (own, later) =
            later.split_at(later.partition_point(|l| l.span.start < end));
        let label = own.iter().find(|label| label.span.start >= marks);
        let dandas = dandas(&words[marks..end]);
        // A footnote's mark clings to its word, or keeps beside a single daṇḍa.
        let is_numbered = label.is_some_and(|label| match dandas {
            0 => end == text.len() && label.span.start > marks,
            1 => {
                !label.is_bracketed
                    && words[marks..label.span.start].trim() != ""
            }
            _ => true,
        });
        let label = in_front.filter(|_| end == text.len()).or(label);
        let mut piece = Piece::new(line, &text[start..end], &words[start..end]);
        (piece.dandas, piece.is_numbered) = (dandas, is_numbered);
        piece.label = label.map(|label| label.number.into());
        for name in own.iter().map(|label| text[label.span.clone()].trim()) {
            let name = name.trim_matches(OPENERS).trim_matches(CLOSERS);
            piece.remarks.extend(name.contains(is_letter).then(|| name.into()));
        }
        pieces.push(piece);
        start = end;
    }
    (pieces, in_front.is_some())
}

/// Where the next run of marks begins and ends. It has a daṇḍa, or ends the line.
/// The line's first `bare` bytes are known to have none.
fn next_marks(
    words: &str,
    start: usize,
    bare: usize,
    labels: &[Label],
) -> (usize, usize) {
    let first = words[start..].find(is_wordlike).map(|at| start + at);
    let mut from = first.unwrap_or(words.len()).max(bare);
    let is_mark = |c| DANDAS.contains(&c) || c == '.';
    // Some schemes spell with a dot, and SLP1 with a bar and a slash. In brackets,
    // a dot abbreviates.
    let is_spelling = |at: usize| match words.as_bytes()[at..] {
        [b'.', ..] if words[at + 1..].starts_with(is_letter) => true,
        [b'.', ..] => brackets(&words[start..at], &words[at..]).is_some(),
        [_, next, ..] => {
            next.is_ascii_alphabetic() && words[..at].ends_with(is_letter)
        }
        _ => false,
    };
    let mark = loop {
        match words[from..].find(is_mark).map(|at| from + at) {
            Some(at) if is_spelling(at) => from = at + 1,
            mark => break mark.unwrap_or(words.len()),
        }
    };
    let marks = words[..mark].trim_end_matches(|c| !is_wordlike(c)).len();
    let Some(next) = words[mark..].find(is_wordlike) else {
        return (marks, words.len());
    };
    // An opening bracket or a comment sign belongs to what follows.
    let opens =
        |c| c == ' ' || OPENERS.contains(&c) || COMMENT_SIGNS.contains(&c);
    let end = words[..mark + next].trim_end_matches(opens).len();
    let spans = labels.iter().map(|label| label.span.end);
    (marks, spans.take_while(|&at| at <= mark + next).fold(end, usize::max))
}

fn dandas(marks: &str) -> usize {
    let strokes =
        |sign| usize::from(DANDAS.contains(&sign)) + usize::from(sign == '॥');
    let dots = marks.bytes().filter(|&byte| byte == b'.').count();
    dots.max(marks.chars().map(strokes).sum()).min(2)
}

/// Cuts off a piece's first words, if what follows is of another kind: they or
/// it may be a speaker's name, an oṃ, words in brackets, or an editor's.
pub(super) fn cut_opening(
    piece: &mut Piece,
    given: Option<Scheme>,
) -> Option<Piece> {
    let words = &piece.words;
    let first = words.find(is_wordlike)?;
    let editor = editors_word(words);
    if editor == Some(first) {
        piece.role = Role::Aside(words.trim().into());
        piece.words.retain(|letter| !letter.is_ascii_alphabetic());
        return None;
    }
    // All that follows an editor's word is hers, with any brackets in it.
    let before_editor = &words[..editor.unwrap_or(words.len())];
    let (end, role) = speaker(words, given)
        .map(|(end, name)| (end, Role::Aside(name)))
        .or_else(|| om(words, first, given))
        .or_else(|| set_off_by_signs(before_editor, first))
        .or(editor.map(|at| (at, Role::Words)))?;
    if !has_words(&words[end..]) || !piece.text.is_char_boundary(end) {
        piece.role = role;
        return None;
    }
    let opening = Piece::new(piece.line, &piece.text[..end], &words[..end]);
    piece.text.drain(..end);
    piece.words.drain(..end);
    piece.letters.take();
    Some(Piece { role, verse: piece.verse, ..opening })
}

/// Where a piece's first words end, and what they are.
type Opening = (usize, Role);

fn aside(words: &str, end: usize) -> Opening {
    (end, Role::Aside(words[..end].trim().into()))
}

fn om(words: &str, first: usize, given: Option<Scheme>) -> Option<Opening> {
    let om = OMS.iter().find(|om| words[first..].starts_with(**om))?;
    let end = first + om.len();
    Some(aside(words, end + three_worlds(&words[end..], given)))
}

fn set_off_by_signs(words: &str, first: usize) -> Option<Opening> {
    // Most lines have no bracket or dash at all.
    if !may_have(words, "([{<—–-:") {
        return None;
    }
    bracket(words, first).or_else(|| name_before_dash(words))
}

/// The words in a bracket, or else those that come before it.
fn bracket(words: &str, first: usize) -> Option<Opening> {
    let start = words.find(OPENERS)?;
    let end = start + words[start..].find(CLOSERS)? + 1;
    Some(if start > first { (start, Role::Words) } else { aside(words, end) })
}

fn name_before_dash(words: &str) -> Option<Opening> {
    let (at, dash) = DASHES.iter().find_map(|d| Some((words.find(d)?, d)))?;
    let is_short = words[..at].split_whitespace().count() <= WORDS_IN_NAME;
    is_short.then(|| aside(words, at + dash.len()))
}

/// Where a word in roman letters stands among Indian ones, as `var` does before
/// a variant.
fn editors_word(text: &str) -> Option<usize> {
    let is_indian =
        |word: &&str| word.contains(|c| Scheme::of_block(c).is_some());
    let has_roman = || text.bytes().any(|byte| byte.is_ascii_alphabetic());
    if !may_have(text, INDIAN_LETTERS) || !has_roman() {
        return None;
    }
    let words = text.split(|c| !is_letter(c)).filter(|word| word.len() > 1);
    let (indian, roman): (Vec<_>, Vec<_>) = words.partition(is_indian);
    let word = roman.iter().find(|word| word.is_ascii())?;
    text.find(word).filter(|_| roman.len() <= indian.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::verse::script::{Sound, write};

    #[test]
    fn an_editors_word_is_found_in_every_indian_script() {
        for script in Scheme::ALL.iter().copied().filter(|s| s.is_indian()) {
            let word = write(&[Sound::Short("a")], script);
            assert_eq!(editors_word(&format!("var {word}")), Some(0), "{word}");
        }
    }

    #[test]
    fn every_bracket_and_dash_sets_words_off() {
        let brackets = OPENERS.map(|opener| format!("{opener}rājā) vande"));
        let dashes = DASHES.map(|dash| format!("rājā {dash}vande"));
        for words in brackets.iter().chain(&dashes) {
            assert!(set_off_by_signs(words, 0).is_some(), "{words}");
        }
    }
}
