## In a chat

result-in-private = Das Ergebnis kommt in unseren privaten Chat.
group-ask-admins = Frag zum Beispiel { $names }.
greeting-title = 👋 Hallo, ich bin Deckhand
greeting-body = Ich mache aus einem PDF oder einer Wortliste Karteikarten, die dieser Chat gemeinsam lernt. Ein Admin richtet das ein: die Art der Gruppe wählen, eine Datei schicken, eine Zeit wählen.
greeting-connect = Um eine Gruppe zu verbinden, die du schon leitest, schick { $command }.
greeting-begun = { $name } wird gerade eingerichtet. Der Knopf zum Beitreten erscheint dann hier.
greeting-done = Dieser Chat lernt gemeinsam als { $name }. Mit { $command } siehst du die Gruppe und kannst beitreten.
setup-about-friends = Freunde: eine Lernzeit, eine Wochentabelle, Meilensteine und Münzen.
setup-about-class = Klasse: Die Lehrkraft stellt Aufgaben und sieht den Fortschritt derer, die zustimmen.
setup-about-workplace = Arbeit: ein kurzer Drill, ohne Münzen, Meilensteine und Rangliste.
setup-button-preset = Einrichten: { $preset }
setup-button-continue = Weiter einrichten
setup-in-private = Die Einrichtung geht in unserem privaten Chat weiter.
setup-drill-kept = Dieser Chat hat noch keine Lerngruppe. Richte eine ein, dann bekommt sie diesen Plan:
setup-file-taken = Ich lese die Datei. Der Entwurf kommt in unseren privaten Chat, wo du die Karten prüfen und speichern kannst.
setup-file-for-chat = Um es mit diesem Chat zu lernen, wähl die Art der Gruppe:
setup-button-draft = Entwurf öffnen

## The owner's choices

setup-new-title = Für wen ist die Gruppe?
setup-title = { $name } · Einrichtung
setup-deck-chosen = Karten: { $name }
setup-deck-send = Karten: Schick mir eine Datei (PDF, Anki, Tabelle oder Wortliste) oder wähl einen Stapel.
setup-deck-send-private = Karten: Schick mir im privaten Chat eine Datei (PDF, Anki, Tabelle oder Wortliste) oder wähl einen Stapel.
setup-deck-send-command = Karten: Häng hier eine Datei (PDF, Anki, Tabelle oder Wortliste) an { $command } an oder wähl einen Stapel.
setup-schedule-ask = Zeitplan: Wann soll ich alle rufen?
setup-schedule-type = Tipp auf eine Zeit oder schreib eine, etwa „Mo, Mi 17:30“.
setup-schedule-bad = „{ $text }“ verstehe ich nicht als Tage und Uhrzeit. Versuch es etwa mit „Mo, Mi 17:30“.
setup-field-when = Tage und Uhrzeit
setup-field-when-hint = Zum Beispiel: Mo, Mi 17:30
setup-zone-ask = Zeitzone: Wo ist die Gruppe? Bei jedem Ort steht seine aktuelle Uhrzeit.
setup-zone-type = Oder schreib deine Stadt.
setup-button-other-place = Anderer Ort
setup-button-other-deck = Anderer Stapel
setup-button-other-schedule = Anderer Zeitplan
setup-button-no-schedule = Kein Zeitplan
setup-button-start = Gruppe starten
setup-card-posted = Der Knopf zum Beitreten steht im Chat. Die Karten können jetzt oder später folgen.
setup-more-places = Weitere Orte

## A draft for the group

setup-button-save = Speichern für { $name }
setup-button-save-as = Speichern für: { $preset }
setup-button-save-own = Nur für mich speichern
setup-offer = Mit { $name } lernen? Alle Mitglieder bekommen den Stapel samt Änderungen.
setup-button-offer = Mit { $name } lernen
