//! Imports run one way, in the library and in the page. Test code may import anything.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// Each may import only those after it.
const LIBRARY: &str = "answer teach measure api write run read solve reduce methods ore linear poly kernel protocol gallery base";
const PAGE: &str = "shell views widgets platform";

type Module = Vec<String>;

/// The code of each module under the folder, without its comments.
fn sources(folder: &Path, module: &[String], found: &mut BTreeMap<Module, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let inner = [module, &[name.to_owned()]].concat();
        match name {
            "bin" | "tests" | "lib" | "main" => {}
            _ if path.is_dir() => sources(&path, &inner, found),
            _ => {
                let text = fs::read_to_string(&path).unwrap();
                let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
                let lines = code.lines().map(|line| line.split("//").next().unwrap());
                let module = if name == "mod" { module } else { &inner };
                found.insert(module.to_vec(), lines.collect::<Vec<_>>().join("\n"));
            }
        }
    }
}

/// Adds the paths of the tree that `text` starts with, such as `a::{b, c::d}`, and returns the rest.
fn expand<'a>(text: &'a str, mut path: Module, found: &mut Vec<Module>) -> &'a str {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        loop {
            rest = expand(rest, path.clone(), found);
            let (end, after) = rest.split_at(rest.find([',', '}']).unwrap());
            assert!(!end.contains('{'));
            rest = &after[1..];
            if after.starts_with('}') {
                return rest;
            }
        }
    }
    let length = text.find(|it: char| !it.is_alphanumeric() && it != '_');
    let (name, rest) = text.split_at(length.unwrap_or(text.len()));
    match name {
        "crate" => path.clear(),
        "super" => drop(path.pop()),
        "" | "self" => {}
        _ => path.push(name.to_owned()),
    }
    match rest.strip_prefix("::") {
        Some(rest) => expand(rest, path, found),
        None => {
            found.push(path);
            rest
        }
    }
}

/// The paths from the root that the code of a module names by `crate` or `super`.
fn imports(module: &Module, mut code: &str) -> Vec<Module> {
    let mut found = Vec::new();
    while let Some(start) = ["crate::", "super::"]
        .iter()
        .filter_map(|it| code.find(it))
        .min()
    {
        code = expand(&code[start..], module.clone(), &mut found);
    }
    found
}

/// The imports that run upwards between layers, or in a circle between folders that share a parent.
fn faults(sources: &BTreeMap<Module, String>, layers: &str) -> Vec<String> {
    let rank = |path: &[String]| layers.split(' ').position(|layer| layer == path[0]);
    let is_folder = |path: &[String]| {
        sources
            .keys()
            .any(|it| it.len() > path.len() && it.starts_with(path))
    };
    let (mut faults, mut edges) = (Vec::new(), Vec::new());
    for (module, code) in sources {
        assert!(rank(module).is_some(), "{module:?} is in no layer");
        for target in imports(module, code)
            .into_iter()
            .filter(|it| !it.is_empty())
        {
            if rank(&target) < rank(module) {
                faults.push(format!(
                    "{} imports {}",
                    module.join("::"),
                    target.join("::")
                ));
            }
            let fork = module
                .iter()
                .zip(&target)
                .position(|(own, other)| own != other);
            let ends = fork.map(|depth| [module, &target].map(|path| path[..=depth].to_vec()));
            edges.extend(ends.filter(|ends| ends.iter().all(|end| is_folder(end))));
        }
    }
    // An edge that nothing leads to, or that leads nowhere, is on no circle.
    while let Some(index) = edges.iter().position(|[from, to]| {
        !edges.iter().any(|[_, end]| end == from) || !edges.iter().any(|[start, _]| start == to)
    }) {
        edges.swap_remove(index);
    }
    edges.sort();
    edges.dedup();
    let circle = |[from, to]: &[Module; 2]| {
        format!("{} -> {} is in a circle", from.join("::"), to.join("::"))
    };
    faults.extend(edges.iter().map(circle));
    faults
}

fn assert_one_way(folder: &str, layers: &str) {
    let mut found = BTreeMap::new();
    sources(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join(folder),
        &[],
        &mut found,
    );
    assert!(found.len() > 50);
    assert_eq!(faults(&found, layers), [""; 0]);
}

#[test]
fn in_the_library() {
    assert_one_way("src", LIBRARY);
}

#[test]
fn in_the_page() {
    assert_one_way("src/bin/app", PAGE);
}

#[test]
fn an_upward_import_and_a_circle_are_found() {
    let sources = [
        (
            "high::a::file",
            "use crate::{low::Item, high::b::{self, Item}};",
        ),
        ("high::b::file", "fn run() { super::super::a::run() }"),
        ("low", "use crate::high::Item;"),
    ];
    let sources =
        sources.map(|(path, code)| (path.split("::").map(String::from).collect(), code.into()));
    let expected = [
        "low imports high::Item",
        "high::a -> high::b is in a circle",
        "high::b -> high::a is in a circle",
    ];
    assert_eq!(faults(&sources.into(), "high low"), expected);
}
