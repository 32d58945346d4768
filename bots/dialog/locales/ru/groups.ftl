command-group = Учебные группы: создать, вступить, посмотреть правила
command-group-argument = Код приглашения

## Your groups

groups-title = Твои группы
groups-none = В компании учиться легче. У группы общие колоды, время занятий и таблица недели.
groups-hint = Чтобы создать группу для чата или канала, добавь меня туда и отправь { $command }.
groups-row =
    { $role ->
        [owner] { $name } · владелец
        [moderator] { $name } · модератор
        [archived] { $name } · в архиве
       *[other] { $name }
    }
group-menu-group = Выбери группу
group-button-new = Новая группа
group-button-code = Ввести код
group-button-all = ‹ Все группы
group-form-name = Название группы
group-field-name = Название
group-field-code = Код приглашения
group-default-name = Учебная группа
group-someone = Кто-то

## One group

group-decks-line =
    { $count ->
        [0] Колоды пока нет
        [1] Колода: { $names }
       *[other] Колоды: { $names }
    }
group-standing = { $count } { $count ->
    [one] участник
    [few] участника
   *[many] участников
}{ $role ->
    [owner] { " " }· ты владелец
    [moderator] { " " }· ты модератор
   *[member] { "" }
}
group-waiting =
    { $count ->
        [0] Заявок на вступление нет.
       *[other] Заявок на вступление: { $count }.
    }
group-new-terms = Нужно принять кое-что новое:
group-messages-on = Я напишу о новостях группы и когда она занимается: не чаще раза в день и никогда ночью. Если у тебя есть своё напоминание, оно заменит приглашение заниматься.
group-messages-off = Не буду писать тебе об этой группе. Её новости подождут, пока ты зайдёшь.
group-button-study = Заниматься
group-button-week = Неделя
group-button-league = Лига
group-button-quiz = Викторина
group-button-drills = Тренировки
group-button-challenge = Челлендж
group-button-members = Участники
group-button-rules = Правила
group-button-invite = Пригласить
group-button-manage = Управление
group-button-mine = Моя страница
group-button-open = Открыть
group-button-accept = Принять
group-button-messages = Сообщения: { $state }
group-button-stop-messages = Не присылать

## Joining and leaving

group-button-join = Вступить
group-button-apply = Подать заявку
group-button-accept-join = Принять и вступить
group-invited = Тебя приглашают в учебную группу.
group-join-joined = Добро пожаловать в «{ $name }»!
group-join-applied = Заявка отправлена модераторам «{ $name }».
group-join-waiting = Модераторы «{ $name }» ещё не ответили.
group-join-already = Ты уже в группе «{ $name }».
group-join-unread = Прочитай правила в нынешнем виде и нажми «Принять и вступить».
group-invite-title = Пригласи людей в «{ $name }»
group-invite-body = Этот код работает на всех платформах, где я есть:
group-invite-how = Пусть отправят мне: { $command } { $code }
group-invite-link = Или откроют { $link }
group-invite-ends = Он перестанет действовать { $when }.
group-button-leave = Выйти
group-leave-title = Выйти из «{ $name }»?
group-leave-body = XP, серия и прогресс останутся с тобой. Закрытые колоды группы исчезнут из списка, а если вступишь снова, вернутся в прежнем виде.
group-leave-heir = Владельцем станет { $name }. Твои колоды останутся в группе, если сначала их не убрать.
group-leave-last = Кроме тебя здесь никого нет, поэтому группа закроется навсегда.
group-left = Ты больше не в группе «{ $name }».

## Setting up

