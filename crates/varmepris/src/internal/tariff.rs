//! The methods of a tariff that only the other crates of Varmepris use.

use crate::{
    customer::{Customer, needs::Needs},
    model::{
        contact::{Contact, ToolButton},
        question::{Group, Role},
        tariff::Tariff,
        terms::{Note, NoteKind, Topic},
    },
    sections::{Section, asked_of_anyone, statement::stretch_questions},
    wording::question::{Question, question},
};
use varmepris_words::{Date, Lang};

/// A question that a column of a customer list can answer.
pub struct ListQuestion {
    /// This is the question as it is put to someone who has answered nothing.
    pub question: Question,
    /// A bill or a statement can have use for its answer.
    pub is_used: bool,
    /// The yearly price of some customer depends on its answer.
    pub is_priced: bool,
}

/// Import this to call these methods on a [`Tariff`].
pub trait TariffInternals: Sized {
    /// Returns the tariff with `next` taking over on its first day, or `None` unless `next` starts
    /// later and has the same currency.
    fn followed_by(&self, next: &Self) -> Option<Self>;

    /// Returns the tariff with the day's prices for every day of a statement, so that two days'
    /// prices can be set against each other.
    fn fixed(&self) -> Self;

    /// Returns the tariff as one whose prices a customer types from their own bill. They then
    /// serve for any year.
    fn as_customers_own(&self) -> Self;

    /// Whether the tariff came from [`Self::as_customers_own`].
    fn is_customers_own(&self) -> bool;

    /// Returns the name of the first question that has this role.
    fn name_with_role(&self, role: Role) -> Option<&str>;

    /// Whether the file has several periods.
    fn is_dated(&self) -> bool;

    /// Whether the day's prices serve for every day, as they do after [`Self::fixed`] and in a file
    /// with one period.
    fn has_one_set_of_prices(&self) -> bool;

    /// Returns the first and the last day of the heating year that `day` is in.
    fn heating_year_of(&self, day: Date) -> (Date, Date);

    /// Returns the towns that the tariff is found by.
    fn towns(&self) -> &[String];

    /// Returns the regulator's numbers for what the file prices, with the main one first.
    fn p_numbers(&self) -> &[u64];

    /// Returns the postcode of the utility's office, which need not be in its supply area.
    fn office_postcode(&self) -> Option<usize>;

    /// Whether the prices are second-hand, and whoever wrote them down warns every customer.
    fn is_doubted(&self) -> bool;

    /// Returns the utility's phone number and addresses.
    fn contact(&self) -> &Contact;

    /// Returns the utility's own buttons, for all the tools.
    fn buttons(&self) -> &[ToolButton];

    /// Returns the date of the reading that the prices were taken from, if that was not the sheet itself.
    fn second_hand(&self) -> Option<Date>;

    /// Returns what the answer with this name is for, if the day's file knows the name.
    fn role_of(&self, name: &str) -> Option<Role>;

    /// Returns every question that a customer list can answer.
    fn list_questions(&self, lang: Lang) -> Vec<ListQuestion>;
}

impl TariffInternals for Tariff {
    fn followed_by(&self, next: &Self) -> Option<Self> {
        self.chained_to(next)
    }

    fn fixed(&self) -> Self {
        let mut fixed = self.clone();
        fixed.is_fixed = self.has_periods();
        fixed
    }

    fn as_customers_own(&self) -> Self {
        let mut own = self.clone();
        own.is_customers_own = true;
        own
    }

    fn is_customers_own(&self) -> bool {
        self.is_customers_own
    }

    fn name_with_role(&self, role: Role) -> Option<&str> {
        let (_, question) = self.file.questions.iter().find(|(_, known)| known.role == role)?;
        Some(&question.name)
    }

    fn is_dated(&self) -> bool {
        self.has_periods()
    }

    fn has_one_set_of_prices(&self) -> bool {
        self.is_fixed || !self.has_periods()
    }

    fn heating_year_of(&self, day: Date) -> (Date, Date) {
        let year = self.heating_year(day);
        (year.first, year.last)
    }

    fn towns(&self) -> &[String] {
        &self.file.towns
    }

    fn p_numbers(&self) -> &[u64] {
        &self.file.p_numbers
    }

    fn office_postcode(&self) -> Option<usize> {
        self.file.office_postcode
    }

    fn is_doubted(&self) -> bool {
        let warns_everyone = |note: &Note| {
            note.kind == NoteKind::Warning && note.topic == Topic::Bill && note.when.is_none()
        };
        self.file.second_hand.is_some() && self.notes().any(warns_everyone)
    }

    fn contact(&self) -> &Contact {
        &self.file.contact
    }

    fn buttons(&self) -> &[ToolButton] {
        &self.file.buttons
    }

    fn second_hand(&self) -> Option<Date> {
        self.file.second_hand
    }

    fn role_of(&self, name: &str) -> Option<Role> {
        self.role(name)
    }

    fn list_questions(&self, lang: Lang) -> Vec<ListQuestion> {
        let nobody = Customer::nobody(self, lang);
        let needs = Needs::new(&nobody);
        let is_asked = asked_of_anyone(self, &[Section::Statement]);
        let is_priced = asked_of_anyone(self, &[Section::Bill]);
        let mut all = Vec::new();
        // A list that an earlier release priced may have a column with a later question's name.
        for (id, spec) in self.file.questions.iter().filter(|(_, spec)| !spec.is_later) {
            let gives_heat = spec.metered || spec.group == Group::Estimate;
            all.push(ListQuestion {
                question: question(&needs, id),
                is_used: gives_heat || is_asked[id],
                is_priced: is_priced[id],
            });
        }
        for question in stretch_questions(&nobody) {
            all.push(ListQuestion { question, is_used: false, is_priced: false });
        }
        all
    }
}
