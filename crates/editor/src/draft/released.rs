//! Drafts of version 1, which had a short form beside the text and one earlier text to go back to.
//!
//! The short form is filled into today's. What was set aside then is what undo leads to now.

use crate::{
    draft::{Draft, Work},
    editor::{Context, Editor},
    printed::dates,
};
use varmepris::Date;
use varmepris_present::{field::plain_number, form::Form, link::Link};
use varmepris_words::{figures, say};

pub(super) fn read(stored: &str, context: Context) -> Draft {
    let pairs: Vec<_> = form_urlencoded::parse(stored.as_bytes()).collect();
    let value =
        |name: &str| pairs.iter().find(|(key, _)| key == name).map(|(_, value)| value.to_string());
    let form = Link::read(&value("starter").unwrap_or_default()).link.form;
    let filled_in = (!form.answers().is_empty()).then(|| short_form(&form, context));
    let [text, replaced] = ["text", "replaced"].map(|name| value(name).map(Work::of_text));
    let states = match text {
        Some(text) => [filled_in, replaced, Some(text)],
        None => [None, replaced, Some(filled_in.unwrap_or_else(|| Draft::read("", context).work))],
    };
    let mut states = states.into_iter().flatten().map(|mut work| {
        work.extras.accent = value("accent");
        work
    });
    let answers = value("answers").unwrap_or_default();
    let mut draft = Draft { work: states.next().unwrap_or_default(), answers, ..Draft::default() };
    for work in states {
        draft.advance(work);
    }
    draft
}

fn short_form(form: &Form, context: Context) -> Work {
    let mut editor = Editor::new(Draft::read("", context));
    let mut act = |id: &str, text: &str| drop(editor.act(id, text, context));
    let answer = |name: &str| form.value(name).filter(|value| !value.is_empty());
    // Those that could be read were stored with a decimal point.
    let number = |name: &str| {
        answer(name).map(|text| {
            plain_number(text)
                .map_or(text.to_owned(), |read| figures::ungrouped(read, context.lang))
        })
    };

    act("utility", answer("utility").unwrap_or(&say!(context.lang, E_MY_UTILITY)));
    answer("valid_from").inspect(|first| act("valid_from", first));
    let year =
        answer("valid_from").and_then(dates::date).or(context.today).map_or(2027, Date::year);
    act("valid_to", answer("valid_to").unwrap_or(&format!("31.12.{year}")));
    act("prices_include_vat", answer("prices_include_vat").unwrap_or("false"));
    let per = answer("per").unwrap_or("heat_mwh");
    act("charge/0/per", per);
    act("charge/0/price", &number("heat_price").unwrap_or_default());

    let mut count = 1;
    for (name, preset, key) in
        [("area_price", "area", "price"), ("subscription", "subscription", "amount")]
    {
        if let Some(price) = number(name) {
            act(&format!("charge/#add/{preset}"), "");
            act(&format!("charge/{count}/{key}"), &price);
            count += 1;
        }
    }

    let measure =
        answer("temperature").filter(|measure| ["return_c", "cooling_c"].contains(measure));
    if let Some(measure) =
        measure.filter(|_| answer("surcharge_limit").or(answer("bonus_limit")).is_some())
    {
        let rate = answer("rate").unwrap_or("percent");
        act("charge/#add/fixed_band", "");
        let mut act = |key: &str, text: &str| act(&format!("charge/{count}/{key}"), text);
        act("temperature", measure);
        for side in ["surcharge", "bonus"] {
            let typed = |what| number(&format!("{side}_{what}")).unwrap_or_default();
            let edge =
                if (measure == "return_c") == (side == "surcharge") { "above" } else { "below" };
            act(&format!("{side}/#has"), &(!typed("limit").is_empty()).to_string());
            act(&format!("{side}/#kind"), rate);
            for (key, what) in [(edge, "limit"), (rate, "rate"), ("max_percent", "cap")] {
                act(&format!("{side}/{key}"), &typed(what));
            }
        }
        act("per", per);
    }
    editor.draft().work.clone()
}
