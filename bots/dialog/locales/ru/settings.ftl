command-settings = Дневные лимиты, напоминания, часовой пояс

settings-title = Настройки
settings-allowance = Лимит в день: новых карточек — { $fresh }, повторений — { $reviews }
settings-retention = Запоминание: { $percent }%
settings-strict = Ввод: мелкая опечатка считается ошибкой
settings-forgiving = Ввод: мелкая опечатка считается почти верным ответом
settings-zone = Часовой пояс: { $place }, там сейчас { $time }
button-allowance = Лимиты
button-retention = Запоминание
button-time-zone = Часовой пояс
button-strict = Строгий ввод: { $state }
button-sound = Звук: { $state }

form-allowance-title = Дневные лимиты
field-newPerDay = Новых карточек в день
field-reviewsPerDay = Повторений в день

form-zone-title = Твой часовой пояс
field-place = Твой город или текущее время
field-place-hint = Например, Москва или 14:30
zone-unknown = Не могу найти «{ $place }». Попробуй ближайший крупный город или время на твоих часах, например 14:30.
zone-which = Где время такое же, как у тебя?
button-other-place = Нигде из этих

retention-title = Запоминание
retention-body = С какой вероятностью ты вспомнишь карточку, когда она вернётся. Чем выше цель, тем больше повторений.
retention-workload =
    { $reviews ->
        [0] { $percent }%: повторений ×{ $factor }
       *[other] { $percent }%: около { $reviews } в день
    }
retention-fitted = Расписание подстроено под твои ответы.
retention-not-fitted = Когда ответишь на несколько сотен карточек, я попробую подстроить расписание под твою память.

button-learned-rule = Выученные слова
button-learned-by-hand = Вручную
button-learned-reviewed = Повторять их дальше: { $state }
learned-title = Когда слово выучено?
learned-rule = Когда ты вспомнишь его и через { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
} или отметишь его как выученное.
learned-rule-by-hand = Только когда ты отметишь его как выученное.
learned-reviewed = Слова, выученные по этому правилу, изредка возвращаются, чтобы не забыться.
learned-not-reviewed = Слова, выученные по этому правилу, больше не повторяются.
learned-marked = Слово, отмеченное вручную, я больше не спрашиваю.
