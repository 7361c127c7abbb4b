//! Why each syllable has its weight. The expected reasons are model-labelled.

use pingala::Syllable::Guru;
use pingala::explain::reasons;
use pingala::verse::{Scheme, scan};

/// The reason for a syllable of the first pāda, counting from 1.
fn reason(text: &str, syllable: usize) -> String {
    let reason = &reasons(&scan(text).unwrap().padas[0], Scheme::Iast)[syllable - 1];
    format!("{} {}", reason.words, reason.letters)
}

#[test]
fn each_rule_of_weight_names_its_letters() {
    for (text, syllable, expected) in [
        ("vāgarthāv iva", 1, "heavy: it has the long vowel ā"),
        ("vāgarthāv iva", 2, "heavy: its short vowel comes before the cluster rth"),
        ("vāgarthāv iva", 4, "light: its short vowel comes before one consonant, v"),
        ("saṃpṛktau", 1, "heavy: its short vowel is closed by the anusvāra ṃ"),
        ("tapaḥsvādhyāya", 2, "heavy: its short vowel is closed by the visarga ḥ"),
        ("vāgvidāṃ varam", 5, "heavy: its short vowel is closed by m"),
        ("kaś cit kāntā", 1, "heavy: its short vowel comes before the cluster śc"),
        ("na hi jñānena", 2, "heavy: the next word opens with the cluster jñ"),
        ("न हि ज्ञानेन", 2, "heavy: the next word opens with the cluster jñ"),
        ("kim akurvata", 1, "light: its short vowel comes before one consonant, m"),
        ("किं अकुर्वत", 1, "light: its vowel is short, and the next vowel takes the ṃ"),
        ("adhikāra", 1, "light: its short vowel comes before one consonant, dh"),
        ("sa evāyam", 1, "light: nothing closes its short vowel a"),
        ("kḷptā", 1, "heavy: its short vowel comes before the cluster pt"),
    ] {
        assert_eq!(reason(text, syllable), expected, "{text}");
    }
}

#[test]
fn the_end_of_a_pada_is_explained_by_what_follows_it() {
    let before_cluster = "pūrvāparau toyanidhī vigāhya sthitaḥ pṛthivyā iva mānadaṇḍaḥ";
    assert_eq!(reason(before_cluster, 11), "heavy: the next pāda's consonants close its vowel a");
    let before_vowel = "viṣīdantam idaṃ vākyam uvāca madhusūdanaḥ";
    assert!(reason(before_vowel, 8).ends_with("the next vowel takes the m"));
    assert!(reason("kim akurvata sañjaya", 8).contains("may count the end of a pāda as heavy"));
}

#[test]
fn a_guessed_vowel_and_a_single_ch_are_explained_too() {
    let casual = "Shantakaram Bhujagashayanam Padmanabham Suresham";
    assert_eq!(reason(casual, 2), "heavy: it has the long vowel ā");
    let verse = "snigdhachāyātaruṣu vasatiṃ rāmagiryāśrameṣu";
    assert_eq!(reason(verse, 2), "heavy: a poet may count as two consonants the ch");
}

#[test]
fn in_every_poem_each_reason_agrees_with_the_weight_and_points_at_its_letters() {
    let poems = include_str!("../book/data/poems.txt").split("\n= ").skip(1);
    let mut checked = 0;
    for poem in poems {
        let is_devanagari = |line: &&str| line.starts_with(|c| matches!(c, 'अ'..='ह'));
        let verse = Vec::from_iter(poem.lines().filter(is_devanagari)).join("\n");
        for pada in scan(&verse).unwrap().padas {
            let (spelt, reasons) = (pada.aksharas(Scheme::Iast), reasons(&pada, Scheme::Iast));
            assert_eq!(reasons.len(), pada.weights.len());
            for (i, reason) in reasons.iter().enumerate() {
                assert_eq!(reason.words.starts_with("heavy"), pada.weights[i] == Guru);
                let holder = &spelt[i + usize::from(reason.is_in_next)];
                assert!(holder.contains(&reason.letters), "{holder}: {reason:?}");
                checked += 1;
            }
        }
    }
    assert!(checked > 500);
}
