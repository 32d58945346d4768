habit-xp-gained = +{ $xp } XP
habit-level = Level { $level } · { $xp }/{ $next } XP
habit-streak = { $count }-day streak
habit-streak-best = { $count }-day streak · best { $best }
habit-streak-none = No streak yet. One card starts it.
habit-streak-lost = Streak: 0 · best { $best }. One card starts a new one.
habit-boost = Double XP for { $span } more
habit-event = { $title }: XP × { $multiplier } for { $span } more
button-stats = Stats

## The daily goal

command-goal = Set your daily goal
button-goal = Daily goal
goal-title = Daily goal
goal-body = Pick something you could do on a busy day. Your streak needs only one card.
goal-offer = Is that the right daily goal for you?
goal-progress-cards = { $done }/{ $amount } { $amount ->
    [one] card
   *[other] cards
}
goal-progress-minutes = { $done }/{ $amount } min
goal-cards = { $amount } { $amount ->
    [one] card
   *[other] cards
}
goal-minutes = { $amount } min
goal-setting = Daily goal: { $goal }
goal-set = Your daily goal is { $goal }.
goal-other-cards = Other: cards
goal-other-minutes = Other: minutes
goal-field-cards = Cards a day
goal-field-minutes = Minutes a day

## The holiday pause

command-pause = Take a holiday and keep your streak
command-pause-argument = A last day such as “until 18 March”, or a number of days
pause-unknown = I couldn’t read that. Give a number of days, or a last day such as “until 18 March”.
button-pause = Holiday pause
pause-title = Holiday pause
pause-body = While you’re away your streak is safe and I send no reminders. Afterwards I spread what’s due over the next days.
pause-ask = How long, counting today?
pause-running = On holiday through { $date }. Your streak is safe.
pause-days = { $count } { $count ->
    [one] day
   *[other] days
}
pause-other = Another length
pause-field = Days away, or the last day
pause-end = End the pause
refused-pause-length = A pause can last from { $min } to { $max } days.

## Lines that head the next screen

cheer-goal = Daily goal reached!
cheer-level = You’re now level { $level }!
cheer-quest = Quest done: { $quest } · +{ $xp } XP, +{ $coins } { $coins ->
    [one] coin
   *[other] coins
}
cheer-all-quests = All of today’s quests! +{ $gems } { $gems ->
    [one] gem
   *[other] gems
}
cheer-badge = New badge: { $badge } · +{ $gems } { $gems ->
    [one] gem
   *[other] gems
}
cheer-freeze = { $used ->
    [one] A streak freeze covered the day you missed.
   *[other] { $used } streak freezes covered the days you missed.
} Your { $streak }-day streak lives on.
cheer-freeze-short = { $used ->
    [one] Your streak freeze covered one day,
   *[other] Your streak freezes covered { $used } days,
} but you were away for longer. Today is a fresh start.
cheer-pause-over = Welcome back!
cheer-pause-spread = Welcome back! I’ve spread { $cards } { $cards ->
    [one] waiting card
   *[other] waiting cards
} over { $days } { $days ->
    [one] day
   *[other] days
}.

## Rest days

rest-title = Rest days
rest-body = Choose up to { $max } days a week. On those your streak is safe without study, and I don’t remind you.
rest-hint = Weekends off? Rest days keep your streak: { $command }
rest-days = Rest days: { $days }
refused-rest-days = Rest days in a week: { $max } at most.
