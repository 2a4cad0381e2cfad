//! A year's heating, priced once. Its figures are ready, and its words are made when asked for.

use crate::{
    customer::{Customer, answers::Answers, doubts, error::InputError},
    model::{
        answer::{QuestionId, TypedId},
        charge::{LineKind, Shape},
        charge_key::ChargeKey,
        formula::Expr,
        question::Group,
        remark::{Remark, RemarkKind, Weight},
        tariff::Tariff,
        terms::{Note, NoteKind, Topic},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        line::LineFigures,
        schedule::{Coverage, PricedSchedule, price},
        survey::Survey,
        vat::{Totals, totals},
    },
    sections::common::{
        bill::{self, Bill},
        definition::Definition,
        on_answers, on_charges, on_tariff,
        parts::{Part, parts},
        quantities::Quantities,
        remarks::Remarks,
    },
    wording::question::{Question, questions},
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, join};

pub(crate) const YEAR: Definition = Definition {
    topic: Some(Topic::Bill),
    remarks: bill::REMARKS,
    ask: |survey| survey.topic(Topic::Bill),
    ..Definition::PLAIN
};

/// One customer's year under one tariff. Every way to the yearly price goes through this.
pub struct PricedYear<'t> {
    customer: Customer<'t>,
    priced: PricedSchedule<'t>,
    totals: Totals,
}

/// The figures of one line of a bill.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineAmount {
    /// The charge that the line belongs to.
    pub charge: ChargeKey,
    /// Whether the line is free of VAT.
    pub vat_free: bool,
    /// The amount, which includes VAT if the tariff's prices do.
    pub amount: Money,
}

/// What one charge comes to for a customer, before any rounding to the øre.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PriceElement {
    /// This says which charge it is.
    pub charge: ChargeKey,
    /// This is the charge's name.
    pub label: String,
    /// The amount includes VAT if the tariff's prices do.
    pub amount: Decimal,
}

/// The yearly price's questions and its bill, for the same answers.
pub struct AskedYear {
    /// The questions, as [`Tariff::questions`] returns them.
    pub questions: Vec<Question>,
    /// The bill, as [`Tariff::bill`] returns it.
    pub bill: Result<Bill, InputError>,
}

/// Returns what [`Tariff::questions`] gives for the yearly price, and links no other section.
pub fn year_questions(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let (customer, _) = YEAR.read(tariff, answers, lang);
    questions(&YEAR.survey(&customer).needs)
}

impl AskedYear {
    /// Reads and surveys the answers once, for both the questions and the bill.
    pub fn new(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Self {
        let (customer, outcome) = YEAR.read(tariff, answers, lang);
        let survey = YEAR.survey(&customer);
        let bill = outcome.and_then(|()| {
            let bill =
                price_year(&customer).and_then(|(priced, totals)| word(&survey, &priced, totals));
            bill.map_err(|error| Definition::error_after(&survey, error))
        });
        Self { questions: questions(&survey.needs), bill }
    }
}

impl<'t> PricedYear<'t> {
    /// Prices a full year. `lang` is the language of an error, and of any words asked for later.
    pub fn new(tariff: &'t Tariff, answers: &Answers<'_>, lang: Lang) -> Result<Self, InputError> {
        let (customer, outcome) = YEAR.read(tariff, answers, lang);
        outcome?;
        let (priced, totals) =
            price_year(&customer).map_err(|error| YEAR.error(&customer, error))?;
        Ok(Self { customer, priced, totals })
    }

    /// Returns what the year comes to.
    pub fn totals(&self) -> Totals {
        self.totals
    }

    /// Returns the heat and the areas that were priced.
    pub fn quantities(&self) -> Quantities {
        Quantities::of(&self.customer)
    }

    /// Returns the figures of each line, in the tariff's order.
    pub fn amounts(&self) -> impl Iterator<Item = LineAmount> {
        self.priced.lines.iter().map(|line| LineAmount {
            charge: line.key,
            vat_free: line.charge.vat_free,
            amount: line.amount,
        })
    }

    /// Returns each charge's amount. It is unrounded, so that a price which rises by exactly 10 %
    /// does so for every customer. A limit on other charges has no price, and is left out.
    pub fn elements(&self) -> Result<Vec<PriceElement>, InputError> {
        let mut elements: Vec<PriceElement> = Vec::new();
        for lines in self.priced.lines.chunk_by(|one, next| one.key == next.key) {
            let LineFigures { charge, key, .. } = lines[0];
            if matches!(charge.shape, Shape::Limit(_)) {
                continue;
            }
            let sum = lines.iter().try_fold(Exact::ZERO, |sum, line| {
                sum.plus(line.quantity()?.times(line.price.billed)?)
            });
            elements.push(PriceElement {
                charge: key,
                label: charge.label.get(self.customer.lang()).to_owned(),
                amount: sum.map_err(|error| self.error(error))?.decimal(),
            });
        }
        Ok(elements)
    }

