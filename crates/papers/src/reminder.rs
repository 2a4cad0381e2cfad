//! Reminds the clerk of the notice that the regulator's guidance asks for. It never blocks anything.

use crate::{
    change::PriceChange,
    comparison::{ComparedCharge, Pair},
    homes::{Home, Homes},
    price_rows::PriceRows,
    rise::{Rise, Steep, is_steep},
};
use serde::Serialize;
use varmepris::{Date, Decimal, Lang, LineKind, ListedPrice, Section};
use varmepris_present::report::Block;
use varmepris_words::{DateArithmetic, and_list, join, list, say};

/// A substantial rise should be told to each customer this many months ahead.
const MONTHS_OF_NOTICE: i32 = 3;
/// A sentence names at most this many causes.
const MOST_CAUSES: usize = 4;

/// This is what `varmepris notice --json` prints.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Reminder {
    from: Date,
    /// This is for the standard house. It is `None` if that has no price, or none in kroner.
    is_substantial: Option<bool>,
    /// This is the last day for three months' notice, if the rise is substantial for a standard home.
    notify_by: Option<Date>,
    /// Today is after `notify_by`.
    is_overdue: bool,
    house: Option<Rise>,
    flat: Option<Rise>,
    /// These say the same in words.
    #[serde(skip)]
    pub blocks: Vec<Block>,
}

impl Reminder {
    pub fn new(change: &PriceChange, homes: &Homes, today: Option<Date>) -> Self {
        let lang = change.lang;
        let house = homes.house.rise.clone().ok();
        let mut reminder = Self {
            from: change.day,
            is_substantial: None,
            notify_by: None,
            is_overdue: false,
            house: house.clone(),
            flat: homes.flat.rise.clone().ok(),
            blocks: vec![Block::Text(say!(lang, REMIND_ONLY_KRONER))],
        };
        if !change.is_under_guidance() {
            return reminder;
        }
        reminder.is_substantial = house.as_ref().map(Rise::is_substantial);
        let deadline = Deadline::new(change, today);
        let shown = homes.shown();
        let verdict =
            if let Some(substantial) = shown.iter().find_map(|home| substantial(home, lang)) {
                reminder.notify_by = Some(deadline.last_day);
                reminder.is_overdue = deadline.has_passed();
                Block::Warning(join!(lang, substantial, " ", deadline.in_words(lang)))
            } else {
                for_other_customers(change, &shown, deadline)
            };
        reminder.blocks = vec![verdict, Block::Text(say!(lang, REMIND_RULE))];
        reminder
    }
}

/// The last day on which three months' notice can be given.
#[derive(Clone, Copy)]
pub(crate) struct Deadline {
    last_day: Date,
    today: Option<Date>,
}

impl Deadline {
    pub(crate) fn new(change: &PriceChange, today: Option<Date>) -> Self {
        Self { last_day: change.day.plus_months(-MONTHS_OF_NOTICE), today }
    }

    fn has_passed(self) -> bool {
        self.today > Some(self.last_day)
    }

    pub(crate) fn in_words(self, lang: Lang) -> String {
        let deadline = say!(lang, REMIND_DEADLINE, self.last_day);
        match self.today {
            Some(today) if self.has_passed() => {
                let earliest = today.plus_months(MONTHS_OF_NOTICE);
                join!(lang, deadline, " ", say!(lang, REMIND_PASSED, earliest))
            }
            _ => deadline,
        }
    }
}

/// Says why the rise is substantial for this home, if it is.
fn substantial(home: &Home, lang: Lang) -> Option<String> {
    let rise = home.rise.as_ref().ok().filter(|rise| rise.is_substantial())?;
    let shown = |percent: &Decimal| {
        let mut percent = *percent;
        percent.rescale(1);
        percent
    };
    let cause = match rise.steep.as_ref()? {
        Steep::Charge { label, percent } => say!(lang, REMIND_ELEMENT, label, shown(percent)),
        Steep::NewCharge { label } => say!(lang, REMIND_NEW_ELEMENT, label),
        Steep::SmallerCredit { label } => say!(lang, REMIND_SMALLER_CREDIT, label),
        Steep::Total { percent } => say!(lang, REMIND_WHOLE, shown(percent)),
    };
    let monthly = join!(lang, rise.per_month(), " kr.");
    Some(say!(lang, REMIND_SUBSTANTIAL, home.name, monthly, cause))
}

/// A rise that is small for the standard homes can be substantial for a larger one, or for a
/// customer who pays a charge that they do not.
fn for_other_customers(change: &PriceChange, homes: &[&Home], deadline: Deadline) -> Block {
    let lang = change.lang;
    let causes = possible_causes(change);
    if causes.is_empty() {
        return Block::Text(say!(lang, REMIND_NOT_SUBSTANTIAL, change.day));
    }
    let for_homes = if homes.iter().all(|home| home.rise.is_ok()) {
        say!(lang, REMIND_NOT_FOR_HOMES)
    } else {
        say!(lang, REMIND_HOMES_UNKNOWN)
    };
    let perhaps = say!(lang, REMIND_PERHAPS, and_list(lang, causes));
    Block::Warning(list(lang, [for_homes, perhaps, deadline.in_words(lang)], " "))
}

/// Names what could raise an element of some customer's yearly price steeply.
fn possible_causes(change: &PriceChange) -> Vec<String> {
    let lang = change.lang;
    let Some(yearly) = change.groups.iter().find(|group| group.section == Section::Bill) else {
        return Vec::new();
    };
    let rows = change.price_rows();
    let mut causes = Vec::new();
    for charge in yearly.charges.iter().filter(|charge| may_rise_steeply(charge, &rows)) {
        let name = join!(lang, "“", charge.label, "”");
        if !causes.contains(&name) {
            causes.push(name);
        }
    }
    let has_other_terms =
        yearly.tables.iter().any(Pair::has_changed) || yearly.notes.iter().any(Pair::has_changed);
    if has_other_terms || causes.len() > MOST_CAUSES {
        causes.truncate(MOST_CAUSES);
        causes.push(say!(lang, REMIND_OTHER_TERMS));
    }
    causes
}

fn may_rise_steeply(charge: &ComparedCharge, rows: &PriceRows<'_>) -> bool {
    // A bonus is listed without a minus, so in an incentive a lower figure can be a rise too.
    let has_steep_price = |price: &Pair<ListedPrice>| {
        let [old, new] = [&price.old, &price.new]
            .map(|side| side.as_ref().map(|price| rows.compared(price)).unwrap_or_default());
        is_steep(old, new) || (charge.kind == LineKind::Temperature && is_steep(-old, -new))
    };
    let has_ended_at_a_price = charge.terms.new.is_none() && !charge.prices.is_empty();
    let has_new_terms = charge.terms.has_changed() && !has_ended_at_a_price;
    has_new_terms || charge.prices.iter().any(has_steep_price)
}
