//! Prose with formulas in it, and formulas on lines of their own.

use super::{FormulaLine, markup};
use leptos::prelude::*;
use uncouple::internal::{Paragraph, Passage, Phrase};

/// What must not begin a line, when it follows a formula.
const PUNCTUATION: [char; 4] = ['.', ',', ':', ';'];

fn prose(phrases: &[Phrase]) -> String {
    let mut html = String::new();
    for (place, phrase) in phrases.iter().enumerate() {
        html += &match phrase {
            Phrase::Words(words) if place == 0 => markup::escaped(words),
            Phrase::Words(words) => {
                let is_taken = matches!(phrases[place - 1], Phrase::Short(_));
                markup::escaped(
                    words
                        .strip_prefix(PUNCTUATION)
                        .filter(|_| is_taken)
                        .unwrap_or(words),
                )
            }
            Phrase::Short(mathml) => {
                let mark = match phrases.get(place + 1) {
                    Some(Phrase::Words(words)) if words.starts_with(PUNCTUATION) => &words[..1],
                    _ => "",
                };
                format!(
                    r#"<span class="math"><math>{}</math>{mark}</span>"#,
                    mathml.as_str()
                )
            }
            Phrase::Long(flow) => markup::flow(flow),
        };
    }
    html
}

#[component]
pub fn Paragraphs(paragraphs: Vec<Paragraph>) -> impl IntoView {
    let paragraph = |paragraph| match paragraph {
        Paragraph::Prose(phrases) => view! { <p inner_html=prose(&phrases)></p> }.into_any(),
        Paragraph::Display(formula) => view! { <FormulaLine formula opener=None /> }.into_any(),
    };
    view! { <div class="paragraphs">{paragraphs.into_iter().map(paragraph).collect_view()}</div> }
}

#[component]
pub fn Passages(passages: Vec<Passage>) -> impl IntoView {
    let passage = |Passage { title, paragraphs }| {
        view! {
            <div class="passage">
                <h3 inner_html=prose(&title)></h3>
                <Paragraphs paragraphs />
            </div>
        }
    };
    passages.into_iter().map(passage).collect_view()
}
