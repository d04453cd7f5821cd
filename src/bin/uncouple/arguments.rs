//! The command line. Every flag and value here is a promise to scripts.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use uncouple::internal::ROLES;
use uncouple::{
    Construction, Form, Format, Input, Method, OperatorKind, Options, Role, Solver, Vector,
};

const OPERATORS: &[(&str, OperatorKind)] = &[
    ("derivative", OperatorKind::Derivative),
    ("shift", OperatorKind::Shift),
    ("q-shift", OperatorKind::QShift),
];
const METHODS: &[(&str, Method)] = &[
    ("hybrid", Method::Hybrid),
    ("dbz", Method::Dbz),
    ("cvm", Method::Cvm),
    ("az", Method::Az),
    ("cascade", Method::Cascade),
];
const CONSTRUCTIONS: &[(&str, Construction)] = &[
    ("auto", Construction::Auto),
    ("balanced", Construction::Balanced),
    ("naive", Construction::Naive),
];
const SOLVERS: &[(&str, Solver)] = &[
    ("auto", Solver::Auto),
    ("storjohann", Solver::Storjohann),
    ("naive", Solver::Naive),
];
const FORMS: &[(&str, Form)] = &[
    ("monic", Form::Monic),
    ("cleared", Form::Cleared),
    ("operator", Form::Operator),
];
const FORMATS: &[(&str, Format)] = &[
    ("text", Format::Text),
    ("json", Format::Json),
    ("latex", Format::Latex),
    ("maple", Format::Maple),
    ("mathematica", Format::Mathematica),
    ("sage", Format::Sage),
    ("sympy", Format::Sympy),
];

const EXAMPLES: &str = "\
Examples:
  echo '[[x, x+1], [2, -x]]' | uncouple --method dbz --steps
  echo \"u' = v; v' = -k*u + 1/t\" | uncouple --unknown u
  echo \"x' = 3x - 4y; y' = 4x - 7y; x(0) = 1; y(0) = 0\" | uncouple --solve --steps
  echo 'a(n+1) = a(n) + b(n); b(n+1) = a(n)' | uncouple --initial 'a(0)=1, b(0)=0'
  echo '[[1, x], [q*x, 0]]' | uncouple --operator q-shift
  uncouple system.m --set eps=1/7 --format json";

/// Turns a linear system of differential equations, recurrences or q-difference equations into scalar equations, exactly.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
pub struct Arguments {
    /// A matrix or equations, in any common notation [default: standard input]
    pub file: Option<PathBuf>,

    /// The variable [default: recognised from the text]
    #[arg(long = "var", value_name = "NAME", help_heading = "Input")]
    variable: Option<String>,
    /// For a bare matrix: Y' = M*Y, Y(n+1) = M*Y(n) or Y(q*x) = M*Y(x). Equations show their own [default: derivative]
    #[arg(long, value_parser = one_of(OPERATORS), help_heading = "Input")]
    operator: Option<OperatorKind>,
    /// Give a parameter a value; may repeat. Other symbols stay symbolic
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = assignment, help_heading = "Input")]
    values: Vec<(String, String)>,
    /// Read a symbol as an unknown, a function or a constant; may repeat
    #[arg(long = "role", value_name = "NAME=ROLE", value_parser = role, help_heading = "Input")]
    roles: Vec<(String, Role)>,
    /// The K-th of a list of matrices, from 1. Where they are keyed by variable, --var chooses
    #[arg(long, value_name = "K", help_heading = "Input")]
    matrix: Option<usize>,
    /// Work over F_P, for a prime below 2^63 [default: over Q]
    #[arg(
        long,
        value_name = "P",
        allow_negative_numbers = true,
        help_heading = "Input"
    )]
    modulus: Option<String>,
    /// The right-hand side R, such as "[1/x, 0]"
    #[arg(
        long,
        value_name = "VECTOR",
        allow_hyphen_values = true,
        help_heading = "Input"
    )]
    rhs: Option<String>,

    /// The algorithm [default: hybrid; cvm with --vector; dbz with --steps]
    #[arg(long, value_parser = one_of(METHODS), help_heading = "Method")]
    method: Option<Method>,
    /// CVM's vector: one such as "[1,x,0]", `random` or `search` [default: e1 if cyclic, else search]
    #[arg(
        long,
        allow_hyphen_values = true,
        conflicts_with = "unknown",
        help_heading = "Method"
    )]
    vector: Option<String>,
    /// Only the equation of least order of this unknown
    #[arg(long, value_name = "NAME|INDEX", help_heading = "Method")]
    unknown: Option<String>,
    /// Force one way of building CVM's rows [default: auto, the fastest]
    #[arg(long, value_parser = one_of(CONSTRUCTIONS), help_heading = "Method")]
    construction: Option<Construction>,
    /// Force one way of solving CVM's linear system [default: auto, the fastest]
    #[arg(long, value_parser = one_of(SOLVERS), help_heading = "Method")]
    solver: Option<Solver>,
    /// Seed of every random choice
    #[arg(long, value_name = "N", default_value_t = 0, help_heading = "Method")]
    seed: u64,
    /// Use up to N threads [default: one for each core]
    #[arg(long, value_name = "N", help_heading = "Method")]
    threads: Option<NonZeroUsize>,

    /// Also solve the system in closed form, with any initial or boundary values of the text
    #[arg(long, help_heading = "Solution")]
    solve: bool,
    /// Initial or boundary values, such as "x(0)=1, x'(0)=0" or "a(0)=0, a(1)=1"; implies --solve
    #[arg(
        long,
        value_name = "VALUES",
        allow_hyphen_values = true,
        help_heading = "Solution"
    )]
    initial: Option<String>,
    /// Also give each equation's singular points, and N terms of a basis of series solutions
    #[arg(long, value_name = "N", help_heading = "Solution")]
    series: Option<usize>,
    /// Where the series are taken: a constant, or oo [default: 0]; implies --series 6
    #[arg(
        long,
        value_name = "POINT",
        allow_hyphen_values = true,
        help_heading = "Solution"
    )]
    at: Option<String>,

    /// The output format
    #[arg(long, value_parser = one_of(FORMATS), default_value = "text", help_heading = "Output")]
    format: Format,
    /// How the equations are written
    #[arg(long, value_parser = one_of(FORMS), default_value = "monic", help_heading = "Output")]
    form: Form,
    /// List every pivot or vector tried, and the steps of a solution; with --format latex, as a whole document
    #[arg(long, help_heading = "Output")]
    steps: bool,
    /// Also give the way back: each unknown in terms of the new ones
    #[arg(long, help_heading = "Output")]
    inverse: bool,
    /// Leave out P, which with many parameters can be far larger than the equations
    #[arg(long, conflicts_with_all = ["steps", "inverse"], help_heading = "Output")]
    no_transformation: bool,
    /// Split each leading coefficient into the singularities that may be true and the apparent ones
    #[arg(long, help_heading = "Output")]
    singularities: bool,
}

fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name)).try_map(move |given| {
        let choice = choices.iter().find(|(name, _)| *name == given);
        choice.map(|&(_, value)| value).ok_or("no such choice")
    })
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text
        .split_once('=')
        .ok_or("write it as NAME=VALUE, such as eps=1/7")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

fn role(text: &str) -> Result<(String, Role), &'static str> {
    let found = text.split_once('=').and_then(|(name, given)| {
        let role = ROLES.iter().find(|(key, _)| *key == given.trim())?;
        Some((name.trim().to_owned(), role.1))
    });
    found.ok_or("write it as NAME=unknown, NAME=function or NAME=constant")
}

impl Arguments {
    /// Exits with status 2 on wrong usage.
    pub fn from_command_line() -> Self {
        let arguments = Self::parse();
        if let Some(conflict) = arguments.conflict() {
            Self::command()
                .error(ErrorKind::ArgumentConflict, conflict)
                .exit();
        }
        arguments
    }

    fn conflict(&self) -> Option<&'static str> {
        match self.method() {
            Method::Cvm => None,
            _ if self.vector.is_some() => Some("--vector belongs to --method cvm"),
            Method::Dbz | Method::Az if self.forces_variant() => {
                Some("--construction and --solver belong to --method cvm, hybrid or cascade")
            }
            _ => None,
        }
    }

    fn forces_variant(&self) -> bool {
        self.construction.is_some() || self.solver.is_some()
    }

    fn method(&self) -> Method {
        match self.method {
            Some(method) => method,
            None if self.vector.is_some() => Method::Cvm,
            None if self.steps && !self.forces_variant() => Method::Dbz,
            None => Method::Hybrid,
        }
    }

    /// Adds what the flags say about the text.
    pub fn complete(&self, input: Input) -> Input {
        let input = self
            .values
            .iter()
            .fold(input, |input, (name, value)| input.set(name, value));
        let input = (self.roles.iter()).fold(input, |input, (name, role)| input.role(name, *role));
        let input = self.matrix.into_iter().fold(input, Input::matrix);
        let input = self.operator.into_iter().fold(input, Input::operator);
        let input = self.variable.iter().fold(input, Input::variable);
        let input = self.modulus.iter().fold(input, Input::modulus);
        let input = self.initial.iter().fold(input, Input::initial);
        self.rhs.iter().fold(input, Input::rhs)
    }

    pub fn options(&self) -> Options {
        let vector = match self.vector.as_deref() {
            None | Some("search") => Vector::Search,
            Some("random") => Vector::Random,
            Some(text) => Vector::Given(text.to_owned()),
        };
        let threads = self
            .threads
            .or_else(|| std::thread::available_parallelism().ok());
        let options = Options::new()
            .vector(vector)
            .method(self.method())
            .construction(self.construction.unwrap_or_default())
            .solver(self.solver.unwrap_or_default())
            .seed(self.seed)
            .threads(threads.map_or(1, NonZeroUsize::get))
            .form(self.form)
            .steps(self.steps)
            .inverse(self.inverse)
            .transformation(self.prints_transformation())
            .closed_form(self.solves())
            .singularities(self.singularities);
        let options = match (self.series, self.at.as_deref()) {
            (None, None) => options,
            (terms, point) => options.series(terms.unwrap_or(6), point.unwrap_or("0")),
        };
        self.unknown.iter().fold(options, Options::unknown)
    }

    /// Beside steps, every format does.
    fn prints_transformation(&self) -> bool {
        !self.no_transformation && !matches!(self.format, Format::Text | Format::Latex)
    }

    fn solves(&self) -> bool {
        self.solve || self.initial.is_some()
    }

    /// How to change these arguments for the cascade.
    pub fn way_to_cascade(&self, has_many_parameters: bool) -> String {
        let mut help = "use --method cascade".to_owned();
        help.extend(self.vector.is_some().then_some(" in place of --vector"));
        help.extend(
            (has_many_parameters && self.prints_transformation() && !self.steps && !self.inverse)
                .then_some(", or at least --no-transformation, as P may be far larger still"),
        );
        help.extend(
            self.solves()
                .then_some("; the solution is the same for every method"),
        );
        help
    }

    /// Whether the output is the whole derivation, and not just its result.
    pub fn wants_derivation(&self) -> bool {
        self.steps
            && self.format == Format::Latex
            && matches!(self.method(), Method::Dbz | Method::Az)
    }

    pub fn format(&self) -> Format {
        self.format
    }
}
