//! Says which charge is which, where one charge takes over from another.
//!
//! A charge can be written twice: in two entries of one file, or in two files. The two must then
//! share a yearly limit, and a line if the price is unchanged. They are paired by what they do and
//! never by their labels, so that no change of wording can change an amount.

use rust_decimal::Decimal;

/// Two charges of one [`Tariff`](crate::Tariff) have the same key if they are the same charge,
/// whichever days or files they are for. The keys of unrelated tariffs cannot be compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ChargeKey(pub(crate) usize);

/// The facts by which a charge is paired with the one it takes over from. No customer sees them.
#[derive(Clone, Debug)]
pub(crate) struct ChargeTraits {
    /// The `id` that the file gives the charge.
    pub id: Option<String>,
    pub measure: Measure,
    /// The formula of the charge's `when`.
    pub condition: Option<String>,
    pub has_limit: bool,
    /// The charge's minimum and maximum, where they are plain amounts.
    pub limits: [Option<Decimal>; 2],
    /// The charge's price, if it has only one.
    pub price: Option<Decimal>,
}

/// What the size of a charge depends on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    /// The charge is an amount, or one of several amounts.
    Nothing,
    /// The charge follows the heat, in whichever unit.
    Heat,
    /// The charge follows the answer with this name, which is the first that its quantity uses.
    Answer(String),
    /// The charge is an incentive.
    Temperature,
    /// The charge is a share of other charges.
    Share,
    /// The charge is a limit on other charges.
    Limit,
    /// The charge has no price.
    Unpriced,
}

impl ChargeTraits {
    /// Returns `None` if the two cannot be the same charge. Otherwise it returns what they have in
    /// common, weightiest first, so that the greater value is the likelier pair.
    fn likeness(&self, other: &Self) -> Option<[bool; 6]> {
        let has_same_id = self.id.is_some() && self.id == other.id;
        let has_other_id = self.id.is_some() && other.id.is_some() && !has_same_id;
        let has_same_measure = self.measure == other.measure;
        if has_other_id || !(has_same_id || has_same_measure) {
            return None;
        }
        Some([
            has_same_id,
            has_same_measure,
            self.condition == other.condition,
            self.has_limit == other.has_limit,
            self.limits == other.limits,
            self.price == other.price,
        ])
    }
}

/// Returns, for each of the `later` charges, the index of the `earlier` one that it takes over
/// from. The likeliest pairs are made first, and equally likely ones in the order of the files.
pub(crate) fn partners(earlier: &[&ChargeTraits], later: &[&ChargeTraits]) -> Vec<Option<usize>> {
    let mut partners = vec![None; later.len()];
    let mut unpaired: Vec<usize> = (0..earlier.len()).collect();
    // Each round makes the pairs of one likeness, and finds the greatest likeness that is left.
    let mut wanted = Some([true; 6]);
    while wanted.is_some() {
        let mut next_best = None;
        for (charge, partner) in later.iter().zip(&mut partners) {
            if partner.is_some() {
                continue;
            }
            for index in 0..unpaired.len() {
                let likeness = charge.likeness(earlier[unpaired[index]]);
                if likeness == wanted {
                    *partner = Some(unpaired.remove(index));
                    break;
                }
                next_best = next_best.max(likeness);
            }
        }
        wanted = next_best;
    }
    partners
}
