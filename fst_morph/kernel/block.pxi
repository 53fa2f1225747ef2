# Some lines of text, with a choice made for each token. Python is called only for what the vocabulary lacks.

# A run of characters between spaces, and later a token.
cdef struct Place:
    uint32_t start, end, run
    Known* token
    Choice* chosen


cdef struct Line:
    uint32_t start
    uint32_t first  # its places end where those of the next line start


cdef struct NewWord:
    uint32_t run
    Text word
    uint32_t first, end  # its readings


cdef int write_utf8(Vector output, const Label* labels, size_t size) except -1 nogil:
    cdef size_t i, more
    cdef uint8_t* written
    for i in range(size):
        more = (labels[i] >= 0x80) + (labels[i] >= 0x800) + (labels[i] >= 0x10000)
        written = <uint8_t*> output.add(more + 1)
        written[0] = 0xFF80 >> more | labels[i] >> 6 * more if more else labels[i]
        while more:
            more, written = more - 1, written + 1
            written[0] = 0x80 | labels[i] >> 6 * more & 0x3F
    return 0


cdef int write_number(Vector output, uint64_t number) except -1 nogil:
    cdef char digits[20]
    cdef size_t first = 20
    while number or first == 20:
        first -= 1
        digits[first] = c'0' + number % 10
        number //= 10
    return output.extend(digits + first, 20 - first)


