//! What every paper has around its content: the page, the letterhead and the title.

use askama::Template;
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_html::Html;
use varmepris_publish::{DEFAULT_ACCENT, Looks};
use varmepris_words::{join, list, messages as m, say};

/// This closes what [`Paper::start`] opens.
pub(crate) const END: &str = "</body>\n</html>\n";

/// A finished paper.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Made {
    /// A name for its file, with the ending.
    pub name: String,
    pub html: String,
    /// These tell the clerk what the paper lacks. They are not in it.
    pub warnings: Vec<String>,
}

/// Says who sends a paper, and when.
#[derive(Clone, Copy)]
pub struct Paper<'a> {
    pub tariff: &'a Tariff,
    /// Of these, a paper uses the logo and the colour.
    pub looks: &'a Looks,
    pub today: Option<Date>,
    pub lang: Lang,
}

#[derive(Template)]
#[template(path = "start.html")]
struct Start<'a> {
    paper: &'a Paper<'a>,
    title: &'a str,
    is_letters: bool,
}

#[derive(Template)]
#[template(path = "pages.html")]
struct Pages<'a> {
    paper: &'a Paper<'a>,
    title: &'a str,
    subtitle: &'a str,
    parts: &'a [Html],
}

#[derive(Template)]
#[template(path = "plain.html")]
struct Plain<'a> {
    paper: &'a Paper<'a>,
    title: &'a str,
    subtitle: &'a str,
    body: &'a Html,
}

/// No customer should be sent prices that were worked back from the regulator's figures.
pub fn refuse_estimate(tariff: &Tariff, lang: Lang) -> Result<(), String> {
    if tariff.about().estimate { Err(say!(lang, SEND_ESTIMATE)) } else { Ok(()) }
}

impl Paper<'_> {
    /// Returns a whole file. Each of its `parts` starts on a new page.
    pub fn file(&self, title: &str, subtitle: &str, parts: &[Html]) -> String {
        let start = Start { paper: self, title, is_letters: false };
        let pages = Pages { paper: self, title, subtitle, parts };
        format!("{start}\n{pages}\n{END}")
    }

    /// Returns a file with no stylesheet and no picture, whose content can be pasted elsewhere.
    pub(crate) fn plain_file(&self, title: &str, subtitle: &str, body: &Html) -> String {
        Plain { paper: self, title, subtitle, body }.to_string()
    }

    /// Returns what stands before the first letter. The logo is there once, however many follow.
    pub(crate) fn start(&self, title: &str) -> String {
        Start { paper: self, title, is_letters: true }.to_string()
    }

    pub(crate) fn utility(&self) -> &str {
        &self.tariff.about().utility
    }

    fn accent(&self) -> &str {
        self.looks.accent().unwrap_or(DEFAULT_ACCENT)
    }

    /// Returns today's date in words, or an empty text where there is no clock.
    pub fn date(&self) -> String {
        self.today.map(|today| join!(self.lang, today)).unwrap_or_default()
    }

    /// Returns the lines under the utility's name.
    pub(crate) fn sender(&self) -> Vec<String> {
        let contact = self.tariff.contact();
        let cvr = match &*contact.cvr {
            "" => String::new(),
            cvr => say!(self.lang, CVR_NUMBER, cvr),
        };
        let mut lines = vec![contact.address.clone(), self.phone_and_email(" · "), cvr];
        lines.retain(|line| !line.is_empty());
        lines
    }

    fn phone_and_email(&self, separator: &str) -> String {
        let contact = self.tariff.contact();
        let phone = match &*contact.phone {
            "" => String::new(),
            phone => say!(self.lang, PAPER_PHONE, phone),
        };
        list(self.lang, [&phone, &contact.email], separator)
    }

    /// Returns a sentence on whom to ask, or an empty text if the tariff does not say.
    pub(crate) fn invitation(&self) -> String {
        match &*self.phone_and_email(", ") {
            "" => String::new(),
            ways => say!(self.lang, PAPER_QUESTIONS, ways),
        }
    }

    /// Returns what a reader must know if the prices were not written down by the utility.
    pub fn second_hand_warning(&self) -> String {
        let read_on = self.tariff.second_hand();
        read_on.map(|day| say!(self.lang, SECOND_HAND, day)).unwrap_or_default()
    }

    /// Tells the clerk what keeps the paper from being the utility's own in full.
    pub fn warnings(&self) -> Vec<String> {
        let contact = self.tariff.contact();
        let mut warnings = Vec::new();
        if contact.address.is_empty() || contact.cvr.is_empty() {
            warnings.push(say!(self.lang, SEND_NO_SENDER));
        }
        if self.tariff.about().transcription {
            warnings.push(say!(self.lang, SEND_TRANSCRIPTION, m::E_MAKE_OWN));
        }
        warnings
    }
}
