//! Words a diagnostic for the form.
//!
//! The engine's messages are for someone who writes the file as text, so they name its keys and
//! show lines of TOML. The clerk at the form sees neither.

use varmepris::{
    Lang,
    internal::{DiagnosticKind as Kind, TypedDiagnostic},
};
use varmepris_words::{DateArithmetic, figures, list, messages as m, say};

/// Returns the message to show beside a control of the form.
pub(super) fn for_the_form(diagnostic: &TypedDiagnostic, lang: Lang) -> String {
    // An item of a list, or an entry of a dated value, is not all that its key stands for.
    let is_whole_value = diagnostic.path.last() == Some(&diagnostic.key);
    match own_message(&diagnostic.kind, lang) {
        Some(message) => message,
        None if is_whole_value && has_key_as_subject(&diagnostic.kind) => {
            diagnostic.message_with_key_as(m::F_THE_VALUE.get(lang), lang)
        }
        None => diagnostic.message(lang),
    }
}

/// Returns the form's own message, for the kinds whose remedy is another in the form.
fn own_message(kind: &Kind, lang: Lang) -> Option<String> {
    Some(match kind {
        Kind::PeriodReversed => say!(lang, E_ENDS_BEFORE_START),
        Kind::DateGap { first, last, .. } => say!(lang, F_DATE_GAP, first.iso(), last.iso()),
        Kind::AfterLastDay { day, last } => say!(lang, F_AFTER_END, day.iso(), last.iso()),
        Kind::BeforeFirstDay => say!(lang, F_BEFORE_START),
        Kind::NeverValid => say!(lang, F_NEVER_VALID),
        Kind::LabelTooLong { max } => say!(lang, F_TOO_LONG, max),
        Kind::WantsAmount => say!(lang, F_WANTS_AMOUNT),
        Kind::VatIsFraction => say!(lang, F_VAT_FRACTION),
        Kind::NoCharge => say!(lang, F_NO_CHARGE),
        Kind::UnknownId { .. } => say!(lang, F_NOT_ABOVE),
        Kind::IdTooLate { .. } => say!(lang, F_TOO_LATE),
        Kind::MonthlyUse => say!(lang, F_MONTHLY_USE),
        Kind::StepsOutOfOrder { limit, previous } => say!(lang, F_STEP_ORDER, limit, previous),
        Kind::MonthMissing { month } => say!(lang, F_MONTH_MISSING, month),
        Kind::SidesOverlap => say!(lang, F_SIDES_OVERLAP),
        Kind::UntilOutOfOrder => say!(lang, F_UNTIL_ORDER),
        Kind::DueTwice => say!(lang, F_DUE_TWICE),
        Kind::NoChargeFrom { day } => say!(lang, F_NO_CHARGE_FROM, day),
        Kind::TooManyPeriods { max } => say!(lang, F_TOO_MANY_PERIODS, max),
        Kind::PeriodPassed { last } => say!(lang, F_PERIOD_PASSED, last),
        Kind::NoExample => say!(lang, F_NO_EXAMPLE),
        Kind::UnusedQuestion => say!(lang, F_UNUSED_QUESTION),
        Kind::ChargesOverlap { label, first } => say!(lang, F_OVERLAP, label, first),
        Kind::FreeHeatFrom { day } => say!(lang, F_FREE_HEAT, day),
        Kind::PointMayMarkThousands { thousands, .. } => {
            say!(lang, F_THOUSANDS, figures::plain(*thousands))
        }
        Kind::TenfoldChange { day, .. } => say!(lang, F_TENFOLD, day),
        Kind::StepsUnreached { ranges, .. } => say!(lang, F_UNREACHED, list(lang, ranges, "; ")),
        Kind::NoExampleOfNewPrices { day } => say!(lang, F_NO_NEW_EXAMPLE, day),
        _ => return None,
    })
}

/// Tells whether the engine's message is a sentence about the key, such as "years must be between 1
/// and 100". The form says "The value" for the key there.
fn has_key_as_subject(kind: &Kind) -> bool {
    matches!(
        kind,
        Kind::UnknownKey { .. }
            | Kind::NeedsFormat2
            | Kind::NeedsFormat3
            | Kind::WantsTwelveMonths
            | Kind::WantsTable
            | Kind::WantsList
            | Kind::WantsText
            | Kind::WantsFlag
            | Kind::WantsNumber
            | Kind::WantsWhole
            | Kind::WantsDate
            | Kind::WantsMonthDay
            | Kind::WantsOneOf { .. }
            | Kind::WantsNumberFormula
            | Kind::WantsCondition
            | Kind::QuotedNumber { .. }
            | Kind::OutOfRange { .. }
            | Kind::YearStartsMidMonth
            | Kind::BadCurrency
            | Kind::BadUrl
            | Kind::BadPhone
            | Kind::BadEmail
            | Kind::BadCvr
            | Kind::NotDatable
            | Kind::ValueChangesSort
            | Kind::ByIsNotChoice
            | Kind::CountedFromBeyondLimit
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use varmepris::{Date, Decimal, Severity};
    use varmepris_words::Text;

    fn worded(kind: Kind, key: &str, path: &[&str], lang: Lang) -> String {
        let diagnostic = TypedDiagnostic {
            severity: Severity::Error,
            kind,
            path: path.iter().map(|step| step.to_string()).collect(),
            key: key.to_owned(),
            line: 1,
            text: String::new(),
        };
        for_the_form(&diagnostic, lang)
    }

    #[test]
    fn the_kind_chooses_the_message_and_its_arguments_fill_it() {
        let kind =
            Kind::StepsOutOfOrder { limit: Decimal::new(12_505, 1), previous: Decimal::from(2000) };
        assert_eq!(
            worded(kind.clone(), "tiers", &["charge", "0", "tiers", "1"], Lang::Da),
            "Grænsen 1.250,5 er ikke højere end den forrige, 2.000. Skriv dem i stigende orden."
        );
        assert_eq!(
            worded(kind, "bands", &[], Lang::En),
            "The limit 1,250.5 is not higher than the one before, 2,000. Write them in rising order."
        );
    }

    #[test]
    fn a_label_may_quote_the_engines_own_message() {
        let label = "A” is charged twice from B";
        let first = Date::new(2027, 1, 1).unwrap();
        let kind = Kind::ChargesOverlap { label: Text::new(label, label), first };
        assert_eq!(
            worded(kind, "valid_from", &["charge", "1", "valid_from"], Lang::En),
            "“A” is charged twice from B” is charged twice from 1 January 2027. \
             Give the older charge a last day, or give each its own name."
        );
    }

    #[test]
    fn the_value_stands_for_the_key_only_where_the_kind_is_about_the_key() {
        let path = ["charge", "0", "years"];
        let out_of_range = Kind::OutOfRange { min: 1, max: 100 };
        assert_eq!(
            worded(out_of_range, "years", &path, Lang::En),
            "The value must be between 1 and 100."
        );
        // This message starts with the same word, but there it is the name of another key.
        let missing = Kind::MissingKey { key: "years", example: "years = 3" };
        assert_eq!(
            worded(missing, "years", &path, Lang::En),
            "years is missing. Add, for example: years = 3"
        );
    }
}
