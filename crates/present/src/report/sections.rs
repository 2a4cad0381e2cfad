//! The report of any section, and those of the sections that need no file of their own.

use super::{Block, Headline, Reporter, Row};
use crate::calculation::SectionResult;
use varmepris::{Basis, Bill, Decimal, Instalments, Money, Section, VatRate};
use varmepris_words::{join, messages as m, say};

impl Reporter<'_> {
    pub fn report(&self, section: Section, result: &SectionResult) -> Vec<Block> {
        let lang = self.lang;
        let (mut blocks, notes, warnings) = match result {
            SectionResult::Bill(bill)
                if section == Section::Fees
                    && bill.lines.is_empty()
                    && bill.not_included.is_empty() =>
            {
                (vec![Block::Text(say!(lang, NO_FEES_CHOSEN))], &bill.notes, &bill.warnings)
            }
            SectionResult::Bill(bill) => {
                let mut blocks = vec![Block::Headline(self.bill_headline(section, bill))];
                blocks.extend(self.itemised(bill, &[], Vec::new()));
                return blocks;
            }
            SectionResult::Statement(statement) => return self.statement(statement),
            SectionResult::Instalments(plan) => {
                (self.instalments(plan), &plan.notes, &plan.warnings)
            }
            SectionResult::Basis(basis) => (self.basis(basis), &basis.notes, &basis.warnings),
            SectionResult::Switch(switch) => (self.switch(switch), &switch.notes, &switch.warnings),
            SectionResult::Interest(interest) => {
                let figure = self.money(interest.total);
                let headline = self.headline(&m::INTEREST_IS, figure, &interest.calculation);
                (vec![headline], &interest.notes, &interest.warnings)
            }
            SectionResult::Insights(insights) => {
                (self.insights(insights), &insights.notes, &insights.warnings)
            }
            SectionResult::Forecast(forecast) => {
                (self.forecast(forecast), &forecast.notes, &forecast.warnings)
            }
        };
        let under_headline = usize::from(matches!(blocks.first(), Some(Block::Headline(_))));
        add_remarks(&mut blocks, under_headline, notes, warnings);
        blocks
    }

    pub fn bill_headline(&self, section: Section, bill: &Bill) -> Headline {
        let label = match section {
            Section::Connect => &m::CONNECTION_IS,
            Section::Fees => &m::FEES_ARE,
            _ if bill.estimate.is_some() => &m::YEAR_IS_ESTIMATED,
            _ => &m::YEAR_IS,
        };
        let words = self.rough_if(bill.estimate.is_some());
        let monthly = bill.per_month.map(|month| say!(self.lang, PER_MONTH, words.money(month)));
        let (figure, detail) = match has_no_price(bill) {
            true => ("–".to_owned(), say!(self.lang, PRICED_ELSEWHERE)),
            false => (words.money(bill.total), monthly.unwrap_or_default()),
        };
        Headline { label: join!(self.lang, label), figure, detail }
    }

    /// The warnings, the lines with their sums and `after`, and the notes. With no `vat_rates`, the
    /// tariff's own holds.
    pub fn itemised(&self, bill: &Bill, vat_rates: &[VatRate], after: Vec<Row>) -> Vec<Block> {
        let (lang, exactly) = (self.lang, self.rough_if(false));
        let mut rows = Vec::new();
        for line in &bill.lines {
            let vat_free =
                if line.vat_free { join!(lang, ", ", m::VAT_FREE) } else { String::new() };
            let row = self.row(&line.label, &line.amount);
            rows.push(
                row.detail(&join!(lang, line.calculation, vat_free)).detail(&line.explanation),
            );
        }
        for item in &bill.not_included {
            rows.push(self.row(&item.label, &m::NOT_INCLUDED).detail(&item.explanation));
        }
        let total = self.row(&m::TOTAL_INCL_VAT, &bill.total).total();
        if has_no_price(bill) {
            // A total of nothing would read as free.
        } else if bill.prices_include_vat {
            rows.push(total.detail(&say!(
                lang,
                OF_WHICH_VAT,
                exactly.money(bill.vat),
                exactly.money(bill.net)
            )));
        } else {
            rows.push(self.row(&m::TOTAL_EXCL_VAT, &bill.net));
            let at_rate =
                |percent: Decimal, vat: Money| self.row(&say!(lang, VAT_AT, percent), &vat);
            rows.extend(vat_rates.iter().map(|rate| at_rate(rate.percent, rate.vat)));
            rows.extend(vat_rates.is_empty().then(|| at_rate(self.about.vat_percent, bill.vat)));
            rows.push(total);
        }
        rows.extend(after);
        let unit = if bill.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
        let unit = join!(lang, self.about.currency_symbol(), " ", unit);
        let mut blocks = vec![self.table(&m::HOW_IT_ADDS_UP, [&m::LINE, &unit], rows)];
        add_remarks(&mut blocks, 0, &bill.notes, &bill.warnings);
        blocks
    }

    fn instalments(&self, plan: &Instalments) -> Vec<Block> {
        let lang = self.lang;
        let mut rows = Vec::new();
        for instalment in &plan.instalments {
            let due = instalment.due.map(|due| say!(lang, DUE_ON, due)).unwrap_or_default();
            rows.push(match instalment.month {
                Some(month) => {
                    let name = say!(
                        lang,
                        USE_IN_MONTH,
                        m::month(month.month(), lang),
                        month.year() as usize
                    );
                    self.row(&name, &instalment.amount).detail(&due)
                }
                None => match instalment.falls_due.zip(instalment.due) {
                    Some((first, last)) => self
                        .row(&say!(lang, DUE_ON, first), &instalment.amount)
                        .detail(&say!(lang, PAY_BY, last)),
                    None => self.row(&due, &instalment.amount),
                },
            });
        }
        rows.push(self.row(&m::TOTAL_INCL_VAT, &plan.total).total());
        let mut blocks = vec![self.table(
            &m::YEARS_PAYMENTS,
            [&m::PAYMENT, &self.about.currency_symbol()],
            rows,
        )];
        blocks.extend(
            plan.deposit.map(|deposit| Block::Text(say!(lang, DEPOSIT_IS, self.money(deposit)))),
        );
        blocks
    }

    fn basis(&self, basis: &Basis) -> Vec<Block> {
        let rows = basis
            .years
            .iter()
            .map(|year| self.row(&year.label, &year.mwh).detail(&year.calculation));
        vec![
            self.headline(&m::Q_BASIS, join!(self.lang, basis.basis_mwh, " MWh"), &""),
            self.table(&m::MEAN_OF, [&m::YEAR, &m::MWH], rows.collect()),
        ]
    }
}

/// Something applies, and none of it has a price.
fn has_no_price(bill: &Bill) -> bool {
    bill.lines.is_empty() && !bill.not_included.is_empty()
}

/// The warnings go in at `place`, and the other notes last.
fn add_remarks(blocks: &mut Vec<Block>, place: usize, notes: &[String], warnings: &[String]) {
    for warning in warnings.iter().rev() {
        blocks.insert(place, Block::Warning(warning.clone()));
    }
    blocks.push(Block::Notes(notes.iter().skip(warnings.len()).cloned().collect()));
}
