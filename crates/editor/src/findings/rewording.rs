//! The engine words its findings for someone who writes the text. These are the same for the form.

use varmepris::Lang;
use varmepris_words::{Phrase, Show, messages as m};

/// Each pair takes the same arguments.
static FORM_WORDS: [(&Phrase, &Phrase); 28] = [
    (&m::FILE_PERIOD_REVERSED, &m::E_ENDS_BEFORE_START),
    (&m::FILE_DATE_GAP, &m::F_DATE_GAP),
    (&m::FILE_AFTER_END, &m::F_AFTER_END),
    (&m::FILE_BEFORE_START, &m::F_BEFORE_START),
    (&m::FILE_NEVER_VALID, &m::F_NEVER_VALID),
    (&m::FILE_LABEL_TOO_LONG, &m::F_TOO_LONG),
    (&m::FILE_WANTS_AMOUNT, &m::F_WANTS_AMOUNT),
    (&m::FILE_VAT_FRACTION, &m::F_VAT_FRACTION),
    (&m::FILE_NO_CHARGE, &m::F_NO_CHARGE),
    (&m::FILE_UNKNOWN_ID, &m::F_NOT_ABOVE),
    (&m::FILE_ID_TOO_LATE, &m::F_TOO_LATE),
    (&m::FILE_MONTHLY_USE, &m::F_MONTHLY_USE),
    (&m::FILE_STEP_ORDER, &m::F_STEP_ORDER),
    (&m::FILE_MONTH_MISSING, &m::F_MONTH_MISSING),
    (&m::FILE_SIDES_OVERLAP, &m::F_SIDES_OVERLAP),
    (&m::FILE_UNTIL_ORDER, &m::F_UNTIL_ORDER),
    (&m::FILE_DUE_TWICE, &m::F_DUE_TWICE),
    (&m::FILE_NO_CHARGE_FROM, &m::F_NO_CHARGE_FROM),
    (&m::FILE_TOO_MANY_PERIODS, &m::F_TOO_MANY_PERIODS),
    (&m::WARN_PERIOD_PASSED, &m::F_PERIOD_PASSED),
    (&m::WARN_NO_EXAMPLE, &m::F_NO_EXAMPLE),
    (&m::WARN_UNUSED_QUESTION, &m::F_UNUSED_QUESTION),
    (&m::WARN_OVERLAP, &m::F_OVERLAP),
    (&m::WARN_FREE_HEAT, &m::F_FREE_HEAT),
    (&m::WARN_THOUSANDS, &m::F_THOUSANDS),
    (&m::WARN_TENFOLD, &m::F_TENFOLD),
    (&m::HINT_UNREACHED, &m::F_UNREACHED),
    (&m::HINT_NO_NEW_EXAMPLE, &m::F_NO_NEW_EXAMPLE),
];

/// What was filled into `phrase` to give `message`, if it was.
pub(crate) fn arguments<'m>(
    phrase: &Phrase,
    message: &'m str,
    lang: Lang,
) -> Option<[&'m str; 10]> {
    let mut pieces = phrase.get(lang).split('{');
    let (mut rest, mut found) = (message.strip_prefix(pieces.next()?)?, [""; 10]);
    for piece in pieces {
        let (number, words) = piece.split_once('}')?;
        let (argument, after) = if words.is_empty() { (rest, "") } else { rest.split_once(words)? };
        (*found.get_mut(number.parse::<usize>().ok()?)?, rest) = (argument, after);
    }
    rest.is_empty().then_some(found)
}

pub(super) fn for_the_form(message: String, path: &str, lang: Lang) -> String {
    let reworded = FORM_WORDS.iter().find_map(|(in_text, in_form)| {
        let found = arguments(in_text, &message, lang)?;
        Some(in_form.fill(lang, &found.each_ref().map(|argument| argument as &dyn Show)))
    });
    // Most of the others start with their key, as in "years must be between 1 and 100".
    let key = path.rsplit('/').next().unwrap_or_default();
    let unkeyed = || {
        Some(
            [m::F_THE_VALUE.get(lang), " ", message.strip_prefix(key)?.strip_prefix(' ')?].concat(),
        )
    };
    reworded.or_else(unkeyed).unwrap_or(message)
}

/// The section for a finding about something that the file lacks.
pub(super) fn home(message: &str, lang: Lang) -> Option<&'static str> {
    let homes = [
        (&m::FILE_NO_CHARGE, "charge"),
        (&m::WARN_NO_EXAMPLE, "example"),
        (&m::HINT_NO_NEW_EXAMPLE, "example"),
    ];
    homes
        .into_iter()
        .find(|(phrase, _)| arguments(phrase, message, lang).is_some())
        .map(|(_, home)| home)
}
