command-import = Сделать колоду из файла

import-title = Пришли список слов
import-about = Прикрепи файл до { $limitMb } МБ, когда угодно. Перед сохранением ты увидишь карточки.
import-formats =
    • PDF, Word, Excel, PowerPoint или LibreOffice
    • CSV или обычный текст, в том числе из Quizlet, Obsidian или Logseq
    • Пакет Anki вместе с прогрессом
    • Фото или скан списка
    • ZIP-архив с картинками
import-paste = Для пары слов есть { $command }.
button-open-draft = Продолжить «{ $name }»

## While a file is read, and when it gives no cards

draft-reading = Читаю…
draft-waiting = Сейчас читаю другие файлы. Твой в очереди, покажу его здесь, когда будет готов.
unread-empty = Файл пустой. Проверь, сохранился ли он, и пришли ещё раз.
unread-locked = Файл защищён паролем. Пришли копию без пароля.
unread-damaged = Файл повреждён или неполон. Экспортируй или скачай его заново и пришли новую копию.
unread-unsupported = Такие файлы я читать не умею. Пришли список как PDF, CSV, текст, xlsx, docx или пакет Anki.
unread-scanned = Это скан или фото, текста внутри нет. Могу попробовать распознать буквы (OCR).
unread-garbled = Текст внутри этого PDF испорчен. Могу попробовать распознать буквы со страниц (OCR).
unread-illegible = Не могу разобрать здесь список. Попробуй другие языки или более чёткий снимок строго сверху.
unread-prose = Это похоже на связный текст, а не на список. Мне нужны пары: два столбца или строки вроде «Hund - собака».
unread-no-cards = В файле не нашлось карточек. У каждой должно быть две стороны: два столбца или строки вроде «Hund - собака».
unread-teach = Если карточки там всё же есть, нажми «Что-то не так?» и покажи мне одну-две.
unread-no-meanings = Слова нашлись (всего { $count }), а значений нет. Могу прислать их CSV-файлом, в который можно вписать значения.
unread-no-such-pages = Этот PDF кончается на странице { $pageCount }. Выбери страницы до неё.
unread-too-deep = Вложенность разметки в файле больше моего предела ({ $limit }). Сохрани его как обычный текст или CSV и пришли снова.
unread-reader-failed = Прости, у меня не получилось прочитать файл. Ошибка моя, а не файла. Попробуй другой формат или сообщи администратору бота код { $reference }.
unread-too-large = Файл больше моего предела в { $limitMb } МБ. Раздели его или экспортируй без вложений.
unread-unpacks-too-large = После распаковки файл больше моего предела в { $limitMb } МБ. Раздели его на части.
unread-out-of-memory = Чтобы прочитать файл, нужно больше { $limitMb } МБ памяти, а это мой предел. Раздели его на части.
unread-too-many-pages = В этом PDF больше { $limit } { $limit ->
    [one] страницы
    [few] страниц
   *[many] страниц
}, а это мой предел. Выбери страницы со списком.
unread-too-many-ocr-pages = За раз я распознаю до { $limit } { $limit ->
    [one] страницы
    [few] страниц
   *[many] страниц
}. Выбери, какие именно.
unread-too-many-notes = В файле больше { $limit } { $limit ->
    [one] заметки
    [few] заметок
   *[many] заметок
}, а больше в колоду не помещается. Пришли его по частям.
unread-too-slow = Файл читался дольше { $limitSeconds } { $limitSeconds ->
    [one] секунды
    [few] секунд
   *[many] секунд
}, а это мой предел. Пришли его по частям или как CSV.
unread-ocr-language-missing = У меня нет данных для распознавания языка «{ $language }». Их может установить администратор бота.
unread-unavailable = Не удалось скачать файл: возможно, он удалён. Пришли его ещё раз.
unread-failed = При чтении файла у меня что-то сломалось. Ничего не сохранено. Попробуй ещё раз.
button-ocr = Распознать текст
button-read-again = Ещё раз
ocr-ask = Какие в нём языки? Отметь до { $limit }.
button-run-ocr = Прочитать
ocr-data-missing = У меня нет данных OCR для этих языков: { $names }. Их может установить администратор бота.
button-list-words = CSV для заполнения
words-listed = Вот твои слова. Впиши значения в столбец «Back» и пришли файл обратно. Слова без значения я пропущу.

