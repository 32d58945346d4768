card-also = Auch:

hear-ask = Welches Wort möchtest du hören?
refused-hear-needs-language = Lege zuerst die Sprachen des Stapels fest, damit ich weiß, wie man es spricht.
note-level-ask = Welches Niveau hat diese Notiz?
level-unset = Kein Niveau
target-level = Zielniveau
target-level-is = Zielniveau: { $level }
target-level-about = Von A1 (Einstieg) bis C2 (sehr sicher). Der Katalog zeigt Stapel dieses Niveaus zuerst, und der Assistent schreibt dafür.
catalog-target-first = Stapel auf deinem Zielniveau { $level } stehen oben.
button-post-scene = Im Feed posten
quest-photo = Lerne Wörter aus einem Foto deiner Umgebung
quest-start-photo = Foto senden
photo-quest-how = Schick mir ein Foto von deinem Schreibtisch, deiner Küche oder deiner Straße. Ich benenne die Dinge darauf, und du kannst die Wörter speichern und posten.
