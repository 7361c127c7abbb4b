//! The Indian scripts. Their Unicode blocks share one layout, so a letter is
//! known by its offset within its block.

use std::mem::take;

use super::scheme::Scheme::{self, *};
use super::sign::{self, is_accent, is_letter};
use super::sound::Sound::{self, Consonant, Long, Short};
use super::sound::{ANUSVARA, DANDA, VISARGA};
use super::tidy::is_among;
use Letter::*;

/// From offset 0x15.
#[rustfmt::skip]
const CONSONANTS: [&str; 37] = [
    "k", "kh", "g", "gh", "ṅ", "c", "ch", "j", "jh", "ñ",
    "ṭ", "ṭh", "ḍ", "ḍh", "ṇ", "t", "th", "d", "dh", "n", "n",
    "p", "ph", "b", "bh", "m", "y", "r", "r", "l", "ḻ", "ḻ", "v",
    "ś", "ṣ", "s", "h",
];

/// From offset 0x58, letters with a dot built in.
const DOTTED: [&str; 8] = ["k", "kh", "g", "j", "ḍ", "ḍh", "ph", "y"];

/// From offset 0x7a, Malayalam's consonants that have no vowel.
const CHILLUS: [&str; 6] = ["ṇ", "n", "r", "l", "ḻ", "k"];

/// From ā to au, the order of both the letters and the signs.
#[rustfmt::skip]
const VOWELS: [Sound; 15] = [
    Long("ā"), Short("i"), Long("ī"), Short("u"), Long("ū"),
    Short("ṛ"), Short("ḷ"), Long("e"), Short("ĕ"), Long("e"), Long("ai"),
    Long("o"), Short("ŏ"), Long("o"), Long("au"),
];

/// Tamil has no letters for these sounds, and adds a mark to some that it has.
const TAMIL_MARKED: [(Sound, &[Sound], &str); 6] = [
    (Short("ṛ"), &[Consonant("r"), Short("u")], "ʼ"),
    (Long("ṝ"), &[Consonant("r"), Long("ū")], "ʼ"),
    (Short("ḷ"), &[Consonant("l"), Short("u")], "ʼ"),
    (Long("ḹ"), &[Consonant("l"), Long("ū")], "ʼ"),
    (ANUSVARA, &[Consonant("m")], "ʼ"),
    (Sound::Nasal, &[Consonant("m")], "ˮ"),
];

/// For each of these it adds a digit to the last letter before it that it has.
const NOT_IN_TAMIL: &str = "kh g gh ch jh ṭh ḍ ḍh th d dh ph b bh";

