command-assistant = Was der KI-Assistent kann, und sein Schalter
command-generate = Die KI Karten zu einem Thema schreiben lassen
command-generate-argument = Etwa „A2: 30 Verben der Bewegung“ oder ein Text, aus dem Karten werden

assistant-title = ✨ Assistent
assistant-first-use = ✨ Hier hilft ein KI-Modell
assistant-what-is-sent = Das Modell bekommt, worum es gerade geht: Karte, Thema, Text, Foto oder Aufnahme, manchmal auch einige deiner Wörter und Schlagwörter. Nie deinen Namen, deine ID oder diesen Chat. Aus Fotos entferne ich vorher den Ort.
assistant-is-off = Er ist aus, also geht nichts von dir an das Modell. Hinweise gibt es trotzdem.
assistant-does-hints = Hinweise, die auf die Sprünge helfen, und Tipps nach einer Antwort.
assistant-does-cards = Karten zu einem Thema oder Text. Sende { $command } und ein Wort, und er schlägt den Rest vor.
assistant-does-photos = Schick ein Foto und lerne, wie die Dinge darauf heißen.
assistant-does-voice = Antworte per Sprachnachricht, statt zu tippen.
assistant-usage = Anfragen heute: { $used } von { $limit }
assistant-may-err = Von einer KI geschrieben, kann also falsch sein.
assistant-writing = Ich schreibe Karten …
button-assistant = ✨ Assistent
button-assistant-on = KI einschalten
button-assistant-off = KI ausschalten
field-ai-frontLanguage = Sprache, die du lernst
field-ai-backLanguage = Sprache der Bedeutungen

## In a round

nudge-coming = Ich überlege mir einen Hinweis …
button-tips = ✨ Tipps
button-tips-last = ✨ Tipps zur letzten Karte
button-more-tips = Mehr Tipps
button-keep-tip = Auf die Karte
tips-ask = Was würde dir helfen?
tip-mistake = Mein Fehler
tip-example = Ein Beispiel
tip-mnemonic = Eselsbrücke
tip-grammar = Genus, Plural
tip-coming = Ich denke nach …
tip-too-late = Diese Karte ist nicht mehr offen.
tip-kept = Steht jetzt auf der Karte.
tip-labelled = { $label }: { $text }
tip-field-example = Beispiel
tip-field-mnemonic = Eselsbrücke
tip-field-article = Artikel
tip-field-plural = Plural
tip-field-remark = Anmerkung
voice-listening = Ich höre zu …
voice-heard = Verstanden habe ich: „{ $text }“
voice-type-instead = Schreib deine Antwort bitte stattdessen.

## Cards from a topic, a deck, a text or a word

button-generate = Karten per KI
button-edit-order = Thema und Anzahl
button-place-order = Schreib sie
order-title = Karten mit KI schreiben
order-topic = Thema: { $topic }
order-needs-topic = Worum soll es auf den Karten gehen?
order-needs-language = Welche Sprache lernst du? Tipp auf „Thema und Anzahl“.
order-size =
    { $count ->
        [one] { $count } Karte auf Niveau { $level }
       *[other] { $count } Karten auf Niveau { $level }
    }
order-shortcut = Oder alles auf einmal:
order-example = A2: 30 Verben der Bewegung auf Spanisch
order-level-unknown = Das Niveau muss A1, A2, B1, B2, C1 oder C2 sein.
order-kind-any = Gemischt
order-kind-nouns = Nomen
order-kind-verbs = Verben
order-kind-phrases = Wendungen
order-kind-rules = Grammatik
order-examples = Stil der Beispiele
order-examples-everyday = Alltagsbeispiele
order-examples-formal = Förmliche Beispiele
order-examples-funny = Lustige Beispiele
order-examples-none = Keine Beispiele
field-topic = Thema
field-card-count = Anzahl der Karten

button-enrich = ✨ Ergänzen
enrich-ask = In welchem Stapel soll ich fehlende Beispiele, Lautschrift und Artikel ergänzen?
button-pick-cards = ✨ KI wählt Karten
button-ai-try = ✨ KI versuchen lassen
button-ai-meanings = ✨ KI ergänzt sie
assistant-looking = Die KI sieht sich deine Liste an …
picking-ask = Ich schicke diesen Text an das KI-Modell, und du prüfst die Karten, bevor sie gespeichert werden. Was soll es heraussuchen?
button-pick-vocabulary = Vokabeln
button-pick-questions = Fragen
proposal-coming = Finde ich vor dir eine Bedeutung, schlage ich sie hier vor.
button-save-proposal = Karte speichern

