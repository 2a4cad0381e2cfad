//! Shows the yearly price, and names no section.

fn main() {
    varmepris_trial::show_yearly_price();
}
