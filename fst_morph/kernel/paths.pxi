# What can be read off a lattice: its best paths, its sums, and the part of it within a beam.

cdef double ROUNDING = 1e-3  # more than the error of a path's weight in single precision


cdef struct Query:
    Chain chain
    Text input
    Text* expected  # the output of the chain, or NULL for any
    size_t shown  # the transducer whose outputs are wanted
    double beam, ceiling
    size_t most


cdef inline Query query_of(Chain chain, Text input, double beam) noexcept nogil:
    return Query(chain, input, NULL, chain.count - 1, beam, INFINITY, <size_t> -1)


# A path that has left the best ones, and will end at the least cost.
cdef struct Detour:
    double total, so_far
    float weight  # so_far as OpenFst adds it, so that both break ties alike
    uint32_t node, trail  # a trail is the output so far


cdef inline double log_plus(double a, double b) noexcept nogil:
    """The sum of two costs in the log semiring."""
    if a > b:
        a, b = b, a
    return a if b == INFINITY else a - log1p(exp(a - b))


cdef inline Arc* best_edge(Lattice lattice, size_t number) noexcept nogil:
    """The node must lead to the end."""
    cdef Arc* best = NULL
    cdef double least = INFINITY, cost
    cdef size_t i
    for i in range(lattice.node(number).first, lattice.node(number).end):
        cost = lattice.edge(i).weight + lattice.node(lattice.edge(i).target).rest
        if cost < least:
            best, least = lattice.edge(i), cost
    return best


cdef void measure_from_start(Lattice lattice) noexcept nogil:
    cdef size_t place, i
    cdef Node* node
    cdef Node* target
    cdef uint32_t number
    cdef float cost
    lattice.node(START).behind = 0
    for place in reversed(range(lattice.order.count)):
        number = (<uint32_t*> lattice.order.data)[place]
        node = lattice.node(number)
        for i in range(node.first, node.end):
            target, cost = lattice.node(lattice.edge(i).target), node.behind + lattice.edge(i).weight
            if cost < target.behind:
                target.behind, target.parent, target.arrival = cost, number, i


cdef void sum_paths(Lattice lattice) noexcept nogil:
    """Make each node's `rest` the cost of all its paths together."""
    cdef size_t place, i
    cdef Node* node
    cdef double total
    for place in range(lattice.order.count):
        node, total = lattice.node((<uint32_t*> lattice.order.data)[place]), INFINITY
        for i in range(node.first, node.end):
            total = log_plus(total, lattice.edge(i).weight + lattice.node(lattice.edge(i).target).rest)
        node.rest = total


cdef Arc* drawn_edge(Lattice lattice, size_t number, uint64_t* seed) noexcept nogil:
    """An edge drawn by its share of the summed paths, with the SplitMix64 generator."""
    seed[0] += 0x9E3779B97F4A7C15ULL
    cdef uint64_t bits = (seed[0] ^ seed[0] >> 30) * 0xBF58476D1CE4E5B9ULL
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBULL
    cdef double left = ((bits ^ bits >> 31) >> 11) / 9007199254740992.0
    cdef Node* node = lattice.node(number)
    cdef size_t i
    for i in range(node.first, node.end):
        left -= exp(node.rest - lattice.edge(i).weight - lattice.node(lattice.edge(i).target).rest)
        if left < 0:
            return lattice.edge(i)
    return best_edge(lattice, number)


cdef int keep_within(Lattice lattice, double beam, Transducer kept) except -1 nogil:
    """Make `kept` the edges of the paths that are within the beam of the best."""
    cdef size_t number, i
    cdef Node* node
    cdef Arc* edge
    cdef double limit = lattice.best() + beam + ROUNDING
    measure_from_start(lattice)
    kept.clear()
    for number in range(lattice.nodes.count):
        node = lattice.node(number)
        kept.add_state(0 if number == FINAL else INFINITY)
        for i in range(node.first, node.end):
            edge = lattice.edge(i)
            if <double> node.behind + edge.weight + lattice.node(edge.target).rest <= limit:
                kept.add_arc(edge.input, edge.output, edge.weight, edge.target)
    return kept.seal(START)


