command-quests = Три задания на сегодня и твои значки
button-quests = Задания
quests-title = Задания на сегодня
quests-prize = За каждое — { $xp } XP, { $coins } { $coins ->
    [one] монета
    [few] монеты
   *[many] монет
} и очко для значка месяца.
quests-all-done = Всё выполнено. Новые задания будут завтра.
quests-none = Задания появятся, когда у тебя будут карточки.

quest-learn = Выучи { $count } { $count ->
    [one] новую карточку
    [few] новые карточки
   *[many] новых карточек
}
quest-review = Повтори { $count } { $count ->
    [one] карточку
    [few] карточки
   *[many] карточек
} по расписанию
quest-game = Доиграй игру до конца
quest-accuracy = Ответь верно на { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
} с проверкой
quest-weak = Отработай { $count } { $count ->
    [one] слабое слово
    [few] слабых слова
   *[many] слабых слов
}
quest-goal = Выполни цель на день
quest-cards = Ответь на { $count } { $count ->
    [one] карточку
    [few] карточки
   *[many] карточек
}
quest-minutes = Позанимайся { $count } { $count ->
    [one] минуту
    [few] минуты
   *[many] минут
}

quest-start-learn = Учить
quest-start-review = Повторить
quest-start-game = Играть
quest-start-accuracy = Тест
quest-start-weak = Слабые слова
quest-start-study = Заниматься

button-badges = Значки
badges-title = Значки
badges-none = Пока ни одного. Ближайшие — ниже.
badges-next = На очереди
badge-words = { $count } { $count ->
    [one] слово
    [few] слова
   *[many] слов
}
badge-streak = { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
} подряд
badge-level = Уровень { $count }
badge-quests = { $count } { $count ->
    [one] задание
    [few] задания
   *[many] заданий
}
badge-month = Задания за { $month }
