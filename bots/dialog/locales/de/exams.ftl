command-exam = Auf eine Prüfung an einem Datum vorbereiten
command-exam-argument = Ein Stapel oder #Tag und ein Datum, etwa „Biologie 9. März“ oder „in 3 Tagen“

exams-title = Deine Prüfungen
exams-open = Prüfung öffnen
exam-about = Nenn mir ein Datum, und ich frage täglich die Karten ab, die dir für diesen Tag am meisten bringen.
exam-deck-ask = Um welchen Stapel geht es in der Prüfung?
exam-all-decks = Alle Stapel
exam-day-ask = Wann ist die Prüfung?
exam-typed = Du kannst es auch schreiben: { $command } 9. März
exam-day-unknown = „{ $text }“ konnte ich nicht als Datum lesen. Versuch „9. März“, „Freitag“ oder „in 10 Tagen“.
form-exam-title = Prüfungsdatum
field-exam-day = Wann ist sie?
field-exam-day-hint = Zum Beispiel 9. März, Freitag oder in 10 Tagen

exam-days-left =
    { $count ->
        [0] heute
        [1] morgen
       *[other] in { $count } Tagen
    }
exam-line = { $name }: { $when } · etwa { $percent } %
exam-line-note = So viel wüsstest du am Stichtag, wenn du dich an den Plan hältst.
exam-others = Spätere Prüfungen: { $count }
exam-forecast-intro =
    { $count ->
        [one] So wahrscheinlich weißt du die { $count } Karte am Prüfungstag:
       *[other] So viel von den { $count } Karten weißt du wohl am Prüfungstag:
    }
exam-amount = { $minutes } Min. am Tag: etwa { $percent } %
exam-without-study = Ohne weiteres Lernen: etwa { $percent } %
exam-too-short = Die Zeit reicht nicht für alles, auch nicht mit { $minutes } Min. am Tag.
exam-unmet = Karten, zu denen du nicht kämst: { $count }.
exam-too-short-advice = Ein #Tag oder ein kleinerer Stapel bliebe besser hängen.
exam-typical = Das gilt für typische Lernende. Ich passe es an deine Antworten an.
exam-amount-ask = Wie lange kannst du täglich lernen?
exam-met = Karten gesehen: { $met } von { $cards }
exam-left-today = Heute noch: etwa { $minutes } Min.
exam-done-today = Der heutige Teil ist geschafft.
exam-falls-short = Mit mehr Minuten am Tag steigt die Prognose.
exam-nothing-more = Heute bringt keine Karte noch etwas.
exam-stop-ask = Die Vorbereitung auf „{ $name }“ beenden? Dein Fortschritt bleibt, und die Karten kehren in ihren normalen Plan zurück.
exam-stopped = Beendet. Die Karten folgen wieder ihrem normalen Plan.
exam-ended = Der Plan für „{ $name }“ ist zu Ende. Die Karten werden wieder wie gewohnt fällig.

exam-button-prepare = Für eine Prüfung lernen
exam-button-list = Prüfungen
exam-button-new = Neue Prüfung
exam-button-days =
    { $count ->
        [1] Morgen
       *[other] In { $count } Tagen
    }
exam-button-other-day = Anderes Datum
exam-button-day = Datum ändern
exam-button-minutes = Minuten am Tag
exam-button-study = { $name } lernen · { $minutes } Min.
exam-button-more = Heute mehr lernen
exam-button-plan = Mein Plan
exam-button-stop = Plan beenden
exam-button-yes-stop = Ja, beenden

refused-exam-past = Dieses Datum ist vorbei. Nenn mir heute oder ein späteres.
refused-exam-too-far = Ich plane höchstens ein Jahr voraus. Bis dahin genügen normale Wiederholungen.
refused-exam-no-cards = Dort gibt es noch keine Karten zum Vorbereiten.
refused-exam-too-many = Du kannst für bis zu { $limit } Prüfungen zugleich lernen. Beende eine, um Platz zu schaffen.
refused-exam-set-work = Das Datum kann nur ändern, wer die Aufgabe gestellt hat.
refused-exam-unread = In „{ $text }“ finde ich weder Datum noch Stapel. Versuch „{ $command } in 3 Tagen“ oder einen Stapelnamen mit Datum.
