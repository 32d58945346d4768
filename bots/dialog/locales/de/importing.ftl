command-import = Aus einer Datei einen Stapel machen

import-title = Schick mir eine Wortliste
import-about = Häng jederzeit eine Datei bis { $limitMb } MB an. Du siehst die Karten, bevor etwas gespeichert wird.
import-formats =
    • Ein PDF oder eine Datei aus Word, Excel, PowerPoint oder LibreOffice
    • CSV oder reiner Text, auch aus Quizlet, Obsidian oder Logseq
    • Ein Anki-Paket samt Fortschritt
    • Ein Foto oder Scan einer Liste
    • Ein ZIP mit Bildern
import-paste = Für ein paar Wörter reicht { $command }.
button-open-draft = Weiter mit „{ $name }“

## While a file is read, and when it gives no cards

draft-reading = Ich lese …
draft-waiting = Gerade werden andere Dateien gelesen. Deine ist in der Warteschlange, und ich zeige sie hier, sobald sie fertig ist.
unread-empty = Die Datei ist leer. Prüf, ob sie gespeichert wurde, und schick sie noch einmal.
unread-locked = Die Datei ist mit einem Passwort geschützt. Schick mir eine Kopie ohne.
unread-damaged = Die Datei ist beschädigt oder unvollständig. Exportiere sie neu oder lade sie neu herunter und schick mir diese Kopie.
unread-unsupported = Solche Dateien kann ich nicht lesen. Schick die Liste als PDF, CSV, Text, xlsx, docx oder Anki-Paket.
unread-scanned = Das ist ein Scan oder Foto ohne Text darin. Ich kann versuchen, die Buchstaben zu erkennen (OCR).
unread-garbled = Der Text in diesem PDF ist unleserlich. Ich kann stattdessen versuchen, die Buchstaben auf den Seiten zu erkennen (OCR).
unread-illegible = Darin erkenne ich keine Liste. Versuch andere Sprachen oder ein schärferes Bild, direkt von oben aufgenommen.
unread-prose = Das ist Fließtext, keine Liste. Ich brauche Paare: zwei Spalten oder Zeilen wie „dog - Hund“.
unread-no-cards = In der Datei habe ich keine Karten gefunden. Jede braucht Vorder- und Rückseite: zwei Spalten oder Zeilen wie „dog - Hund“.
unread-teach = Stecken doch Karten darin, tipp auf „Stimmt nicht?“ und zeig mir eine oder zwei.
unread-no-meanings = Ich habe Wörter gefunden, aber keine Bedeutungen (insgesamt { $count }). Ich kann sie dir als CSV-Datei zum Ausfüllen schicken.
unread-no-such-pages = Das PDF endet mit Seite { $pageCount }. Wähl Seiten bis dahin.
unread-too-deep = Die Datei ist tiefer verschachtelt als mein Limit von { $limit } Ebenen. Speichere sie als reinen Text oder CSV und schick mir das.
unread-reader-failed = Entschuldige, beim Lesen der Datei bin ich gescheitert. Der Fehler liegt bei mir, nicht an der Datei. Versuch ein anderes Format oder nenn dem Betreiber dieses Bots die Referenz { $reference }.
unread-too-large = Die Datei ist größer als mein Limit von { $limitMb } MB. Teil sie auf oder exportiere sie ohne Medien.
unread-unpacks-too-large = Entpackt ist die Datei größer als mein Limit von { $limitMb } MB. Teil sie in kleinere auf.
unread-out-of-memory = Zum Lesen dieser Datei reichen meine { $limitMb } MB Arbeitsspeicher nicht. Teil sie in kleinere auf.
unread-too-many-pages = Das PDF hat mehr als { $limit } Seiten, das ist mein Limit. Wähl die Seiten mit der Liste.
unread-too-many-ocr-pages = Ich kann bis zu { $limit } gescannte Seiten auf einmal erkennen. Wähl, welche.
unread-too-many-notes = Die Datei hat mehr als die { $limit } Notizen, die in einen Stapel passen. Schick sie in Teilen.
unread-too-slow = Das Lesen hat länger gedauert als mein Limit von { $limitSeconds } Sekunden. Schick die Datei in Teilen oder als CSV.
unread-ocr-language-missing = Mir fehlen die Daten, um „{ $language }“ zu erkennen. Der Betreiber dieses Bots kann sie installieren.
unread-unavailable = Ich konnte die Datei nicht herunterladen; vielleicht wurde sie gelöscht. Schick sie bitte noch einmal.
unread-failed = Beim Lesen der Datei ist bei mir etwas schiefgegangen. Nichts wurde gespeichert. Versuch es bitte noch einmal.
button-ocr = Text erkennen
button-read-again = Neuer Versuch
ocr-ask = Welche Sprachen kommen vor? Hak bis zu { $limit } an.
button-run-ocr = Lesen
ocr-data-missing = Mir fehlen die OCR-Daten für { $names }. Der Betreiber dieses Bots kann sie installieren.
button-list-words = CSV zum Ausfüllen
words-listed = Hier sind deine Wörter. Schreib jede Bedeutung in die Spalte „Back“ und schick mir die Datei zurück. Wörter ohne Bedeutung lasse ich weg.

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
button-duplicates = Duplikate
button-draft-options = Optionen
button-discard = Verwerfen
button-back-to-draft = Zum Entwurf
draft-discarded = Verworfen. Nichts wurde gespeichert.
draft-sheets-left-out = Weggelassene Blätter: { $names }
draft-pages = Gewählte Seiten: { $pages }
draft-taught = Nach Beispiel gelesen: { $text }
button-not-right = Stimmt nicht?
button-save-anyway = Trotzdem speichern

## What looks wrong with a reading

warning-repeated-side = Auf einer Seite stehen immer wieder dieselben paar Werte.
warning-mixed-side = Eine Seite wechselt von Karte zu Karte die Schrift oder die Länge.
warning-cut-sides = Einige Karten scheinen mitten im Satz abgeschnitten.
warning-merged-cards = In einigen Karten scheinen weitere Karten zu stecken.
warning-numbering-gaps = Die Nummern der Liste springen, es könnten also Karten fehlen.
warning-text-left-over = Ein großer Teil des Textes steht auf keiner Karte.
warning-uneven-parts = Einige Seiten oder Blätter ergaben viel weniger Karten als die anderen.
warning-not-cards = Das sieht eher nach Inhaltsverzeichnis, Register oder Fließtext aus als nach Karten.
warning-ambiguous = Das lässt sich auf mehrere Arten lesen, und vielleicht habe ich die falsche gewählt.
warning-unsure-letters = Das sind vielleicht nicht die Buchstaben, die auf der Seite stehen.
warning-sample = Zum Beispiel: „{ $text }“
page-tinted = Seite { $page }, wie ich sie lese: Vorderseiten blau, Rückseiten orange.
page-tinted-swapped = Seite { $page }, wie ich sie lese: Vorderseiten orange, Rückseiten blau.
page-plain = Das ist Seite { $page }.
page-drawing = Ein Bild der Seite kommt gleich …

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
