command-reminders = Выбрать время напоминаний
reminder-offer = Присылать тебе короткую разминку в дни, когда есть что повторить?
button-pick-time = Выбрать время
button-no-thanks = Нет, спасибо
button-reminder = Разминка
button-other-time = Другое время
button-reminder-off = Не напоминать
reminder-title = Ежедневная разминка
reminder-body = Когда её присылать? Выбери время утром, вечером или оба. Если повторять нечего, я промолчу.
reminder-at = Разминка: в { $time }
reminder-none = Разминка: выключена
reminder-set = Буду спрашивать тебя в { $time }, когда есть что повторить.
reminder-turned-off = Больше не пишу без спроса. Разминку можно включить в настройках.
field-time = Время
field-time-hint = Например, 19:30
time-unknown = Не понимаю это время. Напиши, например, 19:30.

reminder-days-button = Дни недели
reminder-days-title = В какие дни?
reminder-days = Дни: { $days }
reminder-every-day = Дни: каждый день
refused-reminder-last-day = Оставь хотя бы один день или выключи напоминания.

reminder-quiet-button = Тихие часы
reminder-quiet = Тихие часы: с { $from } до { $until }
reminder-quiet-clash = { $time } попадает на тихие часы, поэтому эта разминка не придёт.
reminder-quiet-from = С
reminder-quiet-until = До
reminder-quiet-hint = Например, { $time }. Чтобы отключить, оставь оба поля пустыми.
reminder-quiet-unknown = Нужны два разных времени, например 22:00 и 07:00, или два пустых поля.

## What a reminder says above its question

reminder-streak = Один ответ — и твоя серия в { $streak } { $streak ->
    [one] день
    [few] дня
   *[many] дней
} продолжится.
reminder-quest = Почти готово: { $quest } · { $done }/{ $target }
reminder-thinning = Похоже, у тебя много дел. Буду писать реже, пока не вернёшься.
reminder-stopping = Это последнее напоминание до твоего возвращения. Карточки подождут.
