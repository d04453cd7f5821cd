//! Plotted values against closed forms, and the places at which a plot must end.

use super::{Session, ask, example};
use crate::base::problem::Problem;
use crate::gallery::EXAMPLES;
use crate::protocol::plot::{Picture, PlotQuery};
use std::f64::consts::{FRAC_PI_2, PI};

fn query(system: &str, [from, to]: [f64; 2]) -> PlotQuery {
    PlotQuery {
        problem: Problem::from_text(system),
        range: [Some(from), Some(to)],
        ..PlotQuery::default()
    }
}

fn picture(query: PlotQuery) -> Picture {
    ask(&mut Session::default(), query).picture.unwrap()
}

fn refusal(query: PlotQuery) -> String {
    let view = ask(&mut Session::default(), query);
    view.picture.unwrap_err().cause
}

#[track_caller]
fn assert_graph(picture: &Picture, name: &str, exact: impl Fn(f64) -> f64) {
    let graph = picture.graphs.iter().find(|it| it.label.name.text == name);
    assert!(picture.points.len() > 30 && picture.points.is_sorted());
    for (&point, value) in picture.points.iter().zip(&graph.unwrap().values) {
        let exact = exact(point);
        let error = (value - exact).abs() / exact.abs().max(1.0);
        assert!(error < 1e-6, "{name}({point}) is {exact}, not {value}");
    }
}

#[track_caller]
fn whole(system: &str, range: [f64; 2]) -> Picture {
    let picture = picture(query(system, range));
    assert_eq!(picture.ends, []);
    assert_eq!([picture.points[0], *picture.points.last().unwrap()], range);
    picture
}

#[test]
fn an_oscillator_is_followed_both_ways() {
    let picture = whole("x'' = -9x, x(0) = 1, x'(0) = 3", [-20.0, 30.0]);
    assert_graph(&picture, "x", |t| (3.0 * t).cos() + (3.0 * t).sin());
    let field = picture.plane.unwrap().field;
    assert_eq!(field, Some([[0.0, 1.0, 0.0], [-9.0, 0.0, 0.0]]));
}

#[test]
fn the_homework_problem() {
    let system = "x' = 3x - 4y + e^t, y' = 4x - 7y, x(0) = 1, y(0) = 0";
    let picture = whole(system, [-1.0, 10.0]);
    let fast = |t: f64| (-5.0 * t).exp();
    assert_graph(&picture, "x", |t| {
        (24.0 * t + 23.0) / 18.0 * t.exp() - 5.0 / 18.0 * fast(t)
    });
    assert_graph(&picture, "y", |t| {
        (6.0 * t + 5.0) / 9.0 * t.exp() - 5.0 / 9.0 * fast(t)
    });
    assert_eq!(picture.plane.unwrap().field, None);
}

#[test]
fn euler_and_bessel() {
    let euler = whole("x^2 y'' + x y' + 4y = 0, y(1) = 1, y'(1) = 0", [0.01, 9.0]);
    assert_graph(&euler, "y", |x| (2.0 * x.ln()).cos());
    let bessel = "x^2 y'' + x y' + (x^2 - 1/4) y = 0, y(pi) = 0, y'(pi) = -1";
    assert_graph(&whole(bessel, [0.1, 30.0]), "y", |x| {
        x.sin() * (PI / x).sqrt()
    });
}

#[test]
fn stiff_systems() {
    for rate in [1e6, 1e9] {
        let system = format!("x' = -x, y' = {rate} (x - y), x(0) = 1, y(0) = 0");
        let picture = whole(&system, [0.0, 10.0]);
        let exact = |t: f64| ((-t).exp() - (-rate * t).exp()) * rate / (rate - 1.0);
        assert_graph(&picture, "y", exact);
        assert!(picture.points.len() < 1500);
        let [end] = &super::plot::picture(query(&system, [-1.0, 1.0])).ends[..] else {
            panic!("backwards it explodes");
        };
        assert!(end.cause.contains("too large") && -300.0 / rate < end.point && end.point < 0.0);
    }
    let forced = whole("y' = -1000000 (y - sin(t)) + cos(t), y(0) = 0", [0.0, 10.0]);
    assert_graph(&forced, "y", f64::sin);
}

#[test]
fn a_decaying_solution_among_growing_ones_is_right_until_it_is_given_up() {
    let system = "y'' = y' + 2y, y(0) = 1, y'(0) = -1";
    assert_graph(&whole(system, [0.0, 8.0]), "y", |t| (-t).exp());
    let longer = picture(query(system, [0.0, 40.0]));
    assert_graph(&longer, "y", |t| (-t).exp());
    assert!(longer.ends[0].cause.contains("rounding"));
}

#[test]
fn curves_end_at_the_first_pole_of_any_kind() {
    for (entry, pole) in [
        ("1/(t-2)", 2.0),
        ("1/(t^2-2)^2", 2f64.sqrt()),
        ("1/(10^12 (7t-9))", 9.0 / 7.0),
        ("1/((1000t-1301)(1000t-1302))", 1.301),
        ("tan(t)", FRAC_PI_2),
        ("1/(1+cos(t))", PI),
        ("log(3-t)", 3.0),
        ("1/(t^2-4t+3+k)", 2.0),
    ] {
        for system in [format!("y' = {entry} y"), format!("y' = {entry}")] {
            let picture = picture(query(&system, [0.0, 4.0]));
            let found = picture.ends.iter().find(|it| it.is_pole);
            assert!(
                (found.expect(&system).point - pole).abs() < 1e-6,
                "{system}"
            );
            assert!(*picture.points.last().unwrap() < pole, "{system}");
        }
    }
}

