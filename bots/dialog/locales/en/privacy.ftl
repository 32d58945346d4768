command-privacy = See, download or delete your data

privacy-title = Your data
privacy-kept = Here’s what I keep:
privacy-kept-account = Your name and id on each linked platform, your language, time zone and settings
privacy-kept-decks = Your decks and drafts, with their pictures and sound
privacy-kept-progress = Your answers, progress, scores and reminders
privacy-kept-social = The groups you’re in, and what you share with others
privacy-kept-chat = Your messages in the local chat, if you use it
privacy-where = It’s stored by whoever runs this bot. Cards that you delete are wiped after { $days } days.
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
erase-effect = Your decks, pictures, progress and settings go for good. This can’t be undone.
erase-accounts = It applies to all your linked accounts ({ $count }).
erase-followed = If others follow a deck of yours, they keep it, without your name.
erase-suspension = Your suspension stays, and with it your id on each platform.
button-erase-confirm = Delete for good
button-erase-cancel = Keep my account
erased-title = Your account is deleted
erased = Thank you for learning with me. If you write again, we’ll start afresh.

refused-data-just-sent = You asked for your data a moment ago. I can send it once every { $minutes } minutes.
