//! How customers reach the utility, and its own buttons under the answers.

use crate::{
    control::GroupKind,
    form::kit::{builder::Builder, entry, fields, texts},
};
use varmepris::internal::Tool;
use varmepris_document::{KeyPath, toml};
use varmepris_present::folds::tool_title;
use varmepris_words::messages as m;

pub(crate) fn section(ui: &mut Builder<'_>) {
    ui.group(GroupKind::Section, "button", ui.say(&m::E_CONTACT), |ui| {
        details(ui);
        for button in ui.doc.at("button").tables() {
            let title = button.at("label").words(ui.lang);
            entry::draw(ui, &button, title, |ui| button_fields(ui, &button));
        }
        let add = ui.ask_with_help(&m::E_ADD_BUTTON, &m::E_ADD_BUTTON_HELP);
        ui.add_button("button/#add", add, |doc| {
            let tool = toml::text(Tool::Price.name());
            doc.push("button", &[("label", toml::BLANK), ("url", toml::BLANK), ("tool", &tool)])
        });
    });
}

fn details(ui: &mut Builder<'_>) {
    let contact = ui.doc.at("contact");
    ui.row("contact/#reach", |ui| {
        texts::plain(ui, &contact.at("phone"), ui.ask(&m::E_PHONE));
        texts::plain(ui, &contact.at("email"), ui.ask(&m::E_EMAIL));
    });
    ui.row("contact/#find", |ui| {
        texts::plain(ui, &contact.at("address"), ui.ask(&m::E_ADDRESS));
        texts::plain(ui, &contact.at("cvr"), ui.ask(&m::E_CVR));
    });
}

fn button_fields<'a>(ui: &mut Builder<'a>, button: &KeyPath<'a>) {
    texts::line(ui, &button.at("label"), ui.ask(&m::E_BUTTON_LABEL).required());
    let url = ui.ask_with_help(&m::E_BUTTON_URL, &m::E_BUTTON_URL_HELP).required();
    texts::plain(ui, &button.at("url"), url);
    let tools = Tool::ALL.map(|tool| (tool.name(), tool_title(tool)));
    fields::keyword(ui, &button.at("tool"), ui.ask(&m::E_BUTTON_TOOL), &tools);
    entry::more(ui, button.as_str(), |_| {});
}
