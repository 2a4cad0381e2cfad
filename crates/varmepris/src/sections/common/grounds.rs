//! Finds the remarks that any section can have, from what its result rests on.

use crate::{
    customer::{Customer, doubts, error::AnswerError, needs::Need},
    model::{
        dated::Days,
        remark::{RemarkKind, Weight},
        standard::WATER,
        terms::{Note, Topic},
    },
    pricing::{
        line::LineSource,
        schedule::{Incentives, PricedSchedule},
        survey::Survey,
    },
    sections::common::{
        on_answers::{self, StretchAnswers},
        on_charges, on_days, on_tariff,
        remarks::Remarks,
    },
};

/// The answers, prices and days that a result rests on, from which its common remarks are found.
pub(crate) struct Grounds<'a> {
    /// A survey for each stretch of unchanged prices. There is at least one.
    pub surveys: &'a [Survey<'a>],
    /// The stretches as they were priced. A section that shows no lines has none.
    pub priced: Vec<PricedStretch<'a>>,
    /// The customer whose day decides which of the tariff's notes hold.
    pub notes_for: &'a Customer<'a>,
    /// The days of each stretch. A result that is not for particular days has none.
    pub days: Vec<Days>,
    /// Whether the result spreads the year's use over the months, even if no charge goes by season.
    pub is_by_months: bool,
    /// Whether the customer can answer for each stretch by itself, so that a remark may name one by
    /// its number.
    pub stretch_answers: StretchAnswers,
}

#[derive(Clone, Copy)]
pub(crate) struct PricedStretch<'a> {
    pub customer: &'a Customer<'a>,
    pub schedule: &'a PricedSchedule<'a>,
}

/// The topics whose notes hold for a result.
#[derive(Clone, Copy)]
pub(crate) struct NoteTopics {
    pub own: Option<Topic>,
    pub builds_on: &'static [Topic],
    /// Whether the notes on its own topic come last. Otherwise all the notes are in the file's
    /// order.
    pub has_own_last: bool,
}

impl<'a> Grounds<'a> {
    /// Returns the grounds of a result that rests on the answers alone.
    pub(crate) fn of(surveys: &'a [Survey<'a>]) -> Self {
        let notes_for = surveys[0].customer();
        Self {
            surveys,
            priced: Vec::new(),
            notes_for,
            days: Vec::new(),
            is_by_months: false,
            stretch_answers: StretchAnswers::Ignored,
        }
    }

    /// Finds the remarks of these kinds. Kinds that belong to one section are left for it to add.
    pub(crate) fn remarks(
        &self,
        kinds: &[RemarkKind],
        topics: NoteTopics,
    ) -> Result<Remarks, AnswerError> {
        let mut remarks = Remarks::new(self.notes_for.lang());
        let first = self.surveys[0].customer();
        for kind in kinds {
            match kind {
                RemarkKind::Doubt => {
                    for Survey { needs, .. } in self.surveys {
                        on_answers::doubts(&mut remarks, doubts::find(needs.customer), needs);
                    }
                }
                RemarkKind::WaterFromHeat => {
                    for Survey { needs, .. } in self.surveys {
                        if needs.of(WATER.untyped()) != Need::None {
                            on_answers::water_from_heat(&mut remarks, needs.customer, Weight::Note);
                        }
                    }
                }
                RemarkKind::MonthsFromWeather if self.goes_by_months() => {
                    on_answers::months_from_weather(&mut remarks, first);
                }
                RemarkKind::EstimatedHeat => on_answers::estimated_heat(&mut remarks, first),
                RemarkKind::UnusedAnswers => {
                    on_answers::unused(&mut remarks, self.surveys, self.stretch_answers)
                }
                RemarkKind::TariffNote => self.add_tariff_notes(&mut remarks, topics)?,
                RemarkKind::MissingTemperature => self.add_missing_temperatures(&mut remarks),
                RemarkKind::Exempt => {
                    for stretch in &self.priced {
                        on_charges::exemptions(&mut remarks, stretch.customer, stretch.schedule);
                    }
                }
                RemarkKind::NotIncluded => {
                    let mut unpriced = Vec::new();
                    for stretch in &self.priced {
                        on_charges::add_unpriced(&mut unpriced, stretch.customer, stretch.schedule);
                    }
                    on_charges::not_included(&mut remarks, unpriced);
                }
                RemarkKind::DaysWithoutPrices => {
                    on_days::without_prices(&mut remarks, first.tariff(), &self.days);
                }
                RemarkKind::PriceChange => on_days::price_changes(&mut remarks, &self.days),
                RemarkKind::UnsharedLimit => {
                    let incentives = if self.priced.is_empty() {
                        Incentives::LeftOut
                    } else {
                        Incentives::Included
                    };
                    on_days::unshared_limits(&mut remarks, self.surveys, &self.days, incentives);
                }
                _ => {}
            }
        }
        Ok(remarks)
    }

    fn add_tariff_notes(
        &self,
        remarks: &mut Remarks,
        topics: NoteTopics,
    ) -> Result<(), AnswerError> {
        let is_own = |note: &Note| topics.own == Some(note.topic);
        let is_inherited = |note: &Note| topics.builds_on.contains(&note.topic);
        if topics.has_own_last {
            on_tariff::notes(remarks, self.notes_for, &is_inherited)?;
            on_tariff::notes(remarks, self.notes_for, &is_own)
        } else {
            on_tariff::notes(remarks, self.notes_for, &|note| is_own(note) || is_inherited(note))
        }
    }

    fn add_missing_temperatures(&self, remarks: &mut Remarks) {
        // If some stretches have their temperatures, a remark must say which stretch lacks one.
        let is_numbered = self.stretch_answers == StretchAnswers::Taken
            && self.priced.len() > 1
            && self.priced.iter().any(|stretch| stretch.schedule.skipped.is_empty());
        for (index, stretch) in self.priced.iter().enumerate() {
            let number = if is_numbered { Some(index + 1) } else { None };
            on_charges::missing_temperatures(remarks, stretch.customer, stretch.schedule, number);
        }
    }

    /// Returns whether the result depends on how the use is spread over the months.
    fn goes_by_months(&self) -> bool {
        let mut lines = self.priced.iter().flat_map(|stretch| &stretch.schedule.lines);
        self.is_by_months
            || lines.any(|line| {
                matches!(line.source, LineSource::Season(_))
                    && line.per.is_some_and(|per| per.metered)
            })
    }
}
