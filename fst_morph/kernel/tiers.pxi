# The readings of a word: its spellings go through tiers of cascades, and its marks are held against each reading.
#
# A path is `affixes stem affixes`, as archive/labels.py lays out. Tiers is told the ranges of those labels.

cdef struct Span:
    Label start, stop


cdef struct Tier:
    Chain chain
    double above, per_letter
    size_t shown


cdef struct Reading:
    double cost
    Text path
    Text spelling
    Span stem  # within the path
    bint fits  # its marks were checked, and agree


cdef struct Widths:
    double beam  # of the first tier, and of the answer
    double guesses  # of the later tiers
    double candidates  # of the later tiers, before marks are checked
    double eagerness


cdef inline bint holds(Span span, Label label) noexcept nogil:
    return span.start <= label < span.stop


cdef int compare_readings(const void* first, const void* second) noexcept nogil:
    cdef const Reading* a = <const Reading*> first
    cdef const Reading* b = <const Reading*> second
    return (
        (a.cost > b.cost) - (a.cost < b.cost)
        or compare_texts(a.path, b.path)
        or compare_texts(a.spelling, b.spelling)
        or a.fits - b.fits
    )


cdef inline Reading* reading_at(Vector readings, size_t number) noexcept nogil:
    return <Reading*> readings.data + number


cdef void sort_within(Vector readings, double beam) noexcept nogil:
    if readings.count > 1:
        qsort(readings.data, readings.count, sizeof(Reading), compare_readings)
    while readings.count > 1 and reading_at(readings, readings.count - 1).cost > reading_at(readings, 0).cost + beam:
        readings.count -= 1


@cython.final
cdef class Tiers:
    cdef list cascades  # own the memory of the chains
    cdef Vector tiers, requests, request_ends, stand_ins
    cdef Chain respelling, evidence
    cdef LabelSet letters, marks, unread, unrequested
    cdef Span affixes, patterns, classes, entries
    cdef Numbering repeating  # each pattern with each radical that it doubles
    cdef Label tick, same_radical
    cdef size_t longest, most_spellings
    cdef double wrong_marks
    cdef str name
    cdef dict unmark

    def __cinit__(
        self, tiers, *, Cascade respelling not None, Cascade evidence, str letters not None, str marks not None,
        str unread not None, layout, repeating, str requests not None, str stand_ins not None, double wrong_marks,
        size_t longest, size_t most_spellings, str name not None,
    ):
        cdef Cascade cascade
        cdef size_t i
        self.cascades, self.tiers = [respelling, evidence], vector(sizeof(Tier))
        for given, above, per_letter, checks in tiers:
            cascade = <Cascade?> given
            self.cascades.append(cascade)
            (<Tier*> self.tiers.add(1))[0] = Tier(
                cascade.for_words(), above, per_letter, range(cascade.chain.count)[-1 - checks]
            )
        self.respelling = respelling.for_words()
        if evidence is not None:
            self.evidence = evidence.for_words()
        self.letters, self.marks, self.unread = LabelSet(letters), LabelSet(marks), LabelSet(unread)
        self.unmark = str.maketrans("", "", marks)
        self.tick, self.unrequested = ord(layout.tick), LabelSet(layout.unrequested)
        self.same_radical, self.repeating = ord(layout.same_radical), Numbering()
        for pattern, radical in repeating:
            self.repeating.number_pair(ord(pattern), ord(radical))
        self.affixes = Span(layout.affixes.start, layout.affixes.stop)
        self.patterns = Span(layout.patterns.start, layout.patterns.stop)
        self.classes = Span(layout.classes.start, layout.classes.stop)
        self.entries = Span(layout.entries.start, layout.entries.start + len(stand_ins))
        self.wrong_marks, self.longest, self.most_spellings = finite(wrong_marks), longest, most_spellings
        self.requests, self.stand_ins = vector(sizeof(Label)), vector(sizeof(Label))
        self.request_ends, self.name = vector(sizeof(uint32_t)), name
        self.stand_ins.hold(stand_ins)
        cdef Text all_requests = self.requests.hold(requests)
        self.request_ends.push(0)
        for i in range(all_requests.size):
            if not all_requests.labels[i]:
                self.request_ends.push(i + 1)
        if self.request_ends.count != self.stand_ins.count + 1:
            raise ArchiveError(f"{name}: the archive is damaged: its entries and their requests do not match")

    def read(self, str word not None, double beam, double guesses, double candidates, double eagerness):
        cdef Reader reader = Reader(self)
        cdef Vector labels = vector(sizeof(Label))
        cdef Text text = labels.hold(word)
        cdef size_t number
        cdef Reading* reading
        with nogil:
            reader.read(text, Widths(beam, guesses, candidates, eagerness))
        readings = []
        for number in range(reader.found.count):
            reading = reading_at(reader.found, number)
            reader.write_frame(reading)
            frame = as_str(reader.labels.text())
            readings.append(self.found(reading.cost, stem_of(reading), frame, reading.spelling, reading.fits))
        return readings

    cdef tuple found(self, double cost, Text stem, str frame, Text spelling, bint fits):
        """A reading as Python gets it."""
        cdef str written = as_str(spelling)
        bare = written.translate(self.unmark) if self.marks.count_in(spelling) else written
        return cost, bare, as_str(stem), frame, written if fits else ""


