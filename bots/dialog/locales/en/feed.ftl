command-feed = Photos and words from friends and other learners
command-feed-argument = A friend’s code, or a post’s number
badge-helpful-lesson = Helpful lesson
quest-community = Share a post, or like, comment on or learn from one
quest-start-community = Feed

## The feed

feed-title = Feed
feed-about = Share a photo with the words it taught you, and pick up words from others.
feed-empty =
    { $trail ->
        [own] You haven’t posted anything yet.
       *[other] Nothing here yet. Invite a friend, or post a photo with the words it taught you.
    }
feed-end =
    { $trail ->
        [feed] You’ve seen everything new.
       *[other] That was the oldest post.
    }
feed-asked = Someone would like to be your friend. See “Friends”.
feed-seen-inside = Outside your workspace, only your friends and groups see what you write.
feed-seen-outside = People outside your workspace can see your public posts and your comments.
feed-someone = A learner
feed-deck-name = From the feed
feed-topics-title = Your topics
feed-topics-about = Posts on the topics you tick come sooner in your feed.
feed-button-menu = Feed menu
feed-button-post = Post a photo
feed-button-unsent = Unsent post
feed-button-new = New
feed-button-all = Earlier
feed-button-own = Mine
feed-button-friends = Friends
feed-button-topics = Topics
feed-button-next-post = Next post ›
feed-button-leave-inside = Be seen outside
feed-button-leave-outside = Stay inside

feed-news-asked = 👋 Someone would like to be your friend. Answer in { $command }, under “Friends”.
feed-news-accepted = 🤝 Your friend request was accepted.
feed-news-liked = ❤️ Your post with “{ $word }” has a new like.
feed-news-commented = 💬 Your post with “{ $word }” has a new comment.
feed-news-taken =
    { $xp ->
        [0] 📚 Someone is learning the words of your post with “{ $word }”.
       *[other] 📚 Someone is learning the words of your post with “{ $word }”. +{ $xp } XP
    }

## A post

post-audience =
    { $audience ->
        [friends] Friends
        [group] { $group }
       *[everyone] Everyone
    }
post-age = { $span } ago
post-likes =
    { $count ->
        [one] 1 like
       *[other] { $count } likes
    }
post-takers =
    { $count ->
        [one] 1 person is learning these
       *[other] { $count } people are learning these
    }
post-hidden = A moderator has hidden this post. Only you can see it.
post-by = Post by { $name }
post-link = These open it, but only for those it’s shared with:
post-delete-ask = Delete this post, with its photo and comments? Those who took its words keep them.
post-deleted = Your post is deleted.
post-button-like = ♡ Like
post-button-liked = ❤️ Liked
post-button-comments =
    { $count ->
        [0] Comments
       *[other] Comments ({ $count })
    }
post-button-take = Add the words
post-button-more = More…
post-button-delete = Delete post
refused-own-post = That’s your own post.

## Writing a post

post-new-title = New post
post-send-photo = Send me a photo. You can write its words under it, a pair a line: “der Apfel - apple”. I remove where and when it was taken.
post-photo-working = Getting your photo ready…
post-photo-too-large = That file is over { $limit } MB, so I can’t take it.
post-photo-unavailable = I couldn’t fetch that photo.
post-photo-no-photo = A post needs a picture, such as a JPEG or PNG, and I couldn’t read that file as one.
post-add-words = Which words go with this photo?
post-unsent = Only you can see this so far.
post-field-words = Words
post-field-words-hint = A pair a line: der Apfel - apple
post-field-caption = Caption
post-field-search = Word to look for
post-notes-about = Pick the cards to add. The newest come first.
post-notes-none = I found no short card of yours to add.
post-topic-about = A topic helps your post reach those who care about it.
post-audience-title = Who should see it?
post-audience-names = Friends and groups see it under your name.
post-audience-nickname = Everyone else would see “{ $nickname }”.
post-audience-no-nickname = For everyone, you’ll choose a nickname first.
post-audience-inside = “Everyone” means your workspace and your friends, until you choose “Be seen outside” in the feed menu.
post-sent = Posted.
post-menu-note = Add a card
post-menu-topic = Choose a topic
post-menu-group = A group
post-button-other-photo = Another photo
post-button-type = Type words
post-button-edit = Edit words
post-button-notes = From my cards
post-button-topic = Topic
post-button-no-topic = No topic
post-button-audience = Choose who sees it
post-button-friends = Friends
post-button-everyone = Everyone
refused-post-words = A post holds up to { $count } pairs, with up to { $characters } characters a side.
refused-post-caption = A caption can hold up to { $limit } characters.
refused-post-not-a-pair = “{ $line }” isn’t a pair. Write each line like “der Apfel - apple”.
refused-post-needs-words = Add at least one pair of words first.
refused-post-needs-nickname = Choose a nickname before you post to everyone.
refused-public-posts-off = Posting to everyone is off on this bot.
refused-too-many-posts = You can post up to { $limit } photos a day.
refused-blocked-term = “{ $term }” can’t be used in anything public here.

