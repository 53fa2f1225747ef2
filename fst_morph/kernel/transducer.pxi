# A transducer as two arrays. They are checked as they are copied in, so a search need check nothing.

cdef struct Arc:  # as in OpenFst
    Label input
    Label output
    float weight
    uint32_t target


cdef struct StoredState:  # as in OpenFst's const transducers
    float final
    uint32_t first, arcs, input_epsilons, output_epsilons


cdef struct State:
    uint32_t first  # its arcs end where those of the next state start
    uint32_t labelled  # the first arc that reads a label
    float final
    float least  # cost to the end, if the machine is `bounded`


cdef struct Machine:
    State* states
    Arc* arcs
    uint32_t start
    uint32_t dense  # n, if every state has just one arc for each of the labels 1 to n
    Label failure  # 0 if it has no failure arcs
    bint writes_epsilon, bounded
    uint32_t* ahead  # the look-ahead after each arc, or NULL


cdef struct Chain:
    Machine* machines
    size_t count


cdef enum:
    PIECE = 1 << 14  # states or arcs that are read at a time


cdef enum Visit:
    UNSEEN, OPEN, CLOSED


# No weight may be below minus this, so that no sum of them overflows.
cdef double HEAVIEST = 1e20


cdef double finite(double weight) except? -1:
    if weight != weight:
        raise ArchiveError("the archive is damaged: it has a weight that is not a number")
    return max(-HEAVIEST, min(weight, HEAVIEST))


cdef inline Arc* find_arc(Machine* machine, uint32_t state, Label label, Arc** end) noexcept nogil:
    """The first arc that reads the label, or NULL; and where the state's arcs end."""
    cdef Arc* arc
    cdef size_t count, step, below, place
    if machine.dense:
        if not 0 < label <= machine.dense:
            return NULL
        end[0] = machine.arcs + <size_t> state * machine.dense + label
        return end[0] - 1
    count = machine.states[state + 1].first - machine.states[state].labelled
    if not count:
        return NULL
    arc = machine.arcs + machine.states[state].labelled
    end[0] = arc + count
    # Eight ways at a time rather than two, since memory answers several reads as fast as one.
    while count > 1:
        step, below, place = (count + 7) // 8, 0, 0
        while place + step < count:
            place += step
            below += arc[place - 1].input < label
        arc, count = arc + below * step, min(step, count - below * step)
    return arc if arc.input == label else NULL


cdef int compare_arcs(const void* a, const void* b) noexcept nogil:
    """By input, and then by all else, so that every C library sorts them alike."""
    return compare_texts(Text(<Label*> a, 4), Text(<Label*> b, 4))


cdef bytes read_exactly(read, size_t size):
    cdef bytes data = read(size)
    if data is None or <size_t> len(data) != size:
        raise ValueError("it is cut short")
    return data


