//! Opens a customer list for any of the commands that take one, and shows how its reading goes.

use crate::{
    arguments::ListRequest,
    files::{Inputs, with_path},
    terminal,
};
use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::Path,
};
use varmepris::{Lang, Tariff};
use varmepris_batch::{Batch, Error, Input, Listener};
use varmepris_words::say;

/// Returns a batch that reads the list as the command line says.
pub(crate) fn batch_for<'a>(list: &'a ListRequest, tariff: &'a Tariff, lang: Lang) -> Batch<'a> {
    Batch {
        decimal: list.decimal,
        columns: &list.columns,
        sheet: list.sheet.as_deref(),
        ..Batch::new(tariff, lang)
    }
}

/// Puts the name of the list or of the output in front of an error that is about one of them.
pub(crate) fn with_file_at_fault(error: Error, list: &ListRequest, out: &Path) -> io::Error {
    match error {
        Error::Request(why) => io::Error::other(why),
        Error::List(error) => with_path(&list.customers, error),
        Error::Output(error) => with_path(out, error),
    }
}

pub(crate) fn open_list(list: &ListRequest, inputs: &mut Inputs) -> io::Result<Box<dyn Input>> {
    const DESCRIPTION: &str = "the customer list";
    let path = &list.customers;
    if path.as_os_str() == "-" {
        inputs.add_stdin(DESCRIPTION);
        return spooled(io::stdin()).map_err(|error| with_path(path, error));
    }
    inputs.add(path, DESCRIPTION);
    let file = File::open(path).map_err(|error| with_path(path, error))?;
    if path.is_file() {
        Ok(Box::new(file))
    } else {
        spooled(file).map_err(|error| with_path(path, error))
    }
}

/// A list is read more than once, and a pipe can be read only once. So a long one is copied to a
/// temporary file, which has no name and is gone when the command ends.
fn spooled(mut pipe: impl Read) -> io::Result<Box<dyn Input>> {
    const KEPT_IN_MEMORY: usize = 4_000_000;
    let mut copy = tempfile::spooled_tempfile(KEPT_IN_MEMORY);
    io::copy(&mut pipe, &mut copy)?;
    Ok(Box::new(copy))
}

/// Tells the user on stderr how the run is going.
pub(crate) struct Console {
    pub lang: Lang,
    pub shows_progress: bool,
}

impl Console {
    pub(crate) fn new(lang: Lang) -> Self {
        Self { lang, shows_progress: io::stderr().is_terminal() }
    }

    /// Leaves the cursor at the start of the line, for the next text to overwrite.
    pub(crate) fn show_status(&self, text: &str) {
        if self.shows_progress {
            write!(io::stderr(), "{text:30}\r").ok();
        }
    }
}

impl Listener for Console {
    fn warn(&mut self, message: &str) {
        terminal::print_to_stderr(message);
    }

    fn progress(&mut self, rows: usize) {
        self.show_status(&say!(self.lang, LIST_PROGRESS, rows));
    }
}
