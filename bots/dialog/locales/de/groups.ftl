command-group = Lerngruppen: gründen, beitreten, Regeln ansehen
command-group-argument = Ein Einladungscode

## Your groups

groups-title = Deine Gruppen
groups-none = Gemeinsam lernt es sich leichter. Eine Gruppe teilt Stapel, eine Lernzeit und eine Wochentabelle.
groups-hint = Für einen Gruppenchat oder Kanal: Füg mich dort hinzu und sende { $command }.
groups-row =
    { $role ->
        [owner] { $name } · Leitung
        [moderator] { $name } · Moderation
        [archived] { $name } · archiviert
       *[other] { $name }
    }
group-menu-group = Gruppe wählen
group-button-new = Neue Gruppe
group-button-code = Code eingeben
group-button-all = ‹ Alle Gruppen
group-form-name = Name der Gruppe
group-field-name = Name
group-field-code = Einladungscode
group-default-name = Lerngruppe
group-someone = Jemand

## One group

group-decks-line =
    { $count ->
        [0] Noch kein Stapel
       *[other] Stapel: { $names }
    }
group-standing =
    { $count ->
        [one] 1 Mitglied
       *[other] { $count } Mitglieder
    }{ $role ->
        [owner] { " " }· du leitest die Gruppe
        [moderator] { " " }· du moderierst
       *[member] { "" }
    }
group-waiting =
    { $count ->
        [0] Niemand wartet auf Aufnahme.
        [one] 1 Person wartet auf Aufnahme.
       *[other] { $count } Personen warten auf Aufnahme.
    }
group-new-terms = Etwas Neues braucht deine Zustimmung:
group-messages-on = Ich schreibe dir bei Neuigkeiten und wenn die Gruppe lernt: höchstens einmal am Tag und nie nachts. Hast du eine eigene Erinnerung, ersetzt sie den Aufruf zum Lernen.
group-messages-off = Ich schreibe dir nicht zu dieser Gruppe. Neuigkeiten siehst du, wenn du das nächste Mal vorbeischaust.
group-button-study = Lernen
group-button-week = Diese Woche
group-button-league = Liga
group-button-quiz = Quiz
group-button-drills = Drills
group-button-challenge = Challenge
group-button-members = Mitglieder
group-button-rules = Regeln
group-button-invite = Einladen
group-button-manage = Verwalten
group-button-mine = Meine Seite
group-button-open = Öffnen
group-button-accept = Zustimmen
group-button-messages = Nachrichten: { $state }
group-button-stop-messages = Abbestellen

## Joining and leaving

group-button-join = Beitreten
group-button-apply = Anfrage senden
group-button-accept-join = Zustimmen, beitreten
group-invited = Du bist in eine Lerngruppe eingeladen.
group-join-joined = Willkommen bei { $name }!
group-join-applied = Ich habe die Moderation von { $name } gebeten, dich aufzunehmen.
group-join-waiting = Die Moderation von { $name } hat noch nicht geantwortet.
group-join-already = Du bist schon bei { $name }.
group-join-unread = Lies bitte die aktuellen Regeln und tipp dann auf „Zustimmen, beitreten“.
group-invite-title = Zu { $name } einladen
group-invite-body = Dieser Code gilt auf jeder Plattform, auf der es mich gibt:
group-invite-how = Wer mitmachen will, sendet mir: { $command } { $code }
group-invite-link = Oder öffnet { $link }
group-invite-ends = Er läuft { $when } ab.
group-button-leave = Verlassen
group-leave-title = { $name } verlassen?
group-leave-body = XP, Serie und Fortschritt bleiben dir. Die privaten Stapel der Gruppe verschwinden aus deiner Liste und kommen unverändert zurück, wenn du wieder beitrittst.
group-leave-heir = { $name } übernimmt die Leitung. Deine Stapel bleiben zugewiesen, wenn du sie nicht vorher herausnimmst.
group-leave-last = Du bist das letzte Mitglied, also wird die Gruppe endgültig geschlossen.
group-left = Du hast { $name } verlassen.

## Setting up

