//! A form field, ready to draw.

use varmepris::{
    Choice, Date, Decimal, Fix, Group, Lang, Question, QuestionKind,
    internal::{self, HeatUnit, Role, UnitChoice},
};
use varmepris_words::{
    Phrase, Show, figures, join, messages as m,
    typed::{self, Mark},
    with_unit,
};

/// The value of a ticked box.
pub(crate) const TICKED: &str = "true";
const UNTICKED: &str = "false";

const LONGEST_UNIT_IN_BOX: usize = 6;
const LONGEST_WORD_IN_PAIR: usize = 13;
const LONGEST_HELP_IN_PAIR: usize = 64;

/// Whether `name` is the year's heat, in any unit.
pub fn is_heat(name: &str) -> bool {
    HeatUnit::of_answer(name).is_some()
}

/// A question together with the visitor's answer and all that is said about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: String,
    pub label: String,
    pub help: String,
    pub unit: String,
    pub role: Role,
    /// The units that a field for heat can be changed between. Other fields have none.
    pub units: Vec<UnitChoice>,
    pub control: Control,
    pub group: Group,
    pub max: Option<Decimal>,
    pub can_be_negative: bool,
    /// Whether a choice is made with a row of buttons, rather than from a drop-down list.
    pub has_buttons: bool,
    /// Whether the field shares its row with the one before or after it. See [`pair_up`].
    pub is_paired: bool,
    /// The day that a date with no year is counted from.
    pub today: Option<Date>,
    /// The answer that applies when the field is empty.
    pub default: String,
    /// The text or the choice that the control shows.
    pub text: String,
    /// Whether the visitor has given an answer other than the default.
    pub answered: bool,
    /// Whether the visitor typed `text`, and did not get it from an example, a button or a link.
    pub is_typed: bool,
    /// Whether `text` is an example that the visitor has not changed.
    pub is_example: bool,
    /// Whether `default` is a typical cost.
    pub is_typical: bool,
    /// Whether there can be no result without an answer.
    pub is_required: bool,
    pub error: Option<Hint>,
    /// A remark that the answer looks like a slip, although it has been priced.
    pub doubt: Option<Hint>,
    pub hints: Vec<Hint>,
    /// A word on how the answer has been read or checked. It may be empty.
    pub confirmation: String,
}

/// The kind of input that a field is answered with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Control {
    Number,
    Count,
    Text,
    Date,
    Flag,
    Choice(Vec<Choice>),
}

/// One option in a drop-down list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SelectOption {
    pub value: String,
    pub label: String,
    pub is_selected: bool,
}

impl SelectOption {
    /// Returns an option, which is selected if its value equals `selected`.
    pub fn new(value: &str, label: &str, selected: &str) -> Self {
        Self { value: value.to_owned(), label: label.to_owned(), is_selected: value == selected }
    }
}

