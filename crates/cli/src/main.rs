//! The `varmepris` command.

mod arguments;
mod batch;
mod check;
mod export;
mod files;
mod list;
mod price;
mod tariffs;
mod terminal;

use arguments::{Arguments, Command};
use clap::Parser;
use std::{error::Error, io, process::ExitCode};
use varmepris::{Date, Section};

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
    let section = |section, request| price::section(section, &request, &[], style);
    match command {
        Command::Bill(request) => section(Section::Bill, request),
        Command::Connect(request) => section(Section::Connect, request),
        Command::Instalments(request) => section(Section::Instalments, request),
        Command::Forecast(request) => section(Section::Forecast, request),
        Command::Basis(request) => section(Section::Basis, request),
        Command::Fees(request) => section(Section::Fees, request),
        Command::Interest(request) => section(Section::Interest, request),
        Command::Switch(request) => section(Section::Switch, request),
        Command::Insights(request) => section(Section::Insights, request),
        Command::Statement { request, next } => {
            price::section(Section::Statement, &request, &next, style)
        }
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
