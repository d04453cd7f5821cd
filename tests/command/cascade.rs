//! The cascade, and the advice to use it.

use super::*;
use fastrand::Rng;
use serde_json::json;
use std::io::{BufRead, BufReader};
use std::path::Path;

fn cascade(input: &str, arguments: &[&str]) -> Json {
    json(input, &[arguments, &["--method=cascade"]].concat())
}

fn names(result: &Json) -> Vec<&str> {
    let blocks = items(&result["blocks"]).iter();
    blocks.map(|it| it["name"].as_str().unwrap()).collect()
}

fn list(entries: impl Iterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(entries).join(","))
}

/// The cascade of a matrix, once `check_result.py` has accepted it. That takes the `shared` flags too.
fn checked(matrix: &str, shared: &[&str], own: &[&str]) -> Json {
    checked_result(matrix, shared, &[own, &["--method=cascade"]].concat())
}

fn checked_result(matrix: &str, shared: &[&str], own: &[&str]) -> Json {
    let result = json(matrix, &[shared, own].concat());
    let name = format!("{}-{:?}", std::process::id(), std::thread::current().id());
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&file, matrix).unwrap();
    let checker = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/tools/check_result.py");
    let mut python = Command::new("python3");
    python.arg(checker).arg(&file).args(shared);
    let verdict = piped(&mut python, result.to_string().as_bytes());
    std::fs::remove_file(file).unwrap();
    let objection = String::from_utf8_lossy(&verdict.stderr);
    assert!(
        verdict.status.success(),
        "{matrix} {shared:?} {own:?}: {objection}"
    );
    result
}

/// Never zero.
fn entry(parameter: &str, random: &mut Rng) -> String {
    let [slope, weight, pole] = [(); 3].map(|()| random.u32(1..4));
    match random.u8(..3) {
        0 => format!("{slope}*x-{weight}"),
        1 => format!("({slope}*x+{weight}*{parameter})/(x-{pole})"),
        _ => format!("{weight}*{parameter}/x"),
    }
}

/// With full diagonal blocks of these sizes, and its unknowns shuffled. The block in the place
/// `degenerate` has equal entries, so that no unit vector has an order above 2 in it.
fn block_triangular(
    sizes: &[usize],
    degenerate: Option<usize>,
    parameter: &str,
    random: &mut Rng,
) -> String {
    let mut blocks =
        Vec::from_iter((sizes.iter().enumerate()).flat_map(|(place, &size)| vec![place; size]));
    random.shuffle(&mut blocks);
    list(blocks.iter().map(|&row| {
        list(blocks.iter().map(|&column| {
            if row == column && degenerate == Some(row) {
                "x".to_owned()
            } else if row == column || (column < row && random.bool()) {
                entry(parameter, random)
            } else {
                "0".to_owned()
            }
        }))
    }))
}

#[test]
fn random_block_triangular_systems_pass_the_checker() {
    let mut random = Rng::with_seed(15);
    for round in 0..12 {
        let mut sizes = Vec::from_iter((0..random.usize(2..=4)).map(|_| random.usize(1..=3)));
        let degenerate = (round % 3 == 2).then_some(1);
        sizes[1] = degenerate.map_or(sizes[1], |_| 3);
        let (size, parameter) = (sizes.iter().sum(), ["2", "a"][round % 2]);
        let matrix = block_triangular(&sizes, degenerate, parameter, &mut random);
        let rhs = format!("--rhs={}", list((0..size).map(|_| entry("2", &mut random))));
        let shared = Vec::from_iter((round % 4 < 2).then_some(rhs.as_str()));

        let whole = checked(&matrix, &shared, &["--inverse"]);
        assert_eq!(orders(&whole).iter().sum::<u64>(), size as u64);
        assert!(orders(&whole).iter().all(|&order| order <= 3), "{matrix}");
        assert!(items(&whole["inverse"]).iter().all(Json::is_object));
        let has_new_unknown = names(&whole).iter().any(|name| name.starts_with('z'));
        assert!(degenerate.is_none() || has_new_unknown, "{matrix}");

        let unknown = format!("y{}", random.usize(1..=size));
        let part = checked(&matrix, &shared, &["--unknown", &unknown]);
        assert_eq!(names(&part).last(), Some(&unknown.as_str()));
    }
}

