command-learn = Learn today’s new words
command-learn-argument = A deck, a #tag or a number of words

learn-title =
    { $count ->
        [0] New words
        [one] { $count } new word
       *[other] { $count } new words
    }
learn-how = You’ll see each one, then recall it, then take a short quiz.
learn-allowance-used = That’s enough new words for today. If you’d like more, pick how many.
learn-nothing-new = There are no new words here. Choose another deck, or add some.
button-start-lesson = Start the lesson
button-continue-lesson = Continue lesson
button-other-size = Other
button-lesson-size = { $count } { $count ->
    [one] word
   *[other] words
}
button-pick-words = Pick words
button-learn-from = Decks and tags
button-learn-tag = By tag
form-lesson-title = Your lesson
field-lesson-size = How many words? ({ $min } to { $max })
field-tag = Tag
learn-no-tags = Your notes have no tags yet.
learn-from-title = Where should the words come from?
learn-from-body = Tick one deck or several. With none ticked, I use them all.
learn-pick-title = Pick your words · { $count } picked
refused-lesson-size = A lesson takes from { $min } to { $max } words.

lesson-pass-see = Step 1 of 3: meet the words
lesson-pass-recall = Step 2 of 3: recall them
lesson-pass-quiz = Step 3 of 3: quiz
lesson-next = Next
lesson-known = I know this already
lesson-complete = Lesson complete
lesson-stopped = Lesson stopped
lesson-next-stopped = The words you didn’t finish are still new, and will be in your next lesson.
lesson-next-practise = A few of these are still shaky. A quick round of weak words will settle them.
lesson-next-review =
    Next up: { $count ->
        [one] { $count } card is
       *[other] { $count } cards are
    } due for review.
lesson-next-rest = That’s it for now. I’ll bring these back just before you’d forget them.
button-learn-more = More words

button-lesson-thorough = Thorough lesson
learn-how-thorough = You’ll see each one, pick it from a choice, hear it, and then write it.
lesson-thorough-see = Step 1 of 4: meet the words
lesson-thorough-choice = Step 2 of 4: choose
lesson-thorough-listen = Step 3 of 4: listen
lesson-thorough-write = Step 4 of 4: write
round-words-more = … and { $count } more
