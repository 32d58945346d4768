## Buttons that many screens share

button-home = Главная
button-back = ‹ Назад
button-no = Нет, назад
button-help = Помощь
button-continue = Продолжить
button-open-private = Открыть личный чат
page-previous = ‹ Раньше
page-next = Дальше ›
page-of = Страница { $page } из { $pages }
on = вкл.
off = выкл.

## Forms

form-submit = Готово
form-cancel = Отмена
form-keep = Оставить
form-clear = Очистить
form-skip = Пропустить
form-now = Сейчас:
form-type-below = Напиши ответ ниже.
form-try-again = Ещё раз
form-needed = Поле «{ $field }» не может быть пустым.
form-too-long = В поле «{ $field }» помещается до { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
form-too-slow = Форма не успела открыться. Нажми кнопку ещё раз.
form-whole-number = В поле «{ $field }» нужно целое число от { $min } до { $max }.
file-not-sent = Не удалось отправить файл:
file-option = Список слов: PDF, таблица, текст, пакет Anki или фото

## When something cannot be done

fault = У меня что-то сломалось, ничего не изменено. Попробуй ещё раз. Если повторится, передай администратору бота код { $reference }.
fault-reference = Код для администратора бота: { $reference }
unavailable = Сейчас нет связи с базой данных. Ничего не потеряно, попробуй через минуту.
too-fast = Слишком быстро, я не успеваю. Повтори через секунду.
unknown-command = Я не знаю команду «{ $name }».
not-understood = Не понимаю, что с этим делать. Чтобы добавить карточку, напиши пару вроде «Hund - собака» или пришли список слов файлом.
anonymous-sender = Ты пишешь от имени группы, и я не вижу, кто ты. Нажми кнопку, чтобы продолжить от своего имени.
refused-not-found = Этого уже нет, или это не твоё.
refused-private-only = Это личное, давай продолжим в личном чате.
refused-suspended = Твой аккаунт приостановлен.
install-expired = Эта ссылка устарела или открыта в другом браузере.
install-not-done = Deckhand не установлен.
install-one-workspace = Deckhand можно установить только в одно рабочее пространство за раз.
install-again = Чтобы начать заново, открой

## Lengths of time, kept short for buttons

span-seconds = { $count } с
span-minutes = { $count } мин
span-hours = { $count } ч
span-days = { $count } д
span-months = { $count } мес
span-years =
    { $count ->
        [one] { $count } г
        [few] { $count } г
        [many] { $count } л
       *[other] { $count } г
    }

## Moments

when-now = сейчас
when-minutes = через { $count } мин
when-hours = через { $count } ч
when-tomorrow = завтра
when-days = через { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}
when-date = { $date }

button-home-groups = Группы
button-home-feed = Лента
