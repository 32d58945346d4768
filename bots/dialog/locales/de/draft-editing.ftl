## Rows

rows-kept-title =
    { $count ->
        [one] { $count } Zeile
       *[other] { $count } Zeilen
    }
rows-left-out-title =
    { $count ->
        [one] { $count } Zeile weggelassen
       *[other] { $count } Zeilen weggelassen
    }
rows-kept-about = Tipp auf eine Nummer, um die Zeile zu bearbeiten oder wegzulassen.
rows-left-out-about = Tipp auf eine Nummer, um aus der Zeile eine Karte zu machen.
rows-unlisted = Auch weggelassen, aber zu viele für die Liste: { $count }.
row-title = Zeile { $number }
row-next = Danach: { $text }
row-left-out = Weggelassen: { $reason }.
row-dropped = Zeile { $number } ist weggelassen.
row-restored = Zeile { $number } ist jetzt im Entwurf.
rows-dropped =
    { $count ->
        [one] { $count } Zeile ist weggelassen.
       *[other] { $count } Zeilen sind weggelassen.
    }
rows-tagged =
    { $count ->
        [one] { $count } Zeile hat jetzt das Schlagwort.
       *[other] { $count } Zeilen haben jetzt das Schlagwort.
    }
rows-unknown = Diese Zeilen finde ich nicht. Nenn ihre Nummern, etwa 3-10 oder 1, 4, 7.
button-drop-row = Weglassen
button-merge-rows = Nächste anhängen
button-restore-row = Zurückholen
button-rescue-row = Zur Karte machen
button-drop-range = Zeilen weglassen
button-tag-range = Verschlagworten
field-rows = Zeilennummern
field-rows-hint = Etwa 3-10 oder 1, 4, 7

doubt-unusual-length = Diese Zeile ist viel länger als die anderen.
doubt-unusual-script = Diese Zeile hat eine andere Schrift als die anderen.
doubt-unsure-split = Ich bin nicht sicher, wo die Vorderseite endet.
doubt-unsure-letters = Vielleicht habe ich Buchstaben falsch gelesen.
doubt-same-sides = Beide Seiten sind gleich.

left-out-heading = eine Überschrift
left-out-page-furniture = eine Kopf- oder Fußzeile
left-out-comment = ein Kommentar
left-out-one-side = nur eine Seite
left-out-not-a-pair = kein Paar
left-out-duplicate = wiederholt eine andere Zeile
left-out-too-long = zu lang
left-out-missing-media = Bild oder Ton fehlt
left-out-unsupported-media = Medien, die ich nicht zeigen kann
left-out-not-for-chat = lässt sich im Chat nicht abfragen
left-out-scanned = eine gescannte Seite ohne lesbaren Text
left-out-dropped = von dir gestrichen
left-out-merged = an die Zeile davor angehängt
left-out-replaced = fehlt in der zurückgeschickten Datei

## Options

draft-options-about = Gespeichert wird erst, wenn du zurückgehst und es sagst.
button-swap-sides = Seiten tauschen
button-columns = Spalten
button-choose-deck = In einen Stapel
button-edit-csv = Als CSV ändern
form-draft-name-title = Stapel benennen
draft-target-ask = In welchen Stapel sollen sie?
pick-a-deck = Stapel wählen

duplicates-title =
    { $count ->
        [one] { $count } Zeile ist schon im Stapel
       *[other] { $count } Zeilen sind schon im Stapel
    }
duplicate-known = Im Stapel: { $text }
duplicates-update = Ersetzen
duplicates-merge = Vereinen
duplicates-skip = Auslassen
duplicates-keep = Beide behalten
duplicates-update-about = „Ersetzen“ übernimmt den neuen Wortlaut. Dein Fortschritt bleibt.
duplicates-merge-about = „Vereinen“ führt die Bedeutungen zusammen. Dein Fortschritt bleibt.
duplicates-skip-about = „Auslassen“ lässt die Notiz im Stapel, wie sie ist.
duplicates-keep-about = „Beide behalten“ legt eine zweite Notiz an.

columns-about = Tipp auf eine Nummer und sag mir, was in der Spalte steht.
column-ask = Was steht in dieser Spalte?
role-front = Vorderseite
role-back = Rückseite
role-example = Beispiel
role-transcription = Lautschrift
role-article = Artikel
role-plural = Plural
role-partOfSpeech = Wortart
role-level = Niveau
role-remark = Anmerkung
role-tags = Schlagwörter
role-wrongOption = Falsche Antwort
role-ignored = Ungenutzt

readings-ask = Andere Lesarten:
reading-title =
    { $count ->
        [one] Lesart { $number } · { $count } Notiz
       *[other] Lesart { $number } · { $count } Notizen
    }
button-reading = Lesart { $number }
button-first-reading = Erste Lesart

## Reading by example

examples-ask = Tipp eine oder zwei deiner Karten so, wie sie sein sollen, jede in eine Zeile. Den Rest lese ich dann genauso:
examples-sample = Vorderseite - Rückseite
examples-long = Für die Mitte einer langen Seite reicht ...
examples-none = Diese Datei legt ihre Karten selbst fest. Du kannst hier die Seiten tauschen oder zurückgehen und Zeilen bearbeiten.
button-type-examples = Karten tippen
form-examples-title = So sollen sie sein
field-examples = Eine oder zwei Karten
field-examples-hint = Vorderseite - Rückseite, eine je Zeile. Für die Mitte einer langen Seite reicht ...
refused-too-many-examples = Zwei Karten reichen. Schreib jede in eine Zeile, mit ... für die Mitte einer langen Seite.
refused-example-one-side = Ich erkenne nicht, wo in „{ $text }“ die Vorderseite endet. Setz einen Strich zwischen die beiden Seiten.
refused-example-not-found = „{ $text }“ finde ich in deiner Liste nicht. Schreib es genau so ab, wie es dort steht, oder nimm eine andere Karte.
refused-example-not-learned = Die Karte „{ $text }“ bekomme ich aus deiner Liste nicht heraus. Prüf sie oder nimm eine andere. Enthalten die Seiten Striche, trenn sie mit |.
draft-unchanged = Dein Entwurf ist unverändert.
draft-edits-kept = Zeilen, die so bleiben, wie du sie bearbeitet hast: { $count }.
row-to-all = Geändert. Sind andere Zeilen genauso falsch, kann ich alle so lesen wie diese.
button-do-to-all = Für alle so

## Pages and sheets

button-pages = Seiten wählen
button-type-pages = Seiten eingeben
button-all-pages = Alle Seiten
field-pages = Seitenzahlen
field-pages-hint = Etwa 180-190 oder 3, 7-9
pages-count = Seiten in diesem PDF: { $count }
pages-ask = Auf welchen Seiten steht die Liste? Tipp die Nummern, wie ein PDF-Programm sie zählt, etwa 180-190.
pages-or-section-ask = Wo steht die Liste? Wähl einen Abschnitt oder tipp Seitenzahlen, wie ein PDF-Programm sie zählt, etwa 180-190.
pages-sections = Abschnitt wählen
pages-unknown = Das sind keine Seitenzahlen. Gib sie so an: 180-190 oder 3, 7-9.
button-sheets = Blätter
button-read-sheets = Diese lesen
sheets-about = Tipp auf eine Nummer, um das Blatt an- oder abzuwählen.
