//! The command line. clap shows the doc comments on its commands and fields as `--help`.

use crate::section_command::{Request, SectionCommand};
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;
use varmepris::internal::Tool;
use varmepris::{Date, Lang, Section};
use varmepris_present::folds::optional_sections;
use varmepris_words::typed::Mark;

/// Prices district heating from a tariff file, to the øre.
#[derive(Parser)]
#[command(
    name = "varmepris",
    version,
    after_help = "Example: varmepris bill rmu-2024 heat_mwh=18.1 living_area_m2=130"
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub style: Style,
}

// These options hold for every command.
#[derive(Args, Clone, Copy)]
pub(crate) struct Style {
    /// Print JSON in place of a table
    #[arg(long, global = true)]
    pub json: bool,
    /// Language of labels, messages and numbers: da or en
    #[arg(long, global = true, default_value = "en", value_parser = parse_lang)]
    pub lang: Lang,
    /// The day to price by, today unless given. Write TARIFF@DATE to give one tariff its own
    #[arg(long, global = true, value_name = "DATE", value_parser = parse_date)]
    pub on: Option<Date>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Section(SectionCommand),
    /// Price a year in each of the tariff's periods
    History(Request),
    /// Price one home under several tariffs, or under one on several days
    Compare {
        /// Two or more tariffs, such as ours.toml@2026-01-01 ours.toml@2027-01-01, then answers as name=value
        #[arg(required = true, value_name = "TARIFF|ANSWER")]
        tariffs_and_answers: Vec<String>,
    },
    /// List the bundled tariffs
    List,
    /// List the questions that apply, given the answers so far
    Questions {
        #[command(flatten)]
        request: Request,
        /// The command whose questions to list
        #[arg(long = "for", value_name = "COMMAND", default_value = "bill", value_parser = parse_section)]
        section: Section,
    },
    /// Print a tariff as a price list
    Prices {
        /// A bundled id or a path
        tariff: String,
    },
    /// Check tariff files and run their examples
    Check {
        /// Paths or bundled ids
        #[arg(required = true, value_name = "FILE")]
        files: Vec<String>,
    },
    /// Price a customer list
    Batch(BatchRequest),
    /// Show a customer list's revenue by charge, and who gains and loses by other prices
    Impact(BatchRequest),
    /// Find the price of one charge that gives a revenue from a customer list
    Solve(SolveRequest),
    /// Write the tariff sheet as an HTML file that prints on A4
    Sheet(SheetRequest),
    /// Write the notice of new prices, and say whether the rise looks substantial
    Notice(NoticeRequest),
    /// Write a letter about new prices to each customer of a list
    Letters(LettersRequest),
    /// Write a paper for the board on what new prices do to a customer list
    Board(BoardRequest),
    /// Write a folder to upload: the widget, an iframe page, an offline page and the snippet
    Export(ExportRequest),
    /// Write an estimated tariff for each utility in the regulator's table
    Regulator(RegulatorRequest),
    /// Write a static site with a page for each utility
    Site(SiteRequest),
}

#[derive(Args)]
pub(crate) struct ListRequest {
    /// A bundled id or a path
    pub tariff: String,
    /// A CSV file or an .xlsx workbook with a customer on each row, or - for standard input
    pub customers: PathBuf,
    /// The list's decimal mark, where the list does not show it: comma or point
    #[arg(long, value_name = "MARK", value_parser = parse_mark)]
    pub decimal: Option<Mark>,
    /// Say which answer a column holds, as in "Forbrug=heat_kwh". With no answer, it passes through. The third column is also #3
    #[arg(long = "column", value_name = "HEADING=ANSWER", value_parser = parse_column)]
    pub columns: Vec<(String, String)>,
    /// The workbook's sheet to read. Default: the one with the best headings
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
}

