//! `[value.NAME]` and `[table.NAME]`: what formulas can refer to besides answers.

use crate::{
    model::{
        formula::{Between, LookupTable, NamedValue},
        limits::MAX_DEPTH,
        names::Names,
    },
    reading::{
        formula::lexer::{Token, tokens},
        reader::Reader,
        toml::node::{Node, Read},
    },
};
use varmepris_words::{Text, list, messages as m, say};

const FORMULA: &str = "formula = \"living_area_m2 + business_area_m2\"";

const BETWEEN: [(&str, Between); 4] = [
    ("nearest", Between::Nearest),
    ("lower", Between::Lower),
    ("higher", Between::Higher),
    ("line", Between::Line),
];

fn label_or_key(node: &Node<'_>) -> Read<Text> {
    Ok(node.optional("label", Node::label)?.unwrap_or_else(|| Text::new(node.key, node.key)))
}

pub(super) fn tables(reader: &mut Reader, file: &Node<'_>) -> Vec<LookupTable> {
    let mut tables = Vec::new();
    reader.each(file, "table", Node::entries, &mut |reader, node| {
        reader.new_name(node, node.key)?;
        reader.scope.table_names.insert(node.key, tables.len());
        table(node).map(|table| tables.push(table))
    });
    tables
}

/// Values may stand in any order. Each is read after those it uses.
pub(super) fn values(reader: &mut Reader, file: &Node<'_>) {
    let result = file.optional("value", |all| {
        let nodes = all.entries()?;
        let mut places = Names::default();
        for (place, node) in nodes.iter().enumerate() {
            reader.new_name(node, node.key)?;
            places.insert(node.key, place);
        }
        nodes.iter().try_for_each(|node| value(reader, node, &nodes, &places, &mut Vec::new()))
    });
    reader.keep(result);
}

fn value<'a>(
    reader: &mut Reader,
    node: &Node<'a>,
    all: &[Node<'a>],
    places: &Names,
    waiting: &mut Vec<&'a str>,
) -> Read<()> {
    if reader.scope.value_names.get(node.key).is_some() {
        return Ok(());
    }
    node.allow(&["formula", "label", "unit"])?;
    let formula = node.need(FORMULA)?;
    if let Some(start) = waiting.iter().position(|name| *name == node.key) {
        let circle = list(reader.lang, waiting[start..].iter().chain([&node.key]), " → ");
        return Err(formula.fault(say!(reader.lang, FORMULA_CIRCLE, circle)));
    }
    if waiting.len() > MAX_DEPTH {
        return Err(formula.fault(say!(reader.lang, FORMULA_TOO_DEEP, MAX_DEPTH)));
    }
    waiting.push(node.key);
    let text = formula.as_str().unwrap_or_default();
    for (token, _) in tokens(text, reader.lang).unwrap_or_default() {
        if let Token::Name(name) = token
            && let Some(place) = places.get(name)
        {
            value(reader, &all[place], all, places, waiting)?;
        }
    }
    waiting.pop();
    let value = NamedValue {
        label: label_or_key(node)?,
        unit: node.optional("unit", Node::label)?.unwrap_or_default(),
        formula: reader.formula(&formula)?,
    };
    reader.scope.value_names.insert(node.key, reader.scope.values.len());
    reader.scope.values.push(value);
    Ok(())
}

fn table(node: &Node<'_>) -> Read<LookupTable> {
    node.allow(&["label", "rows", "between"])?;
    let mut rows = Vec::new();
    let mut falling = None;
    for row in node.need("rows = [[60, 40], [70, 37]]")?.items()? {
        let [key, value] = row.items().unwrap_or_default()[..] else {
            return Err(row.complain(&m::FILE_TABLE_ROW));
        };
        let key = key.number()?;
        if let Some(&(previous, _)) = rows.last()
            && (key == previous || *falling.get_or_insert(key < previous) != (key < previous))
        {
            return Err(row.complain(&m::FILE_TABLE_ORDER));
        }
        rows.push((key, value.number()?));
    }
    if falling == Some(true) {
        rows.reverse();
    }
    let between =
        node.optional("between", |node| node.one_of(&BETWEEN))?.unwrap_or(Between::Nearest);
    Ok(LookupTable { label: label_or_key(node)?, rows, between })
}
