//! Prices and quantities.

use super::{
    Reader,
    node::{Node, Read},
};
use crate::{
    charge::{Price, Quantity},
    formula::{Expr, Type},
    questions::QuestionKind,
};
use varmepris_words::{Text, messages as m, say};

impl Reader {
    /// A number, a formula, `{ excl, incl }`, or `{ by = "question", choice = price, … }`.
    pub(super) fn price(&self, node: &Node<'_>) -> Read<Price> {
        let Some(by) = node.get("by") else { return self.single_price(node) };
        let id = self.scope.input(by.string()?, self.lang).map_err(|message| by.fault(message))?;
        let input = &self.scope.inputs[id];
        if input.kind != QuestionKind::Choice {
            return Err(by.complain(&m::FILE_BY_CHOICE));
        }
        let mut prices = vec![None; input.choices.len()];
        for entry in node.entries()?.iter().filter(|entry| entry.key != "by") {
            let choice = input.choice(entry.key).ok_or_else(|| {
                entry.fault(say!(self.lang, ANSWER_NOT_CHOICE, entry.key, input.choice_names()))
            })?;
            prices[choice] = Some(self.single_price(entry)?);
        }
        Ok(Price::By(id, prices))
    }

    fn single_price(&self, node: &Node<'_>) -> Read<Price> {
        if node.is_table() {
            node.allow("excl incl by")?;
            node.allow("excl incl")?;
            let (excl, incl) = (node.need("excl = 100.00")?, node.need("incl = 125.00")?);
            let (billed, other) = if self.prices_include_vat { (incl, excl) } else { (excl, incl) };
            return Ok(Price::Printed { billed: billed.number()?, other: Some(other.number()?) });
        }
        Ok(match self.number(node)? {
            Expr::Number(billed) => Price::Printed { billed, other: None },
            formula => Price::Formula(formula),
        })
    }

    /// Its unit is `unit` if that is given, else that of the first name in the formula.
    pub(super) fn quantity(&self, node: &Node<'_>, unit: Option<Text>) -> Read<Quantity> {
        let checked = self.typed(node, Type::Number)?;
        let unit = unit.or_else(|| self.unit_of(&checked.expr).cloned()).unwrap_or_default();
        Ok(Quantity { formula: checked.expr, unit, metered: checked.metered })
    }

    fn unit_of(&self, expr: &Expr) -> Option<&Text> {
        use crate::formula::Op::{Divide, If, LookUp, Multiply};
        match expr {
            Expr::Input(id) => Some(&self.scope.inputs[*id].unit),
            Expr::Value(index) => Some(&self.scope.values[*index].unit),
            // These can change the unit, and a wrong unit is worse than none.
            Expr::Apply(Multiply | Divide | LookUp(_), _) => None,
            Expr::Apply(op, operands) => {
                operands.iter().skip(usize::from(*op == If)).find_map(|inner| self.unit_of(inner))
            }
            _ => None,
        }
    }
}
