habit-xp-gained = +{ $xp } XP
habit-level = Уровень { $level } · { $xp }/{ $next } XP
habit-streak = Серия: { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}
habit-streak-best = Серия: { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
} · рекорд { $best }
habit-streak-none = Серии пока нет. Начни её с одной карточки.
habit-streak-lost = Серия: 0 · рекорд { $best }. Начни новую с одной карточки.
habit-boost = Двойные XP ещё { $span }
habit-event = { $title }: XP × { $multiplier } ещё { $span }
button-stats = Статистика

## The daily goal

command-goal = Выбрать цель на день
button-goal = Цель на день
goal-title = Цель на день
goal-body = Выбери то, что по силам даже в занятой день. Для серии хватит одной карточки.
goal-offer = Подходит тебе такая цель на день?
goal-progress-cards = { $done }/{ $amount } { $amount ->
    [one] карточки
    [few] карточек
   *[many] карточек
}
goal-progress-minutes = { $done }/{ $amount } мин
goal-cards = { $amount } { $amount ->
    [one] карточка
    [few] карточки
   *[many] карточек
}
goal-minutes = { $amount } мин
goal-setting = Цель на день: { $goal }
goal-set = Твоя цель на день — { $goal }.
goal-other-cards = Своя: карточки
goal-other-minutes = Своя: минуты
goal-field-cards = Карточек в день
goal-field-minutes = Минут в день

## The holiday pause

command-pause = Уйти на каникулы и сохранить серию
command-pause-argument = Последний день, например «до 18 марта», или число дней
pause-unknown = Не понимаю. Напиши число дней или последний день, например «до 18 марта».
button-pause = Каникулы
pause-title = Каникулы
pause-body = Пока тебя нет, серия в безопасности, а напоминаний не будет. Потом я распределю накопившееся на несколько дней.
pause-ask = На сколько, считая сегодня?
pause-running = Каникулы по { $date } включительно. Серия в безопасности.
pause-days = { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}
pause-other = Другой срок
pause-field = Сколько дней или последний день
pause-end = Закончить каникулы
refused-pause-length = Каникулы могут длиться от { $min } до { $max } { $max ->
    [one] дня
    [few] дней
   *[many] дней
}.

## Lines that head the next screen

cheer-goal = Цель на день выполнена!
cheer-level = У тебя уровень { $level }!
cheer-quest = Задание выполнено: { $quest } · +{ $xp } XP, +{ $coins } { $coins ->
    [one] монета
    [few] монеты
   *[many] монет
}
cheer-all-quests = Все задания на сегодня! +{ $gems } { $gems ->
    [one] кристалл
    [few] кристалла
   *[many] кристаллов
}
cheer-badge = Новый значок: { $badge } · +{ $gems } { $gems ->
    [one] кристалл
    [few] кристалла
   *[many] кристаллов
}
cheer-freeze = { $used ->
    [1] Заморозка закрыла пропущенный день.
   *[other] Заморозки закрыли пропущенные дни: { $used }.
} Серия продолжается: { $streak } { $streak ->
    [one] день
    [few] дня
   *[many] дней
}.
cheer-freeze-short = Заморозки хватило на { $used } { $used ->
    [one] день
    [few] дня
   *[many] дней
}, но перерыв был дольше. Сегодня начинаем заново.
cheer-pause-over = С возвращением!
cheer-pause-spread = С возвращением! Накопившиеся карточки ({ $cards }) распределены на { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}.

## Rest days

rest-title = Дни отдыха
rest-body = Выбери дни недели, не больше { $max }. В эти дни серия сохраняется без занятий, и я не напоминаю.
rest-hint = Отдыхаешь в выходные? Дни отдыха сохранят серию: { $command }
rest-days = Дни отдыха: { $days }
refused-rest-days = Дней отдыха в неделю: не больше { $max }.
