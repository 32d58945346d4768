command-challenge = Zu zweit oder als Gruppe einen Fortschrittsbalken füllen
command-challenge-argument = Der Code, den du bekommen hast

challenges-title = Challenges
challenge-about = Ein Stapel, eine Frist und ein Balken, den ihr gemeinsam füllt.
challenge-row =
    { $kind ->
        [group] { $deck }, mit { $name }
        [waiting] { $deck }, wartet auf Zusage
       *[friend] { $deck }, zu zweit
    }
challenge-menu = Challenge wählen
challenge-option-group = Neu, für { $name }
challenge-none = { $name } hat noch keine Challenge
challenge-button-friend = Freund einladen
challenge-button-code = Code eingeben
challenge-button-new = Neue Challenge
challenge-button-all = Alle Challenges
challenge-button-progress = Fortschritt
challenge-button-accept = Annehmen
challenge-button-cancel = Absagen
challenge-button-days =
    { $count ->
        [one] 1 Tag
       *[other] { $count } Tage
    }

challenge-new-title = Eine neue Challenge
challenge-friend-deck = Welcher Stapel? Wer mitmacht, folgt ihm und bekommt seine Änderungen, auch nach der Challenge.
challenge-group-deck = Welcher Stapel der Gruppe?
challenge-days-body = Wie lange soll sie laufen?

challenge-title = Challenge: { $deck }
challenge-waiting = Gib diesen Code weiter. Eure { $count } Tage beginnen mit der Zusage.
challenge-invitation = { $name } lädt dich ein, mit diesem Stapel in { $count } Tagen gemeinsam { $xp } XP zu sammeln. Der Stapel kommt in deine Liste.
challenge-progress = { $done } von { $target } XP
challenge-running =
    { $coins ->
        [0] Noch { $span }, um den Balken gemeinsam zu füllen.
        [one] Noch { $span } Zeit. Füllt den Balken, dann gibt es 1 Münze für alle, die geholfen haben.
       *[other] Noch { $span } Zeit. Füllt den Balken, dann gibt es { $coins } Münzen für alle, die geholfen haben.
    }
challenge-won =
    { $coins ->
        [0] 🏆 Der Balken ist voll!
        [one] 🏆 Der Balken ist voll! Wer geholfen hat, bekommt 1 Münze.
       *[other] 🏆 Der Balken ist voll! Wer geholfen hat, bekommt { $coins } Münzen.
    }
challenge-missed = Die Zeit ist um. Was ihr gelernt habt, bleibt euch.
challenge-cancelled = Sie wurde abgesagt.
challenge-cancel-ask = Die Challenge zu { $deck } für alle absagen?

challenge-news-started = 🤝 Die Challenge zu { $deck } hat begonnen.
challenge-news-won =
    { $coins ->
        [0] 🏆 Die Challenge zu { $deck } ist geschafft!
        [one] 🏆 Die Challenge zu { $deck } ist geschafft! Du bekommst 1 Münze.
       *[other] 🏆 Die Challenge zu { $deck } ist geschafft! Du bekommst { $coins } Münzen.
    }
challenge-news-missed = Die Zeit für die Challenge zu { $deck } ist abgelaufen.
challenge-news-cancelled = Die Challenge zu { $deck } wurde abgesagt.

refused-challenge-running = In dieser Gruppe läuft schon eine Challenge.
refused-challenge-no-deck = Weise der Gruppe zuerst einen Stapel zu.
refused-challenge-empty-deck = Dieser Stapel hat noch keine Karten.
refused-challenge-rate = Du kannst bis zu { $limit } Challenges am Tag starten.
