command-add = Add cards
command-add-argument = Such as Hund - dog; one card to a line

usual-deck-name = My words
add-about = Give me a front and a back with a dash between them, one card to a line.
add-example = Hund - dog
add-ask-back = What goes on the back?
add-ask-back-typed = What goes on the back? Type it below.
button-type-cards = Type cards
button-send-file = Send a file
button-type-back = Fill in the back
field-cards = Cards, one to a line
field-cards-hint = Hund - dog
form-back-title = The back of the card

card-added = Added to “{ $name }”.
card-merged = Merged in “{ $name }”, with your progress kept.
card-known = “{ $name }” keeps the card it had.
card-undone = Taken back.
card-twin = “{ $name }” already has this card:
card-twin-new = You’re adding:
card-target-ask = Which deck should the card go to?
button-add-another = Add another
button-undo-card = Undo
button-another-deck = Another deck

refused-no-pairs = I found no cards in that. Put one on each line, such as “Hund - dog”.
