//! The numbers by which the scanner judges: first its prices, and then the
//! lengths by which it tells one kind of text from another.
//!
//! To write down n weights takes n bits. If they are in a metre, it takes only
//! the metre's name, its free syllables and its faults. So a metre saves bits,
//! prose saves none, and the best reading is the one that saves most. A thing
//! that is half as likely costs one bit more. What each form saves is told
//! with its shapes, in `metre/form.rs` and `metre/forms.txt`. A limit that only
//! guards memory stands beside what it guards.

use std::ops::RangeInclusive;

use super::script::is_among;

pub(super) type Bits = i32;

/// A syllable changed, lost or added: where it is, and which of the three.
pub(super) const FAULT: Bits = 7;
/// In casual spelling, an a, i or u that the metre needs long. Most are short.
pub(super) const LENGTHENED: Bits = 2;
/// The name of a metre that every poet uses. The śloka's is free.
pub(super) const COMMON_NAME: Bits = 5;
/// The name of one that most poets use now and then.
const KNOWN_NAME: Bits = 8;
/// The name of any other.
pub(super) const RARE_NAME: Bits = 11;

// Within a verse.

/// A pāda or a half, with no more of its verse.
pub(super) const PART: Bits = 1;
/// How much more such a part must save if it has a fault, with so little to vouch for it.
pub(super) const FAULTY_PART: Bits = 1;
/// What a śloka's odd pāda saves, and its even one. They have so many shapes that
/// they say little.
pub(super) const ODD_PADA: Bits = 4;
pub(super) const EVEN_PADA: Bits = 5;
/// A daṇḍaka that is made by rule, so that the two in the catalogue win a tie.
pub(super) const UNLISTED: Bits = 1;
/// A śloka's odd pāda that is not pathyā. The two rarest kinds cost double.
pub(super) const VIPULA: Bits = 2;
/// A śloka of three halves.
pub(super) const LONG_SLOKA: Bits = 4;
/// Giving up one half of a verse as ruined, when the other is sound.
pub(super) const RUIN: Bits = 3;
/// A fault in such a half, where damage is no surprise.
pub(super) const DAMAGE: Bits = 2;
/// A syllable lost there. Copyists lose whole words.
pub(super) const LOSS: Bits = 1;
/// Any fault at all in a loose metre, whose freedom would have hidden most.
pub(super) const LOOSE: Bits = 7;
/// A single ch taken as double, or a casual ri as ṛ, or nn as ṇ.
pub(super) const RESPELT: Bits = 1;
/// A sign that cannot be read.
pub(super) const STRAY: Bits = 4;
/// In casual spelling, a word of Hindi or English.
pub(super) const FOREIGN_WORD: Bits = 6;
/// Words that have fewer than two syllables on average, as in those languages.
pub(super) const SHORT_WORDS: Bits = 2;
/// Taken off any name that is not rare, for a line of long words in casual
/// spelling. What people type by ear is what they know by heart.
pub(super) const FAMILIAR: Bits = 2;
/// Casual spelling, in a file whose verses have been spelt with care.
pub(super) const LAPSE: Bits = 10;

// In its layout.

/// Earned by each line end or daṇḍa, since in prose they fall anywhere.
pub(super) const BREAK: Bits = 3;
/// A line end inside a pāda. It may be the printer's; but it costs double with
/// faults too, and double again among four lines of one length.
pub(super) const BROKEN_PADA: Bits = 6;
/// How much more a daṇḍa costs there.
pub(super) const STOPPED_PADA: Bits = 3;
/// A word that runs on from an odd pāda into the next, as compounds often do.
pub(super) const CUT_WORD: Bits = 1;
/// A word that runs on from one half into the next.
pub(super) const CUT_HALF: Bits = 4;
/// A verse, or a pāda of a śloka, that ends on the single daṇḍa of a half.
pub(super) const OPEN_END: Bits = 2;

// In a file.

