//! The calculator as it first appears, for a page that has no script yet.
//!
//! `templates/calculator.html` repeats the widget's markup, so that nothing moves when the widget
//! takes its place. A browser test holds the two together.

use varmepris::{Group, internal::Tool};
use varmepris_present::{
    calculator::{Setup, YearAnswer},
    chart::SplitBar,
    field::{Field, pair_up},
    folds::{FURTHER_FOLDS, Fold, audience_of},
    form::Form,
    guide::statement_guide,
    periods::{Heading, Span},
    questionnaire::Typing,
    reach::Pointer,
    report::{Block, Table, is_copied_from_sheet, provenance},
};
use varmepris_words::DateArithmetic;

pub(crate) struct FirstCalculator {
    pub utility: String,
    pub heading: Heading,
    /// The last day before other prices take over, as year-month-day.
    pub last_day: Option<String>,
    pub fields: Vec<Field>,
    pub guide: Table,
    pub has_estimate_fold: bool,
    pub answer: YearAnswer,
    pub shares: Option<SplitBar>,
    pub announced: String,
    pub buttons: Vec<Pointer>,
    /// The headings of the folds with further questions.
    pub further: Vec<&'static str>,
    pub invitations: Vec<Fold>,
    pub topics: Vec<Fold>,
    pub price_list: Vec<Block>,
    pub contact: Vec<Pointer>,
    pub source: Pointer,
    pub invites_staff: bool,
}

impl FirstCalculator {
    pub(crate) fn new(setup: &Setup) -> Self {
        let lang = setup.lang;
        let form = Form::default();
        let year = setup.year(&form);
        let all_fields = &year.questionnaire.fields;
        let asks = |groups: &[_]| all_fields.iter().any(|field| groups.contains(&field.group));
        let further = FURTHER_FOLDS.iter().filter(|fold| asks(fold.groups));
        let mut fields = year.main_fields();
        pair_up(&mut fields);
        let (invitations, topics) =
            setup.folds(audience_of(&form)).into_iter().partition(|fold| fold.teaser.is_some());
        let has_later_prices = year.about.valid_to != setup.tariff.about().valid_to;
        let last_day = if has_later_prices { year.about.valid_to } else { None };
        Self {
            utility: year.about.utility.clone(),
            heading: setup.heading(&year.about, &form, Span::PickedPeriod),
            last_day: last_day.map(|day| day.iso()),
            fields,
            guide: statement_guide(all_fields, lang),
            has_estimate_fold: asks(&[Group::Estimate]),
            answer: setup.year_answer(&year, &form, Typing::Paused),
            shares: setup.shares(&year, &form),
            announced: setup.over_time(&year, &form).announced,
            buttons: setup.buttons(Tool::Price),
            further: further.map(|fold| fold.heading.get(lang)).collect(),
            invitations,
            topics,
            price_list: setup.price_list(None),
            contact: setup.contact(),
            source: Pointer {
                label: provenance(&year.about, lang),
                address: year.about.source_url.clone().unwrap_or_default(),
            },
            invites_staff: is_copied_from_sheet(&year.about),
        }
    }
}
