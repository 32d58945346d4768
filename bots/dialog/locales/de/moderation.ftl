## What a learner hears from moderators

moderation-news-hide =
    { $content ->
        [deck] 🚫 Die Moderation hat deinen Stapel „{ $title }“ ausgeblendet. Grund: { $reason }.
        [post] 🚫 Die Moderation hat deinen Beitrag „{ $title }“ ausgeblendet. Grund: { $reason }.
        [group] 🚫 Die Moderation hat deine Gruppe „{ $title }“ aus dem Verzeichnis genommen. Grund: { $reason }.
       *[comment] 🚫 Die Moderation hat deinen Kommentar „{ $title }“ ausgeblendet. Grund: { $reason }.
    }
moderation-news-delete =
    { $content ->
        [deck] 🚫 Die Moderation hat deinen Stapel „{ $title }“ gelöscht. Grund: { $reason }.
        [post] 🚫 Die Moderation hat deinen Beitrag „{ $title }“ gelöscht. Grund: { $reason }.
        [group] 🚫 Die Moderation hat Eintrag und Beschreibung deiner Gruppe „{ $title }“ gelöscht. Grund: { $reason }.
       *[comment] 🚫 Die Moderation hat deinen Kommentar „{ $title }“ gelöscht. Grund: { $reason }.
    }
moderation-news-restore = ✓ Die Moderation hat „{ $title }“ wieder eingeblendet.
moderation-news-upheld =
    { $content ->
        [deck] ✓ Der Stapel, den du gemeldet hast, wurde entfernt. Danke.
        [post] ✓ Der Beitrag, den du gemeldet hast, wurde entfernt. Danke.
        [group] ✓ Die Gruppe, die du gemeldet hast, wurde aus dem Verzeichnis genommen. Danke.
       *[comment] ✓ Der Kommentar, den du gemeldet hast, wurde entfernt. Danke.
    }
moderation-news-dismissed =
    { $content ->
        [deck] Die Moderation hat den von dir gemeldeten Stapel geprüft. Er bleibt.
        [post] Die Moderation hat den von dir gemeldeten Beitrag geprüft. Er bleibt.
        [group] Die Moderation hat die von dir gemeldete Gruppe geprüft. Sie bleibt.
       *[comment] Die Moderation hat den von dir gemeldeten Kommentar geprüft. Er bleibt.
    }
moderation-news-bar-reports =
    { $days ->
        [one] Die Moderation hat deine Meldungen für einen Tag pausiert.
       *[other] Die Moderation hat deine Meldungen für { $days } Tage pausiert.
    }
moderation-news-penalise = Die Moderation hat dir { $xp } XP abgezogen, die nicht fair verdient waren.
moderation-news-grant = 🎁 Ein Geschenk für dich: { $gift }.

gift-coins =
    { $count ->
        [one] 1 Münze
       *[other] { $count } Münzen
    }
gift-gems =
    { $count ->
        [one] 1 Juwel
       *[other] { $count } Juwelen
    }
gift-freezes = { $count } × Serienschutz
gift-boosters = { $count } XP-Booster

moderation-news-warn = ⚠️ Das ist eine Verwarnung der Moderation. Grund: { $reason }. Kommt das wieder vor, kann dein Konto gesperrt werden.
moderation-news-nickname = 🚫 Dein Spitzname enthielt einen Begriff, der jetzt gesperrt ist, und wurde entfernt. Du kannst einen neuen wählen.
standing-barred = Nichts wird gelöscht. Was du geteilt hast, ist so lange unsichtbar, und deine Daten bekommst du weiterhin.
standing-lifted = Dein Konto ist wieder frei. Willkommen zurück.
refused-suspended-until = Dein Konto ist bis { $until } gesperrt. Grund: { $reason }.
refused-banned = Dein Konto ist dauerhaft gesperrt. Grund: { $reason }.
