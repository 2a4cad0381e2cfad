//! The commands for a customer list: `batch`, `impact` and `solve`.

use crate::{
    arguments::{BatchRequest, ListRequest, SolveRequest, Style},
    exit::{CommandResult, Exit},
    files::{Inputs, NewFile, STANDARD_OUTPUT, ending, with_path},
    list_input::{Console, batch_for, open_list, with_file_at_fault},
    tariffs::{self, LoadedTariff},
    terminal,
};
use std::{
    io::{self, IsTerminal},
    path::Path,
};
use varmepris::{Lang, Tariff, internal::TariffInternals};
use varmepris_batch::{Batch, Format, Goal, Input, Summary};
use varmepris_document::{AdjustableCharge, adjustable_charges, read_amount};
use varmepris_words::{join, list, say};

pub(crate) fn price(request: &BatchRequest, style: Style) -> CommandResult {
    let tariffs = Tariffs::load(request, style)?;
    let summary = run(tariffs.batch(&request.list, style.lang), request)?;
    let account = terminal::render(&[summary.account.table(style.lang)]);
    terminal::print_to_stderr(&format!("{account}\n{}", summary.in_words(style.lang)));
    Ok(Exit::after_failures(summary.failed))
}

pub(crate) fn impact(request: &BatchRequest, style: Style) -> CommandResult {
    let tariffs = Tariffs::load(request, style)?;
    // The report takes the standard output, so the rows are written only if there is a file for them.
    let batch = Batch {
        with_impact: true,
        wants_one_set_of_prices: true,
        format: Format::Nothing,
        ..tariffs.batch(&request.list, style.lang)
    };
    let impact = run(batch, request)?.impact.unwrap_or_default();
    let symbol = tariffs.own.about().currency_symbol();
    terminal::print_result(style, &impact, || {
        terminal::render(&impact.report(symbol, style.lang))
    })?;
    Ok(Exit::after_failures(impact.failed))
}

pub(crate) fn solve(request: &SolveRequest, style: Style) -> CommandResult {
    let lang = style.lang;
    let loaded = LoadedTariff::load(&request.list.tariff, style)?;
    let tariffs = Tariffs { own: loaded.on_its_day(), against: None };
    let about = tariffs.own.about();
    let symbol = about.currency_symbol();
    let charges = adjustable_charges(&loaded.source, about.valid_from, lang);
    let charge = named_charge(&charges, &request.charge, lang)?;
    let revenue =
        read_amount(&request.revenue, symbol, lang).map_err(|why| format!("--revenue: {why}"))?;
    let input = open_list(&request.list, &mut Inputs::default())?;

    let mut console = Console::new(lang);
    let batch = tariffs.batch(&request.list, lang);
    let solution = batch.solve(input, &Goal { charge, revenue }, &mut console);
    console.show_status("");
    let solution = solution?;
    terminal::print_result(style, &solution, || terminal::render(&solution.report(symbol, lang)))?;
    Ok(Exit::after_failures(solution.failed))
}

/// Finds the one charge that `--charge` names by its label, its id or its number.
fn named_charge<'c>(
    charges: &'c [AdjustableCharge],
    argument: &str,
    lang: Lang,
) -> Result<&'c AdjustableCharge, String> {
    let wanted = argument.trim().to_lowercase();
    let numbered = || charges.iter().zip(1_usize..);
    let fitting: Vec<_> = numbered()
        .filter(|(charge, number)| {
            number.to_string() == wanted
                || charge.names.iter().any(|name| name.to_lowercase() == wanted)
        })
        .collect();
    if let [(charge, _)] = fitting[..] {
        return Ok(charge);
    }
    let choices = numbered().map(|(charge, number)| join!(lang, number, " ", charge.label));
    Err(say!(lang, SOLVE_WHICH_CHARGE, argument, list(lang, choices, "; ")))
}

/// The one or two tariffs that a list is priced by, each on its day.
struct Tariffs {
    own: Tariff,
    against: Option<Tariff>,
}

impl Tariffs {
    fn load(request: &BatchRequest, style: Style) -> Result<Self, String> {
        let own = LoadedTariff::load(&request.list.tariff, style)?.on_its_day();
        let Some(against) = &request.against else { return Ok(Self { own, against: None }) };
        let against = LoadedTariff::load(against, style)?.on_its_day();
        if against.about().currency != own.about().currency {
            return Err(say!(style.lang, COMPARE_CURRENCIES));
        }
        // Two days are set against each other, so a row with dates of its own must not pick the prices.
        Ok(Self { own: own.fixed(), against: Some(against.fixed()) })
    }

    fn batch<'a>(&'a self, list: &'a ListRequest, lang: Lang) -> Batch<'a> {
        Batch { against: self.against.as_ref(), ..batch_for(list, &self.own, lang) }
    }
}

/// Prices the list. The rows go to the file of `--out`, or else to the standard output.
fn run(batch: Batch<'_>, request: &BatchRequest) -> io::Result<Summary> {
    let input = open_unless_overwritten(request)?;
    // Progress would garble rows that go to the same terminal.
    let shows_rows =
        request.out.is_none() && batch.format != Format::Nothing && io::stdout().is_terminal();
    let mut console =
        Console { lang: batch.lang, shows_progress: io::stderr().is_terminal() && !shows_rows };
    let out_name = request.out.as_deref().unwrap_or(STANDARD_OUTPUT.as_ref());
    let about_output = |error| with_path(out_name, error);
    let about_either = |error| with_file_at_fault(error, &request.list, out_name);
    let summary = if let Some(out) = &request.out {
        let batch = Batch { format: format_of(out, batch.lang)?, ..batch };
        let new = NewFile::create(out).map_err(about_output)?;
        let summary = batch.run(input, new.file(), &mut console).map_err(about_either)?;
        new.commit().map_err(about_output)?;
        summary
    } else {
        batch.run(input, io::stdout(), &mut console).map_err(about_either)?
    };
    console.show_status("");
    Ok(summary)
}

/// Opens the list, unless the output would land on it or on a tariff.
fn open_unless_overwritten(request: &BatchRequest) -> io::Result<Box<dyn Input>> {
    let mut inputs = Inputs::default();
    for argument in [&request.list.tariff].into_iter().chain(&request.against) {
        tariffs::add_as_input(argument, &mut inputs);
    }
    let input = open_list(&request.list, &mut inputs)?;
    match &request.out {
        Some(out) => inputs.refuse_as_output(out)?,
        None => inputs.refuse_as_stdout()?,
    }
    Ok(input)
}

/// Refuses a name that promises another format, since no program would open such a file.
fn format_of(out: &Path, lang: Lang) -> io::Result<Format> {
    const OTHER_FORMATS: [&str; 14] = [
        "xls", "xlsm", "xlsb", "xltx", "xltm", "ods", "fods", "numbers", "xml", "html", "htm",
        "pdf", "docx", "json",
    ];
    let ending = ending(out);
    if OTHER_FORMATS.contains(&&*ending) {
        return Err(io::Error::other(say!(lang, LIST_CANNOT_WRITE, ending)));
    }
    Ok(if ending == "xlsx" { Format::Workbook } else { Format::MarkedText })
}
