//! The state that is carried through the reading of one file.

use crate::{
    model::{
        answer::QuestionId,
        formula::{Expr, Formula, Type},
        limits::{MAX_DIAGNOSTICS, MAX_NAME},
    },
    reading::{
        dates::Calendar,
        diagnostic_kind::DiagnosticKind,
        formula::{
            parser::{self, leaf},
            scope::{Scope, is_reserved},
        },
        raw_diagnostic::{RawDiagnostic, Read},
        toml::{node::Node, tree::TomlValue},
    },
};
use varmepris_words::typed;

/// A `Reader` holds the names, the dates and the errors that a file has given so far.
pub(super) struct Reader {
    /// This is the format that the file states.
    pub format: usize,
    pub calendar: Calendar,
    pub scope: Scope,
    pub prices_include_vat: bool,
    pub currency: String,
    /// This counts the charges that have been given a key so far.
    pub key_count: usize,
    pub errors: Vec<RawDiagnostic>,
}

impl Reader {
    /// Keeps an error for later and lets the reading go on, so that one run reports several.
    pub(super) fn keep<T>(&mut self, result: Read<T>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(error) => {
                self.errors.push(error);
                None
            }
        }
    }

    /// Fails with the errors kept so far, if there are any.
    pub(super) fn stop_at_errors(&mut self) -> Result<(), Vec<RawDiagnostic>> {
        if self.errors.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.errors)) }
    }

    /// Calls `read` for each child of the file's `key`, and keeps the errors.
    ///
    /// `children` is [`Node::items`] if the key holds a list, and [`Node::entries`] for a table.
    pub(super) fn each<'a>(
        &mut self,
        file: &Node<'a>,
        key: &str,
        children: fn(&Node<'a>) -> Read<Vec<Node<'a>>>,
        read: &mut dyn FnMut(&mut Self, &Node<'a>) -> Read<()>,
    ) {
        let children = self.keep(file.optional(key, children)).flatten();
        for child in children.unwrap_or_default() {
            if self.errors.len() < MAX_DIAGNOSTICS {
                let result = read(self, &child);
                self.keep(result);
            }
        }
    }

    /// Reads the list under the file's `key`, and returns the items that have no error.
    pub(super) fn list<T>(
        &mut self,
        file: &Node<'_>,
        key: &str,
        read: fn(&mut Self, &Node<'_>) -> Read<T>,
    ) -> Vec<T> {
        let mut all = Vec::new();
        self.each(file, key, Node::items, &mut |reader, node| {
            all.push(read(reader, node)?);
            Ok(())
        });
        all
    }

    /// Works as [`Node::optional`] does, for a key that format 1 lacks.
    ///
    /// A file that uses the key must state the newer format. An earlier release then refuses the
    /// file by its number, and not for an unknown key.
    pub(super) fn since_format_2<T>(
        &self,
        table: &Node<'_>,
        key: &str,
        read: impl FnOnce(&Node<'_>) -> Read<T>,
    ) -> Read<Option<T>> {
        table.optional(key, |node| match self.format {
            1 => Err(node.diagnostic(DiagnosticKind::NeedsFormat2)),
            _ => read(node),
        })
    }

    /// Checks a name that is about to be given to a question, value, table or fee.
    pub(super) fn check_new_name(&self, node: &Node<'_>, name: &str) -> Read<()> {
        let is_allowed = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_');
        let starts_with_letter = name.starts_with(|c: char| c.is_ascii_lowercase());
        if !starts_with_letter || !name.bytes().all(is_allowed) || name.len() > MAX_NAME {
            return Err(node.diagnostic(DiagnosticKind::BadName { name: name.to_owned() }));
        }
        if self.scope.has(name) || is_reserved(name) {
            return Err(node.diagnostic(DiagnosticKind::NameTaken { name: name.to_owned() }));
        }
        Ok(())
    }

    /// Finds the question that `node` refers to by `name`. It must be one that formulas can use.
    pub(super) fn question(&self, node: &Node<'_>, name: &str) -> Read<QuestionId> {
        self.scope.question(name).map_err(|error| node.diagnostic(DiagnosticKind::Formula(error)))
    }

    /// Reads a formula in quotes, or a bare number or flag.
    pub(super) fn formula(&self, node: &Node<'_>) -> Read<Formula> {
        match node.value {
            TomlValue::Text(text) if matches!(typed::number(text), Ok((_, ""))) => {
                Err(node.wants_number())
            }
            TomlValue::Text(text) => parser::parse(text, &self.scope)
                .map_err(|error| node.diagnostic(DiagnosticKind::Formula(error))),
            TomlValue::Flag(flag) => {
                Ok(leaf(Expr::Number(u8::from(*flag).into()), Type::Condition))
            }
            _ => Ok(leaf(Expr::Number(node.number()?), Type::Number)),
        }
    }

    /// Reads a formula that must be of the `wanted` type.
    pub(super) fn typed(&self, node: &Node<'_>, wanted: Type) -> Read<Formula> {
        let formula = self.formula(node)?;
        match wanted {
            _ if formula.of_type == wanted => Ok(formula),
            Type::Number => Err(node.diagnostic(DiagnosticKind::WantsNumberFormula)),
            Type::Condition => Err(node.diagnostic(DiagnosticKind::WantsCondition)),
        }
    }

    pub(super) fn number(&self, node: &Node<'_>) -> Read<Expr> {
        Ok(self.typed(node, Type::Number)?.expr)
    }

    pub(super) fn condition(&self, node: &Node<'_>) -> Read<Expr> {
        Ok(self.typed(node, Type::Condition)?.expr)
    }
}

/// Works as [`Reader::since_format_2`] does, for a key that came with format 3.
pub(super) fn since_format_3<T>(
    format: usize,
    table: &Node<'_>,
    key: &str,
    read: fn(&Node<'_>) -> Read<T>,
) -> Read<Option<T>> {
    table.optional(key, |node| match format {
        ..3 => Err(node.diagnostic(DiagnosticKind::NeedsFormat3)),
        _ => read(node),
    })
}