group-offer-title = Учебная группа для этого чата
group-offer-archived = Прежняя группа этого чата, «{ $name }», в архиве.
group-offer-body = Выбери тип группы, пришли файл и укажи время. После этого все здесь смогут вступить одним нажатием.
group-offer-public = «Подключить свою группу» покажет в этом чате названия твоих групп.
group-button-connect = Подключить свою группу
group-connect-which = Какую? У её чатов общая таблица, и все здесь увидят её правила и результаты.
group-connect-none = В этом аккаунте ты не владелец и не модератор группы. Если группа на другой платформе, сначала свяжи аккаунты: { $command }.
group-button-disconnect = Отключить
group-free-ask = Отключить этот чат от учебной группы? Группа и её участники останутся как есть.
group-freed = Этот чат больше не связан с учебной группой.
group-deck-title =
    { $flow ->
        [setup] { $name } · шаг 1 из 3
       *[later] { $name } · выбор колоды
    }
group-deck-body = Что будет учить группа? Каждый участник подпишется на колоду и будет получать правки.
group-deck-hint = Чтобы взять свой список слов, сначала пришли его мне в личный чат.
group-button-own-deck = Из моих колод
group-button-starter = Стартовая колода
group-button-later = Выбрать позже
group-days-title =
    { $flow ->
        [setup] { $name } · шаг 2 из 3
       *[later] { $name } · время занятий
    }
group-days-body = В какие дни звать всех заниматься?
group-button-weekdays = По будням
group-button-daily = Каждый день
group-button-no-time = Без расписания
group-time-title =
    { $flow ->
        [setup] { $name } · шаг 3 из 3
       *[later] { $name } · время занятий
    }
group-time-body = Во сколько?
group-time-zone = Часовой пояс группы — { $place }, там сейчас { $time }.
group-button-other-time = Другое время
group-button-other-time-or-zone = Другое время или пояс
group-field-time = Время
group-field-time-hint = Например, 09:30
group-bad-time = «{ $text }» не похоже на время. Напиши, например, 09:30.
group-ready =
    { $chats ->
        [0] Группа готова. Нажми «Пригласить», чтобы позвать людей.
       *[other] Группа готова, кнопка «Вступить» уже в чате.
    }

## The week

group-week-title = { $name } · эта неделя
group-week-next = { $xp } из { $target } XP до рубежа { $count }
group-week-all = 🏁 { $xp } XP: все пять рубежей взяты!
group-week-goal = { $xp } из { $target } XP до цели недели
group-milestone =
    { $gems ->
        [0] { $xp } XP: каждому { $coins } { $coins ->
            [one] монета
            [few] монеты
           *[many] монет
        }
       *[other] { $xp } XP: каждому { $coins } { $coins ->
            [one] монета
            [few] монеты
           *[many] монет
        } и кристалл
    }
group-contribution = { $place }. { $name } · { $xp } XP
group-time-left = осталось { $span }
quest-group = Заработай XP для группы и загляни в её неделю
quest-start-group = Моя группа

## People

group-people-members = { $name } · участники
group-people-applicants = { $name } · заявки
group-people-banned = { $name } · в бане
group-people-none = Сейчас никого.
group-menu-person = Выбери человека
group-person-since =
    { $role ->
        [applicant] Заявка в «{ $name }» от { $date }
        [banned] В бане в «{ $name }» с { $date }
        [moderator] Модератор «{ $name }», в группе с { $date }
       *[member] В группе «{ $name }» с { $date }
    }
group-button-approve = Принять
group-button-decline = Отклонить
group-button-promote = В модераторы
group-button-demote = В участники
group-button-hand-over = Передать группу
group-button-remove = Исключить
group-button-ban = Забанить
group-button-unban = Снять бан
group-ask-remove = Исключить участника { $name }? Прогресс у него останется, а закрытые колоды группы — нет. Вернуться можно на общих основаниях.
group-ask-ban = Забанить участника { $name }? Прогресс у него останется, а закрытые колоды группы — нет, и вернуться будет нельзя. Его колоды уйдут из группы.
group-ask-hand-over = Передать группу участнику { $name }? Ты останешься модератором, а вернуть группу сможет только новый владелец.
group-done-approve = { $name } теперь в группе.
group-done-decline = Заявка отклонена: { $name }.
group-done-promote = { $name } теперь модератор.
group-done-demote = { $name } больше не модератор.
group-done-hand-over = { $name } теперь владелец.
group-done-remove = { $name } больше не в группе.
group-done-ban = { $name } теперь в бане.
group-done-unban = { $name } снова может вступить.

