command-group = Study groups: start one, join one, see its rules
command-group-argument = An invite code

## Your groups

groups-title = Your groups
groups-none = Learning is easier in company. A group shares its decks, a study time and a weekly table.
groups-hint = To start one for a group chat or a channel, add me there and send { $command }.
groups-row =
    { $role ->
        [owner] { $name } · owner
        [moderator] { $name } · moderator
        [archived] { $name } · archived
       *[other] { $name }
    }
group-menu-group = Choose a group
group-button-new = New group
group-button-code = Enter a code
group-button-all = ‹ All groups
group-form-name = The group’s name
group-field-name = Name
group-field-code = Invite code
group-default-name = Study group
group-someone = Someone

## One group

group-decks-line =
    { $count ->
        [0] No deck yet
        [one] Deck: { $names }
       *[other] Decks: { $names }
    }
group-standing =
    { $count ->
        [one] 1 member
       *[other] { $count } members
    }{ $role ->
        [owner] { " " }· you’re the owner
        [moderator] { " " }· you’re a moderator
       *[member] { "" }
    }
group-waiting =
    { $count ->
        [0] Nobody is waiting to join.
        [one] 1 person is waiting to join.
       *[other] { $count } people are waiting to join.
    }
group-new-terms = There is something new to accept:
group-messages-on = I’ll write to you about this group’s news and when it studies: once a day at most, and never at night. If you have a reminder of your own, it stands in for the call to study.
group-messages-off = I won’t write to you about this group. Its news will wait for your next screen.
group-button-study = Study
group-button-week = This week
group-button-league = League
group-button-quiz = Quiz
group-button-drills = Drills
group-button-challenge = Challenge
group-button-members = Members
group-button-rules = Rules
group-button-invite = Invite
group-button-manage = Manage
group-button-mine = My page
group-button-open = Open
group-button-accept = Accept
group-button-messages = Messages: { $state }
group-button-stop-messages = Stop these

## Joining and leaving

group-button-join = Join
group-button-apply = Ask to join
group-button-accept-join = Accept and join
group-invited = You’re invited to a study group.
group-join-joined = Welcome to { $name }!
group-join-applied = I’ve asked the moderators of { $name } to let you in.
group-join-waiting = The moderators of { $name } haven’t answered yet.
group-join-already = You’re already in { $name }.
group-join-unread = Please read the rules as they stand now, then tap “Accept and join”.
group-invite-title = Invite people to { $name }
group-invite-body = This code works on every platform that I’m on:
group-invite-how = They send me: { $command } { $code }
group-invite-link = Or they open { $link }
group-invite-ends = It stops working { $when }.
group-button-leave = Leave
group-leave-title = Leave { $name }?
group-leave-body = You keep your XP, your streak and your progress. The group’s private decks leave your list, and come back as you left them if you join again.
group-leave-heir = { $name } will become the owner. Any decks of yours stay assigned, unless you take them out first.
group-leave-last = You’re the last member, so the group will close for good.
group-left = You’ve left { $name }.

## Setting up

group-offer-title = A study group for this chat
group-offer-archived = { $name }, which was here before, is archived.
group-offer-body = Choose the kind of group, give me a file and pick a time. Then everyone here can join with one tap.
group-offer-public = “Connect a group I run” shows the names of your groups in this chat.
group-button-connect = Connect a group I run
group-connect-which = Which one? Its chats share one table, and everyone here will see its rules and standings.
group-connect-none = You don’t own or moderate a group on this account. If you do on another platform, first join your accounts with { $command }.
group-button-disconnect = Disconnect
group-free-ask = Disconnect this chat from its study group? The group and its members stay as they are.
group-freed = This chat is no longer connected to a study group.
group-deck-title =
    { $flow ->
        [setup] { $name } · step 1 of 3
       *[later] { $name } · assign a deck
    }
group-deck-body = What will the group study? Every member follows the deck and gets its edits.
group-deck-hint = To use a word list of your own, send it to me in private first.
group-button-own-deck = One of my decks
group-button-starter = The starter deck
group-button-later = Choose later
group-days-title =
    { $flow ->
        [setup] { $name } · step 2 of 3
       *[later] { $name } · study time
    }
group-days-body = On which days shall I call everyone to study?
group-button-weekdays = Weekdays
group-button-daily = Every day
group-button-no-time = No study time
group-time-title =
    { $flow ->
        [setup] { $name } · step 3 of 3
       *[later] { $name } · study time
    }
