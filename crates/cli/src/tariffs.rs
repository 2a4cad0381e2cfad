//! Finds a tariff by its id or path.

use crate::{CommandResult, arguments::Style, check, terminal};
use std::{fs::File, io::Read, path::Path};
use varmepris::{Lang, MAX_FILE_BYTES, Tariff, decode};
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
    // Enough to be over the limit in any encoding, without reading a huge file to its end.
    let read = File::open(name)
        .and_then(|file| file.take(4 * MAX_FILE_BYTES as u64).read_to_end(&mut bytes));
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

pub(crate) fn load(name: &str, lang: Lang) -> Result<Tariff, String> {
    let bytes = bytes(name)?;
    Tariff::parse(&decode(&bytes)).map_err(|_| {
        check::findings(name, &Tariff::check_bytes(&bytes, None, lang).diagnostics, lang)
    })
}

pub(crate) fn list(style: Style) -> CommandResult {
    #[derive(serde::Serialize)]
    struct Bundled {
        id: &'static str,
        #[serde(flatten)]
        about: varmepris::About,
    }
    let bundled = |&(id, _): &(&'static str, _)| {
        load(id, style.lang).map(|tariff| Bundled { id, about: tariff.about().clone() })
    };
    let all = built_in::TARIFFS.iter().map(bundled).collect::<Result<Vec<_>, _>>()?;
    terminal::answer(style, &all, || {
        let line = |Bundled { id, about }: &Bundled| {
            format!("{id:15} {:39} {}\n", about.utility, about.period(style.lang))
        };
        all.iter().map(line).collect()
    })
}
