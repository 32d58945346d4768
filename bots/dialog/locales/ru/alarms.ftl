command-alarm = Будильник, который звонит, пока не ответишь на вопросы
command-alarm-argument = Время, например 07:00 или «через 10 мин», и, если хочешь, название

## Setting one up

alarms-title = Будильники с вопросами
alarms-empty = Будильник пишет тебе, пока не ответишь на несколько карточек. Нажми «Новый будильник» или отправь «{ $command } 07:00».
alarms-next = Следующий будильник через { $wait }.
alarms-switch-hint = Нажми на колокольчик, чтобы включить или выключить будильник.
alarm-streak = Пройдено будильников подряд: { $count }
alarms-choose = Открыть будильник
alarm-rings = Прозвенит через { $wait } — { $date }, в { $time }.
alarm-is-ringing = Звонит прямо сейчас.
alarm-is-off = Выключен.
alarm-zone-assumed = Считаю, что твой часовой пояс — { $zone }, там сейчас { $time }. Если это не так, нажми «Часовой пояс».
alarm-muted = Сообщение не разбудит, если телефон на беззвучном. Оставь звук и разреши этот чат в режиме «Не беспокоить».
alarm-needs =
    { $count ->
        [0] Выключается одним нажатием
        [one] Выключит { $count } верный ответ
        [few] Выключат { $count } верных ответа
       *[many] Выключат { $count } верных ответов
    }
alarm-snooze =
    { $minutes ->
        [0] Отложить нельзя
       *[other] Можно отложить на { $minutes } мин
    }
alarm-needs-code =
    { $count ->
        [1] Сначала — фото твоего кода
       *[other] Сначала — фото одного из { $count } { $count ->
            [one] кода
            [few] кодов
           *[many] кодов
        }
    }
alarm-from-all = Из всех твоих карточек
alarm-from-decks =
    { $count ->
        [one] Из { $count } выбранной колоды
        [few] Из { $count } выбранных колод
       *[many] Из { $count } выбранных колод
    }
alarm-from-cards =
    { $count ->
        [one] Из { $count } выбранной карточки
        [few] Из { $count } выбранных карточек
       *[many] Из { $count } выбранных карточек
    }
alarm-no-cards = Карточек у тебя ещё нет, так что пока хватит одного нажатия.
alarm-decks-ask = Отметь колоды по номерам или открой одну и выбери отдельные карточки.
alarm-single-cards = Выбрать карточки
alarm-cards-of = Выбери карточки из «{ $deck }»
alarm-days-ask = В какие дни звонить?
alarm-days-once = Один раз
alarm-days-weekdays = По будням
alarm-days-daily = Каждый день
alarm-delete-ask = Удалить будильник { $name }? История останется.
alarm-deleted = Будильник { $name } удалён.
alarm-field-time = Время
alarm-field-time-hint = Например, 07:00 или «через 10 мин»
alarm-field-label = Название
alarm-field-needed = Сколько нужно верных ответов
alarm-field-needed-hint = От 0 до { $max }
alarm-field-snooze = На сколько минут откладывать
alarm-field-snooze-hint = От 1 до { $max }; 0 — не откладывать
alarm-time-unknown = Не понимаю это время. Напиши 07:00 или срок не больше суток, например «через 10 мин».
button-alarms = Будильники
button-alarm-new = Новый будильник
button-alarm-history = История
button-alarm-time = Время и имя
button-alarm-days = Дни
button-alarm-quiz = Вопросы и повтор
button-alarm-cards = Карточки
button-alarm-all-cards = Все карточки
button-alarm-codes = Фото кода
button-alarm-on = Включить
button-alarm-off = Выключить
button-alarm-delete = Удалить
refused-alarm-label = Название будильника — не длиннее { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-too-many-alarms = Можно завести до { $limit } { $limit ->
    [one] будильника
    [few] будильников
   *[many] будильников
}. Сначала удали один.
refused-too-many-alarm-cards = Для будильника можно выбрать до { $limit } { $limit ->
    [one] карточки
    [few] карточек
   *[many] карточек
}. Если нужно больше, выбирай колоды целиком.

## Ringing

alarm-wake-up =
    { $count ->
        [0] Пора вставать!
       *[other] Пора вставать! Чтобы меня выключить, дай { $count } { $count ->
            [one] верный ответ
            [few] верных ответа
           *[many] верных ответов
        }. На вопрос — { $seconds } с.
    }
alarm-send-photo = Пора вставать! Пришли фото своего кода: { $names }.
alarm-last-call = Звоню в последний раз.
alarm-progress = Верно: { $right } из { $needed }
alarm-timed-out = Время вышло, это считается ошибкой.
alarm-snoozed = Отложено до { $time }.
alarm-you-are-up = Подъём удался!
alarm-stopped = Будильник остановлен.
alarm-answers = Верно: { $right }, ошибок: { $wrong }
button-alarm-answer = К будильнику
button-alarm-start = К вопросам
button-alarm-up = Не сплю
button-alarm-snooze = Ещё { $minutes } мин
button-alarm-give-up = Сдаться
refused-no-snooze = Этот будильник нельзя отложить.

## History

alarm-history-empty = Будильники ещё не звонили.
alarm-score = Оценка подъёма: { $score } из 100
alarm-score-rule = Среднее по последним звонкам (до { $rings }). Каждый начинается со счёта { $full }: минус { $perSnooze } за откладывание и { $perMinuteLate } за минуту опоздания. За непройденный — 0.
alarm-passed =
    { $minutes ->
        [0] Вовремя
       *[other] Опоздание { $minutes } мин
    }
alarm-gave-up = Не пройден
alarm-missed = Пропущен
alarm-snoozes = отложен { $count } { $count ->
    [one] раз
    [few] раза
   *[many] раз
}
alarm-points = { $count } { $count ->
    [one] очко
    [few] очка
   *[many] очков
}

## Codes

alarm-codes-about = Чтобы поднять тебя с кровати, будильник может сначала попросить фото QR-кода или штрихкода — например, с зубной пасты.
alarm-codes-limits = Отметь до { $perAlarm }; подойдёт фото любого. Всего можно хранить до { $perLearner } { $perLearner ->
    [one] кода
    [few] кодов
   *[many] кодов
}.
alarm-codes-choose = Переименовать, напечатать или удалить код
alarm-code-about = Назови код по месту, чтобы знать, куда идти. Если его удалить, он пропадёт из всех будильников.
alarm-code-name = Код { $number }
alarm-code-ask = Пришли фото QR-кода или штрихкода, который далеко от кровати. Подпись станет его названием.
alarm-code-reading = Ищу код…
alarm-code-read = Код распознан.
alarm-code-drawing = Рисую код…
alarm-code-print = Распечатай и повесь подальше от кровати.
alarm-code-not-drawn = Не получилось нарисовать код. Открой его в списке кодов и нажми «Печать» ещё раз.
alarm-field-code = Название
button-code-add = Добавить с фото
button-code-make = Создать QR-код
button-code-rename = Переименовать
button-code-print = Печать
refused-no-code-seen = Не вижу кода на фото. Сними поближе и при хорошем свете.
refused-wrong-code = Это код не от этого будильника.
refused-code-photo-too-large = Фото больше { $limit } МБ. Пришли поменьше.
refused-code-photo-lost = Фото не открывается. Пришли его ещё раз.
refused-too-many-codes = Можно хранить до { $limit } { $limit ->
    [one] кода
    [few] кодов
   *[many] кодов
}. Сначала удали один.
refused-too-many-alarm-codes = У будильника может быть до { $limit } { $limit ->
    [one] кода
    [few] кодов
   *[many] кодов
}.
