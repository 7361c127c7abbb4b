//! A scanned line: its syllables and their weights, in gaṇas, between which it may wrap.

use anyhow::{Context, Result, ensure};
use pingala::verse::{self, NamedMetre, Pada, Scheme};
use pingala::{Syllable, gana, matra, uddishta};

use pingala::explain::{Reason, joined, reasons};

/// Where `theme/scansion.js` tells why a syllable has its weight.
pub const WHY: &str = "<p class=\"why needs-script\" role=\"status\"></p>";

/// A verse in an exact metre, weighed in both scripts and ready to be heard.
pub fn verse(text: &str) -> Result<String> {
    let scan = verse::scan(text)?;
    let metre = scan.metre.context("the verse is in no metre")?;
    let name = metre.name;
    ensure!(metre.is_exact(), "the verse is not exactly {name}: {}", joined(&metre.faults, "; "));

    let mut lines = String::new();
    for (i, pada) in scan.padas.iter().enumerate() {
        let weights = &pada.weights;
        let spellings = spellings(pada);
        let (groups, measure) = if name == "āryā" {
            let bars = bars(weights, i % 2 == 1).into_iter().map(|length| (length, String::new()));
            (grouped(bars, weights, &spellings, &[]), format!("{} beats", matra::duration(weights)))
        } else {
            let row = with_commas(uddishta::row(weights));
            (line(weights, &spellings, caesuras(name, weights.len())), format!("row {row}"))
        };
        lines += &format!("<div class=\"line\">{groups}<span class=\"row\">{measure}</span></div>");
    }
    let beats = scan.padas.iter().map(|pada| matra::duration(&pada.weights)).max().unwrap_or(0);
    let title = metre.variety.map_or(name.into(), |variety| format!("{name} ({variety})"));
    // Search should offer a whole verse to one who asks for its metre.
    let keywords = if scan.padas.len() > 2 { format!("{name} example") } else { String::new() };
    Ok(format!(
        "<div data-keywords=\"{keywords}\" class=\"scansion timed\" style=\"--longest:{beats}\" data-play=\"{name}\">\
         <p class=\"metre\" data-play-button>{title}</p>{lines}{WHY}</div>"
    ))
}

/// Two metres may share a name, but then differ in length.
fn caesuras(name: &str, length: usize) -> &'static [usize] {
    let is_it = |metre: &&NamedMetre| metre.name == name && metre.padas[0].len() == length;
    verse::catalogue().iter().find(is_it).map_or(&[], |metre| &metre.caesuras)
}

/// A pāda's syllables in Devanagari and in IAST, each with the reason for its weight.
pub fn spellings(pada: &Pada) -> [Vec<String>; 2] {
    [(Scheme::Devanagari, "sa"), (Scheme::Iast, "sa-Latn")].map(|(scheme, language)| {
        let spelt = |(text, Reason { words, letters, is_in_next })| {
            format!(
                "<span class=\"spelt\" lang=\"{language}\" data-why=\"{words}\" \
                 data-letters=\"{letters}\" data-in-next=\"{is_in_next}\">{text}</span>"
            )
        };
        pada.aksharas(scheme).into_iter().zip(reasons(pada, scheme)).map(spelt).collect()
    })
}

/// One pāda in its gaṇas, under any [`spellings`]. Each caesura counts the syllables before it.
pub fn line(weights: &[Syllable], spellings: &[Vec<String>], caesuras: &[usize]) -> String {
    let (triples, left_over) = weights.split_at(weights.len() / 3 * 3);
    let ganas = triples.chunks(3).chain(left_over.chunks(1));
    grouped(ganas.map(|gana| (gana.len(), gana::formula(gana))), weights, spellings, caesuras)
}

/// Each group is a number of syllables and a name.
fn grouped(
    groups: impl Iterator<Item = (usize, String)>,
    weights: &[Syllable],
    spellings: &[Vec<String>],
    caesuras: &[usize],
) -> String {
    let mut syllables = weights.iter().enumerate().map(|(i, weight)| {
        let spelt: String = spellings.iter().map(|spelling| &*spelling[i]).collect();
        let class = weight.to_string().to_lowercase();
        let pause =
            if caesuras.contains(&(i + 1)) { "<span class=\"caesura\"></span>" } else { "" };
        format!(
            "<span class=\"syllable\">{spelt}<span class=\"{class}\">{weight}</span></span>{pause}"
        )
    });
    let group = |(length, name)| {
        let syllables: String = syllables.by_ref().take(length).collect();
        format!("<span class=\"gana\" data-name=\"{name}\">{syllables}</span>")
    };
    groups.map(group).collect()
}

/// The syllables in each bar of an āryā's pāda. They are counted from the end, because it is
/// the last bar but one of a half that may be short.
fn bars(weights: &[Syllable], ends_half: bool) -> Vec<usize> {
    let mut rest = weights;
    let mut bars = Vec::new();
    while !rest.is_empty() {
        let beats = match (ends_half, bars.len()) {
            (true, 0) => 1,
            (true, 2) if matra::duration(rest) % 4 == 1 => 1,
            _ => 4,
        };
        let fills = |&length: &usize| matra::duration(&rest[rest.len() - length..]) >= beats;
        let length = (1..rest.len()).find(fills).unwrap_or(rest.len());
        bars.insert(0, length);
        rest = &rest[..rest.len() - length];
    }
    bars
}

pub fn with_commas(number: impl ToString) -> String {
    let digits = number.to_string();
    let thousands = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    thousands.collect::<Vec<_>>().join(",")
}
