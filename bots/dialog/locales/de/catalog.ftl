command-catalog = Fertige und geteilte Stapel finden
command-catalog-argument = Suchwörter oder der Code eines Stapels
button-catalog = Katalog

## Searching

catalog-title = Katalog
catalog-count = { $count } Stapel
catalog-about = Fertige Stapel und solche, die andere mit dir geteilt haben.
catalog-nothing = Dazu passt noch kein Stapel. Versuch weniger Wörter oder Filter, oder schick mir eine eigene Wortliste.
catalog-search-field = Was suchst du?
catalog-filters-ask = Wonach soll ich filtern?
catalog-filter-frontLanguage = Sprache
catalog-filter-level = Niveau
catalog-filter-topic = Thema
catalog-filter-size = Größe
catalog-filter-popularity = Beliebtheit
catalog-size-small = Bis { $to } Notizen
catalog-size-medium = { $from } bis { $to } Notizen
catalog-size-large = Ab { $from } Notizen
catalog-at-least =
    { $count ->
        [one] Ab { $count } Person
       *[other] Ab { $count } Lernenden
    }
catalog-topic-everyday = Alltag
catalog-topic-pictures = Bildwörter
catalog-topic-travel = Reisen
catalog-topic-work = Arbeit
catalog-topic-grammar = Grammatik
catalog-topic-school = Schule und Prüfungen
catalog-button-filters = Filter
catalog-button-all = Alle Stapel
catalog-button-any = Egal
catalog-button-languages = Andere Sprache oder Paar
refused-catalog-search-long = Eine Suche darf höchstens { $limit } Zeichen haben.
refused-topic-limits = Es kann bis zu { $count } Themen geben, jedes mit einem Namen aus 1 bis { $characters } Zeichen.

## A deck’s page

catalog-by = Von { $author }
catalog-by-nobody = Ohne Namen geteilt
catalog-by-deckhand = Ein fertiger Stapel von Deckhand
catalog-learners =
    { $count ->
        [one] { $count } Person lernt damit
       *[other] { $count } Lernende
    }
catalog-no-learners = Noch keine Lernenden
catalog-stars = ★ { NUMBER($stars, minimumFractionDigits: 1, maximumFractionDigits: 1) } ({ $ratings })
catalog-link-command = So öffnest du ihn in jeder Chat-App:
catalog-not-offered = Dieser Stapel steht nicht im Katalog. Dein Fortschritt bleibt.
catalog-rate-ask = Wie gefällt er dir? Du kannst ihn einmal bewerten.
catalog-rated = Du hast ihm { $stars } ★ gegeben.
catalog-trial = Kostprobe: { $name } · { $at }/{ $count }
catalog-trial-over = Das war eine Kostprobe, eingeplant ist nichts. Folge dem Stapel, dann zeige ich dir jede Karte wieder, wenn sie fällig ist.
catalog-followed = Er ist jetzt bei deinen Stapeln. Korrekturen und neue Karten kommen von selbst.
catalog-fork-ask = Eine Kopie kannst du frei bearbeiten. Sie ersetzt diesen Stapel in deiner Liste, mit deinem ganzen Fortschritt. Änderungen am Original bekommt sie nicht.
catalog-forked = Hier ist deine eigene Kopie.
catalog-button-follow = Folgen
catalog-button-study = Lernen
catalog-button-try = Probieren
catalog-button-fork = Kopieren
catalog-button-fork-yes = Ja, kopieren
catalog-button-author = Autor
catalog-button-share = Teilen
catalog-button-page = Stapelseite
catalog-button-back = ‹ Katalog
refused-deck-link = Dieser Link öffnet für dich keinen Stapel. Vielleicht wurde er ersetzt, oder der Stapel ist nicht mit dir geteilt.
refused-cannot-rate = Bewerten kann einen Stapel nur, wer ihm folgt und ihn nicht selbst erstellt hat.
refused-already-copied = Du hast schon eine Kopie davon. Sie ist bei deinen Stapeln.

