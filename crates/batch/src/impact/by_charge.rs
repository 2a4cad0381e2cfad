//! Revenue by charge. Charges with one label count as one, within a tariff and between two.

use crate::request::Batch;
use serde::{Serialize, Serializer};
use varmepris::{Decimal, Lang, Money};
use varmepris_words::{Text, figures};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ChargeRevenue {
    pub label: String,
    #[serde(serialize_with = "as_text")]
    pub before: Decimal,
    /// Zero with only one tariff.
    #[serde(serialize_with = "as_text")]
    pub after: Decimal,
}

pub(crate) fn as_text<S: Serializer>(number: &Decimal, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&figures::plain(*number))
}

/// For each label and each of the two tariffs, in øre: the lines with VAT on them, and those free of it.
#[derive(Default)]
pub(super) struct ByCharge(Vec<(Text, [[i128; 2]; 2])>);

impl ByCharge {
    pub(super) fn add(&mut self, tariff: usize, lines: &[(Text, bool, Money)]) {
        for (label, is_vat_free, amount) in lines {
            let known =
                self.0.iter().position(|(known, _)| known.get(Lang::Da) == label.get(Lang::Da));
            let place = known.unwrap_or_else(|| {
                self.0.push((label.clone(), Default::default()));
                self.0.len() - 1
            });
            // An amount fits 64 bits, so no list is long enough to overflow this.
            self.0[place].1[tariff][usize::from(*is_vat_free)] += amount.decimal().mantissa();
        }
    }

    /// VAT that is in the prices is taken out of each charge's sum, so the charges may miss the
    /// customers' own net amounts by their rounding.
    pub(super) fn without_vat(self, batch: &Batch<'_>) -> Vec<ChargeRevenue> {
        let net = |place: usize, sums: [[i128; 2]; 2]| {
            let about = batch.tariffs().nth(place)?.about();
            let [liable, free] =
                sums[place].map(|ore| Decimal::try_from_i128_with_scale(ore, 2).ok());
            let percent = if about.prices_include_vat { about.vat_percent } else { Decimal::ZERO };
            let liable = liable?.checked_div(Decimal::ONE + percent / Decimal::ONE_HUNDRED)?;
            liable.round_dp(2).checked_add(free?)
        };
        let revenue = |(label, sums): (Text, _)| {
            let [before, after] = [0, 1].map(|place| {
                let mut net = net(place, sums).unwrap_or_default();
                net.rescale(2);
                net
            });
            ChargeRevenue { label: label.get(batch.lang).to_owned(), before, after }
        };
        self.0.into_iter().map(revenue).collect()
    }
}
