notes-open = { $count } { $count ->
    [one] заметка
    [few] заметки
   *[many] заметок
}. Нажми на номер, чтобы открыть.
button-edit = Изменить
button-details = Детали
button-delete = Удалить
button-mnemonic = Ассоциация
button-note-media = Фото или звук
button-organise = Действия
button-original-wording = Текст автора
note-reworded = В твоей формулировке

form-note-title = Изменить заметку
form-own-wording-title = Твоя формулировка
form-details-title = Детали
field-front = Лицевая сторона
field-front-hint = Пропуск пишется так: Der {"{{"}c1::Hund{"}}"} bellt. Каждый номер (c1, c2) — отдельная карточка.
field-back = Оборот
field-example = Пример
field-example-hint = Грамматика: спереди правило, сзади пояснение, а здесь примеры с {"{{"}c1::пропусками{"}}"} по строкам.
field-transcription = Транскрипция
field-partOfSpeech = Часть речи
field-plural = Множественное число
field-level = Уровень
field-remark = Примечание
field-wrongOptions = Неверные варианты
field-wrongOptions-hint = Для вопросов с выбором, по одному в строке
form-mnemonic-title = Твоя ассоциация
field-mnemonic = Ассоциация
field-mnemonic-hint = Всё, что помогает запомнить. Видно только тебе, вместе с ответом.

refused-field-too-long = В поле помещается до { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-note-needs-both-sides = У заметки должны быть лицевая сторона и оборот.
