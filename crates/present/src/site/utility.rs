//! What a utility's page says around its calculator.

use super::{page::Page, visit::Visit};
use crate::{
    calculator::Setup,
    catalogue::{Entry, OWN_PRICES, Standing, starting_prices},
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE, StandardHome},
    link::Link,
    periods::Span,
    questionnaire::Typing,
    reach::Pointer,
    report::{Block, Headline, Row, Table},
};
use varmepris::{Date, Lang, Section, internal::Tool};
use varmepris_words::{Phrase, messages as m, say};

/// A word on why the page's prices may not do, with the ways on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signpost {
    pub text: String,
    pub ways: Vec<Pointer>,
}

pub fn heading(entry: &Entry, lang: Lang) -> String {
    match entry.towns.first() {
        Some(town) => say!(lang, PRICE_IN_TOWN, town.name()),
        None => say!(lang, PRICE_AT_UTILITY, entry.utility),
    }
}

/// Sums the page up for a search engine, and for the preview of a shared link.
pub fn description(setup: &Setup) -> String {
    let form = Form::default();
    let shown = setup.prices(None);
    let period = setup.heading(shown.about(), &form, Span::ShownPeriod).period;
    let house = standard_price(setup, STANDARD_HOUSE, None);
    let utility = &shown.about().utility;
    if house.per.is_empty() {
        say!(setup.lang, DESCRIBE_UTILITY, utility, period)
    } else {
        say!(setup.lang, DESCRIBE_PRICE, house.figure, utility, period)
    }
}

/// Returns the standard homes' prices and the yearly charges, on the picked day or else today.
pub fn facts(setup: &Setup, picked: Option<Date>) -> Vec<Block> {
    let lang = setup.lang;
    let row = |label: &Phrase, home| {
        let Headline { figure, caveats, .. } = standard_price(setup, home, picked);
        Row { details: caveats, ..Row::new(label.get(lang).to_owned(), figure) }
    };
    let shown = setup.prices(picked);
    let period = setup.heading(shown.about(), &Form::default(), Span::ShownPeriod).period;
    let homes = Table {
        caption: say!(lang, STANDARD_HOMES),
        head: vec![period, say!(lang, YEAR_WITH_VAT)],
        rows: vec![row(&m::HOME_HOUSE, STANDARD_HOUSE), row(&m::HOME_FLAT, STANDARD_FLAT)],
    };
    let is_table = |block: &Block| matches!(block, Block::Table(_));
    let yearly_charges = setup.price_list(picked).into_iter().find(is_table);
    [Block::Table(homes)].into_iter().chain(yearly_charges).collect()
}

/// Prices a standard home. If the tariff needs to know more about it, a caveat says what was assumed.
fn standard_price(setup: &Setup, home: StandardHome, picked: Option<Date>) -> Headline {
    let mut form = Form::default();
    form.prices_on = picked;
    form.choose_home(home);
    let year = setup.year(&form);
    let mut headline = setup.year_answer(&year, &form, Typing::Paused).headline;
    let examples = year.questionnaire.fields.iter().filter(|field| field.is_example);
    for field in examples {
        let assumed = field.with_unit(&field.text, setup.lang);
        headline.caveats.push(say!(setup.lang, ASSUMED_FOR_HOME, field.label, assumed));
    }
    headline
}

impl Visit {
    /// Returns the address of the form for the visitor's own prices.
    pub fn to_own_prices(&self) -> String {
        self.address(self.elsewhere(Page::Calculate, Some(OWN_PRICES)))
    }

    /// Returns the link to that form, filled in from the tariff.
    fn own_prices_from(&self, setup: &Setup) -> Link {
        let mut link = self.elsewhere(Page::Calculate, Some(OWN_PRICES));
        link.form = starting_prices(&setup.prices(None), &link.form);
        link
    }

    /// Returns what stands above the calculator, if its prices are old or missing. `setup` has the
    /// entry's tariff, if there is one.
    pub fn warning(&self, entry: &Entry, setup: Option<&Setup>) -> Option<Signpost> {
        let lang = self.lang();
        let today = self.register.today;
        let has_expired = |entry: &Entry| {
            entry.prices.as_ref().is_some_and(|prices| prices.standing(today) == Standing::Expired)
        };
        let to_successor = |successor: &Entry| {
            let is_todays = !successor.is_estimate() && !has_expired(successor);
            let label = if is_todays { &m::SEE_CURRENT } else { &m::SEE_NEWEST };
            Pointer {
                label: label.fill(lang, &[&successor.utility]),
                address: self.address(self.elsewhere(Page::Calculate, Some(&successor.id))),
            }
        };
        let ways: Vec<_> = self.register.successors(entry).into_iter().map(to_successor).collect();
        if !ways.is_empty() {
            let text = if has_expired(entry) { &m::THESE_ARE_OLD } else { &m::THERE_ARE_BETTER };
            return Some(Signpost { text: text.get(lang).to_owned(), ways });
        }
        let Some(setup) = setup else {
            let way = Pointer { label: say!(lang, USE_OWN_PRICES), address: self.to_own_prices() };
            return Some(Signpost {
                text: say!(lang, NO_PRICES_AT, entry.utility),
                ways: vec![way],
            });
        };
        let about = setup.tariff.about();
        let last_known = if about.estimate { about.valid_from } else { about.valid_to? };
        has_expired(entry).then(|| Signpost {
            text: say!(lang, LAST_KNOWN, last_known.year().to_string()),
            ways: vec![Pointer {
                label: say!(lang, START_FROM_THESE),
                address: self.address(self.own_prices_from(setup)),
            }],
        })
    }

    /// Returns what stands under an estimate, in place of the check of a statement.
    pub fn beyond_estimate(&self, entry: &Entry, setup: &Setup) -> Option<Signpost> {
        if !entry.is_estimate() {
            return None;
        }
        let lang = self.lang();
        let with_statement = |mut link: Link| {
            if link.tool != Some(Tool::Statement) {
                link.tool = None;
                link.form.set_open(Section::Statement.name(), true);
            }
            self.address(link)
        };
        let mut ways = vec![Pointer {
            label: say!(lang, USE_OWN_PRICES),
            address: with_statement(self.own_prices_from(setup)),
        }];
        if let Some(earlier) = self.register.predecessor(entry)
            && let Some(last) = earlier.prices.as_ref().and_then(|prices| prices.valid_to)
        {
            ways.push(Pointer {
                label: say!(lang, CHECK_BY_OLD_PRICES, last.year().to_string()),
                address: with_statement(self.elsewhere(Page::Calculate, Some(&earlier.id))),
            });
        }
        Some(Signpost { text: say!(lang, BEYOND_ESTIMATE), ways })
    }
}
