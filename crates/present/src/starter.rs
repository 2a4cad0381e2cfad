//! The editor's short form, which writes the common Danish tariff as TOML.

use crate::{
    field::{Control, Field, Hint, plain_number},
    form::Form,
};
use varmepris::{Answers, Date, Decimal, Lang, Money};
use varmepris_words::{Phrase, figures, join, list, messages as m, say};

/// The form's fields, and the file if they are complete.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Starter {
    pub fields: Vec<Field>,
    /// The file, or what stands in its way.
    pub file: Result<String, String>,
}

struct Writer<'a> {
    form: &'a Form,
    lang: Lang,
    fields: Vec<Field>,
    text: String,
}

impl Starter {
    pub fn new(form: &Form, year: i32, lang: Lang) -> Self {
        let mut writer = Writer { form, lang, fields: Vec::new(), text: String::new() };
        writer.header(year);
        let has_heat_price = writer.prices();
        writer.incentive();
        let wrong: Vec<_> = writer
            .fields
            .iter()
            .filter(|field| field.error.is_some())
            .map(|field| &field.label)
            .collect();
        let file = match (wrong.is_empty(), has_heat_price) {
            (false, _) => Err(say!(lang, PLEASE_CORRECT, list(lang, wrong, ", "))),
            (true, false) => Err(say!(lang, PLEASE_FILL_IN, m::S_HEAT_PRICE)),
            (true, true) => Ok(writer.text),
        };
        Self { fields: writer.fields, file }
    }
}