## Authors

catalog-author-ask = Folge dieser Person, um von ihren neuen Stapeln zu erfahren.
catalog-author-followed = Du folgst dieser Person. Von ihren neuen Stapeln erzähle ich dir, wenn du vorbeischaust.
catalog-button-author-on = Autor folgen
catalog-button-author-off = Entfolgen
catalog-news = { $author } hat einen neuen Stapel geteilt: „{ $name }“.
nickname-field = Spitzname
nickname-hint = Der einzige Name, den Fremde sehen. Es muss nicht dein echter sein.
refused-nickname-shape = Ein Spitzname hat { $min } bis { $max } Buchstaben, Ziffern, Leerzeichen oder Bindestriche.

## Sharing

share-title = „{ $name }“ teilen
share-private = Privat
share-link = Per Link
share-group = Eine Gruppe
share-workspace = Mein Workspace
share-public = Öffentlich
share-private-about = Niemand kann diesen Stapel finden oder öffnen. Mit wem möchtest du ihn teilen?
share-link-about = Wer den Link hat, kann ihn öffnen. In der Suche erscheint er nicht.
share-group-about = Nur Mitglieder von { $group } können ihn finden und öffnen.
share-workspace-about = Nur Leute in deinem Workspace können ihn finden und öffnen.
share-public-about = Alle können ihn im Katalog finden.
share-beyond-workspace = Ein Link oder ein öffentlicher Stapel erreicht auch Leute außerhalb deines Workspace.
share-signed = Er ist mit „{ $nickname }“ signiert. Dein echter Name erscheint nie.
share-unsigned = Er ist nicht signiert. Wähl einen Spitznamen, dann können andere dir folgen. Dein echter Name erscheint nie.
share-active =
    { $days ->
        [one] Lernende am letzten Tag: { $count }
       *[other] Lernende in den letzten { $days } Tagen: { $count }
    }
share-copies =
    { $count ->
        [one] { $count } Kopie
       *[other] { $count } Kopien
    }
share-followers =
    { $count ->
        [one] { $count } Person folgt dir
       *[other] { $count } Personen folgen dir
    }
share-followers-keep = Wer ihn lernt, behält ihn und bekommt deine Änderungen, auch wenn du ihn nicht mehr teilst.
share-group-ask = Für welche Gruppe ist er?
share-no-groups = Du bist noch in keiner Lerngruppe. Du kannst ihn stattdessen per Link teilen.
share-labels-ask = Mit Sprachen, Niveau und Thema ist er leichter zu finden. Ein zweites Tippen hebt die Wahl auf.
share-withdrawn = „{ $name }“ ist jetzt privat, weil ein Wort darin öffentlich nicht erlaubt ist. Ändere es, dann kannst du ihn wieder teilen.
share-button-labels = Niveau und Thema
share-button-new-link = Link ersetzen
refused-deck-hidden = Die Moderation hat diesen Stapel ausgeblendet, darum lässt er sich nicht teilen.
refused-nothing-to-share = Füg zuerst Karten hinzu, dann kannst du diesen Stapel teilen.
refused-copy-not-shareable = Das ist die Kopie eines nicht öffentlichen Stapels, darum lässt sie sich nicht weitergeben.
refused-no-workspace = Du schreibst nicht aus einem Workspace.
refused-public-decks-off = Öffentliche Stapel sind hier ausgeschaltet. Du kannst per Link oder mit einer Gruppe teilen.

## Asking the level

level-too-easy = „{ $name }“ scheint dir leichtzufallen.
level-finished = Du kennst jetzt jede Karte in „{ $name }“.
level-ask = Wo stehst du, von A1 (Einstieg) bis B2 (sicher)? Ich suche dir, was als Nächstes passt.
level-none = Für { $language } gibt es noch keinen { $level }-Stapel. Hier ist, was ich habe, oder schick mir eine eigene Liste.

catalog-front-language = Vorderseite: { $language }
catalog-back-language = Rückseite: { $language }
