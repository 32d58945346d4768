command-assistant = Что умеет ИИ-помощник и как его выключить
command-generate = Попросить ИИ написать карточки по теме
command-generate-argument = Например, «A2: 30 глаголов движения» или текст, из которого взять карточки

assistant-title = ✨ Помощник
assistant-first-use = ✨ Здесь помогает ИИ
assistant-what-is-sent = Модель получает текущую карточку, тему, текст, фото или запись, а иногда — часть твоих слов и тегов. Твоё имя, ID и этот чат — никогда. Из фото сначала удаляется геометка.
assistant-is-off = Помощник выключен, и модель ничего твоего не получает. Подсказки работают по-прежнему.
assistant-does-hints = Наводящие подсказки и советы после ответа.
assistant-does-cards = Карточки по теме или тексту. Отправь { $command } и слово — остальное он предложит сам.
assistant-does-photos = Пришли фото, чтобы выучить, что на нём.
assistant-does-voice = Отвечай голосом там, где нужно ввести ответ.
assistant-usage = Запросов сегодня: { $used } из { $limit }
assistant-may-err = Написано ИИ, возможны ошибки.
assistant-writing = Пишу карточки…
button-assistant = ✨ Помощник
button-assistant-on = Включить ИИ
button-assistant-off = Выключить ИИ
field-ai-frontLanguage = Язык, который ты учишь
field-ai-backLanguage = Язык перевода

## In a round

nudge-coming = Придумываю подсказку…
button-tips = ✨ Советы
button-tips-last = ✨ Советы к прошлой карточке
button-more-tips = Ещё советы
button-keep-tip = В карточку
tips-ask = Чем помочь?
tip-mistake = Моя ошибка
tip-example = Пример
tip-mnemonic = Ассоциация
tip-grammar = Род и число
tip-coming = Думаю…
tip-too-late = Эта карточка уже закрыта.
tip-kept = Добавлено в карточку.
tip-labelled = { $label }: { $text }
tip-field-example = Пример
tip-field-mnemonic = Ассоциация
tip-field-article = Артикль
tip-field-plural = Мн. число
tip-field-remark = Примечание
voice-listening = Слушаю…
voice-heard = Я слышу: «{ $text }»
voice-type-instead = Пожалуйста, напиши ответ текстом.

## Cards from a topic, a deck, a text or a word

button-generate = Карточки от ИИ
button-edit-order = Тема и размер
button-place-order = Написать
order-title = Карточки от ИИ
order-topic = Тема: { $topic }
order-needs-topic = О чём будут карточки?
order-needs-language = Какой язык ты учишь? Нажми «Тема и размер».
order-size = { $count } { $count ->
    [one] карточка
    [few] карточки
   *[many] карточек
}, уровень { $level }
order-shortcut = Или напиши всё сразу:
order-example = A2: 30 глаголов движения
order-level-unknown = Уровень должен быть A1, A2, B1, B2, C1 или C2.
order-kind-any = Любые слова
order-kind-nouns = Существительные
order-kind-verbs = Глаголы
order-kind-phrases = Фразы
order-kind-rules = Грамматика
order-examples = Стиль примеров
order-examples-everyday = Бытовые примеры
order-examples-formal = Деловые примеры
order-examples-funny = Смешные примеры
order-examples-none = Без примеров
field-topic = Тема
field-card-count = Сколько карточек

button-enrich = ✨ Дополнить
enrich-ask = В какую колоду добавить недостающие примеры, транскрипции и артикли?
button-pick-cards = ✨ Пусть выберет ИИ
button-ai-try = ✨ Пусть попробует ИИ
button-ai-meanings = ✨ Пусть впишет ИИ
assistant-looking = ИИ смотрит на твой список…
picking-ask = Я отправлю этот текст ИИ, а ты проверишь карточки перед сохранением. Что из него выбрать?
button-pick-vocabulary = Слова
button-pick-questions = Вопросы
proposal-coming = Если найду перевод раньше тебя, предложу его здесь.
button-save-proposal = Сохранить карточку

