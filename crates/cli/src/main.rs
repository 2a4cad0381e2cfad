//! The `varmepris` command.

mod arguments;
mod batch;
mod built;
mod check;
mod clock;
mod diagnostics;
mod exit;
mod export;
mod files;
mod folder;
mod list;
mod list_input;
mod papers;
mod price;
mod regulator;
mod section_command;
mod site;
mod table;
mod tariffs;
mod terminal;
mod wrap;

use arguments::{Arguments, Command};
use clap::Parser;
use exit::{CommandResult, Exit};
use std::{error::Error, io, process::ExitCode};

/// Each row of a customer list makes many small allocations, which the system's allocator is slower at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let exit = match run(Arguments::parse()) {
        Ok(exit) => exit,
        // Whoever reads the output, such as `head`, has had enough.
        Err(error) if is_broken_pipe(&*error) => Exit::Success,
        Err(error) => {
            terminal::print_to_stderr(&error.to_string());
            Exit::BadInput
        }
    };
    exit.into()
}

fn is_broken_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn run(Arguments { command, style }: Arguments) -> CommandResult {
    match command {
        Command::Section(command) => price::section(&command, style),
        Command::History(request) => price::history(&request, style),
        Command::Compare { tariffs_and_answers } => price::compare(&tariffs_and_answers, style),
        Command::Questions { request, section } => price::questions(section, &request, style),
        Command::Prices { tariff } => price::price_list(&tariff, style),
        Command::List => list::run(style),
        Command::Check { files } => check::run(&files, style),
        Command::Batch(request) => batch::price(&request, style),
        Command::Impact(request) => batch::impact(&request, style),
        Command::Solve(request) => batch::solve(&request, style),
        Command::Sheet(request) => papers::sheet(&request, style),
        Command::Notice(request) => papers::notice(&request, style),
        Command::Letters(request) => papers::letters(&request, style),
        Command::Board(request) => papers::board(&request, style),
        Command::Export(request) => export::run(&request, style.lang),
        Command::Regulator(request) => regulator::run(&request, style),
        Command::Site(request) => site::run(&request, style),
    }
}
