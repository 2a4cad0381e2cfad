//! A tariff that has been read and checked, as it stands on one day.

use crate::model::{
    about::About,
    chain::Chain,
    charge::{Charge, Schedule},
    charge_key::ChargeKey,
    copied,
    dated::{Days, index_on},
    file::TariffFile,
    formula::{LookupTable, NamedValue},
    question::Role,
    standard::StretchQuestion,
    terms::{MonthDay, Note, Payment, Topic},
};
use std::{slice, sync::Arc};
use varmepris_words::{Date, DateArithmetic};

/// A utility's prices and rules, ready to price a customer by.
///
/// [`Tariff::parse`] returns the prices of the file's first day, and [`Tariff::on`] goes to those
/// of another day. A tariff is cheap to clone.
///
/// # The tariff in the examples
///
/// The examples of these methods share this file, `example.toml`:
///
/// ```toml
#[doc = include_str!("../example.toml")]
/// ```
#[derive(Clone, Debug)]
pub struct Tariff {
    pub(crate) about: About,
    /// The file that holds on the day.
    pub(crate) file: Arc<TariffFile>,
    /// The files that take over from one another, if there are several. `file` is one of them.
    chain: Option<Arc<Chain>>,
    /// The index of `file` in the chain.
    file_index: usize,
    /// The day that was passed to [`Self::on`]. The prices need not hold on it.
    pub(crate) today: Option<Date>,
    /// Whether this day's prices are to serve for every day of a statement, ignoring any change.
    pub(crate) is_fixed: bool,
    /// Whether the prices are those that a customer types from their own bill. They have no dates,
    /// and so serve for any year.
    pub(crate) is_customers_own: bool,
    /// The start of the heating year as the customer gave it, where the file does not say.
    pub(crate) answered_year_start: Option<MonthDay>,
}

/// A stretch of days with unchanged yearly prices, and the tariff that holds in it.
pub(crate) struct StretchPrices {
    pub days: Days,
    pub tariff: Tariff,
}

impl Tariff {
    pub(crate) fn new(file: Arc<TariffFile>) -> Self {
        let about = file.about.clone();
        Self {
            about,
            file,
            chain: None,
            file_index: 0,
            today: None,
            is_fixed: false,
            is_customers_own: false,
            answered_year_start: None,
        }
    }

    /// Returns who publishes the tariff, and when its prices hold.
    ///
    /// The dates are those of the whole file. After [`Self::on`], they are those of that day's
    /// period.
    pub fn about(&self) -> &About {
        &self.about
    }

