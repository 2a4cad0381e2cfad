//! Fields for a figure.

use crate::{
    control::FieldKind,
    form::kit::{
        ask::{Ask, Sign},
        builder::{Applied, Builder, Change},
        fields::put,
        kept::fits,
        versions,
    },
    formulas::pattern::Slot,
};
use varmepris::{Decimal, Lang, Severity};
use varmepris_document::{KeyPath, Vat, printed, toml};
use varmepris_words::{figures::plain, messages as m, say, with_unit};

// Danish heat costs from some 300 to 1,500 kr. a MWh, and a levy on it may be only a few kroner.
const LOWEST_LIKELY_PER_MWH: u16 = 2;
const HIGHEST_LIKELY_PER_MWH: u16 = 3000;
/// A price that is typed from the sheet's other column is converted to at most this many decimals.
const CONVERTED_DECIMALS: u32 = 4;

/// Draws a figure that `apply` writes, such as one inside a formula.
pub(crate) fn custom(
    ui: &mut Builder<'_>,
    id: &str,
    ask: &Ask,
    value: Slot,
    apply: impl FnOnce(&mut Change, Slot) -> Applied,
) {
    let lang = ui.lang;
    let vat = Vat::of(ui.doc, &ui.scope.entry, ui.scope.days.first);
    let text = value.map(|value| printed::show(value, lang)).unwrap_or_default();
    ui.field(id, ask, FieldKind::Number, text, |change, typed| {
        if typed.is_empty() {
            return apply(change, None);
        }
        let understood = read(typed, ask, vat, lang)?;
        change.reading = understood.reading;
        apply(change, Some(understood.value))
    });
    if let Some(warning) = value.and_then(|price| unlikely_heat_price(price, ask, lang)) {
        ui.diagnose_last(Severity::Warning, warning);
    }
}

/// Draws a figure that may change on a date, with a field for each of its versions.
pub(crate) fn datable<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, ask: Ask) {
    versions::each(ui, path, &mut |ui, path| {
        single(ui, path, &ask);
        add_to_headline(ui, &ask, path.number());
    });
}

/// Draws one field for the figure at `path`.
pub(crate) fn single(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: &Ask) {
    let value = path.number();
    if !fits(ui, path, ask, value.is_some()) {
        return;
    }
    let is_negative = value.is_some_and(|value| value < Decimal::ZERO) || path.is_blank_discount();
    let is_discount = is_negative && ask.sign == Sign::Discount;
    let mut shown = ask.clone().required_if(ask.is_required || path.is_blank());
    if is_discount {
        shown.label = say!(ui.lang, E_AS_DISCOUNT, ask.label);
        shown.sign = Sign::Dropped;
    }
    let size = value.map(|value| if is_discount { value.abs() } else { value });
    custom(ui, path.as_str(), &shown, size, |change, size| {
        let value = match size {
            Some(size) => Some(plain(if is_discount { -size } else { size })),
            None if is_discount && ask.is_required => Some(toml::BLANK_DISCOUNT.to_owned()),
            None => None,
        };
        put(&mut change.doc, path, ask, value);
        Ok(())
    });

    // A percentage is often a discount, but a price gets the checkbox only once it is one.
    let is_percentage = ask.sign == Sign::Discount && ask.column.is_none();
    if is_discount || is_percentage {
        let ask = ui.ask(&m::E_IS_DISCOUNT);
        ui.checkbox(&path.join("#sign"), &ask, is_discount, |change, is_discount| {
            let signed = match value {
                Some(value) => plain(if is_discount { -value.abs() } else { value.abs() }),
                None if is_discount => toml::BLANK_DISCOUNT.to_owned(),
                None => toml::BLANK.to_owned(),
            };
            change.doc.set(path.as_str(), &signed);
            change.focus = Some(path.to_string());
        });
    }
}

/// Shows a figure beside its entry's title, if it is a headline and its newest version.
pub(crate) fn add_to_headline(ui: &mut Builder<'_>, ask: &Ask, value: Slot) {
    if let Some(value) = value
        && ask.is_headline
        && !ui.scope.is_superseded
    {
        let signed = if ask.sign == Sign::Dropped { -value } else { value };
        ui.headline.push(with_unit(&printed::show(signed, ui.lang), &ask.unit, ui.lang));
    }
}

struct Understood {
    value: Decimal,
    /// This tells the clerk how the text was read, if that could come as a surprise.
    reading: Option<String>,
}

fn read(typed: &str, ask: &Ask, vat: Vat, lang: Lang) -> Result<Understood, String> {
    let printed = printed::read(typed, &ask.unit, lang)?;
    let mut value = printed.value;
    let other_column = printed.column.filter(|stated| Some(*stated) != ask.column);
    if let Some(stated) = other_column {
        let is_money = ask.column.is_some();
        let converted =
            if is_money { vat.convert(value, stated, CONVERTED_DECIMALS) } else { None };
        value = converted.ok_or_else(|| say!(lang, E_NO_VAT_HERE, typed))?;
    }
    match ask.sign {
        Sign::Refused if value < Decimal::ZERO => return Err(say!(lang, E_NO_MINUS)),
        Sign::Dropped => value = value.abs(),
        Sign::Refused | Sign::Kept | Sign::Discount => {}
    }
    let reading = (printed.is_ambiguous || other_column.is_some()).then(|| {
        let shown = if printed.is_ambiguous { value.normalize() } else { value };
        say!(lang, READ_AS, with_unit(&printed::show(shown, lang), &ask.unit, lang))
    });
    Ok(Understood { value, reading })
}

/// Warns of a heat price in øre that was typed as kroner, or of one that is for another unit of heat.
fn unlikely_heat_price(price: Decimal, ask: &Ask, lang: Lang) -> Option<String> {
    let per_mwh = price.abs().checked_mul(ask.heat_price_per?.per_mwh())?.normalize();
    if per_mwh > HIGHEST_LIKELY_PER_MWH.into() {
        Some(say!(lang, E_DOUBT_DEAR, per_mwh))
    } else if per_mwh < LOWEST_LIKELY_PER_MWH.into() && !per_mwh.is_zero() {
        Some(say!(lang, E_DOUBT_CHEAP, per_mwh))
    } else {
        None
    }
}
