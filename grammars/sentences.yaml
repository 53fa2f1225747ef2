format: 1

# Two searches run over a sentence: for each word's reading, and then for its ending. Each adds up the costs of its
# views. A view pairs some facts of the `previous` word with some of the `current` one, and training weighs each pair;
# or it has `rules`, whose costs are written here. With `only`, a view passes over all other words, and so sees far.
sentence-models:
  readings:
    beam: 5
    views:
      government:
        rules:
          - {about: لم takes the jussive., previous: lemma=لَمْ, current: Mood=Ind/Sub, cost: 6}
          - {about: These take the subjunctive., previous: lemma=لَنْ/كَيْ/لِكَيْ, current: Mood=Ind/Jus, cost: 6}
          - {previous: lemma=أَنْ, current: Mood=Ind/Jus, cost: 5}
          - {about: These take a verb., previous: lemma=لَمْ/لَنْ/قَدْ/سَوْفَ/أَنْ, current: pos=NOUN/ADJ/PROPN, cost: 3}
          - {about: And these take none., previous: lemma=فِي/إِلَى/عَلَى/مِنْ/عَنْ/أَنَّ/إِنَّ Enclitic=none, current: pos=VERB conjunction=_, cost: 4}
      prohibition:
        rules:
          - {about: With لا "you" is mostly told not to., previous: lemma=لَا, current: Person=2 Mood=Ind, cost: 2}
      idafa:
        rules:
          - about: A word that shows the construct state needs a second term.
            previous: pos=NOUN/ADJ Definite=Cons Enclitic=none
            current: pos=VERB/ADP/PUNCT/SCONJ/edge
            cost: 6
          - {about: And a genitive needs a governor., previous: pos=VERB/SCONJ/edge, current: Case=Gen preposition=_, cost: 4}
      agreement:
        rules:
          - about: A verb agrees with the pronoun before it.
            previous: pos=PRON
            current: pos=VERB conjunction=_
            differ: [Person, Gender, Number]
            cost: 4
          - about: And with its relative pronoun, unless it has a subject of its own.
            previous: pos=DET
            current: pos=VERB conjunction=_
            differ: [Gender]
            cost: 0.5
      shapes:
        current: [conjunction, preposition, particle, paradigm, stem, Enclitic, Person, Gender, Number, Mood, Voice]
      tags:
        current: [conjunction, preposition, pos, article]
        order: 3
      neighbours:
        previous: [pos, lemma, article, Enclitic]
        current: &opening [conjunction, preposition, particle, pos, lemma, article]
      states:
        previous: [pos, lemma, Definite, Enclitic, Number]
        current: [conjunction, preposition, pos, Definite, Enclitic, stem]
      concord:
        previous: [pos, lemma, article, Person, Gender, Number, Human]
        current: [conjunction, pos, article, Person, Gender, Number]
      moods:
        previous: [pos, lemma, Aspect]
        current: [conjunction, particle, pos, Aspect, Mood, Voice]
      complements:
        previous: [pos, Voice, Person, Gender, Enclitic]
        current: [conjunction, preposition, pos, lemma, article, Gender]
      subjects:
        only: [pos=VERB/PRON/PUNCT]
        previous: [pos, lemma, Person, Gender, Number, Aspect]
        current: [conjunction, pos, Person, Gender, Number, Aspect]
      words:
        current: [lexeme, preposition, article, Voice, Aspect, Number, Enclitic]
      after-a-word:
        previous: [lexeme, Voice]
        current: [conjunction, preposition, pos, lemma, article]
      before-a-word:
        previous: [pos, lemma, article]
        current: [lexeme, Voice]
      collocations:
        previous: [lexeme]
        current: [lexeme]

  endings:
    settles: [Case, Definite, Mood]
    beam: 4
    views:
      case-marks:
        rules:
          - about: A name whose vowels are not known gets no case.
            current: pos=PROPN stem=guess/unvowelled ending=u/a/i/un/in/an-after-ta/diptote-u/diptote-a/diptote-genitive
            cost: 20
          - {about: Any other word does., current: pos=NOUN/ADJ/NUM/ADP ending=pause, cost: 6}
          - {about: A demonstrative after a preposition., current: preposition=function-bi/function-li/function-ka Case=Nom/Acc, cost: 20}
      government:
        rules:
          - about: A preposition and the first term of an idafa take the genitive.
            previous: pos=ADP Enclitic=none
            current: Case=Nom/Acc conjunction=_
            cost: 3
          - {previous: pos=NOUN/ADJ/NUM Definite=Cons Enclitic=none, current: Case=Nom/Acc, cost: 3}
          - {about: An idafa needs its second term., previous: pos=NOUN/ADJ Definite=Cons Enclitic=none, current: pos=edge/VERB/ADP, cost: 6}
      moods:
        about: Where two moods are written alike, they are one reading.
        rules:
          - {previous: lemma=لَمْ/لَا, current: Mood=Sub, cost: 3}
          - {previous: lemma=لَنْ/أَنْ/كَيْ/لِكَيْ/حَتَّى/أَلَّا, current: Mood=Jus/Ind, cost: 3}
          - {previous: lemma=لَمْ, current: Mood=Ind, cost: 3}
          - {current: Mood=Sub/Jus, cost: 0.2}
          - {current: Mood=Jus, cost: 0.2}
      agreement:
        rules:
          - about: An adjective has the case of its noun.
            previous: pos=NOUN/ADJ Definite=Def
            current: pos=ADJ Definite=Def
            differ: [Case]
            cost: 1
          - {about: And a noun that of its demonstrative., previous: pos=DET, current: pos=NOUN/ADJ Definite=Def, differ: [Case], cost: 4}
      shapes:
        current: [paradigm, stem, preposition, ending, pronoun, Case, Definite, Declension]
      cases:
        current: [conjunction, pos, Case, Definite]
        order: 3
      neighbours:
        previous: [pos, lemma, Case, Definite, Enclitic]
        current: [conjunction, preposition, pos, lemma, Case, Definite]
      states:
        previous: [pos, Definite, Enclitic, Number]
        current: [conjunction, preposition, pos, article, Enclitic, stem, Case]
      concord:
        previous: [pos, Case, Definite, Gender, Number, Human]
        current: [conjunction, pos, Case, Definite, Gender, Number]
      heads:
        about: An adjective or a conjunct may belong to the first term of an idafa.
        only: &arguments [Case=Nom/Acc, pos=VERB/SCONJ/PUNCT/PRON/PART, pos=DET PronType=Rel]
        previous: [pos, Case, Definite, Gender, Number, Human]
        current: [conjunction, pos, Case, article, Gender]
      arguments:
        only: *arguments
        previous: [pos, lemma, Person, Gender, Number, Voice, Enclitic, row]
        current: [conjunction, pos, Case, Gender, Human]
      clauses:
        only:
          - pos=NOUN/PROPN/NUM Case=Nom/Acc conjunction=_
          - pos=ADJ Case=Nom/Acc Definite=Ind/Cons
          - pos=VERB/SCONJ/PRON
          - pos=DET PronType=Rel
          - pos=PUNCT lemma=./:/؟
        current: [pos, lemma, Case, Voice, Enclitic]
        order: 3
      frames:
        only: *arguments
        previous: [lexeme, Voice, Case]
        current: [pos, Case, article]
      words:
        current: [lexeme, Case, Definite]
      after-a-word:
        previous: [lexeme, Definite]
        current: [conjunction, preposition, pos, article, Case]
