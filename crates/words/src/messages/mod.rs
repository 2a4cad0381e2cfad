//! The table of everything Varmepris says, Danish first. A tariff's own texts are in its file.

use crate::Lang;

macro_rules! messages {
    ($($name:ident $da:literal $($en:literal)?)*) => {
        $(pub static $name: $crate::Phrase = messages!(@phrase $da $($en)?);)*
    };
    (@phrase $both:literal) => { $crate::Phrase::new($both, 0) };
    (@phrase $da:literal $en:literal) => { $crate::Phrase::new(concat!($da, $en), $da.len()) };
}

/// For a tariff's author. A visitor's download has one sentence in place of them all.
macro_rules! file_messages {
    ($($name:ident $da:literal $en:literal)*) => {
        #[cfg(not(feature = "for-visitors"))]
        messages! { $($name $da $en)* }
        #[cfg(feature = "for-visitors")]
        messages! { $($name "Open the file in the editor, or run varmepris check, to see what is wrong.")* }
    };
}

mod answers;
mod catalogue;
mod decisions;
mod file;
mod form;
mod form_findings;
mod impact;
mod lists;
mod page;
mod presets;
mod questions;
mod reports;
mod results;
mod site;
mod staff;

pub use {
    answers::*, catalogue::*, decisions::*, file::*, form::*, form_findings::*, impact::*,
    lists::*, page::*, presets::*, questions::*, reports::*, results::*, site::*, staff::*,
};

messages! {
    MONTH_NAMES "januar februar marts april maj juni juli august september oktober november december"
        "January February March April May June July August September October November December"
}

/// The name of month 1 to 12.
pub fn month(number: u8, lang: Lang) -> &'static str {
    MONTH_NAMES.get(lang).split(' ').nth(usize::from(number).wrapping_sub(1)).unwrap_or_default()
}
