command-challenge = Заполнить одну шкалу вместе с другом или группой
command-challenge-argument = Код от друга

challenges-title = Челленджи
challenge-about = Одна колода, срок и общая шкала, которую вы заполняете вместе.
challenge-row =
    { $kind ->
        [group] { $deck }, с группой «{ $name }»
        [waiting] { $deck }, ждём друга
       *[friend] { $deck }, с другом
    }
challenge-menu = Выбери челлендж
challenge-option-group = Новый для «{ $name }»
challenge-none = У группы «{ $name }» пока нет челленджа
challenge-button-friend = Позвать друга
challenge-button-code = Ввести код
challenge-button-new = Новый челлендж
challenge-button-all = Все челленджи
challenge-button-progress = Прогресс
challenge-button-accept = Принять
challenge-button-cancel = Отменить
challenge-button-days = { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}

challenge-new-title = Новый челлендж
challenge-friend-deck = Какая колода? Друг подпишется на неё и будет получать правки, в том числе после челленджа.
challenge-group-deck = Какая из колод группы?
challenge-days-body = Сколько он продлится?

challenge-title = Челлендж: { $deck }
challenge-waiting = Передай этот код другу. Как только вызов примут, у вас будет { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}.
challenge-invitation = { $name } зовёт тебя вместе набрать { $xp } XP на этой колоде за { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}. Колода появится в твоём списке.
challenge-progress = { $done } из { $target } XP
challenge-running =
    { $coins ->
        [0] Осталось { $span }, чтобы вместе заполнить шкалу.
       *[other] Осталось: { $span }. Заполните шкалу — и каждый, кто помог, получит { $coins } { $coins ->
    [one] монету
    [few] монеты
   *[many] монет
}.
    }
challenge-won =
    { $coins ->
        [0] 🏆 Шкала заполнена!
       *[other] 🏆 Шкала заполнена! Каждый, кто помог, получает { $coins } { $coins ->
    [one] монету
    [few] монеты
   *[many] монет
}.
    }
challenge-missed = Время вышло. Всё выученное остаётся с тобой.
challenge-cancelled = Челлендж отменён.
challenge-cancel-ask = Отменить челлендж по колоде «{ $deck }» для всех участников?

challenge-news-started = 🤝 Челлендж по колоде «{ $deck }» начался.
challenge-news-won =
    { $coins ->
        [0] 🏆 Челлендж по колоде «{ $deck }» пройден!
       *[other] 🏆 Челлендж по колоде «{ $deck }» пройден! Ты получаешь { $coins } { $coins ->
            [one] монету
            [few] монеты
           *[many] монет
        }.
    }
challenge-news-missed = Время челленджа по колоде «{ $deck }» вышло.
challenge-news-cancelled = Челлендж по колоде «{ $deck }» отменён.

refused-challenge-running = В этой группе уже идёт челлендж.
refused-challenge-no-deck = Сначала назначь группе колоду.
refused-challenge-empty-deck = В этой колоде пока нет карточек.
refused-challenge-rate = В день можно начать до { $limit } { $limit ->
    [one] челленджа
    [few] челленджей
   *[many] челленджей
}.
