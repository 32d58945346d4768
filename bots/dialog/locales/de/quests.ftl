command-quests = Die drei Missionen für heute und deine Abzeichen
button-quests = Missionen
quests-title = Missionen für heute
quests-prize =
    { $coins ->
        [one] Jede bringt { $xp } XP, { $coins } Münze und einen Punkt für das Monatsabzeichen.
       *[other] Jede bringt { $xp } XP, { $coins } Münzen und einen Punkt für das Monatsabzeichen.
    }
quests-all-done = Alles erledigt. Morgen gibt es neue Missionen.
quests-none = Missionen gibt es, sobald du Karten zum Lernen hast.

quest-learn =
    { $count ->
        [one] Lerne { $count } neue Karte
       *[other] Lerne { $count } neue Karten
    }
quest-review =
    { $count ->
        [one] Wiederhole { $count } fällige Karte
       *[other] Wiederhole { $count } fällige Karten
    }
quest-game = Spiel ein Spiel zu Ende
quest-accuracy =
    { $count ->
        [one] Beantworte { $count } Quizfrage richtig
       *[other] Beantworte { $count } Quizfragen richtig
    }
quest-weak =
    { $count ->
        [one] Übe { $count } Problemwort
       *[other] Übe { $count } Problemwörter
    }
quest-goal = Erreiche dein Tagesziel
quest-cards =
    { $count ->
        [one] Beantworte { $count } Karte
       *[other] Beantworte { $count } Karten
    }
quest-minutes =
    { $count ->
        [one] Lerne { $count } Minute lang
       *[other] Lerne { $count } Minuten lang
    }

quest-start-learn = Lernen
quest-start-review = Wiederholen
quest-start-game = Spielen
quest-start-accuracy = Teste mich
quest-start-weak = Problemwörter
quest-start-study = Loslegen

button-badges = Abzeichen
badges-title = Abzeichen
badges-none = Noch keine. Die nächsten stehen unten.
badges-next = Als Nächstes
badge-words = { $count } Wörter
badge-streak = { $count }-Tage-Serie
badge-level = Level { $count }
badge-quests = { $count } Missionen
badge-month = Missionen im { $month }
