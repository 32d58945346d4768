command-stats = Your progress, as a picture to share

stats-title = Your progress
stats-level = Level { $level } · { $xp } XP
stats-streak =
    { $streak ->
        [one] Streak: { $streak } day (best: { $best })
       *[other] Streak: { $streak } days (best: { $best })
    }
stats-active-days =
    { $count ->
        [0] Answer a card to light up today
        [one] { $count } day of study in { $weeks } weeks
       *[other] { $count } days of study in { $weeks } weeks
    }
stats-accuracy =
    { $count ->
        [one] Last 7 days: { $percent }% right, of { $count } answer
       *[other] Last 7 days: { $percent }% right, of { $count } answers
    }
stats-no-accuracy = No answers in the last 7 days
stats-cards = { $fresh } new · { $learning } learning · { $mastered } mastered
stats-workload = Due: { $today } today, { $tomorrow } tomorrow, { $total } in { $days } days
stats-badges =
    { $count ->
        [one] { $count } badge
       *[other] { $count } badges
    }
stats-drawing = Drawing your picture…
stats-not-drawn = I couldn’t draw the picture this time. The figures above are up to date.
stats-picture = Your activity, accuracy, cards and coming reviews as charts. The figures are in the message.
button-stats-mastery = Deck mastery
button-stats-xp = XP history
button-stats-week = Weekly report

## In the picture, where room is short

stats-percent = { $percent }%
stats-figure-streak =
    { $count ->
        [one] day in a row
       *[other] days in a row
    }
stats-figure-accuracy = right in 7 days
stats-figure-answers =
    { $count ->
        [one] answer in { $weeks } wk
       *[other] answers in { $weeks } wk
    }
stats-panel-activity = Activity
stats-panel-accuracy = Accuracy, %
stats-panel-no-answers = No answers this week
stats-panel-cards = Cards
stats-panel-workload = Coming up
stats-part-fresh = new
stats-part-learning = learning
stats-part-mastered = mastered
stats-due-in =
    { $count ->
        [0] Nothing due in the next { $days } days
        [one] { $count } card in the next { $days } days
       *[other] { $count } cards in the next { $days } days
    }

## Mastery and XP

stats-mastery-title = Mastery by deck
stats-mastery-rule = A right answer adds 10 points, and a wrong one takes 5. A card is mastered once you’d remember it for three weeks.
stats-mastery-empty = You have no decks yet. Send me a word list to start one.
stats-mastery-points =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    }
stats-mastered-of = { $mastered } of { $total } mastered
stats-next-level = { $xp } XP to level { $level }
stats-xp = { $xp } XP
stats-xp-lessons = Lessons: { $xp } XP
stats-xp-reviews = Reviews: { $xp } XP
stats-xp-games = Games: { $xp } XP
stats-xp-quests = Quests: { $xp } XP
stats-xp-community = Community: { $xp } XP
stats-xp-prize = Prizes: { $xp } XP
stats-xp-penalty = Penalties: { $xp } XP
button-stats-earlier = ‹ Earlier
button-stats-later = Later ›

## The weekly report

week-title = Your week
week-days =
    { $count ->
        [0] You took these days off.
        [7] You studied every day.
       *[other] You studied on { $count } of 7 days.
    }
week-learned =
    { $count ->
        [one] Learned: { $count } new card
       *[other] Learned: { $count } new cards
    }
week-reviewed =
    { $count ->
        [one] Reviewed: { $count } answer
       *[other] Reviewed: { $count } answers
    }
week-retention = True retention (how much has stuck): of the cards you knew from before, you recalled { $percent }% at the first try
week-no-retention = True retention: no older cards came up yet
week-weak = Weak topics: { $topics }
week-topic = { $name } ({ $percent }% right)
week-no-weak = No topic stands out as weak
week-advice-catch-up = Reviews have piled up. Clear those before you take on new cards.
week-advice-come-back = Five minutes today is enough to get going.
week-advice-weak-words = Some cards keep slipping. A round of weak words will firm them up.
week-advice-study-often = A few minutes on most days beats one long sitting. Try for four days this week.
week-advice-learn-more = Your reviews are under control, so there’s room for new words.
week-advice-add-cards = Nothing is waiting today. It’s a good time to add some cards.
week-advice-keep-going = This pace is working. Keep it up.
week-offer = I can send you this every Monday.
week-turned-on = I’ll send your report every Monday.
week-turned-off = I won’t send the weekly report any more.
button-week-on = Send it on Mondays
button-week-off = Turn off this report
