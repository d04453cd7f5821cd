//! Flags, JSON keys, exit statuses and messages.

use super::{items, json, orders, printed, refusal, uncouple};
use serde_json::json as literal;

const SMALL: &str = "[[x,x+1],[2,-x]]";
const DIAGONAL: &str = "[[x,0],[0,1]]";

#[test]
fn the_json_has_its_promised_keys() {
    let result = json(SMALL, &["--method", "dbz", "--steps"]);
    let promised = literal!({
        "version": 1, "method": "dbz", "variable": "x", "parameters": [], "functions": [], "modulus": null,
        "size": 2, "roles": {"x": "variable", "y1": "unknown", "y2": "unknown"}, "values": {}, "operator": "derivative",
        "unknowns": ["y1", "y2"], "assumptions": [], "notes": [],
        "blocks": [{"order": 2, "coefficients": ["(x^3+3*x^2+4*x+3)/(x+1)", "1/(x+1)"], "name": "y1", "degree": 3}],
        "transformation": [["1", "0"], ["x", "x+1"]],
        "shapes": ["I"],
        "steps": [
            {"phase": "I", "operation": "scale", "row": 2, "other": 2, "factor": "x+1", "degree": 2},
            {"phase": "I", "operation": "add", "row": 2, "other": 1, "factor": "x", "degree": 3},
        ],
    });
    assert_eq!(result, promised);
}

#[test]
fn the_optional_parts_appear_on_request() {
    let result = json(
        SMALL,
        &[
            "--method=az",
            "--rhs=[1,0]",
            "--inverse",
            "--singularities",
            "--form=cleared",
        ],
    );
    assert_eq!(result["shift"], literal!(["0", "1"]));
    assert_eq!(result["blocks"][0]["rhs"], "(x^2+x-1)/(x+1)");
    assert_eq!(
        result["blocks"][0]["cleared"],
        literal!({"coefficients": ["-x^3-3*x^2-4*x-3", "-1", "x+1"], "rhs": "x^2+x-1"})
    );
    assert_eq!(
        result["blocks"][0]["singularities"],
        literal!({"constant": "1", "original": "1", "apparent": "x+1"})
    );
    assert_eq!(
        result["inverse"][1],
        literal!({"coefficients": ["-x/(x+1)", "1/(x+1)"], "offset": "-1/(x+1)"})
    );
    assert_eq!(result["beta"][0], literal!(["x", "1"]));
    assert_eq!(result["lower"], literal!([["1", "0"], ["x", "1"]]));
    assert_eq!(result["upper"], literal!([["1", "0"], ["0", "x+1"]]));
}

#[test]
fn the_method_follows_from_the_flags() {
    for (arguments, method, blocks) in [
        (&[][..], "hybrid", &[1, 1][..]),
        (&["--steps"], "dbz", &[1, 1]),
        (&["--vector", "[1,x]"], "cvm", &[2]),
        (
            &["--vector", "random", "--seed", "5", "--threads", "2"],
            "cvm",
            &[2],
        ),
        (
            &[
                "--method",
                "cvm",
                "--construction",
                "balanced",
                "--solver",
                "storjohann",
            ],
            "cvm",
            &[2],
        ),
        (&["--unknown", "y2"], "hybrid", &[1]),
        (&["--method", "az"], "az", &[1]),
    ] {
        let result = json(DIAGONAL, arguments);
        assert_eq!(
            (&result["method"], &orders(&result)[..]),
            (&literal!(method), blocks),
            "{arguments:?}"
        );
    }
}

#[test]
fn a_search_lists_the_vectors_it_tried() {
    let result = json(DIAGONAL, &["--vector", "search"]);
    assert_eq!(
        items(&result["trials"]),
        [
            literal!({"vector": ["1", "0"], "order": 1}),
            literal!({"vector": ["1", "1"], "order": 2})
        ]
    );
}

#[test]
fn the_text_names_the_variable_and_shows_the_steps() {
    let text = printed("[[0,1,0],[t,0,0],[1,t,1/t]]", &["--steps"]);
    for expected in [
        "variable t",
        "phase III: rotate z3 moves to place 1",
        "restart",
        "\nz''' = ",
    ] {
        assert!(text.contains(expected), "{expected} is not in\n{text}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause_and_place() {
    for (input, arguments, words) in [
        (
            "[[1, x +], [0, 1]]",
            &[][..],
            &["entry (1, 2)", "line 1"][..],
        ),
        ("[[1, x], [2]]", &[], &["row"]),
        (
            "[[1, 0],\n [0, 1/(x-x)]]",
            &[],
            &["zero", "entry (2, 2)", "line 2"],
        ),
        (
            "[[1/(7x+14)]]",
            &["--modulus", "7"],
            &["modulo 7", "entry (1, 1)"],
        ),
        ("[[x]]", &["--modulus", "91"], &["prime", "modulus"]),
        (
            "[[x]]",
            &["--modulus", "99999999999999999999999"],
            &["modulus"],
        ),
        ("[[9^9^9]]", &[], &["limit"]),
        (
            DIAGONAL,
            &["--vector", "[1,0]"],
            &["not cyclic", "order 1", "the vector"],
        ),
        (DIAGONAL, &["--vector", "[0,0]"], &["not cyclic", "zero"]),
        (DIAGONAL, &["--vector", "[1,0,0]"], &["the vector"]),
        (DIAGONAL, &["--rhs", "[1]"], &["right-hand side"]),
        (DIAGONAL, &["--unknown", "3"], &["unknown"]),
        ("", &["no such file.m"], &["no such file.m"]),
    ] {
        let message = refusal(input, arguments);
        assert!(
            words.iter().all(|word| message.contains(word)),
            "{words:?} are not all in\n{message}"
        );
    }
}

#[test]
fn wrong_usage_has_status_two() {
    for arguments in [
        &["--method", "gauss"][..],
        &["--set", "eps"],
        &["--threads", "0"],
        &["--method", "dbz", "--vector", "search"],
        &["--method", "az", "--solver", "naive"],
        &["--unknown", "1", "--vector", "search"],
    ] {
        let output = uncouple(SMALL, arguments);
        assert_eq!(
            (output.status.code(), output.stdout.len()),
            (Some(2), 0),
            "{arguments:?}"
        );
    }
}

#[test]
fn the_operator_flag_is_for_a_bare_matrix() {
    let shifted = json("[[n, 1], [1, 0]]", &["--operator", "shift", "--unknown=y1"]);
    assert_eq!(shifted["operator"], "shift");
    assert_eq!(shifted["blocks"][0]["coefficients"], literal!(["1", "n+1"]));
    let scaled = json("[[x, 1], [1, 0]]", &["--operator=q-shift", "--set=q=2"]);
    assert_eq!(scaled["blocks"][0]["coefficients"], literal!(["1", "2*x"]));
    assert!(refusal("y' = y", &["--operator=shift"]).contains("equations show their own"));
}
