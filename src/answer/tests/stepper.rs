use super::*;
use crate::base::markup::Markup;
use crate::base::problem::Source;
use crate::teach::tests::exercises::OPERATORS;
use std::cell::RefCell;

const TWO_UNKNOWNS: &str = "[[x, x+1], [2, -x]]";
const METHODS: [Stepped; 3] = [Stepped::Dbz, Stepped::Az, Stepped::Cvm];

fn looked_at(system: &str, method: Stepped, step: usize, aspect: Aspect) -> FrameQuery {
    FrameQuery {
        aspect,
        ..frame(&Problem::from_text(system), method, step)
    }
}

pub fn view(system: &str, method: Stepped, step: usize, aspect: Aspect) -> FrameView {
    ask(
        &mut Session::default(),
        looked_at(system, method, step, aspect),
    )
}

pub fn lines(pane: &Pane) -> Vec<String> {
    let PaneContent::Equations(lines) = &pane.content else {
        panic!("{} holds no equations", pane.title);
    };
    lines.iter().map(|line| characters(&line.formula)).collect()
}

/// The arithmetic of an entry.
pub fn working(query: FrameQuery, index: usize) -> Vec<String> {
    let session = &mut Session::default();
    let view = ask(session, query.clone());
    let opened = open(session, query, &current(&view).cells[index].entry);
    Vec::from_iter(
        opened
            .working
            .iter()
            .map(|it| format!("{}: {}", it.label, characters(&it.formula))),
    )
}

/// Calls `check` with each step of each example, from a worker that holds the whole run.
fn for_every_step(methods: &[Stepped], mut check: impl FnMut(&FrameQuery, FrameView)) {
    let mut session = Session::default();
    for (example, method) in EXAMPLES
        .iter()
        .flat_map(|it| methods.iter().map(move |method| (it, *method)))
    {
        let problem = example.problem();
        for step in 0..=ask(&mut session, frame(&problem, method, 0).trace).last_step() {
            let query = frame(&problem, method, step);
            check(&query, ask(&mut session, query.clone()));
        }
    }
}

#[test]
fn every_step_leaves_its_target_as_it_says() {
    let one = Some(Markup::literal("<mn>1</mn>"));
    for_every_step(&METHODS[..2], |query, view| {
        let Some(line) = view.listing.current else {
            return assert_eq!(query.step, 0);
        };
        let find = |pane: usize, role| {
            let mut cells = view.panes[pane].matrix().unwrap().cells.iter();
            cells.find(|cell| cell.role == role).map(|cell| &cell.entry)
        };
        let target = find(1, CellRole::Target).unwrap();
        let as_promised = match find(1, CellRole::Lever) {
            Some(lever) => target.zero && lever.mathml == one,
            None if view.listing.lines[line].text.contains("swap") => !target.zero,
            None => target.mathml == one,
        };
        assert!(
            as_promised && !find(0, CellRole::Target).unwrap().zero,
            "{query:?}"
        );
    });
}

#[test]
fn a_place_has_one_room_throughout_a_run_and_every_entry_fits_it() {
    let mut rooms = Vec::new();
    for_every_step(&METHODS, |query, view| {
        let cells = &current(&view).cells;
        if query.step == 0 {
            rooms = cells.iter().map(|cell| cell.room).collect();
        }
        for (cell, room) in cells.iter().zip(&rooms) {
            assert!(
                cell.room == *room && cell.entry.width <= room.width,
                "{query:?}"
            );
        }
    });
}

#[test]
fn the_beginning_of_a_run_shows_what_the_whole_run_does() {
    let without_rooms = |mut view: FrameView| {
        for pane in &mut view.panes {
            if let PaneContent::Matrix(matrix) = &mut pane.content {
                matrix
                    .cells
                    .iter_mut()
                    .for_each(|cell| cell.room = Room::UNBOUNDED);
            }
        }
        view
    };
    let mut early = Session::default();
    for_every_step(&METHODS, |query, view| {
        assert_eq!(
            without_rooms(ask(&mut early, query.clone())),
            without_rooms(view),
            "{query:?}"
        );
    });
}

#[test]
fn a_step_costs_only_the_pivots_that_lead_to_it() {
    let (mut session, pivots) = (Session::default(), RefCell::new(0));
    let count = |progress: Progress| {
        *pivots.borrow_mut() += usize::from(progress.stage == "pivoting");
        ControlFlow::Continue(())
    };
    for (step, made) in [(0, 0), (3, 3), (4, 4), (2, 4)] {
        let request = frame(&example("blow-up"), Stepped::Dbz, step).into();
        session.answer(&request, &count, &|_, _| {}).unwrap();
        assert_eq!(*pivots.borrow(), made);
    }
}

#[test]
fn the_moments_that_are_streamed_make_the_outline() {
    for method in METHODS {
        let streamed = RefCell::new(Vec::new());
        let stream = |step: usize, moment| {
            streamed.borrow_mut().truncate(step);
            streamed.borrow_mut().push(moment);
        };
        let request = TraceQuery::new(example("restart"), method).into();
        let reply =
            Session::default().answer(&request, &|_: Progress| ControlFlow::Continue(()), &stream);
        assert_eq!(
            *streamed.borrow(),
            TraceQuery::answer(reply.unwrap()).unwrap().moments
        );
    }
}

