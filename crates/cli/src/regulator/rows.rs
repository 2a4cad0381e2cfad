//! Finds the regulator's columns by their headings, and reads each row's utility and figures.

use super::{cells::Cells, fit::Figures, names::plain_name};
use std::ops::RangeInclusive;
use varmepris::{Decimal, internal::P_NUMBERS};
use varmepris_publish::slug;
use varmepris_website::page_id;
use varmepris_words::typed::{self, Reading};

const P_NUMBER: &str = "PNummer";
const NAME: &str = "Fjernvarmeforsyning";
const POSTCODE: &str = "Postnr.";
const PER_MWH: &str = "MWhPrisInklMoms";
// The regulator spells "forbruger" like this.
const FLAT: &str = "SamletForbugerprisBeboelseslejlighedInklMoms";
const HOUSE: &str = "SamletForbugerprisEnfamilieshusInklMoms";

/// A figure outside these is in another unit, or has had its thousands taken for decimals.
const LIKELY_PER_MWH: RangeInclusive<i64> = 5..=10_000;
const LIKELY_PER_YEAR: RangeInclusive<i64> = 200..=200_000;

/// One row of the table.
pub(super) struct Row {
    pub number: usize,
    pub written_name: String,
    pub name: String,
    /// No other utility in the table has the same id.
    pub id: String,
    pub p_number: PNumber,
    pub postcode: Option<u16>,
    /// The three figures, or what is wrong with them.
    pub figures: Result<Figures, String>,
    pub sharing: Sharing,
    has_too_many_cells: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PNumber {
    NoColumn,
    Unreadable,
    Given(u64),
}

/// What a row has in common with other rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sharing {
    Nothing,
    /// Another utility has its number, so the number cannot say who either is.
    Number,
    /// Another row is for the same utility and has other prices, and nothing says who pays which.
    Utility,
    /// An earlier row is for the same utility and has the same prices.
    Repeat,
}

/// The index of each column that is read.
struct Columns {
    count: usize,
    name: usize,
    per_mwh: usize,
    flat: usize,
    house: usize,
    p_number: Option<usize>,
    postcode: Option<usize>,
}

/// Returns what a heading is compared by. Case, gaps and the regulator's misspelling do not count.
fn key(heading: &str) -> String {
    slug(heading).replace('-', "").replace("forbruger", "forbuger")
}

impl Columns {
    fn find(headings: &[String]) -> Result<Self, String> {
        let optional = |wanted: &str| {
            let mut found =
                (0..headings.len()).filter(|index| key(&headings[*index]) == key(wanted));
            match (found.next(), found.next()) {
                (_, Some(_)) => {
                    Err(format!("two columns are headed {wanted}. Delete the wrong one."))
                }
                (index, None) => Ok(index),
            }
        };
        let required = |wanted: &str| {
            optional(wanted)?.ok_or_else(|| {
                format!(
                    "this is not the regulator's table as Varmepris knows it, since it has no heading {wanted}. \
                     It needs {NAME}, {PER_MWH}, {FLAT} and {HOUSE}. If a column has only been renamed, give it its old heading."
                )
            })
        };
        Ok(Self {
            count: headings.len(),
            name: required(NAME)?,
            per_mwh: required(PER_MWH)?,
            flat: required(FLAT)?,
            house: required(HOUSE)?,
            p_number: optional(P_NUMBER)?,
            postcode: optional(POSTCODE)?,
        })
    }
}

pub(super) fn read(table: &[Cells]) -> Result<Vec<Row>, String> {
    // Someone may have put a title above the headings.
    let is_headings = |row: &Cells| row.texts.iter().any(|text| key(text) == key(PER_MWH));
    let table = &table[table.iter().position(is_headings).unwrap_or(0)..];
    let (headings, rest) = table.split_first().ok_or("the file is empty.")?;
    let columns = Columns::find(&headings.texts)?;
    let mut rows: Vec<Row> = rest.iter().map(|cells| Row::read(cells, &columns)).collect();
    for index in 0..rows.len() {
        rows[index].sharing = sharing(&rows, index);
    }
    tell_ids_apart(&mut rows);
    Ok(rows)
}

