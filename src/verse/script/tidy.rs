//! Evens out differences in a text that a reader would not see.

use std::borrow::Cow;

use memchr::memchr;

use super::scheme::Scheme;
use super::sign::is_letter;

/// Every way of ending a line but our own, the longest first.
const LINE_ENDS: [&str; 6] =
    ["\r\n", "\r", "\u{b}", "\u{85}", "\u{2028}", "\u{2029}"];

/// Ends every line with `\n`.
pub(crate) fn with_our_line_ends(mut text: String) -> String {
    for end in LINE_ENDS {
        if text.contains(end) {
            text = text.replace(end, "\n");
        }
    }
    text
}

/// Every invisible character begins with the same byte as one of these.
const SOME_INVISIBLE: &str = "\u{1a}\u{ad}\u{34f}\u{200b}\u{feff}";

fn is_invisible(character: char) -> bool {
    matches!(character,
        '\u{1a}' | '\u{ad}' | '\u{34f}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Whether a word is in a list that has spaces between its words. The first
/// test is much the quicker.
pub(crate) fn is_among(word: &str, list: &str) -> bool {
    list.contains(word)
        && list.split_ascii_whitespace().any(|known| known == word)
}

/// Whether any part of a text is in such a list.
pub(crate) fn has_any(text: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|part| text.contains(part))
}

/// Whether a text may have one of some signs. Only the first byte of each is
/// sought, which is much quicker than decoding the text.
pub(crate) fn may_have(text: &str, signs: &str) -> bool {
    let mut firsts = signs.char_indices().map(|(at, _)| signs.as_bytes()[at]);
    firsts.any(|first| memchr(first, text.as_bytes()).is_some())
}

pub(crate) fn tidy(text: &str) -> Cow<'_, str> {
    let has_a_zero = may_have(text, "౦") && has_any(text, "౦ ೦ ൦");
    if !has_a_zero && !may_have(text, SOME_INVISIBLE) {
        return text.into();
    }
    let mut tidy = String::with_capacity(text.len());
    for character in text.chars() {
        let script = Scheme::of_block(character);
        let is_own = |c| is_letter(c) && Scheme::of_block(c) == script;
        match character {
            // The southern scripts draw their zero just like the anusvāra.
            '౦' if tidy.ends_with(is_own) => tidy.push('ం'),
            '೦' if tidy.ends_with(is_own) => tidy.push('ಂ'),
            '൦' if tidy.ends_with(is_own) => tidy.push('ം'),
            _ if is_invisible(character) => {}
            _ => tidy.push(character),
        }
    }
    tidy.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_invisible_character_is_dropped() {
        for character in ('\0'..=char::MAX).filter(|&c| is_invisible(c)) {
            assert_eq!(tidy(&format!("rā{character}ma")), "rāma");
        }
    }
}
