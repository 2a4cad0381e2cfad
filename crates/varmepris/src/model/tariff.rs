//! A tariff that has been read and checked, as it stands on one day.

use crate::model::{
    about::About,
    answer::NumberId,
    chain::Chain,
    charge::{Charge, Schedule},
    charge_key::ChargeKey,
    dated::{Period, place_of},
    file::TariffFile,
    formula::{LookupTable, NamedValue},
    question::Role,
    standard::in_part,
    terms::{Note, Payment, Topic},
};
use std::{slice, sync::Arc};
use varmepris_words::Date;

/// A utility's prices, ready to price by. Start with [`Tariff::parse`], which gives those of the
/// file's first day, and go to another with [`Tariff::on`].
#[derive(Clone, Debug)]
pub struct Tariff {
    pub(crate) about: About,
    /// The file that holds on the day.
    pub(crate) file: Arc<TariffFile>,
    /// The files that take over from one another, if there are several. `file` is one of them.
    chain: Option<Arc<Chain>>,
    /// The index of `file` in the chain.
    file_index: usize,
    /// The day that was asked for, which may be outside the prices' period.
    pub(crate) today: Option<Date>,
    /// These prices serve for every day of a statement.
    pub(crate) is_fixed: bool,
}

impl Tariff {
    pub(crate) fn new(file: Arc<TariffFile>) -> Self {
        let about = file.about.clone();
        Self { about, file, chain: None, file_index: 0, today: None, is_fixed: false }
    }

    /// Who publishes the tariff, and for when: the whole file's period, or after [`Self::on`] that
    /// of the day's prices.
    pub fn about(&self) -> &About {
        &self.about
    }

    /// The tariff on `day`. Before the file's period its first prices serve, and after it its last.
    ///
    /// Instalments are then for the heating year that `day` is in, and a statement for the last one
    /// that has ended.
    pub fn on(&self, day: Date) -> Self {
        Self { today: Some(day), ..self.at(day) }
    }

    /// The tariff on the first day of each period of unchanged prices, in order.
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
            about: About { valid_to: next.span().1, ..self.about.clone() },
            chain: Some(Arc::new(Chain::new([self.files(), next.files()].concat()))),
            ..self.clone()
        })
    }

    /// Whether the file has several periods.
    pub(crate) fn has_periods(&self) -> bool {
        self.file.days.len() > 1
    }

    /// Every name that an answer may have, but for those about one part of a statement.
    pub fn answer_names(&self) -> impl Iterator<Item = &str> {
        self.file.questions.iter().map(|(_, question)| question.name.as_str())
    }

    /// Whether an answer may have this name.
    pub fn knows(&self, name: &str) -> bool {
        self.files().iter().any(|file| file.questions.find(name).is_some())
            || self.part_question(name).is_some()
    }

    /// Returns what the answer with this name is for, if the day's file knows the name.
    pub(crate) fn role(&self, name: &str) -> Option<Role> {
        match self.file.questions.find(name) {
            Some(id) => Some(self.file.questions[id].role),
            None => self.part_question(name).map(|_| Role::InStretch),
        }
    }

    /// What a name such as `part2_cooling_c` asks about, unless the file has taken the name.
    pub(crate) fn part_question(&self, name: &str) -> Option<(usize, NumberId)> {
        let questions = &self.file.questions;
        in_part(name, questions).filter(|_| questions.find(name).is_none())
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

    /// The first and last day that there are prices for.
    pub(crate) fn span(&self) -> (Date, Option<Date>) {
        let files = self.files();
        (files[0].about.valid_from, files[files.len() - 1].about.valid_to)
    }

    /// The prices of `day`, with `today` as it was.
    pub(crate) fn at(&self, day: Date) -> Self {
        let files = self.files();
        let place = files.iter().rposition(|file| file.about.valid_from <= day).unwrap_or(0);
        let (file, takes_over) = (&files[place], files.get(place + 1).map(|next| &next.days[0]));
        let period = place_of(&file.days, day);
        let changes = [file.days.get(period + 1), takes_over].map(|day| Some(day?.day_before()));
        let about = About {
            valid_from: file.days[period],
            valid_to: changes.into_iter().chain([file.about.valid_to]).flatten().min(),
            vat_percent: *file.vat_percent.on(day),
            source_url: file.source_url.on(day).clone(),
            ..file.about.clone()
        };
        Self { about, file: file.clone(), chain: self.chain.clone(), file_index: place, ..*self }
    }

    /// The days that `of` picks from each file, up to where the next takes over.
    fn first_days(&self, of: fn(&TariffFile) -> &[Date]) -> Vec<Date> {
        let mut days: Vec<Date> = Vec::new();
        for file in self.files() {
            days.truncate(days.partition_point(|day| *day < file.about.valid_from));
            days.extend_from_slice(of(file));
        }
        days
    }

    /// The period, cut wherever the yearly prices change, and the prices of each piece.
    pub(crate) fn during(&self, period: Period) -> Vec<(Period, Self)> {
        if self.is_fixed {
            return vec![(period, self.clone())];
        }
        let (mut pieces, mut first) = (Vec::new(), period.first);
        for change in self.first_days(|file| &file.yearly_days).into_iter().skip(1) {
            if first < change && change <= period.last {
                let last = change.day_before();
                pieces.push((Period { first, last }, self.at(last)));
                first = change;
            }
        }
        pieces.push((Period { first, ..period }, self.at(period.last)));
        pieces
    }

    /// The days of the period that there are no prices for.
    pub(crate) fn uncovered(&self, period: Period) -> Vec<Period> {
        let (mut gaps, mut rest) = (Vec::new(), Some(period).filter(|_| !self.is_fixed));
        for About { valid_from, valid_to, .. } in self.files().iter().map(|file| &file.about) {
            let Some(days) = rest else { break };
            gaps.extend(days.within(Period { last: valid_from.day_before(), ..days }));
            rest = valid_to.and_then(|end| days.within(Period { first: end.day_after(), ..days }));
        }
        gaps.extend(rest);
        gaps
    }

    /// The heating year that `date` is in.
    pub(crate) fn heating_year(&self, date: Date) -> Period {
        let next = self.at(date).file.year_starts.on_or_after(date);
        let first = if next == date { date } else { next.plus_months(-12) };
        Period { first, last: first.plus_months(12).day_before() }
    }

    /// The first day of the prices in force.
    pub(crate) fn day(&self) -> Date {
        self.about.valid_from
    }

    /// The schedule of a topic, if it has charges of its own.
    pub(crate) fn schedule(&self, topic: Topic) -> Option<&Schedule> {
        match topic {
            Topic::Bill => Some(&self.file.yearly),
            Topic::Connect => Some(&self.file.connection),
            Topic::Fees => Some(&self.file.fees),
            Topic::Instalments | Topic::Statement | Topic::Interest | Topic::Basis => None,
        }
    }

    /// Those of the schedule's charges that are in force.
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

    /// A yearly charge other than an incentive goes by the circulated water.
    pub(crate) fn prices_water(&self) -> bool {
        self.file.water_days.contains(&self.day())
    }
}
