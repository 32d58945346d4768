file-in-private = Mình đã gửi vào cuộc trò chuyện riêng của chúng ta:
set-aside = Mình đã thử nhiều lần mà không xử lý được, nên đã bỏ qua.

paste-ask-split = Các dòng này đã mất cột khi gửi. Cách đọc nào đúng?
paste-split-tip = Sau đó bạn có thể sửa từng dòng. Để giữ các cột, hãy gửi bảng dưới dạng tệp.
paste-continued = Nội dung bạn dán đến thành nhiều phần, nên mình đã thêm phần này vào cùng bản nháp.
paste-mended = Nội dung bị cắt ở giữa dòng này, bạn kiểm tra lại nhé: { $line }
