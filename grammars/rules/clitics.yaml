format: 1

rules:
  enclitics:
    - name: ta-marbuta-opens
      about: Ta marbuta is written as an open ta before a pronoun or a dual ending.
      rewrite: {ة: ت}
      not-before: only-marks
      before: +
      examples:
        - {form: مَدْرَسَتُهَا, lemma: مَدْرَسَة, is: [singular, nominative], with: [her], never: [مَدْرَسَةُهَا]}

    - name: alef-maqsura-stands-up
      rewrite: {ى: ا}
      before: pronoun
      examples:
        - {form: رَمَاهُ, lemma: رَمَى, is: [perfect, active, 3ms], with: [him], never: [رَمَىهُ]}

    - name: plural-endings-before-a-pronoun
      about: The silent alef of وا drops, and تم and كم regain their long vowel.
      rewrite: {ا: ""}
      after: person damma? و sukun?
      before: pronoun
      then:
        - {rewrite: {sukun: damma و}, after: person (sukun ت | shadda) damma م, before: pronoun}
        - {rewrite: {sukun: damma و}, after: pronoun ك damma م, before: second-pronoun}
      examples:
        - {form: كَتَبُوهُ, lemma: كَتَبَ, is: [perfect, active, 3mp], with: [him], never: [كَتَبُواهُ]}
        - {form: كَتَبْتُمُوهُ, lemma: كَتَبَ, is: [perfect, active, 2mp], with: [him]}

    - name: my-absorbs-the-ending
      about: After a dual or plural ending it leaves no letter of its own, so only a cost keeps it from every final ي.
      rewrite: {damma و: kasra ي}
      before: pronoun kasra ي
      then:
        - {rewrite: {ي: ي}, after: ending vowel, before: "sukun? pronoun kasra ي", cost: 5}
        - {rewrite: {sukun + kasra ي: + shadda fatha}, after: ي, before: end}
        - {rewrite: {kasra ي: shadda fatha}, after: kasra ي pronoun}
        - {rewrite: {kasra ي: ي fatha}, after: (ا | و sukun) pronoun}
        - {rewrite: {vowel | sukun: ""}, before: pronoun kasra ي}
      examples:
        - {form: كِتَابِي, lemma: كِتَاب, is: [singular, nominative], with: [my], never: [كِتَابُي]}
        - {form: عَلَيَّ, lemma: عَلَى, with: [my]}
        - {form: إِنِّي, lemma: إِنَّ, with: [my]}

    - name: hu-follows-i
      rewrite: {damma: kasra}
      after: (kasra | kasra ي | ي sukun) (pronoun | second-pronoun) ه
      examples:
        - {form: بِكِتَابِهِمْ, lemma: كِتَاب, is: [singular], with: [bi, them], never: [بِكِتَابِهُمْ]}

  proclitics:
    - name: hamza-after-wasl
      about: It keeps the seat of the wasl's vowel, except that after و or ف an imperative may drop the wasl.
      rewrite: {kasra ء: kasra ئ, damma ء: damma ؤ}
      after: stem-start ا
      then:
        - {rewrite: {ا vowel (ئ | ؤ): أ}, after: conjunction letter fatha verb, optional: true, cost: 0.1}
      examples:
        - {form: لِلِائْتِلَافِ, lemma: اِئْتِلَاف, root: ءلف, is: [singular], with: [li, al]}
        - {form: فَأْتُوا, lemma: أَتَى, is: [imperative, 2mp], with: [fa]}

    - name: particles-that-never-meet
      forbid: question أ fatha (emphasis | preposition ل) | emphasis ل fatha (preposition | governor | listed) ل
      then:
        - forbid: emphasis ي fatha ا (preposition | governor)

    - name: one-article-is-enough
      forbid: article ا ل sukun listed ا ل

    - name: wasl-loses-its-vowel
      rewrite: {ا vowel: ا}
      after: stem-start
      not-after: start
      then:
        - {rewrite: {sukun: kasra}, after: article ا ل, before: stem-start ا}
      examples:
        - {form: وَاسْتَمَرَّ, lemma: اِسْتَمَرَّ, is: [perfect, active, 3ms], with: [wa]}
        - {form: الِاتِّحَادُ, lemma: اِتِّحَاد, is: [singular, nominative], with: [al]}

    - name: sun-letters-double
      rewrite: {sukun: ""}
      after: article ا ل
      before: stem-start sun
      then:
        - {rewrite: {"": shadda}, after: article ا ل stem-start sun, not-before: shadda}
      examples:
        - {form: الشَّمْسُ, lemma: شَمْس, is: [singular, nominative], with: [al], never: [الْشَمْسُ]}

    - name: lam-swallows-the-article
      about: After ل the article loses its alef, and three lams are written as two.
      rewrite: {ا ل: ""}
      after: ل vowel (article | listed)
      before: +? ل shadda
      then:
        - {rewrite: {ا: ""}, after: ل vowel article}
        - {rewrite: {ا: ""}, after: ل vowel listed, before: ل (shadda | sukun)}
      examples:
        - {form: لِلْمَدْرَسَةِ, lemma: مَدْرَسَة, is: [singular], with: [li, al], never: [لِالْمَدْرَسَةِ]}
        - {form: لِلُّغَةِ, lemma: لُغَة, is: [singular], with: [li, al], never: [لِللُّغَةِ]}
        - {form: لِلَّهِ, lemma: اللَّه, is: [genitive, construct], with: [li]}

    - name: li-of-command-loses-its-vowel
      rewrite: {kasra: sukun}
      after: conjunction letter fatha verb-particle ل
      optional: true
      cost: 0.1
      examples:
        - {form: فَلْيَكْتُبْ, lemma: كَتَبَ, is: [jussive, active, 3ms], with: [fa, purpose-li]}
