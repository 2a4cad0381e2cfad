//! Shows the yearly price, and then every section that the tariff has.

use std::hint::black_box;
use varmepris_present::questionnaire::Typing;
use varmepris_trial::{Page, show_yearly_price};

fn main() {
    let Some(Page { setup, form, year }) = show_yearly_price() else { return };
    for section in setup.tariff.sections() {
        black_box(setup.further_section(section, &form, &year, black_box(Typing::Paused)));
    }
}
