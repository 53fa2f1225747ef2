# Some lines of text, with a choice made for each token. Python is called only for what the vocabulary lacks.

# A run of characters between spaces, and later a token.
cdef struct Place:
    uint32_t start, end
    uint32_t number  # of its run, and later of its ending
    Known* token
    Choice* choice
    Ended* ended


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
    cdef Vector text, places, lines, stretches, shown, known, scratch
    cdef Numbering runs

    def __cinit__(self, Vocabulary vocabulary not None, str text not None):
        self.vocabulary, self.runs, self.known = vocabulary, Numbering(), vector(sizeof(Known*))
        self.text, self.scratch = vector(sizeof(Label)), vector(sizeof(Label))
        self.places, self.lines = vector(sizeof(Place)), vector(sizeof(Line))
        self.text.hold(text)
        with nogil:
            self.scan()
        self.look_up()
        cdef Vector runs = self.places, unshown = vector(sizeof(uint32_t))
        cdef Search search = None if vocabulary.models is None else Search(vocabulary.models.name)
        cdef Beam beam = None if vocabulary.views is None else Beam(vocabulary.views)
        cdef Vector units = vector(sizeof(Text)), costs = vector(sizeof(float)), options = vector(sizeof(Option))
        cdef size_t i
        cdef Span* stretch
        self.places, self.stretches = vector(sizeof(Place)), vector(sizeof(Span))
        with nogil:
            self.split(runs)
            for i in range(self.stretches.count):
                stretch = <Span*> self.stretches.data + i
                if beam is not None:
                    self.choose_by_views(beam, stretch[0], options)
                elif search is not None:
                    self.choose_by_models(search, stretch[0], units, costs)
            for i in range(self.places.count):
                if self.place(i).choice.chosen == NULL:
                    unshown.push(i)
        for i in range(unshown.count):
            if self.listed(unshown, i).choice.chosen == NULL:
                vocabulary.show(self.token(self.listed(unshown, i)), self.listed(unshown, i).choice)
        if vocabulary.ending_views is not None:
            self.end(Ender(vocabulary))
        self.shown = vector(sizeof(Shown*))
        with nogil:
            self.settle()

    cdef inline Place* listed(self, Vector numbers, size_t number) noexcept nogil:
        return self.place((<uint32_t*> numbers.data)[number])

    cdef inline Text token(self, Place* place) noexcept nogil:
        return Text(<Label*> self.text.data + place.start, place.end - place.start)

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
            (<Place*> self.places.add(1))[0] = Place(start, end, run, NULL, NULL, NULL)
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
        cdef Vector readings = vector(sizeof(Reading)), numbers = vector(sizeof(uint32_t)), stems = vector(sizeof(uint32_t))
        cdef size_t i, number
        cdef NewWord* word
        cdef bint in_context = vocabulary.models is not None or vocabulary.views is not None
        cdef Reading* reading
        with nogil:
            for i in range(words.count):
                word = <NewWord*> words.data + i
                reader.read(word.word, vocabulary.widths)
                word.first = readings.count
                for number in range(reader.found.count if in_context else reader.found.count > 0):
                    reading = reading_at(reader.found, number)
                    reader.write_frame(reading)
                    numbers.push(frames.number(reader.labels.text()))
                    if stems.count < frames.count:
                        stems.push(reading.stem.start)
                    reading.path.labels, reading.spelling.labels = arena.copy(reading.path), arena.copy(reading.spelling)
                    readings.extend(reading, 1)
                word.end = readings.count
        cdef Vector shared = vector(sizeof(Frame*)), of_readings = vector(sizeof(Frame*))
        for i in range(frames.count):
            (<Frame**> shared.add(1))[0] = vocabulary.frame(frames.text(i), (<uint32_t*> stems.data)[i], self.scratch)
        cdef Frame** frame = <Frame**> of_readings.add(numbers.count)
        for i in range(numbers.count):
            frame[i] = (<Frame**> shared.data)[(<uint32_t*> numbers.data)[i]]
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
                known = self.record(run.number)[0]
                for number in range(1 if known.choices else known.parts):
                    part = Part(known, 0, run.end - run.start) if known.choices else parts_of(known)[number]
                    if not part.token.choices:
                        with gil:
                            raise ValueError("a token must not be split when it stands alone")
                    (<Place*> self.places.add(1))[0] = Place(
                        run.start + part.start, run.start + part.end, 0, part.token, choices_of(part.token), NULL
                    )
            first = self.line(line).first
            while first < self.places.count:
                number = min(first + self.vocabulary.stretch, self.places.count)
                (<Span*> self.stretches.add(1))[0], first = Span(first, number), number
        self.line(self.lines.count - 1).first = self.places.count
        return 0

    cdef int choose_by_models(self, Search search, Span stretch, Vector units, Vector costs) except -1 nogil:
        cdef size_t i, number, before = 0
        cdef Choice* choice
        search.start_sentence()
        for i in range(stretch.start, stretch.stop):
            units.count = costs.count = 0
            for number in range(self.place(i).token.choices):
                choice = choices_of(self.place(i).token) + number
                (<Text*> units.add(1))[0] = choice.frame.units
                (<float*> costs.add(1))[0] = choice.cost
            search.add_word(<Text*> units.data, <float*> costs.data, units.count)
        search.score_sentence(self.vocabulary.models.chain, self.vocabulary.beam)
        search.choose()
        for i in range(stretch.start, stretch.stop):
            self.place(i).choice += (<uint32_t*> search.chosen.data)[i - stretch.start] - before
            before += self.place(i).token.choices
        return 0

    cdef int choose_by_views(self, Beam beam, Span stretch, Vector options) except -1 nogil:
        cdef size_t i, number
        cdef Choice* choice
        beam.start()
        beam.add_word(&self.vocabulary.edge, 1)
        for i in range(stretch.start, stretch.stop):
            options.count = 0
            for number in range(self.place(i).token.choices):
                choice = choices_of(self.place(i).token) + number
                (<Option*> options.add(1))[0] = Option(choice.frame.units.labels, choice.lexeme, choice.cost)
            beam.add_word(<Option*> options.data, options.count)
        beam.add_word(&self.vocabulary.edge, 1)
        beam.finish()
        for i in range(stretch.start, stretch.stop):
            self.place(i).choice += (<uint32_t*> beam.chosen.data)[i - stretch.start + 1]
        return 0

    cdef int find_endings(self, Ender ender) except -1:
        """Give its endings to each choice that is made for the first time."""
        cdef Vector new = vector(sizeof(uint32_t)), keys = vector(sizeof(uint32_t))
        cdef Numbering choices = Numbering()
        cdef Place* place
        cdef Endings* endings
        cdef size_t i
        with nogil:
            for i in range(self.places.count):
                place = self.place(i)
                if place.choice.chosen.endings == NULL and new.count == <size_t> choices.number(
                    Text(<Label*> &place.choice, sizeof(Choice*) // sizeof(Label))
                ):
                    new.push(i)
                    keys.push(ender.variants(place.choice, self.token(place)))
        for i in range(new.count):
            endings = ender.endings((<uint32_t*> keys.data)[i])
            if self.listed(new, i).choice.chosen.endings == NULL:  # or another thread is reading them
                self.listed(new, i).choice.chosen.endings = endings
        return 0

    cdef int end(self, Ender ender) except -1:
        cdef Vector unshown = vector(sizeof(uint32_t))
        cdef size_t number, i
        cdef Span stretch
        cdef Place* place
        self.find_endings(ender)
        with nogil:
            for number in range(self.stretches.count):
                stretch = (<Span*> self.stretches.data)[number]
                ender.beam.start()
                ender.beam.add_word(&self.vocabulary.ending_edge, 1)
                for i in range(stretch.start, stretch.stop):
                    ender.add_word(self.place(i).choice)
                ender.beam.add_word(&self.vocabulary.ending_edge, 1)
                ender.beam.finish()
                for i in range(stretch.start, stretch.stop):
                    place = self.place(i)
                    place.number = (<uint32_t*> ender.beam.chosen.data)[i - stretch.start + 1]
                    place.ended = find_ended(place.choice.chosen, place.number)
                    if place.ended == NULL and place.choice.reading != NULL:
                        unshown.push(i)
        for i in range(unshown.count):
            place = self.listed(unshown, i)
            place.ended = find_ended(place.choice.chosen, place.number)
            if place.ended == NULL:
                place.ended = self.vocabulary.show_ending(self.token(place), place.choice, place.number)
        return 0

    cdef int settle(self) except -1 nogil:
        """List what is shown last for each token: its ending if it has one, and else its reading."""
        cdef size_t number, i
        cdef Span stretch
        cdef Shown** shown = <Shown**> self.shown.add(self.places.count)
        for number in range(self.stretches.count):
            stretch = (<Span*> self.stretches.data)[number]
            for i in range(stretch.start, stretch.stop):
                if self.place(i).ended == NULL:
                    shown[i] = self.place(i).choice.chosen.shown
                else:
                    shown[i] = shown_before(self.place(i).ended, self.place(i + 1).ended if i + 1 < stretch.stop else NULL)
        return 0

    cdef inline Shown* last_shown(self, size_t number) noexcept nogil:
        return (<Shown**> self.shown.data)[number]

    def values(self):
        cdef size_t i
        return [self.vocabulary.values[self.last_shown(i).value] for i in range(self.places.count)]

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
                output.extend(self.last_shown(i) + 1, self.last_shown(i).size)
                done = place.end
                # A token that is dropped takes a space with it.
                done += not self.last_shown(i).size and done < text.size and text.labels[done] == c' '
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
                    fill(output, self.place(i), self.last_shown(i), offset - self.line(line).start)
                ends.push(output.count)
        cdef uint32_t* end = <uint32_t*> ends.data
        return [output.data[end[line] : end[line + 1]] for line in range(ends.count - 1)]


cdef inline size_t write_piece(Vector output, Shown* shown, size_t start) except? 0 nogil:
    """Write up to the next NUL or the end, and return the place after that."""
    cdef const char* data = <const char*> (shown + 1)
    if start > shown.size:
        return start
    cdef const char* blank = <const char*> memchr(data + start, 0, shown.size - start)
    cdef size_t end = shown.size if blank == NULL else blank - data
    output.extend(data + start, end - start)
    return end + 1


cdef int fill(Vector output, Place* place, Shown* ending, size_t offset) except -1 nogil:
    """Write what is shown for a reading. Its NULs stand for its start, its end, and each piece of its ending."""
    cdef Shown* shown = place.choice.chosen.shown
    cdef size_t blanks = 0, of_ending = 0, done = write_piece(output, shown, 0)
    while done <= shown.size:
        if blanks < 2:
            write_number(output, offset + (place.end if blanks else place.start))
        else:
            of_ending = write_piece(output, ending, of_ending)
        blanks, done = blanks + 1, write_piece(output, shown, done)
    return 0
