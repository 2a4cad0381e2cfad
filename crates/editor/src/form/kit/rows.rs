//! A list in which each item is a row of fields, such as a charge's tiers.

use crate::{
    control::GroupKind,
    form::kit::{ask::Ask, builder::Builder, versions},
};
use varmepris_document::{KeyPath, toml};
use varmepris_words::{Phrase, messages as m};

/// What the rows of a list are called, and what a new one starts with.
pub(crate) struct Rows<'r> {
    /// The title takes the row's number.
    pub title: &'static Phrase,
    /// The button that adds a row has this label.
    pub add: &'static Phrase,
    /// Every row but the last must have this key.
    pub limit_key: Option<&'r str>,
    pub blank: &'r [(&'r str, &'r str)],
}

pub(crate) struct Row<'a> {
    pub path: KeyPath<'a>,
    is_last: bool,
}

impl Row<'_> {
    /// Adapts the field for a row's limit, which only the last row may leave empty.
    pub(crate) fn limit(&self, ui: &Builder<'_>, ask: Ask) -> Ask {
        if self.is_last { ask.help(ui.say(&m::E_LAST_OPEN)) } else { ask.required() }
    }
}

impl Rows<'_> {
    pub(crate) fn draw<'a>(
        &self,
        ui: &mut Builder<'a>,
        list: &KeyPath<'a>,
        fields: &mut dyn FnMut(&mut Builder<'a>, &Row<'a>),
    ) {
        versions::each(ui, list, &mut |ui, list| {
            let Some(rows) = list.rows() else { return };
            for (path, number) in rows.iter().zip(1_usize..) {
                let row = Row { path: path.clone(), is_last: number == rows.len() };
                let title = self.title.fill(ui.lang, &[&number]);
                ui.detail(GroupKind::Row, path.as_str(), &title, |ui| {
                    fields(ui, &row);
                    self.remove_button(ui, list, &rows, &row);
                });
            }
            self.add_button(ui, list, rows.last());
        });
    }

    fn add_button(&self, ui: &mut Builder<'_>, list: &KeyPath<'_>, last: Option<&KeyPath<'_>>) {
        ui.add_button(&list.join("#add"), ui.ask(self.add), |doc| {
            // The row that was last now needs a limit, and that is the first thing to fill in.
            if let Some((key, last)) = self.limit_key.zip(last)
                && !last.has(key)
            {
                doc.set(&last.join(key), toml::BLANK);
                doc.push(list.as_str(), self.blank);
                return last.join(key);
            }
            doc.push(list.as_str(), self.blank)
        });
    }

    fn remove_button(
        &self,
        ui: &mut Builder<'_>,
        list: &KeyPath<'_>,
        rows: &[KeyPath<'_>],
        row: &Row<'_>,
    ) {
        // The only row cannot be removed.
        let [.., next_to_last, _] = rows else { return };
        ui.button(&row.path.join("#remove"), ui.ask(&m::E_REMOVE), |change| {
            // A scale that was open at the top stays open.
            if let Some(key) = self.limit_key
                && row.is_last
                && !row.path.has(key)
            {
                change.doc.remove(&next_to_last.join(key));
            }
            change.doc.remove(row.path.as_str());
            change.focus = Some(list.join("#add"));
            Ok(())
        });
    }
}