#[derive(Clone, Copy, PartialEq)]
enum Letter {
    /// A consonant, followed by an a unless a sign says otherwise.
    WithA(&'static str),
    VowelSign(Sound),
    /// Takes away a consonant's a.
    Virama,
    /// The second part of a sign for ī, e, o, ai or au, by its offset.
    LengthMark(usize),
    Whole(Sound),
    Om,
    Silent,
}

#[inline(always)]
fn letter(character: char) -> Option<Letter> {
    let offset = character as usize & 0x7f;
    Some(match character {
        // Letters that one script has to itself.
        'ৎ' => Whole(Consonant("t")),
        'ৰ' => WithA("r"),
        'ৱ' | 'ୱ' => WithA("v"),
        'ൺ'..='ൿ' => Whole(Consonant(CHILLUS[offset - 0x7a])),
        'ౝ' | 'ೝ' => Whole(Consonant("n")),
        'ൎ' => Whole(Consonant("r")),
        'ൔ' => Whole(Consonant("m")),
        '\u{d3b}' | '\u{d3c}' => Virama,
        'ೱ' | 'ೲ' => Whole(VISARGA),
        '\u{9fc}' | '\u{c04}' | '\u{cf3}' | '\u{d00}' | '\u{d04}'
        | '\u{11300}' | '\u{1135e}' | '\u{1135f}' => Whole(ANUSVARA),
        '\u{900}' | '\u{c00}' | '\u{c80}' => Whole(Sound::Nasal),
        '\u{1133b}' | '\u{1135d}' => Silent,
        _ => match offset {
            0x01 => Whole(Sound::Nasal),
            0x02 => Whole(ANUSVARA),
            0x03 => Whole(VISARGA),
            0x05 => Whole(Short("a")),
            0x06..=0x14 => Whole(VOWELS[offset - 0x06]),
            0x15..=0x39 => WithA(CONSONANTS[offset - 0x15]),
            0x3c | 0x3d => Silent, // nukta and avagraha
            0x44 => VowelSign(Long("ṝ")),
            0x3e..=0x4c => VowelSign(VOWELS[offset - 0x3e]),
            0x4d => Virama,
            0x50 => Om,
            0x55..=0x57 if character > 'ॿ' => LengthMark(offset),
            0x58..=0x5f if character < 'ஂ' => WithA(DOTTED[offset - 0x58]),
            0x60 => Whole(Long("ṝ")),
            0x61 => Whole(Long("ḹ")),
            0x62 => VowelSign(Short("ḷ")),
            0x63 => VowelSign(Long("ḹ")),
            _ => return None,
        },
    })
}

pub(super) fn read(
    line: &str,
    script: Scheme,
    sounds: &mut Vec<Sound>,
) -> Vec<char> {
    let (block, mut strays) = (script.block(), Vec::new());
    let is_tamil = script == Tamil;
    // Tamil has no avagraha, and puts the lost vowel in brackets.
    let tamil = is_tamil.then(|| line.replace("(அ)", "").replace("(ஆ)", ""));
    let line = tamil.as_deref().unwrap_or(line);
    let mut characters = line.chars().filter(|&c| !is_accent(c));
    let (mut early_i, mut has_a) = (None, false);
    while let Some(character) = characters.next() {
        let next = || characters.clone().next();
        let is_own = Some(u32::from(character) & !0x7f) == block;
        let (had_a, last) = (take(&mut has_a), sounds.len().saturating_sub(1));
        match is_own.then(|| letter(character)).flatten() {
            Some(WithA(consonant)) => {
                let ends_cluster =
                    |_: &mut _| next().and_then(letter) != Some(Virama);
                let vowel = early_i.take_if(ends_cluster).map_or("a", |_| "i");
                sounds.extend([Consonant(consonant), Short(vowel)]);
                has_a = true;
            }
            Some(VowelSign(vowel)) if had_a => sounds[last] = vowel,
            Some(Virama) if had_a => drop(sounds.pop()),
            // The sign for i is drawn to the left of its cluster, and text
            // converted from old fonts often stores it inside.
            Some(VowelSign(Short("i")))
                if sounds.last().is_some_and(Sound::is_consonant) =>
            {
                strays.extend(early_i.replace(character))
            }
            Some(Whole(sound)) => sounds.push(sound),
            Some(Om) => sounds.extend([Long("o"), ANUSVARA]),
            Some(Silent) => has_a = had_a,
            Some(sign) if add_sign(sign, sounds).is_some() => {}
            Some(_) => strays.push(character),
            None if is_tamil && amend_tamil(character, sounds).is_some() => {
                has_a = had_a
            }
            // Typists borrow Latin look-alikes for the avagraha and the daṇḍa.
            None if character == 'S' => {}
            None if matches!(character, 'I' | 'l')
                && !next().is_some_and(|c| is_letter(c) && c != character) =>
            {
                sounds.push(DANDA)
            }
            None => strays.extend(sign::read(character, next(), sounds)),
        }
    }
    strays.extend(early_i);
    strays
}

/// A sign replaces an a, and many signs can be typed in two parts.
fn add_sign(sign: Letter, sounds: &mut [Sound]) -> Option<()> {
    let last = sounds.last_mut()?;
    *last = Sound::spelt(match (last.spelling(), sign) {
        ("a", VowelSign(vowel)) => vowel.spelling(),
        ("ā", VowelSign(Long("e"))) | ("e", VowelSign(Long("ā"))) => "o",
        ("ā", VowelSign(Long("ai"))) | ("ai", VowelSign(Long("ā"))) => "au",
        ("ĕ", VowelSign(Long("ā" | "ū"))) => "ŏ",
        ("i", LengthMark(0x55)) => "ī",
        ("ĕ", LengthMark(0x55)) => "e",
        ("ŏ", LengthMark(0x55)) => "o",
        ("e" | "ĕ", LengthMark(0x56)) => "ai",
        ("a" | "e" | "ĕ" | "ŏ", LengthMark(0x57)) => "au",
        _ => return None,
    });
    Some(())
}

/// Reads a mark by which Tamil turns its last letter into one that it lacks.
/// A digit says which of a row of four is meant: க² is kha, and க³ ga.
fn amend_tamil(mark: char, sounds: &mut Vec<Sound>) -> Option<()> {
    let digits = ["²₂2", "³₃3", "⁴₄4"];
    if let Some(step) = digits.iter().position(|digit| digit.contains(mark)) {
        let last =
            sounds.iter_mut().rev().take(3).find(|s| s.is_consonant())?;
        let at = CONSONANTS.iter().position(|&c| c == last.spelling())?;
        *last = Consonant(CONSONANTS.get(at + step + 1).filter(|_| at < 22)?);
        return Some(());
    }
    let mark = if matches!(mark, '\'' | '’') { 'ʼ' } else { mark };
    let mut marked = TAMIL_MARKED.iter().filter(|m| m.2.contains(mark));
    let &(sound, letters, _) = marked.find(|m| sounds.ends_with(m.1))?;
    sounds.splice(sounds.len() - letters.len().., [sound]);
    Some(())
}

pub(super) fn write(sounds: &[Sound], script: Scheme) -> String {
    let pieces = sounds.chunk_by(|a, b| a.is_consonant() && b.is_vowel());
    let write = if script == Tamil { in_tamil } else { akshara };
    pieces.map(|piece| write(piece[0], piece.get(1).copied(), script)).collect()
}

/// One letter and, if it is a consonant, the sign for its vowel or for none.
fn akshara(sound: Sound, vowel: Option<Sound>, script: Scheme) -> String {
    let known = |sound: Sound| match (sound, script) {
        (Consonant("v"), Bengali) => Consonant("b"),
        (_, Bengali) | (Short(_), Gujarati | Odia | Grantha) => sound.plainer(),
        _ => sound,
    };
    let letters: &[Letter] = match (known(sound), vowel.map(known)) {
        (Consonant(consonant), Some(Short("a"))) => &[WithA(consonant)],
        (Consonant(consonant), sign) => {
            &[WithA(consonant), sign.map_or(Virama, VowelSign)]
        }
        (sound, _) => &[Whole(sound)],
    };
    letters.iter().filter_map(|&wanted| character(wanted, script)).collect()
}

fn character(wanted: Letter, script: Scheme) -> Option<char> {
    // These offsets hold second letters for e, o, n, r and ḻ.
    let seconds = [0x0d, 0x11, 0x29, 0x31, 0x34, 0x45, 0x49];
    let offsets = (1..0x64).filter(|at| !seconds.contains(at));
    let mut block = offsets.flat_map(|at| char::from_u32(script.block()? + at));
    block.find(|&c| letter(c) == Some(wanted))
}

/// As `akshara`, with the marks that `amend_tamil` reads.
fn in_tamil(sound: Sound, vowel: Option<Sound>, tamil: Scheme) -> String {
    let marked = TAMIL_MARKED.iter().find(|m| m.0 == vowel.unwrap_or(sound));
    let at = CONSONANTS.iter().position(|&c| c == sound.spelling());
    match (marked, at) {
        (Some((_, letters, mark)), None) => write(letters, tamil) + mark,
        (Some((_, letters, mark)), _) => {
            in_tamil(sound, None, tamil) + &write(letters, tamil) + mark
        }
        (_, Some(at)) => {
            let back = CONSONANTS[..=at].iter().rev();
            let step = back.take_while(|c| is_among(c, NOT_IN_TAMIL)).count();
            let head = Consonant(CONSONANTS[at - step]);
            akshara(head, vowel, tamil) + ["", "²", "³", "⁴"][step]
        }
        _ if sound == VISARGA => "꞉".into(),
        _ => akshara(sound, vowel, tamil),
    }
}
