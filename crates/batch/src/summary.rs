//! What a list came to, in figures and in words.

use crate::{account::Account, impact::Impact, request::AGAINST_FLAG, revenue::Revenue};
use varmepris::Lang;
use varmepris_words::{join, list, messages as m, say};

/// Writes a number of rows. The summary's counts have no thousands marks, since scripts read them.
fn rows(count: usize, lang: Lang) -> String {
    join!(lang, count, " ", if count == 1 { &m::WORD_ROW } else { &m::WORD_ROWS })
}

/// The counts and sums of a priced list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    /// How the list was understood.
    pub account: Account,
    /// The number of rows that were priced.
    pub priced: usize,
    /// The number of rows with an error.
    pub failed: usize,
    /// The number of rows with a warning, whether they were priced or not.
    pub warned: usize,
    /// What the priced rows come to.
    pub revenue: Revenue,
    /// What the same rows come to under the other tariff, if there is one.
    pub against: Option<Revenue>,
    /// The number of customers who pay more under the other tariff.
    pub pay_more: usize,
    /// The number of customers who pay less under the other tariff.
    pub pay_less: usize,
    /// The incentives that could not be priced for some rows.
    pub left_out: Vec<LeftOut>,
    /// The same under the other tariff.
    pub left_out_against: Vec<LeftOut>,
    /// Every column of the list, from left to right.
    pub columns: Vec<ColumnUse>,
    /// This is set if the batch asked for it.
    pub impact: Option<Impact>,
}

/// One reason why an incentive was left out, and the number of rows that it holds for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeftOut {
    pub reason: String,
    pub rows: usize,
}

/// What one column was read as.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnUse {
    pub heading: String,
    /// The name of the answer that the column holds, or `None` if it only passes through.
    pub answer: Option<String>,
}

impl Summary {
    /// Returns a sentence for each reason. Those about the other tariff start with `against_prefix`.
    pub(crate) fn left_out_sentences(&self, against_prefix: &str, lang: Lang) -> Vec<String> {
        let sentence = |prefix: &str, left_out: &LeftOut| {
            say!(lang, LIST_SUMMARY_LEFT_OUT, prefix, rows(left_out.rows, lang), left_out.reason)
        };
        let own = self.left_out.iter().map(|left_out| sentence("", left_out));
        let against = self.left_out_against.iter();
        own.chain(against.map(|left_out| sentence(against_prefix, left_out))).collect()
    }

    /// Returns the summary as the command prints it under the account, with one sentence on each line.
    pub fn in_words(&self, lang: Lang) -> String {
        let mut lines = self.revenue_sentences(lang);
        lines.extend(self.account.doubts.iter().map(|doubt| join!(lang, "! ", doubt)));
        if self.warned > 0 {
            lines.push(say!(lang, LIST_SUMMARY_WARNED, rows(self.warned, lang)));
        }
        lines.extend(self.left_out_sentences(AGAINST_FLAG, lang));

        let mut read = Vec::new();
        let mut passed_through = Vec::new();
        for ColumnUse { heading, answer } in &self.columns {
            match answer {
                Some(name) if name == heading => read.push(name.clone()),
                Some(name) => read.push(join!(lang, heading, " → ", name)),
                None => passed_through.push(heading),
            }
        }
        lines.push(say!(lang, LIST_SUMMARY_READ, list(lang, read, ", ")));
        let passed_through = list(lang, passed_through, ", ");
        if !passed_through.is_empty() {
            lines.push(say!(lang, LIST_SUMMARY_PASSED, passed_through));
        }
        lines.join("\n")
    }

    pub(crate) fn revenue_sentences(&self, lang: Lang) -> Vec<String> {
        let Revenue { net, total } = self.revenue;
        let own = say!(lang, LIST_SUMMARY, rows(self.priced, lang), self.failed, net, total);
        [own].into_iter().chain(self.comparison_sentence(lang)).collect()
    }

    fn comparison_sentence(&self, lang: Lang) -> Option<String> {
        let against = self.against?;
        let change = against.checked_sub(self.revenue)?;
        Some(say!(
            lang,
            LIST_SUMMARY_AGAINST,
            against.net,
            against.total,
            change.net,
            change.total,
            self.pay_more,
            self.pay_less
        ))
    }
}
