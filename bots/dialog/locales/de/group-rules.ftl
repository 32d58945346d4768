## Each rule as a sentence

group-rule-studyTime =
    { $pattern ->
        [daily] Wir lernen täglich um { $time } Uhr.
        [weekdays] Wir lernen montags bis freitags um { $time } Uhr.
       *[some] Wir lernen am { $days } um { $time } Uhr.
    }
group-rule-studyTime-off = Es gibt keine gemeinsame Lernzeit.
group-rule-weeklyGoalXp = Unser Ziel sind zusammen { $xp } XP pro Woche.
group-rule-weeklyGoalXp-off = Es gibt kein Wochenziel.
group-rule-minimum = Jedes Mitglied sammelt mindestens { $xp } XP pro Woche. Eine Woche darunter bringt eine Warnung, { $weeks } in Folge beenden die Mitgliedschaft. Eine Urlaubspause entschuldigt dich.
group-rule-minimum-off = Es gibt kein Wochenminimum.
group-rule-onlyAssignedDecks-true = Nur XP aus den Stapeln der Gruppe zählen.
group-rule-onlyAssignedDecks-false = Alle XP zählen.
group-rule-joining-open = Beitreten kann, wer in den Chats der Gruppe ist oder eine Einladung hat.
group-rule-joining-approval = Die Moderation bestätigt jedes neue Mitglied.
group-rule-joining-invite = Zum Beitritt braucht es eine Einladung der Moderation.
group-rule-memberCap = Es ist Platz für { $count } Mitglieder.
group-rule-table-full = Die Tabelle zeigt alle.
group-rule-table-top-three = Die Tabelle zeigt nur die ersten drei.
group-rule-table-anonymous = Die Tabelle zeigt keine Namen.
group-rule-quizStarters-anyone = Alle im Chat können ein Quiz starten.
group-rule-quizStarters-members = Mitglieder können ein Quiz starten.
group-rule-quizStarters-moderators = Nur die Moderation kann ein Quiz starten.
group-rule-quietHours = Von { $from } bis { $until } Uhr bin ich still.
group-rule-quietHours-off = Es gibt keine Ruhezeit.
group-rule-timeZone = Unsere Zeitzone ist { $place }.
group-rule-language = Ich schreibe der Gruppe auf { $language }.
group-rule-ownerSeesResults-true = Die Leitung sieht die Drill-Ergebnisse jedes Mitglieds.
group-rule-ownerSeesResults-false = Die Leitung sieht nur die Drill-Ergebnisse der ganzen Gruppe.
group-rule-assistant-true = Der KI-Assistent ist hier erlaubt.
group-rule-assistant-false = Der KI-Assistent ist für die Chats und Stapel der Gruppe aus.
group-rule-houseRules = Hausregeln: „{ $text }“
group-rule-houseRules-off = Es gibt keine Hausregeln.

## Changing one

group-rules-title = { $name } · Regeln
group-menu-rule = Regel ändern
group-name-studyTime = Lernzeit
group-name-weeklyGoalXp = Wochenziel
group-name-minimum = Wochenminimum
group-name-onlyAssignedDecks = Was zählt
group-name-joining = Beitritt
group-name-memberCap = Mitgliederlimit
group-name-table = Tabelle
group-name-quizStarters = Quiz
group-name-quietHours = Ruhezeit
group-name-timeZone = Zeitzone
group-name-language = Sprache
group-name-ownerSeesResults = Drill-Ergebnisse
group-name-assistant = KI-Assistent
group-name-houseRules = Hausregeln

group-about-joining = Mit „Auf Einladung“ verfallen alle bisherigen Einladungen.
group-choice-joining-open = Offen
group-choice-joining-approval = Auf Anfrage
group-choice-joining-invite = Auf Einladung
group-about-onlyAssignedDecks = Das gilt für Tabelle, Meilensteine, Ziel und Minimum.
group-choice-onlyAssignedDecks-false = Alle XP
group-choice-onlyAssignedDecks-true = Nur Gruppenstapel
group-about-quizStarters = Antworten können alle im Chat, egal wer es startet.
group-choice-quizStarters-anyone = Alle
group-choice-quizStarters-members = Mitglieder
group-choice-quizStarters-moderators = Moderation
group-about-table = Im Privatchat sieht jedes Mitglied immer den eigenen Platz.
group-choice-table-full = Vollständig
group-choice-table-top-three = Nur Top 3
group-choice-table-anonymous = Anonym
group-about-ownerSeesResults = Die Ergebnisse eines Mitglieds siehst du erst, wenn es zugestimmt hat.
group-choice-ownerSeesResults-false = Nur die der Gruppe
group-choice-ownerSeesResults-true = Auch einzeln
group-about-assistant = Solange er aus ist, geht keine Karte aus den Stapeln der Gruppe an ein Modell.
group-choice-assistant-true = An
group-choice-assistant-false = Aus
group-about-language = Sie gilt für das, was alle sehen. Im Privatchat hat jedes Mitglied seine eigene.

