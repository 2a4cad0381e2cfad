//! Reads each `[table.NAME]`, in which a formula can look up one figure by another.

use crate::{
    model::{
        dated::Dated,
        formula::{Between, LookupTable},
    },
    reading::{
        dates::read_each, diagnostic_kind::DiagnosticKind, raw_diagnostic::Read, reader::Reader,
        toml::node::Node,
    },
};

const BETWEEN: [(&str, Between); 4] = [
    ("nearest", Between::Nearest),
    ("lower", Between::Lower),
    ("higher", Between::Higher),
    ("line", Between::Line),
];

pub(super) fn read(reader: &mut Reader, file: &Node<'_>) -> Vec<Dated<LookupTable>> {
    let mut tables = Vec::new();
    reader.each(file, "table", Node::entries, &mut |reader, node| {
        reader.check_new_name(node, node.key)?;
        reader.scope.table_names.insert(node.key, tables.len());
        let versions = reader.calendar.versions(node)?;
        tables.push(read_each(versions, |node| table_on_a_day(reader, node))?);
        Ok(())
    });
    tables
}

fn table_on_a_day(reader: &Reader, node: &Node<'_>) -> Read<LookupTable> {
    node.allow(&["label", "unit", "rows", "between"])?;
    let unit = reader.since_format_2(node, "unit", |unit| unit.label())?.unwrap_or_default();
    let mut rows = Vec::new();
    // The first two rows decide whether the table rises or falls.
    let mut table_falls = None;
    for row in node.need("rows = [[60, 40], [70, 37]]")?.items()? {
        let [key, value] = row.items().unwrap_or_default()[..] else {
            return Err(row.diagnostic(DiagnosticKind::BadTableRow));
        };
        let key = key.number()?;
        if let Some(&(previous, _)) = rows.last() {
            let row_falls = key < previous;
            let turns = *table_falls.get_or_insert(row_falls) != row_falls;
            if key == previous || turns {
                return Err(row.diagnostic(DiagnosticKind::TableRowsOutOfOrder));
            }
        }
        rows.push((key, value.number()?));
    }
    // The model's rows always rise.
    if table_falls == Some(true) {
        rows.reverse();
    }
    let between = node.optional("between", |node| node.one_of(&BETWEEN))?;
    let between = between.unwrap_or(Between::Nearest);
    Ok(LookupTable { label: node.label_or_key()?, unit, rows, between })
}
