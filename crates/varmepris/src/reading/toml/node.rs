//! Typed access to the TOML tree, where every failure knows its place in the file.

use crate::{
    model::{
        limits::{MAX_LABEL, excerpt},
        terms::MonthDay,
    },
    reading::{
        diagnostic::Fault,
        toml::tree::{Entry, TomlValue},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{
    Date, Lang, Phrase, Text, did_you_mean, figures, join, list, messages as m, say,
    typed::{self, Mark, Reading},
};

pub(crate) type Read<T> = Result<T, Fault>;

pub(crate) fn iso_date(text: &str) -> Option<Date> {
    Date::parse(text).filter(|date| date.iso() == text)
}

/// A value and the key it stands under.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    pub key: &'a str,
    pub value: &'a TomlValue<'a>,
    pub at: usize,
    pub lang: Lang,
    /// While it is set, a table of dates under this node stands for its entry of that day.
    pub day: Option<Date>,
}

impl<'a> Node<'a> {
    pub(crate) fn root(tree: &'a TomlValue<'a>, lang: Lang) -> Self {
        Self { key: "", value: tree, at: 0, lang, day: None }
    }

    pub(crate) fn fault(&self, message: String) -> Fault {
        Fault::new(self.at, message)
    }

    /// A complaint whose only argument is this node's key.
    pub(crate) fn complain(&self, phrase: &Phrase) -> Fault {
        self.fault(phrase.fill(self.lang, &[&self.key]))
    }

    fn child(&self, entry: &'a Entry<'a>) -> Self {
        let key = if entry.key.is_empty() && !self.is_table() { self.key } else { &entry.key };
        let mut child = Self { key, value: &entry.value, at: entry.at, ..*self };
        // `reading::dates` has checked the keys and their order before a day is set.
        while let Some(dates) = self.day.and_then(|_| child.dates()) {
            let begun = dates.partition_point(|entry| Date::parse(&entry.key) <= self.day);
            let Entry { value, at, .. } = &dates[begun.saturating_sub(1)];
            child = Self { value, at: *at, ..child };
        }
        child
    }

    pub(crate) fn on(&self, day: Date) -> Self {
        Self { day: Some(day), ..*self }
    }

    /// The entries of a table that is meant to be keyed by dates. A price by choice is not.
    fn dates(&self) -> Option<&'a [Entry<'a>]> {
        let TomlValue::Table(entries, _) = self.value else { return None };
        let is_dated = |entry: &Entry<'_>| entry.key.starts_with(|c: char| c.is_ascii_digit());
        (entries.iter().any(is_dated) && !entries.iter().any(|entry| entry.key == "by"))
            .then_some(entries)
    }

    pub(crate) fn is_dated(&self) -> bool {
        self.dates().is_some()
    }

    /// What stands right under a table or in a list.
    pub(crate) fn below(&self) -> Vec<Self> {
        match self.value {
            TomlValue::Table(entries, _) | TomlValue::List { items: entries, .. } => {
                entries.iter().map(|entry| self.child(entry)).collect()
            }
            _ => Vec::new(),
        }
    }

    pub(crate) fn is_table(&self) -> bool {
        matches!(self.value, TomlValue::Table(..))
    }

    pub(crate) fn as_str(&self) -> Option<&'a str> {
        if let TomlValue::Text(text) = self.value { Some(text) } else { None }
    }

    pub(crate) fn get(&self, key: &str) -> Option<Self> {
        let TomlValue::Table(entries, _) = self.value else { return None };
        entries.iter().find(|entry| entry.key == key).map(|entry| self.child(entry))
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    /// What stands under a key of a file that has been read without fault.
    pub(crate) fn listed(&self, key: &str) -> Vec<Self> {
        self.get(key).map(|node| node.below()).unwrap_or_default()
    }

    /// `example` is a whole line that would mend the lack, and starts with the key.
    pub(crate) fn need(&self, example: &str) -> Read<Self> {
        let key = example.split(' ').next().unwrap_or_default();
        self.get(key).ok_or_else(|| self.fault(say!(self.lang, FILE_MISSING_KEY, key, example)))
    }

    pub(crate) fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(&Self) -> Read<T>,
    ) -> Read<Option<T>> {
        self.get(key).as_ref().map(read).transpose()
    }

    /// A table's entries in the file's order.
    pub(crate) fn entries(&self) -> Read<Vec<Self>> {
        if self.is_table() { Ok(self.below()) } else { Err(self.complain(&m::FILE_WANTS_TABLE)) }
    }

    /// Refuses any key but those in `known`.
    pub(crate) fn allow(&self, known: &[&str]) -> Read<()> {
        let keys = || known.iter().copied();
        let entries = self.entries()?;
        let Some(entry) = entries.iter().find(|entry| !known.contains(&entry.key)) else {
            return Ok(());
        };
        let mut hint = did_you_mean(entry.key, &mut keys(), self.lang);
        if hint.is_empty() {
            hint = say!(self.lang, FILE_KNOWN_KEYS, list(self.lang, keys(), ", "));
        }
        Err(entry.fault(say!(self.lang, FILE_UNKNOWN_KEY, excerpt(entry.key), hint)))
    }

    /// A list's items. There is at least one.
    pub(crate) fn items(&self) -> Read<Vec<Self>> {
        match self.value {
            TomlValue::List { items, .. } if !items.is_empty() => Ok(self.below()),
            TomlValue::Table(..) => Err(self.complain(&m::FILE_WANTS_DOUBLE_BRACKETS)),
            _ => Err(self.complain(&m::FILE_WANTS_LIST)),
        }
    }

    pub(crate) fn string(&self) -> Read<&'a str> {
        self.as_str().ok_or_else(|| self.complain(&m::FILE_WANTS_TEXT))
    }

    /// One text for both languages, or `{ da = …, en = … }`.
    pub(crate) fn text(&self) -> Read<Text> {
        let (da, en) = if self.is_table() {
            self.allow(&["da", "en"])?;
            (self.optional("da", Self::string)?, self.optional("en", Self::string)?)
        } else {
            (Some(self.string()?), None)
        };
        match (da.or(en).map(str::trim), en.or(da).map(str::trim)) {
            (Some(da), Some(en)) if !da.is_empty() && !en.is_empty() => Ok(Text::new(da, en)),
            _ => Err(self.complain(&m::FILE_WANTS_TEXT)),
        }
    }

    /// A text that is short enough to repeat.
    pub(crate) fn label(&self) -> Read<Text> {
        let text = self.text()?;
        match [Lang::Da, Lang::En].iter().any(|lang| text.get(*lang).chars().count() > MAX_LABEL) {
            true => Err(self.fault(say!(self.lang, FILE_LABEL_TOO_LONG, self.key, MAX_LABEL))),
            false => Ok(text),
        }
    }

    pub(crate) fn flag(&self) -> Read<bool> {
        if let TomlValue::Flag(flag) = self.value {
            Ok(*flag)
        } else {
            Err(self.complain(&m::FILE_WANTS_FLAG))
        }
    }

    /// A flag that is false when left out.
    pub(crate) fn is_set(&self, key: &str) -> Read<bool> {
        Ok(self.optional(key, Self::flag)?.unwrap_or_default())
    }

    pub(crate) fn digits(&self) -> Option<&'a str> {
        if let TomlValue::Digits(digits) = self.value { Some(digits) } else { None }
    }

    pub(crate) fn wants_number(&self) -> Fault {
        match self.as_str().map(typed::number) {
            Some(Ok((Reading::Sure(number, _), ""))) => {
                self.fault(say!(self.lang, FILE_QUOTED_NUMBER, self.key, figures::plain(number)))
            }
            _ if self.is_dated() => self.complain(&m::FILE_NOT_DATABLE),
            _ => self.complain(&m::FILE_WANTS_NUMBER),
        }
    }

    pub(crate) fn number(&self) -> Read<Decimal> {
        let digits = self.digits().ok_or_else(|| self.wants_number())?;
        match typed::number(digits) {
            Ok((reading, "")) => Ok(reading.with(Mark::Point)),
            _ => Err(self.fault(say!(
                self.lang,
                FILE_NOT_NUMBER,
                excerpt(digits),
                typed::MAX_DIGITS
            ))),
        }
    }

    pub(crate) fn number_in(&self, min: usize, max: usize) -> Read<Decimal> {
        let number = self.number()?;
        match (Decimal::from(min)..=Decimal::from(max)).contains(&number) {
            true => Ok(number),
            false => Err(self.fault(say!(self.lang, FILE_OUT_OF_RANGE, self.key, min, max))),
        }
    }

    pub(crate) fn whole(&self, min: usize, max: usize) -> Read<usize> {
        let number = self.number_in(min, max)?.normalize();
        match number.scale() {
            0 => Ok(number.mantissa() as usize),
            _ => Err(self.complain(&m::FILE_WANTS_WHOLE)),
        }
    }

    pub(crate) fn date(&self) -> Read<Date> {
        let date = match self.value {
            TomlValue::Date(text) => iso_date(text),
            _ => None,
        };
        date.ok_or_else(|| self.complain(&m::FILE_WANTS_DATE))
    }

    /// `"15 Feb"`, in either language. Two numbers could be read both ways round.
    pub(crate) fn month_day(&self) -> Read<MonthDay> {
        let read = || {
            let (day, name) = self.as_str()?.trim().split_once(' ')?;
            let name = name.trim().trim_end_matches('.').to_ascii_lowercase();
            let is_named = |month, lang| {
                name.len() >= 3 && m::month(month, lang).to_ascii_lowercase().starts_with(&name)
            };
            let month = (1..=12).find(|&n| is_named(n, Lang::Da) || is_named(n, Lang::En))?;
            // Not a leap year.
            Date::new(2001, month, day.trim_end_matches('.').parse().ok()?)
        };
        read().map(MonthDay).ok_or_else(|| self.complain(&m::FILE_WANTS_MONTH_DAY))
    }

    /// The meaning of this node's text, which must be one of the words.
    pub(crate) fn one_of<T: Copy>(&self, words: &[(&str, T)]) -> Read<T> {
        let found = words.iter().find(|(word, _)| Some(*word) == self.as_str());
        let known = &mut words.iter().map(|(word, _)| *word);
        found.map(|(_, meaning)| *meaning).ok_or_else(|| self.wants_one_of(known))
    }

    fn wants_one_of(&self, words: &mut dyn Iterator<Item = &str>) -> Fault {
        let quoted = words.map(|word| join!(self.lang, "\"", word, "\""));
        self.fault(say!(self.lang, FILE_WANTS_ONE_OF, self.key, list(self.lang, quoted, ", ")))
    }

    /// The value as someone would type it in answer to a question.
    pub(crate) fn answer(&self) -> Read<String> {
        Ok(match self.value {
            TomlValue::Flag(flag) => flag.to_string(),
            TomlValue::Date(_) => self.date()?.iso(),
            TomlValue::Text(_) => self.string()?.to_owned(),
            _ => figures::plain(self.number()?),
        })
    }
}
