//! Puts every diagnostic into words.
//!
//! Nothing else names the messages about a tariff file or searches for what its author meant. So
//! the linker leaves all that out of a program that only calls [`for_visitor`].

use crate::{
    customer::bad_answer,
    model::limits::{
        MAX_BYTES_READ, MAX_ENTRIES, MAX_FILE_BYTES, MAX_FORMULA_BYTES, MAX_NAME, MAX_TOML_DEPTH,
        excerpt,
    },
    reading::{
        diagnostic_kind::{DiagnosticKind, SyntaxSlip, WrongFile},
        formula::error::FormulaError,
    },
};
use rust_decimal::Decimal;
use varmepris_words::{
    DateArithmetic, Lang, did_you_mean,
    figures::{plain, ungrouped},
    join, list, say,
    typed::MAX_DIGITS,
};

/// Says what a page for the public says: what a webmaster can mend, or else where to learn more.
pub(crate) fn for_visitor(kind: &DiagnosticKind, lang: Lang) -> String {
    match kind {
        DiagnosticKind::WrongFile(wrong) => wrong_file(*wrong, lang),
        _ => say!(lang, FILE_OPEN_IN_EDITOR),
    }
}

/// Tells a file's author what is wrong and how to mend it. `key` is what the diagnostic is about.
pub(crate) fn for_author(kind: &DiagnosticKind, key: &str, lang: Lang) -> String {
    use DiagnosticKind as Kind;
    // A price that is only told of has the language's decimal mark. One to be typed has the file's.
    let figure = |number: &Decimal| ungrouped(*number, lang);
    match kind {
        Kind::WrongFile(wrong) => wrong_file(*wrong, lang),
        Kind::StrayByte => say!(lang, WARN_STRAY_BYTE),

        Kind::Syntax { cause, .. } => say!(lang, FILE_SYNTAX, cause),
        Kind::SyntaxSlip(slip) => syntax_slip(slip, lang),
        Kind::DuplicateKey => say!(lang, FILE_DUPLICATE_KEY),
        Kind::DuplicateDate => say!(lang, FILE_DUPLICATE_DATE),
        Kind::TooManyEntries => say!(lang, FILE_TOO_MANY, MAX_ENTRIES),
        Kind::NestedTooDeep => say!(lang, FILE_TOO_DEEP, MAX_TOML_DEPTH),

        Kind::MissingKey { key, example } => say!(lang, FILE_MISSING_KEY, key, example),
        Kind::UnknownKey { written, known } => {
            let mut remedy = did_you_mean(written, &mut known.iter().copied(), lang);
            if remedy.is_empty() {
                remedy = say!(lang, FILE_KNOWN_KEYS, list(lang, known, ", "));
            }
            say!(lang, FILE_UNKNOWN_KEY, excerpt(key), remedy)
        }
        Kind::ConflictingKeys { first, second } => say!(lang, FILE_EITHER, first, second),
        Kind::NeedsFormat2 => say!(lang, FILE_NEEDS_FORMAT, key, 2_usize),
        Kind::NeedsFormat3 => say!(lang, FILE_NEEDS_FORMAT, key, 3_usize),
        Kind::WantsTwelveMonths => say!(lang, FILE_WANTS_TWELVE_MONTHS, key),
        Kind::DatesNeedFormat2 => say!(lang, FILE_DATES_NEED_FORMAT_2, key),

        Kind::WantsTable => say!(lang, FILE_WANTS_TABLE, key),
        Kind::WantsDoubleBrackets => say!(lang, FILE_WANTS_DOUBLE_BRACKETS, key),
        Kind::WantsList => say!(lang, FILE_WANTS_LIST, key),
        Kind::WantsText => say!(lang, FILE_WANTS_TEXT, key),
        Kind::WantsFlag => say!(lang, FILE_WANTS_FLAG, key),
        Kind::WantsNumber => say!(lang, FILE_WANTS_NUMBER, key),
        Kind::WantsWhole => say!(lang, FILE_WANTS_WHOLE, key),
        Kind::WantsAmount => say!(lang, FILE_WANTS_AMOUNT, key),
        Kind::WantsDate => say!(lang, FILE_WANTS_DATE, key),
        Kind::WantsMonthDay => say!(lang, FILE_WANTS_MONTH_DAY, key),
        Kind::WantsOneOf { words } => {
            let quoted = words.iter().map(|word| join!(lang, "\"", word, "\""));
            say!(lang, FILE_WANTS_ONE_OF, key, list(lang, quoted, ", "))
        }
        Kind::WantsNumberFormula => say!(lang, NEEDS_NUMBER, key),
        Kind::WantsCondition => say!(lang, NEEDS_CONDITION, key),
        Kind::QuotedNumber { number } => say!(lang, FILE_QUOTED_NUMBER, key, plain(*number)),
        Kind::NotPlainNumber { written } => {
            say!(lang, FILE_NOT_NUMBER, excerpt(written), MAX_DIGITS)
        }
        Kind::OutOfRange { min, max } => say!(lang, FILE_OUT_OF_RANGE, key, min, max),
        Kind::LabelTooLong { max } => say!(lang, FILE_LABEL_TOO_LONG, key, max),
        Kind::MinOverMax => say!(lang, FILE_MIN_OVER_MAX),

        Kind::PeriodReversed => say!(lang, FILE_PERIOD_REVERSED, key),
        Kind::YearStartsMidMonth => say!(lang, FILE_YEAR_START, key),
        Kind::VatIsFraction => say!(lang, FILE_VAT_FRACTION, key),
        Kind::BadCurrency => say!(lang, FILE_CURRENCY, key),
        Kind::BadUrl => say!(lang, FILE_URL, key),
        Kind::BadPhone => say!(lang, FILE_PHONE, key),
        Kind::BadEmail => say!(lang, FILE_EMAIL, key),
        Kind::BadCvr => say!(lang, FILE_CVR, key),
        Kind::BadPNumber => say!(lang, FILE_P_NUMBER),

        Kind::NotDatable => say!(lang, FILE_NOT_DATABLE, key),
        Kind::KeyIsNotDate { owner } => say!(lang, FILE_DATE_KEY, excerpt(key), owner),
        Kind::DatesOutOfOrder { day, previous } => {
            say!(lang, FILE_DATE_ORDER, day.iso(), previous.iso())
        }
        Kind::DateGap { owner, first, last } => {
            say!(lang, FILE_DATE_GAP, owner, first.iso(), last.iso())
        }
        Kind::AfterLastDay { day, last } => say!(lang, FILE_AFTER_END, day.iso(), last.iso()),
        Kind::BeforeFirstDay => say!(lang, FILE_BEFORE_START, key),
        Kind::NeverValid => say!(lang, FILE_NEVER_VALID),
        Kind::TooManyPeriods { max } => say!(lang, FILE_TOO_MANY_PERIODS, max),
        Kind::TooMuchDated => say!(lang, FILE_TOO_MUCH_DATED, MAX_BYTES_READ / (1024 * 1024)),

        Kind::BadName { name } => say!(lang, FILE_BAD_NAME, excerpt(name), MAX_NAME),
        Kind::NameTaken { name } => say!(lang, FILE_NAME_TAKEN, name),
        Kind::BadChoiceName => say!(lang, FILE_BAD_CHOICE, key),
        Kind::BadAnswer { label, why } => join!(lang, label, ": ", bad_answer::message(why, lang)),
        Kind::AssumedHeat => say!(lang, FILE_ASSUMED_HEAT),
        Kind::Formula(error) => formula_error(error, lang),
        Kind::ValueChangesSort => say!(lang, FILE_VALUE_CHANGES_SORT, key),
        Kind::UnknownFigureInText { written } => say!(lang, FILE_TEXT_NAME, excerpt(written)),
        Kind::BadTableRow => say!(lang, FILE_TABLE_ROW),
        Kind::TableRowsOutOfOrder => say!(lang, FILE_TABLE_ORDER),

        Kind::NoCharge => say!(lang, FILE_NO_CHARGE),
        Kind::NoShape => say!(lang, FILE_NO_SHAPE),
        Kind::UnknownId { id, known } => {
            say!(lang, FILE_UNKNOWN_ID, excerpt(id), suggestion(id, known, lang))
        }
        Kind::IdTooLate { id } => say!(lang, FILE_ID_TOO_LATE, excerpt(id)),
        Kind::ByIsNotChoice => say!(lang, FILE_BY_CHOICE, key),
        Kind::UnknownChoice { choices } => {
            say!(lang, ANSWER_NOT_CHOICE, key, list(lang, choices, ", "))
        }
        Kind::MonthlyUse => say!(lang, FILE_MONTHLY_USE, key),
        Kind::StepAfterOpenStep => say!(lang, FILE_OPEN_STEP),
        Kind::StepsOutOfOrder { limit, previous } => say!(lang, FILE_STEP_ORDER, limit, previous),
        Kind::MonthTwice { month } => say!(lang, FILE_MONTH_TWICE, month),
        Kind::MonthMissing { month } => say!(lang, FILE_MONTH_MISSING, month),
        Kind::WrongEdge { side, wanted } => say!(lang, FILE_WRONG_EDGE, side, wanted, key),
        Kind::SidesOverlap => say!(lang, FILE_SIDES_OVERLAP, key),
        Kind::UntilOutOfOrder => say!(lang, FILE_UNTIL_ORDER),
        Kind::CountedFromBeyondLimit => say!(lang, FILE_COUNTED_FROM, key),
        Kind::NoRate => say!(lang, FILE_NO_RATE),
        Kind::NegativeRate => say!(lang, FILE_NEGATIVE_RATE, key),
        Kind::DueTwice => say!(lang, FILE_DUE_TWICE, key),

        Kind::ExampleFails { name, expected, found } => {
            say!(lang, EXAMPLE_FAILS, name, expected, found)
        }
        Kind::ExampleRefused { name, reason } => say!(lang, EXAMPLE_REFUSED, name, reason),
        Kind::ChargeGap { label, first, last } => say!(lang, FILE_CHARGE_GAP, label, first, last),
        Kind::ChargesOverlap { label, first } => {
            say!(lang, WARN_OVERLAP, label, first, first.day_before().iso())
        }
        Kind::NoChargeFrom { day } => say!(lang, FILE_NO_CHARGE_FROM, day),
        Kind::FreeHeatFrom { day } => say!(lang, WARN_FREE_HEAT, day),
        Kind::PeriodPassed { last } => say!(lang, WARN_PERIOD_PASSED, last),
        Kind::StaleAssumptions { as_of } => say!(lang, WARN_STALE_ASSUMPTIONS, as_of),
        Kind::ConnectionNeedsAnswer { name, label } => {
            say!(lang, WARN_CONNECTION_NEEDS, label, name)
        }
        Kind::NoExample => say!(lang, WARN_NO_EXAMPLE),
        Kind::UnusedQuestion => say!(lang, WARN_UNUSED_QUESTION, key),
        Kind::ColumnsDiffer { excl, incl, expected } => {
            say!(lang, WARN_COLUMNS_DIFFER, figure(excl), figure(incl), figure(expected))
        }
        Kind::PointMayMarkThousands { written, thousands } => {
            say!(lang, WARN_THOUSANDS, written, plain(*thousands))
        }
        Kind::TenfoldChange { old, new, day } => {
            say!(lang, WARN_TENFOLD, plain(*old), plain(*new), day)
        }
        Kind::PriceUnmoved { price, day } => say!(lang, WARN_UNMOVED, figure(price), day),
        Kind::ChargeLeftBehind { label, day } => say!(lang, HINT_LEFT_BEHIND, label, day),
        Kind::StepsUnreached { label, ranges } => {
            say!(lang, HINT_UNREACHED, label, list(lang, ranges, "; "))
        }
        Kind::NoExampleOfNewPrices { day } => say!(lang, HINT_NO_NEW_EXAMPLE, day, day.iso()),
    }
}

