//! The `uncouple` command. Exit status: 0 done, 1 refused, 2 wrong usage.

mod arguments;
mod progress;

use arguments::Arguments;
use progress::ProgressLine;
use std::error::Error;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::Path;
use std::process::ExitCode;
use uncouple::Input;

/// More than the library accepts, so that it can name its limit, and little enough that an endless
/// stream is refused at once.
const MOST_BYTES_READ: u64 = 64 << 20;

fn main() -> ExitCode {
    match run(&Arguments::from_command_line()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            // There is nowhere left to report a failure of standard error itself.
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    let bytes = read(arguments.file.as_deref())?;
    let system = arguments.complete(Input::from_bytes(&bytes)?).read()?;
    drop(bytes);
    let options = arguments.options();
    if let Some(advice) = system.cascade_advice(&options) {
        let help = arguments.way_to_cascade(system.parameters().len() > 1);
        let _ = writeln!(io::stderr(), "note: {advice}\n  help: {help}");
    }
    if arguments.wants_derivation() {
        let document = system.derivation(&options, Some(&ProgressLine::new()))?;
        return print(|out| out.write_all(document.as_bytes()));
    }
    let solution = system.solve_observed(&options, &ProgressLine::new())?;
    print(|out| solution.write(arguments.format(), out))
}

fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Box<dyn Error>> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        // A reader such as `head` has seen all it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => Ok(written.map_err(|error| format!("cannot write the result: {error}"))?),
    }
}

fn read(file: Option<&Path>) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let mut read_from =
        |source: &mut dyn Read| source.take(MOST_BYTES_READ).read_to_end(&mut bytes);
    match file.filter(|&path| path != Path::new("-")) {
        Some(path) => File::open(path)
            .and_then(|mut file| read_from(&mut file))
            .map_err(|error| unreadable(path, &error))?,
        None => {
            if io::stdin().is_terminal() {
                let _ = writeln!(
                    io::stderr(),
                    "Type a matrix or equations, then end the input (Ctrl-D)."
                );
            }
            read_from(&mut io::stdin())
                .map_err(|error| format!("cannot read standard input: {error}"))?
        }
    };
    Ok(bytes)
}

fn unreadable(path: &Path, error: &io::Error) -> String {
    let name = path.to_string_lossy();
    let is_a_system = error.kind() == io::ErrorKind::NotFound && name.contains(['[', '{', '=']);
    let help = if is_a_system {
        "\n  help: the argument names a file; pipe a typed system in, as in echo '[[0,1],[x,0]]' | uncouple"
    } else {
        ""
    };
    format!("cannot read {name}: {error}{help}")
}
