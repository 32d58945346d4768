admin-title = Администрирование
admin-waiting =
    { $count ->
        [0] Новых жалоб нет.
       *[other] Материалов с жалобами: { $count }.
    }
admin-nobody = никто
admin-console = Командная строка
admin-found =
    { $count ->
        [0] Ничего не найдено.
       *[other] Найдено: { $count }
    }
admin-menu-open = Открыть
admin-button-sharing-on = Вкл. публичное
admin-button-sharing-off = Выкл. публичное
refused-operators-only = Это только для администраторов бота.
refused-nothing-to-do = Это ничего не изменит; возможно, уже сделано.
refused-just-done = Это только что сделано, повторять не буду.

## Reports

admin-reported-title = Жалобы
admin-reported-none = Новых жалоб нет.
admin-hidden-title = Скрытое
admin-hidden-none = Ничего не скрыто.
admin-content =
    { $content ->
        [deck] Колода { $id }
        [post] Пост { $id }
        [group] Группа { $id }
       *[comment] Комментарий { $id }
    }
admin-case-author = Автор: { $who }
admin-case-shown = Материал виден.
admin-case-hidden = Материал скрыт.
admin-case-gone = Материал удалён. Так он выглядел в момент жалобы.
admin-case-report = 🚩 { $who }: { $reason }
admin-delete-ask =
    { $content ->
        [deck] Удалить навсегда? Автор лишится колоды. У подписчиков она останется вместе с прогрессом.
        [group] Удалить запись в каталоге и описание? Для участников группа останется.
       *[other] Удалить навсегда? В отличие от скрытия, это нельзя отменить.
    }
admin-menu-reporter = Кто пожаловался
admin-option-reporter = Жалоба от { $who }
admin-button-hide = Скрыть
admin-button-restore = Вернуть
admin-button-delete = Удалить
admin-button-dismiss = Отклонить
admin-button-author = Автор

## People

admin-people-title = Люди
admin-people-barred =
    { $count ->
        [0] Приостановленных аккаунтов нет. Найти человека можно поиском.
       *[other] Эти аккаунты приостановлены или забанены. Остальных можно найти поиском.
    }
admin-field-person = Имя, ник, ID или аккаунт
admin-field-count = Сколько
admin-person-nickname = Ник: { $nickname }
admin-person-record = XP: { $xp } · Предупреждений: { $warnings } · Открытых сигналов: { $flags }
admin-person-reports = Жалобы от этого человека: принято { $upheld }, отклонено { $dismissed }
admin-person-barred = Не может жаловаться до { $until }
admin-person-suspended = Аккаунт приостановлен до { $until }
admin-person-banned = В бане
admin-ask-warn = За что предупреждение? Человек увидит причину.
admin-ask-ban = За что бан? Человек увидит причину, а все его публикации будут скрыты, пока бан не снят.
admin-ask-suspend = За что приостановить на { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}? Человек увидит причину.
admin-grant-ask = Что подарить?
admin-item-coins = Монеты
admin-item-gems = Кристаллы
admin-item-freezes = Заморозки серии
admin-item-boosters = Бустеры XP
admin-flags-title = Сигналы XP
admin-flags-none = Открытых сигналов нет.
admin-flag-too-fast = ответы быстрее, чем можно прочитать
admin-flag-marathon = очень долгий день
admin-flag-every-cap = достигнуты все лимиты
admin-button-warn = Предупредить
admin-button-suspend = Приостановить
admin-button-ban = Забанить
admin-button-days = На { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}
admin-button-lift = Вернуть доступ
admin-button-clear-flags = Снять сигналы
admin-button-grant = Подарить
admin-button-penalise = Списать XP
admin-button-bar-reports = Запретить жалобы
admin-button-allow-reports = Разрешить жалобы
admin-button-history = История
refused-no-such-learner = Такого ученика нет.
refused-is-operator = Администратора нельзя приостановить. Сначала убери его из OPERATORS.
refused-bad-number = Нужно целое число от 1 до { $max }.

## Groups

admin-groups-title = Группы
admin-groups-about =
    { $count ->
        [0] Групп пока нет.
       *[other] Открой группу, чтобы передать её. Вот самые новые.
    }
admin-field-group = Название или ID
admin-group-facts = Владелец: { $owner } · Участников: { $count }
admin-menu-heir = Передать группу
admin-option-heir = Передать: { $who }
refused-not-in-that-group = Группу можно передать только её участнику.

## Terms and topics

