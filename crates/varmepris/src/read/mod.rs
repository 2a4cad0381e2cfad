//! Reads a tariff file into a [`Tariff`].

mod about;
mod charges;
mod incentive;
pub(crate) mod node;
mod notes;
mod payment;
mod price;
mod questions;
mod steps;
pub(crate) mod syntax;
mod tree;
mod values;

use crate::{
    Tariff,
    diagnostic::{Fault, Severity, TariffError},
    formula::{Checked, Expr, Type, parser::Scope},
    limits::MAX_DIAGNOSTICS,
    sections::Section,
    standard,
};
use node::{Node, Read};
use tree::Value;
use varmepris_words::{Lang, messages as m, nearest, say, typed};

impl Tariff {
    /// Reads and checks the text of a tariff file.
    ///
    /// The messages are in English. [`Tariff::check`] has Danish too, and runs the file's examples.
    pub fn parse(source: &str) -> Result<Self, TariffError> {
        let tree = syntax::parse(source, Lang::En).map_err(|fault| vec![fault]);
        tree.and_then(|tree| read(root(&tree, Lang::En))).map_err(|faults| {
            let locate = |fault: Fault| fault.locate(source, Severity::Error);
            TariffError { diagnostics: faults.into_iter().map(locate).collect() }
        })
    }
}

pub(crate) fn root<'a>(tree: &'a Value<'a>, lang: Lang) -> Node<'a> {
    Node { key: "", value: tree, at: 0, lang }
}

/// A sentence to append, or nothing.
pub(crate) fn did_you_mean(
    word: &str,
    candidates: &mut dyn Iterator<Item = &str>,
    lang: Lang,
) -> String {
    nearest(word, candidates).map(|near| say!(lang, DID_YOU_MEAN, near)).unwrap_or_default()
}

struct Reader {
    lang: Lang,
    scope: Scope,
    prices_include_vat: bool,
    faults: Vec<Fault>,
}

pub(crate) fn read(file: Node<'_>) -> Result<Tariff, Vec<Fault>> {
    let (about, year_starts) = about::read(&file).map_err(|fault| vec![fault])?;
    let mut reader = Reader {
        lang: file.lang,
        scope: Scope::default(),
        prices_include_vat: about.prices_include_vat,
        faults: Vec::new(),
    };
    for input in standard::inputs(about.currency_symbol()) {
        reader.add_input(input);
    }

    // Names come first: one that is broken would be reported again wherever it is used.
    reader.each(&file, "question", Node::entries, &mut Reader::question);
    let basis = file.optional("basis", |node| reader.basis(node));
    let basis = reader.keep(basis).flatten();
    let tables = reader.tables(&file);
    reader.stop_at_faults()?;
    reader.values(&file);
    reader.stop_at_faults()?;

    let yearly = reader.schedule(&file, "charge", Section::Bill);
    let connection = reader.schedule(&file, "connection", Section::Connect);
    let fees = reader.schedule(&file, "fee", Section::Fees);
    let payment = file.optional("payment", |node| reader.payment(node));
    let payment = reader.keep(payment).flatten();
    let interest = reader.keep(file.optional("interest", payment::interest)).flatten();
    let notes = reader.list(&file, "note", Reader::note);
    let rules = reader.list(&file, "rule", Reader::rule);
    let examples = reader.list(&file, "example", Reader::example);
    if !file.has("charge") {
        reader.faults.push(file.complain(&m::FILE_NO_CHARGE));
    }
    reader.stop_at_faults()?;

    let Scope { inputs, input_names, values, .. } = reader.scope;
    Ok(Tariff {
        about,
        year_starts,
        inputs,
        input_names,
        values,
        tables,
        yearly,
        connection,
        fees,
        payment,
        basis,
        interest,
        notes,
        rules,
        examples,
    })
}

impl Reader {
    /// Notes a fault and carries on, so that one run reports several.
    fn keep<T>(&mut self, result: Read<T>) -> Option<T> {
        result.map_err(|fault| self.faults.push(fault)).ok()
    }

    fn stop_at_faults(&mut self) -> Result<(), Vec<Fault>> {
        if self.faults.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.faults)) }
    }

    fn each<'a>(
        &mut self,
        file: &Node<'a>,
        key: &str,
        children: fn(&Node<'a>) -> Read<Vec<Node<'a>>>,
        read: &mut dyn FnMut(&mut Self, &Node<'a>) -> Read<()>,
    ) {
        for child in self.keep(file.optional(key, children)).flatten().unwrap_or_default() {
            if self.faults.len() < MAX_DIAGNOSTICS {
                let result = read(self, &child);
                self.keep(result);
            }
        }
    }

    fn list<T>(
        &mut self,
        file: &Node<'_>,
        key: &str,
        read: fn(&Self, &Node<'_>) -> Read<T>,
    ) -> Vec<T> {
        let mut all = Vec::new();
        self.each(file, key, Node::items, &mut |reader, node| {
            read(reader, node).map(|item| all.push(item))
        });
        all
    }

    /// A formula in quotes, or a bare number or flag.
    fn formula(&self, node: &Node<'_>) -> Read<Checked> {
        let plain = |number, of_type| Checked {
            expr: Expr::Number(number),
            of_type,
            depth: 1,
            metered: false,
        };
        match node.value {
            Value::Text(text) if matches!(typed::number(text), Ok((_, ""))) => {
                Err(node.complain(&m::FILE_WANTS_NUMBER))
            }
            Value::Text(text) => {
                self.scope.parse(text, self.lang).map_err(|message| node.fault(message))
            }
            Value::Flag(flag) => Ok(plain(u8::from(*flag).into(), Type::Condition)),
            _ => Ok(plain(node.number()?, Type::Number)),
        }
    }

    fn typed(&self, node: &Node<'_>, wanted: Type) -> Read<Checked> {
        let checked = self.formula(node)?;
        match wanted {
            _ if checked.of_type == wanted => Ok(checked),
            Type::Number => Err(node.complain(&m::NEEDS_NUMBER)),
            Type::Condition => Err(node.complain(&m::NEEDS_CONDITION)),
        }
    }

    fn number(&self, node: &Node<'_>) -> Read<Expr> {
        Ok(self.typed(node, Type::Number)?.expr)
    }

    fn condition(&self, node: &Node<'_>) -> Read<Expr> {
        Ok(self.typed(node, Type::Condition)?.expr)
    }
}