/// Beginning a verse. The marks at its end can earn this back.
pub(super) const VERSE: Bits = 10;
/// Going over from verse to anything else, and back again.
pub(super) const PROSE: Bits = 8;
/// The same, where no strong mark has ended the verse.
pub(super) const SUDDEN_PROSE: Bits = 12;
/// Passing over a speaker's name or a gloss, inside a verse.
pub(super) const ASIDE: Bits = 3;
/// A śloka's third half, unless strong marks set the three apart.
pub(super) const THIRD_HALF: Bits = 14;
/// If they do, but there is a fault: that may be a line of prose before a verse.
pub(super) const FAULTY_THIRD_HALF: Bits = 2;
/// What each mark earns for the verse that ends at it. A verse that runs past a
/// mark as strong as its own pays as much.
pub(super) const DANDA: Bits = 1;
pub(super) const DOUBLE_DANDA: Bits = 4;
pub(super) const NUMBER: Bits = 5;
pub(super) const BLANK: Bits = 6;
pub(super) const ELEMENT: Bits = 12;
/// Earned by what its number or its markup declares to be a verse.
pub(super) const DECLARED: Bits = 8;
/// Earned by a verse's shape, in place of the double daṇḍa that it lacks.
pub(super) const SHAPED: Bits = DOUBLE_DANDA;
/// The least that is earned by a verse laid out as one amid prose. It is enough
/// to pay for going back to the prose, so such a verse is never swallowed.
pub(super) const SET_IN_PROSE: Bits = PROSE + 1;
/// The same for a `SURE` verse that is quoted there, which may have no mark at all.
pub(super) const QUOTED: Bits = SUDDEN_PROSE + 1;
/// The least that is earned by all the input, as one verse. It is more than
/// passing over it all would, and less than finding a real verse inside.
pub(super) const GIVEN: Bits = -PROSE / 2;
/// The benefit of the doubt for what has a verse's shape, or stands where one
/// would: straight after a verse, or as a few even lines that are all the input.
pub(super) const EXPECTED: Bits = 5;
/// Passing over a line that the markup calls verse, or cutting its verse where
/// neither side is whole. It is more than any half of a verse can save.
pub(super) const DISBELIEF: Bits = 64;
/// Paid by any other verse, after one that was so declared.
pub(super) const UNDECLARED: Bits = 8;
/// What a piece may be expected to earn, if it is left for later.
pub(super) const LEFT_OVER: Bits = 6;
/// The most that is taken off the name of a triṣṭubh or a mixture, in an epic.
/// Each such verse adds as much to a store of twice that, and a strict one takes
/// one from it.
pub(super) const AMONG_EPIC: Bits = 7;
/// What ślokas can put in that store: enough for a mixture, and not for a triṣṭubh.
pub(super) const AMONG_SLOKAS: Bits = 4;

// How much is enough.

/// A metre that saves less than this is not named.
pub(super) const LEAST: Bits = 1;
/// How much more a guess must save, from fewer than eleven syllables.
pub(super) const SCRAP: Bits = 2;
/// What saves this is no accident. A whole verse that does is kept though prose is
/// all round it, and between strong marks it needs no rival tried.
pub(super) const SURE: Bits = 12;
/// A metre that saves within this of a guess is named beside it.
pub(super) const CLOSE: Bits = 3;
/// How many bits of trust a guess loses for each that its spelling costs. A part
/// of a verse gets half the trust, and must still pay in full.
pub(super) const DISTRUST: Bits = 2;
/// More than any real verse spends on fitting its metre.
pub(super) const HOPELESS: Bits = 200;

// However much a metre saves, more faults than these are not sought.

/// In a verse, even one whose metre is given.
pub(super) const FAULTS: usize = 7;
/// In a half that is given up as ruined.
pub(super) const FAULTS_IN_RUIN: usize = 10;
/// In a guess.
pub(super) const FAULTS_IN_GUESS: usize = 3;
/// Among prose, in a lone line or in what is little like a verse.
pub(super) const FAULTS_IN_PROSE: usize = 1;
/// Against a metre that is given, one for so many syllables. With more, any text
/// would fit.
pub(super) const SYLLABLES_FOR_A_FAULT: usize = 4;
/// A rare metre gives way to a well-known one that has so many faults fewer. One
/// fault in a rare metre will often leave a loose one sound.
pub(super) const FEWER_FAULTS: usize = 2;
/// With fewer faults than this, a half is only misprinted.
pub(super) const FEWEST_FAULTS_IN_RUIN: usize = 4;

// Lengths in syllables.

/// A śloka's pāda. So many are enough to know any fixed metre by, and are seldom
/// all without a long vowel.
pub(super) const TELLING_PADA: usize = 8;
/// A triṣṭubh's pāda. Fewer are a scrap, which in casual spelling fits anything.
pub(super) const SHORTEST_GUESS: usize = 11;
/// A śloka that has lost a syllable. A shorter verse may be half of another.
pub(super) const SHORTEST_SURE_VERSE: usize = 31;
/// The pādas of a verse with no name. Shorter ones would be alike by chance, and
/// longer ones are mere repetition.
pub(super) const UNNAMED_PADA: RangeInclusive<usize> = 5..=64;
/// A verse is forgiven one stray sign, and one more for each śloka's length.
pub(super) const SYLLABLES_FOR_A_STRAY: usize = 32;
/// With no metre, it takes so many to show that the scheme is right despite one.
pub(super) const LONG_TEXT: usize = 24;
/// A line with this many more than two to a word is unlike Hindi or English.
pub(super) const LONG_WORDS: Bits = 3;
/// An announcement of a speaker. A longer one is part of the verse.
pub(super) const LONGEST_SPEAKER: usize = 10;
/// *Bhūr bhuvaḥ svaḥ*, drawn out as far as people do.
pub(super) const LONGEST_THREE_WORLDS: usize = 6;

