//! Finds a tariff by its id or path.

use crate::{
    arguments::{Style, date},
    check, today,
};
use std::{fs::File, io::Read, path::Path};
use varmepris::{
    Date, Lang, Tariff, decode,
    internal::{FILE_START_BYTES, check_bytes},
};
use varmepris_present::calculator::on;
use varmepris_words::nearest;

pub(crate) mod built_in {
    include!(concat!(env!("OUT_DIR"), "/built_in.rs"));
}

fn bundled(name: &str) -> Option<&'static [u8]> {
    built_in::TARIFFS.iter().find(|(id, _)| *id == name).map(|(_, bytes)| *bytes)
}

/// The file that the name stands for, unless it is a bundled id.
pub(crate) fn path(name: &str) -> Option<&Path> {
    bundled(name).is_none().then_some(Path::new(name))
}

pub(crate) fn bytes(name: &str) -> Result<Vec<u8>, String> {
    if let Some(bytes) = bundled(name) {
        return Ok(bytes.to_vec());
    }
    let mut bytes = Vec::new();
    let read = File::open(name)
        .and_then(|file| file.take(FILE_START_BYTES as u64).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| {
        if Path::new(name).exists() {
            return format!("{name}: {error}");
        }
        let near = nearest(name, &mut built_in::TARIFFS.iter().map(|(id, _)| *id));
        let remedy = near.map_or("`varmepris list` shows the bundled ones.".into(), |id| {
            format!("Did you mean {id}?")
        });
        format!("{name}: there is no such file or bundled tariff. {remedy}")
    })
}

/// The tariff and the day of `TARIFF@DATE`. A file may have such a name itself.
pub(crate) fn split_day(name: &str) -> Result<(&str, Option<Date>), String> {
    let is_dated = |(_, day): &(&str, &str)| {
        day.starts_with(|c: char| c.is_ascii_digit()) && !day.contains(char::is_alphabetic)
    };
    match name.rsplit_once('@').filter(|parts| is_dated(parts) && !Path::new(name).exists()) {
        Some((file, day)) => {
            Ok((file, Some(date(day).map_err(|why| format!("{name}: after @, {why}"))?)))
        }
        None => Ok((name, None)),
    }
}

/// A tariff as a command names it: the whole file, and the day that is asked for.
pub(crate) struct Named {
    pub whole: Tariff,
    pub day: Option<Date>,
    pub source: String,
}

impl Named {
    pub(crate) fn load(name: &str, style: Style) -> Result<Self, String> {
        let (file, day) = split_day(name)?;
        let (whole, source) = load(file, style.lang)?;
        Ok(Self { whole, day: day.or(style.on), source })
    }

    pub(crate) fn on_its_day(&self) -> Tariff {
        on(&self.whole, self.day.or_else(today))
    }
}

pub(crate) fn load(name: &str, lang: Lang) -> Result<(Tariff, String), String> {
    let bytes = bytes(name)?;
    let source = decode(&bytes).into_owned();
    let tariff = Tariff::parse(&source)
        .map_err(|_| check::findings(name, &check_bytes(&bytes, None, lang).diagnostics, lang))?;
    Ok((tariff, source))
}
