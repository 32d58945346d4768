command-import = Aus einer Datei einen Stapel machen

import-title = Schick mir eine Wortliste
import-about = Häng jederzeit eine Datei bis { $limitMb } MB an. Du siehst die Karten, bevor etwas gespeichert wird.
import-formats =
    • Eine PDF-, Word- oder Excel-Datei
    • CSV oder reiner Text, auch aus Quizlet
    • Ein Anki-Paket samt Fortschritt
    • Ein Foto oder Scan einer Liste
    • Ein ZIP mit Bildern
import-paste = Für ein paar Wörter reicht { $command }.
button-open-draft = Weiter mit „{ $name }“

## While a file is read, and when it gives no cards

draft-reading = Ich lese …
unread-empty = Die Datei ist leer. Prüf, ob sie gespeichert wurde, und schick sie noch einmal.
unread-locked = Die Datei ist mit einem Passwort geschützt. Schick mir eine Kopie ohne.
unread-damaged = Die Datei ist beschädigt oder unvollständig. Exportiere sie neu oder lade sie neu herunter und schick mir diese Kopie.
unread-unsupported = Solche Dateien kann ich nicht lesen. Schick die Liste als PDF, CSV, Text, xlsx, docx oder Anki-Paket.
unread-scanned = Das ist ein Scan oder Foto ohne Text darin. Ich kann versuchen, die Buchstaben zu erkennen (OCR).
unread-garbled = Der Text in diesem PDF ist unleserlich. Ich kann stattdessen versuchen, die Buchstaben auf den Seiten zu erkennen (OCR).
unread-illegible = Darin erkenne ich keine Liste. Versuch andere Sprachen oder ein schärferes Bild, direkt von oben aufgenommen.
unread-prose = Das ist Fließtext, keine Liste. Ich brauche Paare: zwei Spalten oder Zeilen wie „dog - Hund“.
unread-no-cards = In der Datei habe ich keine Karten gefunden. Jede braucht Vorder- und Rückseite: zwei Spalten oder Zeilen wie „dog - Hund“.
unread-too-large = Die Datei ist größer als mein Limit von { $limitMb } MB. Teil sie auf oder exportiere sie ohne Medien.
unread-unpacks-too-large = Entpackt ist die Datei größer als mein Limit von { $limitMb } MB. Teil sie in kleinere auf.
unread-out-of-memory = Zum Lesen dieser Datei reichen meine { $limitMb } MB Arbeitsspeicher nicht. Teil sie in kleinere auf.
unread-too-many-pages = Das PDF hat mehr als { $limit } Seiten, das ist mein Limit. Schick nur die Seiten mit der Liste.
unread-too-many-ocr-pages = Ich kann bis zu { $limit } gescannte Seiten auf einmal erkennen. Schick den Scan in Teilen.
unread-too-many-notes = Die Datei hat mehr als die { $limit } Notizen, die in einen Stapel passen. Schick sie in Teilen.
unread-too-slow = Das Lesen hat länger gedauert als mein Limit von { $limitSeconds } Sekunden. Schick die Datei in Teilen oder als CSV.
unread-ocr-language-missing = Mir fehlen die Daten, um „{ $language }“ zu erkennen. Der Betreiber dieses Bots kann sie installieren.
unread-unavailable = Ich konnte die Datei nicht herunterladen; vielleicht wurde sie gelöscht. Schick sie bitte noch einmal.
unread-failed = Beim Lesen der Datei ist bei mir etwas schiefgegangen. Nichts wurde gespeichert. Versuch es bitte noch einmal.
button-ocr = Text erkennen
button-read-again = Neuer Versuch
ocr-ask = Welche Sprachen kommen vor? Hak bis zu { $limit } an.
button-run-ocr = Lesen

## The preview

draft-new-deck =
    { $count ->
        [one] Ein neuer Stapel mit { $count } Notiz
       *[other] Ein neuer Stapel mit { $count } Notizen
    }
draft-for-deck =
    { $count ->
        [one] { $count } Notiz für diesen Stapel
       *[other] { $count } Notizen für diesen Stapel
    }
draft-more = … und { $count } weitere
draft-doubtful =
    { $count ->
        [one] { $count } Zeile ist einen Blick wert und steht oben.
       *[other] { $count } Zeilen sind einen Blick wert und stehen oben.
    }
draft-left-out =
    { $count ->
        [one] { $count } Zeile ist weggelassen.
       *[other] { $count } Zeilen sind weggelassen.
    }
draft-ambiguous = Sieht falsch aus? Das lässt sich auch anders lesen.
draft-reviews =
    { $count ->
        [one] { $count } frühere Wiederholung kommt mit.
       *[other] { $count } frühere Wiederholungen kommen mit.
    }
draft-duplicates-update = Schon im Stapel: { $count }. Davon zu ersetzen: { $changed }. Dein Fortschritt bleibt.
draft-duplicates-merge = Schon im Stapel: { $count }. Davon zu vereinen: { $changed }. Dein Fortschritt bleibt.
draft-duplicates-skip = Schon im Stapel und darum ausgelassen: { $count }.
draft-duplicates-keep = Schon im Stapel und trotzdem noch einmal dabei: { $count }.
button-save-draft = Speichern
button-check-rows = Zeilen prüfen
button-left-out = Weggelassen
button-other-readings = Andere Lesarten
button-duplicates = Duplikate
button-draft-options = Optionen
button-discard = Verwerfen
button-back-to-draft = Zum Entwurf
draft-discarded = Verworfen. Nichts wurde gespeichert.

## Saving and undoing

draft-saving = Ich speichere …
draft-undoing = Ich nehme den Import zurück …
draft-step-failed = Bei mir ist etwas schiefgegangen, geändert wurde nichts. Versuch es bitte noch einmal.
saved-added =
    { $count ->
        [one] { $count } neue Notiz gespeichert.
       *[other] { $count } neue Notizen gespeichert.
    }
saved-changed =
    { $count ->
        [one] { $count } Notiz aktualisiert. Dein Fortschritt bleibt.
       *[other] { $count } Notizen aktualisiert. Dein Fortschritt bleibt.
    }
saved-known =
    { $count ->
        [one] { $count } Notiz war schon da.
       *[other] { $count } Notizen waren schon da.
    }
saved-reviews =
    { $count ->
        [one] Dein Lernplan baut auf { $count } früheren Wiederholung auf.
       *[other] Dein Lernplan baut auf { $count } früheren Wiederholungen auf.
    }
button-open-deck = Stapel öffnen
button-undo-import = Rückgängig
button-yes-undo = Ja, rückgängig
draft-undo-ask = Diesen Import rückgängig machen? Die neuen Notizen verschwinden samt deinem Fortschritt, die geänderten werden wie vorher.
draft-undone = Der Import ist rückgängig gemacht.

refused-draft-empty = Alle Zeilen sind weggelassen, also gibt es nichts zu speichern.
refused-draft-closed =
    { $state ->
        [saved] Dieser Entwurf ist schon gespeichert. Seine Notizen kannst du im Stapel bearbeiten.
        [discarded] Dieser Entwurf wurde verworfen.
       *[other] Dieser Entwurf lässt sich gerade nicht ändern.
    }
refused-too-many-imports = Ich kann bis zu { $limit } Dateien am Tag für dich lesen. Schick den Rest bitte morgen.
