command-settings = Daily limits, reminders, time zone

settings-title = Settings
settings-allowance = Each day: up to { $fresh } { $fresh ->
    [one] new card
   *[other] new cards
} and { $reviews } { $reviews ->
    [one] review
   *[other] reviews
}
settings-retention = Memory target: { $percent }%
settings-strict = Typing: a small slip counts as wrong
settings-forgiving = Typing: a small slip counts as almost right
settings-zone = Time zone: { $place }, where it’s { $time } now
button-allowance = Daily limits
button-retention = Memory target
button-time-zone = Time zone
button-strict = Strict typing: { $state }
button-sound = Sound: { $state }

form-allowance-title = Daily limits
field-newPerDay = New cards a day
field-reviewsPerDay = Reviews a day

form-zone-title = Your time zone
field-place = Your city, or the time it is now
field-place-hint = For example Berlin, or 14:30
zone-unknown = I couldn’t place “{ $place }”. Try the nearest big city, or the time on your clock, such as 14:30.
zone-which = Which of these keeps the same time as you?
button-other-place = None of these

retention-title = Memory target
retention-body = How likely you should be to remember a card when it comes back. A higher target means more reviews.
retention-workload =
    { $reviews ->
        [0] { $percent }%: { $factor }× as many reviews
       *[other] { $percent }%: about { $reviews } a day
    }
retention-fitted = Your schedule is fitted to your own answers.
retention-not-fitted = Once you’ve answered a few hundred cards, I’ll try fitting the schedule to your own memory.

button-learned-rule = Learned words
button-learned-by-hand = By hand
button-learned-reviewed = Keep reviewing them: { $state }
learned-title = When is a word learned?
learned-rule = Once you’d still remember it after { $count } { $count ->
    [one] day
   *[other] days
}, or when you mark it as learned.
learned-rule-by-hand = Only when you mark it as learned.
learned-reviewed = Words learned by this rule still come back now and then, so that they stay learned.
learned-not-reviewed = Words learned by this rule are no longer reviewed.
learned-marked = A word that you mark yourself is never asked.
