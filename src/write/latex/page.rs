//! Sets equations and matrices in LaTeX so that they fit the page, with amsmath alone.
//!
//! A coefficient too wide for its place gets a name, and is written out below as running text,
//! which TeX can break over lines and pages.

use super::width::{latex, running, width};
use crate::base::sorting::sort_by_key;
use crate::poly::Matrix;
use crate::read::Reading;
use crate::write::document::Statement;
use crate::write::{Expr, Node, Value};
use std::collections::HashMap;

/// Widths are in digits, which take half an em. This is a line of LaTeX's standard page.
const LINE: usize = 62;
const WIDEST_TERM: usize = 50;
const NAME: usize = 4;
/// With more columns than this, a matrix is listed entry by entry.
const MOST_COLUMNS: usize = 8;
/// A display cannot be broken across pages.
const DISPLAY_LINES: usize = 10;

pub struct Page {
    pub text: String,
    letter: String,
    count: usize,
    /// An entry keeps its name from one matrix to the next.
    names: HashMap<Value, String>,
    /// Named, and not yet written out.
    pending: Vec<(String, Expr)>,
    /// The widest expression that is written out, and the width left for all of them.
    pub widest: usize,
    pub allowance: usize,
}

/// The terms of a sum, however it is nested.
fn flatten(expr: Expr, terms: &mut Vec<Expr>) {
    match expr.node {
        Node::Sum(parts) if !parts.is_empty() => {
            parts.into_iter().for_each(|it| flatten(it, terms))
        }
        _ => terms.push(expr),
    }
}

impl Page {
    pub fn new(reading: &Reading) -> Self {
        Self {
            text: String::new(),
            letter: reading.fresh_name(&["c", "a", "q"]),
            count: 0,
            names: HashMap::new(),
            pending: Vec::new(),
            widest: usize::MAX,
            allowance: usize::MAX,
        }
    }

    pub fn line(&mut self, line: &str) {
        self.text.extend([line, "\n"]);
    }

    fn name(&mut self, expr: Expr) -> String {
        self.count += 1;
        let name = format!("{}_{}", self.letter, self.count);
        self.pending.push((name.clone(), expr));
        name
    }

    /// The term, with a name for its coefficient if that is too wide.
    fn shortened(&mut self, term: Expr) -> Expr {
        if width(&term) <= WIDEST_TERM {
            return term;
        }
        let (coefficient, unknown) = match term.node {
            Node::Negation(magnitude) => return self.shortened(*magnitude).negated(),
            Node::Product(mut factors) => {
                let unknown = factors.pop_if(|it| {
                    matches!(
                        it.node,
                        Node::Unknown { .. } | Node::Given { is_value: true, .. }
                    )
                });
                (Expr::product(factors), unknown)
            }
            _ => (term, None),
        };
        unknown
            .into_iter()
            .fold(Expr::symbol(&self.name(coefficient)), Expr::times)
    }

    /// Displays `left relation right`, broken between terms.
    pub fn relation(&mut self, statement: &Statement, relation: &str) {
        let [left, right] = statement.sides();
        let mut lines = vec![String::new()];
        let mut used = 0;
        for (side, sign) in [(left, ""), (right, relation)] {
            let mut terms = Vec::new();
            flatten(side, &mut terms);
            for (index, term) in terms.into_iter().enumerate() {
                let term = self.shortened(term);
                let (text, needed) = (latex(&term), width(&term) + 3);
                let piece = match (index, text.strip_prefix('-')) {
                    (0, _) if sign.is_empty() => text,
                    (0, _) => format!(" {sign} {text}"),
                    (_, Some(magnitude)) => format!(" - {magnitude}"),
                    (_, None) => format!(" + {text}"),
                };
                match lines.last_mut() {
                    Some(line) if used + needed <= LINE || line.is_empty() => line.push_str(&piece),
                    _ => {
                        lines.push(format!("\\qquad{piece}"));
                        used = NAME;
                    }
                }
                used += needed;
            }
        }
        match &lines[..] {
            [only] => self.line(&format!("\\[ {only} \\]")),
            _ => {
                for display in lines.chunks(DISPLAY_LINES) {
                    self.line(&format!(
                        "\\begin{{align*}}\n& {}\n\\end{{align*}}",
                        display.join(" \\\\\n& ")
                    ));
                }
            }
        }
        self.write_pending();
    }

