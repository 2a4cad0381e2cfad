//! What a customer is to pay from the day of the new prices, and when.

use crate::change::PriceChange;
use varmepris::{
    Answers, Date, InputError, Instalment, Instalments, Section,
    internal::{HasRemarks, RemarkKind, TariffInternals},
};
use varmepris_present::report::Reporter;
use varmepris_words::{DateArithmetic, capitalised, join, messages as m, say};

/// These remarks are about the payments themselves. The others repeat what the bill has said.
const NOTED: [RemarkKind; 5] = [
    RemarkKind::InstalmentsByBasis,
    RemarkKind::BilledMonthly,
    RemarkKind::PriceChange,
    RemarkKind::DaysWithoutPrices,
    RemarkKind::SettledLater,
];

/// It has no payments if the tariff has no terms of payment, or none that are still to come.
#[derive(Default)]
pub(super) struct Plan {
    pub heading: String,
    pub payments: Vec<Payment>,
    pub notes: Vec<String>,
}

pub(super) struct Payment {
    /// This is the last day to pay, or the month of a monthly bill.
    pub when: String,
    pub amount: String,
}

impl Plan {
    /// Returns the rest of the heating year's payments, or the next year's if none are left.
    pub(super) fn new(
        change: &PriceChange,
        answers: &Answers<'_>,
        reporter: &Reporter<'_>,
    ) -> Result<Self, InputError> {
        let (_, last_day) = change.after.heating_year_of(change.day);
        for day in [change.day, last_day.day_after()] {
            let tariff = change.after.on(day);
            if tariff.sections().contains(&Section::Instalments) {
                let year = tariff.instalments(answers, reporter.lang)?;
                if year.instalments.iter().any(|one| is_coming(one, change.day)) {
                    return Ok(Self::of(&year, change.day, reporter));
                }
            }
        }
        Ok(Self::default())
    }

    fn of(year: &Instalments, first_day: Date, reporter: &Reporter<'_>) -> Self {
        let lang = reporter.lang;
        let coming = year.instalments.iter().filter(|one| is_coming(one, first_day));
        let payments: Vec<Payment> = coming.map(|one| payment(one, reporter)).collect();
        let noted = year.remarks().iter().filter(|remark| NOTED.contains(&remark.kind));
        let mut notes: Vec<String> = noted.map(|remark| remark.text.clone()).collect();
        let is_monthly = year.instalments.iter().any(|one| one.month.is_some());
        if !is_monthly && payments.len() < year.instalments.len() {
            notes.push(say!(lang, LETTER_MID_YEAR));
        }
        let heading = if is_monthly { &m::LETTER_MONTHLY_BILLS } else { &m::LETTER_INSTALMENTS };
        Self { heading: join!(lang, heading), payments, notes }
    }
}

/// A monthly bill counts if some of its month has the new prices.
fn is_coming(instalment: &Instalment, first_day: Date) -> bool {
    match instalment.month {
        Some(month) => month.plus_months(1) > first_day,
        None => instalment.due >= Some(first_day),
    }
}

fn payment(instalment: &Instalment, reporter: &Reporter<'_>) -> Payment {
    let lang = reporter.lang;
    let when = match (instalment.month, instalment.due) {
        (Some(first), _) => {
            capitalised(&join!(lang, m::month(first.month(), lang), " ", first.year() as usize))
        }
        (None, due) => due.map(|due| join!(lang, due)).unwrap_or_default(),
    };
    Payment { when, amount: reporter.money(instalment.amount) }
}