group-offer-title = Eine Lerngruppe für diesen Chat
group-offer-archived = Die frühere Gruppe { $name } ist archiviert.
group-offer-body = Wähl die Art der Gruppe, schick mir eine Datei und wähl eine Zeit. Dann können alle hier mit einem Tippen beitreten.
group-offer-public = „Meine Gruppe verbinden“ zeigt die Namen deiner Gruppen in diesem Chat.
group-button-connect = Meine Gruppe verbinden
group-connect-which = Welche? Ihre Chats teilen eine Tabelle, und alle hier sehen ihre Regeln und Platzierungen.
group-connect-none = Mit diesem Konto leitest oder moderierst du keine Gruppe. Tust du es auf einer anderen Plattform, verknüpfe zuerst deine Konten mit { $command }.
group-button-disconnect = Trennen
group-free-ask = Diesen Chat von seiner Lerngruppe trennen? Gruppe und Mitglieder bleiben, wie sie sind.
group-freed = Dieser Chat ist mit keiner Lerngruppe mehr verbunden.
group-deck-title =
    { $flow ->
        [setup] { $name } · Schritt 1 von 3
       *[later] { $name } · Stapel zuweisen
    }
group-deck-body = Was soll die Gruppe lernen? Jedes Mitglied folgt dem Stapel und bekommt seine Änderungen.
group-deck-hint = Eine eigene Wortliste schickst du mir zuerst im Privatchat.
group-button-own-deck = Eigener Stapel
group-button-starter = Startstapel
group-button-later = Später wählen
group-days-title =
    { $flow ->
        [setup] { $name } · Schritt 2 von 3
       *[later] { $name } · Lernzeit
    }
group-days-body = An welchen Tagen soll ich alle zum Lernen rufen?
group-button-weekdays = Mo–Fr
group-button-daily = Täglich
group-button-no-time = Keine Lernzeit
group-time-title =
    { $flow ->
        [setup] { $name } · Schritt 3 von 3
       *[later] { $name } · Lernzeit
    }
group-time-body = Um wie viel Uhr?
group-time-zone = Die Zeitzone der Gruppe ist { $place }. Dort ist es jetzt { $time } Uhr.
group-button-other-time = Andere Zeit
group-button-other-time-or-zone = Andere Zeit oder Zeitzone
group-field-time = Uhrzeit
group-field-time-hint = Zum Beispiel 09:30
group-bad-time = „{ $text }“ kann ich nicht als Uhrzeit lesen. Versuch etwas wie 09:30.
group-ready =
    { $chats ->
        [0] Deine Gruppe steht. Tipp auf „Einladen“, um andere dazuzuholen.
       *[other] Deine Gruppe steht, und im Chat wartet der Button „Beitreten“.
    }

## The week

group-week-title = { $name } · diese Woche
group-week-next = { $xp } von { $target } XP bis Meilenstein { $count }
group-week-all = 🏁 { $xp } XP: alle fünf Meilensteine erreicht!
group-week-goal = { $xp } von { $target } XP bis zum Wochenziel
group-milestone =
    { $gems ->
        [0] { $xp } XP: je { $coins } Münzen
       *[other] { $xp } XP: je { $coins } Münzen und ein Juwel
    }
group-contribution = { $place }. { $name } · { $xp } XP
group-time-left = noch { $span }
quest-group = Sammle XP für deine Gruppe und sieh dir dann ihre Woche an
quest-start-group = Meine Gruppe

## People

group-people-members = { $name } · Mitglieder
group-people-applicants = { $name } · Anfragen
group-people-banned = { $name } · gesperrt
group-people-none = Gerade niemand.
group-menu-person = Person wählen
group-person-since =
    { $role ->
        [applicant] Hat am { $date } um Aufnahme bei { $name } gebeten
        [banned] Seit { $date } bei { $name } gesperrt
        [moderator] Moderiert { $name }, Mitglied seit { $date }
       *[member] Mitglied bei { $name } seit { $date }
    }
group-button-approve = Aufnehmen
group-button-decline = Ablehnen
group-button-promote = Zur Moderation
group-button-demote = Nur Mitglied
group-button-hand-over = Übergeben
group-button-remove = Entfernen
group-button-ban = Sperren
group-button-unban = Entsperren
group-ask-remove = { $name } entfernen? Die Person behält ihren Fortschritt und verliert die privaten Stapel der Gruppe. Sie kann wiederkommen wie jedes neue Mitglied.
group-ask-ban = { $name } sperren? Die Person behält ihren Fortschritt, verliert die privaten Stapel der Gruppe und kann nicht wiederkommen. Ihre eigenen Stapel sind dann nicht mehr zugewiesen.
group-ask-hand-over = Die Gruppe an { $name } übergeben? Du bleibst in der Moderation, und nur die neue Leitung kann sie zurückgeben.
group-done-approve = { $name } ist dabei.
group-done-decline = { $name } wurde abgelehnt.
group-done-promote = { $name } moderiert jetzt.
group-done-demote = { $name } moderiert nicht mehr.
group-done-hand-over = { $name } leitet jetzt die Gruppe.
group-done-remove = { $name } wurde entfernt.
group-done-ban = { $name } ist gesperrt.
group-done-unban = { $name } darf wieder beitreten.