    /// Returns each choice on the first screen with its answer, such as "District: North".
    pub fn main_choices(&self) -> Vec<String> {
        let lang = self.customer.lang();
        let questions = &self.customer.tariff().file.questions;
        let in_words = |&id: &QuestionId| {
            let TypedId::Choice(choice) = questions.typed(id) else { return None };
            let question = &questions[id];
            let chosen = self.customer.answers.get(choice).ok()?;
            let is_main = question.group == Group::Main;
            is_main.then(|| join!(lang, question.label, ": ", question.choice_label(chosen)))
        };
        YEAR.survey(&self.customer).needs.asked().iter().filter_map(in_words).collect()
    }

    /// Returns the part of the total that follows neither the use nor the temperatures, with VAT.
    pub fn fixed_total(&self) -> Result<Money, InputError> {
        let mut lines = self.priced.lines.clone();
        lines.retain(|line| line.charge.kind == LineKind::Fixed);
        let totals = totals(&self.customer.tariff().about, &lines);
        Ok(totals.map_err(|error| self.error(error))?.total)
    }

    /// Returns whether the tariff's author has a warning for this customer. The warning that the
    /// prices are second-hand does not count.
    pub fn has_tariff_warning(&self) -> Result<bool, InputError> {
        let mut remarks = Remarks::new(self.customer.lang());
        self.add_tariff_warnings(&mut remarks)?;
        Ok(remarks.has(RemarkKind::TariffNote))
    }

    /// Returns the remarks that a row of a customer list has room for. They are the warnings, and
    /// the notes that an incentive was left out.
    pub fn remarks_in_short(&self) -> Result<Vec<Remark>, InputError> {
        let customer = &self.customer;
        let mut remarks = Remarks::new(self.customer.lang());
        let doubts = doubts::find(customer);
        // Only a doubt about an answer that matters is told. The survey would say which do, but it
        // takes as long as the pricing, and the lines can usually tell.
        if doubts.iter().all(|doubt| self.has_line_for(doubt.field)) {
            for doubt in doubts {
                on_answers::add_doubt(&mut remarks, doubt, customer);
            }
        } else {
            on_answers::doubts(&mut remarks, doubts, &YEAR.survey(customer).needs);
        }
        // A row shows no ordinary notes, so this one becomes a warning, lest the assumption go
        // unmentioned.
        on_answers::water_from_heat(&mut remarks, customer, Weight::Warning);
        self.add_tariff_warnings(&mut remarks)?;
        let mut unpriced = Vec::new();
        on_charges::add_unpriced(&mut unpriced, customer, &self.priced);
        on_charges::not_included(&mut remarks, unpriced);
        on_charges::missing_temperatures(&mut remarks, customer, &self.priced, None);
        Ok(YEAR.ordered(remarks))
    }

    /// Returns the year with all its words.
    pub fn bill(&self) -> Result<Bill, InputError> {
        let survey = YEAR.survey(&self.customer);
        word(&survey, &self.priced, self.totals)
            .map_err(|error| Definition::error_after(&survey, error))
    }

    /// Returns each charge's part of the total.
    pub(crate) fn parts(&self) -> Result<Vec<Part>, InputError> {
        parts(&self.customer, &self.priced.lines, self.totals.total)
            .map_err(|error| self.error(error))
    }

    /// Returns whether the answer to this question is itself the quantity of some line.
    fn has_line_for(&self, question: QuestionId) -> bool {
        let mut quantities = self.priced.lines.iter().filter_map(|line| line.per);
        quantities.any(|per| matches!(per.formula, Expr::Answer(id) if id.untyped() == question))
    }

    fn add_tariff_warnings(&self, remarks: &mut Remarks) -> Result<(), InputError> {
        let is_warning = |note: &Note| {
            note.topic == Topic::Bill
                && matches!(note.kind, NoteKind::Warning | NoteKind::SecondHand)
        };
        on_tariff::notes(remarks, &self.customer, &is_warning).map_err(|error| self.error(error))
    }

    fn error(&self, error: impl Into<PricingError>) -> InputError {
        YEAR.error(&self.customer, error.into())
    }
}

fn price_year<'t>(customer: &Customer<'t>) -> Result<(PricedSchedule<'t>, Totals), PricingError> {
    let tariff = customer.tariff();
    let priced = price(customer, &tariff.file.yearly, Coverage::WHOLE)?;
    let totals = totals(&tariff.about, &priced.lines)?;
    Ok((priced, totals))
}

fn word(
    survey: &Survey<'_>,
    priced: &PricedSchedule<'_>,
    totals: Totals,
) -> Result<Bill, PricingError> {
    let yearly = &survey.customer().tariff().file.yearly;
    let mut bill = Bill::of_priced(&YEAR, survey, yearly, priced, totals)?;
    bill.per_month = Some(Money::round(totals.total.exact().over(Exact::whole(12))?)?);
    Ok(bill)
}
