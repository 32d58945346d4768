## Finding your way

tagline = Учи и не забывай
chats = Чаты
private = Deckhand
private-about = Твой личный репетитор
room = Общая комната
room-about = Все вместе
room-empty = Здесь пока пусто. Отправь команду, а потом переключись на другого человека и посмотри его глазами.
people = Ты пишешь как
admin = Админ комнаты
unread = Новые сообщения
local-note = Доступно только на этом компьютере
theme = Светлая или тёмная тема

## Messages

messages = Сообщения
only-you = Это видишь только ты
latest = К последнему сообщению
download = Скачать
key-space = Пробел
working = Deckhand работает

## Writing

composer = Сообщение
placeholder = Сообщение или /команда
send = Отправить
attach = Прикрепить файл
commands = Команды
drop = Перетащи сюда список слов
drop-about = Перед сохранением ты увидишь карточки.
hint-send = отправить
hint-line = новая строка
hint-drop = Перетащи или вставь файл — получится колода

## Forms

cancel = Отмена
optional = необязательно

## Trouble

offline = Deckhand не запущен. Подключаюсь снова…
not-sent = Не отправилось. Попробуй ещё раз.
file-too-large = Этот чат принимает файлы до { $uploadMb } МБ.
text-too-large = Сообщение может быть до { $textMb } МБ. Список подлиннее пришли файлом.
