command-import = Сделать колоду из файла

import-title = Пришли список слов
import-about = Прикрепи файл до { $limitMb } МБ, когда угодно. Перед сохранением ты увидишь карточки.
import-formats =
    • PDF, Word или Excel
    • CSV или обычный текст, в том числе из Quizlet
    • Пакет Anki вместе с прогрессом
    • Фото или скан списка
    • ZIP-архив с картинками
import-paste = Для пары слов есть { $command }.
button-open-draft = Продолжить «{ $name }»

## While a file is read, and when it gives no cards

draft-reading = Читаю…
unread-empty = Файл пустой. Проверь, сохранился ли он, и пришли ещё раз.
unread-locked = Файл защищён паролем. Пришли копию без пароля.
unread-damaged = Файл повреждён или неполон. Экспортируй или скачай его заново и пришли новую копию.
unread-unsupported = Такие файлы я читать не умею. Пришли список как PDF, CSV, текст, xlsx, docx или пакет Anki.
unread-scanned = Это скан или фото, текста внутри нет. Могу попробовать распознать буквы (OCR).
unread-garbled = Текст внутри этого PDF испорчен. Могу попробовать распознать буквы со страниц (OCR).
unread-illegible = Не могу разобрать здесь список. Попробуй другие языки или более чёткий снимок строго сверху.
unread-prose = Это похоже на связный текст, а не на список. Мне нужны пары: два столбца или строки вроде «Hund - собака».
unread-no-cards = В файле не нашлось карточек. У каждой должно быть две стороны: два столбца или строки вроде «Hund - собака».
unread-too-large = Файл больше моего предела в { $limitMb } МБ. Раздели его или экспортируй без вложений.
unread-unpacks-too-large = После распаковки файл больше моего предела в { $limitMb } МБ. Раздели его на части.
unread-out-of-memory = Чтобы прочитать файл, нужно больше { $limitMb } МБ памяти, а это мой предел. Раздели его на части.
unread-too-many-pages = В этом PDF больше { $limit } { $limit ->
    [one] страницы
    [few] страниц
   *[many] страниц
}, а это мой предел. Пришли только страницы со списком.
unread-too-many-ocr-pages = За раз я распознаю до { $limit } { $limit ->
    [one] страницы
    [few] страниц
   *[many] страниц
}. Пришли скан по частям.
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
draft-ambiguous = Что-то не так? Это можно прочитать и по-другому.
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
button-other-readings = Другие варианты
button-duplicates = Дубликаты
button-draft-options = Параметры
button-discard = Не сохранять
button-back-to-draft = К черновику
draft-discarded = Черновик удалён. Ничего не сохранено.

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
