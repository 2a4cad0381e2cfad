//! A table of supply temperatures and their limits, pasted from a spreadsheet or a PDF.
//!
//! It may run down or across, in several blocks, or come as one figure to a line. Each layout is
//! tried. The right one is that in which every supply temperature stands once, and is well above
//! its limits.

use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

/// A cell holds one figure, or the two ends of a range such as `50–55`.
type Cell = Vec<Decimal>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Row {
    pub supply: Decimal,
    /// There is one limit, or else the two ends of a neutral band.
    pub limits: Vec<Decimal>,
}

/// The water is always cooled by at least this many degrees.
const LEAST_GAP: u8 = 5;
/// A figure above this, such as the year in a heading, is not a temperature.
const HOTTEST: u8 = 150;
const COLDEST_SUPPLY: u8 = 50;

/// Returns `None` unless there is exactly one way to read the table.
pub(crate) fn read(text: &str) -> Option<Vec<Row>> {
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
    // A range stays one word even if it is written `60 - 64`.
    let line = line.split('-').map(|piece| piece.trim_matches(' ')).collect::<Vec<_>>().join("-");
    let words = line.split(|c: char| c.is_whitespace() || c == ';' || c == '|');
    words.filter_map(|word| word.splitn(2, '-').map(temperature).collect()).collect()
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
    for line in lines {
        let (supplies, limits) = line.split_first()?;
        rows.extend(supplies.iter().map(|&supply| Row { supply, limits: limits.concat() }));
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
        let row = |Row { supply, limits }: &Row| format!("{supply}:{limits:?}");
        Some(read(text)?.iter().map(row).collect::<Vec<_>>().join(" "))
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
    fn a_table_with_a_hole_an_overlap_or_three_limits_is_refused() {
        for text in [
            "55 42\n60\n65 39",
            "70 65 60\n36 39",
            "55-60 42\n60-65 40",
            "70 35 40 30\n60 37 42 32",
            "",
            "ingen tal",
        ] {
            assert_eq!(shown(text), None, "{text}");
        }
    }
}
