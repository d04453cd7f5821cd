//! Finds the index of a recurrence, from the arguments that names have. The text is then scanned again
//! with it, and the layout decides whether the terms make equations.

use super::choice::Choice;
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Span};
use crate::read::origin::quote;
use crate::read::scan::characters::subscript;
use crate::read::scan::cursor::Cursor;
use crate::read::scan::index::{Argument, Index, Stride, letter_of};
use crate::read::scan::terms::{Style, may_be_sequence, written};
use crate::read::scan::{Kind, Tokens, is_letter_name};
use crate::read::{functions, misplaced};
use dashu_ratio::RBig;

/// In bytes. Only so much is looked at, at either end of a text.
const GLIMPSE: usize = 1 << 14;
/// The variables of differential equations, in which `k(t+1)` is often a product.
const CONTINUOUS: &str = "txzsr";

/// How plainly a text shows a recurrence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Its terms may be products.
    Slight,
    Likely,
    /// More than a `D` or an `xdot` shows a derivative.
    Sure,
}

struct Occurrence<'a> {
    name: &'a str,
    span: Span,
    style: Style,
    argument: Argument,
    /// It is all that stands before an `=`.
    is_left_side: bool,
    /// A sign and a digit touch it, as in `a_n+1`.
    runs_on: bool,
}

pub struct Occurrences<'a> {
    text: &'a str,
    all: Vec<Occurrence<'a>>,
}

impl<'a> Occurrences<'a> {
    pub fn of(whole: &Tokens<'a>) -> Self {
        let text = whole.cursor().text;
        let end = text.floor_char_boundary(GLIMPSE);
        let start = text.floor_char_boundary(text.len().saturating_sub(GLIMPSE));
        let spans = match start > end {
            true => vec![(0, end), (start, text.len())],
            false => vec![(0, text.len())],
        };
        let (mut all, mut last) = (Vec::new(), Kind::End);
        for tokens in
            (spans.into_iter()).flat_map(|(start, end)| whole.within(Span { start, end }).all())
        {
            let is_joined = last.is_sign() || matches!(last, Kind::Times | Kind::Divide);
            let is_first = !is_joined && (tokens.newline || !last.ends_operand());
            if matches!(tokens.kind, Kind::Name | Kind::Close(_)) {
                all.extend(occurrences(&tokens, is_first));
            }
            last = tokens.kind;
        }
        Self { text, all }
    }

