//! The sections of the form, and the panel for new prices that is shown in their stead.

pub(super) mod about;
mod answers;
pub(super) mod contact;
pub(super) mod examples;
pub(super) mod new_prices;
pub(super) mod notes;
pub(super) mod questions;
pub(super) mod schedule;
pub(super) mod switch;
pub(super) mod terms;
mod typed_over;
