//! Text to sounds, and back: a table for each scheme, and telling which.

mod brahmic;
mod casual;
mod detect;
mod marks;
mod roman;
mod scheme;
mod sign;
mod sound;
mod spellings;
mod tidy;

pub(super) use casual::{as_one, foreign_words, is_english, unspoken};
pub(super) use detect::{candidates, may_be_slp1};
pub use scheme::Scheme;
pub(super) use sign::{Named, foreign_script, is_digit, is_letter};
pub(crate) use sound::{ANUSVARA, Pause, Sound};
pub(super) use spellings::{entries, unread_spelling};
pub(super) use tidy::{is_among, may_have, tidy, with_our_line_ends};

/// Adds the sounds of one line, and returns the characters that made none.
pub(super) fn read(
    line: &str,
    scheme: Scheme,
    sounds: &mut Vec<Sound>,
) -> Vec<char> {
    let strays = match scheme {
        Scheme::Casual => roman::read(&casual::plain(line), scheme, sounds),
        _ if scheme.is_indian() => brahmic::read(line, scheme, sounds),
        _ => roman::read(line, scheme, sounds),
    };
    sounds.push(Sound::Pause(Pause::Line));
    strays
}

/// Spells sounds that have no pause among them.
pub(crate) fn write(sounds: &[Sound], scheme: Scheme) -> String {
    match scheme.block() {
        Some(_) => brahmic::write(sounds, scheme),
        None => sounds.iter().map(|&s| roman::write(s, scheme)).collect(),
    }
}
