command-alarm = Ein Quiz, das klingelt, bis du es bestehst
command-alarm-argument = Eine Zeit wie 07:00 oder „in 10 Min“, danach ein Name, wenn du magst

## Setting one up

alarms-title = Quizwecker
alarms-empty = Ein Wecker schreibt dir so lange, bis du ein paar Karten beantwortet hast. Tipp auf „Neuer Wecker“ oder sende „{ $command } 07:00“.
alarms-next = Nächster Wecker in { $wait }.
alarms-switch-hint = Tipp auf eine Glocke, um ihren Wecker ein- oder auszuschalten.
alarm-streak = Wecker in Folge geschafft: { $count }
alarms-choose = Wecker öffnen
alarm-rings = Klingelt in { $wait }, am { $date } um { $time } Uhr.
alarm-is-ringing = Er klingelt gerade.
alarm-is-off = Er ist aus.
alarm-zone-assumed = Ich nehme an, deine Zeitzone ist { $zone }. Dort ist es jetzt { $time } Uhr. Falls nicht, tipp auf „Zeitzone“.
alarm-muted = Gegen ein stummes Handy kommt eine Chatnachricht nicht an. Lass den Ton an und erlaube diesen Chat auch bei „Nicht stören“.
alarm-needs =
    { $count ->
        [0] Einmal tippen schaltet ihn aus
        [one] { $count } richtige Antwort schaltet ihn aus
       *[other] { $count } richtige Antworten schalten ihn aus
    }
alarm-snooze =
    { $minutes ->
        [0] Kein Schlummern
       *[other] { $minutes } Min. schlummern
    }
alarm-needs-code =
    { $count ->
        [one] Zuerst ein Foto von deinem Code
       *[other] Zuerst ein Foto von einem der { $count } Codes
    }
alarm-from-all = Aus all deinen Karten
alarm-from-decks =
    { $count ->
        [one] Aus einem gewählten Stapel
       *[other] Aus { $count } gewählten Stapeln
    }
alarm-from-cards =
    { $count ->
        [one] Aus einer gewählten Karte
       *[other] Aus { $count } gewählten Karten
    }
alarm-no-cards = Du hast noch keine Karten, darum reicht vorerst einmal tippen.
alarm-decks-ask = Hak ganze Stapel über ihre Nummer an, oder öffne einen und wähl einzelne Karten.
alarm-single-cards = Einzelne Karten wählen
alarm-cards-of = Karten aus { $deck } wählen
alarm-days-ask = An welchen Tagen soll er klingeln?
alarm-days-once = Einmal
alarm-days-weekdays = Mo–Fr
alarm-days-daily = Täglich
alarm-delete-ask = Den Wecker { $name } löschen? Sein Verlauf bleibt.
alarm-deleted = Der Wecker { $name } ist gelöscht.
alarm-field-time = Uhrzeit
alarm-field-time-hint = Zum Beispiel 07:00, 6:30 oder „in 10 Min“
alarm-field-label = Name
alarm-field-needed = Nötige richtige Antworten
alarm-field-needed-hint = Von 0 bis { $max }
alarm-field-snooze = Schlummern, in Minuten
alarm-field-snooze-hint = Von 1 bis { $max }, oder 0 für kein Schlummern
alarm-time-unknown = Diese Zeit verstehe ich nicht. Versuch 07:00 oder eine Wartezeit von bis zu einem Tag, etwa „in 10 Min“.
button-alarms = Wecker
button-alarm-new = Neuer Wecker
button-alarm-history = Verlauf
button-alarm-time = Zeit & Name
button-alarm-days = Tage
button-alarm-quiz = Quiz & Snooze
button-alarm-cards = Karten
button-alarm-all-cards = Alle Karten
button-alarm-codes = Fotocode
button-alarm-on = Einschalten
button-alarm-off = Ausschalten
button-alarm-delete = Löschen
refused-alarm-label = Der Name eines Weckers darf höchstens { $limit } Zeichen haben.
refused-too-many-alarms = Du kannst bis zu { $limit } Wecker haben. Lösch zuerst einen.
refused-too-many-alarm-cards = Ein Wecker kann bis zu { $limit } einzelne Karten haben. Wähl für mehr ganze Stapel.

