command-export = Einen Stapel mitnehmen
command-export-argument = Ein Stapel

export-ask = Welchen Stapel möchtest du exportieren?
export-nothing = Du hast noch keine Karten zum Exportieren.
export-title = „{ $name }“ exportieren
export-csv-about = CSV öffnet sich in jedem Tabellenprogramm und enthält den ganzen Text.
export-apkg-about = Ein Anki-Paket enthält auch Bilder, Ton und deine bisherigen Wiederholungen.
button-export-csv = CSV
button-export-apkg = Anki-Paket
export-working = Ich erstelle die Datei …
export-csv-done = Hier ist dein Stapel. Schickst du ihn bearbeitet zurück, biete ich dir an, die Karten zu aktualisieren.
export-apkg-done = Hier ist dein Stapel samt Fortschritt. Öffne ihn in Anki oder schick ihn mir jederzeit wieder.
export-draft-done = Hier ist der Entwurf. Bearbeite ihn als Tabelle und schick ihn unter demselben Namen zurück, dann ersetzt er die Zeilen.
export-too-large =
    { $format ->
        [apkg] Die Datei wäre größer als die { $limitMb } MB, die ich im Chat senden kann. CSV lässt die Medien weg und ist viel kleiner. Der Betreiber dieses Bots kann mit „deckhand export“ auch das ganze Paket erstellen.
       *[csv] Die Datei wäre größer als die { $limitMb } MB, die ich im Chat senden kann. Der Betreiber dieses Bots kann mit „deckhand export“ Stapel jeder Größe exportieren.
    }
export-gone = Das gibt es nicht mehr, darum konnte ich es nicht exportieren.
export-failed = Beim Erstellen der Datei ist bei mir etwas schiefgegangen. Versuch es bitte später wieder.
