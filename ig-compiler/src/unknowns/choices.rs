//! Goes through every way in which a piece of code can make its choices, by running it again.
//!
//! It counts like an odometer. Code that makes two choices of two gets 0 0 in its first run, then
//! 0 1, then 1 0, then 1 1. How many choices there are may depend on the earlier ones.

#[derive(Clone, Copy)]
pub struct Pick {
    taken: u32,
    options: u32,
    /// Whether it decides a test on unknown values. A run on real values does not make it.
    pub is_of_values: bool,
}

#[derive(Default)]
pub struct Choices {
    picks: Vec<Pick>,
    made: usize,
}

impl Choices {
    /// Makes the choices of an earlier run again, and after those takes the first option.
    pub fn following(picks: Vec<Pick>) -> Self {
        Self { picks, made: 0 }
    }

    /// A number below `options`, which decides what an unknown value is.
    pub fn guess(&mut self, options: usize) -> usize {
        self.next(options as u32, true)
    }

    /// A number below `options`, which decides what the robot, the host or the scheduler does.
    pub fn choose(&mut self, options: usize) -> usize {
        self.next(options as u32, false)
    }

    fn next(&mut self, options: u32, is_of_values: bool) -> usize {
        if options < 2 {
            return 0;
        }
        if self.made == self.picks.len() {
            self.picks.push(Pick { taken: 0, options, is_of_values });
        }
        self.made += 1;
        self.picks[self.made - 1].taken.min(options - 1) as usize
    }

    /// Those of this run so far.
    pub fn made(&self) -> &[Pick] {
        &self.picks[..self.made]
    }

    /// Prepares the next run. Returns false if there is none.
    pub fn advance(&mut self) -> bool {
        self.picks.truncate(std::mem::take(&mut self.made));
        while let Some(last) = self.picks.last_mut() {
            last.taken += 1;
            if last.taken < last.options {
                return true;
            }
            self.picks.pop();
        }
        false
    }
}
