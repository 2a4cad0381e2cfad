//! Finds utilities by a town, a postcode or a name, however it is spelt.

use super::{
    index::{Entry, Source, Standing},
    query::{Closeness, Query},
    register::Register,
    spelling::danish_order,
    town::Town,
};
use crate::answer::Answer;
use varmepris::Lang;
use varmepris_words::{list, say};

/// This many results fit above a phone's keyboard with only a little scrolling.
const MOST_SHOWN: usize = 8;

/// A utility to offer the visitor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub id: String,
    pub utility: String,
    /// The utility's towns or, where those are unknown, the postcode of its office.
    pub towns: String,
    /// A remark that the prices are not today's real ones. It is empty if they are.
    pub caveat: String,
    /// The answer that chooses the prices of the town that was typed, if it has prices of its own.
    pub answer: Option<Answer>,
}

/// What the search shows. A utility that may be another town's is only ever a guess.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Results {
    /// How many matches there are, or what to do when there is nothing. It may be empty.
    pub status: String,
    pub matches: Vec<Found>,
    /// The question that the guesses stand under. It is empty if there are none.
    pub question: String,
    pub guesses: Vec<Found>,
}

/// An entry that fits the query.
#[derive(Clone, Copy)]
struct Hit<'a> {
    entry: &'a Entry,
    /// The town that was typed, or `None` if the utility's name was enough.
    town: Option<&'a Town>,
}

impl<'a> Hit<'a> {
    fn by_words(entry: &'a Entry, query: &Query, closeness: Closeness) -> Option<Self> {
        let name = query.telling_in(&entry.utility);
        let town_that_fits_with = |others: &[String]| {
            let fits = |town: &&Town| {
                query.fits(&[others, &query.telling_in(town.name())].concat(), closeness)
            };
            entry.towns.iter().find(fits)
        };
        let town = match town_that_fits_with(&[]) {
            Some(town) => Some(town),
            None if query.fits(&name, closeness) => None,
            // The visitor may have typed both, as in "Energi Ikast Engesvang".
            None => Some(town_that_fits_with(&name)?),
        };
        Some(Self { entry, town })
    }

    fn by_postcode(entry: &'a Entry, postcode: usize) -> Option<Self> {
        let town = entry.towns.iter().find(|town| town.has_postcode(postcode))?;
        Some(Self { entry, town: Some(town) })
    }

    /// Returns the name that was hit.
    fn name(&self) -> &'a str {
        self.town.map_or(&self.entry.utility, Town::name)
    }
}

