//! What both trial programs do: all that a page with only the yearly price would.

use std::{env, hint::black_box, sync::Arc};
use varmepris::{Lang, Tariff};
use varmepris_present::{
    calculator::Setup, form::Form, link::Link, questionnaire::Typing, year::YearState,
};

/// A calculator that has shown its yearly price.
pub struct Page {
    pub setup: Setup,
    pub form: Form,
    pub year: YearState,
}

/// Takes a tariff's text and a link's answers from the arguments, and works out the yearly price.
pub fn show_yearly_price() -> Option<Page> {
    // A wasm file has no arguments, and the optimiser must not find that out.
    let arguments: Vec<String> = black_box(env::args().skip(1).collect());
    let tariff = Tariff::parse(arguments.first()?).ok()?;
    let setup = Setup::new(Arc::new(tariff), black_box(Lang::Da), black_box(None));
    let form = Link::read(arguments.get(1)?).link.form;
    let year = setup.next_year_state(black_box(None), &form);
    let typing = black_box(Typing::Paused);
    let answer = black_box(setup.year_answer(&year, &form, typing));
    black_box(setup.over_time(&year, &form));
    println!("{}", answer.headline.figure);
    Some(Page { setup, form, year })
}