impl Row {
    fn read(cells: &Cells, columns: &Columns) -> Self {
        let cell = |index: usize| cells.texts.get(index).map_or("", String::as_str);
        let p_number = match columns.p_number.map(|index| whole_number(cell(index))) {
            None => PNumber::NoColumn,
            Some(Some(number)) if P_NUMBERS.contains(&number) => PNumber::Given(number),
            Some(_) => PNumber::Unreadable,
        };
        let postcode =
            columns.postcode.and_then(|index| whole_number(cell(index))?.try_into().ok());
        let name = plain_name(cell(columns.name));
        let has_too_many_cells =
            cells.texts.iter().skip(columns.count).any(|text| !text.is_empty());
        let figures = || {
            if has_too_many_cells {
                return Err("the row has more cells than there are headings.".to_owned());
            }
            if name.is_empty() {
                return Err("the row has no name.".to_owned());
            }
            Ok(Figures {
                per_mwh: figure(cell(columns.per_mwh), "a MWh", LIKELY_PER_MWH)?,
                flat: figure(cell(columns.flat), "the flat", LIKELY_PER_YEAR)?,
                house: figure(cell(columns.house), "the house", LIKELY_PER_YEAR)?,
            })
        };
        Self {
            number: cells.number,
            written_name: cell(columns.name).to_owned(),
            id: page_id(&slug(&name)),
            p_number,
            postcode: postcode.filter(|postcode| (1000..=9999).contains(postcode)),
            figures: figures(),
            sharing: Sharing::Nothing,
            has_too_many_cells,
            name,
        }
    }

    /// Whether the row stands for a utility. A footnote, a mean or a shifted row does not.
    pub(super) fn is_utility(&self) -> bool {
        let has_identity = matches!(self.p_number, PNumber::Given(_)) || self.postcode.is_some();
        has_identity && !self.name.is_empty() && !self.has_too_many_cells
    }

    /// Returns the number that the utility can be matched by.
    pub(super) fn own_p_number(&self) -> Option<u64> {
        match self.p_number {
            PNumber::Given(number) if self.sharing != Sharing::Number => Some(number),
            _ => None,
        }
    }

    pub(super) fn why_unmatched(&self) -> Option<&'static str> {
        if self.sharing == Sharing::Number {
            Some("another row has the same PNummer.")
        } else if self.p_number == PNumber::Unreadable {
            Some("its PNummer is not ten digits.")
        } else {
            None
        }
    }

    fn is_same_utility(&self, other: &Self) -> bool {
        self.id == other.id && self.p_number == other.p_number && self.postcode == other.postcode
    }
}

/// Reads a P-number or a postcode, which a spreadsheet may have given the prices' thousands marks
/// or decimals. One with an exponent has lost digits, and is not read.
fn whole_number(text: &str) -> Option<u64> {
    let (Reading::Sure(number, _) | Reading::Either { thousands: number, .. }, unit) =
        typed::number_with_unit(text).ok()?;
    if unit.is_empty() && number.is_integer() { number.try_into().ok() } else { None }
}

/// Reads a price. No price in the table has three decimals, so `13.618` is thousands.
fn figure(text: &str, of: &str, likely: RangeInclusive<i64>) -> Result<Decimal, String> {
    let missing = || format!("the table has no price for {of}.");
    let number = match typed::number_with_unit(text) {
        Ok((Reading::Sure(number, _) | Reading::Either { thousands: number, .. }, unit))
            if unit.is_empty() || typed::means_unit(unit, "kr.") =>
        {
            number
        }
        _ if matches!(text, "" | "-" | "–") => return Err(missing()),
        _ => return Err(format!("the price for {of}, “{text}”, is not a number.")),
    };
    if number.is_zero() {
        Err(missing())
    } else if number < (*likely.start()).into() || number > (*likely.end()).into() {
        Err(format!("the price for {of}, {text} kr., cannot be right."))
    } else {
        Ok(number)
    }
}

fn sharing(rows: &[Row], index: usize) -> Sharing {
    let row = &rows[index];
    let is_twin = |other: &Row| other.number != row.number && other.is_same_utility(row);
    let has_its_number = |other: &Row| {
        matches!(row.p_number, PNumber::Given(_))
            && other.p_number == row.p_number
            && !other.is_same_utility(row)
    };
    if rows.iter().any(|other| is_twin(other) && other.figures != row.figures) {
        Sharing::Utility
    } else if rows[..index].iter().any(is_twin) {
        Sharing::Repeat
    } else if rows.iter().any(has_its_number) {
        Sharing::Number
    } else {
        Sharing::Nothing
    }
}

/// Adds the postcode to the ids of utilities that have the same name, and then the number if they
/// also have the same postcode.
fn tell_ids_apart(rows: &mut [Row]) {
    let endings: [fn(&Row) -> Option<String>; 2] = [
        |row| Some(row.postcode?.to_string()),
        |row| match row.p_number {
            PNumber::Given(number) => Some(number.to_string()),
            _ => Some(format!("r{}", row.number)),
        },
    ];
    for ending in endings {
        let clashes =
            |row: &Row| rows.iter().any(|other| other.id == row.id && !other.is_same_utility(row));
        let clashing: Vec<bool> = rows.iter().map(clashes).collect();
        for (row, _) in rows.iter_mut().zip(clashing).filter(|(_, clashes)| *clashes) {
            if let Some(ending) = ending(row) {
                row.id = format!("{}-{ending}", row.id);
            }
        }
    }
}
