//! Fields for a figure.

use crate::{
    control::FieldKind,
    document::{Place, toml},
    form::{
        ask::{Ask, Sign},
        builder::{Applied, Builder, Change},
        controls::put,
    },
    formulas::Hole,
    printed::figure::{self, Printed},
    repricing::{Figure, Role, Vat},
};
use varmepris::{Decimal, Lang, Severity};
use varmepris_words::{figures::plain, list, messages as m, say, with_unit};

/// Danish heat costs from some 300 to 1,500 kr. a MWh, and a levy on it may be only a few.
const LIKELY_PER_MWH: (u16, u16) = (2, 3000);

impl<'a> Builder<'a> {
    /// A figure that is written by `apply`, such as one inside a formula.
    pub(super) fn number_field(
        &mut self,
        id: &str,
        ask: &Ask,
        value: Hole,
        apply: impl FnOnce(&mut Change, Hole) -> Applied,
    ) {
        let (lang, vat) = (self.lang, Vat::of(self.doc, &self.scope.entry, self.scope.first));
        let text = value.map(|value| figure::show(value, lang)).unwrap_or_default();
        self.field(id, ask, FieldKind::Number, text, |change, typed| {
            let value =
                (!typed.is_empty()).then(|| read(typed, ask, vat, lang, &mut change.reading));
            apply(change, value.transpose()?)
        });
        if let Some(doubt) = value.and_then(|value| doubt(value, ask, lang)) {
            self.diagnostic(Severity::Warning, doubt);
        }
    }

    pub(super) fn number(&mut self, place: &Place<'a>, ask: Ask) {
        self.versions(place, &mut |ui, place| {
            ui.one_number(place, &ask);
            ui.record(place, &ask, place.number());
        });
    }

    pub(super) fn one_number(&mut self, place: &Place<'a>, ask: &Ask) {
        let value = place.number();
        if !self.fits(place, ask, value.is_some()) {
            return;
        }
        let is_negative =
            value.is_some_and(|value| value < Decimal::ZERO) || place.text() == Some("-?");
        let is_discount = is_negative && ask.sign == Sign::Discount;
        let mut shown = Ask { is_required: ask.is_required || place.is_blank(), ..ask.clone() };
        if is_discount {
            (shown.label, shown.sign) = (say!(self.lang, E_AS_DISCOUNT, ask.label), Sign::Dropped);
        }
        let size = value.map(|value| if is_discount { value.abs() } else { value });
        self.number_field(&place.path, &shown, size, |change, size| {
            let blank = (is_discount && ask.is_required).then(|| toml::BLANK_DISCOUNT.to_owned());
            let value = size.map(|size| plain(if is_discount { -size } else { size }));
            put(change, place, ask, value.or(blank));
            Ok(())
        });
        if is_discount || (ask.sign == Sign::Discount && ask.role == Role::Other) {
            let flip = self.ask(&m::E_IS_DISCOUNT);
            self.checkbox(&place.join("#sign"), &flip, is_discount, |change, is_discount| {
                let blank = if is_discount { toml::BLANK_DISCOUNT } else { toml::BLANK };
                let signed =
                    |value: Decimal| plain(if is_discount { -value.abs() } else { value.abs() });
                change.doc.set(&place.path, &value.map_or(blank.to_owned(), signed));
                change.focus = Some(place.path.clone());
            });
        }
    }

    /// Notes a figure for the entry's heading, and for next year's prices.
    pub(super) fn record(&mut self, place: &Place<'_>, ask: &Ask, value: Hole) {
        let (Some(value), scope) = (value, &self.scope) else { return };
        if ask.is_headline && !scope.is_superseded {
            let signed = if ask.sign == Sign::Dropped { -value } else { value };
            self.headline.push(with_unit(&figure::show(signed, self.lang), &ask.unit, self.lang));
        }
        if let Some(first) = scope.first {
            self.figures.push(Figure {
                path: place.path.clone(),
                entry: scope.entry.clone(),
                title: scope.title.clone(),
                label: list(self.lang, [&scope.detail, &ask.label], ": "),
                unit: ask.unit.clone(),
                role: ask.role,
                value,
                first,
                end: scope.end,
            });
        }
    }
}

fn read(
    typed: &str,
    ask: &Ask,
    vat: Vat,
    lang: Lang,
    reading: &mut Option<String>,
) -> Result<Decimal, String> {
    let Printed { mut value, is_ambiguous, with_vat } = figure::read(typed, &ask.unit, lang)?;
    let converts = with_vat.filter(|stated| Some(*stated) != ask.with_vat);
    if let Some(stated) = converts {
        let converted = ask.with_vat.and_then(|_| vat.convert(value, stated, 4));
        value = converted.ok_or_else(|| say!(lang, E_NO_VAT_HERE, typed))?;
    }
    match ask.sign {
        Sign::Refused if value < Decimal::ZERO => return Err(say!(lang, E_NO_MINUS)),
        Sign::Dropped => value = value.abs(),
        _ => {}
    }
    if is_ambiguous || converts.is_some() {
        let shown = figure::show(if is_ambiguous { value.normalize() } else { value }, lang);
        *reading = Some(say!(lang, READ_AS, with_unit(&shown, &ask.unit, lang)));
    }
    Ok(value)
}

/// A heat price in øre taken for kroner, or in one unit of heat taken for another.
fn doubt(price: Decimal, ask: &Ask, lang: Lang) -> Option<String> {
    let in_a_mwh = match ask.unit.strip_prefix("kr./").filter(|_| ask.role == Role::Price)? {
        "MWh" => Decimal::ONE,
        "kWh" => Decimal::ONE_THOUSAND,
        "GJ" => Decimal::new(36, 1),
        _ => return None,
    };
    let per_mwh = price.abs().checked_mul(in_a_mwh)?.normalize();
    if per_mwh > LIKELY_PER_MWH.1.into() {
        return Some(say!(lang, E_DOUBT_DEAR, per_mwh));
    }
    (!per_mwh.is_zero() && per_mwh < LIKELY_PER_MWH.0.into())
        .then(|| say!(lang, E_DOUBT_CHEAP, per_mwh))
}
