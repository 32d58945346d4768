command-feed = Фото и слова от друзей и других учеников
command-feed-argument = Код друга или номер поста
badge-helpful-lesson = Полезный урок
quest-community = Опубликуй пост, поставь лайк, оставь комментарий или возьми слова из поста
quest-start-community = Лента

## The feed

feed-title = Лента
feed-about = Делись фото со словами, которым оно тебя научило, и бери слова у других.
feed-empty =
    { $trail ->
        [own] У тебя пока нет постов.
       *[other] Здесь пока пусто. Пригласи друга или опубликуй фото со словами к нему.
    }
feed-end =
    { $trail ->
        [feed] Нового больше нет.
       *[other] Это был самый старый пост.
    }
feed-asked = Кто-то хочет с тобой дружить. Загляни в «Друзья».
feed-seen-inside = За пределами рабочего пространства твои записи видят только друзья и твои группы.
feed-seen-outside = Твои посты для всех и комментарии видны и за пределами рабочего пространства.
feed-someone = Ученик
feed-deck-name = Из ленты
feed-topics-title = Твои темы
feed-topics-about = Посты на отмеченные темы будут в ленте раньше.
feed-button-menu = Меню ленты
feed-button-post = Новый пост
feed-button-unsent = Черновик поста
feed-button-new = Новое
feed-button-all = Раньше
feed-button-own = Мои
feed-button-friends = Друзья
feed-button-topics = Темы
feed-button-next-post = Следующий ›
feed-button-leave-inside = Видно снаружи
feed-button-leave-outside = Только внутри

feed-news-asked = 👋 Кто-то хочет с тобой дружить. Ответь в { $command }, в разделе «Друзья».
feed-news-accepted = 🤝 Твою заявку в друзья приняли.
feed-news-liked = ❤️ Новый лайк у твоего поста со словом «{ $word }».
feed-news-commented = 💬 Новый комментарий к твоему посту со словом «{ $word }».
feed-news-taken =
    { $xp ->
        [0] 📚 Кто-то учит слова из твоего поста со словом «{ $word }».
       *[other] 📚 Кто-то учит слова из твоего поста со словом «{ $word }». +{ $xp } XP
    }

## A post

post-audience =
    { $audience ->
        [friends] Друзья
        [group] { $group }
       *[everyone] Все
    }
post-age = { $span } назад
post-likes = { $count } { $count ->
    [one] лайк
    [few] лайка
   *[many] лайков
}
post-takers =
    { $count ->
        [one] Эти слова учит { $count } человек
        [few] Эти слова учат { $count } человека
       *[many] Эти слова учат { $count } человек
    }
post-hidden = Пост скрыт модератором. Его видишь только ты.
post-by = Пост: { $name }
post-link = Так его откроют, но только те, кому он доступен:
post-delete-ask = Удалить пост вместе с фото и комментариями? У тех, кто взял из него слова, они останутся.
post-deleted = Твой пост удалён.
post-button-like = ♡ Нравится
post-button-liked = ❤️ Нравится
post-button-comments =
    { $count ->
        [0] Комментарии
       *[other] Комментарии ({ $count })
    }
post-button-take = Взять слова
post-button-more = Ещё…
post-button-delete = Удалить пост
refused-own-post = Это твой собственный пост.

## Writing a post

post-new-title = Новый пост
post-send-photo = Пришли фото. В подписи можно указать слова, по паре в строке: «der Apfel - яблоко». Место и время съёмки я удалю.
post-photo-working = Готовлю твоё фото…
post-photo-too-large = Файл больше { $limit } МБ, я не могу его принять.
post-photo-unavailable = Не удалось получить это фото.
post-photo-no-photo = Для поста нужна картинка, например JPEG или PNG, а этот файл так не открывается.
post-add-words = Какие слова подходят к этому фото?
post-unsent = Пока это видишь только ты.
post-field-words = Слова
post-field-words-hint = По паре в строке: der Apfel - яблоко
post-field-caption = Подпись
post-field-search = Какое слово искать
post-notes-about = Выбери, какие карточки добавить. Сначала идут новые.
post-notes-none = Подходящих коротких карточек у тебя не нашлось.
post-topic-about = С темой пост скорее увидят те, кому он интересен.
post-audience-title = Кому его показать?
post-audience-names = Друзья и группы увидят его под твоим именем.
post-audience-nickname = Все остальные увидят «{ $nickname }».
post-audience-no-nickname = Чтобы показать всем, сначала нужно будет выбрать ник.
post-audience-inside = «Всем» — это твоё рабочее пространство и друзья, пока ты не выберешь «Видно снаружи» в меню ленты.
post-sent = Опубликовано.
post-menu-note = Добавить карточку
post-menu-topic = Выбери тему
post-menu-group = Группе
post-button-other-photo = Другое фото
post-button-type = Ввести слова
post-button-edit = Изменить слова
post-button-notes = Из моих карточек
post-button-topic = Тема
post-button-no-topic = Без темы
post-button-audience = Кому показать
post-button-friends = Друзьям
post-button-everyone = Всем
refused-post-words = В посте может быть до { $count } { $count ->
    [one] пары
    [few] пар
   *[many] пар
}, до { $characters } { $characters ->
    [one] символа
    [few] символов
   *[many] символов
} с каждой стороны.
refused-post-caption = Подпись — не длиннее { $limit } { $limit ->
    [one] символа
    [few] символов
   *[many] символов
}.
refused-post-not-a-pair = «{ $line }» — не пара. Пиши каждую строку так: «der Apfel - яблоко».
refused-post-needs-words = Сначала добавь хотя бы одну пару слов.
refused-post-needs-nickname = Чтобы публиковать для всех, сначала выбери ник.
refused-public-posts-off = Посты для всех в этом боте отключены.
refused-too-many-posts = В день можно публиковать до { $limit } фото.
refused-blocked-term = «{ $term }» здесь нельзя использовать в общем доступе.

