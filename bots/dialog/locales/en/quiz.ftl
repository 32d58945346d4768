command-quiz = Start a live quiz in a group chat
command-quiz-argument = The deck to ask from

## Setting one up

live-name = 🎯 Live quiz
live-title = 🎯 Live quiz · { $deck }
live-in-private = A live quiz is played in a group chat. Add me to one, and send { $command } there.
live-which-deck = Which deck shall I ask from?
live-no-such-deck = I can’t tell which deck “{ $name }” means.
live-plan =
    { $count ->
        [one] 1 question
       *[other] { $count } questions
    }, { $style ->
        [typing] answered by typing.
       *[buttons] answered by button.
    }
live-plan-race = First to { $goal } right, { $style ->
        [typing] answered by typing.
       *[buttons] answered by button.
    }
live-how = Anyone here can answer, with one try each. Be right for points, and quick for more.
live-started =
    { $count ->
        [one] Here comes 1 question. Good luck!
       *[other] Here come { $count } questions. Good luck!
    }
live-button-start = Start the quiz
live-button-size =
    { $count ->
        [one] 1 question
       *[other] { $count } questions
    }
live-button-buttons = Use buttons
live-button-typing = Type answers
live-button-other-deck = Another deck
live-button-play-alone = Play by myself

## Playing

live-question = 🎯 { $deck } · { $place }/{ $count }
live-reply = Reply to this message with your answer.
live-taken = Your answer is in. Wait for the reveal!
live-got-it =
    { $answers ->
        [0] nobody answered
       *[other] { $right } of { $answers } right
    }
live-wrong-pick = ❌ { $option } · picked by { $count }
live-score = { $name } · { $points }
live-someone = A player
live-my-score = Place { $place } of { $players } · { $points } { $points ->
    [one] point
   *[other] points
} · { $right } of { $questions } right
live-no-score = You have no score in this quiz yet.
live-button-my-score = My score
live-button-stop = Stop the quiz

## The end

live-podium = 🏁 Quiz over · { $deck }
live-ending-finished = Thanks for playing!
live-ending-stopped = The quiz was stopped.
live-ending-idle = Nobody is answering, so I’ve stopped here.
live-ending-cut-off = I couldn’t go on with this quiz, so it ends here.
live-turnout =
    { $players ->
        [one] 1 player
       *[other] { $players } players
    } · { $questions ->
        [one] 1 question
       *[other] { $questions } questions
    }
live-misses = Worth another look
live-button-replay = Replay the misses ({ $count })
live-button-new = New quiz

refused-quiz-needs-group = A live quiz is played in a group chat.
refused-quiz-running = A quiz is already running in this chat. Join in!
refused-quiz-no-questions = I found no card there with an answer that I can check.
refused-quiz-not-open = That question isn’t open yet. Try again in a moment.
refused-quiz-closed = Time is up for that question.
refused-quiz-answered = You’ve had your try at this one.
refused-quiz-over = That quiz is over.
refused-quiz-not-yours = Only whoever started the quiz, a moderator or a chat admin can skip or stop it.
refused-group-has-no-deck = This group has no deck yet. A moderator can assign one.

## Choices

live-no-own-decks = You have no deck of your own to ask from. Send me a file in our private chat to make one.
live-button-own-decks = My own decks
live-button-show-own = List my own decks here
live-button-chat-decks = This chat’s decks
live-plan-time = ⏱ { $seconds } s for each question.
live-plan-teams = { $teams } teams. Your first answer puts you in one.
live-race = The first to { $goal } right wins. Good luck!
live-how-unranked = Anyone here can answer, with one try each. Only you see your score.
live-button-goal = First to { $goal }
live-button-no-goal = Fixed length
live-button-teams = { $teams } teams
live-button-no-teams = No teams
live-team-0 = 🔴 Red
live-team-1 = 🔵 Blue
live-team-2 = 🟢 Green
live-team-3 = 🟡 Yellow
live-your-team = Your team: { $team }
live-question-race = 🎯 { $deck } · question { $place } · first to { $goal }
live-button-skip = Skip
live-skipped = skipped
live-ending-won = We have a winner!
live-answered = { $answers } answered
live-missed-privately = { $answers } answered, and at least { $misses } missed it
live-own-score = { $right } of { $questions } right

## Results by question

live-button-results = Results by question
live-results = 📊 Quiz results · { $deck }
live-column-number = Number
live-column-question = Question
live-column-answer = Answer
live-column-answers = Answers
live-column-misses = Missed
live-column-seconds = Mean seconds
live-column-mistake = Commonest mistake
refused-quiz-results-not-yours = The results by question are for whoever ran the quiz, for a week after it.
refused-quiz-deck = That deck is neither this chat’s nor your own. Only its owner can ask from it.
refused-quiz-unranked = This group has no ranking, so its quizzes have no teams or races.
refused-quiz-goal = That deck has too few questions for a race to { $goal }. Choose a lower number.
