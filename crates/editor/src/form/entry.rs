//! A line of the sheet that folds out, and can be moved and removed.

use crate::{
    control::GroupKind,
    document::{Place, parent},
    form::{
        ask::Ask,
        builder::{Applied, Builder, Change, Scope},
    },
};
use varmepris_words::{Phrase, messages as m};

/// How many of an entry's figures stand beside its name.
const HEADLINE_FIGURES: usize = 3;

impl<'a> Builder<'a> {
    /// `tidy` runs before the entry is removed, and may refuse.
    pub(super) fn entry(
        &mut self,
        place: &Place<'a>,
        title: &str,
        draw: impl FnOnce(&mut Self),
        tidy: impl FnOnce(&mut Change) -> Applied,
    ) {
        let title = if title.trim().is_empty() { self.say(&m::E_UNNAMED) } else { title };
        let scope = Scope {
            entry: place.path.clone(),
            title: title.to_owned(),
            first: self.scope.first.max(place.at("valid_from").date()),
            end: place.at("valid_to").date().map(|last| last.day_after()),
            ..Scope::default()
        };
        self.headline.clear();
        self.group(GroupKind::Entry, &place.path, title, |ui| {
            ui.within(scope, draw);
            ui.keep_the_rest(place);
            ui.group(GroupKind::Buttons, &place.join("#buttons"), "", |ui| {
                ui.entry_buttons(place, tidy)
            });
        });
        self.claim(place);
        let mut figures = std::mem::take(&mut self.headline);
        if figures.len() > HEADLINE_FIGURES {
            figures.splice(HEADLINE_FIGURES - 1.., ["…".to_owned()]);
        }
        self.summarise(figures.join(" · "));
    }

    fn entry_buttons(&mut self, place: &Place<'a>, tidy: impl FnOnce(&mut Change) -> Applied) {
        let list = self.doc.at(parent(&place.path));
        if let Some(index) = place.key().parse::<usize>().ok().filter(|_| list.is_list()) {
            let below = Some(index + 1).filter(|next| list.has(&next.to_string()));
            for (id, label, to) in
                [("#up", &m::E_MOVE_UP, index.checked_sub(1)), ("#down", &m::E_MOVE_DOWN, below)]
            {
                let Some(to) = to else { continue };
                self.button(&place.join(id), self.ask(label), |change| {
                    change.doc.swap_with_next(&list.path, index.min(to));
                    change.focus = Some(list.at(&to.to_string()).join(id));
                    Ok(())
                });
            }
        }
        self.button(&place.join("#remove"), self.ask(&m::E_REMOVE), |change| {
            tidy(change)?;
            change.doc.remove(&place.path);
            let section = if place.path == "switch" { "#switch" } else { "#terms" };
            change.focus = Some(if list.path.is_empty() { section } else { &list.path }.to_owned());
            Ok(())
        });
    }

    /// What few need, and the entry's texts in the other language.
    pub(super) fn more(&mut self, id: &str, draw: impl FnOnce(&mut Self)) {
        self.group(GroupKind::Fold, &format!("{id}/#more"), self.say(&m::E_MORE), |ui| {
            draw(ui);
            ui.translations();
        });
    }

    /// `add` returns the path of what it added.
    pub(super) fn add_button(
        &mut self,
        id: &str,
        ask: Ask,
        add: impl FnOnce(&mut Change) -> String,
    ) {
        self.button(id, ask, |change| {
            change.focus = Some(add(change));
            Ok(())
        });
    }

    pub(super) fn menu(&mut self, id: &str, title: &Phrase, draw: impl FnOnce(&mut Self)) {
        self.group(GroupKind::Menu, &format!("{id}/#add"), self.say(title), draw);
    }
}