/// A message beside a field, perhaps with a button that acts on it.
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
    /// Returns an empty field with no unit, help or default.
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
            can_be_negative: false,
            has_buttons: false,
            is_paired: false,
            today: None,
            is_typed: false,
            default: String::new(),
            text: String::new(),
            answered: false,
            is_example: false,
            is_typical: false,
            is_required: false,
            error: None,
            doubt: None,
            hints: Vec::new(),
            confirmation: String::new(),
        }
    }

    /// Returns the field for one of the engine's questions, with no answer in it yet.
    pub fn asking(question: Question, lang: Lang) -> Self {
        let meaning = internal::meaning(&question).clone();
        let control = match question.kind {
            QuestionKind::Count => Control::Count,
            QuestionKind::Flag => Control::Flag,
            QuestionKind::Date => Control::Date,
            QuestionKind::Choice => Control::Choice(question.choices),
            _ => Control::Number,
        };
        let doubt = question
            .doubt
            .map(|doubt| Hint { message: doubt.message, offer: Some(doubt.fix.into()) });
        let mut field = Self {
            role: meaning.role,
            is_typical: meaning.is_typical,
            can_be_negative: meaning.can_be_negative,
            is_required: question.required,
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

    /// Returns a name that stays the same when the heat changes unit, so that the page can keep
    /// the same element and its focus.
    pub fn key(&self) -> &str {
        self.units.first().map_or(&self.name, |first| &first.name)
    }

    /// Whether this is the field for the answer `name`, in its present unit or another.
    pub(crate) fn is_for(&self, name: &str) -> bool {
        self.name == name || self.unit_named(name).is_some()
    }

    /// Returns the word that marks an answer which is not the visitor's own.
    pub fn tag(&self) -> Option<&'static Phrase> {
        if self.is_example {
            Some(&m::EXAMPLE_TAG)
        } else if self.is_typical {
            Some(&m::TYPICAL_TAG)
        } else {
            None
        }
    }

    /// Turns the field into a drop-down list of these values and labels.
    pub(crate) fn choose_among(&mut self, options: &mut dyn Iterator<Item = (usize, String)>) {
        let choice =
            |(value, label): (usize, String)| internal::choice(join!(Lang::En, value), label);
        self.control = Control::Choice(options.map(choice).collect());
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self.control, Control::Number | Control::Count)
    }

    /// Returns an answer as this field shows it. A value that it cannot read is shown as it is.
    pub fn display(&self, value: &str, lang: Lang) -> String {
        let readable = match &self.control {
            // Trailing zeros are dropped, since the Danish "6,700" could be taken for thousands.
            Control::Number | Control::Count => {
                plain_number(value).map(|number| figures::ungrouped(number.normalize(), lang))
            }
            Control::Flag => {
                typed::flag(value).map(|is_on| String::from(if is_on { TICKED } else { UNTICKED }))
            }
            Control::Choice(choices) => {
                let chosen = choices.iter().find(|choice| choice.value.eq_ignore_ascii_case(value));
                chosen.map(|choice| choice.value.clone())
            }
            Control::Date => typed::date(value).map(in_figures),
            Control::Text => None,
        };
        readable.unwrap_or_else(|| value.to_owned())
    }

    /// Returns the unit that stands inside the box. A longer one follows the label instead.
    pub fn unit_in_box(&self) -> Option<&str> {
        let fits = (1..=LONGEST_UNIT_IN_BOX).contains(&self.unit.chars().count());
        fits.then_some(&self.unit)
    }

    /// Returns the keypad that a phone should show, as `inputmode` names it.
    pub fn keypad(&self) -> Option<&'static str> {
        match self.control {
            // An iPhone's keypads for numbers have no minus.
            _ if self.can_be_negative => None,
            Control::Number => Some("decimal"),
            Control::Count => Some("numeric"),
            _ => None,
        }
    }

    /// Whether half a phone's width is enough for the field, with no word broken.
    fn is_narrow(&self) -> bool {
        let is_short = |word: &str| word.chars().count() <= LONGEST_WORD_IN_PAIR;
        (self.is_numeric() || self.control == Control::Date)
            && self.group != Group::Lines
            && self.label.split(' ').all(is_short)
            && self.help.len() <= LONGEST_HELP_IN_PAIR
    }

    /// Returns the options of a choice. In a list, "Choose …" comes first until one of them is chosen.
    pub fn options(&self, lang: Lang) -> Vec<SelectOption> {
        let Control::Choice(choices) = &self.control else { return Vec::new() };
        let option =
            |choice: &Choice| SelectOption::new(&choice.value, &choice.label, self.effective());
        let mut options: Vec<SelectOption> = choices.iter().map(option).collect();
        if !self.has_buttons && !options.iter().any(|option| option.is_selected) {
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

    /// Returns the text of the field, or its default if it is empty.
    pub fn effective(&self) -> &str {
        if self.text.is_empty() { &self.default } else { &self.text }
    }

    /// Writes a number followed by the field's unit, if it has one.
    pub fn with_unit(&self, number: &dyn Show, lang: Lang) -> String {
        with_unit(number, &self.unit, lang).trim_end().to_owned()
    }
}

/// Puts narrow fields that follow one another side by side, two and two.
pub fn pair_up(fields: &mut [Field]) {
    for index in 1..fields.len() {
        let [left, right] = &mut fields[index - 1..=index] else { continue };
        if !left.is_paired && left.is_narrow() && right.is_narrow() {
            left.is_paired = true;
            right.is_paired = true;
        }
    }
}

/// Writes a date as it is typed in either language, such as `31.3.2024`.
pub(crate) fn in_figures(day: Date) -> String {
    join!(Lang::Da, usize::from(day.day()), ".", usize::from(day.month()), ".", day.year() as usize)
}

/// Whether a typed number has letters in it, which usually means that its unit was typed too.
pub(crate) fn has_letters(text: &str) -> bool {
    text.contains(|letter: char| letter.is_ascii_alphabetic())
}

/// Reads a number as links and the engine write it, with a decimal point and no unit.
pub fn plain_number(text: &str) -> Option<Decimal> {
    match typed::number(text) {
        Ok((reading, "")) if !text.contains(',') => Some(reading.with(Mark::Point)),
        _ => None,
    }
}
