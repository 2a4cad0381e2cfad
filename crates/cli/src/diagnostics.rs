//! Words a tariff file's diagnostics as a compiler does, so that an editor can jump to the line.

use varmepris::{Diagnostic, Lang, Severity};
use varmepris_words::messages as m;

/// Returns two lines for each diagnostic: `FILE:LINE: SEVERITY: MESSAGE`, and the file's own line.
pub(crate) fn describe(file: &str, diagnostics: &[Diagnostic], lang: Lang) -> String {
    let describe_one = |diagnostic: &Diagnostic| {
        let Diagnostic { line, message, text, .. } = diagnostic;
        let severity = match diagnostic.severity {
            Severity::Error => &m::ERROR,
            Severity::Hint => &m::HINT,
            _ => &m::WARNING,
        };
        let severity = severity.get(lang).to_lowercase();
        format!("{file}:{line}: {severity}: {message}\n    {text}\n")
    };
    diagnostics.iter().map(describe_one).collect()
}
