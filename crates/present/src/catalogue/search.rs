//! Finds utilities by a town or a name, however it is spelt.

use super::{
    index::{Entry, Standing, Town},
    spelling::{danish_order, has_words, words},
};
use crate::answer::Answer;
use varmepris::{Date, Lang};
use varmepris_words::{list, say};

/// A utility to offer the visitor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub id: String,
    pub utility: String,
    /// The utility's towns, separated by commas.
    pub towns: String,
    /// A remark that the prices are not today's. It is empty if they are.
    pub caveat: String,
    /// The answer that chooses the prices of the town that was typed, if it has prices of its own.
    pub answer: Option<Answer>,
}

/// How well a name fits what was typed, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// The whole name was typed, in any spelling.
    Whole,
    /// The name begins with exactly the typed letters, as Køge does with "kø" and Korsør does not.
    Spelt,
    /// Each typed word is the beginning of a word in the name.
    Begun,
    /// The name was typed among other words, as in "9000 Aalborg Øst".
    Among,
    /// The typed letters occur inside the name, as "varme" does in "Fjernvarme".
    Inside,
}

/// Fewer letters than this occur inside too many names to be worth offering.
const FEWEST_LETTERS_INSIDE: usize = 3;

/// What the visitor has typed.
struct Query {
    lower_case: String,
    words: Vec<String>,
}

/// A utility that fits the query.
struct Hit<'a> {
    entry: &'a Entry,
    fit: Fit,
    /// The town that fits best, or `None` if the utility's own name fits better than any town.
    town: Option<&'a Town>,
}

impl Query {
    fn fit(&self, name: &str) -> Option<Fit> {
        let name_words = words(name);
        let name_letters = name_words.concat();
        let typed_letters = self.words.concat();
        let begins_a_word = |typed: &String| name_words.iter().any(|word| word.starts_with(typed));
        if typed_letters == name_letters {
            Some(Fit::Whole)
        } else if name.to_lowercase().starts_with(&self.lower_case) {
            Some(Fit::Spelt)
        } else if self.words.iter().all(begins_a_word) {
            Some(Fit::Begun)
        } else if has_words(&self.words, &name_words) {
            Some(Fit::Among)
        } else if typed_letters.len() >= FEWEST_LETTERS_INSIDE
            && name_letters.contains(&typed_letters)
        {
            Some(Fit::Inside)
        } else {
            None
        }
    }

    fn best_hit<'a>(&self, entry: &'a Entry) -> Option<Hit<'a>> {
        let hit = |name: &str, town| Some(Hit { entry, fit: self.fit(name)?, town });
        let by_town = entry.towns.iter().filter_map(|town| hit(&town.name, Some(town)));
        let by_name = hit(&entry.utility, None);
        by_town.chain(by_name).min_by_key(|hit| hit.fit)
    }
}

/// Returns the utilities that fit what was typed, best first. Among equals, today's prices lead.
///
/// A near miss is not offered, because Vejen is a different town from Vejle.
pub fn search(entries: &[Entry], typed: &str, today: Date, lang: Lang) -> Vec<Found> {
    let query = Query { lower_case: typed.trim().to_lowercase(), words: words(typed) };
    if query.words.is_empty() {
        return Vec::new();
    }
    let mut hits: Vec<Hit<'_>> = entries.iter().filter_map(|entry| query.best_hit(entry)).collect();
    hits.sort_by_key(|hit| (hit.fit, hit.entry.standing(today)));
    hits.iter().map(|hit| found(hit.entry, hit.town, today, lang)).collect()
}

/// Returns every utility in Danish alphabetical order, with the expired tariffs last.
pub fn by_name(entries: &[Entry], today: Date, lang: Lang) -> Vec<Found> {
    let mut entries: Vec<&Entry> = entries.iter().collect();
    entries.sort_by_cached_key(|entry| {
        let is_expired = entry.standing(today) == Standing::Expired;
        (is_expired, danish_order(&entry.utility))
    });
    entries.into_iter().map(|entry| found(entry, None, today, lang)).collect()
}

fn found(entry: &Entry, town: Option<&Town>, today: Date, lang: Lang) -> Found {
    let caveat = match (entry.standing(today), entry.valid_to) {
        (Standing::Expired, Some(last)) => say!(lang, OLD_PRICES, last),
        (Standing::Upcoming, _) => say!(lang, PRICES_FROM, entry.valid_from),
        _ => String::new(),
    };
    Found {
        id: entry.id.clone(),
        utility: entry.utility.clone(),
        towns: list(lang, entry.towns.iter().map(|town| &town.name), ", "),
        caveat,
        answer: town.and_then(|town| town.answer.clone()),
    }
}
