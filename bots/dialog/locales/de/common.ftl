## Buttons that many screens share

button-home = Start
button-back = ‹ Zurück
button-no = Nein, zurück
button-help = Hilfe
button-continue = Weiter
button-open-private = Privatchat öffnen
page-previous = ‹ Vorige
page-next = Nächste ›
page-of = Seite { $page } von { $pages }
on = an
off = aus

## Forms

form-submit = Fertig
form-cancel = Abbrechen
form-keep = So lassen
form-clear = Leeren
form-skip = Auslassen
form-now = Bisher:
form-type-below = Schreib deine Antwort unten.
form-try-again = Neuer Versuch
form-needed = „{ $field }“ darf nicht leer sein.
form-too-long = In „{ $field }“ passen höchstens { $limit } Zeichen.
form-too-slow = Das Öffnen hat zu lange gedauert. Tipp bitte noch einmal auf den Button.
form-whole-number = „{ $field }“ muss eine ganze Zahl von { $min } bis { $max } sein.
file-not-sent = Diese Datei konnte ich nicht senden:
file-option = Eine Wortliste: PDF, Tabelle, Text, Anki-Paket oder Foto

## When something cannot be done

fault = Bei mir ist etwas schiefgegangen, geändert wurde nichts. Versuch es bitte noch einmal. Passiert es öfter, nenn dem Betreiber dieses Bots die Kennung { $reference }.
fault-reference = Kennung für den Betreiber dieses Bots: { $reference }
unavailable = Ich erreiche meine Datenbank gerade nicht. Nichts geht verloren; versuch es bitte in einer Minute wieder.
too-fast = Das ging mir zu schnell, also habe ich es ausgelassen. Versuch es bitte gleich noch einmal.
unknown-command = Den Befehl „{ $name }“ kenne ich nicht.
not-understood = Damit kann ich nichts anfangen. Schick mir für eine neue Karte ein Paar wie „dog - Hund“ oder eine Wortliste als Datei.
anonymous-sender = Du schreibst im Namen der Gruppe, darum weiß ich nicht, wer du bist. Tipp auf den Button, um als du selbst weiterzumachen.
refused-not-found = Das gibt es nicht mehr, oder es gehört dir nicht.
refused-private-only = Das ist persönlich, also machen wir es in unserem Privatchat.
refused-suspended = Dein Konto ist gesperrt.
install-expired = Dieser Link ist abgelaufen oder wurde in einem anderen Browser geöffnet.
install-not-done = Deckhand wurde nicht installiert.
install-one-workspace = Deckhand lässt sich nur in einem Workspace auf einmal installieren.
install-again = Für einen neuen Versuch öffne

## Lengths of time, kept short for buttons

span-seconds = { $count } Sek.
span-minutes = { $count } Min.
span-hours = { $count } Std.
span-days = { $count } Tg.
span-months = { $count } Mon.
span-years = { $count } J.

## Moments

when-now = jetzt
when-minutes =
    { $count ->
        [one] in { $count } Minute
       *[other] in { $count } Minuten
    }
when-hours =
    { $count ->
        [one] in { $count } Stunde
       *[other] in { $count } Stunden
    }
when-tomorrow = morgen
when-days = in { $count } Tagen
when-date = am { $date }

button-home-groups = Gruppen
button-home-feed = Feed
