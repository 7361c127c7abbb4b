//! Text that may have tags in it. They turn up in Markdown, wiki pages and pasted
//! scraps as much as in whole pages, so nothing need be well formed.
//!
//! But an editor writes `k<i>m` for a letter that she has supplied, and a browser
//! would drop it. So a `<` is text unless something shows that it opens a tag.

use std::io::{self, BufRead, Read};

use memchr::memchr3;

use super::elements::Elements;
use super::entity;
use super::tag::Tag;
use super::vocabulary::{is_child_of, is_html, is_known, is_void};
use crate::verse::file::decode::{Decoder, refusal};
use crate::verse::script::is_among;

/// Tags wherever they stand, with no end tag to vouch for them.
const UNMISTAKABLE: &str = "br hr html head body";

#[derive(Default)]
pub(super) struct Html {
    pub has_tags: bool,
    /// Whether the text has said that it is a web page.
    is_page: bool,
    is_mid_line: bool,
}

impl Html {
    /// Reads a tag or some text, and says whether there is more.
    pub fn read<R: Read>(
        &mut self,
        decoder: &mut Decoder<R>,
        elements: &mut Elements,
    ) -> io::Result<bool> {
        let number = decoder.line;
        let ahead = decoder.a_line_ahead()?;
        let words_end = memchr3(b'<', b'&', b'\n', ahead.as_bytes());
        let (text, length) = match words_end.map(|at| ahead.split_at(at)) {
            Some(("", rest)) if rest.starts_with('&') => {
                entity::at_start_of(rest)?.unwrap_or(("&".into(), 1))
            }
            Some(("", rest)) if rest.starts_with('<') => {
                if self.read_markup(decoder, elements)? {
                    (self.has_tags, self.is_mid_line) = (true, true);
                    return Ok(true);
                }
                ("<".into(), 1)
            }
            Some((words, rest)) if !rest.starts_with('\n') => {
                (words.into(), words.len())
            }
            _ => return self.read_to_line_end(decoder, elements),
        };
        self.is_mid_line = true;
        elements.add(number, &text);
        decoder.consume(length);
        Ok(true)
    }

    /// Reads the rest of a line that has no more markup in it.
    fn read_to_line_end<R: Read>(
        &mut self,
        decoder: &mut Decoder<R>,
        elements: &mut Elements,
    ) -> io::Result<bool> {
        let number = decoder.line;
        let line = decoder.next_line()?;
        if self.has_tags || self.is_mid_line {
            elements.add(number, line);
            self.is_mid_line = !line.ends_with('\n');
        } else {
            elements.plain.read(number, line.trim_end_matches('\n'));
        }
        match elements.hidden() {
            Some(open) if line.is_empty() => {
                Err(unclosed(open.line, &format!("</{}>", open.name)))
            }
            _ => Ok(!line.is_empty()),
        }
    }

    /// Reads what follows a `<` if it is markup, and says whether it was.
    fn read_markup<R: Read>(
        &mut self,
        decoder: &mut Decoder<R>,
        elements: &mut Elements,
    ) -> io::Result<bool> {
        let number = decoder.line;
        let text = decoder.ahead(|_| false)?;
        if let Some(closer) = self.closer_of_declaration(text) {
            self.is_page |= starts_with(text, "<!doctype html");
            skip_past(closer, decoder)?;
            return Ok(true);
        }
        let Some(tag) = Tag::at_start_of(text) else { return Ok(false) };
        let Some(length) = tag.length else {
            // A page may have a whole picture in one attribute.
            let is_tag = self.is_page && !tag.attributes.is_empty();
            return if is_tag {
                skip_past(">", decoder).map(|()| true)
            } else {
                Ok(false)
            };
        };
        if !self.is_tag(&tag, text.split_at(length), elements) {
            return Ok(false);
        }
        self.is_page |= tag.name == "html" || tag.name == "body";
        let is_code =
            !tag.is_end && !tag.is_empty && is_among(&tag.name, "script style");
        if is_code {
            let closer = format!("</{}>", tag.name);
            skip_past(&closer, decoder)?;
            return Ok(true);
        }
        if !tag.is_end {
            elements.enter(number, &tag.name, &|key| tag.attribute(key));
        }
        if tag.is_end || tag.is_empty || is_void(&tag.name) {
            elements.leave(&tag.name);
        }
        decoder.consume(length);
        Ok(true)
    }

