format: 1

words:
  verb:
    prefixes: [question, conjunction, verb-particle, subject-prefix]
    suffixes: [person, pronoun, second-pronoun]
  nominal:
    prefixes: [question, conjunction, emphasis, preposition, article]
    suffixes: [gender, ending, pronoun]
  function:
    prefixes: [question, conjunction, emphasis, governor]
    suffixes: [pronoun]

# An object is not in its subject's own person; that takes a reflexive.
conditions:
  not-first: [Subject=second/he/other]
  not-second: [Subject=first/he/other]

slots:
  question:
    affixes:
      question-a: {form: أَ, is: [Stem=perfect/imperfect], cost: 7.5}  # rare, and EM would use it to explain away other words
    examples:
      - {form: أَتَعْلَمُ, lemma: عَلِمَ, is: [indicative, active, 2ms], with: [question-a]}

  conjunction:
    affixes:
      wa: {form: وَ}
      fa: {form: فَ}

  emphasis:
    affixes:
      emphatic-la: {form: لَ, kind: particle, cost: 7}  # bare text cannot tell it from لِ, so EM would share their counts
      vocative-ya: {form: يَا, kind: particle, is: [Definite=Ind/Cons], cost: 8}  # written as a prefix in the Quran, and in haste

  verb-particle:
    affixes:
      future-sa: {form: سَ, kind: particle, group: future, is: [indicative, Tense=Fut]}
      purpose-li: {form: لِ, kind: particle, is: [subjunctive-or-jussive]}
      oath-la: {form: لَ, kind: particle, group: oath, is: [Stem=perfect/imperfect]}
      negative-ma: {form: مَا, kind: particle, group: negative, is: [perfect], cost: 7}
      negative-la: {form: لَا, kind: particle, group: future, is: [indicative], cost: 8}
    examples:
      - form: وَسَيَكْتُبُونَهَا
        lemma: كَتَبَ
        is: [indicative, active, 3mp]
        with: [wa, future-sa, her]
        never: [وَسَيَكْتُبُوهَا]

  preposition:
    affixes:
      bi: {form: بِ, is: [genitive]}
      li: {form: لِ, is: [genitive]}
      ka: {form: كَ, is: [genitive]}
    examples:
      - {form: بِمُعَلِّمِينَ, lemma: مُعَلِّم, is: [plural], with: [bi], never: [بِمُعَلِّمُونَ]}

  governor:
    about: Prepositions on function words, with those that fuse with their host.
    absent: [Governor=none]
    affixes:
      function-bi: {form: بِ, kind: preposition, is: [Governor=bi]}
      function-li: {form: لِ, kind: preposition, is: [Governor=other]}
      function-ka: {form: كَ, kind: preposition, is: [Governor=other]}
      fused-min: {form: مِ, kind: fused, group: fused-nun, spelled-alone: من, is: [Governor=fused-nun]}
      fused-an: {form: عَ, kind: fused, group: fused-nun, spelled-alone: عن, is: [Governor=fused-nun]}
      fused-li: {form: لِ, kind: fused, group: fused-lam, is: [Governor=fused-lam]}
    examples:
      - {form: مِمَّا, lemma: مَا, with: [fused-min]}
      - {form: عَمَّنْ, lemma: مَنْ, with: [fused-an]}

  article:
    absent: [Definite=Ind/Cons]
    affixes:
      al: {form: الْ, spelled: ال, is: [Definite=Def, no-pronoun]}
    examples:
      - {form: الْكِتَابُ, lemma: كِتَاب, is: [nominative], with: [al], never: [الْكِتَابٌ]}

  pronoun:
    absent: [no-pronoun]
    affixes:
      me: {form: نِي, spelled-alone: ني, is: [Enclitic=ni, not-first]}
      my: {form: ِي, spelled-alone: ي, is: [Enclitic=i]}
      us: {form: نَا, spelled-alone: نا, is: [Enclitic=na, not-first]}
      you: {form: كَ, is: [Enclitic=second, not-second]}
      you-feminine: {form: كِ, variant-of: you, is: [Enclitic=second, not-second]}
      you-two: {form: كُمَا, is: [Enclitic=second, not-second]}
      you-all: {form: كُمْ, is: [Enclitic=second, not-second]}
      you-women: {form: كُنَّ, is: [Enclitic=second, not-second]}
      him: {form: هُ, is: [Enclitic=third]}
      her: {form: هَا, is: [Enclitic=third]}
      them-two: {form: هُمَا, is: [Enclitic=third]}
      them: {form: هُمْ, is: [Enclitic=third]}
      them-women: {form: هُنَّ, is: [Enclitic=third]}

  second-pronoun:
    about: A second object, in the third person, after a first or second person.
    affixes:
      also-him: {form: هُ, kind: pronoun, is: [Enclitic=ni/na/second, Objects=two]}
      also-her: {form: هَا, kind: pronoun, is: [Enclitic=ni/na/second, Objects=two]}
      also-them-two: {form: هُمَا, kind: pronoun, is: [Enclitic=ni/na/second, Objects=two]}
      also-them: {form: هُمْ, kind: pronoun, is: [Enclitic=ni/na/second, Objects=two]}
      also-them-women: {form: هُنَّ, kind: pronoun, is: [Enclitic=ni/na/second, Objects=two]}
    examples:
      - {form: أَعْطَيْتُكَهُ, lemma: أَعْطَى, is: [perfect, active, 1s], with: [you, also-him]}
