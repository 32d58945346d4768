command-quiz = Начать викторину в групповом чате
command-quiz-argument = Колода, по которой спрашивать

## Setting one up

live-name = 🎯 Викторина
live-title = 🎯 Викторина · { $deck }
live-in-private = В викторину играют в групповом чате. Добавь меня туда и отправь там { $command }.
live-which-deck = По какой колоде спрашивать?
live-no-such-deck = Не пойму, какая из колод этого чата — «{ $name }».
live-plan = { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}, { $style ->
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
refused-quiz-not-yours = Остановить викторину может тот, кто её начал, модератор или админ чата.
refused-group-has-no-deck = У группы пока нет колоды. Её может назначить модератор.
