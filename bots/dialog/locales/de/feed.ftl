command-feed = Fotos und Wörter von Freunden und anderen Lernenden
command-feed-argument = Ein Freundescode oder die Nummer eines Beitrags
badge-helpful-lesson = Hilfreiche Lektion
quest-community = Teile, like oder kommentiere einen Beitrag, oder lerne daraus
quest-start-community = Feed

## The feed

feed-title = Feed
feed-about = Teile ein Foto mit den Wörtern, die du dabei gelernt hast, und schnapp Wörter von anderen auf.
feed-empty =
    { $trail ->
        [own] Du hast noch nichts gepostet.
       *[other] Hier ist noch nichts. Lade jemanden ein oder poste ein Foto mit den Wörtern, die du dabei gelernt hast.
    }
feed-end =
    { $trail ->
        [feed] Du hast alles Neue gesehen.
       *[other] Das war der älteste Beitrag.
    }
feed-asked = Jemand möchte mit dir befreundet sein. Schau unter „Freunde“.
feed-seen-inside = Außerhalb deines Workspace sehen nur deine Freunde und Gruppen, was du schreibst.
feed-seen-outside = Leute außerhalb deines Workspace können deine öffentlichen Beiträge und deine Kommentare sehen.
feed-someone = Jemand
feed-deck-name = Aus dem Feed
feed-topics-title = Deine Themen
feed-topics-about = Beiträge zu angehakten Themen kommen in deinem Feed früher.
feed-button-menu = Feed-Menü
feed-button-post = Foto posten
feed-button-unsent = Mein Entwurf
feed-button-new = Neu
feed-button-all = Frühere
feed-button-own = Meine
feed-button-friends = Freunde
feed-button-topics = Themen
feed-button-next-post = Nächster ›
feed-button-leave-inside = Extern sichtbar
feed-button-leave-outside = Nur intern

feed-news-asked = 👋 Jemand möchte mit dir befreundet sein. Antworte in { $command } unter „Freunde“.
feed-news-accepted = 🤝 Deine Freundschaftsanfrage wurde angenommen.
feed-news-liked = ❤️ Dein Beitrag mit „{ $word }“ hat ein neues Like.
feed-news-commented = 💬 Dein Beitrag mit „{ $word }“ hat einen neuen Kommentar.
feed-news-taken =
    { $xp ->
        [0] 📚 Jemand lernt die Wörter aus deinem Beitrag mit „{ $word }“.
       *[other] 📚 Jemand lernt die Wörter aus deinem Beitrag mit „{ $word }“. +{ $xp } XP
    }

## A post

post-audience =
    { $audience ->
        [friends] Freunde
        [group] { $group }
       *[everyone] Alle
    }
post-age = vor { $span }
post-likes =
    { $count ->
        [one] 1 Like
       *[other] { $count } Likes
    }
post-takers =
    { $count ->
        [one] 1 Person lernt diese Wörter
       *[other] { $count } Personen lernen diese Wörter
    }
post-hidden = Die Moderation hat diesen Beitrag ausgeblendet. Nur du siehst ihn.
post-by = Beitrag von { $name }
post-link = So lässt er sich öffnen, aber nur von denen, mit denen er geteilt ist:
post-delete-ask = Diesen Beitrag samt Foto und Kommentaren löschen? Wer seine Wörter übernommen hat, behält sie.
post-deleted = Dein Beitrag ist gelöscht.
post-button-like = ♡ Like
post-button-liked = ❤️ Gelikt
post-button-comments =
    { $count ->
        [0] Kommentare
       *[other] Kommentare ({ $count })
    }
post-button-take = Wörter lernen
post-button-more = Mehr …
post-button-delete = Beitrag löschen
refused-own-post = Das ist dein eigener Beitrag.

## Writing a post

post-new-title = Neuer Beitrag
post-send-photo = Schick mir ein Foto. Die Wörter dazu kannst du darunterschreiben, ein Paar pro Zeile: „apple - der Apfel“. Ort und Zeit der Aufnahme entferne ich.
post-photo-working = Ich bereite dein Foto vor …
post-photo-too-large = Die Datei ist größer als { $limit } MB, darum kann ich sie nicht annehmen.
post-photo-unavailable = Ich konnte das Foto nicht abrufen.
post-photo-no-photo = Ein Beitrag braucht ein Bild, etwa als JPEG oder PNG, und diese Datei kann ich nicht als Bild lesen.
post-add-words = Welche Wörter gehören zu diesem Foto?
post-unsent = Bisher siehst nur du das.
post-field-words = Wörter
post-field-words-hint = Ein Paar pro Zeile: apple - der Apfel
post-field-caption = Bildunterschrift
post-field-search = Suchwort
post-notes-about = Wähl die Karten, die dazukommen. Die neuesten stehen oben.
post-notes-none = Ich habe bei dir keine kurze Karte dafür gefunden.
post-topic-about = Mit einem Thema erreicht dein Beitrag die, die es interessiert.
post-audience-title = Wer soll ihn sehen?
post-audience-names = Freunde und Gruppen sehen ihn unter deinem Namen.
post-audience-nickname = Alle anderen sähen „{ $nickname }“.
post-audience-no-nickname = Für „Alle“ wählst du zuerst einen Spitznamen.
post-audience-inside = „Alle“ heißt dein Workspace und deine Freunde, bis du im Feed-Menü „Extern sichtbar“ wählst.
post-sent = Gepostet.
post-menu-note = Karte hinzufügen
post-menu-topic = Thema wählen
post-menu-group = Eine Gruppe
post-button-other-photo = Anderes Foto
post-button-type = Wörter eingeben
post-button-edit = Wörter ändern
post-button-notes = Meine Karten
post-button-topic = Thema
post-button-no-topic = Kein Thema
post-button-audience = Wer soll ihn sehen?
post-button-friends = Freunde
post-button-everyone = Alle
refused-post-words = Ein Beitrag hat bis zu { $count } Paare mit höchstens { $characters } Zeichen pro Seite.
refused-post-caption = Eine Bildunterschrift darf höchstens { $limit } Zeichen haben.
refused-post-not-a-pair = „{ $line }“ ist kein Paar. Schreib jede Zeile wie „apple - der Apfel“.
refused-post-needs-words = Füg zuerst mindestens ein Wortpaar hinzu.
refused-post-needs-nickname = Wähl einen Spitznamen, bevor du für alle postest.
refused-public-posts-off = Beiträge für alle sind bei diesem Bot ausgeschaltet.
refused-too-many-posts = Du kannst bis zu { $limit } Fotos am Tag posten.
refused-blocked-term = „{ $term }“ ist hier in nichts Öffentlichem erlaubt.

