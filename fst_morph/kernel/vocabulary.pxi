# What is known of each token that a text has had. Threads share it.
#
# The GIL guards its tables. Its records never move, and once in a table they only gain pointers to finished records,
# so a thread may read them without the GIL.

cdef enum:  # the kinds of character
    SPACE = 0
    PLAIN = 1
    LONE = 2
    OTHER = 4


cdef struct Shown:  # followed by its bytes
    uint32_t size
    uint32_t value  # its place in `values` if it is no bytes, and otherwise 0


cdef struct Frame:
    Text units  # for the models, or its row for the views
    Text path
    double cost  # added to that of a reading, in context
    uint32_t number, group  # frames of one group have the same units
    uint32_t stem  # the place of its stand-in
    bint varies  # some affix has variants


cdef struct KeptReading:  # followed by the labels of its stem, and of its spelling unless that is the token
    double cost
    uint32_t stem_size
    uint16_t spelling_size, fits


cdef struct Endings:
    const Label* rows
    uint32_t count
    uint32_t first  # their place in `endings`


cdef struct Ended:  # followed by a pointer to what is shown before each kind of opening, or before any
    Ended* next
    uint32_t ending
    uint16_t opening, count


cdef struct Chosen:  # what a choice gains once it is made
    Shown* shown
    Endings* endings
    Ended* ended


cdef struct Choice:
    Frame* frame
    KeptReading* reading
    Chosen* chosen
    float cost
    uint32_t lexeme


cdef struct Known:  # followed by the choices of a token, or by the parts of a run of several
    uint32_t choices, parts


cdef struct Part:
    Known* token
    uint32_t start, end


cdef inline Choice* choices_of(Known* known) noexcept nogil:
    return <Choice*> (known + 1)


cdef inline Text kept_stem(KeptReading* kept) noexcept nogil:
    return Text(<Label*> (kept + 1), kept.stem_size)


cdef inline Text kept_spelling(KeptReading* kept, Text token) noexcept nogil:
    return Text(<Label*> (kept + 1) + kept.stem_size, kept.spelling_size) if kept.spelling_size else token


cdef inline Part* parts_of(Known* known) noexcept nogil:
    return <Part*> (known + 1)


