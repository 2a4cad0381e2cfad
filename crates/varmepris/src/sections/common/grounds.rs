//! Finds the remarks that any section can have, from what its result rests on.

use crate::{
    customer::{Customer, doubts, error::AnswerError, needs::Need},
    model::{
        dated::Period,
        remark::{RemarkKind, Weight},
        standard::WATER,
        terms::{Note, Topic},
    },
    pricing::{line::LineSource, schedule::PricedSchedule, survey::Survey},
    sections::common::{on_answers, on_charges, on_days, on_tariff, remarks::Remarks},
};

/// What a result rests on.
pub(crate) struct Grounds<'a> {
    /// There is one survey for each stretch of unchanged prices, and at least one.
    pub surveys: &'a [Survey<'a>],
    /// These are the stretches as they were priced. A section that shows no lines has none.
    pub priced: Vec<PricedStretch<'a>>,
    /// The tariff's notes are those of this customer's day.
    pub notes_for: &'a Customer<'a>,
    /// These are the days of each stretch. A result that is not for particular days has none.
    pub days: Vec<Period>,
    /// The result spreads the year's use over the months, whatever its charges do.
    pub is_by_months: bool,
    /// The customer can answer for each stretch by itself, so a remark may name one by its number.
    pub names_stretches: bool,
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
    /// The notes on its own topic follow the others. Otherwise all are in the file's order.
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
            names_stretches: false,
        }
    }

    /// Finds the remarks of these kinds. Kinds that belong to one section are left for it to add.
    pub(crate) fn remarks(
        &self,
        kinds: &[RemarkKind],
        topics: NoteTopics,
    ) -> Result<Remarks<'a>, AnswerError> {
        let mut remarks = Remarks::default();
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
                    on_answers::unused(&mut remarks, self.surveys, self.names_stretches);
                }
                RemarkKind::TariffNote => self.add_tariff_notes(&mut remarks, topics)?,
                RemarkKind::MissingTemperature => {
                    let is_partly = self.lacks_temperature_in_part();
                    for (index, stretch) in self.priced.iter().enumerate() {
                        let number = is_partly.then_some(index + 1);
                        on_charges::missing_temperatures(
                            &mut remarks,
                            stretch.customer,
                            stretch.schedule,
                            number,
                        );
                    }
                }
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
                    let with_incentives = !self.priced.is_empty();
                    on_days::unshared_limits(
                        &mut remarks,
                        self.surveys,
                        &self.days,
                        with_incentives,
                    );
                }
                _ => {}
            }
        }
        Ok(remarks)
    }

    fn add_tariff_notes(
        &self,
        remarks: &mut Remarks<'a>,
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

    fn goes_by_months(&self) -> bool {
        let mut lines = self.priced.iter().flat_map(|stretch| &stretch.schedule.lines);
        self.is_by_months
            || lines.any(|line| {
                matches!(line.source, LineSource::Season(_))
                    && line.per.is_some_and(|per| per.metered)
            })
    }

    /// Whether a statement has the temperatures of some stretches, so that a remark must say which lacks one.
    fn lacks_temperature_in_part(&self) -> bool {
        self.names_stretches
            && self.priced.len() > 1
            && self.priced.iter().any(|stretch| stretch.schedule.skipped.is_empty())
    }
}
