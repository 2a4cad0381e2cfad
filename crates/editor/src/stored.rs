//! Reads the draft that a browser holds, whichever release stored it.
//!
//! Version 1 had a short form beside the text, and one earlier text to go back to. Its short form is
//! typed into today's form, and what it had set aside becomes steps to undo.

use crate::{
    context::Context,
    draft::{Draft, work::Work},
    editor::Editor,
    edits::presets::{YEAR_WITHOUT_A_CLOCK, blank_tariff},
};
use varmepris::Date;
use varmepris_present::{field::plain_number, form::Form, link::Link};
use varmepris_words::{figures, say, typed};

/// Anything that is no draft at all becomes the file's text, so that nothing is lost.
pub fn read_draft(stored: &str, context: Context) -> Draft {
    if stored.is_empty() {
        Draft::of_work(blank_work(context))
    } else if stored.starts_with("version=1") {
        read_version_1(stored, context)
    } else {
        serde_json::from_str(stored)
            .unwrap_or_else(|_| Draft::of_work(Work::of_text(stored.to_owned())))
    }
}

fn blank_work(context: Context) -> Work {
    Work::of_text(blank_tariff(context.today))
}

fn read_version_1(stored: &str, context: Context) -> Draft {
    let pairs: Vec<_> = form_urlencoded::parse(stored.as_bytes()).collect();
    let value =
        |name: &str| pairs.iter().find(|(key, _)| key == name).map(|(_, value)| value.to_string());
    let link = Link::read(&value("starter").unwrap_or_default()).link;
    let has_short_form = !link.form.answers().is_empty();
    let filled_in = has_short_form.then(|| ShortForm { answers: &link.form, context }.work());
    let replaced = value("replaced").map(Work::of_text);
    let oldest_first = match value("text") {
        Some(text) => [filled_in, replaced, Some(Work::of_text(text))],
        None => [None, replaced, Some(filled_in.unwrap_or_else(|| blank_work(context)))],
    };
    let mut states = oldest_first.into_iter().flatten().map(|mut work| {
        work.extras.accent = value("accent");
        work
    });
    let mut draft = Draft::of_work(states.next().unwrap_or_default());
    draft.answers = value("answers").unwrap_or_default();
    for work in states {
        draft.advance(work);
    }
    draft
}

struct ShortForm<'a> {
    answers: &'a Form,
    context: Context,
}

impl ShortForm<'_> {
    /// Types the answers into a blank tariff, as a clerk would.
    fn work(&self) -> Work {
        let mut editor = Editor::new(Draft::of_work(blank_work(self.context)));
        self.type_heading(&mut editor);
        self.act(&mut editor, "charge/0/per", self.heat_unit());
        self.act(&mut editor, "charge/0/price", &self.number("heat_price").unwrap_or_default());

        let mut index = 1;
        let fixed_charges =
            [("area_price", "area", "price"), ("subscription", "subscription", "amount")];
        for (answer, preset, key) in fixed_charges {
            if let Some(price) = self.number(answer) {
                self.act(&mut editor, &format!("charge/#add/{preset}"), "");
                self.act(&mut editor, &format!("charge/{index}/{key}"), &price);
                index += 1;
            }
        }
        self.type_incentive(&mut editor, index);
        editor.draft().work.clone()
    }

    fn type_heading(&self, editor: &mut Editor) {
        let unnamed = say!(self.context.lang, E_MY_UTILITY);
        self.act(editor, "utility", self.answer("utility").unwrap_or(&unnamed));
        let first = self.answer("valid_from");
        if let Some(first) = first {
            self.act(editor, "valid_from", first);
        }
        let day_in_year = first.and_then(typed::date).or(self.context.today);
        let year_end = format!("31.12.{}", day_in_year.map_or(YEAR_WITHOUT_A_CLOCK, Date::year));
        self.act(editor, "valid_to", self.answer("valid_to").unwrap_or(&year_end));
        let includes_vat = self.answer("prices_include_vat").unwrap_or("false");
        self.act(editor, "prices_include_vat", includes_vat);
    }

    /// `index` is the one that the new charge will get.
    fn type_incentive(&self, editor: &mut Editor, index: usize) {
        let Some(measure @ ("return_c" | "cooling_c")) = self.answer("temperature") else { return };
        if self.answer("surcharge_limit").or(self.answer("bonus_limit")).is_none() {
            return;
        }
        self.act(editor, "charge/#add/fixed_band", "");
        let mut act = |key: &str, text: &str| {
            self.act(editor, &format!("charge/{index}/{key}"), text);
        };
        act("temperature", measure);
        let rate_key = self.answer("rate").unwrap_or("percent");
        for side in ["surcharge", "bonus"] {
            let typed = |what| self.number(&format!("{side}_{what}")).unwrap_or_default();
            let is_upward = (measure == "return_c") == (side == "surcharge");
            let limit_key = if is_upward { "above" } else { "below" };
            let has_side = !typed("limit").is_empty();
            act(&format!("{side}/#has"), &has_side.to_string());
            act(&format!("{side}/#kind"), rate_key);
            for (key, what) in [(limit_key, "limit"), (rate_key, "rate"), ("max_percent", "cap")] {
                act(&format!("{side}/{key}"), &typed(what));
            }
        }
        act("per", self.heat_unit());
    }

    fn act(&self, editor: &mut Editor, id: &str, text: &str) {
        editor.act(id, text, self.context);
    }

    fn heat_unit(&self) -> &str {
        self.answer("per").unwrap_or("heat_mwh")
    }

    fn answer(&self, name: &str) -> Option<&str> {
        self.answers.value(name).filter(|value| !value.is_empty())
    }

    /// Returns a number as the clerk would type it. A number that could be read was stored with a
    /// decimal point, and any other was stored as it was typed.
    fn number(&self, name: &str) -> Option<String> {
        let text = self.answer(name)?;
        let read = plain_number(text).map(|number| figures::ungrouped(number, self.context.lang));
        Some(read.unwrap_or_else(|| text.to_owned()))
    }
}
