//! What every part of a file is read with: the names so far, and the faults so far.

use crate::{
    model::{
        formula::{Expr, Formula, Type},
        limits::{MAX_DIAGNOSTICS, MAX_NAME, excerpt},
    },
    reading::{
        dates::Calendar,
        diagnostic::Fault,
        formula::{
            parser::{self, leaf},
            scope::{Scope, is_reserved},
        },
        toml::{
            node::{Node, Read},
            tree::TomlValue,
        },
    },
};
use varmepris_words::{Lang, messages as m, say, typed};

pub(super) struct Reader {
    pub lang: Lang,
    pub format: usize,
    pub calendar: Calendar,
    pub scope: Scope,
    pub prices_include_vat: bool,
    pub currency: String,
    /// How many charges have been given a key so far.
    pub key_count: usize,
    pub faults: Vec<Fault>,
}

impl Reader {
    /// Notes a fault and carries on, so that one run reports several.
    pub(super) fn keep<T>(&mut self, result: Read<T>) -> Option<T> {
        result.map_err(|fault| self.faults.push(fault)).ok()
    }

    pub(super) fn stop_at_faults(&mut self) -> Result<(), Vec<Fault>> {
        if self.faults.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.faults)) }
    }

    pub(super) fn each<'a>(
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

    pub(super) fn list<T>(
        &mut self,
        file: &Node<'_>,
        key: &str,
        read: fn(&mut Self, &Node<'_>) -> Read<T>,
    ) -> Vec<T> {
        let mut all = Vec::new();
        self.each(file, key, Node::items, &mut |reader, node| {
            read(reader, node).map(|item| all.push(item))
        });
        all
    }

    /// [`Node::optional`] for a key that format 1 lacks. The file must state the newer format, so
    /// that an earlier release refuses it by its number.
    pub(super) fn since_format_2<T>(
        &self,
        table: &Node<'_>,
        key: &str,
        read: impl FnOnce(&Node<'_>) -> Read<T>,
    ) -> Read<Option<T>> {
        table.optional(key, |node| match self.format {
            1 => Err(node.complain(&m::FILE_NEEDS_FORMAT_2)),
            _ => read(node),
        })
    }

    /// Checks a name that is about to be given to a question, value, table or fee.
    pub(super) fn new_name(&self, node: &Node<'_>, name: &str) -> Read<()> {
        let is_part = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_';
        let starts_well = name.starts_with(|c: char| c.is_ascii_lowercase());
        if !starts_well || !name.bytes().all(is_part) || name.len() > MAX_NAME {
            return Err(node.fault(say!(self.lang, FILE_BAD_NAME, excerpt(name), MAX_NAME)));
        }
        if self.scope.has(name) || is_reserved(name) {
            return Err(node.fault(say!(self.lang, FILE_NAME_TAKEN, name)));
        }
        Ok(())
    }

    /// A formula in quotes, or a bare number or flag.
    pub(super) fn formula(&self, node: &Node<'_>) -> Read<Formula> {
        match node.value {
            TomlValue::Text(text) if matches!(typed::number(text), Ok((_, ""))) => {
                Err(node.wants_number())
            }
            TomlValue::Text(text) => {
                parser::parse(text, &self.scope, self.lang).map_err(|message| node.fault(message))
            }
            TomlValue::Flag(flag) => {
                Ok(leaf(Expr::Number(u8::from(*flag).into()), Type::Condition))
            }
            _ => Ok(leaf(Expr::Number(node.number()?), Type::Number)),
        }
    }

    pub(super) fn typed(&self, node: &Node<'_>, wanted: Type) -> Read<Formula> {
        let formula = self.formula(node)?;
        match wanted {
            _ if formula.of_type == wanted => Ok(formula),
            Type::Number => Err(node.complain(&m::NEEDS_NUMBER)),
            Type::Condition => Err(node.complain(&m::NEEDS_CONDITION)),
        }
    }

    pub(super) fn number(&self, node: &Node<'_>) -> Read<Expr> {
        Ok(self.typed(node, Type::Number)?.expr)
    }

    pub(super) fn condition(&self, node: &Node<'_>) -> Read<Expr> {
        Ok(self.typed(node, Type::Condition)?.expr)
    }
}
