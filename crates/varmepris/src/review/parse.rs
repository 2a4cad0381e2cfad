//! Opens a tariff file.

use crate::{
    customer::{Customer, needs::Need},
    model::{standard::WATER, tariff::Tariff},
    pricing::{schedule::Incentives, survey::Survey},
    reading::{
        diagnostic::TariffError,
        file,
        raw_diagnostic::RawDiagnostic,
        toml::{node::Node, syntax},
    },
    review::refusal::Refusal,
    sections::own_questions,
};
use std::sync::Arc;
use varmepris_words::Lang;

impl Tariff {
    /// Reads the text of a tariff file, and returns its tariff at the prices of its first day.
    ///
    /// # Errors
    ///
    /// It fails if the text is not a valid tariff file, or is longer than
    /// [`MAX_FILE_BYTES`](crate::MAX_FILE_BYTES). The messages are in English. It does not run the
    /// file's examples: [`Tariff::check`] does that, and has its messages in Danish too.
    ///
    /// ```
    /// use varmepris::Tariff;
    ///
    /// let source = r#"format = 1
    ///     utility = "Eksempel Fjernvarme"
    ///     valid_from = 2027-01-01
    ///     vat_percent = 25
    ///     prices_include_vat = false
    ///
    ///     [[charge]]
    ///     label = "Abonnement"
    ///     amount = 800.00
    /// "#;
    /// assert_eq!(Tariff::parse(source)?.about().utility, "Eksempel Fjernvarme");
    ///
    /// let error = Tariff::parse(&source.replace("amount", "amuont")).unwrap_err();
    /// assert_eq!(error.diagnostics[0].line, 9);
    /// assert!(error.diagnostics[0].message.ends_with("Did you mean amount?"));
    /// # Ok::<(), varmepris::TariffError>(())
    /// ```
    pub fn parse(source: &str) -> Result<Self, TariffError> {
        open(source).map_err(|refusal| refusal.for_author(Lang::En))
    }
}

/// Reads a file as [`Tariff::parse`] does, but leaves its errors unworded.
pub fn open(source: &str) -> Result<Tariff, Refusal<'_>> {
    let tariff = match syntax::parse(source) {
        Ok(tree) => read(Node::root(&tree)),
        Err(error) => Err(vec![error]),
    };
    tariff.map_err(|errors| Refusal::new(source, errors))
}

/// Reads the file's tariff, and adds the days on which it prices water. The reader cannot tell
/// those itself, since they take a survey of the charges, which belongs to a higher layer.
pub(super) fn read(root: Node<'_>) -> Result<Tariff, Vec<RawDiagnostic>> {
    let mut tariff = Tariff::new(Arc::new(file::read(root, &own_questions())?));
    let mut water_days = tariff.file.days.clone();
    water_days.retain(|day| prices_water(&tariff.at(*day)));
    // Nothing else holds the file yet, so this always succeeds.
    if let Some(file) = Arc::get_mut(&mut tariff.file) {
        file.water_days = water_days;
    }
    Ok(tariff)
}

/// Tells whether the yearly bill of any customer depends on the volume of water.
fn prices_water(tariff: &Tariff) -> bool {
    let nobody = Customer::nobody(tariff, Lang::En);
    let mut survey = Survey::of_everyone(&nobody);
    survey.schedule(&tariff.file.yearly, Incentives::LeftOut);
    survey.needs.of(WATER.untyped()) != Need::None
}
