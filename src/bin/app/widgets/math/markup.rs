//! The worker's mathematics as HTML.
//!
//! MathML is not escaped here: it must come from the worker, whose printer escapes names, or be a
//! literal. All other text goes through [`escaped`].

use uncouple::internal::web::Flow;

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}

/// The span gives it a line of text, so that neighbours that are centred share a baseline.
pub fn math(mathml: &str) -> String {
    format!(r#"<span class="math"><math displaystyle="true">{mathml}</math></span>"#)
}

/// A fraction whose numerator and denominator run over several lines.
pub fn flow(flow: &Flow) -> String {
    let lines = |pieces: &[String]| {
        let piece = |piece| format!("<math><mrow></mrow>{piece}</math>");
        match pieces.iter().map(piece).collect::<String>() {
            html if html.is_empty() => html,
            html => format!(r#"<span class="flow-lines">{html}</span>"#),
        }
    };
    let (above, below) = (lines(&flow.numerator), lines(&flow.denominator));
    format!(r#"<span class="flow">{above}{below}</span>"#)
}
