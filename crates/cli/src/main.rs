//! The `varmepris` command.

mod arguments;
mod batch;
mod check;
mod export;
mod files;
mod list;
mod price;
mod section_command;
mod tariffs;
mod terminal;

use arguments::{Arguments, Command};
use clap::Parser;
use std::{error::Error, io, process::ExitCode};
use varmepris::Date;

/// A customer list is allocated on one thread and freed on another, which the system's does slowly.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `Ok(false)` is bad input that has already been reported.
type CommandResult = Result<bool, Box<dyn Error>>;

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(2),
        // Whoever reads the output, such as `head`, has had enough.
        Err(error)
            if error
                .downcast_ref::<io::Error>()
                .is_some_and(|io| io.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            terminal::complain(&error.to_string());
            ExitCode::from(2)
        }
    }
}

fn run(Arguments { command, style }: Arguments) -> CommandResult {
    match command {
        Command::Section(command) => price::section(&command, style),
        Command::History(request) => price::history(&request, style),
        Command::Compare { tariffs_and_answers } => price::compare(&tariffs_and_answers, style),
        Command::Questions { request, section } => price::questions(section, &request, style),
        Command::Prices { tariff } => price::list(&tariff, style),
        Command::List => list::run(style),
        Command::Check { files } => check::run(&files, style),
        Command::Batch(request) => batch::price(&request, style),
        Command::Impact(request) => batch::impact(&request, style),
        Command::Solve(request) => batch::solve(&request, style),
        Command::Export(request) => export::run(&request, style.lang),
    }
}

fn today() -> Option<Date> {
    // New prices take over at midnight where the user is.
    let now = time::OffsetDateTime::now_local().unwrap_or_else(|_| time::OffsetDateTime::now_utc());
    Date::new(now.year(), now.month().into(), now.day())
}
