//! A scalar equation near one point: its kind, its exponents and its series.
