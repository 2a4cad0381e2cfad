#![no_main]

use varmepris::{Lang, Tariff, decode};
use varmepris_fuzz::{CUSTOMER, show};
use varmepris_papers::{Homes, Paper, PriceChange, Reminder, SheetOptions, notice, sheet};
use varmepris_publish::Looks;

fn make_papers(period: &Tariff) {
    let paper = Paper { tariff: period, looks: &Looks::default(), today: None, lang: Lang::En };
    sheet(&paper, SheetOptions::default()).ok();
    let change = PriceChange::around(period, period.about().valid_from, Lang::En);
    let homes = Homes::new(&change);
    Reminder::new(&change, &homes, None);
    notice(&paper, &change, &homes);
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    if let Some(tariff) = Tariff::check(&text, None, Lang::En).tariff {
        // The project builds its own TOML tree, so the `toml` crate gives a second opinion.
        assert!(toml::de::DeTable::parse(&text).is_ok());
        for period in tariff.periods() {
            period.price_list(Lang::En);
            make_papers(&period);
        }
        show(&tariff, &CUSTOMER);
    }
});
