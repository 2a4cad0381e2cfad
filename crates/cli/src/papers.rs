//! The commands that write what a utility sends out: `sheet`, `notice`, `letters` and `board`.

use crate::{
    arguments::{BoardRequest, Letterhead, LettersRequest, NoticeRequest, SheetRequest, Style},
    built::read_logo,
    clock::today,
    diagnostics,
    exit::{CommandResult, Exit},
    files::{Inputs, NewFile, ending, with_path},
    list_input::{Console, batch_for, open_list, with_file_at_fault},
    tariffs::{self, LoadedTariff},
    terminal,
};
use serde_json::json;
use std::{
    io::{self, Write},
    path::Path,
};
use varmepris::{
    Date, Lang, Tariff,
    internal::{TariffInternals, check_bytes},
};
use varmepris_batch::{Batch, BoardPaper, Mailing};
use varmepris_papers::{
    self as papers, Homes, Letters, Made, Paper, PriceChange, Reminder, SheetOptions,
};
use varmepris_present::report::Block;
use varmepris_publish::Looks;
use varmepris_words::{DateArithmetic, join, list, say};

const HTML: [&str; 2] = ["html", "htm"];

pub(crate) fn sheet(request: &SheetRequest, style: Style) -> CommandResult {
    let lang = style.lang;
    let sender = Sender::load(&request.tariff, &request.letterhead, style)?;
    let tariff = sender.loaded.on_its_day();
    let options = SheetOptions { with_previous: request.previous, is_plain: request.plain };
    let made = papers::sheet(&sender.paper(&tariff), options)?;
    sender.write(&made, &request.out)?;

    let about = tariff.about();
    let mut lines = vec![say!(lang, SEND_WROTE_SHEET, name_of(&request.out), about.period(lang))];
    let mut first_days =
        sender.loaded.whole.periods().into_iter().map(|one| one.about().valid_from);
    if let Some(next) = first_days.find(|day| *day > about.valid_from) {
        lines.push(say!(lang, SEND_LATER_SHEET, next, next.iso()));
    }
    let result = json!({ "valid_from": about.valid_from, "valid_to": about.valid_to });
    terminal::print_result(style, &result, || lines.join("\n") + "\n")?;
    Ok(Exit::Success)
}

pub(crate) fn notice(request: &NoticeRequest, style: Style) -> CommandResult {
    let sender = Sender::load(&request.tariff, &request.letterhead, style)?;
    let change = sender.change(request.from)?;
    let homes = Homes::new(&change);
    let reminder = Reminder::new(&change, &homes, sender.today);
    let mut blocks = vec![Block::Table(homes.table())];
    blocks.extend_from_slice(&reminder.blocks);
    if let Some(out) = &request.out {
        sender.write(&papers::notice(&sender.paper(&change.after), &change, &homes), out)?;
        show_how_to_give_reason(&change, style.lang);
        blocks.push(wrote(out, style.lang));
    }
    terminal::print_result(style, &reminder, || terminal::render(&blocks))?;
    Ok(Exit::Success)
}

pub(crate) fn letters(request: &LettersRequest, style: Style) -> CommandResult {
    let lang = style.lang;
    let out = &request.out;
    let mut sender = Sender::load(&request.list.tariff, &request.letterhead, style)?;
    let change = sender.change(request.from)?;
    let input = open_list(&request.list, &mut sender.inputs)?;
    let new = sender.create(out, &["html", "htm", "xlsx"])?;
    let mailing = Mailing {
        letters: &Letters::new(sender.paper(&change.after), &change),
        recipients: &request.recipients,
        only_substantial: request.only_substantial,
        as_workbook: ending(out) == "xlsx",
    };
    let mut console = Console::new(lang);
    let batch = batch_for(&request.list, &change.before, lang);
    let summary = batch.letters(input, new.file(), &mailing, &mut console);
    console.show_status("");
    let summary = summary.map_err(|error| with_file_at_fault(error, &request.list, out))?;
    new.commit().map_err(|error| with_path(out, error))?;

    show_how_to_give_reason(&change, lang);
    terminal::print_result(style, &summary, || {
        terminal::render(&[summary.report(usize::MAX), vec![wrote(out, lang)]].concat())
    })?;
    Ok(Exit::after_failures(summary.failed))
}

