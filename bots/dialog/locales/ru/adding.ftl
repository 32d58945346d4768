command-add = Добавить карточки
command-add-argument = Например: Hund - собака; по карточке в строке

usual-deck-name = Мои слова
add-about = Напиши слово и перевод через тире, по одной карточке в строке.
add-example = Hund - собака
add-ask-back = Что будет на обороте?
add-ask-back-typed = Что будет на обороте? Напиши ниже.
button-type-cards = Ввести карточки
button-send-file = Прислать файл
button-type-back = Заполнить оборот
field-cards = Карточки, по одной в строке
field-cards-hint = Hund - собака
form-back-title = Оборот карточки

card-added = Добавлено в «{ $name }».
card-merged = Объединено в «{ $name }», прогресс сохранён.
card-known = В «{ $name }» осталась прежняя карточка.
card-undone = Отменено.
card-twin = В «{ $name }» уже есть такая карточка:
card-twin-new = Ты добавляешь:
card-target-ask = В какую колоду положить карточку?
button-add-another = Добавить ещё
button-undo-card = Отменить
button-another-deck = Другая колода

refused-no-pairs = Не вижу здесь карточек. Пиши по одной в строке, например «Hund - собака».
