//! Values at a random point of a large finite field.
