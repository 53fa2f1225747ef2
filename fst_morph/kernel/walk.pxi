# The quick way to apply a chain to a word: follow each path depth first, and leave it once it cannot be good enough.
#
# It makes the moves of a Lattice, but remembers no state. So it gives up where paths are too many or too long.

cdef enum:
    WALKING_STEPS = 20000
    DEEPEST_WALK = 400  # arcs, each of which takes some of the stack


@cython.final
@cython.internal
cdef class Walk:
    cdef Outputs outputs
    cdef Machine* machines
    cdef size_t depth, shown
    cdef Text input, expected
    cdef bint expects
    cdef double beam, limit
    cdef Py_ssize_t steps_left
    # The path so far.
    cdef size_t read, written, size, arcs
    cdef uint32_t states[DEEPEST]
    cdef Label trail[DEEPEST_WALK]

    def __cinit__(self, Outputs outputs):
        self.outputs = outputs

    cdef int search(self, Query query) except -1 nogil:
        """Fill the outputs, perhaps with some past the beam. False if it gave up."""
        cdef size_t level
        self.machines, self.depth, self.shown = query.chain.machines, query.chain.count, query.shown
        for level in range(self.depth):
            self.states[level] = self.machines[level].start
            if not self.machines[level].bounded or self.machines[0].ahead == NULL:
                return False
        self.input, self.expects = query.input, query.expected != NULL
        self.expected = query.expected[0] if self.expects else Text(NULL, 0)
        self.beam, self.limit = query.beam + ROUNDING, min(query.ceiling + ROUNDING, HEAVIEST)
        self.steps_left, self.read, self.written, self.size, self.arcs = WALKING_STEPS, 0, 0, 0, 0
        self.outputs.clear()
        self.visit(0, 0)
        self.outputs.lattice.count_steps(WALKING_STEPS - self.steps_left)
        return self.steps_left >= 0 and self.outputs.texts.count <= query.most

    cdef int finish(self, float so_far) except -1 nogil:
        cdef float weight = 0
        cdef size_t level
        for level in range(self.depth):
            weight += self.machines[level].states[self.states[level]].final
        weight += so_far
        if weight <= self.limit:
            self.limit = min(self.limit, weight + self.beam)
            self.outputs.add(Text(&self.trail[0], self.size), weight)
        return 0

    cdef int visit(self, float so_far, uint32_t moved) except -1 nogil:
        """`moved` has a bit for each transducer that has just moved alone: the filter of a Lattice."""
        cdef Machine* machine = self.machines
        cdef State* state = &machine.states[self.states[0]]
        cdef uint32_t bit, wanted = look_ahead_of(self.input, self.read)
        cdef size_t level, i
        cdef Arc* arc
        cdef Arc* end
        cdef Label label
        self.steps_left -= 1 + (state.labelled - state.first) // 8
        if self.read == self.input.size:
            if self.written == self.expected.size:
                self.finish(so_far)
        else:
            label = self.input.labels[self.read]
            arc = find_arc(machine, self.states[0], label, &end)
            self.read += 1
            bit = look_ahead_of(self.input, self.read)
            while arc != NULL and arc < end and arc.input == label:
                if machine.ahead[arc - machine.arcs] & bit == bit:
                    self.take(0, arc, so_far, arc.weight, moved, 0)
                arc += 1
            self.read -= 1
        for i in range(state.first, state.labelled):
            if machine.ahead[i] & wanted == wanted:
                self.take(0, &machine.arcs[i], so_far, machine.arcs[i].weight, moved, 0)
        for level in range(1, self.depth):
            machine, bit = &self.machines[level], <uint32_t> 1 << level
            state = &machine.states[self.states[level]]
            for i in range(state.first, state.labelled):
                self.take(level, &machine.arcs[i], so_far, machine.arcs[i].weight, moved, moved & bit - 1 | bit)
        return 0

    cdef int take(self, size_t level, Arc* arc, float so_far, float weight, uint32_t moved, uint32_t moving) except -1 nogil:
        cdef Label label = arc.output
        cdef bint passes_on = label and level + 1 < self.depth, matches = label and not passes_on and self.expects
        cdef bint shows = label and level == self.shown
        cdef uint32_t source = self.states[level]
        cdef Arc* next = NULL
        cdef Arc* end = NULL
        cdef double least
        cdef size_t other
        self.steps_left = -1 if self.arcs == DEEPEST_WALK else self.steps_left - 1
        if passes_on:
            next = find_arc(&self.machines[level + 1], self.states[level + 1], label, &end)
            if next == NULL:
                return 0
        elif moved >> level >> 1:
            return 0
        elif matches and (self.written == self.expected.size or self.expected.labels[self.written] != label):
            return 0
        if self.steps_left < 0:
            return 0
        self.states[level], self.trail[self.size] = arc.target, label
        self.arcs, self.size, self.written = self.arcs + 1, self.size + shows, self.written + matches
        if passes_on:
            while next < end and next.input == label:
                self.take(level + 1, next, so_far, weight + next.weight, moved, moving)
                next += 1
        else:
            least = so_far = so_far + weight
            for other in range(self.depth):
                least += self.machines[other].states[self.states[other]].least
            if least <= self.limit:
                self.visit(so_far, moving)
        self.arcs, self.size, self.written = self.arcs - 1, self.size - shows, self.written - matches
        self.states[level] = source
        return 0
