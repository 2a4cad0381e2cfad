//! `varmepris batch`.

use crate::{
    CommandResult,
    arguments::{BatchRequest, Style},
    files::{Inputs, NewFile, at},
    tariffs::{self, Named},
    terminal,
};
use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::Path,
};
use varmepris::Lang;
use varmepris_batch::{Batch, Error, Format, Listener};
use varmepris_words::say;

struct Console {
    lang: Lang,
    shows_progress: bool,
}

impl Console {
    /// Leaves the cursor at the start of the line, for the next text to overwrite.
    fn status(&self, text: &str) {
        if self.shows_progress {
            write!(io::stderr(), "{text:30}\r").ok();
        }
    }
}

impl Listener for Console {
    fn warn(&mut self, message: &str) {
        terminal::complain(message);
    }

    fn progress(&mut self, rows: usize) {
        self.status(&say!(self.lang, LIST_PROGRESS, rows));
    }
}

pub(crate) fn run(request: &BatchRequest, style: Style) -> CommandResult {
    let (lang, load) =
        (style.lang, |name| Named::load(name, style).map(|named| named.on_its_day()));
    let mut tariff = load(&request.tariff)?;
    // Two days are set against each other, so a row with dates of its own must not pick the prices.
    let against = request.against.as_deref().map(load).transpose()?.map(|other| {
        tariff = tariff.fixed();
        other.fixed()
    });
    if against.as_ref().is_some_and(|other| other.about().currency != tariff.about().currency) {
        return Err(say!(lang, COMPARE_CURRENCIES).into());
    }
    let (customers, out) = (&*request.customers, request.out.as_deref());
    let input = open_sparing_inputs(request)?;
    let file = out.map(|out| NewFile::create(out).map_err(|error| at(out, error))).transpose()?;
    let output: Box<dyn Write> = match &file {
        Some(new) => Box::new(new.file()),
        None => Box::new(io::stdout().lock()),
    };
    // Progress among the rows would garble both.
    let rows_elsewhere = out.is_some() || !io::stdout().is_terminal();
    let mut console =
        Console { lang, shows_progress: rows_elsewhere && io::stderr().is_terminal() };
    let batch = Batch {
        tariff: &tariff,
        against: against.as_ref(),
        decimal: request.decimal,
        columns: &request.columns,
        format: out.map_or(Format::Text, format),
        lang,
    };
    let out = out.unwrap_or("standard output".as_ref());
    let summary = batch.run(input, output, &mut console).map_err(|error| match error {
        Error::List(error) => at(customers, error),
        Error::Output(error) => at(out, error),
    })?;
    file.map(NewFile::commit).transpose().map_err(|error| at(out, error))?;
    console.status("");
    terminal::complain(&summary.in_words(lang));
    Ok(summary.failed == 0)
}

/// Opens the list, unless the output would land on it or on a tariff.
fn open_sparing_inputs(request: &BatchRequest) -> io::Result<Box<dyn Read>> {
    const LIST: &str = "the customer list";
    let (customers, mut inputs) = (&request.customers, Inputs::default());
    for path in [&request.tariff]
        .into_iter()
        .chain(&request.against)
        .filter_map(|name| tariffs::path(tariffs::split_day(name).ok()?.0))
    {
        inputs.add(path, "the tariff");
    }
    let input: Box<dyn Read> = if customers.as_os_str() == "-" {
        inputs.add_stdin(LIST);
        Box::new(io::stdin().lock())
    } else {
        inputs.add(customers, LIST);
        Box::new(File::open(customers).map_err(|error| at(customers, error))?)
    };
    request.out.as_ref().map_or_else(|| inputs.spare_stdout(), |out| inputs.spare(out))?;
    Ok(input)
}

fn format(out: &Path) -> Format {
    let is_workbook = out.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xlsx"));
    if is_workbook { Format::Workbook } else { Format::MarkedText }
}
