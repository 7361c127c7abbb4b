//! Three rules for when the metre that saves most is not the one to name.
//!
//! The savings tell well whether a text is verse. But they count every fixed
//! syllable as evidence, even where the reader can see that it is none.

use std::iter::once;

use super::fit::Fit;
use super::form::Form;
use super::search::{Terms, cheapest};
use crate::verse::costs::{self, *};
use crate::verse::weigh::{Akshara, Pause, cuts};

/// What a text says of its own end.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::verse) enum Ending {
    #[default]
    Open,
    /// It has a double daṇḍa or a number, as a verse or its second half does.
    Closed,
    /// Its markup says that it is all of a verse.
    Declared,
}

/// The metre to name, which is most often the one that was found.
pub(in crate::verse) fn second_thoughts(
    verse: &[Akshara],
    fit: Fit,
    ending: Ending,
) -> Option<Fit> {
    let cost = fit.name().map_or(0, costs::name);
    if cost <= COMMON_NAME {
        return Some(fit);
    }
    if let Some(other) = with_a_pada_to_a_line(verse, &fit, ending) {
        return Some(other);
    }
    if cost < RARE_NAME || fit.faults() == 0 {
        return Some(fit);
    }
    commoner_and_sounder(verse, &fit)
        .or_else(|| shows_in_layout(verse, &fit).then_some(fit))
}

/// Two pādas of one metre may have the very weights of four of another. Then the
/// reader's lines are the pādas, unless the text is set out as a whole verse.
fn with_a_pada_to_a_line(
    verse: &[Akshara],
    fit: &Fit,
    ending: Ending,
) -> Option<Fit> {
    let starts = line_starts(verse);
    let has_two_halves = fit
        .starts
        .get(2)
        .is_some_and(|&at| verse[at - 1].pause == Pause::Danda);
    let is_set_out_whole = match ending {
        Ending::Open => false,
        Ending::Closed => has_two_halves || !cuts_a_word(verse, fit),
        Ending::Declared => true,
    };
    if starts.len() >= fit.starts.len() || is_set_out_whole {
        return None;
    }
    let cost = costs::name(fit.name()?);
    let is_wanted = |form: &Form| {
        form.padas.len() == starts.len()
            && form.is_fixed()
            && costs::name(form.name) <= cost
    };
    let terms = Terms { most_faults: fit.faults(), ..Terms::LENIENT };
    let other = cheapest(verse, terms, &is_wanted)?;
    // A guess may make long what ended a short pāda, and was free, but no more.
    let ends_lost = fit.starts.len() - starts.len();
    let supposes_no_more = other.doubts.len() <= fit.doubts.len() + ends_lost;
    (other.starts == starts && supposes_no_more).then_some(other)
}

/// One misprint in a well-known metre is likelier than several in a rare one,
/// however little the well-known one fixes.
fn commoner_and_sounder(verse: &[Akshara], fit: &Fit) -> Option<Fit> {
    let most_faults = fit.faults().checked_sub(FEWER_FAULTS)?.min(1);
    let terms = Terms {
        floor: LEAST - LOOSE,
        trust: LOOSE,
        most_faults,
        ..Terms::PLAIN
    };
    cheapest(verse, terms, &|form| {
        form.is_whole && !form.is_rare && !form.is_epic
    })
}

/// A rare metre is blamed on a verse only if the layout bears it out: some line
/// is of the right length, or else some pāda ends with a word inside its line.
fn shows_in_layout(verse: &[Akshara], fit: &Fit) -> bool {
    let starts = line_starts(verse);
    let line_of =
        |pada: usize| starts.partition_point(|&at| at <= fit.starts[pada - 1]);
    let is_right_length = |line| {
        let own =
            fit.all_faults().iter().filter(|f| f.pada <= fit.starts.len());
        let own = own.filter(|fault| line_of(fault.pada) == line);
        own.map(|fault| fault.kind.syllables_gained()).sum::<isize>() == 0
    };
    starts.len() == 1
        || (1..=starts.len()).any(is_right_length)
        || fit.starts[1..].iter().any(|&at| verse[at - 1].pause == Pause::Word)
}

fn line_starts(verse: &[Akshara]) -> Vec<usize> {
    once(0).chain(cuts(verse)).collect()
}

fn cuts_a_word(verse: &[Akshara], fit: &Fit) -> bool {
    fit.starts[1..].iter().any(|&at| verse[at - 1].pause == Pause::None)
}
