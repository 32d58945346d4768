## Each rule as a sentence

group-rule-studyTime =
    { $pattern ->
        [daily] Занимаемся каждый день в { $time }.
        [weekdays] Занимаемся по будням в { $time }.
       *[some] Занимаемся в { $time }, дни: { $days }.
    }
group-rule-studyTime-off = Общего времени занятий нет.
group-rule-weeklyGoalXp = Наша общая цель — { $xp } XP в неделю.
group-rule-weeklyGoalXp-off = Цели на неделю нет.
group-rule-minimum = Каждый набирает не меньше { $xp } XP в неделю. За недобор — предупреждение, за { $weeks } { $weeks ->
    [one] неделю
    [few] недели
   *[many] недель
} подряд — исключение. На каникулы это не распространяется.
group-rule-minimum-off = Недельного минимума нет.
group-rule-onlyAssignedDecks-true = Считаются только XP за колоды группы.
group-rule-onlyAssignedDecks-false = Считаются все XP.
group-rule-joining-open = Вступить может любой из чатов группы или по приглашению.
group-rule-joining-approval = Каждого новичка одобряет модератор.
group-rule-joining-invite = Вступить можно только по приглашению модератора.
group-rule-memberCap = Мест в группе: { $count }.
group-rule-table-full = В таблице видны все.
group-rule-table-top-three = В таблице видна только первая тройка.
group-rule-table-anonymous = В таблице нет имён.
group-rule-quizStarters-anyone = Викторину может начать любой в чате.
group-rule-quizStarters-members = Викторину могут начать участники.
group-rule-quizStarters-moderators = Викторину могут начать только модераторы.
group-rule-quietHours = Я молчу с { $from } до { $until }.
group-rule-quietHours-off = Тихих часов нет.
group-rule-timeZone = Наш часовой пояс — { $place }.
group-rule-language = Язык моих сообщений группе — { $language }.
group-rule-ownerSeesResults-true = Владелец видит результаты тренировок каждого участника.
group-rule-ownerSeesResults-false = Владелец видит только общие результаты тренировок.
group-rule-assistant-true = ИИ-помощником здесь пользоваться можно.
group-rule-assistant-false = В чатах и колодах группы ИИ-помощник выключен.
group-rule-houseRules = Свои правила: «{ $text }»
group-rule-houseRules-off = Своих правил нет.

## Changing one

group-rules-title = { $name } · правила
group-menu-rule = Изменить правило
group-name-studyTime = Время занятий
group-name-weeklyGoalXp = Цель на неделю
group-name-minimum = Минимум в неделю
group-name-onlyAssignedDecks = Что считается
group-name-joining = Вступление
group-name-memberCap = Число мест
group-name-table = Таблица
group-name-quizStarters = Викторины
group-name-quietHours = Тихие часы
group-name-timeZone = Часовой пояс
group-name-language = Язык
group-name-ownerSeesResults = Итоги тренировок
group-name-assistant = ИИ-помощник
group-name-houseRules = Свои правила

group-about-joining = Если выбрать «По приглашению», прежние приглашения перестанут действовать.
group-choice-joining-open = Свободное
group-choice-joining-approval = С одобрения
group-choice-joining-invite = По приглашению
group-about-onlyAssignedDecks = Это касается таблицы, рубежей, цели и минимума.
group-choice-onlyAssignedDecks-false = Все XP
group-choice-onlyAssignedDecks-true = Только колоды группы
group-about-quizStarters = Кто бы ни начал, отвечать могут все в чате.
group-choice-quizStarters-anyone = Все
group-choice-quizStarters-members = Участники
group-choice-quizStarters-moderators = Модераторы
group-about-table = В личном чате каждый всегда видит своё место.
group-choice-table-full = Целиком
group-choice-table-top-three = Первая тройка
group-choice-table-anonymous = Без имён
group-about-ownerSeesResults = Личные результаты участника будут видны только после его согласия.
group-choice-ownerSeesResults-false = Только общие
group-choice-ownerSeesResults-true = И личные тоже
group-about-assistant = Пока он выключен, карточки из колод группы не отправляются модели.
group-choice-assistant-true = Включён
group-choice-assistant-false = Выключен
group-about-language = Это язык общих сообщений. В личном чате у каждого свой.

