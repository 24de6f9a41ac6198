//! Programs that compute on their parameters, in loops too, and have a few probes behind tests.

use super::pick;
use fastrand::Rng;

/// The parameters of which each program has two or three, and their types.
pub const PROBED_INPUTS: [(&str, &str); 7] =
    [("a", "i8"), ("b", "i8"), ("c", "u8"), ("d", "i64"), ("x", "f64"), ("y", "f64"), ("z", "f32")];

struct Prober {
    rng: Rng,
    /// Each with its type, and with whether it can be assigned.
    variables: Vec<(String, &'static str, bool)>,
    probes: usize,
}

/// The inputs and the graph. Each probe is a line `PROBE`. Its constants are -1, 0, 0.5, 1, 2, 3 and 100.
pub fn probed(seed: u64) -> (Vec<(&'static str, &'static str)>, String) {
    let (mut rng, mut inputs) = (Rng::with_seed(seed), PROBED_INPUTS.to_vec());
    let first = rng.usize(..inputs.len() - 1);
    inputs = inputs[first..first + 2].to_vec();
    let variables = inputs.iter().map(|&(name, ty)| (name.into(), ty, false)).collect();
    let body = Prober { rng, variables, probes: 0 }.block(3);
    let parameters = Vec::from_iter(inputs.iter().map(|(name, ty)| format!("{name}: {ty}")));
    (inputs, format!("graph task({}) {{ {body} }}", parameters.join(", ")))
}

impl Prober {
    fn constant(&mut self, ty: &str) -> String {
        let options: &[_] = match ty {
            "f64" | "f32" => &["-1.0", "0.0", "0.5", "1.0", "2.0", "100.0"],
            "u8" => &["0", "1", "2", "3", "100"],
            _ => &["-1", "0", "1", "2", "3", "100"],
        };
        format!("({}{ty})", pick(&mut self.rng, options))
    }

    fn term(&mut self, ty: &'static str, depth: u32) -> String {
        let (name, own, _) = pick(&mut self.rng, &self.variables);
        let variable = if own == ty { name } else { format!("({name} as {ty})") };
        if depth == 0 {
            return variable;
        }
        let left = self.term(ty, depth - 1);
        let right = if self.rng.u32(..3) == 0 { variable } else { self.constant(ty) };
        let is_float = ty.starts_with('f');
        match self.rng.u32(..14) {
            0..3 => left,
            3..6 => format!("({left} {} {right})", pick(&mut self.rng, &["+", "-"])),
            6 => format!("({right} {} {left})", pick(&mut self.rng, &["-", "/"])),
            7 | 8 => format!("({left} {} {right})", pick(&mut self.rng, &["*", "/", "%"])),
            9 if !is_float => {
                format!("({left} {} {right})", pick(&mut self.rng, &["&", "|", "^", ">>", "<<"]))
            }
            10 => format!("{left}.{}({right})", pick(&mut self.rng, &["min", "max"])),
            11 if ty != "u8" => {
                pick(&mut self.rng, &[format!("{left}.abs()"), format!("(-{left})")])
            }
            12 if !is_float => {
                format!("[{left}, {right}, {}][{}]", self.constant(ty), self.term(ty, 0))
            }
            _ => format!("{left}.clamp({right}, (100{}{ty}))", if is_float { ".0" } else { "" }),
        }
    }

    fn test(&mut self) -> String {
        let (ty, depth) = (pick(&mut self.rng, &self.variables).1, self.rng.u32(..3));
        let right = if self.rng.u32(..3) == 0 { self.term(ty, 1) } else { self.constant(ty) };
        format!(
            "{} {} {right}",
            self.term(ty, depth),
            pick(&mut self.rng, &["<", "<=", "==", "!=", ">", ">="])
        )
    }

    fn block(&mut self, depth: u32) -> String {
        let known = self.variables.len();
        let mut block = String::from_iter((0..self.rng.u32(1..=2)).map(|_| self.statement(depth)));
        if self.probes < 10 && self.rng.u32(..3) > 0 {
            self.probes += 1;
            block += "\nPROBE\n";
        }
        self.variables.truncate(known);
        block
    }

    fn statement(&mut self, depth: u32) -> String {
        let (name, (target, ty, is_variable)) =
            (format!("v{}", self.variables.len()), pick(&mut self.rng, &self.variables));
        match self.rng.u32(..if depth == 0 { 3 } else { 10 }) {
            0 | 1 if is_variable => format!("{target} = {};", self.term(ty, 1)),
            2 if is_variable => {
                format!("{target} {}= {};", pick(&mut self.rng, &["+", "-"]), self.constant(ty))
            }
            0..3 => {
                let value = if self.rng.bool() { self.constant(ty) } else { self.term(ty, 1) };
                self.variables.push((name.clone(), ty, true));
                format!("var {name} = {value};")
            }
            3 if ["i8", "u8"].contains(&ty) && depth > 1 => {
                let end = self.term(ty, 0);
                self.variables.push((name.clone(), ty, false));
                let block = self.block(depth.min(2) - 1);
                self.variables.pop();
                format!("for {name} in 0..{end} {{ {block} }}")
            }
            4 if depth > 1 => format!("while More() {{ {} }}", self.block(1)),
            _ => format!(
                "if {} {{ {} }} else {{ {} }}",
                self.test(),
                self.block(depth - 1),
                self.block(depth - 1)
            ),
        }
    }
}
