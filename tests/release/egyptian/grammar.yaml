format: 1
extends: bundled

# Names. A long list can be a TSV file beside this one.
lists:
  egyptian-towns:
    paradigms: [name]
    words: [بَلْطِيم, فَارَسْكُور]

slots:
  # The prefix ب of the present joins the slot that already holds س and ل.
  verb-particle:
    affixes:
      present-bi:
        form: بِ
        kind: particle
        group: future
        is: [indicative]
        examples:
          - {form: بِيَكْتُبُ, lemma: كَتَبَ, is: [indicative, active, 3ms], with: [present-bi]}
  # The negative ش needs a slot of its own, after the pronouns.
  negation:
    affixes:
      sh: {form: ش, kind: particle, is: [Polarity=Neg]}

words:
  verb:
    suffixes: [person, pronoun, second-pronoun, negation]

patterns:
  egyptian-nouns:
    paradigms: [noun]
    templates: [فَعْلُوس]

# A rule with the name of a bundled one takes its place. Here, final ه for ة costs less.
rules:
  slips:
    - name: dots-of-final-letters
      rewrite: {ة: ه, ي: ى}
      before: mark* end
      optional: true
      cost: 1
