//! Reads the utility's contact details and its buttons. They become links, so each is checked.

use crate::{
    model::{
        contact::{Contact, ToolButton},
        tool::Tool,
    },
    reading::{
        about::{proper_name, web_address},
        diagnostic_kind::DiagnosticKind,
        raw_diagnostic::Read,
        toml::node::Node,
    },
};

pub(super) fn contact(table: &Node<'_>) -> Read<Contact> {
    table.allow(&["phone", "email", "address", "cvr"])?;
    let text = |key, read: fn(&Node<'_>) -> Read<String>| {
        table.optional(key, read).map(Option::unwrap_or_default)
    };
    Ok(Contact {
        phone: text("phone", phone)?,
        email: text("email", email)?,
        address: text("address", proper_name)?,
        cvr: text("cvr", cvr)?,
    })
}

pub(super) fn buttons(list: &Node<'_>) -> Read<Vec<ToolButton>> {
    list.items()?.iter().map(button).collect()
}

fn button(table: &Node<'_>) -> Read<ToolButton> {
    table.allow(&["tool", "label", "url"])?;
    let tools = Tool::ALL.map(|tool| (tool.name(), tool));
    Ok(ToolButton {
        tool: table.need("tool = \"price\"")?.one_of(&tools)?,
        label: table.need("label = \"Bliv kunde\"")?.label()?,
        url: web_address(&table.need("url = \"https://example.com/bliv-kunde\"")?)?,
    })
}

fn phone(node: &Node<'_>) -> Read<String> {
    let number = proper_name(node)?;
    let digits = number.bytes().filter(u8::is_ascii_digit).count();
    let has_only_signs =
        number.bytes().all(|byte| byte.is_ascii_digit() || b" +-()".contains(&byte));
    // Fifteen digits is the most that a number can have, with its country code.
    let is_number = has_only_signs && (4..=15).contains(&digits);
    if is_number { Ok(number) } else { Err(node.diagnostic(DiagnosticKind::BadPhone)) }
}

/// Letters outside ASCII are allowed, since Danish domains have them. Signs such as `?` and `,` are
/// not, since they would add a text or a recipient to the mail.
fn email(node: &Node<'_>) -> Read<String> {
    let address = proper_name(node)?;
    let is_allowed =
        |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || b".-_+".contains(&byte);
    let is_part = |part: &str| !part.is_empty() && part.bytes().all(is_allowed);
    match address.split_once('@') {
        Some((name, domain)) if is_part(name) && is_part(domain) && domain.contains('.') => {
            Ok(address)
        }
        _ => Err(node.diagnostic(DiagnosticKind::BadEmail)),
    }
}

/// The number is often printed in pairs of digits, or with the `DK` of a VAT number in front.
fn cvr(node: &Node<'_>) -> Read<String> {
    let written = node.string()?.trim();
    let mut digits = written.strip_prefix("DK").unwrap_or(written).to_owned();
    digits.retain(|sign| sign != ' ');
    let is_number = digits.len() == 8 && digits.bytes().all(|byte| byte.is_ascii_digit());
    if is_number { Ok(digits) } else { Err(node.diagnostic(DiagnosticKind::BadCvr)) }
}
