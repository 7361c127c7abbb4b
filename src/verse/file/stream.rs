//! Divides a file as it is read, a few pieces at a time.

use std::io::{self, Read};

use super::context::{Context, Setting};
use super::divide::{Verse, divide};
use super::markup::Source;
use super::passage::{Gatherer, Passage};
use super::piece::{Gap, Piece};
use super::short_cut::{Habit, sure_verse};
use crate::limits::VERSE_BYTES;
use crate::verse::costs::WINDOW;
use crate::verse::metre::MetreName;
use crate::verse::reading::Reading;
use crate::verse::script::Scheme;

pub(super) struct Stream<R> {
    source: Source<R>,
    context: Context,
    habit: Habit,
    passages: Gatherer,
}

/// The pieces that are divided at one time.
#[derive(Default)]
struct Window {
    pieces: usize,
    bytes: usize,
    /// The verse that ends it, if that needs no dividing.
    sure: Option<Verse>,
}

impl Window {
    fn is_full(&self) -> bool {
        self.pieces == WINDOW || self.bytes > 2 * VERSE_BYTES
    }

    /// How many of its last pieces wait for the next time. A window that is
    /// merely full may well end in the middle of a verse.
    fn spare(&self) -> usize {
        if self.sure.is_none() && self.is_full() { self.pieces / 4 } else { 0 }
    }
}

impl<R: Read> Iterator for Stream<R> {
    type Item = io::Result<Passage>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.has_finished_passage() {
            if !self.source.has(1) {
                self.passages.end_prose();
                break;
            }
            let window = self.read_window();
            self.settle(window);
        }
        match self.passages.ready.pop_front() {
            Some(passage) => {
                self.source.note_progress();
                Some(Ok(passage))
            }
            None => self.source.failure.take().map(Err),
        }
    }
}

impl<R: Read> Stream<R> {
    pub fn new(
        bytes: R,
        given: Option<Scheme>,
        intended: Option<MetreName>,
    ) -> Self {
        Self {
            source: Source::new(bytes, given),
            context: Context::new(given),
            habit: Habit::default(),
            passages: Gatherer::new(intended),
        }
    }

    /// What follows a verse on its last line may prove to be a gloss on it. Till
    /// then, that verse is not finished.
    fn has_finished_passage(&mut self) -> bool {
        let next = self.source.pieces().first();
        let may_grow = next
            .is_some_and(|next| self.passages.verse_ended == Some(next.line));
        self.passages.ready.len() > usize::from(may_grow)
    }

    /// Divides one window, and hands on what is in it.
    fn settle(&mut self, window: Window) {
        if self.context.setting == Setting::Alone && !self.is_all(&window) {
            self.context.setting = Setting::AfterVerse;
        }
        let (verses, settled) = self.verses_in(window);
        let mut done = 0;
        for (range, reading) in verses {
            self.pass_over(range.start - done);
            self.hand_on(range.len(), reading);
            done = range.end;
        }
        self.pass_over(settled.saturating_sub(done));
    }

    /// The verses in a window, and how many of its pieces need no second look.
    fn verses_in(&mut self, window: Window) -> (Vec<Verse>, usize) {
        let pieces = &self.source.pieces()[..window.pieces];
        let spare = window.spare();
        let Some(sure) = window.sure else {
            let settled = window.pieces - spare;
            let mut verses = divide(pieces, spare, self.context);
            verses.retain(|(range, _)| range.start < settled);
            return (verses, settled);
        };
        // Verses before the sure one change what we expect, so it is read again.
        let before = sure.0.start;
        match divide(&pieces[..before], 0, self.context) {
            verses if verses.is_empty() => (vec![sure], window.pieces),
            verses => (verses, before),
        }
    }

    /// Reads on to a sure verse or a wall, or until the window is full.
    fn read_window(&mut self) -> Window {
        let mut window = Window::default();
        while !window.is_full() && self.source.has_settled(window.pieces + 1) {
            let pieces = &self.source.pieces()[..=window.pieces];
            let newest = &pieces[window.pieces];
            window.pieces += 1;
            window.bytes += newest.text.len();
            window.sure = sure_verse(pieces, &self.habit, self.context);
            if window.sure.is_some() || newest.gap == Gap::Wall {
                break;
            }
        }
        window
    }

    /// Whether the first window may be all the input, given as one verse.
    fn is_all(&mut self, window: &Window) -> bool {
        window.sure.is_none()
            && window.bytes <= VERSE_BYTES
            && !self.source.has(window.pieces + 1)
    }

    fn hand_on(&mut self, count: usize, reading: Reading) {
        let pieces: Vec<Piece> = self.source.pieces().drain(..count).collect();
        self.context = self.context.after(&reading, &pieces[count - 1]);
        if reading.is_whole() {
            self.habit = Habit::of(&pieces);
        }
        self.passages.verse(pieces, reading);
    }

