//! A table of supply temperatures and their limits, pasted from a spreadsheet or a PDF.
//!
//! It may run down or across, in several blocks, or come as one figure to a line. The layout is the
//! one in which every supply temperature stands once and is well above its limits.

use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

/// A figure, or the two ends of `50–55`.
type Cell = Vec<Decimal>;
/// A supply temperature, and one limit or two.
pub(crate) type Row = (Decimal, Vec<Decimal>);

/// Water is always cooled by more than this.
const LEAST_GAP: u8 = 5;
/// A larger figure, such as the year in a heading, is no temperature.
const HOTTEST: u8 = 150;
const COLDEST_SUPPLY: u8 = 50;

/// `None` unless there is exactly one way to read it.
pub(crate) fn read(text: &str) -> Option<Vec<Row>> {
    let lines: Vec<Vec<Cell>> = text.lines().map(cells).filter(|line| !line.is_empty()).collect();
    let all = lines.concat();
    let mut readings: Vec<Vec<Row>> = Vec::new();
    for width in [2, 3] {
        readings.extend(across(&lines, width).and_then(rows));
        if !all.is_empty() && all.len().is_multiple_of(width) {
            let in_lines_of = |length| all.chunks(length).map(<[Cell]>::to_vec).collect::<Vec<_>>();
            readings.extend(across(&in_lines_of(all.len() / width), width).and_then(rows));
            let is_side_by_side = lines.iter().any(|line| line.len() > width);
            readings.extend(
                rows(in_lines_of(width)).filter(|rows| !is_side_by_side || are_all_supplies(rows)),
            );
        }
    }
    readings.dedup();
    readings.pop().filter(|_| readings.is_empty())
}

/// A line of four figures is two rows, or one row with three limits, of which one would pass for a supply.
fn are_all_supplies(rows: &[Row]) -> bool {
    let highest_limit = rows.iter().flat_map(|(_, limits)| limits).max();
    rows.iter().all(|(supply, _)| *supply >= COLDEST_SUPPLY.into() && Some(supply) > highest_limit)
}

fn cells(line: &str) -> Vec<Cell> {
    let line = line.replace(['–', '−'], "-").replace("°C", "").replace("ºC", "").replace('°', "");
    let line = line.split('-').map(|piece| piece.trim_matches(' ')).collect::<Vec<_>>().join("-");
    let figure =
        |text: &str| match typed::number(text.trim_start_matches(['<', '>', '≤', '≥', '='])) {
            Ok((reading, "")) => {
                Some(reading.with(Mark::Comma)).filter(|read| *read <= HOTTEST.into())
            }
            _ => None,
        };
    let cell = |word: &str| word.splitn(2, '-').map(figure).collect::<Option<Cell>>();
    line.split(|c: char| c.is_whitespace() || c == ';' || c == '|').filter_map(cell).collect()
}

/// Blocks of `height` lines, of which the first has the supply temperatures.
fn across(lines: &[Vec<Cell>], height: usize) -> Option<Vec<Vec<Cell>>> {
    let mut rows = Vec::new();
    for block in lines.chunks(height) {
        if block.len() != height || block.iter().any(|line| line.len() != block[0].len()) {
            return None;
        }
        rows.extend(
            (0..block[0].len()).map(|at| block.iter().map(|line| line[at].clone()).collect()),
        );
    }
    Some(rows)
}

/// In rising order, if the layout makes sense.
fn rows(layout: Vec<Vec<Cell>>) -> Option<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    for cells in &layout {
        let (supplies, limits) = cells.split_first()?;
        rows.extend(supplies.iter().map(|supply| (*supply, limits.concat())));
    }
    rows.sort();
    rows.dedup();
    let width = rows.first()?.1.len();
    let is_likely = |(supply, limits): &Row| {
        limits.len() == width && limits.iter().all(|limit| supply - limit >= LEAST_GAP.into())
    };
    let are_distinct = rows.windows(2).all(|pair| pair[0].0 != pair[1].0);
    (width <= 2 && are_distinct && rows.iter().all(is_likely)).then_some(rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> Option<String> {
        let row = |(supply, limits): &Row| format!("{supply}:{limits:?}");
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
