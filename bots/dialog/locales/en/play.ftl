command-play = Play Match, Typing or Speed
command-play-argument = A deck

play-title = Games
play-body = Right answers in a row multiply your points. Games never change when a card is due.
game-match = Match
game-match-about = clear five boards of pairs
game-typing = Typing
game-typing-about = type ten answers
game-speed = Speed
game-speed-about = as many as you can in 60 seconds
game-points =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    }
game-combo = Longest run: { $count }
game-best = Your best: { $count }
game-new-best = A new personal best!
game-time-up = Time’s up!
button-play-again = Play again
button-other-games = Other games

refused-play-by-tag = A game takes one deck or all of them, not a tag.
refused-too-few-for-match = Match needs a deck with at least four short word pairs.
refused-too-few-for-typing = Typing needs cards with a short written answer.
refused-too-few-for-speed = Speed needs a deck with at least four different answers.
