//! What a customer is told beside a result.

use crate::model::charge_key::ChargeKey;
use varmepris_words::{Date, Lang};

/// One thing that a customer is told about a result. Code goes by its kind and subject, and only
/// shows its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    /// What kind of thing the remark says.
    pub kind: RemarkKind,
    /// How prominently the remark should be shown.
    pub weight: Weight,
    /// What the remark is about.
    pub subject: Subject,
    /// The remark in the customer's language.
    pub text: String,
}

/// A result that has remarks. Its released `notes` and `warnings` are the texts of these.
pub trait HasRemarks {
    /// Returns the remarks, with the warnings first.
    fn remarks(&self) -> &[Remark];
}

/// How prominently a [`Remark`] should be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    /// The result may mislead without it, so it belongs beside the figure.
    Warning,
    /// It explains the result, and can stand below it.
    Note,
}

/// What a [`Remark`] is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// It is about the result as a whole.
    Result,
    /// It is about the answer with this name.
    Answer(String),
    /// It is about the answers with these names.
    Answers(Vec<String>),
    /// It is about one charge.
    Charge(ChargeKey),
    /// It is about several charges.
    Charges(Vec<ChargeKey>),
    /// It is the tariff's own note with this index among the notes in force.
    TariffNote(usize),
    /// It is about the days from the first of these to the second.
    Days(Date, Date),
}

/// What a [`Remark`] says. Any section can have the kinds down to `UnsharedLimit`. Each of the
/// later ones belongs to one or two sections.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RemarkKind {
    /// An answer is valid, but looks like a slip.
    Doubt,
    /// The prices were not taken from the utility's own sheet.
    SecondHand,
    /// The tariff file has a note for this customer.
    TariffNote,
    /// Some answers made no difference to the result.
    UnusedAnswers,
    /// The heat is estimated from other answers.
    EstimatedHeat,
    /// The water is worked out from the heat.
    WaterFromHeat,
    /// The use is spread over the months by a normal year's weather.
    MonthsFromWeather,
    /// An incentive is left out, because a temperature is missing.
    MissingTemperature,
    /// A charge that the customer could expect does not apply to them.
    Exempt,
    /// Charges apply that the tariff has no price for.
    NotIncluded,
    /// The tariff has no prices for some of the days.
    DaysWithoutPrices,
    /// The prices change during the days.
    PriceChange,
    /// The heating year is taken to be the calendar year, since nobody has said when it begins.
    HeatingYearAssumed,
    /// A charge's yearly limit could not be applied across a change of prices.
    UnsharedLimit,

    /// The basis is a mean of fewer years than the tariff goes by.
    FewYears,
    /// The interest is built on a lending rate.
    LendingRate,
    /// The lending rate may have changed during the delay, and the new one was not given.
    MissingLendingRate,
    /// Using less heat saves more once the basis has followed it.
    BasisFollowsUse,

    /// The instalments go by the basis and not by the heat.
    InstalmentsByBasis,
    /// The customer is billed for each month's use, and has no instalments.
    BilledMonthly,
    /// An incentive is settled with the statement, and not in the instalments.
    SettledLater,

    /// The use so far is too little to forecast from.
    TooEarlyToTell,
    /// The forecast's range stands for a mild and a cold rest of the year.
    ForecastRange,
    /// The meter is said to be read on a day that has not come yet.
    ReadInFuture,
    /// The first reading is from within the year, and the customer has not said that they moved in.
    MayHaveMovedIn,
    /// The instalments that were due are taken to be paid.
    PaidSoFar,
    /// Answers about a whole year's heat were set aside for the forecast's own.
    ReplacedAnswers,

    /// What was paid on account was not given.
    PaidUnknown,
    /// The statement is for a heating year that has not ended.
    YearUnfinished,
    /// The statement is for a part of the year.
    PartOfYear,
    /// The statement rests on estimated heat.
    StatementOfEstimate,
    /// The statement rests on water that is worked out from the heat.
    StatementOfAssumedWater,
    /// The customer moved out before the year ended.
    MovedOut,

    /// Today's heating is taken never to need replacing.
    NeverReplaced,
    /// A heat pump is left out, because its prices are missing.
    NoHeatPump,
    /// Figures are taken from the utility's own assumptions.
    AssumedByUtility,
    /// Figures are taken from the typical costs of heating a house.
    TypicalCosts,
    /// The utility's assumptions or the typical costs are old.
    AssumedLongAgo,
    /// A question is answered as it would be for someone who connects now.
    AssumedOnConnecting,
    /// The amount of fuel does not fit the heat.
    FuelMismatch,
    /// The amount of fuel is worked out from the heat.
    FuelFromHeat,
    /// What is left of an installation's life is taken off its cost.
    ValueLeft,
    /// The outlay is borrowed on these terms, or not at all.
    Loan,
    /// Upkeep is counted for some of the options, and not for others.
    UnevenUpkeep,
    /// The cost of disconnecting the gas is not counted.
    NoDisconnection,
    /// The options are compared at unchanged prices, after those that the tariff announces.
    UnchangedPrices,
}

/// A closure that holds a doubt's figures and words it on demand, so that an unread sentence
/// costs almost nothing.
pub(crate) type Wording<'a> = Box<dyn Fn(Lang) -> String + 'a>;

/// Returns a result's released `notes`, which are the texts of all its remarks.
pub(crate) fn notes(remarks: &[Remark]) -> Vec<String> {
    remarks.iter().map(|remark| remark.text.clone()).collect()
}

/// Returns a result's released `warnings`.
pub(crate) fn warnings(remarks: &[Remark]) -> Vec<String> {
    let warnings = remarks.iter().filter(|remark| remark.weight == Weight::Warning);
    warnings.map(|remark| remark.text.clone()).collect()
}