## Comments

comments-title = Kommentare zum Beitrag von { $name }
comments-none = Noch keine. Mach den Anfang.
comments-menu = Kommentar melden oder löschen
comment-field = Dein Kommentar
comment-hidden = (von der Moderation ausgeblendet)
comment-button-write = Schreiben
comment-button-sticker = Sticker
stickers-about = Jedes deiner Abzeichen ist ein Sticker.
stickers-none = Jedes Abzeichen wird zum Sticker. Du hast noch keines; Missionen führen zum ersten.
stickers-menu = Abzeichen wählen
refused-too-many-comments = Du kannst bis zu { $limit } Kommentare am Tag schreiben.

## Friends

friends-title = Freunde
friends-about = Freunde sehen gegenseitig ihre Beiträge.
friends-none = Noch keine. Lade jemanden ein oder frag eine Person aus deinen Gruppen.
friends-menu = Person wählen
mates-title = Aus Gruppen
mates-about = Diese Leute sind mit dir in einer Gruppe.
mates-none = In deinen Gruppen gibt es niemanden zum Fragen.
friend-option =
    { $tie ->
        [asking] 👋 { $name } fragt an
        [asked] { $name } (angefragt)
       *[other] { $name }
    }
friend-is-mate = Freunde sehen gegenseitig Namen und Beiträge. Die Person wird um Zustimmung gebeten.
friend-is-asking = Diese Person möchte mit dir befreundet sein. Freunde sehen gegenseitig Namen und Beiträge.
friend-is-asked = Deine Anfrage ist raus. Ich sage dir Bescheid, wenn sie angenommen wird.
friend-is-friend = Ihr seid befreundet.
friend-invite-about = Schick das weiter, egal auf welcher Plattform. Wer es bekommt, sieht deinen Namen und kann anfragen; das letzte Wort hast du.
friend-button-invite = Freund einladen
friend-button-code = Code eingeben
friend-button-renew = Neuer Code
friend-button-yes-mate = Anfrage senden
friend-button-yes-asking = Annehmen
friend-button-no-asking = Ablehnen
friend-button-no-asked = Zurückziehen
friend-button-no-friend = Entfreunden
refused-unknown-friend-code = Diesen Code kenne ich nicht. Lass dir den neuesten geben.
refused-own-friend-code = Das ist dein eigener Code. Schick ihn an Freunde.
refused-too-many-friends = Du kannst bis zu { $limit } Freunde und offene Anfragen haben.

## Blocking and reporting

block-button = Blockieren
block-button-confirm = Ja, blockieren
block-title = { $name } blockieren?
block-about = Ihr seht dann voneinander keine Beiträge, Kommentare, geteilten Stapel oder Namen in Ligatabellen und könnt nicht befreundet sein. Die Person erfährt es nicht.
block-done = { $name } ist blockiert. Unter „Freunde“ kannst du das aufheben.
blocked-title = Blockierte
blocked-none = Du hast niemanden blockiert.
blocked-option = { $name } freigeben

button-report = Melden
report-title =
    { $content ->
        [deck] Diesen Stapel melden
        [post] Diesen Beitrag melden
        [group] Diese Gruppe oder ihre Leitung melden
       *[comment] Diesen Kommentar melden
    }
report-about = Was stimmt damit nicht? Die Moderation sieht es sich an. Wer es geschrieben hat, erfährt nicht, von wem die Meldung kommt.
report-done = Danke. Ich sage dir, wie die Moderation entscheidet.
reason-menu = Grund wählen
reason-spam = Spam oder Werbung
reason-abuse = Beleidigung oder Belästigung
reason-explicit = Sexuelle Inhalte oder Gewalt
reason-copied = Fremdes Werk
reason-wrong = Falsch oder irreführend
reason-cheating = Schummeln
reason-other = Anderer Regelverstoß
refused-report-own = Das ist von dir, du kannst es einfach löschen.
refused-reported-already = Das hast du schon gemeldet.
refused-reports-barred = Die Moderation hat deine Meldungen vorerst pausiert. Blockieren kannst du weiterhin.
refused-too-many-reports =
    { $limit ->
        [one] Mehrere deiner Meldungen waren unbegründet, darum geht vorerst nur eine am Tag.
       *[other] Du kannst bis zu { $limit } Meldungen am Tag machen.
    }