// Lengths in letters, which are known before the scheme is.

/// Few syllables take more, in any scheme.
pub(super) const LETTERS_IN_SYLLABLE: usize = 5;
/// The *iti* that closes a quotation, with its daṇḍas.
pub(super) const LONGEST_TAG: usize = 5;
/// A little under a śloka's pāda. Shorter lines are words in a list.
pub(super) const SHORTEST_LINE: usize = 13;
/// Most of its pādas are no longer, and nor are most titles.
pub(super) const LONGEST_PADA_OF_SLOKA: usize = 24;
/// Four of the shortest lines.
pub(super) const SHORTEST_VERSE: usize = 4 * SHORTEST_LINE;
/// Four pādas of 27 syllables. Only a daṇḍaka has more.
pub(super) const LONGEST_VERSE: usize = 360;
/// A heading or a gloss that is listed with its verse: one line of print.
pub(super) const LONGEST_HEADING: usize = 64;
/// The name of a work, between a double daṇḍa and a number.
pub(super) const LONGEST_NAME: usize = 20;
/// Elsewhere only its abbreviation can be told from the verse's own words.
pub(super) const LONGEST_ABBREVIATION: usize = 6;
/// A bracket that runs on further than this after a number holds no reference.
pub(super) const LONGEST_REFERENCE: usize = 200;
/// A key in JSON. A longer one may be a line of verse, with its gloss for a value.
pub(super) const LONGEST_KEY: usize = 31;
/// Sanskrit has a long ā or a dotted letter at least this often.
pub(super) const LETTERS_TO_A_MARK: usize = 20;
/// A pāda's worth outvotes any stray letters from another script.
pub(super) const LETTERS_TO_TELL_SCRIPT: usize = 24;

// Lengths in bytes, after which a careful romanisation has nearly always shown:

/// two capitals or a doubled vowel, if that is how it marks its letters;
pub(super) const BYTES_WITH_TWO_MARKS: usize = 30;
/// a long vowel;
pub(super) const BYTES_WITH_A_LONG_VOWEL: usize = 45;
/// and some mark of its own.
pub(super) const BYTES_WITH_ANY_MARK: usize = 60;

// Counts and proportions.

/// A śloka of three halves.
pub(super) const MOST_PADAS: usize = 6;
/// The pieces in a verse: four pādas, each with a bracket inside and a remark.
pub(super) const MOST_PIECES: usize = 16;
/// The pieces that are divided at one time: room for three such verses.
pub(super) const WINDOW: usize = 3 * MOST_PIECES;
/// The longer half of a verse, in hundredths of the shorter.
pub(super) const HALVES_SPREAD: usize = 150;
/// The same for pādas, which differ more, as an āryā's do.
pub(super) const PADAS_SPREAD: usize = 200;
/// Words in the margin are a pāda at most, so the half before is twice as long.
pub(super) const MARGIN_SHARE: usize = 2;
/// The lines in a title. More are prose.
pub(super) const TITLE_LINES: usize = 3;
/// The words before a dash that may be a name in a play, or an "and also".
pub(super) const WORDS_IN_NAME: usize = 2;
/// So many words that open with a capital, and so many in a hundred, show a habit
/// of typing and not a scheme.
pub(super) const FEWEST_TITLED: usize = 3;
pub(super) const TITLED_SHARE: usize = 75;

const COMMON: &str = "upajāti indravajrā upendravajrā vaṃśastha vasantatilakā \
    mālinī mandākrāntā śikhariṇī śārdūlavikrīḍita sragdharā śālinī \
    vaitālīya gāyatrī";

const KNOWN: &str = "somarājī pramāṇikā dodhaka vātormī rathoddhatā svāgatā \
    indravaṃśā toṭaka drutavilambita bhujaṅgaprayāta sragviṇī pramitākṣarā \
    praharṣiṇī rucirā mañjubhāṣiṇī pañcacāmara pṛthvī hariṇī śravaṇābharaṇa viyoginī \
    aupacchandasika puṣpitāgrā udgatā gīti upagīti udgīti āryāgīti pādākulaka \
    mātrāsamaka triṣṭubh jagatī";

/// What it costs to say which metre a verse is in.
pub(super) fn name(metre: &str) -> Bits {
    match metre {
        "anuṣṭubh" => 0,
        // Next to the śloka, it is the commonest in treatises and anthologies.
        "āryā" => COMMON_NAME - 2,
        _ if is_among(metre, COMMON) => COMMON_NAME,
        _ if is_among(metre, KNOWN) => KNOWN_NAME,
        _ => RARE_NAME,
    }
}