written-from-topic = Von einer KI geschrieben, schau also kurz drüber.
written-from-deck = Die neuen Details stammen von einer KI, schau also kurz drüber.
written-from-text = Von einer KI ausgesucht, schau also kurz drüber.
written-from-words = Die Bedeutungen stammen von einer KI, schau also kurz drüber.
written-from-pages = Von einer KI von den Seiten abgelesen, schau also kurz drüber.
written-part-of-words = Das sind die ersten { $percent } % deiner neuen Wörter. Speichere sie und schick die Liste für mehr noch einmal.
written-part-of-pages = Sie stammen aus den ersten { $percent } % der Seiten. Schick die Datei für mehr noch einmal und wähl die nächsten Seiten.
written-part-of-text = Sie stammen aus den ersten { $percent } % des Textes.
written-part-of-deck = Das sind die ersten { $percent } % der Karten, denen etwas fehlt. Frag noch einmal für mehr.
written-part-of-topic = Das sind { $percent } % der gewünschten Karten.
doubt-unsure-model = Hier könnte sich die KI irren.
left-out-not-in-text = steht nicht im Text
left-out-already-known = hast du schon
left-out-artefact = von der KI verstümmelt

## Photos

photo-deck-name = Wörter aus Fotos
photo-looking = Ich sehe mir das Foto an …
photo-ask = Was soll ich damit machen?
button-photo-list = Als Wortliste lesen
button-photo-things = ✨ Dinge darauf benennen
button-photo-code = Wecker öffnen
scene-title = 📷 Auf deinem Foto
scene-unsure = Bei den markierten bin ich nicht sicher.
scene-about = Tipp auf eine Nummer, um ein Wort wegzulassen, oder auf ein Thema, um ihm Wörter zuzuordnen.
topic-ask = Welche Wörter gehören zu diesem Thema?
button-apply-to-all = Für alle
button-save-things =
    { $count ->
        [one] { $count } Wort speichern
       *[other] { $count } Wörter speichern
    }

## When it cannot help

refused-no-model = Dafür braucht es ein KI-Modell. Der Betreiber dieses Bots kann OPENAI_API_KEY oder OPENAI_BASE_URL setzen.
refused-assistant-off = Du hast den Assistenten ausgeschaltet. Mit dem Befehl „assistant“ schaltest du ihn wieder ein.
refused-assistant-off-in-group = „{ $name }“ hat den Assistenten für die Chats und Stapel der Gruppe ausgeschaltet.
refused-assistant-limit = Dein Limit an KI-Anfragen ({ $limit }) ist für heute erreicht. Morgen gibt es neue.
refused-assistant-budget = Das KI-Budget dieses Bots ist vorerst aufgebraucht. Versuch es bitte später wieder.
refused-assistant-share = Dein Anteil am KI-Budget dieses Bots ist vorerst aufgebraucht. Versuch es bitte später wieder.
refused-assistant-at-work = Ich schreibe noch an deinen letzten Karten. Einen Moment!
refused-model-unable = Das kann das KI-Modell dieses Bots nicht.
refused-model-busy = Das KI-Modell ist ausgelastet. Versuch es bitte in einer Minute wieder; diese Anfrage zählt nicht.
refused-model-slow = Das KI-Modell hat zu lange gebraucht. Diese Anfrage zählt nicht.
refused-model-failed = Das KI-Modell hat mir nicht geantwortet. Diese Anfrage zählt nicht.
refused-model-garbled = Die Antwort des KI-Modells ergab keinen Sinn. Diese Anfrage zählt nicht.
refused-model-cut-off = Das ist mehr, als das KI-Modell auf einmal schafft. Versuch etwas Kürzeres; diese Anfrage zählt nicht.
refused-model-declined = Dabei will das KI-Modell nicht helfen. Diese Anfrage zählt nicht.
refused-model-found-nothing = Das KI-Modell hat keine Karten geliefert.
refused-order-too-large = Ich kann bis zu { $limit } Karten auf einmal schreiben.
refused-nothing-to-enrich = In diesem Stapel fehlt nichts, was ich ergänzen könnte.
refused-no-deck-to-enrich = Du hast noch keinen eigenen Stapel mit Karten.
refused-no-text-found = Aus dieser Datei bekomme ich keinen Text heraus.
refused-model-found-no-examples = Das KI-Modell hat keine Karten gefunden, die wirklich in deiner Liste stehen.
refused-words-all-known = Zu all diesen Wörtern hast du schon Karten.
refused-pages-undrawn = Ich konnte keine Bilder dieser Seiten machen.
refused-nothing-heard = Ich habe kein Wort verstanden. Versuch es noch einmal oder schreib es.
refused-answer-too-late = Die Frage war schon beantwortet, bevor ich dich gehört hatte.
refused-voice-unasked = Eine Sprachnachricht gilt als Antwort auf eine Frage zum Eintippen, und gerade ist keine offen.
refused-photo-of-word-list = Das sieht nach einer Wortliste aus.
refused-photo-of-code = Das sieht nach einem QR- oder Strichcode aus, aber kein Wecker wartet darauf.
refused-photo-of-unclear = Ich erkenne nicht, ob das eine Szene, eine Wortliste oder ein Weckercode ist.
refused-photo-empty = Auf dem Foto erkenne ich keine Dinge.
refused-photo-unreadable = Ich konnte das Foto nicht öffnen.
refused-photo-needs-language = Ich kann eine Wortliste von einem Foto lesen oder die Dinge darauf in einer Sprache deiner Wahl benennen.