#[test]
fn a_zero_that_cancels_or_is_only_near_is_no_pole() {
    let picture = whole("y' = -cos(t)/(1+sin(t)) y", [0.0, 4.0]);
    assert_graph(&picture, "y", |t| 1.0 / (1.0 + t.sin()));
    let picture = whole("y' = 1/(1 + 10000 (t-1)^2)", [0.0, 4.0]);
    assert_graph(&picture, "y", |t| {
        1.0 + ((100.0 * (t - 1.0)).atan() + 100f64.atan()) / 100.0
    });
    assert_graph(&whole("y' = sqrt(t)", [0.0, 4.0]), "y", |t| {
        1.0 + t.powf(1.5) / 1.5
    });
}

#[test]
fn too_fast_an_oscillation_is_given_up() {
    let picture = picture(query("x'' = -10^12 x", [0.0, 10.0]));
    assert_graph(&picture, "x", |t| (1e6 * t).cos());
    assert!(picture.ends[0].cause.contains("too fast"));
}

#[test]
fn boundary_and_partial_values() {
    let picture = whole("y'' = -y, y(0) = 1, y(pi/2) = 2", [0.0, 3.0]);
    assert_graph(&picture, "y", |t| t.cos() + 2.0 * t.sin());
    let picture = whole("y'' = -y, y(0) = 0, y(pi) = 0", [0.0, 3.0]);
    assert_graph(&picture, "y", f64::sin);
    assert_eq!(
        (picture.fixed.len(), &*picture.handles[0].subject),
        (2, "y'(0)")
    );
    let picture = whole("x' = 2y, y' = -2x, x(0) = 0, x'(0) = 6", [0.0, 3.0]);
    assert_graph(&picture, "x", |t| 3.0 * (2.0 * t).sin());
    for (system, cause) in [
        ("y'' = -y, y(0) = 0, y(pi) = 1", "no solution meets"),
        ("y' = y/t, y(0) = 1", "at a pole"),
        ("y'' = y/t, y(-1) = 1, y(1) = 1", "lies among"),
        ("y' = f(t) y", "arbitrary function"),
    ] {
        assert!(
            refusal(query(system, [0.0, 3.0])).contains(cause),
            "{system}"
        );
    }
    assert!(refusal(query("y' = y", [3.0, 3.0])).contains("range"));
}

#[test]
fn complex_and_eliminated_unknowns() {
    let picture = whole("y' = sqrt(-1) t y", [0.0, 4.0]);
    assert_graph(&picture, "Re y", |t| (t * t / 2.0).cos());
    assert_graph(&picture, "Im y", |t| (t * t / 2.0).sin());
    let picture = whole("x' = -x, y = 2x + t", [0.0, 4.0]);
    assert_graph(&picture, "y", |t| 2.0 * (-t).exp() + t);
    assert_graph(&whole("x' = y, x = t^2", [0.0, 4.0]), "y", |t| 2.0 * t);
}

#[test]
fn sliders_and_handles_change_the_solution_but_not_the_range() {
    let session = &mut Session::default();
    let first = PlotQuery {
        problem: Problem::from_text("x'' = -k x"),
        ..PlotQuery::default()
    };
    let changed = PlotQuery {
        sliders: vec![("k".into(), 4.0)],
        moved: vec![("x'(0)".into(), 6.0)],
        ..first.clone()
    };
    let [first, changed] = [first, changed].map(|it| ask(session, it).picture.unwrap());
    assert_graph(&first, "x", f64::cos);
    assert_graph(&changed, "x", |t| (2.0 * t).cos() + 3.0 * (2.0 * t).sin());
    assert_eq!(first.range, changed.range);
}

#[test]
fn a_pole_that_only_the_scalar_equation_has_is_in_view() {
    for system in ["[[1/x, x+1], [1, 0]]", "[[x, x+1], [2, -x]]"] {
        let picture = picture(PlotQuery {
            problem: Problem::from_text(system),
            ..PlotQuery::default()
        });
        let added = picture.added.expect(system);
        assert!(matches!(added.points[..], [pole] if (pole + 1.0).abs() < 1e-9));
        assert!(added.branches[1][0].1 > 1000.0);
    }
}

#[test]
fn every_differential_example_with_numbers_gets_a_plot() {
    for id in EXAMPLES.iter().map(|it| it.id) {
        let problem = example(id);
        let is_differential = crate::read::read(&problem)
            .unwrap()
            .system
            .operator
            .step()
            .is_none();
        let has_numbers = problem.modulus.is_none() && !["general-two", "kirchhoff"].contains(&id);
        let query = PlotQuery {
            problem,
            ..PlotQuery::default()
        };
        let picture = ask(&mut Session::default(), query).picture;
        assert_eq!(picture.is_ok(), is_differential && has_numbers, "{id}");
        for Picture { points, ends, .. } in picture.into_iter() {
            assert!(
                points.len() > 100 && ends.iter().all(|it| it.is_pole),
                "{id}: {ends:?}"
            );
        }
    }
}