#[test]
fn json_has_the_coupling_and_the_way_back_on_the_new_unknowns() {
    let system = "[[1/x,0,0],[1,0,1],[0,1/x,0]]";
    let result = cascade(system, &["--inverse", "--form=cleared"]);
    assert_eq!(result["method"], "cascade");
    assert_eq!(
        result["blocks"][1],
        json!({
            "order": 2, "name": "y2", "degree": 1,
            "coefficients": ["1/x", "0"], "coupling": ["1/x", "0", "0"],
            "cleared": {"coefficients": ["-1", "0", "x"], "coupling": ["1", "0", "0"], "rhs": "0"},
        })
    );
    assert_eq!(result["blocks"][0]["coupling"], json!(["0", "0", "0"]));
    assert_eq!(
        result["inverse"][2]["coefficients"],
        json!(["-1", "0", "1"])
    );
    assert!(json(system, &[])["blocks"][0].get("coupling").is_none());
    for flags in [
        ["--construction=balanced", "--solver=naive"],
        ["--construction=naive", "--solver=storjohann"],
    ] {
        assert_eq!(cascade(system, &flags), cascade(system, &[]));
    }
}

#[test]
fn one_unknown_takes_only_the_blocks_that_it_needs() {
    let system = "p' = p; q' = t q + 1; r' = p + s; s' = r; w' = r; u = q + r + t";
    for (unknown, expected, their_orders) in [
        ("q", &["q"][..], &[1][..]),
        ("s", &["p", "s"], &[1, 2]),
        ("w", &["p", "r", "w"], &[1, 2, 1]),
        ("u", &["p", "u"], &[1, 3]),
    ] {
        let result = cascade(system, &["--unknown", unknown]);
        assert_eq!(names(&result), expected);
        assert_eq!(orders(&result), their_orders);
        // Eliminating the driving unknowns leads to the unknown's own equation.
        let text = printed(system, &["--method=cascade", "--unknown", unknown]);
        let equation = |input| json(input, &["--unknown", unknown])["blocks"].clone();
        let [again, direct] = [&text, system].map(equation);
        assert_eq!(again[0]["coefficients"], direct[0]["coefficients"]);
        assert!(again[0]["rhs"].is_null() || again[0]["rhs"] == direct[0]["rhs"]);
    }
}

#[test]
fn a_typed_unknown_stays_with_its_derivatives() {
    let result = cascade("x'' = x' + y; y'' = -1", &[]);
    assert_eq!(
        (names(&result), orders(&result)),
        (vec!["y", "x"], vec![2, 2])
    );
    assert_eq!(orders(&cascade("x' = y; x = sin(t)", &[])), [0, 0]);
}

#[test]
fn a_driven_equation_claims_nothing_of_its_right_hand_side() {
    // y1 = 1/x, so y2 has a logarithm although 1 and x² solve its homogeneous equation.
    let system = "y1' = -y1/x; x y2'' - y2' = y1 + 1";
    let result = cascade(system, &["--series=3", "--at=1"]);
    let driven = &result["local"][1];
    assert_eq!(driven["singular_points"][0]["kind"], "regular");
    assert_eq!(
        (items(&driven["basis"]).len(), &driven["particular"]),
        (2, &Json::Null)
    );
    assert_eq!(
        cascade(system, &["--solve"])["solution"],
        json(system, &["--solve"])["solution"]
    );
}

