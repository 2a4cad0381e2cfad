//! Reads a whole tariff file, in the order that its names depend on one another.

use crate::{
    model::{built_in::Declaration, dated::Dated, file::TariffFile, standard, terms::Topic},
    reading::{
        about, charge_keys, charges, contact,
        dates::Calendar,
        diagnostic_kind::DiagnosticKind,
        formula::scope::Scope,
        notes, payment, questions,
        raw_diagnostic::RawDiagnostic,
        reader::{Reader, since_format_3},
        switch, tables,
        toml::node::Node,
        values,
    },
};

/// Reads a file into the model, or returns the errors that it has.
///
/// `of_sections` are the sections' own questions. A file cannot take the names of those that the
/// first release had. Those that came later give way to the file's own names.
pub(crate) fn read(
    file: Node<'_>,
    of_sections: &[&Declaration],
) -> Result<TariffFile, Vec<RawDiagnostic>> {
    // Nothing else can be read without the keys at the top, so an error there is the only one.
    let only_error = |error| vec![error];
    let format = about::format(&file).map_err(only_error)?;
    let mut about = about::read(&file, format).map_err(only_error)?;
    let year_starts = about::year_starts(&file, &about).map_err(only_error)?;
    let mut calendar = Calendar::new(format, &about);
    let vat_percent = about::vat_percent(&file, &mut calendar).map_err(only_error)?;
    about.vat_percent = *vat_percent.on(about.valid_from);
    let (questions, months) = standard::questions(of_sections, about.currency_symbol());
    let mut reader = Reader {
        format,
        calendar,
        scope: Scope { questions, ..Scope::default() },
        prices_include_vat: about.prices_include_vat,
        currency: about.currency.clone(),
        key_count: 0,
        errors: Vec::new(),
    };

    // The names come first, and an error in them stops the reading. Otherwise a broken name would
    // be reported again wherever it is used.
    reader.each(&file, "question", Node::entries, &mut questions::read);
    let basis = file.optional("basis", |node| payment::basis(&mut reader, node));
    let basis = reader.keep(basis).flatten();
    let tables = tables::read(&mut reader, &file);
    reader.stop_at_errors()?;
    values::read(&mut reader, &file);
    reader.stop_at_errors()?;

    let mut yearly = charges::schedule(&mut reader, &file, "charge", Topic::Bill);
    let yearly_days = reader.calendar.days.clone();
    charge_keys::link_successors(&mut yearly, &yearly_days);
    let connection = charges::schedule(&mut reader, &file, "connection", Topic::Connect);
    let fees = charges::schedule(&mut reader, &file, "fee", Topic::Fees);
    let payment = file.optional("payment", |node| payment::payment(&mut reader, node));
    let payment = reader.keep(payment).flatten();
    let mut on_connecting = Vec::new();
    reader.each(&file, "question", Node::entries, &mut |reader, node| {
        on_connecting.extend(questions::on_connecting(reader, node)?);
        Ok(())
    });
    // The rule of interest adds questions, but only under names that the file has not taken by now.
    let interest = file.optional("interest", |node| payment::interest(&mut reader, node));
    let interest = reader.keep(interest).flatten();
    let switch = reader.since_format_2(&file, "switch", |node| switch::assumptions(&reader, node));
    let switch = reader.keep(switch).flatten();
    let mut notes = reader.list(&file, "note", notes::note);
    let second_hand = reader.since_format_2(&file, "second_hand", |day| day.date());
    let second_hand = reader.keep(second_hand).flatten();
    let second_hand = if about.estimate { Some(about.valid_from) } else { second_hand };
    if let Some(day) = second_hand {
        notes.insert(0, notes::second_hand(day, &about));
    }
    let p_numbers = since_format_3(format, &file, "p_numbers", about::p_numbers);
    let p_numbers = reader.keep(p_numbers).flatten().unwrap_or_default();
    let office_postcode = since_format_3(format, &file, "office_postcode", about::postcode);
    let office_postcode = reader.keep(office_postcode).flatten();
    let degree_days = since_format_3(format, &file, "normal_year", about::normal_year);
    let degree_days = reader.keep(degree_days).flatten();
    let contact = since_format_3(format, &file, "contact", contact::contact);
    let contact = reader.keep(contact).flatten().unwrap_or_default();
    let buttons = since_format_3(format, &file, "button", contact::buttons);
    let buttons = reader.keep(buttons).flatten().unwrap_or_default();
    let towns = reader.since_format_2(&file, "towns", about::towns);
    let towns = reader.keep(towns).flatten().unwrap_or_default();
    // The link's dates are read after `yearly_days` was taken, so that a new link does not cut a
    // statement in two.
    let source_url = about::source_url(&file, &mut reader.calendar);
    let source_url = reader.keep(source_url).unwrap_or(Dated::always(about.valid_from, None));
    about.source_url = source_url.on(about.valid_from).clone();
    let rules = reader.list(&file, "rule", notes::rule);
    let examples = reader.list(&file, "example", notes::example);
    if !file.has("charge") {
        reader.errors.push(file.diagnostic(DiagnosticKind::NoCharge));
    }
    reader.stop_at_errors()?;

    let Scope { mut questions, values, own_cooling, .. } = reader.scope;
    for declaration in of_sections.iter().filter(|declaration| declaration.is_later) {
        questions.add_later(declaration.spec(about.currency_symbol()));
    }
    Ok(TariffFile {
        about,
        vat_percent,
        source_url,
        towns,
        p_numbers,
        office_postcode,
        contact,
        buttons,
        second_hand,
        days: reader.calendar.days,
        yearly_days,
        year_starts,
        states_year_start: file.has("heating_year_starts"),
        degree_days,
        questions,
        months,
        values,
        own_cooling,
        tables,
        key_count: reader.key_count,
        yearly,
        water_days: Vec::new(),
        connection,
        on_connecting,
        fees,
        payment,
        basis,
        interest,
        switch,
        notes,
        rules,
        examples,
    })
}
