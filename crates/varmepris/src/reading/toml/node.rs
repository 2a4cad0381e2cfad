//! Reads values of the types that a tariff needs from the TOML tree.

use crate::{
    model::{limits::MAX_LABEL, terms::MonthDay},
    reading::{
        diagnostic_kind::DiagnosticKind,
        raw_diagnostic::{RawDiagnostic, Read},
        toml::tree::{Entry, TomlValue},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{
    Date, DateArithmetic, Lang, Text, figures, messages as m,
    typed::{self, Mark, Reading},
};

/// A day of the year is kept as a date in this year. It is no leap year, so 29 February is refused.
pub(crate) const COMMON_YEAR: i32 = 2001;

/// Reads a date that is written exactly as `2027-01-31`.
pub(crate) fn iso_date(text: &str) -> Option<Date> {
    Date::parse(text).filter(|date| date.iso() == text)
}

/// A `Node` is a value in the file, with what a diagnostic about it needs to know.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    /// This is the key that the value stands under. An item of a list has the list's key.
    pub key: &'a str,
    pub value: &'a TomlValue<'a>,
    offset: usize,
    /// While a day is set, each dated value under this node is read as its entry for that day.
    pub day: Option<Date>,
}

impl<'a> Node<'a> {
    pub(crate) fn root(tree: &'a TomlValue<'a>) -> Self {
        Self { key: "", value: tree, offset: 0, day: None }
    }

    /// Makes a diagnostic about this node.
    pub(crate) fn diagnostic(&self, kind: DiagnosticKind) -> RawDiagnostic {
        RawDiagnostic::new(kind, self.key, self.offset)
    }

    /// Returns the node as it stands on `day`.
    pub(crate) fn on(&self, day: Date) -> Self {
        Self { day: Some(day), ..*self }
    }

    /// Returns the node under another key, for an entry of a dated value to be named by its owner.
    pub(crate) fn under_key(&self, key: &'a str) -> Self {
        Self { key, ..*self }
    }

    fn child(&self, entry: &'a Entry<'a>) -> Self {
        let key = if self.is_table() { &entry.key } else { self.key };
        let mut child = Self { key, value: &entry.value, offset: entry.offset, day: self.day };
        // No day is set until `reading::dates` has seen that the keys are dates in rising order.
        while self.day.is_some()
            && let Some(dates) = child.dates()
        {
            let begun = dates.partition_point(|entry| Date::parse(&entry.key) <= self.day);
            let in_force = &dates[begun.saturating_sub(1)];
            child.value = &in_force.value;
            child.offset = in_force.offset;
        }
        child
    }

    /// Returns the entries of a table that is meant to have dates as its keys.
    ///
    /// A price by choice is never such a table, though the name of a choice may start with a digit.
    fn dates(&self) -> Option<&'a [Entry<'a>]> {
        let TomlValue::Table(entries, _) = self.value else { return None };
        let looks_like_date =
            |entry: &Entry<'_>| entry.key.starts_with(|c: char| c.is_ascii_digit());
        let is_by = |entry: &Entry<'_>| entry.key == "by";
        if entries.iter().any(looks_like_date) && !entries.iter().any(is_by) {
            Some(entries)
        } else {
            None
        }
    }

    pub(crate) fn is_dated(&self) -> bool {
        self.dates().is_some()
    }

    /// Returns the entries of a table or the items of a list. Any other value has none.
    pub(crate) fn below(&self) -> Vec<Self> {
        self.value.entries().iter().map(|entry| self.child(entry)).collect()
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

    /// Returns what stands under `key`, unchecked. It is for a file that has already been read.
    pub(crate) fn listed(&self, key: &str) -> Vec<Self> {
        self.get(key).map(|node| node.below()).unwrap_or_default()
    }

    /// Returns the value of a key that must be there.
    ///
    /// `example` is a line of TOML that starts with the key. The author is shown it if the key is
    /// missing.
    pub(crate) fn need(&self, example: &'static str) -> Read<Self> {
        let key = example.split(' ').next().unwrap_or_default();
        self.get(key).ok_or_else(|| self.diagnostic(DiagnosticKind::MissingKey { key, example }))
    }

    /// Reads the value of a key that may be left out.
    pub(crate) fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(&Self) -> Read<T>,
    ) -> Read<Option<T>> {
        self.get(key).as_ref().map(read).transpose()
    }

    /// Reads a table, and returns its entries in the file's order.
    pub(crate) fn entries(&self) -> Read<Vec<Self>> {
        if self.is_table() {
            Ok(self.below())
        } else {
            Err(self.diagnostic(DiagnosticKind::WantsTable))
        }
    }

    /// Checks that this is a table with no other keys than the `known` ones.
    pub(crate) fn allow(&self, known: &[&'static str]) -> Read<()> {
        match self.entries()?.iter().find(|entry| !known.contains(&entry.key)) {
            None => Ok(()),
            Some(entry) => Err(entry.diagnostic(DiagnosticKind::UnknownKey {
                written: entry.key.to_owned(),
                known: known.to_vec(),
            })),
        }
    }

    /// Reads a list that has at least one item.
    pub(crate) fn items(&self) -> Read<Vec<Self>> {
        match self.value {
            TomlValue::List { items, .. } if !items.is_empty() => Ok(self.below()),
            TomlValue::Table(..) => Err(self.diagnostic(DiagnosticKind::WantsDoubleBrackets)),
            _ => Err(self.diagnostic(DiagnosticKind::WantsList)),
        }
    }

    pub(crate) fn string(&self) -> Read<&'a str> {
        self.as_str().ok_or_else(|| self.diagnostic(DiagnosticKind::WantsText))
    }

    /// Reads one text for both languages, or `{ da = …, en = … }` where either may be left out.
    pub(crate) fn text(&self) -> Read<Text> {
        let da;
        let en;
        if self.is_table() {
            self.allow(&["da", "en"])?;
            da = self.optional("da", Self::string)?;
            en = self.optional("en", Self::string)?;
        } else {
            da = Some(self.string()?);
            en = None;
        }
        let danish = da.or(en).unwrap_or_default().trim();
        let english = en.or(da).unwrap_or_default().trim();
        if danish.is_empty() || english.is_empty() {
            return Err(self.diagnostic(DiagnosticKind::WantsText));
        }
        Ok(Text::new(danish, english))
    }

    /// Reads a text that must be short, because explanations repeat it many times.
    pub(crate) fn label(&self) -> Read<Text> {
        let text = self.text()?;
        let is_too_long = |lang| text.get(lang).chars().count() > MAX_LABEL;
        if is_too_long(Lang::Da) || is_too_long(Lang::En) {
            return Err(self.diagnostic(DiagnosticKind::LabelTooLong { max: MAX_LABEL }));
        }
        Ok(text)
    }

    /// Reads this table's `label`. A table without one is labelled by its own key.
    pub(crate) fn label_or_key(&self) -> Read<Text> {
        let label = self.optional("label", Self::label)?;
        Ok(label.unwrap_or_else(|| Text::new(self.key, self.key)))
    }

    pub(crate) fn flag(&self) -> Read<bool> {
        match self.value {
            TomlValue::Flag(flag) => Ok(*flag),
            _ => Err(self.diagnostic(DiagnosticKind::WantsFlag)),
        }
    }

    /// Reads the flag under `key`, which is false when it is left out.
    pub(crate) fn is_set(&self, key: &str) -> Read<bool> {
        Ok(self.optional(key, Self::flag)?.unwrap_or_default())
    }

    /// Returns a number as the file writes it, or `None` if the value is not a number.
    pub(crate) fn digits(&self) -> Option<&'a str> {
        if let TomlValue::Digits(digits) = self.value { Some(digits) } else { None }
    }

    /// Makes the most helpful diagnostic for a value that should have been a number.
    pub(crate) fn wants_number(&self) -> RawDiagnostic {
        self.diagnostic(match self.as_str().map(typed::number) {
            Some(Ok((Reading::Sure(number, _), ""))) => DiagnosticKind::QuotedNumber { number },
            _ if self.is_dated() => DiagnosticKind::NotDatable,
            _ => DiagnosticKind::WantsNumber,
        })
    }

    pub(crate) fn number(&self) -> Read<Decimal> {
        let digits = self.digits().ok_or_else(|| self.wants_number())?;
        match typed::number(digits) {
            Ok((reading, "")) => Ok(reading.with(Mark::Point)),
            _ => {
                Err(self.diagnostic(DiagnosticKind::NotPlainNumber { written: digits.to_owned() }))
            }
        }
    }

    /// Reads a number from `min` to `max`, both included.
    pub(crate) fn number_in(&self, min: usize, max: usize) -> Read<Decimal> {
        let number = self.number()?;
        if number < Decimal::from(min) || number > Decimal::from(max) {
            return Err(self.diagnostic(DiagnosticKind::OutOfRange { min, max }));
        }
        Ok(number)
    }

    /// Reads a whole number from `min` to `max`, both included.
    pub(crate) fn whole(&self, min: usize, max: usize) -> Read<usize> {
        let number = self.number_in(min, max)?.normalize();
        if number.scale() > 0 {
            return Err(self.diagnostic(DiagnosticKind::WantsWhole));
        }
        Ok(number.mantissa() as usize)
    }

    pub(crate) fn date(&self) -> Read<Date> {
        let date = match self.value {
            TomlValue::Date(text) => iso_date(text),
            _ => None,
        };
        date.ok_or_else(|| self.diagnostic(DiagnosticKind::WantsDate))
    }

    /// Reads a day of the year such as `"15 Feb"`, in either language.
    ///
    /// The month must be given by name, since two numbers could be read both ways round.
    pub(crate) fn month_day(&self) -> Read<MonthDay> {
        let day = self.as_str().and_then(day_of_the_year);
        day.map(MonthDay).ok_or_else(|| self.diagnostic(DiagnosticKind::WantsMonthDay))
    }

    /// Reads a text that must be one of the words, and returns the meaning beside that word.
    pub(crate) fn one_of<T: Copy>(&self, meanings: &[(&'static str, T)]) -> Read<T> {
        match meanings.iter().find(|(word, _)| Some(*word) == self.as_str()) {
            Some((_, meaning)) => Ok(*meaning),
            None => Err(self.wants_one_of(&mut meanings.iter().map(|(word, _)| *word))),
        }
    }

    /// This stands apart from the generic `one_of`, so that the download holds it once.
    fn wants_one_of(&self, words: &mut dyn Iterator<Item = &'static str>) -> RawDiagnostic {
        self.diagnostic(DiagnosticKind::WantsOneOf { words: words.collect() })
    }

    /// Returns the value as someone would type it in answer to a question.
    pub(crate) fn answer(&self) -> Read<String> {
        Ok(match self.value {
            TomlValue::Flag(flag) => flag.to_string(),
            TomlValue::Date(_) => self.date()?.iso(),
            TomlValue::Text(_) => self.string()?.to_owned(),
            _ => figures::plain(self.number()?),
        })
    }
}

/// Reads a day and at least three letters of a month's name. Either may end in a full stop.
fn day_of_the_year(text: &str) -> Option<Date> {
    let (day, name) = text.trim().split_once(' ')?;
    let day = day.trim_end_matches('.').parse().ok()?;
    let name = name.trim().trim_end_matches('.').to_ascii_lowercase();
    if name.len() < 3 {
        return None;
    }
    let is_named = |month, lang| m::month(month, lang).to_ascii_lowercase().starts_with(&name);
    let month = (1..=12).find(|&month| is_named(month, Lang::Da) || is_named(month, Lang::En))?;
    Date::new(COMMON_YEAR, month, day)
}
