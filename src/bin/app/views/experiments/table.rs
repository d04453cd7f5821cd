//! The paper's Table 1, with this machine's figures above the paper's.

use super::growth::{dense, fitted};
use super::series::{Run, measured, time};
use leptos::prelude::*;
use uncouple::internal::experiment::Algorithm;
use uncouple::internal::fit::{Fit, PAPER_SIZES};

const NOT_YET: &str = "–";

/// The markup of c·dᵉ·nᵖ. It holds nothing but numbers.
fn law(fit: Option<Fit>) -> String {
    let Some(Fit {
        constant,
        degree_exponent: Some(degree),
        size_exponent: Some(size),
    }) = fit
    else {
        return NOT_YET.to_owned();
    };
    let decade = constant.log10().floor();
    let mantissa = constant / 10f64.powf(decade);
    format!("{mantissa:.1}·10<sup>{decade}</sup> <i>d</i><sup>{degree:.2}</sup> <i>n</i><sup>{size:.2}</sup>").replace('-', "−")
}

/// The markup of the two figures in a cell.
struct Figures {
    ours: String,
    paper: String,
}

fn cells(runs: &[Run], algorithm: Algorithm) -> Vec<Figures> {
    let (fit, paper) = (fitted(runs, algorithm), algorithm.paper());
    let sample = |(index, (size, degree))| {
        let ours = match (measured(runs, dense(algorithm, (size, degree))), fit) {
            (Some(measured), _) => time(measured.seconds),
            (None, Some(fit)) => format!("<i>≈\u{a0}{}</i>", time(fit.seconds(size, degree))),
            (None, None) => NOT_YET.to_owned(),
        };
        let theirs: Option<f64> = paper.and_then(|paper| paper.seconds[index]);
        Figures {
            ours,
            paper: theirs.map_or("∞".to_owned(), time),
        }
    };
    let laws = Figures {
        ours: law(fit),
        paper: law(paper.map(|paper| paper.fit)),
    };
    std::iter::once(laws)
        .chain(PAPER_SIZES.into_iter().enumerate().map(sample))
        .collect()
}

#[component]
pub fn TimingTable(runs: RwSignal<Vec<Run>>) -> impl IntoView {
    let row = move |algorithm: Algorithm| {
        let cell = |Figures { ours, paper }| {
            format!(
                "<td><span class='ours'>{ours}</span><span class='aside'><span class='unseen'>paper: </span>{paper}</span></td>"
            )
        };
        let markup = move || {
            let cells: String = cells(&runs.read(), algorithm)
                .into_iter()
                .map(cell)
                .collect();
            format!(
                "<th scope='row'>{}<span class='aside' aria-hidden='true'>in the paper</span></th>{cells}",
                algorithm.name()
            )
        };
        view! { <tr inner_html=markup></tr> }
    };
    let heading = |(size, degree)| view! { <th scope="col">{format!("n\u{a0}=\u{a0}{size}")} <br /> {format!("d\u{a0}=\u{a0}{degree}")}</th> };
    view! {
        <div class="experiment-notes">
            <div class="experiment-table" role="region" aria-label="Timings beside the paper’s" tabindex="0">
                <table class="table paired">
                    <thead>
                        <tr>
                            <th scope="col">"Algorithm"</th>
                            <th scope="col">"Fitted seconds"</th>
                            {PAPER_SIZES.map(heading)}
                        </tr>
                    </thead>
                    <tbody>{Algorithm::TABLE.map(row)}</tbody>
                </table>
            </div>
            <p class="aside">
                "The paper’s Table 1, from a 3 GHz Xeon. A time marked ≈ was not run, but read off the \
                 fitted law; ∞ did not finish. BalConstr and NaiveConstr build the rows u, δ(u), …; StorjohannSolve \
                 and NaiveSolve find the equation from them. Here CVM does both by a faster route, and checks its result."
            </p>
        </div>
    }
}