fn wrong_file(wrong: WrongFile, lang: Lang) -> String {
    match wrong {
        WrongFile::TooLarge => say!(lang, FILE_TOO_LARGE, MAX_FILE_BYTES / 1024),
        WrongFile::WebPage => say!(lang, FILE_IS_HTML),
        WrongFile::Document => say!(lang, FILE_IS_DOCUMENT),
        WrongFile::Binary => say!(lang, FILE_IS_BINARY),
        WrongFile::TooNew { format, newest } => say!(lang, FILE_TOO_NEW, format, newest),
    }
}

fn syntax_slip(slip: &SyntaxSlip, lang: Lang) -> String {
    match slip {
        SyntaxSlip::CurlyQuotes => say!(lang, FILE_CURLY_QUOTES),
        SyntaxSlip::UnclosedQuote => say!(lang, FILE_UNCLOSED_QUOTE),
        SyntaxSlip::WordProcessorCharacter => say!(lang, FILE_WORD_CHARACTER),
        SyntaxSlip::MalformedDate { key } => say!(lang, FILE_WANTS_DATE, key),
        SyntaxSlip::DecimalComma { written } => {
            let mended = written.replace('.', "").replace(',', ".");
            say!(lang, FILE_DECIMAL_COMMA, written, mended)
        }
        SyntaxSlip::MissingComma => say!(lang, FILE_MISSING_COMMA),
        SyntaxSlip::DecoratedNumber => say!(lang, FILE_BARE_NUMBER),
        SyntaxSlip::UnquotedText => say!(lang, FILE_UNQUOTED_TEXT),
    }
}

