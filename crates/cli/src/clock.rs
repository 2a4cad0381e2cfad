//! Reads the clock, which the engine never does.

use time::OffsetDateTime;
use varmepris::Date;

/// Returns the local date, since new prices take over at midnight where the user is.
pub(crate) fn today() -> Option<Date> {
    let now = OffsetDateTime::now_local().unwrap_or_else(|_| OffsetDateTime::now_utc());
    Date::new(now.year(), now.month().into(), now.day())
}
