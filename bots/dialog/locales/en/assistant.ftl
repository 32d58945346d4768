command-assistant = What the AI assistant does, and its switch
command-generate = Have the AI write cards on a topic
command-generate-argument = Such as “A2: 30 verbs of motion”, or a text to pick cards from

assistant-title = ✨ Assistant
assistant-first-use = ✨ An AI model helps with this
assistant-what-is-sent = The model gets the card, topic, text, photo or recording in hand, and at times some of your words and tags. Never your name, your id or this chat. Photos lose their location first.
assistant-is-off = It’s off, so nothing of yours goes to the model. Hints still work.
assistant-does-hints = Hints that nudge, and tips after an answer.
assistant-does-cards = Cards from a topic or a text. Send { $command } and a word, and it proposes the rest.
assistant-does-photos = Send a photo to learn the things in it.
assistant-does-voice = Answer a typed question with a voice message.
assistant-usage = Requests today: { $used } of { $limit }
assistant-may-err = Written by AI, so it may be wrong.
assistant-writing = Writing cards…
button-assistant = ✨ Assistant
button-assistant-on = Turn AI on
button-assistant-off = Turn AI off
field-ai-frontLanguage = Language you’re learning
field-ai-backLanguage = Language of the meanings

## In a round

nudge-coming = Thinking of a nudge…
button-tips = ✨ Tips
button-tips-last = ✨ Tips on the last card
button-more-tips = More tips
button-keep-tip = Add to card
tips-ask = What would help?
tip-mistake = My mistake
tip-example = An example
tip-mnemonic = A mnemonic
tip-grammar = Gender, plural
tip-coming = Thinking…
tip-too-late = That card is no longer open.
tip-kept = Added to the card.
tip-labelled = { $label }: { $text }
tip-field-example = Example
tip-field-mnemonic = Mnemonic
tip-field-article = Article
tip-field-plural = Plural
tip-field-remark = Remark
voice-listening = Listening…
voice-heard = I heard: “{ $text }”
voice-type-instead = Please type your answer instead.

## Cards from a topic, a deck, a text or a word

button-generate = Write cards
button-edit-order = Topic and size
button-place-order = Write them
order-title = Write cards with AI
order-topic = Topic: { $topic }
order-needs-topic = What should the cards be about?
order-needs-language = Which language are you learning? Tap “Topic and size”.
order-size =
    { $count ->
        [one] { $count } card at { $level }
       *[other] { $count } cards at { $level }
    }
order-shortcut = Or say it all at once:
order-example = A2: 30 verbs of motion in German
order-level-unknown = The level should be A1, A2, B1, B2, C1 or C2.
order-kind-any = Any words
order-kind-nouns = Nouns
order-kind-verbs = Verbs
order-kind-phrases = Phrases
order-kind-rules = Grammar rules
order-examples = Style of examples
order-examples-everyday = Everyday examples
order-examples-formal = Formal examples
order-examples-funny = Funny examples
order-examples-none = No examples
field-topic = Topic
field-card-count = Number of cards

button-enrich = ✨ Fill in details
enrich-ask = Which deck should get its missing examples, transcriptions and articles?
button-pick-cards = ✨ Let AI pick cards
button-ai-try = ✨ Let AI try
button-ai-meanings = ✨ Let AI fill them in
assistant-looking = The AI is looking at your list…
picking-ask = I’ll send this text to the AI model, and you check its cards before any is saved. What should it pick out?
button-pick-vocabulary = Vocabulary
button-pick-questions = Questions
proposal-coming = If I find a meaning before you answer, I’ll suggest it here.
button-save-proposal = Save this card

written-from-topic = Written by AI, so look them over.
written-from-deck = The new details are written by AI, so look them over.
written-from-text = Picked by AI, so look them over.
written-from-words = The meanings are written by AI, so look them over.
written-from-pages = Read from the pages by AI, so look them over.
written-part-of-words = These are the first { $percent }% of your new words. Save them, then send the list again for more.
written-part-of-pages = These are from the first { $percent }% of the pages. For more, send the file again and choose the next pages.
written-part-of-text = These are from the first { $percent }% of the text.
written-part-of-deck = These are the first { $percent }% of the cards that lack something. Ask again for more.
written-part-of-topic = This is { $percent }% of the cards that you asked for.
doubt-unsure-model = The AI may have got this one wrong.
left-out-not-in-text = not in the text
left-out-already-known = you have it already
left-out-artefact = garbled by the AI

## Photos

photo-deck-name = Words from photos
photo-looking = Looking at the photo…
photo-ask = What shall I do with it?
button-photo-list = Read it as a word list
button-photo-things = ✨ Name the things in it
button-photo-code = Open alarms
scene-title = 📷 In your photo
scene-unsure = I’m not sure of the marked ones.
scene-about = Tap a number to leave a word out, or a topic to file words under it.
topic-ask = Which words belong under this topic?
button-apply-to-all = Apply to all
button-save-things =
    { $count ->
        [one] Save { $count } word
       *[other] Save { $count } words
    }

## When it cannot help

refused-no-model = That needs an AI model. Whoever runs this bot can set OPENAI_API_KEY or OPENAI_BASE_URL.
refused-assistant-off = You’ve turned the assistant off. The “assistant” command turns it back on.
refused-assistant-off-in-group = “{ $name }” has turned the assistant off for its chats and decks.
refused-assistant-limit = You’ve reached today’s limit of AI requests ({ $limit }). There are more tomorrow.
refused-assistant-budget = This bot has used up its AI budget for now. Please try again later.
refused-assistant-share = You’ve used your share of this bot’s AI budget for now. Please try again later.
refused-assistant-at-work = I’m still writing your last cards. One moment!
refused-model-unable = This bot’s AI model can’t do that.
refused-model-busy = The AI model is busy. Please try again in a minute; this one didn’t count.
refused-model-slow = The AI model took too long. This one didn’t count.
refused-model-failed = I couldn’t get an answer from the AI model. This one didn’t count.
refused-model-garbled = The AI model’s answer made no sense. This one didn’t count.
refused-model-cut-off = That is more than the AI model can handle at once. Try something shorter; this one didn’t count.
refused-model-declined = The AI model won’t help with that. This one didn’t count.
refused-model-found-nothing = The AI model came back with no cards.
refused-order-too-large = I can write up to { $limit } cards at a time.
refused-nothing-to-enrich = No card in that deck lacks anything that I could add.
refused-no-deck-to-enrich = You have no deck of your own with cards in it yet.
refused-no-text-found = I couldn’t get any text out of that file.
refused-model-found-no-examples = The AI model found no cards that are really in your list.
refused-words-all-known = You have cards for all of these words already.
refused-pages-undrawn = I couldn’t make pictures of those pages.
refused-nothing-heard = I couldn’t make out any words. Try again, or type it.
refused-answer-too-late = That question was answered before I had heard you.
refused-voice-unasked = I take a voice message as the answer to a typed question, and none is open.
refused-photo-of-word-list = That looks like a word list.
refused-photo-of-code = That looks like a QR code or a barcode, but no alarm is waiting for one.
refused-photo-of-unclear = I can’t tell whether that’s a scene, a word list or an alarm’s code.
refused-photo-empty = I couldn’t make out any things in that photo.
refused-photo-unreadable = I couldn’t open that photo.
refused-photo-needs-language = I can read a word list from a photo, or name the things in it in a language of your choice.
