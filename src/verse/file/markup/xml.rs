//! XML, which must be well formed.

use std::io::{self, Read};

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::elements::{DEEPEST, Elements, is_known};
use super::html::letters_of;
use crate::verse::file::decode::{Decoder, refusal};

/// The most bytes that an entity may stand for.
const LONGEST_ENTITY: usize = 256;

#[derive(Default)]
pub(super) struct Xml {
    entities: Vec<(String, String)>,
}

/// Whether a file that begins so is XML, and not HTML or a scrap of it. That is
/// told by its first element.
pub(super) fn is_xml(start: &str) -> bool {
    let mut reader = Reader::from_str(start);
    let root = loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => break name(&tag),
            Ok(Event::Eof) | Err(_) => break String::new(),
            _ => {}
        }
    };
    let is_declared = start.starts_with("<?xml") || start.contains("<!ENTITY");
    let is_closed = || {
        !is_known(&root)
            && start.to_ascii_lowercase().contains(&format!("</{root}>"))
    };
    start.starts_with('<')
        && root != "html"
        && (is_declared
            || root.starts_with("tei")
            || ["lg", "l", "note"].contains(&&*root)
            || is_closed())
        && (is_declared || !start.contains("<br>"))
}

fn name(tag: &BytesStart) -> String {
    tag.local_name().into_inner().to_ascii_lowercase()
}

/// A declared name and its text. One that names another entity, or a file,
/// could grow without end.
fn entity(declaration: &str) -> Option<(String, String)> {
    let (name, rest) = declaration.trim().split_once(char::is_whitespace)?;
    let rest = rest.trim_start();
    let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (value, _) = rest[1..].split_once(quote)?;
    let is_plain = value.len() <= LONGEST_ENTITY && !value.contains('<');
    let letters = unescape(value).ok().filter(|_| is_plain)?;
    Some((name.into(), letters.into()))
}

impl Xml {
    /// Reads one tag or stretch of text, and says whether there is more.
    pub fn read<R: Read>(
        &mut self,
        reader: &mut Reader<Decoder<R>>,
        elements: &mut Elements,
    ) -> io::Result<bool> {
        let line = reader.get_ref().line;
        (reader.get_mut().fruitless, elements.is_xml) = (0, true);
        let broken = |cause: &str| {
            let cause: String =
                cause.chars().filter(|c| !c.is_control()).take(200).collect();
            Err(refusal(format!("the XML is broken at line {line}: {cause}")))
        };
        match reader.read_event_into(&mut Vec::new()) {
            Ok(Event::Start(_)) if elements.open.len() == DEEPEST => {
                return broken(&format!(
                    "elements are nested past the limit of {DEEPEST}"
                ));
            }
            Ok(Event::DocType(text)) => {
                // A parameter entity, whose name is %, says nothing of the text.
                let all = text.split("<!ENTITY").skip(1);
                let all = all
                    .filter(|declared| !declared.trim_start().starts_with('%'));
                self.entities = all.map(entity).collect::<Option<_>>().ok_or_else(|| {
                    refusal(format!(
                        "the XML declares entities at line {line} that are not short, \
                         plain text; save it with them written out"
                    ))
                })?;
            }
            Ok(Event::Eof) => {
                let Some(open) = elements.open.last() else { return Ok(false) };
                let name = &open.name;
                return broken(&format!("the file ends before `</{name}>`"));
            }
            Ok(event) => self.pass_on(line, event, elements),
            Err(quick_xml::Error::Io(error)) => {
                return Err(io::Error::new(error.kind(), error));
            }
            Err(error) => return broken(&error.to_string()),
        }
        Ok(true)
    }

    pub fn pass_on(&self, line: usize, event: Event, elements: &mut Elements) {
        match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                let attribute = |key: &str| {
                    let found =
                        tag.contains(key).then(|| tag.try_get_attribute(key));
                    Some(found?.ok()??.value.into())
                };
                elements.enter(line, &name(tag), &attribute);
                if matches!(event, Event::Empty(_)) {
                    elements.leave(&name(tag));
                }
            }
            Event::End(tag) => elements
                .leave(&tag.local_name().into_inner().to_ascii_lowercase()),
            Event::Text(text) => elements.add(line, text),
            Event::CData(text) => elements.add(line, text),
            Event::GeneralRef(name) => {
                match self.entities.iter().find(|own| own.0 == **name) {
                    Some((_, letters)) => elements.add(line, letters),
                    None => elements.add(line, &letters_of(name)),
                }
            }
            _ => {}
        }
    }
}
