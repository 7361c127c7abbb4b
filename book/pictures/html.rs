//! Small pieces of HTML that the press and the page share.

/// Text that stays text, in an element or in an attribute.
pub fn escape(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('"', "&quot;");
    text.replace('<', "&lt;").replace('>', "&gt;")
}

/// Whether the text is nothing but G and L.
pub fn is_pattern(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|letter| matches!(letter, 'G' | 'L'))
}

/// A pattern's letters, each in its shape: G in a square, L in a circle.
pub fn pattern(letters: &str) -> String {
    let shapes = letters.chars().map(|letter| match letter {
        'G' => r#"<span class="g">G</span>"#,
        _ => r#"<span class="l">L</span>"#,
    });
    format!(r#"<span class="pattern">{}</span>"#, String::from_iter(shapes))
}

/// Text in which, as in a chapter, a pattern in backticks is drawn.
pub fn prose(text: &str) -> String {
    let piece = |(i, piece)| match i % 2 == 1 && is_pattern(piece) {
        true => pattern(piece),
        false => escape(piece),
    };
    text.split('`').enumerate().map(piece).collect()
}

/// Plain words, among which any pattern is drawn.
pub fn with_shapes(text: &str) -> String {
    let word = |word: &str| {
        let letters = word.trim_end_matches([' ', ',', '.']);
        let drawn = if is_pattern(letters) { pattern(letters) } else { escape(letters) };
        drawn + &word[letters.len()..]
    };
    text.split_inclusive(' ').map(word).collect()
}

/// Its contents must be HTML already.
pub fn paragraph(class: &str, html: &str) -> String {
    format!("<p class=\"{class}\">{html}</p>")
}

/// The `lang` of some Sanskrit, by which it is set in a face that has its script.
pub fn language(text: &str) -> &'static str {
    let is_indic = |letter| matches!(letter, '\u{900}'..='\u{dff}' | '\u{11000}'..='\u{11fff}');
    if text.contains(is_indic) { "sa" } else { "sa-Latn" }
}

pub fn in_own_script(text: &str) -> String {
    format!("<span lang=\"{}\">{}</span>", language(text), escape(text))
}

/// Gives the library's words a capital and a full stop.
pub fn sentence(words: &str) -> String {
    let mut sentence = format!("{words}.");
    if let Some(first) = sentence.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    sentence
}

/// A number, with a comma before each three digits.
pub fn with_commas(number: &dyn ToString) -> String {
    let mut digits = number.to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// Its text must be HTML already. A blank line would end it, in Markdown.
pub fn button(to: &str, attributes: &str, text: &str) -> String {
    let to = escape(to).replace('\n', "&#10;");
    format!(r#"<button data-state="{to}" {attributes}>{text}</button>"#)
}

/// A note or a drumbeat in a box, which `sound.js` can play. Its pitch is in
/// semitones above sa. A float would swell the module.
pub fn sound(name: &str, halves: usize, pitch: Option<u8>) -> String {
    let beats = format!("{}{}", halves / 2, ["", ".5"][halves % 2]);
    let pitch = pitch.map_or("".into(), |it| format!(" data-pitch=\"{it}\""));
    format!("<span data-beats=\"{beats}\"{pitch} style=\"--beats:{beats}\">{name}</span>")
}
