//! The scanner, on verse and on prose.

use pingala::verse::passages;

use crate::timing::{Table, rounded, table, time};

/// The book's gallery, each verse in Devanagari and in IAST.
fn gallery() -> Vec<String> {
    let entries = include_str!("../../book/data/poems.txt").split("\n= ").skip(1);
    let poems = entries.flat_map(|entry| {
        let lines: Vec<_> =
            entry.lines().skip(1).take_while(|line| !line.starts_with('>')).collect();
        lines.chunks(lines.len() / 2).map(|script| script.join("\n")).collect::<Vec<_>>()
    });
    poems.collect()
}

/// Its roman words, drawn at random into sentences.
fn sentences() -> Vec<String> {
    let (gallery, mut random) = (gallery().join(" "), fastrand::Rng::with_seed(8));
    let words = gallery.split_whitespace().filter(|word| word.chars().any(char::is_lowercase));
    let words = Vec::from_iter(words);
    let sentence = |_| {
        let drawn = (0..random.usize(2..16)).map(|_| words[random.usize(..words.len())]);
        Vec::from_iter(drawn).join(" ") + " |"
    };
    (0..5000).map(sentence).collect()
}

pub fn speeds() -> Table {
    let sentences = sentences();
    let paragraphs = sentences.chunks(6).map(|some| some.join(" ") + "|\n\n");
    let mut rows = table(&["File", "Megabytes a second", "Verses a second"]);
    for (name, file, is_verse) in [
        ("The gallery", (gallery().join("\n\n") + "\n\n").repeat(100), true),
        ("Prose, a sentence to a line", sentences.join("\n"), false),
        ("Prose, in paragraphs", paragraphs.collect(), false),
    ] {
        let scans = || passages(file.as_bytes(), None).flatten().flat_map(|passage| passage.scan);
        let named = || scans().filter(|scan| scan.metre.is_some()).count();
        let seconds = time(named);
        let verses = if is_verse { rounded(named() as f64 / seconds) } else { "–".into() };
        rows.push(vec![name.into(), rounded(file.len() as f64 / 1e6 / seconds), verses]);
    }
    rows
}
