# Containers that work without the GIL, and free themselves.

cdef extern from "Python.h":
    void* PyUnicode_AsUCS4(object text, void* labels, Py_ssize_t size, int terminate) except NULL
    str PyUnicode_DecodeUTF32(const char* data, Py_ssize_t size, const char* errors, int* byte_order)

cdef enum:
    LAST_LABEL = 0x10FFFF
    MOST_ITEMS = 0x7FFFFFFF  # since they are numbered in 32 bits
    LARGEST_PAGE = 1 << 18
    FIRST_SLOTS = 256

# Python's own random seed, so that no text can be written to collide. No result depends on it.
cdef uint64_t SEED = <uint64_t> <Py_ssize_t> hash("seed")


cdef struct Text:
    const Label* labels
    size_t size


cdef int out_of_memory() except -1 with gil:
    raise MemoryError


cdef str as_str(Text text):
    cdef int little_endian = -1
    return PyUnicode_DecodeUTF32(<const char*> text.labels, text.size * sizeof(Label), "surrogatepass", &little_endian)


cdef inline int compare_texts(Text a, Text b) noexcept nogil:
    cdef size_t i
    for i in range(min(a.size, b.size)):
        if a.labels[i] != b.labels[i]:
            return -1 if a.labels[i] < b.labels[i] else 1
    return (a.size > b.size) - (a.size < b.size)


