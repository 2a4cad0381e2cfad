//! Zip files.

use crate::File;
use std::io::{Cursor, Write};
use zip::{CompressionMethod, DateTime, ZipWriter, result::ZipResult, write::SimpleFileOptions};

/// A year, and the month, day, hour, minute and second.
pub type Moment = (u16, [u8; 5]);

/// The files in a folder named `varmepris`. Those that a web server will serve need the true time:
/// it tells a browser that new prices are "not modified" if the file's time and size are the same.
pub fn zip(files: &[File], now: Option<Moment>) -> Result<Vec<u8>, String> {
    let time = now.and_then(|(year, [month, day, hour, minute, second])| {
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
    for (name, contents) in files {
        archive.start_file(format!("varmepris/{name}"), options)?;
        archive.write_all(contents)?;
    }
    Ok(archive.finish()?.into_inner())
}
