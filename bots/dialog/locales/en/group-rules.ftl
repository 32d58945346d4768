## Each rule as a sentence

group-rule-studyTime =
    { $pattern ->
        [daily] We study every day at { $time }.
        [weekdays] We study on weekdays at { $time }.
       *[some] We study at { $time } on { $days }.
    }
group-rule-studyTime-off = There is no shared study time.
group-rule-weeklyGoalXp = Our goal is { $xp } XP a week, together.
group-rule-weeklyGoalXp-off = There is no weekly goal.
group-rule-minimum = Each member earns at least { $xp } XP a week. A short week brings a warning, and { $weeks } in a row end the membership. A holiday pause excuses you.
group-rule-minimum-off = There is no weekly minimum.
group-rule-onlyAssignedDecks-true = Only XP from the group’s decks counts.
group-rule-onlyAssignedDecks-false = All XP counts.
group-rule-joining-open = Anyone in the group’s chats, or with an invite, can join.
group-rule-joining-approval = A moderator approves each newcomer.
group-rule-joining-invite = Joining takes a moderator’s invite.
group-rule-memberCap = There is room for { $count } members.
group-rule-table-full = The table shows everyone.
group-rule-table-top-three = The table shows only the top three.
group-rule-table-anonymous = The table shows no names.
group-rule-quizStarters-anyone = Anyone in the chat can start a quiz.
group-rule-quizStarters-members = Members can start a quiz.
group-rule-quizStarters-moderators = Only moderators can start a quiz.
group-rule-quietHours = I keep quiet from { $from } to { $until }.
group-rule-quietHours-off = There are no quiet hours.
group-rule-timeZone = Our time zone is { $place }.
group-rule-language = I write to the group in { $language }.
group-rule-ownerSeesResults-true = The owner sees each member’s own drill results.
group-rule-ownerSeesResults-false = The owner sees only the whole group’s drill results.
group-rule-assistant-true = The AI assistant can be used here.
group-rule-assistant-false = The AI assistant is off in the group’s chats and for its decks.
group-rule-houseRules = House rules: “{ $text }”
group-rule-houseRules-off = There are no house rules.

## Changing one

group-rules-title = { $name } · rules
group-menu-rule = Change a rule
group-name-studyTime = Study time
group-name-weeklyGoalXp = Weekly goal
group-name-minimum = Weekly minimum
group-name-onlyAssignedDecks = What counts
group-name-joining = Who may join
group-name-memberCap = Member cap
group-name-table = The table
group-name-quizStarters = Quizzes
group-name-quietHours = Quiet hours
group-name-timeZone = Time zone
group-name-language = Language
group-name-ownerSeesResults = Drill results
group-name-assistant = AI assistant
group-name-houseRules = House rules

group-about-joining = Choosing “By invite” cancels the invites that were made so far.
group-choice-joining-open = Open
group-choice-joining-approval = By approval
group-choice-joining-invite = By invite
group-about-onlyAssignedDecks = This holds for the table, the milestones, the goal and the minimum.
group-choice-onlyAssignedDecks-false = All XP
group-choice-onlyAssignedDecks-true = Only the group’s decks
group-about-quizStarters = Anyone in the chat can answer, whoever starts it.
group-choice-quizStarters-anyone = Anyone
group-choice-quizStarters-members = Members
group-choice-quizStarters-moderators = Moderators
group-about-table = In private, each member always sees their own place.
group-choice-table-full = In full
group-choice-table-top-three = Top three only
group-choice-table-anonymous = Anonymous
group-about-ownerSeesResults = You’ll see a member’s own results only once they have accepted this.
group-choice-ownerSeesResults-false = The whole group’s only
group-choice-ownerSeesResults-true = Each member’s too
group-about-assistant = While it’s off, no card of the group’s decks is sent to a model.
group-choice-assistant-true = On
group-choice-assistant-false = Off
group-about-language = This is for what everyone sees. In private, each member has their own.

group-field-cap = Most members
group-field-cap-hint = A lower cap removes nobody
group-field-minimum = XP a week
group-field-minimum-hint = Empty for no minimum. A review earns about 5 XP
group-field-weeks = Short weeks in a row before removal
group-field-weeks-hint = Each earlier one brings a warning
group-field-from = From
group-field-from-hint = For example 22:00. Empty for no quiet hours
group-field-until = Until
group-field-until-hint = For example 08:00
group-field-goal = XP a week, together
group-field-goal-hint = Empty for no goal
group-field-house = House rules
group-field-house-hint = Everyone accepts these on joining

group-bad-memberCap = The cap should be a whole number from 2 to { $members }.
group-bad-minimum = The minimum should be a whole number up to { $minimumXp }, and the weeks from 2 to { $graceWeeks }.
group-bad-quietHours = Quiet hours take two different times, such as 22:00 and 08:00.
group-bad-weeklyGoalXp = The goal should be a whole number up to { $goalXp }.
group-bad-houseRules = House rules can hold up to { $houseRules } characters.
refused-group-bad-rule = That isn’t a value this rule can take.
refused-group-study-time-quiet = The study time would fall in the quiet hours, when I can’t call anyone. Move one of them.

## The log

group-button-log = Changes
group-log-title = { $name } · changes
group-log-empty = Nothing has changed yet.
group-log-rule = { $now } (Before: { $before })
group-log-renamed = Renamed the group to { $name }.
group-log-assigned = Assigned { $name }.
group-log-unassigned = Took out { $name }.
group-log-bound = Connected { $name }.
group-log-unbound = Disconnected { $name }.
group-log-archived = Archived the group.
group-log-restored = Restored the group.
group-log-announced = Made an announcement.
group-log-revoked = Cancelled all invites.
group-log-approved = { $name } was let in.
group-log-declined = { $name } was turned down.
group-log-removed = { $name } was removed.
group-log-banned = { $name } was banned.
group-log-unbanned = The ban on { $name } was lifted.
group-log-promoted = { $name } became a moderator.
group-log-demoted = { $name } stopped being a moderator.
group-log-new-owner = { $name } became the owner.
group-log-described = Changed the description.
group-log-listed = Listed the group in the directory.
group-log-unlisted = Took the group out of the directory.
group-log-hid = Hid something that { $name } wrote.
group-log-dismissed = Closed a report about { $name }.

## Presets, and the switches that they set

group-name-preset = Preset
group-rule-preset =
    { $preset ->
        [friends] This is a group of friends.
        [class] This is a class.
        [workplace] This is a workplace group.
       *[none] The group has no preset.
    }
group-about-preset = A preset sets coins, milestones, ranking, the table, what counts and whose results the owner sees.
group-choice-preset-friends = Friends
group-choice-preset-class = Class
group-choice-preset-workplace = Workplace
group-name-coins = Coins
group-rule-coins-true = The group’s milestones, league and challenges pay coins.
group-rule-coins-false = The group pays no coins.
group-about-coins = What members earn outside the group stays as it is.
group-name-milestones = Milestones
group-rule-milestones-true = We reach weekly milestones together.
group-rule-milestones-false = There are no milestones.
group-about-milestones = Each week has five, for the XP of all members together.
group-name-ranking = Ranking
group-rule-ranking-true = Members are ranked by their week’s XP.
group-rule-ranking-false = Nobody is ranked.
group-about-ranking = While it’s off, each member sees only their own XP and the group’s total.
group-choice-coins-true = On
group-choice-coins-false = Off
group-choice-milestones-true = On
group-choice-milestones-false = Off
group-choice-ranking-true = On
group-choice-ranking-false = Off
group-rules-which = Which rule would you like to change?
group-button-read-rules = Read them
