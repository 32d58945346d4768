command-undo = Deine letzte Antwort zurücknehmen

button-show-answer = Antwort zeigen
grade-1 = Nochmal
grade-2 = Schwer
grade-3 = Gut
grade-4 = Einfach
button-hint = Hinweis
button-undo = Rückgängig
button-i-was-right = War richtig
button-rewrite = Umformulieren
button-card-menu = Mehr
button-stop = Stopp
button-type-answer = Antwort eingeben
button-dont-know = Weiß nicht

ask-typed = Schreib deine Antwort.
ask-gap = Schreib, was in die Lücke gehört.
ask-listen = Hör zu. Was bedeutet das?
ask-match = Finde die Paare
match-miss = Die beiden gehören nicht zusammen.
form-answer-title = Deine Antwort
form-answer = Antwort
hint-letters =
    { $count ->
        [one] { $count } Buchstabe
       *[other] { $count } Buchstaben
    }
card-plural = Pl. { $plural }
media-picture = Das Bild der Karte
media-audio = Der Ton der Karte
media-video = Das Video der Karte

verdict-back-in = wieder in { $wait }
verdict-almost = Fast:
verdict-given = Deine Antwort: { $given }
verdict-leech = Diese Karte entfällt dir immer wieder. Meist hilft ein neuer Wortlaut oder ein Beispiel.

round-repair = noch einmal
round-complete = Runde geschafft
round-stopped = Runde beendet
round-none-right = Diesmal war keine auf Anhieb richtig.
round-accuracy =
    { $praise ->
        [excellent] Ausgezeichnet! { $right } von { $total } auf Anhieb richtig ({ $percent } %).
        [good] Gut! { $right } von { $total } auf Anhieb richtig ({ $percent } %).
       *[none] { $right } von { $total } auf Anhieb richtig ({ $percent } %).
    }

card-menu-title = Diese Karte
card-menu-ask = Bearbeite diese Karte, vertage sie oder markiere sie als gelernt, damit ich sie nicht mehr abfrage.
button-mark-learned = Schon gelernt
button-postpone-days =
    { $count ->
        [1] Morgen
       *[other] In { $count } Tagen
    }
card-marked-learned = Als gelernt markiert.
card-postponed =
    { $count ->
        [1] Auf morgen vertagt.
       *[other] Um { $count } Tage vertagt.
    }

refused-due-later-already = Diese Karte ist ohnehin erst später fällig.
refused-nothing-to-undo = Es gibt keine Antwort, die ich zurücknehmen kann.
