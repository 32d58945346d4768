quiet-chat-thinning = Nobody has studied lately, so I’ll post less often until someone does.
quiet-chat-stopping = This is my last call until someone studies again. The schedule is kept.
quiet-chat-closed = I can’t post in the chat of { $group }.
quiet-chat-closed-named = I can’t post in { $chat }, the chat of { $group }.
quiet-chat-remedy =
    { $platform ->
        [slack] Invite me to the channel with /invite, and posts resume by themselves.
        [discord] Add me to the server and let me view that channel and send messages in it. Posts then resume by themselves.
       *[other] Add me to the chat and let me send messages. Posts then resume by themselves.
    }
group-news-milestone-unpaid = 🏁 { $group } reached milestone { $count } of 5!