@cython.final
@cython.internal
cdef class Outputs:
    """The distinct outputs that answer a query, each with its least weight."""

    cdef Lattice lattice
    cdef Numbering texts
    cdef Numbering trails  # each is a shorter one, numbered from 1, and a label
    cdef Numbering visited  # nodes, each with a trail
    cdef Vector weights, heap, labels

    def __cinit__(self, Lattice lattice):
        self.lattice, self.texts, self.weights = lattice, Numbering(), vector(sizeof(float))
        self.heap, self.labels = vector(sizeof(Detour)), vector(sizeof(Label))
        self.trails, self.visited = Numbering(), Numbering()

    cdef inline float weight(self, size_t number) noexcept nogil:
        return (<float*> self.weights.data)[number]

    cdef int push(self, Detour detour) except -1 nogil:
        cdef size_t place = self.heap.count
        self.heap.add(1)
        cdef Detour* heap = <Detour*> self.heap.data
        while place and detour.total < heap[(place - 1) // 2].total:
            heap[place] = heap[(place - 1) // 2]
            place = (place - 1) // 2
        heap[place] = detour
        return 0

    cdef Detour pop(self) noexcept nogil:
        cdef Detour* heap = <Detour*> self.heap.data
        self.heap.count -= 1
        cdef Detour best = heap[0], last = heap[self.heap.count]
        cdef size_t place = 0, child = 1
        while child < self.heap.count:
            child += child + 1 < self.heap.count and heap[child + 1].total < heap[child].total
            if last.total <= heap[child].total:
                break
            heap[place] = heap[child]
            place, child = child, 2 * child + 1
        heap[place] = last
        return best

    cdef inline int advance(self, Detour* path, Arc* edge) except -1 nogil:
        if edge.output:
            path.trail = self.trails.number_pair(path.trail, edge.output) + 1
        path.node, path.so_far, path.weight = edge.target, path.so_far + edge.weight, path.weight + edge.weight
        return 0

    cdef int complete(self, Detour path, double limit) except -1 nogil:
        """Take the best edges to the end, noting each other way that stays within the limit."""
        cdef Detour other
        cdef Arc* best
        cdef Arc* edge
        cdef Node* node
        cdef size_t i
        cdef double total
        while path.node != FINAL:
            i = self.visited.count
            if <size_t> self.visited.number_pair(path.node, path.trail) < i:
                return 0  # a cheaper path has come here with the same output
            node, best = self.lattice.node(path.node), best_edge(self.lattice, path.node)
            self.lattice.step(node.end - node.first)
            for i in range(node.first, node.end):
                edge = self.lattice.edge(i)
                total = path.so_far + edge.weight + self.lattice.node(edge.target).rest
                if edge != best and total <= limit and total < INFINITY:
                    other = path
                    other.total = total
                    self.advance(&other, edge)
                    self.push(other)
            self.advance(&path, best)
        return self.record(path)

    cdef int record(self, Detour path) except -1 nogil:
        self.labels.count = 0
        while path.trail:
            self.labels.push(self.trails.text(path.trail - 1).labels[1])
            path.trail = self.trails.text(path.trail - 1).labels[0]
        self.labels.reverse()
        return self.add(self.labels.text(), path.weight)

    cdef int add(self, Text text, float weight) except -1 nogil:
        cdef size_t number = self.texts.number(text)
        if number == self.weights.count:
            (<float*> self.weights.add(1))[0] = INFINITY
        (<float*> self.weights.data)[number] = min(self.weight(number), weight)
        return 0

    cdef int clear(self) except -1 nogil:
        self.weights.count = self.heap.count = 0
        return self.texts.clear()

    cdef int search(self, Query query) except -1 nogil:
        """Take them from the lattice, best first."""
        cdef double best = self.lattice.best(), limit = min(best + query.beam, query.ceiling) + ROUNDING
        self.clear()
        self.trails.clear()
        self.visited.clear()
        if best <= limit and best < INFINITY:
            self.push(Detour(best, 0, 0, START, 0))
        while self.heap.count and self.texts.count < query.most:
            self.complete(self.pop(), limit)
        return 0

    cdef double least(self) noexcept nogil:
        cdef double least = INFINITY
        cdef size_t number
        for number in range(self.texts.count):
            least = min(least, self.weight(number))
        return least


def posteriors(bytes groups not None, bytes costs not None):
    if len(groups) != len(costs) or len(costs) % sizeof(double):
        raise ValueError("expected a group for each cost, both of eight bytes")
    cdef size_t i, first = 0, end = 0, count = len(costs) // sizeof(double)
    cdef Vector numbers = vector(sizeof(uint64_t)), shares = vector(sizeof(double))
    cdef uint64_t* group = <uint64_t*> memcpy(numbers.add(count), <const char*> groups, len(groups))
    cdef double* share = <double*> memcpy(shares.add(count), <const char*> costs, len(costs))
    cdef double total
    with nogil:
        while end < count:
            first, total = end, INFINITY
            while end < count and group[end] == group[first]:
                total = log_plus(total, share[end])
                end += 1
            for i in range(first, end):
                share[i] = exp(total - share[i]) if total < INFINITY else 0
    return shares.data[: count * sizeof(double)]
