command-quiz = Ein Live-Quiz im Gruppenchat starten
command-quiz-argument = Der Stapel, aus dem ich frage

## Setting one up

live-name = 🎯 Live-Quiz
live-title = 🎯 Live-Quiz · { $deck }
live-in-private = Ein Live-Quiz spielt man im Gruppenchat. Füg mich zu einem hinzu und sende dort { $command }.
live-which-deck = Aus welchem Stapel soll ich fragen?
live-no-such-deck = Ich weiß nicht, welchen Stapel du mit „{ $name }“ meinst.
live-plan =
    { $count ->
        [one] 1 Frage
       *[other] { $count } Fragen
    } { $style ->
        [typing] zum Eintippen.
       *[buttons] mit Antwortbuttons.
    }
live-plan-race = Wer zuerst { $goal } richtig hat, { $style ->
    [typing] zum Eintippen.
   *[buttons] mit Antwortbuttons.
}
live-how = Alle hier können mitmachen, mit je einem Versuch. Richtig gibt Punkte, schnell gibt mehr.
live-started =
    { $count ->
        [one] Hier kommt 1 Frage. Viel Glück!
       *[other] Hier kommen { $count } Fragen. Viel Glück!
    }
live-button-start = Quiz starten
live-button-size =
    { $count ->
        [one] 1 Frage
       *[other] { $count } Fragen
    }
live-button-buttons = Mit Buttons
live-button-typing = Eintippen
live-button-other-deck = Anderer Stapel
live-button-play-alone = Allein spielen

## Playing

live-question = 🎯 { $deck } · { $place }/{ $count }
live-reply = Schick deine Lösung als Antwort auf diese Nachricht.
live-taken = Deine Antwort ist da. Gleich kommt die Auflösung!
live-got-it =
    { $answers ->
        [0] niemand hat geantwortet
       *[other] { $right } von { $answers } richtig
    }
live-wrong-pick = ❌ { $option } · { $count }-mal gewählt
live-score = { $name } · { $points }
live-someone = Jemand
live-my-score = Platz { $place } von { $players } · { $points } { $points ->
    [one] Punkt
   *[other] Punkte
} · { $right } von { $questions } richtig
live-no-score = In diesem Quiz hast du noch keine Punkte.
live-button-my-score = Meine Punkte
live-button-stop = Quiz beenden

## The end

live-podium = 🏁 Quiz vorbei · { $deck }
live-ending-finished = Danke fürs Mitspielen!
live-ending-stopped = Das Quiz wurde beendet.
live-ending-idle = Niemand antwortet, darum höre ich hier auf.
live-ending-cut-off = Ich konnte das Quiz nicht fortsetzen, darum endet es hier.
live-turnout =
    { $players ->
        [one] 1 Person
       *[other] { $players } Personen
    } · { $questions ->
        [one] 1 Frage
       *[other] { $questions } Fragen
    }
live-misses = Einen zweiten Blick wert
live-button-replay = Fehler wiederholen ({ $count })
live-button-new = Neues Quiz

refused-quiz-needs-group = Ein Live-Quiz spielt man im Gruppenchat.
refused-quiz-running = In diesem Chat läuft schon ein Quiz. Mach mit!
refused-quiz-no-questions = Dort finde ich keine Karte, deren Antwort ich prüfen kann.
refused-quiz-not-open = Diese Frage ist noch nicht offen. Versuch es gleich noch einmal.
refused-quiz-closed = Die Zeit für diese Frage ist um.
refused-quiz-answered = Deinen Versuch hattest du hier schon.
refused-quiz-over = Dieses Quiz ist vorbei.
refused-quiz-not-yours = Überspringen oder beenden kann nur, wer das Quiz gestartet hat, die Moderation oder ein Chat-Admin.
refused-group-has-no-deck = Diese Gruppe hat noch keinen Stapel. Die Moderation kann einen zuweisen.

## Choices

live-no-own-decks = Du hast keinen eigenen Stapel dafür. Schick mir privat eine Datei, um einen anzulegen.
live-button-own-decks = Meine Stapel
live-button-show-own = Meine Stapel hier zeigen
live-button-chat-decks = Stapel dieses Chats
live-plan-time = ⏱ { $seconds } s pro Frage.
live-plan-teams = { $teams } Teams. Mit deiner ersten Antwort kommst du in eines.
live-race = Wer zuerst { $goal } richtig hat, gewinnt. Viel Glück!
live-how-unranked = Alle hier können mitmachen, mit je einem Versuch. Deine Punkte siehst nur du.
live-button-goal = Wer zuerst { $goal } hat
live-button-no-goal = Feste Länge
live-button-teams = { $teams } Teams
live-button-no-teams = Keine Teams
live-team-0 = 🔴 Rot
live-team-1 = 🔵 Blau
live-team-2 = 🟢 Grün
live-team-3 = 🟡 Gelb
live-your-team = Dein Team: { $team }
live-question-race = 🎯 { $deck } · Frage { $place } · wer zuerst { $goal } hat
live-button-skip = Überspringen
live-skipped = übersprungen
live-ending-won = Das Rennen ist entschieden!
live-answered = Antworten: { $answers }
live-missed-privately = Antworten: { $answers }, davon falsch: mindestens { $misses }
live-own-score = { $right } von { $questions } richtig

## Results by question

live-button-results = Ergebnis je Frage
live-results = 📊 Quiz-Ergebnisse · { $deck }
live-column-number = Nummer
live-column-question = Frage
live-column-answer = Antwort
live-column-answers = Antworten
live-column-misses = Falsch
live-column-seconds = Sekunden im Mittel
live-column-mistake = Häufigster Fehler
refused-quiz-results-not-yours = Die Ergebnisse je Frage sieht nur, wer das Quiz gestartet hat, und zwar eine Woche lang.
refused-quiz-deck = Dieser Stapel gehört weder diesem Chat noch dir. Daraus fragen kann nur, wem er gehört.
refused-quiz-unranked = Diese Gruppe hat keine Rangliste, daher gibt es weder Teams noch Rennen.
refused-quiz-goal = Der Stapel hat zu wenige Fragen für ein Rennen bis { $goal }. Wähle eine kleinere Zahl.
