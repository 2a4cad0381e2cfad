//! A table of supply temperatures and their limits, pasted from a spreadsheet or a PDF.
//!
//! It may run down or across, in several blocks, or come as one figure to a line. Each layout is
//! tried. The right one is that in which every supply temperature stands once, and is well above
//! its limits.

use std::collections::BTreeSet;
use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

/// A cell holds one figure, or the two ends of a range such as `50–55`.
type Cell = Vec<Decimal>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Row {
    pub supply: Decimal,
    /// There is one limit, or else the two ends of a neutral band.
    pub limits: Vec<Decimal>,
    /// The row ends a range, just before the temperature at which the next one starts.
    is_before_edge: bool,
}

impl Row {
    /// Whatever the headings say, the return and the cooling add up to the supply.
    fn adds_up(&self) -> bool {
        let [first, second] = self.limits[..] else { return false };
        (first + second - self.supply).abs() <= Decimal::ONE
    }
}

/// The water is always cooled by at least this many degrees.
const LEAST_GAP: u8 = 5;
/// A figure above this, such as the year in a heading, is not a temperature.
const HOTTEST: u8 = 150;
const COLDEST_SUPPLY: u8 = 50;
/// A range ends this much before the next, if the table has them meet. Meters show tenths of a degree.
const EDGE_GAP: Decimal = Decimal::from_parts(1, 0, 0, false, 1);

/// What a table's limits are limits of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    Return,
    Cooling,
}

