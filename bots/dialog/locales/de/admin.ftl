admin-title = Verwaltung
admin-waiting =
    { $count ->
        [0] Keine offenen Meldungen.
        [one] 1 gemeldeter Inhalt wartet.
       *[other] { $count } gemeldete Inhalte warten.
    }
admin-nobody = niemand
admin-console = Kommandozeile
admin-found =
    { $count ->
        [0] Keine Treffer.
       *[other] Treffer: { $count }
    }
admin-menu-open = Eintrag öffnen
admin-button-sharing-on = Öffentlich an
admin-button-sharing-off = Öffentlich aus
refused-operators-only = Das ist nur für die Betreiber dieses Bots.
refused-nothing-to-do = Das würde nichts ändern; vielleicht ist es schon erledigt.
refused-just-done = Das hast du gerade erst getan, darum habe ich es nicht wiederholt.

## Reports

admin-reported-title = Meldungen
admin-reported-none = Keine offenen Meldungen.
admin-hidden-title = Ausgeblendet
admin-hidden-none = Nichts ist ausgeblendet.
admin-content =
    { $content ->
        [deck] Stapel { $id }
        [post] Beitrag { $id }
        [group] Gruppe { $id }
       *[comment] Kommentar { $id }
    }
admin-case-author = Autor: { $who }
admin-case-shown = Der Inhalt ist sichtbar.
admin-case-hidden = Der Inhalt ist ausgeblendet.
admin-case-gone = Der Inhalt ist gelöscht. So lautete er bei der Meldung.
admin-case-report = 🚩 { $who }: { $reason }
admin-delete-ask =
    { $content ->
        [deck] Endgültig löschen? Der Autor verliert den Stapel. Wer ihm folgt, behält ihn samt Fortschritt.
        [group] Eintrag und Beschreibung löschen? Für ihre Mitglieder bleibt die Gruppe bestehen.
       *[other] Endgültig löschen? Anders als Ausblenden lässt sich das nicht rückgängig machen.
    }
admin-menu-reporter = Meldende Person ansehen
admin-option-reporter = Gemeldet von { $who }
admin-button-hide = Ausblenden
admin-button-restore = Einblenden
admin-button-delete = Löschen
admin-button-dismiss = Abweisen
admin-button-author = Autor

## People

admin-people-title = Personen
admin-people-barred =
    { $count ->
        [0] Niemand ist gesperrt. Über die Suche findest du alle.
       *[other] Diese Personen sind gesperrt oder gebannt. Alle anderen findest du über die Suche.
    }
admin-field-person = Name, Spitzname, ID oder Konto
admin-field-count = Wie viele
admin-person-nickname = Spitzname: { $nickname }
admin-person-record = XP: { $xp } · Verwarnungen: { $warnings } · Offene Auffälligkeiten: { $flags }
admin-person-reports = Meldungen dieser Person: { $upheld } bestätigt, { $dismissed } abgewiesen
admin-person-barred = Kann bis { $until } nichts melden
admin-person-suspended = Gesperrt bis { $until }
admin-person-banned = Gebannt
admin-ask-warn = Warum verwarnst du die Person? Sie erfährt den Grund.
admin-ask-ban = Warum bannst du die Person? Sie erfährt den Grund, und alles, was sie geteilt hat, ist ausgeblendet, bis du den Bann aufhebst.
admin-ask-suspend =
    { $days ->
        [one] Warum sperrst du die Person für einen Tag? Sie erfährt den Grund.
       *[other] Warum sperrst du die Person für { $days } Tage? Sie erfährt den Grund.
    }
admin-grant-ask = Was möchtest du der Person schenken?
admin-item-coins = Münzen
admin-item-gems = Juwelen
admin-item-freezes = Serienschutz
admin-item-boosters = XP-Booster
admin-flags-title = Auffällige XP
admin-flags-none = Keine offenen Auffälligkeiten.
admin-flag-too-fast = schneller geantwortet, als man lesen kann
admin-flag-marathon = ein sehr langer Tag
admin-flag-every-cap = jede Obergrenze erreicht
admin-button-warn = Verwarnen
admin-button-suspend = Sperren
admin-button-ban = Bannen
admin-button-days =
    { $days ->
        [one] 1 Tag
       *[other] { $days } Tage
    }
admin-button-lift = Entsperren
admin-button-clear-flags = Unbedenklich
admin-button-grant = Beschenken
admin-button-penalise = XP abziehen
admin-button-bar-reports = Melden pausieren
admin-button-allow-reports = Melden erlauben
admin-button-history = Verlauf
refused-no-such-learner = Diese Person gibt es nicht.
refused-is-operator = Betreiber lassen sich nicht sperren. Nimm die Person zuerst aus OPERATORS.
refused-bad-number = Das muss eine ganze Zahl von 1 bis { $max } sein.

## Groups

admin-groups-title = Gruppen
admin-groups-about =
    { $count ->
        [0] Es gibt noch keine Gruppen.
       *[other] Öffne eine Gruppe, um sie zu übergeben. Das sind die neuesten.
    }
admin-field-group = Name oder ID
admin-group-facts = Leitung: { $owner } · Mitglieder: { $count }
admin-menu-heir = Übergeben
admin-option-heir = An { $who } übergeben
refused-not-in-that-group = Eine Gruppe kann nur an eines ihrer Mitglieder gehen.

## Terms and topics