impl Writer<'_> {
    /// Adds a field, and returns its answer or else `default`.
    fn ask(&mut self, name: &str, label: &Phrase, control: Control, default: &str) -> String {
        let mut field = Field::new(name, join!(self.lang, label), control);
        field.default = default.to_owned();
        self.form.fill(&mut field, self.lang);
        self.fields.push(field);
        self.form.value(name).filter(|value| !value.is_empty()).unwrap_or(default).to_owned()
    }

    fn refuse(&mut self, why: &str) {
        if let Some(field) = self.fields.last_mut() {
            field.error =
                Some(Hint { message: join!(self.lang, field.label, ": ", why), offer: None });
        }
    }

    /// The first choice is the default, and stands in for one that is unknown.
    fn choice(
        &mut self,
        name: &str,
        label: &Phrase,
        choices: &[(&'static str, &Phrase)],
    ) -> &'static str {
        let options =
            choices.iter().map(|(value, label)| ((*value).to_owned(), join!(self.lang, label)));
        let chosen = self.ask(name, label, Control::Choice(options.collect()), choices[0].0);
        choices.iter().find(|(value, _)| *value == chosen).unwrap_or(&choices[0]).0
    }

    fn number(&mut self, name: &str, label: &Phrase, unit: &str) -> Option<Decimal> {
        let text = self.ask(name, label, Control::Number, "");
        self.fields.last_mut()?.unit = unit.to_owned();
        let number = plain_number(&text);
        match number {
            None if !text.is_empty() => self.refuse(&say!(self.lang, ANSWER_NOT_NUMBER, text)),
            Some(number) if number < Decimal::ZERO => {
                self.refuse(m::ANSWER_NEGATIVE.get(self.lang))
            }
            _ => {}
        }
        number
    }

    fn date(&mut self, name: &str, label: &Phrase, default: &str) -> Option<Date> {
        let text = self.ask(name, label, Control::Date, default);
        let date = Date::parse(&text);
        match date {
            Some(date) => self.line(name, &date.iso()),
            None => self.refuse(&say!(self.lang, ANSWER_NOT_DATE, text)),
        }
        date
    }

    fn line(&mut self, key: &str, value: &str) {
        self.text.push_str(&[key, " = ", value, "\n"].concat());
    }

    fn charge(&mut self, label: &Phrase) {
        self.text.push_str("\n[[charge]]\n");
        self.line(
            "label",
            &[
                "{ da = ",
                &quoted(label.get(Lang::Da)),
                ", en = ",
                &quoted(label.get(Lang::En)),
                " }",
            ]
            .concat(),
        );
    }

    fn header(&mut self, year: i32) {
        self.line("format", "1");
        let utility =
            self.ask("utility", &m::S_UTILITY, Control::Text, m::S_MY_UTILITY.get(self.lang));
        self.line("utility", &quoted(&utility));
        let start =
            self.date("valid_from", &m::S_VALID_FROM, &join!(self.lang, "1.1.", year as usize));
        let end_year = start.map_or(year, Date::year) as usize;
        let end = self.date("valid_to", &m::S_VALID_TO, &join!(self.lang, "31.12.", end_year));
        if let Some((start, _)) = start.zip(end).filter(|(start, end)| end < start) {
            self.refuse(&say!(self.lang, ANSWER_PERIOD_REVERSED, start));
        }
        self.line("vat_percent", "25");
        let vat = self.choice(
            "prices_include_vat",
            &m::S_VAT,
            &[("false", &m::EXCL_VAT), ("true", &m::INCL_VAT)],
        );
        self.line("prices_include_vat", vat);
    }

    fn heat_unit(&self) -> (&'static str, &'static str) {
        let chosen = crate::field::HEAT_UNITS
            .into_iter()
            .find(|unit| Some(unit.0) == self.form.value("per"));
        chosen.unwrap_or(crate::field::HEAT_UNITS[0])
    }

    fn prices(&mut self) -> bool {
        let per = self.choice(
            "per",
            &m::S_HEAT_UNIT,
            &[("heat_mwh", &m::MWH), ("heat_kwh", &m::KWH), ("heat_gj", &m::GJ)],
        );
        let heat =
            self.number("heat_price", &m::S_HEAT_PRICE, &["kr./", self.heat_unit().1].concat());
        if let Some(price) = heat {
            self.charge(&m::S_HEAT);
            self.line("id", "\"heat\"");
            self.line("per", &quoted(per));
            self.line("price", &figures::plain(price));
        }
        if let Some(price) = self.number("area_price", &m::S_AREA, "kr./m²") {
            self.charge(&m::S_AREA);
            self.line("per", "\"living_area_m2 + business_area_m2\"");
            self.line("price", &figures::plain(price));
        }
        if let Some(amount) =
            self.number("subscription", &m::S_SUBSCRIPTION, m::S_PER_YEAR.get(self.lang))
        {
            self.charge(&m::S_SUBSCRIPTION);
            self.line("amount", &figures::plain(amount));
        }
        heat.is_some()
    }

    fn incentive(&mut self) {
        let measures =
            [("none", &m::S_NONE), ("return_c", &m::Q_RETURN), ("cooling_c", &m::Q_COOLING)];
        let measure = self.choice("temperature", &m::S_INCENTIVE, &measures);
        if measure == "none" {
            return;
        }
        let rate_key = self.choice(
            "rate",
            &m::S_RATE_KIND,
            &[("percent", &m::S_IN_PERCENT), ("price", &m::S_IN_KRONER)],
        );
        let (per, heat_unit) = self.heat_unit();
        let unit =
            if rate_key == "percent" { "%".to_owned() } else { ["kr./", heat_unit].concat() };
        let (above, below) = (
            ("above", &m::S_SURCHARGE_ABOVE, &m::S_BONUS_ABOVE),
            ("below", &m::S_SURCHARGE_BELOW, &m::S_BONUS_BELOW),
        );
        let (bad, good) = if measure == "return_c" { (above, below) } else { (below, above) };
        let (mut sides, mut surcharge_limit) = (Vec::new(), None);
        for (side, edge, label, rate_label, cap_label) in [
            ("surcharge", bad.0, bad.1, &m::S_SURCHARGE_RATE, &m::S_SURCHARGE_CAP),
            ("bonus", good.0, good.2, &m::S_BONUS_RATE, &m::S_BONUS_CAP),
        ] {
            let Some(limit) = self.number(&[side, "_limit"].concat(), label, "°C") else {
                continue;
            };
            if surcharge_limit
                .replace(limit)
                .is_some_and(|other| limit != other && (limit > other) == (edge == "below"))
            {
                self.refuse(m::S_OVERLAP.get(self.lang));
            }
            let rate = self.number(&[side, "_rate"].concat(), rate_label, &unit);
            if rate.is_none() && self.fields.last().is_some_and(|field| field.error.is_none()) {
                self.refuse(m::MISSING_NUMBER.get(self.lang));
            }
            let cap = self.number(&[side, "_cap"].concat(), cap_label, "%");
            let entries = [(edge, Some(limit)), (rate_key, rate), ("max_percent", cap)];
            let entries = entries
                .into_iter()
                .filter_map(|(key, number)| Some([key, " = ", &figures::plain(number?)].concat()));
            sides.push((side, ["{ ", &list(self.lang, entries, ", "), " }"].concat()));
        }
        if !sides.is_empty() {
            self.charge(&m::S_INCENTIVE);
            self.line("temperature", &quoted(measure));
            self.line("per", &quoted(per));
            self.line("of", "\"heat\"");
            sides.iter().for_each(|(side, rule)| self.line(side, rule));
        }
    }
}

