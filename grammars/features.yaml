format: 1

features:
  # Universal Dependencies features, which analyses report.
  Aspect: {values: [Perf, Imp]}
  Case: {values: [Nom, Acc, Gen]}
  Definite: {values: [Def, Ind, Cons]}
  Gender: {values: [Masc, Fem]}
  Mood: {values: [Ind, Sub, Jus, Imp, Ener], about: "Ener, the energetic, is our own value."}
  Number: {values: [Sing, Dual, Plur]}
  Person: {values: [1, 2, 3]}
  Polarity: {values: [Neg]}
  PronType: {values: [Prs, Dem, Rel, Int]}
  Tense: {values: [Fut]}
  VerbForm: {values: [Vnoun, Part], about: Only generation has it.}
  Voice: {values: [Act, Pass]}

  # Conditions of agreement between morphemes.
  Stem: {hidden: true, values: [perfect, imperfect, imperative]}
  Prefix: {hidden: true, values: [none, first, ta, ya], about: The subject prefix of a verb.}
  Suffix: {hidden: true, values: [none, ta, plural-ta, at], about: The feminine suffix of a nominal.}
  Ending: {hidden: true, values: [case, dual, plural]}
  Declension: {hidden: true, values: [triptote, diptote, fixed]}
  Human: {hidden: true, values: [yes]}
  Subject: {hidden: true, values: [first, second, he, other], about: The person of a verb.}
  Objects: {hidden: true, values: [one, two]}
  Governor: {hidden: true, values: [none, bi, other, fused-nun, fused-lam], about: The preposition on a function word.}
  Enclitic:
    about: The first pronoun. "Me" is ni after a verb and i after a noun.
    hidden: true
    values: [none, ni, i, na, second, third]

conditions:
  1s: [Person=1, Gender=Masc/Fem, Number=Sing, Subject=first]
  1p: [Person=1, Gender=Masc/Fem, Number=Plur, Subject=first]
  2ms: [Person=2, Gender=Masc, Number=Sing, Subject=second]
  2fs: [Person=2, Gender=Fem, Number=Sing, Subject=second]
  2d: [Person=2, Gender=Masc/Fem, Number=Dual, Subject=second]
  2mp: [Person=2, Gender=Masc, Number=Plur, Subject=second]
  2fp: [Person=2, Gender=Fem, Number=Plur, Subject=second]
  3ms: [Person=3, Gender=Masc, Number=Sing, Subject=he]
  3fs: [Person=3, Gender=Fem, Number=Sing, Subject=other]
  3md: [Person=3, Gender=Masc, Number=Dual, Subject=other]
  3fd: [Person=3, Gender=Fem, Number=Dual, Subject=other]
  3mp: [Person=3, Gender=Masc, Number=Plur, Subject=other]
  3fp: [Person=3, Gender=Fem, Number=Plur, Subject=other]
  perfect: [Stem=perfect, Aspect=Perf]
  imperfect: [Stem=imperfect, Aspect=Imp]
  imperative: [Stem=imperative, Mood=Imp]
  indicative: [imperfect, Mood=Ind]
  subjunctive: [imperfect, Mood=Sub]
  jussive: [imperfect, Mood=Jus]
  subjunctive-or-jussive: [imperfect, Mood=Sub/Jus]
  energetic: [imperfect, Mood=Ener]
  active: [Voice=Act]
  passive: [Voice=Pass]
  masculine: [Gender=Masc]
  feminine: [Gender=Fem]
  singular: [Number=Sing]
  dual: [Number=Dual]
  plural: [Number=Plur]
  nominative: [Case=Nom]
  accusative: [Case=Acc]
  genitive: [Case=Gen]
  oblique: [Case=Acc/Gen]
  indefinite: [Definite=Ind, no-pronoun]
  determined: [Definite=Def/Cons]
  construct: [Definite=Cons]
  absolute: [Definite=Def/Ind, no-pronoun]
  no-pronoun: [Enclitic=none]
  nominal-host: [Enclitic=none/i/na/second/third]
  verbal-host: [Enclitic=none/ni/na/second/third]