## Comments

comments-title = Comments on the post by { $name }
comments-none = None yet. Be the first.
comments-menu = Report or delete one
comment-field = Your comment
comment-hidden = (hidden by a moderator)
comment-button-write = Write
comment-button-sticker = Sticker
stickers-about = Every badge you’ve earned is a sticker.
stickers-none = Every badge you earn becomes a sticker. You have none yet; quests lead to your first.
stickers-menu = Choose a badge
refused-too-many-comments = You can write up to { $limit } comments a day.

## Friends

friends-title = Friends
friends-about = Friends see each other’s posts.
friends-none = None yet. Invite someone, or ask a person from one of your groups.
friends-menu = Choose a person
mates-title = From my groups
mates-about = These people share a group with you.
mates-none = There’s nobody to ask in your groups.
friend-option =
    { $tie ->
        [asking] 👋 { $name } is asking
        [asked] { $name } (asked)
       *[other] { $name }
    }
friend-is-mate = Friends see each other’s name and posts. They’ll be asked to agree.
friend-is-asking = They’d like to be your friend. Friends see each other’s name and posts.
friend-is-asked = You’ve asked to be friends. I’ll tell you when they agree.
friend-is-friend = You’re friends.
friend-invite-about = Send this to a friend, on any platform. It shows them your name and lets them ask; you have the last word.
friend-button-invite = Invite a friend
friend-button-code = Enter a code
friend-button-renew = New code
friend-button-yes-mate = Ask to be friends
friend-button-yes-asking = Accept
friend-button-no-asking = Decline
friend-button-no-asked = Withdraw
friend-button-no-friend = Unfriend
refused-unknown-friend-code = I don’t know that code. Ask your friend for their latest one.
refused-own-friend-code = That’s your own code. Send it to a friend.
refused-too-many-friends = You can have up to { $limit } friends and open requests.

## Blocking and reporting

block-button = Block
block-button-confirm = Yes, block
block-title = Block { $name }?
block-about = You won’t see each other’s posts, comments, shared decks or names in league tables, and can’t be friends. They aren’t told.
block-done = { $name } is blocked. You can undo that under “Friends”.
blocked-title = Blocked people
blocked-none = You haven’t blocked anyone.
blocked-option = Unblock { $name }

button-report = Report
report-title =
    { $content ->
        [deck] Report this deck
        [post] Report this post
        [group] Report this group or its owner
       *[comment] Report this comment
    }
report-about = What’s wrong with it? A moderator will look. Its author isn’t told who reported it.
report-done = Thank you. I’ll tell you what the moderator decides.
reason-menu = Choose a reason
reason-spam = Spam or advertising
reason-abuse = Abuse or harassment
reason-explicit = Sexual or violent content
reason-copied = Someone else’s work
reason-wrong = Wrong or misleading
reason-cheating = Cheating
reason-other = Another breach of the rules
refused-report-own = That’s your own, so you can simply delete it.
refused-reported-already = You’ve reported that already.
refused-reports-barred = A moderator has paused your reports for now. You can still block people.
refused-too-many-reports =
    { $limit ->
        [one] Several of your reports were unfounded, so for now you can make one a day.
       *[other] You can make up to { $limit } reports a day.
    }
