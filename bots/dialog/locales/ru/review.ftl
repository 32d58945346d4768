command-review = Повторить карточки, которым пора
command-review-argument = Колода, число вроде 30, время вроде 5 мин, «все», «слабые» или «тест»

review-opening = { $count } { $count ->
    [one] карточка
    [few] карточки
   *[many] карточек
}, около { $minutes } мин
quiz-opening = Пора повторить { $count } { $count ->
    [one] карточку
    [few] карточки
   *[many] карточек
}, это около { $minutes } мин. Начнём:
review-time-left = осталось { $left }
review-took = Ушло { $took }.
review-still-due = Сейчас можно повторить ещё { $count } { $count ->
    [one] карточку
    [few] карточки
   *[many] карточек
}.
review-next-due = Следующее повторение — { $when }.
review-step-now = Новые карточки и карточки с ошибками уже можно повторить, если захочешь.
review-next-step = Новые карточки и карточки с ошибками вернутся { $when }, если захочешь повторить.
button-keep-going = Продолжить · { $count }

review-nothing = Сейчас повторять нечего
review-allowance-used = Дневной лимит выполнен. Остальные ({ $count }) могут подождать, но можно и продолжить.
button-review-more = Повторить ещё

review-ways-title = Практика на твой вкус
review-ways-body = Выбери число карточек или время, пройди всё подряд, отработай слабые слова или пройди тест без подсказок.
review-ways-typed = Можно и написать: { $command } 5 мин
button-weak-words = Слабые слова
button-test = Тест

weak-title = Слабые слова
weak-complete = Слабые слова отработаны
button-another-round = Ещё раунд
test-title = Тест
test-complete = Результат теста
test-missed = Стоит повторить:
button-another-test = Ещё тест

refused-review-size = Укажи число карточек или минут от 1 до { $max }, например 30 или 5 мин.
refused-no-weak-words = Слабых слов пока нет. Здесь будут собираться карточки, в которых ты ошибаешься.
refused-nothing-to-test = Проверять пока нечего. Для теста нужны карточки с текстовым ответом.

cram-title = Зубрёжка
cram-complete = Все карточки пройдены
button-cram = Пройти всё
button-all-cards = Все { $count }
