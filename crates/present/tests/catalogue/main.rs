//! The bundled tariffs as a catalogue: what holds for each file, and ranking them.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

mod files;
mod own_prices;
mod ranking;

use std::{fs, path::Path, sync::Arc};
use varmepris::{Date, Tariff};
use varmepris_present::catalogue::TariffFile;

fn day(text: &str) -> Date {
    Date::parse(text).unwrap()
}

fn file(id: &str, text: &str) -> TariffFile {
    TariffFile { id: id.to_owned(), tariff: Arc::new(Tariff::parse(text).unwrap()) }
}

/// Returns every bundled tariff with the text of its file.
fn bundled() -> Vec<(TariffFile, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tariffs");
    let read = |(id, path): (String, _)| {
        let text = fs::read_to_string(path).unwrap();
        (file(&id, &text), text)
    };
    varmepris_publish::bundled_tariffs(&folder).unwrap().into_iter().map(read).collect()
}
