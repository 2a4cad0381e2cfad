//! A whole tariff file, part by part.

use crate::{
    model::{built_in::Declaration, dated::Dated, file::TariffFile, standard, terms::Topic},
    reading::{
        about, charge_keys, charges, dates::Calendar, diagnostic::Fault, formula::scope::Scope,
        notes, payment, questions, reader::Reader, switch, toml::node::Node, values,
    },
};
use varmepris_words::messages as m;

/// `of_sections` are the sections' own questions. The file cannot take the names of the first ones.
pub(crate) fn read(file: Node<'_>, of_sections: &[&Declaration]) -> Result<TariffFile, Vec<Fault>> {
    let format = about::format(&file).map_err(|fault| vec![fault])?;
    let (mut about, year_starts) = about::read(&file).map_err(|fault| vec![fault])?;
    let mut calendar = Calendar::new(format, &about);
    let vat_percent = about::vat_percent(&file, &mut calendar).map_err(|fault| vec![fault])?;
    about.vat_percent = *vat_percent.on(about.valid_from);
    let (questions, months) = standard::questions(of_sections, about.currency_symbol());
    let mut reader = Reader {
        lang: file.lang,
        format,
        calendar,
        scope: Scope { questions, ..Scope::default() },
        prices_include_vat: about.prices_include_vat,
        currency: about.currency.clone(),
        key_count: 0,
        faults: Vec::new(),
    };

    // Names come first: one that is broken would be reported again wherever it is used.
    reader.each(&file, "question", Node::entries, &mut questions::read);
    let basis = file.optional("basis", |node| payment::basis(&mut reader, node));
    let basis = reader.keep(basis).flatten();
    let tables = values::tables(&mut reader, &file);
    reader.stop_at_faults()?;
    values::values(&mut reader, &file);
    reader.stop_at_faults()?;

    let mut yearly = charges::schedule(&mut reader, &file, "charge", Topic::Bill);
    let yearly_days = reader.calendar.days.clone();
    charge_keys::link_successors(&mut yearly, &yearly_days);
    let connection = charges::schedule(&mut reader, &file, "connection", Topic::Connect);
    let fees = charges::schedule(&mut reader, &file, "fee", Topic::Fees);
    let payment = file.optional("payment", |node| payment::payment(&mut reader, node));
    let payment = reader.keep(payment).flatten();
    let mut on_connecting = Vec::new();
    reader.each(&file, "question", Node::entries, &mut |reader, node| {
        questions::on_connecting(reader, node).map(|found| on_connecting.extend(found))
    });
    // After the file's own names, which its questions must leave to them.
    let interest = file.optional("interest", |node| payment::interest(&mut reader, node));
    let interest = reader.keep(interest).flatten();
    let switch = reader.since_format_2(&file, "switch", |node| switch::assumptions(&reader, node));
    let switch = reader.keep(switch).flatten();
    let mut notes = reader.list(&file, "note", notes::note);
    let second_hand = reader.since_format_2(&file, "second_hand", |day| day.date());
    let second_hand = reader.keep(second_hand).flatten();
    if let Some(day) = second_hand {
        notes.insert(0, notes::second_hand(day));
    }
    let towns = reader.since_format_2(&file, "towns", about::towns);
    let towns = reader.keep(towns).flatten().unwrap_or_default();
    // After the yearly charges, since a new link does not cut a statement in two.
    let source_url = about::source_url(&file, &mut reader.calendar);
    let source_url = reader.keep(source_url).unwrap_or(Dated::always(about.valid_from, None));
    about.source_url = source_url.on(about.valid_from).clone();
    let rules = reader.list(&file, "rule", notes::rule);
    let examples = reader.list(&file, "example", notes::example);
    if !file.has("charge") {
        reader.faults.push(file.complain(&m::FILE_NO_CHARGE));
    }
    reader.stop_at_faults()?;

    let Scope { mut questions, values, own_cooling, .. } = reader.scope;
    for declaration in of_sections.iter().filter(|declaration| declaration.is_later) {
        questions.add_later(declaration.spec(about.currency_symbol()));
    }
    Ok(TariffFile {
        about,
        vat_percent,
        source_url,
        towns,
        second_hand,
        days: reader.calendar.days,
        yearly_days,
        year_starts,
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