    fn of_same_name(&self, own: &Occurrence) -> impl Iterator<Item = &Occurrence<'a>> {
        self.all.iter().filter(move |it| it.name == own.name)
    }

    fn stands_alone(&self, letter: char) -> bool {
        (self.all.iter()).any(|it| it.argument.lone_letter() == Some(letter))
    }

    /// The index of which this is a shifted term.
    fn proposal(&self, own: &Occurrence, asked: Choice) -> Option<Index> {
        let argument = &own.argument;
        if let Some(letter) = argument.moved_letter() {
            let stride = Stride::Unit;
            let is_shifted = argument.constant.is_int() && !argument.constant.is_zero();
            return is_shifted.then_some(Index { letter, stride });
        }
        let rank = |&it: &char| {
            (
                Some(it) == asked.variable.and_then(letter_of),
                self.stands_alone(it),
                it != 'q',
                CONTINUOUS.contains(it),
            )
        };
        let letter = argument.letters().max_by_key(rank)?;
        let factor = (argument.factor_of(letter)).filter(|_| own.style != Style::Lowered)?;
        let stride = match factor.letters[..] {
            [(base, _)] if factor.number.is_one() => Stride::Symbol(base),
            [] => self.common_base(own, letter)?,
            _ => return None,
        };
        let is_meant = !misplaced::counts(letter)
            || stride == Stride::Symbol('q')
            || asked.operator == Some(OperatorKind::QShift);
        is_meant.then_some(Index { letter, stride })
    }

    /// The largest number of which the factors of the letter are powers, by Euclid's algorithm on
    /// their exponents. A factor that is unrelated to the first is passed over, and refused later.
    fn common_base(&self, first: &Occurrence, letter: char) -> Option<Stride> {
        let above_one = |it: RBig| if it < RBig::ONE { RBig::ONE / it } else { it };
        let parts = |it: &RBig| {
            let top = u16::try_from(it.numerator()).ok()?;
            Some((top, u16::try_from(it.denominator()).ok()?))
        };
        let factor = |it: &Occurrence| {
            let factor = it.argument.factor_of(letter)?;
            (factor.letters.is_empty() && factor.number > RBig::ZERO)
                .then(|| above_one(factor.number))
        };
        let common = |mut one: RBig, mut other: RBig| {
            for _ in 0..32 {
                (one, other) = (one.clone().min(other.clone()), above_one(one / other));
                if other.is_one() {
                    return Some(one);
                }
                parts(&other)?;
            }
            None
        };
        let is_sequence = |own: &&Occurrence| self.of_same_name(own).nth(1).is_some();
        let others = self.all.iter().filter(is_sequence).filter_map(factor);
        let base = (others.filter(|it| !it.is_one())).fold(factor(first)?, |base, it| {
            common(base.clone(), it).unwrap_or(base)
        });
        parts(&base).map(|(top, bottom)| Stride::Number(top, bottom))
    }

    fn evidence(&self, own: &Occurrence, index: Index) -> Evidence {
        let terms = || (self.of_same_name(own)).filter(|it| it.argument.shift(index).is_some());
        let is_continuous = CONTINUOUS.contains(index.letter);
        let has_lone = terms().any(|it| it.argument.lone_letter().is_some());
        let is_left_side = terms().any(|it| it.is_left_side);
        match index.stride {
            // As the boundary values y(L) and y(L/2).
            Stride::Number(..) | Stride::Symbol(_)
                if !is_continuous && index.stride != Stride::Symbol('q') =>
            {
                Evidence::Slight
            }
            _ if is_left_side || (has_lone && !is_continuous) => Evidence::Sure,
            _ if has_lone || own.style != Style::Round => Evidence::Likely,
            _ => Evidence::Slight,
        }
    }

    /// The index of the first term that shows one most plainly.
    pub fn index(&self, asked: Choice) -> Option<(Index, Evidence)> {
        /// The work for each is linear in the occurrences, or worse.
        const TRIED: usize = 40;
        let shifted = (self.all.iter()).filter(|it| it.argument.lone_letter().is_none());
        let found = shifted.take(TRIED).filter_map(|own| {
            let index = self.proposal(own, asked).filter(|it| !it.owns(own.name))?;
            Some((index, self.evidence(own, index)))
        });
        found.min_by_key(|it| std::cmp::Reverse(it.1))
    }

    /// That of a bare matrix with this operator, whose entries may hold terms.
    pub fn index_of_matrix(&self, operator: OperatorKind, asked: Choice) -> Option<Index> {
        let (stride, usual) = match operator {
            OperatorKind::Derivative => return None,
            OperatorKind::Shift => (Stride::Unit, 'n'),
            OperatorKind::QShift => (Stride::Symbol('q'), 'x'),
        };
        let shown = self.all.iter().filter_map(|it| {
            let is_term = |&letter: &char| {
                let index = Index { letter, stride };
                it.argument.shift(index).is_some() && !index.owns(it.name)
            };
            let letter = it.argument.letters().find(is_term)?;
            let is_plain = it.style != Style::Lowered && it.argument.lone_letter().is_some();
            (is_plain || stride != Stride::Unit || "nkt".contains(letter)).then_some((
                !is_plain,
                letter != usual,
                letter,
            ))
        });
        let letter = match asked.variable {
            // No argument holds a variable of several letters, so no name is scanned as a term.
            Some(name) => letter_of(name).unwrap_or('\0'),
            None => shown.min().map_or(usual, |it| it.2),
        };
        Some(Index { letter, stride })
    }

    /// What is wrong with a text that looks like a recurrence, and has no shift that can be read.
    pub fn fault(&self) -> Option<Error> {
        let recurs = |own: &&Occurrence| self.of_same_name(own).nth(1).is_some();
        let mut terms = self.all.iter().take(200).filter(recurs);
        let cited = |own: &Occurrence| quote(&self.text[own.span.start..own.span.end]);
        if let Some(own) = terms.clone().find(|it| it.argument.lone_letter().is_none()) {
            let rank = |&it: &char| (self.stands_alone(it), misplaced::counts(it), it == 'n');
            let letter = own.argument.letters().max_by_key(rank)?;
            let stride = Stride::Unit;
            let index = Index { letter, stride };
            let mut error = misplaced::argument(own.name, &cited(own), Some(&own.argument), index);
            if own.style != Style::Lowered
                && own
                    .argument
                    .factor_of(letter)
                    .is_some_and(|it| it.number > RBig::ZERO)
            {
                let cause = format!(
                    "`{}` multiplies or divides the index, and is no shift",
                    cited(own)
                );
                error = Error::invalid(cause).with_fix(
                    "if it holds for every value and not only for integers, choose the q-shift (--operator q-shift on the command line)",
                );
            }
            return Some(error.at(own.span));
        }
        let is_differenced = |it: &&Occurrence| {
            let before = self.text[..it.span.start].trim_end_matches([' ', '(', '^', '2', '²']);
            before.ends_with(['Δ', '∆']) || before.ends_with("\\Delta")
        };
        if let Some(own) = self.all.iter().find(is_differenced) {
            return Some(misplaced::difference().at(own.span));
        }
        let own = terms.find(|it| it.runs_on)?;
        let cause = format!(
            "the subscript of `{}` ends before the sign, so no term is shifted",
            cited(own)
        );
        let fix = format!("put a whole subscript in braces, as {}_{{n+1}}", own.name);
        Some(Error::invalid(cause).with_fix(fix).at(own.span))
    }
}

/// The arguments that begin in the name at this token or right after it, and the subscript of a bracket.
fn occurrences<'a>(tokens: &Tokens<'a>, is_first: bool) -> impl Iterator<Item = Occurrence<'a>> {
    let (tokens, start) = (*tokens, tokens.span.start);
    let lowered = tokens
        .text()
        .match_indices(|it| it == '_' || subscript(it).is_some());
    let places = lowered.map(|it| it.0).take(4).chain([tokens.text().len()]);
    places.filter_map(move |length| {
        let mut cursor = Cursor {
            position: start + length,
            ..tokens.cursor()
        };
        let found = written(&mut cursor, tokens.dialect)?;
        let name = &tokens.text()[..length];
        let is_call = found.style != Style::Lowered && functions::of_sequences(name).is_some();
        let bare = name.trim_start_matches('\\');
        let is_cut =
            name.ends_with('_') || (tokens.kind != Kind::Name && found.style != Style::Lowered);
        let is_call =
            is_call || !(found.letters.is_empty() || is_letter_name(bare) || name == "Subscript");
        (may_be_sequence(bare) && !is_call && !is_cut).then_some(())?;
        let (end, rest) = (cursor.position, cursor.rest().as_bytes());
        Some(Occurrence {
            name,
            span: Span { start, end },
            runs_on: found.style == Style::Lowered
                && matches!(rest, [b'+' | b'-', b'1'..=b'9', ..]),
            style: found.style,
            argument: found.argument,
            is_left_side: is_first && tokens.from(end).kind == Kind::Equals,
        })
    })
}
