//! Finds utilities by a town or a name, however it is spelt.

use super::index::{Entry, Standing, Town};
use varmepris::{Date, Lang};
use varmepris_words::{list, say};

/// A utility to offer the visitor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub id: String,
    pub utility: String,
    pub towns: String,
    /// Says so if the prices are not today's.
    pub caveat: String,
    /// What the town that was typed answers.
    pub answer: Option<(String, String)>,
}

/// The best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Whole,
    /// It begins with the very letters, as Køge does with "kø" and Korsør does not.
    Spelt,
    /// Each typed word begins one of the name's.
    Begun,
    /// The name stands among other words, as in "9000 Aalborg Øst".
    Among,
    /// Inside a word, as "varme" is in "Fjernvarme".
    Inside,
}

/// Lower-case words in which å, aa and a are one letter, and likewise æ, ae and a, and ø, oe and o.
pub(super) fn words(text: &str) -> Vec<String> {
    let mut plain = String::new();
    for letter in text.chars().flat_map(char::to_lowercase) {
        match letter {
            // An accent that is typed as a character of its own.
            '\u{300}'..='\u{36f}' => {}
            'a' | 'e' if plain.ends_with('a') => {}
            'e' if plain.ends_with('o') => {}
            'å' | 'æ' | 'ä' => plain.push('a'),
            'ø' | 'ö' => plain.push('o'),
            'é' => plain.push('e'),
            _ => plain.push(if letter.is_alphanumeric() { letter } else { ' ' }),
        }
    }
    plain.split_whitespace().map(str::to_owned).collect()
}

pub(super) fn has_words(text: &[String], wanted: &[String]) -> bool {
    !wanted.is_empty() && text.windows(wanted.len()).any(|run| run == wanted)
}

fn fit(text: &str, typed: &[String], name: &str) -> Option<Fit> {
    let is_spelt = name.to_lowercase().starts_with(text);
    let name = words(name);
    let (all_typed, whole_name) = (typed.concat(), name.concat());
    let begins = |typed: &String| name.iter().any(|word| word.starts_with(typed));
    if all_typed == whole_name {
        Some(Fit::Whole)
    } else if is_spelt {
        Some(Fit::Spelt)
    } else if typed.iter().all(begins) {
        Some(Fit::Begun)
    } else if has_words(typed, &name) {
        Some(Fit::Among)
    } else {
        (all_typed.len() > 2 && whole_name.contains(&all_typed)).then_some(Fit::Inside)
    }
}

/// How well the utility fits, and the town that fits best.
fn best_fit<'a>(text: &str, typed: &[String], entry: &'a Entry) -> Option<(Fit, Option<&'a Town>)> {
    let fit = |name| fit(text, typed, name);
    let towns = entry.towns.iter().filter_map(|town| Some((fit(&town.name)?, Some(town))));
    let name = fit(&entry.utility).map(|fit| (fit, None));
    towns.chain(name).min_by_key(|(fit, _)| *fit)
}

/// The best fit first, and today's prices before others. A near miss is not offered, since Vejen
/// is not Vejle.
pub fn search(entries: &[Entry], typed: &str, today: Date, lang: Lang) -> Vec<Found> {
    let (text, typed) = (typed.trim().to_lowercase(), words(typed));
    let fitting = entries.iter().filter(|_| !typed.is_empty());
    let mut fitting: Vec<_> =
        fitting.filter_map(|entry| Some((best_fit(&text, &typed, entry)?, entry))).collect();
    fitting.sort_by_key(|((fit, _), entry)| (*fit, entry.standing(today)));
    fitting.into_iter().map(|((_, town), entry)| found(entry, town, today, lang)).collect()
}

/// By their codes æ and ø are in order, and å must follow them.
pub(crate) fn danish_order(name: &str) -> String {
    name.to_lowercase().replace("aa", "å").replace('å', "\u{100}")
}

/// All of them, in Danish order, with the expired last.
pub fn by_name(entries: &[Entry], today: Date, lang: Lang) -> Vec<Found> {
    let mut entries: Vec<&Entry> = entries.iter().collect();
    entries.sort_by_cached_key(|entry| {
        (entry.standing(today) == Standing::Expired, danish_order(&entry.utility))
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
