command-league = Deine Ligatabelle der Woche

## Tiers, from the smallest craft to the greatest

league-tier-raft = Floß
league-tier-dinghy = Jolle
league-tier-sloop = Schaluppe
league-tier-schooner = Schoner
league-tier-clipper = Klipper
league-tier-frigate = Fregatte
league-tier-flagship = Flaggschiff
league-tier = { $tier }, Klasse { $number } von { $count }

## All of a person's leagues

league-title = Ligen
league-how = Jede Woche kommst du mit deinen ersten XP in eine Staffel von bis zu { $size }. Die besten { $movers } steigen eine Klasse auf, die letzten { $movers } ab, in kleinen Staffeln weniger.
league-none = Du bist noch in keiner Liga. Jede Lerngruppe hat ihre eigene, und die offene Liga nimmt alle auf.
league-pick-group = Liga einer Gruppe
league-button-groups = Meine Gruppen
league-button-home = Liga
league-button-all = Alle Ligen

## The live table

league-all-tiers = Alle Klassen in einer Tabelle
league-division = Staffel { $number } von { $count }
league-zone-up = Aufstiegsplätze: { $count }
league-zone-down = Abstiegsplätze: { $count }
league-empty = Diese Woche hat noch niemand XP gesammelt. Der erste Platz ist zu haben.
league-waiting = Die letzte Woche wird gerade ausgezählt. Die neue Tabelle ist in ein, zwei Minuten da, und deine XP zählen schon jetzt.
league-not-playing = Mit deinen ersten XP kommst du in die Tabelle dieser Woche.
league-your-tier = Deine Klasse: { $tier }
league-last-week = Letzte Woche: Platz { $place } von { $of }, { $xp } XP
league-xp = { $xp } XP
league-button-people = Profile
league-button-earn = XP sammeln
league-button-month = Monat
league-button-mine = Mein Platz
league-button-profile = Mein Profil
league-button-options = Optionen
league-button-group = Zur Gruppe
league-button-table = Ligatabelle
league-month-rivals = Du und alle, mit denen du diesen Monat in einer Staffel warst.
league-month-empty = Diesen Monat hat noch niemand XP gesammelt.

## Profiles

league-pick-profile = Wessen Profil möchtest du sehen?
league-no-profiles = Diese Tabelle nennt keine Namen, darum gibt es keine Profile.
league-profile-title = Mein Profil
league-profile-about = In deinen Ligen sieht man deinen Namen, deine Klasse, deine Serie und deine XP der Woche und des Monats. Hak an, was noch zu sehen sein darf.
league-profile-bare = Mehr möchte diese Person nicht zeigen.
league-profile-level = Level { $level } · { $xp } XP insgesamt
league-profile-streak = Serie: { $streak } · Rekord: { $bestStreak }
league-profile-badges =
    { $count ->
        [0] Noch keine Abzeichen
        [one] { $count } Abzeichen: { $latest }
       *[other] { $count } Abzeichen, zuletzt { $latest }
    }
league-profile-record = Wochen gespielt: { $weeks } · gewonnen: { $wins }
league-part-level = Level
league-part-streak = Längste Serie
league-part-badges = Abzeichen
league-part-record = Wochensiege

## The open league

league-open = Offene Liga
league-open-about = Spiel gegen alle bei diesem Bot, die auch mitmachen wollen. Sie sehen einen Namen deiner Wahl, deine XP und deine Serie, aber nie dein Konto, deinen Server oder Workspace. Du kannst jederzeit gehen.
league-open-name = Dein Name hier: { $name }
league-joined = 🎉 Du bist dabei! Die XP dieser Woche zählen schon.
league-left = Du hast die offene Liga verlassen, und niemand sieht dich dort. Deine Klasse bleibt dir.
league-messages-on = Ich schicke dir jede Woche dein Ergebnis.
league-messages-off = Dein Ergebnis wartet auf deinen nächsten Besuch. Wenn du magst, schicke ich es als Nachricht.
league-button-join = Beitreten
league-button-rename = Name ändern
league-button-tell = Schreib mir
league-button-hush = Abbestellen
league-button-leave = Liga verlassen
refused-league-not-joined = Du bist nicht in der offenen Liga. Unter „Ligen“ kannst du beitreten.
refused-league-nameless = Wähl zuerst einen Namen für die offene Liga.

## A week's result

league-result = { $league }: Du hast die Woche auf Platz { $place } von { $of } beendet, mit { $xp } XP.
league-went-up = Du steigst in die Klasse { $tier } ({ $number } von { $count }) auf!
league-stayed = Du bleibst in der Klasse { $tier } ({ $number } von { $count }).
league-went-down = Du steigst in die Klasse { $tier } ({ $number } von { $count }) ab, und eine neue Woche hat begonnen.
league-reward =
    { $gems ->
        [0] Deine Belohnung: { $coins } { $coins ->
            [one] Münze
           *[other] Münzen
        }.
       *[other] Deine Belohnung: { $coins } { $coins ->
            [one] Münze
           *[other] Münzen
        } und { $gems } { $gems ->
            [one] Juwel
           *[other] Juwelen
        }.
    }

## The weekly summary

league-summary-dates = Liga-Ergebnisse, { $dates }
league-summary-picture = Die Ligatabelle der Woche
# Stands in the picture for a name that cannot be drawn. The text gives the name beside the same number.
league-stand-in = Person { $place }
league-summary-up =
    { $more ->
        [0] Aufstieg: { $names }
       *[other] Aufstieg: { $names } und { $more } weitere
    }
league-summary-down =
    { $more ->
        [0] Abstieg: { $names }
       *[other] Abstieg: { $names } und { $more } weitere
    }
league-summary-up-unnamed = Aufstiege: { $more }
league-summary-down-unnamed = Abstiege: { $more }
league-summary-milestones = Erreichte Meilensteine: { $reached } von { $count }
league-summary-total =
    { $players ->
        [one] { $players } Person · { $xp } XP
       *[other] { $players } Personen · zusammen { $xp } XP
    }
league-summary-hardest = Schwerste Wörter
league-summary-word = { $word } · von { $people } nicht gewusst

## Past weeks, and groups without a ranking

league-button-this-week = Diese Woche
league-no-results = Für diese Woche gibt es keine Ergebnisse.
league-unranked = Diese Gruppe führt keine Rangliste. Die Leitung kann sie in den Regeln einschalten.
league-own-xp = { $name } · { $xp } XP
league-week-xp = { $xp } XP zusammen in dieser Woche
