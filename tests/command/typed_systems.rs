//! Systems as people type them.

use super::{Json, assert_same_values, items, json, refusal};

#[test]
fn every_typed_system_gives_its_equation_or_its_refusal() {
    let cases: Vec<Json> =
        serde_json::from_str(include_str!("../cases/typed-systems.json")).unwrap();
    assert_eq!(cases.len(), 18);
    for case in cases {
        let input = case["input"].as_str().unwrap();
        let arguments: Vec<&str> = items(&case["args"])
            .iter()
            .map(|argument| argument.as_str().unwrap())
            .collect();
        if let Some(cause) = case["refusal"].as_str() {
            let message = refusal(input, &arguments).to_lowercase();
            assert!(message.lines().next().unwrap().contains(cause), "{message}");
            continue;
        }
        let result = json(input, &arguments);
        let [block] = items(&result["blocks"]) else {
            panic!("{} has one equation", case["name"])
        };
        assert_same_values(&block["coefficients"], &case["coefficients"], &result);
        if !(block["rhs"].is_null() && case["rhs"].is_null()) {
            assert_same_values(&block["rhs"], &case["rhs"], &result);
        }
    }
}
