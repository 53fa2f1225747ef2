format: 1

# Awajan (2007): strip clitics, and undo a strip when no vowelled pattern fits what is left.
cascades:
  light:
    about: Tables for the words that are not derived; for the rest, every pattern that fits the longest strip.
    tiers:
      - compose: [stop-words]
      - {compose: [names-and-loans], above: 50}
      - {compose: [clitic-strips, strip-order, inflected-patterns, root-table, agreement, usual-first], above: 50}
    beam: 0.09
    lists: beam

words:
  clitic-strips:
    plain: true
    prefixes: [conjunction, verb-particle, preposition, article]
    suffixes: [pronoun, second-pronoun]

paradigms:
  stripped-stem: {word: clitic-strips}

transducers:
  names-and-loans:
    listed: [name, feminine-name, loan, feminine-loan, loan-nisba]

  strip-order:
    classes:
      stem-end: tag.unvowelled tag.paradigm
    steps:
      - name: the-article-after-lam
        rewrite: {ل: tick tag.al}
        after: tag.li
        optional: true
      - name: three-letters-stay
        forbid: letter letter?
        after: start | tag.affix
        before: stem-end tick
        then:
          - {forbid: "letter letter?", after: tag.affix, before: stem-end}
          - forbid: tag.negative-ma | tag.negative-la
      - name: longest-strip-first
        about: A letter left in place costs, and more so at the front, so suffixes are put back before prefixes.
        rewrite: {"": ""}
        after: letter
        cost: 1
        then:
          - {rewrite: {"": ""}, after: stem-end any* tick, cost: 0.85}
      - name: the-end-before-a-pronoun
        rewrite: {ت: ة, ا: ى, و: وا, ؤ | ئ: ء | أ}
        before: stem-end tick
        optional: true

  inflected-patterns:
    inflected: [
      verb, noun, feminine-noun, diptote-adjective, feminine-adjective, diptote-noun, nisba, plural, diptote-plural,
      plural-in-ta,
    ]

  usual-first:
    about: Orders the readings that fit, and drops none.
    steps:
      - name: the-restored-alef-was-not-written
        rewrite: {tick: ""}
        after: tick
        before: (tag.perfect-3mp | tag.short-3mp | tag.short-2mp | tag.imperative-2mp) tick
      - name: rare-forms-last
        rewrite: {"": ""}
        after: tag.verb.imperative | tag.verb.perfect-passive | tag.verb.imperfect-passive
        cost: 0.04
        then:
          - {rewrite: {"": ""}, after: tag.verb.perfect, cost: 0.02}
