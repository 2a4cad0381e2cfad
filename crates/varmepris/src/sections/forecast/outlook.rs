//! Says whether the instalments will do, and whether something unsaid could turn that.

use crate::{
    customer::answers::Answers,
    model::remark::{RemarkKind, Subject},
    numbers::{exact::Exact, money::Money},
    sections::{
        common::{
            heating_year::{self, FIRST_MONTH, PERIOD_START},
            remarks::Remarks,
            split::Split,
        },
        forecast::questions::{FIRST_READ_ON, measured_days},
    },
};
use serde::Serialize;
use varmepris_words::{DateArithmetic, say};

/// A balance of up to this percentage of the bill is no reason to change the instalments.
const ABOUT_EVEN_PERCENT: i32 = 2;
/// Most heating years that are not the calendar year begin in this month.
const JULY: &str = "7";

/// What a [`Forecast`](crate::Forecast) says of the instalments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Outlook {
    /// The customer will owe, however the rest of the year turns out.
    Owes,
    /// The customer will get money back, however the rest of the year turns out.
    GetsBack,
    /// The balance is small, or the weather can take it either way.
    AboutEven,
    /// The answer turns on when the heating year began, or on a move. A warning gives the other
    /// outcome.
    Depends,
}

impl Outlook {
    /// `range` has the balance after a mild and after a cold rest of the year.
    pub(super) fn of(total: Money, balance: Money, [mild, cold]: [Money; 2]) -> Self {
        let share = balance.exact().abs().share_of(total.exact().abs()).ok();
        if share <= Exact::ratio(ABOUT_EVEN_PERCENT, 100).ok() {
            Self::AboutEven
        } else if mild.min(cold) > Money::ZERO {
            Self::Owes
        } else if mild.max(cold) < Money::ZERO {
            Self::GetsBack
        } else {
            Self::AboutEven
        }
    }
}

/// Returns the total and the balance with one more answer, if they can be told.
pub(super) type WithAnswer<'a> = &'a dyn Fn(&Answers<'_>) -> Option<(Money, Money)>;

/// Warns of a move or a heating year that the customer has not told of. It returns whether that
/// would bring the instalments much nearer to the bill, which suggests that it is so.
pub(super) fn doubt_the_days(
    split: &Split<'_>,
    balance: Option<Money>,
    with_answer: WithAnswer<'_>,
    remarks: &mut Remarks,
) -> bool {
    let customer = split.first();
    let answers = &customer.answers;
    let currency = customer.tariff().about.currency_symbol();
    let fits_better = |name: &str, value: &str| {
        let balance = balance?;
        let (total, other_balance) = with_answer(&[(name, value)])?;
        let doubled = other_balance.exact().abs().times(Exact::whole(2)).ok()?;
        if doubled < balance.exact().abs() { total.to_nearest(100).ok() } else { None }
    };
    let start = &answers.question(&PERIOD_START).name;
    if let Ok(measured) = measured_days(answers)
        && measured.first > split.year.first
        && !answers.is_given(&PERIOD_START)
    {
        let other_total = fits_better(start, &measured.first.iso());
        remarks.warn(RemarkKind::MayHaveMovedIn, Subject::Answer(start.clone()), |lang| {
            match other_total {
                Some(total) => say!(lang, NOTE_IF_MOVED_IN, measured.first, total, currency),
                None => say!(lang, NOTE_WHOLE_YEAR_ASSUMED),
            }
        });
        heating_year::warn_if_guessed(remarks, customer);
        return other_total.is_some();
    }
    let month = &answers.question(&FIRST_MONTH).name;
    if heating_year::is_guessed(customer.tariff())
        && !answers.is_given(&FIRST_READ_ON)
        && let Some(total) = fits_better(month, JULY)
    {
        remarks.warn(RemarkKind::HeatingYearAssumed, Subject::Answer(month.clone()), |lang| {
            say!(lang, NOTE_IF_YEAR_FROM_JULY, total, currency)
        });
        return true;
    }
    heating_year::warn_if_guessed(remarks, customer);
    false
}
