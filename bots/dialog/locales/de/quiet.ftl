quiet-chat-thinning = In letzter Zeit hat niemand gelernt. Ich schreibe seltener, bis es wieder jemand tut.
quiet-chat-stopping = Das ist mein letzter Aufruf, bis wieder jemand lernt. Der Zeitplan bleibt erhalten.
quiet-chat-closed = Ich kann im Chat von { $group } nicht schreiben.
quiet-chat-closed-named = Ich kann in { $chat }, dem Chat von { $group }, nicht schreiben.
quiet-chat-remedy =
    { $platform ->
        [slack] Lade mich mit /invite in den Channel ein, dann geht es von selbst weiter.
        [discord] Füge mich dem Server hinzu und erlaube mir, den Kanal zu sehen und dort zu schreiben. Dann geht es von selbst weiter.
       *[other] Füge mich dem Chat hinzu und erlaube mir zu schreiben. Dann geht es von selbst weiter.
    }
group-news-milestone-unpaid = 🏁 { $group } hat Meilenstein { $count } von 5 erreicht!
