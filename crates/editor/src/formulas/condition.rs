//! A condition that is one or more tests of an answer, all of which must hold.

use crate::formulas::pattern::{self, Slot};
use varmepris::internal::{FormulaToken, FormulaTokenKind, formula_tokens};
use varmepris_words::{Phrase, messages as m};

/// These are the signs that compare two numbers, each with its words.
pub(crate) static COMPARISONS: [(&str, &Phrase); 6] = [
    (">", &m::E_IS_OVER),
    (">=", &m::E_IS_AT_LEAST),
    ("<", &m::E_IS_UNDER),
    ("<=", &m::E_IS_AT_MOST),
    ("=", &m::E_IS_EQUAL),
    ("!=", &m::E_IS_UNEQUAL),
];

#[derive(Clone)]
pub(crate) struct Test {
    /// This names the answer or the value that is tested.
    pub name: String,
    pub kind: TestKind,
}

#[derive(Clone, PartialEq)]
pub(crate) enum TestKind {
    IsYes,
    IsNo,
    Is(String),
    IsNot(String),
    /// The sign is one of [`COMPARISONS`].
    Compares {
        sign: &'static str,
        figure: Slot,
    },
}

/// Returns `None` unless the formula is only tests with `and` between them.
pub(crate) fn read(formula: &str) -> Option<Vec<Test>> {
    formula_tokens(formula).split(|token| token.text == "and").map(Test::read).collect()
}

pub(crate) fn write(tests: &[Test]) -> String {
    tests.iter().map(Test::write).collect::<Vec<_>>().join(" and ")
}

impl Test {
    /// Returns the figure that a number is compared with.
    pub(crate) fn figure(&self) -> Slot {
        if let TestKind::Compares { figure, .. } = self.kind { figure } else { None }
    }

    fn read(tokens: &[FormulaToken<'_>]) -> Option<Self> {
        let (name, kind) = match tokens {
            [name] => (name, TestKind::IsYes),
            [not, name] if not.text == "not" => (name, TestKind::IsNo),
            [name, sign, operand] => (name, comparison(sign.text, operand)?),
            _ => return None,
        };
        Some(Self { name: name.text.to_owned(), kind })
    }

    fn write(&self) -> String {
        let name = &self.name;
        match &self.kind {
            TestKind::IsYes => name.clone(),
            TestKind::IsNo => format!("not {name}"),
            TestKind::Is(choice) => format!("{name} = '{choice}'"),
            TestKind::IsNot(choice) => format!("{name} != '{choice}'"),
            TestKind::Compares { sign, figure } => {
                format!("{name} {sign} {}", pattern::write(*figure))
            }
        }
    }
}

fn comparison(sign: &str, operand: &FormulaToken<'_>) -> Option<TestKind> {
    if let FormulaTokenKind::Quoted(choice) = operand.kind {
        return match sign {
            "=" | "==" => Some(TestKind::Is(choice.to_owned())),
            "!=" => Some(TestKind::IsNot(choice.to_owned())),
            _ => None,
        };
    }
    let (sign, _) = COMPARISONS.iter().find(|(known, _)| *known == sign)?;
    Some(TestKind::Compares { sign, figure: pattern::slot(operand)? })
}
