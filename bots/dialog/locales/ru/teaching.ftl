work-terms = Владелец группы видит твои результаты тренировок. По своим заданиям он видит, начато ли задание, сколько пройдено, твой прогноз и карточки с ошибками, и может один раз напомнить. Других твоих ответов он не видит.

## A group's work

work-button-list = Задания
work-list-title = 📝 Задания · { $group }
work-list-none = Сейчас заданий нет.
work-list-how = Задай колоду или тег к определённой дате. Каждый участник получит план на каждый день, чтобы успеть.
work-line = { $work } · срок: { $date }
work-choose = Открыть задание

## Setting it

work-button-new = Дать задание
work-ask-deck = Какую колоду нужно выучить?
work-no-decks = У тебя пока нет подходящей колоды. Сначала пришли файл или добавь карточки.
work-ask-tag = Всю колоду или карточки с одним тегом?
work-choose-tag = Выбрать тег
work-button-whole = Вся колода
work-button-other-tag = Другой тег
work-field-tag = Тег
work-ask-date = К какому сроку? Группа узнает сразу после выбора.
work-button-other-date = Другая дата
work-field-date = Дата
work-field-date-hint = пятница, 18 марта или через 10 дней
work-is-set = ✅ Задание дано, каждый участник получит план на каждый день.

## What the teacher sees

work-due = 📝 { $work } · срок: { $date }
work-days-left = { $count ->
    [one] Остался { $count } день
    [few] Осталось { $count } дня
   *[many] Осталось { $count } дней
}
work-due-today = Срок — сегодня.
work-is-over = Срок прошёл.
work-counts = Начали: { $started } из { $sharers } · Успевают: { $onCourse } из { $sharers }
work-no-students = Пока никто не вступил. Кто вступит, тоже получит задание.
work-rule-off = По правилам группы прогресс участников тебе не виден. Можно попросить их поделиться им.
work-button-ask = Попросить поделиться
work-asked = Я спрошу участников. Ты увидишь тех, кто согласится.
work-status-not-started = не начато
work-nothing-since = с выдачи задания занятий не было
work-status-behind = отстаёт
work-status-on-course = по плану
work-status-private = не делится
work-progress = пройдено { $met } из { $cards } · прогноз { $percent }%
work-hardest = Самые трудные карточки
work-card = { $card } · ошиблись { $misses } из { $answers }
work-button-nudge = Напомнить отстающим
work-ask-nudge = Напомнить всем, кто не начал или отстаёт? По одному заданию это можно сделать один раз. Кто делится результатами или разрешил сообщения, получит его лично. Остальные увидят, когда откроют бота.
work-button-nudge-yes = Отправить напоминание
work-nudged = 🔔 Напоминание отстающим отправлено.
work-button-move = Изменить срок
work-button-withdraw = Отозвать
work-ask-withdraw = Отозвать задание { $work }? Планы участников и этот отчёт исчезнут. Колода и всё выученное останутся.
work-withdrawn = Задание отозвано.
work-column-name = Имя
work-column-status = Статус
work-column-met = Пройдено карточек
work-column-cards = Карточек
work-column-forecast = Прогноз (%)
work-column-studied = Последнее занятие
work-column-front = Лицевая сторона
work-column-back = Обратная сторона
work-column-answered = Отвечали
work-column-missed = Ошиблись

## What a member sees

work-call-set = 📝 Новое задание в группе { $group }: { $work }, срок: { $date }.
work-call-moved = 📝 В группе { $group } новый срок задания { $work }: { $date }.
work-call-ended = 🏁 { $group }: срок задания { $work } прошёл. В отчёте видно, как справился класс.
work-button-report = Открыть отчёт
work-call-nudge = 🔔 Напоминание из группы { $group }: срок задания { $work } — { $date }. Несколько минут сегодня уже помогут.
work-post-how = У каждого будет свой план на день, занятия — лично.
work-button-start = Готовиться
work-button-plan = Мой план
work-own-status = Твой статус: { $status }
work-sharing-off = Владелец группы не видит твой прогресс по этому заданию.
work-sharing-unasked = По этому заданию пока ничего не передаётся. Если согласишься:
work-sharing-agreed = Твоё согласие:
work-button-agree = Согласиться и начать
work-button-study-privately = Учить, не делясь
work-button-stop-sharing = Больше не делиться
refused-work-date = Выбери дату позже сегодняшней. Предел в днях: { $limit }.
refused-day-unreadable = Не понимаю эту дату. Попробуй «пятница», «18 марта» или «через 10 дней».
refused-work-limit = Открытых заданий в группе может быть не больше { $limit }. Сначала отзови одно.
refused-work-no-cards = Там нет карточек. Колода пуста, её больше нет среди твоих или в ней нет такого тега.
refused-work-over = Срок этого задания прошёл.
refused-work-nudged = Напоминание по этому заданию уже отправлено.

## Both

work-forecast-note = Прогноз — доля карточек, которые останутся в памяти к сроку, если следовать плану.

## The teacher's overview

work-names-not-started = Не начали: { $names }
work-names-behind = Отстают: { $names }
work-names-on-course = Успевают: { $names }
work-names-private = Не делятся: { $names }
work-button-members = По участникам
