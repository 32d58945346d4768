## In a chat

result-in-private = Результат придёт в наш личный чат.
group-ask-admins = Можно попросить: { $names }.
greeting-title = 👋 Привет, я Deckhand
greeting-body = Я делаю из PDF или списка слов карточки, которые этот чат учит вместе. Настраивает админ: нужно выбрать тип группы, прислать файл и указать время.
greeting-connect = Чтобы подключить свою готовую группу, отправь { $command }.
greeting-begun = Группу «{ $name }» сейчас настраивают. Кнопка для вступления появится здесь.
greeting-done = Этот чат занимается в группе «{ $name }». Отправь { $command }, чтобы открыть её и вступить.
setup-about-friends = Друзья: время занятий, недельная таблица, рубежи и монеты.
setup-about-class = Класс: учитель даёт задания и видит прогресс тех, кто на это согласился.
setup-about-workplace = Работа: короткая тренировка, без монет, рубежей и рейтинга.
setup-button-preset = Настроить: { $preset }
setup-button-continue = Продолжить настройку
setup-in-private = Настройка продолжится в нашем личном чате.
setup-drill-kept = У этого чата ещё нет учебной группы. Настрой её, и у неё будет такое расписание:
setup-file-taken = Читаю файл. Черновик будет в нашем личном чате: там можно проверить и сохранить карточки.
setup-file-for-chat = Чтобы учить это всем чатом, выбери тип группы:
setup-button-draft = Открыть черновик

## The owner's choices

setup-new-title = Для кого эта группа?
setup-title = { $name } · настройка
setup-deck-chosen = Карточки: { $name }
setup-deck-send = Карточки: пришли файл (PDF, Anki, таблицу или список слов) или выбери колоду.
setup-deck-send-private = Карточки: пришли мне в личный чат файл (PDF, Anki, таблицу или список слов) или выбери колоду.
setup-deck-send-command = Карточки: приложи файл (PDF, Anki, таблицу или список слов) к команде { $command } здесь или выбери колоду.
setup-schedule-ask = Расписание: когда мне всех звать?
setup-schedule-type = Нажми на время или напиши своё, например «пн, ср 17:30».
setup-schedule-bad = Не получилось прочитать «{ $text }» как дни и время. Попробуй так: «пн, ср 17:30».
setup-field-when = Дни и время
setup-field-when-hint = Например: пн, ср 17:30
setup-zone-ask = Часовой пояс: где находится группа? Рядом с городом указано время в нём.
setup-zone-type = Или напиши свой город.
setup-button-other-place = Другое место
setup-button-other-deck = Другая колода
setup-button-other-schedule = Другое расписание
setup-button-no-schedule = Без расписания
setup-button-start = Запустить группу
setup-card-posted = Кнопка для вступления уже в чате. Карточки можно добавить сейчас или позже.
setup-more-places = Другие города

## A draft for the group

setup-button-save = Сохранить для { $name }
setup-button-save-as = Сохранить для: { $preset }
setup-button-save-own = Сохранить только себе
setup-offer = Учить вместе с «{ $name }»? Все участники получат колоду и её правки.
setup-button-offer = Учить с «{ $name }»
