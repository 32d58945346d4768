command-review = Ôn các thẻ đến hạn
command-review-argument = Một bộ thẻ, số thẻ như 30, thời gian như 5 phút, “tất cả”, “yếu” hoặc “kiểm tra”

review-opening = { $count } thẻ, khoảng { $minutes } phút
quiz-opening = Có { $count } thẻ đến hạn, khoảng { $minutes } phút. Bắt đầu nhé:
review-time-left = còn { $left }
review-took = Bạn mất { $took }.
review-still-due = Hiện có { $count } thẻ đến hạn.
review-next-due = Các thẻ tiếp theo đến hạn { $when }.
review-step-now = Các thẻ vừa học hoặc vừa sai đã sẵn sàng, nếu bạn muốn ôn thêm.
review-next-step = Các thẻ vừa học hoặc vừa sai sẽ quay lại { $when }, nếu bạn muốn ôn thêm.
button-keep-going = Ôn tiếp · { $count }

review-nothing = Hiện không có gì để ôn
review-allowance-used = Bạn đã đạt giới hạn hôm nay. { $count } thẻ còn lại có thể để sau, hoặc bạn ôn tiếp.
button-review-more = Ôn thêm

review-ways-title = Luyện theo cách của bạn
review-ways-body = Chọn số thẻ hoặc thời gian, ôn hết một lượt, luyện từ yếu, hoặc làm bài kiểm tra không gợi ý.
review-ways-typed = Bạn cũng có thể gõ: { $command } 5 phút
button-weak-words = Từ yếu
button-test = Kiểm tra

weak-title = Từ yếu
weak-complete = Đã luyện xong từ yếu
button-another-round = Lượt nữa
test-title = Kiểm tra
test-complete = Kết quả kiểm tra
test-missed = Nên xem lại:
button-another-test = Bài khác

refused-review-size = Hãy cho mình số thẻ hoặc số phút từ 1 đến { $max }, như 30 hoặc 5 phút.
refused-no-weak-words = Bạn chưa có từ yếu nào. Thẻ trả lời sai sẽ được gom về đây.
refused-nothing-to-test = Chưa có gì để kiểm tra. Bài kiểm tra cần thẻ có đáp án bằng chữ.

cram-title = Ôn hết
cram-complete = Bạn đã ôn qua tất cả
button-cram = Ôn hết một lượt
button-all-cards = Cả { $count }
