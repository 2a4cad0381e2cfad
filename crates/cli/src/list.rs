//! `varmepris list`.

use crate::{
    CommandResult,
    arguments::Style,
    tariffs::{self, built_in},
    terminal, today,
};
use serde::Serialize;
use varmepris::{About, Date, Lang};
use varmepris_present::catalogue::Standing;
use varmepris_words::say;

/// Utilities publish next year's prices in the last months of the year.
const SOON_DAYS: usize = 60;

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
    /// After the day itself.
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
        let (id, utility, period) = (self.id, &self.about.utility, self.about.period(lang));
        format!("{id:31} {utility:38} {period:37} {status}").trim_end().to_owned() + "\n"
    }
}

pub(crate) fn run(style: Style) -> CommandResult {
    let (lang, day, mut all) = (style.lang, style.on.or_else(today), Vec::new());
    for (id, _) in built_in::TARIFFS {
        all.push(Listed::new(id, tariffs::load(id, lang)?.0.about().clone(), day));
    }
    terminal::answer(style, &all, || all.iter().map(|one| one.line(lang)).collect())?;
    let count = |status| all.iter().filter(|one| one.status == Some(status)).count();
    let (current, expiring) = (count(Status::Current), count(Status::Expiring));
    if !style.json {
        // Apart from the rows, which scripts read.
        terminal::complain(&say!(lang, BUNDLED_SUMMARY, current + expiring, expiring, SOON_DAYS));
    }
    Ok(true)
}