cdef inline Text stem_of(Reading* reading) noexcept nogil:
    return Text(reading.path.labels + reading.stem.start, reading.stem.stop - reading.stem.start)


@cython.final
@cython.internal
cdef class Reader:
    """One thread's use of the tiers. What it has found lasts until it reads the next word."""

    cdef Tiers tiers
    cdef Search search
    cdef Arena arena
    cdef Numbering requests
    cdef Vector spellings, found, more, candidates, unmarked, labels, letters

    def __cinit__(self, Tiers tiers):
        self.tiers, self.search, self.arena, self.requests = tiers, Search(tiers.name), Arena(), Numbering()
        self.spellings, self.found, self.more, self.candidates, self.unmarked = [vector(sizeof(Reading)) for _ in range(5)]
        self.labels, self.letters = vector(sizeof(Label)), vector(sizeof(Label))

    cdef int find_stem(self, Reading* reading) except -1 nogil:
        cdef const Label* labels = reading.path.labels
        cdef size_t i, start = 0, stop = reading.path.size
        for i in range(stop):
            if holds(self.tiers.affixes, labels[i]):
                start = i + 1
            elif labels[i] != self.tiers.tick:
                break
        if start < stop and holds(self.tiers.entries, labels[start]):
            stop = start + 1
        else:
            while stop > start and not holds(self.tiers.classes, labels[stop - 1]):
                stop -= 1
        if stop == start:
            return self.search.lattice.fail("a tier wrote a reading that has no stem")
        reading.stem = Span(start, stop)
        return 0

    cdef int write_frame(self, Reading* reading) except -1 nogil:
        """Put in `labels` the path with one label for its stem, which is the same for all stems that behave alike."""
        cdef Label last = reading.path.labels[reading.stem.stop - 1]
        if holds(self.tiers.entries, last):
            last = (<Label*> self.tiers.stand_ins.data)[last - self.tiers.entries.start]
        self.labels.count = 0
        self.labels.extend(reading.path.labels, reading.stem.start)
        self.labels.push(last)
        return self.labels.extend(reading.path.labels + reading.stem.stop, reading.path.size - reading.stem.stop)

    cdef int write_request(self, Reading* reading) except -1 nogil:
        """Put in `labels` how the generator is asked for a reading."""
        cdef size_t i, stem = 0
        cdef Label label
        cdef uint32_t* ends
        self.labels.count = 0
        for i in range(reading.path.size):
            label = reading.path.labels[i]
            if i == reading.stem.start:
                stem = self.labels.count
            if holds(self.tiers.entries, label):
                ends = <uint32_t*> self.tiers.request_ends.data + (label - self.tiers.entries.start)
                self.labels.extend(<Label*> self.tiers.requests.data + ends[0], ends[1] - ends[0] - 1)
            elif not self.tiers.unrequested.place(label):
                self.labels.push(label)
                if holds(self.tiers.patterns, label):
                    self.pattern_first(<Label*> self.labels.data + stem, self.labels.count - 1 - stem)
        return 0

    cdef void pattern_first(self, Label* stem, size_t letters) noexcept nogil:
        """From a guess's letters and pattern to the order and spelling that an entry's request has."""
        cdef Label pattern = stem[letters]
        memmove(stem + 1, stem, letters * sizeof(Label))
        stem[0] = pattern
        if letters > 2 and stem[letters] == stem[letters - 1] and self.tiers.repeating.has_pair(pattern, stem[letters]):
            stem[letters] = self.tiers.same_radical

    cdef int order_marks(self, Text text) except -1 nogil:
        """Put the text in `labels`, with stacked marks in their order and once each."""
        cdef size_t i, place
        cdef uint32_t rank
        cdef Label* labels
        self.labels.count = 0
        for i in range(text.size):
            place, rank = self.labels.count, self.tiers.marks.place(text.labels[i])
            self.labels.add(1)
            labels = <Label*> self.labels.data
            while rank and place and self.tiers.marks.place(labels[place - 1]) > rank:
                place -= 1
            if rank and place and labels[place - 1] == text.labels[i]:
                self.labels.count -= 1
            else:
                memmove(labels + place + 1, labels + place, (self.labels.count - 1 - place) * sizeof(Label))
                labels[place] = text.labels[i]
        return 0

    cdef int respell(self, Text word) except -1 nogil:
        cdef Reading spelling = Reading(0, Text(NULL, 0), word, Span(0, 0), False)
        cdef size_t number
        self.spellings.count = 0
        if self.tiers.letters.count_in(word) == word.size:
            return self.spellings.extend(&spelling, 1)
        self.order_marks(word)
        cdef Query query = query_of(self.tiers.respelling, self.labels.text(), INFINITY)
        query.most = self.tiers.most_spellings  # a beam would not bound the choices that cost nothing
        self.search.find(query)
        for number in range(self.search.outputs.texts.count):
            self.order_marks(self.search.outputs.texts.text(number))
            spelling.cost = self.search.outputs.weight(number)
            spelling.spelling = Text(self.arena.copy(self.labels.text()), self.labels.count)
            self.spellings.extend(&spelling, 1)
        return 0

    cdef int look_up(self, Tier* tier, Reading* spelling, double beam, double ceiling, Vector readings) except -1 nogil:
        """Append the readings of `letters` that are within the beam, less those that are dearer than the ceiling."""
        cdef Reading reading = spelling[0]
        cdef size_t number
        cdef Query query = query_of(tier.chain, self.letters.text(), beam)
        query.ceiling, query.shown = ceiling - spelling.cost, tier.shown
        self.search.find(query)
        cdef double limit = self.search.outputs.least() + beam
        for number in range(self.search.outputs.texts.count):
            if self.search.outputs.weight(number) <= limit:
                reading.cost = self.search.outputs.weight(number) + spelling.cost
                reading.path = self.search.outputs.texts.text(number)
                reading.path.labels = self.arena.copy(reading.path)
                self.find_stem(&reading)
                readings.extend(&reading, 1)
        return 0

    cdef int find_variants(self, Reading* reading, double beam) except -1 nogil:
        """Fill the search's outputs with the requests for a reading whose word may be spelled as it is."""
        self.write_request(reading)
        cdef Query query = query_of(self.tiers.evidence, self.labels.text(), beam)
        query.expected, query.shown = &reading.spelling, 0
        return self.search.find(query)

    cdef int keep_fitting(self, double beam) except -1 nogil:
        """Add to `more` the candidates whose generated form may be written with these marks. True if there is one."""
        cdef double least = INFINITY
        cdef size_t number, first = self.more.count
        cdef Reading reading
        sort_within(self.candidates, INFINITY)
        for number in range(self.candidates.count):
            reading = reading_at(self.candidates, number)[0]
            if reading.cost > least + beam:
                break  # marks only add to a cost
            self.find_variants(&reading, 0)
            if self.search.outputs.texts.count:
                reading.cost, reading.fits = reading.cost + self.search.outputs.least(), True
                least = min(least, reading.cost)
                self.more.extend(&reading, 1)
        for number in range(first, self.more.count):
            reading = reading_at(self.more, number)[0]
            if reading.cost <= least + beam:
                reading_at(self.more, first)[0] = reading
                first += 1
        self.more.count = first
        return least < INFINITY

    cdef int merge(self, Vector more, double extra) except -1 nogil:
        """Add readings to those found, unless they only repeat what an earlier tier gave."""
        cdef size_t number, earlier = self.found.count
        if earlier and more.count:
            self.requests.clear()
            for number in range(earlier):
                self.write_request(reading_at(self.found, number))
                self.requests.number(self.labels.text())
        for number in range(more.count):
            reading_at(more, number).cost += extra
            if earlier:
                self.write_request(reading_at(more, number))
            if not earlier or self.requests.find(self.labels.text()) < 0:
                self.found.extend(reading_at(more, number), 1)
        sort_within(self.found, INFINITY)
        return 0

    cdef int read_tier(self, size_t number, Widths widths) except -1 nogil:
        cdef Tier* tier = <Tier*> self.tiers.tiers.data + number
        cdef double beam = widths.guesses if number else widths.beam
        cdef double ceiling = INFINITY
        if self.found.count and widths.beam < INFINITY:
            ceiling = reading_at(self.found, 0).cost + beam
        cdef size_t place, i
        cdef Reading* spelling
        self.more.count = 0
        for place in range(self.spellings.count):
            spelling, self.letters.count = reading_at(self.spellings, place), 0
            for i in range(spelling.spelling.size):
                if not self.tiers.unread.place(spelling.spelling.labels[i]):
                    self.letters.push(spelling.spelling.labels[i])
            if self.letters.count == spelling.spelling.size or not self.tiers.evidence.count:
                self.look_up(tier, spelling, beam, ceiling, self.more)
                continue
            self.candidates.count = 0
            self.look_up(tier, spelling, widths.candidates if number else INFINITY, ceiling, self.candidates)
            if not self.keep_fitting(beam) and not self.found.count:
                self.unmarked.extend(self.candidates.data, self.candidates.count)
        return self.merge(self.more, 0)

    cdef int read(self, Text word, Widths widths) except -1 nogil:
        """Leave in `found` the readings within the beam, best first."""
        cdef size_t number, size = word.size - self.tiers.marks.count_in(word)
        cdef Tier* tier
        self.found.count = self.unmarked.count = 0
        if not 0 < size <= self.tiers.longest:
            return 0
        self.arena.clear()
        self.respell(word)
        for number in range(self.tiers.tiers.count):
            tier = <Tier*> self.tiers.tiers.data + number
            if not self.found.count or (
                reading_at(self.found, 0).cost > tier.above + tier.per_letter * size - widths.eagerness
            ):
                self.read_tier(number, widths)
        if self.unmarked.count:
            self.merge(self.unmarked, self.tiers.wrong_marks)
        sort_within(self.found, widths.beam)
        return 0
