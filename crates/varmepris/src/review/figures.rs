//! Lists the numbers in a charge or a named value, so that two days can be compared.

use crate::{model::tariff::Tariff, reading::toml::node::Node};
use rust_decimal::Decimal;
use std::collections::BTreeMap;

/// A `Figure` is one number in the file.
#[derive(Clone, Copy)]
pub(super) struct Figure<'a> {
    pub node: Node<'a>,
    pub number: Decimal,
    /// A price stands at or under `price` or `amount`. A limit or a percentage is not one.
    pub is_price: bool,
}

/// `Figures` are found by their path from their owner, such as `tiers`, `0`, `price`.
pub(super) type Figures<'a> = BTreeMap<Vec<String>, Figure<'a>>;

/// Lists the numbers under `owner`. Of a price in two columns, only the billed one is listed.
pub(super) fn under<'a>(tariff: &Tariff, owner: &Node<'a>) -> Figures<'a> {
    let billed_column = if tariff.about.prices_include_vat { "incl" } else { "excl" };
    let mut figures = Figures::new();
    gather(owner, billed_column, &mut Vec::new(), &mut figures);
    figures
}

fn gather<'a>(
    node: &Node<'a>,
    billed_column: &str,
    path: &mut Vec<String>,
    figures: &mut Figures<'a>,
) {
    let node = node.get(billed_column).unwrap_or(*node);
    if let Ok(number) = node.number() {
        let is_price = path.iter().any(|step| step == "price" || step == "amount");
        figures.insert(path.clone(), Figure { node, number, is_price });
    }
    for (index, inner) in node.below().iter().enumerate() {
        // The months of a season are numbers too, but they measure nothing.
        if inner.key == "months" {
            continue;
        }
        path.push(if node.is_table() { inner.key.to_owned() } else { index.to_string() });
        gather(inner, billed_column, path, figures);
        path.pop();
    }
}
