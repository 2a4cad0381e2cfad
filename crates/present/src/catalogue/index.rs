//! What the site knows of a tariff before it loads it.

use super::town::Town;
use crate::{answer::Answer, field::plain_number, form::STANDARD_HOUSE};
use form_urlencoded::Serializer;
use varmepris::{About, Date, Decimal, Group, Lang, Section, Tariff, internal::TariffInternals};
use varmepris_words::{DateArithmetic, figures};

// These are the keys in a line of the index.
const ID: &str = "id";
const UTILITY: &str = "utility";
const NUMBER: &str = "number";
const OFFICE: &str = "office";
const TOWN: &str = "town";
const ANSWER: &str = "answer";
const SOURCE: &str = "source";
const FROM: &str = "from";
const TO: &str = "to";
const HOUSE: &str = "house";

pub(super) const RANKED_CURRENCY: &str = "DKK";

/// Whether a period's prices can have a place in the ranking and a part in the median.
pub(super) fn is_ranked(period: &Tariff) -> bool {
    period.about().currency == RANKED_CURRENCY && !period.is_doubted()
}

/// One tariff in the index, or a utility that the site has no tariff for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    pub id: String,
    pub utility: String,
    /// The regulator's numbers, with the main one first.
    pub p_numbers: Vec<u64>,
    pub towns: Vec<Town>,
    pub office_postcode: Option<usize>,
    pub prices: Option<Prices>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prices {
    pub source: Source,
    pub valid_from: Date,
    pub valid_to: Option<Date>,
    /// The first day of each period, with the standard house's total if the ranking counts it.
    pub(super) house: Vec<(Date, Option<Decimal>)>,
}

/// Where a tariff's prices are from. The most trusted comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Estimate,
    SecondHand,
    Sheet,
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

impl Source {
    const ALL: [Self; 3] = [Self::Estimate, Self::SecondHand, Self::Sheet];

    pub(super) fn of(tariff: &Tariff) -> Self {
        if tariff.about().estimate {
            Self::Estimate
        } else if tariff.second_hand().is_some() {
            Self::SecondHand
        } else {
            Self::Sheet
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Estimate => "estimate",
            Self::SecondHand => "second-hand",
            Self::Sheet => "sheet",
        }
    }
}

impl Prices {
    fn of(tariff: &Tariff) -> Self {
        let in_period = |period: &Tariff| {
            let totals = period.totals(&STANDARD_HOUSE.answers(), Lang::En).ok();
            let counted = totals.filter(|_| is_ranked(period));
            (period.about().valid_from, counted.map(|totals| totals.total.decimal()))
        };
        Self {
            source: Source::of(tariff),
            valid_from: tariff.about().valid_from,
            valid_to: tariff.about().valid_to,
            house: tariff.periods().iter().map(in_period).collect(),
        }
    }

    pub fn standing(&self, day: Date) -> Standing {
        Standing::between(self.valid_from, self.valid_to, day)
    }

    /// Returns what the standard house pays on that day, if the ranking would count it.
    pub(super) fn house_on(&self, day: Date) -> Option<Decimal> {
        if self.standing(day) != Standing::Current {
            return None;
        }
        self.house.iter().rfind(|(first, _)| *first <= day)?.1
    }
}

impl Entry {
    pub fn new(id: &str, tariff: &Tariff) -> Self {
        let mut questions = tariff.questions(Section::Bill, &[], Lang::Da);
        questions.retain(|question| question.group == Group::Main);
        let town = |written: &String| Town::new(written).in_area_among(&questions);
        Self {
            id: id.to_owned(),
            utility: tariff.about().utility.clone(),
            p_numbers: tariff.p_numbers().to_vec(),
            towns: tariff.towns().iter().map(town).collect(),
            office_postcode: tariff.office_postcode(),
            prices: Some(Prices::of(tariff)),
        }
    }

    pub fn is_estimate(&self) -> bool {
        self.prices.as_ref().is_some_and(|prices| prices.source == Source::Estimate)
    }

    fn write(&self) -> String {
        let mut pairs = Serializer::new(String::new());
        pairs.append_pair(ID, &self.id);
        pairs.append_pair(UTILITY, &self.utility);
        for number in &self.p_numbers {
            pairs.append_pair(NUMBER, &number.to_string());
        }
        if let Some(postcode) = self.office_postcode {
            pairs.append_pair(OFFICE, &postcode.to_string());
        }
        for town in &self.towns {
            pairs.append_pair(TOWN, town.written());
            if let Some(Answer { name, value }) = &town.answer {
                pairs.append_pair(ANSWER, &format!("{name}:{value}"));
            }
        }
        if let Some(prices) = &self.prices {
            pairs.append_pair(SOURCE, prices.source.name());
            pairs.append_pair(FROM, &prices.valid_from.iso());
            if let Some(last) = prices.valid_to {
                pairs.append_pair(TO, &last.iso());
            }
            for (first, total) in &prices.house {
                let total = total.map(figures::plain).unwrap_or_default();
                pairs.append_pair(HOUSE, &format!("{}:{total}", first.iso()));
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
        let mut entry =
            Self { id: get(ID)?.to_owned(), utility: get(UTILITY)?.to_owned(), ..Self::default() };
        if let Some(name) = get(SOURCE) {
            entry.prices = Some(Prices {
                source: Source::ALL.into_iter().find(|source| source.name() == name)?,
                valid_from: Date::parse(get(FROM)?)?,
                valid_to: get(TO).and_then(Date::parse),
                house: Vec::new(),
            });
        }
        for (key, value) in &pairs {
            match key.as_ref() {
                NUMBER => entry.p_numbers.push(value.parse().ok()?),
                OFFICE => entry.office_postcode = value.parse().ok(),
                TOWN => entry.towns.push(Town::new(value)),
                // An answer belongs to the town before it.
                ANSWER => {
                    let (name, value) = value.split_once(':')?;
                    entry.towns.last_mut()?.answer = Some(Answer::new(name, value));
                }
                HOUSE => {
                    let (first, total) = value.split_once(':')?;
                    entry.prices.as_mut()?.house.push((Date::parse(first)?, plain_number(total)));
                }
                _ => {}
            }
        }
        Some(entry)
    }
}

/// Writes the index, with a line of `key=value&…` for each entry.
pub fn write_index(entries: &[Entry]) -> String {
    entries.iter().map(|entry| entry.write() + "\n").collect()
}

/// Reads what [`write_index`] wrote. Any other text, such as a server's error page, gives `None`.
pub fn read_index(text: &str) -> Option<Vec<Entry>> {
    text.lines().map(Entry::read).collect()
}
