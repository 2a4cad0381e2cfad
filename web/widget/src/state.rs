//! What every part of one calculator is drawn from.

use crate::{
    binding::{FormBinding, PricedForm},
    memos::memo,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Section;
use varmepris_present::{calculator::Setup, form::Form, year::YearState};

pub(crate) struct State {
    pub setup: Setup,
    pub binding: Arc<FormBinding>,
    /// The yearly price, which follows each keystroke at once.
    pub year: ArcMemo<Arc<YearState>>,
    /// The same with its form, once the new total is painted.
    pub painted: ArcMemo<Arc<PricedForm>>,
}

impl State {
    pub(crate) fn new(setup: Setup, form: ArcRwSignal<Form>) -> Arc<Self> {
        let binding = FormBinding::new(form.clone(), setup.lang, Section::Bill.name());
        let year = memo({
            let setup = setup.clone();
            move |before: Option<&Arc<YearState>>| {
                Arc::new(setup.next_year_state(before.map(Arc::as_ref), &form.read()))
            }
        });
        let painted = binding.once_painted(year.clone());
        Arc::new(Self { setup, binding, year, painted })
    }

    /// Returns a memo of what `pick` makes of the form and its price, once the new total is painted.
    pub(crate) fn when_painted<T: PartialEq + Send + Sync + 'static>(
        self: &Arc<Self>,
        pick: impl Fn(&Setup, &YearState, &Form) -> T + Send + Sync + 'static,
    ) -> ArcMemo<T> {
        let state = self.clone();
        memo(move |_| {
            let painted = state.painted.get();
            pick(&state.setup, &painted.year, &painted.form)
        })
    }
}
