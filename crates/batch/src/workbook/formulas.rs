//! Tells a formula that adds up other rows from one that works on its own row.

/// These functions make one figure of many, even if they are given just one cell.
const AGGREGATES: [&str; 4] = ["SUM", "SUBTOTAL", "AGGREGATE", "AVERAGE"];

/// A cell's row and column, both counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    pub row: u32,
    pub column: u32,
}

impl Position {
    /// Reads a reference such as `C7` or `$C$7`.
    pub(super) fn parse(reference: &str) -> Option<Self> {
        let (column, row) = column_and_row(reference)?;
        Some(Self { row: row?, column })
    }
}

/// The row is `None` in a reference to a whole column.
fn column_and_row(reference: &str) -> Option<(u32, Option<u32>)> {
    let reference = reference.trim_start_matches('$');
    let row = reference.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let letters = reference.strip_suffix(row).filter(|letters| (1..=3).contains(&letters.len()))?;
    let number =
        letters.bytes().fold(0, |number, letter| number * 26 + u32::from(letter - b'A') + 1);
    let row = match row.trim_start_matches('$') {
        "" => None,
        digits => Some(digits.parse::<u32>().ok()?.checked_sub(1)?),
    };
    Some((number - 1, row))
}

/// Returns whether the formula at `own` combines other rows of its own column.
///
/// One that only copies another customer's figure, or counts on from it, does not.
pub(super) fn is_of_other_rows(formula: &str, own: Position) -> bool {
    let outside_quotes: String = formula.split('"').step_by(2).collect();
    // A reference to another sheet keeps its `!`, and so is not read as a cell of this one.
    let is_in_word = |c: char| c.is_alphanumeric() || "$:!_.".contains(c);
    let words: Vec<&str> = outside_quotes.split(|c| !is_in_word(c)).collect();
    let is_aggregate = words.iter().any(|word| AGGREGATES.contains(word));

    // The total of a table names its column in brackets. A customer's formula there says "This Row".
    if formula.contains('[') {
        return words.first() == Some(&"SUBTOTAL") && !formula.contains(['@', '#']);
    }
    let cells: u32 = words.iter().filter_map(|word| other_cells(word, own)).sum();
    cells > 1 || (cells == 1 && is_aggregate)
}

/// Counts the cells of a reference that lie above or below `own`. A range counts as two.
fn other_cells(reference: &str, own: Position) -> Option<u32> {
    let Some((from, to)) = reference.split_once(':') else {
        let cell = Position::parse(reference)?;
        return Some((cell.column == own.column && cell.row != own.row).into());
    };
    let (first_column, first_row) = column_and_row(from)?;
    let (last_column, last_row) = column_and_row(to)?;
    let is_own_column = first_column == own.column && last_column == own.column;
    let is_own_row = first_row == Some(own.row) && last_row == Some(own.row);
    Some(if is_own_column && !is_own_row { 2 } else { 0 })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_formula_over_its_own_column_is_of_other_rows() {
        let own = Position::parse("C7").unwrap();
        for formula in [
            "SUM(C2:C6)",
            "SUBTOTAL(9,$C$2:$C$2)",
            "SUM(C6)",
            "C3+C6",
            "MEDIAN(C8:C90)",
            r#"SUMIF(A:A,"Nord",C:C)"#,
            "SUBTOTAL(109,Kunder[Forbrug])",
        ] {
            assert!(is_of_other_rows(formula, own), "{formula}");
        }
        for formula in [
            "SUM(D7:O7)",
            "E7-D7",
            "C6",
            "C6*1.02",
            "SUM(Målere!C2:C6)",
            "SUM('Ark 2'!C2:C6)",
            "VLOOKUP(A7,A20:D90,3,FALSE)",
            "SUM(Kunder[[#This Row],[Jan]:[Dec]])",
            r#"IF(B7="C2:C6",1,2)"#,
        ] {
            assert!(!is_of_other_rows(formula, own), "{formula}");
        }
    }
}
