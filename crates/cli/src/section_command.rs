//! The command line's part for sections. Each of the engine's sections is a command of its own name.

use clap::{
    Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches, Subcommand, error::ErrorKind,
};
use varmepris::{Section, internal::PerSection};

/// The line that `--help` has for each command.
static HELP: PerSection<&str> = PerSection {
    bill: "Price a year",
    connect: "Price a connection",
    instalments: "Show the year's instalments or monthly bills",
    statement: "Work out a period's bill, and check a statement's total or what was paid on account",
    fees: "Price fees, or list them if no answers are given",
    interest: "Work out interest on a late payment",
    basis: "Work out the multi-year basis of the fixed charge",
    switch: "Compare district heating, a heat pump and today's heating over 20 years",
    insights: "See where the money goes, and what would save some",
    forecast: "Forecast the heating year from the use so far, and set it against the instalments",
};

const NEXT: &str = "next";

#[derive(Args)]
pub(crate) struct Request {
    /// A bundled id or a path
    pub tariff: String,
    /// Answers as name=value; `varmepris questions` lists them
    #[arg(value_name = "ANSWER")]
    pub answers: Vec<String>,
}

pub(crate) struct SectionCommand {
    pub section: Section,
    pub request: Request,
    /// These tariffs take over inside a statement's period. No other section has any.
    pub next: Vec<String>,
}

fn command(section: Section, help: &'static str) -> Command {
    let command = Request::augment_args(Command::new(section.name())).about(help);
    if section != Section::Statement {
        return command;
    }
    let help = "A tariff that takes over inside the period. Repeat it for each further change";
    command.arg(Arg::new(NEXT).long(NEXT).value_name("TARIFF").action(ArgAction::Append).help(help))
}

impl Subcommand for SectionCommand {
    fn augment_subcommands(parent: Command) -> Command {
        parent.subcommands(HELP.iter().map(|(section, help)| command(section, help)))
    }

    fn augment_subcommands_for_update(parent: Command) -> Command {
        Self::augment_subcommands(parent)
    }

    fn has_subcommand(name: &str) -> bool {
        Section::from_name(name).is_some()
    }
}

impl FromArgMatches for SectionCommand {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let (name, own) =
            matches.subcommand().ok_or_else(|| Error::new(ErrorKind::MissingSubcommand))?;
        let section =
            Section::from_name(name).ok_or_else(|| Error::new(ErrorKind::InvalidSubcommand))?;
        let next = own.try_get_many::<String>(NEXT).ok().flatten().into_iter().flatten();
        Ok(Self {
            section,
            request: Request::from_arg_matches(own)?,
            next: next.cloned().collect(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
