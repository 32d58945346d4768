command-undo = Rút lại câu trả lời vừa rồi

button-show-answer = Xem đáp án
grade-1 = Quên
grade-2 = Khó
grade-3 = Tốt
grade-4 = Dễ
button-hint = Gợi ý
button-undo = Hoàn tác
button-i-was-right = Tôi đúng mà
button-rewrite = Viết lại
button-card-menu = Khác
button-stop = Dừng
button-type-answer = Gõ đáp án
button-dont-know = Không biết

ask-typed = Hãy gõ câu trả lời.
ask-gap = Hãy gõ từ còn thiếu.
ask-listen = Nghe nhé. Nghĩa là gì?
ask-match = Ghép các cặp
match-miss = Hai ô này không phải một cặp.
form-answer-title = Câu trả lời của bạn
form-answer = Câu trả lời
hint-letters = { $count } chữ cái
card-plural = số nhiều: { $plural }
media-picture = Ảnh của thẻ
media-audio = Âm thanh của thẻ
media-video = Video của thẻ

verdict-back-in = gặp lại sau { $wait }
verdict-almost = Gần đúng:
verdict-given = Bạn trả lời: { $given }
verdict-leech = Thẻ này bạn hay quên. Viết lại hoặc thêm ví dụ thường sẽ giúp được.

round-repair = thêm lần nữa
round-complete = Xong lượt này
round-stopped = Đã dừng lượt này
round-none-right = Lần này chưa có thẻ nào đúng ngay lần đầu.
round-accuracy =
    { $praise ->
        [excellent] Xuất sắc! Đúng { $right }/{ $total } ngay lần đầu ({ $percent }%).
        [good] Tốt lắm! Đúng { $right }/{ $total } ngay lần đầu ({ $percent }%).
       *[none] Đúng { $right }/{ $total } ngay lần đầu ({ $percent }%).
    }

card-menu-title = Thẻ này
card-menu-ask = Sửa thẻ, hoãn một thời gian, hoặc đánh dấu đã thuộc để mình thôi hỏi.
button-mark-learned = Đã thuộc
button-postpone-days =
    { $count ->
        [1] Ngày mai
       *[other] Sau { $count } ngày
    }
card-marked-learned = Đã đánh dấu là đã thuộc.
card-postponed =
    { $count ->
        [1] Đã hoãn đến mai.
       *[other] Đã hoãn { $count } ngày.
    }

refused-due-later-already = Thẻ này vốn đến hạn muộn hơn thế rồi.
refused-nothing-to-undo = Không có câu trả lời nào để rút lại.
