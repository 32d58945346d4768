command-undo = Отменить последний ответ

button-show-answer = Показать ответ
grade-1 = Снова
grade-2 = Трудно
grade-3 = Хорошо
grade-4 = Легко
button-hint = Подсказка
button-undo = Отменить
button-i-was-right = Это верно
button-rewrite = Переписать
button-card-menu = Ещё
button-stop = Стоп
button-type-answer = Ввести ответ
button-dont-know = Не знаю

ask-typed = Напиши ответ.
ask-gap = Напиши, что пропущено.
ask-listen = Послушай. Что это значит?
ask-match = Найди пары
match-miss = Это не пара.
form-answer-title = Твой ответ
form-answer = Ответ
hint-letters = { $count } { $count ->
    [one] буква
    [few] буквы
   *[many] букв
}
card-plural = мн. ч. { $plural }
media-picture = Картинка карточки
media-audio = Звук карточки
media-video = Видео карточки

verdict-back-in = вернётся через { $wait }
verdict-almost = Почти:
verdict-given = Твой ответ: { $given }
verdict-leech = Эта карточка всё время забывается. Обычно помогает другая формулировка или пример.

round-repair = ещё раз
round-complete = Раунд пройден
round-stopped = Раунд остановлен
round-none-right = На этот раз с первой попытки не получилось.
round-accuracy =
    { $praise ->
        [excellent] Отлично! С первой попытки верно { $right } из { $total } ({ $percent }%).
        [good] Хорошо! С первой попытки верно { $right } из { $total } ({ $percent }%).
       *[none] С первой попытки верно { $right } из { $total } ({ $percent }%).
    }

card-menu-title = Эта карточка
card-menu-ask = Измени карточку, отложи её или отметь как выученную, и я перестану её спрашивать.
button-mark-learned = Уже выучена
button-postpone-days =
    { $count ->
        [1] Завтра
       *[other] Через { $count } { $count ->
            [one] день
            [few] дня
           *[many] дней
        }
    }
card-marked-learned = Отмечена как выученная.
card-postponed =
    { $count ->
        [1] Отложена до завтра.
       *[other] Отложена на { $count } { $count ->
            [one] день
            [few] дня
           *[many] дней
        }.
    }

refused-due-later-already = Эта карточка и так вернётся позже.
refused-nothing-to-undo = Нет ответа, который можно отменить.