fn advice(input: &str, arguments: &[&str]) -> String {
    let output = uncouple(input, arguments);
    assert!(output.status.success() && output.stdout.starts_with(b"# uncouple: "));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn the_cascade_is_advised_only_where_it_may_be_far_smaller() {
    // Its degrees are high, but with so few terms every method is quick.
    let chain = "p' = 0; q' = m p; r' = m q; s' = m r; w' = m s".replace('m', "(a*b*x)^50");
    for flags in [
        "--method=hybrid",
        "--method=cvm",
        "--method=dbz",
        "--unknown=w",
        "--solve",
    ] {
        let note = advice(&chain, &[flags]);
        assert!(
            note.contains("up to 5") && note.contains("use --method cascade"),
            "{note}"
        );
    }
    for flags in [
        "--method=cascade",
        "--unknown=p",
        "--method=az",
        "--set=a=1 --set=b=1",
    ] {
        assert_eq!(advice(&chain, &Vec::from_iter(flags.split(' '))), "");
    }
    assert!(!advice(&chain, &[]).contains("--no-transformation"));
    let note = String::from_utf8(uncouple(&chain, &["--format=json"]).stderr).unwrap();
    assert!(note.contains("or at least --no-transformation"));
    assert_eq!(advice(&chain.replace("p' = 0", "p' = w"), &[]), "");
    assert_eq!(advice("[[x,0,0],[a,1,0],[1,x,b]]", &[]), "");
}

#[test]
fn the_advice_comes_before_the_work() {
    let matrix = block_triangular(&[2; 15], None, "(a+b+c)", &mut Rng::with_seed(1));
    let mut command = Command::new(env!("CARGO_BIN_EXE_uncouple"));
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(matrix.as_bytes())
        .unwrap();
    let note = BufReader::new(child.stderr.take().unwrap()).lines().next();
    let is_working = child.try_wait().unwrap().is_none();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(is_working && note.unwrap().unwrap().contains("15 blocks"));
}

/// The file, if the setting names its folder.
fn published(setting: &str, name: &str) -> Option<String> {
    let Some(folder) = std::env::var_os(setting) else {
        eprintln!("skipped: {setting} names no folder of published systems");
        return None;
    };
    Some(std::fs::read_to_string(Path::new(&folder).join(name)).unwrap())
}

fn is_advised(text: &str, variable: &str) -> bool {
    let system = uncouple::Input::new(text)
        .variable(variable)
        .read()
        .unwrap();
    system.cascade_advice(&uncouple::Options::new()).is_some()
}

#[test]
fn published_systems_fall_into_their_blocks() {
    let (small, large) = ("UNCOUPLE_SYSTEMS", "UNCOUPLE_LARGE_SYSTEMS");

    for (setting, name, variable, blocks) in [
        (small, "fuchsia_lee_3.m", "x", 17),
        (small, "initial_ladder.m", "x", 19),
        (large, "initial_tenniscourt.m", "x", 32),
        (large, "line_triangle.txt", "s", 7),
        (large, "line_sunrise.txt", "s", 4),
    ] {
        let Some(mut text) = published(setting, name) else {
            continue;
        };
        assert!(is_advised(&text, variable), "{name}");
        if name.ends_with(".txt") {
            text = nested(&text, 0);
        }
        let result = checked(&text, &[], &["--var", variable, "--inverse"]);
        assert_eq!(orders(&result).len(), blocks, "{name}");
    }
    for name in ["fuchsia_lee_1.m", "fuchsia_git_410.m", "initial_kite.m"] {
        assert!(
            published(small, name).is_none_or(|text| !is_advised(&text, "x")),
            "{name}"
        );
    }
    if let Some(text) = published(large, "fuchsia_pap_1.m") {
        assert!(is_advised(&text, "x"));
        assert_eq!(orders(&cascade(&text, &[])).iter().sum::<u64>(), 74);
    }
}

/// Rows of tab-separated entries from a row and column on, as the checker reads them.
fn nested(text: &str, first: usize) -> String {
    let rows = text.trim().lines().skip(first);
    list(rows.map(|row| list(row.trim().split('\t').skip(first).map(str::to_owned))))
}

#[test]
fn the_sunrise_keeps_all_of_its_parameters() {
    let Some(text) = published("UNCOUPLE_LARGE_SYSTEMS", "line_sunrise.txt") else {
        return;
    };
    let flags = ["--var=s", "--unknown=4"];
    let top = checked_result(&nested(&text, 3), &[], &flags);
    assert_eq!(orders(&top), [4]);
    // Its last unknown has the smallest equation, so the cascade takes that.
    let last = &cascade(&text, &["--var=s"])["blocks"][3];
    assert_eq!(last["coefficients"], top["blocks"][0]["coefficients"]);

    let mut short = json(
        &nested(&text, 3),
        &[&flags[..], &["--no-transformation"]].concat(),
    );
    assert!(short.get("transformation").is_none());
    short["transformation"] = top["transformation"].clone();
    assert_eq!(short, top);
    let whole = json(&text, &["--var=s", "--unknown=7", "--no-transformation"]);
    assert_eq!(orders(&whole), [7]);
}
