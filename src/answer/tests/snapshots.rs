//! What the page is sent for each example of the gallery: its words, and its MathML by a digest.
//!
//! After a deliberate change, `UPDATE_EXPECT=1 scripts/test rust` rewrites the files.

use super::*;
use expect_test::expect_file;

/// In characters. The digest covers the rest of a line.
const LONGEST_SHOWN: usize = 160;

/// The characters of each term in turn, and a digest of all the markup.
fn line(label: &str, formula: &Formula) -> String {
    let shown: String = characters(formula).chars().take(LONGEST_SHOWN).collect();
    let fnv = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x100_0193);
    let digest = strings(&serde_json::json!(formula))
        .bytes()
        .fold(0x811c_9dc5, fnv);
    format!("{label}: {shown}  [{digest:08x}]\n")
}

#[test]
fn the_gallery_is_shown_as_before() {
    let session = &mut Session::default();
    for example in EXAMPLES {
        let (problem, mut snapshot) = (example.problem(), String::new());
        for form in [Form::Monic, Form::Cleared, Form::Operator] {
            let mut query = SolveQuery::from(Task::new(problem.clone(), Approach::Hybrid));
            (query.form, query.task.way_back) = (form, form == Form::Monic);
            let view = ask(session, query);
            for equation in &view.equations {
                snapshot += &line(&format!("{form:?}"), &equation.equation);
                snapshot.extend(equation.meaning.iter().map(|it| line("For", it)));
            }
            snapshot.extend(view.way_back.iter().map(|it| line("Back", it)));
            snapshot.extend(view.assumptions.iter().map(|it| line("Assumed", it)));
        }
        for method in [Stepped::Dbz, Stepped::Az, Stepped::Cvm] {
            snapshot += &format!("\n{method:?}\n");
            for step in 0..=ask(session, frame(&problem, method, 0).trace).last_step() {
                let view = ask(session, frame(&problem, method, step));
                snapshot += &line(&view.position, &view.change);
                for words in [view.reason].iter().chain(&view.meaning) {
                    snapshot += &format!("  {words}\n");
                }
            }
        }
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/snapshots/page");
        expect_file![format!("{folder}/{}.txt", example.id)].assert_eq(&snapshot);
    }
}
