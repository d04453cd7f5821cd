//! A lesson marks a figure as `\is{NAME}{LATEX}`, and a wrong choice as `\isnt{NAME}{LATEX}`.
//! `docs/teaching.md` lists the names.

use super::*;
use crate::poly::{Matrix, largest_degree};
use crate::run::elimination::Elimination;
use std::fs;

/// The contents of the braces that `text` opens with, and what follows them.
fn group(text: &str) -> (&str, &str) {
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    };
    let end = text.find(closes).unwrap();
    (&text[1..end], &text[end + 1..])
}

/// The entries of a number, a row or a matrix. One figure may be marked twice over.
fn entries(latex: &str, reading: &Arc<Reading>) -> Vec<Fraction> {
    if let Some(inner) = latex.strip_prefix("\\is") {
        return entries(group(group(inner).1).0, reading);
    }
    let texts: Vec<_> = match latex.strip_prefix("\\begin{bmatrix}") {
        Some(body) => body
            .trim_end_matches("\\end{bmatrix}")
            .split("\\\\")
            .flat_map(|row| row.split('&'))
            .collect(),
        None if latex.contains(',') => latex[1..latex.len() - 1].split(',').collect(),
        None => vec![latex],
    };
    texts
        .into_iter()
        .map(|text| reading.scalar(text).unwrap())
        .collect()
}

fn method(key: &str) -> Method {
    let all = [
        Method::Dbz,
        Method::Az,
        Method::Cvm,
        Method::Hybrid,
        Method::Cascade,
    ];
    all.into_iter().find(|it| it.key() == key).unwrap()
}

fn lines(reading: &Arc<Reading>) -> Elimination {
    let options = by(Method::Cvm);
    Elimination::record(
        reading,
        &options,
        usize::MAX,
        &options.control(None),
        &|_| {},
    )
    .unwrap()
}

fn figure(name: &str, reading: &Arc<Reading>, trace: &Trace) -> Vec<Fraction> {
    let number = |text: &str| text.parse::<usize>().unwrap();
    let count = |count: usize| vec![reading.scalar(&count.to_string()).unwrap()];
    let part = |matrix: &Matrix<Fraction>, place: &[&str]| match *place {
        [] => matrix.entries().to_vec(),
        [row] => matrix.row(number(row) - 1).to_vec(),
        [row, column, ..] => vec![matrix[(number(row) - 1, number(column) - 1)].clone()],
    };
    let by = |key: &str| solve(reading, method(key));
    match name.split('/').collect::<Vec<_>>()[..] {
        ["M", step, ref place @ ..] => part(&trace.frame(number(step)).matrix, place),
        ["P", step, ref place @ ..] => part(&trace.frame(number(step)).transformation, place),
        ["factor", step] => vec![
            trace.steps()[number(step) - 1]
                .pivot
                .factor()
                .unwrap()
                .clone(),
        ],
        ["degree", step] => count(
            trace
                .frame(number(step))
                .matrix
                .entries()
                .iter()
                .map(Fraction::degree)
                .max()
                .unwrap(),
        ),
        ["order", step] => count(
            trace
                .milestones()
                .iter()
                .find(|it| it.0 == number(step))
                .unwrap()
                .1
                .block
                .order,
        ),
        ["row", order] => lines(reading).attempts[0].lines[number(order)].row.clone(),
        ["row", order, column] => {
            vec![lines(reading).attempts[0].lines[number(order)].row[number(column) - 1].clone()]
        }
        ["vector", method] => count(largest_degree(
            by(method).uncoupling().transformation.row(0),
        )),
        ["steps"] => count(trace.steps().len()),
        ["restarts"] => count(restarts(trace)),
        ["orders", method, block] => count(orders(&by(method))[number(block) - 1]),
        ["c", method, index] => {
            vec![by(method).uncoupling().equations[0].coefficients[number(index)].clone()]
        }
        ["c", method, index, block] => {
            let result = by(method);
            let equation = &result.uncoupling().equations[number(block) - 1];
            vec![equation.coefficients[number(index)].clone()]
        }
        ["w", method, block, unknown] => {
            let result = by(method);
            let coupling = &result.uncoupling().equations[number(block) - 1].coupling;
            vec![coupling.as_ref().unwrap()[number(unknown) - 1].clone()]
        }
        ["bound", method] => {
            let bound = reading.system.bounds().unwrap().hybrid();
            assert!(degree(&by(method)) < bound);
            count(bound)
        }
        _ => panic!("no figure is called {name}"),
    }
}

/// Returns how many figures the scene marks.
fn check_scene(scene: &str) -> usize {
    let title = scene.lines().next().unwrap();
    let stage = scene.split("```").nth(1).unwrap();
    let setting = |key: &str| {
        stage
            .lines()
            .find_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
    };
    let reading = match setting("example") {
        Some(id) => read_problem(&Example::find(id).unwrap().problem()),
        None => read_problem(&Problem::from_text(setting("system").unwrap())),
    };
    let stepped = setting("method").map_or(Method::Dbz, method);
    let trace = reading.trace(stepped);
    let last = match stepped {
        Method::Cvm => lines(&reading).moves.len() - 1,
        _ => trace.steps().len(),
    };
    for step in ["from", "to"].into_iter().filter_map(setting) {
        assert!(
            step.parse::<usize>().unwrap() <= last,
            "{title}: there is no step {step}"
        );
    }
    let mut figures = 0;
    for (mark, is_right) in [("\\is{", true), ("\\isnt{", false)] {
        for (start, _) in scene.match_indices(mark) {
            let (name, rest) = group(&scene[start + mark.len() - 1..]);
            let latex = group(rest).0;
            if let Some(holds) = solving::holds(name, latex, &reading) {
                assert_eq!(holds, is_right, "{title}: {name}, written {latex}");
            } else {
                let (written, computed) =
                    (entries(latex, &reading), figure(name, &reading, &trace));
                assert_eq!(
                    written == computed,
                    is_right,
                    "{title}: {name} is {computed:?}, written {written:?}"
                );
            }
            figures += 1;
        }
    }
    figures
}

#[test]
fn every_marked_figure_is_what_the_methods_compute() {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/public/lessons")).unwrap();
    let lessons: Vec<_> = files
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    assert!(lessons.len() >= 11);
    for lesson in lessons {
        let figures: usize = lesson.split("\n## ").skip(1).map(check_scene).sum();
        assert!(
            figures > 0,
            "{} marks no figure",
            lesson.lines().next().unwrap()
        );
    }
}
