//! `pingala scan`: reports on each verse, for people or as JSON.

mod json;
mod summary;
mod words;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::Path;

use pingala::verse::{self, Passage};

use crate::arguments::Scanning;
use crate::{Outcome, tell};
use summary::Summary;

/// How many titles in a row are quoted, before the rest are only counted.
const TITLES_QUOTED: usize = 3;

pub fn run(out: &mut impl Write, options: Scanning) -> Outcome {
    let Scanning { mut files, json, summary, scheme, metre } = options;
    if files.is_empty() {
        files.push("-".into());
    }
    let (json, summary) = (json.then(Default::default), summary.then(Summary::default));
    // Standard output looks for line ends in each block, so blocks had better be large.
    let out = BufWriter::with_capacity(1 << 16, out);
    let mut report = Report {
        out,
        json,
        summary,
        verses: 0,
        failures: 0,
        titles: 0,
        has_prose: false,
        refusal: None,
    };
    for path in &files {
        report.tell_refusal()?;
        let name = if path == Path::new("-") {
            "standard input".into()
        } else {
            path.display().to_string()
        };
        match (open(path), &metre) {
            (Ok(bytes), None) => report.file(&name, verse::passages(bytes, scheme))?,
            (Ok(bytes), Some(metre)) => {
                report.file(&name, verse::passages_in(bytes, scheme, metre.clone()))?
            }
            (Err(error), _) => report.refuse(&name, error),
        }
    }
    if let Some(summary) = &report.summary {
        summary.counts(&mut report.out)?;
    }
    report.out.flush()?;
    if let Some(only) = report.refusal.take_if(|_| report.failures == 1) {
        return Err(only.into());
    }
    report.tell_refusal()?;
    match (report.failures, report.verses) {
        (0, 0) if !report.has_prose => Err("there is no verse to scan".into()),
        (0, _) => Ok(()),
        (failures, verses) => Err(format!("{failures} could not be read, {verses} scanned").into()),
    }
}

fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

struct Report<W> {
    out: W,
    json: Option<json::Patterns>,
    summary: Option<Summary>,
    verses: usize,
    failures: usize,
    /// How many titles have come since the last verse.
    titles: usize,
    has_prose: bool,
    /// Why the last file was given up. If nothing else failed, it is the last word.
    refusal: Option<String>,
}

impl<W: Write> Report<W> {
    fn file(
        &mut self,
        name: &str,
        passages: impl Iterator<Item = io::Result<Passage>>,
    ) -> io::Result<()> {
        let is_watched = io::stdout().is_terminal();
        for passage in passages {
            match passage {
                Ok(passage) if passage.is_title || passage.is_prose && self.json.is_none() => {
                    self.title(name, &passage)?
                }
                Ok(passage) => self.verse(name, &passage)?,
                Err(error) => self.refuse(name, error),
            }
            if is_watched {
                self.out.flush()?;
            }
        }
        self.end_titles(name)
    }

    fn title(&mut self, name: &str, passage: &Passage) -> io::Result<()> {
        let Passage { line, text, is_prose, .. } = passage;
        self.has_prose |= is_prose;
        if let Some(summary) = &mut self.summary {
            summary.set_aside(text);
            return Ok(());
        }
        self.titles += 1;
        if self.titles > TITLES_QUOTED {
            return Ok(());
        }
        let kind = if *is_prose { "prose" } else { "a title" };
        self.tell(format!("note: {name}, line {line}: taken as {kind}: {}", words::quoted(text)))
    }

    fn end_titles(&mut self, name: &str) -> io::Result<()> {
        match std::mem::take(&mut self.titles).saturating_sub(TITLES_QUOTED) {
            0 => Ok(()),
            more => self.tell(format!("note: {name}: and {more} more after that, likewise")),
        }
    }

    fn verse(&mut self, name: &str, passage: &Passage) -> io::Result<()> {
        self.end_titles(name)?;
        let line = passage.line;
        if let Some(summary) = &mut self.summary {
            *if passage.scan.is_ok() { &mut self.verses } else { &mut self.failures } += 1;
            return summary.add(&mut self.out, name, passage);
        }
        if let Some(patterns) = &mut self.json {
            json::write(&mut self.out, name, passage, patterns)?;
        }
        let scan = match &passage.scan {
            Ok(scan) => scan,
            Err(_) if passage.is_prose => return Ok(()),
            Err(error) => {
                self.failures += 1;
                return self.tell(format!("error: {name}, line {line}: {error}"));
            }
        };
        if self.json.is_none() {
            let gap = if self.verses > 0 { "\n" } else { "" };
            write!(self.out, "{gap}{name}, line {line}: ")?;
            words::describe(&mut self.out, scan)?;
        }
        self.verses += 1;
        words::doubt(scan)
            .map_or(Ok(()), |doubt| self.tell(format!("note: {name}, line {line}: {doubt}")))
    }

    fn refuse(&mut self, name: &str, error: io::Error) {
        self.failures += 1;
        self.refusal = Some(format!("{name}: {error}"));
    }

    fn tell_refusal(&mut self) -> io::Result<()> {
        self.refusal.take().map_or(Ok(()), |refusal| self.tell(format!("error: {refusal}")))
    }

    fn tell(&mut self, message: String) -> io::Result<()> {
        self.out.flush()?;
        tell(message);
        Ok(())
    }
}
