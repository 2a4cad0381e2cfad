//! What a list came to, in figures and in words.

use crate::{impact::Impact, request::AGAINST_FLAG};
use serde::Serialize;
use varmepris::{Lang, Money};
use varmepris_words::{join, list, say};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub priced: usize,
    pub failed: usize,
    /// Rows with a warning, whether priced or not.
    pub warned: usize,
    /// Of the rows that were priced.
    pub revenue: Revenue,
    /// Under the other tariff.
    pub against: Option<Revenue>,
    pub pay_more: usize,
    pub pay_less: usize,
    /// For each of the two tariffs: why an incentive was left out, and for how many rows.
    pub left_out: [Vec<(String, usize)>; 2],
    /// Each heading, and the answer that it was read as.
    pub columns: Vec<(String, Option<String>)>,
    pub impact: Option<Impact>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Revenue {
    pub net: Money,
    pub total: Money,
}

impl Revenue {
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        Some(Self {
            net: self.net.checked_add(other.net)?,
            total: self.total.checked_add(other.total)?,
        })
    }
}

impl Summary {
    pub(crate) fn left_out_notes(&self, against_lead: &str, lang: Lang) -> Vec<String> {
        let of_each = self.left_out.iter().zip(["", against_lead]).flat_map(|(notes, lead)| {
            notes.iter().map(move |(why, rows)| say!(lang, LIST_SUMMARY_LEFT_OUT, lead, rows, why))
        });
        of_each.collect()
    }

    /// One thing on each line.
    pub fn in_words(&self, lang: Lang) -> String {
        let own = self.revenue;
        let mut lines =
            vec![say!(lang, LIST_SUMMARY, self.priced, self.failed, own.net, own.total)];
        if let Some(other) = self.against
            && let (Some(net), Some(total)) =
                (other.net.checked_sub(own.net), other.total.checked_sub(own.total))
        {
            let (more, less) = (self.pay_more, self.pay_less);
            lines.push(say!(
                lang,
                LIST_SUMMARY_AGAINST,
                other.net,
                other.total,
                net,
                total,
                more,
                less
            ));
        }
        lines.extend((self.warned > 0).then(|| say!(lang, LIST_SUMMARY_WARNED, self.warned)));
        lines.extend(self.left_out_notes(AGAINST_FLAG, lang));
        let read = self.columns.iter().filter_map(|(heading, name)| match name.as_ref()? {
            name if name == heading => Some(name.clone()),
            name => Some(join!(lang, heading, " → ", name)),
        });
        lines.push(say!(lang, LIST_SUMMARY_READ, list(lang, read, ", ")));
        let others = self.columns.iter().filter(|(_, name)| name.is_none());
        let others = list(lang, others.map(|(heading, _)| heading), ", ");
        lines.extend((!others.is_empty()).then(|| say!(lang, LIST_SUMMARY_PASSED, others)));
        lines.join("\n")
    }
}