## Managing

group-manage-title = { $name } · управление
group-button-requests = Заявки · { $count }
group-button-banned = В бане
group-button-chats = Чаты
group-button-announce = Объявление
group-button-rename = Название
group-button-revoke = Отозвать коды
group-button-archive = В архив
group-button-restore = Восстановить
group-revoked = Прежние приглашения больше не действуют.
group-decks-title = { $name } · колоды
group-deck-row = • { $name }, { $count } { $count ->
    [one] карточка
    [few] карточки
   *[many] карточек
}
group-deck-hidden = • { $name }: скрыта модератором, новички её не получат
group-decks-none = Колода пока не назначена.
group-decks-hint = Если убрать колоду, участники смогут учить её дальше, но новички её не получат.
group-button-assign = Назначить колоду
group-menu-unassign = Убрать колоду
group-option-unassign = Убрать «{ $name }»
group-chats-title = { $name } · чаты
group-chats-none = Подключённых чатов нет.
group-chats-hint = Чтобы подключить чат на любой платформе, отправь { $command } там, где ты админ.
group-chat-paused = { $chat } (не могу туда писать)
group-menu-unbind = Отключить чат
group-option-unbind = Отключить { $chat }
group-platform =
    { $platform ->
        [telegram] Telegram
        [discord] Discord
        [slack] Slack
       *[web] Локальный чат
    }
group-form-announce = Объявление
group-field-announcement = Что передать группе?
group-button-send = Отправить
group-announced =
    { $chats ->
        [0] У группы нет чата, поэтому я скажу каждому лично.
        [1] Отправлено в чат группы.
       *[other] Отправлено в чаты группы ({ $chats }).
    }
group-announce-waits = Отправлю, когда закончатся тихие часы.
group-archive-title = Отправить «{ $name }» в архив?
group-archive-body = Напоминания, недели и челлендж остановятся, вступить будет нельзя. Колоды останутся у участников. Группу можно восстановить в любой момент.

## News

group-study-now = 📚 Пора заниматься вместе
group-study-reminder = 📚 В группе «{ $name }» время занятий.
group-news-approved = 🎉 Тебя приняли в группу «{ $group }»!
group-news-declined = В этот раз группа «{ $group }» тебя не приняла.
group-news-removed = Тебя исключили из группы «{ $group }». XP и прогресс остаются с тобой.
group-news-new-owner = 👑 Теперь ты владелец группы «{ $group }».
group-news-promoted = Теперь ты модератор группы «{ $group }».
group-news-new-terms = В группе «{ $group }» новые правила, их нужно принять. Они на её странице.
group-news-archived = Группа «{ $group }» отправлена в архив. Её колоды остаются у тебя.
group-news-applicant = { $name } просится в группу «{ $group }».
group-news-deck = 📚 В группе «{ $group }» для тебя новая колода: { $name }.
group-news-announcement =
    📣 { $group }
    { $text }
group-news-milestone =
    { $gems ->
        [0] 🏁 Группа «{ $group }» взяла рубеж { $count } из 5! Каждый получает { $coins } { $coins ->
            [one] монету
            [few] монеты
           *[many] монет
        }.
       *[other] 🏁 Группа «{ $group }» взяла рубеж { $count } из 5! Каждый получает { $coins } { $coins ->
            [one] монету
            [few] монеты
           *[many] монет
        } и кристалл.
    }
group-news-goal = 🎯 Группа «{ $group }» выполнила цель недели: { $xp } XP!
group-news-short = ⚠️ В группе «{ $group }» нужно { $minimum } XP в неделю, а у тебя на прошлой было { $xp }. { $weeksLeft ->
    [1] Ещё одна такая неделя
   *[other] Ещё { $weeksLeft } { $weeksLeft ->
        [one] неделя
        [few] недели
       *[many] недель
    } подряд с недобором
} — и тебя исключат. На каникулы это не распространяется.
group-news-dropped = Ты больше не в группе «{ $group }»: там нужно { $minimum } XP в неделю. XP и прогресс остаются с тобой.

