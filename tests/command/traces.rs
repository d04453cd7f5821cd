//! DBZ against runs of an independent implementation, pivot by pivot.

use super::{Json, assert_same_values, items, json, orders};

#[test]
fn every_reference_run_matches_step_for_step() {
    assert_runs_match(include_str!("../cases/dbz-traces.json"), "derivative", 14);
}

#[test]
fn so_does_every_reference_run_with_the_shift() {
    assert_runs_match(include_str!("../cases/shift-traces.json"), "shift", 8);
}

fn assert_runs_match(file: &str, operator: &str, count: usize) {
    let runs: Vec<Json> = serde_json::from_str(file).unwrap();
    assert_eq!(runs.len(), count);
    for run in runs {
        let modulus = run["modulus"]
            .as_u64()
            .map(|prime| format!("--modulus={prime}"));
        let arguments: Vec<&str> = ["--method=dbz", "--steps", "--operator", operator]
            .into_iter()
            .chain(modulus.as_deref())
            .collect();
        let result = json(run["matrix"].as_str().unwrap(), &arguments);
        for key in ["shapes", "variable", "modulus"] {
            assert_eq!(result[key], run[key], "{}", run["name"]);
        }
        // The run that blows up lists its pivots and degrees, but no expressions.
        let has_expressions = !run["transformation"].is_null();
        assert_eq!(
            items(&result["steps"]).len(),
            items(&run["steps"]).len(),
            "{}",
            run["name"]
        );
        for (found, expected) in items(&result["steps"]).iter().zip(items(&run["steps"])) {
            for key in ["phase", "operation", "row", "other", "degree"] {
                assert_eq!(found[key], expected[key], "{}", run["name"]);
            }
            if has_expressions && !(found["factor"].is_null() && expected["factor"].is_null()) {
                assert_same_values(&found["factor"], &expected["factor"], &result);
            }
        }
        assert_eq!(orders(&result), orders(&run));
        if !has_expressions {
            continue;
        }
        for (found, expected) in items(&result["blocks"]).iter().zip(items(&run["blocks"])) {
            assert_same_values(&found["coefficients"], &expected["coefficients"], &result);
        }
        assert_same_values(&result["transformation"], &run["transformation"], &result);
    }
}