## Ringing

alarm-wake-up =
    { $count ->
        [0] Zeit zum Aufstehen!
        [one] Zeit zum Aufstehen! Nach { $count } richtigen Antwort gebe ich Ruhe. Du hast { $seconds } Sekunden pro Frage.
       *[other] Zeit zum Aufstehen! Nach { $count } richtigen Antworten gebe ich Ruhe. Du hast { $seconds } Sekunden pro Frage.
    }
alarm-send-photo = Zeit zum Aufstehen! Schick mir ein Foto von deinem Code: { $names }.
alarm-last-call = Das ist mein letzter Weckruf.
alarm-progress = { $right } von { $needed } richtig
alarm-timed-out = Die Zeit ist um, das zählt als falsch.
alarm-snoozed = Du schlummerst bis { $time } Uhr.
alarm-you-are-up = Du bist wach!
alarm-stopped = Der Wecker klingelt nicht mehr.
alarm-answers = { $right } richtig, { $wrong } falsch
button-alarm-answer = Zum Wecker
button-alarm-start = Quiz starten
button-alarm-up = Bin wach
button-alarm-snooze = Noch { $minutes } Min.
button-alarm-give-up = Aufgeben
refused-no-snooze = Bei diesem Wecker gibt es kein Schlummern.

## History

alarm-history-empty = Bisher hat kein Wecker geklingelt.
alarm-score = Aufstehpunkte: { $score } von 100
alarm-score-rule = Der Schnitt deiner letzten { $rings } Weckrufe. Jeder beginnt bei { $full } und verliert { $perSnooze } pro Schlummern und { $perMinuteLate } pro Minute Verspätung. Nicht bestanden zählt 0.
alarm-passed =
    { $minutes ->
        [0] Pünktlich
       *[other] { $minutes } Min. zu spät
    }
alarm-gave-up = Aufgegeben
alarm-missed = Verpasst
alarm-snoozes = { $count }-mal geschlummert
alarm-points =
    { $count ->
        [one] { $count } Punkt
       *[other] { $count } Punkte
    }

## Codes

alarm-codes-about = Damit du aus dem Bett kommst, kann dieser Wecker zuerst ein Foto von einem QR- oder Strichcode verlangen, etwa dem auf deiner Zahnpasta.
alarm-codes-limits = Hak bis zu { $perAlarm } an; ein Foto von einem davon genügt. Du kannst { $perLearner } Codes haben.
alarm-codes-choose = Code umbenennen, drucken oder löschen
alarm-code-about = Benenn ihn nach seinem Ort, dann weißt du, wohin du musst. Löschst du ihn, verschwindet er aus all deinen Weckern.
alarm-code-name = Code { $number }
alarm-code-ask = Schick mir ein Foto von einem QR- oder Strichcode, der weit weg von deinem Bett ist. Die Bildunterschrift wird sein Name.
alarm-code-reading = Ich suche den Code …
alarm-code-read = Code erkannt.
alarm-code-drawing = Ich zeichne deinen Code …
alarm-code-print = Druck ihn aus und häng ihn weit weg von deinem Bett auf.
alarm-code-not-drawn = Ich konnte den Code gerade nicht zeichnen. Öffne ihn bei deinen Codes und tipp für einen neuen Versuch auf „Drucken“.
alarm-field-code = Name
button-code-add = Code aus Foto
button-code-make = Neuer QR-Code
button-code-rename = Umbenennen
button-code-print = Drucken
refused-no-code-seen = Auf dem Foto finde ich keinen Code. Versuch es näher dran und mit mehr Licht.
refused-wrong-code = Das ist nicht der Code dieses Weckers.
refused-code-photo-too-large = Das Foto ist größer als { $limit } MB. Schick bitte ein kleineres.
refused-code-photo-lost = Ich konnte das Foto nicht öffnen. Schick es bitte noch einmal.
refused-too-many-codes = Du kannst bis zu { $limit } Codes haben. Lösch zuerst einen.
refused-too-many-alarm-codes = Ein Wecker kann bis zu { $limit } Codes haben.
