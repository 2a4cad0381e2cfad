//! The lines that a customer's statement has and ours lacks. For days that the tariff has no prices
//! for, they are the whole statement, and only their own arithmetic can be checked.

use crate::{
    customer::error::{Problem, ProblemKind},
    model::{
        charge::LineKind, charge_key::ChargeKey, copied::EXTRA, limits::excerpt, question::Group,
    },
    numbers::{exact::Exact, money::Money},
    pricing::error::PricingError,
    sections::statement::copied::{
        CopiedLine,
        figures::{Figure, Figures},
    },
    wording::{line::Line, question::Question},
};
use varmepris_words::{Lang, Phrase, join, list, messages as m, say};

const MOST_LINES: usize = 20;

/// The three figures of one line.
struct ExtraLine {
    quantity: Figure,
    price: Figure,
    amount: Figure,
}

impl ExtraLine {
    fn numbered(number: usize, lang: Lang) -> Self {
        let figure = |suffix: &str, label: &Phrase, is_money| Figure {
            name: join!(Lang::En, EXTRA, number, suffix),
            label: label.fill(lang, &[&number]),
            is_money,
        };
        Self {
            quantity: figure("_quantity", &m::Q_EXTRA_QUANTITY, false),
            price: figure("_price", &m::Q_EXTRA_PRICE, true),
            amount: figure("", &m::Q_EXTRA_AMOUNT, true),
        }
    }

    fn is_begun(&self, figures: Figures<'_>) -> bool {
        let own = [&self.quantity, &self.price, &self.amount];
        figures.names().any(|name| own.iter().any(|figure| figure.name == name))
    }
}

fn lines(lang: Lang) -> impl Iterator<Item = ExtraLine> {
    (1..=MOST_LINES).map(move |number| ExtraLine::numbered(number, lang))
}

/// Returns the questions of the lines that are begun, and of one more. A line's quantity and price
/// are only asked for where there are no prices to check it by.
pub(crate) fn questions(figures: Figures<'_>, has_prices: bool) -> Vec<Question> {
    let group = if has_prices { Group::ExtraLines } else { Group::Lines };
    let lang = figures.customer.lang();
    let is_begun = |number: &usize| ExtraLine::numbered(*number, lang).is_begun(figures);
    let last_begun = (1..=MOST_LINES).rfind(is_begun).unwrap_or(0);
    let mut questions = Vec::new();
    for line in lines(lang).take(last_begun + 1) {
        if !has_prices {
            questions.push(figures.question(&line.quantity, group, String::new()));
            questions.push(figures.question(&line.price, group, String::new()));
        }
        questions.push(figures.question(&line.amount, group, String::new()));
    }
    questions
}

/// Reads the lines that have an amount, and checks each against its quantity and price.
pub(crate) fn read(figures: Figures<'_>) -> Result<Vec<CopiedLine>, PricingError> {
    let lang = figures.customer.lang();
    let currency = figures.customer.tariff().about.currency_symbol();
    let mut copied = Vec::new();
    for (index, line) in lines(lang).enumerate() {
        let factors = figures.read(&line.quantity)?.zip(figures.read(&line.price)?);
        let Some(amount) = figures.read(&line.amount)? else { continue };
        let product = factors.map(|(quantity, price)| Money::round(quantity.times(price)?));
        let label = say!(lang, EXTRA_LINE, index + 1);
        let mut one =
            CopiedLine::new(&line.amount.name, &label, Money::round(amount)?, product.transpose()?);
        one.explanation = match one.expected {
            Some(_) if one.agrees == Some(true) => say!(lang, LINE_AGREES),
            Some(product) => say!(lang, LINE_PRODUCT, product, currency),
            None => String::new(),
        };
        copied.push(one);
    }
    Ok(copied)
}

/// Refuses a copied figure whose line the statement does not have, since it would count for nothing.
pub(crate) fn check_names(figures: Figures<'_>, known: &[&str]) -> Result<(), Problem> {
    let lang = figures.customer.lang();
    for name in figures.names().filter(|name| !known.contains(name)) {
        let alone = [(name, "")];
        if !lines(lang).any(|line| line.is_begun(Figures { answers: &alone, ..figures })) {
            let message = say!(lang, ANSWER_NO_SUCH_LINE, list(lang, known, ", "));
            return Err(Problem::new(ProblemKind::Unknown, Some(&excerpt(name)), message));
        }
    }
    Ok(())
}

/// Returns a copied line as a line of a bill.
pub(crate) fn as_line(copied: &CopiedLine) -> Line {
    Line {
        label: copied.label.clone(),
        quantity: Exact::ONE.decimal(),
        unit: String::new(),
        price: copied.stated.decimal(),
        amount: copied.stated,
        amount_excl_vat: None,
        vat_free: false,
        kind: LineKind::Fixed,
        calculation: String::new(),
        explanation: copied.explanation.clone(),
        key: ChargeKey(0),
    }
}
