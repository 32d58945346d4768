command-start = Start: was heute ansteht
command-help = Was ich kann
command-cancel = Abbrechen, was du gerade tust

welcome-title = Hallo { $name }, ich bin Deckhand
welcome-body = Ich mache aus Wortlisten Karten und zeige dir jede wieder, kurz bevor du sie vergessen würdest.
welcome-no-cards = Du hast noch keine Karten.
welcome-file = Schick mir ein PDF, eine Tabelle oder einen Anki-Stapel.
welcome-add = Oder schreib ein Paar: { $command } dog - Hund
welcome-ready = Oder fang mit einem fertigen Stapel an.
welcome-pick = Was möchtest du lernen?
welcome-deck-ask = Wähl einen Stapel, und ich zeige dir seine erste Karte.
welcome-deck-menu = Stapel wählen
welcome-language-ask = Welche Sprache?
welcome-language-missing = Fehlt deine, schick mir eine Wortliste. Das geht mit jeder Sprache.
welcome-language-menu = Sprache wählen
button-other-language = Andere Sprache

home-title = Heute
home-counts = { $due } fällig · { $fresh } neu
home-done = Alles erledigt.
home-backlog = Über dein Tageslimit hinaus fällig: { $count }. Darum halte ich mich mit neuen Karten zurück.
button-review = Wiederholen
button-learn = Lernen
button-practise = Üben
button-play = Spielen
button-decks = Stapel
button-settings = Optionen

cancelled = Abgebrochen.
nothing-to-cancel = Es gab nichts abzubrechen.

help-title = So funktioniert Deckhand
help-how = Schick mir eine Wortliste, und ich mache einen Stapel daraus. Jeden Tag frage ich die Karten ab, die du bald vergessen würdest.
help-notes = Eine Notiz ist ein Eintrag im Stapel, und jede Frage daraus ist eine Karte.
help-grades = Sag mir nach „Antwort zeigen“, wie es lief: „Nochmal“, wenn du es vergessen hast, „Schwer“, wenn es Mühe gemacht hat, „Gut“, wenn du es wusstest, „Einfach“, wenn es sofort da war. Jeder Button zeigt, wann die Karte wiederkommt.
help-topic-study = Lernen
help-topic-decks = Stapel
help-topic-habits = Routine
help-topic-together = Gemeinsam
help-topic-more = Mehr
help-others = Die übrigen Befehle stehen unter diesen Themen:
button-home-more = Mehr
home-more-title = Mehr
