//! Which ten problems an address gives.

use pingala::{Pattern, nashta};

use super::address::Address;
use super::topics::{Task, Topic};
use crate::pictures::engine::{Dice, Refusal, Run};
use crate::pictures::methods::stepper;

const ON_A_SHEET: usize = 10;

pub struct Problem {
    pub topic: &'static Topic,
    pub size: usize,
    /// What would stand in each of the stepper's fields.
    input: Vec<String>,
    /// How many light syllables it asks about, or 0 if it is not that kind of problem.
    pub lights: usize,
}

/// The topics share the sheet as evenly as they can, and the dice say which have one more.
pub fn set(address: &Address) -> Result<Vec<Problem>, Refusal> {
    let (mut dice, topics) = (Dice(address.sheet as u64), &address.topics);
    let (each, mut spare) = (ON_A_SHEET / topics.len(), ON_A_SHEET % topics.len());
    let mut problems = Vec::new();
    for (passed, topic) in topics.iter().enumerate() {
        let extra = usize::from(dice.roll(1..=topics.len() - passed) <= spare);
        spare -= extra;
        problems.extend(different(each + extra, topic, address.level, &mut dice)?);
    }
    Ok(problems)
}

/// So many problems on one topic, the smallest first.
fn different(
    count: usize,
    topic: &'static Topic,
    level: usize,
    dice: &mut Dice,
) -> Result<Vec<Problem>, Refusal> {
    let mut problems: Vec<Problem> = Vec::new();
    for _ in 0..10_000 {
        if problems.len() == count {
            return Ok(problems);
        }
        let problem = Problem::draw(topic, level, dice)?;
        if problems.iter().all(|other| other.identity() != problem.identity()) {
            let place = problems.partition_point(|other| other.size <= problem.size);
            problems.insert(place, problem);
        }
    }
    Err(format!("{} has too few problems at this level", topic.name).into())
}

impl Problem {
    fn draw(topic: &'static Topic, level: usize, dice: &mut Dice) -> Result<Self, Refusal> {
        let stepper = stepper(topic.name)?;
        let problems = stepper.problem.as_ref().ok_or("this method sets no problems")?;
        let size = dice.roll(topic.sizes[level].clone());
        let drawn = (problems.of_size)(dice, size)?;
        let lights = match topic.task {
            Task::Whole | Task::ByCounts | Task::NextRows => 0,
            Task::Triangle { .. } | Task::Product => dice.roll(2..=size - 1),
            Task::Column => dice.roll(1..=size - 1),
        };
        let input = stepper.input(&drawn.split(' ').collect::<Vec<_>>());
        Ok(Self { topic, size, input, lights })
    }

    fn identity(&self) -> (&Vec<String>, usize) {
        (&self.input, self.lights)
    }

    /// Such as `nashta/5/19`, or `meru/7/3`.
    pub fn name(&self) -> String {
        let name = format!("{}/{}", self.topic.name, self.input.join("/"));
        if self.lights == 0 { name } else { format!("{name}/{}", self.lights) }
    }

    pub fn question(&self) -> Result<String, Refusal> {
        let pattern = match self.topic.task {
            Task::NextRows => self.row_below(0)?.to_string(),
            _ => String::new(),
        };
        let blanks = [
            ("{first}", &*self.input[0]),
            ("{second}", self.input.get(1).map_or("", |second| second)),
            ("{lights}", &self.lights.to_string()),
            ("{pattern}", &pattern),
        ];
        let fill = |question: String, (blank, text): &(&str, &str)| question.replace(blank, text);
        Ok(blanks.iter().fold(self.topic.question.into(), fill))
    }

    /// For a problem that gives a row: the pattern so many rows further down.
    pub fn row_below(&self, rows: usize) -> Result<Pattern, Refusal> {
        Ok(nashta::pattern(self.size, self.input[1].parse::<usize>()? + rows)?)
    }

    pub fn work(&self) -> Result<Run, Refusal> {
        let input: Vec<_> = self.input.iter().map(String::as_str).collect();
        stepper(self.topic.name)?.work(&input)
    }
}
