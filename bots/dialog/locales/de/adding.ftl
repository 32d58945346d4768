command-add = Karten hinzufügen
command-add-argument = Etwa dog - Hund; eine Karte pro Zeile

usual-deck-name = Meine Wörter
add-about = Schreib mir Vorder- und Rückseite mit einem Strich dazwischen, eine Karte pro Zeile.
add-example = dog - Hund
add-ask-back = Was kommt auf die Rückseite?
add-ask-back-typed = Was kommt auf die Rückseite? Schreib es unten.
button-type-cards = Karten eingeben
button-send-file = Datei senden
button-type-back = Rückseite füllen
field-cards = Karten, eine pro Zeile
field-cards-hint = dog - Hund
form-back-title = Rückseite der Karte

card-added = Zu „{ $name }“ hinzugefügt.
card-merged = In „{ $name }“ zusammengeführt. Dein Fortschritt bleibt.
card-known = „{ $name }“ behält die bisherige Karte.
card-undone = Zurückgenommen.
card-twin = In „{ $name }“ gibt es diese Karte schon:
card-twin-new = Du fügst hinzu:
card-target-ask = In welchen Stapel soll die Karte?
button-add-another = Noch eine
button-undo-card = Rückgängig
button-another-deck = Anderer Stapel

refused-no-pairs = Darin habe ich keine Karten gefunden. Schreib eine pro Zeile, etwa „dog - Hund“.
