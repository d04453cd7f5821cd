//! Linear systems over F_p(x) and Q(x).
