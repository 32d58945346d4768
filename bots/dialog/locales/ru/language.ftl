command-language = Выбрать язык интерфейса
command-language-argument = Язык, например английский

button-language = 🌐 Язык
language-setting = Язык: { $language }
language-title = 🌐 Язык
language-body = Я пишу тебе по-русски. Карточки остаются как есть, а у каждой группы свой язык.
language-not-offered = Этого языка я пока не знаю. Вот какие есть.
language-model-written = Переводы написаны ИИ, в них возможны неточности.