@cython.final
cdef class Block:
    cdef Vocabulary vocabulary
    cdef Vector text, places, lines, known, scratch
    cdef Numbering runs

    def __cinit__(self, Vocabulary vocabulary not None, str text not None):
        self.vocabulary, self.runs, self.known = vocabulary, Numbering(), vector(sizeof(Known*))
        self.text, self.scratch = vector(sizeof(Label)), vector(sizeof(Label))
        self.places, self.lines = vector(sizeof(Place)), vector(sizeof(Line))
        self.text.hold(text)
        with nogil:
            self.scan()
        self.look_up()
        cdef Search search = None if vocabulary.models is None else Search(vocabulary.models.name)
        cdef Vector runs = self.places, unshown = vector(sizeof(uint32_t))
        cdef Vector units = vector(sizeof(Text)), costs = vector(sizeof(float))
        cdef size_t i
        cdef Place* place
        self.places = vector(sizeof(Place))
        with nogil:
            self.split(runs)
            if search is not None:
                self.decode(search, units, costs)
            for i in range(self.places.count):
                if self.place(i).chosen.shown == NULL:
                    unshown.push(i)
        for i in range(unshown.count):
            place = self.place((<uint32_t*> unshown.data)[i])
            if place.chosen.shown == NULL:
                vocabulary.show(text[place.start : place.end], place.chosen, self.scratch)

    cdef inline Place* place(self, size_t number) noexcept nogil:
        return <Place*> self.places.data + number

    cdef inline Line* line(self, size_t number) noexcept nogil:
        return <Line*> self.lines.data + number

    cdef inline Known** record(self, size_t run) noexcept nogil:
        return <Known**> self.known.data + run

    cdef inline int add_run(self, size_t start, size_t end) except -1 nogil:
        cdef uint32_t run
        if start < end:
            run = self.runs.number(Text(<Label*> self.text.data + start, end - start))
            (<Place*> self.places.add(1))[0] = Place(start, end, run, NULL, NULL)
        return 0

    cdef int scan(self) except -1 nogil:
        """Cut the text at spaces. A run of nothing but words and lone characters is cut between those too."""
        cdef Text text = self.text.text()
        cdef size_t i = 0, start, place
        cdef uint8_t kinds
        cdef Line line = Line(0, 0)
        while i <= text.size:
            start, kinds = i, 0
            while i < text.size and self.vocabulary.kind(text.labels[i]) != SPACE:
                kinds |= self.vocabulary.kind(text.labels[i])
                i += 1
            for place in range(start, i if kinds & ~PLAIN == LONE else start):
                if self.vocabulary.kind(text.labels[place]) == LONE:
                    self.add_run(start, place)
                    self.add_run(place, place + 1)
                    start = place + 1
            self.add_run(start, i)
            if i == text.size or text.labels[i] == c'\n' or text.labels[i] == c'\r':
                self.lines.extend(&line, 1)
                line = Line(i + 1, self.places.count)
            i += 1
        return self.lines.extend(&line, 1)

    cdef int look_up(self) except -1:
        """Find or make the record of each distinct run, and of each token in them."""
        cdef Vector words = vector(sizeof(NewWord))
        cdef Arena arena = Arena()
        cdef list several = []
        cdef size_t run = 0, scanned = self.runs.count
        while run < self.runs.count:
            (<Known**> self.known.add(1))[0] = self.vocabulary.find(self.runs.text(run))
            if self.record(run)[0] == NULL:
                self.meet(run, run < scanned, words, arena, several)
            run += 1
        if words.count:
            self.read(words, arena)
        cdef Known* known
        cdef size_t number
        for run, parts in several:
            known = self.vocabulary.new_record(0, len(parts))
            for number in range(known.parts):
                token, start, end = parts[number]
                parts_of(known)[number] = Part(self.record(token)[0], start, end)
            self.keep(run, known)
        return 0

    cdef int keep(self, size_t run, Known* known) except -1:
        self.record(run)[0] = known
        return self.vocabulary.keep(self.runs.text(run), known)

    cdef int meet(self, size_t run, bint may_split, Vector words, Arena arena, list several) except -1:
        """Sort a new run into the words to read or the runs of several tokens, or else record it now."""
        cdef Tiers tiers = self.vocabulary.tiers
        cdef Text word = self.runs.text(run)
        cdef str text
        if tiers is None or not self.vocabulary.is_plain(word):
            guide, text = self.vocabulary.guide, as_str(word)
            spans = guide.spans(text) if may_split else None
            if spans is not None:
                several.append((run, [self.part(text, start, end) for start, end in spans]))
                return 0
            word = self.scratch.hold("" if tiers is None else guide.word(text))
            if not word.size:
                return self.keep(run, self.vocabulary.given_record(text, self.scratch))
        (<NewWord*> words.add(1))[0] = NewWord(run, Text(arena.copy(word), word.size), 0, 0)
        return 0

    cdef tuple part(self, str text, size_t start, size_t end):
        if not start < end <= <size_t> len(text):
            raise ValueError("a token lies outside its text")
        return self.runs.number(self.scratch.hold(text[start:end])), start, end

    cdef int read(self, Vector words, Arena arena) except -1:
        cdef Vocabulary vocabulary = self.vocabulary
        cdef Reader reader = Reader(vocabulary.tiers)
        cdef Numbering frames = Numbering()
        cdef Vector readings = vector(sizeof(Reading)), numbers = vector(sizeof(uint32_t))
        cdef size_t i, number
        cdef NewWord* word
        cdef Reading* reading
        with nogil:
            for i in range(words.count):
                word = <NewWord*> words.data + i
                reader.read(word.word, vocabulary.widths)
                word.first = readings.count
                for number in range(reader.found.count if vocabulary.models is not None else reader.found.count > 0):
                    reading = reading_at(reader.found, number)
                    reader.write_frame(reading)
                    numbers.push(frames.number(reader.labels.text()))
                    reading.path.labels, reading.spelling.labels = arena.copy(reading.path), arena.copy(reading.spelling)
                    readings.extend(reading, 1)
                word.end = readings.count
        cdef Vector shared = vector(sizeof(uint32_t))
        for i in range(frames.count):
            shared.push(vocabulary.frame_number(as_str(frames.text(i)), self.scratch))
        cdef uint32_t* frame = <uint32_t*> numbers.data
        for i in range(numbers.count):
            frame[i] = (<uint32_t*> shared.data)[frame[i]]
        cdef Text token
        for i in range(words.count):
            word = <NewWord*> words.data + i
            token, number = self.runs.text(word.run), word.end - word.first
            self.keep(
                word.run,
                vocabulary.read_record(token, reading_at(readings, word.first), frame + word.first, number)
                if number
                else vocabulary.given_record(as_str(token), self.scratch),
            )
        return 0

    cdef int split(self, Vector runs) except -1 nogil:
        """From the places of runs to those of tokens, each with its first choice."""
        cdef size_t line, i, number, first
        cdef Place* run
        cdef Known* known
        cdef Part part
        for line in range(self.lines.count - 1):
            first, self.line(line).first = self.line(line).first, self.places.count
            for i in range(first, self.line(line + 1).first):
                run = <Place*> runs.data + i
                known = self.record(run.run)[0]
                for number in range(1 if known.choices else known.parts):
                    part = Part(known, 0, run.end - run.start) if known.choices else parts_of(known)[number]
                    if not part.token.choices:
                        with gil:
                            raise ValueError("a token must not be split when it stands alone")
                    (<Place*> self.places.add(1))[0] = Place(
                        run.start + part.start, run.start + part.end, 0, part.token, choices_of(part.token)
                    )
        self.line(self.lines.count - 1).first = self.places.count
        return 0

    cdef int decode(self, Search search, Vector units, Vector costs) except -1 nogil:
        cdef size_t line, first, end
        for line in range(self.lines.count - 1):
            first = self.line(line).first
            while first < self.line(line + 1).first:
                end = min(first + self.vocabulary.stretch, <size_t> self.line(line + 1).first)
                self.decode_stretch(search, first, end, units, costs)
                first = end
        return 0

    cdef int decode_stretch(self, Search search, size_t first, size_t end, Vector units, Vector costs) except -1 nogil:
        cdef size_t i, number, before = 0
        cdef Choice* choice
        search.start_sentence()
        for i in range(first, end):
            units.count = costs.count = 0
            for number in range(self.place(i).token.choices):
                choice = choices_of(self.place(i).token) + number
                (<Text*> units.add(1))[0] = Text(choice.units, choice.size)
                (<float*> costs.add(1))[0] = choice.cost
            search.add_word(<Text*> units.data, <float*> costs.data, units.count)
        search.score_sentence(self.vocabulary.models.chain, self.vocabulary.beam)
        search.choose()
        for i in range(first, end):
            self.place(i).chosen += (<uint32_t*> search.chosen.data)[i - first] - before
            before += self.place(i).token.choices
        return 0

    def values(self):
        cdef size_t i
        return [self.vocabulary.values[self.place(i).chosen.shown.value] for i in range(self.places.count)]

    def tokens(self, Py_ssize_t offset):
        cdef size_t i
        return [(offset + self.place(i).start, offset + self.place(i).end, value) for i, value in enumerate(self.values())]

    def replaced(self):
        cdef Vector output = vector(1)
        cdef Text text = self.text.text()
        cdef size_t i, done = 0
        cdef Place* place
        with nogil:
            output.reserve(2 * text.size + text.size // 2 + 1)
            for i in range(self.places.count):
                place = self.place(i)
                if done < place.start:
                    write_utf8(output, text.labels + done, place.start - done)
                output.extend(place.chosen.shown + 1, place.chosen.shown.size)
                done = place.end
                # A token that is dropped takes a space with it.
                done += not place.chosen.shown.size and done < text.size and text.labels[done] == c' '
            write_utf8(output, text.labels + done, text.size - done)
        return output.data[: output.count]

    def records(self, bytes separator not None, size_t offset):
        cdef Vector output = vector(1), ends = vector(sizeof(uint32_t))
        cdef const char* between = separator
        cdef size_t line, i, size = len(separator)
        with nogil:
            output.add(0)
            ends.push(0)
            for line in range(self.lines.count - 1):
                for i in range(self.line(line).first, self.line(line + 1).first):
                    output.extend(between, size if i > self.line(line).first else 0)
                    fill(output, self.place(i), offset - self.line(line).start)
                ends.push(output.count)
        cdef uint32_t* end = <uint32_t*> ends.data
        return [output.data[end[line] : end[line + 1]] for line in range(ends.count - 1)]


cdef int fill(Vector output, Place* place, size_t offset) except -1 nogil:
    """Write what is shown for a token, with its start and end in place of the first two NULs."""
    cdef const char* rest = <const char*> (place.chosen.shown + 1)
    cdef const char* end = rest + place.chosen.shown.size
    cdef const char* blank
    cdef size_t side
    for side in range(2):
        blank = <const char*> memchr(rest, 0, end - rest)
        if blank != NULL:
            output.extend(rest, blank - rest)
            write_number(output, offset + (place.end if side else place.start))
            rest = blank + 1
    return output.extend(rest, end - rest)