    /// Displays a matrix. If it is listed, entries that equal those of `before` are left out.
    pub fn matrix(&mut self, name: &str, matrix: &Matrix<Value>, before: Option<&Matrix<Value>>) {
        if matrix.width() > MOST_COLUMNS || matrix.height() > 3 * MOST_COLUMNS {
            return self.list(name, matrix, before);
        }
        let mut entries = matrix.map(|value| match self.names.get(value) {
            Some(name) => Expr::symbol(name),
            None => value.pretty(),
        });
        let widest_in = |entries: &Matrix<Expr>, column| {
            (0..matrix.height())
                .map(|row| (width(&entries[(row, column)]), row, column))
                .max()
                .unwrap_or_default()
        };
        let mut named = Vec::new();
        loop {
            let widest: Vec<_> = (0..matrix.width())
                .map(|column| widest_in(&entries, column))
                .collect();
            let total: usize = widest.iter().map(|(width, ..)| width + 2).sum();
            let Some((_, row, column)) = widest
                .into_iter()
                .max()
                .filter(|it| total > LINE && it.0 > NAME + 1)
            else {
                break;
            };
            named.push((
                (row, column),
                std::mem::replace(&mut entries[(row, column)], Expr::symbol("name")),
            ));
        }
        sort_by_key(&mut named, |(place, _)| *place);
        for (place, expr) in named {
            let name = self
                .names
                .get(&matrix[place])
                .cloned()
                .unwrap_or_else(|| self.name(expr));
            entries[place] = Expr::symbol(&name);
            self.names.insert(matrix[place].clone(), name);
        }
        let entry = |expr: &Expr| latex(expr).replace("\\frac", "\\dfrac");
        let rows: Vec<_> = entries
            .rows()
            .map(|row| row.iter().map(entry).collect::<Vec<_>>().join(" & "))
            .collect();
        let gap = if rows.iter().any(|row| row.contains("\\dfrac")) {
            " \\\\[2ex]\n"
        } else {
            " \\\\\n"
        };
        self.line(&format!(
            "\\[ {name} = \\begin{{pmatrix}}\n{}\n\\end{{pmatrix}} \\]",
            rows.join(gap)
        ));
        self.write_pending();
    }

    fn list(&mut self, name: &str, matrix: &Matrix<Value>, before: Option<&Matrix<Value>>) {
        let which = if before.is_some() {
            "change"
        } else {
            "are not zero"
        };
        self.line(&format!("These entries of ${name}$ {which}:"));
        for (index, value) in matrix.entries().iter().enumerate() {
            if before.map_or(!value.is_zero(), |before| before.entries()[index] != *value) {
                let (row, column) = (index / matrix.width() + 1, index % matrix.width() + 1);
                self.write_out(&format!("{name}_{{{row},{column}}} ="), &value.pretty());
            }
        }
    }

    fn write_pending(&mut self) {
        for (name, expr) in std::mem::take(&mut self.pending) {
            self.write_out(&format!("{} =", latex(&Expr::symbol(&name))), &expr);
        }
    }

    /// Writes `lead` and the expression as running text.
    pub fn write_out(&mut self, lead: &str, expr: &Expr) {
        let needed = width(expr);
        if needed > WIDEST_TERM && needed > self.widest.min(self.allowance) {
            return self.line(&format!(
                "\\begin{{flushleft}} ${lead} \\cdots$ (about {needed} characters, left out) \\end{{flushleft}}"
            ));
        }
        self.allowance = self.allowance.saturating_sub(needed);
        let formula = if needed <= WIDEST_TERM {
            latex(expr)
        } else {
            running(expr)
        };
        self.line(&format!(
            "\\begin{{flushleft}}\n$\\displaystyle {lead} {formula}$\n\\end{{flushleft}}"
        ));
    }
}