#[test]
fn an_entry_opens_to_its_arithmetic() {
    assert_eq!(
        working(
            looked_at("[[x, 1], [2, -x]]", Stepped::Dbz, 1, Aspect::Matrix),
            2
        ),
        [
            "Before: 2",
            "Row operation, with entry (1, 1): 2+x⋅x=x2+2",
            "Derivative of the factor: (x2+2)+1=x2+3",
            "Column operation, with entry (2, 2): (x2+3)−x⋅0=x2+3",
            "After: x2+3",
        ]
    );
    let swapped = frame(&example("swap"), Stepped::Dbz, 1);
    assert_eq!(
        working(swapped, 1),
        ["Before: 0", "After: it was entry (1, 3): 1"]
    );
    let rotated = frame(&example("restart"), Stepped::Dbz, 2);
    assert_eq!(
        working(rotated, 1),
        ["Before: 1", "After: it was entry (3, 1): 1"]
    );
    let forced = Problem {
        rhs: Some(Source::Text("[x, 3]".into())),
        ..Problem::from_text("[[0, 2], [x, 0]]")
    };
    assert_eq!(
        working(frame(&forced, Stepped::Dbz, 1), 5),
        ["Before: 3", "Row operation: 2⋅3=6", "After: 6"]
    );
    assert_eq!(
        working(frame(&example("swap"), Stepped::Cvm, 4), 6)[2],
        "Plus the row above, times the system’s column: 1+x⋅x+1⋅0=x2+1"
    );
}

#[test]
fn each_part_shows_the_term_that_it_adds() {
    let term = |part| {
        characters(
            &view("[[x, 1], [2, 3]]", Stepped::Dbz, 1, Aspect::Part(part))
                .term
                .unwrap(),
        )
    };
    assert_eq!(term(PivotPart::First), "Row 2 gainsx⋅(x,1)=(x2,x)");
    assert_eq!(term(PivotPart::Second), "Entry (2, 1) gains(x)′=1");
    assert_eq!(
        term(PivotPart::Third),
        "Column 1 gains(−x)⋅(1,x+3)=(−x,−x2−3x)"
    );
}

#[test]
fn as_equations_an_unknown_keeps_its_name_until_it_changes() {
    let step = view(
        "u' = 2v + t w\nv' = u\nw' = v",
        Stepped::Dbz,
        1,
        Aspect::Equations,
    );
    assert_eq!(lines(&step.panes[0]), ["u′=2v+tw", "v′=u", "w′=v"]);
    assert_eq!(
        lines(&step.panes[1]),
        ["u′=z2+tw", "z2′=2u", "w′=12z2", "z2=2v"]
    );
    assert_eq!(characters(&step.change), "z2←2v");
    assert!(
        step.reason
            .contains("equation for u′, the coefficient of v"),
        "{}",
        step.reason
    );
}

#[test]
fn cvm_differentiates_substitutes_and_finds_the_relation() {
    let change = |step| {
        characters(
            &view(
                "u' = t u + v + 1\nv' = 2u - t v",
                Stepped::Cvm,
                step,
                Aspect::Equations,
            )
            .change,
        )
    };
    let expected = [
        "z=u",
        "z′=u′",
        "z′=(tu+v+1)",
        "z″=u+tu′+v′",
        "z″=u+t(tu+v+1)+(2u−tv)",
        "z″=(t2+3)z+t",
    ];
    assert_eq!([0, 1, 2, 3, 4, 5].map(change), expected);
}

#[test]
fn cvm_tries_another_vector_only_where_it_searches() {
    let landmarks = |vector| {
        let query = TraceQuery {
            vector,
            ..TraceQuery::new(example("restart"), Stepped::Cvm)
        };
        let outline = ask(&mut Session::default(), query);
        Vec::from_iter(outline.moments.into_iter().flat_map(|it| it.landmarks))
    };
    assert_eq!(
        landmarks(Vector::Search),
        [Landmark::NotCyclic, Landmark::Done]
    );
    assert_eq!(
        landmarks(Vector::Given("[1, 0, 0]".into())),
        [Landmark::NotCyclic]
    );
    assert_eq!(landmarks(Vector::Random), [Landmark::Done]);
}

#[test]
fn the_rows_of_p_are_labelled_once_they_are_cvm_s() {
    let labels = |step| {
        current(&view(
            TWO_UNKNOWNS,
            Stepped::Dbz,
            step,
            Aspect::Transformation,
        ))
        .labels
        .clone()
    };
    assert_eq!(labels(1), ["u", ""]);
    assert_eq!(labels(2), ["u", "δ(u)"]);
}

#[test]
fn no_degree_passes_the_bound_that_is_drawn_with_it() {
    let mut random = fastrand::Rng::with_seed(3);
    let entries = [
        "0",
        "0",
        "1",
        "x",
        "x^2-2",
        "1/x",
        "(x+3)/(x-1)",
        "2/(x^2+1)",
    ];
    let mut bounded = 0;
    for operator in OPERATORS.into_iter().cycle().take(90) {
        let mut row = || {
            format!(
                "[{}]",
                [(); 4].map(|()| random.choice(entries).unwrap()).join(",")
            )
        };
        let system = format!("[{}]", [(); 4].map(|()| row()).join(","));
        let outline = ask(
            &mut Session::default(),
            TraceQuery::new(
                Problem {
                    operator: Some(operator),
                    ..Problem::from_text(&system)
                },
                Stepped::Dbz,
            ),
        );
        for (degree, bounds) in outline
            .moments
            .iter()
            .filter_map(|it| Some((it.degree, it.bounds?)))
        {
            assert!(
                degree as f64 <= bounds.quadratic && bounds.quadratic <= bounds.naive,
                "{system}"
            );
            bounded += 1;
        }
    }
    assert!(bounded > 100);
}
