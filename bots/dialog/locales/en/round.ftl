command-undo = Take back your last answer

button-show-answer = Show answer
grade-1 = Again
grade-2 = Hard
grade-3 = Good
grade-4 = Easy
button-hint = Hint
button-undo = Undo
button-i-was-right = I was right
button-rewrite = Rewrite it
button-card-menu = More
button-stop = Stop
button-type-answer = Type the answer
button-dont-know = I don’t know

ask-typed = Type your answer.
ask-gap = Type what fills the gap.
ask-listen = Listen. What does it mean?
ask-match = Match the pairs
match-miss = Those two don’t go together.
form-answer-title = Your answer
form-answer = Answer
hint-letters =
    { $count ->
        [one] { $count } letter
       *[other] { $count } letters
    }
card-plural = pl. { $plural }
media-picture = The card’s picture
media-audio = The card’s sound
media-video = The card’s video

verdict-back-in = back in { $wait }
verdict-almost = Almost:
verdict-given = You said: { $given }
verdict-leech = This card keeps slipping away. Rewording it, or adding an example, usually helps.

round-repair = once more
round-complete = Round complete
round-stopped = Round stopped
round-none-right = None right on the first try this time.
round-accuracy =
    { $praise ->
        [excellent] Excellent! { $right } of { $total } right on the first try ({ $percent }%).
        [good] Good! { $right } of { $total } right on the first try ({ $percent }%).
       *[none] { $right } of { $total } right on the first try ({ $percent }%).
    }

card-menu-title = This card
card-menu-ask = Edit this card, put it off for a while, or mark it as learned so that I stop asking.
button-mark-learned = Mark as learned
button-postpone-days =
    { $count ->
        [1] Tomorrow
       *[other] In { $count } days
    }
card-marked-learned = Marked as learned.
card-postponed =
    { $count ->
        [1] Put off until tomorrow.
       *[other] Put off for { $count } days.
    }

refused-due-later-already = This card isn’t due until later than that anyway.
refused-nothing-to-undo = There’s no answer that I can take back.
