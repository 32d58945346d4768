card-also = Also:

hear-ask = Which word would you like to hear?
refused-hear-needs-language = Set this deck’s languages first, so that I know how to say it.
note-level-ask = Which level is this note?
level-unset = No level
target-level = Target level
target-level-is = Target level: { $level }
target-level-about = From A1 (beginner) to C2 (mastery). The catalogue lists decks of this level first, and the assistant writes for it.
catalog-target-first = Decks at your target level, { $level }, come first.
button-post-scene = Post to the feed
quest-photo = Learn words from a photo of things around you
quest-start-photo = Send a photo
photo-quest-how = Send me a photo of your desk, your kitchen or your street. I’ll name the things in it, and you can save the words and post them.
