use super::solving::{are_equal, closed_form};
use super::*;
use crate::protocol::homework::{Asked, HomeworkNumber};
use crate::teach::homework::Homework;
use expect_test::expect;

fn all(seeds: u32) -> impl Iterator<Item = Homework> {
    let numbers = move |is_forced| (1..=seeds).map(move |seed| HomeworkNumber { is_forced, seed });
    numbers(false).chain(numbers(true)).map(Homework::new)
}

fn verdict(homework: &Homework, asked: Asked, text: &str) -> String {
    match homework.mark(asked, text) {
        Ok(marking) => marking.flaw.unwrap_or("right".into()),
        Err(error) => error.to_string(),
    }
}

#[test]
fn the_answers_are_what_the_solver_finds_and_are_marked_right() {
    for homework in all(15) {
        let text = homework.text();
        let reading = read_problem(&Problem::from_text(&text));
        let stated = read_problem(&Problem::from_text(homework.answer(Asked::Equation)));
        let found = solve(&reading, Method::Cvm);
        let numbers = |row: &[Fraction]| Vec::from_iter(row.iter().map(Fraction::as_number));
        let coefficients = &found.uncoupling().equations[0].coefficients;
        assert_eq!(
            numbers(coefficients),
            numbers(stated.system.matrix.row(1)),
            "{text}"
        );
        for (asked, value) in [Asked::First, Asked::Second]
            .into_iter()
            .zip(closed_form(&reading))
        {
            assert!(
                are_equal(&homework.answer(asked), &value),
                "{text}: {value}"
            );
            assert_eq!(verdict(&homework, asked, &value), "right", "{text}");
        }
        let rhs = crate::write::Naming(&reading).value(&found.uncoupling().equations[0].rhs);
        let equation = homework.answer(Asked::Equation);
        assert!(
            are_equal(equation.split_once('=').unwrap().1, &rhs.to_string()),
            "{text}"
        );
        for asked in Asked::ALL {
            let answer = homework.answer(asked);
            assert_eq!(verdict(&homework, asked, &answer), "right", "{text}");
            assert_ne!(
                verdict(&homework, asked, &(answer + " + 1")),
                "right",
                "{text}"
            );
        }
    }
}

/// Links name a problem by its seed. If this fails, links that people hold would change.
#[test]
fn a_seed_always_gives_the_same_problem() {
    let line = |it: Homework| it.text().replace('\n', ", ") + "\n";
    expect![[r#"
        x' = -3x + y, y' = -4x + 2y, x(0) = 3, y(0) = 6
        x' = 2y, y' = -2x, x(0) = 2, y(0) = -2
        x' = 2x - 2y, y' = 8x - 6y, x(0) = -2, y(0) = -6
        x' = x - 2y + 2e^(-2t), y' = 4x - 5y, x(0) = 0, y(0) = 2
        x' = 2x - 2y - e^(-t), y' = 5x - 4y, x(0) = -5, y(0) = -6
        x' = -2x + y + 9e^(-2t), y' = -9x + 4y, x(0) = -5, y(0) = -5
    "#]]
    .assert_eq(&all(3).map(line).collect::<String>());
}

#[test]
fn hints_lead_to_the_answers() {
    let homework = Homework::new(HomeworkNumber {
        is_forced: true,
        seed: 2,
    });
    let lines = Asked::ALL.map(|it| {
        format!(
            "{}\n=> {}\n",
            homework.hints(it).join("\n"),
            homework.answer(it)
        )
    });
    expect![[r#"
        Differentiate the first equation, and use the second to replace y′.
        The forcing term is differentiated too.
        To remove y, use the first equation again: `-2y = x' - 2x + e^(-t)`.
        => x'' + 2x' + 2x = -3e^(-t)
        Keep only the terms in x, and try `x = e^(r t)`.
        Solve `r^2 + 2r + 2 = 0`.
        => -1 + i, -1 - i
        A pair of complex roots gives `C1 e^(-t) cos(t) + C2 e^(-t) sin(t)`.
        Add a particular solution: try `K e^(-t)`.
        Two values fix the constants: `x(0) = -5`, and from the first equation `x'(0) = 1`.
        => -2e^(-t) cos(t) - 4e^(-t) sin(t) - 3e^(-t)
        Nothing more has to be integrated: the first equation gives y.
        Put your x into `-2y = x' - 2x + e^(-t)`.
        => -e^(-t) cos(t) - 7e^(-t) sin(t) - 5e^(-t)
    "#]]
    .assert_eq(&lines.concat());
}

#[test]
fn an_answer_may_take_any_form_and_a_wrong_one_is_told_why() {
    use Asked::*;
    let homework = Homework::new(HomeworkNumber {
        is_forced: true,
        seed: 2,
    });
    for (asked, text, expected) in [
        (Equation, "2x''(t) = -4x'(t) - 4x(t) - 6/exp(t)", "right"),
        (Equation, "x'' + 2x' + 2x = 0", "but not the rest"),
        (Equation, "x'' + 2x' + 3x = -3e^(-t)", "not that in x."),
        (Equation, "x'' + t x' + 2x = -3e^(-t)", "not that in x′"),
        (Equation, "x'' + 2x' = y", "should not hold `y`"),
        (Equation, "x' = 2x", "of order 2"),
        (Equation, "x'' + 2x' + (2x = 0", "in your answer"),
        (Roots, "r = -1 ± i", "right"),
        (Roots, "r1 = (-2 + sqrt(-4))/2 and r2 = -1 - i", "right"),
        (Roots, "-1 + i", "there is another"),
        (Roots, "1 +- i", "Neither"),
        (Roots, "-1 - i, 2", "not the second"),
        (Roots, "1, 2, 3", "only two"),
        (Roots, "1,", "missing"),
        (First, "x(t) = -(3 + 2cos(t) + 4sin(t))/e^t", "right"),
        (
            First,
            "e^(-t) (C1 cos(t) + C2 sin(t) - 3)",
            "fix the constants",
        ),
        (First, "e^(-t) (cos(t) - 3)", "other constants"),
        (First, "-5e^(-t) cos(t)", "does not solve"),
        (First, "-5e^2t", "in parentheses"),
        (First, "1/0", "in your answer"),
        (Second, "-6e^(-t)", "first equation"),
    ] {
        let found = verdict(&homework, asked, text);
        assert!(
            found.contains(expected) && (found == "right") == (expected == "right"),
            "{text}: {found}"
        );
    }
}
