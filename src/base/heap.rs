//! The memory of a wasm module.

/// Grows wasm's memory once, at the start. The allocator would do so 64 kB at a time in the middle
/// of the first jobs, and each time costs the browser up to a millisecond.
pub fn reserve_heap() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(8 << 20)));
}
