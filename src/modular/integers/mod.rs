//! Z\[x\]: dense polynomials with big coefficients, and their modular gcd.
