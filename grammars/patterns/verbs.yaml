format: 1

# Each verb lists five stems: perfect, perfect passive, imperfect, imperfect passive, imperative.
patterns:
  form-one:
    paradigms: [verb]
    changes: [hollow, defective, doubled]
    names: {فَعَلَ-يَفْعُلُ: فَعَلَ, فَعِلَ-يَفْعَلُ: فَعِلَ, فَعُلَ-يَفْعُلُ: فَعُلَ}
    stems:
      فَعَلَ-يَفْعُلُ: [فَعَل, فُعِل, َفْعُل, ُفْعَل, اُفْعُل]
      فَعِلَ-يَفْعَلُ: [فَعِل, فُعِل, َفْعَل, ُفْعَل, اِفْعَل]
      فَعُلَ-يَفْعُلُ: [فَعُل, فُعِل, َفْعُل, ُفْعَل, اُفْعُل]

  form-one-dropping-waw:
    paradigms: [verb]
    changes: [assimilated, hollow, defective, doubled]
    names: {فَعَلَ-يَفْعِلُ: فَعَلَ, فَعَلَ-يَفْعَلُ: فَعَلَ, فَعِلَ-يَفْعِلُ: فَعِلَ}
    stems:
      فَعَلَ-يَفْعِلُ: [فَعَل, فُعِل, َفْعِل, ُفْعَل, اِفْعِل]
      فَعَلَ-يَفْعَلُ: [فَعَل, فُعِل, َفْعَل, ُفْعَل, اِفْعَل]
      فَعِلَ-يَفْعِلُ: [فَعِل, فُعِل, َفْعِل, ُفْعَل, اِفْعِل]

  form-one-like-wasia:
    about: The few verbs in i and a that drop their waw.
    paradigms: [verb]
    changes: [assimilated]
    needs: assimilated
    variant: dropping
    names: {فَعِلَ-يَفْعَلُ: فَعِلَ}
    stems:
      فَعِلَ-يَفْعَلُ: [فَعِل, فُعِل, َفْعَل, ُفْعَل, اِفْعَل]
    examples:
      - {form: يَسَعُ, lemma: وَسِعَ, is: [indicative, active, 3ms]}

  forms-with-a-firm-middle:
    about: Forms II and V.
    paradigms: [verb]
    changes: [defective]
    stems:
      فَعَّلَ: [فَعَّل, فُعِّل, ُفَعِّل, ُفَعَّل, فَعِّل]
      تَفَعَّلَ: [تَفَعَّل, تُفُعِّل, َتَفَعَّل, ُتَفَعَّل, تَفَعَّل]
    examples:
      - {form: يُكَوِّنُ, lemma: كَوَّنَ, is: [indicative, active, 3ms]}

  forms-with-a-long-vowel:
    about: Forms III and VI.
    paradigms: [verb]
    changes: [defective, doubled]
    stems:
      فَاعَلَ: [فَاعَل, فُوعِل, ُفَاعِل, ُفَاعَل, فَاعِل]
      تَفَاعَلَ: [تَفَاعَل, تُفُوعِل, َتَفَاعَل, ُتَفَاعَل, تَفَاعَل]
    examples:
      - {form: قُووِمَ, lemma: قَاوَمَ, is: [perfect, passive, 3ms]}

  derived-forms:
    about: Forms IV, VII, VIII and X.
    paradigms: [verb]
    changes: [hollow, defective, doubled]
    stems:
      أَفْعَلَ: &form-four [أَفْعَل, أُفْعِل, ُفْعِل, ُفْعَل, أَفْعِل]
      اِنْفَعَلَ: [اِنْفَعَل, اُنْفُعِل, َنْفَعِل, ُنْفَعَل, اِنْفَعِل]
      اِفْتَعَلَ: &form-eight [اِفْ<infix-t>َعَل, اُفْ<infix-t>ُعِل, َفْ<infix-t>َعِل, ُفْ<infix-t>َعَل, اِفْ<infix-t>َعِل]
      اِسْتَفْعَلَ: &form-ten [اِسْتَفْعَل, اُسْتُفْعِل, َسْتَفْعِل, ُسْتَفْعَل, اِسْتَفْعِل]

  hollow-verbs-that-stay-firm:
    paradigms: [verb]
    needs: hollow
    variant: firm
    names: {فَعِلَ-يَفْعَلُ: فَعِلَ}
    stems:
      فَعِلَ-يَفْعَلُ: [فَعِل, فُعِل, َفْعَل, ُفْعَل, اِفْعَل]
      أَفْعَلَ: *form-four
      اِفْتَعَلَ: *form-eight
      اِسْتَفْعَلَ: *form-ten
    examples:
      - {form: يَسْتَحْوِذُ, lemma: اِسْتَحْوَذَ, is: [indicative, active, 3ms]}

  forms-that-double-the-last:
    about: Forms IX and XI, and form IV of four radicals.
    paradigms: [verb]
    stems:
      اِفْعَلَّ: [اِفْعَلَ<twin>, _, َفْعَلِ<twin>, _, اِفْعَلِ<twin>]
      اِفْعَالَّ: [اِفْعَالَ<twin>, _, َفْعَالِ<twin>, _, اِفْعَالِ<twin>]
      اِفْعَلَلَّ: [اِفْعَلْلَ<twin>, اُفْعُلْلِ<twin>, َفْعَلْلِ<twin>, ُفْعَلْلَ<twin>, اِفْعَلْلِ<twin>]
    examples:
      - {form: اِحْمَرَرْتُ, lemma: اِحْمَرَّ, is: [perfect, 1s]}
      - {form: يَطْمَئِنُّ, lemma: اِطْمَأَنَّ, is: [indicative, active, 3ms]}

  rare-forms:
    about: Forms XII to XV.
    paradigms: [verb]
    changes: [defective]
    names: {اِفْعَوْ<echo>َلَ: اِفْعَوْعَلَ, اِفْعَنْلَ<echo>َ: اِفْعَنْلَلَ}
    variant: three
    stems:
      اِفْعَوْ<echo>َلَ: [اِفْعَوْ<echo>َل, _, َفْعَوْ<echo>ِل, _, اِفْعَوْ<echo>ِل]
      اِفْعَوَّلَ: [اِفْعَوَّل, _, َفْعَوِّل, _, اِفْعَوِّل]
      اِفْعَنْلَ<echo>َ: [اِفْعَنْلَ<echo>, _, َفْعَنْلِ<echo>, _, اِفْعَنْلِ<echo>]
      اِفْعَنْلَى: [اِفْعَنْلَ<y3>, _, َفْعَنْلِ<y3>, _, اِفْعَنْلِ<y3>]

  four-radical-verbs:
    paradigms: [verb]
    changes: [defective]
    stems:
      فَعْلَلَ: [فَعْلَل, فُعْلِل, ُفَعْلِل, ُفَعْلَل, فَعْلِل]
      تَفَعْلَلَ: [تَفَعْلَل, تُفُعْلِل, َتَفَعْلَل, ُتَفَعْلَل, تَفَعْلَل]
      اِفْعَنْلَلَ: [اِفْعَنْلَل, _, َفْعَنْلِل, _, اِفْعَنْلِل]
    examples:
      - {form: يُتَرْجِمُ, lemma: تَرْجَمَ, root: ترجم, is: [indicative, active, 3ms]}

  # A group with a `root` spells its stems out.
  to-see:
    paradigms: [verb]
    root: رءي
    stems:
      فَعَلَ: [رَءَ<y3>, رُءِ<y3>, َرَ<y3>, ُرَ<y3>, رَ<y3>]
      أَفْعَلَ: [أَرَ<y3>, أُرِ<y3>, ُرِ<y3>, ُرَ<y3>, أَرِ<y3>]
    examples:
      - {form: يَرَى, lemma: رَأَى, root: رءي, is: [indicative, active, 3ms], never: [يَرْأَى]}
      - {form: يُرِي, lemma: أَرَى, is: [indicative, active, 3ms]}
  to-take:
    paradigms: [verb]
    root: ءخذ
    stems:
      فَعَلَ: [ءَخَذ, ءُخِذ, َءْخُذ, ُءْخَذ, خُذ]
      اِفْتَعَلَ: [اِتَّخَذ, اُتُّخِذ, َتَّخِذ, ُتَّخَذ, اِتَّخِذ]
    examples:
      - {form: خُذْ, lemma: أَخَذَ, is: [imperative, 2ms], never: [اُؤْخُذْ]}
      - {form: يَتَّخِذُ, lemma: اِتَّخَذَ, root: ءخذ, is: [indicative, active, 3ms]}
  to-eat:
    paradigms: [verb]
    root: ءكل
    stems:
      فَعَلَ: [ءَكَل, ءُكِل, َءْكُل, ُءْكَل, كُل]
    examples:
      - {form: كُلُوا, lemma: أَكَلَ, is: [imperative, 2mp]}
  to-order:
    paradigms: [verb]
    root: ءمر
    stems:
      فَعَلَ: [ءَمَر, ءُمِر, َءْمُر, ُءْمَر, مُر]
  to-live:
    paradigms: [verb]
    root: حيي
    stems:
      فَعِلَ: [حَيِ<y3>, _, َحْيَ<y3>, _, اِحْيَ<y3>]
  not-to-be:
    paradigms: [verb]
    root: ليس
    stems:
      فَعِلَ: [لَيْس, _, _, _, _]
    examples:
      - {form: لَسْتُ, lemma: لَيْسَ, is: [perfect, 1s], never: [لَيْسْتُ]}
      - {form: لَيْسُوا, lemma: لَيْسَ, is: [perfect, 3mp]}
