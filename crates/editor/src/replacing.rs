//! What new prices do to a file besides adding to it, in words for the clerk to see beforehand.

use varmepris::{
    Date, Lang,
    internal::{ExampleAmounts, inspect},
};
use varmepris_document::{Document, Figure, Proposal, Repricing, figures};
use varmepris_present::report::Block;
use varmepris_words::{and_list, messages as m, say};

/// The file with the new prices in it.
pub(crate) struct Replacement {
    pub doc: Document,
    /// These say what else changes, before the prices are added.
    pub blocks: Vec<Block>,
    /// This says afterwards which prices were replaced, if any were.
    pub notice: Option<String>,
}

impl Replacement {
    pub(crate) fn of(old: &Document, mut new: Document, proposal: &Proposal, lang: Lang) -> Self {
        let mut blocks = Vec::from_iter(other_changes(old, proposal, lang).map(Block::Text));
        let mut notice = None;
        if let Some(day) = proposal.first() {
            blocks
                .extend(follow_examples(old, &mut new, day, lang).into_iter().map(Block::Warning));
            let announced = figures(old, lang).into_iter().filter(|figure| figure.first == day);
            let mut paths = announced.map(|figure| figure.path);
            let is_replaced = paths.any(|path| old.at(&path).toml() != new.at(&path).toml());
            notice = is_replaced.then(|| say!(lang, E_PRICES_REPLACED, day));
        }
        Self { doc: new, blocks, notice }
    }
}

/// Returns what to say of the prices that the file already has from `day` on. `all` are its figures.
pub(crate) fn warnings(
    day: Date,
    repricing: &Repricing<'_>,
    all: &[Figure],
    lang: Lang,
) -> Vec<Block> {
    let mut warnings = Vec::new();
    if repricing.figures.iter().any(|one| one.is_announced) {
        warnings.push(say!(lang, E_PRICES_ANNOUNCED, day));
    }
    let later = all.iter().filter(|figure| figure.is_money()).map(|figure| figure.first);
    if let Some(next) = later.filter(|first| *first > day).min() {
        warnings.push(say!(lang, E_LATER_PRICES, next));
    }
    warnings.into_iter().map(Block::Warning).collect()
}

/// Names the entries that change in ways that the panel has no field for.
fn other_changes(doc: &Document, proposal: &Proposal, lang: Lang) -> Option<String> {
    let without_field = proposal.written.keys().filter(|path| !proposal.values.contains_key(*path));
    let mut names: Vec<&str> = without_field
        .chain(&proposal.new_charges)
        .map(|path| entry_name(doc, path, lang))
        .collect();
    names.dedup();
    (!names.is_empty()).then(|| say!(lang, E_ALSO_FROM_THE_DAY, and_list(lang, names)))
}

/// Returns the label of the charge, table or value that a path is in.
pub(crate) fn entry_name<'d>(doc: &'d Document, path: &str, lang: Lang) -> &'d str {
    let entry: Vec<&str> = path.split('/').take(2).collect();
    match doc.at(&entry.join("/")).at("label").words(lang) {
        "" => m::E_OTHER_TERMS.get(lang),
        label => label,
    }
}

/// Gives each example of the replaced prices its new total, and returns a sentence about each.
fn follow_examples(old: &Document, new: &mut Document, day: Date, lang: Lang) -> Vec<String> {
    let examples = old.at("example").below();
    let is_affected = |index: usize| examples[index].at("on").date().is_some_and(|on| on >= day);
    if !(0..examples.len()).any(is_affected) {
        return Vec::new();
    }
    let before = inspect(old.text(), None).examples;
    let after = inspect(new.text(), None).examples;
    let mut sentences = Vec::new();
    for (index, (before, after)) in before.iter().zip(&after).enumerate() {
        if let Some(ExampleAmounts { total, net }) = after.found
            && before.passed
            && !after.passed
            && is_affected(index)
        {
            let example = &examples[index];
            new.set(&example.join("total"), &total.to_string());
            if let Some(net) = net.filter(|_| example.has("net")) {
                new.set(&example.join("net"), &net.to_string());
            }
            sentences.push(say!(lang, E_EXAMPLE_FOLLOWS, before.name, before.expected, total));
        }
    }
    sentences
}