@cython.final
@cython.internal
cdef class Vector:
    """An array that grows. Growing moves it, so no pointer into it outlives an `add`."""

    cdef char* data
    cdef size_t count, room, width

    def __dealloc__(self):
        free(self.data)

    cdef int reserve(self, size_t room) except -1 nogil:
        cdef void* moved = realloc(self.data, room * self.width) if room < MOST_ITEMS else NULL
        if moved == NULL:
            return out_of_memory()
        self.data, self.room = <char*> moved, room
        return 0

    cdef inline void* add(self, size_t count) except NULL nogil:
        if self.count + count >= self.room:
            self.reserve(self.room + self.room // 2 + count + 32)
        self.count += count
        return self.data + (self.count - count) * self.width

    cdef inline int push(self, uint32_t value) except -1 nogil:
        (<uint32_t*> self.add(1))[0] = value
        return 0

    cdef inline int extend(self, const void* items, size_t count) except -1 nogil:
        if count:
            memcpy(self.add(count), items, count * self.width)
        return 0

    cdef void reverse(self) noexcept nogil:
        cdef uint32_t* items = <uint32_t*> self.data
        cdef size_t i
        for i in range(self.count // 2):
            items[i], items[self.count - 1 - i] = items[self.count - 1 - i], items[i]

    cdef inline Text text(self) noexcept nogil:
        return Text(<Label*> self.data, self.count)

    cdef Text hold(self, str text) except *:
        """Make it the labels of a string."""
        self.count = 0
        PyUnicode_AsUCS4(text, self.add(len(text)), len(text), 0)
        return self.text()


cdef Vector vector(size_t width):
    cdef Vector made = Vector.__new__(Vector)
    made.width = width
    return made


@cython.final
@cython.internal
cdef class Arena:
    """Memory that never moves, so other threads may read it while more is taken."""

    cdef char* page  # starts with the address of the page before it
    cdef size_t used, room, size

    def __dealloc__(self):
        self.clear()
        free(self.page)

    cdef void clear(self) noexcept nogil:
        cdef char* older
        while self.page != NULL and (<char**> self.page)[0] != NULL:
            older = (<char**> self.page)[0]
            (<char**> self.page)[0] = (<char**> older)[0]
            free(older)
        self.used, self.size = 8, self.room

    cdef void* take(self, size_t size) except NULL nogil:
        cdef char* page
        cdef size_t room
        size = (size + 7) & ~<size_t> 7
        if self.page == NULL or self.used + size > self.room:
            room = min(self.size + 1024, <size_t> LARGEST_PAGE) + size
            page = <char*> malloc(room)
            if page == NULL:
                out_of_memory()
            (<char**> page)[0] = self.page
            self.page, self.used, self.room = page, 8, room
            self.size += room
        self.used += size
        return self.page + self.used - size

    cdef inline Label* copy(self, Text text) except NULL nogil:
        cdef Label* labels = <Label*> self.take(text.size * sizeof(Label))
        if text.size:
            memcpy(labels, text.labels, text.size * sizeof(Label))
        return labels


cdef struct Slot:
    uint32_t hash
    uint32_t number  # from 1; an empty slot has 0


@cython.final
@cython.internal
cdef class Numbering:
    """Gives each distinct string of labels the next number, from 0."""

    cdef Vector labels, ends, slots
    cdef size_t count

    def __cinit__(self):
        self.labels, self.ends, self.slots = vector(sizeof(Label)), vector(sizeof(uint32_t)), vector(sizeof(Slot))
        self.clear()

    cdef int clear(self) except -1 nogil:
        self.count = self.labels.count = self.ends.count = self.slots.count = 0
        memset(self.slots.add(FIRST_SLOTS), 0, FIRST_SLOTS * sizeof(Slot))
        self.labels.add(0)
        return self.ends.push(0)

    cdef inline Text text(self, size_t number) noexcept nogil:
        cdef uint32_t* ends = <uint32_t*> self.ends.data
        return Text(<Label*> self.labels.data + ends[number], ends[number + 1] - ends[number])

    cdef inline Slot* slot(self, Text key, uint32_t* hashed) noexcept nogil:
        cdef uint64_t mixed = SEED
        cdef size_t i, mask = self.slots.count - 1
        cdef Slot* slots = <Slot*> self.slots.data
        for i in range(key.size):
            mixed = (mixed ^ mixed >> 29 ^ key.labels[i]) * 0x9E3779B97F4A7C15ULL
        hashed[0] = mixed >> 32
        i = hashed[0] & mask
        while slots[i].number and (slots[i].hash != hashed[0] or compare_texts(self.text(slots[i].number - 1), key)):
            i = (i + 1) & mask
        return &slots[i]

    cdef inline Py_ssize_t find(self, Text key) noexcept nogil:
        """Its number, or -1."""
        cdef uint32_t hashed
        return <Py_ssize_t> self.slot(key, &hashed).number - 1

    cdef inline Py_ssize_t number(self, Text key) except -1 nogil:
        """The key must not lie in this numbering's own memory."""
        cdef uint32_t hashed
        cdef size_t i
        cdef Label* labels
        if 2 * self.count >= self.slots.count:
            self.grow()
        cdef Slot* slot = self.slot(key, &hashed)
        if not slot.number:
            labels = <Label*> self.labels.add(key.size)
            for i in range(key.size):
                labels[i] = key.labels[i]
            self.ends.push(self.labels.count)
            self.count += 1
            slot[0] = Slot(hashed, self.count)
        return slot.number - 1

    cdef bint has_pair(self, uint32_t first, uint32_t second) noexcept nogil:
        cdef Label pair[2]
        pair[0], pair[1] = first, second
        return self.find(Text(&pair[0], 2)) >= 0

    cdef Py_ssize_t number_pair(self, uint32_t first, uint32_t second) except -1 nogil:
        cdef Label pair[2]
        pair[0], pair[1] = first, second
        return self.number(Text(&pair[0], 2))

    cdef int grow(self) except -1 nogil:
        cdef size_t i, place, size = self.slots.count, mask = 2 * size - 1
        cdef Slot* old = <Slot*> malloc(size * sizeof(Slot))
        if old == NULL:
            return out_of_memory()
        memcpy(old, self.slots.data, size * sizeof(Slot))
        try:
            self.slots.add(size)
            slots = <Slot*> memset(self.slots.data, 0, 2 * size * sizeof(Slot))
            for i in range(size):
                if old[i].number:
                    place = old[i].hash & mask
                    while slots[place].number:
                        place = (place + 1) & mask
                    slots[place] = old[i]
        finally:
            free(old)
        return 0

    cdef size_t size(self) noexcept:
        return (self.labels.count + self.count) * sizeof(Label) + self.slots.count * sizeof(Slot)


@cython.final
@cython.internal
cdef class LabelSet:
    """Some labels, each with its place among them, from 1."""

    cdef Vector places

    def __cinit__(self, str labels not None):
        self.places = vector(sizeof(uint32_t))
        size = ord(max(labels, default="\0")) + 1
        memset(self.places.add(size), 0, self.places.count * sizeof(uint32_t))
        for place, label in enumerate(labels, 1):
            (<uint32_t*> self.places.data)[<size_t> ord(label)] = place

    cdef inline uint32_t place(self, Label label) noexcept nogil:
        return (<uint32_t*> self.places.data)[label] if label < self.places.count else 0

    cdef inline size_t count_in(self, Text text) noexcept nogil:
        cdef size_t i, count = 0
        for i in range(text.size):
            count += self.place(text.labels[i]) > 0
        return count
