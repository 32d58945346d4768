command-drills = Your group’s scheduled drills
command-drills-argument = For example: weekdays at 09:30, 5 cards from Onboarding terms

## A group's drills

drills-name = 🗓 Drills
drills-title = 🗓 Drills · { $group }
drills-none = None is scheduled yet. A drill is a few cards that the group is forgetting, posted at a set time and answered in private.
drills-no-group = A drill is a few cards that a study group answers on set days. Start or join a group first.
drills-which-group = For which group?
drills-choose-group = Choose a group
drills-zone = Time zone: { $place }
drills-open =
    { $takers ->
        [0] Open today: { $deck }. Be the first!
        [one] Open today: { $deck }. 1 person has taken it.
       *[other] Open today: { $deck }. { $takers } people have taken it.
    }
drills-remove = Remove a schedule
drill-schedule =
    { $count ->
        [one] { $days } at { $time }, 1 card from { $deck }
       *[other] { $days } at { $time }, { $count } cards from { $deck }
    }
drill-button-take = Take the drill
drill-button-manage = Manage in private
drill-button-new = New schedule
drill-button-type = Type a schedule
drill-button-remove = Remove { $time } · { $deck }
drill-button-results = Results
drill-button-groups = Study groups

## Scheduling

drill-new = New drill schedule
drill-ask-days = On which days?
drill-ask-time = At what time? It then stays open for the day.
drill-ask-size = How many cards each time?
drill-button-size = { $count } cards
drill-field = Schedule
drill-field-hint = weekdays at 09:30, 5 cards from Onboarding terms
drill-scheduled = ✅ The drill is scheduled.
drill-removed = That schedule is removed.

## Taking one

drill-title = 🗓 Drill · { $deck }
drill-post =
    { $count ->
        [one] Today there is 1 card to keep fresh.
       *[other] Today there are { $count } cards to keep fresh.
    } You answer in private, and it closes at { $time } ({ $place } time).
drill-post-closed =
    { $takers ->
        [0] This drill has closed.
        [one] This drill has closed. 1 person took it.
       *[other] This drill has closed. { $takers } people took it.
    }
drill-call =
    { $count ->
        [one] { $group } has 1 card for you today.
       *[other] { $group } has { $count } cards for you today.
    }
drill-news = 🗓 { $group } posted a drill. See { $command }.
drill-is-private = One try each. Your answers count only in the group’s totals.
drill-is-shared = One try each. The group’s owner can see your result.
drill-summary-done = Drill complete
drill-summary-paused = Drill paused. You can finish it any time today.
drill-summary-late = This drill has closed

## Results

drill-results = 📊 Drill results · { $group } · last { $days } days
drill-results-none = No drill has been posted in that time.
drill-participation = Participation in the latest drills
drill-turnout = { $date } · { $takers } of { $members }
drill-hardest = Hardest terms
drill-hardest-none = No misses to show yet.
drill-term = { $term } · { $misses } of { $answers } missed
drill-withheld =
    { $count ->
        [one] 1 answer is left out.
       *[other] { $count } answers are left out.
    } Private answers count once { $least } people have given one, in a closed drill or a past week.
drill-people = Members
drill-person =
    { $drills ->
        [0] { $name } · no drills
        [one] { $name } · 1 drill · { $right } of { $answers } right
       *[other] { $name } · { $drills } drills · { $right } of { $answers } right
    }
drill-people-accepted = Only members who accepted the rules are listed, with their answers since then.
drill-button-csv = Get as CSV
drill-column-day = Day
drill-column-deck = Deck
drill-column-cards = Cards
drill-column-takers = Took part
drill-column-members = Members
drill-column-term = Term
drill-column-meaning = Meaning
drill-column-answers = Answers
drill-column-misses = Missed
drill-column-name = Name
drill-column-drills = Drills
drill-column-right = Right

refused-drill-unreadable = I couldn’t read that as a schedule. Try something like “weekdays at 09:30, 5 cards from Onboarding terms”.
refused-drill-which-deck = Name one of the group’s decks after “from”: { $decks }.
refused-drill-which-group = You’re in several groups. Send that in the group’s chat, or open its drills and type the schedule there.
refused-drill-size = A drill has from 1 to { $limit } cards.
refused-drill-quiet = That time is in the group’s quiet hours. Please choose another.
refused-drill-limit = A group can have up to { $limit } drill schedules. Remove one first.
refused-drill-closed = That drill has closed.
refused-drill-done = You’ve already taken this drill.
refused-drill-no-cards = None of this drill’s cards is among those you study. You may have left its deck, or put them aside.

## Pauses

drill-button-break = Pause or skip
drill-ask-break = This holds for all of the group’s drills. They start again by themselves.
drill-choose-skip = Skip one day
drill-button-skip = Skip { $date }
drill-button-pause-week = Pause for a week
drill-button-pause-until = Pause until…
drill-button-resume = Resume the drills
drill-form-pause-title = Pause the drills
drill-field-resume = Date to start again
drills-paused = ⏸ Paused until { $date }
drills-skipped = ⏭ No drill on: { $dates }
drills-next = Next drill: { $date }
drill-capped = Where everyone missed a term in private, one miss is not counted, so that it points to nobody.
refused-drill-no-schedule = This group has no drill scheduled, so there is nothing to pause.
refused-drill-break-date = Choose a date that is still to come, within { $limit } days.

## What each of a group's CSV files holds

csv-about-work-members = Each member’s progress
csv-about-work-cards = How many members missed each card
csv-about-drill-participation = How many took each drill
csv-about-drill-terms = How often each term was missed
csv-about-drill-people = The results of each member who shares them
csv-about-quiz-questions = How each question went
