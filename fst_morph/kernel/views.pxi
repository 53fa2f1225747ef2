# The shortest path through a sentence under several acceptors at once, each of which reads its own view of it.
#
# An option of a word has a row of labels, with some columns for each view. That is the lazy composition of the
# sentence with one projection and one deterministic acceptor for each view, made a word at a time within a beam.

cdef enum:
    MOST_VIEWS = 64
    MOST_COLUMNS = 4  # of a view
    MOST_PATHS = 12  # that are kept after each word
    MOST_FAILURES = 8


cdef struct View:
    Machine machine
    Arc* start_arcs  # the first `direct` of them read the labels from 1 up
    Arc* slots  # the other arcs by a hash of state and label, each with its state in place of its output
    Arc* failures  # of each state; one that reads 0 is none
    uint32_t direct, shift
    uint32_t first, count  # its columns
    uint32_t lexical  # a bit for each of them to which an option's lexeme is added


cdef struct Option:
    const Label* row
    uint32_t lexeme
    float cost


cdef struct GivenOption:  # as Python packs it
    uint32_t row, lexeme
    float cost


cdef struct Move:
    uint32_t source, target
    float weight


cdef struct Path:
    float cost
    uint32_t hash
    uint32_t before, option  # its step after the word before, and its option for this one


cdef struct Step:
    uint32_t before, option


cdef inline Arc* slot_of(View* view, uint32_t state, Label label) noexcept nogil:
    """The arc, or the empty slot where it would be."""
    cdef uint64_t place = (<uint64_t> state << 32 | label) * 0x9E3779B97F4A7C15ULL >> view.shift
    while view.slots[place].input and (view.slots[place].input != label or view.slots[place].output != state):
        place += 1
    return &view.slots[place]


cdef int index_arcs(View* view, Transducer acceptor, Vector slots, Vector failures) except -1:
    cdef size_t state, i, states = acceptor.states.count - 1, size = 4, hashed
    cdef State* own = view.machine.states + view.machine.start
    cdef Arc* arc
    view.start_arcs, view.direct, view.shift = view.machine.arcs + own.first, 0, 62
    while view.direct < own[1].first - own.first and view.start_arcs[view.direct].input == view.direct + 1:
        view.direct += 1
    hashed = acceptor.arcs.count - view.direct
    while size < hashed + hashed // 2:
        size, view.shift = 2 * size, view.shift - 1
    # With room for every arc past the end, a probe need not wrap around.
    view.slots = <Arc*> memset(slots.add(size + hashed + 1), 0, (size + hashed + 1) * sizeof(Arc))
    view.failures = <Arc*> memset(failures.add(states), 0, states * sizeof(Arc))
    for state in range(states):
        own = view.machine.states + state
        for i in range(own.first + view.direct * (state == view.machine.start), own[1].first):
            arc = view.machine.arcs + i
            if arc.input == view.machine.failure:
                view.failures[state] = arc[0]
            elif arc.input:
                slot_of(view, state, arc.input)[0] = Arc(arc.input, state, arc.weight, arc.target)
    return 0


cdef inline Arc* arc_or_failure(View* view, uint32_t state, Label label, float* weight) noexcept nogil:
    cdef Arc* arc
    cdef size_t _
    for _ in range(MOST_FAILURES):
        if state == view.machine.start and <Label> (label - 1) < view.direct:
            return &view.start_arcs[label - 1]
        arc = slot_of(view, state, label)
        if arc.input:
            return arc
        arc = &view.failures[state]
        if not arc.input:
            break
        state, weight[0] = arc.target, weight[0] + arc.weight
    return NULL


cdef inline bint make_move(View* view, Option* option, Move* move) noexcept nogil:
    """A view skips an option whose first label is 0."""
    cdef const Label* labels = option.row + view.first
    cdef size_t column
    cdef Label label
    cdef Arc* arc
    move.target, move.weight = move.source, 0
    for column in range(view.count if labels[0] else 0):
        label = labels[column] + option.lexeme * (view.lexical >> column & 1)
        arc = arc_or_failure(view, move.target, label, &move.weight)
        if arc == NULL:
            return False
        move.target, move.weight = arc.target, move.weight + arc.weight
    return True