## The preview

draft-new-deck = Новая колода: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}
draft-for-deck = { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
} для этой колоды
draft-more = …и ещё { $count }
draft-doubtful =
    { $count ->
        [1] Одну строку стоит проверить, она идёт первой.
        [one] { $count } строку стоит проверить, они идут первыми.
        [few] { $count } строки стоит проверить, они идут первыми.
       *[many] { $count } строк стоит проверить, они идут первыми.
    }
draft-left-out = Пропущено строк: { $count }.
draft-reviews = Перенесу и историю: { $count } { $count ->
    [one] повторение
    [few] повторения
   *[many] повторений
}.
draft-duplicates-update = Уже в колоде: { $count }. Обновлю, сохранив прогресс: { $changed }.
draft-duplicates-merge = Уже в колоде: { $count }. Объединю, сохранив прогресс: { $changed }.
draft-duplicates-skip = Уже в колоде, пропущу: { $count }.
draft-duplicates-keep = Уже в колоде, добавлю ещё раз: { $count }.
button-save-draft = Сохранить
button-check-rows = Проверить
button-left-out = Пропущенное
button-duplicates = Дубликаты
button-draft-options = Параметры
button-discard = Не сохранять
button-back-to-draft = К черновику
draft-discarded = Черновик удалён. Ничего не сохранено.
draft-sheets-left-out = Пропущенные листы: { $names }
draft-pages = Выбраны страницы: { $pages }
draft-taught = Прочитано по образцу: { $text }
button-not-right = Что-то не так?
button-save-anyway = Всё равно сохранить

## What looks wrong with a reading

warning-repeated-side = На одной стороне всё время повторяются одни и те же значения.
warning-mixed-side = На одной стороне от карточки к карточке меняется алфавит или длина.
warning-cut-sides = Некоторые карточки, похоже, оборваны на полуслове.
warning-merged-cards = Похоже, в некоторых карточках слиплось несколько.
warning-numbering-gaps = В нумерации списка есть пропуски: части карточек может не хватать.
warning-text-left-over = Большая часть текста не попала в карточки.
warning-uneven-parts = С некоторых страниц или листов вышло намного меньше карточек.
warning-not-cards = Это больше похоже на оглавление, указатель или связный текст, чем на карточки.
warning-ambiguous = Это можно прочитать по-разному, и мой выбор может быть неверным.
warning-unsure-letters = Буквы здесь могут отличаться от тех, что видны на странице.
warning-sample = Например: «{ $text }»
page-tinted = Страница { $page }, как я её читаю: лицевые стороны синие, обороты оранжевые.
page-tinted-swapped = Страница { $page }, как я её читаю: лицевые стороны оранжевые, обороты синие.
page-plain = Это страница { $page }.
page-drawing = Сейчас будет картинка страницы…

## Saving and undoing

draft-saving = Сохраняю…
draft-undoing = Отменяю импорт…
draft-step-failed = У меня что-то сломалось, ничего не изменено. Попробуй ещё раз.
saved-added =
    { $count ->
        [one] Сохранена { $count } новая заметка.
        [few] Сохранены { $count } новые заметки.
       *[many] Сохранено { $count } новых заметок.
    }
saved-changed = Обновлено заметок: { $count }. Прогресс сохранён.
saved-known = Уже было в колоде: { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}.
saved-reviews = Расписание учитывает { $count } { $count ->
    [one] прошлое повторение
    [few] прошлых повторения
   *[many] прошлых повторений
}.
button-open-deck = Открыть колоду
button-undo-import = Отменить импорт
button-yes-undo = Да, отменить
draft-undo-ask = Отменить этот импорт? Добавленные заметки исчезнут вместе с прогрессом, а изменённые станут прежними.
draft-undone = Импорт отменён.

refused-draft-empty = Все строки пропущены, сохранять нечего.
refused-draft-closed =
    { $state ->
        [saved] Этот черновик уже сохранён. Заметки можно изменить в колоде.
        [discarded] Этот черновик удалён.
       *[other] Этот черновик сейчас нельзя изменить.
    }
refused-too-many-imports = В день я читаю для тебя до { $limit } { $limit ->
    [one] файла
    [few] файлов
   *[many] файлов
}. Остальные пришли завтра.
