# A chain of transducers, applied to a string or to a sentence of words that each offer some choices.

@cython.final
@cython.internal
cdef class Search:
    """The memory of one thread's searches."""

    cdef Lattice lattice
    cdef Outputs outputs
    cdef Walk walk
    cdef Transducer input, expected
    cdef Vector chosen  # the numbers of the choices on a sentence's path
    cdef size_t choices

    def __cinit__(self, str name):
        self.lattice, self.input, self.expected = Lattice(name), Transducer(), Transducer()
        self.outputs, self.chosen = Outputs(self.lattice), vector(sizeof(uint32_t))
        self.walk = Walk(self.outputs)

    cdef int compose(self, Query query) except -1 nogil:
        cdef Machine* expected = NULL
        self.input.spell(query.input)
        if query.expected != NULL:
            self.expected.spell(query.expected[0])
            expected = &self.expected.machine
        return self.lattice.compose(self.input, query.chain, expected, query.shown)

    cdef int find(self, Query query) except -1 nogil:
        """Fill `outputs`, perhaps with some past the beam."""
        if not self.walk.search(query):
            self.compose(query)
            self.outputs.search(query)
        return 0

    cdef inline void start_sentence(self) noexcept nogil:
        self.input.clear()
        self.choices = 0

    cdef int add_word(self, Text* units, float* costs, size_t count) except -1 nogil:
        """Parallel paths. Each reads the number of its choice in the sentence, from 1, and writes its units."""
        cdef size_t choice, i, inner = self.input.states.count + 1, end = inner
        for choice in range(count):
            end += max(units[choice].size, <size_t> 1) - 1
        self.input.add_state(INFINITY)
        for choice in range(count):
            self.choices += 1
            self.input.add_arc(
                self.choices,
                units[choice].labels[0] if units[choice].size else 0,
                costs[choice],
                inner if units[choice].size > 1 else end,
            )
            inner += max(units[choice].size, <size_t> 1) - 1
        for choice in range(count):
            for i in range(1, units[choice].size):
                self.input.add_state(INFINITY)
                inner = self.input.states.count
                self.input.add_arc(0, units[choice].labels[i], 0, inner if i + 1 < units[choice].size else end)
        return 0

    cdef int score_sentence(self, Chain chain, double beam) except -1 nogil:
        """Only the paths within the beam under the first transducer go on to the others."""
        self.input.add_state(0)
        self.input.seal(0)
        if chain.count > 1 and beam < INFINITY:
            self.lattice.compose(self.input, Chain(chain.machines, 1), NULL, 0)
            keep_within(self.lattice, beam, self.input)
            chain = Chain(chain.machines + 1, chain.count - 1)
        self.lattice.compose(self.input, chain, NULL, chain.count - 1)
        if self.lattice.best() == INFINITY:
            return self.lattice.fail("the context model accepts no reading of a sentence")
        return 0

    cdef int choose(self) except -1 nogil:
        cdef Node* node = self.lattice.node(FINAL)
        self.chosen.count = 0
        measure_from_start(self.lattice)
        if node.behind == INFINITY:
            return self.lattice.fail("the costs of a sentence overflow")
        while node != self.lattice.node(START):
            if self.lattice.edge(node.arrival).input:
                self.chosen.push(self.lattice.edge(node.arrival).input - 1)
            node = self.lattice.node(node.parent)
        self.chosen.reverse()
        return 0

    cdef int draw(self, uint64_t seed) except -1 nogil:
        cdef size_t node = START
        cdef Arc* edge
        self.chosen.count = 0
        sum_paths(self.lattice)
        while node != FINAL:
            edge = drawn_edge(self.lattice, node, &seed)
            if edge.input:
                self.chosen.push(edge.input - 1)
            node = edge.target
        return 0