group-field-cap = Максимум участников
group-field-cap-hint = Если уменьшить, никого не исключат
group-field-minimum = XP в неделю
group-field-minimum-hint = Пусто — без минимума. Повторение даёт около 5 XP
group-field-weeks = Недель недобора подряд до исключения
group-field-weeks-hint = За каждую предыдущую — предупреждение
group-field-from = С
group-field-from-hint = Например, 22:00. Пусто — без тихих часов
group-field-until = До
group-field-until-hint = Например, 08:00
group-field-goal = XP в неделю на всех
group-field-goal-hint = Пусто — без цели
group-field-house = Свои правила
group-field-house-hint = Их принимает каждый при вступлении

group-bad-memberCap = Число мест — целое, от 2 до { $members }.
group-bad-minimum = Минимум — целое число до { $minimumXp }, а недель — от 2 до { $graceWeeks }.
group-bad-quietHours = Для тихих часов нужны два разных времени, например 22:00 и 08:00.
group-bad-weeklyGoalXp = Цель — целое число до { $goalXp }.
group-bad-houseRules = Свои правила — не длиннее { $houseRules } { $houseRules ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-group-bad-rule = Такое значение этому правилу не подходит.
refused-group-study-time-quiet = Время занятий попадёт на тихие часы, когда я не могу никого позвать. Сдвинь одно из двух.

## The log

group-button-log = Изменения
group-log-title = { $name } · изменения
group-log-empty = Пока ничего не менялось.
group-log-rule = { $now } (Было: { $before })
group-log-renamed = Группа переименована в «{ $name }».
group-log-assigned = Назначена колода «{ $name }».
group-log-unassigned = Убрана колода «{ $name }».
group-log-bound = Подключён чат «{ $name }».
group-log-unbound = Отключён чат «{ $name }».
group-log-archived = Группа отправлена в архив.
group-log-restored = Группа восстановлена.
group-log-announced = Сделано объявление.
group-log-revoked = Все приглашения отменены.
group-log-approved = Заявка принята: { $name }.
group-log-declined = Заявка отклонена: { $name }.
group-log-removed = Исключение из группы: { $name }.
group-log-banned = Бан: { $name }.
group-log-unbanned = Бан снят: { $name }.
group-log-promoted = { $name } теперь модератор.
group-log-demoted = { $name } больше не модератор.
group-log-new-owner = { $name } теперь владелец.
group-log-described = Описание изменено.
group-log-listed = Группа добавлена в каталог.
group-log-unlisted = Группа убрана из каталога.
group-log-hid = Скрыта запись участника { $name }.
group-log-dismissed = Закрыта жалоба на участника { $name }.

## Presets, and the switches that they set

group-name-preset = Шаблон
group-rule-preset =
    { $preset ->
        [friends] Это группа друзей.
        [class] Это учебный класс.
        [workplace] Это рабочая группа.
       *[none] У группы нет шаблона.
    }
group-about-preset = Шаблон задаёт монеты, рубежи, рейтинг, таблицу, какие XP считаются и чьи результаты видит владелец.
group-choice-preset-friends = Друзья
group-choice-preset-class = Класс
group-choice-preset-workplace = Работа
group-name-coins = Монеты
group-rule-coins-true = Рубежи, лига и челленджи группы приносят монеты.
group-rule-coins-false = Группа не приносит монет.
group-about-coins = На то, что участники получают вне группы, это не влияет.
group-name-milestones = Рубежи
group-rule-milestones-true = Мы вместе берём недельные рубежи.
group-rule-milestones-false = Рубежей нет.
group-about-milestones = В каждой неделе их пять, по общим XP всех участников.
group-name-ranking = Рейтинг
group-rule-ranking-true = Участники ранжируются по XP за неделю.
group-rule-ranking-false = Рейтинга нет.
group-about-ranking = Когда он выключен, каждый видит только свои XP и сумму группы.
group-choice-coins-true = Вкл.
group-choice-coins-false = Выкл.
group-choice-milestones-true = Вкл.
group-choice-milestones-false = Выкл.
group-choice-ranking-true = Вкл.
group-choice-ranking-false = Выкл.
group-rules-which = Какое правило изменить?
group-button-read-rules = Прочитать
