//! Gives the exports to SymPy and to pdfLaTeX. Without them the tests are skipped, except in CI.

use super::*;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// An empty folder for the files of one test, if the program runs.
fn folder_for(program: &str, probe: &[&str]) -> Option<PathBuf> {
    if !Command::new(program)
        .args(probe)
        .output()
        .is_ok_and(|it| it.status.success())
    {
        assert!(
            env::var_os("CI").is_none(),
            "{program} {probe:?} does not run"
        );
        eprintln!("skipped, since {program} {probe:?} does not run");
        return None;
    }
    let folder = env::temp_dir().join(format!("uncouple-{program}-{}", std::process::id()));
    fs::create_dir_all(&folder).unwrap();
    Some(folder)
}

#[test]
fn sympy_confirms_the_equations() {
    let Some(folder) = folder_for("python3", &["-c", "import sympy"]) else {
        return;
    };
    let confirms = |exports: &[String]| {
        let mut command = Command::new("python3");
        command.arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/export/confirm.py"));
        for (index, export) in exports.iter().enumerate() {
            let path = folder.join(format!("export{index}.py"));
            fs::write(&path, export).unwrap();
            command.arg(path);
        }
        let output = command.output().unwrap();
        output
            .status
            .success()
            .then_some(())
            .ok_or(String::from_utf8_lossy(&output.stderr).into_owned())
    };
    let solutions = samples()
        .into_iter()
        .chain(cascades())
        .chain([solved(Input::new(AWKWARD), &Options::new())]);
    let exports: Vec<_> = solutions.map(|it| it.render(Format::Sympy)).collect();
    confirms(&exports).unwrap_or_else(|message| panic!("{message}"));
    let spoiled = exports[0].replacen("diff(x, 2), ", "diff(x, 2), 1 + ", 1);
    assert!(confirms(&[spoiled]).unwrap_err().contains("does not hold"));
    let driven = cascades()[0].render(Format::Sympy);
    let spoiled = driven.replace("+ y2(x)", "- y2(x)");
    assert!(confirms(&[spoiled]).unwrap_err().contains("does not hold"));
    let spoiled = shifts()[0]
        .render(Format::Sympy)
        .replacen("a(n + 2), ", "a(n + 2), 1 + ", 1);
    assert!(confirms(&[spoiled]).unwrap_err().contains("does not hold"));
    let with_solution = exports.iter().find(|it| it.contains("23)*exp(t)")).unwrap();
    let spoiled = with_solution.replace("23)*exp(t)", "22)*exp(t)");
    assert!(confirms(&[spoiled]).unwrap_err().contains("is no solution"));
    fs::remove_dir_all(folder).unwrap();
}

#[test]
fn latex_compiles_and_keeps_to_the_page() {
    let Some(folder) = folder_for("pdflatex", &["--version"]) else {
        return;
    };
    let mut solutions = samples();
    solutions.extend(cascades());
    solutions.push(solved(
        Input::new(AWKWARD),
        &Options::new().steps(true).inverse(true),
    ));
    let fragments: String = solutions
        .iter()
        .map(|it| it.render(Format::Latex) + "\n")
        .collect();
    let mut documents = vec![format!(
        "\\documentclass{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{fragments}\\end{{document}}"
    )];
    let chain: String = (1..=12)
        .map(|k| format!("y{k}' = x*y{}\n", k % 12 + 1))
        .collect();
    let restarts = "[[x+1, 0, 0, 0], [2x-3, 5-x, 0, 0], [4x+7, 0, 3x, 0], [0, x-9, 0, 8x+1]]";
    for (text, method) in [
        (AWKWARD, Method::Az),
        (&chain, Method::Dbz),
        (WITH_FUNCTIONS[0], Method::Dbz),
        (WITH_FUNCTIONS[1], Method::Az),
        (WITH_FUNCTIONS[3], Method::Dbz),
        (restarts, Method::Dbz),
        (WITH_SHIFTS[1], Method::Dbz),
        (WITH_SHIFTS[3], Method::Az),
    ] {
        let trace = read_problem(&Problem::from_text(text)).trace(method);
        let document = crate::write::derivation(&trace, &trace.result);
        assert_eq!(
            document.matches("\\textbf{Step ").count(),
            trace.steps().len()
        );
        documents.push(document);
    }
    for text in TO_SOLVE {
        let system = Input::new(text).read().unwrap();
        let document = system
            .derivation(&Options::new().closed_form(true), None)
            .unwrap();
        assert!(document.contains("\\subsection*{The equation of $"));
        documents.push(document);
    }
    for (index, document) in documents.iter().enumerate() {
        let name = format!("export{index}.tex");
        fs::write(folder.join(&name), document).unwrap();
        let arguments = [
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-draftmode",
            &name,
        ];
        let output = Command::new("pdflatex")
            .args(arguments)
            .current_dir(&folder)
            .output()
            .unwrap();
        let log = String::from_utf8_lossy(&output.stdout);
        assert!(
            output.status.success() && !log.contains("Overfull"),
            "{}\n{log}",
            folder.display()
        );
    }
    fs::remove_dir_all(folder).unwrap();
}
