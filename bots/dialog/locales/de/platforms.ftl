file-in-private = Das habe ich in unseren privaten Chat geschickt:
set-aside = Das konnte ich auch nach mehreren Versuchen nicht verarbeiten, also habe ich es ausgelassen.

paste-ask-split = Diese Zeilen kamen ohne ihre Spalten an. Welche Lesart stimmt?
paste-split-tip = Einzelne Zeilen kannst du danach korrigieren. Schick die Tabelle als Datei, damit die Spalten erhalten bleiben.
paste-continued = Dein Text kam in Teilen an, also habe ich diesen Teil demselben Entwurf hinzugefügt.
paste-mended = Er wurde in dieser Zeile getrennt, prüf sie bitte: { $line }
