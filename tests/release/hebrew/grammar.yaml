# A little Hebrew with simplified points, as a user of the first release might have written it. Never edit it.
format: 1

alphabet:
  letters: א ב ג ד ה ו ז ח ט י כ ך ל מ ם נ ן ס ע פ ף צ ץ ק ר ש ת
  marks: {sheva: "\u05B0", hiriq: "\u05B4", segol: "\u05B6", patah: "\u05B7", qamats: "\u05B8"}
  fold: {"\u05BC": ""}  # dagesh
  unknown-vowel: <any-vowel>
  transliteration: {
    א: A, ב: b, ג: g, ד: d, ה: h, ו: w, ז: z, ח: x, ט: T, י: "y", כ: k, ך: K, ל: l, מ: m, ם: M, נ: "n", ן: "N", ס: s,
    ע: E, פ: p, ף: P, צ: c, ץ: C, ק: q, ר: r, ש: S, ת: t,
    "\u05B0": o, "\u05B4": i, "\u05B6": e, "\u05B7": a, "\u05B8": O,
  }

symbols:
  any-vowel: The point of a letter in a stem that is known only unpointed.

features:
  Number: {values: [Sing, Plur]}
  Definite: {values: [Def, Ind]}
  Aspect: {values: [Perf, Imp]}

roots:
  radicals: א ב ג ד ה ז ח ט כ ל מ נ ס ע פ צ ק ר ש ת
  placeholders: קטל

words:
  nominal: {prefixes: [conjunction, article], suffixes: [number]}
  verb: {prefixes: [conjunction, subject], suffixes: [person]}
  function: {prefixes: [conjunction]}
  cuts: {plain: true, prefixes: [cut-prefix], suffixes: [cut-suffix]}

slots:
  conjunction:
    affixes:
      and: {form: וְ}
  article:
    absent: [Definite=Ind]
    affixes:
      the: {form: הַ, is: [Definite=Def]}
  number:
    inflection: true
    absent: [Number=Sing]
    affixes:
      im: {form: ימ, is: [Number=Plur]}
  subject:
    inflection: true
    absent: [Aspect=Perf]
    affixes:
      yi: {form: יִ, is: [Aspect=Imp]}
  person:
    inflection: true
    affixes:
      ti: {form: תִי, is: [Aspect=Perf]}
  cut-prefix:
    affixes:
      cut-and: {form: ו, kind: conjunction}
      cut-the: {form: ה, kind: article}
  cut-suffix:
    affixes:
      cut-im: {form: ים, kind: number}

paradigms:
  noun: {word: nominal, pos: NOUN}
  name: {word: nominal, pos: PROPN, category: proper, is: [Number=Sing, Definite=Ind]}
  verb: {word: verb, pos: VERB}
  particle: {word: function, pos: ADP, category: function, stop-word: true}
  cut-stem: {word: cuts, category: undefined}

patterns:
  nouns: {paradigms: [noun], templates: [קֶטֶל, מִקְטָל]}
  verbs: {paradigms: [verb], templates: [קָטַל]}

rules:
  spelling:
    - name: final-letters
      rewrite: {כ: ך, מ: ם, נ: ן, פ: ף, צ: ץ}
      before: end
      examples:
        - {form: מֶלֶך, lemma: מֶלֶך, root: מלכ, is: [Number=Sing], never: [מֶלֶכ]}
  points:
    - name: unknown-vowels
      rewrite: {any-vowel: mark}
      optional: true
      cost: 1
      then:
        - {rewrite: {any-vowel: ""}}
    - {name: any-point-may-be-left-out, rewrite: {mark: ""}, optional: true}

morphology: {rules: [spelling], marks: [points]}

lists:
  nouns: {file: nouns.tsv, paradigms: [noun], patterned: true}
  names: {paradigms: [name], words: [דָוִד]}
  verbs: {file: verbs.tsv, paradigms: [verb], patterned: true}
  particles: {paradigms: [particle], words: [עַל, אֶל]}

guesses: {patterned: [noun, verb], spelled: [name]}
weights: {counts: model, new-word: 3, wrong-marks: 8}
context: {affixes: [conjunction], features: {NOUN: [Definite]}, lexical: [function], punctuation: ".,"}
affix-tags: {conjunction: CCONJ, article: DET}

schemes:
  clitics: {split: [conjunction, article]}
  ud: {split: [conjunction]}
  marked: {split: [conjunction, article, number], prefix-mark: "# ", suffix-mark: " +"}
  all: {split: [conjunction, article, number, subject, person]}

cascades:
  main:
    tiers:
      - compose: [lexicon]
      - {compose: [patterned-stems, roots], above: 12}
      - {compose: [spelled-stems, letters], above: 16}
    context: [context]
  trigrams:
    tiers: [{compose: [cuts, affix-filter]}]
    context: [morpheme-trigrams]
    units: morphemes
  hmm:
    tiers: [{compose: [hmm-states, hmm-edges, hmm-names, agreement]}]
    marks: ignored
    likelihood: [hmm-states]

defaults: {scheme: all, method: main}
