//! The charges whose price can be moved to reach a revenue.

use crate::{
    document::Document,
    form::{self, Setting},
    repricing::{Figure, Role, Vat},
};
use varmepris::{Date, Decimal, Lang};

/// A yearly charge with prices of its own. The first of them leads, and the rest keep their proportion.
#[derive(Clone)]
pub struct AdjustableCharge {
    pub label: String,
    /// Its `id`, and its label in both languages.
    pub names: Vec<String>,
    doc: Document,
    day: Date,
    lead: Figure,
    figures: Vec<Figure>,
}

/// Those in force on `day`, which must be one of the tariff's own.
pub fn adjustable_charges(source: &str, day: Date, lang: Lang) -> Vec<AdjustableCharge> {
    let Some(doc) = Document::parse(source) else { return Vec::new() };
    let mut figures = form::figures(&Setting::bare(&doc, lang));
    figures
        .retain(|figure| figure.role == Role::Price && figure.is_yearly() && figure.holds_on(day));
    let charge = |figures: &[Figure]| {
        let lead =
            figures.iter().find(|figure| !figure.value.is_zero()).or(figures.first())?.clone();
        let entry = doc.at(&lead.entry);
        let names = [
            entry.at("id").words(lang),
            entry.at("label").words(Lang::Da),
            entry.at("label").words(Lang::En),
        ];
        let names = names.into_iter().filter(|name| !name.is_empty()).map(str::to_owned).collect();
        let is_discount = lead.value < Decimal::ZERO;
        let (label, doc, figures) = (lead.title.clone(), doc.clone(), figures.to_vec());
        (!is_discount).then_some(AdjustableCharge { label, names, doc, day, lead, figures })
    };
    figures.chunk_by(|figure, next| figure.entry == next.entry).filter_map(charge).collect()
}

impl AdjustableCharge {
    /// The leading price, with the decimals that it moves in.
    pub fn price(&self) -> Decimal {
        let mut price = self.lead.value;
        price.rescale(self.lead.decimals());
        price
    }

    fn follower(&self, figure: &Figure, lead: Decimal) -> Option<Decimal> {
        match figure.path == self.lead.path || self.lead.value.is_zero() {
            true => Some(lead),
            false => figure.times(lead.checked_div(self.lead.value)?),
        }
    }

    /// Each price's label, unit, old value, and value when the leading one is `lead`.
    pub fn prices(&self, lead: Decimal) -> Option<Vec<(&str, &str, Decimal, Decimal)>> {
        let row = |figure| Some((figure, self.follower(figure, lead)?));
        let rows: Vec<(&Figure, Decimal)> = self.figures.iter().map(row).collect::<Option<_>>()?;
        Some(
            rows.into_iter()
                .map(|(figure, new)| (&*figure.label, &*figure.unit, figure.value, new))
                .collect(),
        )
    }

    /// The tariff's text with those prices.
    pub fn source_with(&self, lead: Decimal) -> Option<String> {
        let vat = Vat::of(&self.doc, &self.lead.entry, Some(self.day));
        let value = |figure: &Figure| {
            Some((
                figure.path.clone(),
                figure.written(self.follower(figure, lead)?, &self.doc, vat),
            ))
        };
        let mut doc = self.doc.clone();
        doc.set_all(&self.figures.iter().map(value).collect::<Option<Vec<_>>>()?);
        (!doc.has_failed).then(|| doc.text().to_owned())
    }
}
