//! Tariff files that take over from one another.

use crate::model::{
    charge::Charge,
    charge_key::{ChargeKey, ChargeTraits, partners},
    file::TariffFile,
};
use std::sync::Arc;
use varmepris_words::DateArithmetic;

/// A series of tariff files, with the keys that identify their charges across the series.
#[derive(Debug)]
pub(crate) struct Chain {
    /// The files, in the order of their first days.
    pub files: Vec<Arc<TariffFile>>,
    /// For each file, this turns a charge's `key_in_file` into its key in the whole chain.
    pub keys: Vec<Vec<ChargeKey>>,
}

impl Chain {
    pub(crate) fn new(files: Vec<Arc<TariffFile>>) -> Self {
        let mut keys: Vec<Vec<ChargeKey>> = Vec::new();
        let mut first_free = 0;
        for (index, file) in files.iter().enumerate() {
            let mut own: Vec<_> =
                (first_free..first_free + file.key_count).map(ChargeKey).collect();
            first_free += file.key_count;
            if let Some(earlier_keys) = keys.last() {
                let first_day = file.about.valid_from;
                let earlier: Vec<_> = files[index - 1].yearly.on(first_day.day_before()).collect();
                let later: Vec<_> = file.yearly.on(first_day).collect();
                for (charge, partner) in later.iter().zip(partners_among(&earlier, &later)) {
                    if let Some(partner) = partner {
                        own[charge.key_in_file] = earlier_keys[partner.key_in_file];
                    }
                }
            }
            keys.push(own);
        }
        Self { files, keys }
    }
}

/// Returns, for each of the `later` charges, the `earlier` one that it takes over from.
pub(crate) fn partners_among<'a>(
    earlier: &[&'a Charge],
    later: &[&Charge],
) -> Vec<Option<&'a Charge>> {
    fn traits<'a>(charges: &[&'a Charge]) -> Vec<&'a ChargeTraits> {
        charges.iter().map(|charge| &charge.traits).collect()
    }
    let indices = partners(&traits(earlier), &traits(later));
    indices.into_iter().map(|index| Some(earlier[index?])).collect()
}
