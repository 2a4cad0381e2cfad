//! What can be wrong with a formula.

/// A `FormulaError` says why the text of a formula cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "a variant's sentence explains its fields")]
pub enum FormulaError {
    /// The formula is longer than the limit.
    TooLong,
    /// The formula has more than `max` brackets or operations inside one another.
    TooDeep { max: usize },
    /// A comma stands directly between two digits.
    DecimalComma,
    /// A number has two points or too many digits.
    NotPlainNumber { written: String },
    /// The formula has the curly quotes of a word processor.
    CurlyQuotes,
    /// The formula raises a number to a power.
    Power,
    /// The formula has a percent sign.
    Percent,
    /// The formula ends where more must follow.
    Unfinished,
    /// A word or a sign stands where it cannot.
    Unexpected { written: String },
    /// Two operands have no sign between them.
    NoSign { left: String, right: String },
    /// A name is none of the `known` questions and values.
    UnknownName { name: String, known: Vec<String> },
    /// An unknown name has capital letters, which no name has.
    Capitals { name: String },
    /// A name is reserved, or belongs to something that formulas cannot use.
    UnusableName { name: String },
    /// A name stands for a date, and formulas know no dates.
    Date { name: String },
    /// A name is called, but is none of the `known` functions and tables.
    UnknownFunction { name: String, known: Vec<String> },
    /// A function or a table is given arguments that it does not take, or none.
    WrongArguments { function: String },
    /// A question with `choices` is not compared with one of them.
    MisusedChoice { question: String, choices: Vec<String> },
    /// An operator or a function is given something else where it needs a number.
    NeedsNumber { sign: String },
    /// An operator or a function is given a number where it needs a condition.
    NeedsCondition { sign: String },
    /// Each of these named values uses the next, and the last is the first again.
    Circle { names: Vec<String> },
}

/// Copies names for an error to keep. It is not generic, so that the download holds it once.
pub(crate) fn owned(names: &mut dyn Iterator<Item = &str>) -> Vec<String> {
    names.map(str::to_owned).collect()
}