written-from-topic = Написано ИИ, так что проверь.
written-from-deck = Новые детали написаны ИИ, так что проверь их.
written-from-text = Выбрано ИИ, так что проверь.
written-from-words = Значения написаны ИИ, так что проверь их.
written-from-pages = Прочитано со страниц с помощью ИИ, так что проверь.
written-part-of-words = Это первые { $percent }% новых слов. Сохрани их и пришли список ещё раз, чтобы продолжить.
written-part-of-pages = Это из первых { $percent }% страниц. Чтобы продолжить, пришли файл ещё раз и выбери следующие страницы.
written-part-of-text = Это из первых { $percent }% текста.
written-part-of-deck = Это первые { $percent }% карточек, где чего-то не хватает. Попроси ещё раз, чтобы продолжить.
written-part-of-topic = Это { $percent }% запрошенных карточек.
doubt-unsure-model = Здесь ИИ мог ошибиться.
left-out-not-in-text = нет в тексте
left-out-already-known = у тебя уже есть
left-out-artefact = искажено ИИ

## Photos

photo-deck-name = Слова с фото
photo-looking = Смотрю на фото…
photo-ask = Что с ним сделать?
button-photo-list = Прочитать как список слов
button-photo-things = ✨ Назвать, что на нём
button-photo-code = К будильникам
scene-title = 📷 На твоём фото
scene-unsure = В отмеченных я сомневаюсь.
scene-about = Нажми на номер, чтобы убрать слово, или на тему, чтобы отнести к ней слова.
topic-ask = Какие слова относятся к этой теме?
button-apply-to-all = Ко всем
button-save-things = Сохранить { $count } { $count ->
    [one] слово
    [few] слова
   *[many] слов
}

## When it cannot help

refused-no-model = Для этого нужна модель ИИ. Администратор бота может задать OPENAI_API_KEY или OPENAI_BASE_URL.
refused-assistant-off = Помощник у тебя выключен. Включить его можно командой «assistant».
refused-assistant-off-in-group = В чатах и колодах группы «{ $name }» помощник выключен.
refused-assistant-limit = Запросы к ИИ на сегодня закончились ({ $limit }). Завтра будут новые.
refused-assistant-budget = Бюджет бота на ИИ пока исчерпан. Попробуй позже.
refused-assistant-share = Твоя доля бюджета на ИИ пока исчерпана. Попробуй позже.
refused-assistant-at-work = Я ещё пишу прошлые карточки. Минутку!
refused-model-unable = Модель ИИ в этом боте такого не умеет.
refused-model-busy = ИИ занят. Попробуй через минуту; этот запрос не засчитан.
refused-model-slow = ИИ думал слишком долго. Запрос не засчитан.
refused-model-failed = ИИ не ответил. Запрос не засчитан.
refused-model-garbled = ИИ ответил бессмыслицей. Запрос не засчитан.
refused-model-cut-off = ИИ не справляется с таким объёмом за раз. Попробуй что-нибудь покороче; запрос не засчитан.
refused-model-declined = ИИ отказался с этим помогать. Запрос не засчитан.
refused-model-found-nothing = ИИ не предложил ни одной карточки.
refused-order-too-large = За раз я могу написать до { $limit } { $limit ->
    [one] карточки
    [few] карточек
   *[many] карточек
}.
refused-nothing-to-enrich = В этой колоде мне нечего дополнить.
refused-no-deck-to-enrich = У тебя пока нет своей колоды с карточками.
refused-no-text-found = Не удалось извлечь текст из этого файла.
refused-model-found-no-examples = ИИ не нашёл карточек, которые действительно есть в твоём списке.
refused-words-all-known = Для всех этих слов у тебя уже есть карточки.
refused-pages-undrawn = Не удалось получить изображения этих страниц.
refused-nothing-heard = Не могу разобрать слова. Попробуй ещё раз или напиши.
refused-answer-too-late = Ответ на этот вопрос пришёл раньше, чем распозналась запись.
refused-voice-unasked = Голосом можно ответить на вопрос с вводом ответа, а сейчас такого нет.
refused-photo-of-word-list = Похоже на список слов.
refused-photo-of-code = Похоже на QR-код или штрихкод, но ни один будильник его не ждёт.
refused-photo-of-unclear = Не пойму, что это: обычное фото, список слов или код будильника.
refused-photo-empty = Не могу разглядеть предметы на этом фото.
refused-photo-unreadable = Фото не открывается.
refused-photo-needs-language = Я могу прочитать с фото список слов или назвать предметы на нём на нужном тебе языке.
