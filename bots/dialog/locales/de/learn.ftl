command-learn = Die neuen Wörter für heute lernen
command-learn-argument = Ein Stapel, ein #Schlagwort oder eine Anzahl Wörter

learn-title =
    { $count ->
        [0] Neue Wörter
        [one] { $count } neues Wort
       *[other] { $count } neue Wörter
    }
learn-how = Erst siehst du jedes, dann erinnerst du dich daran, dann kommt ein kurzes Quiz.
learn-allowance-used = Das sind genug neue Wörter für heute. Wenn du mehr willst, wähl, wie viele.
learn-nothing-new = Hier gibt es keine neuen Wörter. Wähl einen anderen Stapel oder füg welche hinzu.
button-start-lesson = Lektion starten
button-continue-lesson = Weiterlernen
button-other-size = Andere
button-lesson-size = { $count } { $count ->
    [one] Wort
   *[other] Wörter
}
button-pick-words = Wörter wählen
button-learn-from = Quelle wählen
button-learn-tag = Nach Schlagwort
form-lesson-title = Deine Lektion
field-lesson-size = Wie viele Wörter? ({ $min } bis { $max })
field-tag = Schlagwort
learn-no-tags = Deine Notizen haben noch keine Schlagwörter.
learn-from-title = Woher sollen die Wörter kommen?
learn-from-body = Hak einen oder mehrere Stapel an. Ohne Haken nehme ich alle.
learn-pick-title = Wähl deine Wörter · { $count } gewählt
refused-lesson-size = Eine Lektion hat { $min } bis { $max } Wörter.

lesson-pass-see = Schritt 1 von 3: kennenlernen
lesson-pass-recall = Schritt 2 von 3: erinnern
lesson-pass-quiz = Schritt 3 von 3: Quiz
lesson-next = Weiter
lesson-known = Kenne ich schon
lesson-complete = Lektion geschafft
lesson-stopped = Lektion beendet
lesson-next-stopped = Die übrigen Wörter bleiben neu und kommen in deiner nächsten Lektion dran.
lesson-next-practise = Ein paar sitzen noch nicht. Eine kurze Runde Problemwörter festigt sie.
lesson-next-review =
    { $count ->
        [one] Als Nächstes: { $count } Karte ist zur Wiederholung fällig.
       *[other] Als Nächstes: { $count } Karten sind zur Wiederholung fällig.
    }
lesson-next-rest = Das war’s fürs Erste. Ich zeige sie dir wieder, kurz bevor du sie vergessen würdest.
button-learn-more = Mehr Wörter

button-lesson-thorough = Gründliche Lektion
learn-how-thorough = Du siehst jedes Wort, wählst es aus, hörst es und schreibst es dann.
lesson-thorough-see = Schritt 1 von 4: kennenlernen
lesson-thorough-choice = Schritt 2 von 4: auswählen
lesson-thorough-listen = Schritt 3 von 4: hören
lesson-thorough-write = Schritt 4 von 4: schreiben
round-words-more = … und { $count } weitere
