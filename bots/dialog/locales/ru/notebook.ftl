command-search = Найти и упорядочить заметки
command-search-argument = Слова для поиска или #тег

## The list

notebook-title = Твой блокнот
notebook-searching = Поиск: «{ $text }»
notebook-deck-gone = Убранная колода
notebook-nothing = Заметок нет. Попробуй другие слова, сними часть фильтров или пришли список слов.
notebook-empty = Здесь будут все слова, которые ты добавишь или начнёшь учить: их можно искать и упорядочивать.
notebook-tick = Нажми на номера нужных заметок.
button-search = Поиск
button-filter = Фильтр
button-select = Выбрать
button-select-all = Все ({ $count })
button-select-none = Снять выбор
button-use-selection = Дальше ({ $count })
form-search-title = Поиск
field-query = Что искать
field-query-hint = Любая часть заметки. Регистр и диакритика не важны.
found-in-front = На лицевой стороне
found-in-back = На обороте
found-in-example = В примере
found-in-tags = В теге
found-in-details = В деталях
found-in-mnemonic = В твоей ассоциации
refused-query-too-long = Запрос — не длиннее { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-too-many-ticks = Вручную можно отметить до { $limit } { $limit ->
    [one] заметки
    [few] заметок
   *[many] заметок
}. Если нужно больше, сузь список и выбери все.
refused-too-many-selected = За раз я могу изменить до { $limit } { $limit ->
    [one] заметки
    [few] заметок
   *[many] заметок
}. Сузь список поиском или фильтром.
refused-nothing-selected = Сначала отметь заметку.
refused-selection-changed = С тех пор выбор изменился, поэтому всё осталось как было. Выбери заметки ещё раз.

## Filters

notebook-filter-ask = Какие заметки показать? Нажми на фильтр ещё раз, чтобы снять его.
notebook-leech-about = Упрямая карточка — та, что всё время забывается.
notebook-filter-deck-ask = Какую колоду показать?
filter-starred = ⭐ Избранное
button-filter-deck = По колоде
button-filter-tag = По тегу
button-every-deck = Все колоды
button-clear-filters = Снять фильтры
form-filter-tag-title = Фильтр по тегу
field-note-tag = Тег
refused-no-such-tag = У тебя нет заметок с тегом «{ $tag }».

## How a note stands

note-status-new = Новая
note-status-learning = Учится
note-status-learned = Выучена
note-status-postponed = Отложена
note-status-leech = Упрямая
note-due = повтор { $when }
note-progress = { $percent }%
note-leech = Упрямая карточка: всё время забывается. Обычно помогает другая формулировка или ассоциация.
schedule-fitted = 🎯 Расписание подстроено под твою память на основе { $count } { $count ->
    [one] ответа
    [few] ответов
   *[many] ответов
}.

## Changing one note or many

changes-ask =
    { $count ->
        [1] Что сделать с этой заметкой?
       *[other] Что сделать с этими заметками ({ $count })?
    }
notes-and-more = … и ещё { $count }
button-star = В избранное
button-unstar = Из избранного
button-add-tag = Добавить тег
button-remove-tag = Убрать тег
button-learned = Выучено
button-postpone = Отложить
button-resume = Вернуть
button-move = Перенести
button-reset = Сбросить
button-yes-reset = Да, сбросить
postpone-ask =
    { $count ->
        [1] Когда снова спросить эту заметку?
       *[other] Когда снова спросить эти заметки ({ $count })?
    }
move-ask =
    { $count ->
        [1] Куда перенести заметку? История переедет вместе с ней.
       *[other] Куда перенести { $count } { $count ->
            [one] заметку
            [few] заметки
           *[many] заметок
        }? История переедет вместе с ними.
    }
move-nowhere = Другой своей колоды у тебя пока нет. Сначала создай её в разделе «Колоды».
reset-ask =
    { $count ->
        [1] Сбросить прогресс этой заметки? Она снова станет новой.
       *[other] Сбросить прогресс { $count } { $count ->
            [one] заметки
            [few] заметок
           *[many] заметок
        }? Они снова станут новыми.
    }
note-delete-ask =
    { $count ->
        [1] Удалить заметку? Это нельзя отменить.
       *[other] Удалить { $count } { $count ->
            [one] заметку
            [few] заметки
           *[many] заметок
        }? Это нельзя отменить.
    }
notes-of-others-stay = Чужие заметки ({ $count }) я не трону.
changed-starred = Добавлено в избранное: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-unstarred = Убрано из избранного: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-tagged = Тег добавлен: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-untagged = Тег снят: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-learned = Отмечено как выученное: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-postpone = Отложено: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-resume = Снова в повторении: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-reset = Прогресс сброшен: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-moved = Перенесено: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-deleted = Удалено: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
changed-not = Без изменений: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
} (менять нечего или нет прав).

## Pictures, sounds and videos

media-ask = Добавь к заметке картинку, звук или короткое видео. Тогда текст на этой стороне не обязателен.
button-media-front = На лицевую
button-media-back = На оборот
button-other-file = Прислать другой
media-send =
    { $side ->
        [front] Пришли картинку, звук или видео для лицевой стороны, до { $limit } МБ.
       *[back] Пришли картинку, звук или видео для оборота, до { $limit } МБ.
    }
media-send-how = Здесь прикрепи файл к команде { $command }.
media-working = Добавляю к заметке…
media-added =
    { $side ->
        [front] Добавлено на лицевую сторону.
       *[back] Добавлено на оборот.
    }
media-removed = Убрано.
media-take-off = Убрать файл
media-take-off-file = { $kind ->
    [picture] ✕ 🖼
    [audio] ✕ 🔊
   *[video] ✕ 🎞
} { $side ->
    [front] Лицевая, файл { $number }
   *[back] Оборот, файл { $number }
}
refused-media-full = В заметке помещается { $limit } { $limit ->
    [one] файл
    [few] файла
   *[many] файлов
}. Убери один, чтобы освободить место.
refused-media-too-large = Файл больше { $limit } МБ, я не могу его принять.
refused-media-unavailable = Не удалось получить файл. Пришли его ещё раз.
refused-media-unplayable = Такой файл на карточке не показать. Пришли картинку либо звук или видео до { $limit } МБ, например MP3 или MP4.
