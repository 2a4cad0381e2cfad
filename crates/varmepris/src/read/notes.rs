//! `[[note]]`, `[[rule]]` and `[[example]]`.

use super::{
    Reader,
    node::{Node, Read},
};
use crate::{
    exact::Exact,
    money::Money,
    sections::Section,
    tariff::{Example, Note, NoteKind, Rule},
};
use varmepris_words::messages as m;

fn section(node: &Node<'_>, names: &str) -> Read<Section> {
    let place = node.optional("section", |section| section.one_of(names))?;
    Ok(Section::ALL[place.unwrap_or_default()])
}

/// In the order of `Section::ALL`.
const SECTIONS: &str = "bill connect instalments statement fees interest basis";
const WITH_TOTAL: &str = "bill connect instalments statement fees interest";

impl Reader {
    pub(super) fn note(&self, node: &Node<'_>) -> Read<Note> {
        node.allow("text when section kind")?;
        let kind = node.optional("kind", |kind| kind.one_of("info reading warning terms"))?;
        Ok(Note {
            section: section(node, SECTIONS)?,
            when: node.optional("when", |when| self.condition(when))?,
            kind: [NoteKind::Info, NoteKind::Reading, NoteKind::Warning, NoteKind::Terms]
                [kind.unwrap_or_default()],
            text: node.need("text = \"…\"")?.text()?,
        })
    }

    pub(super) fn rule(&self, node: &Node<'_>) -> Read<Rule> {
        node.allow("require field message section")?;
        let field = node.need("field = \"living_area_m2\"")?;
        Ok(Rule {
            section: section(node, SECTIONS)?,
            require: self.condition(&node.need("require = \"living_area_m2 > 0\"")?)?,
            field: self.scope.input(field.string()?, self.lang).map_err(|why| field.fault(why))?,
            message: node.need("message = \"…\"")?.text()?,
        })
    }

    pub(super) fn example(&self, node: &Node<'_>) -> Read<Example> {
        node.allow("name section answers total net")?;
        let mut answers = Vec::new();
        for answer in node.need("answers = { heat_mwh = 18.1 }")?.entries()? {
            answers.push((answer.key.to_owned(), answer.answer()?));
        }
        Ok(Example {
            name: node.optional("name", Node::label)?.unwrap_or_else(|| (&m::EXAMPLE).into()),
            section: section(node, WITH_TOTAL)?,
            answers,
            total: amount(&node.need("total = 15380.50")?)?,
            net: node.optional("net", amount)?,
        })
    }
}

fn amount(node: &Node<'_>) -> Read<Money> {
    let number = node.number()?;
    let amount = Money::round(Exact::of(number)).ok().filter(|amount| amount.decimal() == number);
    amount.ok_or_else(|| node.complain(&m::FILE_WANTS_AMOUNT))
}
