command-learn = Выучить новые слова на сегодня
command-learn-argument = Колода, #тег или число слов

learn-title =
    { $count ->
        [0] Новые слова
        [one] { $count } новое слово
        [few] { $count } новых слова
       *[many] { $count } новых слов
    }
learn-how = Сначала посмотришь на каждое, потом вспомнишь, а в конце — короткая проверка.
learn-allowance-used = На сегодня новых слов хватит. Если хочешь ещё, выбери сколько.
learn-nothing-new = Здесь нет новых слов. Выбери другую колоду или добавь слова.
button-start-lesson = Начать урок
button-continue-lesson = Продолжить урок
button-other-size = Своё
button-lesson-size = { $count } { $count ->
    [one] слово
    [few] слова
   *[many] слов
}
button-pick-words = Выбрать слова
button-learn-from = Колоды и теги
button-learn-tag = По тегу
form-lesson-title = Твой урок
field-lesson-size = Сколько слов? (от { $min } до { $max })
field-tag = Тег
learn-no-tags = У твоих заметок пока нет тегов.
learn-from-title = Откуда брать слова?
learn-from-body = Отметь одну колоду или несколько. Если ничего не отмечено, возьму из всех.
learn-pick-title = Выбери слова · выбрано: { $count }
refused-lesson-size = В уроке может быть от { $min } до { $max } { $max ->
    [one] слова
    [few] слов
   *[many] слов
}.

lesson-pass-see = Шаг 1 из 3: знакомство
lesson-pass-recall = Шаг 2 из 3: вспомни
lesson-pass-quiz = Шаг 3 из 3: проверка
lesson-next = Дальше
lesson-known = Уже знаю
lesson-complete = Урок пройден
lesson-stopped = Урок остановлен
lesson-next-stopped = Незаконченные слова остаются новыми и попадут в следующий урок.
lesson-next-practise = Некоторые пока держатся нетвёрдо. Короткий раунд слабых слов их закрепит.
lesson-next-review = Дальше: пора повторить { $count } { $count ->
    [one] карточку
    [few] карточки
   *[many] карточек
}.
lesson-next-rest = Пока всё. Я верну эти слова как раз перед тем, как ты их забудешь.
button-learn-more = Ещё слова

button-lesson-thorough = Основательный урок
learn-how-thorough = Каждое слово ты увидишь, выберешь из вариантов, услышишь и напишешь.
lesson-thorough-see = Шаг 1 из 4: знакомство
lesson-thorough-choice = Шаг 2 из 4: выбери
lesson-thorough-listen = Шаг 3 из 4: послушай
lesson-thorough-write = Шаг 4 из 4: напиши
round-words-more = … и ещё { $count }