admin-terms-title = Стоп-слова
admin-terms-about = В общих колодах, постах, комментариях и никах эти слова запрещены, с любыми пробелами и диакритикой. Внутри других слов они не считаются.
admin-terms-none = Стоп-слов нет.
admin-terms-more = …и ещё { $count }. Полный список — в командной строке.
admin-field-term = Слово или фраза
admin-button-block-term = Запретить слово
admin-button-unblock-term = Разрешить слово
admin-topics-title = Темы
admin-topics-about = По ним разложены общие колоды и посты. Выбери тему, чтобы удалить её.
admin-topic-ask = Удалить тему «{ $name }»? Её колоды и посты останутся без темы.
admin-menu-remove-topic = Удалить тему
admin-button-add-topic = Добавить тему
refused-bad-term = В стоп-слове должна быть буква или цифра, а длина — до { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-unknown-term = «{ $term }» нет в списке.
refused-unknown-topic = Темы «{ $name }» нет.

## Economy

admin-economy-title = Экономика
admin-economy-about = Выбери величину или цену, чтобы изменить её. Лимиты — в XP за день. Изменения действуют со следующего ответа.
admin-menu-amount = Изменить величину
admin-field-amount = Новое значение
admin-field-amount-hint = Пусто — значение по умолчанию
admin-events-title = События
admin-events-none = Событий нет.
admin-event-days = с { $from } по { $to }
admin-event-badge = значок за { $cards } { $cards ->
    [one] карточку
    [few] карточки
   *[many] карточек
}
admin-menu-cancel = Отменить событие
admin-option-cancel = Отменить «{ $title }»
admin-button-plan = Новое событие
admin-field-event-title = Название
admin-field-event-from = Первый день (ГГГГ-ММ-ДД)
admin-field-event-to = Последний день (ГГГГ-ММ-ДД)
admin-field-event-multiplier = Множитель XP
admin-field-event-cards = Карточек для значка
refused-unknown-amount = Величины «{ $name }» нет.
refused-bad-amount = Нужно целое число от 0 до { $max }.
refused-not-a-day = { $text } — не дата. Напиши её как ГГГГ-ММ-ДД.
refused-bad-event = Это событие нельзя запланировать: { $problem }.
refused-unknown-event = События «{ $name }» нет.

## The audit log

admin-log-title = Журнал
admin-log-none = Действий пока не было.
act-hide = Скрыто: { $what }, автор { $who }. Причина: { $reason }
act-restore = Восстановлено: { $what }, автор { $who }
act-delete = Удалено: { $what }, автор { $who }. Причина: { $reason }
act-dismiss = Жалобы отклонены: { $what }, автор { $who }
act-warn = Предупреждение: { $who }. Причина: { $reason }
act-suspend = Приостановка на { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}: { $who }. Причина: { $reason }
act-ban = Бан: { $who }. Причина: { $reason }
act-lift = Доступ возвращён: { $who }
act-bar-reports = Жалобы запрещены на { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}: { $who }
act-allow-reports = Жалобы разрешены: { $who }
act-clear-flags = Сигналы сняты: { $who }
act-penalise = Списано до { $xp } XP: { $who }
act-grant = Подарок ({ $gift }): { $who }
act-hand-over = Группа { $groupId } передана: { $who }
act-block-term = Запрещено слово «{ $term }»
act-unblock-term = Разрешено слово «{ $term }»
act-add-topic = Добавлена тема «{ $name }»
act-remove-topic = Удалена тема «{ $name }»
act-set-amount = Новое значение { $name }: { $amount }
act-reset-amount = Для { $name } возвращено значение по умолчанию
act-plan-event = Запланировано: { $event }
act-cancel-event = Отменено: { $name }
act-sharing =
    { $state ->
        [on] Колоды и посты для всех включены.
       *[off] Колоды и посты для всех выключены.
    }

## Product figures

admin-figures-title = Показатели
figures-share =
    { $total ->
        [0] судить рано
       *[other] { $count } из { $total } ({ $percent }%)
    }
figures-active-title = Активные ученики
figures-active = Сегодня: { $day } · 7 дней: { $week } · 30 дней: { $month }
figures-newcomers-title = Новички за { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}: { $count }
figures-answered = Ответили на карточку: { $share }
figures-first-round = Прошли раунд: { $share }
figures-streak = Дошли до серии в { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}: { $share }
figures-returned = Вернулись на { $day }-й день: { $share }
figures-month-title = За { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}
figures-rounds = Раундов: { $count }
figures-round-length = Медианный раунд: { $seconds } с · Карточек: { $cards }
figures-use-import = Импортировали файл: { $count }
figures-use-assistant = Пользовались помощником: { $count }
figures-use-publishing = Делились колодой или постом: { $count }
figures-note = Считается здесь и никуда не отправляется. Те, кто отказался от учёта, сюда не входят.
