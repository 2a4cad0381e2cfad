//! Whether a row counts as a customer, once the survey and the user have both had their say.

use crate::{
    record::Record,
    request::Batch,
    survey::{Finding, Survey},
};
use varmepris::Lang;
use varmepris_present::list_job::RowChoices;
use varmepris_words::say;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Standing {
    #[default]
    Customer,
    /// The survey has found that the row is no customer, or that it may not be one.
    Found(Finding),
    /// The customer also stands in the row with this number.
    Repeat(usize),
    Hidden {
        is_left_out: bool,
    },
    /// The user has said whether the row is a customer. That overrules what was found.
    Chosen {
        is_customer: bool,
        finding: Option<Finding>,
    },
}

impl Standing {
    /// It takes the rows before to tell a repeat, so that is left to whoever sees them in order.
    pub(crate) fn of(record: &Record, survey: &Survey, choices: &RowChoices) -> Self {
        let finding = survey.finding(record.line);
        if let Some(&is_customer) = choices.counted.get(&record.line) {
            return Self::Chosen { is_customer, finding };
        }
        match finding {
            _ if record.is_hidden && choices.leaves_out_hidden => {
                Self::Hidden { is_left_out: true }
            }
            Some(finding) => Self::Found(finding),
            None if record.is_hidden => Self::Hidden { is_left_out: false },
            None => Self::Customer,
        }
    }

    pub(crate) fn is_left_out(self) -> bool {
        match self {
            Self::Customer | Self::Repeat(_) => false,
            Self::Found(finding) => finding.is_left_out(),
            Self::Hidden { is_left_out } => is_left_out,
            Self::Chosen { is_customer, .. } => !is_customer,
        }
    }

    /// Returns why the row is not simply a customer, or `None` if it is.
    pub(crate) fn reason(self, lang: Lang) -> Option<String> {
        Some(match self {
            Self::Customer => return None,
            Self::Found(finding) | Self::Chosen { finding: Some(finding), .. } => {
                finding.reason(lang)
            }
            Self::Repeat(earlier) => say!(lang, ROW_IS_REPEAT, earlier),
            Self::Hidden { .. } => say!(lang, ROW_IS_HIDDEN),
            Self::Chosen { is_customer: true, .. } => say!(lang, ROW_IS_PUT_IN),
            Self::Chosen { is_customer: false, .. } => say!(lang, ROW_IS_TAKEN_OUT),
        })
    }

    /// Returns what the priced list says about the row.
    pub(crate) fn warning(self, batch: &Batch<'_>) -> Option<String> {
        let lang = batch.lang;
        Some(match self {
            Self::Chosen { is_customer: true, .. } => return None,
            Self::Chosen { .. } => say!(lang, ROW_IS_TAKEN_OUT),
            _ if !self.is_left_out() => say!(lang, ROW_STILL_COUNTS, self.reason(lang)?),
            _ if batch.is_on_page => say!(lang, ROW_NOT_PRICED, self.reason(lang)?),
            _ => say!(lang, ROW_NOT_PRICED_FOR_COMMAND, self.reason(lang)?),
        })
    }
}
