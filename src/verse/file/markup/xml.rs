//! XML, which must be well formed.

use std::io::{self, Read};

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::elements::{DEEPEST, Elements};
use super::entity;
use super::vocabulary::{Vocabulary, is_html};
use crate::limits::VERSE_BYTES;
use crate::verse::file::decode::{Decoder, refusal};

/// The most bytes that an entity may stand for.
const LONGEST_ENTITY: usize = 256;

#[derive(Default)]
pub(super) struct Xml {
    entities: Vec<(String, String)>,
}

/// Whether a file that begins so is XML: it says that it is, or it is TEI, or it
/// is well formed and opens with no element of HTML's.
pub(super) fn is_xml(start: &str) -> bool {
    let mut reader = Reader::from_str(start);
    let root = loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => break name(&tag),
            Ok(Event::Eof) | Err(_) => break String::new(),
            _ => {}
        }
    };
    let is_declared = start.starts_with("<?xml")
        || start.starts_with("<!") && start.contains("<!ENTITY");
    start.starts_with('<')
        && root != "html"
        && (is_declared
            || ["tei", "tei.2", "teicorpus"].contains(&&*root)
            || !is_html(&root) && is_well_formed(start))
}

/// Whether all the words are inside elements, and those are closed in order.
fn is_well_formed(start: &str) -> bool {
    let mut reader = Reader::from_str(start);
    let (mut depth, mut has_end_tag) = (0, false);
    loop {
        match reader.read_event() {
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => (depth, has_end_tag) = (depth - 1, true),
            Ok(Event::Text(text)) if depth == 0 && !text.trim().is_empty() => {
                return false;
            }
            Ok(Event::Eof) if depth == 0 => return has_end_tag,
            // The beginning of a long file may stop anywhere.
            Ok(Event::Eof) | Err(_) => {
                return has_end_tag
                    && reader.buffer_position() > VERSE_BYTES as u64 / 2;
            }
            Ok(_) => {}
        }
    }
}

fn name(tag: &BytesStart) -> String {
    tag.local_name().into_inner().to_ascii_lowercase()
}

fn without_comments(text: &str) -> String {
    let mut parts = text.split("<!--");
    let before = parts.next().into_iter();
    before
        .chain(parts.filter_map(|part| Some(part.split_once("-->")?.1)))
        .collect()
}

/// A declared name and its text. One that names another entity, or a file,
/// could grow without end.
fn declared_entity(declaration: &str) -> Option<(String, String)> {
    let (name, rest) = declaration.trim().split_once(char::is_whitespace)?;
    let rest = rest.trim_start();
    let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (value, _) = rest[1..].split_once(quote)?;
    let is_plain = value.len() <= LONGEST_ENTITY && !value.contains('<');
    let letters = unescape(value).ok().filter(|_| is_plain)?;
    Some((name.into(), letters.into()))
}

impl Xml {
    /// Reads a tag or some text, and says whether there is more.
    pub fn read<R: Read>(
        &mut self,
        reader: &mut Reader<Decoder<R>>,
        elements: &mut Elements,
    ) -> io::Result<bool> {
        let line = reader.get_ref().line;
        reader.get_mut().fruitless = 0;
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
                let text = without_comments(&text);
                // A parameter entity, whose name is %, says nothing of the text.
                let all = text.split("<!ENTITY").skip(1);
                let all = all
                    .filter(|declared| !declared.trim_start().starts_with('%'));
                self.entities = all.map(declared_entity).collect::<Option<_>>().ok_or_else(|| {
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
            Ok(event) => self.pass_on(line, event, elements)?,
            Err(quick_xml::Error::Io(error)) => {
                return Err(io::Error::new(error.kind(), error));
            }
            Err(error) => return broken(&error.to_string()),
        }
        Ok(true)
    }

    fn pass_on(
        &self,
        line: usize,
        event: Event,
        elements: &mut Elements,
    ) -> io::Result<()> {
        match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                let attribute = |key: &str| {
                    let found =
                        tag.contains(key).then(|| tag.try_get_attribute(key));
                    Some(found?.ok()??.value.into())
                };
                let name = name(tag);
                if elements.open.is_empty() {
                    elements.vocabulary = Vocabulary::of_root(&name);
                }
                elements.enter(line, &name, &attribute);
                if matches!(event, Event::Empty(_)) {
                    elements.leave(&name);
                }
            }
            Event::End(tag) => elements
                .leave(&tag.local_name().into_inner().to_ascii_lowercase()),
            Event::Text(text) => elements.add(line, text),
            Event::CData(text) => elements.add(line, text),
            Event::GeneralRef(name) => {
                match self.entities.iter().find(|own| own.0 == **name) {
                    Some((_, letters)) => elements.add(line, letters),
                    // One that is not known is reported as a lost character.
                    None => {
                        let letters = entity::letters(name)?;
                        elements
                            .add(line, letters.as_deref().unwrap_or("\u{fffd}"))
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}