@cython.final
cdef class Views:
    cdef list memory  # of the views
    cdef View views[MOST_VIEWS]
    cdef size_t count, width
    cdef float beam
    cdef str name

    def __cinit__(self, views, double beam, str name not None):
        cdef Transducer acceptor
        cdef View* view
        self.memory, self.beam, self.name = [], abs(finite(beam)), name
        for given, columns in views:
            acceptor = <Transducer?> given
            if self.count == MOST_VIEWS or not 0 < len(columns) <= MOST_COLUMNS:
                raise ArchiveError(f"{name}: more than {MOST_VIEWS} views, or one with too many labels for a word")
            view, slots, failures = &self.views[self.count], vector(sizeof(Arc)), vector(sizeof(Arc))
            self.memory += [acceptor, slots, failures]
            view.machine, view.first, view.count = acceptor.machine, self.width, len(columns)
            view.lexical = sum([bool(flag) << place for place, flag in enumerate(columns)])
            index_arcs(view, acceptor, slots, failures)
            self.count, self.width = self.count + 1, self.width + len(columns)

    cdef int fail(self) except -1 with gil:
        raise ArchiveError(f"{self.name}: a view accepts no reading of a sentence")

    cdef Text row(self, str labels, Vector scratch) except *:
        if <size_t> len(labels) != self.width:
            raise ValueError("a row must have a label for each column")
        return scratch.hold(labels)

    cdef Vector unpacked(self, Text rows, bytes packed):
        cdef Vector options = vector(sizeof(Option))
        cdef const char* data = packed
        cdef GivenOption given
        cdef size_t i
        for i in range(len(packed) // sizeof(GivenOption)):
            memcpy(&given, data + i * sizeof(GivenOption), sizeof(GivenOption))
            if (given.row + <size_t> 1) * self.width > rows.size or not -HEAVIEST < given.cost < HEAVIEST:
                raise ValueError("an option has no row, or no cost")
            (<Option*> options.add(1))[0] = Option(rows.labels + given.row * self.width, given.lexeme, given.cost)
        return options

    def choose(self, str rows not None, bytes options not None, bytes sizes not None):
        cdef Vector labels = vector(sizeof(Label)), chosen = vector(sizeof(uint32_t)), counts = vector(sizeof(uint32_t))
        cdef Vector unpacked = self.unpacked(labels.hold(rows), options)
        cdef Beam beam = Beam(self)
        cdef size_t i, size, done = 0
        counts.extend(<const char*> sizes, len(sizes) // sizeof(uint32_t))
        chosen.add(0)
        with nogil:
            beam.start()
            for i in range(counts.count):
                size = (<uint32_t*> counts.data)[i]
                if done + size > unpacked.count:
                    with gil:
                        raise ValueError("the words have more options than are given")
                if size:
                    beam.add_word(<Option*> unpacked.data + done, size)
                    done += size
                else:
                    beam.finish()
                    chosen.extend(beam.chosen.data, beam.chosen.count)
                    beam.start()
        return chosen.data[: chosen.count * sizeof(uint32_t)]

    def costs(self, str rows not None, bytes options not None):
        cdef Vector labels = vector(sizeof(Label))
        cdef Vector path = self.unpacked(labels.hold(rows), options)
        cdef Move move
        cdef size_t view, i
        costs = [0.0] * self.count
        for view in range(self.count):
            move.target = self.views[view].machine.start
            for i in range(path.count):
                move.source = move.target
                if not make_move(&self.views[view], <Option*> path.data + i, &move):
                    self.fail()
                costs[view] += move.weight
        return costs


@cython.final
@cython.internal
cdef class Beam:
    """One thread's search. It keeps the best path to each tuple of states that is within the beam."""

    cdef Views views
    cdef Vector paths, states, next_paths, next_states, steps, moves, added
    cdef float least
    cdef Vector chosen  # the option of each word, once the sentence is finished

    def __cinit__(self, Views views):
        self.views, self.steps, self.chosen = views, vector(sizeof(Step)), vector(sizeof(uint32_t))
        self.paths, self.next_paths = vector(sizeof(Path)), vector(sizeof(Path))
        self.moves, self.added = vector(sizeof(Move)), vector(sizeof(float))
        self.states, self.next_states = vector(sizeof(uint32_t)), vector(sizeof(uint32_t))

    cdef int start(self) except -1 nogil:
        cdef size_t view
        self.paths.count = self.states.count = self.steps.count = 0
        (<Step*> self.steps.add(1))[0] = Step(0, 0)
        (<Path*> self.paths.add(1))[0] = Path(0, 0, 0, 0)
        self.states.add(0)
        for view in range(self.views.count):
            self.states.push(self.views.views[view].machine.start)
        return 0

    cdef inline int arrive(self, Path path, uint32_t* states) except -1 nogil:
        cdef size_t other, count = self.views.count
        cdef Path* paths = <Path*> self.next_paths.data
        for other in range(self.next_paths.count):
            if paths[other].hash == path.hash and not memcmp(
                <uint32_t*> self.next_states.data + other * count, states, count * sizeof(uint32_t)
            ):
                if path.cost < paths[other].cost:
                    paths[other] = path
                return 0
        (<Path*> self.next_paths.add(1))[0] = path
        memcpy(self.next_states.add(count), states, count * sizeof(uint32_t))
        return 0

    cdef inline float follow(self, size_t number, Option* options, size_t option, Move* moves) except? -1e30 nogil:
        """Extend a path by an option, and return what that adds. `moves` has each view's last move with this option."""
        cdef size_t view, count = self.views.count
        cdef uint32_t targets[MOST_VIEWS]
        cdef uint32_t* states = <uint32_t*> self.states.data + number * count
        cdef Path path = (<Path*> self.paths.data)[number]
        cdef float added = options[option].cost
        for view in range(count):
            if not number or moves[view].source != states[view]:
                moves[view].source = states[view]
                if not make_move(&self.views.views[view], &options[option], &moves[view]):
                    return self.views.fail()
            targets[view], added = moves[view].target, added + moves[view].weight
            path.hash = path.hash * 31 + targets[view]
        path.cost, path.option = path.cost + added, option
        if path.cost <= self.least + self.views.beam:
            self.least = min(self.least, path.cost)
            self.arrive(path, targets)
        return added

    cdef int add_word(self, Option* options, size_t size) except -1 nogil:
        """The best path tries every option. Another tries those that could still win if it gained a beam by them."""
        cdef size_t option, number, count = self.views.count
        self.next_paths.count = self.next_states.count = self.moves.count = self.added.count = 0
        self.least = INFINITY
        cdef Move* moves = <Move*> self.moves.add(size * count)
        cdef float* added = <float*> self.added.add(size)
        for option in range(size):
            added[option] = self.follow(0, options, option, moves + option * count)
        for number in range(1, self.paths.count):
            for option in range(size):
                if (<Path*> self.paths.data)[number].cost + added[option] <= self.least + 2 * self.views.beam:
                    self.follow(number, options, option, moves + option * count)
        if not -INFINITY < self.least < INFINITY:
            return self.views.fail()
        return self.keep_best()

    cdef int keep_best(self) except -1 nogil:
        """The paths that go on, best first, with their costs above the best."""
        cdef size_t number, best, count = self.views.count
        cdef Path* paths = <Path*> self.next_paths.data
        self.paths.count = self.states.count = 0
        while self.paths.count < MOST_PATHS:
            best = 0
            for number in range(1, self.next_paths.count):
                if paths[number].cost < paths[best].cost:
                    best = number
            if not paths[best].cost <= self.least + self.views.beam:
                break
            (<Step*> self.steps.add(1))[0] = Step(paths[best].before, paths[best].option)
            (<Path*> self.paths.add(1))[0] = Path(paths[best].cost - self.least, 0, self.steps.count - 1, 0)
            memcpy(self.states.add(count), <uint32_t*> self.next_states.data + best * count, count * sizeof(uint32_t))
            paths[best].cost = INFINITY
        return 0

    cdef int finish(self) except -1 nogil:
        cdef size_t step = (<Path*> self.paths.data)[0].before
        self.chosen.count = 0
        while step:
            self.chosen.push((<Step*> self.steps.data)[step].option)
            step = (<Step*> self.steps.data)[step].before
        self.chosen.reverse()
        return 0
