//! A year's heating.

use crate::{
    customer::{answers::Answers, doubts, error::InputError},
    model::{
        charge::LineKind,
        tariff::Tariff,
        terms::{Note, NoteKind, Topic},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        schedule::{Coverage, price, price_totals},
        vat::{Totals, totals},
    },
    sections::common::{
        bill::{self, Bill},
        definition::Definition,
        remarks::Remarks,
    },
    wording::assumptions,
};
use varmepris_words::{Lang, Text};

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Bill),
    ask: |survey| survey.topic(Topic::Bill),
    ..Definition::PLAIN
};

/// A [`Bill`] without its words. Internal, for customer lists.
#[doc(hidden)]
pub struct Brief {
    pub totals: Totals,
    pub warnings: Vec<String>,
    pub left_out: Vec<String>,
    /// Each line's charge, whether it is free of VAT, and its amount. Empty unless asked for.
    pub lines: Vec<(Text, bool, Money)>,
}

/// What a bar in a chart shows of a [`Bill`]. Internal, for ranking tariffs.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outline {
    pub total: Money,
    /// The part that does not follow the use or the temperatures, with VAT.
    pub fixed: Money,
    /// The tariff warns this customer of more than its being second-hand.
    pub has_warning: bool,
}

impl Tariff {
    /// A full year at this tariff's prices.
    pub fn bill(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let bill = Bill::of_schedule(&SECTION, customer, &self.file.yearly)?;
            let per_month = Money::round(bill.total.exact().over(Exact::whole(12))?)?;
            Ok(Bill { per_month: Some(per_month), ..bill })
        })
    }

    /// The totals of [`Self::bill`] without its words, which is several times quicker.
    pub fn totals(&self, answers: &Answers<'_>, lang: Lang) -> Result<Totals, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            price_totals(customer, &self.file.yearly, Coverage::WHOLE)
        })
    }

    /// As quick as [`Self::totals`].
    #[doc(hidden)]
    pub fn outline(&self, answers: &Answers<'_>, lang: Lang) -> Result<Outline, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let mut lines = price(customer, &self.file.yearly, Coverage::WHOLE)?.lines;
            let total = totals(&self.about, &lines)?.total;
            lines.retain(|line| line.charge.kind == LineKind::Fixed);
            let mut remarks = Remarks::default();
            remarks.add_tariff_notes(customer, &is_warning)?;
            Ok(Outline {
                total,
                fixed: totals(&self.about, &lines)?.total,
                has_warning: remarks.warnings.len() > usize::from(self.second_hand().is_some()),
            })
        })
    }

    /// [`Self::totals`], with the bill's warnings.
    #[doc(hidden)]
    pub fn brief(
        &self,
        answers: &Answers<'_>,
        with_lines: bool,
        lang: Lang,
    ) -> Result<Brief, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let (priced, mut remarks) =
                (price(customer, &self.file.yearly, Coverage::WHOLE)?, Remarks::default());
            // The survey takes longer than the pricing, and few customers need it.
            let suspects = doubts::find(customer);
            if !suspects.is_empty() {
                remarks.add_suspects(suspects, &SECTION.survey(customer).needs);
            }
            // A row has no notes, and would otherwise rest on an assumption in silence.
            remarks.warnings.extend(assumptions::water_note(customer));
            remarks.add_tariff_notes(customer, &is_warning)?;
            let mut not_included = Vec::new();
            bill::add_not_included(&mut not_included, &priced, lang);
            remarks.warnings.extend(bill::not_included_warning(&not_included, lang));
            let lines = if with_lines { &priced.lines[..] } else { &[] };
            Ok(Brief {
                lines: lines
                    .iter()
                    .map(|line| (line.charge.label.clone(), line.charge.vat_free, line.amount))
                    .collect(),
                totals: totals(&self.about, &priced.lines)?,
                warnings: remarks.warnings,
                left_out: bill::lacking_temperatures(customer, &priced),
            })
        })
    }
}

fn is_warning(note: &Note) -> bool {
    note.topic == Topic::Bill && note.kind == NoteKind::Warning
}
