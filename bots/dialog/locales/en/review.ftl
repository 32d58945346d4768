command-review = Review the cards that are due
command-review-argument = A deck, a size such as 30, a time such as 5m, “all”, “weak” or “test”

review-opening =
    { $count ->
        [one] { $count } card
       *[other] { $count } cards
    }, about { $minutes } min
quiz-opening =
    { $count ->
        [one] { $count } card is due, about { $minutes } min. Here it is:
       *[other] { $count } cards are due, about { $minutes } min. Here’s the first:
    }
review-time-left = { $left } left
review-took = That took { $took }.
review-still-due =
    { $count ->
        [one] { $count } card is
       *[other] { $count } cards are
    } due now.
review-next-due = Your next cards are due { $when }.
review-step-now = Cards that you’ve just met or missed are ready, if you want another go.
review-next-step = Cards that you’ve just met or missed come back { $when }, if you want another go.
button-keep-going = Keep going · { $count }

review-nothing = Nothing to review right now
review-allowance-used = You’ve reached today’s limit. { $count } more can wait, or you can go on.
button-review-more = Review more

review-ways-title = Practise your way
review-ways-body = Pick a number of cards or a length of time, go through everything, drill your weak words, or take a test with no hints.
review-ways-typed = You can also type it: { $command } 5m
button-weak-words = Weak words
button-test = Test me

weak-title = Weak words
weak-complete = Weak words, drilled
button-another-round = Another round
test-title = Test
test-complete = Your test result
test-missed = Worth another look:
button-another-test = Another test

refused-review-size = Give me a number of cards or minutes from 1 to { $max }, such as 30 or 5m.
refused-no-weak-words = You have no weak words yet. Cards that you miss will gather here.
refused-nothing-to-test = There’s nothing to test yet. A test needs cards with a written answer.

cram-title = Cram
cram-complete = You’ve been through them all
button-cram = Cram it all
button-all-cards = All { $count }
