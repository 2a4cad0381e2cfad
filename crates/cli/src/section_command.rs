//! Makes each of the engine's sections a command of the same name.

use clap::{
    Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches, Subcommand, error::ErrorKind,
};
use varmepris::{Section, internal::PerSection};

/// What `--help` has for a section's command.
struct Help {
    /// The commands are listed in this order, ahead of those that are not sections.
    index: usize,
    text: &'static str,
}

const fn help(index: usize, text: &'static str) -> Help {
    Help { index, text }
}

static HELP: PerSection<Help> = PerSection {
    bill: help(0, "Price a year"),
    connect: help(1, "Price a connection"),
    instalments: help(2, "Show the year's instalments or monthly bills"),
    forecast: help(
        3,
        "Forecast the heating year from the use so far, and set it against the instalments",
    ),
    statement: help(4, "Work out a period's bill, and check a statement by its lines or its total"),
    basis: help(5, "Work out the multi-year basis of the fixed charge"),
    fees: help(6, "Price fees, or list them if no answers are given"),
    interest: help(7, "Work out interest on a late payment"),
    switch: help(8, "Compare district heating, a heat pump and today's heating over 20 years"),
    insights: help(9, "See what better cooling would save, and where the money goes"),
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

fn command(section: Section, help: &Help) -> Command {
    let command = Request::augment_args(Command::new(section.name()))
        .about(help.text)
        .display_order(help.index);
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
