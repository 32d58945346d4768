command-drills = Тренировки твоей группы по расписанию
command-drills-argument = Например: по будням в 09:30, 5 карточек из Термины для новичков

## A group's drills

drills-name = 🗓 Тренировки
drills-title = 🗓 Тренировки · { $group }
drills-none = Расписания пока нет. Тренировка — это несколько карточек, которые группа забывает. Я публикую её в заданное время, а отвечают на неё лично.
drills-no-group = Тренировка — это несколько карточек, на которые учебная группа отвечает в заданные дни. Сначала создай группу или вступи в неё.
drills-which-group = Для какой группы?
drills-choose-group = Выбери группу
drills-zone = Часовой пояс: { $place }
drills-open =
    { $takers ->
        [0] Сегодня открыта: { $deck }. Её ещё никто не проходил!
       *[other] Сегодня открыта: { $deck }. Уже { $takers ->
            [one] прошёл { $takers } человек
            [few] прошли { $takers } человека
           *[many] прошли { $takers } человек
        }.
    }
drills-remove = Удалить расписание
drill-schedule = { $days } в { $time }, { $count } { $count ->
    [one] карточка
    [few] карточки
   *[many] карточек
} из «{ $deck }»
drill-button-take = Пройти
drill-button-manage = Настроить в личке
drill-button-new = Новое расписание
drill-button-type = Ввести текстом
drill-button-remove = Удалить { $time } · { $deck }
drill-button-results = Результаты
drill-button-groups = Учебные группы

## Scheduling

drill-new = Новое расписание
drill-ask-days = В какие дни?
drill-ask-time = Во сколько? Тренировка будет открыта до конца дня.
drill-ask-size = Сколько карточек за раз?
drill-button-size = { $count } { $count ->
    [one] карточка
    [few] карточки
   *[many] карточек
}
drill-field = Расписание
drill-field-hint = по будням в 09:30, 5 карточек из Термины для новичков
drill-scheduled = ✅ Тренировка запланирована.
drill-removed = Расписание удалено.

## Taking one

drill-title = 🗓 Тренировка · { $deck }
drill-post = Сегодня освежаем { $count } { $count ->
    [one] карточку
    [few] карточки
   *[many] карточек
}. Каждый отвечает лично, до { $time } (часовой пояс: { $place }).
drill-post-closed =
    { $takers ->
        [0] Тренировка закрыта.
        [one] Тренировка закрыта. Её прошёл { $takers } человек.
        [few] Тренировка закрыта. Её прошли { $takers } человека.
       *[many] Тренировка закрыта. Её прошли { $takers } человек.
    }
drill-call = Сегодня от группы «{ $group }» для тебя { $count } { $count ->
    [one] карточка
    [few] карточки
   *[many] карточек
}.
drill-news = 🗓 В группе «{ $group }» новая тренировка. Смотри { $command }.
drill-is-private = По одной попытке. Твои ответы идут только в общий итог группы.
drill-is-shared = По одной попытке. Владелец группы видит твой результат.
drill-summary-done = Тренировка пройдена
drill-summary-paused = Тренировка на паузе. Её можно закончить сегодня в любое время.
drill-summary-late = Тренировка закрыта

## Results

drill-results = 📊 Итоги тренировок · { $group } · за { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}
drill-results-none = За это время тренировок не было.
drill-participation = Участие в последних тренировках
drill-turnout = { $date } · { $takers } из { $members }
drill-hardest = Самое трудное
drill-hardest-none = Ошибок пока нет.
drill-term = { $term } · ошибок: { $misses } из { $answers }
drill-withheld = Не учтено ответов: { $count }. Закрытые ответы учитываются если в закрытой тренировке или за прошедшую неделю ответивших не меньше { $least }.
drill-people = Участники
drill-person =
    { $drills ->
        [0] { $name } · без тренировок
       *[other] { $name } · { $drills } { $drills ->
            [one] тренировка
            [few] тренировки
           *[many] тренировок
        } · верно { $right } из { $answers }
    }
drill-people-accepted = В списке только те, кто принял правила, и только их ответы с того момента.
drill-button-csv = Скачать CSV
drill-column-day = День
drill-column-deck = Колода
drill-column-cards = Карточек
drill-column-takers = Прошли
drill-column-members = Участников
drill-column-term = Термин
drill-column-meaning = Значение
drill-column-answers = Ответов
drill-column-misses = Ошибок
drill-column-name = Имя
drill-column-drills = Тренировок
drill-column-right = Верно

refused-drill-unreadable = Не понимаю это расписание. Попробуй так: «по будням в 09:30, 5 карточек из Термины для новичков».
refused-drill-which-deck = После «из» назови одну из колод группы: { $decks }.
refused-drill-which-group = Ты в нескольких группах. Отправь это в чат группы или открой её тренировки и введи расписание там.
refused-drill-size = В тренировке может быть от 1 до { $limit } { $limit ->
    [one] карточки
    [few] карточек
   *[many] карточек
}.
refused-drill-quiet = Это время попадает на тихие часы группы. Выбери другое.
refused-drill-limit = У группы может быть до { $limit } { $limit ->
    [one] расписания
    [few] расписаний
   *[many] расписаний
}. Сначала удали одно.
refused-drill-closed = Эта тренировка закрыта.
refused-drill-done = Эта тренировка у тебя уже пройдена.
refused-drill-no-cards = Карточек этой тренировки нет среди тех, что ты учишь. Возможно, колода убрана или они отложены.

## Pauses

drill-button-break = Пауза или пропуск
drill-ask-break = Это касается всех тренировок группы. Потом они возобновятся сами.
drill-choose-skip = Пропустить один день
drill-button-skip = Пропустить { $date }
drill-button-pause-week = Пауза на неделю
drill-button-pause-until = Пауза до…
drill-button-resume = Возобновить
drill-form-pause-title = Пауза в тренировках
drill-field-resume = Дата возобновления
drills-paused = ⏸ Пауза, возобновление: { $date }
drills-skipped = ⏭ Без тренировки: { $dates }
drills-next = Следующая тренировка: { $date }
drill-capped = Если в закрытых ответах ошиблись все, одна ошибка не учитывается, чтобы итог ни на кого не указывал.
refused-drill-no-schedule = У группы нет расписания тренировок, приостанавливать нечего.
refused-drill-break-date = Выбери дату в будущем. Предел в днях: { $limit }.

## What each of a group's CSV files holds

csv-about-work-members = Прогресс каждого участника
csv-about-work-cards = Сколько участников ошиблись в каждой карточке
csv-about-drill-participation = Сколько человек участвовало каждый раз
csv-about-drill-terms = Как часто ошибались в каждом термине
csv-about-drill-people = Результаты тех, кто ими делится
csv-about-quiz-questions = Итоги каждого вопроса