    /// Returns the tariff with the prices that hold on `day`.
    ///
    /// A day before the file's first gets its first prices, and a day after its last gets its last
    /// prices. [`Self::instalments`] is then for the heating year that `day` is in, and
    /// [`Self::statement`] for the last heating year that has ended.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Date, Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let later = tariff.on(Date::new(2028, 3, 1).ok_or("no such day")?);
    /// assert_eq!(later.about().valid_from.to_string(), "2028-01-01");
    ///
    /// // (10 MWh × 600 + 1000) × 1.25 = 8750
    /// let totals = later.totals(&[("heat_mwh", "10")], Lang::En)?;
    /// assert_eq!(totals.total.to_string(), "8750.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn on(&self, day: Date) -> Self {
        Self { today: Some(day), ..self.at(day) }
    }

    /// Returns the tariff as it stands on the first day of each of its periods, in order of date.
    pub fn periods(&self) -> Vec<Self> {
        self.first_days(|file| &file.days).into_iter().map(|day| self.on(day)).collect()
    }

    /// Returns the tariff with `next` taking over on its first day, or `None` unless `next` starts
    /// later and has the same currency.
    pub(crate) fn chained_to(&self, next: &Self) -> Option<Self> {
        let last = &self.files().last()?.about;
        let later = &next.files().first()?.about;
        if later.valid_from <= last.valid_from || later.currency != last.currency {
            return None;
        }
        Some(Self {
            about: About { valid_to: next.last_day(), ..self.about.clone() },
            chain: Some(Arc::new(Chain::new([self.files(), next.files()].concat()))),
            ..self.clone()
        })
    }

    /// Returns whether the file has several periods.
    pub(crate) fn has_periods(&self) -> bool {
        self.file.days.len() > 1
    }

    /// Returns every name that an answer may have.
    ///
    /// Names about one stretch or line of a statement, such as `part2_cooling_c` and
    /// `statement_line_2`, are left out.
    pub fn answer_names(&self) -> impl Iterator<Item = &str> {
        self.file.questions.iter().map(|(_, question)| question.name.as_str())
    }

    /// Returns whether an answer may have this name.
    pub fn knows(&self, name: &str) -> bool {
        self.files().iter().any(|file| file.questions.find(name).is_some())
            || self.stretch_question(name).is_some()
            || self.is_copied_figure(name)
    }

    /// Returns what the answer with this name is for, if the day's file knows the name.
    pub(crate) fn role(&self, name: &str) -> Option<Role> {
        match self.file.questions.find(name) {
            Some(id) => Some(self.file.questions[id].role),
            None => self.stretch_question(name).map(|_| Role::InStretch),
        }
    }

    /// Returns what a name such as `part2_cooling_c` asks for, unless the file uses the name for a
    /// question of its own.
    pub(crate) fn stretch_question(&self, name: &str) -> Option<StretchQuestion> {
        let questions = &self.file.questions;
        let asked = StretchQuestion::named(name, questions)?;
        if questions.find(name).is_some() { None } else { Some(asked) }
    }

    /// Returns whether the name is that of a figure copied from a statement, and not that of one
    /// of the file's own questions.
    pub(crate) fn is_copied_figure(&self, name: &str) -> bool {
        copied::is_name(name) && self.file.questions.find(name).is_none()
    }

    /// Returns whether someone without the utility's sheet wrote the prices down. What such a file
    /// does not say is unknown, where the utility's own file would mean the default.
    pub(crate) fn is_unconfirmed(&self) -> bool {
        self.is_customers_own || self.file.second_hand.is_some()
    }

    pub(crate) fn files(&self) -> &[Arc<TariffFile>] {
        self.chain.as_ref().map_or(slice::from_ref(&self.file), |chain| &chain.files)
    }

    /// Returns the key of a charge in the file that holds on the day.
    pub(crate) fn key_of(&self, charge: &Charge) -> ChargeKey {
        self.key_in(self.file_index, charge)
    }

    /// Returns the key of a charge in the one of [`Self::files`] that has this index.
    pub(crate) fn key_in(&self, file_index: usize, charge: &Charge) -> ChargeKey {
        match &self.chain {
            Some(chain) => chain.keys[file_index][charge.key_in_file],
            None => ChargeKey(charge.key_in_file),
        }
    }

    /// Returns the first day that any of the files has prices for.
    pub(crate) fn first_day(&self) -> Date {
        self.files()[0].about.valid_from
    }

    /// Returns the last day that any of the files has prices for, or `None` if the prices have no
    /// end.
    pub(crate) fn last_day(&self) -> Option<Date> {
        self.files().last()?.about.valid_to
    }

    /// Returns the tariff with the prices of `day`. Unlike [`Self::on`], it leaves `today` as it
    /// is.
    pub(crate) fn at(&self, day: Date) -> Self {
        let files = self.files();
        let file_index = files.iter().rposition(|file| file.about.valid_from <= day).unwrap_or(0);
        let file = &files[file_index];
        let period = index_on(&file.days, day);
        let next_period = file.days.get(period + 1);
        let next_file = files.get(file_index + 1).map(|next| &next.days[0]);
        let ends = [
            next_period.map(|first| first.day_before()),
            next_file.map(|first| first.day_before()),
            file.about.valid_to,
        ];
        let about = About {
            valid_from: file.days[period],
            valid_to: ends.into_iter().flatten().min(),
            vat_percent: *file.vat_percent.on(day),
            source_url: file.source_url.on(day).clone(),
            ..file.about.clone()
        };
        Self { about, file: file.clone(), chain: self.chain.clone(), file_index, ..*self }
    }

    /// Returns the days that `of` picks from each file, up to the day on which the next file takes
    /// over.
    fn first_days(&self, of: fn(&TariffFile) -> &[Date]) -> Vec<Date> {
        let mut days: Vec<Date> = Vec::new();
        for file in self.files() {
            days.truncate(days.partition_point(|day| *day < file.about.valid_from));
            days.extend_from_slice(of(file));
        }
        days
    }

    /// Cuts the days into stretches wherever the yearly prices change. There is at least one
    /// stretch.
    pub(crate) fn during(&self, days: Days) -> Vec<StretchPrices> {
        if self.is_fixed {
            return vec![StretchPrices { days, tariff: self.clone() }];
        }
        let mut stretches = Vec::new();
        let mut first = days.first;
        for change in self.first_days(|file| &file.yearly_days).into_iter().skip(1) {
            if first < change && change <= days.last {
                let last = change.day_before();
                stretches.push(StretchPrices { days: Days { first, last }, tariff: self.at(last) });
                first = change;
            }
        }
        stretches.push(StretchPrices { days: Days { first, ..days }, tariff: self.at(days.last) });
        stretches
    }

    /// Returns the runs among these days that no file has prices for.
    pub(crate) fn uncovered(&self, wanted: Days) -> Vec<Days> {
        let mut gaps = Vec::new();
        if self.is_fixed || self.is_customers_own {
            return gaps;
        }
        let mut rest = Some(wanted);
        for About { valid_from, valid_to, .. } in self.files().iter().map(|file| &file.about) {
            let Some(days) = rest else { break };
            gaps.extend(days.within(Days { last: valid_from.day_before(), ..days }));
            rest = valid_to.and_then(|end| days.within(Days { first: end.day_after(), ..days }));
        }
        gaps.extend(rest);
        gaps
    }

    /// Returns the heating year that `date` is in.
    pub(crate) fn heating_year(&self, date: Date) -> Days {
        let start = self.answered_year_start.unwrap_or_else(|| self.at(date).file.year_starts);
        let next = start.on_or_after(date);
        let first = if next == date { date } else { next.plus_months(-12) };
        Days { first, last: first.plus_months(12).day_before() }
    }

    /// Returns the first day of the prices in force.
    pub(crate) fn day(&self) -> Date {
        self.about.valid_from
    }

    /// Returns the schedule of a topic, if the topic has charges of its own.
    pub(crate) fn schedule(&self, topic: Topic) -> Option<&Schedule> {
        match topic {
            Topic::Bill => Some(&self.file.yearly),
            Topic::Connect => Some(&self.file.connection),
            Topic::Fees => Some(&self.file.fees),
            Topic::Instalments | Topic::Statement | Topic::Interest | Topic::Basis => None,
        }
    }

    /// Returns those of the schedule's charges that are in force.
    pub(crate) fn charges<'t>(
        &self,
        of: &'t Schedule,
    ) -> impl Iterator<Item = &'t Charge> + use<'t> {
        of.on(self.day())
    }

    pub(crate) fn has_charges(&self, schedule: &Schedule) -> bool {
        self.charges(schedule).next().is_some()
    }

    pub(crate) fn value(&self, index: usize) -> &NamedValue {
        self.file.values[index].on(self.day())
    }

    pub(crate) fn table(&self, index: usize) -> &LookupTable {
        self.file.tables[index].on(self.day())
    }

    pub(crate) fn payment(&self) -> Option<&Payment> {
        Some(self.file.payment.as_ref()?.on(self.day()))
    }

    pub(crate) fn notes(&self) -> impl Iterator<Item = &Note> {
        self.file.notes.iter().filter_map(|note| note.on(self.day()).as_ref())
    }

    /// Returns whether a yearly charge, other than an incentive, goes by the circulated water.
    pub(crate) fn prices_water(&self) -> bool {
        self.file.water_days.contains(&self.day())
    }
}
