//! A utility's contact details and buttons become links, so a file cannot put just anything in them.

use varmepris::{
    Lang, Tariff,
    internal::{TariffInternals, Tool},
};

fn file(format: u8, more: &str) -> String {
    format!(
        "format = {format}\nutility = 'x'\nvalid_from = 2027-01-01\nvat_percent = 25\nprices_include_vat = true\n\
         [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500\n{more}"
    )
}

fn button(tool: &str, url: &str) -> String {
    format!(
        "[[button]]\ntool = '{tool}'\nlabel = {{ da = 'Bliv kunde', en = 'Join' }}\nurl = '{url}'\n"
    )
}

#[test]
fn details_and_buttons_are_read_as_a_utility_prints_them() {
    let contact = "[contact]\nphone = '+45 12 34 56 78'\nemail = 'post@værk.dk'\naddress = 'Vej 1'\ncvr = 'DK 12 34 56 78'\n";
    let tariff =
        Tariff::parse(&file(3, &(button("switch", "https://example.com/") + contact))).unwrap();
    let contact = tariff.contact();
    assert_eq!(
        [&contact.phone, &contact.email, &contact.address, &contact.cvr],
        ["+45 12 34 56 78", "post@værk.dk", "Vej 1", "12345678"]
    );
    let button = &tariff.buttons()[0];
    assert_eq!((button.tool, button.label.get(Lang::En)), (Tool::Switch, "Join"));
}

#[test]
fn anything_else_is_refused_with_its_remedy() {
    let contact = |line| format!("[contact]\n{line}");
    for (format, more, remedy) in [
        (3, button("price", "javascript:alert(1)"), "must begin with https://"),
        (3, button("price", "www.example.com"), "must begin with https://"),
        (3, button("bill", "https://example.com"), "cooling"),
        (3, contact("phone = 'ring til os'"), "one phone number"),
        (3, contact("phone = '12345678;ext=1'"), "one phone number"),
        (3, contact("email = 'a@b.dk?bcc=c@d.dk'"), "one e-mail address"),
        (3, contact("email = 'post.example.com'"), "one e-mail address"),
        (3, contact("cvr = '1234567'"), "eight digits"),
        (2, contact("phone = '12345678'"), "format = 3"),
        (2, button("price", "https://example.com"), "format = 3"),
    ] {
        let error = Tariff::parse(&file(format, &more)).unwrap_err().to_string();
        assert!(error.contains(remedy), "{more}: {error}");
    }
}