group-field-cap = Höchstzahl an Mitgliedern
group-field-cap-hint = Ein niedrigeres Limit entfernt niemanden
group-field-minimum = XP pro Woche
group-field-minimum-hint = Leer für kein Minimum. Eine Wiederholung bringt etwa 5 XP
group-field-weeks = Verfehlte Wochen in Folge bis zum Ausschluss
group-field-weeks-hint = Jede davor bringt eine Warnung
group-field-from = Von
group-field-from-hint = Zum Beispiel 22:00. Leer für keine Ruhezeit
group-field-until = Bis
group-field-until-hint = Zum Beispiel 08:00
group-field-goal = XP pro Woche, zusammen
group-field-goal-hint = Leer für kein Ziel
group-field-house = Hausregeln
group-field-house-hint = Wer beitritt, stimmt ihnen zu

group-bad-memberCap = Das Limit muss eine ganze Zahl von 2 bis { $members } sein.
group-bad-minimum = Das Minimum muss eine ganze Zahl bis { $minimumXp } sein, die Wochen eine von 2 bis { $graceWeeks }.
group-bad-quietHours = Die Ruhezeit braucht zwei verschiedene Uhrzeiten, etwa 22:00 und 08:00.
group-bad-weeklyGoalXp = Das Ziel muss eine ganze Zahl bis { $goalXp } sein.
group-bad-houseRules = Hausregeln dürfen höchstens { $houseRules } Zeichen haben.
refused-group-bad-rule = Dieser Wert passt nicht zu dieser Regel.
refused-group-study-time-quiet = Die Lernzeit fiele in die Ruhezeit, in der ich niemanden rufen kann. Verschieb eine von beiden.

## The log

group-button-log = Änderungen
group-log-title = { $name } · Änderungen
group-log-empty = Bisher hat sich nichts geändert.
group-log-rule = { $now } (Vorher: { $before })
group-log-renamed = Gruppe in { $name } umbenannt.
group-log-assigned = { $name } zugewiesen.
group-log-unassigned = { $name } herausgenommen.
group-log-bound = { $name } verbunden.
group-log-unbound = { $name } getrennt.
group-log-archived = Gruppe archiviert.
group-log-restored = Gruppe reaktiviert.
group-log-announced = Ankündigung gesendet.
group-log-revoked = Alle Einladungen widerrufen.
group-log-approved = { $name } wurde aufgenommen.
group-log-declined = { $name } wurde abgelehnt.
group-log-removed = { $name } wurde entfernt.
group-log-banned = { $name } wurde gesperrt.
group-log-unbanned = Die Sperre für { $name } wurde aufgehoben.
group-log-promoted = { $name } kam in die Moderation.
group-log-demoted = { $name } moderiert nicht mehr.
group-log-new-owner = { $name } hat die Leitung übernommen.
group-log-described = Hat die Beschreibung geändert.
group-log-listed = Hat die Gruppe ins Verzeichnis eingetragen.
group-log-unlisted = Hat die Gruppe aus dem Verzeichnis genommen.
group-log-hid = Hat einen Beitrag von { $name } ausgeblendet.
group-log-dismissed = Hat eine Meldung über { $name } geschlossen.

## Presets, and the switches that they set

group-name-preset = Vorlage
group-rule-preset =
    { $preset ->
        [friends] Das ist eine Gruppe von Freunden.
        [class] Das ist eine Klasse.
        [workplace] Das ist eine Gruppe am Arbeitsplatz.
       *[none] Die Gruppe hat keine Vorlage.
    }
group-about-preset = Eine Vorlage legt Münzen, Meilensteine, Rangliste, Tabelle, die zählenden XP und die Einsicht in Ergebnisse fest.
group-choice-preset-friends = Freunde
group-choice-preset-class = Klasse
group-choice-preset-workplace = Arbeit
group-name-coins = Münzen
group-rule-coins-true = Meilensteine, Liga und Challenges der Gruppe bringen Münzen.
group-rule-coins-false = In der Gruppe gibt es keine Münzen.
group-about-coins = Was Mitglieder außerhalb der Gruppe verdienen, bleibt gleich.
group-name-milestones = Meilensteine
group-rule-milestones-true = Wir erreichen gemeinsam wöchentliche Meilensteine.
group-rule-milestones-false = Es gibt keine Meilensteine.
group-about-milestones = Jede Woche hat fünf, für die XP aller Mitglieder zusammen.
group-name-ranking = Rangliste
group-rule-ranking-true = Die Mitglieder werden nach ihren XP der Woche gereiht.
group-rule-ranking-false = Es gibt keine Rangliste.
group-about-ranking = Ist sie aus, sehen alle nur ihre eigenen XP und die Summe der Gruppe.
group-choice-coins-true = An
group-choice-coins-false = Aus
group-choice-milestones-true = An
group-choice-milestones-false = Aus
group-choice-ranking-true = An
group-choice-ranking-false = Aus
group-rules-which = Welche Regel möchtest du ändern?
group-button-read-rules = Alle lesen