    /// How a comment or the like ends, if the text begins with one.
    fn closer_of_declaration(&self, text: &str) -> Option<&'static str> {
        if text.starts_with("<!--") {
            (self.is_page || text.contains("-->")).then_some("-->")
        } else if text.starts_with("<![CDATA[") {
            Some("CDATA[")
        } else {
            let openers =
                ["<!doctype ", "<?xml", "<?php", "<![if ", "<![endif"];
            openers
                .iter()
                .any(|opener| starts_with(text, opener))
                .then_some(">")
        }
    }

    fn is_tag(
        &self,
        tag: &Tag,
        (own, after): (&str, &str),
        elements: &Elements,
    ) -> bool {
        let name = &*tag.name;
        let has_values = !tag.attributes.is_empty();
        match tag.bare_words[..] {
            [] if has_values || tag.is_end => true,
            [] if is_among(name, UNMISTAKABLE) => true,
            // The roman daṇḍa is a slash, so `<iti />` is no empty element.
            [] if tag.is_empty => is_known(name),
            [] if self.is_page && is_html(name) => true,
            [] => {
                tag.is_closed_in(after)
                    || self.may_lack_its_end(name, after, elements)
            }
            // Words in brackets are an editor's, unless a page has been careless.
            _ if has_values => {
                self.is_page || is_html(name) && !own.contains('\n')
            }
            [word] => {
                word.is_ascii()
                    && is_html(name)
                    && (self.is_page && name.len() > 1
                        || tag.is_closed_in(after))
            }
            _ => false,
        }
    }

    /// Whether a bare name that is never closed is a tag, in a scrap of HTML.
    fn may_lack_its_end(
        &self,
        name: &str,
        after: &str,
        elements: &Elements,
    ) -> bool {
        let is_among_tags =
            || self.has_tags || after.contains("</") || after.contains("<br");
        match name {
            "p" | "li" => {
                is_among_tags()
                    || !self.is_mid_line && after.contains(&format!("<{name}>"))
            }
            _ if elements
                .open
                .iter()
                .any(|open| is_child_of(name, &open.name)) =>
            {
                true
            }
            // A letter or two is just what an editor supplies.
            _ => name.len() > 2 && is_html(name) && is_among_tags(),
        }
    }
}

fn starts_with(text: &str, opening: &str) -> bool {
    text.get(..opening.len())
        .is_some_and(|own| own.eq_ignore_ascii_case(opening))
}

/// Reads on to the end of the `closer`, however far off that is.
fn skip_past<R: Read>(
    closer: &str,
    decoder: &mut Decoder<R>,
) -> io::Result<()> {
    let number = decoder.line;
    // An end tag may have a space before its `>`.
    let (sought, is_tag) = match closer.starts_with("</") {
        true => (closer.trim_end_matches('>'), true),
        false => (closer, false),
    };
    loop {
        let text = decoder.ahead(|_| false)?;
        let mut starts = text.match_indices(&sought[..1]).map(|(at, _)| at);
        if let Some(at) = starts.find(|&at| starts_with(&text[at..], sought)) {
            decoder.consume(at + sought.len());
            return if is_tag { skip_past(">", decoder) } else { Ok(()) };
        }
        // The closer may have begun in the last few characters.
        match text.char_indices().nth_back(sought.len()) {
            Some((passed @ 1.., _)) => decoder.consume(passed),
            _ => return Err(unclosed(number, closer)),
        }
    }
}

fn unclosed(line: usize, closer: &str) -> io::Error {
    refusal(format!(
        "the markup is broken at line {line}: the file ends before `{closer}`"
    ))
}