@cython.final
cdef class Transducer:
    cdef Machine machine
    cdef Vector states, arcs, ahead

    def __cinit__(self, parts=(), *, bint inverted=False, Label silent=0, Label failure=0):
        self.states, self.arcs = vector(sizeof(State)), vector(sizeof(Arc))
        self.ahead = vector(sizeof(uint32_t))
        parts = [part for part in parts if part[0] != -1]
        if parts:
            self.states.reserve(sum([part[1] for part in parts]) + 3)
            self.arcs.reserve(sum([part[2] for part in parts]) + len(parts) + 1)
        starts = [self.load(start, states, arcs, read) for start, states, arcs, read in parts]
        if len(starts) != 1:
            self.add_state(INFINITY)
            for start in starts:
                self.add_arc(0, 0, 0, start)
        self.seal(starts[0] if len(starts) == 1 else self.states.count - 1)
        with nogil:
            self.prepare(inverted, silent, failure)

    cdef Py_ssize_t load(self, Py_ssize_t start, uint32_t states, uint32_t arcs, read) except -1:
        """Append the body of a const transducer, and return its start."""
        cdef size_t i, done, count, offset = self.states.count, first = self.arcs.count
        cdef uint64_t total = 0
        cdef StoredState stored
        cdef Arc* arc
        cdef const char* data
        if not 0 <= start < states:
            raise ValueError("its start is no state")
        for done in range(0, states, PIECE):
            count = min(<size_t> PIECE, states - done)
            piece = read_exactly(read, count * sizeof(StoredState))
            data = piece
            for i in range(count):
                memcpy(&stored, data + i * sizeof(StoredState), sizeof(StoredState))
                if stored.first != total or not stored.final > -HEAVIEST:
                    raise ValueError(f"state {done + i} has no weight, or its arcs are misplaced")
                self.add_state(stored.final).first = first + total
                total += stored.arcs
        if total != arcs:
            raise ValueError("its states do not add up to its arcs")
        for done in range(0, arcs, PIECE):
            count = min(<size_t> PIECE, arcs - done)
            piece = read_exactly(read, count * sizeof(Arc))
            data = piece
            arc = <Arc*> memcpy(self.arcs.add(count), data, count * sizeof(Arc))
            for i in range(count):
                if max(arc.input, arc.output) > LAST_LABEL or arc.target >= states or not arc.weight > -HEAVIEST:
                    raise ValueError(f"arc {done + i} has no label, weight or target")
                arc.target += offset
                arc += 1
        return offset + start

    cdef void prepare(self, bint inverted, Label silent, Label failure) noexcept nogil:
        """Put each state's arcs in order of input, and note what a search can skip."""
        cdef Machine* machine = &self.machine
        cdef State* state
        cdef Arc* arc
        cdef size_t number, i
        cdef bint ordered
        machine.dense, machine.writes_epsilon = machine.states[1].first, False
        for number in range(self.states.count - 1):
            state, ordered = &machine.states[number], True
            state.labelled = state.first
            if state[1].first - state.first != machine.dense:
                machine.dense = 0
            for i in range(state.first, state[1].first):
                arc = &machine.arcs[i]
                if inverted:
                    arc.input, arc.output = arc.output, arc.input
                if arc.input == silent:
                    arc.input = 0
                if arc.input == failure:
                    machine.failure = failure
                if arc.input != i - state.first + 1:
                    machine.dense = 0
                state.labelled += arc.input == 0
                machine.writes_epsilon |= arc.output == 0
                ordered &= i == state.first or (arc - 1).input <= arc.input
            if not ordered:
                qsort(&machine.arcs[state.first], state[1].first - state.first, sizeof(Arc), compare_arcs)

    # The kernel builds its own inputs with the rest, state by state.

    cdef inline void clear(self) noexcept nogil:
        self.states.count = self.arcs.count = 0

    cdef inline State* add_state(self, float final) except NULL nogil:
        cdef State* state = <State*> self.states.add(1)
        state[0] = State(self.arcs.count, self.arcs.count, final, INFINITY)
        return state

    cdef inline int add_arc(self, Label input, Label output, float weight, uint32_t target) except -1 nogil:
        (<Arc*> self.arcs.add(1))[0] = Arc(input, output, weight, target)
        return 0

    cdef inline int seal(self, uint32_t start) except -1 nogil:
        self.add_state(INFINITY)
        self.machine = Machine(<State*> self.states.data, <Arc*> self.arcs.data, start, 0, 0, True, False, NULL)
        return 0

    cdef int spell(self, Text text) except -1 nogil:
        """Make it the acceptor of one string."""
        cdef size_t i
        self.clear()
        for i in range(text.size + 1):
            self.add_state(INFINITY if i < text.size else 0)
            # NUL is no label, so a string that holds one has no path.
            if i < text.size and text.labels[i]:
                self.add_arc(text.labels[i], text.labels[i], 0, i + 1)
        self.seal(0)
        self.machine.writes_epsilon = False
        return 0