## Managing

group-manage-title = { $name } · verwalten
group-button-requests = Anfragen · { $count }
group-button-banned = Gesperrte
group-button-chats = Chats
group-button-announce = Ankündigen
group-button-rename = Umbenennen
group-button-revoke = Codes widerrufen
group-button-archive = Archivieren
group-button-restore = Reaktivieren
group-revoked = Keine der bisherigen Einladungen gilt mehr.
group-decks-title = { $name } · Stapel
group-deck-row =
    { $count ->
        [one] • { $name }, 1 Karte
       *[other] • { $name }, { $count } Karten
    }
group-deck-hidden = • { $name }: von der Moderation ausgeblendet, Neue bekommen ihn nicht
group-decks-none = Noch ist kein Stapel zugewiesen.
group-decks-hint = Nimmst du einen Stapel heraus, können Mitglieder ihn weiterlernen, aber Neue bekommen ihn nicht.
group-button-assign = Stapel zuweisen
group-menu-unassign = Stapel herausnehmen
group-option-unassign = { $name } herausnehmen
group-chats-title = { $name } · Chats
group-chats-none = Kein Chat ist verbunden.
group-chats-hint = Zum Verbinden sende { $command } in einem Chat, in dem du Admin bist, egal auf welcher Plattform.
group-chat-paused = { $chat } (dort kann ich nicht schreiben)
group-menu-unbind = Chat trennen
group-option-unbind = { $chat } trennen
group-platform =
    { $platform ->
        [telegram] Telegram
        [discord] Discord
        [slack] Slack
       *[web] Lokaler Chat
    }
group-form-announce = Eine Ankündigung
group-field-announcement = Was soll ich der Gruppe sagen?
group-button-send = Senden
group-announced =
    { $chats ->
        [0] Die Gruppe hat keinen Chat, also sage ich es jedem Mitglied einzeln.
        [one] An den Chat der Gruppe gesendet.
       *[other] An die { $chats } Chats der Gruppe gesendet.
    }
group-announce-waits = Ich sende sie nach der Ruhezeit.
group-archive-title = { $name } archivieren?
group-archive-body = Erinnerungen, Wochen und Challenge enden, und niemand kann beitreten. Die Mitglieder behalten die Stapel. Du kannst die Gruppe jederzeit reaktivieren.

## News

group-study-now = 📚 Zeit, gemeinsam zu lernen
group-study-reminder = 📚 Bei { $name } ist jetzt Lernzeit.
group-news-approved = 🎉 Du bist dabei! { $group } hat dich aufgenommen.
group-news-declined = { $group } hat dich diesmal nicht aufgenommen.
group-news-removed = Du wurdest aus { $group } entfernt. Deine XP und dein Fortschritt bleiben.
group-news-new-owner = 👑 Du leitest jetzt { $group }.
group-news-promoted = Du moderierst jetzt { $group }.
group-news-new-terms = { $group } hat neue Regeln, die deine Zustimmung brauchen. Du findest sie auf der Seite der Gruppe.
group-news-archived = { $group } wurde archiviert. Die Stapel behältst du.
group-news-applicant = { $name } möchte { $group } beitreten.
group-news-deck = 📚 { $group } hat einen neuen Stapel für dich: { $name }.
group-news-announcement =
    📣 { $group }
    { $text }
group-news-milestone =
    { $gems ->
        [0] 🏁 { $group } hat Meilenstein { $count } von 5 erreicht! Jedes Mitglied bekommt { $coins } Münzen.
       *[other] 🏁 { $group } hat Meilenstein { $count } von 5 erreicht! Jedes Mitglied bekommt { $coins } Münzen und ein Juwel.
    }
group-news-goal = 🎯 { $group } hat das Wochenziel von { $xp } XP erreicht!
group-news-short =
    { $weeksLeft ->
        [one] ⚠️ { $group } verlangt { $minimum } XP pro Woche, und letzte Woche hattest du { $xp }. Noch so eine Woche beendet deine Mitgliedschaft. Eine Urlaubspause entschuldigt dich.
       *[other] ⚠️ { $group } verlangt { $minimum } XP pro Woche, und letzte Woche hattest du { $xp }. Noch { $weeksLeft } solche Wochen in Folge beenden deine Mitgliedschaft. Eine Urlaubspause entschuldigt dich.
    }
