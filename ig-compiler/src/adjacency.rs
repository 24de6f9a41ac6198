//! Walks over any directed graph whose nodes are numbered from 0. None of them recurses, so a long
//! chain cannot overflow the stack.

use crate::ids::{Id, IdVec};

/// For each node, a list of neighbours. All the lists share one allocation.
pub struct Adjacency<N, To = N> {
    /// For each node, and one more: where its list starts.
    starts: IdVec<N, u32>,
    neighbours: Vec<To>,
}

impl<N: Id, To: Id> Adjacency<N, To> {
    /// Keeps each node's neighbours in the order of `edges`.
    pub fn new(nodes: usize, edges: &[(N, To)]) -> Self {
        let mut starts = vec![0; nodes + 1];
        for &(from, _) in edges {
            starts[from.index()] += 1;
        }
        for node in 0..nodes {
            starts[node + 1] += starts[node];
        }
        let mut neighbours = vec![To::new(0); edges.len()];
        for &(from, to) in edges.iter().rev() {
            starts[from.index()] -= 1;
            neighbours[starts[from.index()] as usize] = to;
        }
        Self { starts: starts.into(), neighbours }
    }

    pub fn of(&self, node: N) -> &[To] {
        let end = self.starts[N::new(node.index() + 1)];
        &self.neighbours[self.starts[node] as usize..end as usize]
    }
}

impl<N: Id> Adjacency<N> {
    pub fn reversed(nodes: usize, edges: &[(N, N)]) -> Self {
        Self::new(nodes, &Vec::from_iter(edges.iter().map(|&(from, to)| (to, from))))
    }

    /// Marks the unmarked nodes that `roots` reach without passing a marked one, and returns them.
    pub fn flood(&self, roots: &[N], marked: &mut IdVec<N, bool>) -> Vec<N> {
        let (mut found, mut next, mut candidates) = (Vec::new(), 0, roots);
        loop {
            for &node in candidates {
                if !std::mem::replace(&mut marked[node], true) {
                    found.push(node);
                }
            }
            let Some(&node) = found.get(next) else { return found };
            (candidates, next) = (self.of(node), next + 1);
        }
    }

    /// Which nodes `roots` reach.
    pub fn reach(&self, roots: &[N]) -> IdVec<N, bool> {
        let mut marked = vec![false; self.starts.len() - 1].into();
        self.flood(roots, &mut marked);
        marked
    }

    /// The nodes that `roots` reach, each after its successors. `on_cycle` gets the path of each
    /// cycle that makes this impossible; the closing edge leads from its last node to its first.
    pub fn post_order(&self, roots: &[N], on_cycle: &mut dyn FnMut(&[N])) -> Vec<N> {
        const NEW: usize = usize::MAX;
        const DONE: usize = usize::MAX - 1;
        // For a node on the current path, its position there.
        let mut depth = self.starts.with_each(NEW);
        let (mut order, mut path, mut pending) = (Vec::new(), Vec::new(), Vec::new());
        for &root in roots {
            let mut next = Some(root);
            loop {
                match next.map(|node| (node, depth[node])) {
                    Some((node, NEW)) => {
                        depth[node] = path.len();
                        path.push(node);
                        pending.push(self.of(node).iter());
                    }
                    Some((_, DONE)) => {}
                    Some((_, open)) => on_cycle(&path[open..]),
                    None => {
                        pending.pop();
                        order.extend(path.pop().inspect(|&node| depth[node] = DONE));
                    }
                }
                let Some(successors) = pending.last_mut() else { break };
                next = successors.next().copied();
            }
        }
        order
    }
}
