command-search = Deine Notizen durchsuchen und ordnen
command-search-argument = Suchwörter oder ein #Schlagwort

## The list

notebook-title = Dein Notizbuch
notebook-searching = Suche nach „{ $text }“
notebook-deck-gone = Ein Stapel, den du entfernt hast
notebook-nothing = Hier gibt es keine Notizen. Versuch andere Wörter oder weniger Filter, oder schick mir eine Wortliste.
notebook-empty = Jedes Wort, das du hinzufügst oder lernst, steht später hier, zum Suchen und Ordnen.
notebook-tick = Tipp auf die Nummern der Notizen, die du meinst.
button-search = Suchen
button-filter = Filtern
button-select = Auswählen
button-select-all = Alle { $count }
button-select-none = Keine
button-use-selection = Weiter mit { $count }
form-search-title = Suche
field-query = Suchen nach
field-query-hint = Ein beliebiger Teil einer Notiz. Großschreibung und Akzente sind egal.
found-in-front = Auf der Vorderseite
found-in-back = Auf der Rückseite
found-in-example = Im Beispiel
found-in-tags = In einem Schlagwort
found-in-details = In den Details
found-in-mnemonic = In deiner Eselsbrücke
refused-query-too-long = Ich kann nach bis zu { $limit } Zeichen suchen.
refused-too-many-ticks = Du kannst bis zu { $limit } Notizen einzeln anhaken. Für mehr grenz die Liste ein und wähl alle.
refused-too-many-selected = Ich kann bis zu { $limit } Notizen auf einmal ändern. Grenz die Liste mit einer Suche oder einem Filter ein.
refused-nothing-selected = Hak zuerst eine Notiz an.
refused-selection-changed = Die Auswahl hat sich inzwischen geändert, darum habe ich nichts getan. Wähl die Notizen bitte neu aus.

## Filters

notebook-filter-ask = Welche Notizen willst du sehen? Ein zweites Tippen hebt einen Filter auf.
notebook-leech-about = Eine Lernbremse ist eine Karte, die du immer wieder vergisst.
notebook-filter-deck-ask = Welchen Stapel willst du sehen?
filter-starred = ⭐ Mit Stern
button-filter-deck = Stapel
button-filter-tag = Schlagwort
button-every-deck = Alle Stapel
button-clear-filters = Filter aufheben
form-filter-tag-title = Nach Schlagwort filtern
field-note-tag = Schlagwort
refused-no-such-tag = Keine deiner Notizen hat das Schlagwort „{ $tag }“.

## How a note stands

note-status-new = Neu
note-status-learning = In Arbeit
note-status-learned = Gelernt
note-status-postponed = Vertagt
note-status-leech = Lernbremse
note-due = { $when } fällig
note-progress = { $percent } %
note-leech = Eine Lernbremse: Sie entfällt dir immer wieder. Meist hilft ein neuer Wortlaut oder eine Eselsbrücke.
schedule-fitted =
    { $count ->
        [one] 🎯 Ich habe deinen Lernplan an dein Gedächtnis angepasst, anhand von { $count } Antwort.
       *[other] 🎯 Ich habe deinen Lernplan an dein Gedächtnis angepasst, anhand von { $count } deiner Antworten.
    }

## Changing one note or many

changes-ask =
    { $count ->
        [one] Was soll ich mit dieser Notiz machen?
       *[other] Was soll ich mit diesen { $count } Notizen machen?
    }
notes-and-more = … und { $count } weitere
button-star = Stern
button-unstar = Stern weg
button-add-tag = Neues Schlagwort
button-remove-tag = Schlagwort weg
button-learned = Gelernt
button-postpone = Vertagen
button-resume = Fortsetzen
button-move = Verschieben
button-reset = Von vorn
button-yes-reset = Ja, von vorn
postpone-ask =
    { $count ->
        [one] Wann soll ich diese Notiz wieder abfragen?
       *[other] Wann soll ich diese { $count } Notizen wieder abfragen?
    }
move-ask =
    { $count ->
        [one] Wohin soll diese Notiz? Ihr Verlauf kommt mit.
       *[other] Wohin sollen diese { $count } Notizen? Ihr Verlauf kommt mit.
    }
