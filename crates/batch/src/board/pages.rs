//! Words the board's two pages. Nothing here may use a text that can name a customer.

use super::{
    groups::GroupTotals,
    weather::{SWING_PERCENT, Totals, YearTotals},
};
use crate::impact::{
    Impact,
    report::{histogram, table},
};
use std::cmp::Ordering;
use varmepris::{About, Decimal, Lang};
use varmepris_papers::{Html, Paper};
use varmepris_present::report::{Block, Reporter, Row, change_cells, signed, signed_percent};
use varmepris_words::{Show, join, messages as m, say};

/// The first page has room for this many charges. The rest share a row.
const MOST_CHARGES: usize = 8;

pub(super) struct Pages<'a> {
    pub paper: &'a Paper<'a>,
    pub before: &'a About,
    pub after: &'a About,
    pub impact: &'a Impact,
}

fn count(customers: usize, lang: Lang) -> String {
    join!(lang, Decimal::from(customers))
}

impl Pages<'_> {
    fn symbol(&self) -> &str {
        self.after.currency_symbol()
    }

    pub(super) fn revenue(&self) -> Html {
        let lang = self.paper.lang;
        let impact = self.impact;
        let mut html = Html::default();
        html.paragraph("lead", &self.lead());
        let periods = [self.before, self.after].map(|about| about.period(lang));
        let customers = count(impact.priced, lang);
        let basis =
            say!(lang, BOARD_BASIS, customers, impact.account.heat_mwh, periods[0], periods[1]);
        html.paragraph("text", &basis);
        for reservation in self.reservations() {
            html.paragraph("warning", &reservation);
        }
        let short = impact.with_at_most_charges(MOST_CHARGES, m::BOARD_OTHER_CHARGES.get(lang));
        html.block(&short.charges(self.symbol(), lang));
        html.block(&histogram(&impact.histogram, self.symbol(), lang));
        html.paragraph("small", &impact.account.assumptions(lang).unwrap_or_default());
        html
    }

    fn lead(&self) -> String {
        let lang = self.paper.lang;
        let before = self.impact.before.net.decimal();
        let after = self.impact.after.unwrap_or_default().net.decimal();
        let phrase = match after.cmp(&before) {
            Ordering::Greater => &m::BOARD_RISE,
            Ordering::Less => &m::BOARD_FALL,
            Ordering::Equal => &m::BOARD_SAME,
        };
        let reporter = Reporter::new(self.after, lang).for_page();
        let size = after.saturating_sub(before).abs();
        phrase.fill(lang, &[&reporter.in_words(size), &reporter.in_words(after)])
    }

    /// The account's own doubts name customers, so the board is only told that there are some.
    fn reservations(&self) -> Vec<String> {
        let lang = self.paper.lang;
        let impact = self.impact;
        let mut sentences = vec![self.paper.second_hand_warning()];
        sentences.extend(impact.account.row_warnings(impact.failed, impact.warned, lang));
        if !impact.account.doubts.is_empty() {
            sentences.push(say!(lang, BOARD_DOUBTS));
        }
        sentences
    }

    pub(super) fn weather_and_groups(&self, all: &Totals, groups: Option<&GroupTotals>) -> Html {
        let lang = self.paper.lang;
        let mut html = Html::default();
        html.block(&self.weather(all));
        let mut method = say!(lang, BOARD_WEATHER_METHOD);
        if all.with_stand_in > 0 {
            let unpriced = say!(lang, BOARD_WEATHER_UNPRICED, count(all.with_stand_in, lang));
            method = join!(lang, method, " ", unpriced);
        }
        html.paragraph("small", &method);
        if let Some(groups) = groups {
            self.write_groups(&mut html, groups, all);
        }
        html
    }

    fn weather_headings(&self) -> [String; 3] {
        let lang = self.paper.lang;
        let swing = usize::from(SWING_PERCENT);
        [
            say!(lang, BOARD_LESS_HEAT, swing),
            say!(lang, BOARD_LIST_HEAT),
            say!(lang, BOARD_MORE_HEAT, swing),
        ]
    }

    fn weather(&self, all: &Totals) -> Block {
        let lang = self.paper.lang;
        let symbol = self.symbol();
        let row = |label: String, cell: &dyn Fn(YearTotals) -> String| Row {
            label,
            cells: all.years.map(cell).into(),
            ..Row::default()
        };
        let unchanged = |year: YearTotals| all.customers - year.pay_more - year.pay_less;
        let rows = vec![
            row(say!(lang, BOARD_REVENUE_BEFORE, symbol), &|year| join!(lang, year.before)),
            row(say!(lang, BOARD_REVENUE_AFTER, symbol), &|year| join!(lang, year.after)),
            Row {
                is_total: true,
                ..row(say!(lang, CHANGE), &|year| {
                    signed(year.after.saturating_sub(year.before), lang)
                })
            },
            row(say!(lang, BOARD_CHANGE_IN_PERCENT), &|year| {
                signed_percent(year.before, year.after, lang)
            }),
            row(say!(lang, BOARD_PAY_MORE), &|year| count(year.pay_more, lang)),
            row(say!(lang, BOARD_PAY_LESS), &|year| count(year.pay_less, lang)),
            row(say!(lang, BOARD_PAY_SAME), &|year| count(unchanged(year), lang)),
        ];
        let [mild, ordinary, cold] = self.weather_headings();
        table(say!(lang, BOARD_WEATHER), &[&m::LINE, &mild, &ordinary, &cold], rows, lang)
    }

    fn write_groups(&self, html: &mut Html, groups: &GroupTotals, all: &Totals) {
        let lang = self.paper.lang;
        let has_others = groups.others.customers > 0;
        let rows = |cells: &dyn Fn(&Totals) -> Vec<String>| {
            let row = |label: &str, totals| Row {
                label: label.to_owned(),
                cells: cells(totals),
                ..Row::default()
            };
            let mut rows: Vec<Row> =
                groups.named.iter().map(|group| row(&group.label, &group.totals)).collect();
            if has_others {
                rows.push(row(m::BOARD_OTHERS.get(lang), &groups.others));
            }
            rows.push(Row { is_total: true, ..row(m::BOARD_ALL.get(lang), all) });
            rows
        };

        let in_ordinary_year = rows(&|totals| {
            let year = totals.ordinary();
            [vec![count(totals.customers, lang)], change_cells(year.before, year.after, lang)]
                .concat()
        });
        let [before, after] = &self.impact.sides;
        let head: [&dyn Show; 5] =
            [&groups.heading, &m::IMPACT_CUSTOMERS, before, after, &m::CHANGE];
        html.block(&table(
            say!(lang, BOARD_BY, groups.heading, self.symbol()),
            &head,
            in_ordinary_year,
            lang,
        ));

        let in_other_years = rows(&|totals| {
            let [mild, _, cold] = totals.years;
            [mild.before, mild.after, cold.before, cold.after].map(|sum| join!(lang, sum)).into()
        });
        let [mild, _, cold] = self.weather_headings();
        let sides =
            |weather: String| [&m::BEFORE, &m::AFTER].map(|side| join!(lang, side, ", ", weather));
        let [mild, cold] = [mild, cold].map(sides);
        let head: [&dyn Show; 5] = [&groups.heading, &mild[0], &mild[1], &cold[0], &cold[1]];
        let caption = say!(lang, BOARD_BY_IN_WEATHER, self.symbol());
        html.block(&table(caption, &head, in_other_years, lang));
        if has_others {
            html.paragraph("small", m::BOARD_OTHERS_ARE.get(lang));
        }
    }
}
