//! Everything that can be said about a tariff file, as data.

use crate::{
    numbers::money::Money,
    reading::{answer::BadAnswer, formula::error::FormulaError},
};
use rust_decimal::Decimal;
use varmepris_words::{Date, Text};

/// A `DiagnosticKind` says what is wrong in a tariff file, with the facts that its message needs.
///
/// Every diagnostic also knows the key that it is about, so no kind repeats that. Below, "the
/// value" is that key's value.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "a variant's sentence explains its fields")]
pub enum DiagnosticKind {
    /// The file as a whole is not one that this release can open.
    WrongFile(WrongFile),
    /// One line of a UTF-8 file has a byte in another encoding.
    StrayByte,

    // These are about the TOML.
    /// The TOML parser gave up, and `cause` is its own English description of why.
    Syntax { cause: String, lacks_comma: bool },
    /// A line of broken TOML shows a slip that people often make.
    SyntaxSlip(SyntaxSlip),
    /// A key stands twice in one table.
    DuplicateKey,
    /// A date stands twice in one dated value.
    DuplicateDate,
    /// A list or table has more entries than the limit.
    TooManyEntries,
    /// Brackets or dotted keys are nested deeper than the limit.
    NestedTooDeep,

    // These are about which keys a table has.
    /// The table lacks `key`, and `example` is a line that would mend that.
    MissingKey { key: &'static str, example: &'static str },
    /// The table takes only the `known` keys, and `written` is not one of them.
    UnknownKey { written: String, known: Vec<&'static str> },
    /// The table has two keys that exclude each other.
    ConflictingKeys { first: &'static str, second: &'static str },
    /// The key came with format 2, but the file states format 1.
    NeedsFormat2,
    /// The value is dated, which came with format 2, but the file states format 1.
    DatesNeedFormat2,
    /// The key came with format 3, but the file states an earlier one.
    NeedsFormat3,

    // These are about the type or the range of a value.
    /// The value must be a list with a figure for each month, and not only zeros.
    WantsTwelveMonths,
    /// The value must be a table.
    WantsTable,
    /// The value must be a list, and is a table.
    WantsDoubleBrackets,
    /// The value must be a list with at least one item.
    WantsList,
    /// The value must be a text that is not empty.
    WantsText,
    /// The value must be `true` or `false`.
    WantsFlag,
    /// The value must be a number.
    WantsNumber,
    /// The value must be a whole number.
    WantsWhole,
    /// The value must be an amount with at most two decimals.
    WantsAmount,
    /// The value must be a date.
    WantsDate,
    /// The value must be a day and the name of a month.
    WantsMonthDay,
    /// The value must be one of these words.
    WantsOneOf { words: Vec<&'static str> },
    /// The value must be a formula for a number, and is a condition.
    WantsNumberFormula,
    /// The value must be a condition, and is a formula for a number.
    WantsCondition,
    /// The value is a number, but stands in quotes.
    QuotedNumber { number: Decimal },
    /// The value is a number to TOML, but has an exponent, another base or too many digits.
    NotPlainNumber { written: String },
    /// The value is outside its range.
    OutOfRange { min: usize, max: usize },
    /// The value is longer than a label may be.
    LabelTooLong { max: usize },
    /// The table's minimum is above its maximum.
    MinOverMax,

    // These are about the keys at the top of the file.
    /// The file's last day is before its first.
    PeriodReversed,
    /// The heating year does not start on the first of a month.
    YearStartsMidMonth,
    /// The VAT rate is a fraction, where a percentage is wanted.
    VatIsFraction,
    /// The currency is not a code of three capital letters.
    BadCurrency,
    /// The link is not a web address.
    BadUrl,
    /// The text is not a phone number.
    BadPhone,
    /// The text is not one e-mail address.
    BadEmail,
    /// The text is not the eight digits of a CVR number.
    BadCvr,
    /// The value is not the ten digits of a P-number.
    BadPNumber,

    // These are about values that change on a date.
    /// The value is dated, but must be the same on all days.
    NotDatable,
    /// The key stands among the dates of `owner`, but is not a date.
    KeyIsNotDate { owner: String },
    /// The date `day` stands after a later one, `previous`.
    DatesOutOfOrder { day: Date, previous: Date },
    /// The dated value of `owner` has no entry for the days from `first` to `last`.
    DateGap { owner: String, first: Date, last: Date },
    /// The date `day` is after the `last` day of the file or the charge.
    AfterLastDay { day: Date, last: Date },
    /// An example's day is before the file's first.
    BeforeFirstDay,
    /// A charge or a note holds on none of the file's days.
    NeverValid,
    /// The file's prices change on too many dates.
    TooManyPeriods { max: usize },
    /// The file would be too large if it were written out for each of its dates.
    TooMuchDated,

    // These are about questions, named values, tables and formulas.
    /// A new name has characters that a name cannot have, or too many.
    BadName { name: String },
    /// A new name is reserved or already in use.
    NameTaken { name: String },
    /// The key cannot be the name of a choice.
    BadChoiceName,
    /// The value is an answer that the question with this label does not accept.
    BadAnswer { label: Text, why: BadAnswer },
    /// The assumptions in `[switch]` answer the question of heat, which is the visitor's own.
    AssumedHeat,
    /// The value's formula cannot be read.
    Formula(FormulaError),
    /// A named value is a condition, a metered use or another number on some days, but not on all.
    ValueChangesSort,
    /// A named value's text has braces around something that is no figure of its formula.
    UnknownFigureInText { written: String },
    /// A row of a table is not two numbers.
    BadTableRow,
    /// The rows of a table neither rise nor fall all the way.
    TableRowsOutOfOrder,

    // These are about charges.
    /// The file has no yearly charge.
    NoCharge,
    /// A charge has none of the keys that give it a price.
    NoShape,
    /// A charge refers to an `id`, but the charges above it have only the `known` ones.
    UnknownId { id: String, known: Vec<String> },
    /// A charge takes an `id` that a charge above it has already calculated with.
    IdTooLate { id: String },
    /// A price's `by` names a question that has no choices.
    ByIsNotChoice,
    /// A price stands under a key that is none of the question's `choices`.
    UnknownChoice { choices: Vec<String> },
    /// A charge for metered use is said to be monthly.
    MonthlyUse,
    /// A step follows one that has no limit.
    StepAfterOpenStep,
    /// A step's `limit` is not above the `previous` one.
    StepsOutOfOrder { limit: Decimal, previous: Decimal },
    /// A month belongs to two seasons.
    MonthTwice { month: usize },
    /// A month belongs to no season.
    MonthMissing { month: usize },
    /// A `side` of a temperature incentive has `above` where `below` is `wanted`, or the reverse.
    WrongEdge { side: String, wanted: &'static str },
    /// Some temperatures would get both the bonus and the surcharge.
    SidesOverlap,
    /// A step of an incentive ends before it starts.
    UntilOutOfOrder,
    /// An incentive counts its degrees from a temperature beyond its limit.
    CountedFromBeyondLimit,
    /// A side or a step of an incentive has no rate.
    NoRate,
    /// A rate or a cap of an incentive is negative.
    NegativeRate,
    /// A due day stands twice.
    DueTwice,

    // These are only found by a check, in a file that can be read.
    /// An example expects another amount than the tariff gives.
    ExampleFails { name: Text, expected: Money, found: Money },
    /// The tariff refuses an example's answers, for the `reason` that a customer would be told.
    ExampleRefused { name: Text, reason: Text },
    /// A charge ends, and the next of its name leaves the days from `first` to `last` unpriced.
    ChargeGap { label: Text, first: Date, last: Date },
    /// A charge starts on `first`, while an earlier one of its name still holds.
    ChargesOverlap { label: Text, first: Date },
    /// No yearly charge holds from this day.
    NoChargeFrom { day: Date },
    /// No charge for use holds from this day, though one does on other days.
    FreeHeatFrom { day: Date },
    /// The file's `last` day has passed.
    PeriodPassed { last: Date },
    /// The assumptions in `[switch]` are old.
    StaleAssumptions { as_of: Date },
    /// The connection's price needs the answer `name`, and `[switch]` assumes none.
    ConnectionNeedsAnswer { name: String, label: Text },
    /// The file has no example.
    NoExample,
    /// Nothing uses the question, so it is never asked.
    UnusedQuestion,
    /// A price without VAT makes `expected` with VAT, and not the `incl` that the file has.
    ColumnsDiffer { excl: Decimal, incl: Decimal, expected: Decimal },
    /// A number has three decimals, and its point may be meant to mark `thousands`.
    PointMayMarkThousands { written: String, thousands: Decimal },
    /// A number leaps on `day` as if its decimal point had slipped.
    TenfoldChange { old: Decimal, new: Decimal, day: Date },
    /// A price stays as it was on a `day` when its neighbours change.
    PriceUnmoved { price: Decimal, day: Date },
    /// One charge alone keeps its prices on the `day` of the newest ones.
    ChargeLeftBehind { label: Text, day: Date },
    /// No example reaches the tiers or bands of a charge that have these `ranges`.
    StepsUnreached { label: Text, ranges: Vec<Text> },
    /// No example uses the newest prices, which start on `day`.
    NoExampleOfNewPrices { day: Date },
}

/// A `WrongFile` says why a file was not read at all.
///
/// A webmaster can mend these, so they are explained even where the other kinds are not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "a variant's sentence explains its fields")]
pub enum WrongFile {
    /// The file is larger than any tariff.
    TooLarge,
    /// The file is a web page, which usually means that its address is wrong.
    WebPage,
    /// The file is from a word processor or a spreadsheet, or is a PDF.
    Document,
    /// The file is not text at all, but a picture or the like.
    Binary,
    /// The file has a later `format` than the `newest` that this release reads.
    TooNew { format: usize, newest: usize },
}

/// A `SyntaxSlip` is the likely reason that a line is not TOML.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "a variant's sentence explains its fields")]
pub enum SyntaxSlip {
    /// The line has the curly quotes of a word processor.
    CurlyQuotes,
    /// A text lacks one of its quotes.
    UnclosedQuote,
    /// The line has a word processor's dash or non-breaking space.
    WordProcessorCharacter,
    /// The date under `key` is not written as TOML writes dates.
    MalformedDate { key: String },
    /// A number is `written` with a decimal comma.
    DecimalComma { written: String },
    /// Two entries have no comma between them.
    MissingComma,
    /// A number has a unit or a thousands mark.
    DecoratedNumber,
    /// A text has no quotes.
    UnquotedText,
}
