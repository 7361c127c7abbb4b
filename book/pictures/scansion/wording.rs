//! What a card says of a text's troubles. The library's own messages are written for someone
//! with a file and a command line.

use pingala::verse::{Error, Note, Scheme};

pub fn error(error: &Error) -> String {
    match error {
        Error::Unreadable { character, line, .. } => match error.hint() {
            Some(hint) => format!("{}: {hint}.", stray(*character, *line)),
            None => format!("{}.", stray(*character, *line)),
        },
        Error::Encoding { line, .. } => format!("{}.", stray(char::REPLACEMENT_CHARACTER, *line)),
        Error::TooLong => "It is too long for one verse: put a blank line after each.".into(),
        _ => "It has no syllable to scan.".into(),
    }
}

pub fn note(note: &Note) -> String {
    match note {
        Note::Stray { character, line, .. } => {
            format!("{}, and was passed over", stray(*character, *line))
        }
        _ => note.to_string(),
    }
}

fn stray(character: char, line: usize) -> String {
    match character {
        char::REPLACEMENT_CHARACTER | '\u{e000}'..='\u{f8ff}' | ..' ' | '\u{7f}'..='\u{9f}' => {
            format!("A letter on line {line} was lost in copying")
        }
        _ => format!("The “{character}” on line {line} could not be read"),
    }
}

pub fn doubt(other: Scheme) -> String {
    match other {
        Scheme::Slp1 | Scheme::Wx => {
            "its capitals may mean something else: to be sure, write ā, ṭ, ś and the rest".into()
        }
        _ => format!("read as {}, the weights would differ", scheme(other)),
    }
}

pub fn scheme(scheme: Scheme) -> String {
    let name = scheme.to_string();
    match scheme {
        Scheme::Iast | Scheme::Iso15919 => "roman letters".into(),
        Scheme::Casual => "plain letters".into(),
        Scheme::HarvardKyoto => "roman letters, with capitals for long vowels".into(),
        Scheme::Itrans | Scheme::Velthuis => "roman letters, with aa for ā".into(),
        _ => name[..1].to_ascii_uppercase() + &name[1..],
    }
}
