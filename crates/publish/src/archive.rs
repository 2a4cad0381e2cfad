//! Packs files as a zip archive.

use std::io::{Cursor, Write};
use zip::{CompressionMethod, DateTime, ZipWriter, result::ZipResult, write::SimpleFileOptions};

/// A file that is to be published.
#[derive(Clone)]
pub struct File {
    /// Its path from the top of the folder, written with `/`.
    pub name: String,
    pub contents: Vec<u8>,
}

impl File {
    pub fn new(name: impl Into<String>, contents: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), contents: contents.into() }
    }
}

/// A date and time in UTC, which is what most web servers take the times in a zip file for. The month and the day count from 1.
#[derive(Clone, Copy)]
pub struct Moment {
    pub year: u16,
    pub month: u8,
    pub day: u8,
    pub hour: u8,
    pub minute: u8,
    pub second: u8,
}

/// Packs the files in a folder named `varmepris`.
///
/// Files that a web server will serve need the true time in `now`. If a file's time and size stay
/// the same, the server tells browsers that new prices are "not modified".
pub fn zip(files: &[File], now: Option<Moment>) -> Result<Vec<u8>, String> {
    let time = now.and_then(|Moment { year, month, day, hour, minute, second }| {
        DateTime::from_date_and_time(year, month, day, hour, minute, second).ok()
    });
    write(files, time.unwrap_or_default())
        .map_err(|error| format!("The zip file could not be made: {error}"))
}

fn write(files: &[File], time: DateTime) -> ZipResult<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .last_modified_time(time);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for file in files {
        archive.start_file(format!("varmepris/{}", file.name), options)?;
        archive.write_all(&file.contents)?;
    }
    Ok(archive.finish()?.into_inner())
}
