//! Walks over any graph whose nodes are numbered densely. None of them recurses.

/// Lists of neighbours, in one allocation.
pub struct Adjacency {
    starts: Vec<u32>,
    targets: Vec<u32>,
}

impl Adjacency {
    /// Keeps each node's neighbours in the order of `edges`.
    pub fn new(nodes: usize, edges: &[(usize, usize)]) -> Self {
        let mut starts = vec![0; nodes + 1];
        for &(from, _) in edges {
            starts[from] += 1;
        }
        for node in 0..nodes {
            starts[node + 1] += starts[node];
        }
        let mut targets = vec![0; edges.len()];
        for &(from, to) in edges.iter().rev() {
            starts[from] -= 1;
            targets[starts[from] as usize] = to as u32;
        }
        Self { starts, targets }
    }

    pub fn reversed(nodes: usize, edges: &[(usize, usize)]) -> Self {
        Self::new(nodes, &edges.iter().map(|&(from, to)| (to, from)).collect::<Vec<_>>())
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn of(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.targets[self.starts[node] as usize..self.starts[node + 1] as usize]
            .iter()
            .map(|&to| to as usize)
    }

    /// Marks the unmarked nodes that `roots` reach without passing a marked one, and returns them.
    pub fn flood(&self, roots: impl IntoIterator<Item = usize>, marked: &mut [bool]) -> Vec<usize> {
        let mut found: Vec<usize> =
            roots.into_iter().filter(|&root| !std::mem::replace(&mut marked[root], true)).collect();
        let mut next = 0;
        while let Some(&node) = found.get(next) {
            found.extend(self.of(node).filter(|&to| !std::mem::replace(&mut marked[to], true)));
            next += 1;
        }
        found
    }

    /// Which nodes `roots` reach.
    pub fn reach(&self, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut marked = vec![false; self.len()];
        self.flood(roots, &mut marked);
        marked
    }

    /// The nodes that `roots` reach, each after its successors. `on_cycle` gets the path of each
    /// cycle that makes this impossible; the closing edge leads from its last node to its first.
    pub fn post_order(
        &self,
        roots: impl IntoIterator<Item = usize>,
        mut on_cycle: impl FnMut(&[usize]),
    ) -> Vec<usize> {
        const NEW: usize = usize::MAX;
        const DONE: usize = usize::MAX - 1;
        let mut depth = vec![NEW; self.len()];
        let (mut order, mut path, mut pending) = (Vec::new(), Vec::new(), Vec::new());
        for root in roots {
            let mut next = Some(root);
            loop {
                match next.map(|node| (node, depth[node])) {
                    Some((node, NEW)) => {
                        depth[node] = path.len();
                        path.push(node);
                        pending.push(self.of(node));
                    }
                    Some((_, DONE)) => {}
                    Some((_, open)) => on_cycle(&path[open..]),
                    None => {
                        pending.pop();
                        order.extend(path.pop().inspect(|&node| depth[node] = DONE));
                    }
                }
                let Some(successors) = pending.last_mut() else { break };
                next = successors.next();
            }
        }
        order
    }
}

impl super::Graph {
    /// Every edge, as a pair of vertices.
    pub(crate) fn edge_list(&self) -> Vec<(usize, usize)> {
        let mut edges = Vec::with_capacity(self.vertices.len());
        for from in 0..self.vertices.len() {
            edges.extend(self.successors(from).map(|to| (from, to)));
        }
        edges
    }

    /// The vertices in an order in which only the edges that close a loop lead backward.
    #[cfg(feature = "emit")]
    pub(crate) fn flow_order(&self) -> Vec<usize> {
        let count = self.vertices.len();
        if !self.is_paper {
            return (0..count).collect();
        }
        // The later edge is followed first, so that `then` comes before `else` in the end.
        let mut edges = self.edge_list();
        edges.reverse();
        let mut order = Adjacency::new(count, &edges).post_order([self.start], |_| {});
        order.reverse();
        order
    }
}
