//! `[value.NAME]` and `[table.NAME]`: what formulas can refer to besides answers.

use crate::{
    model::{
        dated::Dated,
        formula::{Between, LookupTable, NamedValue, Template, Type},
        limits::{MAX_DEPTH, excerpt},
        names::Names,
    },
    reading::{
        dates::read_each,
        formula::{
            lexer::{Token, tokens},
            parser,
        },
        reader::Reader,
        toml::node::{Node, Read},
    },
};
use varmepris_words::{Lang, Text, list, messages as m, say};

const FORMULA: &str = "formula = \"living_area_m2 + business_area_m2\"";

/// The one standard answer that a value may take the name of, and then gives when it is left out.
const OWN_COOLING: &str = "cooling_c";

const BETWEEN: [(&str, Between); 4] = [
    ("nearest", Between::Nearest),
    ("lower", Between::Lower),
    ("higher", Between::Higher),
    ("line", Between::Line),
];

fn label_or_key(node: &Node<'_>) -> Read<Text> {
    Ok(node.optional("label", Node::label)?.unwrap_or_else(|| Text::new(node.key, node.key)))
}

pub(super) fn tables(reader: &mut Reader, file: &Node<'_>) -> Vec<Dated<LookupTable>> {
    let mut tables = Vec::new();
    reader.each(file, "table", Node::entries, &mut |reader, node| {
        reader.new_name(node, node.key)?;
        reader.scope.table_names.insert(node.key, tables.len());
        let versions = reader.calendar.versions(node)?;
        read_each(versions, |node| table(reader, node)).map(|table| tables.push(table))
    });
    tables
}

/// Values may stand in any order. Each is read after those it uses.
pub(super) fn values(reader: &mut Reader, file: &Node<'_>) {
    let result = file.optional("value", |all| {
        let nodes = all.entries()?;
        let mut places = Names::default();
        for (place, node) in nodes.iter().enumerate() {
            match node.key {
                OWN_COOLING => reader.since_format_2(all, OWN_COOLING, |_| Ok(())).map(drop)?,
                name => reader.new_name(node, name)?,
            }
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
    let is_cooling = node.key == OWN_COOLING;
    if reader.scope.value_names.get(node.key).is_some()
        || (is_cooling && reader.scope.own_cooling.is_some())
    {
        return Ok(());
    }
    node.allow(if is_cooling {
        &["formula", "text"]
    } else {
        &["formula", "label", "unit", "text"]
    })?;
    let formula = node.need(FORMULA)?;
    if let Some(start) = waiting.iter().position(|name| *name == node.key) {
        let circle = list(reader.lang, waiting[start..].iter().chain([&node.key]), " → ");
        return Err(formula.fault(say!(reader.lang, FORMULA_CIRCLE, circle)));
    }
    if waiting.len() > MAX_DEPTH {
        return Err(formula.fault(say!(reader.lang, FORMULA_TOO_DEEP, MAX_DEPTH)));
    }
    let versions = reader.calendar.versions(node)?;
    waiting.push(node.key);
    for version in &versions.versions {
        for place in names_in(&version.need(FORMULA)?).iter().filter_map(|name| places.get(name)) {
            value(reader, &all[place], all, places, waiting)?;
        }
    }
    waiting.pop();
    let value = read_each(versions, |node| value_on_a_day(reader, node))?;
    // What uses the value is read without regard to its dates.
    let sort = |value: &NamedValue| (value.formula.of_type, value.formula.metered);
    if value.versions.iter().any(|later| sort(later) != sort(&value.versions[0])) {
        return Err(formula.complain(&m::FILE_VALUE_CHANGES_SORT));
    }
    let scope = &mut reader.scope;
    match is_cooling {
        true => scope.own_cooling = Some(scope.values.len()),
        false => scope.value_names.insert(node.key, scope.values.len()),
    }
    scope.values.push(value);
    Ok(())
}

fn names_in<'a>(formula: &Node<'a>) -> Vec<&'a str> {
    let tokens = tokens(formula.as_str().unwrap_or_default(), formula.lang).unwrap_or_default();
    let names = tokens.into_iter().filter(|(token, _)| matches!(token, Token::Name(_)));
    names.map(|(_, name)| name).collect()
}

fn value_on_a_day(reader: &Reader, node: &Node<'_>) -> Read<NamedValue> {
    let formula = node.need(FORMULA)?;
    Ok(NamedValue {
        label: label_or_key(node)?,
        unit: node.optional("unit", Node::label)?.unwrap_or_default(),
        formula: match node.key {
            OWN_COOLING => reader.typed(&formula, Type::Number)?,
            _ => reader.formula(&formula)?,
        },
        text: reader.since_format_2(node, "text", |text| template(reader, text, &formula))?,
    })
}

/// It may show the figures that the formula names.
fn template(reader: &Reader, node: &Node<'_>, formula: &Node<'_>) -> Read<Template> {
    let (text, usable, mut names) = (node.label()?, names_in(formula), Vec::new());
    for lang in [Lang::Da, Lang::En] {
        for rest in text.get(lang).split('{').skip(1) {
            let name =
                rest.split_once('}').map(|(name, _)| name).filter(|name| usable.contains(name));
            let found = name.and_then(|name| {
                let figure = parser::parse(name, &reader.scope, lang).ok()?;
                (figure.of_type == Type::Number).then(|| (name.to_owned(), figure.expr))
            });
            let written = excerpt(rest.split_inclusive('}').next().unwrap_or_default());
            names.push(found.ok_or_else(|| node.fault(say!(node.lang, FILE_TEXT_NAME, written)))?);
        }
    }
    Ok(Template { text, names })
}

fn table(reader: &Reader, node: &Node<'_>) -> Read<LookupTable> {
    node.allow(&["label", "unit", "rows", "between"])?;
    let unit = reader.since_format_2(node, "unit", |unit| unit.label())?.unwrap_or_default();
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
    Ok(LookupTable { label: label_or_key(node)?, unit, rows, between })
}