@cython.final
cdef class Vocabulary:
    cdef object guide
    cdef Tiers tiers
    cdef Widths widths
    cdef Cascade models
    cdef Views views, ending_views
    cdef Option edge, ending_edge
    cdef double beam
    cdef size_t stretch, most_choices
    cdef Vector kinds, lexemes
    cdef Arena arena
    cdef Numbering texts, ending_keys
    cdef Vector known, frames, ending_sets
    cdef dict frame_numbers, groups
    cdef list values, frame_texts, endings

    def __cinit__(
        self, guide, *, Tiers tiers, widths, Cascade models, double beam, size_t stretch, str spaces not None,
        str plain not None, str lone not None, size_t most_choices, views=None, endings=None, str lexemes not None="",
    ):
        if not (stretch and most_choices) or (endings is not None and tiers is None):
            raise ValueError("a stretch must hold a token, a token a choice, and endings need tiers")
        self.guide, self.tiers, self.models, self.beam, self.stretch = guide, tiers, models, beam, stretch
        self.most_choices, self.lexemes, self.ending_keys = most_choices, vector(sizeof(Label)), Numbering()
        self.widths = Widths(widths[0], widths[1], widths[2], 0)
        self.arena, self.texts, self.kinds = Arena(), Numbering(), vector(1)
        size = ord(max(spaces + plain + lone + "\r")) + 1
        memset(self.kinds.add(size), OTHER, size)
        for kind, characters in ((LONE, lone), (PLAIN, plain), (SPACE, spaces + "\r\n")):
            for character in characters:
                self.kinds.data[<size_t> ord(character)] = kind
        self.known, self.frames, self.ending_sets = [vector(sizeof(void*)) for _ in range(3)]
        self.frame_numbers, self.groups, self.values, self.frame_texts, self.endings = {}, {}, [None], [], []
        if views is not None:
            self.views = <Views?> views[0]
            self.edge = Option(self.arena.copy(self.views.row(views[1], self.lexemes)), 0, 0)
        if endings is not None:
            self.ending_views = <Views?> endings[0]
            self.ending_edge = Option(self.arena.copy(self.ending_views.row(endings[1], self.lexemes)), 0, 0)
        self.lexemes.hold(lexemes)

    @property
    def size(self):
        return self.arena.size + self.texts.size() + self.known.count * sizeof(Known*)

    @property
    def objects(self):
        return len(self.values)

    cdef inline uint8_t kind(self, Label label) noexcept nogil:
        return self.kinds.data[label] if label < self.kinds.count else OTHER

    cdef bint is_plain(self, Text text) noexcept:
        cdef size_t i
        for i in range(text.size):
            if self.kind(text.labels[i]) != PLAIN:
                return False
        return True

    cdef Known* find(self, Text text) noexcept:
        cdef Py_ssize_t number = self.texts.find(text)
        return (<Known**> self.known.data)[number] if number >= 0 else NULL

    cdef int keep(self, Text text, Known* known) except -1:
        """Another thread may have got there first."""
        (<Known**> self.known.add(1))[0] = known
        try:
            self.texts.number(text)
        finally:
            self.known.count = self.texts.count
        return 0

    cdef Known* new_record(self, size_t choices, size_t parts) except NULL:
        cdef Known* known = <Known*> self.arena.take(sizeof(Known) + choices * sizeof(Choice) + parts * sizeof(Part))
        known[0] = Known(choices, parts)
        return known

    cdef Shown* new_shown(self, value) except NULL:
        cdef size_t size = len(value) if type(value) is bytes else 0
        if size >= MOST_ITEMS:
            raise MemoryError
        cdef Shown* shown = <Shown*> self.arena.take(sizeof(Shown) + size)
        if type(value) is bytes:
            shown[0] = Shown(size, 0)
            memcpy(shown + 1, <const char*> <bytes> value, size)
        else:
            shown[0] = Shown(0, len(self.values))
            self.values.append(value)
        return shown

    cdef Chosen* new_chosen(self, value) except NULL:
        cdef Shown* shown = self.new_shown(value)
        cdef Chosen* chosen = <Chosen*> self.arena.take(sizeof(Chosen))
        chosen[0] = Chosen(shown, NULL, NULL)
        return chosen

    cdef Endings* new_endings(self, given, Vector scratch) except NULL:
        """From pairs of a row and of anything that the guide wants back."""
        cdef list pairs = list(given)
        cdef size_t number, width = self.ending_views.width
        if not pairs:
            raise ValueError("a reading must have an ending")
        cdef Label* rows = <Label*> self.arena.take(len(pairs) * width * sizeof(Label))
        for number in range(len(pairs)):
            memcpy(rows + number * width, self.ending_views.row(pairs[number][0], scratch).labels, width * sizeof(Label))
        cdef Endings* endings = <Endings*> self.arena.take(sizeof(Endings))
        endings[0] = Endings(rows, len(pairs), len(self.endings))
        self.endings.extend([pair[1] for pair in pairs])
        return endings

    cdef Frame* new_frame(self, str units, double cost, Vector scratch) except NULL:
        cdef Text held = scratch.hold(units) if self.views is None else self.views.row(units, scratch)
        cdef Frame* frame = <Frame*> self.arena.take(sizeof(Frame))
        frame[0] = Frame(Text(self.arena.copy(held), held.size), Text(NULL, 0), finite(cost), 0, 0, 0, False)
        return frame

    cdef Frame* frame(self, Text path, size_t stem, Vector scratch) except NULL:
        cdef str text = as_str(path)
        cdef Frame* made
        if text not in self.frame_numbers:
            group, units, cost, varies = self.guide.units(text)
            made = self.new_frame(units, cost, scratch)
            made.path, made.stem, made.varies = Text(self.arena.copy(path), path.size), stem, varies
            made.group = self.groups.setdefault(group, len(self.groups))
            self.frame_texts.append(text)
            self.frames.extend(&made, 1)
            made.number = len(self.frame_texts) - 1
            self.frame_numbers[text] = self.frames.count - 1
        return (<Frame**> self.frames.data)[<size_t> self.frame_numbers[text]]

    cdef Known* given_record(self, str token, Vector scratch) except NULL:
        """A token whose choices come from the guide."""
        cdef list given = list(self.guide.choices(token))
        cdef size_t number
        cdef Chosen* chosen
        if not given:
            raise ValueError("a token must have a choice")
        cdef Known* known = self.new_record(len(given), 0)
        for number in range(known.choices):
            units, cost, value, row = given[number]
            chosen = self.new_chosen(value)
            if self.ending_views is not None:
                chosen.endings = self.new_endings([(row, None)], scratch)
            choices_of(known)[number] = Choice(self.new_frame(units, 0, scratch), NULL, chosen, finite(cost), 0)
        return known

    cdef inline uint32_t lexeme_of(self, Reading* reading) noexcept:
        cdef Label entry = reading.path.labels[reading.stem.start] - self.tiers.entries.start
        return (<Label*> self.lexemes.data)[entry] if entry < self.lexemes.count else 0

    cdef Known* read_record(self, Text token, Reading* readings, Frame** frames, size_t count) except NULL:
        """The best reading for each way that the context sees the token. Both arrays are overwritten."""
        cdef size_t number, other, kept = 0
        for number in range(count):
            for other in range(kept):
                if frames[other].group == frames[number].group and (
                    self.lexeme_of(&readings[other]) == self.lexeme_of(&readings[number])
                ):
                    break
            else:
                readings[kept], frames[kept] = readings[number], frames[number]
                kept += 1
                if kept == self.most_choices:
                    break
        cdef Known* known = self.new_record(kept, 0)
        for number in range(kept):
            choices_of(known)[number] = Choice(
                frames[number],
                self.new_reading(token, &readings[number]),
                NULL,
                max(-HEAVIEST, min(readings[number].cost + frames[number].cost, HEAVIEST)),
                self.lexeme_of(&readings[number]),
            )
        return known

    cdef KeptReading* new_reading(self, Text token, Reading* reading) except NULL:
        cdef Text stem = stem_of(reading)
        cdef uint16_t spelled = min(reading.spelling.size, <size_t> 0xFFFF) * (compare_texts(token, reading.spelling) != 0)
        cdef KeptReading* kept = <KeptReading*> self.arena.take(
            sizeof(KeptReading) + (stem.size + spelled) * sizeof(Label)
        )
        kept[0] = KeptReading(reading.cost, stem.size, spelled, reading.fits)
        memcpy(kept + 1, stem.labels, stem.size * sizeof(Label))
        memcpy(<Label*> (kept + 1) + stem.size, reading.spelling.labels, spelled * sizeof(Label))
        return kept

    cdef tuple found(self, Text token, Choice* choice):
        cdef KeptReading* kept = choice.reading
        frame = self.frame_texts[choice.frame.number]
        return self.tiers.found(kept.cost, kept_stem(kept), frame, kept_spelling(kept, token), kept.fits)

    cdef int show(self, Text token, Choice* choice) except -1:
        cdef Chosen* chosen = self.new_chosen(self.guide.show(as_str(token), self.found(token, choice)))
        if choice.chosen == NULL:  # or another thread is reading it
            choice.chosen = chosen
        return 0

    cdef Ended* show_ending(self, Text token, Choice* choice, uint32_t ending) except NULL:
        cdef Chosen* chosen = choice.chosen
        opening, given = self.guide.show_ending(
            as_str(token),
            self.found(token, choice),
            self.endings[chosen.endings.first + ending],
            self.values[chosen.shown.value],
        )
        cdef list values = list(given)
        cdef size_t number
        if not 0 < len(values) < 256:
            raise ValueError("an ending must have a value, and only a few")
        cdef Ended* ended = <Ended*> self.arena.take(sizeof(Ended) + len(values) * sizeof(Shown*))
        for number in range(len(values)):
            (<Shown**> (ended + 1))[number] = self.new_shown(values[number])
        ended[0] = Ended(NULL, ending, opening, len(values))
        ended.next = chosen.ended
        chosen.ended = ended
        return ended
