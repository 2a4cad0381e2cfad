//! Finds the remarks on a statement.

use crate::{
    model::{
        remark::{Remark, RemarkKind, Subject},
        standard::{ESTIMATE_FROM, Meter, WATER},
    },
    numbers::exact::Exact,
    pricing::{error::PricingError, schedule::PricedSchedule},
    sections::{
        common::{
            definition::Definition,
            grounds::Grounds,
            heating_year,
            on_answers::{StretchAnswers, subject},
            split::Split,
        },
        statement::{
            days::is_unfinished,
            form,
            questions::PAID,
            stretches::{StretchDoubt, own_doubts, own_use},
        },
    },
};
use varmepris_words::say;

/// Returns the statement's remarks. `as_answered` has the answers as they were given, while in
/// `as_priced` each stretch has its own temperatures.
pub(super) fn remarks(
    section: &Definition,
    as_answered: &Split<'_>,
    as_priced: &Split<'_>,
    priced: &[PricedSchedule<'_>],
) -> Result<Vec<Remark>, PricingError> {
    let Split { billed, year, stretches, .. } = as_answered;
    let customer = as_answered.first();
    let answers = &customer.answers;
    let surveys = form::surveys(as_answered);
    let own_heat = own_use(as_answered, Meter::Heat)?;
    let grounds = Grounds {
        notes_for: as_answered.last(),
        is_by_months: own_heat.iter().filter(|used| used.is_none()).count() > 1,
        stretch_answers: StretchAnswers::Taken,
        ..as_priced.grounds(&surveys, priced)
    };
    let mut remarks = section.common_remarks(&grounds)?;
    let days = Subject::Days(billed.first, billed.last);

    if !answers.is_given(&PAID) {
        let paid = subject(answers.question(&PAID));
        remarks.note(RemarkKind::PaidUnknown, paid, |lang| say!(lang, NOTE_PAID_UNKNOWN));
    }
    for (index, stretch) in stretches.iter().enumerate() {
        for StretchDoubt { question, doubt } in own_doubts(&stretch.customer, index + 1) {
            remarks
                .warn(RemarkKind::Doubt, subject(&question), |lang| doubt.message(&question, lang));
        }
    }
    heating_year::warn_if_guessed(&mut remarks, customer);
    if is_unfinished(customer, *year) {
        remarks.warn(RemarkKind::YearUnfinished, days.clone(), |lang| {
            say!(lang, NOTE_YEAR_UNFINISHED, year.last)
        });
    }
    if let Some(part) = customer.part_of_year {
        let percent = part.of_use.over(Exact::PERCENT)?.round(1);
        remarks.note(RemarkKind::PartOfYear, days.clone(), |lang| {
            say!(lang, NOTE_PART_YEAR, billed.count() as usize, year.count() as usize, percent)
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
    if billed.last < year.last {
        remarks.note(RemarkKind::MovedOut, days, |lang| say!(lang, NOTE_MOVED_OUT));
    }
    Ok(section.ordered(remarks))
}
