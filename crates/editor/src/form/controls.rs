//! Fields for a text, a date, a yes or no, or one of some words.

use crate::{
    control::FieldKind,
    document::{Place, toml},
    form::{
        ask::Ask,
        builder::{Applied, Builder, Change, Scope},
        presets,
    },
    printed::dates,
};
use varmepris::{Date, Lang};
use varmepris_words::{Phrase, join, messages as m, say};

pub(super) type Options = Vec<(String, String)>;

fn other(lang: Lang) -> Lang {
    if lang == Lang::Da { Lang::En } else { Lang::Da }
}

/// An emptied field leaves a blank where a value is needed, and else nothing.
pub(super) fn put(change: &mut Change, place: &Place<'_>, ask: &Ask, value: Option<String>) {
    let must_stay = ask.is_required || Date::parse(place.key()).is_some();
    change.doc.set_or_remove(&place.path, value.as_deref().or(must_stay.then_some(toml::BLANK)));
}

impl<'a> Builder<'a> {
    /// Draws each dated version of a value, or the value itself if it has none.
    pub(super) fn versions(
        &mut self,
        place: &Place<'a>,
        draw: &mut dyn FnMut(&mut Self, &Place<'a>),
    ) {
        let Some(versions) = place.versions() else { return draw(self, place) };
        for (index, (day, version)) in versions.iter().enumerate() {
            let next = versions.get(index + 1).map(|(day, _)| *day);
            let scope = Scope {
                first: self.scope.first.max(Some(*day)),
                end: next.into_iter().chain(self.scope.end).min(),
                is_version: true,
                is_superseded: self.scope.is_superseded || next.is_some(),
                ..self.scope.clone()
            };
            self.within(scope, |ui| ui.versions(version, draw));
        }
        if let [(_, first), .., (day, last)] = &versions[..] {
            let ask = Ask::new(say!(self.lang, E_DROP_VERSION, day));
            self.button(&place.join("#drop"), ask, |change| {
                match versions.len() {
                    2 => change.doc.set(&place.path, &first.toml()),
                    _ => change.doc.remove(&last.path),
                }
                change.focus = Some(place.path.clone());
                Ok(())
            });
        }
    }

    /// Whether a control can show the place. If it holds something else, that is shown as it is.
    pub(super) fn fits(&mut self, place: &Place<'_>, ask: &Ask, is_readable: bool) -> bool {
        let fits = is_readable || place.is_open();
        if fits {
            self.claim(place)
        } else {
            self.keep(place, &ask.label)
        }
        fits
    }

    /// A text that is the same in both languages.
    pub(super) fn plain_text(&mut self, place: &Place<'a>, ask: Ask) {
        if self.fits(place, &ask, place.text().is_some()) {
            let text = place.text().unwrap_or_default().to_owned();
            self.field(&place.path, &ask, FieldKind::Line, text, |change, typed| {
                put(change, place, &ask, (!typed.is_empty()).then(|| toml::text(typed)));
                Ok(())
            });
        }
    }

    /// A text in the page's language. [`Self::translations`] has the other.
    pub(super) fn words(&mut self, place: &Place<'a>, ask: Ask, kind: FieldKind) {
        self.versions(place, &mut |ui, place| {
            let is_text =
                |one: &Place<'_>| ["da", "en"].contains(&one.key()) && one.text().is_some();
            let is_pair = place.is_table() && place.below().iter().all(is_text);
            if !ui.fits(place, &ask, is_pair || place.text().is_some()) {
                return;
            }
            let (lang, shown) = (ui.lang, place.words(ui.lang));
            let label = if ui.scope.detail.is_empty() { &ask.label } else { &ui.scope.detail };
            ui.texts.push((place.path.clone(), label.clone()));
            let kind = if shown.contains('\n') { FieldKind::Lines } else { kind.clone() };
            ui.field(&place.path, &ask, kind, shown.to_owned(), |change, typed| {
                let value = (!typed.is_empty()).then(|| toml::text(typed));
                // The translation of a name that came with the form would no longer be true.
                match is_pair
                    && !presets::is_own_name(place)
                    && (value.is_some() || ask.is_required)
                {
                    true => put(change, &place.at(lang.tag()), &ask, value),
                    false if typed == shown => {}
                    false => put(change, place, &ask, value),
                }
                Ok(())
            });
        });
    }

    /// A field in the other language for each text drawn since last time.
    pub(super) fn translations(&mut self) {
        let (lang, other) = (self.lang, other(self.lang));
        for (path, label) in std::mem::take(&mut self.texts) {
            let place = self.doc.at(&path);
            let (own, translated) = (place.words(lang), place.at(other.tag()));
            if own.is_empty() && !translated.exists() {
                continue;
            }
            let ask = Ask::new(say!(lang, E_TRANSLATION, label));
            let text = translated.text().unwrap_or_default().to_owned();
            let kind = if text.contains('\n') { FieldKind::Lines } else { FieldKind::Line };
            self.field(&translated.path, &ask, kind, text, |change, typed| {
                let both = [(lang.tag(), toml::text(own)), (other.tag(), toml::text(typed))];
                match (typed.is_empty(), place.is_table()) {
                    (true, _) => change.doc.set(&path, &toml::text(own)),
                    (false, true) => change.doc.set(&translated.path, &toml::text(typed)),
                    (false, false) => change.doc.set(&path, &toml::table(both)),
                }
                Ok(())
            });
        }
    }

    pub(super) fn date_field(
        &mut self,
        id: &str,
        ask: &Ask,
        day: Option<Date>,
        apply: impl FnOnce(&mut Change, Option<Date>) -> Applied,
    ) {
        let lang = self.lang;
        let text = day.map(|day| join!(lang, day)).unwrap_or_default();
        self.field(id, ask, FieldKind::Date, text, |change, typed| match dates::date(typed) {
            None if !typed.is_empty() => Err(say!(lang, E_NOT_A_DATE, typed)),
            day => apply(change, day),
        });
    }

    /// `then` may draw what follows from the new date.
    pub(super) fn date_and(&mut self, place: &Place<'a>, ask: Ask, then: fn(&mut Change)) {
        if self.fits(place, &ask, place.date().is_some()) {
            self.date_field(&place.path, &ask, place.date(), |change, day| {
                put(change, place, &ask, day.map(Date::iso));
                then(change);
                Ok(())
            });
        }
    }

    pub(super) fn date(&mut self, place: &Place<'a>, ask: Ask) {
        self.date_and(place, ask, |_| {});
    }

    pub(super) fn checkbox(
        &mut self,
        id: &str,
        ask: &Ask,
        is_on: bool,
        apply: impl FnOnce(&mut Change, bool),
    ) {
        self.field(id, ask, FieldKind::Flag, is_on.to_string(), |change, typed| {
            apply(change, typed == "true");
            Ok(())
        });
    }

    /// A flag that is false when left out.
    pub(super) fn flag(&mut self, place: &Place<'a>, ask: Ask) {
        if self.fits(place, &ask, place.flag().is_some()) {
            self.checkbox(&place.path, &ask, place.flag() == Some(true), |change, is_on| {
                change.doc.set_or_remove(&place.path, is_on.then_some("true"));
            });
        }
    }

    /// `apply` is called only for another of the options than the chosen one.
    pub(super) fn select(
        &mut self,
        id: &str,
        ask: &Ask,
        mut options: Options,
        chosen: &str,
        apply: impl FnOnce(&mut Change, &str),
    ) {
        let values: Vec<String> = options.iter().map(|(value, _)| value.clone()).collect();
        if !values.iter().any(|value| value == chosen) {
            let label = if chosen.is_empty() { self.say(&m::CHOOSE) } else { chosen };
            options.insert(0, (chosen.to_owned(), label.to_owned()));
        }
        self.field(id, ask, FieldKind::Choice(options), chosen.to_owned(), |change, typed| {
            if typed != chosen && values.iter().any(|value| value == typed) {
                apply(change, typed);
            }
            Ok(())
        });
    }

    pub(super) fn options(&self, all: &[(&str, &Phrase)]) -> Options {
        all.iter().map(|(value, label)| ((*value).to_owned(), self.say(label).to_owned())).collect()
    }

    /// One of some words, of which the first holds when it is left out.
    pub(super) fn word(&mut self, place: &Place<'a>, ask: Ask, words: &[(&str, &Phrase)]) {
        if self.fits(place, &ask, place.text().is_some()) {
            let chosen = place.text().unwrap_or(words[0].0);
            self.select(&place.path, &ask, self.options(words), chosen, |change, word| {
                change.doc.set(&place.path, &toml::text(word));
            });
        }
    }
}
