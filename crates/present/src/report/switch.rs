//! Ways to heat a home, side by side.

use super::{Block, Reporter, Row, Table, rounded};
use crate::chart::{Plot, Series};
use varmepris::{Decimal, HeatingOption, Money, OptionKind, Switch};
use varmepris_words::{Phrase, Show, join, lowered, messages as m, say};

type Amount = fn(&HeatingOption) -> Decimal;

/// Each is left out where it is nothing for every option.
static PARTS: [(&Phrase, Amount); 5] = [
    (&m::COST_ENERGY, |option| option.per_year.energy.decimal()),
    (&m::COST_UPKEEP, |option| option.per_year.upkeep.decimal()),
    (&m::COST_OUTLAY, |option| option.per_year.outlay.decimal()),
    (&m::COST_INTEREST, |option| option.per_year.interest.decimal()),
    (&m::COST_VALUE_LEFT, |option| -option.per_year.value_left.decimal()),
];

impl Reporter<'_> {
    pub(super) fn switch(&self, switch: &Switch) -> Vec<Block> {
        let (lang, options) = (self.lang, &switch.options[..]);
        let payback = match switch.payback_years {
            None => say!(lang, PAYBACK_NEVER),
            Some(years) if years.is_zero() => say!(lang, PAYBACK_AT_ONCE),
            Some(years) => say!(lang, PAYBACK_AFTER, years),
        };
        let inputs = options.iter().map(|option| {
            self.row(&option.label, &rounded(option.per_year.total.decimal()))
                .detail(&option.explanation)
        });
        let head = vec![say!(lang, HEATING), say!(lang, COST_YEAR)];
        let mut blocks = Vec::from_iter(self.cheapest(options));
        blocks.extend([
            Block::Table(self.side_by_side(options)),
            Block::Folded(Table {
                caption: say!(lang, WHAT_GOES_IN),
                head,
                rows: inputs.collect(),
            }),
            Block::Text(payback),
            Block::Chart(self.running_totals(options).draw(lang)),
            Block::Folded(self.every_fifth_year(options)),
        ]);
        blocks
    }

    fn cheapest(&self, options: &[HeatingOption]) -> Option<Block> {
        let (lang, words) = (self.lang, self.rough_if(true));
        let least = |but: Option<OptionKind>| {
            options.iter().filter(|one| Some(one.kind) != but).min_by_key(|one| one.costs.total)
        };
        let (first, second) =
            least(None).and_then(|first| Some((first, least(Some(first.kind))?)))?;
        let [cost, next] = [first, second].map(|option| words.money(option.per_year.total));
        let detail = say!(lang, CHEAPEST_BY, cost, lowered(&second.label), next);
        Some(self.headline(&m::CHEAPEST, first.label.clone(), &detail))
    }

    fn across(
        &self,
        label: &dyn Show,
        options: &[HeatingOption],
        of: &dyn Fn(&HeatingOption) -> Decimal,
    ) -> Row {
        let cells = options.iter().map(|option| join!(self.lang, of(option))).collect();
        Row { label: join!(self.lang, label), cells, ..Row::default() }
    }

    fn head(&self, first: &Phrase, options: &[HeatingOption]) -> Vec<String> {
        [join!(self.lang, first)]
            .into_iter()
            .chain(options.iter().map(|one| one.label.clone()))
            .collect()
    }

    fn side_by_side(&self, options: &[HeatingOption]) -> Table {
        let mut rows = Vec::new();
        for (label, part) in
            PARTS.iter().filter(|(_, part)| options.iter().any(|one| !part(one).is_zero()))
        {
            rows.push(self.across(label, options, &|option| rounded(part(option))));
        }
        rows.push(
            self.across(&m::COST_YEAR, options, &|one| rounded(one.per_year.total.decimal()))
                .total(),
        );
        rows.push(self.across(&m::COST_ALL, options, &|one| rounded(one.costs.total.decimal())));
        let caption = say!(self.lang, OPTIONS_TABLE, self.about.currency_symbol());
        Table { caption, head: self.head(&m::LINE, options), rows }
    }

    fn running_totals(&self, options: &[HeatingOption]) -> Plot {
        let series = |option: &HeatingOption| Series {
            class: match option.kind {
                OptionKind::DistrictHeating => "first",
                OptionKind::HeatPump => "second",
                _ => "third",
            },
            name: option.label.clone(),
            points: (0..)
                .map(Decimal::from)
                .zip(option.running_totals.iter().copied().map(Money::decimal))
                .collect(),
        };
        Plot {
            title: say!(self.lang, RUNNING_TOTALS, self.about.currency_symbol()),
            across: say!(self.lang, YEARS_FROM_NOW),
            series: options.iter().map(series).collect(),
            starts_at_zero: true,
            band: None,
            marker: None,
        }
    }

    fn every_fifth_year(&self, options: &[HeatingOption]) -> Table {
        let years = options.first().map_or(0, |first| first.running_totals.len());
        let row = |year: usize| {
            let paid = |option: &HeatingOption| {
                option.running_totals.get(year).copied().unwrap_or_default()
            };
            self.across(&year, options, &|option| rounded(paid(option).decimal()))
        };
        let rows = (0..years).step_by(5).map(row).collect();
        Table { caption: say!(self.lang, CURVE_FIGURES), head: self.head(&m::YEAR, options), rows }
    }
}
