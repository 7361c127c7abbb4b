//! Divides sounds into syllables and weighs them.

use super::costs::{Bits, LENGTHENED, RESPELT};
pub(super) use super::script::Pause;
use super::script::Sound::{Consonant, Long, Short};
use super::script::{ANUSVARA, Sound, as_one};
use crate::Syllable::{self, Guru, Laghu};

/// A syllable, with the two weights it may have. Which holds depends on whether
/// a half-verse ends here, and that is not known until the metre is.
#[derive(Clone, Copy, Debug)]
pub(super) struct Akshara {
    /// Its weight if the voice runs on into what follows.
    pub running: Syllable,
    /// Its weight if the voice stops at the pause.
    pub stopped: Syllable,
    /// The strongest pause before the next vowel.
    pub pause: Pause,
    /// What it costs to give it the other weight, if its spelling allows that.
    pub doubt: Option<Bits>,
    /// Where its vowel is among the sounds.
    vowel: usize,
    /// Where its sounds end, if it runs on and if it stops.
    ends: [usize; 2],
}

// ANCHOR: tail
/// What comes between one vowel and the next, or a part of that.
#[derive(Clone, Copy, Default)]
struct Tail {
    consonants: usize,
    has_closer: bool,
}

impl Tail {
    fn add(&mut self, sound: Sound) {
        match sound {
            Sound::Consonant(_) => self.consonants += 1,
            Sound::Closer(_) => self.has_closer = true,
            _ => {}
        }
    }
}
// ANCHOR_END: tail

// ANCHOR: weight
/// Kedāra 1.9. The next syllable, if there is one, takes `lent` consonants.
fn weight(vowel: Sound, tail: Tail, lent: usize) -> Syllable {
    let is_long = matches!(vowel, Sound::Long(_));
    let is_closed = tail.has_closer || tail.consonants > lent;
    if is_long || is_closed { Guru } else { Laghu }
}
// ANCHOR_END: weight

pub(super) fn aksharas(sounds: &[Sound], is_casual: bool) -> Vec<Akshara> {
    let mut aksharas = Vec::with_capacity(sounds.len() / 2);
    let mut vowel =
        sounds.iter().position(Sound::is_vowel).unwrap_or(sounds.len());
    while vowel < sounds.len() {
        let between = Between::after(vowel, sounds);
        aksharas.push(between.akshara(vowel, sounds, is_casual));
        vowel = between.end;
    }
    aksharas
}

/// All that comes between a vowel and the next.
struct Between {
    tail: Tail,
    last_consonant: Option<usize>,
    /// Its strongest pause, where that is, and the tail up to there.
    pause: Pause,
    stop: usize,
    before_stop: Tail,
    /// Where the next vowel is, or else the end of the text.
    end: usize,
}

impl Between {
    fn after(vowel: usize, sounds: &[Sound]) -> Self {
        let start = vowel + 1;
        let (mut tail, mut last_consonant) = (Tail::default(), None);
        let (mut pause, mut stop, mut before_stop) = (Pause::None, start, tail);
        let mut end = start;
        for &sound in
            sounds[start..].iter().take_while(|sound| !sound.is_vowel())
        {
            tail.add(sound);
            match sound {
                Consonant(_) => last_consonant = Some(end),
                Sound::Pause(this) if this > pause => {
                    (pause, stop, before_stop) = (this, end, tail)
                }
                _ => {}
            }
            end += 1;
        }
        if end == sounds.len() {
            (pause, stop, before_stop) =
                (closing_pause(&sounds[start..]), end, tail);
        }
        // Many scripts write any final m as anusvāra, though a vowel takes it over.
        if tail.has_closer
            && sounds[start..end] == [ANUSVARA, Sound::Pause(Pause::Word)]
        {
            tail.has_closer = false;
        }
        Self { tail, last_consonant, pause, stop, before_stop, end }
    }

    fn akshara(
        &self,
        vowel: usize,
        sounds: &[Sound],
        is_casual: bool,
    ) -> Akshara {
        let Self { tail, pause, stop, .. } = *self;
        let running = weight(sounds[vowel], tail, 1);
        let stopped = match pause {
            Pause::None => running,
            _ => weight(sounds[vowel], self.before_stop, 0),
        };
        // The last consonant opens the next syllable, but words keep their clusters.
        let last = self.last_consonant.unwrap_or(self.end);
        let ends = match (pause, tail.consonants) {
            (Pause::None, _) => [last, last],
            (_, 1) => [last, stop],
            _ => [stop, stop],
        };
        let doubt = match running {
            // Ch is said double, whether or not it is written so.
            Laghu if sounds.get(last) == Some(&Consonant("ch")) => {
                Some(RESPELT)
            }
            _ if !is_casual => None,
            Laghu => Some(LENGTHENED),
            // If two of its sounds are one, it has a consonant the less.
            Guru if weight(sounds[vowel], tail, 2) == Laghu => {
                as_one(&sounds[vowel..sounds.len().min(self.end + 1)])
                    .map(|_| RESPELT)
            }
            Guru => None,
        };
        Akshara { running, stopped, pause, doubt, vowel, ends }
    }
}

