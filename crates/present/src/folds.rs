//! The folds under the yearly price, grouped by who comes for them.

use crate::{calculator::Setup, form::Form};
use varmepris::{Section, Tariff};
use varmepris_words::{Phrase, messages as m};

/// A section, or with none the price list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    pub section: Option<Section>,
    pub title: &'static Phrase,
}

impl Fold {
    const fn of(section: Section, title: &'static Phrase) -> Self {
        Self { section: Some(section), title }
    }

    /// In links and in the `sections` attribute.
    pub fn name(&self) -> &'static str {
        self.section.map_or("prices", Section::name)
    }
}

static CUSTOMERS: [Fold; 5] = [
    Fold::of(Section::Forecast, &m::SECTION_FORECAST),
    Fold::of(Section::Statement, &m::SECTION_STATEMENT),
    Fold::of(Section::Insights, &m::SECTION_INSIGHTS),
    Fold::of(Section::Instalments, &m::SECTION_INSTALMENTS),
    Fold::of(Section::Basis, &m::SECTION_BASIS),
];
static NEWCOMERS: [Fold; 2] = [
    Fold::of(Section::Switch, &m::SECTION_SWITCH),
    Fold::of(Section::Connect, &m::SECTION_CONNECT),
];
static TERMS: [Fold; 3] = [
    Fold { section: None, title: &m::SECTION_PRICES },
    Fold::of(Section::Fees, &m::SECTION_FEES),
    Fold::of(Section::Interest, &m::SECTION_INTEREST),
];
static GROUPS: [(&Phrase, &[Fold]); 3] =
    [(&m::FOR_CUSTOMERS, &CUSTOMERS), (&m::FOR_NEWCOMERS, &NEWCOMERS), (&m::FOR_TERMS, &TERMS)];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoldGroup {
    pub title: &'static str,
    pub folds: Vec<Fold>,
}

/// The sections that the tariff has in any period.
fn offered(tariff: &Tariff) -> Vec<Section> {
    tariff.periods().iter().flat_map(Tariff::sections).collect()
}

/// What the `sections` attribute can name, with titles: all of it, or what one tariff has.
pub fn optional_sections(tariff: Option<&Tariff>) -> Vec<(&'static str, &'static Phrase)> {
    let offered = tariff.map(offered);
    let has = |fold: &&Fold| {
        fold.section.zip(offered.as_ref()).is_none_or(|(one, all)| all.contains(&one))
    };
    let folds = GROUPS.iter().flat_map(|(_, folds)| *folds).filter(has);
    // The history is listed for a tariff of one period too, since next year gives it another.
    let first = [("bill", &m::SECTION_BILL), ("history", &m::SECTION_HISTORY)];
    first.into_iter().chain(folds.map(|fold| (fold.name(), fold.title))).collect()
}

/// Someone who estimates their heat from a fuel has no district heating yet.
pub fn is_newcomer(form: &Form) -> bool {
    form.value("estimate_from").is_some_and(|source| !["", "none", "area"].contains(&source))
}

impl Setup {
    /// What the tariff has and the page wants, with the visitor's own group first.
    pub fn fold_groups(&self, is_newcomer: bool) -> Vec<FoldGroup> {
        let (offered, mut groups) = (offered(&self.tariff), Vec::new());
        for place in if is_newcomer { [1, 0, 2] } else { [0, 1, 2] } {
            let (title, mut folds) = (GROUPS[place].0.get(self.lang), GROUPS[place].1.to_vec());
            folds.retain(|fold| {
                self.shows(fold.name()) && fold.section.is_none_or(|one| offered.contains(&one))
            });
            groups.extend((!folds.is_empty()).then_some(FoldGroup { title, folds }));
        }
        groups
    }
}
