command-link = Один аккаунт в Telegram, Discord и Slack
command-link-argument = Код из другого чата со мной

platform-telegram = Telegram
platform-discord = Discord
platform-slack = Slack
platform-web = локальный чат

link-title = Твои аккаунты
link-account = { $name } ({ $platform })
link-here = здесь
link-gets-reminders = получает напоминания
link-code-how = Чтобы привязать другой аккаунт, отправь мне оттуда этот код:
link-code-rules = Он одноразовый и действует { $minutes } { $minutes ->
    [one] минуту
    [few] минуты
   *[many] минут
}. Никому его не показывай.
link-code-private = Чтобы привязать другой аккаунт, отправь { $command } в личном чате, и я дам код.
link-choose = Выбери аккаунт
button-accounts = Аккаунты
button-link-code = Получить код
button-link-enter = Ввести код
form-link-title = Привязать аккаунт
field-link-code = Код из другого чата

link-claimed-title = Остался один шаг
link-claimed = Вернись в { $platform } и подтверди, что это ты.
link-request-title = Это ты?
link-request = Твой код ввели из аккаунта { $account }.
link-request-effect = Если связать аккаунты, их колоды и прогресс объединятся, и из каждого можно будет видеть и менять всё.
button-link-confirm = Да, связать
button-link-decline = Это не я
link-joining = Связываю аккаунты…
link-declined-here = Ничего не связано, и этот код больше не действует.
link-ended-joined = Готово! Колоды и прогресс теперь общие.
link-ended-declined = Привязку не подтвердили, ничего не изменилось.
link-ended-failed = Не удалось связать аккаунты, ничего не изменилось. Попробуй ещё раз с новым кодом.

link-reminders-here = Напоминания приходят в этот аккаунт.
link-reminders-elsewhere = Напоминания приходят в другой аккаунт.
button-link-remind = Напоминать туда
button-unlink = Отвязать
unlink-title = Отвязать { $account }?
unlink-effect = Тот аккаунт начнёт с чистого листа. Колоды и прогресс останутся в остальных.
button-unlink-confirm = Да, отвязать
unlinked = Аккаунт { $account } отвязан.
unlinked-here = Этот аккаунт отвязан и начинает с чистого листа. Колоды и прогресс остались в других твоих аккаунтах.

refused-link-code = Код неверный, использован или устарел. Попроси новый в другом чате со мной.
refused-link-own-code = Это твой собственный код. Отправь его из аккаунта, который хочешь привязать.
refused-link-guesses = Слишком много неверных кодов. Попробуй через { $minutes } мин.
refused-link-request-over = На этот запрос уже ответили, или он устарел.
refused-link-too-many = Можно связать до { $limit } { $limit ->
    [one] аккаунта
    [few] аккаунтов
   *[many] аккаунтов
}. Сначала отвяжи один.
refused-only-account = Это твой единственный аккаунт, его не от чего отвязывать.