pub(crate) fn board(request: &BoardRequest, style: Style) -> CommandResult {
    let lang = style.lang;
    let out = &request.out;
    let mut sender = Sender::load(&request.list.tariff, &request.letterhead, style)?;
    let change = sender.change(request.from)?;
    let input = open_list(&request.list, &mut sender.inputs)?;
    // A row with dates of its own must not pick the prices.
    let before = change.before.fixed();
    let after = change.after.fixed();
    let batch = Batch { against: Some(&after), ..batch_for(&request.list, &before, lang) };
    let mut console = Console::new(lang);
    let paper =
        batch.board_paper(input, &sender.paper(&after), request.by.as_deref(), &mut console);
    console.show_status("");
    let BoardPaper { made, customers, failed } =
        paper.map_err(|error| with_file_at_fault(error, &request.list, out))?;
    sender.write(&made, out)?;
    let result = json!({ "customers": customers, "failed": failed });
    terminal::print_result(style, &result, || terminal::render(&[wrote(out, lang)]))?;
    Ok(Exit::after_failures(failed))
}

/// The tariff and the letterhead that a command's papers are made from.
struct Sender {
    loaded: LoadedTariff,
    looks: Looks,
    /// This is the date on the papers, and the day that a deadline is held against.
    today: Option<Date>,
    inputs: Inputs,
    lang: Lang,
}

impl Sender {
    /// An example that fails stops the papers as it stops `export`, since a price is then likely wrong.
    fn load(argument: &str, letterhead: &Letterhead, style: Style) -> Result<Self, String> {
        let lang = style.lang;
        let loaded = LoadedTariff::load(argument, style)?;
        let review = check_bytes(loaded.source.as_bytes(), None, lang);
        if !review.passed() {
            return Err(diagnostics::describe(argument, &review.diagnostics, lang));
        }
        let mut inputs = Inputs::default();
        tariffs::add_as_input(argument, &mut inputs);
        let mut looks = Looks::new(letterhead.accent.as_deref(), None);
        if let Some(path) = &letterhead.logo {
            inputs.add(path, "the logo");
            looks = looks.with_logo(Some(read_logo(path, lang)?));
        }
        Ok(Self { loaded, looks, today: style.on.or_else(today), inputs, lang })
    }

    fn paper<'a>(&'a self, tariff: &'a Tariff) -> Paper<'a> {
        Paper { tariff, looks: &self.looks, today: self.today, lang: self.lang }
    }

    fn change(&self, from: Date) -> Result<PriceChange, String> {
        PriceChange::to_announce(&self.loaded.whole, from, self.lang)
            .map_err(|why| format!("--from: {why}"))
    }

    /// Refuses a name whose ending is not among `endings`, since no program would open such a file.
    fn create(&self, out: &Path, endings: &[&str]) -> io::Result<NewFile> {
        self.inputs.refuse_as_output(out)?;
        let ending = ending(out);
        if !ending.is_empty() && !endings.contains(&&*ending) {
            let endings = list(self.lang, endings.iter().map(|known| format!(".{known}")), ", ");
            return Err(io::Error::other(say!(self.lang, SEND_WRONG_ENDING, endings)));
        }
        NewFile::create(out).map_err(|error| with_path(out, error))
    }

    fn write(&self, made: &Made, out: &Path) -> io::Result<()> {
        let new = self.create(out, &HTML)?;
        let written = new.file().write_all(made.html.as_bytes());
        written.and_then(|()| new.commit()).map_err(|error| with_path(out, error))?;
        for warning in &made.warnings {
            terminal::print_to_stderr(&join!(self.lang, "! ", warning));
        }
        Ok(())
    }
}

fn name_of(path: &Path) -> String {
    path.display().to_string()
}

fn wrote(out: &Path, lang: Lang) -> Block {
    Block::Text(say!(lang, SEND_WROTE, name_of(out)))
}

fn show_how_to_give_reason(change: &PriceChange, lang: Lang) {
    if change.reason.is_empty() {
        terminal::print_to_stderr(&format!(
            "{}\n  [[note]]\n  kind = \"reason\"\n  valid_from = {}\n  text = \"…\"",
            say!(lang, SEND_REASON_IN_FILE),
            change.day
        ));
    }
}
