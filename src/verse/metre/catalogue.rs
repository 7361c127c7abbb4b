//! The metres that have names: those with a fixed pattern, from `metres.txt`,
//! and the families that have a rule, from `families.txt`.

use std::sync::LazyLock;

use crate::{Pattern, gana};

/// A metre of fixed syllables.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedMetre {
    /// Its name, in IAST. A few names belong to more than one metre.
    pub name: &'static str,
    /// For an upajāti, the name of this particular mixture.
    pub variety: Option<&'static str>,
    /// What else it is called.
    pub other_names: Vec<&'static str>,
    /// One pattern if all four pādas are alike, two if they alternate, or four.
    pub padas: Vec<Pattern>,
    /// The syllables of each pāda, counting from 1, after which Kedāra asks for
    /// a pause. The scanner does not check them.
    pub caesuras: Vec<usize>,
}

/// A metre that is defined by a rule, and so has many patterns.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Family {
    /// Its name, in IAST.
    pub name: &'static str,
    /// What else it is called.
    pub other_names: Vec<&'static str>,
    /// The rule, in plain English.
    pub rule: &'static str,
}

/// Every fixed metre that the scanner knows.
///
/// ```
/// let metres = pingala::verse::catalogue();
/// let malini = metres.iter().find(|metre| metre.name == "mālinī").unwrap();
/// assert_eq!(malini.padas[0].to_string(), "LLLLLLGGGLGGLGG");
/// assert_eq!(malini.caesuras, [8]);
/// ```
pub fn catalogue() -> &'static [NamedMetre] {
    static METRES: LazyLock<Vec<NamedMetre>> =
        LazyLock::new(|| entries(include_str!("metres.txt"), metre));
    &METRES
}

/// Every family of metres that the scanner knows.
pub fn families() -> &'static [Family] {
    static FAMILIES: LazyLock<Vec<Family>> = LazyLock::new(|| {
        entries(include_str!("families.txt"), |name, other_names, rule| {
            Family { name, other_names, rule }
        })
    });
    &FAMILIES
}

/// Reads lines of the form `name, other names: definition`.
pub(super) fn entries<T>(
    file: &'static str,
    entry: fn(&'static str, Vec<&'static str>, &'static str) -> T,
) -> Vec<T> {
    let read = |line: &'static str| {
        let (names, definition) = line.split('#').next()?.split_once(": ")?;
        let mut names = names.split(", ");
        Some(entry(names.next()?, names.collect(), definition))
    };
    file.trim_start_matches('\u{feff}').lines().filter_map(read).collect()
}

fn metre(
    name: &'static str,
    other_names: Vec<&'static str>,
    definition: &str,
) -> NamedMetre {
    let mut names = name.split('/');
    let (name, variety) = (names.next().unwrap_or(name), names.next());
    let (formulas, caesuras) =
        definition.split_once(';').unwrap_or((definition, ""));
    let padas = formulas.split('|').map(|pada| gana::pattern(pada).ok());
    let caesuras = caesuras.split_whitespace().map(|at| at.parse().ok());
    let (Some(padas), Some(caesuras)) = (padas.collect(), caesuras.collect())
    else {
        panic!("metres.txt: {name} has a bad gaṇa or caesura");
    };
    NamedMetre { name, variety, other_names, padas, caesuras }
}
