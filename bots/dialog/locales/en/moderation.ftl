## What a learner hears from moderators

moderation-news-hide =
    { $content ->
        [deck] 🚫 A moderator has hidden your deck “{ $title }”. Reason: { $reason }.
        [post] 🚫 A moderator has hidden your post “{ $title }”. Reason: { $reason }.
        [group] 🚫 A moderator has taken your group “{ $title }” out of the directory. Reason: { $reason }.
       *[comment] 🚫 A moderator has hidden your comment “{ $title }”. Reason: { $reason }.
    }
moderation-news-delete =
    { $content ->
        [deck] 🚫 A moderator has deleted your deck “{ $title }”. Reason: { $reason }.
        [post] 🚫 A moderator has deleted your post “{ $title }”. Reason: { $reason }.
        [group] 🚫 A moderator has deleted the listing and description of your group “{ $title }”. Reason: { $reason }.
       *[comment] 🚫 A moderator has deleted your comment “{ $title }”. Reason: { $reason }.
    }
moderation-news-restore = ✓ A moderator has restored “{ $title }”.
moderation-news-upheld =
    { $content ->
        [deck] ✓ The deck you reported has been taken down. Thank you.
        [post] ✓ The post you reported has been taken down. Thank you.
        [group] ✓ The group you reported has been taken out of the directory. Thank you.
       *[comment] ✓ The comment you reported has been taken down. Thank you.
    }
moderation-news-dismissed =
    { $content ->
        [deck] A moderator looked at the deck you reported, and it stays.
        [post] A moderator looked at the post you reported, and it stays.
        [group] A moderator looked at the group you reported, and it stays.
       *[comment] A moderator looked at the comment you reported, and it stays.
    }
moderation-news-bar-reports =
    { $days ->
        [one] A moderator has paused your reports for a day.
       *[other] A moderator has paused your reports for { $days } days.
    }
moderation-news-penalise = A moderator has taken back { $xp } XP that wasn’t fairly earned.
moderation-news-grant = 🎁 A gift for you: { $gift }.

gift-coins =
    { $count ->
        [one] 1 coin
       *[other] { $count } coins
    }
gift-gems =
    { $count ->
        [one] 1 gem
       *[other] { $count } gems
    }
gift-freezes =
    { $count ->
        [one] 1 streak freeze
       *[other] { $count } streak freezes
    }
gift-boosters =
    { $count ->
        [one] 1 XP booster
       *[other] { $count } XP boosters
    }

moderation-news-warn = ⚠️ This is a warning from a moderator. Reason: { $reason }. If it happens again, your account may be suspended.
moderation-news-nickname = 🚫 Your nickname held a term that is now blocked, so it was removed. You can choose a new one.
standing-barred = Nothing is deleted. What you shared is out of sight meanwhile, and you can still get your data.
standing-lifted = Your account is open again. Welcome back.
refused-suspended-until = Your account is suspended until { $until }. Reason: { $reason }.
refused-banned = Your account is suspended for good. Reason: { $reason }.
