command-search = Search and organise your notes
command-search-argument = Words to look for, or a #tag

## The list

notebook-title = Your notebook
notebook-searching = Looking for “{ $text }”
notebook-deck-gone = A deck that you removed
notebook-nothing = No notes here. Try other words or fewer filters, or send me a word list.
notebook-empty = Every word that you add or study will be here, to search and organise.
notebook-tick = Tap the numbers of the notes you mean.
button-search = Search
button-filter = Filter
button-select = Select
button-select-all = All { $count }
button-select-none = None
button-use-selection = Go on with { $count }
form-search-title = Search
field-query = Look for
field-query-hint = Any part of a note. Case and accents don’t matter.
found-in-front = In the front
found-in-back = In the back
found-in-example = In the example
found-in-tags = In a tag
found-in-details = In the details
found-in-mnemonic = In your mnemonic
refused-query-too-long = I can look for up to { $limit } characters.
refused-too-many-ticks = You can tick up to { $limit } notes by hand. For more, narrow the list and select them all.
refused-too-many-selected = I can change up to { $limit } notes at once. Narrow the list with a search or a filter.
refused-nothing-selected = Tick a note first.
refused-selection-changed = The selection has changed since then, so I did nothing. Please select the notes again.

## Filters

notebook-filter-ask = Which notes do you want to see? Tap a filter again to take it off.
notebook-leech-about = A leech is a card that you keep forgetting.
notebook-filter-deck-ask = Which deck do you want to see?
filter-starred = ⭐ Starred
button-filter-deck = By deck
button-filter-tag = By tag
button-every-deck = All decks
button-clear-filters = Clear filters
form-filter-tag-title = Filter by tag
field-note-tag = Tag
refused-no-such-tag = None of your notes has the tag “{ $tag }”.

## How a note stands

note-status-new = New
note-status-learning = Learning
note-status-learned = Learned
note-status-postponed = Postponed
note-status-leech = Leech
note-due = due { $when }
note-progress = { $percent }%
note-leech = A leech: it keeps slipping away. Rewording it, or a mnemonic, usually helps.
schedule-fitted =
    { $count ->
        [one] 🎯 I’ve fitted your schedule to how you remember, from { $count } answer.
       *[other] 🎯 I’ve fitted your schedule to how you remember, from { $count } of your answers.
    }

## Changing one note or many

changes-ask =
    { $count ->
        [one] What shall I do with this note?
       *[other] What shall I do with these { $count } notes?
    }
notes-and-more = … and { $count } more
button-star = Star
button-unstar = Unstar
button-add-tag = Add a tag
button-remove-tag = Remove a tag
button-learned = Learned
button-postpone = Postpone
button-resume = Resume
button-move = Move
button-reset = Reset
button-yes-reset = Yes, reset
postpone-ask =
    { $count ->
        [one] When shall I ask this note again?
       *[other] When shall I ask these { $count } notes again?
    }
move-ask =
    { $count ->
        [one] Where shall I move this note? Its history goes with it.
       *[other] Where shall I move these { $count } notes? Their history goes with them.
    }
move-nowhere = You have no other deck of your own yet. Make one in your decks first.
reset-ask =
    { $count ->
        [one] Forget your progress on this note? It will be new again.
       *[other] Forget your progress on these { $count } notes? They will be new again.
    }
note-delete-ask =
    { $count ->
        [one] Delete this note? This can’t be undone.
       *[other] Delete { $count } notes? This can’t be undone.
    }
notes-of-others-stay =
    { $count ->
        [one] I’ll leave the { $count } note that someone else wrote.
       *[other] I’ll leave the { $count } notes that someone else wrote.
    }
changed-starred =
    { $count ->
        [one] Starred { $count } note.
       *[other] Starred { $count } notes.
    }
changed-unstarred =
    { $count ->
        [one] Unstarred { $count } note.
       *[other] Unstarred { $count } notes.
    }
changed-tagged =
    { $count ->
        [one] Tagged { $count } note.
       *[other] Tagged { $count } notes.
    }
changed-untagged =
    { $count ->
        [one] Took the tag off { $count } note.
       *[other] Took the tag off { $count } notes.
    }
changed-learned =
    { $count ->
        [one] Marked { $count } note as learned.
       *[other] Marked { $count } notes as learned.
    }
changed-postpone =
    { $count ->
        [one] Postponed { $count } note.
       *[other] Postponed { $count } notes.
    }
changed-resume =
    { $count ->
        [one] Resumed { $count } note.
       *[other] Resumed { $count } notes.
    }
changed-reset =
    { $count ->
        [one] Reset { $count } note.
       *[other] Reset { $count } notes.
    }
changed-moved =
    { $count ->
        [one] Moved { $count } note.
       *[other] Moved { $count } notes.
    }
changed-deleted =
    { $count ->
        [one] Deleted { $count } note.
       *[other] Deleted { $count } notes.
    }
changed-not =
    { $count ->
        [one] { $count } note needed no change, or isn’t yours to change.
       *[other] { $count } notes needed no change, or aren’t yours to change.
    }

## Pictures, sounds and videos

media-ask = Put a picture, a sound or a short video on this note. Once a side has one, it needs no text.
button-media-front = Add to front
button-media-back = Add to back
button-other-file = Send another
media-send =
    { $side ->
        [front] Send me the picture, sound or video for the front, up to { $limit } MB.
       *[back] Send me the picture, sound or video for the back, up to { $limit } MB.
    }
media-send-how = Here, attach it to { $command }.
media-working = Putting it on your note…
media-added =
    { $side ->
        [front] It’s on the front.
       *[back] It’s on the back.
    }
media-removed = Taken off.
media-take-off = Take one off
media-take-off-file =
    { $kind ->
        [picture] ✕ 🖼
        [audio] ✕ 🔊
       *[video] ✕ 🎞
    } { $side ->
        [front] Front, file { $number }
       *[back] Back, file { $number }
    }
refused-media-full = A note can hold { $limit } files. Take one off to make room.
refused-media-too-large = That file is over { $limit } MB, so I can’t take it.
refused-media-unavailable = I couldn’t fetch that file. Please send it again.
refused-media-unplayable = A card can’t show that file. Send a picture, or a sound or video of up to { $limit } MB, such as an MP3 or MP4.
