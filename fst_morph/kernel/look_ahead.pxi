# What lies beyond each state and arc, so that a walk can leave a path as soon as it is hopeless.
#
# A look-ahead has a bit for each number of labels that may still be read, and above those a bit for each label that
# may come next. Labels share bits, so it may allow too much, but never too little.

cdef enum:
    LENGTHS = 0xFF
    LONGEST = 7  # the last length stands for this many labels or more
    MOST_SWEEPS = 64


cdef inline uint32_t bit_of(Label label) noexcept nogil:
    return <uint32_t> 0x100 << label % 24


cdef inline uint32_t look_ahead_of(Text text, size_t read) noexcept nogil:
    cdef uint32_t length = <uint32_t> 1 << min(text.size - read, <size_t> LONGEST)
    return length | bit_of(text.labels[read]) if read < text.size else length


cdef int order_states(Machine* machine, Vector visits, Vector stack, Vector order) except -1 nogil:
    """List the states that the start reaches, each after those that it leads to. True if a cycle spoils that."""
    cdef uint8_t* visit = <uint8_t*> visits.data
    cdef uint32_t number, i
    cdef bint cyclic = False
    stack.push(machine.start)
    while stack.count:
        number = (<uint32_t*> stack.data)[stack.count - 1]
        if visit[number] == UNSEEN:
            visit[number] = OPEN
            for i in range(machine.states[number].first, machine.states[number + 1].first):
                if visit[machine.arcs[i].target] == UNSEEN:
                    stack.push(machine.arcs[i].target)
                cyclic |= visit[machine.arcs[i].target] == OPEN
        else:
            stack.count -= 1
            if visit[number] == OPEN:
                visit[number] = CLOSED
                order.push(number)
    return cyclic


cdef bint sweep(Machine* machine, Vector order, uint32_t* of_state, uint32_t* of_arc) noexcept nogil:
    """Give each state what its arcs lead to. True if that changed any."""
    cdef size_t place, i
    cdef uint32_t number, ahead, after
    cdef float least
    cdef bint changed = False
    cdef State* state
    cdef Arc* arc
    for place in range(order.count):
        number = (<uint32_t*> order.data)[place]
        state = &machine.states[number]
        least, ahead = state.final, state.final < INFINITY
        for i in range(state.first, state[1].first):
            arc = &machine.arcs[i]
            least, after = min(least, arc.weight + machine.states[arc.target].least), of_state[arc.target]
            if of_arc != NULL:
                of_arc[i] = after
            ahead |= bit_of(arc.input) | after << 1 & LENGTHS | after & 1 << LONGEST if arc.input else after
        changed |= least != state.least or ahead != of_state[number]
        state.least, of_state[number] = least, ahead
    return changed


cdef int survey(Transducer transducer, bint looking_ahead) except -1:
    """Find each state's least cost to the end and, if asked, each arc's look-ahead. The GIL makes this happen once."""
    cdef Machine* machine = &transducer.machine
    if machine.failure or machine.ahead != NULL or (machine.bounded and not looking_ahead):
        return 0
    cdef size_t sweeps = 0, count = transducer.states.count
    cdef Vector visits = vector(1), order = vector(sizeof(uint32_t)), of_states = vector(sizeof(uint32_t))
    cdef uint32_t* of_state = <uint32_t*> memset(of_states.add(count), 0, count * sizeof(uint32_t))
    cdef uint32_t* of_arc = <uint32_t*> transducer.ahead.add(transducer.arcs.count) if looking_ahead else NULL
    memset(visits.add(count), UNSEEN, count)
    cyclic = order_states(machine, visits, vector(sizeof(uint32_t)), order)
    while sweep(machine, order, of_state, of_arc) and cyclic:
        sweeps += 1
        if sweeps == MOST_SWEEPS:
            return 0  # perhaps a cycle of negative weight, so it cannot be walked
    machine.bounded, machine.ahead = True, of_arc
    return 0
