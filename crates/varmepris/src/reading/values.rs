//! Reads each `[value.NAME]`, which is a formula that other formulas can use by its name.

use crate::{
    model::{
        formula::{Expr, NamedValue, Template, Type},
        limits::MAX_DEPTH,
        names::Names,
    },
    reading::{
        dates::read_each,
        diagnostic_kind::DiagnosticKind,
        formula::{
            error::{FormulaError, owned},
            lexer::{Token, lexemes},
            parser,
        },
        raw_diagnostic::Read,
        reader::Reader,
        toml::node::Node,
    },
};
use varmepris_words::Lang;

const FORMULA_EXAMPLE: &str = "formula = \"living_area_m2 + business_area_m2\"";

/// This is the one standard question whose name a value may take. The value then gives the answer
/// when the customer leaves it out.
const OWN_COOLING: &str = "cooling_c";

/// Reads the file's values into the reader's scope.
pub(super) fn read(reader: &mut Reader, file: &Node<'_>) {
    let result = file.optional("value", |table| read_all(reader, table));
    reader.keep(result);
}

fn read_all(reader: &mut Reader, table: &Node<'_>) -> Read<()> {
    let nodes = table.entries()?;
    let mut indexes = Names::default();
    for (index, node) in nodes.iter().enumerate() {
        if node.key == OWN_COOLING {
            reader.since_format_2(table, OWN_COOLING, |_| Ok(()))?;
        } else {
            reader.check_new_name(node, node.key)?;
        }
        indexes.insert(node.key, index);
    }
    let mut values = Values { nodes: &nodes, indexes, waiting: Vec::new() };
    nodes.iter().try_for_each(|node| values.read(reader, node))
}

/// `Values` may stand in any order in the file, so each is read after those that it uses.
struct Values<'n, 'a> {
    nodes: &'n [Node<'a>],
    /// Each value's name leads to its index in `nodes`.
    indexes: Names,
    /// Each of these values is waiting for the next one to be read.
    waiting: Vec<&'a str>,
}

impl<'a> Values<'_, 'a> {
    fn read(&mut self, reader: &mut Reader, node: &Node<'a>) -> Read<()> {
        let is_cooling = node.key == OWN_COOLING;
        let scope = &reader.scope;
        let index = if is_cooling { scope.own_cooling } else { scope.value_names.get(node.key) };
        if index.is_some() {
            // The value has already been read, for another that uses it.
            return Ok(());
        }
        let keys: &[&str] =
            if is_cooling { &["formula", "text"] } else { &["formula", "label", "unit", "text"] };
        node.allow(keys)?;
        let formula = node.need(FORMULA_EXAMPLE)?;
        if let Some(error) = self.why_it_cannot_wait(node.key) {
            return Err(formula.diagnostic(DiagnosticKind::Formula(error)));
        }

        let versions = reader.calendar.versions(node)?;
        self.waiting.push(node.key);
        for version in &versions.versions {
            for name in names_in(&version.need(FORMULA_EXAMPLE)?) {
                if let Some(index) = self.indexes.get(name) {
                    self.read(reader, &self.nodes[index])?;
                }
            }
        }
        self.waiting.pop();

        let value = read_each(versions, |node| value_on_a_day(reader, node))?;
        // A formula that uses the value is checked only once, so every version must be of one sort.
        let sort = |value: &NamedValue| (value.formula.of_type, value.formula.metered);
        if value.versions.iter().any(|later| sort(later) != sort(&value.versions[0])) {
            return Err(formula.diagnostic(DiagnosticKind::ValueChangesSort));
        }
        let scope = &mut reader.scope;
        if is_cooling {
            scope.own_cooling = Some(scope.values.len());
        } else {
            scope.value_names.insert(node.key, scope.values.len());
        }
        scope.values.push(value);
        Ok(())
    }

    /// Returns an error if the value is already waiting for itself, or if too many are waiting.
    fn why_it_cannot_wait(&self, name: &'a str) -> Option<FormulaError> {
        if let Some(start) = self.waiting.iter().position(|waiting| *waiting == name) {
            let mut circle = self.waiting[start..].iter().copied().chain([name]);
            Some(FormulaError::Circle { names: owned(&mut circle) })
        } else if self.waiting.len() > MAX_DEPTH {
            Some(FormulaError::TooDeep { max: MAX_DEPTH })
        } else {
            None
        }
    }
}

/// Lists the names in a formula. One that cannot be read has none, and is refused when it is parsed.
fn names_in<'a>(formula: &Node<'a>) -> Vec<&'a str> {
    let lexemes = lexemes(formula.as_str().unwrap_or_default()).unwrap_or_default();
    let names = lexemes.iter().filter(|lexeme| matches!(lexeme.token, Token::Name(_)));
    names.map(|lexeme| lexeme.text).collect()
}

fn value_on_a_day(reader: &Reader, node: &Node<'_>) -> Read<NamedValue> {
    let formula = node.need(FORMULA_EXAMPLE)?;
    Ok(NamedValue {
        label: node.label_or_key()?,
        unit: node.optional("unit", Node::label)?.unwrap_or_default(),
        formula: match node.key {
            OWN_COOLING => reader.typed(&formula, Type::Number)?,
            _ => reader.formula(&formula)?,
        },
        text: reader.since_format_2(node, "text", |text| template(reader, text, &formula))?,
    })
}

/// Reads a value's `text`, in which `{name}` stands for one of the figures that its formula names.
fn template(reader: &Reader, node: &Node<'_>, formula: &Node<'_>) -> Read<Template> {
    let text = node.label()?;
    let usable_names = names_in(formula);
    let mut names = Vec::new();
    for lang in [Lang::Da, Lang::En] {
        for after_brace in text.get(lang).split('{').skip(1) {
            if let Some((name, _)) = after_brace.split_once('}')
                && usable_names.contains(&name)
                && let Some(expr) = figure(reader, name)
            {
                names.push((name.to_owned(), expr));
            } else {
                let written = after_brace.split_inclusive('}').next().unwrap_or_default().into();
                return Err(node.diagnostic(DiagnosticKind::UnknownFigureInText { written }));
            }
        }
    }
    Ok(Template { text, names })
}

/// Returns what a name stands for, if that is a number.
fn figure(reader: &Reader, name: &str) -> Option<Expr> {
    let formula = parser::parse(name, &reader.scope).ok()?;
    (formula.of_type == Type::Number).then_some(formula.expr)
}
