admin-title = Admin
admin-waiting =
    { $count ->
        [0] No reports are waiting.
        [one] 1 reported item is waiting.
       *[other] { $count } reported items are waiting.
    }
admin-nobody = nobody
admin-console = Command line
admin-found =
    { $count ->
        [0] Nothing matches.
       *[other] Found: { $count }
    }
admin-menu-open = Open one
admin-button-sharing-on = Allow public
admin-button-sharing-off = Stop public
refused-operators-only = That’s only for those who run this bot.
refused-nothing-to-do = That would change nothing; it may be done already.
refused-just-done = You did that a moment ago, so I didn’t do it again.

## Reports

admin-reported-title = Reports
admin-reported-none = No reports are waiting.
admin-hidden-title = Hidden
admin-hidden-none = Nothing is hidden.
admin-content =
    { $content ->
        [deck] Deck { $id }
        [post] Post { $id }
        [group] Group { $id }
       *[comment] Comment { $id }
    }
admin-case-author = Author: { $who }
admin-case-shown = It’s on show.
admin-case-hidden = It’s hidden.
admin-case-gone = It’s deleted. This is how it read when it was reported.
admin-case-report = 🚩 { $who }: { $reason }
admin-delete-ask =
    { $content ->
        [deck] Delete it for good? Its author loses it. Those who follow it keep it, and their progress.
        [group] Delete its listing and description? The group goes on for its members.
       *[other] Delete it for good? Unlike hiding, this can’t be undone.
    }
admin-menu-reporter = See a reporter
admin-option-reporter = Reporter { $who }
admin-button-hide = Hide
admin-button-restore = Restore
admin-button-delete = Delete
admin-button-dismiss = Dismiss
admin-button-author = Author

## People

admin-people-title = People
admin-people-barred =
    { $count ->
        [0] Nobody is suspended. Search to find someone.
       *[other] These are suspended or banned. Search to find anyone else.
    }
admin-field-person = Name, nickname, id or account
admin-field-count = How many
admin-person-nickname = Nickname: { $nickname }
admin-person-record = XP: { $xp } · Warnings: { $warnings } · Open flags: { $flags }
admin-person-reports = Their reports: { $upheld } upheld, { $dismissed } dismissed
admin-person-barred = Can’t report until { $until }
admin-person-suspended = Suspended until { $until }
admin-person-banned = Banned
admin-ask-warn = Why are you warning them? They’ll be told.
admin-ask-ban = Why are you banning them? They’ll be told, and all they shared is hidden until you lift it.
admin-ask-suspend =
    { $days ->
        [one] Why are you suspending them for a day? They’ll be told.
       *[other] Why are you suspending them for { $days } days? They’ll be told.
    }
admin-grant-ask = What would you like to give them?
admin-item-coins = Coins
admin-item-gems = Gems
admin-item-freezes = Streak freezes
admin-item-boosters = XP boosters
admin-flags-title = XP flags
admin-flags-none = No open flags.
admin-flag-too-fast = answers too fast to be read
admin-flag-marathon = a very long day
admin-flag-every-cap = every cap reached
admin-button-warn = Warn
admin-button-suspend = Suspend
admin-button-ban = Ban
admin-button-days =
    { $days ->
        [one] For a day
       *[other] For { $days } days
    }
admin-button-lift = Let back in
admin-button-clear-flags = Clear flags
admin-button-grant = Give items
admin-button-penalise = Take XP away
admin-button-bar-reports = Pause reports
admin-button-allow-reports = Allow reports
admin-button-history = History
refused-no-such-learner = There’s no such learner.
refused-is-operator = An operator can’t be suspended. Take them out of OPERATORS first.
refused-bad-number = That should be a whole number from 1 to { $max }.

## Groups

admin-groups-title = Groups
admin-groups-about =
    { $count ->
        [0] There are no groups yet.
       *[other] Open a group to hand it over. These are the newest.
    }
admin-field-group = Name or id
admin-group-facts = Owner: { $owner } · Members: { $count }
admin-menu-heir = Hand it over
admin-option-heir = Hand to { $who }
refused-not-in-that-group = A group can go only to one of its members.

## Terms and topics

