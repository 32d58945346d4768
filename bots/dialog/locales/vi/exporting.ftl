command-export = Xuất bộ thẻ để mang theo
command-export-argument = Một bộ thẻ

export-ask = Bạn muốn xuất bộ thẻ nào?
export-nothing = Bạn chưa có thẻ nào để xuất.
export-title = Xuất “{ $name }”
export-csv-about = CSV mở được bằng mọi ứng dụng bảng tính và chứa toàn bộ phần chữ.
export-apkg-about = Gói Anki có thêm ảnh, âm thanh và lịch sử ôn tập của bạn.
button-export-csv = CSV
button-export-apkg = Gói Anki
export-working = Đang tạo tệp…
export-csv-done = Bộ thẻ của bạn đây. Sửa xong gửi lại, mình sẽ hỏi để cập nhật các thẻ.
export-apkg-done = Bộ thẻ của bạn đây, kèm tiến độ. Mở bằng Anki, hoặc gửi lại mình lúc nào cũng được.
export-draft-done = Bản nháp đây. Sửa trong bảng tính rồi gửi lại với đúng tên tệp này để thay các dòng.
export-too-large =
    { $format ->
        [apkg] Tệp sẽ lớn hơn mức { $limitMb } MB mình gửi được trong chat. CSV không kèm ảnh và âm thanh nên nhẹ hơn nhiều. Người vận hành bot cũng có thể tạo cả gói bằng “deckhand export”.
       *[csv] Tệp sẽ lớn hơn mức { $limitMb } MB mình gửi được trong chat. Người vận hành bot có thể xuất bộ thẻ cỡ nào cũng được bằng “deckhand export”.
    }
export-gone = Mục đó không còn nữa nên mình không xuất được.
export-failed = Bên mình gặp trục trặc khi tạo tệp. Bạn thử lại sau nhé.