    fn pass_over(&mut self, count: usize) {
        self.passages.schemes = self.context.schemes;
        for piece in self.source.pieces().drain(..count) {
            self.context.pass_over(&piece);
            self.passages.pass_over(piece);
        }
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::verse::{Metre, Pada};

    const RAGHU: [&str; 2] = [
        "vāgarthāv iva saṃpṛktau vāgarthapratipattaye",
        "jagataḥ pitarau vande pārvatīparameśvarau",
    ];
    const KUMARA: [&str; 2] = [
        "asty uttarasyāṃ diśi devatātmā himālayo nāma nagādhirājaḥ",
        "pūrvāparau toyanidhī vigāhya sthitaḥ pṛthivyā iva mānadaṇḍaḥ",
    ];
    /// A triṣṭubh, which is loose enough to take a syllable more.
    const GITA: [&str; 2] = [
        "na jāyate mriyate vā kadācin nāyaṃ bhūtvā bhavitā vā na bhūyaḥ",
        "ajo nityaḥ śāśvato 'yaṃ purāṇo na hanyate hanyamāne śarīre",
    ];
    /// What may stand between verses, and might be taken for part of one.
    const OTHERS: [&str; 9] = [
        "sūta uvāca",
        "atha dvitīyaḥ sargaḥ",
        "Uv16:1",
        "atra kaviḥ svābhīṣṭadevatāṃ namaskaroti | ekaśeṣo 'yam ity arthaḥ |",
        "Here the poet bows to the parents of the world.",
        "karmaṇy evādhikāras te mā phaleṣu kadācana |",
        "karmaṇy evādhikāras te mā phaleṣu kadācana ||",
        "karmaṇy evādhikāras te mā phaleṣu kadācana || 9 ||",
        "(karmaṇy evādhikāras te mā phaleṣu kadācana)",
    ];
    /// A verse's two halves and its number, and anything else.
    const LAYOUTS: [(&str, &str); 10] = [
        ("{a} |\n{b} || {n} ||\n", "@\n"),
        ("{a} ||\n{b} || {n} ||\n\n", "@\n\n"),
        ("{a} |\n\n{b} || {n} ||\n\n", "@\n\n"),
        ("{a} |\n{b} | {n}\n", "@\n\n"),
        ("{a} |\n{b} ||\n\n", "@\n\n"),
        ("{a}\n{b}\n\n", "@\n\n"),
        ("{a} | {b} ||\n", "@\n"),
        ("{a}\n{b}\n", "@\n"),
        ("<lg><l>{a} /</l><l>{b} //</l></lg>\n", "<p>@</p>\n"),
        ("<lg><l>Uv16:1</l><l>{a} /</l><l>{b} //</l></lg>\n", "<p>@</p>\n"),
    ];

    /// The passages of a file that is divided all at once, with no short cut.
    fn divided_whole(file: &str) -> Vec<Passage> {
        let mut stream = Stream::new(file.as_bytes(), None, None);
        stream.source.has(usize::MAX);
        let pieces = stream.source.pieces().len();
        assert!(pieces < WINDOW);
        stream.context.setting = Setting::AfterVerse;
        stream.settle(Window { pieces, ..Window::default() });
        stream.map(Result::unwrap).collect()
    }

    /// The pādas and metre of each. A speaker may be listed with either neighbour.
    fn verses(passages: Vec<Passage>) -> Vec<(Vec<Pada>, Option<Metre>)> {
        let verses =
            passages.into_iter().filter(|one| !one.is_title && !one.is_prose);
        verses
            .map(|verse| verse.scan.unwrap())
            .map(|scan| (scan.padas, scan.metre))
            .collect()
    }

    #[test]
    fn the_short_cut_finds_what_dividing_the_whole_file_does() {
        let mut random = Rng::with_seed(27);
        for (verse, other) in LAYOUTS.into_iter().cycle().take(200) {
            let mut file = String::new();
            for number in 1..=6 {
                let [a, b] =
                    random.choice([RAGHU, RAGHU, KUMARA, GITA]).unwrap();
                let mut text = verse.replace("{a}", a).replace("{b}", b);
                if number > 1 && random.usize(..3) == 0 {
                    let lost =
                        random.choice(["pra", "van", "gā", "ta"]).unwrap();
                    text = text.replacen(lost, "", 1);
                }
                file += &text.replace("{n}", &number.to_string());
                while random.usize(..3) == 0 {
                    file += &other.replace('@', random.choice(OTHERS).unwrap());
                }
            }
            let quick =
                Stream::new(file.as_bytes(), None, None).map(Result::unwrap);
            let full = divided_whole(&file);
            assert_eq!(verses(quick.collect()), verses(full), "{file}");
        }
    }
}
