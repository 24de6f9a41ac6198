//! Goes through every way in which a piece of code can make its choices, by running it again.
//!
//! It counts like an odometer. Code that makes two choices of two gets 0 0 in its first run, then
//! 0 1, then 1 0, then 1 1. How many choices there are may depend on the earlier ones.

#[derive(Default)]
pub struct Choices {
    /// The pick and the number of options, for each choice of this run.
    picks: Vec<(usize, usize)>,
    made: usize,
}

impl Choices {
    /// A number below `options`.
    pub fn choose(&mut self, options: usize) -> usize {
        if self.made == self.picks.len() {
            self.picks.push((0, options));
        }
        self.made += 1;
        self.picks[self.made - 1].0
    }

    /// Prepares the next run. Returns false if there is none.
    pub fn advance(&mut self) -> bool {
        while self.picks.pop_if(|(pick, options)| *pick + 1 == *options).is_some() {}
        self.made = 0;
        self.picks.last_mut().map(|(pick, _)| *pick += 1).is_some()
    }
}