/// A TOML string.
fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars().filter(|c| !c.is_control()) {
        out.extend(matches!(c, '"' | '\\').then_some('\\'));
        out.push(c);
    }
    out + "\""
}

/// An `[[example]]` to put at the end of a file.
pub fn example(name: &str, day: Option<Date>, answers: &Answers<'_>, total: Money) -> String {
    let value = |text: &str| match (text, plain_number(text)) {
        ("true" | "false", _) => text.to_owned(),
        // A choice such as "015" must keep its spelling.
        (_, Some(number)) if figures::plain(number) == text => text.to_owned(),
        _ => quoted(text),
    };
    let answers = list(
        Lang::En,
        answers.iter().map(|(name, text)| [name, " = ", &value(text)].concat()),
        ", ",
    );
    [
        "\n[[example]]\nname = ",
        &quoted(name),
        &day.map(|day| ["\non = ", &day.iso()].concat()).unwrap_or_default(),
        "\nanswers = { ",
        &answers,
        " }\ntotal = ",
        &figures::plain(total.decimal()),
        "\n",
    ]
    .concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::Link;
    use varmepris::Tariff;

    fn file(answers: &str) -> Result<String, String> {
        Starter::new(&Link::read(answers).0.form, 2027, Lang::En).file
    }

    #[test]
    fn the_common_tariff_is_written_and_its_example_passes() {
        let text = file(
            "utility=A \"B\" \\&heat_price=500&area_price=20&subscription=800&temperature=return_c\
             &surcharge_limit=37&surcharge_rate=1&surcharge_cap=20&bonus_limit=30&bonus_rate=1",
        );
        let (text, answers) =
            (text.unwrap(), [("heat_mwh", "10"), ("living_area_m2", "100"), ("return_c", "40")]);
        let tariff = Tariff::parse(&text).unwrap();
        assert_eq!(tariff.about().utility, "A \"B\" \\");
        // (5000 + 2000 + 800 + 3 % of 5000) × 1.25
        let total = tariff.totals(&answers, Lang::En).unwrap().total;
        assert_eq!(total.to_string(), "9937.50");
        assert_eq!(
            Tariff::check(&(text + &example("x", None, &answers, total)), None, Lang::En)
                .diagnostics,
            []
        );
    }

    #[test]
    fn a_cooling_incentive_in_kroner_follows_the_heat_unit() {
        let text = file(
            "per=heat_gj&heat_price=100&prices_include_vat=true&temperature=cooling_c&rate=price&surcharge_limit=30&surcharge_rate=2",
        );
        let totals = Tariff::parse(&text.unwrap())
            .unwrap()
            .totals(&[("heat_mwh", "10"), ("cooling_c", "25")], Lang::En);
        // 36 × 100 + 36 × 5 × 2
        assert_eq!(totals.unwrap().total.to_string(), "3960.00");
    }

    #[test]
    fn an_unfinished_form_writes_no_file() {
        assert_eq!(file(""), Err("Fill in: Heat price.".to_owned()));
        assert_eq!(
            file("heat_price=5&valid_to=31.2.2027"),
            Err("Correct: Prices apply until.".to_owned())
        );
        assert!(file("heat_price=5&temperature=return_c&surcharge_limit=30&surcharge_rate=1&bonus_limit=35&bonus_rate=1").is_err());
    }
}
