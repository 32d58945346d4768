## Buttons that many screens share

button-home = Home
button-back = ‹ Back
button-no = No, go back
button-help = Help
button-continue = Continue
button-open-private = Open private chat
page-previous = ‹ Previous
page-next = Next ›
page-of = Page { $page } of { $pages }
on = on
off = off

## Forms

form-submit = Done
form-cancel = Cancel
form-keep = Keep it
form-clear = Clear it
form-skip = Skip
form-now = Now:
form-type-below = Type your answer below.
form-try-again = Try again
form-needed = “{ $field }” can’t be empty.
form-too-long = “{ $field }” can hold up to { $limit } characters.
form-too-slow = That took too long to open. Please tap the button again.
form-whole-number = “{ $field }” should be a whole number from { $min } to { $max }.
file-not-sent = I couldn’t send this file:
file-option = A word list: PDF, spreadsheet, text, Anki package or photo

## When something cannot be done

fault = Something went wrong on my side, and nothing was changed. Please try again. If it keeps happening, give whoever runs this bot the reference { $reference }.
fault-reference = Reference for whoever runs this bot: { $reference }
unavailable = I can’t reach my database just now. Nothing is lost; please try again in a minute.
too-fast = That was too fast for me, so I skipped it. Please try again in a moment.
unknown-command = I don’t know the command “{ $name }”.
not-understood = I’m not sure what to do with that. To add a card, send a pair such as “Hund - dog”, or send me a word list as a file.
anonymous-sender = You’re writing as the group, so I can’t tell who you are. Tap the button to go on as yourself.
refused-not-found = That’s no longer there, or it isn’t yours.
refused-private-only = That’s personal, so let’s do it in our private chat.
refused-suspended = Your account is suspended.
install-expired = This link has expired, or was opened in another browser.
install-not-done = Deckhand was not installed.
install-one-workspace = Deckhand can be installed in only one workspace at a time.
install-again = To start again, open

## Lengths of time, kept short for buttons

span-seconds = { $count } s
span-minutes = { $count } min
span-hours = { $count } h
span-days = { $count } d
span-months = { $count } mo
span-years = { $count } y

## Moments

when-now = now
when-minutes = in { $count } min
when-hours = in { $count } h
when-tomorrow = tomorrow
when-days = in { $count } days
when-date = on { $date }

button-home-groups = Groups
button-home-feed = Feed
