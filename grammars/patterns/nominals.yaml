format: 1

# A template has no ة or ي: the paradigm adds them, so فِعَال also gives فِعَالَة and فِعَالِيّ.
patterns:
  short-stems:
    paradigms: &nominals [noun, feminine-noun, adjective, nisba, nisba-noun, abstract-noun, plural-in-at]
    changes: [defective, doubled]
    templates: [فَعْل, فِعْل, فُعْل, فَعِل, فَعُل]

  simple-stems:
    about: Nouns, adjectives and intensives in which a doubled root stays apart.
    paradigms: *nominals
    changes: [defective]
    templates: [
      فُعَل, فُعُل, فِعِل, فَعَال, فُعَال, فَعِيل, فَعُول, فُعُول, فَعَّال, فُعَّال, فِعَّال, فِعِّيل, فَعُّول,
      فُعُّول, فُعَّل, فَاعُول, فَاعَل, فَيْعِل, فَيْعَل, فَوْعَل, فِيعَال, فَيْعُول, فَعَلَان, فَعَلُوت, يَفْعُول,
      أُفْعُول, إِفْعِيل, تِفْعَال, تَفْعَال, فَعَالِل,
    ]

  stems-in-an:
    paradigms: [noun, feminine-noun, adjective, diptote-adjective, nisba, nisba-noun, abstract-noun]
    changes: [doubled]
    templates: [فَعْلَان, فُعْلَان, فِعْلَان]

  stems-that-change-a-hollow-root:
    paradigms: *nominals
    changes: [hollow, defective]
    templates: [فَعَل, فِعَل, فِعَال]

  diminutives:
    paradigms: [noun, feminine-noun, adjective, nisba]
    changes: [defective]
    templates: [فُعَيْل, فُعَيِّل, فُوَيْعِل, مُفَيْعِل, فُعَيْلِل]
    examples:
      - {form: بُحَيْرَاتٌ, lemma: بُحَيْرَة, root: بحر, is: [plural, nominative, indefinite]}

  participles:
    paradigms: *nominals
    changes: [hollow, defective, doubled]
    templates: [فَاعِل, مُفْعِل, مُفْعَل, مُنْفَعِل, مُنْفَعَل, مُفْ<infix-t>َعِل, مُفْ<infix-t>َعَل, مُسْتَفْعِل, مُسْتَفْعَل]
    names: {مُفْ<infix-t>َعِل: مُفْتَعِل, مُفْ<infix-t>َعَل: مُفْتَعَل}

  passive-participle:
    paradigms: *nominals
    changes: [hollow, defective]
    templates: [مَفْعُول]

  participles-with-a-firm-middle:
    paradigms: *nominals
    changes: [defective]
    templates: [مُفَعِّل, مُفَعَّل, مُتَفَعِّل, مُتَفَعَّل, مُفَعْلِل, مُفَعْلَل, مُتَفَعْلِل, مُتَفَعْلَل]

  participles-with-a-long-vowel:
    about: مُفَاعَل with ة is the verbal noun of form III.
    paradigms: *nominals
    changes: [defective, doubled]
    templates: [مُفَاعِل, مُفَاعَل, مُتَفَاعِل, مُتَفَاعَل]

  participles-that-double-the-last:
    paradigms: [adjective]
    templates: [مُفْعَلّ, مُفْعَالّ, مُفْعَلِلّ, مُفْعَوْ<echo>ِل]
    names: {مُفْعَوْ<echo>ِل: مُفْعَوْعِل}

  verbal-nouns:
    paradigms: &nouns [noun, feminine-noun, nisba, nisba-noun, abstract-noun]
    changes: [hollow, defective]
    templates: [إِفْعَال, اِنْفِعَال, اِفْ<infix-t>ِعَال, اِسْتِفْعَال]
    names: {اِفْ<infix-t>ِعَال: اِفْتِعَال}

  verbal-nouns-with-a-firm-middle:
    paradigms: *nouns
    changes: [defective]
    templates: [تَفْعِيل, تَفَعُّل, تَفَعْلُل, اِفْعِلَال, اِفْعِلْلَال]

  verbal-nouns-that-repeat-the-last:
    about: Of form IX, and of form IV of four radicals.
    paradigms: [noun]
    variant: echo
    templates: [اِفْعِلَا<echo>, اِفْعِلْلَا<echo>]
    names: {اِفْعِلَا<echo>: اِفْعِلَال, اِفْعِلْلَا<echo>: اِفْعِلْلَال}
    examples:
      - {form: اِحْمِرَارٌ, lemma: اِحْمِرَار, root: حمر, is: [singular, nominative, indefinite]}

  verbal-nouns-in-iya:
    paradigms: [feminine-noun]
    templates: [فَعَالِي]

  verbal-nouns-that-contract:
    paradigms: *nouns
    changes: [defective, doubled]
    templates: [تَفْعِل, تَفَاعُل]

  nouns-without-their-waw:
    paradigms: [feminine-noun]
    changes: [assimilated, defective]
    needs: assimilated
    templates: [فعِل, فعَل]
    names: {فعِل: عِل, فعَل: عَل}
    examples:
      - {form: صِفَاتٌ, lemma: صِفَة, root: وصف, is: [plural, nominative, indefinite]}

  nouns-of-place:
    paradigms: *nouns
    changes: [hollow, defective, doubled]
    templates: [مَفْعَل, مَفْعِل, مَفْعُل]

  nouns-of-instrument:
    paradigms: [noun, feminine-noun, adjective, nisba]
    changes: [defective, doubled]
    templates: [مِفْعَل]

  long-nouns-of-instrument:
    paradigms: [noun, feminine-noun, adjective, nisba, abstract-noun]
    changes: [defective]
    templates: [مِفْعَال, مِفْعِيل]

  hollow-stems-that-stay-firm:
    paradigms: *nominals
    needs: hollow
    variant: firm
    templates: [
      فَعَل, فِعَل, فِعَال, مَفْعَل, مَفْعُول, مُفْعِل, مُفْ<infix-t>َعِل, مُفْ<infix-t>َعَل, مُسْتَفْعِل,
      اِفْ<infix-t>ِعَال, اِسْتِفْعَال,
    ]
    names: {مُفْ<infix-t>َعِل: مُفْتَعِل, مُفْ<infix-t>َعَل: مُفْتَعَل, اِفْ<infix-t>ِعَال: اِفْتِعَال}

  elatives-and-colours:
    paradigms: [diptote-adjective, noun, nisba, abstract-noun]
    changes: [defective, doubled]
    templates: [أَفْعَل]
    examples:
      - {form: أَشَدُّ, lemma: أَشَدّ, is: [masculine, singular, nominative, indefinite]}
      - {form: كُبْرَى, lemma: أَكْبَر, is: [feminine, singular]}

  feminines:
    paradigms: [diptote-noun, feminine-adjective, nisba]
    changes: [doubled]
    templates: [فُعْلَى, فَعْلَى, فِعْلَى, فَعْلَا<feminine-hamza>]
    names: {فَعْلَا<feminine-hamza>: فَعْلَاء}

  nisbas-with-a-link:
    paradigms: [nisba-in-awi, nisba-in-ani]
    changes: [doubled]
    variant: linked
    templates: [فَعْل, فِعْل, فُعْل]

  nisbas-of-plurals:
    paradigms: [nisba, abstract-noun]
    changes: [defective]
    variant: nisba
    templates: [أَفْعَال, مَفَاعِل, فَعَائِل, فَوَاعِل]

  four-radical-stems:
    paradigms: *nominals
    changes: [defective]
    templates: [
      فَعْلَل, فُعْلُل, فِعْلِل, فِعْلَل, فُعْلَل, فَعْلَال, فِعْلَال, فُعْلَال, فُعْلُول, فَعْلُول, فِعْلِيل,
      فَعْلِيل, فِعْلَوْل, فَعْلَلَان, فُعَالِل,
    ]

  five-radical-stems:
    paradigms: [noun, feminine-noun, nisba]
    templates: [فَعَلْلَل, فَعْلَلِيل, فَعْلَلُول, فِعْلَلْل, فَعْلَلِل]
    examples:
      - {form: سَفَرْجَلٌ, lemma: سَفَرْجَل, root: سفرجل, is: [singular, nominative, indefinite]}
