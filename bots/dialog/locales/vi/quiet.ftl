quiet-chat-thinning = Gần đây chưa ai học, nên mình sẽ nhắn thưa hơn cho đến khi có người học lại.
quiet-chat-stopping = Đây là lời nhắc cuối cho đến khi có người học lại. Lịch vẫn được giữ.
quiet-chat-closed = Mình không gửi được tin vào cuộc trò chuyện của { $group }.
quiet-chat-closed-named = Mình không gửi được tin vào { $chat }, cuộc trò chuyện của { $group }.
quiet-chat-remedy =
    { $platform ->
        [slack] Hãy mời mình vào kênh bằng /invite, tin nhắn sẽ tự tiếp tục.
        [discord] Hãy thêm mình vào máy chủ, cho phép xem kênh đó và gửi tin. Tin nhắn sẽ tự tiếp tục.
       *[other] Hãy thêm mình vào cuộc trò chuyện và cho phép gửi tin. Tin nhắn sẽ tự tiếp tục.
    }
group-news-milestone-unpaid = 🏁 { $group } đã đạt cột mốc { $count }/5!
