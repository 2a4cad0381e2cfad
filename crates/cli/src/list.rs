//! `varmepris list` shows the bundled tariffs, and which of them are about to expire.

use crate::{
    arguments::Style,
    clock::today,
    exit::{CommandResult, Exit},
    tariffs::{LoadedTariff, built_in},
    terminal,
};
use serde::Serialize;
use varmepris::{About, Date, Lang};
use varmepris_present::{catalogue::Standing, report::period_of};
use varmepris_words::{DateArithmetic, say};

/// A tariff with no more days left than this is called expiring. Utilities publish
/// next year's prices in the last months of the year.
pub(crate) const SOON_DAYS: usize = 60;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
enum Status {
    Current,
    Expiring,
    Expired,
    Upcoming,
}

#[derive(Serialize)]
struct Listed {
    id: &'static str,
    #[serde(flatten)]
    about: About,
    status: Option<Status>,
    /// The day itself is not counted.
    days_left: Option<usize>,
}

impl Listed {
    fn new(id: &'static str, about: About, day: Option<Date>) -> Self {
        let days_left =
            about.valid_to.zip(day).map(|(end, day)| end.day_number() - day.day_number());
        let days_left = days_left.and_then(|days| usize::try_from(days).ok());
        let status = day.map(|day| match Standing::of(&about, day) {
            Standing::Expired => Status::Expired,
            Standing::Upcoming => Status::Upcoming,
            Standing::Current if days_left.is_some_and(|days| days <= SOON_DAYS) => {
                Status::Expiring
            }
            Standing::Current => Status::Current,
        });
        Self { id, about, status, days_left }
    }

    fn line(&self, lang: Lang) -> String {
        let status = match self.status {
            Some(Status::Expired) => say!(lang, BUNDLED_EXPIRED),
            Some(Status::Upcoming) => say!(lang, BUNDLED_UPCOMING),
            Some(Status::Expiring) => {
                say!(lang, BUNDLED_EXPIRING, self.days_left.unwrap_or_default())
            }
            Some(Status::Current) | None => String::new(),
        };
        let id = self.id;
        let utility = &self.about.utility;
        let period = period_of(&self.about, lang);
        format!("{id:31} {utility:38} {period:37} {status}").trim_end().to_owned() + "\n"
    }
}

pub(crate) fn run(style: Style) -> CommandResult {
    let lang = style.lang;
    let day = style.on.or_else(today);
    let mut all = Vec::new();
    for (id, _) in built_in::TARIFFS {
        let about = LoadedTariff::load(id, style)?.whole.about().clone();
        all.push(Listed::new(id, about, day));
    }
    terminal::print_result(style, &all, || all.iter().map(|one| one.line(lang)).collect())?;
    if !style.json {
        let count = |status| all.iter().filter(|one| one.status == Some(status)).count();
        let expiring = count(Status::Expiring);
        let in_force = count(Status::Current) + expiring;
        // The summary goes to stderr, because scripts read the rows.
        terminal::print_to_stderr(&say!(lang, BUNDLED_SUMMARY, in_force, expiring, SOON_DAYS));
    }
    Ok(Exit::Success)
}
