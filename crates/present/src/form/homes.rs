//! The standard homes that Danish heat prices are compared by (forsyningstilsynet.dk).

use super::answers::Form;
use crate::answer::{ESTIMATE_FROM, LIVING_AREA, NO_ESTIMATE};
use varmepris::internal::HeatUnit;

/// A home's yearly heat and its area, written as answers are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StandardHome {
    pub heat_mwh: &'static str,
    pub living_area_m2: &'static str,
}

pub const STANDARD_HOUSE: StandardHome = StandardHome { heat_mwh: "18.1", living_area_m2: "130" };
pub const STANDARD_FLAT: StandardHome = StandardHome { heat_mwh: "15", living_area_m2: "75" };

impl StandardHome {
    pub fn answers(self) -> [(&'static str, &'static str); 2] {
        [(HeatUnit::Mwh.answer_name(), self.heat_mwh), (LIVING_AREA, self.living_area_m2)]
    }
}

impl Form {
    /// Answers with a standard home's heat and area, and turns off any estimate of the heat. An area
    /// that the visitor has given is kept.
    pub fn choose_home(&mut self, home: StandardHome) {
        let has_area = self.value(LIVING_AREA).is_some_and(|area| !area.is_empty());
        let has_own_area =
            has_area && !self.has_either_homes(LIVING_AREA, |home| home.living_area_m2);
        self.set(ESTIMATE_FROM, NO_ESTIMATE);
        self.set(HeatUnit::Mwh.answer_name(), home.heat_mwh);
        if !has_own_area {
            self.set(LIVING_AREA, home.living_area_m2);
        }
    }

    /// Whether the answers are still those that [`Self::choose_home`] gave. The same figures do
    /// not count if the visitor typed them.
    pub fn is_home(&self, home: StandardHome) -> bool {
        self.has_untyped(HeatUnit::Mwh.answer_name(), home.heat_mwh)
            && self.has_untyped(LIVING_AREA, home.living_area_m2)
            && self.value(ESTIMATE_FROM) == Some(NO_ESTIMATE)
    }

    /// Whether the heat is still that of a standard home that the visitor picked.
    pub(crate) fn has_standard_heat(&self) -> bool {
        self.value(ESTIMATE_FROM) == Some(NO_ESTIMATE)
            && self.has_either_homes(HeatUnit::Mwh.answer_name(), |home| home.heat_mwh)
    }

    pub(crate) fn has_standard_area(&self) -> bool {
        self.value(ESTIMATE_FROM) == Some(NO_ESTIMATE)
            && self.has_either_homes(LIVING_AREA, |home| home.living_area_m2)
    }

    fn has_either_homes(&self, name: &str, figure: fn(StandardHome) -> &'static str) -> bool {
        [STANDARD_HOUSE, STANDARD_FLAT].into_iter().any(|home| self.has_untyped(name, figure(home)))
    }

    fn has_untyped(&self, name: &str, value: &str) -> bool {
        let Some(answer) = self.answer(name) else { return false };
        answer.name == name && answer.value == value && answer.typed.is_none()
    }
}
