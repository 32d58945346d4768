command-import = Make a deck from a file

import-title = Send me a word list
import-about = Attach a file of up to { $limitMb } MB, at any time. You’ll see the cards before anything is saved.
import-formats =
    • A PDF, or a Word, Excel, PowerPoint or LibreOffice file
    • CSV or plain text, also from Quizlet, Obsidian or Logseq
    • An Anki package, with your progress
    • A photo or scan of a list
    • A zip of pictures
import-paste = For a few words, use { $command }.
button-open-draft = Go on with “{ $name }”

## While a file is read, and when it gives no cards

draft-reading = Reading…
draft-waiting = Other files are being read. Yours is in the queue, and I’ll show it here when it’s ready.
unread-empty = That file is empty. Check that it was saved, and send it again.
unread-locked = That file is locked with a password. Send me a copy without one.
unread-damaged = That file is damaged or incomplete. Export or download it again, then send the new copy.
unread-unsupported = I can’t read that kind of file. Send the list as PDF, CSV, text, xlsx, docx or an Anki package.
unread-scanned = That’s a scan or a photo, with no text inside. I can try to recognise the letters (OCR).
unread-garbled = The text inside that PDF is garbled. I can try to recognise the letters from its pages instead (OCR).
unread-illegible = I couldn’t make out a list in that. Try other languages, or a sharper picture taken straight from above.
unread-prose = That reads as prose, not as a list. I need pairs: two columns, or lines such as “Hund - dog”.
unread-no-cards = I found no cards in that file. Each needs a front and a back: two columns, or lines such as “Hund - dog”.
unread-teach = If there are cards in it, tap “Not right?” and show me one or two.
unread-no-meanings = I found words, but no meanings ({ $count } in all). I can send them as a CSV file for you to fill in.
unread-no-such-pages = That PDF ends at page { $pageCount }. Choose pages up to there.
unread-too-deep = That file’s markup is nested deeper than my limit of { $limit } levels. Save it as plain text or CSV, and send that.
unread-reader-failed = Sorry, I failed at reading that file. The fault is mine, not the file’s. Try it in another format, or give whoever runs this bot the reference { $reference }.
unread-too-large = That file is larger than my limit of { $limitMb } MB. Split it, or export it without its media.
unread-unpacks-too-large = That file unpacks to more than my limit of { $limitMb } MB. Split it into smaller ones.
unread-out-of-memory = Reading that file takes more than my limit of { $limitMb } MB of memory. Split it into smaller ones.
unread-too-many-pages = That PDF has more than my limit of { $limit } pages. Choose the pages with the list.
unread-too-many-ocr-pages = I can recognise up to { $limit } scanned pages at a time. Choose which ones.
unread-too-many-notes = That file has more than the { $limit } notes that a deck can hold. Send it in parts.
unread-too-slow = Reading that file took longer than my limit of { $limitSeconds } seconds. Send it in parts, or as CSV.
unread-ocr-language-missing = I have no data for recognising “{ $language }”. Whoever runs this bot can install it.
unread-unavailable = I couldn’t download that file; it may have been deleted. Please send it again.
unread-failed = Something went wrong on my side while reading that file. Nothing was saved. Please try again.
button-ocr = Recognise text
button-read-again = Try again
ocr-ask = Which languages are in it? Tick up to { $limit }.
button-run-ocr = Read it
ocr-data-missing = I have no OCR data for { $names }. Whoever runs this bot can install it.
button-list-words = Get a CSV to fill
words-listed = Here are your words. Write each meaning in the column “Back”, then send the file back to me. Words that you leave empty are left out.

## The preview

draft-new-deck =
    { $count ->
        [one] A new deck of { $count } note
       *[other] A new deck of { $count } notes
    }
draft-for-deck =
    { $count ->
        [one] { $count } note for this deck
       *[other] { $count } notes for this deck
    }
draft-more = …and { $count } more
draft-doubtful =
    { $count ->
        [one] { $count } row is worth a look, and comes first.
       *[other] { $count } rows are worth a look, and come first.
    }
draft-left-out =
    { $count ->
        [one] { $count } line is left out.
       *[other] { $count } lines are left out.
    }
draft-reviews =
    { $count ->
        [one] { $count } past review comes along.
       *[other] { $count } past reviews come along.
    }
draft-duplicates-update = Already in the deck: { $count }. To be updated, with your progress kept: { $changed }.
draft-duplicates-merge = Already in the deck: { $count }. To be merged, with your progress kept: { $changed }.
draft-duplicates-skip = Already in the deck, and to be skipped: { $count }.
draft-duplicates-keep = Already in the deck, and to be added again: { $count }.
button-save-draft = Save
button-check-rows = Check rows
button-left-out = Left out
button-duplicates = Duplicates
button-draft-options = Options
button-discard = Discard
button-back-to-draft = Back to the draft
draft-discarded = Discarded. Nothing was saved.
draft-sheets-left-out = Sheets left out: { $names }
draft-pages = Pages chosen: { $pages }
draft-taught = Read by example: { $text }
button-not-right = Not right?
button-save-anyway = Save anyway

## What looks wrong with a reading

warning-repeated-side = One side has the same few values again and again.
warning-mixed-side = One side changes its alphabet or its length from card to card.
warning-cut-sides = Some cards seem to be cut off in mid-sentence.
warning-merged-cards = Some cards seem to have further cards inside them.
warning-numbering-gaps = The list’s numbers skip, so some cards may be missing.
warning-text-left-over = Much of the text is in no card.
warning-uneven-parts = Some pages or sheets gave far fewer cards than the others.
warning-not-cards = This looks more like contents, an index or prose than like cards.
warning-ambiguous = This can be read in more than one way, and I may have picked the wrong one.
warning-unsure-letters = These letters may not be the ones that the page shows.
warning-sample = For example: “{ $text }”
page-tinted = Page { $page } as I read it: fronts are blue, backs are orange.
page-tinted-swapped = Page { $page } as I read it: fronts are orange, backs are blue.
page-plain = This is page { $page }.
page-drawing = A picture of the page is on its way…

## Saving and undoing

draft-saving = Saving…
draft-undoing = Undoing the import…
draft-step-failed = Something went wrong on my side, and nothing was changed. Please try again.
saved-added =
    { $count ->
        [one] Saved { $count } new note.
       *[other] Saved { $count } new notes.
    }
saved-changed =
    { $count ->
        [one] Updated { $count } note, and kept your progress.
       *[other] Updated { $count } notes, and kept your progress.
    }
saved-known =
    { $count ->
        [one] { $count } note was there already.
       *[other] { $count } notes were there already.
    }
saved-reviews =
    { $count ->
        [one] Your schedule follows { $count } past review.
       *[other] Your schedule follows { $count } past reviews.
    }
button-open-deck = Open deck
button-undo-import = Undo import
button-yes-undo = Yes, undo
draft-undo-ask = Undo this import? The notes it added will go, with your progress on them, and those it changed will be put back.
draft-undone = The import is undone.

refused-draft-empty = Every row is left out, so there’s nothing to save.
refused-draft-closed =
    { $state ->
        [saved] That draft is saved already. You can edit its notes in the deck.
        [discarded] That draft was discarded.
       *[other] That draft can’t be changed just now.
    }
refused-too-many-imports = I can read up to { $limit } files a day for you. Please send the rest tomorrow.
