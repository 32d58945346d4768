command-alarm = A quiz that rings until you pass it
command-alarm-argument = A time such as 07:00 or “in 10m”, then a label if you like

## Setting one up

alarms-title = Quiz alarms
alarms-empty = An alarm keeps writing to you until you’ve answered a few cards. Tap New alarm, or send “{ $command } 07:00”.
alarms-next = Next alarm in { $wait }.
alarms-switch-hint = Tap a bell to turn its alarm on or off.
alarm-streak = Alarms passed in a row: { $count }
alarms-choose = Open an alarm
alarm-rings = Rings on { $date } at { $time }, in { $wait }.
alarm-is-ringing = It’s ringing now.
alarm-is-off = It’s off.
alarm-zone-assumed = I’m assuming your time zone is { $zone }, where it’s { $time } now. If it isn’t, tap Time zone.
alarm-muted = A chat message can’t override a muted phone. Leave the sound on, and let this chat through Do Not Disturb.
alarm-needs =
    { $count ->
        [0] One tap turns it off
        [one] { $count } right answer turns it off
       *[other] { $count } right answers turn it off
    }
alarm-snooze =
    { $minutes ->
        [0] No snooze
       *[other] Snooze for { $minutes } min
    }
alarm-needs-code =
    { $count ->
        [one] A photo of your code comes first
       *[other] A photo of one of { $count } codes comes first
    }
alarm-from-all = From all your cards
alarm-from-decks =
    { $count ->
        [one] From { $count } chosen deck
       *[other] From { $count } chosen decks
    }
alarm-from-cards =
    { $count ->
        [one] From { $count } chosen card
       *[other] From { $count } chosen cards
    }
alarm-no-cards = You have no cards yet, so one tap will do for now.
alarm-decks-ask = Tick whole decks by number, or open one to pick single cards.
alarm-single-cards = Pick single cards
alarm-cards-of = Pick cards from { $deck }
alarm-days-ask = On which days should it ring?
alarm-days-once = Once
alarm-days-weekdays = Weekdays
alarm-days-daily = Every day
alarm-delete-ask = Delete the alarm { $name }? Its history stays.
alarm-deleted = Deleted the alarm { $name }.
alarm-field-time = Time
alarm-field-time-hint = For example 07:00, 6:30 am, or “in 10m”
alarm-field-label = Label
alarm-field-needed = Right answers needed
alarm-field-needed-hint = From 0 to { $max }
alarm-field-snooze = Snooze, in minutes
alarm-field-snooze-hint = From 1 to { $max }, or 0 for no snooze
alarm-time-unknown = I couldn’t read that time. Try 07:00, or a wait of up to a day such as “in 10m”.
button-alarms = Alarms
button-alarm-new = New alarm
button-alarm-history = History
button-alarm-time = Time & label
button-alarm-days = Days
button-alarm-quiz = Quiz & snooze
button-alarm-cards = Cards
button-alarm-all-cards = Use all cards
button-alarm-codes = Photo code
button-alarm-on = Turn on
button-alarm-off = Turn off
button-alarm-delete = Delete
refused-alarm-label = An alarm’s label can hold up to { $limit } characters.
refused-too-many-alarms = You can have up to { $limit } alarms. Delete one first.
refused-too-many-alarm-cards = An alarm can have up to { $limit } chosen cards. For more, choose whole decks.

## Ringing

alarm-wake-up =
    { $count ->
        [0] Time to get up!
        [one] Time to get up! { $count } right answer turns me off. You have { $seconds } seconds a question.
       *[other] Time to get up! { $count } right answers turn me off. You have { $seconds } seconds a question.
    }
alarm-send-photo = Time to get up! Send me a photo of your code: { $names }.
alarm-last-call = This is my last call.
alarm-progress = { $right } of { $needed } right
alarm-timed-out = Time ran out, so that one counts as wrong.
alarm-snoozed = Snoozed until { $time }.
alarm-you-are-up = You’re up!
alarm-stopped = The alarm has stopped.
alarm-answers = { $right } right, { $wrong } wrong
button-alarm-answer = Answer the alarm
button-alarm-start = Start the quiz
button-alarm-up = I’m up
button-alarm-snooze = Snooze { $minutes } min
button-alarm-give-up = Give up
refused-no-snooze = This alarm has no snooze.

## History

alarm-history-empty = No alarm has rung yet.
alarm-score = Wake-up score: { $score } of 100
alarm-score-rule = The mean of your last { $rings } rings. Each starts at { $full } and loses { $perSnooze } a snooze and { $perMinuteLate } a minute late. One you don’t pass scores 0.
alarm-passed =
    { $minutes ->
        [0] On time
       *[other] { $minutes } min late
    }
alarm-gave-up = Gave up
alarm-missed = Missed
alarm-snoozes =
    { $count ->
        [one] { $count } snooze
       *[other] { $count } snoozes
    }
alarm-points =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    }

## Codes

alarm-codes-about = To get you out of bed, this alarm can first ask for a photo of a QR code or barcode, such as the one on your toothpaste.
alarm-codes-limits = Tick up to { $perAlarm }; a photo of any one will do. You can keep { $perLearner } codes.
alarm-codes-choose = Rename, print or delete a code
alarm-code-about = Name it after where it is, so you know where to go. Deleting it takes it off all your alarms.
alarm-code-name = Code { $number }
alarm-code-ask = Send me a photo of a QR code or barcode that’s far from your bed. A caption becomes its name.
alarm-code-reading = Looking for the code…
alarm-code-read = Got the code.
alarm-code-drawing = Drawing your code…
alarm-code-print = Print this and stick it up far from your bed.
alarm-code-not-drawn = I couldn’t draw the code just now. Open it from your codes and tap Print to try again.
alarm-field-code = Name
button-code-add = Add from photo
button-code-make = Make a QR code
button-code-rename = Rename
button-code-print = Print
refused-no-code-seen = I couldn’t find a code in that photo. Try closer, with more light.
refused-wrong-code = That’s not this alarm’s code.
refused-code-photo-too-large = That photo is over { $limit } MB. Please send a smaller one.
refused-code-photo-lost = I couldn’t open that photo. Please send it again.
refused-too-many-codes = You can keep up to { $limit } codes. Delete one first.
refused-too-many-alarm-codes = An alarm can have up to { $limit } codes.
