//! A price: one figure, a figure in each of the sheet's columns, or a price for each choice.

use crate::{
    control::{FieldKind, GroupKind},
    edits::questions,
    form::{
        charges::subjects,
        kit::{
            ask::{Ask, Sign},
            builder::Builder,
            kept, numbers, versions,
        },
    },
};
use varmepris_document::{Column, KeyPath, PriceUnit, SubjectKind, toml};
use varmepris_words::{Phrase, messages as m};

/// Asks for a charge's own price.
pub(super) fn ask(ui: &Builder<'_>, label: &Phrase, unit: &PriceUnit) -> Ask {
    ui.ask(label).price(unit, Column::billed(ui.doc)).sign(Sign::Discount).headline()
}

/// Asks for an amount that is not the charge's own price, such as a cap.
pub(super) fn ask_for_amount(ui: &Builder<'_>, label: &Phrase) -> Ask {
    ui.ask(label).money(&PriceUnit::money(ui.doc, ui.lang), Column::billed(ui.doc))
}

pub(super) fn draw<'a>(ui: &mut Builder<'a>, price: &KeyPath<'a>, ask: &Ask) {
    versions::each(ui, price, &mut |ui, price| {
        if price.has("by") {
            by_choice(ui, price, ask);
        } else if Column::are_both_in(price) {
            both_columns(ui, price, ask);
        } else {
            numbers::datable(ui, price, ask.clone());
        }
    });
}

fn both_columns(ui: &mut Builder<'_>, price: &KeyPath<'_>, ask: &Ask) {
    ui.row(price.as_str(), |ui| {
        for (column, label) in [(Column::WithoutVat, &m::E_EXCL), (Column::WithVat, &m::E_INCL)] {
            let label = label.fill(ui.lang, &[&ask.label]);
            let sign = if ask.sign == Sign::Discount { Sign::Kept } else { ask.sign };
            let in_column = Ask { label, column: Some(column), sign, ..ask.clone().required() };
            numbers::single(ui, &price.at(column.key()), &in_column);
        }
    });
    let billed = price.at(Column::billed(ui.doc).key());
    numbers::add_to_headline(ui, ask, billed.number());
}

fn by_choice<'a>(ui: &mut Builder<'a>, prices: &KeyPath<'a>, ask: &Ask) {
    let name = prices.at("by").text().unwrap_or_default();
    let Some(choices) = ui.setting.subjects.choices(name) else {
        return kept::show(ui, prices, &ask.label);
    };
    ui.claim(&prices.at("by"));
    let question = ui.doc.at("question").at(name);
    // A sheet need not have a price for every choice.
    let optional = ask.clone().required_if(false);
    for choice in choices {
        let price = prices.at(&choice.key);
        ui.detail(GroupKind::Row, &price.join("#row"), &choice.label, |ui| {
            choice_name(ui, &price.join("#name"), &question.at("choices").at(&choice.key));
            draw(ui, &price, &optional);
        });
    }
    ui.add_button(&prices.join("#add"), ui.ask(&m::E_ADD_CHOICE), |doc| {
        let price = prices.at(&questions::add_choice(doc, &question));
        doc.set(price.as_str(), toml::BLANK);
        price.join("#row")
    });
}

/// A choice can be named beside its price until it is translated, which saves a trip to its question.
fn choice_name(ui: &mut Builder<'_>, id: &str, choice: &KeyPath<'_>) {
    let Some(name) = choice.text() else { return };
    let ask = ui.ask(&m::E_CHOICE_NAME).required();
    ui.field(id, &ask, FieldKind::Line, name.to_owned(), |change, typed| {
        change.doc.set(choice.as_str(), &toml::text(typed));
        Ok(())
    });
}

/// Offers to let a choice question decide a price, if the file has such a question.
pub(super) fn depends_on(ui: &mut Builder<'_>, price: &KeyPath<'_>) {
    let all = &ui.setting.subjects;
    let questions = all.iter().filter(|subject| matches!(subject.kind, SubjectKind::Choice(_)));
    let questions: Vec<_> = questions.map(subjects::option).collect();
    if questions.is_empty() || price.versions().is_some() {
        return;
    }
    let options = [ui.options(&[("", &m::E_SAME_FOR_ALL)]), questions].concat();
    let chosen = price.at("by").text().unwrap_or_default();
    ui.select(&price.join("#by"), &ui.ask(&m::E_DEPENDS_ON), &options, chosen, |change, name| {
        let carried_over = first_price(price);
        let Some(choices) = all.choices(name) else {
            return change.doc.set(price.as_str(), &carried_over);
        };
        let mut entries = vec![("by", toml::text(name))];
        entries.extend(choices.iter().map(|choice| (choice.key.as_str(), carried_over.clone())));
        change.doc.set(price.as_str(), &toml::table(entries));
    });
}

/// Returns the price as TOML, or the first choice's price if it goes by a choice.
fn first_price(price: &KeyPath<'_>) -> String {
    match price.below().iter().find(|entry| entry.key() != "by") {
        Some(first) if price.has("by") => first.toml(),
        _ => price.toml(),
    }
}
