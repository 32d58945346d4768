## The directory

directory-title =
    { $place ->
        [workspace] Gruppen in deinem Workspace
       *[public] Gruppen, denen du beitreten kannst
    }
directory-query = Gesucht: { $query }
directory-empty = Noch ist keine Gruppe eingetragen. Die Leitung kann ihre unter „Verwalten“ eintragen.
directory-no-match = Keine Gruppe passt. Versuch es mit weniger Wörtern.
directory-your-name = Die Mitglieder sehen dich als { $name }.
directory-button-find = Gruppe finden
directory-button-search = Suchen
directory-field-words = Ein Thema, eine Sprache oder ein Name

## A group's listing

directory-button-listing = Beschreibung, Verzeichnis
directory-button-describe = Beschreibung
directory-field-description = Wofür ist die Gruppe da?
directory-no-description = Sie hat noch keine Beschreibung.
directory-button-list = Eintragen
directory-button-unlist = Austragen
directory-listed =
    { $place ->
        [workspace] Sie ist eingetragen: Alle im Workspace können sie finden.
       *[public] Sie ist eingetragen: Alle, die mich nutzen, können sie finden.
    }
directory-unlisted =
    { $place ->
        [workspace] Sie ist nicht eingetragen. Trägst du sie ein, sehen alle im Workspace Beschreibung, Regeln und Stapelnamen.
       *[public] Sie ist nicht eingetragen. Trägst du sie ein, sehen alle, die mich nutzen, Beschreibung, Regeln und Stapelnamen.
    }
directory-joining-open = Die Gruppe ist offen: Wer sie findet, kann beitreten, bekommt ihre Stapel und sieht die Mitglieder. In den Regeln kannst du festlegen, wer beitreten darf.
directory-joining-approval = Wer sie findet, kann um Aufnahme bitten.
refused-directory-closed = Hier gibt es kein öffentliches Gruppenverzeichnis.
refused-directory-hidden = Die Moderation hat diese Gruppe aus dem Verzeichnis genommen.
refused-directory-invite-only = Eine Gruppe, der man nur mit Einladung beitritt, steht nicht im Verzeichnis.
refused-directory-description = Gib der Gruppe zuerst eine Beschreibung, damit man sie finden kann.
refused-group-description = Eine Beschreibung darf bis zu { $limit } Zeichen haben.

## A learner's name and line

profile-button-open = Mein Name
profile-button-edit = Name oder Zeile ändern
profile-about = Deine Gruppen und Freunde sehen diesen Namen, deine Gruppen auch deine Zeile über dich. Fremde sehen beides nicht.
profile-form-title = Name und Zeile
profile-field-name = Der Name, den andere sehen
profile-field-name-hint = Leer für deinen Namen auf dieser Plattform
profile-field-about = Eine Zeile über dich
profile-field-about-hint = Zum Beispiel, was du lernst und warum
refused-profile-shape = Ein Name braucht einen Buchstaben oder eine Ziffer und darf { $nameCharacters } Zeichen haben, die Zeile { $aboutCharacters }.

## Reports to a group's leaders

group-button-report = Melden
group-report-about = Was ist los? Die Leitung der Gruppe sieht es sich an. Niemand erfährt, von wem die Meldung kommt.
group-field-report = Was ist passiert?
group-report-done = Danke. Ich sage dir, wenn die Leitung der Gruppe sich darum gekümmert hat.
group-button-reports = Meldungen · { $count }
group-reports-title = { $name } · Meldungen
group-reports-none = Keine Meldung wartet.
group-case =
    { $kind ->
        [post] Ein Beitrag von { $name }
        [comment] Ein Kommentar von { $name }
       *[member] Über { $name }
    }
group-button-close-report = Meldung schließen
group-button-reported = Entfernen oder sperren
group-report-settled = Erledigt. Wer es gemeldet hat, erfährt davon.
