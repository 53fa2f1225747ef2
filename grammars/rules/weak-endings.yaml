format: 1

rules:
  defective-roots:
    - name: weak-end-after-alef
      about: It becomes hamza, unless the lemma's own ta marbuta shields it.
      rewrite: {weak-end: ء}
      after: ا
      not-before: derivation lexical-ta
      then:
        - {rewrite: {lexical-ta: ""}}
      examples:
        - {form: لِقَاءٌ, lemma: لِقَاء, root: لقي, is: [singular, nominative, indefinite]}
        - {form: نِهَايَةٌ, lemma: نِهَايَة, root: نهي, is: [singular, nominative, indefinite]}

    - name: weak-end-after-a-glide
      rewrite:
        kasra ي weak-end: kasra ي shadda
        damma و w3: damma و shadda
        damma و y3: kasra ي shadda
        damma و sukun weak-end: damma و shadda
        ي sukun weak-end: ي shadda
      then:
        - {rewrite: {و sukun w3: و shadda, و sukun y3: ي shadda}}
      examples:
        - {form: قَوِيٌّ, lemma: قَوِيّ, is: [masculine, singular, nominative, indefinite]}
        - {form: مَبْنِيٌّ, lemma: مَبْنِيّ, root: بني, is: [masculine, singular, nominative, indefinite]}

    - name: weak-plurals-end-in-aya
      rewrite: {ئ kasra weak-end: ي fatha y3}
      after: ا
      then:
        - {rewrite: {(و | ي) kasra weak-end: ي fatha y3}, after: nominal consonant fatha و fatha ا}
      examples:
        - {form: قَضَايَا, lemma: قَضِيَّة, is: [plural, nominative, indefinite]}

    - name: last-waw-becomes-ya
      about: Waw stays only in a stem of three letters, or after u in a verb.
      rewrite: {damma weak-end: kasra y3}
      after: nominal (letter | mark)*
      then:
        - {rewrite: {w3: y3}, after: kasra}
        - {rewrite: {y3: w3}, after: damma}
        - {rewrite: {w3: y3}, after: fatha, not-after: stem-start consonant vowel consonant fatha}
        - {rewrite: {w3: y3}, after: nominal consonant (damma | kasra) consonant fatha, before: derivation ending, optional: true, cost: 0.1}
      examples:
        - {form: دُعِيَ, lemma: دَعَا, root: دعو, is: [perfect, passive, 3ms]}
        - {form: اِسْتَدْعَيْتُ, lemma: اِسْتَدْعَى, is: [perfect, active, 1s], never: [اِسْتَدْعَوْتُ]}

    - name: nisba-turns-a-weak-end-to-waw
      rewrite: {(fatha | kasra) weak-end | kasra ي shadda: fatha و}
      before: derivation kasra ي shadda
      examples:
        - {form: مَعْنَوِيٌّ, lemma: مَعْنَوِيّ, root: عني, is: [masculine, singular, nominative, indefinite]}

    - name: weak-end-before-a-long-ending
      about: The radical drops before ū and ī; after a the two make a diphthong.
      rewrite:
        fatha weak-end + damma و: fatha + و sukun
        fatha weak-end + kasra ي: fatha + ي sukun
        fatha weak-end + damma ن: fatha + و damma ن
        fatha weak-end + kasra ن: fatha + ي kasra ن
      then:
        - {rewrite: {(damma | kasra) weak-end: ""}, before: (person | ending) (damma | kasra) letter}
      examples:
        - {form: رَمَوْا, lemma: رَمَى, is: [perfect, active, 3mp], never: [رَمَيُوا]}
        - {form: يَدْعُونَ, lemma: دَعَا, is: [indicative, active, 3mp]}
        - {form: تَنْسَيْنَ, lemma: نَسِيَ, is: [indicative, active, 2fs]}
        - {form: مُحَامُونَ, lemma: مُحَامِي, is: [masculine, plural, nominative, indefinite]}

    - name: weak-end-before-feminine-ta
      rewrite: {fatha weak-end + fatha ت: fatha + ت, fatha weak-end + fatha ة: fatha ا + ة}
      examples:
        - {form: رَمَتْ, lemma: رَمَى, is: [perfect, active, 3fs], never: [رَمَيَتْ]}
        - {form: مُبَارَيَاتٌ, lemma: مُبَارَاة, is: [plural, nominative, indefinite]}

    - name: jussive-drops-the-weak-end
      rewrite: {weak-end + sukun: +}
      before: host-end
      examples:
        - {form: يَرْمِ, lemma: رَمَى, is: [jussive, active, 3ms], never: [يَرْمِي]}
        - {form: اُدْعُ, lemma: دَعَا, is: [imperative, 2ms]}

    - name: defective-noun-takes-tanwin-for-its-ya
      rewrite: {kasra y3 + (dammatan | kasratan | diptote vowel): kasratan +}
      cost: 1.5
      then:
        - {rewrite: {diptote: ""}}
      examples:
        - {form: قَاضٍ, lemma: قَاضِي, is: [masculine, singular, nominative, indefinite], never: [قَاضِيٌ]}
        - {form: قَاضِيًا, lemma: قَاضِي, is: [masculine, singular, accusative, indefinite]}

    - name: weak-end-swallows-short-endings
      rewrite:
        fatha w3 + (dammatan | kasratan | fathatan ا): fathatan ا +
        fatha y3 + (dammatan | kasratan | fathatan ا): fathatan ى +
      then:
        - {rewrite: {+ vowel: +}, after: fatha weak-end | ا, before: host-end}
        - {rewrite: {+ (dammatan | kasratan | fathatan ا): +}, after: ا, before: end}
        - {rewrite: {+ (damma | kasra): +}, after: (damma | kasra) weak-end, before: host-end}
        - {rewrite: {w3: ا, y3: ى}, after: fatha, before: host-end}
        - {rewrite: {ى: ا}, after: "ي shadda? fatha", before: host-end, not-after: listed (letter | mark | any-vowel)*}
        - {rewrite: {w3: و, y3: ي}}
      examples:
        - {form: يَرْمِي, lemma: رَمَى, is: [indicative, active, 3ms], never: [يَرْمِيُ]}
        - {form: دَعَا, lemma: دَعَا, is: [perfect, active, 3ms], never: [دَعَى]}
        - {form: مَعْنًى, lemma: مَعْنَى, is: [singular, nominative, indefinite]}
        - {form: أَحْيَا, lemma: أَحْيَا, is: [perfect, active, 3ms], never: [أَحْيَى]}