fn formula_error(error: &FormulaError, lang: Lang) -> String {
    use FormulaError as Error;
    match error {
        Error::TooLong => say!(lang, FORMULA_TOO_LONG, MAX_FORMULA_BYTES),
        Error::TooDeep { max } => say!(lang, FORMULA_TOO_DEEP, max),
        Error::DecimalComma => say!(lang, FORMULA_COMMA),
        Error::NotPlainNumber { written } => say!(lang, FILE_NOT_NUMBER, written, MAX_DIGITS),
        Error::CurlyQuotes => say!(lang, FILE_CURLY_QUOTES),
        Error::Power => say!(lang, FORMULA_POWER),
        Error::Percent => say!(lang, FORMULA_PERCENT),
        Error::Unfinished => say!(lang, FORMULA_UNFINISHED),
        Error::Unexpected { written } => say!(lang, FORMULA_UNEXPECTED, written),
        Error::NoSign { left, right } => say!(lang, FORMULA_NO_SIGN, left, right),
        Error::UnknownName { name, known } => {
            say!(lang, FORMULA_UNKNOWN_NAME, name, suggestion(name, known, lang))
        }
        Error::Capitals { name } => say!(lang, FORMULA_CAPITALS, name, name.to_ascii_lowercase()),
        Error::UnusableName { name } => say!(lang, FORMULA_UNUSABLE_NAME, name),
        Error::Date { name } => say!(lang, FORMULA_DATE, name),
        Error::UnknownFunction { name, known } => {
            say!(lang, FORMULA_UNKNOWN_FUNCTION, name, suggestion(name, known, lang))
        }
        Error::WrongArguments { function } => say!(lang, FORMULA_ARGUMENTS, function),
        Error::MisusedChoice { question, choices } => {
            say!(lang, FORMULA_CHOICE, question, list(lang, choices, ", "))
        }
        Error::NeedsNumber { sign } => say!(lang, NEEDS_NUMBER, sign),
        Error::NeedsCondition { sign } => say!(lang, NEEDS_CONDITION, sign),
        Error::Circle { names } => say!(lang, FORMULA_CIRCLE, list(lang, names, " → ")),
    }
}

/// Returns " Did you mean …?" if one of the `known` names is close to `written`.
fn suggestion(written: &str, known: &[String], lang: Lang) -> String {
    did_you_mean(written, &mut known.iter().map(String::as_str), lang)
}
