command-language = Die Sprache wählen, in der ich schreibe
command-language-argument = Eine Sprache, etwa Englisch

button-language = 🌐 Sprache
language-setting = Sprache: { $language }
language-title = 🌐 Sprache
language-body = Ich schreibe dir auf Deutsch. Deine Karten bleiben, wie sie sind, und jede Gruppe hat ihre eigene Sprache.
language-not-offered = Die spreche ich noch nicht. Diese hier kann ich.
language-model-written = Die Übersetzungen stammen von einem KI-Modell und können Fehler enthalten.
