format: 1

derivations:
  verbal-noun: {is: [VerbForm=Vnoun], paradigms: [noun, feminine-noun], table: nouns, column: verbal-nouns}
  active-participle:
    {is: [VerbForm=Part, active], paradigms: [adjective], needs: [imperfect], table: adjectives, column: active-participle}
  passive-participle:
    {is: [VerbForm=Part, passive], paradigms: [adjective], needs: [passive], table: adjectives, column: passive-participle}

# By a verb's pattern: its number, and the patterns of what it derives unless its row says otherwise.
forms:
  فَعَلَ: &form-one {name: I, derives: {active-participle: فَاعِل, passive-participle: مَفْعُول}}
  فَعِلَ: *form-one
  فَعُلَ: {name: I}
  فَعَّلَ:
    name: II
    derives: {verbal-noun: تَفْعِيل, active-participle: مُفَعِّل, passive-participle: مُفَعَّل}
    weak: {defective: {verbal-noun: تَفْعِلَة}}
  فَاعَلَ: {name: III, derives: {verbal-noun: مُفَاعَلَة, active-participle: مُفَاعِل, passive-participle: مُفَاعَل}}
  أَفْعَلَ:
    name: IV
    derives: {verbal-noun: إِفْعَال, active-participle: مُفْعِل, passive-participle: مُفْعَل}
    weak: {defective: {verbal-noun: إِفْعَال}, hollow: {verbal-noun: إِفْعَالَة}}
  تَفَعَّلَ: {name: V, derives: {verbal-noun: تَفَعُّل, active-participle: مُتَفَعِّل, passive-participle: مُتَفَعَّل}}
  تَفَاعَلَ: {name: VI, derives: {verbal-noun: تَفَاعُل, active-participle: مُتَفَاعِل, passive-participle: مُتَفَاعَل}}
  اِنْفَعَلَ: {name: VII, derives: {verbal-noun: اِنْفِعَال, active-participle: مُنْفَعِل, passive-participle: مُنْفَعَل}}
  اِفْتَعَلَ: {name: VIII, derives: {verbal-noun: اِفْتِعَال, active-participle: مُفْتَعِل, passive-participle: مُفْتَعَل}}
  اِفْعَلَّ: {name: IX, derives: {verbal-noun: اِفْعِلَال, active-participle: مُفْعَلّ}}
  اِسْتَفْعَلَ:
    name: X
    derives: {verbal-noun: اِسْتِفْعَال, active-participle: مُسْتَفْعِل, passive-participle: مُسْتَفْعَل}
    weak: {defective: {verbal-noun: اِسْتِفْعَال}, hollow: {verbal-noun: اِسْتِفْعَالَة}}
  اِفْعَالَّ: {name: XI, derives: {active-participle: مُفْعَالّ}}
  اِفْعَوْعَلَ: {name: XII, derives: {active-participle: مُفْعَوْعِل}}
  اِفْعَوَّلَ: {name: XIII}
  اِفْعَنْلَلَ/three: {name: XIV}
  اِفْعَنْلَى: {name: XV}
  فَعْلَلَ: {name: QI, derives: {verbal-noun: فَعْلَلَة, active-participle: مُفَعْلِل, passive-participle: مُفَعْلَل}}
  تَفَعْلَلَ: {name: QII, derives: {verbal-noun: تَفَعْلُل, active-participle: مُتَفَعْلِل, passive-participle: مُتَفَعْلَل}}
  اِفْعَنْلَلَ: {name: QIII}
  اِفْعَلَلَّ: {name: QIV, derives: {verbal-noun: اِفْعِلْلَال, active-participle: مُفْعَلِلّ}}
