//! A file of any kind as a queue of pieces, read no further than is asked for.
//! Nothing here knows about metre.

mod elements;
mod html;
mod json;
mod plain;
mod xml;

use std::io::{self, Read};

use quick_xml::Reader;

pub(super) use self::plain::Plain;

use self::elements::Elements;
use self::html::Html;
use self::json::Json;
use self::xml::Xml;
use super::decode::Decoder;
use super::piece::{Gap, Piece};
use crate::verse::script::Scheme;

enum Format {
    Unknown,
    /// Any text may have a tag in it here and there.
    Text(Html),
    Xml(Xml),
    Json(Json),
    Finished,
}

pub(super) struct Source<R> {
    reader: Reader<Decoder<R>>,
    format: Format,
    elements: Elements,
    /// Why the file ended early. The pieces before that are still good.
    pub failure: Option<io::Error>,
}

impl<R: Read> Source<R> {
    pub fn new(bytes: R, scheme: Option<Scheme>) -> Self {
        let mut elements = Elements::default();
        elements.plain = Plain::new(scheme);
        let reader = Reader::from_reader(Decoder::new(bytes));
        Self { reader, format: Format::Unknown, elements, failure: None }
    }

    pub fn pieces(&mut self) -> &mut Vec<Piece> {
        &mut self.elements.plain.queue.pieces
    }

    /// Whether the file has so many more pieces.
    pub fn has(&mut self, count: usize) -> bool {
        while self.pieces().len() < count && self.advance() {}
        self.pieces().len() >= count
    }

    /// The same, but it also reads the marks after the last of them. It reads no
    /// further than need be, since the file may be a keyboard.
    pub fn has_settled(&mut self, count: usize) -> bool {
        let is_xml = matches!(self.format, Format::Xml(_));
        let is_open = |last: &Piece| {
            is_xml
                || last.gap < Gap::Blank
                    && !(last.is_numbered && last.dandas == 2)
        };
        while self.has(count)
            && self.pieces().len() == count
            && is_open(&self.pieces()[count - 1])
            && self.advance()
        {}
        self.has(count)
    }

    /// Starts afresh the count towards giving the file up.
    pub fn note_progress(&mut self) {
        self.reader.get_mut().fruitless = 0;
    }

    fn advance(&mut self) -> bool {
        let has_more = self.read().unwrap_or_else(|failure| {
            self.failure = Some(failure);
            false
        });
        if !has_more {
            self.format = Format::Finished;
            self.elements.finish();
        }
        has_more
    }

    fn read(&mut self) -> io::Result<bool> {
        let (decoder, elements) = (self.reader.get_mut(), &mut self.elements);
        let at = decoder.line;
        match &mut self.format {
            Format::Unknown => {
                let start = decoder.ahead(|text| {
                    opening(text).starts_with(|c| !"<[{".contains(c))
                })?;
                self.format = match opening(start) {
                    start if xml::is_xml(start) => Format::Xml(Xml::default()),
                    start if json::is_json(start) => {
                        Format::Json(Json::default())
                    }
                    _ => Format::Text(Html::default()),
                };
                Ok(true)
            }
            Format::Text(html) => html.read(at, decoder.next_line()?, elements),
            Format::Json(json) => {
                Ok(json.read(at, decoder.next_line()?, &mut elements.plain))
            }
            Format::Xml(xml) => xml.read(&mut self.reader, elements),
            Format::Finished => Ok(false),
        }
    }
}

fn opening(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_start()
}
