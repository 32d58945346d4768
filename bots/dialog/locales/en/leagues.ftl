command-league = Your weekly league table

## Tiers, from the smallest craft to the greatest

league-tier-raft = Raft
league-tier-dinghy = Dinghy
league-tier-sloop = Sloop
league-tier-schooner = Schooner
league-tier-clipper = Clipper
league-tier-frigate = Frigate
league-tier-flagship = Flagship
league-tier = { $tier }, tier { $number } of { $count }

## All of a person's leagues

league-title = Leagues
league-how = Each week your first XP puts you in a division of up to { $size }. The top { $movers } move up a tier and the bottom { $movers } move down, or fewer in a small division.
league-none = You’re not in a league yet. Every study group has its own, and the open league takes anyone.
league-pick-group = A group’s league
league-button-groups = My groups
league-button-home = League
league-button-all = All leagues

## The live table

league-all-tiers = All tiers at one table
league-division = division { $number } of { $count }
league-zone-up = Promotion zone: { $count } going up
league-zone-down = Relegation zone: { $count } going down
league-empty = Nobody has earned XP yet this week. The first place is there for the taking.
league-waiting = Last week’s results are being counted. The new table will be here in a minute or two, and the XP you earn now counts.
league-not-playing = Earn any XP to take your place in this week’s table.
league-your-tier = Your tier: { $tier }
league-last-week = Last week: place { $place } of { $of }, { $xp } XP
league-xp = { $xp } XP
league-button-people = Profiles
league-button-earn = Earn XP
league-button-month = This month
league-button-mine = My place
league-button-profile = My profile
league-button-options = Options
league-button-group = The group
league-button-table = League table
league-month-rivals = You, and everyone you’ve shared a division with this month.
league-month-empty = Nobody has earned XP yet this month.

## Profiles

league-pick-profile = Whose profile would you like to see?
league-no-profiles = This table names nobody, so there are no profiles to see.
league-profile-title = My profile
league-profile-about = People in your leagues see your name, tier, streak and XP for the week and month. Tick what else they may see.
league-profile-bare = That’s all they’ve chosen to show.
league-profile-level = Level { $level } · { $xp } XP in all
league-profile-streak = Streak: { $streak } · best: { $bestStreak }
league-profile-badges =
    { $count ->
        [0] No badges yet
        [one] { $count } badge: { $latest }
       *[other] { $count } badges, lately { $latest }
    }
league-profile-record = Weeks played: { $weeks } · won: { $wins }
league-part-level = Level
league-part-streak = Best streak
league-part-badges = Badges
league-part-record = Weeks won

## The open league

league-open = Open league
league-open-about = Play against everyone on this bot who has chosen to. They see a name that you choose, your XP and your streak, and never your account, server or workspace. You can leave at any time.
league-open-name = Your name here: { $name }
league-joined = 🎉 You’re in! This week’s XP counts already.
league-left = You’ve left the open league, and nobody sees you there. Your tier will keep.
league-messages-on = I’ll send you your result each week.
league-messages-off = Your result will wait for your next visit. I can send it as a message if you like.
league-button-join = Join
league-button-rename = Change name
league-button-tell = Message me
league-button-hush = Stop messages
league-button-leave = Leave the league
refused-league-not-joined = You’re not in the open league. You can join it under Leagues.
refused-league-nameless = Choose a name for the open league first.

## A week's result

league-result = { $league }: you finished the week in place { $place } of { $of }, with { $xp } XP.
league-went-up = You move up to { $tier } (league tier { $number } of { $count })!
league-stayed = You stay in { $tier } (league tier { $number } of { $count }).
league-went-down = You move down to { $tier } (league tier { $number } of { $count }), and a new week has begun.
league-reward =
    { $gems ->
        [0] Your reward: { $coins } { $coins ->
            [one] coin
           *[other] coins
        }.
       *[other] Your reward: { $coins } { $coins ->
            [one] coin
           *[other] coins
        } and { $gems } { $gems ->
            [one] gem
           *[other] gems
        }.
    }

## The weekly summary

league-summary-dates = League results, { $dates }
league-summary-picture = The week’s league table
# Stands in the picture for a name that cannot be drawn. The text gives the name beside the same number.
league-stand-in = Player { $place }
league-summary-up =
    { $more ->
        [0] Moving up a tier: { $names }
       *[other] Moving up a tier: { $names } and { $more } more
    }
league-summary-down =
    { $more ->
        [0] Moving down a tier: { $names }
       *[other] Moving down a tier: { $names } and { $more } more
    }
league-summary-up-unnamed = Moving up a tier: { $more }
league-summary-down-unnamed = Moving down a tier: { $more }
league-summary-milestones = Milestones reached: { $reached } of { $count }
league-summary-total =
    { $players ->
        [one] { $players } player · { $xp } XP
       *[other] { $players } players · { $xp } XP together
    }
league-summary-hardest = Hardest words
league-summary-word = { $word } · missed by { $people }

## Past weeks, and groups without a ranking

league-button-this-week = This week
league-no-results = There are no results for that week.
league-unranked = This group doesn’t rank its members. Its owner can switch that on in the rules.
league-own-xp = { $name } · { $xp } XP
league-week-xp = { $xp } XP together this week
