command-export = Take a deck with you
command-export-argument = A deck

export-ask = Which deck would you like to export?
export-nothing = You have no cards to export yet.
export-title = Export “{ $name }”
export-csv-about = CSV opens in any spreadsheet, and holds all the text.
export-apkg-about = An Anki package also holds pictures, sound and your review history.
button-export-csv = CSV
button-export-apkg = Anki package
export-working = Making the file…
export-csv-done = Here is your deck. Edit it and send it back, and I’ll offer to update the cards.
export-apkg-done = Here is your deck, with your progress. Open it in Anki, or send it to me at any time.
export-draft-done = Here is the draft. Edit it in a spreadsheet and send it back under the same name, and it will replace the rows.
export-too-large =
    { $format ->
        [apkg] That file would be larger than the { $limitMb } MB that I can send in a chat. CSV leaves out the media and is much smaller. Whoever runs this bot can also make the whole package with “deckhand export”.
       *[csv] That file would be larger than the { $limitMb } MB that I can send in a chat. Whoever runs this bot can export a deck of any size with “deckhand export”.
    }
export-gone = That’s no longer there, so I couldn’t export it.
export-failed = Something went wrong on my side while making the file. Please try again later.
