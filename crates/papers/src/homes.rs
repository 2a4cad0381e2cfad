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
    report::{NO_FIGURE, Row, Table, answer_in_words},
    year::YearState,
};
use varmepris_words::{Phrase, join, list, messages as m, say};

/// A question with more choices than this gets no row for each, since they would fill the page.
const MOST_CHOICES: usize = 12;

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
            Ok(rise) => vec![
                join!(lang, rise.before),
                join!(lang, rise.after),
                rise.yearly_cell(lang),
                rise.monthly_cell(lang),
            ],
            Err(why) => {
                details.push(why.clone());
                vec![NO_FIGURE.to_owned(); 4]
            }
        };
        Row { label: self.name.clone(), details, cells, ..Row::default() }
    }
}

impl Homes {
    pub fn new(change: &PriceChange) -> Self {
        let lang = change.lang;
        let both = [(STANDARD_HOUSE, &m::PAPER_HOUSE), (STANDARD_FLAT, &m::PAPER_FLAT)];
        let [house, flat] = both.map(|home| Home::new(change, home, None));
        let mut by_choice = Vec::new();
        for field in year_of(&change.after, STANDARD_HOUSE, None, lang).main_fields() {
            let Control::Choice(choices) = &field.control else { continue };
            if choices.len() > MOST_CHOICES {
                continue;
            }
            let for_each_choice = |home| choices.iter().map(move |choice| (home, choice));
            let homes = both.into_iter().flat_map(for_each_choice);
            let homes: Vec<Home> = homes
                .map(|(home, choice)| Home::new(change, home, Some((&field.name, choice))))
                .collect();
            if homes.iter().any(|home| home.rise != house.rise && home.rise != flat.rise) {
                by_choice = homes;
                break;
            }
        }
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

    /// Returns each home's price before and after. A home with no price says why, for the clerk.
    pub fn table(&self) -> Table {
        self.table_of(&self.shown())
    }

    pub(crate) fn table_of(&self, homes: &[&Home]) -> Table {
        let lang = self.lang;
        let head = [&m::E_HOME, &m::BEFORE, &m::AFTER, &m::PAPER_A_YEAR, &m::PAPER_A_MONTH];
        Table {
            caption: say!(lang, E_EFFECT, self.symbol),
            head: head.map(|heading| join!(lang, heading)).into(),
            rows: homes.iter().map(|home| home.row(lang)).collect(),
        }
    }
}
