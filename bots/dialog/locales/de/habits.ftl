habit-xp-gained = +{ $xp } XP
habit-level = Level { $level } · { $xp }/{ $next } XP
habit-streak = { $count }-Tage-Serie
habit-streak-best = { $count }-Tage-Serie · Rekord { $best }
habit-streak-none = Noch keine Serie. Eine Karte startet sie.
habit-streak-lost = Serie: 0 · Rekord { $best }. Eine Karte startet eine neue.
habit-boost = Noch { $span } doppelte XP
habit-event = { $title }: noch { $span } XP × { $multiplier }
button-stats = Statistik

## The daily goal

command-goal = Dein Tagesziel festlegen
button-goal = Tagesziel
goal-title = Tagesziel
goal-body = Wähl etwas, das du auch an einem vollen Tag schaffst. Für deine Serie reicht eine Karte.
goal-offer = Passt dieses Tagesziel zu dir?
goal-progress-cards =
    { $amount ->
        [one] { $done }/{ $amount } Karte
       *[other] { $done }/{ $amount } Karten
    }
goal-progress-minutes = { $done }/{ $amount } Min.
goal-cards =
    { $amount ->
        [one] { $amount } Karte
       *[other] { $amount } Karten
    }
goal-minutes = { $amount } Min.
goal-setting = Tagesziel: { $goal }
goal-set = Du nimmst dir { $goal } am Tag vor.
goal-other-cards = Andere: Karten
goal-other-minutes = Andere: Minuten
goal-field-cards = Karten pro Tag
goal-field-minutes = Minuten pro Tag

## The holiday pause

command-pause = Urlaub machen und die Serie behalten
command-pause-argument = Ein letzter Tag wie „bis 18. März“ oder eine Zahl von Tagen
pause-unknown = Das verstehe ich nicht. Gib eine Zahl von Tagen an oder einen letzten Tag wie „bis 18. März“.
button-pause = Urlaubspause
pause-title = Urlaubspause
pause-body = Solange du weg bist, ist deine Serie sicher, und ich erinnere dich nicht. Danach verteile ich das Fällige auf die nächsten Tage.
pause-ask = Wie lange, heute mitgezählt?
pause-running = Urlaub bis einschließlich { $date }. Deine Serie ist sicher.
pause-days =
    { $count ->
        [one] { $count } Tag
       *[other] { $count } Tage
    }
pause-other = Andere Dauer
pause-field = Urlaubstage oder letzter Tag
pause-end = Pause beenden
refused-pause-length = Eine Pause kann { $min } bis { $max } Tage dauern.

## Lines that head the next screen

cheer-goal = Tagesziel erreicht!
cheer-level = Du bist jetzt auf Level { $level }!
cheer-quest =
    Mission erfüllt: { $quest } · +{ $xp } XP, { $coins ->
        [one] +{ $coins } Münze
       *[other] +{ $coins } Münzen
    }
cheer-all-quests =
    Alle Missionen für heute erfüllt! { $gems ->
        [one] +{ $gems } Juwel
       *[other] +{ $gems } Juwelen
    }
cheer-badge =
    Neues Abzeichen: { $badge } · { $gems ->
        [one] +{ $gems } Juwel
       *[other] +{ $gems } Juwelen
    }
cheer-freeze =
    { $used ->
        [one] Ein Serienschutz hat den verpassten Tag überbrückt.
       *[other] Dein Serienschutz hat { $used } verpasste Tage überbrückt.
    } Deine { $streak }-Tage-Serie geht weiter.
cheer-freeze-short =
    { $used ->
        [one] Dein Serienschutz hat einen Tag überbrückt, aber du warst länger weg.
       *[other] Dein Serienschutz hat { $used } Tage überbrückt, aber du warst länger weg.
    } Heute fängst du neu an.
cheer-pause-over = Schön, dass du wieder da bist!
cheer-pause-spread = Schön, dass du wieder da bist! Ich habe { $cards } { $cards ->
    [one] wartende Karte
   *[other] wartende Karten
} auf { $days } { $days ->
    [one] Tag
   *[other] Tage
} verteilt.

## Rest days

rest-title = Ruhetage
rest-body = Wähl bis zu { $max } Tage pro Woche. An ihnen bleibt deine Serie ohne Lernen erhalten, und ich erinnere dich nicht.
rest-hint = Am Wochenende frei? Ruhetage erhalten deine Serie: { $command }
rest-days = Ruhetage: { $days }
refused-rest-days = Ruhetage pro Woche: höchstens { $max }.