admin-terms-title = Begriffe
admin-terms-about = Öffentliche Stapel, Beiträge, Kommentare und Spitznamen dürfen sie nicht als ganze Wörter enthalten, egal mit welchen Leerzeichen oder Akzenten.
admin-terms-none = Kein Begriff ist gesperrt.
admin-terms-more = … und { $count } weitere. Die Kommandozeile zeigt alle.
admin-field-term = Wort oder Wendung
admin-button-block-term = Begriff sperren
admin-button-unblock-term = Begriff erlauben
admin-topics-title = Themen
admin-topics-about = Danach sind geteilte Stapel und Beiträge geordnet. Wähl eines, um es zu entfernen.
admin-topic-ask = Das Thema „{ $name }“ entfernen? Seine Stapel und Beiträge bleiben, ohne Thema.
admin-menu-remove-topic = Thema entfernen
admin-button-add-topic = Neues Thema
refused-bad-term = Ein Begriff braucht einen Buchstaben oder eine Ziffer und darf höchstens { $limit } Zeichen haben.
refused-unknown-term = „{ $term }“ steht nicht auf der Liste.
refused-unknown-topic = Kein Thema heißt { $name }.

## Economy

admin-economy-title = Wirtschaft
admin-economy-about = Wähl einen Betrag oder Preis, um ihn zu ändern. Obergrenzen sind XP pro Tag. Änderungen gelten ab der nächsten Antwort.
admin-menu-amount = Betrag ändern
admin-field-amount = Neuer Betrag
admin-field-amount-hint = Leer für den Standardwert
admin-events-title = Events
admin-events-none = Keine Events.
admin-event-days = { $from } bis { $to }
admin-event-badge =
    { $cards ->
        [one] ein Abzeichen für 1 Karte
       *[other] ein Abzeichen für { $cards } Karten
    }
admin-menu-cancel = Event absagen
admin-option-cancel = { $title } absagen
admin-button-plan = Event planen
admin-field-event-title = Titel
admin-field-event-from = Erster Tag (JJJJ-MM-TT)
admin-field-event-to = Letzter Tag (JJJJ-MM-TT)
admin-field-event-multiplier = XP-Faktor
admin-field-event-cards = Karten für das Abzeichen
refused-unknown-amount = Kein Betrag heißt { $name }.
refused-bad-amount = Ein Betrag ist eine ganze Zahl von 0 bis { $max }.
refused-not-a-day = { $text } ist kein Datum. Schreib es als JJJJ-MM-TT.
refused-bad-event = Dieses Event lässt sich nicht planen: { $problem }.
refused-unknown-event = Kein Event heißt { $name }.

## The audit log

admin-log-title = Protokoll
admin-log-none = Bisher ist nichts geschehen.
act-hide = { $what } von { $who } ausgeblendet: { $reason }
act-restore = { $what } von { $who } wieder eingeblendet
act-delete = { $what } von { $who } gelöscht: { $reason }
act-dismiss = Meldungen zu { $what } von { $who } geschlossen
act-warn = { $who } verwarnt: { $reason }
act-suspend =
    { $days ->
        [one] { $who } für einen Tag gesperrt: { $reason }
       *[other] { $who } für { $days } Tage gesperrt: { $reason }
    }
act-ban = { $who } gebannt: { $reason }
act-lift = { $who } entsperrt
act-bar-reports =
    { $days ->
        [one] Meldungen von { $who } für einen Tag pausiert
       *[other] Meldungen von { $who } für { $days } Tage pausiert
    }
act-allow-reports = Meldungen von { $who } erlaubt
act-clear-flags = Auffälligkeiten von { $who } als unbedenklich geschlossen
act-penalise = { $who } bis zu { $xp } XP abgezogen
act-grant = Geschenk an { $who }: { $gift }
act-hand-over = Gruppe { $groupId } an { $who } übergeben
act-block-term = Begriff „{ $term }“ gesperrt
act-unblock-term = Begriff „{ $term }“ erlaubt
act-add-topic = Thema „{ $name }“ hinzugefügt
act-remove-topic = Thema „{ $name }“ entfernt
act-set-amount = { $name } auf { $amount } gesetzt
act-reset-amount = { $name } auf den Standardwert gesetzt
act-plan-event = { $event } geplant
act-cancel-event = { $name } abgesagt
act-sharing =
    { $state ->
        [on] Öffentliche Stapel und Beiträge sind an.
       *[off] Öffentliche Stapel und Beiträge sind aus.
    }

## Product figures

admin-figures-title = Zahlen
figures-share =
    { $total ->
        [0] noch zu früh
       *[other] { $count } von { $total } ({ $percent } %)
    }
figures-active-title = Aktive Lernende
figures-active = Heute: { $day } · 7 Tage: { $week } · 30 Tage: { $month }
figures-newcomers-title = Neu in { $days } Tagen: { $count }
figures-answered = Eine Karte beantwortet: { $share }
figures-first-round = Eine Runde geschafft: { $share }
figures-streak = Eine { $days }-Tage-Serie erreicht: { $share }
figures-returned = An Tag { $day } wieder da: { $share }
figures-month-title = Die letzten { $days } Tage
figures-rounds = Runden: { $count }
figures-round-length = Runde im Median: { $seconds } Sek. · Karten: { $cards }
figures-use-import = Datei importiert: { $count }
figures-use-assistant = Assistenten genutzt: { $count }
figures-use-publishing = Stapel oder Beitrag geteilt: { $count }
figures-note = Hier berechnet und nirgendwohin gesendet. Wer widersprochen hat, zählt nirgends mit.
