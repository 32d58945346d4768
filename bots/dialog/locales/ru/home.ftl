command-start = Главная: что ждёт сегодня
command-help = Что я умею
command-cancel = Прервать текущее действие

welcome-title = Привет, { $name }! Я Deckhand
welcome-body = Я делаю карточки из списков слов и возвращаю каждую как раз перед тем, как ты её забудешь.
welcome-no-cards = У тебя пока нет карточек.
welcome-file = Пришли PDF, таблицу или колоду Anki.
welcome-add = Или напиши пару: { $command } Hund - собака
welcome-ready = Или начни с готовой колоды.
welcome-pick = Что хочешь учить?
welcome-deck-ask = Выбери колоду, и я покажу первую карточку.
welcome-deck-menu = Выбери колоду
welcome-language-ask = Какой язык?
welcome-language-missing = Если нужного нет, пришли список слов. Подойдёт любой язык.
welcome-language-menu = Выбери язык
button-other-language = Другой язык

home-title = Сегодня
home-counts = Повторить: { $due } · новых: { $fresh }
home-done = Всё повторено.
home-backlog = Сверх дневного лимита ждут ещё карточки ({ $count }), поэтому с новыми я не спешу.
button-review = Повторить
button-learn = Учить
button-practise = Практика
button-play = Играть
button-decks = Колоды
button-settings = Настройки

cancelled = Отменено.
nothing-to-cancel = Отменять нечего.

help-title = Как работает Deckhand
help-how = Пришли список слов, и я сделаю из него колоду. Каждый день я спрашиваю карточки, которые ты вот-вот забудешь.
help-notes = Заметка — это одна запись в колоде, а карточка — вопрос по ней.
help-grades = Нажми «Показать ответ» и оцени себя: «Снова» — не вспомнилось, «Трудно» — с трудом, «Хорошо» — знаешь, «Легко» — мгновенно. На каждой кнопке видно, когда карточка вернётся.
help-topic-study = Учёба
help-topic-decks = Колоды
help-topic-habits = Привычки
help-topic-together = Вместе
help-topic-more = Ещё
help-others = Остальные команды — в этих разделах:
button-home-more = Ещё
home-more-title = Ещё
