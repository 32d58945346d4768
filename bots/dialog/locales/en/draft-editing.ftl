## Rows

rows-kept-title =
    { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }
rows-left-out-title =
    { $count ->
        [one] { $count } line left out
       *[other] { $count } lines left out
    }
rows-kept-about = Tap a number to edit or drop that row.
rows-left-out-about = Tap a number to make a card of that line.
rows-unlisted = Left out as well, but too many to list: { $count }.
row-title = Row { $number }
row-next = Next: { $text }
row-left-out = Left out: { $reason }.
row-dropped = Row { $number } is left out.
row-restored = Row { $number } is now in the draft.
rows-dropped =
    { $count ->
        [one] { $count } row is left out.
       *[other] { $count } rows are left out.
    }
rows-tagged =
    { $count ->
        [one] Tagged { $count } row.
       *[other] Tagged { $count } rows.
    }
rows-unknown = I found no such rows. Give their numbers, such as 3-10 or 1, 4, 7.
button-drop-row = Drop
button-merge-rows = Merge with next
button-restore-row = Bring it back
button-rescue-row = Make it a card
button-drop-range = Drop a range
button-tag-range = Tag a range
field-rows = Row numbers
field-rows-hint = Such as 3-10 or 1, 4, 7

doubt-unusual-length = This is much longer than the other rows.
doubt-unusual-script = This is in another alphabet than the other rows.
doubt-unsure-split = I’m not sure where the front ends.
doubt-unsure-letters = I may have misread some letters.
doubt-same-sides = Both sides are the same.

left-out-heading = a heading
left-out-page-furniture = a page’s header or footer
left-out-comment = a comment
left-out-one-side = only one side
left-out-not-a-pair = not a pair
left-out-duplicate = repeats another row
left-out-too-long = too long
left-out-missing-media = its picture or sound is missing
left-out-unsupported-media = media that I can’t show
left-out-not-for-chat = can’t be asked in a chat
left-out-scanned = a scanned page, with no text to read
left-out-dropped = dropped by you
left-out-merged = merged into the row before
left-out-replaced = not in the file you sent back

## Options

draft-options-about = Nothing is saved until you go back and say so.
button-swap-sides = Swap sides
button-columns = Columns
button-choose-deck = Add to a deck
button-edit-csv = Edit as CSV
form-draft-name-title = Name the deck
draft-target-ask = Which deck should these go to?
pick-a-deck = Pick a deck

duplicates-title =
    { $count ->
        [one] { $count } row is in the deck already
       *[other] { $count } rows are in the deck already
    }
duplicate-known = In the deck: { $text }
duplicates-update = Update
duplicates-merge = Merge
duplicates-skip = Skip
duplicates-keep = Keep both
duplicates-update-about = Update takes the new wording, and keeps your progress.
duplicates-merge-about = Merge joins the meanings, and keeps your progress.
duplicates-skip-about = Skip leaves the deck’s note as it is.
duplicates-keep-about = Keep both adds a second note.

columns-about = Tap a number to say what that column holds.
column-ask = What does this column hold?
role-front = Front
role-back = Back
role-example = Example
role-transcription = Transcription
role-article = Article
role-plural = Plural
role-partOfSpeech = Part of speech
role-level = Level
role-remark = Remark
role-tags = Tags
role-wrongOption = Wrong option
role-ignored = Not used

readings-ask = Other ways to read it:
reading-title =
    { $count ->
        [one] Reading { $number } · { $count } note
       *[other] Reading { $number } · { $count } notes
    }
button-reading = Reading { $number }
button-first-reading = As first read

## Reading by example

examples-ask = Type one or two of your cards as they should be, one on each line, and I’ll read the rest the same way:
examples-sample = front - back
examples-long = Write ... for the middle of a long side.
examples-none = This file says for itself what its cards are. You can swap the sides here, or go back and edit rows.
button-type-examples = Type cards
form-examples-title = Cards as they should be
field-examples = One or two cards
field-examples-hint = front - back, one on each line. Write ... for the middle of a long side.
refused-too-many-examples = Two cards are enough. Put each on one line, with ... for the middle of a long side.
refused-example-one-side = I can’t tell where the front ends in “{ $text }”. Put a dash between the two sides.
refused-example-not-found = I can’t find “{ $text }” in what you sent. Copy it just as it stands there, or try another card.
refused-example-not-learned = I can’t get the card “{ $text }” out of what you sent. Check it, or try another. If its sides hold dashes, put | between them.
draft-unchanged = Your draft is as it was.
draft-edits-kept = Rows that stay as you edited them: { $count }.
row-to-all = Changed. If other rows are wrong in the same way, I can read them all like this one.
button-do-to-all = Do this to all

## Pages and sheets

button-pages = Choose pages
button-type-pages = Type pages
button-all-pages = All pages
field-pages = Page numbers
field-pages-hint = Such as 180-190 or 3, 7-9
pages-count = Pages in this PDF: { $count }
pages-ask = Which pages hold the list? Type their numbers as a PDF viewer counts them, such as 180-190.
pages-or-section-ask = Where is the list? Pick a section, or type page numbers as a PDF viewer counts them, such as 180-190.
pages-sections = Pick a section
pages-unknown = Those aren’t page numbers. Give them like 180-190 or 3, 7-9.
button-sheets = Sheets
button-read-sheets = Read these
sheets-about = Tap a number to tick or untick that sheet.
