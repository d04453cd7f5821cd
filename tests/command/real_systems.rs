//! Published systems, which are other people's files: the setting UNCOUPLE_SYSTEMS names their folder.
//! It holds a SOURCES.tsv with the columns `file`, `parameters`, `n` and `order_of_each_unknown`.

use super::{Json, json, orders, piped, printed};
use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

struct Published {
    path: String,
    size: usize,
    has_eps: bool,
    /// Empty for a system that is not rational.
    orders: Vec<u64>,
}

fn published() -> Vec<Published> {
    let Some(folder) = std::env::var_os("UNCOUPLE_SYSTEMS") else {
        eprintln!("skipped: UNCOUPLE_SYSTEMS names no folder of published systems");
        return Vec::new();
    };
    let folder = Path::new(&folder);
    let table = std::fs::read_to_string(folder.join("SOURCES.tsv")).unwrap();
    let mut lines = table.lines().map(|line| line.split('\t'));
    let header = lines.next().unwrap();
    let system = |line| {
        let row: HashMap<&str, &str> = header.clone().zip(line).collect();
        Published {
            path: folder.join(row["file"]).to_str().unwrap().to_owned(),
            size: row["n"].parse().unwrap(),
            has_eps: row["parameters"].contains("eps"),
            orders: row["order_of_each_unknown"]
                .split(',')
                .filter_map(|order| order.parse().ok())
                .collect(),
        }
    };
    let systems: Vec<_> = lines.map(system).collect();
    assert!(!systems.is_empty());
    systems
}

fn rational(largest: usize) -> impl Iterator<Item = Published> {
    published()
        .into_iter()
        .filter(move |system| !system.orders.is_empty() && system.size <= largest)
}

impl Published {
    /// The result of a run that the independent checker has accepted.
    fn checked(&self, arguments: &[&str], eps: Option<&str>) -> Json {
        let set = eps
            .filter(|_| self.has_eps)
            .map(|value| format!("--set=eps={value}"));
        let input: Vec<&str> = [self.path.as_str()]
            .into_iter()
            .chain(set.as_deref())
            .collect();
        let answer = printed("", &[&input, arguments, &["--format=json"]].concat());
        let checker = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/tools/check_result.py");
        let verdict = piped(
            Command::new("python3").arg(checker).args(&input),
            answer.as_bytes(),
        );
        assert!(
            verdict.status.success(),
            "{input:?} {arguments:?}: {}",
            String::from_utf8_lossy(&verdict.stderr)
        );
        serde_json::from_str(&answer).unwrap()
    }
}

fn degree(result: &Json) -> u64 {
    super::items(&result["blocks"])
        .iter()
        .map(|block| block["degree"].as_u64().unwrap())
        .max()
        .unwrap()
}

#[test]
fn every_method_uncouples_the_small_systems_and_the_hybrid_beats_dbz_and_probcv() {
    for system in rational(8) {
        let [hybrid, dbz, _, random, _] = [
            "--method=hybrid",
            "--method=dbz",
            "--method=cvm",
            "--vector=random",
            "--method=az",
        ]
        .map(|method| system.checked(&[method], Some("1/7")));
        assert!(
            [&dbz, &random]
                .iter()
                .all(|other| degree(&hybrid) <= degree(other)),
            "{}",
            system.path
        );
        assert!(
            orders(&hybrid).len() >= orders(&dbz).len(),
            "{}",
            system.path
        );
        if system.path.ends_with("fuchsia_git_409.m") {
            assert_eq!(orders(&dbz), [1, 5]);
        }
    }
}

#[test]
fn the_default_method_uncouples_every_system_at_a_value() {
    for system in rational(usize::MAX) {
        assert_eq!(
            orders(&system.checked(&[], Some("1/7")))
                .iter()
                .sum::<u64>(),
            system.size as u64
        );
    }
}

#[test]
fn the_default_method_keeps_eps_symbolic() {
    for system in rational(12).filter(|system| system.has_eps) {
        assert_eq!(system.checked(&[], None)["parameters"][0], "eps");
    }
}

#[test]
fn each_unknown_has_its_listed_order() {
    for system in rational(usize::MAX) {
        for (index, &order) in system.orders.iter().enumerate() {
            let unknown = format!("--unknown={}", index + 1);
            let set = system.has_eps.then_some("--set=eps=13/101");
            let arguments: Vec<&str> = [system.path.as_str(), &unknown]
                .into_iter()
                .chain(set)
                .collect();
            assert_eq!(orders(&json("", &arguments)), [order], "{arguments:?}");
        }
    }
}

#[test]
fn a_system_with_functions_is_uncoupled_whole() {
    for system in published().iter().filter(|system| system.orders.is_empty()) {
        let result = json("", &[&system.path]);
        assert_eq!(orders(&result).iter().sum::<u64>(), system.size as u64);
        assert_ne!(result["functions"], serde_json::json!([]));
    }
}

#[test]
fn each_matrix_of_a_published_list_is_read() {
    let Some(folder) = std::env::var_os("UNCOUPLE_LARGE_SYSTEMS") else {
        return eprintln!("skipped: UNCOUPLE_LARGE_SYSTEMS names no folder of published systems");
    };
    let file = std::fs::read(Path::new(&folder).join("initial_double_pentagon.m")).unwrap();
    let input = || uncouple::Input::from_bytes(&file).unwrap();
    assert!(
        input()
            .read()
            .unwrap_err()
            .to_string()
            .contains("list of 5 matrices")
    );
    for number in 1..=5 {
        let system = input()
            .matrix(number)
            .variable(format!("b{number}"))
            .read()
            .unwrap();
        assert_eq!(system.size(), 9);
    }
}
