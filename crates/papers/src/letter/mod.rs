//! A letter to each customer, with their own bill at the old and the new prices.

mod bill;
mod fit;
mod instalments;
mod merge;

use crate::{
    caveats::caveats,
    change::PriceChange,
    notice::{write_reason, write_signature},
    paper::{END, Paper},
    reminder::Deadline,
    rise::{Directions, Rise},
};
use askama::Template;
use fit::Fit;
use instalments::Plan;
use varmepris::{
    Answers, InputError, Lang, Section,
    internal::{ChargeTable, PricedYear},
};
use varmepris_html::Html;
use varmepris_present::report::{Reporter, Table};
use varmepris_words::{DateArithmetic, join, list, messages as m, say};

static FOR_CUSTOMER: Directions = Directions {
    rise: &m::LETTER_RISE,
    fall: &m::LETTER_FALL,
    same: &m::LETTER_SAME,
    nearly_same: &m::LETTER_NEARLY_SAME,
};

/// Whom a letter is for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Addressee {
    /// The name and the address, as they stand on an envelope.
    pub lines: Vec<String>,
    /// The customer's number. It may be empty.
    pub number: String,
}

/// What one customer is told.
pub struct Letter {
    rise: Rise,
    /// This says in a sentence what the change comes to each month.
    lead: String,
    bill: Table,
    /// These say what the bill rests on and leaves out.
    caveats: Vec<String>,
    plan: Plan,
    fit: Fit,
}

impl Letter {
    pub fn is_substantial(&self) -> bool {
        self.rise.is_substantial()
    }

    pub fn may_take_two_pages(&self) -> bool {
        self.fit == Fit::Doubtful
    }
}

/// Writes the letters about one change of prices.
pub struct Letters<'a> {
    paper: Paper<'a>,
    change: &'a PriceChange,
    charges: ChargeTable<'a>,
}

#[derive(Template)]
#[template(path = "letter.html")]
struct LetterPage<'a> {
    paper: &'a Paper<'a>,
    addressee: &'a Addressee,
    number: String,
    title: String,
    bill: Html,
    plan: &'a Plan,
    closing: Html,
    is_crowded: bool,
}

impl<'a> Letters<'a> {
    pub fn new(paper: Paper<'a>, change: &'a PriceChange) -> Self {
        let charges = ChargeTable::new(&[&change.before, &change.after], paper.lang);
        Self { paper, change, charges }
    }

    pub fn change(&self) -> &'a PriceChange {
        self.change
    }

    /// Returns a name for the file, without an ending.
    pub fn file_stem(&self) -> String {
        join!(self.paper.lang, m::LETTERS_FILE, "-", self.change.day.iso())
    }

    /// Tells the clerk what all the letters lack.
    pub fn warnings(&self) -> Vec<String> {
        let lang = self.paper.lang;
        let mut warnings = self.paper.warnings();
        warnings.extend(self.change.reason_warning());
        if !self.change.after.sections().contains(&Section::Instalments) {
            warnings.push(say!(lang, SEND_NO_PAYMENT));
        }
        warnings
    }

    /// Says by when a customer with a substantial rise should have their letter, if the guidance
    /// holds for these prices.
    pub fn deadline(&self) -> Option<String> {
        let deadline = Deadline::new(self.change, self.paper.today);
        self.change.is_under_guidance().then(|| deadline.in_words(self.paper.lang))
    }

    pub fn lang(&self) -> Lang {
        self.paper.lang
    }

    /// Prices a whole year for one customer. The two sets of answers are for the old prices and
    /// for the new. The error says why they cannot be priced.
    pub fn letter(&self, before: &Answers<'_>, after: &Answers<'_>) -> Result<Letter, String> {
        let lang = self.paper.lang;
        let in_words =
            |error: InputError| list(lang, error.problems.iter().map(|one| &one.message), " ");
        let old = PricedYear::new(&self.change.before, before, lang).map_err(in_words)?;
        let new = PricedYear::new(&self.change.after, after, lang).map_err(in_words)?;
        let rise = Rise::between(&old, &new, lang)?;
        let reporter = Reporter::new(self.change.after.about(), lang);
        let mut all_caveats = vec![bill::basis(new.quantities(), lang)];
        all_caveats.extend(bill::main_choices(&new, lang));
        all_caveats.extend(caveats(&new.remarks_in_short().map_err(in_words)?, lang));
        let bill = bill::table(&self.charges, [&old, &new], &reporter)
            .ok_or_else(|| say!(lang, OVERFLOW))?;
        let plan = Plan::new(self.change, after, &reporter).map_err(in_words)?;
        let prose = [
            &self.paper.second_hand_warning(),
            &all_caveats.join(" "),
            &plan.notes.join(" "),
            &self.change.reason,
        ];
        let fit = Fit::of(bill.rows.len(), plan.payments.len(), &prose.map(String::as_str));
        let lead = rise.in_words(&FOR_CUSTOMER, &reporter);
        Ok(Letter { rise, lead, bill, caveats: all_caveats, plan, fit })
    }

    /// Returns what stands before the first page of the printable file.
    pub fn start(&self) -> String {
        self.paper.start(&self.change.title())
    }

    /// Returns what stands after its last page. `count` is the number of letters.
    pub fn end(&self, count: usize) -> String {
        let mut html = Html::default();
        if count == 0 {
            html.paragraph("paper", m::LETTER_NONE.get(self.paper.lang));
        }
        format!("{html}{END}")
    }

    pub fn page(&self, letter: &Letter, addressee: &Addressee) -> String {
        let lang = self.paper.lang;
        let mut bill = Html::default();
        bill.paragraph("lead", &letter.lead);
        bill.paragraph("warning", &self.paper.second_hand_warning());
        bill.table(&letter.bill);
        bill.paragraph("small", &letter.caveats.join(" "));

        let mut closing = Html::default();
        closing.paragraph("small", &letter.plan.notes.join(" "));
        write_reason(&mut closing, self.change);
        write_signature(&mut closing, &self.paper);

        let number = match &*addressee.number {
            "" => String::new(),
            number => say!(lang, LETTER_CUSTOMER_NUMBER, number),
        };
        let page = LetterPage {
            paper: &self.paper,
            addressee,
            number,
            title: self.change.title(),
            bill,
            plan: &letter.plan,
            closing,
            is_crowded: letter.fit != Fit::Roomy,
        };
        format!("{page}\n")
    }
}
