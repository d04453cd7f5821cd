use super::*;
use crate::base::error::ErrorKind;
use crate::gallery::EXAMPLES;
use crate::methods::gauge::Pivot;
use crate::poly::dot;
use crate::write::Naming;

struct Run {
    reading: Arc<Reading>,
    trace: Trace,
}

impl Run {
    fn value(&self, text: &str) -> Fraction {
        self.reading.scalar(text).unwrap()
    }

    fn shapes(&self) -> String {
        let names: Vec<_> = self
            .trace
            .milestones()
            .iter()
            .map(|it| it.1.shape.name())
            .collect();
        names.join(" ")
    }

    /// The first unknown's first terms, computed from the system and Y(`start`).
    fn terms(&self, start: usize, first: &[&str], count: usize) -> Vec<Fraction> {
        let naming = Naming(&self.reading);
        let mut state = Vec::from_iter(first.iter().map(|it| self.value(it)));
        let term = |n: usize| {
            let at = |entry| {
                let text = naming.value(entry).to_string();
                self.value(&text.replace('n', &format!("({n})")))
            };
            let rows = self.reading.system.matrix.rows();
            let next = rows.map(|row| dot(&Vec::from_iter(row.iter().map(at)), &state));
            let next = next.collect();
            std::mem::replace(&mut state, next).remove(0)
        };
        (start..start + count).map(term).collect()
    }

    /// DBZ gives the one equation z⁽ᵏ⁾ = c₀·z + c₁·z′ + ….
    fn gives(&self, coefficients: &[&str]) {
        let expected: Vec<_> = coefficients.iter().map(|text| self.value(text)).collect();
        assert_eq!(orders(&self.trace.result), [expected.len()]);
        assert_eq!(
            self.trace.result.uncoupling().equations[0].coefficients,
            expected
        );
    }
}