## Comments

comments-title = Комментарии · автор поста: { $name }
comments-none = Комментариев пока нет. Напиши первый.
comments-menu = Пожаловаться или удалить
comment-field = Твой комментарий
comment-hidden = (скрыт модератором)
comment-button-write = Написать
comment-button-sticker = Стикер
stickers-about = Каждый твой значок — это стикер.
stickers-none = Каждый полученный значок становится стикером. Пока их нет; первый принесут задания.
stickers-menu = Выбери значок
refused-too-many-comments = В день можно писать до { $limit } { $limit ->
    [one] комментария
    [few] комментариев
   *[many] комментариев
}.

## Friends

friends-title = Друзья
friends-about = Друзья видят посты друг друга.
friends-none = Пока никого. Пригласи кого-нибудь или предложи дружбу человеку из своих групп.
friends-menu = Выбери человека
mates-title = Из моих групп
mates-about = Эти люди с тобой в одной группе.
mates-none = В твоих группах некому предложить дружбу.
friend-option =
    { $tie ->
        [asking] 👋 { $name } хочет дружить
        [asked] { $name } (ждём ответа)
       *[other] { $name }
    }
friend-is-mate = Друзья видят имена и посты друг друга. Я спрошу согласия.
friend-is-asking = Этот человек хочет с тобой дружить. Друзья видят имена и посты друг друга.
friend-is-asked = Заявка в друзья отправлена. Скажу, когда её примут.
friend-is-friend = Вы друзья.
friend-invite-about = Отправь это другу на любой платформе. Он увидит твоё имя и сможет подать заявку; последнее слово за тобой.
friend-button-invite = Позвать друга
friend-button-code = Ввести код
friend-button-renew = Новый код
friend-button-yes-mate = Предложить дружбу
friend-button-yes-asking = Принять
friend-button-no-asking = Отклонить
friend-button-no-asked = Отозвать
friend-button-no-friend = Убрать из друзей
refused-unknown-friend-code = Я не знаю такого кода. Попроси у друга свежий.
refused-own-friend-code = Это твой собственный код. Отправь его другу.
refused-too-many-friends = Друзей и открытых заявок может быть не больше { $limit }.

## Blocking and reporting

block-button = Заблокировать
block-button-confirm = Да, заблокировать
block-title = { $name }: заблокировать?
block-about = Вы не будете видеть посты, комментарии, общие колоды и имена друг друга в таблицах лиг и не сможете дружить. Я об этом не сообщу.
block-done = { $name } теперь в чёрном списке. Отменить это можно в разделе «Друзья».
blocked-title = Чёрный список
blocked-none = Чёрный список пуст.
blocked-option = Разблокировать: { $name }

button-report = Пожаловаться
report-title =
    { $content ->
        [deck] Жалоба на колоду
        [post] Жалоба на пост
        [group] Жалоба на группу или её владельца
       *[comment] Жалоба на комментарий
    }
report-about = Что не так? Модератор посмотрит. Автор не узнает, от кого жалоба.
report-done = Спасибо. Я сообщу, что решит модератор.
reason-menu = Выбери причину
reason-spam = Спам или реклама
reason-abuse = Оскорбления или травля
reason-explicit = Секс или насилие
reason-copied = Чужая работа
reason-wrong = Ошибки или обман
reason-cheating = Нечестная игра
reason-other = Другое нарушение правил
refused-report-own = Это твоё, можно просто удалить.
refused-reported-already = Твоя жалоба на это уже есть.
refused-reports-barred = Модератор временно отключил тебе жалобы. Блокировать людей по-прежнему можно.
refused-too-many-reports =
    { $limit ->
        [1] Несколько твоих жалоб не подтвердились, поэтому пока можно подавать одну в день.
       *[other] В день можно подать до { $limit } { $limit ->
            [one] жалобы
            [few] жалоб
           *[many] жалоб
        }.
    }
