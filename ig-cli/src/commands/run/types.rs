//! Gives the values that come from flags, recordings, drivers and the terminal their declared types.

use ig_compiler::internal::{Checked, Graph, Type, Values};
use ig_runtime::dynamic::{Kind, Value};
use ig_runtime::testing::answers;
use std::rc::Rc;

#[derive(Clone)]
pub struct DeclaredTypes {
    pub program: Checked,
    values: Rc<Values>,
}

impl DeclaredTypes {
    pub fn new(program: &Checked) -> Self {
        Self { program: program.clone(), values: Values::new(program).into() }
    }

    /// The type of what a call gives, if it is one that is fetched.
    pub fn fetched(&self, call: &str) -> Option<Type> {
        self.program.robot.find(call).filter(|callee| callee.dynamic_kind().is_fetched())?.result
    }

    /// A value as the answer to a call. For one that is fetched, the error names the part that is wrong.
    pub fn answer(
        &self,
        call: &str,
        kind: Kind,
        value: &Value<'static>,
    ) -> Result<Value<'static>, Option<String>> {
        match kind.is_fetched().then(|| self.fetched(call)).flatten() {
            Some(ty) => self.conform(value, ty).map_err(Some),
            None => answers::fit(value, kind).ok_or(None),
        }
    }

    pub fn conform(&self, value: &Value<'_>, ty: Type) -> Result<Value<'static>, String> {
        self.values.conform(value, ty).map_err(|mismatch| mismatch.to_string())
    }

    /// A word such as `No` or `42` reads as a `bool` or a number. This quotes one that is meant as a
    /// variant or a string.
    pub fn quote_word(&self, text: &str, ty: Type) -> String {
        let is_misread =
            answers::parse_plain(text).is_some_and(|value| self.conform(&value, ty).is_err());
        if is_misread && self.conform(&text.trim().into(), ty).is_ok() {
            format!("\"{}\"", text.trim())
        } else {
            text.into()
        }
    }

    /// The same for each value in a flag of a script.
    pub fn quote_words(&self, flag: String, graph: &Graph) -> String {
        let [option, name, values] = Vec::from_iter(flag.splitn(3, '='))[..] else { return flag };
        let mut parameters = graph.parameters().iter().map(|&id| &self.program.variables[id]);
        let values = match (option, self.fetched(name)) {
            ("--arg", _) => parameters
                .find(|it| it.name == name)
                .map_or(values.into(), |it| self.quote_word(values, it.ty)),
            ("--sense" | "--returns" | "--holds", Some(ty)) => {
                let each = |item: &str| {
                    let value = answers::split(item, '@')[0];
                    self.quote_word(value, ty) + &item[value.len()..]
                };
                Vec::from_iter(answers::split(values, ',').into_iter().map(each)).join(",")
            }
            _ => return flag,
        };
        format!("{option}={name}={values}")
    }
}
