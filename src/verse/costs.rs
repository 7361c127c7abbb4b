//! Every number by which the scanner prefers one reading to another.
//!
//! To write down n weights takes n bits. If they are in a metre, it takes only
//! the metre's name, its free syllables and its faults. So a metre saves bits,
//! prose saves none, and the best reading is the one that saves most. A thing
//! that is half as likely costs one bit more. What each form saves is told
//! with its shapes, in `metre/form.rs` and `metre/forms.txt`.

use super::script::is_among;

pub(super) type Bits = i32;

// ANCHOR: verse
/// A syllable changed, lost or added: where it is, and which of the three.
pub(super) const FAULT: Bits = 7;
/// In casual spelling, an a, i or u that the metre needs long. Most are short.
pub(super) const LENGTHENED: Bits = 2;
/// The name of a metre that every poet uses. The śloka's is free.
const COMMON_NAME: Bits = 5;
/// The name of one that most poets use now and then.
const KNOWN_NAME: Bits = 8;
/// The name of any other.
pub(super) const RARE_NAME: Bits = 11;
// ANCHOR_END: verse

// Within a verse.

/// A pāda or a half, with no more of its verse.
pub(super) const PART: Bits = 1;
/// A śloka's odd pāda that is not pathyā. The two rarest kinds cost double.
pub(super) const VIPULA: Bits = 2;
/// A śloka of three halves.
pub(super) const LONG_SLOKA: Bits = 6;
/// Giving up one half of a verse as ruined, when the other is sound.
pub(super) const RUIN: Bits = 3;
/// A fault in such a half, where damage is no surprise.
pub(super) const DAMAGE: Bits = 2;
/// A syllable lost there. Copyists lose whole words.
pub(super) const LOSS: Bits = 1;
/// Any fault at all in a loose metre, whose freedom would have hidden most.
pub(super) const LOOSE: Bits = 7;
/// A single ch taken as double, or a casual ri as ṛ.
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
pub(super) const THIRD_HALF: Bits = 12;
/// What each mark earns for the verse that ends at it. A verse that runs past a
/// mark as strong as its own pays as much.
pub(super) const DANDA: Bits = 1;
pub(super) const DOUBLE_DANDA: Bits = 4;
pub(super) const NUMBER: Bits = 5;
pub(super) const BLANK: Bits = 6;
pub(super) const ELEMENT: Bits = 12;
/// Earned by a stretch that its number or its markup declares to be a verse.
pub(super) const DECLARED: Bits = 8;
/// The benefit of the doubt for what has a verse's shape, or stands where one
/// would: straight after a verse, or as a few even lines that are all the input.
pub(super) const EXPECTED: Bits = 5;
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

// However much a metre saves, more faults than these are not sought.

/// In a verse, even one whose metre is given.
pub(super) const FAULTS: usize = 7;
/// In a half that is given up as ruined.
pub(super) const FAULTS_IN_RUIN: usize = 10;
/// In a guess.
pub(super) const FAULTS_IN_GUESS: usize = 3;
/// Among prose, in a lone line or in what has little look of a verse.
pub(super) const FAULTS_IN_PROSE: usize = 1;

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
        "āryā" => COMMON_NAME - 2,
        _ if is_among(metre, COMMON) => COMMON_NAME,
        _ if is_among(metre, KNOWN) => KNOWN_NAME,
        _ => RARE_NAME,
    }
}
