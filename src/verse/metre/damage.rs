//! What may be supposed to have happened to a verse, and what that costs.

use super::fault::FaultKind;
use super::form::{Bounds, Form, saved_by};
use crate::verse::costs::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Damage {
    None,
    Misprints,
    /// One half is ruined, and saves nothing. The other must be sound.
    SecondHalf,
    FirstHalf,
}

impl Damage {
    pub const ALL: [Self; 4] =
        [Self::None, Self::Misprints, Self::SecondHalf, Self::FirstHalf];

    /// What it takes from a form's saving, before any fault is counted.
    pub fn loss(self, form: &Form) -> Bits {
        match self {
            Self::Misprints if form.is_loose => LOOSE,
            Self::None | Self::Misprints => 0,
            Self::FirstHalf => RUIN + saved_by(&form.padas[..2]),
            Self::SecondHalf => RUIN + saved_by(&form.padas[2..]),
        }
    }

    pub fn price(self, fault: FaultKind) -> Bits {
        match (self, fault) {
            (Self::None | Self::Misprints, _) => FAULT,
            (_, FaultKind::Missing) => LOSS,
            _ => DAMAGE,
        }
    }

    /// How many faults it accounts for. With fewer, it need not be supposed.
    pub fn faults(self) -> Bounds {
        let ruin = (4, FAULTS_IN_RUIN);
        [(0, 0), (1, FAULTS), ruin, ruin][self as usize]
    }

    pub fn is_ruin(self) -> bool {
        matches!(self, Self::FirstHalf | Self::SecondHalf)
    }

    /// Whether it leaves this pāda sound.
    pub fn spares(self, pada: usize) -> bool {
        self == if pada < 2 { Self::SecondHalf } else { Self::FirstHalf }
    }
}
