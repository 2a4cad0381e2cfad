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
