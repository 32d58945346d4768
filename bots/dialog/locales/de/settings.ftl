command-settings = Tageslimits, Erinnerungen, Zeitzone

settings-title = Optionen
settings-allowance = Pro Tag: bis zu { $fresh } { $fresh ->
    [one] neue Karte
   *[other] neue Karten
} und { $reviews } { $reviews ->
    [one] Wiederholung
   *[other] Wiederholungen
}
settings-retention = Merkziel: { $percent } %
settings-strict = Tippen: Ein kleiner Fehler zählt als falsch
settings-forgiving = Tippen: Ein kleiner Fehler zählt als fast richtig
settings-zone = Zeitzone: { $place }, dort ist es jetzt { $time } Uhr
button-allowance = Tageslimits
button-retention = Merkziel
button-time-zone = Zeitzone
button-strict = Streng: { $state }
button-sound = Ton: { $state }

form-allowance-title = Tageslimits
field-newPerDay = Neue Karten pro Tag
field-reviewsPerDay = Wiederholungen pro Tag

form-zone-title = Deine Zeitzone
field-place = Deine Stadt oder die aktuelle Uhrzeit
field-place-hint = Zum Beispiel Berlin oder 14:30
zone-unknown = „{ $place }“ finde ich nicht. Versuch die nächste Großstadt oder die Zeit auf deiner Uhr, etwa 14:30.
zone-which = Wo gehen die Uhren wie bei dir?
button-other-place = Nichts davon

retention-title = Merkziel
retention-body = So wahrscheinlich sollst du eine Karte noch wissen, wenn sie wiederkommt. Ein höheres Ziel bedeutet mehr Wiederholungen.
retention-workload =
    { $reviews ->
        [0] { $percent } %: { $factor }-mal so viele Wiederholungen
       *[other] { $percent } %: etwa { $reviews } am Tag
    }
retention-fitted = Dein Lernplan ist an deine eigenen Antworten angepasst.
retention-not-fitted = Nach ein paar hundert Antworten versuche ich, den Lernplan an dein Gedächtnis anzupassen.

button-learned-rule = Gelernte Wörter
button-learned-by-hand = Von Hand
button-learned-reviewed = Weiter wiederholen: { $state }
learned-title = Wann ist ein Wort gelernt?
learned-rule = Sobald du es nach { $count } { $count ->
    [one] Tag
   *[other] Tagen
} noch wüsstest, oder wenn du es als gelernt markierst.
learned-rule-by-hand = Nur wenn du es als gelernt markierst.
learned-reviewed = Nach dieser Regel gelernte Wörter kommen ab und zu wieder, damit sie gelernt bleiben.
learned-not-reviewed = Nach dieser Regel gelernte Wörter werden nicht mehr wiederholt.
learned-marked = Ein Wort, das du selbst markierst, frage ich nie ab.
