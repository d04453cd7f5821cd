use super::*;
use crate::kernel::primes::primes;
use crate::kernel::remainders::height;
use crate::poly::Gcd;
use crate::poly::{Matrix, entry_by_entry};
use dashu_int::UBig;
use fastrand::Rng;

fn random(random: &mut Rng, degree: u32, bits: u32) -> IntPoly {
    let (degree, bits) = (random.u32(0..=degree), random.u32(1..=bits) as usize);
    let coefficient = |_| {
        let mut bytes = vec![0xff; bits / 8 + 1];
        // Some coefficients are all ones, which is the worst case for carries.
        if random.u8(..4) > 0 {
            random.fill(&mut bytes);
        }
        let magnitude = IBig::from(UBig::from_le_bytes(&bytes).split_bits(bits).0);
        magnitude * random.i8(-1..=1)
    };
    IntPoly::new((0..=degree).map(coefficient).collect())
}

fn small(coefficients: &[i64]) -> IntPoly {
    IntPoly::new(coefficients.iter().map(|&value| value.into()).collect())
}

fn value_at(polynomial: &IntPoly, point: i64) -> IBig {
    let highest_first = polynomial.coefficients.iter().rev();
    highest_first.fold(IBig::ZERO, |sum, value| sum * point + value)
}

#[test]
fn unpacking_undoes_packing() {
    let source = &mut Rng::with_seed(1);
    for _ in 0..500 {
        let polynomial = random(source, 9, 200);
        let bits = height(&polynomial.coefficients) + source.usize(1..3);
        let packed = kronecker::pack(&polynomial.coefficients, bits);
        assert_eq!(kronecker::unpack(&packed, bits), polynomial.coefficients);
    }
}

#[test]
fn products_agree_with_values_and_divide_exactly() {
    let source = &mut Rng::with_seed(2);
    for _ in 0..300 {
        let (left, right) = (random(source, 60, 150), random(source, 40, 90));
        let product = left.mul(&right);
        assert_eq!(
            value_at(&product, -3),
            value_at(&left, -3) * value_at(&right, -3)
        );
        if right.degree() > 0 {
            assert_eq!(product.div_exact(&right), Some(left));
            assert_eq!(product.add(&small(&[1])).div_exact(&right), None);
        }
    }
}

#[test]
fn division_is_over_the_integers_and_survives_cancellation() {
    let (plus, minus) = (small(&[1, 1]).pow(200), small(&[-1, 1]).pow(200));
    assert_eq!(plus.mul(&minus).div_exact(&minus), Some(plus.clone()));
    let shifted = plus.mul(&minus).mul(&small(&[0, 1]));
    assert_eq!(shifted.div_exact(&minus.mul(&small(&[2]))), None);
    assert_eq!(plus.div_exact(&small(&[])), None);
}

#[test]
fn gcds_leave_coprime_cofactors() {
    let source = &mut Rng::with_seed(3);
    let field = PrimeField::random(60, source);
    for _ in 0..400 {
        let common = random(source, 12, 120);
        let [left, right] = [(); 2].map(|()| random(source, 12, 120).mul(&common));
        if left.is_zero() && right.is_zero() {
            continue;
        }
        let (gcd, first, second) = left.cofactors(&right);
        assert_eq!((gcd.mul(&first), gcd.mul(&second)), (left, right));
        assert_eq!(gcd.normalizer(), None);
        assert!(first.reduced(field).gcd(&second.reduced(field)).is_one());
        assert!(content(first.coefficients.iter().chain(&second.coefficients)).is_one());
    }
}

#[test]
fn gcds_replace_unlucky_primes() {
    let common = small(&[3, -1, 7]);
    for field in primes().take(2) {
        let prime = field.prime() as i64;
        for (left, right) in [([1, 1], [1 + prime, 1]), ([1, prime], [2, prime])] {
            let (left, right) = (small(&left), small(&right));
            assert!(left.gcd(&right).is_one());
            assert_eq!(left.mul(&common).gcd(&right.mul(&common)), common);
        }
    }
}

#[test]
fn a_packed_row_times_a_matrix_is_the_product() {
    let source = &mut Rng::with_seed(4);
    for size in 1..6 {
        let matrix = Matrix::from_fn(size, size, |_, _| random(source, 5, 20));
        let row: Vec<_> = (0..size).map(|_| random(source, 30, 90)).collect();
        assert_eq!(row_times(&row, &matrix), entry_by_entry(&row, &matrix));
    }
}
