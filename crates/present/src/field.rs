//! A form field, ready to draw.

use varmepris::{
    Decimal, Fix, Group, Lang, Question, QuestionKind,
    internal::{self, HeatUnit, Role, UnitChoice},
};
use varmepris_words::{
    Show, figures, messages as m,
    typed::{self, Mark},
    with_unit,
};

/// The names of the year's heat, each with its unit's symbol.
pub const HEAT_UNITS: [(&str, &str); 3] = [
    (HeatUnit::Mwh.answer_name(), HeatUnit::Mwh.symbol()),
    (HeatUnit::Kwh.answer_name(), HeatUnit::Kwh.symbol()),
    (HeatUnit::Gj.answer_name(), HeatUnit::Gj.symbol()),
];

/// Whether `name` is the year's heat, in any unit.
pub fn is_heat(name: &str) -> bool {
    HeatUnit::of_answer(name).is_some()
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: String,
    pub label: String,
    pub help: String,
    pub unit: String,
    pub role: Role,
    /// A field for heat has a name in each of these units. For any other the list is empty.
    pub units: Vec<UnitChoice>,
    pub control: Control,
    pub group: Group,
    pub max: Option<Decimal>,
    /// What holds when the field is empty.
    pub default: String,
    /// What the control shows.
    pub text: String,
    /// The visitor has given an answer.
    pub answered: bool,
    /// `text` is an example that the visitor has not changed.
    pub is_example: bool,
    /// It is missing or wrong, whether or not that is said yet.
    pub is_at_fault: bool,
    pub error: Option<Hint>,
    /// The answer is priced, but looks like a slip.
    pub doubt: Option<Hint>,
    pub hints: Vec<Hint>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Control {
    Number,
    Count,
    Text,
    Date,
    Flag,
    /// Values and their labels.
    Choice(Vec<(String, String)>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SelectOption {
    pub value: String,
    pub label: String,
    pub is_selected: bool,
}

impl SelectOption {
    pub fn new(value: &str, label: &str, selected: &str) -> Self {
        Self { value: value.to_owned(), label: label.to_owned(), is_selected: value == selected }
    }
}

/// Something to say beside a field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    pub message: String,
    pub offer: Option<Offer>,
}

/// A button that sets an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub name: String,
    pub value: String,
}

impl From<Fix> for Offer {
    fn from(fix: Fix) -> Self {
        Self { label: fix.label, name: fix.name, value: fix.value }
    }
}

impl Field {
    pub fn new(name: &str, label: String, control: Control) -> Self {
        Self {
            name: name.to_owned(),
            label,
            help: String::new(),
            unit: String::new(),
            role: Role::Own,
            units: Vec::new(),
            control,
            group: Group::Main,
            max: None,
            default: String::new(),
            text: String::new(),
            answered: false,
            is_example: false,
            is_at_fault: false,
            error: None,
            doubt: None,
            hints: Vec::new(),
        }
    }

    pub fn asking(question: Question, lang: Lang) -> Self {
        let meaning = internal::meaning(&question).clone();
        let control = match question.kind {
            QuestionKind::Count => Control::Count,
            QuestionKind::Flag => Control::Flag,
            QuestionKind::Date => Control::Date,
            QuestionKind::Choice => Control::Choice(
                question.choices.into_iter().map(|one| (one.value, one.label)).collect(),
            ),
            _ => Control::Number,
        };
        let doubt = question
            .doubt
            .map(|doubt| Hint { message: doubt.message, offer: Some(doubt.fix.into()) });
        let mut field = Self {
            role: meaning.role,
            units: meaning.units,
            help: question.help,
            unit: question.unit,
            group: question.group,
            max: question.max.as_deref().and_then(plain_number),
            doubt,
            ..Self::new(&question.name, question.label, control)
        };
        field.default = field.display(&question.default.unwrap_or_default(), lang);
        field
    }

    /// Stays the same when the heat changes unit, so that the field keeps its place and focus.
    pub fn key(&self) -> &str {
        self.units.first().map_or(&self.name, |first| &first.name)
    }

    /// Whether it is the field for `name`, in this unit or another.
    pub(crate) fn is_for(&self, name: &str) -> bool {
        self.name == name || self.unit_named(name).is_some()
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self.control, Control::Number | Control::Count)
    }

    /// An answer as this field would show it.
    pub fn display(&self, value: &str, lang: Lang) -> String {
        match &self.control {
            Control::Number | Control::Count => plain_number(value).map(|number| {
                // "6,700" would look like thousands to some, so it loses its zeros.
                figures::ungrouped(number.normalize(), lang)
            }),
            Control::Flag => {
                typed::flag(value).map(|flag| if flag { "true" } else { "false" }.to_owned())
            }
            Control::Choice(choices) => choices
                .iter()
                .map(|choice| &choice.0)
                .find(|known| known.eq_ignore_ascii_case(value))
                .cloned(),
            Control::Text | Control::Date => None,
        }
        .unwrap_or_else(|| value.to_owned())
    }

    /// With its unit, unless that is chosen beside it.
    pub fn full_label(&self) -> String {
        if self.unit.is_empty() || self.has_choice_of_unit() {
            return self.label.clone();
        }
        [&self.label, " (", &self.unit, ")"].concat()
    }

    /// What a choice offers. "Choose …" stands first until one is chosen.
    pub fn options(&self, lang: Lang) -> Vec<SelectOption> {
        let Control::Choice(choices) = &self.control else { return Vec::new() };
        let option =
            |(value, label): &(String, String)| SelectOption::new(value, label, self.effective());
        let mut options: Vec<SelectOption> = choices.iter().map(option).collect();
        if !options.iter().any(|option| option.is_selected) {
            options.insert(0, SelectOption::new("", m::CHOOSE.get(lang), ""));
        }
        options
    }

    /// Returns the unit of the answer `name`, if that is this field's answer in some unit.
    pub(crate) fn unit_named(&self, name: &str) -> Option<HeatUnit> {
        self.units.iter().find(|choice| choice.name == name).map(|choice| choice.unit)
    }

    pub fn has_choice_of_unit(&self) -> bool {
        !self.units.is_empty()
    }

    pub fn heat_unit_options(&self) -> Vec<SelectOption> {
        let option =
            |choice: &UnitChoice| SelectOption::new(&choice.name, choice.unit.symbol(), &self.name);
        self.units.iter().map(option).collect()
    }

    /// What the field shows, or else its default.
    pub fn effective(&self) -> &str {
        if self.text.is_empty() { &self.default } else { &self.text }
    }

    pub fn with_unit(&self, number: &dyn Show, lang: Lang) -> String {
        with_unit(number, &self.unit, lang).trim_end().to_owned()
    }
}

/// A number as links and the engine write it.
pub fn plain_number(text: &str) -> Option<Decimal> {
    match typed::number(text) {
        Ok((reading, "")) if !text.contains(',') => Some(reading.with(Mark::Point)),
        _ => None,
    }
}
