command-reminders = Choose when I quiz you
reminder-offer = Shall I send you a quick quiz each day, when cards are due?
button-pick-time = Pick a time
button-no-thanks = No thanks
button-reminder = Daily quiz
button-other-time = Another time
button-reminder-off = Turn off reminders
reminder-title = Daily quiz
reminder-body = When should I send it? Pick a morning time, an evening time, or one of each. With nothing to say, I stay quiet.
reminder-at = Daily quiz: at { $time }
reminder-none = Daily quiz: off
reminder-set = I’ll quiz you at { $time } whenever cards are due.
reminder-turned-off = I won’t write first. You can turn the daily quiz on in Settings.
field-time = Time
field-time-hint = For example 19:30, or 7 pm
time-unknown = I couldn’t read that time. Try something like 19:30.

reminder-days-button = Choose days
reminder-days-title = On which days?
reminder-days = Days: { $days }
reminder-every-day = Days: every day
refused-reminder-last-day = Keep at least one day, or turn reminders off.

reminder-quiet-button = Quiet hours
reminder-quiet = Quiet hours: { $from } to { $until }
reminder-quiet-clash = { $time } is within your quiet hours, so that quiz won’t be sent.
reminder-quiet-from = From
reminder-quiet-until = Until
reminder-quiet-hint = For example { $time }. Leave both empty for none.
reminder-quiet-unknown = I need two different times, such as 22:00 and 07:00, or both empty.

## What a reminder says above its question

reminder-streak = One answer keeps your { $streak }-day streak going.
reminder-quest = Nearly there: { $quest } · { $done }/{ $target }
reminder-thinning = You seem busy, so I’ll write less often until you’re back.
reminder-stopping = This is my last reminder until you’re back. Your cards will keep.
