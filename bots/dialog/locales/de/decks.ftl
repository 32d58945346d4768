command-decks = Deine Stapel
command-decks-argument = Ein Stapel

decks-title = Deine Stapel
decks-none = Du hast noch keine Stapel. Schick mir eine Wortliste oder leg einen leeren Stapel an.
decks-open = Stapel öffnen
deck-progress = { $due } heute fällig · { $scheduled } begonnen · { $notStarted } neu
deck-notes =
    { $count ->
        [one] { $count } Notiz
       *[other] { $count } Notizen
    }
deck-empty = Dieser Stapel ist noch leer.
button-new-deck = Neuer Stapel
button-all-languages = Alle
button-add-cards = Neue Karten
button-notes = Notizen
button-deck-options = Optionen
button-export = Export
button-rename = Umbenennen
button-describe = Beschreiben
button-read-description = Beschreibung lesen
button-languages = Sprachen
button-delete-deck = Stapel löschen
button-leave-deck = Stapel entfernen
button-yes-delete = Ja, löschen
button-yes-remove = Ja, entfernen
deck-delete-ask =
    { $count ->
        [one] „{ $name }“ mit { $count } Notiz löschen? Das lässt sich nicht rückgängig machen.
       *[other] „{ $name }“ mit { $count } Notizen löschen? Das lässt sich nicht rückgängig machen.
    }
deck-leave-ask = „{ $name }“ aus deinen Stapeln entfernen? Dein Fortschritt bleibt, falls du zurückkommst.
deck-removed = „{ $name }“ ist nicht mehr bei deinen Stapeln.

directions-forward = Vorwärts
directions-reverse = Rückwärts
directions-both = Beides
directions-forward-about = Ich zeige die Vorderseite und frage nach der Rückseite.
directions-reverse-about = Ich zeige die Rückseite und frage nach der Vorderseite.
directions-both-about = Ich frage jede Notiz in beide Richtungen ab, an verschiedenen Tagen.
style-flip = Wenden
style-choice = Wählen
style-typed = Tippen
style-mixed = Mix
style-flip-about = Du wendest die Karte und bewertest dich selbst.
style-choice-about = Du wählst aus vier Antworten.
style-typed-about = Du tippst die Antwort ein.
style-mixed-about = Je besser du eine Karte kennst, desto schwerer werden die Fragen.

form-new-deck-title = Neuer Stapel
form-rename-title = Stapel umbenennen
form-describe-title = Stapel beschreiben
form-languages-title = Sprachen
field-deck-name = Name des Stapels
field-description = Beschreibung
field-frontLanguage = Sprache der Vorderseite
field-backLanguage = Sprache der Rückseite
field-language-hint = Ein Name wie Englisch oder ein Kürzel wie pt-BR
language-unknown = Die Sprache „{ $name }“ kenne ich nicht. Versuch ihren englischen Namen oder ein Kürzel wie pt-BR.

refused-no-such-deck = Du hast keinen Stapel namens „{ $name }“.
refused-not-your-deck = Das kann nur ändern, wem der Stapel gehört.
refused-deck-full = In einen Stapel passen bis zu { $limit } Notizen.
refused-too-many-notes = Du kannst insgesamt bis zu { $limit } Notizen haben. Lösch einen Stapel, um Platz zu schaffen.

deck-statuses = { $learned } gelernt · { $postponed } vertagt · Lernbremsen: { $leeches }
button-delete-several = Mehrere löschen
button-delete-ticked = Löschen · { $count }
decks-tick-ask = Hak die Stapel an, die weg sollen
decks-delete-ask = Diese Stapel mit insgesamt { $notes } { $notes ->
    [one] Notiz
   *[other] Notizen
} löschen? Das lässt sich nicht rückgängig machen.
decks-leave-ask = Diese aus deinen Stapeln entfernen? Dein Fortschritt darin bleibt.
decks-removed = Entfernte Stapel: { $count }.