impl Register {
    /// Returns the utilities that fit what was typed, with the best fit first.
    pub fn search(&self, typed: &str, lang: Lang) -> Results {
        let query = Query::new(typed);
        if query.lower_case.is_empty() {
            return Results::default();
        }
        let mut matches = self.hits_by_words(&query, Closeness::Same);
        let mut guesses = Vec::new();
        let mut question = String::new();
        if matches.is_empty()
            && let Some(postcode) = query.postcode
        {
            matches = self.hits(&query, &|entry| Hit::by_postcode(entry, postcode));
            guesses = self.with_office_in(postcode);
            question = say!(lang, MEANT_OFFICE_IN, postcode.to_string());
        }
        for closeness in [Closeness::Begun, Closeness::Slip] {
            if matches.is_empty() && guesses.is_empty() {
                guesses = self.hits_by_words(&query, closeness);
                question = did_you_mean(&guesses, lang);
            }
        }
        let status = match matches.len() {
            0 if !guesses.is_empty() => String::new(),
            0 if query.has_words() => say!(lang, FOUND_NONE, typed.trim()),
            0 if query.postcode.is_some() => say!(lang, FOUND_NO_POSTCODE, typed.trim()),
            0 => say!(lang, TYPE_MORE),
            1 => say!(lang, FOUND_ONE),
            count if count > MOST_SHOWN => say!(lang, FOUND_TOO_MANY, count, MOST_SHOWN),
            count => say!(lang, FOUND_MANY, count),
        };
        if guesses.is_empty() {
            question.clear();
        }
        let shown = |hits: Vec<Hit<'_>>| {
            hits.into_iter().take(MOST_SHOWN).map(|hit| self.found(hit, lang)).collect()
        };
        Results { status, matches: shown(matches), question, guesses: shown(guesses) }
    }

    /// Returns every utility once, in Danish alphabetical order.
    pub fn by_name(&self, lang: Lang) -> Vec<Found> {
        let mut entries: Vec<&Entry> = self.listed().collect();
        entries.sort_by_cached_key(|entry| danish_order(&entry.utility));
        entries.into_iter().map(|entry| self.found(Hit { entry, town: None }, lang)).collect()
    }

    fn hits_by_words(&self, query: &Query, closeness: Closeness) -> Vec<Hit<'_>> {
        if !query.has_words() {
            return Vec::new();
        }
        let mut hits = self.hits(query, &|entry| Hit::by_words(entry, query, closeness));
        // "Fjernvarme Fyn" is one utility, and not every one with "Fyn" in its name.
        let is_named = |hit: &Hit<'_>| query.names_utility(&hit.entry.utility);
        if hits.iter().any(is_named) {
            hits.retain(is_named);
        }
        hits
    }

    /// Returns the hits in order. One on an entry that has lost its place leads to its successors.
    fn hits<'a>(
        &'a self,
        query: &Query,
        hit: &dyn Fn(&'a Entry) -> Option<Hit<'a>>,
    ) -> Vec<Hit<'a>> {
        let all = self.entries().iter().filter_map(hit);
        let (mut hits, replaced): (Vec<_>, Vec<_>) = all.partition(|hit| self.is_listed(hit.entry));
        for old in replaced {
            let successors = self.successors(old.entry);
            if !hits.iter().any(|hit| successors.contains(&hit.entry)) {
                hits.extend(successors.into_iter().map(|entry| Hit { entry, town: None }));
            }
        }
        hits.sort_by_cached_key(|hit| {
            let is_whole = query.is_all_of(&query.telling_in(hit.name()));
            // "kø" is the start of Køge to the letter, and of Korsør only if ø is taken for o.
            let is_spelt = hit.name().to_lowercase().starts_with(&query.lower_case);
            let standing = hit.entry.prices.as_ref().map(|prices| prices.standing(self.today));
            (!is_whole, !is_spelt, standing.is_none(), standing, danish_order(hit.name()))
        });
        hits
    }

    /// Returns the utilities whose towns are unknown, but whose office has this postcode.
    fn with_office_in(&self, postcode: usize) -> Vec<Hit<'_>> {
        let is_there =
            |entry: &&Entry| entry.towns.is_empty() && entry.office_postcode == Some(postcode);
        self.listed().filter(is_there).map(|entry| Hit { entry, town: None }).collect()
    }

    fn found(&self, Hit { entry, town }: Hit<'_>, lang: Lang) -> Found {
        let towns = match entry.office_postcode {
            Some(postcode) if entry.towns.is_empty() => say!(lang, OFFICE_IN, postcode.to_string()),
            _ => list(lang, entry.towns.iter().map(Town::name), ", "),
        };
        Found {
            id: entry.id.clone(),
            utility: entry.utility.clone(),
            towns,
            caveat: self.caveat(entry, lang),
            answer: town.and_then(|town| town.answer.clone()),
        }
    }

    fn caveat(&self, entry: &Entry, lang: Lang) -> String {
        let Some(prices) = &entry.prices else { return say!(lang, NO_PRICES_YET) };
        match (prices.standing(self.today), prices.valid_to) {
            _ if prices.source == Source::Estimate => {
                say!(lang, ESTIMATED_FOR, prices.valid_from.year().to_string())
            }
            (Standing::Expired, Some(last)) => say!(lang, OLD_PRICES, last),
            (Standing::Upcoming, _) => say!(lang, PRICES_FROM, prices.valid_from),
            _ => String::new(),
        }
    }
}

fn did_you_mean(guesses: &[Hit<'_>], lang: Lang) -> String {
    match guesses {
        [first, others @ ..] if others.iter().all(|other| other.name() == first.name()) => {
            say!(lang, DID_YOU_MEAN, first.name()).trim_start().to_owned()
        }
        _ => say!(lang, MEANT_ONE_OF),
    }
}
