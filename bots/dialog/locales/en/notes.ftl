notes-open = Tap a number to open that note.
button-edit = Edit
button-details = Details
button-delete = Delete
note-delete-ask = Delete this note?
note-deleted = Deleted.

form-note-title = Edit the note
form-own-wording-title = Your own wording
form-details-title = Details
field-front = Front
field-back = Back
field-example = Example
field-transcription = Transcription
field-partOfSpeech = Part of speech
field-plural = Plural
field-remark = Remark
field-wrongOptions = Wrong options
field-wrongOptions-hint = For multiple choice, one to a line

refused-field-too-long = A field can hold up to { $limit } characters.
refused-note-needs-both-sides = A note needs a front and a back.
