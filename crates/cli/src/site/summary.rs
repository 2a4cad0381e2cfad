//! Tells the host what the site has, and which tariffs need new prices.

use crate::list::SOON_DAYS;
use serde::Serialize;
use std::{collections::BTreeMap, path::Path};
use varmepris::Date;
use varmepris_present::catalogue::Register;
use varmepris_words::DateArithmetic;

/// A line about expiry names at most this many tariffs. `--json` has them all.
const MOST_NAMED: usize = 40;

#[derive(Default, Serialize)]
pub(super) struct Summary {
    utilities: usize,
    estimates: usize,
    without_prices: usize,
    /// The ids of the utilities' tariffs that have expired.
    expired: Vec<String>,
    /// The ids of those that soon will, by their last day.
    expiring: BTreeMap<Date, Vec<String>>,
}

impl Summary {
    pub(super) fn of(register: &Register) -> Self {
        let mut summary = Self::default();
        for entry in register.listed() {
            summary.utilities += 1;
            summary.estimates += usize::from(entry.is_estimate());
            summary.without_prices += usize::from(entry.prices.is_none());
            let Some(last) = entry.prices.as_ref().and_then(|prices| prices.valid_to) else {
                continue;
            };
            match usize::try_from(last.day_number() - register.today.day_number()) {
                Err(_) => summary.expired.push(entry.id.clone()),
                Ok(days_left) if days_left <= SOON_DAYS => {
                    summary.expiring.entry(last).or_default().push(entry.id.clone());
                }
                Ok(_) => {}
            }
        }
        summary
    }

    pub(super) fn in_words(&self, out: &Path) -> String {
        let Self { utilities, estimates, without_prices, expired, expiring } = self;
        let mut text = format!(
            "Wrote {}. Utilities: {utilities}, of which {estimates} with an estimate and {without_prices} with no prices.\n",
            out.display()
        );
        if !expired.is_empty() {
            text += &format!("Expired, and shown as the last known prices {}\n", named(expired));
        }
        for (last, ids) in expiring {
            text += &format!("Expire soon, after {last} {}\n", named(ids));
        }
        if expiring.is_empty() {
            text += &format!("No tariff expires within {SOON_DAYS} days.\n");
        }
        text
    }
}

fn named(ids: &[String]) -> String {
    let more = if ids.len() > MOST_NAMED { ", …" } else { "" };
    format!("({}): {}{more}", ids.len(), ids[..ids.len().min(MOST_NAMED)].join(", "))
}
