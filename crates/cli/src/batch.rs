//! `varmepris batch`.

use crate::{CommandResult, arguments::BatchRequest, tariffs::load, terminal};
use std::{
    fs::{self, File},
    io::{self, IsTerminal, Read, Write},
    path::Path,
};
use varmepris::{Lang, Money};
use varmepris_batch::{Batch, Listener, Summary};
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

pub(crate) fn run(request: &BatchRequest, lang: Lang) -> CommandResult {
    let tariff = load(&request.tariff, lang)?;
    let against = request.against.as_ref().map(|name| load(name, lang)).transpose()?;
    if against.as_ref().is_some_and(|other| other.about().currency != tariff.about().currency) {
        return Err(say!(lang, COMPARE_CURRENCIES).into());
    }
    let named = |path: &Path, error: io::Error| {
        io::Error::new(error.kind(), format!("{}: {error}", path.display()))
    };
    let customers = &request.customers;
    let input: Box<dyn Read> = match customers.to_str() {
        Some("-") => Box::new(io::stdin().lock()),
        _ => Box::new(File::open(customers).map_err(|error| named(customers, error))?),
    };
    let output: Box<dyn Write> = match &request.out {
        Some(path) => Box::new(create(path, customers).map_err(|error| named(path, error))?),
        None => Box::new(io::stdout().lock()),
    };
    // Progress among the rows would garble both.
    let rows_elsewhere = request.out.is_some() || !io::stdout().is_terminal();
    let mut console =
        Console { lang, shows_progress: rows_elsewhere && io::stderr().is_terminal() };
    let batch =
        Batch { tariff: &tariff, against: against.as_ref(), decimal: request.decimal, lang };
    let summary =
        batch.run(input, output, &mut console).map_err(|error| named(customers, error))?;
    console.status("");
    terminal::complain(&revenue(&summary, against.is_some(), lang));
    Ok(summary.failed == 0)
}

fn create(path: &Path, customers: &Path) -> io::Result<File> {
    if fs::canonicalize(path)
        .is_ok_and(|path| fs::canonicalize(customers).is_ok_and(|list| list == path))
    {
        return Err(io::Error::other(
            "this is the customer list itself. Choose another name for --out.",
        ));
    }
    let mut file = File::create(path)?;
    file.write_all("\u{feff}".as_bytes()).map(|()| file)
}

fn revenue(summary: &Summary, compared: bool, lang: Lang) -> String {
    let Summary { revenue: own, against: other, .. } = *summary;
    let mut text = say!(lang, LIST_SUMMARY, summary.priced, summary.failed, own.net, own.total);
    let change = |from: Money, to: Money| to.checked_sub(from).filter(|_| compared);
    if let Some((net, total)) = change(own.net, other.net).zip(change(own.total, other.total)) {
        text += "\n";
        text += &say!(
            lang,
            LIST_SUMMARY_AGAINST,
            other.net,
            other.total,
            net,
            total,
            summary.pay_more,
            summary.pay_less
        );
    }
    text
}