group-time-body = At what time?
group-time-zone = The group’s time zone is { $place }, where it’s { $time } now.
group-button-other-time = Another time
group-button-other-time-or-zone = Another time or time zone
group-field-time = Time
group-field-time-hint = For example 09:30
group-bad-time = I couldn’t read “{ $text }” as a time. Try something like 09:30.
group-ready =
    { $chats ->
        [0] Your group is ready. Tap Invite to bring people in.
       *[other] Your group is ready, and its Join button is in the chat.
    }

## The week

group-week-title = { $name } · this week
group-week-next = { $xp } of { $target } XP to milestone { $count }
group-week-all = 🏁 { $xp } XP: all five milestones reached!
group-week-goal = { $xp } of { $target } XP to the weekly goal
group-milestone =
    { $gems ->
        [0] { $xp } XP: { $coins } coins each
       *[other] { $xp } XP: { $coins } coins and a gem each
    }
group-contribution = { $place }. { $name } · { $xp } XP
group-time-left = { $span } left
quest-group = Earn XP for your group, then look at its week
quest-start-group = My group

## People

group-people-members = { $name } · members
group-people-applicants = { $name } · waiting to join
group-people-banned = { $name } · banned
group-people-none = Nobody just now.
group-menu-person = Choose a person
group-person-since =
    { $role ->
        [applicant] Asked to join { $name } on { $date }
        [banned] Banned from { $name } on { $date }
        [moderator] A moderator of { $name }, and a member since { $date }
       *[member] A member of { $name } since { $date }
    }
group-button-approve = Approve
group-button-decline = Decline
group-button-promote = Make moderator
group-button-demote = Make member
group-button-hand-over = Hand over
group-button-remove = Remove
group-button-ban = Ban
group-button-unban = Lift the ban
group-ask-remove = Remove { $name }? They keep their progress and lose the group’s private decks. They can come back the way any newcomer can.
group-ask-ban = Ban { $name }? They keep their progress, lose the group’s private decks and can’t come back. Any decks of theirs stop being assigned.
group-ask-hand-over = Hand the group over to { $name }? You stay on as a moderator, and only they can hand it back.
group-done-approve = { $name } is in.
group-done-decline = { $name } was turned down.
group-done-promote = { $name } is now a moderator.
group-done-demote = { $name } is no longer a moderator.
group-done-hand-over = { $name } is now the owner.
group-done-remove = { $name } was removed.
group-done-ban = { $name } is banned.
group-done-unban = { $name } may join again.

## Managing

group-manage-title = { $name } · manage
group-button-requests = Requests · { $count }
group-button-banned = Banned
group-button-chats = Chats
group-button-announce = Announce
group-button-rename = Rename
group-button-revoke = Cancel invites
group-button-archive = Archive
group-button-restore = Restore
group-revoked = No invite made so far will work any more.
group-decks-title = { $name } · decks
group-deck-row =
    { $count ->
        [one] • { $name }, 1 card
       *[other] • { $name }, { $count } cards
    }
group-deck-hidden = • { $name }: hidden by a moderator, so newcomers don’t get it
group-decks-none = No deck is assigned yet.
group-decks-hint = If you take a deck out, members can go on studying it, but newcomers won’t get it.
group-button-assign = Assign a deck
group-menu-unassign = Take a deck out
group-option-unassign = Take out { $name }
group-chats-title = { $name } · chats
group-chats-none = No chat is connected.
group-chats-hint = To connect one, on any platform, send { $command } in a chat where you’re an admin.
group-chat-paused = { $chat } (I can’t write there)
group-menu-unbind = Disconnect a chat
group-option-unbind = Disconnect { $chat }
group-platform =
    { $platform ->
        [telegram] Telegram
        [discord] Discord
        [slack] Slack
       *[web] Local chat
    }
group-form-announce = An announcement
group-field-announcement = What shall I tell the group?
group-button-send = Send
group-announced =
    { $chats ->
        [0] The group has no chat, so I’ll tell each member.
        [one] Sent to the group’s chat.
       *[other] Sent to the group’s { $chats } chats.
    }
group-announce-waits = I’ll send it when the quiet hours end.
group-archive-title = Archive { $name }?
group-archive-body = Its reminders, weeks and challenge stop, and nobody can join. Members keep its decks. You can restore it at any time.

## News

