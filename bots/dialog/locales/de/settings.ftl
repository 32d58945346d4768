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
