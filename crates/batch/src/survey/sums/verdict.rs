//! Weighs a row's arithmetic against its look, and against what the rest of the list is like.

use crate::survey::{
    figures::Figures,
    finding::{Derivation, Finding},
    identity::{Look, Suspicion},
    sums::{
        entry::{Entry, State, Total},
        fit::{Fit, Relation},
        search::Found,
    },
};

/// With this strength, a fit is enough for a row that does not look like a customer.
const LIKELY: u32 = 7;
/// With this strength, a fit is enough for a row with an ordinary name and no number.
const BEYOND_CHANCE: u32 = 12;
/// If more rows than this have a look that nothing explains, it is just how some customers look.
const FEW_ROWS: usize = 10;

/// All that has been found in the list so far.
#[derive(Default)]
pub(super) struct Evidence {
    pub fits: Vec<Found>,
    formulas: Vec<(usize, Finding)>,
    /// The number of rows under each [`Suspicion`].
    rows: [usize; 4],
}

impl Evidence {
    pub(super) fn count(&mut self, look: Look) {
        self.rows[look.suspicion() as usize] += 1;
    }

    pub(super) fn add_formula(&mut self, line: usize, look: Look, figures: &Figures) {
        // A customer with no reading may have been given the mean of the others.
        let is_certain = match look.suspicion() {
            Suspicion::Strong => true,
            Suspicion::Slight | Suspicion::Unknown => figures.own == 0,
            Suspicion::None => figures.own == 0 && figures.from_formulas > 1,
        };
        self.formulas.push((line, finding(Derivation::Formula, is_certain)));
    }

    pub(super) fn findings(self, entries: &[Entry]) -> Vec<(usize, Finding)> {
        let mut list = List { rows: self.rows, explained: [0; 4], convincing: self.formulas.len() };
        for Found { look, fit, .. } in &self.fits {
            let suspicion = look.suspicion();
            list.explained[suspicion as usize] += 1;
            let is_beyond_chance = fit.rows > 1 && fit.strength >= BEYOND_CHANCE;
            list.convincing += usize::from(suspicion == Suspicion::Strong || is_beyond_chance);
        }
        let mut findings = self.formulas;
        list.explained[Suspicion::Strong as usize] += findings.len();
        findings.extend(self.fits.iter().filter_map(|one| Some((one.line, list.verdict(one)?))));

        let customers = entries.iter().filter(|entry| entry.state != State::Explained);
        let all = customers.fold(Total::default(), |total, entry| total.plus(&entry.total));
        let open = entries.iter().filter(|entry| entry.is_open());
        findings
            .extend(open.filter_map(|entry| Some((entry.line, list.unexplained(entry, &all)?))));
        findings
    }
}

fn finding(how: Derivation, is_certain: bool) -> Finding {
    if is_certain { Finding::Derived(how) } else { Finding::PerhapsDerived(how) }
}

/// What the list as a whole is like.
struct List {
    /// The number of rows under each [`Suspicion`].
    rows: [usize; 4],
    /// The number of those that some run explains.
    explained: [usize; 4],
    /// The number of rows that would pass for sums by themselves.
    convincing: usize,
}

impl List {
    /// Returns whether the look is so common among customers that it hints at nothing.
    fn is_common(&self, suspicion: Suspicion) -> bool {
        let explained = self.explained[suspicion as usize];
        let unexplained = self.rows[suspicion as usize].saturating_sub(explained);
        unexplained > FEW_ROWS.max(explained)
    }

    /// Returns `None` if the fit is mere chance.
    fn verdict(&self, Found { look, fit, .. }: &Found) -> Option<Finding> {
        let suspicion = look.suspicion();
        if suspicion >= Suspicion::Slight && self.is_common(suspicion) && !look.has_hint {
            let chances = self.rows[suspicion as usize].ilog2();
            if fit.rows == 1 || fit.strength < LIKELY + chances {
                return None;
            }
        }
        let how = match fit.relation {
            Relation::Sum | Relation::StaleSum => Derivation::Sum { rows: fit.rows },
            Relation::Mean => Derivation::Mean { rows: fit.rows },
            Relation::PartOfTotal => Derivation::PartOfTotal,
        };
        Some(finding(how, self.is_certain(*look, fit)))
    }

    fn is_certain(&self, look: Look, fit: &Fit) -> bool {
        // One fit may be chance. Several in one list are the clerk's habit.
        let has_sums = self.convincing > 1;
        let is_sum_of_several = fit.relation == Relation::Sum && fit.rows > 1;
        let is_long_or_usual = fit.rows > 2 || has_sums;
        match look.suspicion() {
            Suspicion::Strong if look.has_hint || has_sums => true,
            Suspicion::Strong if is_sum_of_several => fit.is_whole_group || fit.strength >= LIKELY,
            Suspicion::Strong => fit.rows > 1 && fit.strength >= LIKELY,
            Suspicion::Slight => is_sum_of_several && fit.strength >= LIKELY && is_long_or_usual,
            Suspicion::Unknown => {
                let is_beyond_chance = fit.is_whole_group && fit.strength >= BEYOND_CHANCE;
                is_sum_of_several && is_beyond_chance && is_long_or_usual
            }
            // A main meter has a number of its own, and the sum of the meters behind it.
            Suspicion::None => false,
        }
    }

    /// Judges a row that no run explains, and that is no part of any sum.
    fn unexplained(&self, row: &Entry, all: &Total) -> Option<Finding> {
        let look = row.look;
        if look.lacks_number && !self.is_common(Suspicion::Strong) {
            return Some(Finding::Unnumbered);
        }
        let others = all.since(&row.total);
        let mean = others.sums[0].checked_div(others.filled[0].into())?;
        let is_large = row.size() >= mean.saturating_mul(2);
        (look.has_hint && is_large).then_some(Finding::NamedLikeSum)
    }
}
