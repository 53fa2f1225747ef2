# A little unpointed Hebrew, to show that the compiler knows no Arabic.
format: 1

alphabet:
  letters: א ב ג ד ה ו ז ח ט י כ ך ל מ ם נ ן ס ע פ ף צ ץ ק ר ש ת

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
  cuts: {plain: true, prefixes: [cut-prefix], suffixes: [cut-suffix]}

slots:
  conjunction:
    affixes:
      and: {form: ו}
  article:
    absent: [Definite=Ind]
    affixes:
      the: {form: ה, is: [Definite=Def]}
  number:
    inflection: true
    absent: [Number=Sing]
    affixes:
      im: {form: ימ, is: [Number=Plur]}
  subject:
    inflection: true
    absent: [Aspect=Perf]
    affixes:
      yi: {form: י, is: [Aspect=Imp]}
  person:
    inflection: true
    affixes:
      ti: {form: תי, is: [Aspect=Perf]}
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
  cut-stem: {word: cuts, category: undefined}

patterns:
  nouns: {paradigms: [noun], templates: [קטל, מקטל]}
  verbs: {paradigms: [verb], templates: [קטל], variant: verb}

rules:
  spelling:
    - name: final-letters
      rewrite: {כ: ך, מ: ם, נ: ן, פ: ף, צ: ץ}
      before: end
      examples:
        - {form: מלך, lemma: מלך, root: מלכ, is: [Number=Sing], never: [מלכ]}

morphology: {rules: [spelling]}

lists:
  nouns: {file: nouns.tsv, paradigms: [noun], patterned: true}
  names: {paradigms: [name], words: [דוד]}

guesses: {patterned: [noun, verb], spelled: [name]}
weights: {counts: model, new-word: 3}
context: {affixes: [conjunction], features: {NOUN: [Definite]}}

schemes:
  clitics: {split: [conjunction, article]}
  all: {split: [conjunction, article, number, subject, person]}

cascades:
  main:
    tiers:
      - compose: [lexicon]
      - {compose: [patterned-stems, roots], above: 30}
      - {compose: [spelled-stems, letters], above: 40}
    context: [context]
  trigrams:
    tiers: [{compose: [cuts, affix-filter]}]
    context: [morpheme-trigrams]
    units: morphemes

defaults: {scheme: all, method: main}
