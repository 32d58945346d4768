file-in-private = I sent this to our private chat:
set-aside = I couldn’t handle that, however often I tried, so I skipped it.

paste-ask-split = These rows came without their columns. Which reading is right?
paste-split-tip = You can correct single rows afterwards. To keep the columns, send the table as a file.
paste-continued = Your paste came in parts, so I added this one to the same draft.
paste-mended = It was cut inside this line, so please check it: { $line }
