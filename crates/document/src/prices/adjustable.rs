//! The charges whose price can be moved to reach a revenue.

use crate::{
    prices::{
        figure::{Figure, FigureKind},
        listing::figures,
    },
    text::document::{Assignment, Document},
};
use varmepris::{Date, Decimal, Lang};

/// A yearly charge with prices of its own. Its first price that is not zero leads, and the others
/// keep their proportion to that one.
#[derive(Clone)]
pub struct AdjustableCharge {
    pub label: String,
    /// A user may call the charge by any of these: its `id`, and its label in either language.
    pub names: Vec<String>,
    doc: Document,
    day: Date,
    lang: Lang,
    lead: Figure,
    figures: Vec<Figure>,
}

/// One of a charge's prices, as it is and as it would be.
pub struct AdjustedPrice {
    pub label: String,
    pub unit: String,
    pub before: Decimal,
    pub after: Decimal,
}

/// Returns the adjustable charges that are in force on `day`, which must be one of the tariff's own.
///
/// ```
/// use varmepris::{Date, Decimal, Lang};
/// use varmepris_document::adjustable_charges;
///
/// let source = r#"
///     valid_from = 2027-01-01
///
///     [[charge]]
///     label = "Varme"
///     per = "heat_mwh"
///     tiers = [{ up_to = 70, price = 500 }, { price = 400 }] # From the sheet.
/// "#;
/// let charges = adjustable_charges(source, Date::new(2027, 1, 1).unwrap(), Lang::En);
/// let raised = charges[0].source_with(Decimal::from(550)).unwrap();
/// assert!(raised.contains("price = 550 }, { price = 440.00 }] # From the sheet."));
/// ```
pub fn adjustable_charges(source: &str, day: Date, lang: Lang) -> Vec<AdjustableCharge> {
    let Some(doc) = Document::parse(source) else { return Vec::new() };
    let mut prices = figures(&doc, lang);
    prices.retain(|figure| {
        figure.kind == FigureKind::Price && figure.is_yearly() && figure.holds_on(day)
    });
    let by_charge = prices.chunk_by(|figure, next| figure.charge == next.charge);
    by_charge.filter_map(|prices| AdjustableCharge::new(&doc, prices, day, lang)).collect()
}

impl AdjustableCharge {
    /// Returns `None` for a discount, since a higher one gives less revenue.
    fn new(doc: &Document, prices: &[Figure], day: Date, lang: Lang) -> Option<Self> {
        let lead = prices.iter().find(|price| !price.value.is_zero()).or(prices.first())?;
        if lead.value < Decimal::ZERO {
            return None;
        }
        let charge = doc.at(&lead.charge);
        let label = charge.at("label");
        let names = [charge.at("id").words(lang), label.words(Lang::Da), label.words(Lang::En)];
        Some(Self {
            label: lead.charge_title.clone(),
            names: names.into_iter().filter(|name| !name.is_empty()).map(str::to_owned).collect(),
            doc: doc.clone(),
            day,
            lang,
            lead: lead.clone(),
            figures: prices.to_vec(),
        })
    }

    /// Returns the leading price, with as many decimals as it is moved in.
    pub fn price(&self) -> Decimal {
        let mut price = self.lead.value;
        price.rescale(self.lead.decimals());
        price
    }

    /// Returns each price as it would be with `lead` as the leading one, or `None` on overflow.
    pub fn prices(&self, lead: Decimal) -> Option<Vec<AdjustedPrice>> {
        let prices = self.figures.iter().map(|figure| {
            Some(AdjustedPrice {
                label: figure.label(self.lang),
                unit: figure.unit.text.clone(),
                before: figure.value,
                after: self.following(figure, lead)?,
            })
        });
        prices.collect()
    }

    /// Returns the tariff's text with those prices written over the old ones.
    pub fn source_with(&self, lead: Decimal) -> Option<String> {
        let mut assignments = Vec::new();
        for figure in &self.figures {
            let toml = figure.written(self.following(figure, lead)?, &self.doc, self.day);
            assignments.push(Assignment::new(&figure.path, toml));
        }
        let mut doc = self.doc.clone();
        doc.set_all(&assignments);
        if doc.has_failed() { None } else { Some(doc.text().to_owned()) }
    }

    fn following(&self, figure: &Figure, lead: Decimal) -> Option<Decimal> {
        // Prices that are all zero have no proportion to keep.
        if figure.path == self.lead.path || self.lead.value.is_zero() {
            return Some(lead);
        }
        figure.times(lead.checked_div(self.lead.value)?)
    }
}