#[derive(Args)]
pub(crate) struct BatchRequest {
    #[command(flatten)]
    pub list: ListRequest,
    /// A proposed tariff to set against it, or another day's prices as TARIFF@DATE
    #[arg(long, value_name = "TARIFF")]
    pub against: Option<String>,
    /// Write the priced list to a file: a workbook if it ends in .xlsx, else CSV that Excel opens with æ, ø and å
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct SolveRequest {
    #[command(flatten)]
    pub list: ListRequest,
    /// The revenue that is needed, without VAT
    #[arg(long, value_name = "AMOUNT")]
    pub revenue: String,
    /// The yearly charge whose price is to give it, by its label or id
    #[arg(long)]
    pub charge: String,
}

#[derive(Args)]
pub(crate) struct Letterhead {
    /// A PNG, JPEG, WebP or SVG of at most 100 KB
    #[arg(long, value_name = "FILE")]
    pub logo: Option<PathBuf>,
    /// The colour of the line under the logo, as #rrggbb
    #[arg(long, value_name = "COLOUR", value_parser = parse_colour)]
    pub accent: Option<String>,
}

#[derive(Args)]
pub(crate) struct SheetRequest {
    /// A bundled id or a path. The sheet has today's prices, or those of --on
    pub tariff: String,
    /// The HTML file to write
    #[arg(long, value_name = "FILE")]
    pub out: PathBuf,
    /// Show the previous period's prices beside the new
    #[arg(long)]
    pub previous: bool,
    /// Write only text and tables, to paste into a website's editor or into Word
    #[arg(long, conflicts_with_all = ["logo", "accent"])]
    pub plain: bool,
    #[command(flatten)]
    pub letterhead: Letterhead,
}

#[derive(Args)]
pub(crate) struct NoticeRequest {
    /// A bundled id or a path
    pub tariff: String,
    /// The first day of the new prices
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    pub from: Date,
    /// The HTML file to write. Without it, only the reminder is printed
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub letterhead: Letterhead,
}

#[derive(Args)]
pub(crate) struct LettersRequest {
    #[command(flatten)]
    pub list: ListRequest,
    /// The first day of the new prices
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    pub from: Date,
    /// An HTML file with a page for each customer, or an .xlsx workbook for mail merge
    #[arg(long, value_name = "FILE")]
    pub out: PathBuf,
    /// Write only to the customers for whom the rise is substantial
    #[arg(long)]
    pub only_substantial: bool,
    /// Say that a column holds the customer's number, name, care_of, street, postcode or town, as in "Ejer=name". With no part, it stays off the letters
    #[arg(long = "recipient", value_name = "HEADING=PART", value_parser = parse_recipient)]
    pub recipients: Vec<(String, String)>,
    #[command(flatten)]
    pub letterhead: Letterhead,
}

#[derive(Args)]
pub(crate) struct BoardRequest {
    #[command(flatten)]
    pub list: ListRequest,
    /// The first day of the new prices
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    pub from: Date,
    /// The HTML file to write
    #[arg(long, value_name = "FILE")]
    pub out: PathBuf,
    /// The column to give totals by, such as a district
    #[arg(long, value_name = "HEADING")]
    pub by: Option<String>,
    #[command(flatten)]
    pub letterhead: Letterhead,
}

#[derive(Args)]
pub(crate) struct ExportRequest {
    /// Paths or bundled ids. The snippet and the iframe page show the first
    #[arg(required = true, value_name = "TARIFF")]
    pub tariffs: Vec<String>,
    /// The folder to write
    #[arg(long, value_name = "FOLDER", default_value = "varmepris")]
    pub out: PathBuf,
    /// The calculator's accent colour, as #rrggbb
    #[arg(long, value_name = "COLOUR", value_parser = parse_colour)]
    pub accent: Option<String>,
    /// The sections to show under the price, such as bill,connect,prices. Default: all
    #[arg(long, value_name = "NAMES", value_parser = parse_sections)]
    pub sections: Option<String>,
    /// Show one tool alone: price, forecast, statement, switch, cooling, connect or prices
    #[arg(long, value_name = "NAME", value_parser = parse_tool, conflicts_with = "sections")]
    pub tool: Option<Tool>,
    /// A PNG, JPEG, WebP or SVG of at most 100 KB, for the ready page, the offline page and the tariff sheet
    #[arg(long, value_name = "FILE")]
    pub logo: Option<PathBuf>,
    /// Take the widget from this dist folder, not from the command itself
    #[arg(long, value_name = "FOLDER")]
    pub dist: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct RegulatorRequest {
    /// Forsyningstilsynet's table of prices, as CSV or as an .xlsx workbook
    #[arg(value_name = "FILE")]
    pub table: PathBuf,
    /// The day that the table's prices are for, such as 2026-08-01
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    pub as_of: Date,
    /// The folder to write the tariffs in
    #[arg(long, value_name = "FOLDER")]
    pub out: PathBuf,
}

#[derive(Args)]
pub(crate) struct SiteRequest {
    /// Tariff files, folders of them, or bundled ids
    #[arg(value_name = "TARIFF|FOLDER", required_if_eq("only", "true"))]
    pub tariffs: Vec<String>,
    /// The folder to write. A site that is there already is replaced
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Leave out the bundled tariffs
    #[arg(long)]
    pub only: bool,
    /// The name of whoever publishes the site
    #[arg(long, value_name = "TEXT", value_parser = parse_text)]
    pub name: Option<String>,
    /// A PNG, JPEG, WebP or SVG of at most 100 KB
    #[arg(long, value_name = "FILE")]
    pub logo: Option<PathBuf>,
    /// Where visitors report a wrong price: an e-mail address or a web address
    #[arg(long, value_name = "ADDRESS", value_parser = parse_text)]
    pub contact: Option<String>,
    /// The address that the site will have. With it, there is a sitemap.xml
    #[arg(long, value_name = "URL", value_parser = parse_base_url)]
    pub base_url: Option<String>,
    /// Take the scripts from this dist folder, not from the command itself
    #[arg(long, value_name = "FOLDER")]
    pub dist: Option<PathBuf>,
}

fn parse_text(text: &str) -> Result<String, &'static str> {
    let text = text.trim();
    if text.is_empty() {
        Err("write something, or leave the option out")
    } else {
        Ok(text.to_owned())
    }
}

/// Returns the address with a `/` at its end, so that a page's path can follow it.
fn parse_base_url(text: &str) -> Result<String, &'static str> {
    let address = text.trim_end_matches('/');
    let is_web = address.starts_with("https://") || address.starts_with("http://");
    if is_web && !address.contains([' ', '?', '#']) {
        Ok(format!("{address}/"))
    } else {
        Err("write the whole address of the front page, such as https://example.org/varme/")
    }
}

