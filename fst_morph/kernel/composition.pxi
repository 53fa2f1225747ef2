# Lazy composition of any number of transducers, into a lattice of the states that the start reaches.
#
# A move starts with an arc of the first transducer, or with an arc of a later one that reads nothing. Its output
# runs down the chain until a transducer writes nothing. Moves that touch different transducers could be made in
# either order, so as in OpenFst's sequence filter only one order is allowed, and each path is found once.

cdef enum:
    DEEPEST = 32  # transducers, with the input and the expected output
    FINAL = 0  # the node in which every path ends
    START = 1
    # These bound the time and memory of a search, whatever an archive holds.
    MOST_STEPS = 1 << 22
    STEPS_FOR_EACH_ARC = 1 << 13  # of the input
    STEPS_BETWEEN_SIGNALS = 1 << 21


cdef struct Node:
    uint32_t first, end  # its edges
    uint32_t next  # the first of them that the depth-first search has not taken
    uint8_t visit, on_cycle
    uint32_t parent, arrival  # the node and edge before it on the best path from the start
    float behind  # the cost of that path, added as OpenFst adds it, so that both break ties alike
    double rest  # the least cost to the end


cdef int check_signals() except -1 with gil:
    return PyErr_CheckSignals()


@cython.final
@cython.internal
cdef class Lattice:
    cdef Machine machines[DEEPEST]
    cdef size_t depth, shown
    cdef str name
    cdef Numbering keys  # of each node: a state of each transducer, then the filter
    cdef Vector nodes, edges, stack
    cdef Vector order  # the nodes, each after all that it leads to
    cdef uint32_t filtered  # a bit for each transducer whose lone moves must be filtered
    cdef uint64_t steps, next_signal, last_step
    # The move that is being made.
    cdef uint32_t source[DEEPEST + 1]
    cdef uint32_t target[DEEPEST + 1]
    cdef Label input, output

    def __cinit__(self, str name):
        self.name, self.keys, self.next_signal = name, Numbering(), STEPS_BETWEEN_SIGNALS
        self.nodes, self.edges = vector(sizeof(Node)), vector(sizeof(Arc))
        self.stack, self.order = vector(sizeof(uint32_t)), vector(sizeof(uint32_t))

    cdef int fail(self, const char* reason) except -1 with gil:
        raise ArchiveError(f"{self.name}: {reason.decode()}")

    cdef inline int count_steps(self, size_t count) except -1 nogil:
        """Now and then, let Ctrl-C through."""
        self.steps += count
        if self.steps > self.next_signal:
            self.next_signal = self.steps + STEPS_BETWEEN_SIGNALS
            return check_signals()
        return 0

    cdef inline int step(self, size_t count) except -1 nogil:
        if self.steps > self.last_step:
            return self.fail("the search is too large; the input is too long, or the transducers too ambiguous")
        return self.count_steps(count)

    cdef inline Node* node(self, size_t number) noexcept nogil:
        return <Node*> self.nodes.data + number

    cdef inline Arc* edge(self, size_t number) noexcept nogil:
        return <Arc*> self.edges.data + number

    cdef inline double best(self) noexcept nogil:
        return self.node(START).rest

    cdef inline Py_ssize_t reach(self, Text key) except -1 nogil:
        cdef size_t number = self.keys.number(key)
        if number == self.nodes.count:
            (<Node*> self.nodes.add(1))[0] = Node(0, 0, 0, UNSEEN, False, 0, 0, INFINITY, INFINITY)
        return number

    cdef int back_off(self, Machine* machine, uint32_t* state, float* weight) except -1 nogil:
        """Take the state's failure arc, if it has one."""
        cdef Arc* end
        cdef Arc* arc = find_arc(machine, state[0], machine.failure, &end)
        if arc == NULL:
            return 0
        self.step(1)
        state[0], weight[0] = arc.target, weight[0] + arc.weight
        return 1

    cdef int feed(self, size_t level, Label label, float weight) except -1 nogil:
        cdef Machine* machine = &self.machines[level]
        cdef uint32_t state = self.source[level]
        cdef Arc* end
        cdef Arc* arc = find_arc(machine, state, label, &end)
        while arc == NULL and machine.failure and self.back_off(machine, &state, &weight):
            arc = find_arc(machine, state, label, &end)
        while arc != NULL and arc < end and arc.input == label:
            self.take(level, arc, weight + arc.weight)
            arc += 1
        self.target[level] = self.source[level]
        return 0

    cdef inline int take(self, size_t level, Arc* arc, float weight) except -1 nogil:
        self.step(1)
        self.target[level] = arc.target
        if level == self.shown:
            self.output = arc.output
        if arc.output and level + 1 < self.depth:
            return self.feed(level + 1, arc.output, weight)
        if self.source[self.depth] >> level >> 1:
            return 0  # a later transducer has moved alone, and this move should have come before that
        cdef uint32_t number = self.reach(Text(&self.target[0], self.depth + 1))
        (<Arc*> self.edges.add(1))[0] = Arc(self.input, self.output if level >= self.shown else 0, weight, number)
        return 0

    cdef int finish(self) except -1 nogil:
        """An edge to FINAL, if every transducer may stop here."""
        cdef float weight = 0
        cdef size_t level
        cdef uint32_t state
        cdef Machine* machine
        for level in range(self.depth):
            machine, state = &self.machines[level], self.source[level]
            while machine.states[state].final == INFINITY:
                if not (machine.failure and self.back_off(machine, &state, &weight)):
                    return 0
            weight += machine.states[state].final
        (<Arc*> self.edges.add(1))[0] = Arc(0, 0, weight, FINAL)
        return 0

    cdef inline int expand(self, size_t number) except -1 nogil:
        cdef const Label* key = self.keys.text(number).labels
        cdef size_t level, i, first = self.edges.count
        cdef uint32_t bit
        cdef Machine* machine
        cdef State* state
        for level in range(self.depth + 1):
            self.source[level] = self.target[level] = key[level]
        self.finish()
        for level in range(self.depth):
            machine, bit = &self.machines[level], 1U << level
            if machine.dense and level:
                continue
            state = &machine.states[self.source[level]]
            self.target[self.depth] = self.source[self.depth] & bit - 1 | self.filtered & bit
            for i in range(state.first, state.labelled if level else state[1].first):
                self.input, self.output = machine.arcs[i].input, 0
                self.take(level, &machine.arcs[i], machine.arcs[i].weight)
            self.target[level] = self.source[level]
        self.node(number)[0] = Node(first, self.edges.count, first, OPEN, False, 0, 0, INFINITY, INFINITY)
        return 0

    cdef int compose(self, Transducer input, Chain chain, Machine* expected, size_t shown) except -1 nogil:
        """Edges have the input labels of `input`, and the output labels of the transducer `shown`."""
        cdef size_t level
        self.depth, self.shown, self.filtered = chain.count + 1 + (expected != NULL), shown + 1, 0
        self.machines[0] = input.machine
        memcpy(&self.machines[1], chain.machines, chain.count * sizeof(Machine))
        if expected != NULL:
            self.machines[chain.count + 1] = expected[0]
        for level in range(self.depth):
            self.target[level] = self.machines[level].start
            if self.machines[level].writes_epsilon:
                self.filtered |= <uint32_t> -2 << level
        self.target[self.depth] = self.nodes.count = self.edges.count = self.order.count = self.stack.count = 0
        self.last_step = self.steps + MOST_STEPS + <uint64_t> STEPS_FOR_EACH_ARC * input.arcs.count
        self.keys.clear()
        self.reach(Text(&self.target[0], 0))
        self.node(FINAL).visit, self.node(FINAL).rest = CLOSED, 0
        self.stack.push(self.reach(Text(&self.target[0], self.depth + 1)))
        self.expand(START)
        return self.explore()

    cdef int explore(self) except -1 nogil:
        """Depth first, so that each node learns its least cost to the end as it is left."""
        cdef uint32_t number
        cdef Node* node
        cdef Node* target
        cdef Arc* edge
        while self.stack.count:
            number = (<uint32_t*> self.stack.data)[self.stack.count - 1]
            node = self.node(number)
            while node.next < node.end:
                edge = self.edge(node.next)
                target = self.node(edge.target)
                if target.visit == UNSEEN:
                    self.stack.push(edge.target)
                    self.expand(edge.target)
                    break
                if target.visit == OPEN:
                    target.on_cycle = True
                node.rest = min(node.rest, edge.weight + target.rest)
                node.next += 1
            else:
                # A cycle that leads nowhere does no harm.
                if node.on_cycle and node.rest < INFINITY:
                    return self.fail("the transducers loop without reading, and so have endless answers")
                node.visit = CLOSED
                self.stack.count -= 1
                self.order.push(number)
        return 0
