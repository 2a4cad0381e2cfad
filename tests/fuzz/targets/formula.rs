#![no_main]

use varmepris::{Lang, Tariff};
use varmepris_fuzz::{CUSTOMER, show};

libfuzzer_sys::fuzz_target!(|formula: &str| {
    let text = format!(
        "format = 1\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = true\n\
         [question.kind]\ntype = 'choice'\nlabel = 'x'\nchoices = {{ a = 'a', b = 'b' }}\ndefault = 'a'\n\
         [table.t]\nrows = [[0, 5], [7, 1]]\nbetween = 'line'\n[value.v]\nformula = '''{formula}'''\n\
         [[charge]]\nlabel = 'x'\nper = 'v'\nprice = 'v'"
    );
    if let Ok(tariff) = Tariff::parse(&text) {
        tariff.price_list(Lang::En);
        show(&tariff, &CUSTOMER);
    }
});