group-study-now = 📚 Time to study together
group-study-reminder = 📚 It’s study time in { $name }.
group-news-approved = 🎉 You’re in! { $group } has let you join.
group-news-declined = { $group } didn’t take you in this time.
group-news-removed = You were removed from { $group }. Your XP and your progress are kept.
group-news-new-owner = 👑 You’re now the owner of { $group }.
group-news-promoted = You’re now a moderator of { $group }.
group-news-new-terms = { $group } has new rules to accept. You’ll find them on its page.
group-news-archived = { $group } was archived. You keep its decks.
group-news-applicant = { $name } asks to join { $group }.
group-news-deck = 📚 { $group } has a new deck for you: { $name }.
group-news-announcement =
    📣 { $group }
    { $text }
group-news-milestone =
    { $gems ->
        [0] 🏁 { $group } reached milestone { $count } of 5! Every member gets { $coins } coins.
       *[other] 🏁 { $group } reached milestone { $count } of 5! Every member gets { $coins } coins and a gem.
    }
group-news-goal = 🎯 { $group } reached its weekly goal of { $xp } XP!
group-news-short =
    { $weeksLeft ->
        [one] ⚠️ { $group } asks for { $minimum } XP a week, and last week you earned { $xp }. One more short week ends your membership. A holiday pause excuses you.
       *[other] ⚠️ { $group } asks for { $minimum } XP a week, and last week you earned { $xp }. { $weeksLeft } more short weeks in a row end your membership. A holiday pause excuses you.
    }
group-news-dropped = You’re no longer in { $group }, which asks for { $minimum } XP a week. Your XP and your progress are kept.

## Refusals

refused-no-group-here = This chat has no study group yet. One of its admins can start one with the group command.
refused-group-role =
    { $needed ->
        [owner] Only the group’s owner can do that.
        [moderator] Only the group’s owner and moderators can do that.
       *[member] Only the group’s members can do that.
    }
refused-group-join-first = That’s for members. Join the group first.
refused-group-archived = This group is archived.
refused-group-banned = You’re banned from this group.
refused-group-outranked = You can only do that to someone whose role is below yours.
refused-group-invite-only = This group takes members by invite only. Ask one of its moderators for a code.
refused-group-full = This group is full: it takes { $limit } members.
refused-group-terms-changed = The rules have changed again. Please open the group and read them.
refused-group-chat-admin = Only an admin of this chat can do that.
refused-group-chat-taken = This chat already has a study group.
refused-group-chat-limit = A group can have up to { $limit } chats.
refused-group-deck-limit = A group can have up to { $limit } decks. Take one out first.
refused-group-name = A group needs a name.
refused-group-rate = You can start up to { $limit } groups a day. Please try again tomorrow.
refused-too-many-groups = You can be in up to { $limit } groups. Leave one first.
refused-deck-not-shareable = That deck is someone else’s, so only they can share it.
refused-invite-unknown = That code doesn’t work. It may be mistyped, used up or too old; ask for a new one.
refused-invite-rate = You can make up to { $limit } invites a day. Please try again tomorrow.
refused-announcement-length = An announcement takes from 1 to { $limit } characters.
refused-announcement-rate = A group can have up to { $limit } announcements a day.
group-join-unshared = The group can see your XP. Its owner sees none of your answers unless you agree, under { $command }.
group-drill =
    There is a drill of { $cards ->
        [one] 1 card
       *[other] { $cards } cards
    } { $pattern ->
        [daily] every day at { $time }.
        [weekdays] on weekdays at { $time }.
       *[some] at { $time } on { $days }.
    }

## Membership

group-left-chat = You’re no longer in the chat of { $group }, so you have left the group. Your XP and your progress are kept.
group-leader-left-chat = { $name } is no longer in a chat of { $group }, but is still a member. You can remove them under Members.
group-leader-removed = Removed from { $group } for missing the weekly minimum: { $names }.
group-leader-unwarned = Below the weekly minimum of { $group }: { $names }. My warning hasn’t reached them in time, so they stay until it has, or until you remove them.
group-leader-report = A member of { $group } has made a report. You’ll find it under Manage.
group-report-closed = The leaders of { $group } have dealt with your report.
group-deck-loss =
    { $drills ->
        [0] The group { $name } studies this deck, and would lose it.
       *[other] The group { $name } studies this deck. It would lose the deck, and this drill schedule would end:
    }
group-optional-terms = If you like, you can accept this:
group-practice = None of the group’s cards is due, so here is a short practice.
group-work-loss = The work that you set would end too, with the members’ plans and your report: { $work }.
group-work-is-new = You set it less than a day ago, so even the keenest may not have started.
