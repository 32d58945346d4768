command-start = Home: what’s waiting today
command-help = What I can do
command-cancel = Stop what you’re doing

welcome-title = Hi { $name }, I’m Deckhand
welcome-body = I turn word lists into cards, and bring each card back just before you’d forget it.
welcome-no-cards = You have no cards yet.
welcome-file = Send me a PDF, a spreadsheet or an Anki deck.
welcome-add = Or type a pair: { $command } Hund - dog
welcome-ready = Or start with a ready deck.
welcome-pick = What would you like to learn?
welcome-deck-ask = Pick a deck, and I’ll show you its first card.
welcome-deck-menu = Pick a deck
welcome-language-ask = Which language?
welcome-language-missing = If yours isn’t here, send me a word list. Any language works.
welcome-language-menu = Pick a language
button-other-language = Another language

home-title = Today
home-counts = { $due } due · { $fresh } new
home-done = You’re all caught up.
home-backlog = { $count } more { $count ->
    [one] is
   *[other] are
} due beyond today’s limit, so I’m going easy on new cards.
button-review = Review
button-learn = Learn
button-practise = Practise
button-play = Play
button-decks = Decks
button-settings = Settings

cancelled = Cancelled.
nothing-to-cancel = There was nothing to cancel.

help-title = How Deckhand works
help-how = Send me a word list and I make a deck of it. Each day I ask the cards you’re about to forget.
help-notes = A note is one entry in a deck, and each question made from it is a card.
help-grades = After “Show answer”, tell me how it went: Again if you forgot, Hard if it was a struggle, Good if you knew it, Easy if it was instant. Each button shows when the card comes back.
help-topic-study = Study
help-topic-decks = Decks
help-topic-habits = Habits
help-topic-together = Together
help-topic-more = More
help-others = The other commands are under these topics:
button-home-more = More
home-more-title = More
