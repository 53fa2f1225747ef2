# The quick way to apply a chain to a word: follow each path depth first, and leave it once it cannot be good enough.
#
# It makes the moves of a Lattice, but remembers no state. So it gives up where paths are too many or too long.

cdef enum:
    WALKING_STEPS = 20000
    LONGEST_WALK = 120  # labels of input
    DEEPEST_WALK = 400  # arcs, each of which takes some of the stack


# What changes with each arc, and is small enough to pass in registers.
cdef struct Progress:
    float so_far, weight  # of the path up to this move, and of the move
    uint16_t arcs, size  # on the path, and in its trail
    uint32_t moved  # a bit for each transducer that has just moved alone: the filter of a Lattice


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
    cdef uint32_t wanted[LONGEST_WALK + 1]  # the look-ahead of the input at each place
    # The path so far.
    cdef size_t read, written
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
        if query.input.size > LONGEST_WALK:
            return False
        for level in range(query.input.size + 1):
            self.wanted[level] = look_ahead_of(query.input, level)
        self.input, self.expects = query.input, query.expected != NULL
        self.expected = query.expected[0] if self.expects else Text(NULL, 0)
        self.beam, self.limit = query.beam + ROUNDING, min(query.ceiling + ROUNDING, HEAVIEST)
        self.steps_left, self.read, self.written = WALKING_STEPS, 0, 0
        self.outputs.clear()
        self.visit(Progress(0, 0, 0, 0, 0))
        self.outputs.lattice.count_steps(WALKING_STEPS - self.steps_left)
        return self.steps_left >= 0 and self.outputs.texts.count <= query.most

    cdef int finish(self, Progress path) except -1 nogil:
        cdef float weight = 0
        cdef size_t level
        for level in range(self.depth):
            weight += self.machines[level].states[self.states[level]].final
        weight += path.so_far
        if weight <= self.limit:
            self.limit = min(self.limit, weight + self.beam)
            self.outputs.add(Text(&self.trail[0], path.size), weight)
        return 0

    cdef int visit(self, Progress path) except -1 nogil:
        cdef Machine* machine = self.machines
        cdef State* state = &machine.states[self.states[0]]
        cdef uint32_t bit, wanted
        cdef size_t level, i, read = self.read
        cdef Arc* arc
        cdef Arc* end
        cdef Label label
        self.steps_left -= 1 + (state.labelled - state.first) // 8
        if read < self.input.size:
            label, wanted, self.read = self.input.labels[read], self.wanted[read + 1], read + 1
            arc = find_arc(machine, self.states[0], label, &end)
            while arc != NULL and arc < end and arc.input == label:
                if machine.ahead[arc - machine.arcs] & wanted == wanted:
                    self.take(0, arc, path, 0)
                arc += 1
            self.read = read
        elif state.final < INFINITY and self.written == self.expected.size:
            self.finish(path)
        wanted = self.wanted[read]
        for i in range(state.first, state.labelled):
            if machine.ahead[i] & wanted == wanted:
                self.take(0, &machine.arcs[i], path, 0)
        for level in range(1, self.depth):
            machine, bit = &self.machines[level], <uint32_t> 1 << level
            state = &machine.states[self.states[level]]
            for i in range(state.first, state.labelled):
                self.take(level, &machine.arcs[i], path, path.moved & bit - 1 | bit)
        return 0

    cdef inline int take(self, size_t level, Arc* arc, Progress path, uint32_t moving) except -1 nogil:
        """`moving` is the filter that holds once this move is made."""
        cdef uint32_t source = self.states[level]
        if path.arcs == DEEPEST_WALK or self.steps_left < 0:
            self.steps_left = -1
            return 0
        self.steps_left -= 1
        self.states[level], self.trail[path.size] = arc.target, arc.output
        path.weight += arc.weight
        path.arcs += 1
        path.size += arc.output != 0 and level == self.shown
        if arc.output and level + 1 < self.depth:
            self.feed(level + 1, arc.output, path, moving)
        elif not path.moved >> level >> 1:
            path.moved = moving
            self.arrive(arc.output if self.expects else 0, path)
        self.states[level] = source
        return 0

    cdef int feed(self, size_t level, Label label, Progress path, uint32_t moving) except -1 nogil:
        cdef Arc* end
        cdef Arc* arc = find_arc(&self.machines[level], self.states[level], label, &end)
        while arc != NULL and arc < end and arc.input == label:
            self.take(level, arc, path, moving)
            arc += 1
        return 0

    cdef inline int arrive(self, Label written, Progress path) except -1 nogil:
        if written and (self.written == self.expected.size or self.expected.labels[self.written] != written):
            return 0
        path.so_far, path.weight = path.so_far + path.weight, 0
        cdef double least = path.so_far
        cdef size_t level
        for level in range(self.depth):
            least += self.machines[level].states[self.states[level]].least
        if least <= self.limit:
            self.written += written != 0
            self.visit(path)
            self.written -= written != 0
        return 0
