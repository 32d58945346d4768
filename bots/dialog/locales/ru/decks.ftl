command-decks = Твои колоды
command-decks-argument = Колода

decks-title = Твои колоды
decks-none = Колод пока нет. Пришли список слов или создай пустую колоду.
decks-open = Открыть колоду
deck-progress = На сегодня: { $due } · в изучении: { $scheduled } · новых: { $notStarted }
deck-notes = { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}
deck-empty = В этой колоде пока пусто.
button-new-deck = Новая колода
button-all-languages = Все
button-add-cards = Добавить
button-notes = Заметки
button-deck-options = Параметры
button-export = Экспорт
button-rename = Название
button-describe = Описание
button-read-description = Читать описание
button-languages = Языки
button-delete-deck = Удалить колоду
button-leave-deck = Убрать колоду
button-yes-delete = Да, удалить
button-yes-remove = Да, убрать
deck-delete-ask = Удалить «{ $name }» и { $count } { $count ->
    [one] заметку
    [few] заметки
   *[many] заметок
} в ней? Это нельзя отменить.
deck-leave-ask = Убрать «{ $name }» из твоих колод? Прогресс сохранится на случай, если вернёшься.
deck-removed = Колоды «{ $name }» больше нет в твоём списке.

directions-forward = Прямо
directions-reverse = Обратно
directions-both = В обе стороны
directions-forward-about = Показываю лицевую сторону и спрашиваю оборот.
directions-reverse-about = Показываю оборот и спрашиваю лицевую сторону.
directions-both-about = Спрашиваю каждую заметку в обе стороны, в разные дни.
style-flip = Карточка
style-choice = Выбор
style-typed = Ввод
style-mixed = Микс
style-flip-about = Ты переворачиваешь карточку и оцениваешь себя.
style-choice-about = Ты выбираешь ответ из четырёх.
style-typed-about = Ты вводишь ответ.
style-mixed-about = Чем лучше ты знаешь карточку, тем сложнее вопросы.

form-new-deck-title = Новая колода
form-rename-title = Название колоды
form-describe-title = Описание колоды
form-languages-title = Языки
field-deck-name = Название колоды
field-description = Описание
field-frontLanguage = Язык лицевой стороны
field-backLanguage = Язык оборота
field-language-hint = Название, например немецкий, или код вроде pt-BR
language-unknown = Я не знаю язык «{ $name }». Попробуй английское название или код вроде pt-BR.

refused-no-such-deck = У тебя нет колоды «{ $name }».
refused-not-your-deck = Это может менять только владелец колоды.
refused-deck-full = В колоде помещается до { $limit } { $limit ->
    [one] заметки
    [few] заметок
   *[many] заметок
}.
refused-too-many-notes = Всего можно хранить до { $limit } { $limit ->
    [one] заметки
    [few] заметок
   *[many] заметок
}. Удали какую-нибудь колоду, чтобы освободить место.

deck-statuses = Выучено: { $learned } · отложено: { $postponed } · упрямых: { $leeches }
button-delete-several = Удалить несколько
button-delete-ticked = Удалить · { $count }
decks-tick-ask = Отметь колоды, которые нужно удалить
decks-delete-ask = Удалить эти колоды и все их заметки ({ $notes })? Это нельзя отменить.
decks-leave-ask = Убрать эти колоды из твоих? Прогресс по ним сохранится.
decks-removed = Убрано колод: { $count }.
