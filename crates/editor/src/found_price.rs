//! Carries a price that was found for a revenue over into the new prices.

use crate::{context::Context, draft::work::Work};
use varmepris::{Date, Decimal, Tariff};
use varmepris_document::{Document, Figure, Proposal, adjustable_charges, figures, printed};
use varmepris_words::say;

/// What the customer-list page has solved for.
pub struct FoundPrice<'a> {
    /// This is the text of the tariff file.
    pub source: &'a str,
    /// This is the first day of the prices that were adjusted.
    pub day: Date,
    /// This is an index among that day's adjustable charges.
    pub charge: usize,
    /// This is the charge's leading price.
    pub price: Decimal,
    /// The clerk has set these prices against earlier ones, so they are themselves the new prices.
    pub is_proposed: bool,
}

impl FoundPrice<'_> {
    /// Changes the work, whose text must be that of the source. Returns what to tell the clerk, or
    /// `None` if the price does not fit it.
    pub(crate) fn put_in(&self, work: &mut Work, context: Context) -> Option<String> {
        let lang = context.lang;
        let tariff = Tariff::parse(&work.text).ok()?;
        let doc = Document::parse(&work.text)?;
        let charge = adjustable_charges(&work.text, self.day, lang).into_iter().nth(self.charge)?;
        let solved = Document::parse(&charge.source_with(self.price)?)?;
        let price = printed::show(self.price, lang);
        let is_coming = self.is_proposed || context.today.is_some_and(|today| today < self.day);

        // A file that holds only the new prices has no earlier ones to keep.
        if is_coming && doc.at("valid_from").date() == Some(self.day) {
            work.text = solved.text().to_owned();
            let old = printed::show(charge.price(), lang);
            return Some(say!(lang, E_FOUND_PRICE_WRITTEN, charge.label, price, old));
        }

        let in_file = figures(&doc, lang);
        let mut proposal = if is_coming {
            Proposal::within(&tariff, self.day)
        } else {
            Proposal::next(&tariff, &in_file, context.today)
        };
        // The revenue holds only if the other charges are as they were when the price was found.
        let found = figures(&solved, lang);
        for figure in found.iter().filter(|figure| figure.is_yearly() && figure.holds_on(self.day))
        {
            let in_force = figure.counterpart(&found, &in_file, proposal.first()?);
            if in_force.is_some_and(|other: &Figure| other.value != figure.value) {
                proposal.set_value(figure, figure.value, &found, &in_file);
            }
        }
        work.extras.proposal = Some(proposal);
        Some(say!(lang, E_FOUND_PRICE_PROPOSED, charge.label, price))
    }
}