admin-terms-title = Terms
admin-terms-about = Public decks, posts, comments and nicknames can’t hold these as whole words, however they’re spaced or accented.
admin-terms-none = No term is blocked.
admin-terms-more = …and { $count } more. The command line lists them all.
admin-field-term = Word or phrase
admin-button-block-term = Block a term
admin-button-unblock-term = Unblock a term
admin-topics-title = Topics
admin-topics-about = Shared decks and posts are filed under these. Choose one to remove it.
admin-topic-ask = Remove the topic “{ $name }”? Its decks and posts stay, with no topic.
admin-menu-remove-topic = Remove a topic
admin-button-add-topic = Add a topic
refused-bad-term = A term needs a letter or a digit, and can have up to { $limit } characters.
refused-unknown-term = “{ $term }” isn’t on the list.
refused-unknown-topic = No topic is called { $name }.

## Economy

admin-economy-title = Economy
admin-economy-about = Choose an amount or a price to change it. A cap is XP a day. Changes apply from the next answer.
admin-menu-amount = Change an amount
admin-field-amount = New amount
admin-field-amount-hint = Leave it empty for the default
admin-events-title = Events
admin-events-none = No events.
admin-event-days = { $from } to { $to }
admin-event-badge =
    { $cards ->
        [one] a badge for 1 card
       *[other] a badge for { $cards } cards
    }
admin-menu-cancel = Call one off
admin-option-cancel = Call off { $title }
admin-button-plan = Plan an event
admin-field-event-title = Title
admin-field-event-from = First day (YYYY-MM-DD)
admin-field-event-to = Last day (YYYY-MM-DD)
admin-field-event-multiplier = XP multiplier
admin-field-event-cards = Cards for its badge
refused-unknown-amount = No amount is called { $name }.
refused-bad-amount = An amount is a whole number from 0 to { $max }.
refused-not-a-day = { $text } is not a day. Write it as YYYY-MM-DD.
refused-bad-event = That event can’t be planned: { $problem }.
refused-unknown-event = No event is called { $name }.

## The audit log

admin-log-title = Audit log
admin-log-none = Nothing has been done yet.
act-hide = Hid { $what } by { $who }: { $reason }
act-restore = Restored { $what } by { $who }
act-delete = Deleted { $what } by { $who }: { $reason }
act-dismiss = Closed the reports on { $what } by { $who }
act-warn = Warned { $who }: { $reason }
act-suspend =
    { $days ->
        [one] Suspended { $who } for a day: { $reason }
       *[other] Suspended { $who } for { $days } days: { $reason }
    }
act-ban = Banned { $who }: { $reason }
act-lift = Let { $who } back in
act-bar-reports =
    { $days ->
        [one] Paused reports by { $who } for a day
       *[other] Paused reports by { $who } for { $days } days
    }
act-allow-reports = Allowed reports by { $who }
act-clear-flags = Cleared the flags of { $who }
act-penalise = Took up to { $xp } XP from { $who }
act-grant = Gave { $who } { $gift }
act-hand-over = Handed group { $groupId } to { $who }
act-block-term = Blocked the term “{ $term }”
act-unblock-term = Unblocked the term “{ $term }”
act-add-topic = Added the topic “{ $name }”
act-remove-topic = Removed the topic “{ $name }”
act-set-amount = Set { $name } to { $amount }
act-reset-amount = Set { $name } to its default
act-plan-event = Planned { $event }
act-cancel-event = Called off { $name }
act-sharing =
    { $state ->
        [on] Public decks and posts are on.
       *[off] Public decks and posts are off.
    }

## Product figures

admin-figures-title = Figures
figures-share =
    { $total ->
        [0] too early to say
       *[other] { $count } of { $total } ({ $percent }%)
    }
figures-active-title = Active learners
figures-active = Today: { $day } · 7 days: { $week } · 30 days: { $month }
figures-newcomers-title = New in { $days } days: { $count }
figures-answered = Answered a card: { $share }
figures-first-round = Finished a round: { $share }
figures-streak = Reached a { $days }-day streak: { $share }
figures-returned = Back on day { $day }: { $share }
figures-month-title = The last { $days } days
figures-rounds = Rounds: { $count }
figures-round-length = Median round: { $seconds } s · Cards: { $cards }
figures-use-import = Imported a file: { $count }
figures-use-assistant = Used the assistant: { $count }
figures-use-publishing = Shared a deck or post: { $count }
figures-note = Worked out here and sent nowhere. Those who opted out are in none of it.
