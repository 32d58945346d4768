command-quiz = Начать викторину в групповом чате
command-quiz-argument = Колода, по которой спрашивать

## Setting one up

live-name = 🎯 Викторина
live-title = 🎯 Викторина · { $deck }
live-in-private = В викторину играют в групповом чате. Добавь меня туда и отправь там { $command }.
live-which-deck = По какой колоде спрашивать?
live-no-such-deck = Не пойму, какая из колод — «{ $name }».
live-plan = { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}, { $style ->
    [typing] ответы вводятся текстом.
   *[buttons] ответы выбираются кнопками.
}
live-plan-race = Гонка до { $goal } верных ответов, { $style ->
    [typing] ответы вводятся текстом.
   *[buttons] ответы выбираются кнопками.
}
live-how = Отвечать могут все, у каждого одна попытка. За верный ответ — очки, за быстрый — больше.
live-started = Впереди { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}. Удачи!
live-button-start = Начать викторину
live-button-size = { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}
live-button-buttons = Кнопками
live-button-typing = Текстом
live-button-other-deck = Другая колода
live-button-play-alone = Играть в одиночку

## Playing

live-question = 🎯 { $deck } · { $place }/{ $count }
live-reply = Напиши свой вариант в ответ на это сообщение.
live-taken = Ответ принят. Жди результата!
live-got-it =
    { $answers ->
        [0] никто не ответил
       *[other] верно { $right } из { $answers }
    }
live-wrong-pick = ❌ { $option } · голосов: { $count }
live-score = { $name } · { $points }
live-someone = Игрок
live-my-score = Место { $place } из { $players } · { $points } { $points ->
    [one] очко
    [few] очка
   *[many] очков
} · верно { $right } из { $questions }
live-no-score = В этой викторине у тебя пока нет очков.
live-button-my-score = Мой счёт
live-button-stop = Остановить

## The end

live-podium = 🏁 Викторина окончена · { $deck }
live-ending-finished = Спасибо за игру!
live-ending-stopped = Викторину остановили.
live-ending-idle = Никто не отвечает, так что на этом закончим.
live-ending-cut-off = Продолжить викторину не получилось, так что на этом закончим.
live-turnout = { $players } { $players ->
    [one] игрок
    [few] игрока
   *[many] игроков
} · { $questions } { $questions ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}
live-misses = Стоит повторить
live-button-replay = Повторить ошибки ({ $count })
live-button-new = Новая викторина

refused-quiz-needs-group = В викторину играют в групповом чате.
refused-quiz-running = В этом чате уже идёт викторина. Присоединяйся!
refused-quiz-no-questions = Там нет карточек с ответом, который я могу проверить.
refused-quiz-not-open = Этот вопрос ещё не открыт. Попробуй через секунду.
refused-quiz-closed = Время на этот вопрос вышло.
refused-quiz-answered = Твоя попытка уже использована.
refused-quiz-over = Эта викторина окончена.
refused-quiz-not-yours = Пропустить вопрос или остановить викторину может тот, кто её начал, модератор или админ чата.
refused-group-has-no-deck = У группы пока нет колоды. Её может назначить модератор.

## Choices

live-no-own-decks = У тебя нет своей колоды для викторины. Пришли мне файл в личном чате, чтобы её создать.
live-button-own-decks = Мои колоды
live-button-show-own = Показать здесь мои колоды
live-button-chat-decks = Колоды этого чата
live-plan-time = ⏱ { $seconds } с на вопрос.
live-plan-teams = Команд: { $teams }. Первый ответ определит тебя в одну из них.
live-race = Гонка до { $goal } верных ответов. Удачи!
live-how-unranked = Отвечать могут все, у каждого одна попытка. Твой счёт видишь только ты.
live-button-goal = Гонка до { $goal }
live-button-no-goal = Без гонки
live-button-teams = Команд: { $teams }
live-button-no-teams = Без команд
live-team-0 = 🔴 Красные
live-team-1 = 🔵 Синие
live-team-2 = 🟢 Зелёные
live-team-3 = 🟡 Жёлтые
live-your-team = Твоя команда: { $team }
live-question-race = 🎯 { $deck } · вопрос { $place } · гонка до { $goal }
live-button-skip = Пропустить
live-skipped = пропущен
live-ending-won = Есть победитель!
live-answered = ответов: { $answers }
live-missed-privately = ответов: { $answers }, ошибок: не меньше { $misses }
live-own-score = Верно: { $right } из { $questions }

## Results by question

live-button-results = Итоги по вопросам
live-results = 📊 Итоги викторины · { $deck }
live-column-number = Номер
live-column-question = Вопрос
live-column-answer = Ответ
live-column-answers = Ответов
live-column-misses = Ошибок
live-column-seconds = Среднее время, с
live-column-mistake = Частая ошибка
refused-quiz-results-not-yours = Итоги по вопросам доступны тому, кто провёл викторину, в течение недели.
refused-quiz-deck = Это не колода этого чата и не твоя. Спрашивать по ней может только её владелец.
refused-quiz-unranked = В этой группе нет рейтинга, поэтому нет ни команд, ни гонок.
refused-quiz-goal = В колоде слишком мало вопросов для гонки до { $goal }. Выбери число поменьше.
