## Rows

rows-kept-title = { $count } { $count ->
    [one] строка
    [few] строки
   *[many] строк
}
rows-left-out-title = Пропущено строк: { $count }
rows-kept-about = Нажми на номер, чтобы изменить или убрать строку.
rows-left-out-about = Нажми на номер, чтобы сделать из строки карточку.
rows-unlisted = Тоже пропущены, но в список не поместились: { $count }.
row-title = Строка { $number }
row-next = Следующая: { $text }
row-left-out = Пропущена: { $reason }.
row-dropped = Строка { $number } убрана.
row-restored = Строка { $number } теперь в черновике.
rows-dropped = Убрано строк: { $count }.
rows-tagged = Тег добавлен: { $count } { $count ->
    [one] строка
    [few] строки
   *[many] строк
}.
rows-unknown = Таких строк нет. Укажи номера, например 3-10 или 1, 4, 7.
button-drop-row = Убрать
button-merge-rows = Слить со след.
button-restore-row = Вернуть
button-rescue-row = В карточку
button-drop-range = Убрать строки
button-tag-range = Тег для строк
field-rows = Номера строк
field-rows-hint = Например, 3-10 или 1, 4, 7

doubt-unusual-length = Эта строка намного длиннее остальных.
doubt-unusual-script = Здесь другой алфавит, чем в остальных строках.
doubt-unsure-split = Непонятно, где кончается лицевая сторона.
doubt-unsure-letters = Некоторые буквы могли распознаться неверно.
doubt-same-sides = Обе стороны одинаковые.

left-out-heading = заголовок
left-out-page-furniture = колонтитул
left-out-comment = комментарий
left-out-one-side = только одна сторона
left-out-not-a-pair = не пара
left-out-duplicate = повтор другой строки
left-out-too-long = слишком длинная
left-out-missing-media = нет её картинки или звука
left-out-unsupported-media = вложение, которое я не могу показать
left-out-not-for-chat = нельзя спросить в чате
left-out-scanned = страница-скан, в ней нет текста
left-out-dropped = убрана тобой
left-out-merged = слита с предыдущей
left-out-replaced = нет в присланном обратно файле

## Options

draft-options-about = Ничего не сохранится, пока ты не вернёшься и не подтвердишь.
button-swap-sides = Обмен сторон
button-columns = Столбцы
button-choose-deck = В колоду
button-edit-csv = Править в CSV
form-draft-name-title = Название колоды
draft-target-ask = В какую колоду их добавить?
pick-a-deck = Выбери колоду

duplicates-title = { $count } { $count ->
    [one] строка
    [few] строки
   *[many] строк
} уже есть в колоде
duplicate-known = В колоде: { $text }
duplicates-update = Обновить
duplicates-merge = Объединить
duplicates-skip = Пропустить
duplicates-keep = Оставить обе
duplicates-update-about = «Обновить» берёт новый текст и сохраняет прогресс.
duplicates-merge-about = «Объединить» соединяет значения и сохраняет прогресс.
duplicates-skip-about = «Пропустить» оставляет заметку в колоде как есть.
duplicates-keep-about = «Оставить обе» добавляет вторую заметку.

columns-about = Нажми на номер и укажи, что в этом столбце.
column-ask = Что в этом столбце?
role-front = Лицевая
role-back = Оборот
role-example = Пример
role-transcription = Транскрипция
role-article = Артикль
role-plural = Мн. число
role-partOfSpeech = Часть речи
role-level = Уровень
role-remark = Примечание
role-tags = Теги
role-wrongOption = Неверный ответ
role-ignored = Не нужен

readings-ask = Другие варианты прочтения:
reading-title = Вариант { $number } · { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}
button-reading = Вариант { $number }
button-first-reading = Как сначала

## Reading by example

examples-ask = Напиши одну-две свои карточки так, как они должны выглядеть, по одной в строке, и я прочитаю остальные так же:
examples-sample = лицевая сторона - оборот
examples-long = Середину длинной стороны можно заменить на ...
examples-none = В этом файле карточки заданы явно. Здесь можно поменять стороны местами, а строки правятся в черновике.
button-type-examples = Написать карточки
form-examples-title = Карточки-образцы
field-examples = Одна или две карточки
field-examples-hint = лицевая сторона - оборот, по одной в строке. Середину длинной стороны можно заменить на ...
refused-too-many-examples = Двух карточек достаточно. Каждую пиши в одну строку, а середину длинной стороны замени на ...
refused-example-one-side = Не понимаю, где в «{ $text }» кончается лицевая сторона. Поставь тире между сторонами.
refused-example-not-found = Не нахожу «{ $text }» в твоём списке. Перепиши точно как там или возьми другую карточку.
refused-example-not-learned = Из твоего списка не получается карточка «{ $text }». Проверь её или возьми другую. Если в сторонах есть тире, раздели их знаком |.
draft-unchanged = Черновик остался как был.
draft-edits-kept = Строк, в которых сохранены твои правки: { $count }.
row-to-all = Изменено. Если в других строках та же ошибка, могу прочитать все по образцу этой.
button-do-to-all = Так же для всех

## Pages and sheets

button-pages = Выбрать страницы
button-type-pages = Ввести номера
button-all-pages = Все страницы
field-pages = Номера страниц
field-pages-hint = Например, 180-190 или 3, 7-9
pages-count = Страниц в этом PDF: { $count }
pages-ask = На каких страницах список? Напиши номера так, как их считает программа для PDF, например 180-190.
pages-or-section-ask = Где список? Выбери раздел или напиши номера страниц так, как их считает программа для PDF, например 180-190.
pages-sections = Выбери раздел
pages-unknown = Это не номера страниц. Напиши так: 180-190 или 3, 7-9.
button-sheets = Листы
button-read-sheets = Прочитать эти
sheets-about = Нажми на номер, чтобы отметить лист или снять отметку.
