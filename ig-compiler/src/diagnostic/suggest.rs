//! Words for messages.

/// Finds the name that a misspelt one was meant to be.
///
/// It gives up after a fixed amount of work, so that a source that is full of mistakes and of
/// names is still checked in linear time.
pub struct Speller {
    budget: usize,
}

impl Default for Speller {
    fn default() -> Self {
        Self { budget: 200_000 }
    }
}

impl Speller {
    pub fn nearest<'a>(
        &mut self,
        wrong: &str,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Option<&'a str> {
        const LONGEST: usize = 64;
        let fold = |name: &str| name.to_lowercase().replace('_', "");
        let (wanted, tolerance) = (fold(wrong), (wrong.len() / 3).max(1));
        let affordable = names.into_iter().take(self.budget).inspect(|_| self.budget -= 1);
        affordable
            .filter(|name| name.len().max(wrong.len()) <= LONGEST)
            .map(|name| (strsim::osa_distance(&wanted, &fold(name)), name))
            .filter(|&(distance, _)| distance <= tolerance && distance < wrong.len())
            .min()
            .map(|(_, name)| name)
    }

    pub fn did_you_mean<'a>(
        &mut self,
        wrong: &str,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Option<String> {
        self.nearest(wrong, names).map(|name| format!("did you mean `{name}`?"))
    }
}

/// `a`, `a or b`, `a, b or c`; a long list is cut short.
pub fn list(items: impl IntoIterator<Item = impl ToString>, conjunction: &str) -> String {
    const LONGEST: usize = 8;
    let mut items: Vec<String> =
        items.into_iter().take(LONGEST + 1).map(|item| item.to_string()).collect();
    if items.len() > LONGEST {
        items[LONGEST] = "others".into();
    }
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {conjunction} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
