//! What one or more customers pay.

use serde::{Serialize, Serializer};
use varmepris::{Decimal, Money};
use varmepris_words::figures;

/// What one or more customers pay, without and with VAT.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Revenue {
    pub net: Money,
    pub total: Money,
}

impl Revenue {
    pub(crate) fn checked_add(self, other: Self) -> Option<Self> {
        Some(Self {
            net: self.net.checked_add(other.net)?,
            total: self.total.checked_add(other.total)?,
        })
    }

    pub(crate) fn checked_sub(self, other: Self) -> Option<Self> {
        Some(Self {
            net: self.net.checked_sub(other.net)?,
            total: self.total.checked_sub(other.total)?,
        })
    }
}

/// Writes a number as a JSON string, as `Money` is written, so that no reader makes a float of it.
pub(crate) fn as_text<S: Serializer>(number: &Decimal, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&figures::plain(*number))
}
