//! Polynomials in x and symbolic parameters, over Z and F_p.
