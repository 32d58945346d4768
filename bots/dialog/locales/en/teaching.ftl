work-terms = The group’s owner sees your drill results. For work that they set, they see whether you have started, how far you are, your forecast and which cards you missed, and may send you one reminder. They see no other answers of yours.

## A group's work

work-button-list = Class work
work-list-title = 📝 Class work · { $group }
work-list-none = No work is set at the moment.
work-list-how = Set a deck or a tag for a date. Each member gets a daily plan to be ready by then.
work-line = { $work } · by { $date }
work-choose = Open a piece of work

## Setting it

work-button-new = Set work
work-ask-deck = Which deck should the class learn?
work-no-decks = You have no deck to set yet. Send me a file or add some cards first.
work-ask-tag = All of it, or the cards with one tag?
work-choose-tag = Choose a tag
work-button-whole = The whole deck
work-button-other-tag = Another tag
work-field-tag = Tag
work-ask-date = By when? The class is told as soon as you choose.
work-button-other-date = Another date
work-field-date = Date
work-field-date-hint = Friday, 18 March, or in 10 days
work-is-set = ✅ The work is set, and each member gets a daily plan.

## What the teacher sees

work-due = 📝 { $work } · by { $date }
work-days-left = { $count ->
    [one] 1 day left
   *[other] { $count } days left
}
work-due-today = It is due today.
work-is-over = The date has passed.
work-counts = Started: { $started } of { $sharers } · On course: { $onCourse } of { $sharers }
work-no-students = Nobody has joined yet. Whoever joins gets this work too.
work-rule-off = This group’s rules don’t let you see members’ progress. You can ask them to share it.
work-button-ask = Ask members to share
work-asked = Members are being asked. You will see those who agree.
work-status-not-started = not started
work-nothing-since = nothing since it was set
work-status-behind = behind
work-status-on-course = on course
work-status-private = has not agreed to share
work-progress = { $met } of { $cards } cards met · forecast { $percent }%
work-hardest = Hardest cards
work-card = { $card } · missed by { $misses } of { $answers }
work-button-nudge = Nudge those behind
work-ask-nudge = Remind everyone who has not started or is behind? You can do this once for this work. Those who share their results or take messages get it in private. Others see it when they next open the bot.
work-button-nudge-yes = Send the nudge
work-nudged = 🔔 You have nudged those who were behind.
work-button-move = Change the date
work-button-withdraw = Withdraw
work-ask-withdraw = Withdraw { $work }? The members’ plans and this report go. They keep the deck and all they have learned.
work-withdrawn = That work is withdrawn.
work-column-name = Name
work-column-status = Status
work-column-met = Cards met
work-column-cards = Cards
work-column-forecast = Forecast (%)
work-column-studied = Last studied
work-column-front = Front
work-column-back = Back
work-column-answered = Answered by
work-column-missed = Missed by

## What a member sees

work-call-set = 📝 { $group } has new work: { $work }, by { $date }.
work-call-moved = 📝 { $group } has a new date for { $work }: { $date }.
work-call-ended = 🏁 { $group }: the date for { $work } has passed. The report shows how the class did.
work-button-report = See the report
work-call-nudge = 🔔 A reminder from { $group }: { $work } is due on { $date }. A few minutes today will help.
work-post-how = Everyone gets their own daily plan, and studies in private.
work-button-start = Study for it
work-button-plan = My plan
work-own-status = You: { $status }
work-sharing-off = The group’s owner cannot see your progress on this work.
work-sharing-unasked = Nothing of this work is shared yet. If you agree:
work-sharing-agreed = You have agreed to this:
work-button-agree = Agree and study
work-button-study-privately = Study without sharing
work-button-stop-sharing = Stop sharing
refused-work-date = Choose a date after today, and within { $limit } days.
refused-day-unreadable = I couldn’t read that as a date. Try “Friday”, “18 March” or “in 10 days”.
refused-work-limit = A group can have up to { $limit } pieces of work open. Withdraw one first.
refused-work-no-cards = I found no cards to set there. The deck may be empty or gone from your decks, or lack that tag.
refused-work-over = That work’s date has passed.
refused-work-nudged = You have already sent the one nudge for this work.

## Both

work-forecast-note = A forecast is the share of cards remembered on the date, if the daily plan is kept.

## The teacher's overview

work-names-not-started = Not started: { $names }
work-names-behind = Behind: { $names }
work-names-on-course = On course: { $names }
work-names-private = Not sharing: { $names }
work-button-members = Each member
