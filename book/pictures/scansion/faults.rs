//! What a card says of the places where a verse leaves its metre. All of it is HTML.

use pingala::verse::{Fault, FaultKind, Scan, Scheme};

use crate::pictures::html::{in_own_script, paragraph, sentence};

/// The most that are told at the head of a card. All are told beside their lines.
const FIRST: usize = 2;

#[derive(Default)]
pub struct Faults(Vec<Told>);

struct Told {
    line: usize,
    /// Whether the words begin with a syllable, or else wait for the line as their subject.
    is_placed: bool,
    words: String,
}

pub fn found_in(scan: &Scan) -> &[Fault] {
    scan.metre.as_ref().map_or(&[], |metre| &metre.faults)
}

impl Faults {
    /// A faulty syllable is quoted in the `scheme`.
    pub fn of(scan: &Scan, scheme: Scheme) -> Self {
        let mut told = Vec::new();
        // Several syllables may be missing from one place.
        for run in found_in(scan).chunk_by(|a, b| a.to_string() == b.to_string()) {
            let fault = &run[0];
            let mut words = words_for(fault, scan, scheme);
            if run.len() > 1 {
                words += &format!(", and {} more", run.len() - 1);
            }
            told.push(Told { line: fault.pada, is_placed: fault.is_placed(), words });
        }
        Self(told)
    }

    /// On a phone the faulty line may be a screen away, so its sentence comes first.
    pub fn at_the_head(&self) -> String {
        let mut sentences = Vec::new();
        for Told { line, is_placed, words } in self.0.iter().take(FIRST) {
            sentences.push(match is_placed {
                true => format!("In line {line}, {words}."),
                false => format!("Line {line} {words}."),
            });
        }
        if self.0.len() > FIRST {
            sentences.push("There is more under the lines.".into());
        }
        if sentences.is_empty() { "".into() } else { paragraph("notice", &sentences.join(" ")) }
    }

    pub fn under(&self, line: usize) -> String {
        let said = |told: &Told| match told.is_placed {
            true => paragraph("fault", &sentence(&told.words)),
            false => paragraph("fault", &format!("This line {}.", told.words)),
        };
        self.0.iter().filter(|told| told.line == line).map(said).collect()
    }
}

fn words_for(fault: &Fault, scan: &Scan, scheme: Scheme) -> String {
    let Fault { pada, syllable, kind, .. } = fault;
    if !fault.is_placed() {
        // The library's sentence has the pāda for its subject.
        return fault.to_string().replacen(&format!("pāda {pada} "), "", 1);
    }
    match scan.padas[pada - 1].aksharas(scheme).get(syllable - 1) {
        Some(text) if *kind != FaultKind::Missing => {
            format!("syllable {syllable}, {}, {kind}", in_own_script(text))
        }
        _ => format!("syllable {syllable} {kind}"),
    }
}
