//! The words and pictures that explain each method, shared by the command line,
//! the book and its pages.
//!
//! **This module is no part of the stable interface.** Anything in it may
//! change in any release.
//!
//! A method's working is told in two ways: whole, as a [`Table`], and as a
//! picture to be worked, which is the [`Run`] of a [`Stepper`].

// One for each chapter.
mod gana;
mod lagakriya;
mod matra;
mod nashta;
mod one_method;
mod pataka;
mod prastara;
mod sankhya;
mod svara;
mod tala;
mod uddishta;

// Pictures that two methods share.
mod squares;
mod tiles;
mod tree;

mod answer;
pub mod html;
pub mod json;
mod mark;
mod notation;
mod number;
mod player;
mod practice;
#[cfg(feature = "verse")]
mod reason;
mod run;
mod sand;
mod stepper;
mod steppers;
mod table;
mod view;

pub use crate::explain_row as row;
pub use answer::judge;
pub use lagakriya::{bhaskara, lagakriya_kedara, meru};
pub use matra::{matra_counts, matra_nashta, matra_prastara, matra_uddishta};
pub use nashta::nashta;
pub use notation::{is_mostly_signs, pattern};
pub use number::number;
pub use pataka::pataka;
pub use prastara::{prastara_kedara, prastara_pingala};
#[cfg(feature = "verse")]
pub use reason::{Reason, reasons};
pub use run::Run;
pub use sankhya::{sankhya_kedara, sankhya_pingala, twice_less};
pub use stepper::Stepper;
pub use steppers::{STEPPERS, respond, stepper};
pub use svara::sung;
pub use table::{Table, joined, table};
pub use tala::{drummed, tala_counts};
pub use uddishta::{uddishta_kedara, uddishta_pingala};

use mark::{Mark, PICKED, Place, key};
use run::{Ask, By};
use stepper::{Field, Input};
use view::{END, Mode, View};

/// Why something that a reader typed cannot be worked, in words for her.
pub type Refusal = Box<dyn std::error::Error>;
