//! The clues that tell the schemes apart.

use super::casual::foreign_words;
use super::scheme::Scheme::{self, *};
use super::sign::is_letter;
use super::tidy::has_any;
use crate::verse::costs::*;

const ITRANS_CLUES: &str = "aa sh ~ ^ ii uu Sh Ch chh RRi RRI LLi JN GY";

const LONG_VOWELS: &str = "ā ī ū Ā Ī Ū â î û \u{304} \u{302}";

const LONG_E_OR_O: &str = "ē ō Ē Ō ḗ ṓ e\u{304} o\u{304} E\u{304} O\u{304}";

/// The schemes that a text might be in, the likeliest first. Where the text
/// gives no clue, that is the `usual` one of its file.
pub(crate) fn candidates(text: &str, usual: Option<Scheme>) -> Vec<Scheme> {
    let mut counts = [0; Scheme::ALL.len()];
    letters(text).take(LETTERS_TO_TELL_SCRIPT).for_each(|letter| {
        counts[Scheme::of_block(letter).unwrap_or(Iast) as usize] += 1;
    });
    let commonest =
        Scheme::ALL.iter().rev().max_by_key(|&&s| counts[s as usize]);
    let mut marked = letters(text).filter(|letter| !letter.is_ascii());
    match commonest {
        _ if text.is_ascii() || marked.next().is_none() => {
            in_ascii(text, usual)
        }
        Some(&script) if script != Iast => vec![script],
        // One marked letter among meaningful capitals may be a stray.
        _ if marked.next().is_none() && has_inner_capital(text) => {
            [in_ascii(text, usual), vec![Iast]].concat()
        }
        _ if has_any(text, LONG_E_OR_O) => vec![Iso15919, Iast],
        // Some mark their consonants, and leave their vowels bare.
        _ if usual != Some(Iast)
            && text.len() > BYTES_WITH_A_LONG_VOWEL
            && !has_any(text, LONG_VOWELS) =>
        {
            vec![Iast, Casual]
        }
        _ => vec![Iast],
    }
}

fn in_ascii(text: &str, usual: Option<Scheme>) -> Vec<Scheme> {
    let has = |clues| has_any(text, clues);
    let mut schemes = match usual {
        _ if has(ITRANS_CLUES) => vec![Itrans, HarvardKyoto],
        // ITRANS has these letters only for languages other than Sanskrit.
        _ if has("z f q G J K R Y E") => vec![HarvardKyoto],
        Some(Itrans) => vec![Itrans, HarvardKyoto],
        _ => vec![HarvardKyoto, Itrans],
    };
    if has_inner_capital(text) {
        schemes.extend(has("\"s a.h").then_some(Velthuis));
        // One in a whole line may be a slip of the thumb.
        let is_slip = text.len() > BYTES_WITH_TWO_MARKS
            && inner_capitals(text).count() == 1;
        schemes.extend((is_slip || has_loose_capitals(text)).then_some(Casual));
        return schemes;
    } else if has(".s .t .d .r a.h i.h u.h") && !has("sh") {
        return vec![Velthuis];
    } else if has("\"s \"n .m .n") && !has("sh") {
        return [vec![Velthuis], schemes].concat();
    } else if has("~ ^ .a") {
        return schemes;
    } else if has("a:i a:u") {
        return [vec![Iso15919], schemes].concat();
    }
    // Capitals that only begin words, or fill them, are no letters of their own.
    // A text without any may still be showing its long vowels, by doubling them.
    let doubled = ["aa", "ii", "uu"].iter().flat_map(|long| text.matches(long));
    let is_doubling = BYTES_WITH_TWO_MARKS * doubled.count() > text.len()
        && !text.contains(|letter: char| letter.is_ascii_uppercase())
        && foreign_words(text) == 0;
    schemes.retain(|_| is_doubling);
    // In any romanisation, a pāda or two may chance to need no mark.
    let roman = usual.filter(|&usual| !usual.is_indian() && usual != Casual);
    let by_chance = roman.filter(|_| text.len() < BYTES_WITH_ANY_MARK);
    by_chance.into_iter().chain(schemes).chain([Casual]).collect()
}

/// Capitals that open every line, or mark an e or o that is long anyway, are not
/// those of a careful scheme.
fn has_loose_capitals(text: &str) -> bool {
    let opens =
        |line: &str| letters(line).next().is_some_and(char::is_uppercase);
    text.lines().count() > 1 && text.lines().all(opens)
        || has_any(text, "E O") && !has_any(text, "OM") && !may_be_slp1(text)
}

/// SLP1 has one letter for each aspirate, where the others add an h.
pub(crate) fn may_be_slp1(text: &str) -> bool {
    !has_any(text, "bh dh th sh")
}

/// Every script borrows oṃ and the avagraha from Devanagari.
fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&c| is_letter(c) && !matches!(c, 'ॐ' | 'ऽ' | 'ʼ'))
}

/// Where nearly every word begins with a capital, one inside begins a word too.
fn has_inner_capital(text: &str) -> bool {
    let words = || text.split_ascii_whitespace();
    let titled =
        || words().filter(|w| w.starts_with(char::is_uppercase)).count();
    inner_capitals(text).next().is_some()
        && (titled() < FEWEST_TITLED
            || 100 * titled() < TITLED_SHARE * words().count())
}

fn inner_capitals(text: &str) -> impl Iterator<Item = &[u8]> {
    let pairs = text.as_bytes().windows(2);
    pairs.filter(|pair| matches!(pair, [b'a'..=b'z', b'A'..=b'Z']))
}
