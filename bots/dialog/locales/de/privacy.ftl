command-privacy = Deine Daten ansehen, herunterladen oder löschen

privacy-title = Deine Daten
privacy-kept = Das speichere ich:
privacy-kept-account = Deinen Namen und deine ID auf jeder verknüpften Plattform, deine Sprache, Zeitzone und Einstellungen
privacy-kept-decks = Deine Stapel und Entwürfe samt Bildern und Ton
privacy-kept-progress = Deine Antworten, Fortschritte, Punkte und Erinnerungen
privacy-kept-groups = Deine Gruppen. Mitglieder sehen deinen Namen und deine Wochen-XP; die Leitung sieht deine Ergebnisse nur mit deiner Zustimmung
privacy-kept-social = Deine Freunde, Blockierungen, Likes, Kommentare und Beiträge und die Stapel, die du teilst. Aus Fotos entferne ich den Ort
privacy-kept-reports = Meldungen von dir oder über dich und was die Moderation entschieden hat
privacy-kept-chat = Deine Nachrichten im lokalen Chat, falls du ihn nutzt
privacy-where = Die Daten liegen beim Betreiber dieses Bots. Gelöschte Karten verschwinden nach { $days } Tagen endgültig, alte Runden nach { $roundDays }.
privacy-speech = Wörter, die ich vorlese, bleiben bis zu { $days } Tage in einem Zwischenspeicher, den alle teilen. Von wem sie stammen, steht dort nicht.
privacy-assistant = Nutzt du den Assistenten, geht die jeweilige Karte, der Text, das Foto oder die Aufnahme an das KI-Modell dieses Bots, nie mit deinem Namen. Seine Antworten behalte ich einen Monat.
privacy-counted = Du zählst in Summen mit, etwa bei den aktiven Lernenden. Nur der Betreiber sieht sie, und sie verlassen diesen Bot nie.
privacy-not-counted = Du zählst in den Nutzungszahlen dieses Bots nicht mit.
button-count-out = Nicht mitzählen
button-count-in = Mitzählen
button-privacy = Datenschutz
button-send-data = Daten anfordern
button-erase = Konto löschen

data-packing = Ich packe deine Daten. Sie kommen als ZIP-Datei in unseren Privatchat.
data-packed =
    { $parts ->
        [1] Hier ist alles, was ich über dich speichere.
       *[other] Alles, was ich über dich speichere, Teil { $part } von { $parts }.
    }
data-not-packed = Ich konnte deine Daten nicht packen. Nichts geht verloren; versuch es bitte später wieder.

erase-title = Dein Konto löschen?
erase-effect = Deine Stapel, Bilder, Beiträge, Kommentare, Fortschritte und Einstellungen sind dann für immer weg. Das lässt sich nicht rückgängig machen.
erase-accounts = Das gilt für all deine verknüpften Konten ({ $count }).
erase-followed = Wer einem deiner Stapel folgt, behält ihn, ohne deinen Namen.
erase-sanctions = Wurdest du gesperrt, ausgeschlossen oder blockiert, bleibt das bestehen, und damit auch deine ID auf jeder Plattform.
button-erase-confirm = Ja, löschen
button-erase-cancel = Konto behalten
erased-title = Dein Konto ist gelöscht
erased = Danke, dass du mit mir gelernt hast. Wenn du wieder schreibst, fangen wir neu an.

refused-data-just-sent = Du hast deine Daten gerade erst angefordert. Ich kann sie alle { $minutes } Minuten einmal schicken.
button-privacy-where = Wohin sie gehen