fn parse_lang(text: &str) -> Result<Lang, &'static str> {
    Lang::from_tag(text).ok_or("use da or en")
}

pub(crate) fn parse_date(text: &str) -> Result<Date, &'static str> {
    Date::parse(text).ok_or("write a real date, such as 2027-01-01")
}

fn parse_section(text: &str) -> Result<Section, &'static str> {
    Section::from_name(text).ok_or(
        "use bill, connect, instalments, statement, basis, fees, interest, switch or insights",
    )
}

fn parse_mark(text: &str) -> Result<Mark, &'static str> {
    match text {
        "comma" => Ok(Mark::Comma),
        "point" => Ok(Mark::Point),
        _ => Err("use comma or point"),
    }
}

/// Returns the heading and the name of the answer.
fn parse_column(text: &str) -> Result<(String, String), &'static str> {
    match text.rsplit_once('=') {
        Some((heading, answer)) if !heading.trim().is_empty() => {
            Ok((heading.to_owned(), answer.trim().to_owned()))
        }
        _ => Err("write it as HEADING=ANSWER, such as Forbrug=heat_mwh"),
    }
}

fn parse_recipient(text: &str) -> Result<(String, String), &'static str> {
    parse_column(text).map_err(|_| "write it as HEADING=PART, such as Ejer=name")
}

fn parse_colour(text: &str) -> Result<String, &'static str> {
    if varmepris_publish::is_colour(text) {
        Ok(text.to_owned())
    } else {
        Err("write it as #rrggbb")
    }
}

fn parse_tool(text: &str) -> Result<Tool, String> {
    Tool::named(text).ok_or_else(|| format!("use one of {}", Tool::ALL.map(Tool::name).join(", ")))
}

/// Returns the names with spaces between them, as the element's attribute has them.
fn parse_sections(text: &str) -> Result<String, String> {
    let known: Vec<&str> = optional_sections(None).iter().map(|section| section.name).collect();
    let names: Vec<&str> = text.split([',', ' ']).filter(|name| !name.is_empty()).collect();
    match names.iter().find(|name| !known.contains(name)) {
        Some(name) => Err(format!("{name} is no section. Choose among {}", known.join(", "))),
        None => Ok(names.join(" ")),
    }
}

/// Splits each argument into the name and the value of an answer.
pub(crate) fn parse_answers(arguments: &[String]) -> Result<Vec<(&str, &str)>, String> {
    let pairs = arguments.iter().map(|argument| {
        argument.split_once('=').ok_or_else(|| {
            format!("{argument}: write an answer as name=value, such as heat_mwh=18.1")
        })
    });
    pairs.collect()
}
