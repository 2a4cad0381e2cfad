//! Words the account as one table, which is the same wherever it stands.

use crate::account::model::{Account, counted, row_name};
use varmepris::{Decimal, Lang};
use varmepris_present::report::{Block, Row, Table};
use varmepris_words::{Phrase, and_list, join, list, messages as m, say, with_unit};

impl Account {
    pub fn table(&self, lang: Lang) -> Block {
        let details = &self.details;
        let mut rows = Vec::new();
        let mut add = |label: &Phrase, cell: String, details: Vec<String>| {
            rows.push(Row {
                label: join!(lang, label),
                cells: vec![cell],
                details,
                ..Row::default()
            });
        };
        let count_rows = |count| counted(count, &m::WORD_ROW, &m::WORD_ROWS, lang);

        if let Some(sheet) = &self.sheet {
            add(&m::ACCOUNT_SHEET, sheet.clone(), Vec::new());
        }
        let years = match &self.years[..] {
            [_, _, _, ..] => say!(lang, ACCOUNT_SEVERAL_YEARS),
            few => and_list(lang, few),
        };
        add(&m::ACCOUNT_PERIOD, years, vec![details.prices.clone()]);
        if !self.against_period.is_empty() {
            add(
                &m::ACCOUNT_AGAINST,
                self.against_period.clone(),
                vec![details.against_prices.clone()],
            );
        }

        let failed =
            (details.failed > 0).then(|| say!(lang, ACCOUNT_FAILED, count_rows(details.failed)));
        add(
            &m::IMPACT_CUSTOMERS,
            join!(lang, Decimal::from(self.customers)),
            Vec::from_iter(failed),
        );
        let column =
            details.heat_heading.iter().map(|heading| say!(lang, ACCOUNT_FROM_COLUMN, heading));
        add(&m::ACCOUNT_HEAT, with_unit(&self.heat_mwh, "MWh", lang), column.collect());
        for (label, area) in [
            (&m::ACCOUNT_LIVING_AREA, self.living_area_m2),
            (&m::ACCOUNT_BUSINESS_AREA, self.business_area_m2),
        ] {
            if !area.is_zero() {
                add(label, with_unit(&area, "m²", lang), Vec::new());
            }
        }
        if let Some(largest) = &self.largest {
            let name = row_name(largest.line, &largest.customer, lang);
            add(&m::ACCOUNT_LARGEST, with_unit(&largest.heat_mwh, "MWh", lang), vec![name]);
        }

        if self.left_out == 0 {
            add(&m::ACCOUNT_LEFT_OUT, say!(lang, ACCOUNT_NOTHING), Vec::new());
        } else {
            let mut names = details.left_out.clone();
            if self.left_out > names.len() {
                names.push(say!(
                    lang,
                    ACCOUNT_AND_MORE,
                    Decimal::from(self.left_out - names.len())
                ));
            }
            add(&m::ACCOUNT_LEFT_OUT, count_rows(self.left_out), names);
        }
        if !self.unanswered.is_empty() {
            let messages = list(lang, self.unanswered.iter().map(|one| &one.message), " · ");
            add(&m::ACCOUNT_UNANSWERED, join!(lang, self.unanswered.len()), vec![messages]);
        }
        let head = vec![say!(lang, ACCOUNT_WHAT), say!(lang, ACCOUNT_IN_LIST)];
        Block::Table(Table { caption: say!(lang, ACCOUNT), head, rows })
    }
}
