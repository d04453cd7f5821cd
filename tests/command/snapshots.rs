//! Every output format, byte for byte, over the gallery and the typed systems.
//!
//! After a deliberate change of the output, `UPDATE_EXPECT=1 scripts/test rust` rewrites the files.

use super::{Json, items, uncouple};
use expect_test::expect_file;
use uncouple::internal::EXAMPLES;

const EVERY_FORMAT: &str = "text json latex maple mathematica sage sympy";

/// Flags, and the formats to print with them.
const VARIANTS: [(&str, &str); 4] = [
    ("", EVERY_FORMAT),
    (
        "--method dbz --steps --inverse --singularities --form cleared",
        EVERY_FORMAT,
    ),
    (
        "--method cvm --steps --inverse --singularities --form operator",
        EVERY_FORMAT,
    ),
    ("--method az --steps", "text json latex"),
];

const CASCADES: [(&str, &str); 4] = [
    ("--method cascade", EVERY_FORMAT),
    (
        "--method cascade --inverse --singularities --form operator",
        EVERY_FORMAT,
    ),
    ("--method cascade --steps --series 2 --at 1", "text"),
    (
        "--method cascade --unknown 3 --inverse --form cleared",
        "text json",
    ),
];

/// A longer output is kept as its length and a digest.
const LONGEST_KEPT: usize = 2500;

/// The markers are for the reader of our own output, and are tested by reading it back.
fn without_markers(output: &str) -> String {
    let is_marker = |line: &str| {
        ["# ", "% ", "(* "]
            .iter()
            .any(|sign| line.starts_with(&format!("{sign}uncouple: ")))
    };
    output
        .split_inclusive('\n')
        .filter(|line| !is_marker(line))
        .collect()
}

fn abridged(output: String) -> String {
    if output.len() <= LONGEST_KEPT {
        return output;
    }
    let fnv = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let digest = output.bytes().fold(0xcbf2_9ce4_8422_2325, fnv);
    format!("({} bytes, digest {digest:016x})\n", output.len())
}

fn assert_unchanged(name: &str, input: &str, own_flags: &[&str], variants: [(&str, &str); 4]) {
    let mut snapshot = input.replace("\r\n", "\n") + "\n";
    for (flags, formats) in variants {
        let mut refusal = Vec::new();
        for format in formats.split(' ') {
            let mut arguments = own_flags.to_vec();
            arguments.extend(flags.split_whitespace().chain(["--format", format]));
            let output = uncouple(input, &arguments);
            if !output.status.success() && output.stderr == refusal {
                continue;
            }
            let printed = [output.stdout, output.stderr.clone()].concat();
            let printed = abridged(without_markers(&String::from_utf8(printed).unwrap()));
            snapshot += &format!("\n$ uncouple {}\n{printed}", arguments.join(" "));
            refusal = output.stderr;
        }
    }
    expect_file![format!("../snapshots/command/{name}.txt")].assert_eq(&snapshot);
}

#[test]
fn the_gallery_prints_as_before() {
    for example in EXAMPLES {
        let flags = example.modulus.map_or(vec![], |it| vec!["--modulus", it]);
        assert_unchanged(example.id, example.system, &flags, VARIANTS);
    }
}

#[test]
fn the_typed_systems_print_as_before() {
    let cases: Vec<Json> =
        serde_json::from_str(include_str!("../cases/typed-systems.json")).unwrap();
    for (index, case) in cases.iter().enumerate() {
        let flags: Vec<_> = items(&case["args"]).iter().flat_map(Json::as_str).collect();
        let name = format!("typed-{:02}", index + 1);
        assert_unchanged(&name, case["input"].as_str().unwrap(), &flags, VARIANTS);
    }
}

#[test]
fn a_cascade_prints_as_before() {
    let matrix =
        "[[0, 1, 0, 0, 0], [x, 0, 0, 0, 0], [1, 0, 0, x+1, 0], [0, a, 1, 0, 0], [0, 0, 0, 1, 1/x]]";
    assert_unchanged(
        "cascade-matrix",
        matrix,
        &["--rhs", "[1,0,0,x,0]"],
        CASCADES,
    );
    let typed = "x'' = -k x; y' = x' - y + f(t); u = x + t y";
    assert_unchanged("cascade-typed", typed, &[], CASCADES);
}
