command-stats = Твой прогресс на картинке, которой можно поделиться

stats-title = Твой прогресс
stats-level = Уровень { $level } · { $xp } XP
stats-streak = Серия: { $streak } { $streak ->
    [one] день
    [few] дня
   *[many] дней
} (рекорд: { $best })
stats-active-days =
    { $count ->
        [0] Ответь на карточку, чтобы зажечь этот день
       *[other] { $count } { $count ->
            [one] день
            [few] дня
           *[many] дней
        } занятий за { $weeks } нед.
    }
stats-accuracy = За 7 дней: { $percent }% верных из { $count } { $count ->
    [one] ответа
    [few] ответов
   *[many] ответов
}
stats-no-accuracy = За последние 7 дней ответов нет
stats-cards = Новых: { $fresh } · учатся: { $learning } · освоено: { $mastered }
stats-workload = Повторить: сегодня { $today }, завтра { $tomorrow }, за { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
} — { $total }
stats-badges = { $count } { $count ->
    [one] значок
    [few] значка
   *[many] значков
}
stats-drawing = Рисую картинку…
stats-not-drawn = На этот раз картинка не получилась. Цифры выше актуальны.
stats-picture = Графики активности, точности, карточек и будущих повторений. Цифры есть в сообщении.
button-stats-mastery = По колодам
button-stats-xp = История XP
button-stats-week = Итоги недели

## In the picture, where room is short

stats-percent = { $percent }%
stats-figure-streak =
    { $count ->
        [one] день подряд
        [few] дня подряд
       *[many] дней подряд
    }
stats-figure-accuracy = верно за 7 дней
stats-figure-answers = { $count ->
    [one] ответ
    [few] ответа
   *[many] ответов
} за { $weeks } нед.
stats-panel-activity = Активность
stats-panel-accuracy = Точность, %
stats-panel-no-answers = За неделю ответов нет
stats-panel-cards = Карточки
stats-panel-workload = Впереди
stats-part-fresh = новые
stats-part-learning = учатся
stats-part-mastered = освоены
stats-due-in =
    { $count ->
        [0] На { $days } { $days ->
            [one] день
            [few] дня
           *[many] дней
        } вперёд повторений нет
       *[other] { $count } { $count ->
            [one] карточка
            [few] карточки
           *[many] карточек
        } на { $days } { $days ->
            [one] день
            [few] дня
           *[many] дней
        } вперёд
    }

## Mastery and XP

stats-mastery-title = Освоение по колодам
stats-mastery-rule = Верный ответ даёт 10 очков, неверный отнимает 5. Карточка освоена, когда держится в памяти три недели.
stats-mastery-empty = Колод пока нет. Пришли список слов, чтобы начать.
stats-mastery-points = { $count } { $count ->
    [one] очко
    [few] очка
   *[many] очков
}
stats-mastered-of = освоено { $mastered } из { $total }
stats-next-level = { $xp } XP до уровня { $level }
stats-xp = { $xp } XP
stats-xp-lessons = Уроки: { $xp } XP
stats-xp-reviews = Повторения: { $xp } XP
stats-xp-games = Игры: { $xp } XP
stats-xp-quests = Задания: { $xp } XP
stats-xp-community = Сообщество: { $xp } XP
stats-xp-prize = Призы: { $xp } XP
stats-xp-penalty = Штрафы: { $xp } XP
button-stats-earlier = ‹ Раньше
button-stats-later = Позже ›

## The weekly report

week-title = Твоя неделя
week-days =
    { $count ->
        [0] Эти дни прошли без занятий.
        [7] Занятия были каждый день.
       *[other] Дней с занятиями: { $count } из 7.
    }
week-learned = Выучено: { $count } { $count ->
    [one] новая карточка
    [few] новые карточки
   *[many] новых карточек
}
week-reviewed = Повторение: { $count } { $count ->
    [one] ответ
    [few] ответа
   *[many] ответов
}
week-retention = Запоминание на деле: из уже выученных карточек { $percent }% вспомнились с первой попытки
week-no-retention = Запоминание на деле: давние карточки ещё не попадались
week-weak = Слабые темы: { $topics }
week-topic = { $name } (верно { $percent }%)
week-no-weak = Явно слабых тем нет
week-advice-catch-up = Повторения накопились. Разбери их, прежде чем брать новые карточки.
week-advice-come-back = Пяти минут сегодня хватит, чтобы втянуться.
week-advice-weak-words = Некоторые карточки всё время забываются. Раунд слабых слов их закрепит.
week-advice-study-often = Понемногу почти каждый день лучше, чем много за раз. Попробуй на этой неделе четыре дня.
week-advice-learn-more = С повторениями порядок, есть место для новых слов.
week-advice-add-cards = Сегодня ничего не ждёт. Самое время добавить карточки.
week-advice-keep-going = Этот темп работает. Так держать.
week-offer = Могу присылать это каждый понедельник.
week-turned-on = Буду присылать итоги каждый понедельник.
week-turned-off = Больше не буду присылать итоги недели.
button-week-on = По понедельникам
button-week-off = Не присылать итоги
