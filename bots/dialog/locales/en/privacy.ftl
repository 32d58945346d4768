command-privacy = See, download or delete your data

privacy-title = Your data
privacy-kept = Here’s what I keep:
privacy-kept-account = Your name and id on each linked platform, your language, time zone and settings
privacy-kept-decks = Your decks and drafts, with their pictures and sound
privacy-kept-progress = Your answers, progress, scores and reminders
privacy-kept-groups = Your groups. Members see your name and weekly XP; an owner sees your results only if you agreed
privacy-kept-social = Your friends, blocks, likes, comments and posts, and the decks you share. Photos lose their location
privacy-kept-reports = Reports by or about you, and what moderators decided
privacy-kept-chat = Your messages in the local chat, if you use it
privacy-where = It’s stored by whoever runs this bot. Cards that you delete are wiped after { $days } days, and old rounds after { $roundDays }.
privacy-speech = Words that I speak aloud stay for up to { $days } days in a speech cache that everyone shares. It doesn’t record whose they were.
privacy-assistant = When you use the assistant, the card, text, photo or recording in hand goes to the AI model that this bot uses, never with your name. I keep its answers for a month.
privacy-counted = You’re counted in totals, such as active learners, that only whoever runs this bot sees. They never leave it.
privacy-not-counted = You’re left out of this bot’s usage totals.
button-count-out = Don’t count me
button-count-in = Count me in
button-privacy = Privacy
button-send-data = Send me my data
button-erase = Delete my account

data-packing = I’m packing your data. It will arrive in our private chat as a zip file.
data-packed =
    { $parts ->
        [1] Here’s everything I keep about you.
       *[other] Everything I keep about you, part { $part } of { $parts }.
    }
data-not-packed = I couldn’t pack your data. Nothing is lost; please try again later.

erase-title = Delete your account?
erase-effect = Your decks, pictures, posts, comments, progress and settings go for good. This can’t be undone.
erase-accounts = It applies to all your linked accounts ({ $count }).
erase-followed = If others follow a deck of yours, they keep it, without your name.
erase-sanctions = If you’ve been suspended, banned or blocked, that stays, and with it your id on each platform.
button-erase-confirm = Delete for good
button-erase-cancel = Keep my account
erased-title = Your account is deleted
erased = Thank you for learning with me. If you write again, we’ll start afresh.

refused-data-just-sent = You asked for your data a moment ago. I can send it once every { $minutes } minutes.
button-privacy-where = Where it goes
