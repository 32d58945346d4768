work-terms = Die Gruppenleitung sieht deine Drill-Ergebnisse. Bei Aufgaben, die sie stellt, sieht sie, ob du begonnen hast, wie weit du bist, deine Prognose und welche Karten du nicht wusstest, und darf dich einmal erinnern. Andere Antworten von dir sieht sie nicht.

## A group's work

work-button-list = Aufgaben
work-list-title = 📝 Aufgaben · { $group }
work-list-none = Gerade ist keine Aufgabe gestellt.
work-list-how = Gib einen Stapel oder ein Schlagwort bis zu einem Datum auf. Jedes Mitglied bekommt einen Tagesplan, um bis dahin bereit zu sein.
work-line = { $work } · bis { $date }
work-choose = Aufgabe öffnen

## Setting it

work-button-new = Aufgabe stellen
work-ask-deck = Welchen Stapel soll die Gruppe lernen?
work-no-decks = Du hast noch keinen Stapel dafür. Schick mir zuerst eine Datei oder füge Karten hinzu.
work-ask-tag = Alles oder nur die Karten mit einem Schlagwort?
work-choose-tag = Schlagwort wählen
work-button-whole = Der ganze Stapel
work-button-other-tag = Anderes Schlagwort
work-field-tag = Schlagwort
work-ask-date = Bis wann? Die Gruppe erfährt es, sobald du wählst.
work-button-other-date = Anderes Datum
work-field-date = Datum
work-field-date-hint = Freitag, 18. März oder in 10 Tagen
work-is-set = ✅ Die Aufgabe steht, und jedes Mitglied bekommt einen Tagesplan.

## What the teacher sees

work-due = 📝 { $work } · bis { $date }
work-days-left = { $count ->
    [one] Noch 1 Tag
   *[other] Noch { $count } Tage
}
work-due-today = Sie ist heute fällig.
work-is-over = Das Datum ist vorbei.
work-counts = Begonnen: { $started } von { $sharers } · Im Plan: { $onCourse } von { $sharers }
work-no-students = Noch ist niemand beigetreten. Wer beitritt, bekommt die Aufgabe auch.
work-rule-off = Nach den Regeln der Gruppe siehst du den Fortschritt der Mitglieder nicht. Du kannst sie bitten, ihn zu teilen.
work-button-ask = Ums Teilen bitten
work-asked = Die Mitglieder werden gefragt. Du siehst alle, die zustimmen.
work-status-not-started = nicht begonnen
work-nothing-since = nichts seit der Aufgabenstellung
work-status-behind = im Rückstand
work-status-on-course = im Plan
work-status-private = teilt nicht
work-progress = { $met } von { $cards } Karten gesehen · Prognose { $percent } %
work-hardest = Schwerste Karten
work-card = { $card } · { $misses } von { $answers } wussten es nicht
work-button-nudge = Nachzügler erinnern
work-ask-nudge = Alle erinnern, die nicht begonnen haben oder im Rückstand sind? Das geht einmal je Aufgabe. Wer Ergebnisse teilt oder Nachrichten erlaubt, bekommt sie privat. Die anderen sehen sie beim nächsten Öffnen des Bots.
work-button-nudge-yes = Erinnerung senden
work-nudged = 🔔 Du hast die Nachzügler erinnert.
work-button-move = Datum ändern
work-button-withdraw = Zurückziehen
work-ask-withdraw = { $work } zurückziehen? Die Pläne der Mitglieder und dieser Bericht entfallen. Der Stapel und alles Gelernte bleiben.
work-withdrawn = Die Aufgabe ist zurückgezogen.
work-column-name = Name
work-column-status = Stand
work-column-met = Karten gesehen
work-column-cards = Karten
work-column-forecast = Prognose (%)
work-column-studied = Zuletzt gelernt
work-column-front = Vorderseite
work-column-back = Rückseite
work-column-answered = Beantwortet von
work-column-missed = Nicht gewusst von

## What a member sees

work-call-set = 📝 Neue Aufgabe in { $group }: { $work }, bis { $date }.
work-call-moved = 📝 Neues Datum in { $group } für { $work }: { $date }.
work-call-ended = 🏁 { $group }: Das Datum für { $work } ist vorbei. Der Bericht zeigt, wie die Klasse abgeschnitten hat.
work-button-report = Bericht ansehen
work-call-nudge = 🔔 Eine Erinnerung aus { $group }: { $work } ist am { $date } fällig. Ein paar Minuten heute helfen schon.
work-post-how = Alle bekommen ihren eigenen Tagesplan und lernen privat.
work-button-start = Dafür lernen
work-button-plan = Mein Plan
work-own-status = Dein Stand: { $status }
work-sharing-off = Die Gruppenleitung sieht deinen Fortschritt bei dieser Aufgabe nicht.
work-sharing-unasked = Von dieser Aufgabe wird noch nichts geteilt. Wenn du zustimmst:
work-sharing-agreed = Du hast dem zugestimmt:
work-button-agree = Zustimmen und lernen
work-button-study-privately = Lernen, ohne zu teilen
work-button-stop-sharing = Nicht mehr teilen
refused-work-date = Wähle ein Datum nach heute und innerhalb von { $limit } Tagen.
refused-day-unreadable = Das kann ich nicht als Datum lesen. Versuch „Freitag“, „18. März“ oder „in 10 Tagen“.
refused-work-limit = Eine Gruppe kann bis zu { $limit } offene Aufgaben haben. Zieh zuerst eine zurück.
refused-work-no-cards = Dort finde ich keine Karten. Der Stapel ist leer, nicht mehr bei deinen Stapeln oder hat das Schlagwort nicht.
refused-work-over = Das Datum dieser Aufgabe ist vorbei.
refused-work-nudged = Du hast für diese Aufgabe schon einmal erinnert.

## Both

work-forecast-note = Die Prognose ist der Anteil der Karten, die am Stichtag sitzen, wenn der Tagesplan eingehalten wird.

## The teacher's overview

work-names-not-started = Nicht begonnen: { $names }
work-names-behind = Im Rückstand: { $names }
work-names-on-course = Im Plan: { $names }
work-names-private = Teilen nicht: { $names }
work-button-members = Alle Mitglieder
