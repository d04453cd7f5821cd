//! The search for those products of an image's factors that are images of true factors.

use crate::poly::Polynomial;

/// The factors of `whole`, trying so many subsets at `most`. `lift` is given what is left of the
/// whole and some of the pieces, and proposes the primitive factor that they are the image of.
///
/// Small subsets come first, so each factor that is found is irreducible.
pub fn recombine<P: Polynomial>(
    mut whole: P,
    mut pieces: Vec<P>,
    most: usize,
    lift: impl Fn(&P, &[&P]) -> Option<P>,
) -> Vec<P> {
    let (mut factors, mut chosen) = (Vec::new(), vec![0]);
    for _ in 0..most {
        if 2 * chosen.len() > pieces.len() {
            break;
        }
        let subset = Vec::from_iter(chosen.iter().map(|&index| &pieces[index]));
        match lift(&whole, &subset).and_then(|it| Some((whole.div_exact(&it)?, it))) {
            Some((rest, factor)) => {
                whole = rest;
                factors.push(factor);
                for &index in chosen.iter().rev() {
                    pieces.remove(index);
                }
                chosen = (0..chosen.len()).collect();
            }
            None => advance(&mut chosen, pieces.len()),
        }
    }
    factors.push(whole);
    factors
}

/// Goes to the next subset of 0..`count` of the same size, or else to the first of the next size.
fn advance(chosen: &mut Vec<usize>, count: usize) {
    let size = chosen.len();
    match (0..size).rfind(|&place| chosen[place] + size - place < count) {
        Some(place) => {
            let first = chosen[place] + 1;
            chosen.splice(place.., first..first + size - place);
        }
        None => *chosen = (0..=size).collect(),
    }
}
