//! Gives the yearly charges of several tariffs their rows in one table.

use crate::model::{chain::partners_among, charge::Charge, charge_key::ChargeKey, tariff::Tariff};
use varmepris_words::{Lang, list};

/// Says which charges stand side by side when tariffs are compared. It never changes an amount.
///
/// A charge shares its row with the charges that have its key or its label. Between two tariffs of
/// one utility, a charge that has been renamed also shares the row of the one that it took over
/// from.
pub struct ChargeTable<'t> {
    /// The charges in each row, with one for each different label.
    rows: Vec<Vec<&'t Charge>>,
    /// For each tariff, this gives the row of each key.
    rows_by_key: Vec<Vec<Option<usize>>>,
    lang: Lang,
}

impl<'t> ChargeTable<'t> {
    /// Lays out the table, with a column for each of the tariffs. Labels count as the same if they
    /// are so in Danish or in `lang`.
    pub fn new(tariffs: &[&'t Tariff], lang: Lang) -> Self {
        let mut table = Self { rows: Vec::new(), rows_by_key: Vec::new(), lang };
        for (column, tariff) in tariffs.iter().enumerate() {
            let key_count = tariff.files().iter().map(|file| file.key_count).sum();
            table.rows_by_key.push(vec![None; key_count]);
            let charges = charges_of(tariff);
            for &(key, charge) in &charges {
                if let Some(row) = table.row_of_namesake(charge) {
                    table.rows_by_key[column][key.0].get_or_insert(row);
                }
            }
            let is_same_utility = |other: &&Tariff| other.about.utility == tariff.about.utility;
            if let Some(earlier) = tariffs[..column].iter().rposition(is_same_utility) {
                table.pair_renamed(tariffs, earlier, column);
            }
            for (key, charge) in charges {
                let known = table.row(column, key).or_else(|| table.row_of_namesake(charge));
                table.put(column, key, charge, known.unwrap_or(table.rows.len()));
            }
        }
        table
    }

    /// Returns the number of rows.
    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// Returns the row of a charge in the tariff that has this column.
    pub fn row(&self, column: usize, key: ChargeKey) -> Option<usize> {
        *self.rows_by_key.get(column)?.get(key.0)?
    }

    /// Returns the label of a row. A charge that has been renamed has each of its names.
    pub fn label(&self, row: usize, lang: Lang) -> String {
        let charges = self.rows.get(row).into_iter().flatten();
        list(lang, charges.map(|charge| &charge.label), " / ")
    }

    fn row_of_namesake(&self, charge: &Charge) -> Option<usize> {
        let is_namesake = |other: &&Charge| other.is_namesake_of(charge, self.lang);
        self.rows.iter().position(|row| row.iter().any(is_namesake))
    }

    /// Pairs the charges in force that have found no namesake in the other column.
    fn pair_renamed(&mut self, tariffs: &[&'t Tariff], earlier: usize, later: usize) {
        let row_in =
            |column: usize, charge: &Charge| self.row(column, tariffs[column].key_of(charge));
        let in_force = |column: usize| tariffs[column].charges(&tariffs[column].file.yearly);
        let taken: Vec<_> = in_force(later).map(|charge| row_in(later, charge)).collect();
        let ended: Vec<_> =
            in_force(earlier).filter(|one| !taken.contains(&row_in(earlier, one))).collect();
        let begun: Vec<_> =
            in_force(later).filter(|charge| row_in(later, charge).is_none()).collect();
        let partners = partners_among(&ended, &begun);
        let rows: Vec<_> = partners.into_iter().map(|partner| row_in(earlier, partner?)).collect();
        for (charge, row) in begun.into_iter().zip(rows) {
            self.rows_by_key[later][tariffs[later].key_of(charge).0] = row;
        }
    }

    fn put(&mut self, column: usize, key: ChargeKey, charge: &'t Charge, row: usize) {
        if row == self.rows.len() {
            self.rows.push(Vec::new());
        }
        if !self.rows[row].iter().any(|other| other.is_namesake_of(charge, self.lang)) {
            self.rows[row].push(charge);
        }
        self.rows_by_key[column][key.0] = Some(row);
    }
}

/// Returns every yearly charge that the tariff has on any day.
fn charges_of(tariff: &Tariff) -> Vec<(ChargeKey, &Charge)> {
    let mut charges = Vec::new();
    for (file_index, file) in tariff.files().iter().enumerate() {
        for dated in &file.yearly.charges {
            // A charge's key and label are the same in all its versions.
            if let Some(charge) = dated.versions.iter().flatten().next() {
                charges.push((tariff.key_in(file_index, charge), charge));
            }
        }
    }
    charges
}