## Refusals

refused-no-group-here = В этом чате пока нет учебной группы. Админ чата может создать её командой «group».
refused-group-role =
    { $needed ->
        [owner] Это может только владелец группы.
        [moderator] Это могут только владелец и модераторы группы.
       *[member] Это могут только участники группы.
    }
refused-group-join-first = Это для участников. Сначала вступи в группу.
refused-group-archived = Эта группа в архиве.
refused-group-banned = В этой группе тебя забанили.
refused-group-outranked = Так можно только с теми, чья роль ниже твоей.
refused-group-invite-only = В эту группу вступают только по приглашению. Попроси код у её модератора.
refused-group-full = Мест нет: в группе может быть до { $limit } { $limit ->
    [one] участника
    [few] участников
   *[many] участников
}.
refused-group-terms-changed = Правила снова изменились. Открой группу и прочитай их.
refused-group-chat-admin = Это может только админ этого чата.
refused-group-chat-taken = У этого чата уже есть учебная группа.
refused-group-chat-limit = У группы может быть до { $limit } { $limit ->
    [one] чата
    [few] чатов
   *[many] чатов
}.
refused-group-deck-limit = У группы может быть до { $limit } { $limit ->
    [one] колоды
    [few] колод
   *[many] колод
}. Сначала убери одну.
refused-group-name = Группе нужно название.
refused-group-rate = В день можно создать до { $limit } { $limit ->
    [one] группы
    [few] групп
   *[many] групп
}. Попробуй завтра.
refused-too-many-groups = Групп у тебя может быть не больше { $limit }. Сначала выйди из одной.
refused-deck-not-shareable = Это чужая колода, поделиться ею может только автор.
refused-invite-unknown = Код не работает: в нём опечатка, он исчерпан или устарел. Попроси новый.
refused-invite-rate = Приглашений в день — не больше { $limit }. Попробуй завтра.
refused-announcement-length = В объявлении должно быть от 1 до { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-announcement-rate = Объявлений в день у группы — не больше { $limit }.
group-join-unshared = Группа может видеть твои XP. Твоих ответов владелец не увидит, пока ты не согласишься в { $command }.
group-drill =
    { $pattern ->
        [daily] Тренировка каждый день в { $time }. Карточек: { $cards }.
        [weekdays] Тренировка по будням в { $time }. Карточек: { $cards }.
       *[some] Тренировка в { $time }: { $days }. Карточек: { $cards }.
    }

## Membership

group-left-chat = Тебя больше нет в чате «{ $group }», а значит, и в группе. Твои XP и прогресс сохранены.
group-leader-left-chat = { $name } больше не в чате «{ $group }», но всё ещё в группе. Исключить можно в разделе «Участники».
group-leader-removed = Исключены из «{ $group }» за невыполнение недельного минимума: { $names }.
group-leader-unwarned = Ниже недельного минимума в «{ $group }»: { $names }. Моё предупреждение не дошло вовремя, поэтому они остаются, пока оно не дойдёт или ты их не исключишь.
group-leader-report = Участник «{ $group }» отправил жалобу. Она в разделе «Управление».
group-report-closed = Руководители «{ $group }» рассмотрели твою жалобу.
group-deck-loss =
    { $drills ->
        [0] Группа «{ $name }» учит эту колоду и лишится её.
       *[other] Группа «{ $name }» учит эту колоду. Она лишится колоды, а это расписание тренировок закончится:
    }
group-optional-terms = Если хочешь, можно согласиться на это:
group-practice = Повторять карточки группы пока рано, поэтому вот короткая практика.
group-work-loss = Задание тоже закончится, вместе с планами участников и твоим отчётом: { $work }.
group-work-is-new = Задание дано меньше суток назад, и даже самые старательные могли ещё не начать.
