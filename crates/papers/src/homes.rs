//! What new prices do to the standard house and the standard flat.

use crate::{caveats::caveats, change::PriceChange, rise::Rise};
use varmepris::{
    Choice, Lang, Tariff,
    internal::{HasRemarks, PricedYear, Role},
};
use varmepris_present::{
    answer::LIVING_AREA,
    field::{Control, Field},
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE, StandardHome},
    report::{NO_FIGURE, Row, Table, answer_in_words, change_cells},
    year::YearState,
};
use varmepris_words::{Phrase, join, list, messages as m, say};

/// A question with more choices than this gets no row for each, since they would fill the page.
const MOST_CHOICES: usize = 12;

static NAMED_HOMES: [(StandardHome, &Phrase); 2] =
    [(STANDARD_HOUSE, &m::PAPER_HOUSE), (STANDARD_FLAT, &m::PAPER_FLAT)];

/// The name of a question and one of its choices.
type Chosen<'a> = (&'a str, &'a Choice);

pub(crate) struct Home {
    pub name: String,
    /// This gives the answers that the home is priced with.
    pub answers: String,
    pub caveats: Vec<String>,
    /// The error says why the home has no price.
    pub rise: Result<Rise, String>,
}

pub struct Homes {
    /// These two have the tariff's own defaults.
    pub(crate) house: Home,
    pub(crate) flat: Home,
    /// If the price depends on a choice that every visitor makes, such as the district, this has
    /// the house and the flat for each choice. Otherwise it is empty.
    pub(crate) by_choice: Vec<Home>,
    symbol: String,
    lang: Lang,
}

pub(crate) fn year_of(
    tariff: &Tariff,
    home: StandardHome,
    chosen: Option<Chosen<'_>>,
    lang: Lang,
) -> YearState {
    let mut form = Form::default();
    form.choose_home(home);
    if let Some((name, choice)) = chosen {
        form.set(name, &choice.value);
    }
    YearState::new(tariff, &form, lang)
}

/// Returns the answers to the questions that everyone gets, such as "18.1 MWh · 130 m² · District: North".
pub(crate) fn answers_in_words(year: &YearState, lang: Lang) -> String {
    let in_words = |field: &Field| {
        let answer = answer_in_words(field, lang);
        let speaks_for_itself = field.role == Role::Heat || field.name == LIVING_AREA;
        if speaks_for_itself { answer } else { join!(lang, field.label, ": ", answer) }
    };
    let fields = year.main_fields();
    list(lang, fields.iter().filter(|field| !field.effective().is_empty()).map(in_words), " · ")
}

fn priced<'t>(tariff: &'t Tariff, year: &YearState, lang: Lang) -> Result<PricedYear<'t>, String> {
    year.result.as_ref()?;
    PricedYear::new(tariff, &year.questionnaire.answers(), lang).map_err(|error| error.to_string())
}

impl Home {
    fn new(
        change: &PriceChange,
        (home, name): (StandardHome, &Phrase),
        chosen: Option<Chosen<'_>>,
    ) -> Self {
        let lang = change.lang;
        let old = year_of(&change.before, home, chosen, lang);
        let new = year_of(&change.after, home, chosen, lang);
        let rise = priced(&change.after, &new, lang)
            .and_then(|new| Rise::between(&priced(&change.before, &old, lang)?, &new, lang));
        let choice = chosen.map_or("", |(_, choice)| &choice.label);
        Self {
            name: list(lang, [name.get(lang), choice], ", "),
            answers: answers_in_words(&new, lang),
            caveats: new.bill().map(|bill| caveats(bill.remarks(), lang)).unwrap_or_default(),
            rise,
        }
    }

    fn row(&self, lang: Lang) -> Row {
        let mut details = vec![self.answers.clone()];
        let cells = match &self.rise {
            Ok(rise) => change_cells(rise.before.decimal(), rise.after.decimal(), lang),
            Err(why) => {
                details.push(why.clone());
                vec![NO_FIGURE.to_owned(); 3]
            }
        };
        Row { label: self.name.clone(), details, cells, ..Row::default() }
    }
}

/// Returns both homes with each of the field's choices, or nothing if it is no choice.
fn for_each_choice(change: &PriceChange, field: &Field) -> Vec<Home> {
    let mut homes = Vec::new();
    if let Control::Choice(choices) = &field.control
        && choices.len() <= MOST_CHOICES
    {
        for home in NAMED_HOMES {
            homes.extend(
                choices.iter().map(|choice| Home::new(change, home, Some((&field.name, choice)))),
            );
        }
    }
    homes
}

impl Homes {
    pub fn new(change: &PriceChange) -> Self {
        let lang = change.lang;
        let [house, flat] = NAMED_HOMES.map(|home| Home::new(change, home, None));
        let fields = year_of(&change.after, STANDARD_HOUSE, None, lang).main_fields();
        let has_own_price = |home: &Home| home.rise != house.rise && home.rise != flat.rise;
        let mut by_question = fields.iter().map(|field| for_each_choice(change, field));
        let by_choice =
            by_question.find(|homes| homes.iter().any(has_own_price)).unwrap_or_default();
        Self {
            house,
            flat,
            by_choice,
            symbol: change.after.about().currency_symbol().to_owned(),
            lang,
        }
    }

    pub(crate) fn shown(&self) -> Vec<&Home> {
        if self.by_choice.is_empty() {
            vec![&self.house, &self.flat]
        } else {
            self.by_choice.iter().collect()
        }
    }

    /// Returns each home's price before and after, for the clerk. A home with no price says why.
    pub fn table(&self) -> Table {
        let rows = self.shown().into_iter().map(|home| home.row(self.lang));
        self.table_of(&[&m::CHANGE], rows.collect())
    }

    /// Returns the customers' table, which has the change for a month too, and only the homes
    /// that have a price.
    pub(crate) fn table_for_notice(&self) -> Table {
        let row = |home: &Home| {
            let mut row = home.row(self.lang);
            row.cells.push(home.rise.as_ref().ok()?.monthly_cell(self.lang));
            Some(row)
        };
        let rows = self.shown().into_iter().filter_map(row);
        self.table_of(&[&m::PAPER_A_YEAR, &m::PAPER_A_MONTH], rows.collect())
    }

    fn table_of(&self, change_headings: &[&Phrase], rows: Vec<Row>) -> Table {
        let lang = self.lang;
        let head = [&[&m::E_HOME, &m::BEFORE, &m::AFTER], change_headings].concat();
        let head = head.into_iter().map(|heading| join!(lang, heading)).collect();
        Table { caption: say!(lang, E_EFFECT, self.symbol), head, rows }
    }
}
