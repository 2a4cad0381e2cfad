//! The remarks that only a statement has.

use crate::{
    model::{
        remark::{Remark, RemarkKind, Subject},
        standard::{ESTIMATE_FROM, Meter, WATER},
    },
    numbers::exact::Exact,
    pricing::{error::PricingError, schedule::PricedSchedule},
    sections::{
        common::{definition::Definition, grounds::Grounds, on_answers::subject, split::Split},
        statement::{form, parts, period::is_unfinished, questions::PAID},
    },
};
use varmepris_words::say;

/// `as_answered` has the answers as they were given. In `as_priced`, each stretch has its own temperatures.
pub(super) fn remarks(
    section: &Definition,
    as_answered: &Split<'_>,
    as_priced: &Split<'_>,
    priced: &[PricedSchedule<'_>],
) -> Result<Vec<Remark>, PricingError> {
    let Split { period, year, stretches, .. } = as_answered;
    let customer = as_answered.first();
    let answers = &customer.answers;
    let surveys = form::surveys(as_answered);
    let own_heat = parts::own_use(as_answered, Meter::Heat)?;
    let grounds = Grounds {
        notes_for: as_answered.last(),
        is_by_months: own_heat.iter().filter(|used| used.is_none()).count() > 1,
        names_stretches: true,
        ..as_priced.grounds(&surveys, priced)
    };
    let mut remarks = section.common_remarks(&grounds)?;
    let days = Subject::Days(period.first, period.last);

    if !answers.is_given(&PAID) {
        let paid = subject(answers.question(&PAID));
        remarks.note(RemarkKind::PaidUnknown, paid, |lang| say!(lang, NOTE_PAID_UNKNOWN));
    }
    for (index, stretch) in stretches.iter().enumerate() {
        for (question, suspect) in parts::suspects(&stretch.customer, index + 1) {
            remarks.warn(RemarkKind::Doubt, subject(&question), move |lang| {
                suspect.message(&question, lang)
            });
        }
    }
    if is_unfinished(customer, *year) {
        remarks.warn(RemarkKind::YearUnfinished, days.clone(), |lang| {
            say!(lang, NOTE_YEAR_UNFINISHED, year.last)
        });
    }
    if let Some(shares) = customer.shares {
        let percent = shares.of_use.over(Exact::PERCENT)?.round(1);
        remarks.note(RemarkKind::PartOfYear, days.clone(), move |lang| {
            say!(lang, NOTE_PART_YEAR, period.days() as usize, year.days() as usize, percent)
        });
    }
    if remarks.has(RemarkKind::EstimatedHeat) {
        let source = subject(answers.question(ESTIMATE_FROM));
        remarks.warn(RemarkKind::StatementOfEstimate, source, |lang| {
            say!(lang, NOTE_STATEMENT_ESTIMATED)
        });
    }
    if remarks.has(RemarkKind::WaterFromHeat) {
        let water = subject(answers.question(WATER));
        remarks.warn(RemarkKind::StatementOfAssumedWater, water, |lang| {
            say!(lang, NOTE_STATEMENT_WATER)
        });
    }
    if period.last < year.last {
        remarks.note(RemarkKind::MovedOut, days, |lang| say!(lang, NOTE_MOVED_OUT));
    }
    Ok(section.word(remarks, customer.lang()))
}
