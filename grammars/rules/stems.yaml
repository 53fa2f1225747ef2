format: 1

rules:
  listed-stems:
    - name: unknown-vowels-beside-alef
      about: Around an alef the marks of an unvowelled stem are known after all.
      rewrite: {any-vowel: fatha}
      before: ا | ى
      then:
        - {rewrite: {any-vowel: ""}, after: ا | آ | ى}

    - name: final-letters-that-inflect
      about: A final alef maqsura or long i inflects like a last radical ya, and a final hamza is seated anew.
      rewrite: {ى: y3}
      before: derivation
      then:
        - {rewrite: {ي: y3}, after: kasra, before: derivation ending | derivation gender}
        - {rewrite: {أ | ئ | ؤ: ء}, after: vowel, before: derivation}
      examples:
        - {form: مُوسِيقَاهُ, lemma: مُوسِيقَى, with: [him]}

    - name: foreign-long-vowels-take-no-case
      rewrite: {"diptote? vowel | dammatan | kasratan | fathatan ا": ""}
      after: (ا | (damma | any-vowel) و | (kasra | any-vowel) ي) derivation foreign ending
      before: host-end
      then:
        - {rewrite: {foreign: ""}}
      examples:
        - {form: كَامِيرَا, lemma: كَامِيرَا, is: [nominative, singular], never: [كَامِيرَاُ]}

    - name: feminine-plural-opens-the-stem
      about: In فَعْلَة and its like, a vowel replaces the sukun before ات.
      rewrite: {sukun: fatha}
      after: nominal consonant fatha strong
      not-after: و | ي
      before: &before-at (strong | weak-end) derivation lexical-ta + fatha ا ت
      then:
        - {rewrite: {sukun: damma}, after: nominal consonant damma strong, not-after: و | ي, before: strong derivation lexical-ta + fatha ا ت}
        - {rewrite: {damma: sukun | fatha}, after: nominal consonant damma strong, before: *before-at, optional: true, cost: 0.1}
        - {rewrite: {sukun: fatha}, after: nominal consonant kasra strong, not-after: و | ي, before: *before-at, optional: true, cost: 0.1}
      examples:
        - {form: حَمَلَاتٌ, lemma: حَمْلَة, is: [plural, nominative, indefinite], never: [حَمْلَاتٌ]}

    - name: feminine-hamza-becomes-waw
      rewrite: {feminine-hamza: و}
      before: + (fatha ا | fatha ي | kasra ي shadda)
      then:
        - {rewrite: {feminine-hamza: ء}}
      examples:
        - {form: حَمْرَاوَانِ, lemma: أَحْمَر, is: [feminine, dual, nominative, indefinite], never: [حَمْرَاءَانِ]}

  hollow-roots:
    - name: doubly-weak-keeps-its-middle
      rewrite: {w2: و, y2: ي}
      before: (mark | ا | و | ي)* weak-end
      examples:
        - {form: رَوَى, lemma: رَوَى, root: روي, is: [perfect, active, 3ms]}

    - name: hollow-perfect-before-a-consonant
      about: Form I keeps only a short vowel, u for waw and i for ya or the vowel i.
      rewrite: {fatha w2 (fatha | damma): damma, fatha w2 kasra | fatha y2 vowel: kasra}
      after: verb consonant
      before: consonant consonant-ending
      examples:
        - {form: قُلْتُ, lemma: قَالَ, root: قول, is: [perfect, active, 1s], never: [قَالْتُ, قَوَلْتُ]}
        - {form: بِعْنَا, lemma: بَاعَ, root: بيع, is: [perfect, active, 1p]}
        - {form: خِفْتُ, lemma: خَافَ, is: [perfect, active, 1s]}

    - name: hollow-radical-becomes-a-long-vowel
      rewrite:
        fatha hollow vowel: fatha ا
        sukun hollow fatha ا?: fatha ا
        (sukun | damma) hollow kasra: kasra ي
        sukun w2 damma و?: damma و
        sukun y2 damma و?: kasra ي
      before: last-radical
      examples:
        - {form: يَقُولُ, lemma: قَالَ, is: [indicative, active, 3ms], never: [يَقْوُلُ]}
        - {form: قِيلَ, lemma: قَالَ, is: [perfect, passive, 3ms]}
        - {form: يَسْتَقِيمُ, lemma: اِسْتَقَامَ, is: [indicative, active, 3ms]}
        - {form: إِقَامَةٌ, lemma: إِقَامَة, root: قوم, is: [singular, nominative, indefinite]}

    - name: hollow-radical-after-alef-or-kasra
      rewrite: {hollow: ء}
      after: ا
      then:
        - {rewrite: {w2: ي}, after: kasra}
        - {rewrite: {ء: y3}, after: ا ء kasra, before: derivation}
        - {rewrite: {w2: و, y2: ي}}
      examples:
        - {form: قَائِمٌ, lemma: قَائِم, root: قوم, is: [masculine, singular, nominative, indefinite]}
        - {form: قِيَامٌ, lemma: قِيَام, root: قوم, is: [singular, nominative, indefinite]}

    - name: closed-syllable-shortens-the-vowel
      rewrite: {fatha ا: fatha, damma و: damma, kasra ي: kasra, fatha ي sukun: fatha}
      before: strong person sukun
      examples:
        - {form: يَقُلْ, lemma: قَالَ, is: [jussive, active, 3ms], never: [يَقُولْ]}
        - {form: أَقَمْتُ, lemma: أَقَامَ, is: [perfect, active, 1s]}

  assimilated-roots:
    - name: first-waw-drops
      rewrite: {w1 sukun: ""}
      after: verb (fatha | ا vowel)
      then:
        - {rewrite: {w1: ""}, before: consonant}
        - {rewrite: {w1: و}}
      examples:
        - {form: يَصِلُ, lemma: وَصَلَ, is: [indicative, active, 3ms], never: [يَوْصِلُ]}
        - {form: يُوجَدُ, lemma: وَجَدَ, is: [indicative, passive, 3ms]}

  doubled-roots:
    - name: doubled-jussive-takes-fatha
      about: The jussive and imperative may keep the radicals apart, or join them under a fatha.
      rewrite: {sukun: fatha}
      after: twin person
      before: host-end
      optional: true
      examples:
        - {form: يَمُدَّ, lemma: مَدَّ, is: [jussive, active, 3ms]}
        - {form: يَمْدُدْ, lemma: مَدَّ, is: [jussive, active, 3ms]}

    - name: doubled-radicals-join
      about: Before a vowel the twins join, and the vowel between them moves back or drops.
      each: vowel
      rewrite: {sukun: $}
      before: consonant $ twin
      not-before: consonant vowel twin person sukun
      then:
        - {rewrite: {(vowel | sukun) twin: shadda}, not-before: person sukun}
      examples:
        - {form: يَمُدُّ, lemma: مَدَّ, root: مدد, is: [indicative, active, 3ms], never: [يَمْدُدُ]}
        - {form: مَدَدْتُ, lemma: مَدَّ, is: [perfect, active, 1s]}
        - {form: يَسْتَمِرُّ, lemma: اِسْتَمَرَّ, is: [indicative, active, 3ms]}

    - name: imperative-needs-no-wasl
      about: Once the stem opens with a syllable of its own, the helping alef goes.
      rewrite: {ا vowel: ""}
      after: verb
      before: consonant vowel
      examples:
        - {form: قُلْ, lemma: قَالَ, is: [imperative, 2ms], never: [اُقُلْ]}
        - {form: قِفْ, lemma: وَقَفَ, is: [imperative, 2ms]}

  consonant-contact:
    - name: form-eight-assimilates
      rewrite:
        (ت | و | ي) sukun infix-t: ت shadda
        (د | ذ) sukun infix-t: د shadda
        ط sukun infix-t: ط shadda
        ث sukun infix-t: ث shadda
      then:
        - {rewrite: {infix-t: ط}, after: (ص | ض | ظ) sukun}
        - {rewrite: {infix-t: د}, after: ز sukun}
        - {rewrite: {infix-t: ت}}
      examples:
        - {form: اِصْطَدَمَ, lemma: اِصْطَدَمَ, root: صدم, is: [perfect, active, 3ms], never: [اِصْتَدَمَ]}
        - {form: يَزْدَحِمُ, lemma: اِزْدَحَمَ, root: زحم, is: [indicative, active, 3ms]}
        - {form: اِتَّفَقُوا, lemma: اِتَّفَقَ, root: وفق, is: [perfect, active, 3mp]}

    - name: glides-follow-their-vowel
      about: A vowelless waw or ya after u or i is a long vowel, and ya absorbs a waw that it touches.
      rewrite: {(ي sukun (و | ي) | و sukun ي): ي shadda, و sukun و: و shadda}
      after: (nominal | verb) (letter | mark)*
      then:
        - {rewrite: {kasra (و | ي) sukun: kasra ي, damma (و | ي) sukun: damma و}}
        - {rewrite: {+ sukun: +}, after: kasra ي | damma و}
      examples:
        - {form: أَيَّامٌ, lemma: يَوْم, is: [plural, nominative, indefinite]}
        - {form: مِيزَانٌ, lemma: مِيزَان, root: وزن, is: [singular, nominative, indefinite]}

    - name: twin-is-spelled-out
      each: strong
      rewrite: {twin: $}
      after: $ mark

    - name: echo-is-spelled-out
      each: strong
      rewrite: {echo: $}
      after: $ vowel (و sukun? | ا)?
      examples:
        - {form: يَخْشَوْشِنُ, lemma: اِخْشَوْشَنَ, root: خشن, is: [indicative, active, 3ms]}

    - name: same-consonant-across-a-suffix
      rewrite: {+ sukun ت: + shadda}
      after: ت
      then:
        - {rewrite: {+ sukun ن: + shadda, sukun + ن: + shadda}, after: ن}
      examples:
        - {form: كُنَّا, lemma: كَانَ, is: [perfect, active, 1p], never: [كُنْنَا]}
        - {form: مِنِّي, lemma: مِنْ, with: [me]}