#[derive(Default)]
pub(crate) struct Pasted {
    pub rows: Vec<Row>,
    /// This temperature ends one range and starts the next, and is taken to belong to the next.
    pub shared_edge: Option<Decimal>,
    /// The table had both the return and the cooling, and only the wanted one is kept.
    pub has_both_measures: bool,
    /// The table's heading names only the other measure.
    pub is_of_other_measure: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Unreadable {
    NoSureLayout,
    /// The two limits are the return and the cooling, and nothing says which is which.
    NeedsHeadings,
}

pub(crate) fn read(text: &str, wanted: Measure) -> Result<Pasted, Unreadable> {
    let mut rows = only_reading(text).ok_or(Unreadable::NoSureLayout)?;
    let shared_edge = rows.iter().find(|row| row.is_before_edge).map(|row| row.supply + EDGE_GAP);
    let all_add_up = rows.iter().all(Row::adds_up);
    let has_two_limits = rows.iter().all(|row| row.limits.len() == 2);

    let in_text = measures(text);
    // A title may speak of cooling over two columns for the return, so a heading's line is surer.
    let in_heading = text.lines().map(measures).rfind(|named| named.len() == 2);
    let columns =
        in_heading.or_else(|| all_add_up.then(|| in_text.clone())).filter(|_| has_two_limits);
    let kept = match columns {
        Some(columns) if columns.len() == 2 => {
            columns.iter().position(|measure| *measure == wanted)
        }
        Some(_) if rows.len() > 1 => return Err(Unreadable::NeedsHeadings),
        _ => None,
    };
    if let Some(index) = kept {
        rows.iter_mut().for_each(|row| row.limits = vec![row.limits[index]]);
    }
    let is_of_other_measure = matches!(in_text[..], [only] if only != wanted);
    Ok(Pasted { rows, shared_edge, has_both_measures: kept.is_some(), is_of_other_measure })
}

/// Returns the measures that a text names, in the order in which it last names them.
fn measures(text: &str) -> Vec<Measure> {
    let text = text.to_lowercase();
    let stems =
        [(Measure::Return, ["retur", "tilbageløb"]), (Measure::Cooling, ["afkøl", "cooling"])];
    let last_mention = |(measure, stems): (Measure, [&str; 2])| {
        Some((stems.iter().filter_map(|stem| text.rfind(stem)).max()?, measure))
    };
    let mut named: Vec<_> = stems.into_iter().filter_map(last_mention).collect();
    named.sort_by_key(|(offset, _)| *offset);
    named.into_iter().map(|(_, measure)| measure).collect()
}

/// Returns `None` unless there is exactly one way to read the table.
fn only_reading(text: &str) -> Option<Vec<Row>> {
    let lines: Vec<Vec<Cell>> = text.lines().map(cells).filter(|line| !line.is_empty()).collect();
    let all = lines.concat();
    let in_lines_of = |length| all.chunks(length).map(<[Cell]>::to_vec).collect::<Vec<_>>();
    let mut readings: Vec<Vec<Row>> = Vec::new();
    // A row has a supply temperature, and one limit or two.
    for width in [2, 3] {
        readings.extend(across(&lines, width));
        if all.is_empty() || !all.len().is_multiple_of(width) {
            continue;
        }
        // A PDF may give one whole column after another, with its line breaks anywhere.
        readings.extend(across(&in_lines_of(all.len() / width), width));
        let is_side_by_side = lines.iter().any(|line| line.len() > width);
        let downward = rows(&in_lines_of(width));
        readings.extend(downward.filter(|rows| !is_side_by_side || are_all_supplies(rows)));
    }
    readings.dedup();
    let adds_up = |rows: &Vec<Row>| rows.iter().all(Row::adds_up);
    if readings.iter().any(adds_up) {
        readings.retain(adds_up);
    }
    if readings.len() == 1 { readings.pop() } else { None }
}

/// A line of four figures may be two rows side by side, or one row with three limits. In the second
/// case a limit is taken for a supply temperature, and this check notices that it is too cold.
fn are_all_supplies(rows: &[Row]) -> bool {
    let highest_limit = rows.iter().flat_map(|row| &row.limits).max();
    rows.iter().all(|row| row.supply >= COLDEST_SUPPLY.into() && Some(&row.supply) > highest_limit)
}

fn cells(line: &str) -> Vec<Cell> {
    let line = line.replace(['–', '−'], "-").replace("°C", "").replace("ºC", "").replace('°', "");
    // A range stays one word even if it is written `60 - 64` or `60 til 64`.
    let line = line.to_lowercase().replace(" til ", "-").replace(" to ", "-");
    let line = line.split('-').map(|piece| piece.trim_matches(' ')).collect::<Vec<_>>().join("-");
    let words = line.split(|c: char| c.is_whitespace() || c == ';' || c == '|');
    words.filter_map(cell).collect()
}

/// Returns `None` for a word that is no temperature.
fn cell(word: &str) -> Option<Cell> {
    // "Op til 55" has become a range with a word for its lower end.
    let is_word = |end: &&str| !end.is_empty() && end.chars().all(char::is_alphabetic);
    let ends = word.splitn(2, '-').skip_while(is_word);
    ends.map(temperature).collect::<Option<Cell>>().filter(|cell| !cell.is_empty())
}

fn temperature(text: &str) -> Option<Decimal> {
    let digits = text.trim_start_matches(['<', '>', '≤', '≥', '=']);
    let Ok((reading, "")) = typed::number(digits) else { return None };
    let degrees = reading.with(Mark::Comma);
    (degrees <= HOTTEST.into()).then_some(degrees)
}

/// Reads blocks of `height` lines, in each of which the first line has the supply temperatures.
fn across(lines: &[Vec<Cell>], height: usize) -> Option<Vec<Row>> {
    let mut columns = Vec::new();
    for block in lines.chunks(height) {
        let width = block[0].len();
        if block.len() != height || block.iter().any(|line| line.len() != width) {
            return None;
        }
        for index in 0..width {
            columns.push(block.iter().map(|line| line[index].clone()).collect());
        }
    }
    rows(&columns)
}

/// Reads lines that each start with a supply temperature. Returns the rows in rising order, or
/// `None` if they make no sense as a table of limits.
fn rows(lines: &[Vec<Cell>]) -> Option<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    let starts: BTreeSet<Decimal> =
        lines.iter().filter_map(|line| line.first()?.iter().min().copied()).collect();
    for line in lines {
        let (supplies, limits) = line.split_first()?;
        let start = supplies.iter().min()?;
        rows.extend(supplies.iter().map(|supply| {
            let is_before_edge = supply > start && starts.contains(supply);
            let supply = if is_before_edge { supply - EDGE_GAP } else { *supply };
            Row { supply, limits: limits.concat(), is_before_edge }
        }));
    }
    rows.sort();
    rows.dedup();
    let limit_count = rows.first()?.limits.len();
    let is_likely = |row: &Row| {
        row.limits.len() == limit_count
            && row.limits.iter().all(|limit| row.supply - limit >= LEAST_GAP.into())
    };
    let are_distinct = rows.windows(2).all(|pair| pair[0].supply != pair[1].supply);
    (limit_count <= 2 && are_distinct && rows.iter().all(is_likely)).then_some(rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> Option<String> {
        let row = |Row { supply, limits, .. }: &Row| format!("{supply}:{limits:?}");
        Some(read(text, Measure::Return).ok()?.rows.iter().map(row).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn every_usual_layout_gives_the_same_rows() {
        for text in [
            "Fremløb\tRetur\r\n55\t42\r\n60\t40,5\r\n65\t39\r\n70\t36\r\n",
            "Tabel 2027\nFremløb 70 65 60 55\nRetur 36 39 40,5 42",
            "Fremløb 70 65\n---- ----\nRetur 36 39\nFremløb 60 55\nRetur 40.5 42",
            "55 °C 42 °C 65 °C 39 °C\n60 °C 40,5 °C 70 °C 36 °C",
            "55\n60\n65\n70\n42\n40,5\n39\n36",
            "≤55;42\n60;40,5\n65;39\n>70;36",
        ] {
            assert_eq!(shown(text).as_deref(), Some("55:[42] 60:[40.5] 65:[39] 70:[36]"), "{text}");
        }
    }

    #[test]
    fn ranges_give_two_rows_or_two_limits() {
        assert_eq!(shown("55–59 42\n60 - 64 40").unwrap(), "55:[42] 59:[42] 60:[40] 64:[40]");
        assert_eq!(shown("60 33-40\n70 30-37").unwrap(), "60:[33, 40] 70:[30, 37]");
        assert_eq!(shown("60 70\n33 30\n40 37").unwrap(), "60:[33, 40] 70:[30, 37]");
    }

    #[test]
    fn ranges_may_meet_or_be_written_in_words() {
        assert_eq!(shown("55-60 42\n60-65 40").unwrap(), "55:[42] 59.9:[42] 60:[40] 65:[40]");
        assert_eq!(shown("55 til 59 42\n60 to 64 40").unwrap(), "55:[42] 59:[42] 60:[40] 64:[40]");
        assert_eq!(shown("Op til 55 42\n60 40").unwrap(), "55:[42] 60:[40]");
    }

    #[test]
    fn of_the_return_and_the_cooling_the_headings_say_which_is_which() {
        for text in [
            "Fremløb\tRetur\tAfkøling\n70\t34\t36\n60\t38\t22",
            "Fremløb Afkøling Retur\n70 36 34\n60 22 38",
            "Krav til afkøling\nFremløb 70 60\nRetur 34 38\nAfkøling 36 22",
        ] {
            assert_eq!(shown(text).as_deref(), Some("60:[38] 70:[34]"), "{text}");
        }
        assert_eq!(shown("Fremløb Retur Afkøling\n70 34 36").unwrap(), "70:[34]");
        let cooling = read("Fremløb Retur Afkøling\n70 34 36", Measure::Cooling).unwrap();
        assert_eq!(cooling.rows[0].limits, [36.into()]);
        assert_eq!(
            read("70 34 36\n60 38 22", Measure::Return).err(),
            Some(Unreadable::NeedsHeadings)
        );
        let band = "God afkøling\nFremløb Retur fra Retur til\n60 33 40\n70 30 37";
        assert_eq!(shown(band).unwrap(), "60:[33, 40] 70:[30, 37]");
    }

    #[test]
    fn a_table_with_a_hole_an_overlap_or_three_limits_is_refused() {
        for text in [
            "55 42\n60\n65 39",
            "70 65 60\n36 39",
            "55-62 42\n55-65 40",
            "70 35 40 30\n60 37 42 32",
            "",
            "ingen tal",
        ] {
            assert_eq!(shown(text), None, "{text}");
        }
    }
}