move-nowhere = Du hast noch keinen anderen eigenen Stapel. Leg zuerst unter „Stapel“ einen an.
reset-ask =
    { $count ->
        [one] Deinen Fortschritt bei dieser Notiz löschen? Sie ist dann wieder neu.
       *[other] Deinen Fortschritt bei diesen { $count } Notizen löschen? Sie sind dann wieder neu.
    }
note-delete-ask =
    { $count ->
        [one] Diese Notiz löschen? Das lässt sich nicht rückgängig machen.
       *[other] { $count } Notizen löschen? Das lässt sich nicht rückgängig machen.
    }
notes-of-others-stay =
    { $count ->
        [one] { $count } Notiz stammt von jemand anderem und bleibt.
       *[other] { $count } Notizen stammen von anderen und bleiben.
    }
changed-starred =
    { $count ->
        [one] { $count } Notiz hat jetzt einen Stern.
       *[other] { $count } Notizen haben jetzt einen Stern.
    }
changed-unstarred =
    { $count ->
        [one] Stern von { $count } Notiz entfernt.
       *[other] Stern von { $count } Notizen entfernt.
    }
changed-tagged =
    { $count ->
        [one] { $count } Notiz hat jetzt das Schlagwort.
       *[other] { $count } Notizen haben jetzt das Schlagwort.
    }
changed-untagged =
    { $count ->
        [one] Schlagwort von { $count } Notiz entfernt.
       *[other] Schlagwort von { $count } Notizen entfernt.
    }
changed-learned =
    { $count ->
        [one] { $count } Notiz als gelernt markiert.
       *[other] { $count } Notizen als gelernt markiert.
    }
changed-postpone =
    { $count ->
        [one] { $count } Notiz vertagt.
       *[other] { $count } Notizen vertagt.
    }
changed-resume =
    { $count ->
        [one] { $count } Notiz ist wieder dabei.
       *[other] { $count } Notizen sind wieder dabei.
    }
changed-reset =
    { $count ->
        [one] { $count } Notiz zurückgesetzt.
       *[other] { $count } Notizen zurückgesetzt.
    }
changed-moved =
    { $count ->
        [one] { $count } Notiz verschoben.
       *[other] { $count } Notizen verschoben.
    }
changed-deleted =
    { $count ->
        [one] { $count } Notiz gelöscht.
       *[other] { $count } Notizen gelöscht.
    }
changed-not =
    { $count ->
        [one] { $count } Notiz brauchte keine Änderung oder gehört dir nicht.
       *[other] { $count } Notizen brauchten keine Änderung oder gehören dir nicht.
    }

## Pictures, sounds and videos

media-ask = Gib dieser Notiz ein Bild, einen Ton oder ein kurzes Video. Eine Seite, die eines hat, braucht keinen Text.
button-media-front = Zur Vorderseite
button-media-back = Zur Rückseite
button-other-file = Andere Datei
media-send =
    { $side ->
        [front] Schick mir Bild, Ton oder Video für die Vorderseite, bis { $limit } MB.
       *[back] Schick mir Bild, Ton oder Video für die Rückseite, bis { $limit } MB.
    }
media-send-how = Häng die Datei hier an { $command } an.
media-working = Ich füge es deiner Notiz hinzu …
media-added =
    { $side ->
        [front] Es ist auf der Vorderseite.
       *[back] Es ist auf der Rückseite.
    }
media-removed = Entfernt.
media-take-off = Datei entfernen
media-take-off-file =
    { $kind ->
        [picture] ✕ 🖼
        [audio] ✕ 🔊
       *[video] ✕ 🎞
    } { $side ->
        [front] Vorderseite, Datei { $number }
       *[back] Rückseite, Datei { $number }
    }
refused-media-full = Eine Notiz kann { $limit } Dateien haben. Entferne eine, um Platz zu schaffen.
refused-media-too-large = Die Datei ist größer als { $limit } MB, darum kann ich sie nicht annehmen.
refused-media-unavailable = Ich konnte die Datei nicht abrufen. Schick sie bitte noch einmal.
refused-media-unplayable = Diese Datei kann eine Karte nicht zeigen. Schick ein Bild oder Ton oder Video bis { $limit } MB, etwa als MP3 oder MP4.
