command-privacy = Xem, tải xuống hoặc xóa dữ liệu của bạn

privacy-title = Dữ liệu của bạn
privacy-kept = Mình lưu những thứ sau:
privacy-kept-account = Tên và ID của bạn trên mỗi nền tảng đã liên kết, ngôn ngữ, múi giờ và cài đặt
privacy-kept-decks = Bộ thẻ và bản nháp, cùng ảnh và âm thanh
privacy-kept-progress = Câu trả lời, tiến độ, điểm số và lời nhắc
privacy-kept-groups = Các nhóm của bạn. Thành viên thấy tên và XP tuần của bạn; trưởng nhóm chỉ thấy kết quả nếu bạn đồng ý
privacy-kept-social = Bạn bè, người bị chặn, lượt thích, bình luận, bài đăng và bộ thẻ bạn chia sẻ. Ảnh được xóa vị trí
privacy-kept-reports = Báo cáo do bạn gửi hoặc về bạn, và quyết định của điều hành viên
privacy-kept-chat = Tin nhắn của bạn ở chat trên máy, nếu bạn dùng
privacy-where = Dữ liệu do người vận hành bot lưu giữ. Thẻ bạn xóa sẽ mất hẳn sau { $days } ngày, các lượt học cũ sau { $roundDays } ngày.
privacy-speech = Những từ mình đọc thành tiếng được giữ tối đa { $days } ngày trong bộ nhớ đệm dùng chung, không ghi lại là của ai.
privacy-assistant = Khi bạn dùng trợ lý, thẻ, văn bản, ảnh hoặc bản ghi âm đang dùng được gửi đến mô hình AI của bot, không bao giờ kèm tên bạn. Mình giữ câu trả lời của nó trong một tháng.
privacy-counted = Bạn được tính trong các số tổng, như số người học đang hoạt động. Chỉ người vận hành thấy, và chúng không bao giờ rời khỏi bot.
privacy-not-counted = Bạn không được tính trong số liệu sử dụng của bot.
button-count-out = Đừng tính tôi
button-count-in = Tính cả tôi
button-privacy = Riêng tư
button-send-data = Lấy dữ liệu
button-erase = Xóa tài khoản

data-packing = Mình đang đóng gói dữ liệu. Tệp zip sẽ đến trong chat riêng.
data-packed =
    { $parts ->
        [1] Đây là tất cả những gì mình lưu về bạn.
       *[other] Tất cả những gì mình lưu về bạn, phần { $part }/{ $parts }.
    }
data-not-packed = Mình không đóng gói được dữ liệu. Không mất gì đâu, bạn thử lại sau nhé.

erase-title = Xóa tài khoản của bạn?
erase-effect = Bộ thẻ, ảnh, bài đăng, bình luận, tiến độ và cài đặt của bạn sẽ mất vĩnh viễn. Không thể hoàn tác.
erase-accounts = Áp dụng cho mọi tài khoản đã liên kết ({ $count }).
erase-followed = Ai đang theo dõi bộ thẻ của bạn sẽ vẫn giữ nó, nhưng không còn tên bạn.
erase-sanctions = Nếu bạn đang bị khóa, cấm hay chặn, điều đó vẫn còn, cùng với ID của bạn trên mỗi nền tảng.
button-erase-confirm = Xóa vĩnh viễn
button-erase-cancel = Giữ tài khoản
erased-title = Tài khoản của bạn đã bị xóa
erased = Cảm ơn bạn đã học cùng mình. Nếu bạn nhắn lại, chúng ta sẽ bắt đầu từ đầu.

refused-data-just-sent = Bạn vừa yêu cầu dữ liệu xong. Cứ { $minutes } phút mình gửi được một lần.
button-privacy-where = Dữ liệu đi đâu
