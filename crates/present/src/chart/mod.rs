//! The geometry of the charts: bars, lines, and the round axes that both are drawn against.

mod axis;
mod bars;
mod lines;
mod plot;

pub(crate) use axis::{Axis, hundredths};
pub use bars::{Bar, Segment, SplitBar, bars};
pub use lines::{Label, LegendEntry, LineChart, Stroke};
pub use plot::VIEW_BOX;
pub(crate) use plot::{Band, Marker, Plot, Point, Series};
