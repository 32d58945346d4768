command-language = Choose the language I write in
command-language-argument = A language, such as German

button-language = 🌐 Language
language-setting = Language: { $language }
language-title = 🌐 Language
language-body = I write to you in English. Your cards stay as they are, and each group has its own language.
language-not-offered = I don’t speak that one yet. Here are the ones I do.
language-model-written = The translations are written by an AI model, so they may have slips.
