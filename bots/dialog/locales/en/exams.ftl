command-exam = Get ready for a test on a date
command-exam-argument = A deck or #tag and a date, such as “Biology 9 March” or “in 3 days”

exams-title = Your exams
exams-open = Open an exam
exam-about = Give me a date, and each day I’ll ask the cards that do most for you on that day.
exam-deck-ask = Which deck is the exam on?
exam-all-decks = All decks
exam-day-ask = When is the exam?
exam-typed = You can also type it: { $command } 9 March
exam-day-unknown = I couldn’t read “{ $text }” as a date. Try “9 March”, “Friday” or “in 10 days”.
form-exam-title = Exam date
field-exam-day = When is it?
field-exam-day-hint = For example 9 March, Friday or in 10 days

exam-days-left =
    { $count ->
        [0] today
        [1] tomorrow
       *[other] in { $count } days
    }
exam-line = { $name }: { $when } · about { $percent }%
exam-line-note = That’s what you’d recall on the day, if you keep to the plan.
exam-others = Later exams: { $count }
exam-forecast-intro =
    { $count ->
        [one] How likely you are to recall its { $count } card on the day:
       *[other] What you’d recall of its { $count } cards on the day:
    }
exam-amount = { $minutes } min a day: about { $percent }%
exam-without-study = With no more study: about { $percent }%
exam-too-short = Time is too short to learn it all, even at { $minutes } min a day.
exam-unmet = Cards you wouldn’t get to: { $count }.
exam-too-short-advice = A tag or a smaller deck would stick better.
exam-typical = These are for a typical learner. I’ll adjust them to your answers.
exam-amount-ask = How long can you study each day?
exam-met = Cards met: { $met } of { $cards }
exam-left-today = Left for today: about { $minutes } min
exam-done-today = Today’s part is done.
exam-falls-short = More minutes a day would raise the forecast.
exam-nothing-more = No card would gain from another go today.
exam-stop-ask = Stop preparing for “{ $name }”? Your progress stays, and its cards go back to their normal schedule.
exam-stopped = Stopped. Its cards are back on their normal schedule.
exam-ended = The plan for “{ $name }” has ended. Its cards are back on their normal schedule.

exam-button-prepare = Prepare for an exam
exam-button-list = Exams
exam-button-new = New exam
exam-button-days =
    { $count ->
        [1] Tomorrow
       *[other] In { $count } days
    }
exam-button-other-day = Another date
exam-button-day = Change date
exam-button-minutes = Minutes a day
exam-button-study = Study { $name } · { $minutes } min
exam-button-more = Study more today
exam-button-plan = My plan
exam-button-stop = Stop preparing
exam-button-yes-stop = Yes, stop

refused-exam-past = That date has passed. Give me today or a later one.
refused-exam-too-far = I can plan up to a year ahead. Until then, ordinary reviews will do.
refused-exam-no-cards = There are no cards to prepare there yet.
refused-exam-too-many = You can prepare for up to { $limit } exams at once. Stop one to make room.
refused-exam-set-work = Only whoever set this work can change its date.
refused-exam-unread = I found no date or deck in “{ $text }”. Try “{ $command } in 3 days”, or a deck’s name and a date.
