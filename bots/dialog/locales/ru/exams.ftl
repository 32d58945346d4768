command-exam = Подготовиться к экзамену к нужной дате
command-exam-argument = Колода или #тег и дата, например «Биология 9 марта» или «через 3 дня»

exams-title = Твои экзамены
exams-open = Открыть экзамен
exam-about = Назови дату, и каждый день я буду спрашивать карточки, которые больше всего помогут в этот день.
exam-deck-ask = По какой колоде экзамен?
exam-all-decks = Все колоды
exam-day-ask = Когда экзамен?
exam-typed = Можно и написать: { $command } 9 марта
exam-day-unknown = Не вижу даты в «{ $text }». Попробуй «9 марта», «пятница» или «через 10 дней».
form-exam-title = Дата экзамена
field-exam-day = Когда он?
field-exam-day-hint = Например, 9 марта, пятница или через 10 дней

exam-days-left =
    { $count ->
        [0] сегодня
        [1] завтра
        [one] через { $count } день
        [few] через { $count } дня
       *[many] через { $count } дней
    }
exam-line = { $name }: { $when } · около { $percent }%
exam-line-note = Столько ты вспомнишь в назначенный день, если следовать плану.
exam-others = Экзаменов позже: { $count }
exam-forecast-intro = Сколько из { $count } { $count ->
    [one] карточки
    [few] карточек
   *[many] карточек
} ты вспомнишь в день экзамена:
exam-amount = { $minutes } мин в день: около { $percent }%
exam-without-study = Если больше не заниматься: около { $percent }%
exam-too-short = Времени не хватит на всё, даже по { $minutes } мин в день.
exam-unmet = Карточек, до которых не дойдёт очередь: { $count }.
exam-too-short-advice = Тег или колода поменьше запомнятся лучше.
exam-typical = Это прогноз для типичного ученика. Я уточню его по твоим ответам.
exam-amount-ask = Сколько ты можешь заниматься в день?
exam-met = Пройдено карточек: { $met } из { $cards }
exam-left-today = На сегодня осталось около { $minutes } мин
exam-done-today = Сегодняшняя часть выполнена.
exam-falls-short = Больше минут в день — выше прогноз.
exam-nothing-more = Сегодня повторение уже ничего не добавит.
exam-stop-ask = Прекратить подготовку к «{ $name }»? Прогресс сохранится, а карточки вернутся к обычному расписанию.
exam-stopped = Подготовка прекращена. Карточки вернулись к обычному расписанию.
exam-ended = План «{ $name }» завершён. Карточки вернулись к обычному расписанию.

exam-button-prepare = Готовиться к экзамену
exam-button-list = Экзамены
exam-button-new = Новый экзамен
exam-button-days =
    { $count ->
        [1] Завтра
        [one] Через { $count } день
        [few] Через { $count } дня
       *[many] Через { $count } дней
    }
exam-button-other-day = Другая дата
exam-button-day = Изменить дату
exam-button-minutes = Минут в день
exam-button-study = Учить: { $name } · { $minutes } мин
exam-button-more = Позаниматься ещё
exam-button-plan = Мой план
exam-button-stop = Прекратить
exam-button-yes-stop = Да, прекратить

refused-exam-past = Эта дата уже прошла. Назови сегодняшнюю или более позднюю.
refused-exam-too-far = Я планирую не дальше чем на год. До тех пор хватит обычных повторений.
refused-exam-no-cards = Там пока нет карточек для подготовки.
refused-exam-too-many = Экзаменов одновременно может быть не больше { $limit }. Прекрати подготовку к одному из них.
refused-exam-set-work = Изменить дату может только тот, кто дал это задание.
refused-exam-unread = В «{ $text }» нет ни даты, ни колоды. Попробуй «{ $command } через 3 дня» или название колоды и дату.
