//! The worker's mathematics as HTML. All text that is no [`Markup`] goes through [`escaped`].

use uncouple::internal::{Flow, Markup};

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}

/// The span gives it a line of text, so that neighbours that are centred share a baseline.
pub fn math(mathml: &Markup) -> String {
    let mathml = mathml.as_str();
    format!(r#"<span class="math"><math displaystyle="true">{mathml}</math></span>"#)
}

/// A fraction whose numerator and denominator run over several lines.
pub fn flow(flow: &Flow) -> String {
    let lines = |pieces: &[Markup]| {
        let piece = |piece: &Markup| format!("<math><mrow></mrow>{}</math>", piece.as_str());
        match pieces.iter().map(piece).collect::<String>() {
            html if html.is_empty() => html,
            html => format!(r#"<span class="flow-lines">{html}</span>"#),
        }
    };
    let (above, below) = (lines(&flow.numerator), lines(&flow.denominator));
    format!(r#"<span class="flow">{above}{below}</span>"#)
}
