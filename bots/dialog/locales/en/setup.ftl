## In a chat

result-in-private = The result will be in our private chat.
group-ask-admins = You could ask { $names }.
greeting-title = 👋 Hello, I’m Deckhand
greeting-body = I turn a PDF or a word list into flash cards that this chat studies together. An admin sets it up: choose the kind of group, give me a file, and pick a time.
greeting-connect = To connect a group that you run already, send { $command }.
greeting-begun = { $name } is being set up. Its Join button will appear here.
greeting-done = This chat studies together as { $name }. Send { $command } to see the group and join it.
setup-about-friends = Friends: a study time, a weekly table, milestones and coins.
setup-about-class = Class: the teacher sets work, and sees the progress of those who agree.
setup-about-workplace = Workplace: a short drill, with no coins, milestones or ranking.
setup-button-preset = Set up: { $preset }
setup-button-continue = Continue the set-up
setup-in-private = The set-up continues in our private chat.
setup-drill-kept = This chat has no study group yet. Set one up, and it gets this schedule:
setup-file-taken = I’m reading it. Its draft will be in our private chat, where you can check the cards and save them.
setup-file-for-chat = To study it with this chat, choose the kind of group:
setup-button-draft = Open the draft

## The owner's choices

setup-new-title = Who is the group for?
setup-title = { $name } · set-up
setup-deck-chosen = Cards: { $name }
setup-deck-send = Cards: send me a file (PDF, Anki, a spreadsheet or a word list), or pick a deck.
setup-deck-send-private = Cards: send me a file (PDF, Anki, a spreadsheet or a word list) in our private chat, or pick a deck.
setup-deck-send-command = Cards: attach a file (PDF, Anki, a spreadsheet or a word list) to { $command } here, or pick a deck.
setup-schedule-ask = Schedule: when shall I call everyone?
setup-schedule-type = Tap a time, or type one, such as “Mon, Wed 17:30”.
setup-schedule-bad = I couldn’t read “{ $text }” as days and a time. Try something like “Mon, Wed 17:30”.
setup-field-when = Days and time
setup-field-when-hint = For example: Mon, Wed 17:30
setup-zone-ask = Time zone: where is the group? Each place shows its time now.
setup-zone-type = Or type your city.
setup-button-other-place = Another place
setup-button-other-deck = Another deck
setup-button-other-schedule = Another schedule
setup-button-no-schedule = No schedule
setup-button-start = Start the group
setup-card-posted = The Join button is in the chat. The cards can follow now or later.
setup-more-places = More places

## A draft for the group

setup-button-save = Save for { $name }
setup-button-save-as = Save for: { $preset }
setup-button-save-own = Save for me only
setup-offer = Study it with { $name }? Every member gets the deck and its edits.
setup-button-offer = Study it with { $name }
