//! All that one tariff file says, for every day that it covers.

use crate::model::{
    about::About,
    charge::Schedule,
    contact::{Contact, ToolButton},
    dated::Dated,
    formula::{LookupTable, NamedValue},
    question::Questions,
    standard::MonthQuestions,
    switch::SwitchAssumptions,
    terms::{Assumption, BasisRule, Example, InterestRule, MonthDay, Note, Payment, Rule},
};
use rust_decimal::Decimal;
use varmepris_words::Date;

#[derive(Clone, Debug)]
pub(crate) struct TariffFile {
    /// The facts at the top of the file, with the VAT rate and link of its first day.
    pub about: About,
    pub vat_percent: Dated<Decimal>,
    pub source_url: Dated<Option<String>>,
    pub towns: Vec<String>,
    /// The regulator's numbers for what the file prices, with the main one first.
    pub p_numbers: Vec<u64>,
    pub office_postcode: Option<usize>,
    pub contact: Contact,
    pub buttons: Vec<ToolButton>,
    /// The date on which someone else read the prices off the sheet, if the file was written from
    /// their copy, or else the date of an estimate. The first of `notes` then says so.
    pub second_hand: Option<Date>,
    /// The first day of each period: `valid_from`, and every day on which anything changes.
    pub days: Vec<Date>,
    /// Those of `days` on which the yearly bill can change.
    pub yearly_days: Vec<Date>,
    pub year_starts: MonthDay,
    /// Whether `year_starts` stands in the file, and is not just the default.
    pub states_year_start: bool,
    /// The degree days of each month in the utility's own normal year, January first.
    pub degree_days: Option<[i32; 12]>,
    pub questions: Questions,
    pub months: MonthQuestions,
    pub values: Vec<Dated<NamedValue>>,
    /// The index in `values` of the utility's own formula for the cooling, if it has one.
    pub own_cooling: Option<usize>,
    pub tables: Vec<Dated<LookupTable>>,
    /// Every charge's `key_in_file` is less than this.
    pub key_count: usize,
    pub yearly: Schedule,
    /// Those of `days` that begin a period in which a charge, other than an incentive, goes by the
    /// circulated water.
    pub water_days: Vec<Date>,
    pub connection: Schedule,
    pub on_connecting: Vec<Assumption>,
    pub fees: Schedule,
    pub payment: Option<Dated<Payment>>,
    pub basis: Option<BasisRule>,
    pub interest: Option<InterestRule>,
    pub switch: Option<SwitchAssumptions>,
    /// The notes. A note's version is `None` on the days when it does not hold.
    pub notes: Vec<Dated<Option<Note>>>,
    pub rules: Vec<Rule>,
    pub examples: Vec<Example>,
}