fn check_claim(id: &str, run: &Run) {
    let (reading, trace) = (&run.reading, &run.trace);
    let steps = trace.steps();
    match id {
        "first-view" => {
            assert_eq!(steps.len(), 2);
            run.gives(&["t^2+7", "0"]);
        }
        "generic" => {
            assert_eq!((&*run.shapes(), degree(&trace.result)), ("I", 6));
            assert_eq!(
                solve(reading, Method::Cvm).uncoupling().equations[0].coefficients,
                trace.result.uncoupling().equations[0].coefficients
            );
        }
        "two-unknowns" => {
            assert_eq!(steps.len(), 2);
            assert_eq!(trace.frame(1).matrix[(1, 1)], run.value("-x + 1/(x+1)"));
        }
        "swap" => assert!(
            reading.system.matrix[(0, 1)].is_zero() && matches!(steps[0].pivot, Pivot::Swap { .. })
        ),
        "split" => assert_eq!(
            (steps.len(), &*run.shapes(), orders(&trace.result)),
            (1, "I II I", vec![2, 1])
        ),
        "restart" => assert_eq!(run.shapes(), "I II III I"),
        "three-restarts" => {
            let grown = trace
                .milestones()
                .iter()
                .filter(|it| it.1.shape.name() == "I");
            assert_eq!(
                grown.map(|it| it.1.block.order).collect::<Vec<_>>(),
                [1, 2, 3, 4]
            );
        }
        "airy" => {
            assert_eq!(steps.len(), 1);
            run.gives(&["x", "0"]);
        }
        "airy-products" => run.gives(&["2", "4x", "0"]),
        "bessel" => run.gives(&["nu^2/x^2 - 1", "-1/x"]),
        "legendre" => run.gives(&["-nu*(nu+1)/(1-x^2)", "2x/(1-x^2)"]),
        "gauss" => run.gives(&["a*b/(x*(1-x))", "((a+b+1)*x - c)/(x*(1-x))"]),
        "picard-fuchs" => run.gives(&["(1/2)*(1/2)/(x*(1-x))", "((1/2+1/2+1)*x - 1)/(x*(1-x))"]),
        // r⁴ + 4r² + 3 = (r² + 1)(r² + 3)
        "springs" => run.gives(&["-3", "0", "-4", "0"]),
        "decay-chain" | "feynman" => assert_eq!(restarts(trace), 2),
        "circuit" => {
            run.gives(&["-1", "-1"]);
            assert_eq!(trace.result.uncoupling().equations[0].rhs, run.value("t"));
        }
        "quadratic-growth" => {
            let rows = steps.chunk_by(|first, second| first.reason.block == second.reason.block);
            assert_eq!(
                rows.map(|row| row[row.len() - 1].degree)
                    .collect::<Vec<_>>(),
                [3, 6, 10, 15]
            );
        }
        "blow-up" => {
            assert_eq!(
                (
                    restarts(trace),
                    degree(&trace.result),
                    reading.system.bounds().unwrap().hybrid()
                ),
                (4, 725, 51)
            );
            assert!(degree(&solve(reading, Method::Hybrid)) <= 51);
        }
        "cascade" => {
            let cascade = solve(reading, Method::Cascade);
            let blocks = cascade.uncoupling().blocks.iter();
            let drivers = Vec::from_iter(blocks.map(|it| it.drivers.len()));
            assert_eq!(orders(&trace.result), [5]);
            assert_eq!((orders(&cascade).len(), degree(&cascade)), (4, 1));
            assert_eq!(drivers, [0, 1, 1, 2]);
        }
        "characteristic-two" => {
            assert_eq!(steps[0].pivot.factor(), Some(&run.value("x^2+1")));
            let [before, after] = trace.frame(0).parts(&steps[0].pivot);
            assert_eq!(before, after);
        }
        "no-cyclic-vector" => {
            let refusal = reading.solve(&by(Method::Cvm)).unwrap_err();
            assert_eq!(
                (refusal.kind(), orders(&trace.result)),
                (ErrorKind::NotCyclic, vec![1, 1, 1])
            );
            // Over Q the same matrix has a cyclic vector, so the prime is to blame.
            let over_rationals =
                read_problem(&Problem::from_text(Example::find(id).unwrap().system));
            assert_eq!(orders(&solve(&over_rationals, Method::Cvm)), [3]);
        }
        "driven-oscillator" => {
            run.gives(&["-k", "-c"]);
            assert!(reading.system.is_rational());
            assert_eq!(
                trace.result.uncoupling().equations[0].rhs,
                run.value("-F w sin(w t)")
            );
        }
        "general-two" => {
            run.gives(&["a' - a d + b c - a b'/b", "a + d + b'/b"]);
            assert_eq!(trace.result.assumptions, [run.value("b")]);
        }
        "landau-zener" => {
            run.gives(&["-g^2 - v^2 t^2 - i v", "0"]);
            let mut factors = steps.iter().filter_map(|step| step.pivot.factor());
            assert!(factors.any(|it| reading.system.operator.apply(it) == run.value("-i v")));
        }
        "kirchhoff" => {
            run.gives(&["-1/(L C)", "-1/(R C)"]);
            assert!(
                reading
                    .eliminated
                    .iter()
                    .map(|it| &it.name)
                    .eq(["i2", "i3"])
            );
        }
        "fibonacci-lucas" => {
            assert_eq!(steps.len(), 2);
            run.gives(&["1", "1"]);
        }
        "dominoes" => run.gives(&["-1", "0", "4", "0"]),
        "apery" => {
            let own = reading.solve(&by(Method::Az)).unwrap();
            assert_eq!(
                own.uncoupling().equations[0].coefficients,
                ["-n^3/(n+1)^3", "(2n+1)(17n^2+17n+5)/(n+1)^3"].map(|it| run.value(it))
            );
            assert_eq!(
                run.terms(1, &["1", "0", "0"], 4),
                ["1", "5", "73", "1445"].map(|it| run.value(it))
            );
        }
        "rogers-ramanujan" => {
            assert_eq!(steps.len(), 1);
            run.gives(&["1/(q x)", "-1/(q x)"]);
        }
        _ => panic!("what {id} says to watch has no test"),
    }
}

#[test]
fn every_example_shows_what_it_says() {
    for example in EXAMPLES {
        println!("{}", example.id);
        let reading = read_problem(&example.problem());
        let trace = reading.trace(Method::Dbz);
        check_claim(example.id, &Run { reading, trace });
    }
}

#[test]
fn the_docs_list_the_examples() {
    let group = |examples: &[Example]| {
        let row = |example: &Example| {
            let Example { title, watch, .. } = example;
            let system = example.system.replace('\n', "`, `");
            let modulus = example
                .modulus
                .map(|prime| format!(" modulo {prime}"))
                .unwrap_or_default();
            format!("| {title} | `{system}`{modulus} | {watch} |\n")
        };
        let rows: String = examples.iter().map(row).collect();
        format!(
            "\n## {}\n\n| Example | System | What to watch |\n| --- | --- | --- |\n{rows}",
            examples[0].group
        )
    };
    let tables: String = EXAMPLES
        .chunk_by(|first, second| first.group == second.group)
        .map(group)
        .collect();
    let docs = include_str!("../../../docs/gallery.md");
    assert!(
        docs.ends_with(&tables),
        "docs/gallery.md should end with:\n{tables}"
    );
}
