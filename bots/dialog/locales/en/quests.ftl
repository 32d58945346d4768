command-quests = Today’s three quests, and your badges
button-quests = Quests
quests-title = Today’s quests
quests-prize = Each pays { $xp } XP, { $coins } { $coins ->
    [one] coin
   *[other] coins
} and a point for this month’s badge.
quests-all-done = All done. New quests come tomorrow.
quests-none = Quests begin once you have cards to study.

quest-learn = Learn { $count } new { $count ->
    [one] card
   *[other] cards
}
quest-review = Review { $count } due { $count ->
    [one] card
   *[other] cards
}
quest-game = Play a game to the end
quest-accuracy = Get { $count } quiz { $count ->
    [one] question
   *[other] questions
} right
quest-weak = Practise { $count } weak { $count ->
    [one] word
   *[other] words
}
quest-goal = Reach your daily goal
quest-cards = Answer { $count } { $count ->
    [one] card
   *[other] cards
}
quest-minutes = Study for { $count } { $count ->
    [one] minute
   *[other] minutes
}

quest-start-learn = Learn
quest-start-review = Review
quest-start-game = Play
quest-start-accuracy = Test me
quest-start-weak = Weak words
quest-start-study = Study

button-badges = Badges
badges-title = Badges
badges-none = None yet. The nearest are below.
badges-next = Next up
badge-words = { $count } words
badge-streak = { $count }-day streak
badge-level = Level { $count }
badge-quests = { $count } quests
badge-month = Quests of { $month }
