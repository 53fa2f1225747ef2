format: 1

rules:
  hamza:
    - name: no-alef-after-alef-hamza
      rewrite: {fathatan ا: fathatan}
      after: (ا | fatha) ء ending
      examples:
        - {form: لِقَاءً, lemma: لِقَاء, is: [singular, accusative, indefinite], never: [لِقَاءًا]}

    - name: initial-hamza-sits-on-alef
      rewrite: {ء kasra: إ kasra}
      after: verb | nominal
      then:
        - {rewrite: {ء: أ}, after: verb | nominal}

    - name: two-hamzas-make-a-long-vowel
      rewrite:
        أ fatha ء sukun: آ
        أ + fatha ء sukun: آ +
        أ damma ء sukun: أ damma و
        أ + damma ء sukun: أ + damma و
        إ kasra ء sukun: إ kasra ي
      examples:
        - {form: آكُلُ, lemma: أَكَلَ, is: [indicative, active, 1s], never: [أَأْكُلُ]}
        - {form: إِيمَانٌ, lemma: إِيمَان, root: ءمن, is: [singular, nominative, indefinite]}

    - name: final-hamza-follows-the-vowel-before
      rewrite: {kasra ء: kasra ئ, damma ء: damma ؤ, fatha ء: fatha أ}
      before: only-marks
      examples:
        - {form: قُرِئَ, lemma: قَرَأَ, root: قرء, is: [perfect, passive, 3ms]}

    - name: hamza-after-a-first-radical-ya
      rewrite: {ء: أ}
      after: verb fatha ي sukun
      before: fatha
      examples:
        - {form: يَيْأَسُ, lemma: يَئِسَ, is: [indicative, active, 3ms]}

    - name: medial-hamza-takes-the-stronger-vowel
      about: I outranks u, and u outranks a. After a long ā or ū, hamza with fatha has no seat.
      rewrite: {ء: ئ}
      after: kasra | ي sukun?
      not-before: only-marks
      then:
        - {rewrite: {ء: ئ}, before: "shadda? +? kasra", not-before: only-marks}
        - {rewrite: {ء: ئ}, after: joining sukun, before: + (fathatan | fatha) ا}
        - {rewrite: {ء: ؤ}, after: damma, not-before: only-marks}
        - {rewrite: {ء: ؤ}, not-after: "و sukun?", before: "shadda? +? damma", not-before: only-marks}
        - {rewrite: {ء: أ}, after: fatha | sukun, not-after: و sukun, not-before: only-marks | + fathatan | ending fatha ا}
        - {rewrite: {ء: أ}, after: fatha, before: ending fatha ا}
        - {rewrite: {ء: أ}, after: nominal (letter | mark)* و sukun, before: fatha letter}
      examples:
        - {form: سُئِلَ, lemma: سَأَلَ, is: [perfect, passive, 3ms]}
        - {form: يُؤْمِنُ, lemma: آمَنَ, is: [indicative, active, 3ms]}
        - {form: أَعْضَاؤُهَا, lemma: عُضْو, is: [plural, nominative], with: [her]}
        - {form: أَعْضَاءَهَا, lemma: عُضْو, is: [plural, accusative], with: [her]}
        - {form: شَيْئًا, lemma: شَيْء, is: [singular, accusative, indefinite]}

    - name: other-seats-before-long-u
      about: Egyptian printing keeps two waws apart, and many leave a verb's hamza on its alef.
      rewrite: {ؤ: ء}
      after: ا
      before: &long-u +? damma و
      optional: true
      cost: 0.7
      then:
        - {rewrite: {ؤ: أ}, after: fatha, before: person damma و, optional: true, cost: 0.7}
        - {rewrite: {ؤ: ئ}, after: joining sukun, before: *long-u, optional: true, cost: 0.7}
      examples:
        - {form: جَاءُوا, lemma: جَاءَ, is: [perfect, active, 3mp]}
        - {form: جَاؤُوا, lemma: جَاءَ, is: [perfect, active, 3mp]}

    - name: madda
      rewrite: {أ fatha ا: آ}
      then:
        - {rewrite: {أ + fatha ا: آ +}, not-after: verb (letter | mark)*}
        - {rewrite: {أ + fatha ا: آ +}, optional: true, cost: 0.1}
      examples:
        - {form: مُفَاجَآتٌ, lemma: مُفَاجَأَة, is: [plural, nominative, indefinite]}
