command-start = Trang chính: hôm nay có gì
command-help = Mình làm được gì
command-cancel = Dừng việc đang làm

welcome-title = Chào { $name }, mình là Deckhand
welcome-body = Mình biến danh sách từ thành thẻ, rồi nhắc lại từng thẻ ngay trước khi bạn quên.
welcome-no-cards = Bạn chưa có thẻ nào.
welcome-file = Gửi mình tệp PDF, bảng tính hoặc bộ thẻ Anki.
welcome-add = Hoặc gõ một cặp: { $command } dog - con chó
welcome-ready = Hoặc bắt đầu với bộ thẻ có sẵn.
welcome-pick = Bạn muốn học gì?
welcome-deck-ask = Chọn một bộ, mình sẽ cho bạn xem thẻ đầu tiên.
welcome-deck-menu = Chọn bộ thẻ
welcome-language-ask = Ngôn ngữ nào?
welcome-language-missing = Nếu không có tiếng bạn cần, hãy gửi mình danh sách từ. Tiếng nào cũng được.
welcome-language-menu = Chọn ngôn ngữ
button-other-language = Ngôn ngữ khác

home-title = Hôm nay
home-counts = { $due } đến hạn · { $fresh } mới
home-done = Bạn đã học xong hết rồi.
home-backlog = Còn { $count } thẻ đến hạn vượt giới hạn hôm nay, nên mình bớt thẻ mới lại.
button-review = Ôn tập
button-learn = Học mới
button-practise = Luyện tập
button-play = Chơi
button-decks = Bộ thẻ
button-settings = Cài đặt

cancelled = Đã hủy.
nothing-to-cancel = Không có gì để hủy.

help-title = Cách dùng Deckhand
help-how = Gửi mình danh sách từ, mình sẽ tạo thành bộ thẻ. Mỗi ngày mình hỏi những thẻ bạn sắp quên.
help-notes = Ghi chú là một mục trong bộ thẻ, còn thẻ là một câu hỏi tạo từ mục đó.
help-grades = Sau khi bấm “Xem đáp án”, hãy cho mình biết: “Quên” nếu không nhớ, “Khó” nếu phải nghĩ mãi, “Tốt” nếu nhớ được, “Dễ” nếu nhớ ngay. Mỗi nút cho biết khi nào thẻ quay lại.
help-topic-study = Học
help-topic-decks = Bộ thẻ
help-topic-habits = Thói quen
help-topic-together = Học chung
help-topic-more = Khác
help-others = Các lệnh khác nằm trong những mục sau:
button-home-more = Mục khác
home-more-title = Mục khác
