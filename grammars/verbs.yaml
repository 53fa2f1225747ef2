format: 1

paradigms:
  verb:
    word: verb
    pos: VERB
    is: [verbal-host]
    stems:
      perfect: [perfect, active]
      perfect-passive: [perfect, passive]
      imperfect: [imperfect, active]
      imperfect-passive: [imperfect, passive]
      imperative: [imperative, active]
    citation: [perfect-3ms]

slots:
  subject-prefix:
    about: The vowel after the prefix belongs to the stem, since it varies with form and voice.
    inflection: true
    absent: [Prefix=none, Stem=perfect/imperative]
    affixes:
      prefix-a: {form: أ, group: prefix-a, is: [imperfect, Prefix=first, 1s]}
      prefix-na: {form: ن, group: prefix-na, is: [imperfect, Prefix=first, 1p]}
      prefix-ta: {form: ت, group: prefix-ta, is: [imperfect, Prefix=ta]}
      prefix-ya: {form: ي, group: prefix-ya, is: [imperfect, Prefix=ya]}

  person:
    inflection: true
    required: true
    examples:
      - {form: كَتَبْتُ, lemma: كَتَبَ, is: [perfect, active, 1s]}
      - {form: كُتِبَتْ, lemma: كَتَبَ, is: [perfect, passive, 3fs]}
      - {form: يَكْتُبُونَ, lemma: كَتَبَ, is: [indicative, active, 3mp], never: [يَكْتُبَتْ, تَكْتُبُونَ]}
      - {form: يَكْتُبَنَّ, lemma: كَتَبَ, is: [energetic, active, 3ms]}
      - {form: اُكْتُبِي, lemma: كَتَبَ, is: [imperative, 2fs]}
    affixes:
      perfect-3ms: {form: َ, is: [perfect, 3ms]}
      perfect-3fs: {form: َتْ, is: [perfect, 3fs]}
      perfect-3md: {form: َا, is: [perfect, 3md]}
      perfect-3fd: {form: َتَا, is: [perfect, 3fd]}
      perfect-3mp: {form: ُوا, is: [perfect, 3mp]}
      perfect-3fp: {form: ْنَ, is: [perfect, 3fp]}
      perfect-2ms: {form: ْتَ, is: [perfect, 2ms]}
      perfect-2fs: {form: ْتِ, is: [perfect, 2fs]}
      perfect-2d: {form: ْتُمَا, is: [perfect, 2d]}
      perfect-2mp: {form: ْتُمْ, is: [perfect, 2mp]}
      perfect-2fp: {form: ْتُنَّ, is: [perfect, 2fp]}
      perfect-1s: {form: ْتُ, is: [perfect, 1s]}
      perfect-1p: {form: ْنَا, spelled-alone: نا, is: [perfect, 1p]}

      indicative-1: {form: ُ, is: [indicative, Prefix=first, Subject=first]}
      indicative-3ms: {form: ُ, is: [indicative, Prefix=ya, 3ms]}
      indicative-3fs: {form: ُ, is: [indicative, Prefix=ta, 3fs]}
      indicative-2ms: {form: ُ, is: [indicative, Prefix=ta, 2ms]}
      indicative-2fs: {form: ِينَ, is: [indicative, Prefix=ta, 2fs]}
      indicative-3md: {form: َانِ, is: [indicative, Prefix=ya, 3md]}
      indicative-3fd: {form: َانِ, is: [indicative, Prefix=ta, 3fd]}
      indicative-2d: {form: َانِ, is: [indicative, Prefix=ta, 2d]}
      indicative-3mp: {form: ُونَ, is: [indicative, Prefix=ya, 3mp]}
      indicative-2mp: {form: ُونَ, is: [indicative, Prefix=ta, 2mp]}

      subjunctive-1: {form: َ, is: [subjunctive, Prefix=first, Subject=first]}
      subjunctive-3ms: {form: َ, is: [subjunctive, Prefix=ya, 3ms]}
      subjunctive-3fs: {form: َ, is: [subjunctive, Prefix=ta, 3fs]}
      subjunctive-2ms: {form: َ, is: [subjunctive, Prefix=ta, 2ms]}

      jussive-1: {form: ْ, is: [jussive, Prefix=first, Subject=first]}
      jussive-3ms: {form: ْ, is: [jussive, Prefix=ya, 3ms]}
      jussive-3fs: {form: ْ, is: [jussive, Prefix=ta, 3fs]}
      jussive-2ms: {form: ْ, is: [jussive, Prefix=ta, 2ms]}

      short-2fs: {form: ِي, is: [subjunctive-or-jussive, Prefix=ta, 2fs]}
      short-3md: {form: َا, is: [subjunctive-or-jussive, Prefix=ya, 3md]}
      short-3fd: {form: َا, is: [subjunctive-or-jussive, Prefix=ta, 3fd]}
      short-2d: {form: َا, is: [subjunctive-or-jussive, Prefix=ta, 2d]}
      short-3mp: {form: ُوا, is: [subjunctive-or-jussive, Prefix=ya, 3mp]}
      short-2mp: {form: ُوا, is: [subjunctive-or-jussive, Prefix=ta, 2mp]}

      imperfect-3fp: {form: ْنَ, is: [imperfect, Mood=Ind/Sub/Jus, Prefix=ya, 3fp]}
      imperfect-2fp: {form: ْنَ, is: [imperfect, Mood=Ind/Sub/Jus, Prefix=ta, 2fp]}

      energetic-1: {form: َنَّ, is: [energetic, Prefix=first, Subject=first]}
      energetic-3ms: {form: َنَّ, is: [energetic, Prefix=ya, 3ms]}
      energetic-3fs: {form: َنَّ, is: [energetic, Prefix=ta, 3fs]}
      energetic-2ms: {form: َنَّ, is: [energetic, Prefix=ta, 2ms]}
      energetic-2fs: {form: ِنَّ, is: [energetic, Prefix=ta, 2fs]}
      energetic-3md: {form: َانِّ, is: [energetic, Prefix=ya, 3md]}
      energetic-3fd: {form: َانِّ, is: [energetic, Prefix=ta, 3fd]}
      energetic-2d: {form: َانِّ, is: [energetic, Prefix=ta, 2d]}
      energetic-3mp: {form: ُنَّ, is: [energetic, Prefix=ya, 3mp]}
      energetic-2mp: {form: ُنَّ, is: [energetic, Prefix=ta, 2mp]}
      energetic-3fp: {form: ْنَانِّ, is: [energetic, Prefix=ya, 3fp]}
      energetic-2fp: {form: ْنَانِّ, is: [energetic, Prefix=ta, 2fp]}

      imperative-2ms: {form: ْ, is: [imperative, 2ms]}
      imperative-2fs: {form: ِي, is: [imperative, 2fs]}
      imperative-2d: {form: َا, is: [imperative, 2d]}
      imperative-2mp: {form: ُوا, is: [imperative, 2mp]}
      imperative-2fp: {form: ْنَ, is: [imperative, 2fp]}
