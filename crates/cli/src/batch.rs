//! The commands for a customer list: `batch`, `impact` and `solve`.

use crate::{
    CommandResult,
    arguments::{BatchRequest, ListRequest, SolveRequest, Style},
    files::{Inputs, NewFile, at},
    tariffs::{self, Named},
    terminal,
};
use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::Path,
};
use varmepris::{Lang, Tariff, internal::TariffInternals};
use varmepris_batch::{Batch, Error, Format, Goal, Listener, Summary};
use varmepris_document::{adjustable_charges, read_amount};
use varmepris_words::{join, list, say};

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

pub(crate) fn price(request: &BatchRequest, style: Style) -> CommandResult {
    let (summary, _) = run(request, false, style)?;
    terminal::complain(&summary.in_words(style.lang));
    Ok(summary.failed == 0)
}

pub(crate) fn impact(request: &BatchRequest, style: Style) -> CommandResult {
    let (summary, tariff) = run(request, true, style)?;
    let impact = summary.impact.unwrap_or_default();
    let report = || terminal::render(&impact.report(tariff.about().currency_symbol(), style.lang));
    terminal::answer(style, &impact, report).map(|_| impact.failed == 0)
}

pub(crate) fn solve(request: &SolveRequest, style: Style) -> CommandResult {
    let (named, lang) = (Named::load(&request.list.tariff, style)?, style.lang);
    let tariff = named.on_its_day();
    let (symbol, wanted) = (tariff.about().currency_symbol(), request.charge.trim().to_lowercase());
    let charges = adjustable_charges(&named.source, tariff.about().valid_from, lang);
    let numbered = || charges.iter().zip(1_usize..);
    let mut fitting = numbered().filter(|(charge, number)| {
        number.to_string() == wanted
            || charge.names.iter().any(|name| name.to_lowercase() == wanted)
    });
    let (Some((charge, _)), None) = (fitting.next(), fitting.next()) else {
        let all = list(
            lang,
            numbered().map(|(charge, number)| join!(lang, number, " ", charge.label)),
            "; ",
        );
        return Err(say!(lang, SOLVE_WHICH_CHARGE, request.charge, all).into());
    };
    let revenue =
        read_amount(&request.revenue, symbol, lang).map_err(|why| format!("--revenue: {why}"))?;
    let input = open(&request.list, &mut Inputs::default())?;
    let mut console = Console { lang, shows_progress: io::stderr().is_terminal() };
    let solution =
        of_list(&request.list, &tariff, lang).solve(input, &Goal { charge, revenue }, &mut console);
    console.status("");
    let solution = solution?;
    let report = || terminal::render(&solution.report(symbol, lang));
    terminal::answer(style, &solution, report).map(|_| solution.failed == 0)
}

fn of_list<'a>(list: &'a ListRequest, tariff: &'a Tariff, lang: Lang) -> Batch<'a> {
    Batch { decimal: list.decimal, columns: &list.columns, ..Batch::new(tariff, lang) }
}

/// With the impact, the rows are written only if there is a file for them.
fn run(
    request: &BatchRequest,
    with_impact: bool,
    style: Style,
) -> Result<(Summary, Tariff), Box<dyn std::error::Error>> {
    let (lang, load) =
        (style.lang, |name| Named::load(name, style).map(|named| named.on_its_day()));
    let mut tariff = load(&request.list.tariff)?;
    // Two days are set against each other, so a row with dates of its own must not pick the prices.
    let against = request.against.as_deref().map(load).transpose()?.map(|other| {
        tariff = tariff.fixed();
        other.fixed()
    });
    if against.as_ref().is_some_and(|other| other.about().currency != tariff.about().currency) {
        return Err(say!(lang, COMPARE_CURRENCIES).into());
    }
    let (customers, out) = (&*request.list.customers, request.out.as_deref());
    let input = open_sparing_inputs(request)?;
    let file = out.map(|out| NewFile::create(out).map_err(|error| at(out, error))).transpose()?;
    let output: Box<dyn Write> = match &file {
        Some(new) => Box::new(new.file()),
        None => Box::new(io::stdout().lock()),
    };
    // Progress among the rows would garble both.
    let rows_elsewhere = with_impact || out.is_some() || !io::stdout().is_terminal();
    let mut console =
        Console { lang, shows_progress: rows_elsewhere && io::stderr().is_terminal() };
    let batch = Batch {
        against: against.as_ref(),
        format: out.map_or(if with_impact { Format::Nothing } else { Format::Text }, format),
        with_impact,
        ..of_list(&request.list, &tariff, lang)
    };
    let out = out.unwrap_or("standard output".as_ref());
    let summary = batch.run(input, output, &mut console).map_err(|error| match error {
        Error::List(error) => at(customers, error),
        Error::Output(error) => at(out, error),
    })?;
    file.map(NewFile::commit).transpose().map_err(|error| at(out, error))?;
    console.status("");
    Ok((summary, tariff))
}

fn open(list: &ListRequest, inputs: &mut Inputs) -> io::Result<Box<dyn Read>> {
    const LIST: &str = "the customer list";
    let customers = &list.customers;
    if customers.as_os_str() == "-" {
        inputs.add_stdin(LIST);
        return Ok(Box::new(io::stdin().lock()));
    }
    inputs.add(customers, LIST);
    Ok(Box::new(File::open(customers).map_err(|error| at(customers, error))?))
}

/// Opens the list, unless the output would land on it or on a tariff.
fn open_sparing_inputs(request: &BatchRequest) -> io::Result<Box<dyn Read>> {
    let mut inputs = Inputs::default();
    for path in [&request.list.tariff]
        .into_iter()
        .chain(&request.against)
        .filter_map(|name| tariffs::path(tariffs::split_day(name).ok()?.0))
    {
        inputs.add(path, "the tariff");
    }
    let input = open(&request.list, &mut inputs)?;
    request.out.as_ref().map_or_else(|| inputs.spare_stdout(), |out| inputs.spare(out))?;
    Ok(input)
}

fn format(out: &Path) -> Format {
    let is_workbook = out.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xlsx"));
    if is_workbook { Format::Workbook } else { Format::MarkedText }
}
