//! Finds a metre by name, however the name is spelt.

use std::iter::once;

use unicode_normalization::char::decompose_canonical;

use super::catalogue::{Family, NamedMetre, catalogue, families};
use super::forms;
use crate::verse::script::{self, Scheme, Sound};

/// Everything that goes by one name: at least one metre or family.
///
/// ```
/// use pingala::verse::MetreName;
///
/// let found = MetreName::find("vasantathilaka").unwrap();
/// assert_eq!(found.metres[0].name, "vasantatilakā");
/// assert_eq!(MetreName::find("श्लोकः").unwrap().families[0].name, "anuṣṭubh");
/// assert_eq!(MetreName::like("mandakrnta")[0], "mandākrāntā");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MetreName {
    /// The fixed metres of that name.
    pub metres: Vec<&'static NamedMetre>,
    /// The families of that name, or that have a variety of that name.
    pub families: Vec<&'static Family>,
}

/// No metre's name takes so many bytes, in any script.
const LONGEST: usize = 200;

/// Letters that are spelt for one another, in the order that they are evened out.
const ALIKE: &str = "h= ee=i oo=u ou=au ow=au ri=r ru=r x=ks w=b v=b p=b m=n";

impl MetreName {
    /// Looks up any of a metre's names, in any script that the scanner reads,
    /// or spelt by ear in plain letters.
    pub fn find(name: &str) -> Option<Self> {
        // Plain small letters do not tell lalita from lalitā.
        let is_plain = name.chars().skip(1).all(|c| c.is_ascii_lowercase());
        let exactly = |name: &str| name.into();
        let (readings, ways) = (readings(name), [exactly, outline, without_a]);
        ways[is_plain.into()..].iter().find_map(|spelt| {
            let mut names = readings.iter().map(|name| spelt(name));
            names.find_map(|name| Self::of(&|known| spelt(known) == name))
        })
    }

    /// Up to five known names that come close to one, the closest first.
    pub fn like(name: &str) -> Vec<&'static str> {
        let outlines: Vec<_> =
            readings(name).iter().map(|n| outline(n)).collect();
        let names = (families().iter().flat_map(family_names))
            .chain(catalogue().iter().flat_map(metre_names));
        let mut close = Vec::new();
        for known in names {
            let outline = outline(known);
            let distance = |name: &Vec<u8>| {
                let edits = strsim::generic_levenshtein(name, &outline);
                let begins = name.len() > 2 && outline.starts_with(name);
                let share = if name.first() == outline.first() { 4 } else { 5 };
                (begins || share * edits <= name.len()).then_some(edits)
            };
            if let Some(edits) = outlines.iter().filter_map(distance).min()
                && let Err(place) = close.binary_search(&(edits, known))
            {
                close.insert(place, (edits, known));
            }
        }
        close.into_iter().take(5).map(|(_, name)| name).collect()
    }

    fn of(is_meant: &dyn Fn(&str) -> bool) -> Option<Self> {
        let metres =
            catalogue().iter().filter(|m| metre_names(m).any(is_meant));
        let families =
            families().iter().filter(|f| family_names(f).any(is_meant));
        let found =
            Self { metres: metres.collect(), families: families.collect() };
        (found.metres.len() + found.families.len() > 0).then_some(found)
    }
}

fn metre_names(metre: &NamedMetre) -> impl Iterator<Item = &'static str> {
    once(metre.name)
        .chain(metre.variety)
        .chain(metre.other_names.iter().copied())
}

fn family_names(family: &Family) -> impl Iterator<Item = &'static str> {
    let forms = forms::all().iter().filter(|form| form.name == family.name);
    let dandakas =
        forms::DANDAKAS.split(' ').filter(|_| family.name == forms::DANDAKA);
    once(family.name)
        .chain(family.other_names.iter().copied())
        .chain(forms.filter_map(|form| form.variety))
        .chain(dandakas)
}

/// A name in IAST from each scheme that it could be in, the likeliest first,
/// and then as it was typed.
fn readings(name: &str) -> Vec<String> {
    if name.len() > LONGEST {
        return Vec::new();
    }
    let name = script::tidy(name.trim());
    let schemes = [&script::candidates(&name, None), Scheme::ALL].concat();
    let spelt = schemes.into_iter().filter_map(|scheme| {
        let mut sounds = Vec::new();
        let strays = script::read(&name, scheme, &mut sounds);
        strays.is_empty().then(|| sounds.iter().map(Sound::spelling).collect())
    });
    let mut readings: Vec<_> = spelt.chain([name.to_lowercase()]).collect();
    readings.dedup();
    readings
}

/// What is left of a name without all that its spellings disagree about:
/// diacritics, aspiration, doubling, the vowel of ṛ, and the ending.
fn outline(name: &str) -> Vec<u8> {
    // `nfd` would bring a large table that we do not need into the page.
    let mut plain = String::new();
    name.chars().for_each(|c| decompose_canonical(c, |part| plain.push(part)));
    plain.retain(|c| c.is_ascii_lowercase() || c == ' ');
    for (from, to) in script::entries(ALIKE) {
        plain = plain.replace(from, to);
    }
    let mut outline = plain.into_bytes();
    outline.dedup();
    // "Metre", chandas, vṛtta or daṇḍaka may follow a name.
    let words = "netre neter candasu candas candan canda cand brtan brta brt \
        dandaka dandak";
    for word in words.split(' ').map(str::as_bytes) {
        outline.pop_if(|last| *last == b' ');
        if outline.len() > word.len() + 2 && outline.ends_with(word) {
            outline.truncate(outline.len() - word.len());
        }
    }
    outline.retain(|&letter| letter != b' ');
    outline.dedup();
    if outline.ends_with(b"an") {
        outline.pop();
    }
    outline.pop_if(|last| *last == b'a');
    outline
}

/// Hindi drops a short a inside a word, too: vasant tilkā.
fn without_a(name: &str) -> Vec<u8> {
    let mut short = outline(name);
    short.retain(|&letter| letter != b'a');
    short.dedup();
    short.pop_if(|last| *last == b'n');
    if short.len() > 3 { short } else { outline(name) }
}
