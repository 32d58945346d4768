alter table draft_rows add column suspended json;
