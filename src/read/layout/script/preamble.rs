//! What stands before a statement: a declaration, a prompt, a label or words.

use super::{Form, Script};
use crate::base::error::{Error, Result, Span};
use crate::read::layout::assignment::{self, Sign};
use crate::read::layout::declarations::declared;
use crate::read::layout::ends::{is_end, is_separator};
use crate::read::layout::lines::{glance, is_declaration, words};
use crate::read::layout::{labels, prose, sentences};
use crate::read::parse::leibniz_operator;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Doubt, Likeness};

impl Script {
    /// Where the next such thing ends, if one is at hand.
    pub(super) fn preamble(&mut self, tokens: &Tokens, begins_line: bool) -> Result<Option<usize>> {
        let end = (self.declaration(tokens, begins_line))
            .or_else(|| prompt(tokens))
            .or_else(|| self.operator_definition(tokens))
            .or_else(|| self.index_range(tokens))
            .or_else(|| self.leading_label(tokens));
        end.map_or_else(|| self.words(tokens, begins_line), |end| Ok(Some(end)))
    }

    fn declaration(&mut self, tokens: &Tokens, begins_line: bool) -> Option<usize> {
        let (start, line) = (tokens.span.start, glance(tokens.cursor().rest()));
        (is_declaration(line) && (begins_line || !prose::begins(tokens))).then_some(())?;
        let semicolon = line.find(';').filter(|_| !line.starts_with("sep="));
        let end = start + semicolon.map_or_else(|| tokens.cursor().eat_line().len(), |at| at + 1);
        let glanced = Span {
            start,
            end: end.min(start + line.len()),
        };
        self.declared.extend(declared(tokens.within(glanced)));
        self.declarations
            .extend(line.starts_with(char::is_alphabetic).then_some(glanced));
        Some(end)
    }

    /// `D = d/dt`, which only names the variable.
    fn operator_definition(&mut self, tokens: &Tokens) -> Option<usize> {
        let sign = (tokens.text() == "D")
            .then(|| tokens.next())
            .filter(|it| ["=", ":=", "≡", "\\equiv"].contains(&it.text()))?;
        let (variable, end) =
            leibniz_operator(&sign.next()).filter(|it| is_end(&tokens.from(it.1)))?;
        self.variable = Some(variable);
        Some(end)
    }

    /// `n = 0, 1, 2, …`, which lists the values of the index.
    fn index_range(&mut self, tokens: &Tokens) -> Option<usize> {
        let end = prose::index_range(tokens)?;
        self.leave_aside(tokens.slice(Span { end, ..tokens.span }), "a range");
        Some(end)
    }

    fn leading_label(&mut self, tokens: &Tokens) -> Option<usize> {
        let label =
            labels::leading(tokens).filter(|it| !self.scanner.factors.contains(&it.span.start))?;
        let end = label.span.end;
        self.label(label, tokens);
        Some(end)
    }

    fn words(&mut self, tokens: &Tokens, begins_line: bool) -> Result<Option<usize>> {
        let Some(length) =
            sentences::length(tokens, begins_line).filter(|_| !assigns_with_colon(tokens))
        else {
            return Ok(None);
        };
        let span = Span {
            end: tokens.span.start + length,
            ..tokens.span
        };
        let (text, next) = (tokens.slice(span), tokens.from(span.end));
        if !begins_line
            && text
                .split(' ')
                .any(|it| ["else", "otherwise"].contains(&it))
        {
            return Err(Error::invalid("a definition by cases cannot be read")
                .with_fix("give the equations of one range at a time")
                .at(span));
        }
        let last = self.items.last().filter(|it| it.form == Form::Equation);
        let touches = |end| end <= span.start && tokens.from(end).span.start == span.start;
        if !begins_line && last.is_some_and(|it| touches(it.span.end)) && prose::interrupts(tokens)
        {
            return Err(Error::invalid("the equation seems to go on after these words")
                .with_fix("delete the words, or write a sign for them; put # before a remark that ends the line")
                .at(span));
        }
        self.has_ranges |= text.contains(['<', '>', '≤', '≥']);
        self.is_worded = true;
        let joins = ["", "and", "where", "with"].contains(
            &text
                .trim_start_matches("\\text")
                .trim_matches([' ', '{', '}']),
        );
        if !joins {
            self.leave_aside(text, "words");
        }
        self.doubts.extend(
            sentences::may_be_numbered(text, &next).then(|| Doubt::new(next.span, Likeness::Label)),
        );
        Ok((length > 0).then_some(span.end))
    }
}

/// Whether the statement is like `mass := 2` or Maxima's `mass: 2$`, and no heading.
fn assigns_with_colon(tokens: &Tokens) -> bool {
    let line = glance(tokens.cursor().rest());
    let head =
        assignment::head(*tokens, false).filter(|it| it.sign == Sign::Colon && !it.value.newline);
    head.is_some_and(|it| {
        line.contains(":=")
            || line.ends_with(['$', ';'])
            || words(glance(it.value.cursor().rest())) == 0
    })
}

/// Where a separator, a bullet, or a prompt such as `In[1]:=`, `sage:`, `(%o1)` or `IC:` ends.
fn prompt(tokens: &Tokens) -> Option<usize> {
    let line = glance(tokens.cursor().rest());
    if matches!(
        tokens.text(),
        ">" | "•" | "⇒" | "⟹" | "\\Rightarrow" | "\\implies"
    ) || is_separator(tokens)
    {
        return Some(tokens.span.end);
    }
    if line.starts_with("(%") {
        return line.find(')').map(|at| tokens.span.start + at + 1);
    }
    let headings = [
        "IC:", "ICs:", "I.C.:", "I.C.", "BC:", "BCs:", "B.C.:", "B.C.",
    ];
    if let Some(rest) = headings.iter().find_map(|it| line.strip_prefix(it))
        && rest.find('=').is_some_and(|at| at > 0)
    {
        return Some(tokens.span.start + line.len() - rest.len());
    }
    let mut after = tokens.next();
    if tokens.is_named(&["In", "Out"]) {
        after.pass(Kind::Open(Bracket::Square))?;
        after.pass(Kind::Number)?;
        after.pass(Kind::Close(Bracket::Square))?;
    } else {
        tokens.is_named(&["sage"]).then_some(())?;
    }
    matches!(after.kind, Kind::Colon | Kind::Equals).then_some(after.span.end)
}
