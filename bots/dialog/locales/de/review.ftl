command-review = Die fälligen Karten wiederholen
command-review-argument = Ein Stapel, eine Anzahl wie 30, eine Dauer wie 5 min, „alle“, „schwach“ oder „test“

review-opening =
    { $count ->
        [one] { $count } Karte, etwa { $minutes } Min.
       *[other] { $count } Karten, etwa { $minutes } Min.
    }
quiz-opening =
    { $count ->
        [one] { $count } Karte ist fällig, etwa { $minutes } Min. Hier ist sie:
       *[other] { $count } Karten sind fällig, etwa { $minutes } Min. Hier ist die erste:
    }
review-time-left = noch { $left }
review-took = Das hat { $took } gedauert.
review-still-due =
    { $count ->
        [one] { $count } Karte ist jetzt fällig.
       *[other] { $count } Karten sind jetzt fällig.
    }
review-next-due = Deine nächsten Karten sind { $when } fällig.
review-step-now = Karten, die eben neu oder falsch waren, sind wieder bereit, falls du noch einmal magst.
review-next-step = Karten, die eben neu oder falsch waren, kommen { $when } wieder, falls du noch einmal magst.
button-keep-going = Weiter · { $count }

review-nothing = Gerade gibt es nichts zu wiederholen
review-allowance-used = Dein Tageslimit ist erreicht. Der Rest ({ $count }) kann warten, oder du machst weiter.
button-review-more = Mehr wiederholen

review-ways-title = Übe auf deine Art
review-ways-body = Wähl eine Anzahl Karten oder eine Dauer, geh alles durch, übe deine Problemwörter oder mach einen Test ohne Hinweise.
review-ways-typed = Du kannst es auch schreiben: { $command } 5 min
button-weak-words = Problemwörter
button-test = Teste mich

weak-title = Problemwörter
weak-complete = Problemwörter geübt
button-another-round = Noch eine Runde
test-title = Test
test-complete = Dein Testergebnis
test-missed = Einen zweiten Blick wert:
button-another-test = Noch ein Test

refused-review-size = Nenn mir eine Anzahl Karten oder Minuten von 1 bis { $max }, etwa 30 oder 5 min.
refused-no-weak-words = Du hast noch keine Problemwörter. Hier sammeln sich die Karten, die du nicht wusstest.
refused-nothing-to-test = Es gibt noch nichts zu testen. Ein Test braucht Karten mit einer Textantwort.

cram-title = Pauken
cram-complete = Du bist einmal ganz durch
button-cram = Alles pauken
button-all-cards = Alle { $count }
