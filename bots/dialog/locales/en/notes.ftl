notes-open =
    { $count ->
        [one] { $count } note. Tap its number to open it.
       *[other] { $count } notes. Tap a number to open that note.
    }
button-edit = Edit
button-details = Details
button-delete = Delete
button-mnemonic = Mnemonic
button-note-media = Picture or sound
button-organise = Organise
button-original-wording = Author’s wording
note-reworded = In your own wording

form-note-title = Edit the note
form-own-wording-title = Your own wording
form-details-title = Details
field-front = Front
field-front-hint = For a gap to fill in, write: Der {"{{"}c1::Hund{"}}"} bellt. Each number (c1, c2) makes a card.
field-back = Back
field-example = Example
field-example-hint = Grammar note: rule in front, explanation behind, and here examples with {"{{"}c1::gaps{"}}"}, one a line.
field-transcription = Transcription
field-partOfSpeech = Part of speech
field-plural = Plural
field-level = Level
field-remark = Remark
field-wrongOptions = Wrong options
field-wrongOptions-hint = For multiple choice, one to a line
form-mnemonic-title = Your mnemonic
field-mnemonic = Mnemonic
field-mnemonic-hint = Anything that helps you remember. Only you see it, with the answer.

refused-field-too-long = A field can hold up to { $limit } characters.
refused-note-needs-both-sides = A note needs a front and a back.
