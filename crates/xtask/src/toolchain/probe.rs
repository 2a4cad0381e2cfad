//! A small program that each option in `size_options.rs` should compile differently.
#![no_std]

#[unsafe(no_mangle)]
pub fn panics_with_a_location(numbers: &[u32], index: usize) -> u32 {
    numbers[index]
}

#[unsafe(no_mangle)]
pub fn moves_a_struct(from: &[u64; 3], to: &mut [u64; 3]) {
    *to = *from;
}

#[unsafe(no_mangle)]
pub fn loops(rows: &[[u32; 3]], visit: fn(u32, usize)) {
    for index in 0..rows.len() {
        visit(rows[index][1], index);
    }
}

#[unsafe(no_mangle)]
pub fn is_the_only_caller(visit: fn(u32)) {
    has_one_caller(visit);
    visit(0);
}

fn has_one_caller(visit: fn(u32)) {
    macro_rules! visit_each {
        ($($number:literal)*) => { $(visit($number); visit($number + 1); visit($number + 2);)* };
    }
    visit_each!(10 20 30 40 50 60 70 80 90 100 110 120 130 140 150 160 170 180 190 200);
}
