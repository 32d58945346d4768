command-catalog = Find ready and shared decks
command-catalog-argument = Words to look for, or a deck’s code
button-catalog = Catalogue

## Searching

catalog-title = Catalogue
catalog-count = { $count ->
    [one] { $count } deck
   *[other] { $count } decks
}
catalog-about = Ready decks, and those that people have shared with you.
catalog-nothing = No deck fits that yet. Try fewer words or filters, or send me a word list of your own.
catalog-search-field = What are you looking for?
catalog-filters-ask = What shall I narrow it by?
catalog-filter-frontLanguage = Language
catalog-filter-level = Level
catalog-filter-topic = Topic
catalog-filter-size = Size
catalog-filter-popularity = Popularity
catalog-size-small = Up to { $to } notes
catalog-size-medium = { $from } to { $to } notes
catalog-size-large = { $from } notes or more
catalog-at-least = { $count ->
    [one] At least { $count } learner
   *[other] At least { $count } learners
}
catalog-topic-everyday = Everyday
catalog-topic-pictures = Picture words
catalog-topic-travel = Travel
catalog-topic-work = Work
catalog-topic-grammar = Grammar
catalog-topic-school = School and exams
catalog-button-filters = Filters
catalog-button-all = All decks
catalog-button-any = Any
catalog-button-languages = Another language or pair
refused-catalog-search-long = A search can hold up to { $limit } characters.
refused-topic-limits = There can be up to { $count } topics, each with a name of 1 to { $characters } characters.

## A deck’s page

catalog-by = By { $author }
catalog-by-nobody = By an unnamed author
catalog-by-deckhand = A ready deck from Deckhand
catalog-learners = { $count ->
    [one] { $count } learner
   *[other] { $count } learners
}
catalog-no-learners = No learners yet
catalog-stars = ★ { NUMBER($stars, minimumFractionDigits: 1, maximumFractionDigits: 1) } ({ $ratings })
catalog-link-command = To open it from any chat app:
catalog-not-offered = This deck isn’t in the catalogue. You keep your progress.
catalog-rate-ask = How do you like it? You can rate it once.
catalog-rated = You gave it { $stars } ★.
catalog-trial = Trying { $name } · { $at }/{ $count }
catalog-trial-over = That was a taste, and nothing was scheduled. Follow the deck, and I’ll bring each card back when it’s due.
catalog-followed = It’s in your decks. Corrections and new cards will arrive by themselves.
catalog-fork-ask = A copy is yours to edit, and takes this deck’s place in your list with all your progress. It gets no updates from the author.
catalog-forked = Here is your own copy.
catalog-button-follow = Follow
catalog-button-study = Study
catalog-button-try = Try it
catalog-button-fork = Make a copy
catalog-button-fork-yes = Yes, copy it
catalog-button-author = Author
catalog-button-share = Share
catalog-button-page = Deck’s page
catalog-button-back = ‹ Catalogue
refused-deck-link = That link doesn’t open a deck for you. It may have been replaced, or the deck isn’t shared with you.
refused-cannot-rate = Only those who follow a deck can rate it, and not its author.
refused-already-copied = You already have a copy of this deck. It’s in your decks.

## Authors

catalog-author-ask = Follow this author to hear of their new decks.
catalog-author-followed = You follow this author. I’ll mention their new decks when we next talk.
catalog-button-author-on = Follow author
catalog-button-author-off = Stop following
catalog-news = { $author } has shared a new deck, “{ $name }”.
nickname-field = Nickname
nickname-hint = The only name that strangers see. It needn’t be your real one.
refused-nickname-shape = A nickname has { $min } to { $max } letters, digits, spaces or hyphens.

## Sharing

share-title = Sharing “{ $name }”
share-private = Private
share-link = By link
share-group = A group
share-workspace = My workspace
share-public = Public
share-private-about = Nobody can find or open this deck. Who would you like to share it with?
share-link-about = Anyone you give the link to can open it. It isn’t in search.
share-group-about = Only members of { $group } can find or open it.
share-workspace-about = Only people in your workspace can find or open it.
share-public-about = Everyone can find it in the catalogue.
share-beyond-workspace = A link or a public deck also reaches people outside your workspace.
share-signed = It’s signed “{ $nickname }”. Your real name never shows.
share-unsigned = It’s unsigned. Choose a nickname, and people can follow you. Your real name never shows.
share-active = { $days ->
    [one] { $count } studied it in the last day
   *[other] { $count } studied it in the last { $days } days
}
share-copies = { $count ->
    [one] { $count } copy
   *[other] { $count } copies
}
share-followers = { $count ->
    [one] { $count } person follows you
   *[other] { $count } people follow you
}
share-followers-keep = Its learners keep it, and get your edits, even if you stop sharing it.
share-group-ask = Which group is it for?
share-no-groups = You aren’t in a study group yet. You can share it by link instead.
share-labels-ask = Its languages, level and topic help people find it. Tap a chosen one to clear it.
share-withdrawn = “{ $name }” is private now, because it holds a word that isn’t allowed in public. Edit it, and you can share it again.
share-button-labels = Level and topic
share-button-new-link = Replace the link
refused-deck-hidden = A moderator has hidden this deck, so it can’t be shared.
refused-nothing-to-share = Add some cards first, and then you can share this deck.
refused-copy-not-shareable = This is a copy of a deck that isn’t public, so it can’t be passed on.
refused-no-workspace = You aren’t writing from a workspace.
refused-public-decks-off = Public decks are switched off here. You can share by link or with a group.

## Asking the level

level-too-easy = “{ $name }” looks easy for you.
level-finished = You’ve met every card in “{ $name }”.
level-ask = What’s your level, from A1 (beginner) to B2 (confident)? I’ll find what comes next.
level-none = There is no { $level } deck for { $language } yet. Here is what I have, or send me a list of your own.

catalog-front-language = Front: { $language }
catalog-back-language = Back: { $language }
