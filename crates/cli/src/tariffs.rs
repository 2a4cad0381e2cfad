//! Finds a tariff by its id or path.

use crate::{
    arguments::{Style, parse_date},
    clock::today,
    diagnostics,
    files::Inputs,
};
use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};
use varmepris::{
    Date, Lang, Tariff, decode,
    internal::{FILE_START_BYTES, check_bytes},
};
use varmepris_present::calculator::on;
use varmepris_words::nearest;

/// The build script writes this module. It has `TARIFFS` and `WIDGET`, as names and contents,
/// and the contents of `utilities.csv` as `UTILITIES`.
pub(crate) mod built_in {
    include!(concat!(env!("OUT_DIR"), "/built_in.rs"));
}

fn bundled(name: &str) -> Option<&'static [u8]> {
    built_in::TARIFFS.iter().find(|(id, _)| *id == name).map(|(_, bytes)| *bytes)
}

/// Returns the file that the name stands for, unless it is a bundled id.
pub(crate) fn path(name: &str) -> Option<&Path> {
    bundled(name).is_none().then_some(Path::new(name))
}

/// Notes the file that an argument names, so that no output lands on it.
pub(crate) fn add_as_input(argument: &str, inputs: &mut Inputs) {
    if let Ok(TariffArgument { name, .. }) = TariffArgument::parse(argument)
        && let Some(path) = path(name)
    {
        inputs.add(path, "the tariff");
    }
}

/// Returns the contents of a bundled tariff or a file.
pub(crate) fn bytes(name: &str) -> Result<Vec<u8>, String> {
    if let Some(bytes) = bundled(name) {
        return Ok(bytes.to_vec());
    }
    read_start(name).map_err(|error| {
        if Path::new(name).exists() {
            return format!("{name}: {error}");
        }
        let remedy = match nearest(name, &mut built_in::TARIFFS.iter().map(|(id, _)| *id)) {
            Some(id) => format!("Did you mean {id}?"),
            None => "`varmepris list` shows the bundled ones.".into(),
        };
        format!("{name}: there is no such file or bundled tariff. {remedy}")
    })
}

/// Reads no more than the engine needs in order to see that a file is too large.
fn read_start(path: &str) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(FILE_START_BYTES as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The two halves of an argument such as `ours.toml@2027-01-01`.
pub(crate) struct TariffArgument<'a> {
    /// This is a path or a bundled id.
    pub name: &'a str,
    pub day: Option<Date>,
}

impl<'a> TariffArgument<'a> {
    /// A file whose own name has `@` and a date in it is taken as that file.
    pub(crate) fn parse(argument: &'a str) -> Result<Self, String> {
        if let Some((name, day)) = argument.rsplit_once('@')
            && day.starts_with(|c: char| c.is_ascii_digit())
            && !day.contains(char::is_alphabetic)
            && !Path::new(argument).exists()
        {
            let day = parse_date(day).map_err(|why| format!("{argument}: after @, {why}"))?;
            return Ok(Self { name, day: Some(day) });
        }
        Ok(Self { name: argument, day: None })
    }
}

/// A tariff that has been read, with the day that the command asks for.
pub(crate) struct LoadedTariff {
    /// The tariff with all of its periods.
    pub whole: Tariff,
    /// The day from `@DATE` or `--on`, if either was given.
    pub day: Option<Date>,
    /// The text of its file.
    pub source: String,
}

impl LoadedTariff {
    pub(crate) fn load(argument: &str, style: Style) -> Result<Self, String> {
        let TariffArgument { name, day } = TariffArgument::parse(argument)?;
        let bytes = bytes(name)?;
        let source = decode(&bytes).into_owned();
        let whole = Tariff::parse(&source).map_err(|_| why_refused(name, &bytes, style.lang))?;
        Ok(Self { whole, day: day.or(style.on), source })
    }

    /// Returns the tariff on the day that was asked for, or else today.
    pub(crate) fn on_its_day(&self) -> Tariff {
        on(&self.whole, self.day.or_else(today))
    }
}

/// The full check is run for this, because it words the errors in the user's language.
fn why_refused(name: &str, bytes: &[u8], lang: Lang) -> String {
    diagnostics::describe(name, &check_bytes(bytes, None, lang).diagnostics, lang)
}
