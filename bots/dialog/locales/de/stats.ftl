command-stats = Dein Fortschritt als Bild zum Teilen

stats-title = Dein Fortschritt
stats-level = Level { $level } · { $xp } XP
stats-streak =
    { $streak ->
        [one] Serie: { $streak } Tag (Rekord: { $best })
       *[other] Serie: { $streak } Tage (Rekord: { $best })
    }
stats-active-days =
    { $count ->
        [0] Eine Karte, und der heutige Tag leuchtet
        [one] { $count } Lerntag in { $weeks } Wochen
       *[other] { $count } Lerntage in { $weeks } Wochen
    }
stats-accuracy =
    { $count ->
        [one] Letzte 7 Tage: { $percent } % richtig, bei { $count } Antwort
       *[other] Letzte 7 Tage: { $percent } % richtig, bei { $count } Antworten
    }
stats-no-accuracy = Keine Antworten in den letzten 7 Tagen
stats-cards = { $fresh } neu · { $learning } in Arbeit · { $mastered } gemeistert
stats-workload = Fällig: { $today } heute, { $tomorrow } morgen, { $total } in { $days } Tagen
stats-badges = { $count } Abzeichen
stats-drawing = Ich zeichne dein Bild …
stats-not-drawn = Diesmal konnte ich das Bild nicht zeichnen. Die Zahlen oben sind aktuell.
stats-picture = Deine Aktivität, Trefferquote, Karten und nächsten Wiederholungen als Diagramme. Die Zahlen stehen in der Nachricht.
button-stats-mastery = Lernstand
button-stats-xp = XP-Verlauf
button-stats-week = Wochenbericht

## In the picture, where room is short

stats-percent = { $percent } %
stats-figure-streak =
    { $count ->
        [one] Tag in Folge
       *[other] Tage in Folge
    }
stats-figure-accuracy = richtig in 7 Tg.
stats-figure-answers =
    { $count ->
        [one] Antwort, { $weeks } Wo.
       *[other] Antworten, { $weeks } Wo.
    }
stats-panel-activity = Aktivität
stats-panel-accuracy = Treffer, %
stats-panel-no-answers = Diese Woche keine Antworten
stats-panel-cards = Karten
stats-panel-workload = Demnächst
stats-part-fresh = neu
stats-part-learning = in Arbeit
stats-part-mastered = gemeistert
stats-due-in =
    { $count ->
        [0] Nichts fällig in den nächsten { $days } Tagen
        [one] { $count } Karte in den nächsten { $days } Tagen
       *[other] { $count } Karten in den nächsten { $days } Tagen
    }

## Mastery and XP

stats-mastery-title = Lernstand nach Stapel
stats-mastery-rule = Eine richtige Antwort bringt 10 Punkte, eine falsche kostet 5. Gemeistert ist eine Karte, sobald du sie drei Wochen behalten würdest.
stats-mastery-empty = Du hast noch keine Stapel. Schick mir eine Wortliste für den ersten.
stats-mastery-points =
    { $count ->
        [one] { $count } Punkt
       *[other] { $count } Punkte
    }
stats-mastered-of = { $mastered } von { $total } gemeistert
stats-next-level = { $xp } XP bis Level { $level }
stats-xp = { $xp } XP
stats-xp-lessons = Lektionen: { $xp } XP
stats-xp-reviews = Wiederholungen: { $xp } XP
stats-xp-games = Spiele: { $xp } XP
stats-xp-quests = Missionen: { $xp } XP
stats-xp-community = Community: { $xp } XP
stats-xp-prize = Preise: { $xp } XP
stats-xp-penalty = Abzüge: { $xp } XP
button-stats-earlier = ‹ Früher
button-stats-later = Später ›

## The weekly report

week-title = Deine Woche
week-days =
    { $count ->
        [0] An diesen Tagen hattest du frei.
        [7] Du hast jeden Tag gelernt.
       *[other] Du hast an { $count } von 7 Tagen gelernt.
    }
week-learned =
    { $count ->
        [one] Gelernt: { $count } neue Karte
       *[other] Gelernt: { $count } neue Karten
    }
week-reviewed =
    { $count ->
        [one] Wiederholt: { $count } Antwort
       *[other] Wiederholt: { $count } Antworten
    }
week-retention = Merkquote: Von den Karten, die du schon gelernt hattest, wusstest du { $percent } % auf Anhieb
week-no-retention = Merkquote: Ältere Karten kamen noch nicht dran
week-weak = Schwache Themen: { $topics }
week-topic = { $name } ({ $percent } % richtig)
week-no-weak = Kein Thema fällt als schwach auf
week-advice-catch-up = Es haben sich Wiederholungen angestaut. Erledige sie, bevor du neue Karten angehst.
week-advice-come-back = Fünf Minuten heute reichen für den Einstieg.
week-advice-weak-words = Manche Karten entfallen dir immer wieder. Eine Runde Problemwörter festigt sie.
week-advice-study-often = Ein paar Minuten an den meisten Tagen bringen mehr als eine lange Sitzung. Nimm dir diese Woche vier Tage vor.
week-advice-learn-more = Deine Wiederholungen hast du im Griff, also ist Platz für neue Wörter.
week-advice-add-cards = Heute steht nichts an. Ein guter Moment für neue Karten.
week-advice-keep-going = Dein Tempo passt. Weiter so.
week-offer = Das kann ich dir jeden Montag schicken.
week-turned-on = Ich schicke dir deinen Bericht jeden Montag.
week-turned-off = Ich schicke dir den Wochenbericht nicht mehr.
button-week-on = Montags schicken
button-week-off = Bericht abbestellen