@cython.final
cdef class Cascade:
    cdef tuple transducers  # own the memory of the machines
    cdef Vector machines
    cdef Chain chain
    cdef bint surveyed
    cdef str name
    cdef Search spare  # from the last call, unless another thread has taken it

    def __cinit__(self, transducers, str name not None):
        cdef Transducer transducer
        self.transducers, self.machines, self.name = tuple(transducers), vector(sizeof(Machine)), name
        if not 0 < len(self.transducers) <= DEEPEST - 2:
            raise ArchiveError(f"{name}: a cascade must have from 1 to {DEEPEST - 2} transducers")
        for transducer in self.transducers:
            if transducer is None:
                raise TypeError("expected transducers")
            (<Machine*> self.machines.add(1))[0] = transducer.machine
        self.chain = Chain(<Machine*> self.machines.data, self.machines.count)

    cdef Chain for_words(self) except *:
        """The chain, ready to be walked. One that only reads sentences never pays for that."""
        cdef size_t level
        cdef Transducer transducer
        for level in range(0 if self.surveyed else self.chain.count):
            transducer = self.transducers[level]
            survey(transducer, level == 0)
            self.chain.machines[level].bounded = transducer.machine.bounded
            self.chain.machines[level].ahead = transducer.machine.ahead
        self.surveyed = True
        return self.chain

    def outputs(self, str word not None, double beam=INFINITY, most=None, str expected=None, Py_ssize_t shown=-1):
        cdef Search search = self.spare or Search(self.name)
        self.spare = None
        cdef Vector word_labels = vector(sizeof(Label)), expected_labels = vector(sizeof(Label))
        cdef Text ending = expected_labels.hold(expected or "")
        cdef Query query = query_of(self.for_words(), word_labels.hold(word), beam)
        cdef size_t number
        query.shown = range(self.chain.count)[shown]
        if expected is not None:
            query.expected = &ending
        if most is not None:
            query.most = most
        with nogil:
            search.find(query)
        cdef Outputs found = search.outputs
        cdef double limit = found.least() + beam
        outputs = {
            as_str(found.texts.text(number)): found.weight(number)
            for number in range(found.texts.count)
            if found.weight(number) <= limit
        }
        self.spare = search
        return outputs

    def total(self, str word not None):
        cdef Search search = Search(self.name)
        cdef Vector labels = vector(sizeof(Label))
        cdef Query query = query_of(self.chain, labels.hold(word), INFINITY)
        with nogil:
            search.compose(query)
            sum_paths(search.lattice)
        return search.lattice.best()

    cdef Search scored(self, list words, double beam):
        cdef Search search = Search(self.name)
        cdef Vector units = vector(sizeof(Text)), costs = vector(sizeof(float)), labels = vector(sizeof(Label))
        cdef Arena arena = Arena()
        cdef str path
        search.start_sentence()
        for choices in words:
            units.count = costs.count = 0
            for path, cost in choices:
                (<Text*> units.add(1))[0] = Text(arena.copy(labels.hold(path)), len(path))
                (<float*> costs.add(1))[0] = finite(cost)
            search.add_word(<Text*> units.data, <float*> costs.data, units.count)
        with nogil:
            search.score_sentence(self.chain, beam)
        return search

    def choose(self, words, double beam=INFINITY, seed=None):
        words = [list(choices) for choices in words]
        cdef Search search = self.scored(words, beam)
        cdef size_t place, before = 0
        cdef bint drawing = seed is not None
        cdef uint64_t chance = seed or 0
        with nogil:
            if drawing:
                search.draw(chance)
            else:
                search.choose()
        numbers = []
        for place in range(search.chosen.count):
            numbers.append((<uint32_t*> search.chosen.data)[place] - before)
            before += len(words[place])
        return numbers

    def choice_costs(self, words, double beam=INFINITY):
        cdef Search search = self.scored(list(words), beam)
        cdef Lattice lattice = search.lattice
        cdef size_t number, i
        cdef Arc* edge
        cdef list costs = [INFINITY] * search.choices
        measure_from_start(lattice)
        for number in range(lattice.nodes.count):
            for i in range(lattice.node(number).first, lattice.node(number).end):
                edge = lattice.edge(i)
                if edge.input:
                    cost = <double> lattice.node(number).behind + edge.weight + lattice.node(edge.target).rest
                    costs[edge.input - 1] = min(costs[edge.input - 1], cost)
        return costs
