command-drills = Die geplanten Drills deiner Gruppe
command-drills-argument = Zum Beispiel: werktags um 09:30, 5 Karten aus Fachbegriffe

## A group's drills

drills-name = 🗓 Drills
drills-title = 🗓 Drills · { $group }
drills-none = Noch ist keiner geplant. Ein Drill sind ein paar Karten, die der Gruppe entfallen. Er kommt zu einer festen Zeit und wird privat beantwortet.
drills-no-group = Ein Drill sind ein paar Karten, die eine Lerngruppe an festen Tagen beantwortet. Gründe zuerst eine Gruppe oder tritt einer bei.
drills-which-group = Für welche Gruppe?
drills-choose-group = Gruppe wählen
drills-zone = Zeitzone: { $place }
drills-open =
    { $takers ->
        [0] Heute offen: { $deck }. Mach den Anfang!
        [one] Heute offen: { $deck }. 1 Person hat mitgemacht.
       *[other] Heute offen: { $deck }. { $takers } Personen haben mitgemacht.
    }
drills-remove = Zeitplan entfernen
drill-schedule =
    { $count ->
        [one] { $days } um { $time } Uhr, 1 Karte aus { $deck }
       *[other] { $days } um { $time } Uhr, { $count } Karten aus { $deck }
    }
drill-button-take = Mitmachen
drill-button-manage = Privat verwalten
drill-button-new = Neuer Zeitplan
drill-button-type = Plan eingeben
drill-button-remove = { $time } · { $deck } entfernen
drill-button-results = Ergebnisse
drill-button-groups = Lerngruppen

## Scheduling

drill-new = Neuer Drill-Zeitplan
drill-ask-days = An welchen Tagen?
drill-ask-time = Um wie viel Uhr? Danach bleibt er den ganzen Tag offen.
drill-ask-size = Wie viele Karten jedes Mal?
drill-button-size = { $count } Karten
drill-field = Zeitplan
drill-field-hint = werktags um 09:30, 5 Karten aus Fachbegriffe
drill-scheduled = ✅ Der Drill ist geplant.
drill-removed = Der Zeitplan ist entfernt.

## Taking one

drill-title = 🗓 Drill · { $deck }
drill-post =
    { $count ->
        [one] Heute gibt es 1 Karte zum Auffrischen.
       *[other] Heute gibt es { $count } Karten zum Auffrischen.
    } Du antwortest privat und hast bis { $time } Uhr Zeit (Zeitzone { $place }).
drill-post-closed =
    { $takers ->
        [0] Dieser Drill ist vorbei.
        [one] Dieser Drill ist vorbei. 1 Person hat mitgemacht.
       *[other] Dieser Drill ist vorbei. { $takers } Personen haben mitgemacht.
    }
drill-call =
    { $count ->
        [one] { $group } hat heute 1 Karte für dich.
       *[other] { $group } hat heute { $count } Karten für dich.
    }
drill-news = 🗓 In { $group } gibt es einen Drill. Siehe { $command }.
drill-is-private = Ein Versuch pro Karte. Deine Antworten zählen nur zur Summe der Gruppe.
drill-is-shared = Ein Versuch pro Karte. Die Gruppenleitung kann dein Ergebnis sehen.
drill-summary-done = Drill geschafft
drill-summary-paused = Drill pausiert. Du kannst ihn heute jederzeit beenden.
drill-summary-late = Dieser Drill ist vorbei

## Results

drill-results = 📊 Drill-Ergebnisse · { $group } · letzte { $days } Tage
drill-results-none = In dieser Zeit gab es keinen Drill.
drill-participation = Teilnahme an den letzten Drills
drill-turnout = { $date } · { $takers } von { $members }
drill-hardest = Schwerste Begriffe
drill-hardest-none = Noch keine Fehler zu zeigen.
drill-term = { $term } · { $misses } von { $answers } falsch
drill-withheld =
    { $count ->
        [one] 1 Antwort ist nicht mitgezählt.
       *[other] { $count } Antworten sind nicht mitgezählt.
    } Private Antworten zählen ab { $least } Personen in einem beendeten Drill oder einer vergangenen Woche.
drill-people = Mitglieder
drill-person =
    { $drills ->
        [0] { $name } · keine Drills
        [one] { $name } · 1 Drill · { $right } von { $answers } richtig
       *[other] { $name } · { $drills } Drills · { $right } von { $answers } richtig
    }
drill-people-accepted = Hier stehen nur Mitglieder, die den Regeln zugestimmt haben, mit ihren Antworten seitdem.
drill-button-csv = Als CSV
drill-column-day = Tag
drill-column-deck = Stapel
drill-column-cards = Karten
drill-column-takers = Teilgenommen
drill-column-members = Mitglieder
drill-column-term = Begriff
drill-column-meaning = Bedeutung
drill-column-answers = Antworten
drill-column-misses = Falsch
drill-column-name = Name
drill-column-drills = Drills
drill-column-right = Richtig

refused-drill-unreadable = Das kann ich nicht als Zeitplan lesen. Versuch etwas wie „werktags um 09:30, 5 Karten aus Fachbegriffe“.
refused-drill-which-deck = Nenn nach „aus“ einen Stapel der Gruppe: { $decks }.
refused-drill-which-group = Du bist in mehreren Gruppen. Sende das im Chat der Gruppe, oder öffne ihre Drills und gib den Zeitplan dort ein.
refused-drill-size = Ein Drill hat 1 bis { $limit } Karten.
refused-drill-quiet = Das liegt in der Ruhezeit der Gruppe. Wähl bitte eine andere Zeit.
refused-drill-limit = Eine Gruppe kann bis zu { $limit } Drill-Zeitpläne haben. Entferne zuerst einen.
refused-drill-closed = Dieser Drill ist vorbei.
refused-drill-done = Diesen Drill hast du schon gemacht.
refused-drill-no-cards = Du lernst keine der Karten dieses Drills. Vielleicht hast du den Stapel entfernt oder sie beiseitegelegt.

## Pauses

drill-button-break = Pausieren oder auslassen
drill-ask-break = Das gilt für alle Drills der Gruppe. Danach geht es von selbst weiter.
drill-choose-skip = Einen Tag auslassen
drill-button-skip = { $date } auslassen
drill-button-pause-week = Eine Woche Pause
drill-button-pause-until = Pause bis …
drill-button-resume = Drills fortsetzen
drill-form-pause-title = Drills pausieren
drill-field-resume = Datum, an dem es weitergeht
drills-paused = ⏸ Pausiert bis { $date }
drills-skipped = ⏭ Kein Drill am: { $dates }
drills-next = Nächster Drill: { $date }
drill-capped = Haben alle einen Begriff privat verfehlt, wird ein Fehler nicht gezählt, damit er auf niemanden zeigt.
refused-drill-no-schedule = Diese Gruppe hat keinen geplanten Drill, also gibt es nichts zu pausieren.
refused-drill-break-date = Wähle ein Datum in der Zukunft, innerhalb von { $limit } Tagen.

## What each of a group's CSV files holds

csv-about-work-members = Der Fortschritt jedes Mitglieds
csv-about-work-cards = Wie viele Mitglieder jede Karte falsch hatten
csv-about-drill-participation = Wie viele jeweils mitgemacht haben
csv-about-drill-terms = Wie oft jeder Begriff falsch war
csv-about-drill-people = Die Ergebnisse aller, die sie teilen
csv-about-quiz-questions = Wie jede Frage ausging
