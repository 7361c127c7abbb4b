//! The scripts and romanisations.

use std::fmt;

/// A script, or a way of writing Sanskrit in Latin letters.
///
/// It displays as its name in lower case, and parses from that in any case;
/// `hk`, `iso` and `oriya` are accepted too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// Devanagari.
    Devanagari,
    /// Bengali.
    Bengali,
    /// Gujarati.
    Gujarati,
    /// Kannada.
    Kannada,
    /// Telugu.
    Telugu,
    /// Malayalam.
    Malayalam,
    /// IAST, as in `kṛṣṇa`. Its e and o are long.
    Iast,
    /// ISO 15919, as in `kr̥ṣṇa`. Its long vowels are ē and ō.
    Iso15919,
    /// Harvard-Kyoto, as in `kRSNa`.
    HarvardKyoto,
    /// ITRANS, as in `kRRiShNa`.
    Itrans,
    /// SLP1, as in `kfzRa`. It is never guessed.
    Slp1,
    /// Odia.
    Odia,
    /// Grantha.
    Grantha,
    /// Tamil, with raised digits for the consonants it lacks, as in `த⁴ர்ம`.
    Tamil,
    /// Velthuis, as in `k.r.s.na`.
    Velthuis,
    /// WX, as in `kqRNa`. It is never guessed.
    Wx,
    /// Spelling by ear, as in `Krishna`, where any a, i or u may be long. It
    /// cannot be written without loss, so it is not among [`Scheme::ALL`], and
    /// what is read in it is written back in IAST.
    Casual,
}

/// Where the Unicode block of each script in [`Scheme::ALL`] begins.
const BLOCKS: [u32; 9] =
    [0x900, 0x980, 0xa80, 0xb00, 0xc80, 0xc00, 0xd00, 0xb80, 0x11300];

impl Scheme {
    /// Every scheme: the scripts, and then the romanisations.
    #[rustfmt::skip]
    pub const ALL: &'static [Self] = &[
        Self::Devanagari, Self::Bengali, Self::Gujarati, Self::Odia,
        Self::Kannada, Self::Telugu, Self::Malayalam, Self::Tamil,
        Self::Grantha, Self::Iast, Self::Iso15919, Self::HarvardKyoto,
        Self::Itrans, Self::Velthuis, Self::Slp1, Self::Wx,
    ];

    pub(crate) fn is_indian(self) -> bool {
        self.block().is_some()
    }

    /// Whether a few words in the one could be taken for the other.
    pub(crate) fn is_like(self, other: Self) -> bool {
        let has_diacritics =
            |scheme| matches!(scheme, Self::Iast | Self::Iso15919);
        match (self.block(), other.block()) {
            (None, None) => {
                has_diacritics(self) == has_diacritics(other)
                    || [self, other].contains(&Self::Casual)
            }
            (ours, theirs) => ours == theirs,
        }
    }

    pub(super) fn block(self) -> Option<u32> {
        BLOCKS.get(Self::ALL.iter().position(|&s| s == self)?).copied()
    }

    /// The Indian script whose Unicode block holds this character.
    pub(crate) fn of_block(character: char) -> Option<Self> {
        if character.is_ascii() {
            return None;
        }
        let start = u32::from(character) & !0x7f;
        BLOCKS.iter().position(|&block| block == start).map(|at| Self::ALL[at])
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Iso15919 => f.pad("iso-15919"),
            Self::HarvardKyoto => f.pad("harvard-kyoto"),
            _ => f.pad(&format!("{self:?}").to_ascii_lowercase()),
        }
    }
}
