command-decks = Your decks
command-decks-argument = A deck

decks-title = Your decks
decks-none = You have no decks yet. Send me a word list, or make an empty deck.
decks-open = Open a deck
deck-progress = { $due } due today · { $scheduled } learning · { $notStarted } new
deck-notes =
    { $count ->
        [one] { $count } note
       *[other] { $count } notes
    }
deck-empty = There’s nothing in this deck yet.
button-new-deck = New deck
button-all-languages = All
button-add-cards = Add cards
button-notes = Notes
button-deck-options = Options
button-export = Export
button-rename = Rename
button-describe = Describe
button-read-description = Read the description
button-languages = Languages
button-delete-deck = Delete deck
button-leave-deck = Remove deck
button-yes-delete = Yes, delete
button-yes-remove = Yes, remove
deck-delete-ask =
    Delete “{ $name }” and its { $count ->
        [one] { $count } note
       *[other] { $count } notes
    }? This can’t be undone.
deck-leave-ask = Remove “{ $name }” from your decks? Your progress is kept in case you come back to it.
deck-removed = “{ $name }” is gone from your decks.

directions-forward = Forward
directions-reverse = Reverse
directions-both = Both ways
directions-forward-about = I show the front and ask for the back.
directions-reverse-about = I show the back and ask for the front.
directions-both-about = I ask each note both ways, on different days.
style-flip = Flip
style-choice = Choice
style-typed = Typed
style-mixed = Mixed
style-flip-about = You turn the card over and grade yourself.
style-choice-about = You pick the answer from four.
style-typed-about = You type the answer.
style-mixed-about = Questions get harder as you get to know a card.

form-new-deck-title = New deck
form-rename-title = Rename the deck
form-describe-title = Describe the deck
form-languages-title = Languages
field-deck-name = Deck name
field-description = Description
field-frontLanguage = Language of the front
field-backLanguage = Language of the back
field-language-hint = A name such as German, or a tag such as pt-BR
language-unknown = I don’t know the language “{ $name }”. Try its English name, or a tag such as pt-BR.

refused-no-such-deck = You have no deck called “{ $name }”.
refused-not-your-deck = Only the deck’s owner can change that.
refused-deck-full = A deck can hold up to { $limit } notes.
refused-too-many-notes = You can have up to { $limit } notes in all. Delete a deck to make room.

deck-statuses = { $learned } learned · { $postponed } postponed · { $leeches } { $leeches ->
    [one] leech
   *[other] leeches
}
button-delete-several = Delete several
button-delete-ticked = Delete · { $count }
decks-tick-ask = Tick the decks to delete
decks-delete-ask = Delete these, with { $notes } { $notes ->
    [one] note
   *[other] notes
} in all? This can’t be undone.
decks-leave-ask = Remove these from your decks? Your progress in them is kept.
decks-removed = Decks removed: { $count }.
