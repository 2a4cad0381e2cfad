//! What the site knows of a tariff before it loads it.

use super::spelling::{has_words, words};
use crate::answer::Answer;
use form_urlencoded::Serializer;
use varmepris::{About, Date, Group, Lang, Question, Section, Tariff, internal::TariffInternals};
use varmepris_words::DateArithmetic;

// These are the keys in a line of the index.
const ID: &str = "id";
const UTILITY: &str = "utility";
const FROM: &str = "from";
const TO: &str = "to";
const TOWN: &str = "town";
const ANSWER: &str = "answer";

/// One tariff in the index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub id: String,
    pub utility: String,
    pub valid_from: Date,
    pub valid_to: Option<Date>,
    pub towns: Vec<Town>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Town {
    pub name: String,
    /// The answer that chooses this town's prices, if the tariff has different prices by area.
    pub answer: Option<Answer>,
}

/// Whether a tariff holds on a given day. Search results are sorted in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Current,
    Upcoming,
    Expired,
}

impl Standing {
    pub fn of(about: &About, day: Date) -> Self {
        Self::between(about.valid_from, about.valid_to, day)
    }

    fn between(first: Date, last: Option<Date>, day: Date) -> Self {
        if last.is_some_and(|last| last < day) {
            Self::Expired
        } else if day < first {
            Self::Upcoming
        } else {
            Self::Current
        }
    }
}

impl Entry {
    pub fn new(id: &str, tariff: &Tariff) -> Self {
        let mut questions = tariff.questions(Section::Bill, &[], Lang::Da);
        questions.retain(|question| question.group == Group::Main);
        let town =
            |name: &String| Town { name: name.clone(), answer: choice_for(name, &questions) };
        let towns = tariff.towns().iter().map(town).collect();
        let About { utility, valid_from, valid_to, .. } = tariff.about().clone();
        Self { id: id.to_owned(), utility, valid_from, valid_to, towns }
    }

    pub fn standing(&self, day: Date) -> Standing {
        Standing::between(self.valid_from, self.valid_to, day)
    }

    /// Returns the same utility's current tariff, if this one has expired.
    pub fn successor<'a>(&self, all: &'a [Self], today: Date) -> Option<&'a Self> {
        if self.standing(today) != Standing::Expired {
            return None;
        }
        let mut current = all.iter().filter(|other| other.standing(today) == Standing::Current);
        current.find(|other| self.is_same_utility(other))
    }

    /// A utility's name drifts over the years, and a town may have two utilities. Two entries are
    /// therefore taken for one utility if both their first towns and their names' first words agree.
    fn is_same_utility(&self, other: &Self) -> bool {
        let first_town = |entry: &Self| entry.towns.first().map(|town| town.name.clone());
        let first_word = |entry: &Self| words(&entry.utility).into_iter().next();
        let agree = |own: Option<String>, other: Option<String>| own.is_some() && own == other;
        agree(first_town(self), first_town(other)) && agree(first_word(self), first_word(other))
    }

    fn write(&self) -> String {
        let mut pairs = Serializer::new(String::new());
        pairs.append_pair(ID, &self.id);
        pairs.append_pair(UTILITY, &self.utility);
        pairs.append_pair(FROM, &self.valid_from.iso());
        if let Some(last) = self.valid_to {
            pairs.append_pair(TO, &last.iso());
        }
        for town in &self.towns {
            pairs.append_pair(TOWN, &town.name);
            if let Some(Answer { name, value }) = &town.answer {
                pairs.append_pair(ANSWER, &format!("{name}:{value}"));
            }
        }
        pairs.finish()
    }

    fn read(line: &str) -> Option<Self> {
        let pairs: Vec<_> = form_urlencoded::parse(line.as_bytes()).collect();
        let get = |wanted: &str| {
            let (_, value) = pairs.iter().find(|(key, _)| key == wanted)?;
            Some(value.as_ref())
        };
        let mut towns: Vec<Town> = Vec::new();
        for (key, value) in &pairs {
            match key.as_ref() {
                TOWN => towns.push(Town { name: value.to_string(), answer: None }),
                // An answer belongs to the town before it.
                ANSWER => {
                    let (name, value) = value.split_once(':')?;
                    towns.last_mut()?.answer = Some(Answer::new(name, value));
                }
                _ => {}
            }
        }
        Some(Self {
            id: get(ID)?.to_owned(),
            utility: get(UTILITY)?.to_owned(),
            valid_from: Date::parse(get(FROM)?)?,
            valid_to: get(TO).and_then(Date::parse),
            towns,
        })
    }
}

/// Returns the first choice whose label names the town. A tariff file has no other way to say which
/// price area a town is in.
fn choice_for(town: &str, questions: &[Question]) -> Option<Answer> {
    let town = words(town);
    for question in questions {
        for choice in &question.choices {
            if has_words(&words(&choice.label), &town) {
                return Some(Answer::new(&question.name, &choice.value));
            }
        }
    }
    None
}

/// Writes the index, with a line of `key=value&…` for each entry.
pub fn write_index(entries: &[Entry]) -> String {
    entries.iter().map(|entry| entry.write() + "\n").collect()
}

/// Reads what [`write_index`] wrote. Any other text, such as a server's error page, gives `None`.
pub fn read_index(text: &str) -> Option<Vec<Entry>> {
    text.lines().map(Entry::read).collect()
}