/// Gives the `doubts` their other weights, respelling what must be respelt for
/// that. Returns those of them whose vowels it made long.
pub(super) fn settle(
    doubts: &[usize],
    verse: &mut Vec<Akshara>,
    sounds: &mut Vec<Sound>,
) -> Vec<usize> {
    if doubts.is_empty() {
        return Vec::new();
    }
    let is_long = |&at: &usize| verse[at].doubt == Some(LENGTHENED);
    let lengthened: Vec<usize> =
        doubts.iter().copied().filter(is_long).collect();
    // From the end, so that the places of the earlier vowels still hold.
    for &at in doubts.iter().rev().filter(|&&at| verse[at].running == Guru) {
        let vowel = verse[at].vowel;
        let last =
            verse.get(at + 1).map_or(sounds.len() - 1, |next| next.vowel);
        if let Some((two, one)) = as_one(&sounds[vowel..=last]) {
            sounds.splice(vowel + two..vowel + two + 2, [one]);
        }
    }
    let vowels = sounds.iter_mut().filter(|sound| sound.is_vowel());
    for (_, vowel) in
        vowels.enumerate().filter(|(at, _)| lengthened.contains(at))
    {
        *vowel = match vowel {
            Short("i") => Long("ī"),
            Short("u") => Long("ū"),
            Short("ṛ") => Long("ṝ"),
            _ => Long("ā"),
        };
    }
    let mut settled = aksharas(sounds, false);
    for &at in doubts {
        let (akshara, weight) = (&mut settled[at], verse[at].running.other());
        akshara.running = weight;
        if akshara.pause == Pause::None {
            akshara.stopped = weight;
        }
    }
    *verse = settled;
    lengthened
}

/// The syllables between line ends and daṇḍas.
pub(super) fn lines(verse: &[Akshara]) -> impl Iterator<Item = &[Akshara]> {
    verse.split_inclusive(|akshara| akshara.pause >= Pause::Line)
}

/// The syllables at which the second and later of those lines begin.
pub(super) fn cuts(verse: &[Akshara]) -> impl Iterator<Item = usize> {
    (1..verse.len()).filter(|&at| verse[at - 1].pause >= Pause::Line)
}

/// At the end of a text only a single daṇḍa tells anything: that this is a half.
fn closing_pause(tail: &[Sound]) -> Pause {
    let dandas =
        tail.iter().filter(|&&sound| sound == Sound::Pause(Pause::Danda));
    if dandas.count() == 1 { Pause::Danda } else { Pause::Line }
}

/// The natural weights of some syllables, at whose end the voice `stops` or runs on.
pub(super) fn weights(line: &[Akshara], stops: bool) -> Vec<Syllable> {
    let mut weights = Vec::from_iter(line.iter().map(|a| a.running));
    if stops && let Some(last) = line.last() {
        weights[line.len() - 1] = last.stopped;
    }
    weights
}

/// Spells a pāda from the sound `at` on, with a space after each syllable. Its
/// first and last words keep all their own letters.
pub(super) fn spelling(
    pada: &[Akshara],
    sounds: &[Sound],
    at: &mut usize,
) -> String {
    let mut spelling = String::with_capacity(6 * pada.len());
    for (count, akshara) in (1..).zip(pada) {
        let end = akshara.ends[usize::from(count == pada.len())];
        let letters = |sound: &Sound| sound.spelling().chars();
        spelling.extend(sounds[*at..end].iter().flat_map(letters));
        *at = end;
        spelling.push(' ');
    }
    spelling
}

/// Cuts sounds as the scripts do: every cluster goes with the vowel after it.
pub(super) fn as_written(mut sounds: &[Sound]) -> Vec<&[Sound]> {
    let mut pieces = Vec::new();
    while let Some(vowel) = sounds.iter().position(Sound::is_vowel) {
        let tail = &sounds[vowel + 1..];
        let kept = match tail.iter().position(Sound::is_vowel) {
            Some(next) => {
                tail[..next].iter().take_while(|s| !s.is_consonant()).count()
            }
            None => tail.len(),
        };
        pieces.extend(sounds.split_off(..vowel + 1 + kept));
    }
    pieces
}
