command-challenge = Fill one progress bar with a friend or your group
command-challenge-argument = A friend’s code

challenges-title = Challenges
challenge-about = One deck, a deadline and one bar that you fill together.
challenge-row =
    { $kind ->
        [group] { $deck }, with { $name }
        [waiting] { $deck }, waiting for a friend
       *[friend] { $deck }, with a friend
    }
challenge-menu = Choose a challenge
challenge-option-group = New, for { $name }
challenge-none = { $name } has no challenge yet
challenge-button-friend = Challenge a friend
challenge-button-code = Enter a code
challenge-button-new = New challenge
challenge-button-all = All challenges
challenge-button-progress = Progress
challenge-button-accept = Accept
challenge-button-cancel = Call it off
challenge-button-days =
    { $count ->
        [one] 1 day
       *[other] { $count } days
    }

challenge-new-title = A new challenge
challenge-friend-deck = Which deck? Your friend will follow it and get its edits, also after the challenge.
challenge-group-deck = Which of the group’s decks?
challenge-days-body = How long shall it run?

challenge-title = Challenge: { $deck }
challenge-waiting = Give a friend this code. Your { $count } days start when they accept.
challenge-invitation = { $name } invites you to earn { $xp } XP on this deck together, in { $count } days. The deck joins your list.
challenge-progress = { $done } of { $target } XP
challenge-running =
    { $coins ->
        [0] { $span } left to fill the bar together.
        [one] { $span } left. Fill the bar, and everyone who helped gets 1 coin.
       *[other] { $span } left. Fill the bar, and everyone who helped gets { $coins } coins.
    }
challenge-won =
    { $coins ->
        [0] 🏆 The bar is full!
        [one] 🏆 The bar is full! Everyone who helped gets 1 coin.
       *[other] 🏆 The bar is full! Everyone who helped gets { $coins } coins.
    }
challenge-missed = Time is up. What you learned is yours to keep.
challenge-cancelled = It was called off.
challenge-cancel-ask = Call off the challenge on { $deck }, for everyone in it?

challenge-news-started = 🤝 The challenge on { $deck } has begun.
challenge-news-won =
    { $coins ->
        [0] 🏆 The challenge on { $deck } is won!
        [one] 🏆 The challenge on { $deck } is won! You get 1 coin.
       *[other] 🏆 The challenge on { $deck } is won! You get { $coins } coins.
    }
challenge-news-missed = Time ran out for the challenge on { $deck }.
challenge-news-cancelled = The challenge on { $deck } was called off.

refused-challenge-running = This group has a challenge running already.
refused-challenge-no-deck = Assign a deck to the group first.
refused-challenge-empty-deck = That deck has no cards yet.
refused-challenge-rate = You can start up to { $limit } challenges a day.
