command-learn = Học từ mới hôm nay
command-learn-argument = Một bộ thẻ, một #nhãn hoặc số từ

learn-title =
    { $count ->
        [0] Từ mới
       *[other] { $count } từ mới
    }
learn-how = Bạn sẽ xem từng từ, nhớ lại, rồi làm vài câu đố ngắn.
learn-allowance-used = Hôm nay học vậy là đủ từ mới rồi. Nếu muốn thêm, hãy chọn số từ.
learn-nothing-new = Ở đây không còn từ mới. Hãy chọn bộ khác hoặc thêm từ.
button-start-lesson = Bắt đầu học
button-continue-lesson = Học tiếp
button-other-size = Khác
button-lesson-size = { $count } từ
button-pick-words = Chọn từ
button-learn-from = Bộ thẻ và nhãn
button-learn-tag = Theo nhãn
form-lesson-title = Bài học của bạn
field-lesson-size = Bao nhiêu từ? ({ $min } đến { $max })
field-tag = Nhãn
learn-no-tags = Ghi chú của bạn chưa có nhãn nào.
learn-from-title = Lấy từ mới ở đâu?
learn-from-body = Chọn một hoặc nhiều bộ thẻ. Không chọn thì mình dùng tất cả.
learn-pick-title = Chọn từ · đã chọn { $count }
refused-lesson-size = Mỗi bài học có từ { $min } đến { $max } từ.

lesson-pass-see = Bước 1/3: làm quen
lesson-pass-recall = Bước 2/3: nhớ lại
lesson-pass-quiz = Bước 3/3: câu đố
lesson-next = Tiếp
lesson-known = Đã biết từ này
lesson-complete = Xong bài học
lesson-stopped = Đã dừng bài học
lesson-next-stopped = Những từ chưa xong vẫn là từ mới và sẽ có trong bài sau.
lesson-next-practise = Vài từ còn chưa chắc. Luyện nhanh một lượt từ yếu là ổn.
lesson-next-review = Tiếp theo: { $count } thẻ đến hạn ôn.
lesson-next-rest = Tạm thế đã. Mình sẽ nhắc lại ngay trước khi bạn quên.
button-learn-more = Học thêm từ

button-lesson-thorough = Học kỹ
learn-how-thorough = Bạn sẽ xem từng từ, chọn đáp án, nghe, rồi viết từ đó.
lesson-thorough-see = Bước 1/4: làm quen
lesson-thorough-choice = Bước 2/4: chọn
lesson-thorough-listen = Bước 3/4: nghe
lesson-thorough-write = Bước 4/4: viết
round-words-more = … và { $count } từ nữa