group-news-dropped = Du bist nicht mehr bei { $group }, denn dort sind { $minimum } XP pro Woche Pflicht. Deine XP und dein Fortschritt bleiben.

## Refusals

refused-no-group-here = Dieser Chat hat noch keine Lerngruppe. Ein Admin kann mit dem Befehl „group“ eine gründen.
refused-group-role =
    { $needed ->
        [owner] Das kann nur die Leitung der Gruppe.
        [moderator] Das können nur Leitung und Moderation der Gruppe.
       *[member] Das können nur Mitglieder der Gruppe.
    }
refused-group-join-first = Das ist für Mitglieder. Tritt zuerst der Gruppe bei.
refused-group-archived = Diese Gruppe ist archiviert.
refused-group-banned = Du bist in dieser Gruppe gesperrt.
refused-group-outranked = Das geht nur bei jemandem, dessen Rolle unter deiner steht.
refused-group-invite-only = In diese Gruppe kommt man nur auf Einladung. Bitte die Moderation um einen Code.
refused-group-full = Diese Gruppe ist voll: Sie hat Platz für { $limit } Mitglieder.
refused-group-terms-changed = Die Regeln haben sich wieder geändert. Öffne bitte die Gruppe und lies sie.
refused-group-chat-admin = Das kann nur ein Admin dieses Chats.
refused-group-chat-taken = Dieser Chat hat schon eine Lerngruppe.
refused-group-chat-limit = Eine Gruppe kann bis zu { $limit } Chats haben.
refused-group-deck-limit = Eine Gruppe kann bis zu { $limit } Stapel haben. Nimm zuerst einen heraus.
refused-group-name = Eine Gruppe braucht einen Namen.
refused-group-rate = Du kannst bis zu { $limit } Gruppen am Tag gründen. Versuch es bitte morgen wieder.
refused-too-many-groups = Du kannst in bis zu { $limit } Gruppen sein. Verlass zuerst eine.
refused-deck-not-shareable = Diesen Stapel kann nur teilen, wem er gehört.
refused-invite-unknown = Dieser Code gilt nicht. Vielleicht ist er vertippt, verbraucht oder zu alt; bitte um einen neuen.
refused-invite-rate = Du kannst bis zu { $limit } Einladungen am Tag erstellen. Versuch es bitte morgen wieder.
refused-announcement-length = Eine Ankündigung hat 1 bis { $limit } Zeichen.
refused-announcement-rate = Eine Gruppe kann bis zu { $limit } Ankündigungen am Tag senden.
group-join-unshared = Die Gruppe kann deine XP sehen. Deine Antworten sieht die Leitung nur, wenn du unter { $command } zustimmst.
group-drill =
    { $pattern ->
        [daily] Jeden Tag um { $time } gibt es einen Drill. Karten: { $cards }.
        [weekdays] Montags bis freitags um { $time } gibt es einen Drill. Karten: { $cards }.
       *[some] Am { $days } um { $time } gibt es einen Drill. Karten: { $cards }.
    }

## Membership

group-left-chat = Du bist nicht mehr im Chat von { $group } und damit auch nicht mehr in der Gruppe. Deine XP und dein Fortschritt bleiben.
group-leader-left-chat = { $name } ist nicht mehr in einem Chat von { $group }, aber noch Mitglied. Unter „Mitglieder“ kannst du die Person entfernen.
group-leader-removed = Wegen des Wochenminimums aus { $group } entfernt: { $names }.
group-leader-unwarned = Unter dem Wochenminimum von { $group }: { $names }. Meine Warnung kam nicht rechtzeitig an. Sie bleiben, bis sie gewarnt sind oder du sie entfernst.
group-leader-report = Ein Mitglied von { $group } hat etwas gemeldet. Du findest die Meldung unter „Verwalten“.
group-report-closed = Die Leitung von { $group } hat deine Meldung bearbeitet.
group-deck-loss =
    { $drills ->
        [0] Die Gruppe { $name } lernt diesen Stapel und würde ihn verlieren.
       *[other] Die Gruppe { $name } lernt diesen Stapel. Sie würde ihn verlieren, und dieser Drill-Plan würde enden:
    }
group-optional-terms = Wenn du möchtest, kannst du dem zustimmen:
group-practice = Keine Karte der Gruppe ist fällig, also gibt es eine kurze Übung.
group-work-loss = Auch die gestellte Aufgabe würde enden, samt den Plänen der Mitglieder und deinem Bericht: { $work }.
group-work-is-new = Du hast sie vor weniger als einem Tag gestellt. Selbst die Fleißigsten haben vielleicht noch nicht begonnen.
