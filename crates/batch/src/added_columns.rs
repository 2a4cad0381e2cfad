//! The headings of a priced list. The command's are fixed names that programs can read, and the
//! page's are in the clerk's own words.

use crate::{answer_names::PAID, list::Layout, request::Batch, years};
use varmepris_words::{Phrase, join, lowered, messages as m, say};

static AMOUNTS: [(&str, &Phrase); 3] =
    [("net", &m::ADDED_NET), ("vat", &m::ADDED_VAT), ("total", &m::ADDED_TOTAL)];

/// Returns the list's own headings, and then those of the columns that are added to it. `year`
/// names the prices, if there is only one tariff.
pub(crate) fn header(layout: &Layout, batch: &Batch<'_>, year: &str) -> Vec<String> {
    header_with(layout, batch, &added(layout, batch, year))
}

/// Returns the list's own headings, and then the `added` ones.
pub(crate) fn header_with(layout: &Layout, batch: &Batch<'_>, added: &[String]) -> Vec<String> {
    let lang = batch.lang;
    let has_headings = layout.header.iter().any(|heading| !heading.is_empty());
    let own = layout.header.iter().enumerate().map(|(index, heading)| {
        // A list that was priced before must not end up with two columns called `total`.
        let is_taken = added.iter().any(|name| name.eq_ignore_ascii_case(heading));
        match is_taken {
            true if batch.is_on_page => say!(lang, ADDED_EARLIER, heading),
            true => format!("input_{heading}"),
            false if has_headings => heading.clone(),
            false => layout.heading(index, lang),
        }
    });
    own.chain(added.iter().cloned()).collect()
}

fn added(layout: &Layout, batch: &Batch<'_>, year: &str) -> Vec<String> {
    let lang = batch.lang;
    let pick = |name: &str, label: String| if batch.is_on_page { label } else { name.to_owned() };
    let plain = |name, label: &Phrase| pick(name, join!(lang, label));
    let mut added = Vec::new();
    if batch.against.is_some() {
        for (prefix, side) in ["", "against_"].into_iter().zip(years::sides(batch)) {
            for (name, label) in AMOUNTS {
                let label = join!(lang, side, ": ", lowered(label.get(lang)));
                added.push(pick(&[prefix, name].concat(), label));
            }
        }
        added.push(plain("difference", &m::ADDED_DIFFERENCE));
    } else {
        added.extend(AMOUNTS.map(|(name, label)| pick(name, join!(lang, label, " (", year, ")"))));
    }
    added.extend([plain("error", &m::ADDED_ERROR), plain("warning", &m::ADDED_WARNING)]);
    if layout.has_answer(PAID) {
        added.push(plain("balance", &m::ADDED_BALANCE));
    }
    added
}
