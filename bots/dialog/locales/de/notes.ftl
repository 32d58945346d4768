notes-open =
    { $count ->
        [one] { $count } Notiz. Tipp auf ihre Nummer, um sie zu öffnen.
       *[other] { $count } Notizen. Tipp auf eine Nummer, um die Notiz zu öffnen.
    }
button-edit = Bearbeiten
button-details = Details
button-delete = Löschen
button-mnemonic = Eselsbrücke
button-note-media = Bild oder Ton
button-organise = Ordnen
button-original-wording = Originaltext
note-reworded = In deinem Wortlaut

form-note-title = Notiz bearbeiten
form-own-wording-title = Dein eigener Wortlaut
form-details-title = Details
field-front = Vorderseite
field-front-hint = Für eine Lücke schreib: The {"{{"}c1::dog{"}}"} barks. Jede Nummer (c1, c2) ergibt eine Karte.
field-back = Rückseite
field-example = Beispiel
field-example-hint = Für Grammatik: Regel vorn, Erklärung hinten, hier Beispiele mit {"{{"}c1::Lücken{"}}"}, eins pro Zeile.
field-transcription = Lautschrift
field-partOfSpeech = Wortart
field-plural = Plural
field-level = Niveau
field-remark = Anmerkung
field-wrongOptions = Falsche Antworten
field-wrongOptions-hint = Für Auswahlfragen, eine pro Zeile
form-mnemonic-title = Deine Eselsbrücke
field-mnemonic = Eselsbrücke
field-mnemonic-hint = Alles, was dir beim Merken hilft. Nur du siehst es, zusammen mit der Antwort.

refused-field-too-long = In ein Feld passen höchstens { $limit } Zeichen.
refused-note-needs-both-sides = Eine Notiz braucht eine Vorder- und eine Rückseite.
