//! This is the table of everything that Varmepris says. A tariff's own texts are in its file.
//!
//! Each message is a static of its own, so a program holds only the messages that it can say.

use crate::lang::Lang;

/// Fills in a message from the table: `say!(lang, FILE_OUT_OF_RANGE, key, min, max)`.
#[macro_export]
macro_rules! say {
    ($lang:expr, $phrase:ident $(, $argument:expr)* $(,)?) => {
        $crate::messages::$phrase.fill($lang, &[$(&$argument),*])
    };
}

/// Declares messages. Each is a name, its Danish text, and its English text unless that is the same.
macro_rules! messages {
    ($($name:ident $da:literal $($en:literal)?)*) => {
        $(pub static $name: $crate::phrase::Phrase = messages!(@phrase $da $($en)?);)*
    };
    (@phrase $both:literal) => { $crate::phrase::Phrase::new($both, 0) };
    (@phrase $da:literal $en:literal) => { $crate::phrase::Phrase::new(concat!($da, $en), $da.len()) };
}

mod account;
mod answers;
mod articles;
mod catalogue;
mod decisions;
mod file;
mod form;
mod form_diagnostics;
mod impact;
mod lists;
mod page;
mod papers;
mod presets;
mod questions;
mod reports;
mod results;
mod sending;
mod site;
mod staff;

pub use {
    account::*, answers::*, articles::*, catalogue::*, decisions::*, file::*, form::*,
    form_diagnostics::*, impact::*, lists::*, page::*, papers::*, presets::*, questions::*,
    reports::*, results::*, sending::*, site::*, staff::*,
};

messages! {
    MONTH_NAMES "januar februar marts april maj juni juli august september oktober november december"
        "January February March April May June July August September October November December"
}

/// Returns the name of a month from 1 to 12, and an empty text for any other number.
pub fn month(number: u8, lang: Lang) -> &'static str {
    let index = usize::from(number).wrapping_sub(1);
    MONTH_NAMES.get(lang).split(' ').nth(index).unwrap_or_default()
}
