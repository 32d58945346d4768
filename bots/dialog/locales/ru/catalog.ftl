command-catalog = Найти готовые и общие колоды
command-catalog-argument = Слова для поиска или код колоды
button-catalog = Каталог

## Searching

catalog-title = Каталог
catalog-count = { $count } { $count ->
    [one] колода
    [few] колоды
   *[many] колод
}
catalog-about = Готовые колоды и те, которыми с тобой поделились.
catalog-nothing = Таких колод пока нет. Убери часть слов или фильтров либо пришли свой список слов.
catalog-search-field = Что ищешь?
catalog-filters-ask = По чему отбирать?
catalog-filter-frontLanguage = Язык
catalog-filter-level = Уровень
catalog-filter-topic = Тема
catalog-filter-size = Размер
catalog-filter-popularity = Популярность
catalog-size-small = До { $to } { $to ->
    [one] заметки
    [few] заметок
   *[many] заметок
}
catalog-size-medium = От { $from } до { $to } { $to ->
    [one] заметки
    [few] заметок
   *[many] заметок
}
catalog-size-large = От { $from } { $from ->
    [one] заметки
    [few] заметок
   *[many] заметок
}
catalog-at-least = От { $count } { $count ->
    [one] ученика
    [few] учеников
   *[many] учеников
}
catalog-topic-everyday = На каждый день
catalog-topic-pictures = Слова в картинках
catalog-topic-travel = Путешествия
catalog-topic-work = Работа
catalog-topic-grammar = Грамматика
catalog-topic-school = Учёба и экзамены
catalog-button-filters = Фильтры
catalog-button-all = Все колоды
catalog-button-any = Неважно
catalog-button-languages = Другой язык или пара
refused-catalog-search-long = Запрос — не длиннее { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-topic-limits = Может быть до { $count } { $count ->
    [one] темы
    [few] тем
   *[many] тем
}, с названием от 1 до { $characters } { $characters ->
    [one] символа
    [few] символов
   *[many] символов
}.

## A deck’s page

catalog-by = Автор: { $author }
catalog-by-nobody = Автор не указан
catalog-by-deckhand = Готовая колода от Deckhand
catalog-learners = { $count } { $count ->
    [one] ученик
    [few] ученика
   *[many] учеников
}
catalog-no-learners = Учеников пока нет
catalog-stars = ★ { NUMBER($stars, minimumFractionDigits: 1, maximumFractionDigits: 1) } ({ $ratings })
catalog-link-command = Открыть из любого мессенджера:
catalog-not-offered = Этой колоды нет в каталоге. Твой прогресс сохранён.
catalog-rate-ask = Как она тебе? Оценить можно один раз.
catalog-rated = Твоя оценка: { $stars } ★.
catalog-trial = Пробуем «{ $name }» · { $at }/{ $count }
catalog-trial-over = Это была проба, в расписание ничего не попало. Подпишись на колоду, и я буду возвращать каждую карточку вовремя.
catalog-followed = Колода у тебя. Исправления и новые карточки будут приходить сами.
catalog-fork-ask = Копию можно менять. Она заменит эту колоду в твоём списке вместе со всем прогрессом, но обновлений от автора получать не будет.
catalog-forked = Вот твоя собственная копия.
catalog-button-follow = Подписаться
catalog-button-study = Учить
catalog-button-try = Попробовать
catalog-button-fork = Сделать копию
catalog-button-fork-yes = Да, скопировать
catalog-button-author = Автор
catalog-button-share = Поделиться
catalog-button-page = Страница колоды
catalog-button-back = ‹ Каталог
refused-deck-link = Эта ссылка не открывает колоду. Возможно, её заменили или колода тебе недоступна.
refused-cannot-rate = Оценить колоду могут только её подписчики, но не автор.
refused-already-copied = Копия этой колоды у тебя уже есть. Она в твоих колодах.

## Authors

catalog-author-ask = Подпишись на автора, чтобы узнавать о новых колодах.
catalog-author-followed = У тебя подписка на этого автора. О новых колодах расскажу, когда зайдёшь.
catalog-button-author-on = Следить за автором
catalog-button-author-off = Отписаться
catalog-news = { $author } делится новой колодой «{ $name }».
nickname-field = Ник
nickname-hint = Единственное имя, которое видят незнакомые. Настоящее не обязательно.
refused-nickname-shape = Ник — от { $min } до { $max } { $max ->
    [one] символа
    [few] символов
   *[many] символов
}: буквы, цифры, пробелы или дефисы.

## Sharing

share-title = Доступ к «{ $name }»
share-private = Только я
share-link = По ссылке
share-group = Группа
share-workspace = Пространство
share-public = Для всех
share-private-about = Эту колоду никто не может найти или открыть. С кем поделиться?
share-link-about = Её откроет любой, кому ты дашь ссылку. В поиске её нет.
share-group-about = Найти и открыть её могут только участники группы «{ $group }».
share-workspace-about = Найти и открыть её могут только люди из твоего рабочего пространства.
share-public-about = Её может найти в каталоге любой.
share-beyond-workspace = По ссылке и «для всех» колода доступна и за пределами твоего рабочего пространства.
share-signed = Подпись: «{ $nickname }». Твоё настоящее имя нигде не видно.
share-unsigned = Подписи нет. Выбери ник, и на тебя смогут подписаться. Твоё настоящее имя нигде не видно.
share-active = Занимались за { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}: { $count }
share-copies = { $count } { $count ->
    [one] копия
    [few] копии
   *[many] копий
}
share-followers = У тебя { $count } { $count ->
    [one] подписчик
    [few] подписчика
   *[many] подписчиков
}
share-followers-keep = У тех, кто её учит, она останется и будет обновляться, даже если закрыть доступ.
share-group-ask = Для какой группы?
share-no-groups = Ты пока не в учебной группе. Можно поделиться по ссылке.
share-labels-ask = По языкам, уровню и теме колоду легче найти. Нажми на выбранное, чтобы снять.
share-withdrawn = Колода «{ $name }» теперь закрыта: в ней есть слово, запрещённое в общем доступе. Исправь её, и сможешь поделиться снова.
share-button-labels = Уровень и тема
share-button-new-link = Заменить ссылку
refused-deck-hidden = Колода скрыта модератором, поделиться ею нельзя.
refused-nothing-to-share = Сначала добавь карточки, потом колодой можно будет поделиться.
refused-copy-not-shareable = Это копия колоды не из общего доступа, передавать её дальше нельзя.
refused-no-workspace = Ты пишешь не из рабочего пространства.
refused-public-decks-off = Колоды для всех здесь отключены. Можно поделиться по ссылке или с группой.

## Asking the level

level-too-easy = Похоже, «{ $name }» для тебя слишком легко.
level-finished = Все карточки из «{ $name }» тебе уже знакомы.
level-ask = Какой у тебя уровень, от A1 (начальный) до B2 (уверенный)? Подберу, что учить дальше.
level-none = Колоды уровня { $level } ({ $language }) пока нет. Вот что у меня есть; можно прислать и свой список.

catalog-front-language = Лицевая сторона: { $language }
catalog-back-language = Оборот: { $language }
