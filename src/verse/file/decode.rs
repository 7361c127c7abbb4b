//! Turns bytes into text whose lines end in `\n`. What cannot be decoded becomes
//! U+FFFD, so that it spoils only its own verse.

use std::io::{self, BufRead, ErrorKind, Read};

use memchr::{memchr, memchr_iter};

use crate::limits::{RUNAWAY_BYTES, VERSE_BYTES};
use crate::verse::script::with_our_line_ends;

/// How many bytes are enough to tell the encoding.
const SAMPLE: usize = 64;

/// Where a very long line may be cut, the best first.
const CUTS: [&str; 4] = ["॥ ", "| ", "> ", " "];

/// How files that are not text begin.
const NOT_TEXT: [(&[u8], &str); 7] = [
    (b"%PDF-", "a PDF"),
    (b"PK\x03\x04", "a Word file (.docx) or another zip archive"),
    (b"\xd0\xcf\x11\xe0", "a Word file (.doc) or another Office file"),
    (b"{\\rtf", "a Word file in rich text (.rtf)"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
];

pub(super) fn refusal(cause: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, cause)
}

/// Decodes bytes, and says how many. It leaves what may begin a character.
type Encoding = fn(&[u8]) -> (String, usize);

fn utf8(bytes: &[u8]) -> (String, usize) {
    // A character has at most four bytes, so only the end can be cut short.
    let end = bytes[bytes.len().saturating_sub(4)..].utf8_chunks().last();
    let whole = &bytes[..bytes.len() - end.map_or(0, |e| e.invalid().len())];
    (String::from_utf8_lossy(whole).into(), whole.len())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, usize) {
    let mut units: Vec<_> =
        bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
    units.pop_if(|last| (0xd800..0xdc00).contains(last));
    (String::from_utf16_lossy(&units), 2 * units.len())
}

fn detect(bytes: &[u8]) -> io::Result<Encoding> {
    if let Some((_, kind)) = NOT_TEXT.iter().find(|k| bytes.starts_with(k.0)) {
        let advice = "save its text as plain text, in UTF-8";
        return Err(refusal(format!("the file is {kind}; {advice}")));
    }
    // In UTF-16 every other byte names the block of a script we read.
    let is_block = |byte: &&u8| matches!(byte, 0..=3 | 9..=13 | 0x1e);
    let start = &bytes[..bytes.len().min(8 * SAMPLE)];
    let blocks = |at| start.iter().skip(at).step_by(2).filter(is_block).count();
    let leads = |high, low| 4 * high >= start.len() / 2 * 3 && high > 2 * low;
    let little: Encoding = |bytes| utf16(bytes, u16::from_le_bytes);
    let big: Encoding = |bytes| utf16(bytes, u16::from_be_bytes);
    Ok(match start {
        [0xff, 0xfe, ..] => little,
        [0xfe, 0xff, ..] => big,
        _ if start.len() < 8 && !start.contains(&0) => utf8,
        _ if leads(blocks(1), blocks(0)) => little,
        _ if leads(blocks(0), blocks(1)) => big,
        _ => utf8,
    })
}

fn line_end(text: &str) -> Option<usize> {
    memchr(b'\n', text.as_bytes())
}

pub(super) struct Decoder<R> {
    source: R,
    encoding: Option<Encoding>,
    bytes: Vec<u8>,
    text: String,
    /// How much of `text` has been handed on.
    used: usize,
    after_return: bool,
    finished: bool,
    /// The line that comes next.
    pub line: usize,
    /// Bytes handed on since the owner last had something to show for them.
    pub fruitless: usize,
}

impl<R: Read> Decoder<R> {
    pub(super) fn new(source: R) -> Self {
        Self {
            source,
            encoding: None,
            bytes: Vec::new(),
            text: String::new(),
            used: 0,
            after_return: false,
            finished: false,
            line: 1,
            fruitless: 0,
        }
    }

    /// The text to come, read until it `suffices` or is too long for a verse.
    pub(super) fn ahead(
        &mut self,
        suffices: fn(&str) -> bool,
    ) -> io::Result<&str> {
        while !self.finished
            && self.text.len() - self.used <= VERSE_BYTES
            && !suffices(&self.text[self.used..])
        {
            self.read_more()?;
        }
        Ok(&self.text[self.used..])
    }

    /// The same, as far as the end of a line at least.
    pub(super) fn a_line_ahead(&mut self) -> io::Result<&str> {
        self.ahead(|text| line_end(text).is_some())
    }

    /// The next line with its end; or a part of a very long one; or at last "".
    pub(super) fn next_line(&mut self) -> io::Result<&str> {
        let text = self.a_line_ahead()?;
        let after = |end: &str| Some(text.rfind(end)? + end.len());
        let length = match line_end(text) {
            Some(at) => at + 1,
            None if text.len() <= VERSE_BYTES => text.len(),
            None => CUTS.into_iter().find_map(after).unwrap_or(text.len()),
        };
        self.consume(length);
        Ok(&self.text[self.used - length..self.used])
    }

    fn read_more(&mut self) -> io::Result<()> {
        if self.fruitless > RUNAWAY_BYTES {
            return Err(refusal(format!(
                "gave up at line {}: no verse has ended within the limit of {RUNAWAY_BYTES} bytes",
                self.line
            )));
        }
        let mut block = [0; 8192];
        let count = match self.source.read(&mut block) {
            Err(e) if e.kind() == ErrorKind::Interrupted => return Ok(()),
            count => count?,
        };
        self.bytes.extend(&block[..count]);
        self.finished = count == 0;
        let can_tell = self.bytes.len() >= SAMPLE || self.finished;
        if self.encoding.is_none() && can_tell {
            self.encoding = Some(detect(&self.bytes)?);
        }
        let Some(decode) = self.encoding else { return Ok(()) };
        let (text, decoded) = decode(&self.bytes);
        self.bytes.drain(..decoded);
        self.text.drain(..std::mem::take(&mut self.used));
        // A block may end between the two halves of a line's end.
        let skipped = usize::from(self.after_return && text.starts_with('\n'));
        self.after_return =
            text.ends_with('\r') || self.after_return && text.is_empty();
        self.text += &with_our_line_ends(text)[skipped..];
        if self.finished && !self.bytes.is_empty() {
            self.text.push(char::REPLACEMENT_CHARACTER);
        }
        Ok(())
    }
}

impl<R: Read> BufRead for Decoder<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.used == self.text.len() && !self.finished {
            self.read_more()?;
        }
        Ok(&self.text.as_bytes()[self.used..])
    }

    fn consume(&mut self, count: usize) {
        let bytes = &self.text.as_bytes()[self.used..][..count];
        self.line += memchr_iter(b'\n', bytes).count();
        self.fruitless += count;
        self.used += count;
    }
}

impl<R: Read> Read for Decoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
