//! A condition that is one or more tests of an answer, all of which must hold.

use crate::formulas::{Hole, matches, tokens, write};

pub(crate) const COMPARISONS: [&str; 6] = [">", ">=", "<", "<=", "=", "!="];

#[derive(Clone)]
pub(crate) struct Test {
    pub name: String,
    pub kind: TestKind,
}

#[derive(Clone, PartialEq)]
pub(crate) enum TestKind {
    Flag(bool),
    /// Whether the answer is to be this choice, or any other.
    Choice(bool, String),
    /// One of [`COMPARISONS`].
    Number(&'static str, Hole),
}

pub(crate) fn read(formula: &str) -> Option<Vec<Test>> {
    tokens(formula).split(|token| *token == "and").map(test).collect()
}

fn test(tokens: &[&str]) -> Option<Test> {
    let (name, kind) = match *tokens {
        [name] => (name, TestKind::Flag(true)),
        ["not", name] => (name, TestKind::Flag(false)),
        [name, sign @ ("=" | "==" | "!="), quoted] if quoted.starts_with(['\'', '"']) => {
            (name, TestKind::Choice(sign != "!=", quoted.trim_matches(['\'', '"']).to_owned()))
        }
        [name, sign, figure] => {
            let sign = COMPARISONS.into_iter().find(|known| *known == sign)?;
            (name, TestKind::Number(sign, matches(&[figure], "#")?.figures[0]))
        }
        _ => return None,
    };
    Some(Test { name: name.to_owned(), kind })
}

impl Test {
    pub(crate) fn write(&self) -> String {
        let name = &self.name;
        match &self.kind {
            TestKind::Flag(true) => name.clone(),
            TestKind::Flag(false) => format!("not {name}"),
            TestKind::Choice(true, choice) => format!("{name} = '{choice}'"),
            TestKind::Choice(false, choice) => format!("{name} != '{choice}'"),
            TestKind::Number(sign, figure) => format!("{name} {sign} {}", write(*figure)),
        }
    }
}
