//! Makes the id that a utility's address is built from.

use varmepris_present::catalogue::OWN_PRICES;
use varmepris_publish::slug;

/// These are the site's own folders, and a name that links use.
const RESERVED_IDS: [&str; 4] = ["tariffs", "data", "package", OWN_PRICES];

/// Returns the id for a file with this stem. It is the stem itself, unless that will not do as
/// the name of a folder in an address.
pub fn page_id(stem: &str) -> String {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
    let id = if stem.bytes().all(is_plain) { stem.to_owned() } else { slug(stem) };
    if id.is_empty() || RESERVED_IDS.contains(&&*id.to_lowercase()) {
        format!("{id}-takst").trim_start_matches('-').to_owned()
    } else {
        id
    }
}
