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
pub fn runs_a_loop(rows: &[[u32; 5]]) -> u32 {
    let mut sum = 0_u32;
    for index in 0..rows.len() {
        sum = sum.wrapping_add(rows[index][2]);
    }
    sum
}
