//! What the site knows of a tariff before it loads it.

use super::search::{has_words, words};
use form_urlencoded::Serializer;
use varmepris::{About, Date, Group, Lang, Section, Tariff, internal::TariffInternals};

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
    /// The question and the choice that name it, where the tariff has a price for each area.
    pub answer: Option<(String, String)>,
}

/// Where a day is in a tariff's period.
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
        match last {
            Some(last) if last < day => Self::Expired,
            _ if day < first => Self::Upcoming,
            _ => Self::Current,
        }
    }
}

impl Entry {
    pub fn new(id: &str, tariff: &Tariff) -> Self {
        let mut questions = tariff.questions(Section::Bill, &[], Lang::Da);
        questions.retain(|question| question.group == Group::Main);
        let town = |name: &String| {
            let answer = questions.iter().find_map(|question| {
                let mut choices = question.choices.iter();
                let choice = choices.find(|one| has_words(&words(&one.label), &words(name)))?;
                Some((question.name.clone(), choice.value.clone()))
            });
            Town { name: name.clone(), answer }
        };
        let About { utility, valid_from, valid_to, .. } = tariff.about().clone();
        let towns = tariff.towns().iter().map(town).collect();
        Self { id: id.to_owned(), utility, valid_from, valid_to, towns }
    }

    pub fn standing(&self, day: Date) -> Standing {
        Standing::between(self.valid_from, self.valid_to, day)
    }

    /// The same utility's prices of today. Names drift over the years and a town may have two
    /// utilities, so both the first town and the name's first word must agree.
    pub fn successor<'a>(&self, all: &'a [Self], today: Date) -> Option<&'a Self> {
        let key = |entry: &Self| {
            Some((entry.towns.first()?.name.clone(), words(&entry.utility).into_iter().next()?))
        };
        let own = key(self).filter(|_| self.standing(today) == Standing::Expired)?;
        let mut current = all.iter().filter(|other| other.standing(today) == Standing::Current);
        current.find(|other| key(other).as_ref() == Some(&own))
    }

    fn write(&self) -> String {
        let mut pairs = Serializer::new(String::new());
        pairs.append_pair("id", &self.id).append_pair("utility", &self.utility);
        pairs.append_pair("from", &self.valid_from.iso());
        pairs.extend_pairs(self.valid_to.map(|last| ("to", last.iso())));
        for Town { name, answer } in &self.towns {
            pairs.append_pair("town", name);
            let answer = answer.as_ref().map(|(name, value)| format!("{name}:{value}"));
            pairs.extend_pairs(answer.map(|answer| ("answer", answer)));
        }
        pairs.finish()
    }

    fn read(line: &str) -> Option<Self> {
        let pairs: Vec<_> = form_urlencoded::parse(line.as_bytes()).collect();
        let get = |key: &str| Some(&*pairs.iter().find(|(name, _)| name == key)?.1);
        let mut towns: Vec<Town> = Vec::new();
        for (key, value) in &pairs {
            match &**key {
                "town" => towns.push(Town { name: value.to_string(), answer: None }),
                "answer" => {
                    let (name, value) = value.split_once(':')?;
                    towns.last_mut()?.answer = Some((name.to_owned(), value.to_owned()));
                }
                _ => {}
            }
        }
        Some(Self {
            id: get("id")?.to_owned(),
            utility: get("utility")?.to_owned(),
            valid_from: Date::parse(get("from")?)?,
            valid_to: get("to").and_then(Date::parse),
            towns,
        })
    }
}

/// A line for each, written as a link is.
pub fn write_index(entries: &[Entry]) -> String {
    entries.iter().map(|entry| entry.write() + "\n").collect()
}

/// `None` if the text is no index.
pub fn read_index(text: &str) -> Option<Vec<Entry>> {
    text.lines().map(Entry::read).collect()
}
