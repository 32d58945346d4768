card-also = Cũng là:

hear-ask = Bạn muốn nghe từ nào?
refused-hear-needs-language = Hãy chọn ngôn ngữ cho bộ thẻ trước, để mình biết cách đọc.
note-level-ask = Ghi chú này ở trình độ nào?
level-unset = Không có trình độ
target-level = Trình độ mục tiêu
target-level-is = Mục tiêu: { $level }
target-level-about = Từ A1 (mới bắt đầu) đến C2 (thành thạo). Danh mục xếp các bộ thẻ ở trình độ này lên đầu, và trợ lý viết theo trình độ đó.
catalog-target-first = Các bộ thẻ ở trình độ mục tiêu { $level } được xếp lên đầu.
button-post-scene = Đăng lên bảng tin
quest-photo = Học từ qua một bức ảnh đồ vật quanh bạn
quest-start-photo = Gửi ảnh
photo-quest-how = Gửi cho mình ảnh bàn học, căn bếp hoặc con phố của bạn. Mình sẽ gọi tên các đồ vật, rồi bạn có thể lưu và đăng các từ đó.
